# SPDX-License-Identifier: MIT
"""A character LCD through the auxlcd driver, with the interface of RPLCD.

    from auxlcd import CharLCD

    lcd = CharLCD()
    lcd.write_string("21.5°C")
"""
from __future__ import annotations

import contextlib
import errno
import os
import re
import unicodedata
from textwrap import wrap
from typing import Iterator, NamedTuple, Sequence

from . import _node

__all__ = ["CharLCD", "cleared", "cursor"]

_ESCAPE = 0x1b
# The cells of a controller, and of each of its two lines. A shift by all of them goes round.
_MEMORY = 80
_LINE = 40
_START = b"\033%G\f\033[Lg;"
_CURSORS = {"hide": b"\033[Lc\033[Lb", "line": b"\033[LC\033[Lb", "blink": b"\033[Lc\033[LB"}

# Where the constructors of RPLCD.i2c and RPLCD.gpio have the arguments that matter here.
_I2C_POSITIONS = {4: "cols", 5: "rows", 8: "auto_linebreaks", 9: "backlight_enabled"}
_GPIO_POSITIONS = {7: "backlight_enabled", 8: "cols", 9: "rows", 12: "auto_linebreaks"}


class Size(NamedTuple):
    rows: int
    cols: int
    dotsize: int = 8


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


def _go_to(cell: tuple[int, int]) -> bytes:
    return b"\033[Lx%dy%d;" % cell


def _shift_right(steps: int) -> bytes:
    return (b"\033[LR" if steps > 0 else b"\033[LL") * (abs(steps) % _MEMORY)


