# SPDX-License-Identifier: GPL-2.0-only
"""Usage: board-frames.py BUS LIBRARY ADDRESS [LIGHT_ADDRESS]

Drive a board with the transfers that one of its usual libraries makes. Each line of standard
input is "light RED GREEN BLUE"; "button", which waits for a press and its release and prints the
pins; or text, with | between its rows, after which the time that it was given is printed.
"""
import sys
import time

import smbus  # type: ignore

bus = smbus.SMBus(int(sys.argv[1]))
address = int(sys.argv[3], 0)
light_address = int(sys.argv[4], 0) if len(sys.argv) > 4 else 0

IODIR, IOCON, GPPU, GPIO, OLAT = 0, 5, 6, 9, 10
RED, GREEN, BLUE, CLONE_LAMP = 6, 7, 8, 5


class Board:
    start: tuple[int, ...] = 0x33, 0x32, 0x28, 0x0c, 0x06, 0x01

    def half(self, rs: int, value: int) -> None:
        raise NotImplementedError

    def send(self, rs: int, value: int) -> None:
        self.half(rs, value >> 4)
        if not rs and value >> 4 == 3:
            time.sleep(0.005)
        self.half(rs, value & 15)

    def light(self, levels: list[int]) -> None:
        raise NotImplementedError

    def buttons(self) -> int:
        raise NotImplementedError


class Mjkdz(Board):
    dark = 0

    def half(self, rs: int, value: int) -> None:
        for enable in 0, 0x10, 0:
            bus.write_byte(address, value | enable | rs << 6 | self.dark)

    def light(self, levels: list[int]) -> None:
        self.dark = 0 if any(levels) else 0x80
        bus.write_byte(address, self.dark)


class Backpack(Board):
    """RPLCD on an MCP23008: it writes GPIO, and never reads."""
    lit = 0x80

    def __init__(self) -> None:
        bus.write_byte_data(address, IODIR, 0)

    def half(self, rs: int, value: int) -> None:
        for enable in 0, 4, 0:
            bus.write_byte_data(address, GPIO, value << 3 | enable | rs << 1 | self.lit)

    def light(self, levels: list[int]) -> None:
        self.lit = 0x80 if any(levels) else 0
        bus.write_byte_data(address, GPIO, self.lit)


class Plate(Board):
    """Adafruit's CircuitPython: for each pin it reads both ports, and writes them back."""
    lights: tuple[int, ...] = RED, GREEN, BLUE

    def __init__(self) -> None:
        bus.write_word_data(address, 2 * IODIR, 0xffff)
        bus.write_byte_data(address, 2 * IOCON, 0x04)
        for pin in range(5):
            self.set_pin(GPPU, pin, 1)
        for pin in *range(9, 16), *self.lights:
            self.set_pin(IODIR, pin, 0)
            self.set_pin(GPIO, pin, 0)

    def set_pin(self, register: int, pin: int, level: int) -> None:
        pins = bus.read_word_data(address, 2 * register)
        bus.write_word_data(address, 2 * register, pins & ~(1 << pin) | level << pin)

    def half(self, rs: int, value: int) -> None:
        self.set_pin(GPIO, 15, rs)
        for bit in range(4):
            self.set_pin(GPIO, 12 - bit, value >> bit & 1)
        self.set_pin(GPIO, 13, 1)
        self.set_pin(GPIO, 13, 0)

    def light(self, levels: list[int]) -> None:
        for pin, level in zip(self.lights, levels):
            self.set_pin(GPIO, pin, not level)

    def buttons(self) -> int:
        return sum(~bus.read_word_data(address, 2 * GPIO) & 1 << pin for pin in range(5))


class Clone(Plate):
    lights = (CLONE_LAMP,)


