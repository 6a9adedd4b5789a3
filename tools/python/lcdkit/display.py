# SPDX-License-Identifier: GPL-2.0-only
"""The displays that lcdkit has bound, and the choice of one for a script."""

from __future__ import annotations

import errno
import os
import re
import struct
from pathlib import Path


class Display:
    """What sysfs says of one display."""

    def __init__(self, sysfs: Path) -> None:
        self.sysfs = sysfs
        self.path = f"/dev/{sysfs.name}"
        self.label = (sysfs / "label").read_text().removesuffix("\n")
        self.cols = int((sysfs / "columns").read_text())
        self.rows = int((sysfs / "rows").read_text())
        self.driver = (sysfs / "device/driver").resolve().name
        self.parent = (sysfs / "device").resolve().name
        self.binding = sysfs.stat().st_ino  # Each attach gives a new one.
        self.bus = self.address = None
        if on_i2c := re.fullmatch(r"(\d+)-([0-9a-f]{4})", self.parent):
            self.bus, self.address = int(on_i2c[1]), int(on_i2c[2], 16)

    def __str__(self) -> str:
        label = f" '{self.label}'" if self.label else ""
        place = (f"at {self.address:#x} on bus {self.bus}" if self.address
                 else "not on I2C")
        return f"{self.path}{label} ({self.cols}x{self.rows}, {place})"

    def numbers(self, name: str) -> list[int]:
        """Return a property from the device tree, or from "lcdkit attach".

        A flag that is set gives [1], and a property that is absent [].
        """
        in_tree = self.sysfs / "device/of_node" / name
        attached = Path("/sys/kernel/config/lcdkit", self.parent, name)
        if in_tree.exists():
            cells = struct.iter_unpack(">I", in_tree.read_bytes())
            return [number for number, in cells] or [1]
        if attached.exists():
            return [int(word, 0) for word in attached.read_text().split()]
        return []

    def again(self) -> Display:
        """Return this display as it is now, perhaps after a new attach."""
        for now in displays():
            if (now.parent == self.parent
                    or self.label and now.label == self.label):
                return now
        raise OSError(errno.ENODEV, f"{self} has been detached")


def displays() -> list[Display]:
    found = sorted(Path("/sys/class/misc").glob("lcd*/columns"))
    return [Display(columns.parent) for columns in found]


def choose(device: str | None, on_i2c: bool | None, address: int | None,
           bus: int) -> Display:
    """Return the one display that a script can mean, or raise OSError.

    device is a label or a path. on_i2c is None if the script gives no wiring.
    """
    every = displays()
    if not every:
        raise OSError("lcdkit has no display; 'lcdkit doctor' tells why")

    if device is not None:
        wanted = f"'{device}'"
        fit = [d for d in every if d.label == device or "/" in device
               and d.path == os.path.realpath(device)]
    elif address is not None:
        wanted = f"address {address:#x} on bus {bus}"
        fit = [d for d in every if d.address == address]
        fit = [d for d in fit if d.bus == bus] or fit
    else:
        wanted = {True: "I2C", False: "GPIO", None: "any wiring"}[on_i2c]
        fit = [d for d in every if on_i2c in (None, d.bus is not None)]
    if device is None and len(every) == 1 and every[0].bus is None:
        fit = every

    if len(fit) != 1:
        raise OSError(f"{len(fit) or 'no'} displays match {wanted}; pass "
                      "device= with the path or the label of one of these: "
                      + ", ".join(map(str, every)))
    return fit[0]
