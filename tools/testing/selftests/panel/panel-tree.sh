#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# What the panel's driver makes of its device tree node, right or wrong.
#
# board: --append fbcon=map:1
# needs: panel

. "$TOP/tools/testing/selftests/panel/lib.sh"

# Changes to wf0675-480's timing.
timing()
{
	echo "&panel { panel-timing { $* }; };"
}

test_lists_both_modes_and_the_size()
{
	local list

	plug wf0675
	list=$(modetest -M lcdsim -c)
	expect_match "$list" $'DSI-1[ \t]+60x161[ \t]+2\t'
	expect_match "$list" '#0 480x1280 60.00 480 700 750 840 1280 1296 1300 1314 66226 [^#]*preferred'
	expect_match "$list" $'#1 600x1280 60.00 600 700 750 840 1280 1296 1300 1314 66226 [^\n]*type: driver\n'
}

test_panel_timing_replaces_the_modes()
{
	plug_framebuffer wf0675-480
	expect_match "$(modetest -M lcdsim -c)" $'DSI-1[ \t]+60x161[ \t]+1\t.*#0 480x1280 [^#]*preferred'
	turn_on
	expect_match "$(<"$PANEL/timing")" 'lane-mbps=397 hactive=480 hfront-porch=220 .* htotal=840'
	expect_picture
	! has_logged panel-timing || fail "$logged"
}

test_names_each_timing_outside_the_limits()
{
	plug wf0675-480 "$(timing 'clock-frequency = <72001000>; hactive = <601>;
		hfront-porch = <31>; hsync-len = <61>; hback-porch = <101>; vactive = <1279>;
		vfront-porch = <3>; vsync-len = <5>; vback-porch = <23>;')"
	expect_logged "clock-frequency is 72001000, outside the datasheet's 50334000 to 72000000"
	for text in 'hactive is 601, .* 600 to 600' 'hfront-porch is 31, .* 32 to 120' \
		'hsync-len is 61, .* 8 to 60' 'hback-porch is 101, .* 32 to 100' \
		'vactive is 1279, .* 1280 to 1280' 'vfront-porch is 3, .* 4 to 20' \
		'vsync-len is 5, .* 2 to 4' 'vback-porch is 23, .* 4 to 22' \
		'refresh rate in Hz is 69, .* 58 to 62'; do
		expect_match "$logged" "$text"
	done
}

test_480_columns_need_the_longer_front_porch()
{
	plug_framebuffer wf0675-480 "$(timing 'hfront-porch = <100>;')"
	expect_logged "hfront-porch is 100, outside the datasheet's 152 to 240"
	turn_on
	expect_dark
	expect_violation wf0675 'hfront-porch is 100, outside 152 to 240'
}

# mode NAME WIDTH: a child of display-timings, whose line has 792 clocks.
mode()
{
	echo "$1: timing-$1 { clock-frequency = <62500000>; hactive = <$2>;
		hfront-porch = <$((652 - $2))>; hsync-len = <50>; hback-porch = <90>;
		vactive = <1280>; vfront-porch = <16>; vsync-len = <4>; vback-porch = <14>; };"
}

# Both widths, with the properties $1 and the changes in $2.
both_widths()
{
	echo "&panel { display-timings { $1 $(mode wide 600) $(mode narrow 480) }; }; ${2:-}"
}

test_display_timings_are_listed_with_the_native_one_first()
{
	local rest='1280 60.06 [0-9]+ 652 702 792 1280 1296 1300 1314 62500 [^#]*'

	plug wf0675 "$(both_widths 'native-mode = <&wide>;')"
	expect_match "$(modetest -M lcdsim -c)" "75x161.*#0 600x${rest}preferred.*#1 480x$rest"
	detach
	plug wf0675 "$(both_widths 'native-mode = <&narrow>;')"
	expect_match "$(modetest -M lcdsim -c)" "60x161.*#0 480x${rest}preferred.*#1 600x$rest"
	! has_logged outside || fail "$logged"
}

