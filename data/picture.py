#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0-only
"""Print the whole font as an SVG picture, each glyph above its character."""

import font
import properties

PER_LINE = 32
WIDTH, HEIGHT = 8, 15   # of a glyph's cell, in dots
SCALE = 5


def draw(index: int, ch: int, rows: font.Glyph) -> str:
    left, top = index % PER_LINE * WIDTH + 1, index // PER_LINE * HEIGHT + 1
    dots = "".join(f"M{x} {y}h.9v.9h-.9z" for y, row in enumerate(rows)
                   for x in range(font.COLUMNS)
                   if row >> font.COLUMNS - 1 - x & 1)
    return (f'<g transform="translate({left} {top})">'
            f'<rect width="{font.COLUMNS}" height="{font.ROWS}" fill="#cde6a5"/>'
            f'<path d="{dots}"/><text x="1" y="12">&#{ch};</text></g>')


def main() -> None:
    glyphs = properties.own_glyphs()
    width, height = PER_LINE * WIDTH, -(-len(glyphs) // PER_LINE) * HEIGHT
    print(f'<svg xmlns="http://www.w3.org/2000/svg" width="{width * SCALE}"'
          f' viewBox="0 0 {width} {height}" font-size="3.5">'
          '<rect width="100%" height="100%" fill="white"/>')
    for index, (ch, rows) in enumerate(glyphs.items()):
        print(draw(index, ch, rows))
    print("</svg>")


if __name__ == "__main__":
    main()
