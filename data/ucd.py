# SPDX-License-Identifier: GPL-2.0-only
"""Read the Unicode Character Database, from Debian's unicode-data."""

from pathlib import Path
from typing import Iterator, NamedTuple

UCD = Path("/usr/share/unicode")
# Later additions are left out, so that a newer package gives the same tables.
VERSION = (15, 0)


class Character(NamedTuple):
    name: str
    category: str
    combining_class: int
    tag: str            # of the decomposition; empty if that is canonical
    parts: list[int]
    capital: int


def ranges(file: str) -> Iterator[tuple[range, str]]:
    """Yield the code points and the value on each line of a property file."""
    for line in (UCD / file).read_text(encoding="utf-8").splitlines():
        points, _, value = line.partition("#")[0].partition(";")
        if value:
            ends = [int(end, 16) for end in points.split("..")]
            yield range(ends[0], ends[-1] + 1), value.strip()


def characters() -> dict[int, Character]:
    too_new = {ch for points, age in ranges("DerivedAge.txt")
               if tuple(map(int, age.split("."))) > VERSION for ch in points}
    found = {}
    for line in (UCD / "UnicodeData.txt").read_text().splitlines():
        field = line.split(";")
        tag, _, parts = field[5].lstrip("<").rpartition(">")
        if int(field[0], 16) not in too_new:
            found[int(field[0], 16)] = Character(
                field[1], field[2], int(field[3]), tag,
                [int(part, 16) for part in parts.split()],
                int(field[12] or "0", 16))
    return found


CHARACTERS = characters()
BY_NAME = {info.name: ch for ch, info in CHARACTERS.items()}


def category(ch: int) -> str:
    """Return it also for Chinese and Korean, which are listed as ranges."""
    return CHARACTERS[ch].category if ch in CHARACTERS else "Lo"


def within(*blocks: tuple[int, int]) -> Iterator[tuple[int, Character]]:
    """Yield the assigned characters of some inclusive ranges."""
    for first, last in blocks:
        for ch in range(first, last + 1):
            if ch in CHARACTERS:
                yield ch, CHARACTERS[ch]


def base_and_mark(ch: int) -> tuple[int, int] | None:
    """Split a character by one step of its canonical decomposition."""
    info = CHARACTERS[ch]
    if info.tag or len(info.parts) != 2:
        return None
    return info.parts[0], info.parts[1]
