#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Weston needs no recipe, at any rotation and in either mode.
#
# board: none
# needs: wayland
# slow

. "$TOP/tools/testing/selftests/programs/lib.sh"

# Weston turns touch itself, so libinput rounds nothing.
TOUCH_SLACK=1

weston_at()
{
	mount_panel "$@"
	compositor 'weston --renderer=pixman --shell=kiosk-shell.so --no-config'
}

add_case weston_600_at_180 weston_at 180 600
add_case weston_480_at_0 weston_at 0 480
add_case weston_480_at_90 weston_at 90 480
add_case weston_480_at_270 weston_at 270 480

test_weston_carries_on_after_a_restart()
{
	weston_at 90 480
	forget_events
	restart
	expect_events '.*reset low, .*reset high, init, .*picture on, backlight on'
	expect_map
	expect_touch
}

run_programs "$@"
