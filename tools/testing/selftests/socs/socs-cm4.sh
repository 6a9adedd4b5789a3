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
	works lcdkit-wf0675 panel "${EVERYTHING[@]}" unloading_works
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
	WITH_TE=@dsi1 works lcdkit-wf0675,two-lane controller blanking suspend touch id te_recovery
	as_in_the_manual 'Two lanes'
	grep -q 'two lanes at 500 Mbit/s are outside the datasheet, and untried' "$RUN/kernel.log"
}

test_doctor_finds_a_mode_that_drm_made_up()
{
	APPEND=video=DSI-1:480x1280@60,rotate=90 expect_error 'FAIL mode.*video=DSI-1:480x1280 with' \
		strictly try lcdkit-wf0675,two-lane controller doctor
	APPEND=video=DSI-1:480x1280,rotate=90 works lcdkit-wf0675,two-lane controller doctor
}

test_released_overlay_still_works()
{
	use_released_overlays caf9b16
	works lcdkit-wf0675 panel both_widths blanking
}

test_clock_that_vc4_cannot_give_is_caught()
{
	was_faulty 'hfront-porch is 165, outside' lcdkit-wf0675,vfp=16 panel lit
}

test_doctor_agrees_with_vc4_on_the_clock()
{
	try lcdkit-wf0675 panel guided_check doctor
	APPEND=socsim.slow_plld=1 was_faulty 'FAIL clock +vc4 cannot give 62500' \
		lcdkit-wf0675 panel doctor
}

test_clock_without_margin_is_caught()
{
	APPEND=socsim.slow_plld=1 was_faulty 'hfront-porch is 165, outside' lcdkit-wf0675 panel lit
}

run_cases "$@"
