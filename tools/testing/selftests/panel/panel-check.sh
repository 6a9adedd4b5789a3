#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdkit-pattern --check, on each panel that the datasheet allows for. Then what the
# check printed is applied, and tried.
#
# board: --append fbcon=map:1

. "$TOP/tools/testing/selftests/panel/lib.sh"
. "$TOP/tools/testing/selftests/command/output.sh"
. "$TOP/tools/testing/selftests/panel/check-user.sh"

ARROW=40c080

teardown()
{
	while detach; do :; done
	echo defaults >"$PANEL/settings"
	echo straight >"$SIM/gt911/fit"
}

# panel_with GLASS-SETTINGS TOUCH-FIT [OVERLAY [CHANGES]]
panel_with()
{
	echo "$1" >"$PANEL/settings"
	echo "$2" >"$SIM/gt911/fit"
	plug "${3:-wf0675}" "${4:-}"
	await touchscreen_exists
}

# The indented lines of $output below the line that has $1.
block()
{
	sed -n "/$1/,/^[^ ]/ { /^  /p }" <<<"$output"
}

# cured WIDTH ROTATION: with the printed properties, the pattern has this width, its arrow
# points up, and marks lie under fingers. A second check must find nothing to change.
cured()
{
	local -A tail=([0]='15,60' [90]='-60,15' [180]='15,-60' [270]='60,15')
	local first x y

	echo "$output" >"$OUT/${FUNCNAME[1]}.advice"
	detach
	plug wf0675 "&panel { $(block "the panel's node") };
		&touch { /delete-property/ touchscreen-size-x; };
		&touch { $(block "touch controller's node") };"
	await touchscreen_exists
	: >"$TMPDIR/pattern"
	lcdkit-pattern >"$TMPDIR/pattern" &
	await grep -q "^display: .* $1x1280" "$TMPDIR/pattern"

	IFS='=' read -r _ first <"$PANEL/settings"
	x=${tail[$2]%,*} y=${tail[$2]#*,}
	expect "$(glass $(($1 / 2 - first + x)),$((960 + y)))" $ARROW "the arrow's tail"
	(($1 != 480)) || expect "$(glass 0,700 479,700)" 'ffffff ffffff' 'the border'
	fingers 0=40,60 1=430,1200
	expect "$(glass ff8000 0090ff)" '8,28-72,92 398,1168-462,1232' 'the marks'
	fingers 0=up 1=up
	stop_programs

	run 0 lcdkit doctor
	says 'ok +touch range'
	guided 0 "$2"
	says 'already has the settings'
}

config_line_is()
{
	says $'\n'"  dtoverlay=lcdkit-wf0675,$1"$'\n'
}

test_left_columns_go_to_480()
{
	panel_with defaults straight
	guided 0 90
	says 'Use 480 columns' 'not mirrored, not swapped' 'right edge is uppermost' 'has other' \
		'Step 8 of 8' 'output DSI-1' \
		'600 columns: 66226 kHz, line of 840; visible from 0; touches 300,160 30,480 90,1100'
	config_line_is hactive=480,rotation=90
	cured 480 90
}

# The tree offers only 480, as a new user's does, so the check makes up the other mode.
test_middle_columns_go_to_600()
{
	panel_with first-column=60 straight wf0675-480
	guided 0 270
	says 'Use 600 columns' 'only columns 60 to 539'
	config_line_is hactive=600,rotation=270,minx=-60,sizex=540
	cured 600 270
}

test_right_columns_go_to_600()
{
	panel_with first-column=120 straight wf0675-480
	guided 0 0
	says 'only columns 120 to 599'
	config_line_is hactive=600,rotation=0,minx=-120,sizex=480
	cured 600 0
}

test_refused_short_lines_go_to_600()
{
	panel_with full-lines-only straight wf0675-480
	guided 0 180
	says 'only columns 0 to 479' '480 columns: .*timed out'
	config_line_is hactive=600,rotation=180
	cured 600 180
}

test_mirrored_touch()
{
	panel_with defaults mirror-x
	guided 0 270
	says 'mirrored along the short side, not swapped'
	config_line_is hactive=480,rotation=270,invx
	cured 480 270
}

test_mirrored_touch_at_600()
{
	panel_with full-lines-only 'mirror-x mirror-y'
	guided 0 90
	config_line_is hactive=600,rotation=90,minx=-120,sizex=480,invx,invy
	cured 600 90
}

test_swapped_touch()
{
	panel_with defaults 'swapped mirror-y' wf0675-480
	guided 0 180
	says 'mirrored along the long side, x and y swapped'
	config_line_is hactive=480,rotation=180,sizex=1280,invx,sizey=480,swapxy
	cured 480 180
}

test_everything_at_once()
{
	panel_with first-column=60 'swapped mirror-x mirror-y'
	guided 0 270
	config_line_is hactive=600,rotation=270,sizex=1280,invx,miny=-60,sizey=540,invy,swapxy
	cured 600 270
}

# Two lanes are too slow for 600 columns, so there is nothing to fall back on.
test_two_lanes()
{
	local two='&panel { port { endpoint { data-lanes = <1 2>; }; };
		panel-timing { clock-frequency = <41666000>; hfront-porch = <32>; hsync-len = <8>;
			hback-porch = <32>; vfront-porch = <4>; vsync-len = <2>; vback-porch = <4>; }; };'

	panel_with defaults straight wf0675-480 "$two"
	guided 0 0
	says 'already has the settings' '600 columns: not tried' 'Step 5 of 5'

	echo first-column=60 >"$PANEL/settings"
	guided 1 0
	says 'may need 600 columns. Those.need four' 'timed out; touches 240,160'
	says_not dtoverlay
}

