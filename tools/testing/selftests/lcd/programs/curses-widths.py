# SPDX-License-Identifier: GPL-2.0-only
"""Check that /dev/lcd, after smcup, counts every character as wcwidth() does.

It must be a 20x4.
"""

import ctypes
import curses
import os
import sys
import unicodedata

# Unicode 16 made these wide, and glibc 2.41 dropped the Hangul fillers' width.
UNSETTLED = {*range(0x2630, 0x2638), *range(0x268A, 0x2690),
             *range(0x1D300, 0x1D377), 0x3164, 0xFFA0, 0x1171E}

wcwidth = ctypes.CDLL(None).wcwidth
codes = [code for code in range(0xA0, 0x20100)
         if wcwidth(code) >= 0 and code not in UNSETTLED
         and unicodedata.category(chr(code)) not in ("Cn", "Co")]
assert len(codes) > 60000

curses.setupterm("lcdkit")
lcd = os.open("/dev/lcd", os.O_RDWR)
os.write(lcd, curses.tigetstr("smcup") or b"")
wrong = []
for start in range(0, len(codes), 32):
    rows = ["".join(map(chr, codes[at:at + 8]))
            for at in range(start, start + 32, 8)]
    os.write(lcd, "".join(f"x{row}\uf007\n" for row in rows).encode())
    shown = os.pread(lcd, 1024, 0).decode().split("\n")
    wrong += [row for row, cells in zip(rows, shown)
              if cells.find("\uf007") != 1 + sum(map(wcwidth, map(ord, row)))]
if wrong:
    sys.exit(f"{len(wrong)} rows are wrong, such as {ascii(wrong[:10])}")
