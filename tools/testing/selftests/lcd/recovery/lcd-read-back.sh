#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# A backpack is read about once a second, to see whether it has lost its power.

. "$TOP/tools/testing/selftests/lcd/lib.sh"

BACKPACKS=(backpack100 mcp23008-100)

# The faults come at each point of the second, and well before the refresh.
expect_back_after_each_brown_out()
{
	local delay

	setting refresh_ms 60000
	shows '\e[LG00a15150a00110e00;Kept \0\e[L-' 'Kept ⓪'
	for delay in 0.01 0.3 0.6 0.9; do
		pause $delay
		fault brown-out
		expect_glass ''
		pause 1.5
		expect_glass 'Kept ⓪'
		expect_dots 5 0 0a15150a00110e00
		expect_state 'backlight 0'
	done
}

test_text_is_back_after_a_loss_of_power()
{
	local bus adapter

	for bus in "${BACKPACKS[@]}"; do
		for adapter in '' 'smbus-only; smbus-byte-data; smbus-reads;'; do
			rig "$bus" 20x4 '' '' "$adapter"
			expect_back_after_each_brown_out
			expect_setting errors 0
			unrig
		done
	done
}

test_the_same_with_another_pinout_and_rw_on_ground()
{
	rig backpack100 16x2 'pin-map = <6 5 4 0 1 2 3 7>; backlight-active-low;' \
	    'backlight-low; d4-pin = <0>; backlight-pin = <7>; rw-pin = <5>; rs-pin = <6>;
	     e-pin = <4>; rw-grounded;'
	expect_back_after_each_brown_out
	# With RW on ground, the pulse that a PCF8574 starts with is a write.
	forget_violations
}

test_a_writer_does_not_hide_a_loss_of_power()
{
	local bus i

	for bus in "${BACKPACKS[@]}"; do
		rig "$bus" 16x2
		shows 'a clock' 'a clock'
		fault brown-out
		for i in {1..15}; do
			pause 0.09
			send '\e[2H%d' "$i"
		done
		expect_glass 'a clock' 15
		forget_violations
		unrig
	done
}

# Power returns so shortly before the refresh that the controller misses its start.
test_a_refresh_does_not_hide_one_either()
{
	local ms

	rig mcp23008-100 16x2
	shows kept kept
	for ms in {492..512..2}; do
		setting refresh_ms 500
		pause "0.$ms"
		fault brown-out
		pause 0.3
		setting refresh_ms 60000
		pause 1.2
		expect_glass kept
	done
	forget_violations
}

# No second refresh has time to mend what the first has hidden.
test_an_mcp23008_loses_power_before_each_message_of_a_refresh()
{
	local message

	rig mcp23008-100 16x2
	shows kept kept
	for message in {1..16}; do
		setting refresh_ms 200
		fault brown-out "$message"
		pause 0.35
		setting refresh_ms 60000
		pause 2.5
		expect_glass kept
	done
	forget_violations
}

# The write makes the driver check at once, and a WS0010 then needs half a second.
test_a_supply_that_bounces()
{
	rig ws0010-backpack100 16x2
	setting refresh_ms 60000
	shows kept kept
	fault brown-out
	printf , | dd of=$DEVICE oflag=nonblock status=none
	pause 0.3
	fault brown-out
	pause 2
	expect_glass kept,
	forget_violations
}

test_a_bus_error_does_not_end_the_checks()
{
	local bytes

	rig backpack100 16x2
	setting refresh_ms 60000
	shows kept kept
	for bytes in {0..8}; do
		fault brown-out
		bus_fault nak "$bytes" 1
		pause 1.5
		expect_glass kept
	done
	forget_violations
}

test_an_unplugged_backpack_is_missed_while_nobody_writes()
{
	local bus

	for bus in "${BACKPACKS[@]}"; do
		rig "$bus" 16x2
		shows here here
		fault unplug
		pause 1.5
		expect_setting state away
		fault plug
		pause 1.5
		expect_glass here
		forget_violations
		expect_back_after_each_brown_out
		unrig
	done
}

test_no_refresh_means_no_traffic()
{
	rig backpack100 16x2
	send here
	setting refresh_ms 0
	echo 0 >"$SIM/bus0/bytes"
	pause 30
	expect_file "$SIM/bus0/bytes" 0
	expect_back_after_each_brown_out
}

expect_only_the_refresh()
{
	shows steady steady
	zero_counts
	pause 30
	expect_count changes 0
	expect_count clears 0
	expect_setting errors 0
	expect "$(kernel_log | grep -c 'lcd cannot be read back')" 1 'lines in the log'

	echo 0 >"$SIM/bus0/reads"
	fault brown-out
	pause 10
	expect_glass steady
	expect_file "$SIM/bus0/reads" 0
	forget_violations
	unrig
}

test_an_adapter_that_cannot_read()
{
	local bus

	for bus in "${BACKPACKS[@]}"; do
		rig "$bus" 16x2 '' '' 'smbus-only; smbus-byte-data;'
		expect_only_the_refresh
	done
}

test_a_board_whose_read_back_makes_no_sense()
{
	local kind

	for kind in ones noise nak; do
		rig backpack100 16x2 '' "read-back = \"$kind\";"
		expect_only_the_refresh
	done
}

test_a_board_that_replaces_one_without_read_back_is_read_again()
{
	rig backpack100 16x2 '' 'read-back = "ones";'
	pause 2
	expect_match "$(kernel_log)" 'cannot be read back'
	fault unplug
	expect_client 'ok ok EIO' open write=x close
	SLOT=1 ON_BUS=0 fit backpack100 16x2
	MODEL=lcd1
	pause 2
	forget_violations
	expect_back_after_each_brown_out
}

run_cases "$@"
