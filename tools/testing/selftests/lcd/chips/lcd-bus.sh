#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# What goes over the bus: how little, and in a form that the adapter can send.

. "$TOP/tools/testing/selftests/lcd/lib.sh"

ROWS=('The quick brown fox.' 'jumps over a lazy do' 'g, 0123456789 times,' 'and then it is tired')
BUSES='gpio4 gpio8 backpack100 backpack400 native100 native400'

fill()
{
	send '\f%s\n%s\n%s\n%s' "${ROWS[@]}"
	expect_glass "${ROWS[@]}"
}

# bash sends each line of a printf in a write of its own.
test_one_changed_cell_is_two_instructions()
{
	local bus

	for bus in $BUSES; do
		rig "$bus" 20x4
		fill
		zero_counts
		fill
		expect_count instructions 0
		send '\f%s\n%s\n%s\n%s' "${ROWS[@]/lazy/hazy}"
		expect_glass "${ROWS[@]/lazy/hazy}"
		expect_count instructions 2
		expect_count changes 1
		expect_count clears 0
		unrig
	done
}

test_a_bare_clear_is_one_instruction()
{
	local bus

	for bus in backpack100 plate-100; do
		rig $bus 20x4
		fill
		zero_counts
		send '\f'
		pause 0.2
		expect_glass ''
		expect_count instructions 1
		unrig
	done
}

test_close_waits_for_its_own_update_and_not_an_earlier_one()
{
	rig backpack20 20x4
	send x
	exec 3>$DEVICE
	printf '\f%080d' 0 >&3
	pause 0.02
	fill
}

test_a_group_of_commands_is_one_update()
{
	rig gpio4 20x4
	shows 'up 1\nload' 'up 1' load
	zero_counts
	{ printf '\f'; env echo 'up 2'; env printf load; } >$DEVICE
	expect_count changes 1
}

test_a_fast_writer_is_not_held_up()
{
	local i

	rig backpack100 20x4
	fill
	zero_counts
	exec 3>$DEVICE
	for ((i = 1000; i < 1300; i++)); do
		printf '\f%s' "$i$i$i$i$i" >&3
		pause 0.001
	done
	pause 0.1
	expect_glass 12991299129912991299
	# Had each write waited for the bus, each would have sent five cells.
	look instructions
	((reading < 300 * 5 / 2)) || fail "$reading instructions"
}

# suits KINDS [ADAPTER'S PROPERTIES]...: each kind fills its screen through each adapter,
# without an error, and with no message that keeps the bus for 10 ms.
suits()
{
	local kind adapter adapters=("${@:2}")

	for kind in $1; do
		for adapter in "${adapters[@]:-}"; do
			rig "$kind" 20x4 '' '' "$adapter"
			fill
			expect_setting errors 0
			(($(<"$SIM/bus0/longest-ns") < 10000000)) || fail "$kind, $adapter: too long"
			unrig
		done
	done
}

NO_RATE='/delete-property/ clock-frequency; real-frequency ='
SECRET='secret-longest-message ='

add_case usual_and_slow_rates suits "$(echo {backpack,native,plate-}{20,100,400})"
add_case rates_between_the_usual_ones suits \
	"$(echo backpack{290,291,440,1000} native{166,167,333,334})"
add_case a_bus_that_does_not_give_its_rate suits 'backpack100 native100' "$NO_RATE <"{1,4}'00000>;'
add_case adapters_with_quirks suits 'backpack400 native100 plate-100' 'longest-message = <2>;' \
	'longest-message = <7>; no-repeated-start;' 'smbus-only; smbus-'{i2c-block,byte-data}';'
# A CP2112 refuses more than 61 bytes, declares no limit, and has no rate in any tree.
add_case adapters_that_keep_their_limit_secret suits 'backpack100 native100 plate-100' \
	"$SECRET <61>; $NO_RATE <100000>;" "$SECRET <"{61,8,2}'>;'

test_an_adapter_that_sends_single_bytes()
{
	rig backpack100 20x4 '' '' 'smbus-only;'
	fill
	unrig
	rig native100 20x4 '' '' 'smbus-only;'
	expect_match "$(kernel_log)" 'the adapter cannot write messages of 2 bytes'
}

# A CP2112 and virtio give up a transfer if the task that asks for it has a signal pending.
test_a_signal_does_not_fail_an_update()
{
	local device

	rig backpack100 20x4 '' '' 'interruptible;'
	expect_client 'ok ok ok ok ok ok' pester open write=synced fsync 'write=, closed' close
	expect_glass 'synced, closed'
	expect_setting errors 0

	device=$(readlink -f /sys/class/misc/lcd/device)
	expect_client 'ok ok ok ok' pester open=nonblock $'write=\nand then unbound' \
		      "put=$(readlink -f "$device/driver")/unbind:${device##*/}"
	expect_glass 'synced, closed' 'and then unbound'
}

test_gpio_writes_that_are_posted()
{
	local bus

	echo 20000 >"$SIM/gpio0/wake-ns"
	trap 'echo 0 >"$SIM/gpio0/wake-ns"' EXIT
	for bus in gpio4 gpio8; do
		rig $bus 20x4
		fill
		unrig
	done
}

test_a_pcf8574_beyond_its_rating_is_named_in_the_log()
{
	rig backpack100 20x4
	expect "$(kernel_log)" ''
	unrig
	rig backpack400 20x4
	expect_match "$(kernel_log)" 'runs at 400 kHz, and a PCF8574 is rated for 100'
}

run_cases "$@"
