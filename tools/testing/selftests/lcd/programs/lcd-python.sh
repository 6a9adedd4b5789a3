#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The Python package's classes.
#
# needs: examples

. "$TOP/tools/testing/selftests/lcd/lib.sh"

# script LINE...
script()
{
	printf '%s\n' 'import lcdkit, os, time' 'from lcdkit import *' "$@" |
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

# draws SIZE CODE ROW...: the code's statements stand on one line.
draws()
{
	rig gpio4 "$1"
	script "$2"
	expect_glass "${@:3}"
}

add_case shifts_and_alignment draws 16x2 'd = CharLCD(pin_rs=15, auto_linebreaks=False)
d.write_string("this is longer than a row"); d.shift_display(-9)
d.cursor_pos = (1, 12); d.text_align_mode = "right"; d.write_string("abc")' \
	'onger than a row' ' cba'
add_case controls_are_spaces draws 16x2 'CharLCD().write_string("a\tb\fc\33[2Jd\x85e")' \
	'a b c [2Jd e'
add_case controls_are_rom_codes draws 16x2 'lcd().lcd_display_string("a\fb\33[2Jc")' \
	'a④b¤[2Jc'
add_case close_is_not_final draws 16x2 'd = CharLCD(); d.write_string("gone"); d.close(True)
d.write_string("new"); d.close(); d.write_string(" and more")' 'new and more'
add_case positional_arguments_for_gpio draws 16x2 \
	'd = gpio.CharLCD(10, 15, 18, 16, [21, 22, 23, 24], None, "active_low", True, 16, 2, 8,
	"A00", False); d.write_string("\xdf" + "." * 20)' '⑦...............'
add_case rplcds_other_names draws 16x2 'd = i2c.CharLCD("PCF8574", 0x27); d.write_string("gone")
with cleared(d), cursor(d, 1, 2): d._set_text_align_mode("right"); d.write_string("abc")
d._set_backlight_enabled(False); assert not d.backlight_enabled' '' cba
add_case constants_and_pins draws 16x2 'd = lcd(); d.lcd_write(LCD_SETDDRAMADDR | 0x41)
d.lcd_write_four_bits(0x40 | Rs); d.lcd_device.write_cmd(0x10 | Rs | En)
d.lcd_device.write_cmd(LCD_BACKLIGHT)' '' ' A'

# split_row CODE
split_row()
{
	rig gpio4 16x1 'split-row;' 'strip-starts = <0x00 0x40>;'
	expect "$(script "$1" 2>&1)" ''
	expect_glass 'left and right'
}

add_case split_row_as_8x2 split_row 'CharLCD(cols=8, rows=2).write_string("left and right")'
add_case split_row_as_16x1 split_row 'CharLCD(cols=16, rows=1).write_string("left and right")'
add_case split_row_as_two_lines split_row \
	'd = lcd(); d.lcd_display_string(" right", 2); d.lcd_display_string("left and covered")'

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

# Each row is a constructor, and the slot of the display that it gets, or else its error.
picks()
{
	local call result

	while IFS='|' read -r call result; do
		if [[ $result == [0-9] ]]; then
			script "$call.command(0x0e)"
			MODEL=lcd$result expect_state 'cursor 0 0 underline'
			script "$call"
		else
			expect_error "OSError: $result" script "$call"
		fi
	done
}

test_picks_only_the_display_that_is_meant()
{
	picks <<<'lcd()|lcdkit has no display'
	rig backpack100 20x4
	picks <<-'END'
		CharLCD("PCF8574", 0x27)|0
		CharLCD()|0
		CharLCD("PCF8574", 0x3f)|no displays match address 0x3f.* /dev/lcd .20x4, at 0x27 on
		CharLCD(pin_rs=15)|no displays match GPIO
		lcdkit.ADDRESS = 0x3f; lcd()|no displays match address 0x3f
	END
	SLOT=1 rig gpio4 16x2
	picks <<<'CharLCD(pin_rs=15)|1'
	SLOT=2 rig gpio4 16x2 'label = "front";'
	picks <<-'END'
		CharLCD(pin_rs=15)|2 displays match GPIO.*/dev/lcd1 .16x2, not on I2C., /dev/lcd2 'front'
		CharLCD("PCF8574", 0x3f)|no displays match
		CharLCD(pin_rs=15, device="front")|2
		CharLCD("PCF8574", 0x27, device="/dev/lcd1")|1
		CharLCD(device="back")|no displays match 'back'
	END
}

test_names_what_is_wrong()
{
	rig gpio4 16x2
	expect_match "$(script 'CharLCD(cols=20, rows=4)' 2>&1)" 'for 20x4, but /dev/lcd is 16x2'
	expect_error 'not a \(row, column\) of a 16x2' script 'CharLCD().cursor_pos = (2, 0)'
	expect_error 'ValueError: cursor_mode must be one of' script 'CharLCD().cursor_mode = "on"'
}

test_outlives_a_detach()
{
	rig backpack100 16x2
	script 'd = CharLCD(); d.create_char(0, [31] * 8); d.write_string("\0 one"); time.sleep(2)' \
	       'try: d.write_string(" two")' 'except OSError as error: print(error)' \
	       'time.sleep(2); d.write_string(" three")' >"$TMPDIR/said" &
	pause 1
	detach
	pause 2
	drive
	wait $!
	expect_match "$(<"$TMPDIR/said")" '/dev/lcd .* has been detached'
	expect_glass '⓪ one two three'
	expect_dots 0 0 1f1f1f1f1f1f1f1f
}

# redraws CODE: the code draws the row anew, in which only the digit changes.
redraws()
{
	rig gpio4 16x2
	script 'd = CharLCD(); d.write_string("Temp: 0 degrees"); time.sleep(0.1)' \
	       "with open('$SIM/lcd0/changes', 'w') as changes: changes.write('0')" \
	       "for digit in '123456789': $1; time.sleep(0.05)"
	expect_glass 'Temp: 9 degrees'
	expect_count changes 9
}

add_case clear_shows_no_partial_row redraws \
	'd.clear(); d.write_string("Temp: "); d.write_string(digit); d.write_string(" degrees")'
add_case close_and_clear_does_not_flicker redraws \
	'd.close(clear=True); d.write_string(f"Temp: {digit} degrees")'

test_only_a_loop_without_a_sleep_is_slowed()
{
	rig gpio4 16x2
	script 'naps = []; sleep = time.sleep; time.sleep = lambda s: (naps.append(s), sleep(s))' \
	       'd = CharLCD()' 'for _ in range(160): d.write(65)' 'assert not naps' \
	       'for _ in range(5000): d.clear()' 'assert naps'
}

run_cases "$@"
