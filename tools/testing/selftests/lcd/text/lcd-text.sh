#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Text, the control characters and mainline's escape sequences.

# shellcheck source=tools/testing/selftests/lcd/lib.sh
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

test_rows_are_cut_and_nothing_scrolls()
{
	use cfah1602a
	shows '0123456789abcdefCUT\nsecond' 0123456789abcdef second
	shows 'one\ntwo\nthree' three two
	shows 'a longer row\nb\nshort\n' short b
}

test_control_characters()
{
	use cfah1602a
	shows 'abc\b\bX' aX
	shows 'a\tb' 'a b'
	shows 'abcdef\rXY' XYcdef
	shows 'gone\ngone\fnew' new
	shows 'abc\r\b' ' bc'
}

test_home_clear_go_to_and_kill()
{
	use backpack
	shows 'abc\ndef\e[HX' Xbc def
	shows 'abc\ndef\e[2JX' X
	shows '\e[Lx3y2;A\e[Ly1;B\e[Lx0;C\e[Ly3x19;D' '' 'C   B' '   A' '                   D'
	shows 'abcdef\e[Lx2;\e[LkX' abX
	shows 'abc\e[Ll\e[LlX\e[Lr\e[LrY' 'aXc Y'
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

test_display_shift()
{
	use backpack
	shows 'first\nsecond\nthird\e[LL' 'irst               t' econd \
	      'hird               f' '                   s'
	send '\e[LR\e[LR'
	expect_glass ' first' ' second' ' third'
	shows again again
}

test_lines_and_font()
{
	use cfah1602a
	shows 'one\ntwo\e[Ln\e[LF' one
	expect_state 'font 5x10'
	send '\e[Lf\e[LN'
	expect_glass one two
	expect_state 'font 5x8'
}

test_lines_and_font_of_the_nju6423b()
{
	use nju6423b
	shows 'one\ntwo\e[Ln\e[LF' one
	expect_state 'font 5x8'
	send '\e[LN'
	expect_glass one two
}

# ESC[LI, then for each frame ESC[H and every row at full width with a newline.
test_lcdproc()
{
	local frame

	use backpack
	exec 3>$DEVICE
	printf '\e[LI' >&3
	for frame in 1 2 3; do
		printf '\e[H%-19s|\n%-19s|\n%-19s|\n%-19s|\n' "frame $frame" b c d >&3
		pause 0.2
		expect_glass "frame $frame            |" 'b                  |' \
			     'c                  |' 'd                  |'
	done
}

test_clients_that_send_rom_codes()
{
	use cfah1602a
	shows '\0\1\2\3\4\5\6\7\n21\xdfC K\xe1se' ⓪①②③④⑤⑥⑦ '21°C Käse'
	shows '21\xdf' 21°
}

test_bad_sequences_are_dropped_and_named()
{
	use cfah1602a
	shows 'a\e[Lx1z;b\e[LG9ff;c\e[L?d' abcd
	expect_match "$(kernel_log)" 'lcd: dropped a sequence from .*: the letter after ESC\[L'
	shows 'a\e[Lx000000000000000000001after' aafter
	expect_match "$(kernel_log)" "no ';' in the 22 characters"
	shows 'a\e[Lx5y1lost\nb' a b
	expect_match "$(kernel_log)" "is a ';' missing"
	send '\f\e]0;%04094dafter' 0
	expect_glass after
	expect_match "$(kernel_log)" 'longer than 4096'
}

run_cases "$@"
