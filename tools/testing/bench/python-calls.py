# SPDX-License-Identifier: GPL-2.0-only
"""Usage: python-calls.py bus [I2C-BUS] | cpu. The measures of python.sh."""

import importlib
import os
import sys
import time
from collections.abc import Callable

lcd = importlib.import_module("lcdkit").CharLCD()


def by_string(letter: str) -> None:
    lcd.write_string(letter * 80)


def by_code(letter: str) -> None:
    for _ in range(80):
        lcd.write(ord(letter))


def by_position(letter: str) -> None:
    for cell in range(80):
        lcd.cursor_pos = divmod(cell, 20)
        lcd.write_string(letter)


def by_smbus(letter: str) -> None:
    """Send the usual libraries' three bytes for a nibble, without a sleep."""
    bus = importlib.import_module("smbus").SMBus(int(sys.argv[2]))
    for start in 0x80, 0xC0:
        for flags, value in [(0x08, start)] + [(0x09, ord(letter))] * 40:
            for port in value & 0xF0, value << 4 & 0xF0:
                for enable in 0, 4, 0:
                    bus.write_byte(0x27, port | flags | enable)


def mean_ms(draw: Callable[[str], None]) -> float:
    total = 0.0
    with open("/dev/lcd", "wb") as device:
        for letter in "abcdefghij":
            time.sleep(1)
            start = time.monotonic()
            draw(letter)
            os.fsync(device.fileno())
            total += time.monotonic() - start
            with open("/sys/kernel/debug/lcdsim/lcd0/glass") as glass:
                assert glass.read().split() == [letter * 20] * 4
    return total * 100


if sys.argv[1] == "bus":
    ways = [by_string, by_code, by_position] + [by_smbus] * bool(sys.argv[2])
    print("".join(f" {mean_ms(way):14.1f}" for way in ways))
else:
    for count in 8000, 80000:
        start = time.monotonic()
        lcd.write_string("0123456789" * (count // 10))
        print(f"  {count} characters: {time.monotonic() - start:.3f} s")
    start, used = time.monotonic(), time.process_time()
    while (taken := time.monotonic() - start) < 10:
        lcd.clear()
        lcd.write_string(f"{taken:.3f}")
    share = (time.process_time() - used) / taken
    print(f"  a loop with no sleep: {share:.1%} of the CPU")
