#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdkit-pattern, modetest and the framebuffer console, judged by the glass.
#
# needs: panel

. "$TOP/tools/testing/selftests/panel/lib.sh"
. "$TOP/tools/testing/selftests/command/output.sh"

ARROW=40c080 RULER=ffd040

show_pattern()
{
	lcdkit-pattern "$@" >"$TMPDIR/pattern" 2>&1 &
	await panel_is lit
	pause 0.05
}

test_pattern_fits_the_glass_at_480()
{
	plug wf0675
	show_pattern
	expect "$(glass 0,700 1,700 478,700 479,700 100,0 100,1 100,1278 100,1279)" \
		'ffffff 000000 000000 ffffff ffffff 000000 000000 ffffff' 'the border'
	expect "$(glass {30..450..60},400)" \
		'ffffff ffff00 00ffff 00ff00 ff00ff ff0000 0000ff 000000' 'the bars'
	expect "$(glass 12,12 415,12 12,1267 415,1267)" 'e0e0e0 e0e0e0 e0e0e0 e0e0e0' 'the labels'
	expect "$(glass 8,85 9,85 10,85 439,119 439,120)" \
		"000000 $RULER 000000 $RULER 000000" 'the ruler'
}

test_pattern_is_cut_after_column_480_at_600()
{
	plug wf0675-480
	show_pattern --mode 600x1280
	expect "$(glass 0,700 479,700 479,140 0000ff)" "ffffff 000000 $RULER 450,240-479,559"
	expect_match "$(<"$TMPDIR/pattern")" '600x1280 at 60 Hz'
}

test_pattern_points_up_at_each_rotation()
{
	local rotation tail

	# Of these points, the arrow covers only the one in its tail: below, left, above or right.
	while read -r rotation tail; do
		plug wf0675-480 "&panel { rotation = <$rotation>; };"
		show_pattern
		expect "$(glass 255,1020 180,975 255,900 300,975)" "${tail//x/$ARROW}" "at $rotation"
		stop_programs
		detach
	done <<-END
		0 x 000000 000000 000000
		90 000000 x 000000 000000
		180 000000 000000 x 000000
		270 000000 000000 000000 x
	END
}

test_pattern_marks_each_finger()
{
	local changes

	for changes in '' "$AT_600"; do
		plug wf0675-480 "$changes"
		await touchscreen_exists
		show_pattern
		fingers 0=40,40 1=440,50 2=240,640 3=50,1240 4=445,1230
		expect "$(glass ff8000 0090ff ff4090 90e000 a060ff)" \
			'8,8-72,72 408,18-472,82 208,608-272,672 18,1208-82,1272 413,1198-477,1262'
		fingers 0=100,300 1=up 2=up 3=up 4=up
		expect "$(glass ff8000 0090ff 12,12)" '68,268-132,332 none e0e0e0'
		fingers 0=up
		stop_programs
		detach
	done
}

test_pattern_explains_what_is_wrong()
{
	expect_error 'no display is connected' lcdkit-pattern
	expect_error '/dev/dri/card9: No such file' lcdkit-pattern --device /dev/dri/card9
	expect_error "must be from 1 to [0-9]+, not 'soon'" lcdkit-pattern --seconds soon
	plug wf0675
	expect_error 'no mode 640x480, only:.*480x1280.*600x1280' lcdkit-pattern --mode 640x480
	expect_error '/dev/null cannot be used as a touchscreen' lcdkit-pattern --touch /dev/null
	show_pattern
	expect_error 'card0 is in use' lcdkit-pattern
}

test_pattern_fails_if_the_screen_stays_dark()
{
	local light=/sys/class/backlight/panel-backlight

	plug wf0675
	echo 'lost 21 1000' >"$SIM/dsi0/fault"
	run 1 lcdkit-pattern --seconds 1
	says 'the panel did not start'
	await panel_is unpowered

	# An error while switching off does no harm.
	echo "lost $PACKETS_ON" >"$SIM/dsi0/fault"
	run 0 lcdkit-pattern --seconds 1
	await panel_is unpowered

	echo 0 >$light/brightness
	run 1 lcdkit-pattern --seconds 1
	says 'brightness is 0'
}

# The console has set this mode already, so nothing is sent.
test_pattern_fails_if_the_panel_failed_before()
{
	echo 'lost 3 1000' >"$SIM/dsi0/fault"
	plug_framebuffer
	await grep -sqx failed "$SYSFS/state"
	run 1 lcdkit-pattern --seconds 1
	says 'did not start'
}

test_pattern_ends_with_a_true_status()
{
	local status=0

	plug wf0675
	await touchscreen_exists
	run 130 timeout --preserve-status --signal INT 2 lcdkit-pattern
	run 0 timeout --preserve-status --signal TERM 2 lcdkit-pattern
	run 2 lcdkit-pattern --mode wide
	run 1 sh -c 'lcdkit-pattern --seconds 1 >/dev/full'

	await panel_is unpowered
	show_pattern --seconds 2
	basename /sys/bus/i2c/drivers/Goodix-TS/*-0014 >/sys/bus/i2c/drivers/Goodix-TS/unbind
	wait $! || status=$?
	expect $status 1 'the status after the touchscreen has gone'
}

test_pattern_does_not_hide_a_missing_panel()
{
	attach_with wf0675 '&panel_backlight { compatible = "acme,leds"; };'
	run 1 lcdkit-pattern --seconds 1
	says 'DRM does not have the panel'
}

# modetest draws SMPTE bars, a seventh of the width each, and flips to a plain grey.
modetest_at()
{
	local width=$1 bar=$2 frames

	plug wf0675
	pause 1 | modetest -M lcdsim -s "DSI-1:${width}x1280" &>/dev/null &
	await panel_is lit
	expect "$(glass c0c000)" "$bar"
	wait

	pause 2 | modetest -M lcdsim -s "DSI-1:${width}x1280" -v >"$TMPDIR/flips" 2>&1 &
	await panel_is lit
	pause 0.1
	expect "$(for _ in 1 2; do glass 10,10 && pause 0.016; done | sort | xargs)" '777777 c0c0c0'
	echo 0 >"$PANEL/frames"
	pause 1
	read -r frames <"$PANEL/frames"
	expect "$frames" 60 'the frames in a second'
	wait
	expect_match "$(<"$TMPDIR/flips")" 'freq: (60\.0|59\.9)'
}

add_case modetest_flips_at_600 modetest_at 600 86,0-171,852
add_case modetest_flips_at_480 modetest_at 480 69,0-137,852

# A red cell, a green one after it, and a blue one below it, must be at $2.
console_at()
{
	host console
	plug wf0675 "&panel { rotation = <$1>; };"
	await panel_is lit
	printf '\e[?25l\e[2J\e[H\e[41m \e[42m \r\n\e[44m \e[m' >/dev/tty1
	pause 0.1
	expect "$(glass aa0000 00aa00 0000aa)" "$2"
}

add_case console_upright console_at 0 '0,0-7,15 8,0-15,15 0,16-7,31'
add_case console_at_90 console_at 90 '464,0-479,7 464,8-479,15 448,0-463,7'
add_case console_at_180 console_at 180 \
	'472,1264-479,1279 464,1264-471,1279 472,1248-479,1263'
add_case console_at_270 console_at 270 '0,1272-15,1279 0,1264-15,1271 16,1272-31,1279'

run_cases "$@"
