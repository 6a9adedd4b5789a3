# SPDX-License-Identifier: GPL-2.0-only
"""The interface of RPLCD."""

from __future__ import annotations

import re
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from types import SimpleNamespace
from typing import Any

from .controller import ROM, Controller, cells
from .display import choose

# The order of the positional arguments of RPLCD's two classes.
_I2C = ("i2c_expander address expander_params port cols rows dotsize charmap "
        "auto_linebreaks backlight_enabled").split()
_GPIO = ("numbering_mode pin_rs pin_rw pin_e pins_data pin_backlight "
         "backlight_mode backlight_enabled cols rows dotsize charmap "
         "auto_linebreaks compat_mode").split()

_CURSORS = {"hide": 0, "line": 2, "blink": 1}
_CHOICES = {"cursor_mode": list(_CURSORS),
            "text_align_mode": ["left", "right"],
            "write_shift_mode": ["cursor", "display"]}


def _setting(name: str) -> tuple[Any, Any, Any]:
    """Return the getter, the setter and the property of one of the modes."""
    def get(self: CharLCD) -> Any:
        return self._modes[name]

    def put(self: CharLCD, value: Any) -> None:
        if name in _CHOICES and value not in _CHOICES[name]:
            raise ValueError(f"{name} must be one of {_CHOICES[name]}")
        self._modes[name] = value if name in _CHOICES else bool(value)
        with self._chip.changing():
            self._apply(name)

    return get, put, property(get, put)


