#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The models of the LCDs catch a driver that is too fast, or starts wrongly.

# shellcheck source=tools/testing/selftests/lcd/lib.sh
. "$TOP/tools/testing/selftests/lcd/lib.sh"

# send_byte RS VALUE [SET-UP [E-HIGH [WAIT]]], in ns, to a rig of eight lines.
send_byte()
{
	local script="72=$1" bit

	for bit in {0..7}; do
		script+=" $((64 + bit))=$(($2 >> bit & 1))"
	done
	echo "$script +${3:-1000} 73=1 +${4:-1000} 73=0 +${5:-3000000}" >"$SIM/gpio0/script"
}

# start CONTROLLER: a module that is set up as its datasheet says, with an A on it.
start()
{
	fit gpio8 20x2 "controller = \"$1\";"
	pause 0.02
	send_byte 0 0x38
	send_byte 0 0x0c
	send_byte 1 0x41
	expect_glass A
	no_violations
}

test_our_driver_with_the_typical_times_is_caught()
{
	local bus

	for bus in gpio4 gpio8 backpack400 native400; do
		rig $bus 20x2 'instruction-time-us = <40>;'
		send 'too fast for the bus'
		expect_violation lcd0 'too early, while busy'
		look glass
		[[ $reading != 'too fast for the bus'* ]] || fail "$bus shows the text all the same"
		unrig
	done
}

# The first clear has a time of its own, so these two wait for the refresh's Home.
test_a_short_wait_after_clear_is_caught()
{
	rig gpio4 16x2 'clear-time-us = <1530>;'
	send x
	pause 9
	expect_violation lcd0 'too early, while busy'
}

test_the_nju6423b_is_slower_than_the_hd44780()
{
	rig gpio8 20x2 'clear-time-us = <2175>;' 'controller = "nju6423b";'
	send x
	pause 9
	expect_violation lcd0 'too early, while busy'
}

test_pulse_timing_is_checked()
{
	start hd44780
	send_byte 1 0x42 1000 0
	expect_violation lcd0 'E high was 0 ns, and must be 230'
	send_byte 0 0x01 0
	expect_violation lcd0 'set-up of RS and RW was 0 ns'
	echo '73=1 +1000 64=0 73=0' >"$SIM/gpio0/script"
	expect_violation lcd0 'data set-up was 0 ns'
	expect_glass A
}

test_the_nju6423b_wants_a_longer_cycle()
{
	start nju6423b
	echo '73=1 +768 73=0 73=1 +768 73=0' >"$SIM/gpio0/script"
	expect_violation lcd0 'E cycle was 768 ns, and must be 1400'
}

test_an_instruction_straight_after_power_up_is_lost()
{
	fit gpio8 20x2
	send_byte 0 0x0c 1000 1000 20000000
	expect_violation lcd0 'instruction 0x0c came .* too early'
	send_byte 1 0x41
	expect_glass ''
}

test_zero_puts_the_nju6423b_into_its_test()
{
	start nju6423b
	send_byte 0 0
	expect_violation lcd0 'factory test'
	expect_glass ''
}

test_the_nju6423b_ignores_a_late_function_set()
{
	local controller

	for controller in hd44780: nju6423b:B; do
		start "${controller%:*}"
		send_byte 0 0xc0
		send_byte 1 0x42
		send_byte 0 0x30
		expect_glass A "${controller#*:}"
		unrig
	done
}

test_a_custom_character_counts_as_a_change_only_in_view()
{
	start hd44780
	send_byte 1 0x01
	zero_counts
	send_byte 0 0x40
	send_byte 1 0x00
	expect_count changes 0
	send_byte 0 0x48
	send_byte 1 0x00
	expect_count changes 1
}

