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

	for kind in backpack100 mcp23008-100 native100 us2066-100 plate-100 mcp23017-100; do
		rig $kind 16x2
		expect_away_within 5 0
		unrig
	done
}

# One call to gpiolib is a transfer for each line, if the expander's driver sets them singly.
test_an_expander_gets_stuck_at_each_point_of_an_update()
{
	local bytes seconds=5

	rig mcp23017-100 16x2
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

test_a_display_with_only_e_on_an_expander_is_away_too()
{
	rig mcp23017-100 16x2 "data-gpios = $(rig_lines 0 4 0); rs-gpios = $(rig_lines 8 1 0);"
	send before
	bus_fault stuck 0 1000000
	within 5 expect_client 'ok ok EIO' open $'write=\fwhile it\nwas stuck' close
}

test_a_slow_bus_is_not_taken_for_a_stuck_one()
{
	rig mcp23017-0 16x2 '' '' 'clock-frequency = <400>;'
	shows slow slow
	zero_counts
	shows slot slot
	expect_count instructions 2
	expect_setting errors 0
}

# Another device takes the bus for 1.5 s at a time, which is longer than a time-out.
test_nor_is_a_bus_that_another_device_keeps_busy()
{
	local kind

	for kind in plate-50 mcp23017-50; do
		rig $kind 16x2
		SLOT=1 ON_BUS=0 fit backpack50 16x2
		shows before before
		for _ in {1..5}; do
			pause 0.01
			i2ctransfer -y "$(bus_number)" w8192@0x27 0xfb=
		done &
		shows 'only slower\nthan before' 'only slower' 'than before'
		wait $!
		expect_setting errors 0
		unrig
	done
}

# The expander's driver hides the error, and "timeout" is over in a tenth of a second.
test_text_is_right_after_one_time_out()
{
	local kind bytes

	rig mcp23017-100 16x2
	for kind in stuck timeout; do
		for bytes in {20..44..4}; do
			bus_fault $kind "$bytes" 1
			shows "text $bytes" "text $bytes"
			printf '\f' >"$DEVICE"
			pause 0.2
		done
	done
}

test_an_expander_that_stops_answering_during_an_update_is_away()
{
	rig mcp23017-100 16x2
	shows before before
	bus_fault nak 40 1000000
	expect_client 'ok ok EIO' open 'write= and after' close
}

# The last update takes three seconds of the bus.
test_slow_transfers_do_not_count_as_time_outs_at_suspend()
{
	rig backpack1 20x4 'refresh-ms = <0>;' '' 'removed-in-suspend;'
	shows before before
	printf '\f%020d\n' 1 | dd of=$DEVICE oflag=nonblock status=none
	printf '\e[2H%020d\n%020d\n%020d' 2 3 4 | dd of=$DEVICE oflag=nonblock status=none
	suspend_for 30
	expect_glass 0000000000000000000{1..4}
	expect_state 'backlight 0'
}

# mux ADDRESS CHANNELS: a node. A backpack's model stands in for it, as that takes any byte.
mux()
{
	echo "mux@$1 { compatible = \"nxp,pca9548\"; reg = <0x$1>; $CELLS $2 };"
}

test_displays_behind_two_multiplexers_share_one_time_out()
{
	local slot inner outer='' CELLS='#address-cells = <1>; #size-cells = <0>;'

	modprobe i2c-mux-pca954x
	AT=70 fit backpack100 16x2
	AT=71 SLOT=9 ON_BUS=0 fit backpack100 16x2
	for slot in {1..4}; do
		AT=2$slot SLOT=$slot ON_BUS=0 fit backpack100 16x2
		inner="i2c@0 { reg = <0>; $CELLS lcd@2$slot { reg = <0x2$slot>;
		       compatible = \"hd44780-pcf8574\"; $(rig_size) }; };"
		outer+="i2c@$slot { reg = <$slot>; $CELLS $(mux 71 "$inner") };"
	done
	overlay <<<"&{/bus-0} { $(mux 70 "$outer") };"
	DEVICE=/dev/lcd3 MODEL=lcd4 shows behind behind
	bus_fault stuck 0 1000000
	# On resume, each of the five multiplexers takes a time-out of its own.
	within 7 suspend_for 30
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

test_an_unplugged_expander_is_away()
{
	rig mcp23017-100 16x2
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

	for kind in backpack100 mcp23017-100; do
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
