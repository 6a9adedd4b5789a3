#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Drawing is prompt and erasing is lazy, however the script is written.

. "$TOP/tools/testing/selftests/lcd/lib.sh"

export TERM=xterm

test_the_same_screen_again_changes_no_cell()
{
	local bus script

	for bus in gpio4 backpack100; do
		rig $bus 16x2
		shows 'up 1\nb' 'up 1' b
		while read -r script; do
			zero_counts
			eval "$script"
			pause 0.3
			look changes
			expect "$reading" 0 "the cells changed by $script"
		done <<-'END'
			send '\f'; send 'up 1\nb'
			clear >$DEVICE; pause 0.04; send 'up 1\nb'
			TERM=vt100 clear >$DEVICE; pause 0.04; send 'up 1\nb'
			send '\f'; echo up 1 >$DEVICE; echo b >$DEVICE
			{ printf '\f'; echo up 1; pause 0.04; echo b; } >$DEVICE
			{ printf '\fup '; pause 0.04; echo 1; echo b; } >$DEVICE
			for _ in {1..9}; do send '\f'; pause 0.06; send 'up 1\nb'; done
		END
		unrig
	done
}

# An update that is already due, or a refresh, must not catch the gap either.
test_a_row_that_is_erased_and_written_again_does_not_change()
{
	local bus erase

	for bus in gpio4 backpack100; do
		rig $bus 16x2
		exec 3>$DEVICE
		for erase in '\e[Lk' '\e[K' '    ' '\n' '\e%@    \e%G' '\e[Ld' '\e[LL\e[LL'; do
			shows 'same\n1' same 1
			zero_counts
			printf '\e[2H2' >&3
			printf '\e[H%b' "$erase" >&3
			pause 0.0005
			printf '\f\e[LDsame\n2' >&3
			pause 0.3
			look changes
			expect "$reading" 1 "the cells changed around $erase"
		done
		exec 3>&-
		unrig
	done
}

test_nor_does_one_that_is_erased_as_an_update_ends()
{
	local us

	rig backpack100 16x2
	setting refresh_ms 0
	exec 3>$DEVICE
	for us in {3000..7500..300}; do
		shows 'same\naaaaaaaaaaaaaaaa' same aaaaaaaaaaaaaaaa
		zero_counts
		printf '\e[2Hbbbbbbbbbbbbbbbb' >&3
		pause 0.0001
		printf '\e[2Hb' >&3
		pause "0.00$us"
		printf '\e[H\e[K' >&3
		pause 0.0005
		printf same >&3
		pause 0.1
		expect_count changes 16
	done
}

test_a_template_that_is_filled_in_does_not_show()
{
	local round

	rig gpio4 16x2
	send ''
	exec 3>$DEVICE
	for round in 1 2 3; do
		((round > 2)) || zero_counts
		printf '\e[HTemp: --.-' >&3
		pause 0.0001
		printf '\e[Lx6;21.5' >&3
		pause 0.1
	done
	expect_glass 'Temp: 21.5'
	expect_count changes 0
}

test_a_write_that_blanks_nothing_does_not_wait_for_more()
{
	rig gpio4 16x2
	send ''
	shows '\e[LCkey' key
	exec 3>$DEVICE
	printf s >&3
	pause 0.0005
	expect_glass keys
}

test_a_character_in_two_writes_shows_no_rom_code()
{
	rig gpio4 16x2
	shows '21°C' '21°C'
	exec 3>$DEVICE
	zero_counts
	printf '\f21\xc2' >&3
	pause 0.04
	printf '\xb0C' >&3
	pause 0.2
	printf ' \xc2' >&3
	pause 0.005
	printf '\xb5' >&3
	pause 0.2
	expect_glass '21°C μ'
	expect_count changes 1
}

# On a GPIO expander, reinitialising takes longer than a cleared row is held.
test_reinitialising_a_healthy_display_changes_no_cell()
{
	local bus start

	for bus in gpio4 backpack100 native400 st7032i-100 plate-100 mcp23017-100; do
		rig $bus 16x2
		shows 'up 1\nb' 'up 1' b
		for start in '\e[LI' '\ec'; do
			zero_counts
			send "$start"'up 1\nb'
			send "$start"
			pause 0.05
			send 'up 1\nb'
			send '\f'
			send "$start"
			pause 0.05
			send 'up 1\nb'
			pause 0.3
			expect_count changes 0
			expect_count clears 0
		done
		unrig
	done
}

