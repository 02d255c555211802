# SPDX-License-Identifier: MIT
"""A character LCD through the auxlcd driver, with the interface of RPLCD.

    from auxlcd import CharLCD

    lcd = CharLCD()
    lcd.write_string("21.5°C")
"""
from __future__ import annotations

import errno
import fcntl
import io
import os
import re
import time
import unicodedata
from textwrap import wrap
from typing import NamedTuple, Sequence

__all__ = ["CharLCD"]

_IOC_COVER = 0xbb01
_IOC_REPLACE = 0xbb02
_ESCAPE = 0x1b
# The cells of a controller. A shift by as many goes round, on one line or on two.
_MEMORY = 80
_CURSORS = {"hide": b"\033[Lc\033[Lb", "line": b"\033[LC\033[Lb", "blink": b"\033[Lc\033[LB"}

# Where the constructors of RPLCD.i2c and RPLCD.gpio have the arguments that matter here.
_I2C_POSITIONS = {4: "cols", 5: "rows", 8: "auto_linebreaks", 9: "backlight_enabled"}
_GPIO_POSITIONS = {7: "backlight_enabled", 8: "cols", 9: "rows", 12: "auto_linebreaks"}


class Size(NamedTuple):
    rows: int
    cols: int


def _advised(error: OSError, path: str) -> OSError:
    """The same error, with what to do about it."""
    advice = "'lcdctl doctor' looks for the cause"
    if isinstance(error, PermissionError):
        advice = "run 'sudo usermod -aG lcd $USER', and log in again"
    return OSError(error.errno, f"{error.strerror}; {advice}", path)


def _open(path: str, mode: str) -> io.FileIO:
    """Unlike open(), this never leaves a plain file in the place of a missing device."""
    flags = os.O_RDONLY if mode == "r" else os.O_WRONLY | os.O_APPEND
    try:
        return io.FileIO(os.open(path, flags | os.O_NOCTTY), mode)
    except OSError as error:
        raise _advised(error, path) from None


def _size_of(file: io.FileIO) -> Size | None:
    """A plain file has no size, nor has a new pseudo-terminal."""
    try:
        cols, rows = os.get_terminal_size(file.fileno())
    except OSError:
        return None
    return Size(rows, cols) if rows and cols else None


def _check_byte(name: str, value: int) -> int:
    if not isinstance(value, int):
        raise TypeError(f"{name} takes an int, not {value!r}")
    if not 0 <= value <= 255:
        raise ValueError(f"{name} takes 0 to 255, not {value!r}")
    return value


def _check_choice(name: str, value: str, *choices: str) -> str:
    if value not in choices:
        raise ValueError(f"{name} takes one of {choices}, not {value!r}")
    return value


def _cells(character: str) -> int:
    """An accent takes no cell, and the voicing mark of a kana takes a second."""
    if unicodedata.category(character) in ("Mn", "Me", "Cf"):
        return 0
    return 2 if unicodedata.normalize("NFD", character)[-1] in "\u3099\u309a" else 1


def _encode(text: str) -> bytes:
    """Control characters are blanks, so that text cannot hold escapes. 0 to 7 are the glyphs."""
    return re.sub("[\x08-\x1f\x7f-\x9f]", " ", text).encode(errors="replace")


