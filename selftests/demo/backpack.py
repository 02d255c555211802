# SPDX-License-Identifier: GPL-2.0-only
"""Usage: backpack.py [BUS]

A script as people have them: it drives a PCF8574 backpack at 0x27, and knows nothing of auxlcd.
"""
import sys
import time

import smbus  # type: ignore

ADDRESS = 0x27
DATA, ENABLE, LIGHT = 0x01, 0x04, 0x08
bus = smbus.SMBus(int(sys.argv[1]) if len(sys.argv) > 1 else 1)


def send(mode: int, *values: int) -> None:
    for value in values:
        for half in value & 0xf0, value << 4 & 0xf0:
            for enable in 0, ENABLE, 0:
                bus.write_byte(ADDRESS, half | mode | enable | LIGHT)
            if mode != DATA:
                time.sleep(0.005)


send(0, 0x33, 0x32, 0x28, 0x0c, 0x06, 0x01)
send(0, 0x40)
send(DATA, 0x04, 0x0e, 0x0e, 0x0e, 0x1f, 0x00, 0x04, 0x00)
send(0, 0x80)
send(DATA, *b"An old script \x00")
send(0, 0xc0)
send(DATA, *b"21.5\xdfC \xff\xff\xff")
