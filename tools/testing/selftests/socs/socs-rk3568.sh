#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The RK3568 EVB1 under rockchipdrm.
#
# board: none
# needs: trees panel
# slow

BOARD=rk356x
. "$TOP/tools/testing/selftests/socs/lib.sh"

test_panel_first()
{
	works lcdkit-wf0675 panel "${EVERYTHING[@]}" guided_check doctor unloading_is_refused
	as_in_the_manual 'RK356x, in bursts'
}

test_controller_first()
{
	WITH_TE=@dsi0 works lcdkit-wf0675 controller blanking suspend te_recovery unreadable
}

test_vop_last_on_the_newest_tree()
{
	use_newest_tree
	works lcdkit-wf0675 host "${EVERYTHING[@]}"
}

test_long_line_and_wrong_pll_are_caught()
{
	CHANGES='&soc_wf0675_native { clock-frequency = <55556000>; hfront-porch = <160>;
		hback-porch = <40>; };' \
		expect_error 'a frame takes the controller' strictly try lcdkit-wf0675 panel lit
}

add_case panel_that_does_not_answer gets_no_answer

run_cases "$@"
