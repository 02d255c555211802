# SPDX-License-Identifier: GPL-2.0-only
"""Fit the X11 misc-fixed fonts into the 5x8 dots of a cell."""

import re
import subprocess
from pathlib import Path

import ucd

Glyph = list[int]   # rows from the top; bit 4 is the left dot

FONTS = Path("/usr/share/fonts/X11/misc")
ROWS = 8
COLUMNS = 5
FULL_ROW = 0x1f
DOTS = str.maketrans("#.", "10")
BOX_DRAWING = (0x2500, 0x257f)
COVERAGE = (
    (0x20, 0x7e), (0xa1, 0xac), (0xae, 0x17f),      # up to Latin Extended-A
    (0x18f, 0x18f), (0x192, 0x192), (0x1a0, 0x1a1), (0x1af, 0x1b0),
    (0x218, 0x21b), (0x259, 0x259), (0x2c6, 0x2c7), (0x2d8, 0x2dd),
    (0x384, 0x3ce),                     # Greek
    (0x400, 0x45f), (0x490, 0x49b), (0x4a2, 0x4a3), (0x4ae, 0x4b3),
    (0x4d8, 0x4d9), (0x4e8, 0x4e9),     # Cyrillic
    (0x5d0, 0x5ea),                     # Hebrew
    (0x1e80, 0x1e85), (0x1ea0, 0x1ef9),     # Welsh, Vietnamese
    (0x2014, 0x2022), (0x2026, 0x2026), (0x2039, 0x203a), (0x2070, 0x208e),
    (0x2113, 0x2116), (0x2122, 0x2122), (0x2190, 0x2199), (0x21b5, 0x21b5),
    (0x21d0, 0x21d5), (0x2200, 0x2208), (0x221a, 0x221e), (0x2227, 0x222b),
    (0x2248, 0x2248), (0x2260, 0x2265), (0x2302, 0x2302), BOX_DRAWING,
    (0x25a0, 0x25a1), (0x25aa, 0x25c7), (0x263a, 0x2642), (0x2660, 0x266f),
)
# Each accent in two rows, then in one for a letter that leaves only one.
ACCENTS = {
    0x300: (0x08, 0x04, 0x08),  # grave
    0x301: (0x02, 0x04, 0x02),  # acute
    0x302: (0x04, 0x0a, 0x04),  # circumflex
    0x303: (0x0d, 0x12, 0x0d),  # tilde
    0x304: (0x0e, 0x00, 0x1f),  # macron
    0x306: (0x0a, 0x04, 0x0e),  # breve
    0x307: (0x04, 0x00, 0x04),  # dot
    0x308: (0x0a, 0x00, 0x0a),  # diaeresis
    0x309: (0x0c, 0x02, 0x06),  # hook
    0x30b: (0x05, 0x0a, 0x09),  # double acute
    0x30c: (0x0a, 0x04, 0x0a),  # caron
}
MARKS_BELOW = {0x323: 0x04, 0x327: 0x0c, 0x328: 0x03}   # dot, cedilla, ogonek
DOTLESS = {ord("i"): ord("ı"), ord("j"): ord("ȷ")}


def read_font(name: str) -> dict[int, Glyph]:
    """Return each glyph of a character-cell font, with bit 7 on the left."""
    bdf = subprocess.run(["pcf2bdf", FONTS / f"{name}.pcf.gz"], check=True,
                         capture_output=True, text=True).stdout
    return {int(ch): [int(row, 16) for row in rows.split()] for ch, rows in
            re.findall(r"ENCODING (\d+)\n.*?BITMAP\n(.*?)ENDCHAR", bdf, re.S)}


def shorten(rows: Glyph) -> Glyph | None:
    """Drop one row from the longest run of equal rows, if there is a run."""
    def run(start: int) -> int:
        rest = rows[start:]
        return next((n for n, row in enumerate(rest) if row != rest[0]),
                    len(rest))

    start = max(range(len(rows)), key=run)
    return rows[:start] + rows[start + 1:] if run(start) > 1 else None


