# SPDX-License-Identifier: GPL-2.0-only
"""Usage: smbus-script.py MODULE METHOD PINS BUS ADDRESS...

A script with an LCD library of its own. PINS is a pin-map, as eight digits.
"""

import importlib
import sys
import time

module, method, pins, number, *addresses = sys.argv[1:]
RS, RW, E, *DATA, BACKLIGHT = (1 << int(pin) for pin in pins)
smbus = importlib.import_module(module)
bus = smbus.SMBus(int(number))


def send(*ports: int) -> None:
    if method == "write_word_data":
        bus.write_word_data(address, ports[0], ports[2] << 8 | ports[1])
    elif method == "write_i2c_block_data":
        bus.write_i2c_block_data(address, ports[0], list(ports[1:]))
    elif method == "i2c_rdwr":
        bus.i2c_rdwr(smbus.i2c_msg.write(address, ports))
    else:
        register = [9] if method == "write_byte_data" else []
        for port in ports:
            getattr(bus, method)(address, *register, port)


def write(flags: int, *values: int) -> None:
    for value in values:
        for half in value >> 4, value:
            port = flags | BACKLIGHT | sum(
                pin for bit, pin in enumerate(DATA) if half >> bit & 1)
            send(port, port | E, port)
            time.sleep(0.005)


def read_address_counter() -> int:
    port, value = RW | BACKLIGHT | sum(DATA), 0
    for _ in range(2):
        send(port, port, port | E)
        high = bus.read_byte(address)
        value = value << 4 | sum(1 << bit for bit, pin in enumerate(DATA)
                                 if high & pin)
        send(port, port, port)
    return value


for address in (int(word, 0) for word in addresses):
    if method == "write_byte_data":
        bus.write_byte_data(address, 0, 0)  # The MCP23008's pins are outputs.
    else:
        bus.write_byte(address, 0xFF ^ E)  # A PCF8574 starts with E high.
    time.sleep(0.05)
    write(0, 0x33, 0x32, 0x28, 0x0C, 0x06, 0x01)
    write(RS, *b"gone")
    write(0, 0x01, 0x48)
    write(RS, 10, 21, 21, 10, 0, 17, 14, 0)
    write(0, 0x81)
    write(RS, *b"21\xdfC \1")
    write(0, 0xC5, 0x04)
    write(RS, *b"abc")
    write(0, 0x06, 0x18, 0x14, 0x0E)
    if method != "write_byte_data":
        assert read_address_counter() == 0x43
