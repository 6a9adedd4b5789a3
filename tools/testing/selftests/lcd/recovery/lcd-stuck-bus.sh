#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# On a stuck I2C bus, each transfer fails after a second. Times are virtual.
#
# needs: examples

. "$TOP/tools/testing/selftests/lcd/lib.sh"

teardown()
{
	[[ ! -e $SIM/bus0 ]] || bus_fault none
	forget_violations
}

# expect_away_within SECONDS BYTES: the bus gets stuck this far into an update.
expect_away_within()
{
	shows before before
	bus_fault stuck "$2" 1000000
	within "$1" expect_client 'ok ok EIO' open $'write=\fwhile it\nwas stuck' close
	expect_setting state away
	bus_fault none
	pause 3
	expect_glass 'while it' 'was stuck'
	forget_violations
}

test_each_kind_is_away_within_5_seconds()
{
	local kind

	for kind in backpack100 mcp23008-100 native100 us2066-100 plate-100; do
		rig $kind 16x2
		expect_away_within 5 0
		unrig
	done
}

# One call to gpiolib is a transfer for each line, if the expander's driver sets them singly.
test_a_plate_gets_stuck_at_each_point_of_an_update()
{
	local bytes seconds=5

	rig plate-100 16x2
	grep -qw mcp23s08_set_multiple /proc/kallsyms || seconds=10
	for bytes in {4..64..4}; do
		expect_away_within $seconds "$bytes"
	done
}

test_a_backpack_described_as_two_nodes_is_away_too()
{
	local expander

	modprobe -a gpio-pcf857x gpio-pca9570
	for expander in nxp,pcf8574 nxp,pca9571; do
		fit backpack100 16x2
		drive_through_gpiolib $expander hit,hd44780u
		expect_away_within 5 0
		unrig
	done
}

test_a_slow_bus_is_not_taken_for_a_stuck_one()
{
	rig plate-0 16x2 '' '' 'clock-frequency = <400>;'
	shows slow slow
	expect_setting errors 0
}

test_text_is_right_after_one_time_out()
{
	local bytes

	rig plate-100 16x2
	for bytes in {20..44..4}; do
		bus_fault stuck "$bytes" 1
		shows "text $bytes" "text $bytes"
		printf '\f' >"$DEVICE"
		pause 0.2
	done
}

test_an_earlier_time_out_does_not_spoil_a_suspend()
{
	local errors=/sys/class/misc/lcd/errors before

	rig backpack100 16x2 '' '' 'removed-in-suspend;'
	shows before before
	bus_fault stuck 0 1000000
	pause 20
	before=$(<$errors)
	until (($(<$errors) > before)); do pause 0.1; done
	bus_fault none
	suspend_for 5
	expect_state 'backlight 0'
}

# execve() holds a lock on which other programs would wait, out of the freezer's reach.
test_exec_does_not_wait_for_the_display()
{
	rig backpack100 16x2
	bus_fault stuck 0 1000000
	within 1 python3 -c 'import os, sys
os.write(os.open(sys.argv[1], os.O_WRONLY), b"x")
os.execv("/bin/true", ["true"])' "$DEVICE"
}

test_an_unplugged_plate_is_away()
{
	rig plate-100 16x2
	shows before before
	fault unplug
	expect_client 'ok ok EIO' open write=. close
	fault plug
	pause 3
	expect_glass before.
}

# Programs wait in close() and in sysfs. Suspend comes at once, or when all displays are away.
test_eight_displays_do_not_hold_up_a_suspend()
{
	local kind delay node

	for kind in backpack100 plate-100; do
		rig_eight $kind
		for delay in 0.1 40; do
			pause 3
			bus_fault stuck 0 1000000
			pause $delay
			for node in /dev/lcd*; do
				lcd-client "$node" open write=x close >/dev/null &
				DEVICE=$node setting refresh 1 2>/dev/null &
			done
			pause 0.1
			within 5 suspend_for 30
			bus_fault none
			wait
		done
		pause 3
		MODEL=lcd7 expect_glass xx
		forget_violations
		unrig
	done
}

run_cases "$@"
