#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The Python module.
#
# needs: examples

. "$TOP/tools/testing/selftests/lcd/lib.sh"

# script LINE...
script()
{
	printf '%s\n' 'from lcdkit import CharLCD, lcd' "$@" |
		PYTHONPATH=$TOP/tools/python python3 -BS -
}

test_rplcd_text()
{
	rig backpack100 20x4 'encoding = "raw";'
	script 'd = CharLCD("PCF8574", 0x27)' \
	       'd.write_string("twenty cells in here\r\nso…e\u0301 5°" + chr(223) + "\n!")' \
	       'd.create_char(1, [10, 21, 21, 10, 0, 17, 14, 0])' 'd.write_string("\1")' \
	       'd.cursor_pos = (2, 18)' 'd.write_string("wraps")' 'assert d.cursor_pos == (3, 3)' \
	       'd.write(0xf4)' 'd.cursor_mode = "line"' 'd.backlight_enabled = False'
	expect_glass 'twenty cells in here' 'so...⑦ 5°°' '          !①      wr' apsΩ
	expect_dots 11 2 0a15150a00110e00
	expect_state 'cursor 4 3 underline'
	expect_state 'backlight 0'
}

test_rplcd_shifts_and_alignment()
{
	rig gpio4 16x2
	script 'd = CharLCD(pin_rs=15, cols=16, rows=2, auto_linebreaks=False)' \
	       'd.write_string("this is longer than a row")' 'd.shift_display(-9)' \
	       'd.cursor_pos = (1, 12)' 'd.text_align_mode = "right"' 'd.write_string("abc")'
	expect_glass 'onger than a row' ' cba'
}

test_i2c_lcd_driver()
{
	rig backpack100 20x4
	script 'd = lcd()' 'd.lcd_display_string("gone", 4)' 'd.lcd_clear()' \
	       'd.lcd_display_string("21" + chr(223) + "C, and on to the third", 1, 1)' \
	       'd.lcd_load_custom_chars([[0] * 8, [31] * 8])' 'd.lcd_write(0xc2)' \
	       'd.lcd_write_char(1)' 'd.backlight(0)'
	expect_glass ' 21°C, and on to the' '  ①' ' third'
	expect_dots 2 1 1f1f1f1f1f1f1f1f
	expect_state 'backlight 0'
}

test_picks_the_display_and_names_what_is_wrong()
{
	expect_error 'lcdkit has no display' script 'lcd()'
	rig gpio4 16x2
	SLOT=1 rig backpack100 20x4
	script 'CharLCD("PCF8574", 0x27).write_string("named")' \
	       'CharLCD("PCF8574", 0x3f, cols=20, rows=4).write_string("first")' 2>"$TMPDIR/said"
	expect_glass first
	MODEL=lcd1 expect_glass named
	expect_match "$(<"$TMPDIR/said")" 'the script is for 20x4, but /dev/lcd is 16x2'
	expect_error 'not a \(row, column\) of a 16x2' script 'CharLCD().cursor_pos = (2, 0)'
}

run_cases "$@"
