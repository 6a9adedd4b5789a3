#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Failing probes, removal, and system sleep, with kmemleak watching.
#
# board: --append kmemleak=on

# shellcheck source=tools/selftests/lib/lcd.sh
. "$TOP/tools/selftests/lib/lcd.sh"

# kmemleak reports what is five seconds old, and unchanged from one scan to the next.
expect_no_leak()
{
	pause 6
	echo scan >/sys/kernel/debug/kmemleak
	echo scan >/sys/kernel/debug/kmemleak
	expect_file /sys/kernel/debug/kmemleak ''
}

# A rig whose module is powered through a regulator, on the slot's line 12.
rig_with_supply()
{
	fit "$1" 20x2 "supply-wires = $(rig_lines 12 1);"
	overlay <<-END
		&{/} { supply {
			compatible = "regulator-fixed"; regulator-name = "vdd"; phandle = <0x7000>;
			gpio = $(rig_lines 12 1 0); enable-active-high;
		}; };
	END
	drive "vdd-supply = <$(od -An -tu4 --endian=big /proc/device-tree/supply/phandle)>;"
}

test_every_allocation_in_probe_can_fail()
{
	local bus device failures

	echo 0 >/sys/kernel/debug/failslab/verbose
	echo N >/sys/kernel/debug/failslab/ignore-gfp-wait
	for bus in gpio4 backpack400 native400; do
		rig_with_supply $bus
		device=$(readlink -f /sys/class/misc/lcd/device)
		failures=$(lcd-fail-probe "$(readlink -f "$device/driver")" "${device##*/}")
		((failures >= 10)) || fail "$bus: only $failures probes failed"
		shows 'still works' 'still works'
		unrig
	done
	expect_no_leak
}

test_removing_the_overlay_and_the_driver_while_open()
{
	local bus

	for bus in gpio4 backpack100 native400; do
		rig $bus 16x2
		exec 3>$DEVICE
		printf 'last\e[L*' >&3
		detach
		modprobe -r lcdkit-gpio lcdkit-pcf8574 lcdkit-amc2004
		expect_error 'No such device' eval 'echo more >&3'
		expect_glass last
		exec 3>&-
		modprobe -r lcdkit
		zero_counts
		pause 20
		expect_count instructions 0
		load_lcdkit
		unrig
	done
	expect_no_leak
}

suspend()
{
	echo +30 >/sys/class/rtc/rtc0/wakealarm
	echo mem >/sys/power/state
}

test_suspend_with_the_supply_cut()
{
	local bus before

	for bus in gpio4 backpack100 native400; do
		rig_with_supply $bus
		shows '\e[LG00a15150a00110e00;asleep \0\né\e[LB' 'asleep ⓪' ⑦
		look state
		before=$reading
		zero_counts
		suspend
		pause 0.3
		expect_count power-ups 1
		expect_glass 'asleep ⓪' ⑦
		expect_dots 7 0 0a15150a00110e00
		expect_dots 0 1 02040e111f100e00
		expect "${reading#*cursor}" "${before#*cursor}"
		expect_state 'backlight 1'
		unrig
	done
}

test_suspend_without_a_supply_or_a_display()
{
	use cfah1602a
	rig backpack100 16x2
	MODEL=lcd0 fault unplug
	shows 'no supply' 'no supply'
	suspend
	MODEL=lcd0 fault plug
	pause 0.3
	expect_glass 'no supply'
	expect_state 'backlight 1'
	forget_violations
}

run_cases "$@"
