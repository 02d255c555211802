# SPDX-License-Identifier: MIT
"""One open file of a display, whether the driver, "lcdctl simulate" or a stream is behind it."""
from __future__ import annotations

import errno
import fcntl
import io
import os
import select
import socket
import struct
import termios
from typing import NamedTuple

IOC_COVER = 0xbb01
IOC_REPLACE = 0xbb02
# Their bits in Status.flags.
CONTROLS = {"backlight": 0x01, "color": 0x02, "contrast": 0x04}

# struct auxlcd_status of <auxlcd.h>, and _IOR() as every architecture of a Raspberry Pi has it.
_STATUS = struct.Struct("=I10xB3sB45x")
_IOC_STATUS = 2 << 30 | _STATUS.size << 16 | 0xbb07
_WINDOW_SIZE = struct.Struct("=2H4x")

# The simulator's packets start with a request, or in a reply with an errno.
_CODE = struct.Struct("=I")
_WRITE, _READ, _CHANGED = 1, 2, 0xffffffff
_WRITE_MAX = 4096
_PACKET_MAX = 8192


class Status(NamedTuple):
    flags: int
    backlight: int
    color: bytes
    contrast: int


class Node:
    """Unlike open(), this never leaves a plain file in the place of a missing device."""

    def __init__(self, path: str, flags: int = os.O_WRONLY | os.O_APPEND) -> None:
        self._simulated = os.path.exists(f"{path}.socket")
        try:
            self._file = io.FileIO(self._open(path, flags), "r" if flags == os.O_RDONLY else "w")
        except OSError as error:
            raise advised(error, path) from None

    def _open(self, path: str, flags: int) -> int:
        if path == "-":
            return os.dup(1)
        if not self._simulated:
            return os.open(path, flags | os.O_NOCTTY)
        with socket.socket(socket.AF_UNIX, socket.SOCK_SEQPACKET) as connection:
            connection.setblocking(True)
            connection.connect(f"{path}.socket")
            return connection.detach()

    def close(self) -> None:
        self._file.close()

    def _ask_simulator(self, request: int, data: bytes = b"") -> bytes:
        """It hangs up on a file whose alert was ended, and on all when it exits."""
        try:
            os.write(self._file.fileno(), _CODE.pack(request) + data)
            while reply := os.read(self._file.fileno(), _PACKET_MAX):
                code, = _CODE.unpack_from(reply)
                if code == 0:
                    return reply[_CODE.size:]
                if code != _CHANGED:
                    raise OSError(code, os.strerror(code))
        except ConnectionError:
            pass
        raise OSError(errno.ENODEV, os.strerror(errno.ENODEV))

    def write(self, data: bytes) -> None:
        while data:
            if self._simulated:
                self._ask_simulator(_WRITE, data[:_WRITE_MAX])
                data = data[_WRITE_MAX:]
            else:
                data = data[os.write(self._file.fileno(), data):]

    def read(self) -> bytes:
        return self._ask_simulator(_READ) if self._simulated else self._file.readall()

    def ioctl(self, request: int, size: int = 0) -> bytes:
        if self._simulated:
            return self._ask_simulator(request)
        return fcntl.ioctl(self._file, request, bytes(size))

    def size(self) -> tuple[int, int] | None:
        """(rows, cols). A plain file has none, nor has a new pseudo-terminal."""
        try:
            rows, cols = _WINDOW_SIZE.unpack(self.ioctl(termios.TIOCGWINSZ, _WINDOW_SIZE.size))
        except OSError:
            return None
        return (rows, cols) if rows and cols else None

    def status(self) -> Status:
        return Status(*_STATUS.unpack(self.ioctl(_IOC_STATUS, _STATUS.size)))

    def wait_for_end(self, seconds: float) -> None:
        """Until this file's alert is ended or the display goes, but for no longer."""
        hang_up = select.poll()
        hang_up.register(self._file, 0)
        hang_up.poll(seconds * 1000)


def advised(error: OSError, path: str) -> OSError:
    """The same error, with what to do about it."""
    advice = "'lcdctl doctor' looks for the cause"
    if isinstance(error, PermissionError):
        advice = "run 'sudo usermod -aG lcd $USER', and log in again"
    return OSError(error.errno, f"{os.strerror(error.errno or 0)}; {advice}", path)
