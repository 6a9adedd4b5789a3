#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The kselftest for real boards, under the kernel's own runner.
#
# board: --append fbcon=map:1

. "$TOP/tools/testing/selftests/lib/system.sh"

SELFTESTS=$TMPDIR/selftests

# Lay out what "make kselftest-install" would, with the program that is already built.
suite_setup()
{
	load_lcdkit
	modprobe -a panel-forcelead-fl7703 goodix_ts
	install -Dt "$SELFTESTS/drivers/lcdkit" "$BUILD/bin/lcdkit-selftest" \
		"$TOP/tools/testing/selftests/drivers/lcdkit/settings"
	cp -r "$BUILD"/kernel/source/tools/testing/selftests/{kselftest,run_kselftest.sh} "$SELFTESTS"
	echo drivers/lcdkit:lcdkit-selftest >"$SELFTESTS/kselftest-list.txt"
}

setup()
{
	echo defaults >"$SIM/dsi0/settings"
}

# kselftest RESULT REGEX...: the runner's verdict, and what the output must have.
kselftest()
{
	local output pattern

	output=$(sh "$SELFTESTS/run_kselftest.sh" 2>&1) || true
	expect_match "$output" $'\n'"$1 1 selftests: drivers/lcdkit: lcdkit-selftest"
	for pattern in "${@:2}"; do
		expect_match "$output" "$pattern"
	done
}

# plug_panel [CHANGES]: bind the panel, with these changes to its device tree.
plug_panel()
{
	plug wf0675-480 "${1:-}"
	await touchscreen_exists
}

test_every_display_passes()
{
	attach cfah1602a backpack
	plug_panel
	kselftest ok 'pass:17 fail:0 xfail:0 xpass:0 skip:0 error:0' \
		'200 screens, [0-9.]+ ms each' 'measured 60\.00 Hz'
	panel_is unpowered
}

test_nothing_bound_is_skipped()
{
	kselftest ok 'pass:0 fail:0 .* skip:2.*lcdkit-selftest # SKIP'
}

test_only_root_runs_the_tests()
{
	local output status=0

	output=$(setpriv --reuid 1000 /proc/self/fd/3 3<"$BUILD/bin/lcdkit-selftest") || status=$?
	expect "$status $output" $'4 TAP version 13\n1..0 # SKIP only root can run the tests'
}

lcd_state()
{
	cat "$DEVICE" "$SIM/$MODEL/glass" /sys/class/misc/lcd/{modes,encoding,wrap,scroll} \
		/sys/class/backlight/lcd/brightness
	grep -E '^(cursor|backlight|slot 0) ' "$SIM/$MODEL/state"
}

test_text_and_settings_are_left_as_found()
{
	local before

	use cfah1602a
	send '\e[LG00a1f1f0e04;\0 café 21\xdfC\nsixteen columns!\e[L-\e[LC\e[Lx3y1;'
	setting encoding raw
	setting wrap 1
	setting scroll 1
	before=$(lcd_state)
	kselftest ok 'pass:6 fail:0'
	expect "$(lcd_state)" "$before"

	expect_error 'Bail out' timeout 0.55 lcdkit-selftest
	expect "$(lcd_state)" "$before" "after a signal"

	send '\e[LL'
	kselftest ok 'SKIP the display is shifted'
}

test_console_is_left_as_found()
{
	echo console >"$SIM/dsi0/settings"
	plug_panel
	await test -e /sys/class/graphics/fb0/blank
	echo 0 >/sys/class/graphics/fb0/blank
	kselftest ok 'pass:5 fail:0'
	panel_is lit
	echo 4 >/sys/class/graphics/fb0/blank
	kselftest ok 'pass:5 fail:0'
	panel_is unpowered
}

test_displays_in_use_are_not_disturbed()
{
	use cfah1602a
	plug_panel
	lcdkit-pattern --seconds 10 >/dev/null &
	trap wait EXIT
	await panel_is lit
	kselftest ok 'lcd: open # SKIP' 'unblank # SKIP' 'measured 60' 'pass:4 fail:0' 3<"$DEVICE"
}

test_unplugged_display_fails()
{
	use backpack
	fault unplug
	kselftest 'not ok' 'not ok . lcd: fsync' 'not ok . lcd: refresh' 'not ok . lcd: many screens'
	fault plug
	forget_violations
}

test_wrong_pixel_clock_and_touch_range_fail()
{
	plug_panel '&panel { panel-timing { clock-frequency = <60000000>; }; };
		    &touch { touchscreen-size-x = <600>; };'
	kselftest 'not ok' 'measured 54\.36 Hz' 'not ok . card0-DSI-1: frame rate' \
		'not ok . card0-DSI-1: touch range'
	forget_violations
}

test_panel_that_does_not_start_fails()
{
	plug_panel
	echo 'lost 0 1000' >"$SIM/dsi0/fault"
	kselftest 'not ok' 'the panel did not start' 'not ok . card0-DSI-1: blank and unblank'
	echo none >"$SIM/dsi0/fault"
}

test_dead_panel_fails()
{
	echo brown-out >"$PANEL/fault"
	plug_panel '&panel { te-gpios = <&gpio0 38 0>; };'
	kselftest 'not ok' 'no sign of life' 'not ok . card0-DSI-1: state'
	echo none >"$PANEL/fault"
}

# The guided check begins with 600 columns, which this tree does not offer.
test_foreign_mode_fails()
{
	plug_panel
	timeout 8 lcdkit-pattern --check >/dev/null &
	trap wait EXIT
	await panel_is lit
	kselftest 'not ok' "not the panel's mode" 'not ok . card0-DSI-1: connector and mode'
}

run_cases "$@"
