# SPDX-License-Identifier: GPL-2.0-only
"""Make smbus and smbus2 hand a display's transfers to a backpack in memory."""

from __future__ import annotations

import errno
import importlib
import os
import re
import sys
from collections.abc import Iterable
from functools import partialmethod
from typing import Any

from .backpack import MCP23008_PINS, PCF8574_PINS, Mcp23008, Pcf8574
from .controller import Controller
from .display import displays

_I2C_M_RD = 1
_KINDS = {"lcdkit-pcf8574": (Pcf8574, PCF8574_PINS),
          "lcdkit-mcp23008": (Mcp23008, MCP23008_PINS)}


class _Transfers:
    """SMBus's methods for one backpack. The arguments have smbus2's names."""

    def __init__(self, backpack: Pcf8574) -> None:
        self.write, self.read = backpack.write, backpack.read

    def write_quick(self, force: object = None) -> None:
        pass

    def write_byte(self, value: int, force: object = None) -> None:
        self.write([value & 0xFF])

    def write_byte_data(self, register: int, value: int,
                        force: object = None) -> None:
        self.write_i2c_block_data(register, [value])

    def write_word_data(self, register: int, value: int,
                        force: object = None) -> None:
        self.write_i2c_block_data(register, [value, value >> 8])

    def write_block_data(self, register: int, data: list[int],
                         force: object = None) -> None:
        self.write_i2c_block_data(register, [len(data), *data])

    def write_i2c_block_data(self, register: int, data: Iterable[int],
                             force: object = None) -> None:
        self.write([value & 0xFF for value in (register, *data)])

    def read_byte(self, force: object = None) -> int:
        return self.read(1)[0]

    def read_byte_data(self, register: int, force: object = None) -> int:
        return self.read_i2c_block_data(register, 1)[0]

    def read_word_data(self, register: int, force: object = None) -> int:
        low, high = self.read_i2c_block_data(register, 2)
        return high << 8 | low

    def read_i2c_block_data(self, register: int, length: int = 32,
                            force: object = None) -> list[int]:
        self.write([register & 0xFF])
        return self.read(length)


_known: dict[str, _Transfers] = {}


def _display_at(bus: int | None, address: int) -> _Transfers | None:
    """Return the display at this address, or None for any other device."""
    name = f"{bus}-{address:04x}"
    if name in _known or not os.path.isdir(
            f"/sys/bus/i2c/devices/{name}/misc"):
        return _known.get(name)

    for display in displays():
        if display.parent != name:
            continue
        if display.driver not in _KINDS or display.cols * display.rows > 80:
            raise OSError(errno.ENOTSUP, "python3 -m lcdkit serves only one "
                          "controller behind a PCF8574 or MCP23008; for "
                          f"{display}, use 'from lcdkit import CharLCD'")
        kind, pins = _KINDS[display.driver]
        _known[name] = _Transfers(kind(
            Controller(display), display.numbers("pin-map") or pins,
            any(display.numbers("backlight-active-low"))))
    return _known.get(name)


class _SMBus:
    """Stands in for an SMBus, and passes on all that is not for a display."""

    _real_class: Any

    def __init__(self, bus: int | str | None = None, *args: Any,
                 **named: Any) -> None:
        self._real = self._real_class(*(None, *args) if args else (), **named)
        self._number: int | None = None
        self._trouble: OSError | None = None
        if bus is not None and bus != -1:
            self.open(bus)

    def open(self, bus: int | str) -> None:
        """Put an error off, because a display does without /dev/i2c-N."""
        number = re.search(r"\d+$", os.path.realpath(str(bus)))
        self._number, self._trouble = int(number[0]) if number else -1, None
        try:
            self._real.open(bus)
        except OSError as error:
            if all(display.bus != self._number for display in displays()):
                raise
            self._trouble = error

    def _bus(self) -> Any:
        if self._trouble:
            raise self._trouble.with_traceback(None)
        return self._real

    def _transfer(self, name: str, i2c_addr: int, *args: Any,
                  **named: Any) -> Any:
        if display := _display_at(self._number, i2c_addr):
            return getattr(display, name)(*args, **named)
        return getattr(self._bus(), name)(i2c_addr, *args, **named)

    def _messages(self, *messages: Any) -> None:
        others = []
        for message in messages:
            if not (display := _display_at(self._number, message.addr)):
                others.append(message)
            elif message.flags & _I2C_M_RD:
                for index, value in enumerate(display.read(message.len)):
                    message.buf[index] = value
            else:
                display.write(bytes(message))
        if others:
            self._bus().i2c_rdwr(*others)

    def __getattr__(self, name: str) -> Any:
        return getattr(super().__getattribute__("_real"), name)

    pec = property(lambda self: self._real.pec,
                   lambda self, on: setattr(self._real, "pec", on))

    def __enter__(self) -> _SMBus:
        return self

    def __exit__(self, *exception: object) -> None:
        self._real.close()


def install() -> None:
    """Replace SMBus in whichever of the two modules are installed."""
    members: dict[str, object] = {
        name: partialmethod(_SMBus._transfer, name)
        for name in vars(_Transfers) if not name.startswith("_")}
    for name in ("smbus", "smbus2"):
        try:
            real = importlib.import_module(name).SMBus
        except ImportError:
            continue
        if hasattr(real, "i2c_rdwr"):
            members["i2c_rdwr"] = _SMBus._messages
        stand_in = type("SMBus", (_SMBus,), {**members, "_real_class": real})
        for module in (name, "smbus2.smbus2"):
            if getattr(sys.modules.get(module), "SMBus", None) is real:
                setattr(sys.modules[module], "SMBus", stand_in)
