#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The OLED controllers, which take some of their set-up only while the display is off.
# Their models count a violation otherwise.

. "$TOP/tools/testing/selftests/lcd/lib.sh"

# On a US2066, the last two signs are right only after the selection of its ROM.
US2066_TEXT='\e[LG00a15150a00110e00;Kept ¿\0'
US2066_GLASS='Kept ¿⓪'

test_a_ws0010_after_a_warm_restart()
{
	local kind

	for kind in ws0010-gpio4 ws0010-gpio8 ws0010-backpack100; do
		rig $kind 16x2
		shows first first
		detach
		drive
		expect_every_cell 16x2

		# On four lines it is now half way through a byte.
		detach
		fault stray-pulse
		drive
		expect_every_cell 16x2
		unrig
	done
}

test_a_ws0010_switches_to_the_rom_that_the_tree_names()
{
	rig ws0010-gpio4 16x2 'character-rom = "cyrillic";'
	shows 'Жизнь' 'Жизнь'
}

test_the_refresh_mends_the_cells_of_a_ws0010()
{
	rig ws0010-gpio8 16x2
	shows a a
	shows ab ab
	# Noise on RS and E writes the lines' level at rest.
	echo '72=1 +1000 73=1 +1000 73=0 +1000 72=0' >"$SIM/gpio0/script"
	expect_glass ab█
	pause 9
	expect_glass ab
}

# The stray pulse repeats the lower half of the letter, and so begins each kind of instruction.
test_a_ws0010_that_is_out_of_step_waits_for_a_restart()
{
	local letter

	rig ws0010-gpio4 16x2
	for letter in @ {A..O}; do
		shows '\e[LIone\ntwo\e[Lc\e[Lb' one two
		no_violations
		fault stray-pulse 4
		send '\e[H%s' "$letter"
		expect_violation lcd0 'too early'
	done
	shows '\econe\ntwo' one two

	fault brown-out
	pause 20
	expect_glass ''
	forget_violations
	shows '\econe\ntwo' one two
}

test_a_ws0010_gets_over_a_bus_error_at_each_byte()
{
	local byte

	rig ws0010-backpack100 16x2
	for byte in {0..80}; do
		bus_fault nak "$byte" 1
		shows "\\e[LIbyte\\n$byte" byte "$byte"
		expect_setting errors $((byte + 1))
	done
	forget_violations
}

test_a_us2066_gets_its_rom_back_after_a_loss_of_power()
{
	local adapter

	for adapter in '' 'smbus-only; smbus-byte-data; smbus-reads;'; do
		rig us2066-100 20x4 '' '' "$adapter"
		shows "$US2066_TEXT" "$US2066_GLASS"
		fault brown-out
		pause 1.5
		expect_glass "$US2066_GLASS"

		# Neither a write nor a restart hides it, even if it comes at once.
		fault brown-out
		send !
		expect_glass "$US2066_GLASS!"
		fault brown-out
		shows "\\e[LI$US2066_TEXT" "$US2066_GLASS"
		expect_setting errors 0
		unrig
	done
}

test_a_us2066_that_cannot_be_read_is_never_blanked_for_that()
{
	local how

	for how in nak zeros; do
		rig us2066-100 16x2 '' "read-back = \"$how\";"
		shows "$US2066_TEXT" "$US2066_GLASS"
		zero_counts
		pause 20
		expect_count changes 0
		expect_setting errors 0
		expect_match "$(kernel_log)" 'cannot be read back'

		fault brown-out
		pause 10
		look glass
		expect_match "$reading" '^Kept .+¤'
		send "\\ec$US2066_TEXT"
		pause 0.2
		expect_glass "$US2066_GLASS"
		unrig
	done
}

test_a_us2066_is_not_blanked_wherever_its_cursor_is()
{
	local place

	rig us2066-400 20x4
	expect_every_cell 20x4
	zero_counts
	for place in '0 0' '1 0' '19 3'; do
		send '\e[LC\e[Lx%dy%d;' "${place% *}" "${place#* }"
		pause 10
		expect_state "cursor $place underline"
	done
	expect_count changes 0
}

run_cases "$@"
