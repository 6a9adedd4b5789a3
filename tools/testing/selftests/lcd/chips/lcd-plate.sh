#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Adafruit's plate: its keys and LEDs, and what they do through faults.
#
# needs: panel

. "$TOP/tools/testing/selftests/lcd/lib.sh"

# plate [PROPERTIES]: set $input to the keys in sysfs, and $keys to their device file.
plate()
{
	rig plate-100 16x2 "${1:-}" "${1:-}"
	input=$(echo /sys/class/misc/lcd/device/input/input*)
	keys=/dev/input/$(basename "$input"/event*)
	shows kept kept
}

led()
{
	echo "$2" >"/sys/class/leds/lcd:$1/brightness"
}

hold()
{
	echo "$*" >"$SIM/lcd0/keys"
	pause 0.1
}

watch_keys()
{
	stdbuf -oL evtest --grab "$keys" >"$TMPDIR/events" &
	pause 0.1
}

# expect_events 'KEY=VALUE...': all that has come since watch_keys.
expect_events()
{
	pause 0.1
	kill $!
	wait $! || true
	expect "$(sed -nE 's/^Event:.*\(KEY_(.*)\), value /\1=/p' "$TMPDIR/events" | xargs)" "$1"
}

# expect_bus_share PERMILLE: at most this much of the next 40 s.
expect_bus_share()
{
	echo 0 >"$SIM/bus0/busy-ns"
	pause 40
	(($(<"$SIM/bus0/busy-ns") <= $1 * 40000000)) || fail "$(<"$SIM/bus0/busy-ns") ns in 40 s"
}

test_each_key()
{
	local key

	plate
	expect_file "$input/name" lcd-plate-keys
	watch_keys
	for key in select right down up left 'select up' ''; do
		hold "$key"
	done
	expect_events "$(echo ENTER={1,0} RIGHT={1,0} DOWN={1,0} UP={1,0} LEFT=1 \
			      ENTER=1 UP=1 LEFT=0 ENTER=0 UP=0)"
}

# The console keeps every keyboard open, so close the device by inhibiting it.
test_keys_are_polled_lightly_and_only_while_open()
{
	plate
	expect_bus_share 25
	setting refresh_ms 0
	[[ -e $input/inhibited ]] || skip 'this kernel cannot inhibit an input device'
	echo 1 >"$input/inhibited"
	hold down
	expect_bus_share 0

	echo 0 >"$input/inhibited"
	(($(<"$SIM/bus0/busy-ns"))) || fail 'opening has not waited for the first poll'
	pause 0.1
	! evtest --query "$keys" EV_KEY KEY_DOWN || fail 'the key is not down'
}

test_the_backlight_keeps_its_colour()
{
	plate
	expect_colour 255 255 255
	led green 0
	expect_colour 255 0 255
	send '\e[L-'
	expect_count leds '0 0 0'
	led blue 0
	expect_colour 0 0 0
	send '\e[L+'
	expect_count leds '255 0 0'
	echo 0 >/sys/class/backlight/lcd/brightness
	expect_colour 0 0 0
	expect_glass kept
}

test_sainsmarts_backlight_is_apart_from_its_led()
{
	plate 'separate-backlight;'
	expect_state 'backlight 1'
	expect_colour 0 0 0
	led red 1
	led blue 1
	send '\e[L-'
	expect_state 'backlight 0'
	expect_colour 255 0 255
	suspend_for 1
	expect_colour 255 0 255
}

test_a_failed_transfer_spoils_neither_text_nor_keys()
{
	local kind byte

	plate
	watch_keys
	hold left
	for kind in nak lost-ack; do
		for byte in {0..17}; do
			bus_fault $kind "$byte" 1
			shows "$kind\\n$byte" $kind "$byte"
			bus_fault $kind "$byte" 1
			pause 0.3
		done
	done
	expect_events LEFT=1
	forget_violations
}

# The dip comes before each message of a poll and of an update, which then runs through
# the registers of a chip that is no longer set up.
test_all_is_back_after_a_dip_and_no_key_is_pressed()
{
	local message

	plate
	setting refresh_ms 60000
	led green 0
	watch_keys
	for message in {1..8} {1..8}; do
		fault brown-out "$message"
		pause "0.0$((RANDOM % 5))"
		send '\fdip %d\nof the supply' "$message"
		pause 1.4
		expect_glass "dip $message" 'of the supply'
		expect_colour 255 0 255
	done
	hold up
	expect_events UP=1
	forget_violations
}

test_unplugging_releases_the_keys()
{
	plate
	watch_keys
	hold select
	fault unplug
	hold
	pause 0.2
	expect_setting state away
	expect_events 'ENTER=1 ENTER=0'
	led red 0
	fault plug
	pause 1.5
	expect_glass kept
	expect_colour 0 255 255
}

# In the power-on layout, register 0x0a is IOCON and 0x0c has the keys' pull-ups.
test_unbinding_leaves_the_power_on_layout()
{
	plate
	led red 0
	detach
	expect "$(i2ctransfer -y "$(bus_number)" w1@0x20 0x0a r3)" '0x00 0x00 0x1f'
	expect_glass kept
	drive
	shows again again
}

test_a_stuck_bus_delays_suspend_by_one_time_out()
{
	plate
	suspend_for 5
	bus_fault stuck 0 1000000
	led red 0
	within 2 suspend_for 5
	bus_fault none
	pause 2
	expect_glass kept
	expect_colour 0 255 255
}

test_unbinding_while_a_poll_waits_for_the_bus()
{
	plate
	bus_fault timeout 0 1
	pause 0.05
	detach
	expect_file "$SIM/bus0/faults-left" 0
}

# keep_doing COMMAND...: in the background, and whether or not it works, until $TMPDIR/stop.
keep_doing()
{
	until [[ -e $TMPDIR/stop ]]; do
		"$@" &>/dev/null || true
		pause "0.0$((RANDOM % 4))$((RANDOM % 9 + 1))"
	done &
}

stir_leds()
{
	led red $((RANDOM % 2))
	led blue $((RANDOM % 2))
}

stir_keys()
{
	local input

	echo up >"$SIM/lcd0/keys"
	for input in /sys/class/misc/lcd/device/input/input*; do
		exec 3<"/dev/input/$(basename "$input"/event*)" || true
		echo 1 >"$input/inhibited"
		echo >"$SIM/lcd0/keys"
		echo 0 >"$input/inhibited"
	done
}

stir_text()
{
	printf '\f%s\e[L*' $RANDOM | dd of=$DEVICE conv=nocreat
}

test_keys_and_leds_race_updates_suspend_and_unbinding()
{
	local round driver=/sys/bus/i2c/drivers/lcdkit-plate

	plate
	keep_doing stir_leds
	keep_doing stir_keys
	keep_doing stir_text
	for round in {1..12}; do
		pause "0.$((RANDOM % 3))$round"
		((round % 2)) || suspend_for 1
		echo "$(bus_number)-0020" | tee $driver/unbind >/dev/null
		echo "$(bus_number)-0020" >$driver/bind
	done
	touch "$TMPDIR/stop"
	wait
	led red 1
	led blue 0
	shows calm calm
	expect_colour 255 255 0
}

test_a_tree_for_the_kernels_expander_driver_still_shows_text()
{
	rig mcp23017-100 16x2
	expect_every_cell 16x2
	fault brown-out
	pause 10
	expect_every_cell 16x2
	forget_violations
}

run_cases "$@"
