#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# A Compute Module 4 under vc4. PI_TREES= gives it Raspberry Pi's own tree.
#
# board: none
# needs: trees panel
# slow

BOARD=cm4
. "$TOP/tools/testing/selftests/socs/lib.sh"

test_panel_first()
{
	works lcdkit-wf0675 panel "${EVERYTHING[@]}" unloading_is_refused
	as_in_the_manual 'Compute Module 4'
}

test_controller_first_on_the_newest_tree()
{
	use_newest_tree
	works lcdkit-wf0675 controller "${EVERYTHING[@]}"
}

test_timing_parameter_and_a_slow_pll()
{
	APPEND=socsim.slow_plld=1 works lcdkit-wf0675,hactive=480,vfp=18 controller blanking
	expect_match "$(<"$RUN/timing")" '=375 hactive=480 hfront-porch=172 .* vfront-porch=18 '
}

test_two_lanes()
{
	APPEND=video=DSI-1:480x1280@60 WITH_TE=@dsi1 works lcdkit-wf0675,two-lane controller \
		blanking suspend touch id te_recovery unreadable doctor
	as_in_the_manual 'Two lanes'
	grep -q 'two lanes at 500 Mbit/s are outside the datasheet, and untried' "$RUN/kernel.log"
}

test_the_manuals_node_works()
{
	CHANGES=$(sed -n '/^   &dsi1 {/,/^   };/p' "$TOP/Documentation/panel/panel.rst" |
		sed -E 's/&(dsi1|gpio|vdd)/\&soc_\1/') try '' panel no_backlight
}

test_missing_init_code_leaves_drm_working()
{
	try lcdkit-wf0675,init_code=none.bin controller failed
}

test_clock_that_vc4_cannot_give_is_caught()
{
	expect_error 'hfront-porch is 165, outside' strictly \
		try lcdkit-wf0675,hactive=600,clock-frequency=66226000,hfp=100 panel lit
}

test_doctor_agrees_with_vc4_on_the_clock()
{
	try lcdkit-wf0675 panel guided_check doctor
	APPEND=socsim.slow_plld=1 expect_error 'FAIL clock +vc4 cannot give 62500' strictly \
		try lcdkit-wf0675,clock-frequency=62500000 panel doctor
}

add_case panel_that_does_not_answer gets_no_answer

run_cases "$@"
