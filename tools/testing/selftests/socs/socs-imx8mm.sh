#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The i.MX 8M Mini EVK under mxsfb and samsung-dsim.
#
# board: none
# needs: trees panel
# slow

BOARD=imx8mm
. "$TOP/tools/testing/selftests/socs/lib.sh"

test_panel_first()
{
	works lcdkit-wf0675 panel "${EVERYTHING[@]}" guided_check doctor unloading_is_refused
	as_in_the_manual 'i.MX 8M Mini'
}

test_controller_first()
{
	WITH_TE=@mipi_dsi works lcdkit-wf0675 controller blanking suspend te_recovery unreadable
}

test_newest_tree()
{
	use_newest_tree
	works lcdkit-wf0675 panel "${EVERYTHING[@]}"
}

test_short_lpx_is_caught()
{
	CHANGES='&soc_wf0675_native { clock-frequency = <66000000>; hfront-porch = <220>; };' \
		expect_error 'for 40 ns, under tLPX' strictly try lcdkit-wf0675 controller lit
}

test_wrong_order_of_resume_is_caught()
{
	CHANGES='&soc_mipi_dsi { /delete-property/ post-init-providers; };' \
		expect_error $'ok 1 lit\n.*not ok 2 suspend' strictly try lcdkit-wf0675 panel lit suspend
}

add_case panel_that_does_not_answer gets_no_answer

run_cases "$@"