def fit(tall: Glyph) -> Glyph | None:
    """Fit a 6x10 glyph to the cell and keep it on the ROM's baseline.

    Its capitals fill rows 1 to 7, as the ROM's fill rows 0 to 6.
    """
    if not any(row & 0x04 for row in tall):
        tall = [row >> 3 for row in tall]
    elif not any(row & 0x80 for row in tall):
        tall = [row >> 2 for row in tall]
    else:
        return None
    above = shorten(tall[:8]) if tall[0] else tall[1:8]
    if not above:
        return None
    if not tall[9]:
        return above + [tall[8]]
    top = next(y for y, row in enumerate(above + [1]) if row)
    body = shorten(above[top:] + tall[8:])
    if body:
        return above[:top] + body
    return above[1:] + tall[8:] if top else None


def blocks() -> dict[int, Glyph]:
    """Draw the block elements, which must be exact for bars to be even."""
    def left(columns: int) -> int:
        return FULL_ROW & ~(FULL_ROW >> columns)

    found = {0x2580: [FULL_ROW] * 4 + [0] * 4,
             0x2590: [0x03] * ROWS,
             0x2591: [0x11, 0x04] * 4,
             0x2592: [0x15, 0x0a] * 4,
             0x2593: [0x0e, 0x1b] * 4,
             0x2595: [0x01] * ROWS}
    for eighths in range(1, 9):
        found[0x2580 + eighths] = [0] * (8 - eighths) + [FULL_ROW] * eighths
        found[0x2590 - eighths] = [left((eighths * COLUMNS + 4) // 8)] * ROWS
    for ch, info in ucd.within((0x2596, 0x259f)):
        found[ch] = [left(3) * (f"{half} LEFT" in info.name)
                     | 0x03 * (f"{half} RIGHT" in info.name)
                     for half in ["UPPER"] * 4 + ["LOWER"] * 4]
    return found


def drawn(file: str) -> dict[int, Glyph]:
    """Read the project's own glyphs."""
    text = (Path(__file__).parent / file).read_text(encoding="utf-8")
    lines = [line.split() for line in text.splitlines()
             if line and not line.startswith("//")]
    found = {}
    for start in range(0, len(lines), ROWS + 1):
        for name, *rows in zip(*lines[start:start + ROWS + 1], strict=True):
            if len(rows) != ROWS or {len(row) for row in rows} != {COLUMNS}:
                raise ValueError(f"{file}: {name} is not 5x8")
            ch = int(name, 16) if len(name) > 1 else ord(name)
            found[ch] = [int(row.translate(DOTS), 2) for row in rows]
    return found


def accented(ch: int, letters: dict[int, Glyph],
             short: dict[int, Glyph]) -> Glyph | None:
    """Build a letter from its base and marks, if the cell has room for them.

    misc-fixed runs accents into capitals or narrows the letter, and either
    stands out beside the ROM's letters.
    """
    marks = []
    while pair := ucd.base_and_mark(ch):
        ch = pair[0]
        marks.append(pair[1])
    above = [ACCENTS[mark] for mark in marks if mark in ACCENTS]
    below = [MARKS_BELOW[mark] for mark in marks if mark in MARKS_BELOW]
    if ch not in letters or len(above) > 1 or len(above + below) < len(marks):
        return None
    rows = list(letters[ch])
    if above:
        rows = list(short.get(ch) or letters[DOTLESS.get(ch, ch)])
        if rows[0]:
            return None
        rows[:2] = [above[0][2], rows[1]] if rows[1] else above[0][:2]
    if below:
        if rows[-1]:
            return None
        rows[-1] = below[0]
    return rows


def glyphs() -> dict[int, Glyph]:
    large, small = read_font("6x10"), read_font("5x8")
    own, short = drawn("glyphs.txt"), drawn("short-capitals.txt")
    found = {}
    for ch, _ in ucd.within(*COVERAGE):
        if ch in large and (glyph := fit(large[ch])):
            found[ch] = glyph
        elif ch in small:
            found[ch] = [row >> 3 for row in small[ch]]
    found |= own
    for ch, _ in ucd.within(*COVERAGE):
        if glyph := accented(ch, found, short):
            found[ch] = glyph
    for ch, _ in ucd.within(BOX_DRAWING):
        found[ch] = [row >> 3 for row in large[ch][1:ROWS + 1]]
    return found | blocks() | own | drawn("arabic.txt")
