#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The device trees that users stored work with today's drivers. stored/N/board.dtsi has
# what format version N added to those before it. Never change a property in there.
#
# board: --append fbcon=map:1
# needs: panel

. "$TOP/tools/testing/selftests/lib/system.sh"

suite_setup()
{
	load_lcdkit
	modprobe -a panel-forcelead-fl7703 goodix_ts leds-pca963x led_bl
}

# The device whose label is $1, which is also its model's name.
choose()
{
	DEVICE=$(grep -lx "$1" /sys/class/misc/lcd*/label | cut -d/ -f5)
	DEVICE=/dev/$DEVICE MODEL=$1
}

expect_a_tap()
{
	local events=$TMPDIR/events

	await touchscreen_exists
	stdbuf -oL evtest /dev/input/event0 >"$events" &
	await grep -q Testing "$events"
	fingers 0=100,200
	fingers 0=up
	kill $!
	expect_match "$(<"$events")" 'POSITION_X\), value 100.*POSITION_Y\), value 200'
}

# tree VERSION PANEL'S-TIMING
tree()
{
	local name

	fit aip31068-100 16x2 'rgb-address = <0x62>;'
	overlay <<<"$(cat "$TOP"/tools/testing/selftests/overlays/stored/[1-"$1"]/board.dtsi)"
	pause 1
	for name in cfah1602a nju6423b backpack amc2004ar; do
		choose $name
		shows 'Hello\nworld' Hello world
	done
	expect_pattern env lcdkit-pattern --touch none
	expect_match "$(<"$PANEL/timing")" "$2"
	expect_a_tap
	(($1 > 1)) || return 0

	choose lcd0
	expect_glass Starting
	expect_count leds '255 255 255'
	send '\e[L-'
	pause 0.1
	expect_count leds '0 0 0'
}

add_case stored_tree_1 tree 1 'htotal=840 '
add_case stored_tree_2 tree 2 'htotal=792 '
add_case stored_tree_3 tree 3 'vfront-porch=18 '
add_case stored_tree_4 tree 4 'vfront-porch=18 '

run_cases "$@"