class BankedPlate(Board):
    """Adafruit's first library: it loads all registers at once, parts the ports, and streams."""
    blue = 0

    def __init__(self) -> None:
        bus.write_byte_data(address, 0x10 + IOCON, 0)
        bus.write_i2c_block_data(address, 0, [0x3f, 0, 0x3f] + [0] * 9 + [0x3f] + [0] * 9)
        bus.write_byte_data(address, 2 * IOCON, 0xa0)

    def half(self, rs: int, value: int) -> None:
        port = rs << 7 | int(f"{value:04b}"[::-1], 2) << 1 | self.blue
        bus.write_i2c_block_data(address, 0x10 + GPIO, [port, port | 0x20, port])

    def wait_while_busy(self) -> None:
        bus.write_byte_data(address, 0x10 + IODIR, 0x1e)
        busy = True
        while busy:
            bus.write_i2c_block_data(address, 0x10 + GPIO, [0x40 | self.blue, 0x60 | self.blue])
            busy = bus.read_byte(address) & 0x02
            bus.write_i2c_block_data(address, 0x10 + GPIO,
                                     [0x40 | self.blue, 0x60 | self.blue, 0x40 | self.blue])
        bus.write_byte_data(address, 0x10 + GPIO, self.blue)
        bus.write_byte_data(address, 0x10 + IODIR, 0)

    def send(self, rs: int, value: int) -> None:
        super().send(rs, value)
        if (rs, value) == (0, 0x01):
            self.wait_while_busy()

    def light(self, levels: list[int]) -> None:
        self.blue = not levels[2]
        bus.write_byte_data(address, OLAT, (not levels[0]) << RED | (not levels[1]) << GREEN)
        bus.write_byte_data(address, 0x10 + OLAT, self.blue)

    def buttons(self) -> int:
        return int(bus.read_byte_data(address, GPIO) & 0x1f)


class Grove(Board):
    """Seeed's, Waveshare's and DFRobot's, with the light chip that is at LIGHT_ADDRESS."""
    start = 0x28, 0x28, 0x0c, 0x01, 0x06

    def send(self, rs: int, value: int) -> None:
        bus.write_byte_data(address, 0x40 if rs else 0x80, value)

    def light(self, levels: list[int]) -> None:
        red, green, blue = levels
        pca9633 = [(0, 0), (8, 0xff), (1, 0x20), (4, red), (3, green), (2, blue)]
        for register, value in {
            0x2d: [(1, red), (2, green), (3, blue)],
            0x30: [(0, 7), (4, 0x15), (6, red), (7, green), (8, blue)],
            0x6b: [(0, 0x20), (2, 0), (3, 0), (4, red), (0x1d, 1), (7, 0)],
        }.get(light_address, pca9633):
            bus.write_byte_data(light_address, register, value)
            time.sleep(0.001)


class St7032(Board):
    """It sets the voltages in its second table of instructions, and stays there."""
    start = 0x38, 0x39, 0x14, 0x70, 0x56, 0x6c, 0x0c, 0x01

    def send(self, rs: int, value: int) -> None:
        bus.write_i2c_block_data(address, 0x40 if rs else 0x00, [value])
        if (rs, value) == (0, 0x6c):
            time.sleep(0.2)


board = {kind.__name__: kind for kind in (
    Mjkdz, Backpack, Plate, Clone, BankedPlate, Grove, St7032)}[sys.argv[2]]()
for instruction in board.start:
    board.send(0, instruction)
    time.sleep(0.005)
for line in sys.stdin:
    given = time.monotonic_ns()
    if line.startswith("light "):
        board.light([int(word) for word in line.split()[1:]])
    elif line == "button\n":
        print("waiting", flush=True)
        while not board.buttons():
            time.sleep(0.01)
        print("pressed", board.buttons(), flush=True)
        while board.buttons():
            time.sleep(0.01)
        print("released", flush=True)
    else:
        for row, text in enumerate(line.rstrip("\n").split("|")):
            board.send(0, 0x80 + 0x40 * row)
            for code in text.encode():
                board.send(1, code)
        print(given, flush=True)
