#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""Choose the colour of Adafruit's RGB plate from a menu, with its keys."""

import fcntl
import struct
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

KEY_ENTER, KEY_UP, KEY_LEFT, KEY_RIGHT, KEY_DOWN = 28, 103, 105, 106, 108
EV_KEY = 1
EVIOCGRAB = 0x40044590
EVENT = struct.Struct("llHHi")  # seconds, microseconds, type, code, value

# Each entry's name, and the LEDs that it lights.
MENU: list[tuple[str, set[str]]] = [
    ("White", {"red", "green", "blue"}),
    ("Red", {"red"}),
    ("Green", {"green"}),
    ("Blue", {"blue"}),
    ("Yellow", {"red", "green"}),
]


def open_keys() -> BinaryIO:
    for event in Path("/sys/class/input").glob("event*"):
        if (event / "device/name").read_text() == "lcd-plate-keys\n":
            keys = open(f"/dev/input/{event.name}", "rb", buffering=0)
            # Without this, the keys would also type on the console.
            fcntl.ioctl(keys, EVIOCGRAB, 1)
            return keys
    sys.exit("No input device is called lcd-plate-keys.")


def presses(keys: BinaryIO) -> Iterator[int]:
    while True:
        _, _, kind, code, value = EVENT.unpack(keys.read(EVENT.size))
        if kind == EV_KEY and value == 1:
            yield code


def light(colours: set[str]) -> None:
    for colour in ("red", "green", "blue"):
        led = Path(f"/sys/class/leds/lcd:{colour}/brightness")
        led.write_text("1" if colour in colours else "0")


def show(text: str) -> None:
    Path("/dev/lcd").write_text("\f" + text, encoding="utf-8")


def show_menu(chosen: int) -> None:
    show(f">{MENU[chosen][0]}\n {MENU[(chosen + 1) % len(MENU)][0]}")


def main() -> None:
    keys = open_keys()
    chosen = 0
    show_menu(chosen)
    for key in presses(keys):
        if key == KEY_UP:
            chosen = (chosen - 1) % len(MENU)
        elif key == KEY_DOWN:
            chosen = (chosen + 1) % len(MENU)
        elif key in (KEY_ENTER, KEY_RIGHT):
            light(MENU[chosen][1])
        elif key == KEY_LEFT:
            break
        show_menu(chosen)
    show("")


if __name__ == "__main__":
    main()
