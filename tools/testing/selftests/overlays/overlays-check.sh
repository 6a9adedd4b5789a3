#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The config.txt line that lcdkit-pattern --check prints must make the same tree as the
# properties that it prints, which the suite panel-check shows to be right.
#
# board: none
# needs: trees
# slow

. "$TOP/tools/testing/selftests/overlays/lib.sh"
. "$TOP/tools/testing/selftests/lib/harness.sh"

# node_properties NODE: its touchscreen-* properties in $TREE, as the check prints them.
node_properties()
{
	local name

	for name in $(fdtget -p "$TREE" "$1" | grep ^touchscreen-); do
		echo "$name = <$(fdtget -t i "$TREE" "$1" "$name")>;"
	done | sed 's/ = <>//; s/<\(-.*\)>/<(\1)>/' | sort
}

# Run that case of panel-check, and merge the line that it printed.
line_matches_properties()
{
	local advice=$OUT/$1/test_$1.advice line output native

	mkdir "$OUT/$1"
	output=$("$TOP/tools/testing/sim/boot.sh" --append fbcon=map:1 "$OUT/$1" \
		"$TOP/tools/testing/selftests/panel/panel-check.sh" "$1") || fail "$output"
	line=$(grep -o 'dtoverlay=.*' "$advice")
	((${#line} <= 98)) || fail "the firmware would cut this short: $line"

	merge cm4 "${line#*=}"
	expect "$(node_properties "$(path @i2c_csi_dsi/touchscreen@14)")" \
		"$(grep -o 'touchscreen-[a-z].*' "$advice" | sort)" "the touch controller's node"
	has @dsi1/panel@0 rotation "$(grep -oP 'rotation = <\K\d+' "$advice")"
	native=@dsi1/panel@0/display-timings/timing-0
	has @dsi1/panel@0/display-timings native-mode $native
	has $native hactive "$(grep -oP 'hactive = <\K\d+' "$advice")"
}

add_case line_for_480_columns line_matches_properties swapped_touch
add_case line_for_the_middle_columns line_matches_properties middle_columns_go_to_600
add_case longest_line line_matches_properties everything_at_once

run_cases "$@"
