#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The models of the chips on I2C, driven by hand: what each needs, and what it refuses.

# shellcheck source=tools/testing/selftests/lcd/lib.sh
. "$TOP/tools/testing/selftests/lcd/lib.sh"

# power_up KIND SIZE [MODEL'S PROPERTIES] [ADAPTER'S]
power_up()
{
	local path

	fit "$@"
	path=(/sys/devices/platform/bus-0/i2c-*)
	BUS=${path[0]##*-}
	kind_field "$1" 3
	ADDRESS=0x$kind_field
	pause 0.05
}

# put MESSAGE...: each is bytes in hexadecimal, or rN to read and print N of them.
put()
{
	local message bytes args=()

	for message; do
		read -ra bytes <<<"$message"
		if [[ $message == r* ]]; then
			args+=("$message@$ADDRESS")
		else
			args+=("w${#bytes[@]}@$ADDRESS" "${bytes[@]/#/0x}")
		fi
	done
	i2ctransfer -y "$BUS" "${args[@]}"
}

# expect_read BYTES MESSAGE...
expect_read()
{
	local bytes

	bytes=$(put "${@:2}")
	bytes=${bytes//0x/}
	expect "${bytes//$'\n'/ }" "$1" "what was read"
}

# At power-up the LCD drives the upper half of a space, and the transistor holds P3 down.
test_the_backpack_reads_back_its_pins()
{
	local board

	for board in ':27 f0' 'backlight-fet;:2f f8' 'backlight-low;:2f f8' 'rw-grounded;:f7 f0' \
		'read-back = "ones";:ff ff' 'read-back = "zeros";:00 00' \
		'read-back = "noise";:3c 47'; do
		power_up backpack100 16x2 "${board%:*}"
		expect_read "${board#*:}" r1 'fb f8' r1
		expect_count ../bus0/reads 2
		unrig
	done
	power_up backpack100 16x2 'read-back = "nak";'
	expect_error 'No such device' put r1
}

test_an_smbus_adapter_reads_only_if_it_says_so()
{
	power_up backpack100 16x2 '' 'smbus-only; smbus-reads;'
	expect "$(i2cget -y "$BUS" 0x27)" 0x27
	expect_error 'not have SMBus read byte' i2cget -y "$BUS" 0x27 0xff
	unrig
	power_up backpack100 16x2 '' 'smbus-only; smbus-reads; smbus-byte-data;'
	expect "$(i2cget -y "$BUS" 0x27 0x7f)" 0x27
	unrig
	power_up backpack100 16x2 '' 'smbus-only; smbus-byte-data;'
	expect_error 'not have SMBus receive byte' i2cget -y "$BUS" 0x27
}

# Both Es start high, so the first byte writes a block. An instruction then goes to both.
test_a_backpack_can_have_a_second_e()
{
	power_up backpack100 40x4
	put 'f9 08 0e 08 49 4d 49 59 5b 59'
	expect_glass █O '' █_
}

# start_st703x BIAS POWER: with an A on it.
start_st703x()
{
	put "00 38 39 $1 75 $2 6c"
	pause 0.2
	put '00 38 0c' '40 41'
}

test_an_st7032_needs_its_follower_and_the_right_booster()
{
	power_up st7032i-100 16x2
	put '00 38 0c' '40 41' '00 39 56'
	expect_glass ''
	put '00 6c'
	pause 0.2
	expect_glass A
	put '00 52'
	expect_glass ''
	unrig

	power_up st7032i-100 16x2 'five-volt;'
	start_st703x 14 51
	expect_glass A
	expect_count contrast 21
	expect_count follower-ratio 4
	no_violations
	put '00 39 55'
	expect_violation lcd0 'booster doubles 5 V'
	expect_glass ''
}

test_an_st7032_is_deaf_while_its_follower_starts()
{
	power_up st7032i-100 16x2
	put '00 39 56 6c'
	pause 0.19
	put '00 0c'
	expect_violation lcd0 'instruction 0x0c came .* too early'
	pause 0.01
	put '00 6d 0c' '40 41'
	expect_glass A
	expect_error 'No such device' put r1
}

test_the_second_table_hides_the_cgram_and_the_shift()
{
	power_up st7032i-100 16x2
	start_st703x 14 56
	put '40 00' '00 40' '40 01 02 03 04 05 06 07 08' '00 40 39 1c 40' '40 1f' '00 7f'
	expect_glass A⓪
	expect_dots 1 0 0102030405060708
	expect_count contrast 47
	put '00 38 1c'
	expect_glass ' A⓪'
	put '00 3c'
	expect_violation lcd0 'N and DH .* forbidden'
}

test_an_st7036_can_have_three_rows()
{
	power_up st7036i-100 16x3
	start_st703x 15 56
	put '00 8f' '40 42 43' '00 a0' '40 44'
	expect_glass 'A              B' C D
	no_violations
	put '00 39 14'
	expect_violation lcd0 'bias 0x14 is not for 3 rows'
	expect_glass ''
	put '00 3b'
	expect_violation lcd0 'reserved for test'
}

# At 400 kHz a byte takes 22.5 us, and a pair with a control byte 45.
test_each_native_chip_has_its_own_pace()
{
	local kind pairs

	for kind in st7032i:0 st7036i:0 us2066:0 aip31068:1; do
		pairs=${kind#*:}
		power_up "${kind%:*}-400" 16x2
		put 'c0 41 c0 42'
		expect_violation lcd0 "^$pairs"
		pause 0.001
		put '40 41 42'
		expect_violation lcd0 'data 0x42 came .* too early'
		unrig
	done
}

test_a_read_hangs_the_aip31068()
{
	power_up aip31068-100 16x2
	put '00 28 0c' '40 41'
	expect_glass A
	no_violations
	expect_read ff r1
	expect_violation lcd0 'a read hangs it'
	pause 10
	expect_error 'No such device' put '40 42'
	fault brown-out
	pause 0.05
	put '00 38 0c' '40 43'
	expect_glass C
}

# start_us2066 REGULATOR ROWS: Newhaven's sequence, and an A.
start_us2066()
{
	put '00 2a 71' "40 $1" "00 28 08 2a 79 d5 70 78 $2 06 72" '40 00' \
		'00 2a 79 da 10 dc 00 81 7f d9 f1 db 40 78 28 01'
	pause 0.002
	put '00 80 0c' '40 41'
}

test_a_us2066_lights_late_but_listens()
{
	power_up us2066-100 20x4
	start_us2066 00 09
	put '00 b3' '40 42 43' '00 e0' '40 44'
	pause 0.08
	expect_glass ''
	pause 0.02
	expect_glass A '                   B' C D
	put '00 08 0c'
	expect_glass A '                   B' C D
	expect_read 61 r1
}

test_a_us2066_needs_its_regulator_at_5_volts()
{
	power_up us2066-100 16x2 'five-volt;'
	start_us2066 5c 08
	pause 0.19
	expect_glass ''
	pause 0.01
	expect_glass A
	put '00 08 2a 71' '40 00' '00 28 0c'
	expect_glass ''
}

test_a_us2066_wants_to_be_dark_for_its_selections()
{
	power_up us2066-100 16x2
	start_us2066 00 08
	no_violations
	put '00 2a 71' '40 00'
	expect_violation lcd0 'selection 0x71 came while lit'
	put '00 72' '40 00'
	expect_violation lcd0 'selection 0x72 came while lit'
	put '00 28 08 2a 72' '40 00' '00 28 0c'
	expect_violation lcd0 $'^1\n.*no clear followed'
}

test_a_us2066_has_three_sets_of_instructions()
{
	power_up us2066-100 16x2
	put '00 28 0c' '40 41 00'
	pause 0.1
	expect_glass ''
	put '00 2a 06 28'
	expect_glass A¤
	expect_state 'module 16 2 us2066-c green'
	put '00 08 2a 72' '40 00' '00 79 81 0c 78 28 01'
	pause 0.002
	put '00 0c' '40 41 00' '00 c0' '40 42' '00 a0' '40 43'
	expect_glass A⓪ B
	expect_state 'module 16 2 us2066-a green'
	expect_count contrast 12
	put '00 2a 09 28'
	expect_glass A⓪ C
	no_violations

	put '00 2a 72 00'
	expect_violation lcd0 'argument of 0x72 must be data'
	put '00 79 28'
	expect_violation lcd0 'instruction 0x28 is not in the OLED set'
}

test_a_brown_out_strikes_before_the_message_that_was_named()
{
	local kind

	for kind in $(rig_kinds | grep 100) plate-100; do
		power_up "$kind" 16x2
		zero_counts
		fault brown-out 2
		put ''
		expect_count power-ups 0
		put ''
		expect_count power-ups 1
		put ''
		expect_count power-ups 1
		unrig
	done
}

# Adafruit's pins: into 4-bit mode, two lines, display on, and an A. With the backlight on.
MCP_START='94 90 94 90 c4 c0 84 80 e4 e0 a2 a6 a2 8e 8a'

test_an_mcp23008_streams_only_with_seqop()
{
	power_up mcp23008-100 16x2
	expect_read 'ff 00 00 00 00 00 00 00 00 7a 00 ff' 00 r12
	put '05 20' "09 $MCP_START"
	expect_glass ''
	expect_state 'backlight 0'
	put '09 00' '00 00' "09 $MCP_START"
	expect_glass A
	expect_state 'backlight 1'
	expect_read '8a 8a' 0a r2

	fault brown-out
	expect_state 'backlight 0'
	put '09 11 22 f3 44'
	expect_read '22 f3 44' 0a r3
}

test_an_mcp23008_can_fight_the_lcd()
{
	power_up mcp23008-100 16x2 'rs-pin = <4>; rw-pin = <5>; e-pin = <7>; d4-pin = <0>;'
	put '00 0f' '09 20' '09 a0'
	expect_read a0 09 r1
	no_violations
	put '00 00'
	expect_violation lcd0 'both drive data'
}

test_an_mcp23017_has_two_maps_of_registers()
{
	power_up plate-100 16x2
	put '0a 20' '06 01 02 03'
	expect_read '03 02 03' 06 r3
	put '0a 80'
	expect_read '03 02 80' 03 r1 13 r1 15 r1
	put '05 00' '16 00'
	expect_violation lcd0 'no register 0x16'
}

test_the_plates_keys_need_pull_ups()
{
	power_up plate-100 16x2
	expect_read '00 1f' 12 r1 '0c 1f' 12 r1
	echo select left >"$SIM/lcd0/keys"
	expect_read 0e 12 r1
	echo >"$SIM/lcd0/keys"
	expect_read 1f 12 r1
}

test_mainline_drives_the_plates_expander()
{
	modprobe leds-gpio
	fit plate-400 16x2
	drive '' '&{/} { leds { compatible = "gpio-leds";
		green { label = "green"; gpios = <&mcp 7 1>; default-state = "on"; };
		blue { label = "blue"; gpios = <&mcp 8 1>; }; }; };'
	shows 'RGB\nplate' RGB plate
	expect_count leds '255 255 0'
	echo 1 >/sys/class/leds/blue/brightness
	pause 0.01
	expect_count leds '255 255 255'
}

test_a_pca9633_sleeps_until_it_is_woken()
{
	power_up aip31068-100 16x2 'rgb-address = <0x62>;'
	ADDRESS=0x62
	put 'a2 01 02 03 04 05' '08 aa'
	expect_state 'backlight 0'
	put '00 00'
	expect_count leds '3 2 5'
	fault brown-out
	expect_count leds '0 0 0'
	expect_error 'Remote I/O' put '0d 00'
}

test_mainline_drives_the_pca9633()
{
	modprobe leds-pca963x
	fit aip31068-100 16x2 'rgb-address = <0x62>;'
	overlay <<<'&{/bus-0} { leds@62 { compatible = "nxp,pca9633"; reg = <0x62>;
		#address-cells = <1>; #size-cells = <0>;
		led@0 { reg = <0>; label = "blue"; }; led@2 { reg = <2>; label = "red"; }; }; };'
	echo 255 >/sys/class/leds/pca963x:red/brightness
	echo 40 >/sys/class/leds/pca963x:blue/brightness
	pause 0.01
	expect_count leds '255 0 40'
	expect_state 'backlight 1'
}

run_cases "$@"
