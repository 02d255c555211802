# SPDX-License-Identifier: GPL-2.0-only
"""Work out widths, compositions, shared shapes and stand-ins."""

import re
from pathlib import Path

import ucd

DATA = Path(__file__).parent
LATIN = (0xa0, 0x24f), (0x1e00, 0x1eff)
GREEK = (0x370, 0x3ff), (0x1f00, 0x1fff)
CYRILLIC = (0x400, 0x4ff)
HIRAGANA = (0x3041, 0x3096)
KATAKANA = (0x30a1, 0x30fa)
HIRAGANA_TO_KATAKANA = 0x60
VOICING_MARKS = {0x3099: 0xff9e, 0x309a: 0xff9f}


def read_list(file: str) -> dict[int, int]:
    """Map the later characters on each line to the first."""
    found = {}
    for line in (DATA / file).read_text(encoding="utf-8").splitlines():
        if line and not line.startswith("//"):
            target, *sources = (
                int(word[2:], 16) if len(word) > 1 else ord(word)
                for word in re.findall(r"U\+[0-9A-F]{4}|[^ ]", line))
            found.update(dict.fromkeys(sources, target))
    return found


def zero_width() -> list[tuple[int, int]]:
    """Return the first character and length of each run that takes no cell."""
    # These format characters are visible, such as the Arabic number sign.
    visible = {ch for points, name in ucd.ranges("PropList.txt")
               if name == "Prepended_Concatenation_Mark" for ch in points}
    hidden = {ch for ch, info in ucd.CHARACTERS.items()
              if info.category in ("Mn", "Me", "Cf")
              or info.name.startswith("EMOJI MODIFIER")}
    hidden |= set(range(0x1160, 0x1200))    # the rest of a Hangul syllable
    runs: list[tuple[int, int]] = []
    for ch in sorted(hidden - visible - set(VOICING_MARKS)):
        if runs and sum(runs[-1]) == ch:
            runs[-1] = runs[-1][0], runs[-1][1] + 1
        else:
            runs.append((ch, 1))
    return runs


def voicing_marks() -> dict[int, int]:
    return {ch: VOICING_MARKS[pair[1]]
            for ch, _ in ucd.within(HIRAGANA, KATAKANA)
            if (pair := ucd.base_and_mark(ch))}


def compositions() -> dict[tuple[int, int], int]:
    found = {pair: ch for ch, info
             in ucd.within(*LATIN, *GREEK, CYRILLIC, (0x2260, 0x2262))
             if info.category != "Mn" and (pair := ucd.base_and_mark(ch))}
    # A mark above and a mark below may come in either order.
    for (base, second), ch in list(found.items()):
        letter, first = ucd.base_and_mark(base) or (0, second)
        if (ucd.CHARACTERS[first].combining_class
                != ucd.CHARACTERS[second].combining_class
                and (letter, second) in found):
            found.setdefault((found[letter, second], first), ch)
    return found


def same_shapes() -> dict[int, int]:
    found = {}
    for ch, info in ucd.within((0xa0, 0x30ff), (0xff01, 0xffe6)):
        if info.category in ("Zs", "Zl", "Zp"):
            found[ch] = ord(" ")
        elif info.tag == "narrow" and ch < 0xffa0:
            found[info.parts[0]] = ch
        elif (info.tag in ("", "wide") and len(info.parts) == 1
              and info.category != "Mn"):
            found[ch] = info.parts[0]
    for ch, _ in ucd.within(HIRAGANA):
        found[ch] = ch + HIRAGANA_TO_KATAKANA
    for ch in voicing_marks():
        found[ch] = ucd.CHARACTERS[ch].parts[0]
    found.update(read_list("same-shapes.txt"))
    for ch in found:
        while found[ch] in found:
            found[ch] = found[found[ch]]
    return found


def plainer_line(name: str) -> int:
    """Return the ASCII for a box-drawing character."""
    if "DIAGONAL" in name:
        return ord("X" if "CROSS" in name
                   else "/" if "UPPER RIGHT" in name else "\\")
    across = re.search(r"\b(HORIZONTAL|LEFT|RIGHT)\b", name)
    upright = re.search(r"\b(VERTICAL|UP|DOWN)\b", name)
    return ord("+" if across and upright else "-" if across else "|")


def plainer(ch: int, info: ucd.Character) -> int:
    """Return the stand-in that follows from Unicode's own data, or 0."""
    if info.name.startswith("BOX DRAWINGS"):
        return plainer_line(info.name)
    if info.category == "No" and info.tag == "fraction":
        return ord("/")
    for part in info.parts:
        if ucd.CHARACTERS[part].category[0] in "LN" or not info.tag:
            return part
    if len(info.parts) == 1:
        return info.parts[0]
    if ch in range(*CYRILLIC) and info.capital:
        return info.capital
    return ucd.BY_NAME.get(re.sub(r" (WITH .*|BAR)$", "", info.name), ch)


def stand_ins() -> dict[int, int]:
    shapes = same_shapes()
    found = {ch: plainer(ch, info) for ch, info in ucd.within(
        *LATIN, *GREEK, CYRILLIC, (0x250, 0x2e4), (0x2070, 0x217f),
        (0x2460, 0x2468), (0x2500, 0x257f), (0xfb00, 0xfb06))
        if info.category[0] != "M"}
    found.update(read_list("stand-ins.txt"))
    return {ch: plain for ch, plain in found.items()
            if plain != ch and ch not in shapes}
