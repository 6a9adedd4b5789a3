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

# sends SETTINGS WIDTHS TIMING: behind this host, the panel of $TREE offers these
# widths, and each gives a picture with this timing.
sends()
{
	local out output

	out=$(mktemp -d "$OUT/board.XXXX")
	panel_node >"$out/panel.dtsi"
	output=$(LCDKIT_HOST=$1 LCDKIT_WIDTHS=$2 LCDKIT_TIMING=$3 "$TOP/tools/testing/sim/boot.sh" \
		--append fbcon=map:1 "$out" "$TOP/tools/testing/selftests/panel/each-width.sh") ||
		fail "$output"
}

test_pi5_and_cm5()
{
	merge pi5 lcdkit-wf0675
	sends rp1 '600 480' 'lane-mbps=375 .* htotal=792 .* refresh-hz=60'
}

test_pi5_with_one_width_and_a_porch()
{
	merge pi5 lcdkit-wf0675,hactive=480,vfp=18
	sends rp1 480 'lane-mbps=375 .* htotal=792 .* vfront-porch=18 .* refresh-hz=60'
}

test_pi5_with_released_overlays()
{
	local release

	for release in "${RELEASES[@]}"; do
		use_released_overlays "$release"
		merge pi5 lcdkit-wf0675
		sends rp1 '600 480' 'refresh-hz=60'
	done
}

run_cases "$@"
