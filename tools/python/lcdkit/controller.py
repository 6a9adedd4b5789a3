# SPDX-License-Identifier: GPL-2.0-only
"""An HD44780 in memory, whose changes are written to /dev/lcd."""

from __future__ import annotations

import errno
import re
import threading
import time
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from io import FileIO

from . import pace
from .display import Display

ROM = 0xF000  # The driver shows U+F000 to U+F0FF as ROM codes.

_BLANKS = " " + chr(ROM + 0x20)
_SPELLED_OUT = re.compile("[…‥‼⁇-⁉℃℉№™ĲĳǄ-ǌﬁﬂ]")
_KANA = re.compile("[が-ぽゔガ-ポヴヷ-ヺ]")


def cells(text: str) -> Iterator[str]:
    """Split text into the pieces that the driver shows in one cell each."""
    for char in unicodedata.normalize("NFC", text):
        category = unicodedata.category(char)
        if _SPELLED_OUT.match(char):
            yield from unicodedata.normalize("NFKC", char)
        elif _KANA.match(char):
            yield from unicodedata.normalize("NFD", char)
        elif category == "Cc":
            yield chr(ROM + ord(char)) if char < "\b" else " "
        elif category not in ("Mn", "Me", "Cf"):
            yield char


class Controller:
    """Takes the controller's instructions and data, inside "with changing()".

    This keeps a copy of the display RAM, because scripts shift text into
    view from beyond the end of a row, and the driver discards such text.
    """

    def __init__(self, display: Display) -> None:
        self.display = display
        self.ram: dict[int, str] = {}  # Two lines, one after the other.
        self.glyphs = bytearray(64)
        self.glyph_address: int | None = None
        self.address = self.shift = 0
        self.step, self.write_shifts = 1, False
        self.control, self.function = 0x04, 0x08
        self.backlight = True
        self._folded = False  # The only row shows a half of each line.
        self._defined: set[int] = set()

        # What the display does not have yet.
        self._new_cells: set[int] = set()
        self._new_glyphs: set[int] = set()
        self._cleared = False

        self._file: FileIO | None = None
        self._lock = threading.RLock()
        self._pace = pace.Pace()
        self._measure()

    def _measure(self) -> None:
        display = self.display
        self.line_length = max(40, display.cols * ((display.rows + 1) // 2))
        self._split = any(display.numbers("split-row"))

    def _position(self, address: int) -> str:
        """Return the sequence that goes to address, or "" if it is hidden."""
        cols, rows = self.display.cols, self.display.rows
        length = self.line_length
        if rows == 1 and not self.function & 0x08:
            length *= 2
        line, column = divmod(address, length)
        column = (column - self.shift) % length
        if self._folded:
            y, x = column // (cols // 2), line * cols // 2 + column
        else:
            y, x = line + column // cols * 2, column % cols
        return f"\033[{y + 1};{x + 1}H" if y < rows else ""

    def _redraw(self) -> None:
        self._new_cells.update(range(2 * self.line_length))

    def go_to(self, line: int, column: int) -> None:
        self.address = (line % 2 * self.line_length
                        + column) % (2 * self.line_length)
        self.glyph_address = None
        if line == 1 and self._split:
            self.fold()

    def fold(self) -> None:
        """Show the second line in the right half, as a split 16x1 does."""
        if not self._folded:
            self._folded = True
            self._redraw()

    def shift_left(self, amount: int) -> None:
        self.shift += amount
        if len(self._new_cells) < 2 * self.line_length:
            self._redraw()

    def advance(self, step: int) -> None:
        if self.glyph_address is None:
            self.address = (self.address + step) % (2 * self.line_length)
        else:
            self.glyph_address = (self.glyph_address + step) % 64

    def data(self, char: str) -> None:
        if self.glyph_address is not None:
            self.glyphs[self.glyph_address] = ord(char) & 0x1F
            self._new_glyphs.add(self.glyph_address // 8)
        else:
            self.ram[self.address] = char
            self._new_cells.add(self.address)
            if self.write_shifts:
                self.shift_left(self.step)
        self.advance(self.step)

    def instruction(self, value: int) -> None:
        if value & 0x80 and self.display.rows == 1 and ~self.function & 0x08:
            self.go_to(0, value & 0x7F)
        elif value & 0x80:
            self.go_to(value >> 6 & 1, value & 0x3F)
        elif value & 0x40:
            self.glyph_address = value & 0x3F
        elif value & 0x20:
            self.function = value
        elif value & 0x18 == 0x18:
            self.shift_left(-1 if value & 0x04 else 1)
        elif value & 0x10:
            self.advance(1 if value & 0x04 else -1)
        elif value & 0x08:
            self.control = value
        elif value & 0x04:
            self.step = 1 if value & 0x02 else -1
            self.write_shifts = bool(value & 0x01)
        elif value & 0x02:
            self.go_to(0, 0)
            if self.shift:
                self.shift_left(-self.shift)
        elif value & 0x01:
            self.go_to(0, 0)
            self.ram, self.shift, self.step = {}, 0, 1
            self._new_cells, self._cleared = set(), True

    def read(self, data: bool) -> int:
        """Return the code at the address counter, or the counter itself."""
        if (at := self.glyph_address) is not None:
            return self.glyphs[at] if data else at
        line, column = divmod(self.address, self.line_length)
        code = ord(self.ram.get(self.address, " ")) & 0xFF
        return code if data else line << 6 | column

    @contextmanager
    def changing(self) -> Iterator[Controller]:
        """Send all that the block has changed, in one write."""
        with self._lock:
            start = time.monotonic()
            yield self
            start += self._pace.wait(self._lead_allowed())
            try:
                self._send()
            except OSError as error:
                if error.errno != errno.ENODEV:
                    raise
                self._send()
            finally:
                self._pace.book(time.monotonic() - start)

    def _lead_allowed(self) -> float:
        if self._cleared:
            return pace.BEFORE_CLEAR
        if self._new_cells and all(self.ram.get(address, " ") in _BLANKS
                                   for address in self._new_cells):
            return pace.BEFORE_BLANKS
        return pace.ANYWHERE

    def _changes(self) -> Iterator[str]:
        yield "\033%G\033[Lw" + "\f" * self._cleared
        for slot in self._new_glyphs:
            yield f"\033[LG{slot}{self.glyphs[slot * 8:][:8].hex()};"
        for address in sorted(self._new_cells):
            if position := self._position(address):
                char = self.ram.get(address, " ")
                # Blank the cell first, in case the driver gives char no width.
                yield f"{position} {position}{char}"

        cursor = self._position(self.address)
        on = self.control if cursor else self.control & 0x04
        large = self.display.rows == 1 and self.function & 0x0C == 0x04
        yield cursor
        for letter in ("dD"[on >> 2 & 1], "cC"[on >> 1 & 1], "bB"[on & 1],
                       "fF"[large], "-+"[self.backlight]):
            yield "\033[L" + letter

    def _open(self) -> FileIO:
        """Open the display. Restore the screen if it was attached anew."""
        before, self.display = self.display, self.display.again()
        if self.display.binding != before.binding:
            self._measure()
            self._redraw()
            self._new_glyphs |= self._defined
        return FileIO(self.display.path, "r+")

    def _send(self) -> None:
        """Write the changes. After an error they are kept for the next try."""
        self._file = file = self._file or self._open()
        try:
            file.write("".join(self._changes()).encode(errors="replace"))
        except OSError:
            self.close()
            raise
        self._defined |= self._new_glyphs
        self._new_cells, self._new_glyphs = set(), set()
        self._cleared = False

    def close(self) -> None:
        """Wait until the text shows. The next change opens the file again."""
        with self._lock:
            file, self._file = self._file, None
            try:
                if file:
                    file.close()
            except OSError as error:
                if error.errno != errno.ENODEV:
                    raise