# send_nibbles RS DIGITS, to a rig of four lines, 60 us apart.
send_nibbles()
{
	local script="72=$1" i bit

	for ((i = 0; i < ${#2}; i++)); do
		for bit in {0..3}; do
			script+=" $((64 + bit))=$((16#${2:i:1} >> bit & 1))"
		done
		script+=' +1000 73=1 +1000 73=0 +60000'
	done
	echo "$script" >"$SIM/gpio0/script"
}

start_ws0010()
{
	fit ws0010-gpio4 16x2
	pause 0.5
	send_nibbles 0 000002280c17
	send_nibbles 1 41
	expect_glass A
	no_violations
}

test_a_ws0010_is_slow_to_start_and_to_clear()
{
	fit ws0010-gpio8 16x2
	pause 0.49
	send_byte 0 0x38 1000 1000 10000000
	expect_violation lcd0 'instruction 0x38 came .* too early'
	send_byte 0 0x01 1000 1000 8700000
	no_violations
	send_byte 0 0x0c
	expect_violation lcd0 'instruction 0x0c came .* too early'
}

test_a_ws0010_is_dark_without_its_converter()
{
	fit ws0010-gpio8 16x2
	pause 0.5
	send_byte 0 0x0c
	send_byte 1 0x41
	expect_glass ''
	send_byte 0 0x17
	expect_glass A
	send_byte 0 0x1f
	expect_glass ''
}

test_only_zeros_bring_a_ws0010_back_into_step()
{
	local stray

	start_ws0010
	send_nibbles 0 83332280c80
	send_nibbles 1 42
	look glass
	[[ $reading != B* ]] || fail "the HD44780's sequence worked"
	for stray in '' 3 8; do
		send_nibbles 0 "${stray}00000208000002280c0680"
		send_nibbles 1 "4${stray:-1}202020"
		look glass
		expect "${reading:0:4}" "$(printf %b "\\x4${stray:-1}")   "
	done
}

test_initialising_a_lit_ws0010_swaps_its_rows_until_the_power_is_cycled()
{
	start_ws0010
	send_nibbles 0 08000002280c
	expect_glass A
	no_violations
	send_nibbles 0 00000228
	expect_violation lcd0 'initialised while lit'
	expect_glass '' A
	send_nibbles 0 08000002280c
	expect_glass '' A

	fault brown-out
	pause 0.5
	send_nibbles 0 000002280c17
	send_nibbles 1 42
	expect_glass B
}

test_a_ws0010_has_four_fonts_and_long_lines()
{
	start_ws0010
	send_nibbles 1 b1
	expect_glass Aｱ
	send_nibbles 0 2a
	expect_glass AЯ
	send_nibbles 0 2ba7
	expect_state 'module 16 2 european green'
	send_nibbles 1 4243
	send_nibbles 0 28bf
	expect_glass Aｱ ''
	send_nibbles 1 4445
	expect_glass Aｱ E
}

test_the_backpack_wants_rs_settled_before_e()
{
	MODEL=backpack
	pause 0.02
	i2ctransfer -y 0 w1@0x27 0x08
	expect_violation backpack 'RS or RW changed while E was high'
	i2ctransfer -y 0 w2@0x27 0x4d 0x49
	expect_violation backpack 'set-up of RS and RW was 0 ns'
}

test_the_native_controller_checks_its_protocol()
{
	MODEL=amc2004ar
	pause 0.05
	i2ctransfer -y 1 w2@0x3c 0x00 0x28
	expect_violation amc2004ar 'DL is 0'
	pause 0.01
	i2ctransfer -y 1 w2@0x3c 0x0c 0x0c
	expect_violation amc2004ar '0x0c is not a control byte'
	pause 0.01
	i2ctransfer -y 1 w5@0x3c 0x40 0x41 0x42 0x43 0x44
	expect_violation amc2004ar 'data 0x42 came .* too early'
	expect_glass AD
	expect_error 'No such device' i2ctransfer -y 1 r1@0x3c
}

test_the_native_controller_stops_at_400_khz()
{
	rig native1000 20x4
	expect_client 'ok EIO' open close
	expect_violation lcd0 'faster than 400 kHz'
}

test_a_fault_that_cannot_strike_is_refused()
{
	local faults wrong

	while IFS=: read -ra faults; do
		fit "${faults[0]}" 16x2
		for wrong in "${faults[@]:1}"; do
			expect_error 'Invalid argument' fault "$wrong"
		done
		unrig
	done <<-END
		gpio4:brown-out 1:stray-pulse 0:stray-pulse 1 2
		native100:stray-pulse:stray-pulse 1
		backpack100:brown-out 0:brown-out -1:brown-out 1s
	END
}

run_cases "$@"
