# SPDX-License-Identifier: GPL-2.0-only
"""Run scripts for other LCD libraries on lcdkit's displays.

Either start the script, unchanged, with "python3 -m lcdkit SCRIPT", or change
its import line to one of these:

    from lcdkit import CharLCD
    import lcdkit as I2C_LCD_driver
    import lcdkit as lcddriver

This file has the names of those two single-file libraries.
"""

from __future__ import annotations

from collections.abc import Iterable
from types import SimpleNamespace

from . import rplcd
from .backpack import Pcf8574
from .controller import ROM, Controller, cells
from .display import choose
from .rplcd import CharLCD, cleared, cursor  # noqa: F401

i2c = gpio = rplcd

# A script may set these before it calls lcd().
ADDRESS: int | None = None
I2CBUS = 1

# The HD44780's instructions, each with its flags.
LCD_CLEARDISPLAY = 0x01
LCD_RETURNHOME = 0x02
LCD_ENTRYMODESET = 0x04
LCD_ENTRYLEFT, LCD_ENTRYSHIFTINCREMENT = 0x02, 0x01
LCD_ENTRYRIGHT = LCD_ENTRYSHIFTDECREMENT = 0
LCD_DISPLAYCONTROL = 0x08
LCD_DISPLAYON, LCD_CURSORON, LCD_BLINKON = 0x04, 0x02, 0x01
LCD_DISPLAYOFF = LCD_CURSOROFF = LCD_BLINKOFF = 0
LCD_CURSORSHIFT = 0x10
LCD_DISPLAYMOVE, LCD_MOVERIGHT = 0x08, 0x04
LCD_CURSORMOVE = LCD_MOVELEFT = 0
LCD_FUNCTIONSET = 0x20
LCD_8BITMODE, LCD_2LINE, LCD_5x10DOTS = 0x10, 0x08, 0x04
LCD_4BITMODE = LCD_1LINE = LCD_5x8DOTS = 0
LCD_SETCGRAMADDR = 0x40
LCD_SETDDRAMADDR = 0x80

# The pins of the usual backpack.
Rs, Rw, En = 0x01, 0x02, 0x04
LCD_BACKLIGHT, LCD_NOBACKLIGHT = 0x08, 0

_AS_ROM_CODES = {code: ROM + code for code in range(256)}


class lcd:
    """The class of I2C_LCD_driver.py and lcddriver.py.

    As in those, characters up to chr(255) are ROM codes, and every write
    switches the backlight on. device= takes a label or a path.
    """

    def __init__(self, address: int | None = None, port: int | None = None, *,
                 device: str | None = None) -> None:
        self._chip = Controller(choose(device, True, address or ADDRESS,
                                       I2CBUS if port is None else port))
        self._backpack = backpack = Pcf8574(self._chip)
        self.lcd_device = SimpleNamespace(
            write_cmd=lambda cmd: backpack.write([cmd]))
        self.lcd_clear()

    def lcd_strobe(self, data: int) -> None:
        data |= LCD_BACKLIGHT
        self._backpack.write([data | En, data & ~En])

    lcd_write_four_bits = lcd_strobe

    def lcd_write(self, cmd: int, mode: int = 0) -> None:
        with self._chip.changing() as chip:
            chip.backlight = True
            if mode & Rs:
                chip.data(chr(ROM + (cmd & 0xFF)))
            else:
                chip.instruction(cmd)

    def lcd_write_char(self, charvalue: int, mode: int = Rs) -> None:
        self.lcd_write(charvalue, mode)

    def lcd_display_string(self, string: str, line: int = 1,
                           pos: int = 0) -> None:
        with self._chip.changing() as chip:
            chip.backlight = True
            chip.go_to(line - 1, (line - 1) // 2 * chip.display.cols + pos)
            for cell in cells(string.translate(_AS_ROM_CODES)):
                chip.data(cell)

    lcd_display_string_pos = lcd_display_string

    def lcd_clear(self) -> None:
        self.lcd_write(LCD_CLEARDISPLAY)

    def lcd_load_custom_chars(self, fontdata: Iterable[Iterable[int]]) -> None:
        with self._chip.changing() as chip:
            chip.backlight = True
            chip.instruction(LCD_SETCGRAMADDR)
            for glyph in fontdata:
                for row in glyph:
                    chip.data(chr(row))

    def backlight(self, state: int | str) -> None:
        with self._chip.changing() as chip:
            chip.backlight = str(state).lower() not in ("0", "false", "off")

    lcd_backlight = backlight