test_sees_through_wrong_properties()
{
	panel_with defaults straight wf0675 '&panel { rotation = <180>; };
		&touch { touchscreen-swapped-x-y; touchscreen-inverted-x; touchscreen-inverted-y; };'
	guided 0 0
	config_line_is hactive=480,rotation=0
}

test_names_the_output_of_a_pi_5()
{
	attach pi5
	panel_with defaults straight
	expect "$(echo /sys/class/drm/card*-*)" \
		'/sys/class/drm/card1-HDMI-A-1 /sys/class/drm/card2-DSI-2'
	expect_file /sys/class/input/event0/device/name '11-0014 Goodix Capacitive TouchScreen'
	test -e /sys/class/drm/card1/device/graphics/fb0
	guided 0 90
	says 'output DSI-2'
}

test_no_clumsy_user_gets_a_wrong_result()
{
	lcdsim-clumsy-users "${LCDKIT_SEED:-1}" 20
}

# A miss of 60 to the left is what a panel that starts at column 60 would give.
test_user_misses_taps_twice_and_rests_a_thumb()
{
	tap()
	{
		for _ in 1 2; do
			fingers "0=$1"
			fingers 0=up
			pause 0.1
		done
	}

	panel_with defaults straight
	fingers 4=400,900
	miss=60 guided 0 90
	config_line_is hactive=480,rotation=90
}

test_says_why_it_cannot_tell()
{
	panel_with defaults straight
	miss=120 guided 1 0
	says 'do not match the rings' 'no match; touches 180,160 0,480'
	says_not dtoverlay

	touch_yes() { tap 240,960; }
	guided 1 0
	says 'You answered NO'
	says_not dtoverlay

	# A palm, a corner, and then a thumb that stays.
	touch_top() { fingers 0=240,50 1=250,60 && fingers 0=up 1=up && pause 0.1 && tap 20,20 &&
		fingers 1=240,50; }
	guided 1 0
	says 'not on a button' 'not answered in time' 'resting on the glass'
	says_not dtoverlay 'interrupt wire'
}

test_times_out_and_says_what_to_try()
{
	panel_with defaults straight
	run 1 lcdkit-pattern --check --seconds 1
	says 'cannot tell' 'interrupt wire' read_id '600 columns: .*timed out'
	says_not dtoverlay
}

test_explains_why_it_cannot_run()
{
	run 2 lcdkit-pattern --check --mode 480x1280
	says 'takes no --mode'
	run 2 lcdkit-pattern --check --touch none
	plug wf0675 '&touch { status = "disabled"; };'
	run 1 lcdkit-pattern --check
	says 'needs a touchscreen'
}

run_cases "$@"
