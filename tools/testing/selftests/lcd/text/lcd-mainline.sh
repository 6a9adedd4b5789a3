#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Mainline's hd44780 on our models, and beside our driver.

. "$TOP/tools/testing/selftests/lcd/lib.sh"

# The first driver to be loaded gets hit,hd44780.
suite_setup()
{
	modprobe -a hd44780 gpio-pcf857x
	load_lcdkit
}

# Mainline's is then /dev/lcd on lcd0, and ours /dev/lcd1 on lcd1.
rig_both()
{
	fit gpio4 "$1"
	drive_with_mainline
	SLOT=1 rig gpio4 "$1"
	expect "$(basename "$(readlink /sys/devices/platform/display-0/driver)")" hd44780
}

test_mainline_works_on_the_models()
{
	local bus

	for bus in gpio4 gpio8 slow4 backpack100 backpack400; do
		fit $bus 20x4
		drive_with_mainline
		shows '\e[L+\e[LG10a15150a00110e00;one \1\ntwo\nthree\nfour' 'one ①' two three four
		expect_dots 4 0 0a15150a00110e00
		expect_state 'backlight 1'
		unrig
	done
}

test_ours_starts_at_lcd1_beside_mainlines()
{
	rig_both 16x2
	shows theirs theirs
	DEVICE=/dev/lcd1 MODEL=lcd1 shows ours ours
}

test_random_streams_on_16x2()
{
	rig_both 16x2
	lcd-differential 16 2 60
}

test_random_streams_on_20x4()
{
	rig_both 20x4
	lcd-differential 20 4 60
}

test_reinitialising_cures_a_garbled_display()
{
	local bus start damage

	for bus in gpio4 gpio8 backpack100 native400 st7032i-100; do
		rig $bus 16x2 'refresh-ms = <0>;'
		for start in '\e[LI' '\ec'; do
			for damage in stray-pulse brown-out; do
				[[ $damage == brown-out ]] || kind_is_parallel $bus || continue
				shows 'right\nagain' right again
				fault $damage
				pause 0.1
				send '\e[Hnoise'
				send "$start"'right\nagain'
				# Its voltage follower has to settle.
				[[ $bus != st7032i* ]] || pause 0.3
				expect_glass right again
			done
		done
		forget_violations
		unrig
	done
}

# The file stays open, so nothing tells the driver that no more is to come.
test_rom_codes_show_as_under_mainline()
{
	local text

	rig_both 16x2
	exec 3>/dev/lcd 4>/dev/lcd1
	for text in '\xff' 'Oven 180\xdf' '10 k\xf4' '\xe4\xb1' '18\xdf\xa524\xdfC' \
		    '\xdf\xb0\xdf\xe4' '\xca\xde\xbd' '\xb6\xd7\xb0'; do
		printf '%b' "$text" >&3
		printf '%b' "$text" >&4
		pause 0.2
		expect_file "$SIM/lcd1/glass" "$(<"$SIM/lcd0/glass")"
		printf '\f' >&3
		printf '\f' >&4
	done
}

# differs FORMAT MAINLINE'S-FIRST-ROW OURS
differs()
{
	shows "$1" "$2"
	DEVICE=/dev/lcd1 MODEL=lcd1 shows "\\e%%@$1" "$3"
}

test_the_differences_that_the_manual_lists()
{
	rig_both 16x2
	differs '0123456789abcdef\b' '0123456789abcd f' 0123456789abcde
	differs '0123456789abcdef\e[LlX' 0123456789abcdXf 0123456789abcdeX
	differs '0123456789ab\e[LIabcdefgh' abcd abcdefgh
	differs 'a\e[1mb\e[L?c' a abc
	send '\n\f\e[Ly2;text'
	expect_glass ''
	DEVICE=/dev/lcd1 MODEL=lcd1 shows '\e[Ly2;text' '' text

	send '\e[LG00000000000000000;\e[LG0 01 02;'
	expect_state 'slot 0 0012000000000000'
	DEVICE=/dev/lcd1 send '\e[LG0 01 02;'
	MODEL=lcd1 expect_state 'slot 0 0102000000000000'
}

run_cases "$@"
