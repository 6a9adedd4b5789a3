#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Mainline's escape sequences, as far as they need a display. KUnit has the rest.

. "$TOP/tools/testing/selftests/lcd/lib.sh"

test_every_module_of_the_board()
{
	local name

	for name in cfah1602a nju6423b backpack amc2004ar; do
		use $name
		pause 0.3
		expect_glass ''
		expect_state 'backlight 1'
		expect_no_cursor
		shows '\e[LG00a15150a00110e00;Hello \0\nworld' 'Hello ⓪' world
		expect_dots 6 0 0a15150a00110e00
		unrig
	done
}

test_text_shows_without_a_sync()
{
	use cfah1602a
	exec 3>$DEVICE
	pause 0.3
	printf soon >&3
	pause 0.03
	expect_glass soon
}

test_blank_lines_after_a_pause_erase_the_screen()
{
	use cfah1602a
	exec 3>$DEVICE
	printf 'one\ntwo\n' >&3
	pause 0.3
	expect_glass one two
	printf '\n\n' >&3
	pause 0.1
	expect_glass
}

test_cursor_blink_and_display()
{
	use cfah1602a
	send 'ab\ncde\e[LC'
	expect_state 'cursor 3 1 underline'
	send '\e[LB\e[Hx'
	expect_state 'cursor 1 0 underline blink'
	send '\e[Lc'
	expect_state 'cursor 1 0 blink'
	send '\e[Lb\e[Ld'
	expect_glass ''
	send '\e[LD'
	expect_glass xb cde
	expect_no_cursor
	send '\f\e[LC0123456789abcdef'
	expect_state 'cursor 15 0 underline'
}

test_backlight_and_its_flash()
{
	local name

	for name in cfah1602a backpack; do
		use $name
		send 'text\e[L-'
		expect_state 'backlight 0'
		send '\e[L*'
		pause 3.9
		expect_state 'backlight 1'
		pause 0.4
		expect_state 'backlight 0'
		send '\e[L*\e[L+'
		pause 5
		expect_state 'backlight 1'
		expect_glass text
		unrig
	done
}

# lines_and_font DISPLAY LARGEST-FONT
lines_and_font()
{
	use "$1"
	shows 'one\ntwo\e[Ln\e[LF' one
	expect_state "font $2"
	send '\e[Lf\e[LN'
	expect_glass one two
	expect_state 'font 5x8'
}

add_case lines_and_font lines_and_font cfah1602a 5x10
add_case lines_and_font_of_the_nju6423b lines_and_font nju6423b 5x8

test_bad_sequences_are_dropped_and_named()
{
	use cfah1602a
	shows 'a\e[Lx1z;b\e[LG9ff;c\e[L?d' abcd
	expect_match "$(kernel_log)" 'lcd: dropped a sequence from .*: the letter after ESC\[L'
	shows 'a\e[Lx000000000000000000001after' aafter
	expect_match "$(kernel_log)" "no ';' in the 22 characters"
	shows 'a\e[Lx5y1lost\nb' a b
	expect_match "$(kernel_log)" "is a ';' missing"
	send '\fa\e[%05000dmb' 1
	expect_glass ab
	send '\f\e]0;%04094dafter' 0
	expect_glass after
	expect_match "$(kernel_log)" 'longer than 4096'
}

run_cases "$@"
