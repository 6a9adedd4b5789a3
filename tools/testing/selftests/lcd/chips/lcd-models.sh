#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The models catch a driver that breaks a rule of a datasheet: one failing case for each
# rule. lcd-mainline and lcd-backlights check the models against mainline's drivers.

. "$TOP/tools/testing/selftests/lcd/lib.sh"

# put MESSAGES: separated by commas. Each is bytes in hexadecimal, "read", or a time to wait.
put()
{
	local message messages bytes

	IFS=, read -ra messages <<<"$1"
	kind_field "$rig_bus" 3
	for message in "${messages[@]}"; do
		read -ra bytes <<<"$message"
		case $message in
		*.*) pause "${bytes[0]}" ;;
		*read) i2ctransfer -y "$(bus_number)" "r1@0x$kind_field" >/dev/null ;;
		*) i2ctransfer -y "$(bus_number)" "w${#bytes[@]}@0x$kind_field" "${bytes[@]/#/0x}" ;;
		esac
	done
}

# The first Clear has a time of its own, so a short wait for others shows at the refresh.
test_our_driver_is_caught_if_its_waits_are_too_short()
{
	local kind driver model

	while IFS='|' read -r kind driver model; do
		rig "$kind" 20x2 "$driver" "$model"
		send 'too fast for the chip'
		pause 9
		expect_violation lcd0 'too early, while busy'
		unrig
	done <<-END
		gpio4|instruction-time-us = <40>;
		backpack400|instruction-time-us = <40>;
		native400|instruction-time-us = <40>;
		gpio4|clear-time-us = <1530>;
		gpio8|clear-time-us = <2175>;|controller = "nju6423b";
		ws0010-gpio8|clear-time-us = <6200>; compatible = "hit,hd44780u";
	END
}

# Lines 64 to 71 are the data, 72 is RS and 73 is E. Waits are in ns.
test_the_rules_of_the_parallel_bus()
{
	local controller wait script violation

	while IFS='|' read -r controller wait script violation; do
		fit gpio8 20x2 "controller = \"$controller\";"
		pause "$wait"
		echo "72=0 +1000 $script" >"$SIM/gpio0/script"
		expect_violation lcd0 "$violation"
		unrig
	done <<-END
		hd44780|0.02|73=1 73=0|E high was 0 ns, and must be 230
		hd44780|0.02|72=1 73=1 +1000 73=0|set-up of RS and RW was 0 ns
		hd44780|0.02|73=1 +1000 64=1 64=0 73=0|data set-up was 0 ns
		hd44780|0.02|73=1 +1000 72=1 +1000 73=0|RS or RW changed while E was high
		hd44780|0.01|73=1 +1000 73=0|too early
		ws0010|0.49|73=1 +1000 73=0|too early
		nju6423b|0.02|73=1 +768 73=0 73=1 +768 73=0|E cycle was 768 ns, and must be 1400
		nju6423b|0.02|$(printf '%d=0 ' {64..71}) 73=1 +1000 73=0|factory test
	END
}

test_the_rules_of_the_chips_on_i2c()
{
	local kind size model messages violation

	while IFS='|' read -r kind size model messages violation; do
		fit "$kind" "$size" "$model"
		put "0.05, $messages"
		expect_violation lcd0 "$violation"
		unrig
	done <<-END
		backpack100|16x2||fb, 08 0c 18|the data changed as E fell
		mcp23008-100|16x2|rw-pin = <0>;|09 01, 00 00, 09 05|both drive data
		plate-100|16x2||16 00|no register 0x16
		native100|16x2||00 28|DL is 0
		native100|16x2||0c 0c|0x0c is not a control byte
		aip31068-100|16x2||read|a read hangs it
		st7032i-400|16x2||40 41 42|data 0x42 came .* too early
		st7032i-100|16x2||00 39 56 6c, 0.19, 00 0c|instruction 0x0c came .* too early
		st7032i-100|16x2|five-volt;|00 39 55|booster doubles 5 V
		st7032i-100|16x2||00 3c|N and DH .* forbidden
		st7036i-100|16x2||00 3b|reserved for test
		st7036i-100|16x3||00 39 14|bias 0x14 is not for 3 rows
		us2066-100|16x2||00 0c 2a 72, 40 00|selection 0x72 came while lit
		us2066-100|16x2||00 2a 72, 40 00, 00 28 0c|no clear followed
		us2066-100|16x2||00 2a 72 00|argument of 0x72 must be data
		us2066-100|16x2||00 2a 79 28|0x28 is not in the OLED set
	END
}

test_the_native_controller_stops_at_400_khz()
{
	rig native1000 20x4
	expect_client 'ok EIO' open close
	expect_violation lcd0 'faster than 400 kHz'
}

# Each row takes away one setting that the driver has made.
test_a_chip_on_i2c_is_dark_without_its_set_up()
{
	local kind properties messages

	while IFS='|' read -r kind properties messages; do
		rig "$kind" 16x2 "$properties" "$properties"
		shows A A
		detach
		put "$messages"
		expect_glass ''
		unrig
	done <<-END
		st7032i-100||00 39 52
		st7032i-100||00 39 64
		us2066-100||00 2a 05
		us2066-100|five-volt;|00 08 2a 71, 40 00, 00 28 0c
	END
}

test_the_nju6423b_ignores_a_late_function_set()
{
	rig gpio4 20x2 'compatible = "njr,nju6423b";' 'controller = "nju6423b";'
	shows 'A\nB' A B
	clock_nibbles 0 20
	expect_glass A B
}

test_a_custom_character_in_view_counts_as_a_change()
{
	rig gpio4 16x2
	shows '\e[LG00000000000000000;\0' ⓪
	zero_counts
	send '\e[LG01f00000000000000;'
	expect_count changes 1
}

test_the_ways_of_a_ws0010()
{
	rig ws0010-gpio4 16x2
	shows A A
	clock_nibbles 0 13
	expect_glass ''

	# It is out of step after the 8, and the HD44780's way back does not work.
	clock_nibbles 0 1783332280c80
	clock_nibbles 1 42
	look glass
	[[ $reading != B* ]] || fail "the HD44780's sequence worked"
	forget_violations

	shows '\ecA' A
	clock_nibbles 0 00000228
	expect_violation lcd0 'initialised while lit'
	expect_glass '' A
}

run_cases "$@"