class CharLCD:
    """RPLCD's class, for I2C or GPIO. device= takes a label or a path."""

    def __init__(self, *args: Any, device: str | None = None,
                 **named: Any) -> None:
        is_i2c = args and isinstance(args[0], str)
        named.update(zip(_I2C if is_i2c else _GPIO, args))
        on_i2c = (True if "i2c_expander" in named
                  else False if named.keys() & _GPIO[:6] else None)
        display = choose(device, on_i2c, named.get("address"),
                         named.get("port", 1))
        self._chip = Controller(display)
        self.lcd = SimpleNamespace(cols=named.get("cols") or display.cols,
                                   rows=named.get("rows") or display.rows,
                                   dotsize=named.get("dotsize", 8))
        self.auto_linebreaks = named.get("auto_linebreaks", True)
        # Send these two as ROM codes, as RPLCD's default charmap does.
        # Scripts use them for the usual ROM's degree sign and full block.
        is_a02 = named.get("charmap", "A02") == "A02"
        self._rom_codes = "\xdf\xff" if is_a02 else ""
        self._cursor_pos, self._wrapped = (0, 0), False
        self._modes: dict[str, Any] = {
            "backlight_enabled": bool(named.get("backlight_enabled", True)),
            "display_enabled": True, "cursor_mode": "hide",
            "text_align_mode": "left", "write_shift_mode": "cursor"}

        cols, rows = self.lcd.cols, self.lcd.rows
        with self._chip.changing() as chip:
            if (2 * cols, rows, display.rows) == (display.cols, 2, 1):
                chip.fold()
            elif (cols, rows) != (display.cols, display.rows):
                warnings.warn(f"the script is for {cols}x{rows}, but "
                              f"{display.path} is {display.cols}x"
                              f"{display.rows}", stacklevel=2)
            chip.instruction(0x20 | 8 * (rows > 1)
                             | 4 * (self.lcd.dotsize == 10))
            chip.instruction(0x01)
            self._apply("backlight_enabled")

    _get_backlight_enabled, _set_backlight_enabled, backlight_enabled = (
        _setting("backlight_enabled"))
    _get_display_enabled, _set_display_enabled, display_enabled = (
        _setting("display_enabled"))
    _get_cursor_mode, _set_cursor_mode, cursor_mode = _setting("cursor_mode")
    _get_text_align_mode, _set_text_align_mode, text_align_mode = (
        _setting("text_align_mode"))
    _get_write_shift_mode, _set_write_shift_mode, write_shift_mode = (
        _setting("write_shift_mode"))

    def _apply(self, name: str) -> None:
        if name == "backlight_enabled":
            self._chip.backlight = self.backlight_enabled
        elif name in ("display_enabled", "cursor_mode"):
            self._chip.instruction(0x08 | 4 * self.display_enabled
                                   | _CURSORS[self.cursor_mode])
        else:
            self._chip.instruction(0x04 | 2 * (self.text_align_mode == "left")
                                   | (self.write_shift_mode == "display"))

    def _get_cursor_pos(self) -> Sequence[int]:
        return self._cursor_pos

    def _set_cursor_pos(self, value: Sequence[int]) -> None:
        if (not hasattr(value, "__getitem__") or len(value) != 2
                or self.auto_linebreaks
                and (value[0] not in range(self.lcd.rows)
                     or value[1] not in range(self.lcd.cols))):
            raise ValueError(f"cursor_pos {value!r} is not a (row, column) "
                             f"of a {self.lcd.cols}x{self.lcd.rows} display")
        with self._chip.changing():
            self._move(*value)

    cursor_pos = property(_get_cursor_pos, _set_cursor_pos)

    def _move(self, row: int, col: int) -> None:
        self._cursor_pos = row, col
        self._chip.go_to(row, row // 2 * self.lcd.cols + col)

    def _row_start(self) -> int:
        return 0 if self.text_align_mode == "left" else int(self.lcd.cols) - 1

    def _put(self, char: str) -> None:
        self._chip.data(char)
        row, col = self._cursor_pos
        col += 1 if self.text_align_mode == "left" else -1
        self._cursor_pos = row, col
        self._wrapped = self.auto_linebreaks and not 0 <= col < self.lcd.cols
        if self._wrapped:
            self._move((row + 1) % self.lcd.rows, self._row_start())

    def write_string(self, value: str) -> None:
        with self._chip.changing():
            for piece in re.findall(r"\r\n|\n\r|[\r\n]|[^\r\n]+", value):
                if piece[0] not in "\r\n":
                    for char in cells(piece):
                        self._put(chr(ROM + ord(char))
                                  if char in self._rom_codes else char)
                elif len(piece) == 1 or not self._wrapped:
                    row, col = self._cursor_pos
                    self._move((row + ("\n" in piece)) % self.lcd.rows,
                               self._row_start() if "\r" in piece else col)

    def write(self, value: int) -> None:
        with self._chip.changing():
            self._put(chr(ROM + (value & 0xFF)))

    def command(self, value: int) -> None:
        with self._chip.changing() as chip:
            chip.instruction(value)

    def clear(self) -> None:
        self._cursor_pos = 0, 0
        self.command(0x01)

    def home(self) -> None:
        self._cursor_pos = 0, 0
        self.command(0x02)

    def shift_display(self, amount: int) -> None:
        with self._chip.changing() as chip:
            chip.shift_left(-amount)

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        assert 0 <= location <= 7, "location must be 0 to 7"
        assert len(bitmap) == 8, "bitmap must have 8 rows"
        with self._chip.changing() as chip:
            chip.instruction(0x40 | location << 3)
            for row in bitmap:
                chip.data(chr(row))
            self._move(*self._cursor_pos)

    def cr(self) -> None:
        self.write_string("\r")

    def lf(self) -> None:
        self.write_string("\n")

    def crlf(self) -> None:
        self.write_string("\r\n")

    def close(self, clear: bool = False) -> None:
        """Release the display. As in RPLCD, the object stays usable."""
        self._chip.close()
        # Clear through a file of its own, so that the driver holds the clear
        # back for the text that may follow.
        if clear:
            self.clear()
            self._chip.close()


@contextmanager
def cursor(lcd: CharLCD, row: int, col: int) -> Iterator[None]:
    lcd.cursor_pos = row, col
    yield


@contextmanager
def cleared(lcd: CharLCD) -> Iterator[None]:
    lcd.clear()
    yield