test_panel_timing_comes_before_display_timings()
{
	plug wf0675-480 "$(both_widths '')"
	expect_match "$(modetest -M lcdsim -c)" $'60x161[ \t]+1\t.*#0 480x1280 [^#]* 66226 '
}

test_timing_may_have_ranges_and_polarities()
{
	plug wf0675-480 "$(timing 'hsync-len = <8 52 60>; hsync-active = <0>; vsync-active = <1>;')"
	expect_match "$(modetest -M lcdsim -c)" ' 480 700 752 842 .* flags: nhsync, pvsync;'
}

add_case refuses_incomplete_display_timings expect_refusal \
	"$(both_widths '' '&narrow { vsync-len = <2 4>; };')" \
	'timing-narrow is incomplete: vsync-len needs one or three cells' wf0675
add_case refuses_empty_display_timings expect_refusal \
	'&panel { display-timings { }; };' 'display-timings is empty' wf0675
add_case refuses_an_incomplete_timing expect_refusal \
	"$(timing '/delete-property/ vsync-len;')" 'panel-timing is incomplete'
add_case refuses_an_empty_timing expect_refusal \
	"$(timing 'hactive = <0>;')" 'hactive or vactive is 0'
add_case refuses_a_wrong_rotation expect_refusal \
	'&panel { rotation = <45>; };' 'rotation must be 0, 90, 180 or 270'
add_case refuses_a_missing_reset expect_refusal \
	'&panel { /delete-property/ reset-gpios; };' 'failed to get reset-gpios'

# A link whose host end has the properties $1, and whose panel end has $2.
endpoints()
{
	echo "&dsi0 { port { out: endpoint { remote-endpoint = <&in>; $1 }; }; };
		&panel { port { in: endpoint { remote-endpoint = <&out>; $2 }; }; };"
}

add_case refuses_two_lanes_without_a_timing expect_refusal "$(endpoints 'data-lanes = <1 2>;' '')" \
	'data-lanes lists 2, but the panel needs 4 unless it has a panel-timing' wf0675
add_case refuses_ends_that_disagree expect_refusal \
	"$(endpoints 'data-lanes = <1 2>;' 'data-lanes = <1 2 3 4>;')" \
	'data-lanes lists 4 at the panel, but 2 at the host'

test_takes_two_lanes_with_the_manuals_timing()
{
	host max-lanes=2
	plug_framebuffer wf0675-480 "$(endpoints 'data-lanes = <1 2>;' '') &panel {
		$(sed -n '/^Two lanes$/,$p' "$TOP/Documentation/panel/panel.rst" |
			sed -n '/panel-timing {/,/};/{p;/};/q}') };"
	turn_on
	expect_picture
	expect_match "$(<"$PANEL/timing")" 'lane-mbps=500 hactive=480 .* htotal=552 '
	expect_logged 'two lanes at 500 Mbit/s are outside the datasheet, and untried'
	[[ $logged != *panel-timing* ]] || fail "$logged"
}

add_case refuses_three_lanes_at_the_panel expect_refusal \
	"$(endpoints '' 'data-lanes = <1 2 3>;')" 'lists 3, but the panel needs 4'

test_takes_four_lanes()
{
	plug wf0675 "$(endpoints 'data-lanes = <1 2 3 4>;' 'data-lanes = <1 2 3 4>;')"
	expect_file "$SYSFS/reason" ''
}

# host_refuses SETTING MESSAGE
host_refuses()
{
	host "$1"
	attach wf0675
	expect_logged "$DEVICE: .*failed to attach$2"
	[[ ! -e $DRIVER/$DEVICE ]] || fail 'the driver is bound'
}

add_case says_when_the_host_has_too_few_lanes host_refuses max-lanes=2 ' to .* with 4 lanes'
add_case names_the_missing_port host_refuses needs-port ": the DSI host's node has no port"

run_cases "$@"
