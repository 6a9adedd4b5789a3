#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The half of overlays-timing that runs on the board. $OUT/panel.dtsi has changes to
# the panel's node, and LCDKIT_HOST, LCDKIT_WIDTHS and LCDKIT_TIMING what sends() got.
#
# part

. "$TOP/tools/testing/selftests/panel/lib.sh"

test_each_width()
{
	local width

	host "$LCDKIT_HOST"
	plug wf0675 "$(<"$OUT/panel.dtsi")"
	expect "$(modetest -M lcdsim -c | sed -n 's/^ *#[0-9] \([0-9]*\)x1280 .*/\1/p' | xargs)" \
		"$LCDKIT_WIDTHS" 'the widths'
	for width in $LCDKIT_WIDTHS; do
		lcdkit-pattern --touch none --mode "${width}x1280" >/dev/null &
		await panel_is lit
		expect "$(glass 0,0 0,1279)" 'ffffff ffffff' "the pattern's border"
		expect_match "$(<"$PANEL/timing")" "hactive=$width "
		expect_match "$(<"$PANEL/timing")" "$LCDKIT_TIMING"
		stop_programs
		await panel_is unpowered
	done
	! has_logged "outside the datasheet" || fail "$logged"
}

run_cases "$@"
