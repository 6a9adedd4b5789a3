#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# python3 -m lcdkit, over the real smbus and smbus2. The same script drives a second, bare
# display through the real bus, and both models must end in the same state.
#
# needs: examples python

. "$TOP/tools/testing/selftests/lcd/lib.sh"

SCRIPT=$TOP/tools/testing/selftests/lcd/programs/smbus-script.py

run()
{
	PYTHONPATH=$TOP/tools/python python3 -B -m lcdkit "$@"
}

# same_as_bare KIND MODULE METHOD PINS [DRIVER'S PROPERTIES] [MODEL'S]
same_as_bare()
{
	local bus

	AT=27 rig "$1" 20x4 "${5:-}" "${6:-}"
	bus=$(bus_number)
	SLOT=1 ON_BUS=0 AT=26 fit "$1" 20x4 "${6:-}"
	run "$SCRIPT" "$2" "$3" "$4" "$bus" 0x27 0x26
	expect_glass '21°C ①' '  cba'
	expect "$(state_of lcd0)" "$(state_of lcd1)"
}

state_of()
{
	grep -E '^(row|slot 1|cursor|backlight) ' "$SIM/$1/state"
}

USUAL=01245673

add_case smbus_bytes same_as_bare backpack100 smbus write_byte $USUAL
add_case smbus_blocks same_as_bare backpack100 smbus write_i2c_block_data $USUAL
add_case smbus2_bytes same_as_bare backpack100 smbus2 write_byte $USUAL
add_case smbus2_words same_as_bare backpack100 smbus2 write_word_data $USUAL
add_case smbus2_messages same_as_bare backpack100 smbus2 i2c_rdwr $USUAL
add_case mcp23008 same_as_bare mcp23008-100 smbus write_byte_data 10234567
add_case another_pinout same_as_bare backpack100 smbus write_byte 65401237 \
	'pin-map = <6 5 4 0 1 2 3 7>; backlight-active-low;' \
	'rs-pin = <6>; rw-pin = <5>; e-pin = <4>; d4-pin = <0>; backlight-pin = <7>;
	 backlight-active-low;'

# script LINE...: run these with one argument, the bus's number.
script()
{
	printf '%s\n' 'import smbus2, sys' 'bus = smbus2.SMBus(int(sys.argv[1]))' "$@" >"$TMPDIR/s.py"
	run "$TMPDIR/s.py" "$(bus_number)"
}

test_a_script_that_only_switches_the_backlight_needs_no_i2c_dev()
{
	rig backpack100 16x2
	send kept
	rm "/dev/i2c-$(bus_number)"
	script 'bus.write_byte(i2c_addr=0x27, value=0)'
	expect_state 'backlight 0'
	expect_glass kept
	expect_error 'No such file.*/dev/i2c-' script 'bus.read_byte(0x48)'
}

test_a_scripts_i2cdetect_finds_the_display()
{
	rig backpack100 16x2
	expect "$(script 'import subprocess as s' \
		's.run(f"i2cdetect -y {sys.argv[1]} | grep ^20", shell=True)' \
		's.run(["/usr/sbin/i2cdetect", "-y", sys.argv[1]])' | grep -c '^20:.* 27 ')" 2
}

test_runs_a_script_as_python_does()
{
	local status=0

	fit backpack100 16x2
	echo 'status = 7' >"$TMPDIR/beside.py"
	script 'import beside' 'assert __name__ == "__main__"' 'sys.exit(beside.status)' || status=$?
	expect $status 7
	expect_error "there is no script 'gone.py'" run gone.py
	expect_error 'Usage: python3 -m lcdkit SCRIPT' run
}

test_names_a_display_that_it_cannot_serve()
{
	rig st7032i-100 16x2
	expect_error "for /dev/lcd .*use 'from lcdkit import CharLCD'" script 'bus.write_byte(0x3e, 0)'
}

run_cases "$@"
