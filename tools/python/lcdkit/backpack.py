# SPDX-License-Identifier: GPL-2.0-only
"""A backpack in memory: turns bytes on I2C into a controller's input."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from .controller import ROM, Controller

# The pins of RS, RW, E, D4 to D7 and the backlight, as in pin-map.
PCF8574_PINS = (0, 1, 2, 4, 5, 6, 7, 3)
MCP23008_PINS = (1, 0, 2, 3, 4, 5, 6, 7)


class Pcf8574:
    """Each byte that is written or read is the state of the eight pins."""

    def __init__(self, chip: Controller, pins: Sequence[int] = PCF8574_PINS,
                 backlight_active_low: bool = False) -> None:
        self.chip = chip
        self.port = 0
        self._rs, self._rw, self._e, *self._data, self._backlight = (
            1 << pin for pin in pins)
        self._lit = 0 if backlight_active_low else self._backlight
        self._first_nibble: int | None = None

    def write(self, values: Iterable[int]) -> None:
        with self.chip.changing():
            for value in values:
                self._set_pins(value)

    def read(self, count: int) -> list[int]:
        return [self._pins()] * count

    def _set_pins(self, value: int) -> None:
        before, self.port = self.port, value
        self.chip.backlight = value & self._backlight == self._lit
        if before & ~value & self._e:
            self._clock(before)

    def _clock(self, port: int) -> None:
        """Take the nibble at the end of a pulse on E."""
        nibble = sum(1 << bit for bit, pin in enumerate(self._data)
                     if port & pin)
        if self.chip.function & 0x10:
            value = nibble << 4 | 0x0F  # 8-bit mode: D0 to D3 are pulled up.
        elif self._first_nibble is None:
            self._first_nibble = nibble
            return
        else:
            value, self._first_nibble = self._first_nibble << 4 | nibble, None

        if port & self._rw:
            self.chip.advance(self.chip.step if port & self._rs else 0)
        elif port & self._rs:
            self.chip.data(chr(ROM + value))
        else:
            self.chip.instruction(value)

    def _pins(self) -> int:
        """While RW and E are high, the controller pulls its 0 bits low."""
        if ~self.port & (self._rw | self._e):
            return self.port
        value = self.chip.read(bool(self.port & self._rs))
        if self._first_nibble is None:
            value >>= 4
        return self.port & ~sum(pin for bit, pin in enumerate(self._data)
                                if not value >> bit & 1)


class Mcp23008(Pcf8574):
    """A write starts with a register's number. Two registers are the pins."""

    IOCON, GPIO, OLAT = 5, 9, 10
    SEQOP = 0x20  # In IOCON: stay at one register.

    def __init__(self, chip: Controller, pins: Sequence[int],
                 backlight_active_low: bool) -> None:
        super().__init__(chip, pins, backlight_active_low)
        self._registers = [0xFF] + [0] * self.OLAT
        self._pointer = 0

    def _next_register(self) -> int:
        register = self._pointer % len(self._registers)
        self._pointer += not self._registers[self.IOCON] & self.SEQOP
        return register

    def write(self, values: Iterable[int]) -> None:
        self._pointer, *values = list(values) or [self._pointer]
        ports = []
        for value in values:
            register = self._next_register()
            self._registers[register] = value
            if register >= self.GPIO:
                ports.append(value)
        super().write(ports)

    def read(self, count: int) -> list[int]:
        self._registers[self.GPIO:] = self._pins(), self.port
        return [self._registers[self._next_register()] for _ in range(count)]
