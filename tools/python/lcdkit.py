# SPDX-License-Identifier: GPL-2.0-only
"""Run scripts for RPLCD, I2C_LCD_driver.py and lcddriver.py on /dev/lcd.

Change only the script's import line, to one of these:

    from lcdkit import CharLCD
    import lcdkit as I2C_LCD_driver
    import lcdkit as lcddriver
"""

from __future__ import annotations

import re
import time
import unicodedata
import warnings
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from types import SimpleNamespace

_ROM = 0xF000  # The driver shows U+F000 to U+F0FF as ROM codes.
_AS_ROM_CODES = {code: _ROM + code for code in range(256)}
_CURSORS = {"hide": 0, "line": 2, "blink": 1}


def _find(address: int | None, port: int) -> Path:
    """Return the sysfs directory of the display at address, or the first."""
    def rank(path: Path) -> tuple[bool, bool, int]:
        bus, _, at = (path / "device").resolve().name.partition("-")
        elsewhere = address is None or at != f"{address:04x}"
        return (elsewhere, elsewhere or bus != str(port),
                int(path.name[3:] or 0))

    found = [p.parent for p in Path("/sys/class/misc").glob("lcd*/columns")]
    if not found:
        raise OSError("lcdkit has no display; 'lcdkit doctor' tells why")
    return min(found, key=rank)


def _cells(text: str) -> Iterator[str]:
    """Split text into the pieces that the driver shows in one cell each."""
    for char in unicodedata.normalize("NFC", text):
        if re.match("[…‥‼⁇-⁉℃℉№™Ĳĳﬁﬂが-ぽガ-ポヴ]", char):
            yield from unicodedata.normalize("NFKD", char)
        elif unicodedata.category(char) not in ("Mn", "Me", "Cf"):
            yield char


