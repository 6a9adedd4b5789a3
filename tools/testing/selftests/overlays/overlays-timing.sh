#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# What a Pi 5's DSI host makes of the overlay's timing. Its driver is not in mainline, so
# the panel's node goes from the merged tree to the virtual board, whose host takes the
# RP1's clocks, and whose panel holds the result against the datasheet's table.
#
# board: none
# needs: trees panel
# slow

. "$TOP/tools/testing/selftests/overlays/lib.sh"
. "$TOP/tools/testing/selftests/lib/harness.sh"

# Print the source of the panel's node in $TREE, less what ties it to that board.
panel_node()
{
	local ties='compatible|reg|backlight|reset-gpios|vcc-supply|pinctrl-.*|phandle'

	dtc -q -I dtb -O dts "$TREE" | awk -v ties="^($ties)\$" '
		$1 == "panel@0" { depth = 1; print "&panel {"; next }
		!depth { next }
		/{$/ && ++depth == 2 && $1 == "port" { port = 1 }
		$1 == "native-mode" { native = $3; print "native-mode = <&native>;"; next }
		$1 == "phandle" && $3 == native { label = node }
		/{$/ { node = $1 }
		!port && $1 !~ ties { print }
		/};$/ && --depth == 1 { port = 0 }
		END { if (label) print "&panel { display-timings { native: " label " { }; }; };" }'
}

# sends LINE WIDTHS TIMING: with this line, the panel offers these widths, and each gives a
# picture with this timing.
sends()
{
	local out output

	out=$(mktemp -d "$OUT/board.XXXX")
	merge pi5 "lcdkit-$1"
	panel_node >"$out/panel.dtsi"
	output=$(LCDKIT_HOST=rp1 LCDKIT_WIDTHS=$2 LCDKIT_TIMING="=375 .* $3 .* refresh-hz=60" \
		"$TOP/tools/testing/sim/boot.sh" --append fbcon=map:1 "$out" \
		"$TOP/tools/testing/selftests/panel/each-width.sh") || fail "$output"
}

add_case pi5_and_cm5 sends wf0675 '480 600' 'htotal=792'
add_case pi5_with_600_columns sends wf0675,hactive=600 600 'htotal=792'
add_case pi5_with_a_clock sends wf0675,clock-frequency=62499000 480 'htotal=792'
add_case pi5_with_a_porch sends wf0675,vfp=18 480 'htotal=792 .* vfront-porch=18'

run_cases "$@"
