#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Failing probes, removal, and system sleep, with kmemleak watching.
#
# board: --append kmemleak=on

. "$TOP/tools/testing/selftests/lcd/lib.sh"

# kmemleak reports what is five seconds old, and unchanged from one scan to the next.
scan_for_leaks()
{
	pause 6
	echo scan >/sys/kernel/debug/kmemleak && echo scan >/sys/kernel/debug/kmemleak
}

expect_no_leak()
{
	scan_for_leaks || skip "all else passed, but kmemleak is off on this kernel"
	expect_file /sys/kernel/debug/kmemleak ''
}

# Linux 7.3 leaks an object of its own at boot, before any driver of ours is loaded.
suite_setup()
{
	dmesg --console-off
	! scan_for_leaks 2>/dev/null || echo clear >/sys/kernel/debug/kmemleak
	dmesg --console-on
	load_lcdkit
}

test_every_allocation_in_probe_can_fail()
{
	local bus device failures

	echo 0 >/sys/kernel/debug/failslab/verbose
	echo N >/sys/kernel/debug/failslab/ignore-gfp-wait
	for bus in gpio4 backpack400 native400 plate-400; do
		rig_with_supply $bus
		device=$(readlink -f /sys/class/misc/lcd/device)
		failures=$(lcd-fail-probe "$(readlink -f "$device/driver")" "${device##*/}")
		((failures >= 10)) || fail "$bus: only $failures probes failed"
		# A probe that fails while it takes the lines cannot put them back.
		forget_violations
		shows 'still works' 'still works'
		unrig
	done
	expect_no_leak
}

test_unbinding_cuts_the_supply_and_leaves_every_line_low()
{
	local levels

	rig_with_supply gpio8
	shows lit lit
	detach
	levels=$(<"$SIM/gpio0/levels")
	expect "${levels:64:10}${levels:75:2}" 000000000000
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
		suspend_for 30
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
	suspend_for 30
	MODEL=lcd0 fault plug
	pause 0.3
	expect_glass 'no supply'
	expect_state 'backlight 1'
	forget_violations
}

test_the_bus_is_quiet_and_the_display_dark_in_sleep()
{
	local adapter

	for adapter in 'slow-suspend;' 'removed-in-suspend;'; do
		rig backpack100 16x2 '' '' "$adapter"
		shows lit lit
		suspend_for 30
		expect_file "$SIM/bus0/bytes-in-suspend" 0
		[[ $adapter == slow* ]] || expect_state 'backlight 0'
		unrig
	done
}

test_removing_the_overlays_and_the_drivers_while_open()
{
	local fd names=(cfah1602a backpack amc2004ar)

	attach "${names[@]}"
	exec 3>/dev/lcd 4>/dev/lcd1 5>/dev/lcd2
	for fd in 3 4 5; do
		# The flash is cut short, and the last byte stays a ROM code.
		printf 'last\e[L-\e[L*\xc3' >&$fd
	done
	unrig
	rmmod lcdkit-gpio lcdkit-pcf8574 lcdkit-mcp23008 lcdkit-plate lcdkit-amc2004 lcdkit-i2c
	for fd in 3 4 5; do
		expect_error 'No such device' eval "echo more >&$fd"
	done
	exec 3>&- 4>&- 5>&-
	rmmod lcdkit

	for MODEL in "${names[@]}"; do
		zero_counts
		pause 20
		expect_count instructions 0
		expect_glass lastﾃ
	done
	MODEL=backpack expect_state 'backlight 0'

	load_lcdkit
	use backpack
	shows 'loaded again' 'loaded again'
	expect_no_leak
}

run_cases "$@"
