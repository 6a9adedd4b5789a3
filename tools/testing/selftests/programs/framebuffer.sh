#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The virtual board under a program that draws in place, and tells nobody.
#
# board: --append fbcon=map:1

# shellcheck source=tools/testing/selftests/panel/lib.sh
. "$TOP/tools/testing/selftests/panel/lib.sh"

test_mapped_framebuffer_is_shown_and_can_be_removed()
{
	local colour

	plug_framebuffer wf0675-480
	turn_on
	for colour in 123456 fedcba; do
		lcdsim-fb-fill $colour
		# Linux 6.1 copies from the mapped memory to the picture, 50 ms later.
		pause 0.1
		expect "$(glass $colour)" 0,0-479,1279
	done
	detach
	# The kernel frees the framebuffer's memory a little later.
	pause 1
	expect_state unpowered
}

test_looking_at_a_still_picture_sends_no_frame()
{
	plug_framebuffer wf0675-480
	turn_on
	lcdsim-fb-fill 123456
	pause 1
	expect "$(glass 0,0)" 123456
	echo 0 >"$PANEL/frames"
	expect "$(glass 0,0)" 123456
	expect_file "$PANEL/frames" 0
}

run_cases "$@"
