# SPDX-License-Identifier: GPL-2.0-only
"""Usage: luma-frames.py BUS

Show each line of standard input with luma.lcd, with | between its rows. Once luma has taken it,
print the time at which it was given, in nanoseconds.
"""
import sys
import time

from luma.core.interface.serial import pcf8574  # type: ignore
from luma.lcd.device import hd44780  # type: ignore

display = hd44780(pcf8574(port=int(sys.argv[1]), address=0x27))
for line in sys.stdin:
    start = time.monotonic_ns()
    display.text = line.rstrip("\n").replace("|", "\n")
    print(start, flush=True)
