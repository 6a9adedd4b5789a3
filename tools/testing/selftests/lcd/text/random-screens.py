# SPDX-License-Identifier: GPL-2.0-only
"""Draw seeded random screens with ncurses, and compare /dev/lcd with each."""

import curses
import random
import sys
from pathlib import Path

EDITS = ["clrtoeol", "clrtobot", "delch", "insertln", "deleteln", "redrawwin"]


def change(window: "curses.window") -> None:
    rows, columns = window.getmaxyx()
    # Favour the last column, where terminals differ most.
    x = min(random.randrange(columns + 8), columns - 1)
    window.move(random.randrange(rows), x)
    text = random.choice(["1", "04", "é°", " " * 9, "=" * 12, "some text"])
    if random.randrange(16) < 10:
        window.insstr(text)
    else:
        getattr(window, random.choice(EDITS))()


def main(window: "curses.window") -> None:
    random.seed(1)
    for frame in range(500):
        for _ in range(random.randint(1, 3)):
            change(window)
        window.refresh()
        shown = Path("/dev/lcd").read_text().splitlines()
        meant = [window.instr(y, 0).decode()[:curses.COLS]
                 for y in range(curses.LINES)]
        if shown != meant:
            sys.exit(f"frame {frame} is {shown}, not {meant}")


main(curses.initscr())