class CharLCD:
    """The display `device`, by default $AUXLCD_DEVICE or /dev/lcd. Opening it clears it.

    RPLCD's arguments for the wiring, `charmap` and `dotsize` are taken and ignored.
    `cols` and `rows` count only for a file that has no size of its own.
    """

    def __init__(self, *wiring: object, device: str | os.PathLike[str] | None = None,
                 cols: int = 16, rows: int = 2, auto_linebreaks: bool = True,
                 backlight_enabled: bool = True, **more_wiring: object) -> None:
        names = _I2C_POSITIONS if wiring and isinstance(wiring[0], str) else _GPIO_POSITIONS
        given = {names[i]: value for i, value in enumerate(wiring)
                 if i in names and isinstance(value, int)}

        self.device = os.fspath(device or os.environ.get("AUXLCD_DEVICE") or "/dev/lcd")
        self._file = _open(self.device, "w")
        self.lcd = _size_of(self._file) or Size(given.get("rows", rows), given.get("cols", cols))
        self.auto_linebreaks = bool(given.get("auto_linebreaks", auto_linebreaks))
        self._just_wrapped = False
        self._text_align_mode = "left"
        self._write_shift_mode = "cursor"
        self._cursor_mode = "hide"
        self._display_enabled = True
        self._row = self._col = self._shift = 0
        self._send(b"\033%G\f\033[Lg;\033[LD" + _CURSORS["hide"])
        self.backlight_enabled = bool(given.get("backlight_enabled", backlight_enabled))

    def close(self, clear: bool = False) -> None:
        """The text stays, unless `clear` is true."""
        if clear and not self._file.closed:
            self.clear()
        self._file.close()

    def __enter__(self) -> CharLCD:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def _send(self, data: bytes) -> None:
        try:
            while data:
                written = os.write(self._file.fileno(), data)
                data = data[written:]
        except OSError as error:
            raise _advised(error, self.device) from None

    def _draw(self, data: bytes) -> None:
        """Send cells with other writers' modes put aside, and the hidden columns open."""
        data = b"\033[?4400;4404h" + data + b"\033[?4400l"
        if self._cursor_mode != "hide":
            data += self._go_to_cursor()
        self._send(data)

    def _go_to_cursor(self) -> bytes:
        """Text that has run off the left edge is dropped in the same way as off the right."""
        return b"\033[Lx%dy%d;" % (self._col if self._col >= 0 else _MEMORY, self._row)

    def _shift_right(self, steps: int) -> bytes:
        self._shift += steps
        return (b"\033[LR" if steps > 0 else b"\033[LL") * (abs(steps) % _MEMORY)

    def _new_line(self, controls: str) -> None:
        if "\n" in controls:
            self._row = (self._row + 1) % self.lcd.rows
        if "\r" in controls:
            self._col = 0 if self._text_align_mode == "left" else self.lcd.cols - 1

    def _advance(self) -> bytes:
        """Move on by one cell. Returns the shift of the display that goes with it, if any."""
        step = 1 if self._text_align_mode == "left" else -1
        self._col += step
        self._just_wrapped = self.auto_linebreaks and not 0 <= self._col < self.lcd.cols
        if self._just_wrapped:
            self._new_line("\r\n")
        return self._shift_right(-step) if self._write_shift_mode == "display" else b""

    def write_string(self, value: str) -> None:
        r"""Write text at the cursor. "\n" goes down a row, and "\r" to the row's start."""
        if not isinstance(value, str):
            raise TypeError(f"write_string() takes a str, not {type(value).__name__}")
        data = bytearray()
        next_cell = None
        for part in re.findall("(?s)\r\n|\n\r|.", unicodedata.normalize("NFC", value)):
            if part[0] in "\r\n":
                if len(part) == 1 or not self._just_wrapped:
                    self._new_line(part)
                continue
            cells = _cells(part)
            if cells:
                if self.cursor_pos != next_cell or self._col <= 0:
                    data += self._go_to_cursor()
                next_cell = (self._row, self._col + cells)
            data += _encode(part)
            for _ in range(cells):
                data += self._advance()
        self._draw(bytes(data))

    def write(self, value: int) -> None:
        """Write the character with this code in the panel's ROM. 0 to 15 are the glyphs."""
        code = _check_byte("write()", value)
        if code < 16:
            code %= 8
        if code == _ESCAPE:
            code = ord(" ")
        data = self._go_to_cursor() + b"\033%@" + bytes([code]) + b"\033%G"
        self._draw(data + self._advance())

    def cr(self) -> None:
        self.write_string("\r")

    def lf(self) -> None:
        self.write_string("\n")

    def crlf(self) -> None:
        self.write_string("\r\n")

    def clear(self) -> None:
        self._row = self._col = self._shift = 0
        self._draw(b"\f")

    def home(self) -> None:
        """Go to the first cell, and undo any shift."""
        self._row = self._col = 0
        self._draw(self._shift_right(-self._shift))

    def shift_display(self, amount: int) -> None:
        """Move everything to the right, or with a negative amount to the left."""
        self._send(self._shift_right(amount))

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        """Define the glyph that chr(location) shows, as eight rows of five dots."""
        if location not in range(8):
            raise ValueError(f"create_char() takes a location from 0 to 7, not {location!r}")
        if len(bitmap) != 8:
            raise ValueError(f"create_char() takes 8 rows, not {len(bitmap)}")
        rows = bytes(row & 0x1f for row in bitmap)
        self._send(b"\033[LG%d%s;" % (location, rows.hex().encode()))

    @property
    def cursor_pos(self) -> tuple[int, int]:
        """(row, col), from 0. Without auto_linebreaks it may be past the right edge."""
        return self._row, self._col

    @cursor_pos.setter
    def cursor_pos(self, value: tuple[int, int]) -> None:
        if not hasattr(value, "__len__") or len(value) != 2:
            raise ValueError(f"cursor_pos takes (row, col), not {value!r}")
        row, col = value
        cols = self.lcd.cols if self.auto_linebreaks else _MEMORY
        if row not in range(self.lcd.rows) or col not in range(cols):
            raise ValueError(f"cursor_pos {value!r} is not on a {self.lcd.cols}x{self.lcd.rows}"
                             " display; it is (row, col), from 0")
        self._row, self._col = int(row), int(col)
        if self._cursor_mode != "hide":
            self._send(self._go_to_cursor())

    @property
    def cursor_mode(self) -> str:
        """One of "hide", "line" and "blink"."""
        return self._cursor_mode

    @cursor_mode.setter
    def cursor_mode(self, value: str) -> None:
        self._cursor_mode = _check_choice("cursor_mode", value, *_CURSORS)
        self._draw(_CURSORS[value])

    @property
    def text_align_mode(self) -> str:
        """Either "left", or "right" to write from right to left."""
        return self._text_align_mode

    @text_align_mode.setter
    def text_align_mode(self, value: str) -> None:
        self._text_align_mode = _check_choice("text_align_mode", value, "left", "right")

    @property
    def write_shift_mode(self) -> str:
        """What moves with each character: the "cursor" or the "display"."""
        return self._write_shift_mode

    @write_shift_mode.setter
    def write_shift_mode(self, value: str) -> None:
        self._write_shift_mode = _check_choice("write_shift_mode", value, "cursor", "display")

    @property
    def display_enabled(self) -> bool:
        return self._display_enabled

    @display_enabled.setter
    def display_enabled(self, value: bool) -> None:
        self._send(b"\033[LD" if value else b"\033[Ld")
        self._display_enabled = bool(value)

    @property
    def backlight_enabled(self) -> bool:
        return self._backlight_enabled

    @backlight_enabled.setter
    def backlight_enabled(self, value: bool) -> None:
        self._send(b"\033[L+" if value else b"\033[L-")
        self._backlight_enabled = bool(value)

    # The rest goes beyond RPLCD, and needs the driver itself where text takes any file.

    def _require_driver(self) -> str:
        """Returns the display's folder in sysfs."""
        number = os.fstat(self._file.fileno()).st_rdev
        folder = f"/sys/dev/char/{os.major(number)}:{os.minor(number)}"
        if not os.path.exists(f"{folder}/columns"):
            raise OSError(errno.ENOTSUP, "This needs a display of the auxlcd driver, such as"
                          " /dev/lcd", self.device)
        return folder

    def _open_setting(self, name: str, mode: str) -> io.FileIO:
        path = f"{self._require_driver()}/{name}"
        if not os.path.exists(path):
            raise OSError(errno.ENOTSUP, f"This display has no {name} control; 'lcdctl info'"
                          " shows what it has", self.device)
        return _open(path, mode)

    def _get(self, name: str) -> list[int]:
        with self._open_setting(name, "r") as file:
            return [int(word) for word in file.readall().split()]

    def _set(self, name: str, *levels: int) -> None:
        with self._open_setting(name, "w") as file:
            file.write(b" ".join(b"%d" % level for level in levels))

    @property
    def brightness(self) -> int:
        """The backlight, 0 to 255. Where it cannot be dimmed, any level above 0 is on."""
        return self._get("backlight")[0]

    @brightness.setter
    def brightness(self, value: int) -> None:
        self._set("backlight", _check_byte("brightness", value))
        self._backlight_enabled = value > 0

    @property
    def contrast(self) -> int:
        """0 to 255; higher is darker."""
        return self._get("contrast")[0]

    @contrast.setter
    def contrast(self, value: int) -> None:
        self._set("contrast", _check_byte("contrast", value))

    @property
    def color(self) -> tuple[int, int, int]:
        """(red, green, blue), each 0 to 255."""
        red, green, blue = self._get("color")
        return red, green, blue

    @color.setter
    def color(self, value: tuple[int, int, int]) -> None:
        if len(value) != 3:
            raise ValueError(f"color takes (red, green, blue), not {value!r}")
        self._set("color", *(_check_byte("color", level) for level in value))

    def read(self) -> list[str]:
        """The rows that show now, whoever wrote them."""
        self._require_driver()
        with _open(self.device, "r") as file:
            return file.readall().decode().split("\n")[:-1]

    def alert(self, text: str, seconds: float = 5, *, replace: bool = False,
              wake: bool = False) -> None:
        """Cover the screen with `text` for a time, and return after it.

        It waits for an alert that is up, or with `replace` takes its place. With `wake` a
        dark backlight is lit meanwhile.
        """
        self._require_driver()
        rows = [row for line in text.splitlines() for row in wrap(line, self.lcd.cols) or [""]]
        start = b"\033c\033%G" + (b"\033[LW" if wake else b"")
        with _open(self.device, "w") as file:
            fcntl.ioctl(file, _IOC_REPLACE if replace else _IOC_COVER)
            file.write(start + b"\n".join(map(_encode, rows[:self.lcd.rows])))
            time.sleep(seconds)