class _Controller:
    """Translate the HD44780's instructions into writes to /dev/lcd.

    This keeps a copy of the display RAM, because scripts shift text into
    view from beyond the end of a row, and the driver discards such text.
    """

    def __init__(self, address: int | None, port: int) -> None:
        sysfs = _find(address, port)
        self.cols = int((sysfs / "columns").read_text())
        self.rows = int((sysfs / "rows").read_text())
        self.path = f"/dev/{sysfs.name}"
        self.file = open(self.path, "wb", buffering=0)
        self.line_length = max(40, self.cols * ((self.rows + 1) // 2))
        self.ram: dict[int, str] = {}  # Two lines, one after the other.
        self.glyphs = bytearray(64)
        self.glyph_address: int | None = None
        self.address = self.shift = 0
        self.step, self.write_shifts = 1, False
        self.control = 0x04
        self.output = "\033%G\033[Lw\033[Lf\f"

    def go_to(self, line: int, column: int) -> None:
        self.address = line % 2 * self.line_length + column
        self.glyph_address = None

    def position(self, address: int) -> str:
        """Return the sequence that goes to address, or "" if it is hidden."""
        line, column = divmod(address, self.line_length)
        half, x = divmod((column - self.shift) % self.line_length, self.cols)
        y = line + 2 * half
        return f"\033[{y + 1};{x + 1}H" if y < self.rows else ""

    def draw(self, address: int) -> None:
        if position := self.position(address):
            self.output += position + self.ram.get(address, " ")

    def shift_left(self, amount: int) -> None:
        self.shift += amount
        for address in range(2 * self.line_length if amount else 0):
            self.draw(address)

    def data(self, char: str) -> None:
        if self.glyph_address is not None:
            self.glyphs[self.glyph_address] = ord(char) & 0x1F
            slot = self.glyph_address // 8
            self.output += f"\033[LG{slot}{self.glyphs[slot * 8:][:8].hex()};"
            self.glyph_address = (self.glyph_address + self.step) % 64
            return
        self.address %= 2 * self.line_length
        self.ram[self.address] = char
        self.draw(self.address)
        self.address = (self.address + self.step) % (2 * self.line_length)
        self.shift_left(self.step * self.write_shifts)

    def instruction(self, value: int) -> None:
        if value & 0x80:
            self.go_to(value >> 6, value & 0x3F)
        elif value & 0x40:
            self.glyph_address = value & 0x3F
        elif value & 0x20:
            pass  # Function set: the driver knows the wiring.
        elif value & 0x18 == 0x18:
            self.shift_left(-1 if value & 0x04 else 1)
        elif value & 0x10:
            self.address += 1 if value & 0x04 else -1
        elif value & 0x08:
            self.control = value
        elif value & 0x04:
            self.step = 1 if value & 0x02 else -1
            self.write_shifts = bool(value & 0x01)
        elif value & 0x02:
            self.go_to(0, 0)
            self.shift_left(-self.shift)
        elif value & 0x01:
            self.go_to(0, 0)
            self.ram, self.shift, self.step = {}, 0, 1
            self.output += "\f"

    def send(self, backlight: bool) -> None:
        """Write all that has changed, and pause as the real libraries do.

        Without the pause, a script with no sleep would take a whole CPU.
        """
        cursor = self.position(self.address % (2 * self.line_length))
        on = self.control if cursor else self.control & 0x04
        switches = ("dD"[on >> 2 & 1], "cC"[on >> 1 & 1], "bB"[on & 1],
                    "+" if backlight else "-")
        output, self.output = self.output + cursor, ""
        output += "".join("\033[L" + letter for letter in switches)
        self.file.write(output.encode(errors="replace"))
        time.sleep(0.002)


class CharLCD:
    """RPLCD's class, for I2C or GPIO. Arguments about wiring are ignored."""

    def __init__(self, i2c_expander: object = None, address: int | None = None,
                 expander_params: object = None, port: int = 1,
                 cols: int | None = None, rows: int | None = None,
                 dotsize: int = 8, charmap: str = "A02",
                 auto_linebreaks: bool = True, backlight_enabled: bool = True,
                 **wiring: object) -> None:
        chip = _Controller(address, port)
        self.lcd = SimpleNamespace(cols=cols or chip.cols,
                                   rows=rows or chip.rows, dotsize=dotsize)
        if (self.lcd.cols, self.lcd.rows) != (chip.cols, chip.rows):
            warnings.warn(f"the script is for {self.lcd.cols}x{self.lcd.rows},"
                          f" but {chip.path} is {chip.cols}x{chip.rows}",
                          stacklevel=2)
        if dotsize == 10 and chip.rows == 1:
            chip.output += "\033[LF"
        # Send these two as ROM codes, as RPLCD's default charmap does.
        # Scripts use them for the usual ROM's degree sign and full block.
        self._rom_codes = "\xdf\xff" if charmap == "A02" else ""
        self._wrapped = False
        self.auto_linebreaks = auto_linebreaks
        self.backlight_enabled = backlight_enabled
        self.cursor_pos: Sequence[int] = (0, 0)
        self.cursor_mode = "hide"
        self.display_enabled = True
        self.text_align_mode = "left"
        self.write_shift_mode = "cursor"
        self._chip = chip
        self._send()

    def __setattr__(self, name: str, value: object) -> None:
        """Check a setting such as cursor_pos, and apply it at once."""
        choices = {"cursor_mode": list(_CURSORS),
                   "text_align_mode": ["left", "right"],
                   "write_shift_mode": ["cursor", "display"]}
        if name in choices and value not in choices[name]:
            raise ValueError(f"{name} must be one of {choices[name]}")
        if name == "cursor_pos" and not self._is_position(value):
            raise ValueError(f"cursor_pos {value!r} is not a (row, column) "
                             f"of a {self.lcd.cols}x{self.lcd.rows} display")
        super().__setattr__(name, value)
        if name[0] == "_" or not hasattr(self, "_chip"):
            return
        if name == "cursor_pos":
            self._move(*self.cursor_pos)
        elif name in ("cursor_mode", "display_enabled"):
            self._chip.instruction(0x08 | 4 * bool(self.display_enabled)
                                   | _CURSORS[self.cursor_mode])
        elif name in ("text_align_mode", "write_shift_mode"):
            self._chip.instruction(0x04 | 2 * (self.text_align_mode == "left")
                                   | (self.write_shift_mode == "display"))
        self._send()

    def _is_position(self, value: object) -> bool:
        return (isinstance(value, Sequence) and len(value) == 2
                and (not self.auto_linebreaks
                     or value[0] in range(self.lcd.rows)
                     and value[1] in range(self.lcd.cols)))

    def _send(self) -> None:
        self._chip.send(self.backlight_enabled)

    def _move(self, row: int, col: int) -> None:
        super().__setattr__("cursor_pos", (row, col))
        self._chip.go_to(row, row // 2 * self.lcd.cols + col)

    def _row_start(self) -> int:
        return 0 if self.text_align_mode == "left" else int(self.lcd.cols) - 1

    def _put(self, char: str) -> None:
        self._chip.data(char)
        row, col = self.cursor_pos
        col += 1 if self.text_align_mode == "left" else -1
        super().__setattr__("cursor_pos", (row, col))
        self._wrapped = self.auto_linebreaks and not 0 <= col < self.lcd.cols
        if self._wrapped:
            self._move((row + 1) % self.lcd.rows, self._row_start())

    def write_string(self, value: str) -> None:
        for piece in re.findall(r"\r\n|\n\r|[\r\n]|[^\r\n]+", value):
            if self._wrapped and piece in ("\r\n", "\n\r"):
                continue
            for char in _cells(piece):
                row, col = self.cursor_pos
                if char == "\r":
                    self._move(row, self._row_start())
                elif char == "\n":
                    self._move((row + 1) % self.lcd.rows, col)
                elif char < " " or char in self._rom_codes:
                    self._put(chr(_ROM + ord(char)))
                else:
                    self._put(char)
        self._send()

    def write(self, value: int) -> None:
        self._put(chr(_ROM + (value & 0xFF)))
        self._send()

    def command(self, value: int) -> None:
        self._chip.instruction(value)
        self._send()

    def clear(self) -> None:
        self._move(0, 0)
        self.command(0x01)

    def home(self) -> None:
        self._move(0, 0)
        self.command(0x02)

    def shift_display(self, amount: int) -> None:
        self._chip.shift_left(-amount)
        self._send()

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        assert 0 <= location <= 7, "location must be 0 to 7"
        assert len(bitmap) == 8, "bitmap must have 8 rows"
        self._chip.instruction(0x40 | location << 3)
        for row in bitmap:
            self._chip.data(chr(row))
        self._move(*self.cursor_pos)
        self._send()

    def cr(self) -> None:
        self.write_string("\r")

    def lf(self) -> None:
        self.write_string("\n")

    def crlf(self) -> None:
        self.write_string("\r\n")

    def close(self, clear: bool = False) -> None:
        if clear:
            self.clear()
        self._chip.file.close()


class lcd:
    """The class of I2C_LCD_driver.py and lcddriver.py.

    As in those, characters up to chr(255) are ROM codes, and every write
    switches the backlight on.
    """

    def __init__(self, address: int | None = None, port: int = 1) -> None:
        self._chip = _Controller(address, port)
        self._chip.send(True)

    def lcd_write(self, cmd: int, mode: int = 0) -> None:
        if mode:
            self._chip.data(chr(_ROM + (cmd & 0xFF)))
        else:
            self._chip.instruction(cmd)
        self._chip.send(True)

    def lcd_write_char(self, charvalue: int, mode: int = 1) -> None:
        self.lcd_write(charvalue, mode)

    def lcd_display_string(self, string: str, line: int = 1,
                           pos: int = 0) -> None:
        self._chip.go_to(line - 1, (line - 1) // 2 * self._chip.cols + pos)
        for cell in _cells(string.translate(_AS_ROM_CODES)):
            self._chip.data(cell)
        self._chip.send(True)

    lcd_display_string_pos = lcd_display_string

    def lcd_clear(self) -> None:
        self.lcd_write(0x01)

    def lcd_load_custom_chars(self, fontdata: Iterable[Iterable[int]]) -> None:
        self._chip.instruction(0x40)
        for glyph in fontdata:
            for row in glyph:
                self._chip.data(chr(row))
        self._chip.send(True)

    def backlight(self, state: int | str) -> None:
        self._chip.send(str(state).lower() not in ("0", "false", "off"))

    lcd_backlight = backlight