class CharLCD:
    """The display `device`, by default $AUXLCD_DEVICE or /dev/lcd. Opening it clears it.

    RPLCD's arguments for the wiring, `charmap` and `dotsize` are taken and ignored. With any of
    them the size that the script counts in is 20x4, as in RPLCD, and otherwise the display's.
    `cols` and `rows` change that.
    """

    def __init__(self, *wiring: object, device: str | os.PathLike[str] | None = None,
                 cols: int | None = None, rows: int | None = None, auto_linebreaks: bool = True,
                 backlight_enabled: bool = True, **more_wiring: object) -> None:
        names = _I2C_POSITIONS if wiring and isinstance(wiring[0], str) else _GPIO_POSITIONS
        given = {names[i]: value for i, value in enumerate(wiring)
                 if i in names and isinstance(value, int)}
        rows, cols = given.get("rows", rows), given.get("cols", cols)

        self.device = os.fspath(device or os.environ.get("AUXLCD_DEVICE") or "/dev/lcd")
        node = _node.Node(self.device)
        self._file: _node.Node | None = node
        self._lost = False
        self._display = Size(*node.size() or (rows or 2, cols or 16))
        usual = Size(4, 20) if wiring or more_wiring else self._display
        self.lcd = Size(rows or usual.rows, cols or usual.cols)
        self.auto_linebreaks = bool(given.get("auto_linebreaks", auto_linebreaks))
        self._just_wrapped = False
        self._text_align_mode = "left"
        self._write_shift_mode = "cursor"
        self._row = self._col = self._shift = 0
        # What a display that comes back is sent: each cell and each setting, the latest last.
        self._cells: dict[tuple[int, int], bytes] = {}
        self._settings: dict[str, bytes] = {}

        self._send(_START)
        self._set_cursor_mode("hide")
        self._set_display_enabled(True)
        self._set_backlight_enabled(bool(given.get("backlight_enabled", backlight_enabled)))

    def close(self, clear: bool = False) -> None:
        """The text stays, unless `clear` is true. As in RPLCD, the object can still be used."""
        if clear:
            self.clear()
        if self._file:
            self._file.close()
        self._file = None

    def __enter__(self) -> CharLCD:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def _everything(self) -> bytes:
        cells = (self._framed(_go_to(cell) + text) for cell, text in self._cells.items())
        return (_START + b"".join(self._settings.values()) + b"".join(cells)
                + _shift_right(self._shift) + self._framed(b""))

    def _send(self, data: bytes) -> None:
        """While the display is away nothing is sent. Once it is back, it gets everything."""
        try:
            self._file = self._file or _node.Node(self.device)
            self._file.write(self._everything() if self._lost else data)
            self._lost = False
        except OSError as error:
            if self._lost:
                self.close()
            elif error.errno in (errno.ENODEV, errno.ENOENT):
                self.close()
                self._lost = True
                self._send(b"")
            else:
                raise _node.advised(error, self.device) from None

    def _set(self, name: str, escape: bytes) -> None:
        self._settings.pop(name, None)
        self._settings[name] = escape
        self._send(escape)

    def _framed(self, data: bytes) -> bytes:
        """Cells, with other writers' modes put aside and the hidden columns open."""
        data = b"\033[?4400;4404h" + data + b"\033[?4400l"
        return data if self._cursor_mode == "hide" else data + _go_to(self._cursor_cell())

    def _draw(self, data: bytes) -> None:
        self._send(self._framed(data))

    def _cursor_cell(self) -> tuple[int, int]:
        """The display's column and row for the script's position, through a controller's memory.

        So what a script for a larger display writes falls out of view, and text runs on from one
        line of that memory into the other.
        """
        rows, cols = self._display.rows, self._display.cols
        if rows == 1:
            return (self._row * self.lcd.cols + self._col) % _MEMORY, 0
        x, y = self._col, self._row
        if rows * cols <= _MEMORY:
            start = y % 2 * _LINE + y // 2 * (cols if rows > 2 else self.lcd.cols)
            y, x = divmod((start + x) % _MEMORY, _LINE)
            if rows > 2 and x >= cols:
                x, y = x - cols, y + 2
        return (x, y) if x >= 0 and y < rows else (_MEMORY, 0)

    def _keep_cell(self, cell: tuple[int, int], text: bytes) -> None:
        self._cells.pop(cell, None)
        self._cells[cell] = text

    def _shift_by(self, steps: int) -> bytes:
        self._shift += steps
        return _shift_right(steps)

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
        return self._shift_by(-step) if self._write_shift_mode == "display" else b""

    def write_string(self, value: str) -> None:
        r"""Write text at the cursor. "\n" goes down a row, and "\r" to the row's start."""
        if not isinstance(value, str):
            raise TypeError(f"write_string() takes a str, not {type(value).__name__}")
        data = bytearray()
        cell = next_cell = None
        for part in re.findall("(?s)\r\n|\n\r|.", unicodedata.normalize("NFC", value)):
            if part[0] in "\r\n":
                if len(part) == 1 or not self._just_wrapped:
                    self._new_line(part)
                continue
            cells, text = _cells(part), _encode(part)
            if cells:
                cell = self._cursor_cell()
                if cell != next_cell:
                    data += _go_to(cell)
                next_cell = (cell[0] + cells, cell[1])
                self._keep_cell(cell, text)
            elif cell:
                self._cells[cell] += text
            data += text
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
        cell, text = self._cursor_cell(), b"\033%@" + bytes([code]) + b"\033%G"
        self._keep_cell(cell, text)
        self._draw(_go_to(cell) + text + self._advance())

    def command(self, value: int) -> None:
        """Do what this instruction of the HD44780 does. Function Set is ignored."""
        if _check_byte("command()", value) >= 0x80:
            self._row, self._col = divmod(value - 0x80, 0x40)
            if self.lcd.rows > 2 and self._col >= self.lcd.cols:
                self._row, self._col = self._row + 2, self._col - self.lcd.cols
            self._draw(b"")
        elif value >= 0x40:
            raise ValueError("command() cannot define a glyph; use create_char()")
        elif value >= 0x20:
            pass
        elif value >= 0x18:
            self.shift_display(1 if value & 4 else -1)
        elif value >= 0x10:
            self._col += 1 if value & 4 else -1
            self._draw(b"")
        elif value >= 0x08:
            self.display_enabled = bool(value & 4)
            self.cursor_mode = "blink" if value & 1 else "line" if value & 2 else "hide"
        elif value >= 0x04:
            self.text_align_mode = "left" if value & 2 else "right"
            self.write_shift_mode = "display" if value & 1 else "cursor"
        elif value >= 0x02:
            self.home()
        elif value:
            self.clear()

    def cr(self) -> None:
        self.write_string("\r")

    def lf(self) -> None:
        self.write_string("\n")

    def crlf(self) -> None:
        self.write_string("\r\n")

    def clear(self) -> None:
        self._row = self._col = self._shift = 0
        self._cells.clear()
        self._draw(b"\f")

    def home(self) -> None:
        """Go to the first cell, and undo any shift."""
        self._row = self._col = 0
        self._draw(self._shift_by(-self._shift))

    def shift_display(self, amount: int) -> None:
        """Move everything to the right, or with a negative amount to the left."""
        self._send(self._shift_by(amount))

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        """Define the glyph that chr(location) shows, as eight rows of five dots."""
        if location not in range(8):
            raise ValueError(f"create_char() takes a location from 0 to 7, not {location!r}")
        if len(bitmap) != 8:
            raise ValueError(f"create_char() takes 8 rows, not {len(bitmap)}")
        rows = bytes(row & 0x1f for row in bitmap)
        self._set(f"glyph {location}", b"\033[LG%d%s;" % (location, rows.hex().encode()))

    # Scripts call RPLCD's accessors by name too.

    def _get_cursor_pos(self) -> tuple[int, int]:
        """(row, col), from 0. Without auto_linebreaks it may be past the edges."""
        return self._row, self._col

    def _set_cursor_pos(self, value: tuple[int, int]) -> None:
        if not hasattr(value, "__len__") or len(value) != 2:
            raise ValueError(f"cursor_pos takes (row, col), not {value!r}")
        row, col = value
        limit = self.lcd if self.auto_linebreaks else Size(4, _MEMORY)
        if row not in range(limit.rows) or col not in range(limit.cols):
            raise ValueError(f"cursor_pos {value!r} is not on a {self.lcd.cols}x{self.lcd.rows}"
                             " display; it is (row, col), from 0")
        self._row, self._col = int(row), int(col)
        if self._cursor_mode != "hide":
            self._draw(b"")

    def _get_cursor_mode(self) -> str:
        """One of "hide", "line" and "blink"."""
        return self._cursor_mode

    def _set_cursor_mode(self, value: str) -> None:
        self._cursor_mode: str = _check_choice("cursor_mode", value, *_CURSORS)
        self._settings["cursor"] = _CURSORS[value]
        self._draw(_CURSORS[value])

    def _get_text_align_mode(self) -> str:
        """Either "left", or "right" to write from right to left."""
        return self._text_align_mode

    def _set_text_align_mode(self, value: str) -> None:
        self._text_align_mode = _check_choice("text_align_mode", value, "left", "right")

    def _get_write_shift_mode(self) -> str:
        """What moves with each character: the "cursor" or the "display"."""
        return self._write_shift_mode

    def _set_write_shift_mode(self, value: str) -> None:
        self._write_shift_mode = _check_choice("write_shift_mode", value, "cursor", "display")

    def _get_display_enabled(self) -> bool:
        return self._display_enabled

    def _set_display_enabled(self, value: bool) -> None:
        self._set("display", b"\033[LD" if value else b"\033[Ld")
        self._display_enabled = bool(value)

    def _get_backlight_enabled(self) -> bool:
        return self._backlight_enabled

    def _set_backlight_enabled(self, value: bool) -> None:
        self._set("backlight", b"\033[L+" if value else b"\033[L-")
        self._backlight_enabled = bool(value)

    cursor_pos = property(_get_cursor_pos, _set_cursor_pos)
    cursor_mode = property(_get_cursor_mode, _set_cursor_mode)
    text_align_mode = property(_get_text_align_mode, _set_text_align_mode)
    write_shift_mode = property(_get_write_shift_mode, _set_write_shift_mode)
    display_enabled = property(_get_display_enabled, _set_display_enabled)
    backlight_enabled = property(_get_backlight_enabled, _set_backlight_enabled)

    # The rest goes beyond RPLCD.

    def _status(self, control: str = "") -> _node.Status:
        """Raises OSError unless the driver or the simulator is there, and has `control`."""
        self._send(b"")
        with contextlib.closing(_node.Node(self.device)) as file:
            try:
                status = file.status()
            except OSError:
                raise OSError(errno.ENOTSUP, "This needs a display of the auxlcd driver, such as"
                              " /dev/lcd", self.device) from None
        if control and not status.flags & _node.CONTROLS[control]:
            raise OSError(errno.ENOTSUP, f"This display has no {control} control; 'lcdctl info'"
                          " shows what it has", self.device)
        return status

    def _set_control(self, control: str, escape: bytes) -> None:
        """A pipe cannot tell which controls its display has, nor can a display that is away."""
        if self.device != "-" and os.path.exists(self.device):
            self._status(control)
        self._set(f"{control} level", escape)

    @property
    def brightness(self) -> int:
        """The backlight, 0 to 255. Where it cannot be dimmed, any level above 0 is on."""
        return self._status("backlight").backlight

    @brightness.setter
    def brightness(self, value: int) -> None:
        self._set_control("backlight", b"\033[Li%d;" % _check_byte("brightness", value))
        self._backlight_enabled = value > 0

    @property
    def contrast(self) -> int:
        """0 to 255; higher is darker."""
        return self._status("contrast").contrast

    @contrast.setter
    def contrast(self, value: int) -> None:
        self._set_control("contrast", b"\033[Lv%d;" % _check_byte("contrast", value))

    @property
    def color(self) -> tuple[int, int, int]:
        """(red, green, blue), each 0 to 255."""
        red, green, blue = self._status("color").color
        return red, green, blue

    @color.setter
    def color(self, value: tuple[int, int, int]) -> None:
        if len(value) != 3:
            raise ValueError(f"color takes (red, green, blue), not {value!r}")
        levels = tuple(_check_byte("color", level) for level in value)
        self._set_control("color", b"\033[Lh%d,%d,%d;" % levels)

    def read(self) -> list[str]:
        """The rows that show now, whoever wrote them."""
        self._status()
        with contextlib.closing(_node.Node(self.device, os.O_RDONLY)) as file:
            return file.read().decode().split("\n")[:-1]

    def alert(self, text: str, seconds: float = 5, *, replace: bool = False,
              wake: bool = False) -> None:
        """Show `text` over the screen for a time. Returns after that, or once another ends it.

        It waits for an alert that is up, or with `replace` takes its place. With `wake` a
        dark backlight is lit meanwhile.
        """
        if seconds < 0:
            raise ValueError(f"alert() takes no time below 0, such as {seconds!r}")
        self._status()
        width, height = self._display.cols, self._display.rows
        rows = [row for line in text.splitlines() for row in wrap(line, width) or [""]]
        start = b"\033c\033%G" + (b"\033[LW" if wake else b"")
        with contextlib.closing(_node.Node(self.device)) as file:
            try:
                file.ioctl(_node.IOC_REPLACE if replace else _node.IOC_COVER)
                file.write(start + b"\n".join(map(_encode, rows[:height])))
                file.wait_for_end(seconds)
            except OSError as error:
                if error.errno not in (errno.ECANCELED, errno.ENODEV):
                    raise


@contextlib.contextmanager
def cursor(lcd: CharLCD, row: int, col: int) -> Iterator[None]:
    """RPLCD's way to set `cursor_pos` for a block."""
    lcd.cursor_pos = (row, col)
    yield


@contextlib.contextmanager
def cleared(lcd: CharLCD) -> Iterator[None]:
    """RPLCD's way to clear the display before a block."""
    lcd.clear()
    yield