test_a_reset_and_a_redraw_leave_custom_characters_alone()
{
	local picture='\e[LG00a15150a00110e00;I \0 it'

	rig gpio4 16x2
	shows "$picture" 'I ⓪ it'
	zero_counts
	send '\ec'
	pause 0.04
	send "$picture"
	expect_count changes 0
}

test_a_row_is_all_old_or_all_new()
{
	rig gpio4 16x2
	shows 'a long old row\nand another' 'a long old row' 'and another'
	exec 3>$DEVICE
	printf '\fnew' >&3
	pause 0.05
	expect_glass new 'and another'
	pause 0.15
	expect_glass new
}

test_a_newline_ends_a_row_that_has_only_grown_shorter()
{
	rig gpio4 16x2
	shows 'item 10\nold' 'item 10' old
	exec 3>$DEVICE
	printf '\fitem 1\n' >&3
	pause 0.05
	expect_glass 'item 1' old
}

test_a_bare_clear_shows_late_and_reads_back_at_once()
{
	rig gpio4 16x2
	shows old old
	send '\f'
	expect_glass old
	expect_match "$(<$DEVICE)" '^[[:space:]]*$'
	pause 0.2
	expect_glass ''
}

test_a_stream_of_writes_puts_off_neither_text_nor_a_clear()
{
	local i

	rig gpio4 16x2
	shows 'old\nold' old old
	exec 3>$DEVICE
	for ((i = 0; i < 400; i++)); do
		printf '\fnew' >&3
		pause 0.0005
	done
	expect_glass new
}

test_text_that_is_cleared_straight_away_still_shows()
{
	rig gpio4 16x2
	shows old old
	exec 3>$DEVICE
	printf '\fnew' >&3
	printf '\f' >&3
	pause 0.05
	expect_glass new
}

test_what_makes_the_glass_exact()
{
	local steps

	rig gpio4 16x2
	for steps in $'open write=\f fsync' $'open=sync write=\f' $'open write=\f write=\e[2Hb close'; do
		shows 'old\nb and more' old 'b and more'
		# shellcheck disable=SC2086 # a word for each step
		lcd-client $DEVICE $steps >/dev/null
		expect_glass '' "$([[ $steps != *close ]] || echo b)"
	done

	# A file that only draws finishes its own rows.
	shows 'old text\nrow' 'old text' row
	send '\f'
	send old
	expect_glass old row
}

test_hold_ms()
{
	rig gpio4 16x2
	expect_setting hold_ms 100
	setting hold_ms 0
	shows old old
	shows '' ''
	setting hold_ms 2000
	shows old old
	shows '' old
	pause 1.9
	expect_glass old
	pause 0.2
	expect_glass ''
	expect_error 'Invalid argument' setting hold_ms 10001
	expect_match "$(kernel_log)" 'hold_ms must be 0 to 10000'
}

test_a_clear_shows_before_an_unbind_or_a_suspend()
{
	rig gpio4 16x2
	setting hold_ms 10000
	shows old old
	send '\f'
	suspend_for 1
	expect_glass ''
	shows old old
	send '\f'
	detach
	expect_glass ''
}

test_a_full_screen_is_blanked_with_one_instruction()
{
	rig backpack100 20x4 '' 'clear-us = <5000>; clear-keeps-counter;'
	send '\e[LWx\e[79b'
	zero_counts
	expect_client 'ok ok' open=sync $'write=\f'
	expect_glass ''
	expect_count instructions 1
	shows next next
}

# The refresh mends a brown-out without a clear, so the next one is the chip's first.
test_a_clear_after_an_unseen_brown_out_gets_its_time()
{
	rig backpack100 20x4 '' 'first-clear-us = <10000>;'
	send '\e[LWx\e[79b'
	fault controller-reset
	pause 10
	forget_violations
	expect_client 'ok ok ok' open=sync $'write=\f' write=next
	expect_glass next
}

run_cases "$@"
