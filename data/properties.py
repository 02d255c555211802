# SPDX-License-Identifier: GPL-2.0-only
"""Work out widths, compositions, shared shapes and substitutes."""

import re
from enum import IntEnum
from pathlib import Path
from typing import Iterator

import font
import ucd

DATA = Path(__file__).parent
LATIN = (0xa0, 0x24f), (0x1e00, 0x1eff)
GREEK = (0x370, 0x3ff), (0x1f00, 0x1fff)
CYRILLIC = (0x400, 0x4ff)
HIRAGANA = (0x3041, 0x3096)
KATAKANA = (0x30a1, 0x30fa)
HIRAGANA_TO_KATAKANA = 0x60
VOICING_MARKS = {0x3099: 0xff9e, 0x309a: 0xff9f}
ARABIC_FORMS = (0xfb50, 0xfbff), (0xfe80, 0xfefc)
FIRST_SYMBOL = 0x2000    # below it, Unicode counts digits and # as emoji too
FLAG_LETTERS = (0x1f1e6, 0x1f1ff)

# As enum auxlcd_loss.
Loss = IntEnum("Loss", "SLIGHT ACCENT CUSTOMARY SYMBOL NO_SYMBOL ROUGH LETTER")
Substitutes = dict[int, list[tuple[int, Loss]]]


def read_list(file: str) -> Iterator[tuple[int, int, str]]:
    """Yield each later character of a line, the first, and their heading."""
    heading = ""
    for line in (DATA / file).read_text(encoding="utf-8").splitlines():
        if match := re.fullmatch(r"\[(\w+)\]", line):
            heading = match[1]
        elif line and not line.startswith("//"):
            target, *sources = (
                int(word[2:], 16) if len(word) > 1 else ord(word)
                for word in re.findall(r"U\+[0-9A-F]{4}|[^ ]", line))
            yield from ((source, target, heading) for source in sources)


def zero_width() -> set[int]:
    """Return the characters that take no cell."""
    # These format characters are visible, such as the Arabic number sign.
    visible = {ch for points, name in ucd.ranges("PropList.txt")
               if name == "Prepended_Concatenation_Mark" for ch in points}
    hidden = {ch for ch, info in ucd.CHARACTERS.items()
              if info.category in ("Mn", "Me", "Cf")
              or info.name.startswith("EMOJI MODIFIER")}
    hidden |= set(range(0x1160, 0x1200))    # the rest of a Hangul syllable
    return hidden - visible - set(VOICING_MARKS)


def emoji() -> set[int]:
    """Return the characters that a zero-width joiner can join into one."""
    return {ch for points, name in ucd.ranges("emoji/emoji-data.txt")
            if name == "Emoji" for ch in points
            if ch >= FIRST_SYMBOL and ch in ucd.CHARACTERS}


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


def arabic_letters() -> Iterator[dict[str, int]]:
    """Yield the forms of each letter that the font has, by their position."""
    letters: dict[tuple[int, ...], dict[str, int]] = {}
    for ch, info in ucd.within(*ARABIC_FORMS):
        letters.setdefault(tuple(info.parts), {})[info.tag] = ch
    known = {*font.drawn("arabic.txt"),
             *(ch for ch, _, _ in read_list("same-shapes.txt"))}
    for parts, forms in letters.items():
        plain = parts[0] if len(parts) == 1 else forms.get("isolated", 0)
        if plain in known:
            yield forms | {"plain": plain}


def plainer_forms() -> Iterator[tuple[int, int, Loss]]:
    """Yield each Arabic form with the form that is most like it."""
    for forms in arabic_letters():
        for position, like, loss in (("isolated", "plain", Loss.SLIGHT),
                                     ("final", "plain", Loss.SLIGHT),
                                     ("medial", "initial", Loss.SLIGHT),
                                     ("initial", "plain", Loss.ROUGH)):
            if position in forms and forms[position] != forms[like]:
                yield forms[position], forms[like], loss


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
    drawn = font.drawn("arabic.txt")
    found |= {ch: like for ch, like, _ in plainer_forms() if ch not in drawn}
    found |= {ch: ord(info.name[-1]) for ch, info in ucd.within(FLAG_LETTERS)}
    found |= {ch: shape for ch, shape, _ in read_list("same-shapes.txt")}
    for ch in found:
        while found[ch] in found:
            found[ch] = found[found[ch]]
    return found


def own_glyphs() -> dict[int, font.Glyph]:
    """Return the font in order, less the characters that borrow a shape."""
    borrowers = same_shapes()
    return {ch: rows for ch, rows in sorted(font.glyphs().items())
            if ch not in borrowers}


def plainer_line(name: str) -> int:
    """Return the ASCII for a box-drawing character."""
    if "DIAGONAL" in name:
        return ord("X" if "CROSS" in name
                   else "/" if "UPPER RIGHT" in name else "\\")
    across = re.search(r"\b(HORIZONTAL|LEFT|RIGHT)\b", name)
    upright = re.search(r"\b(VERTICAL|UP|DOWN)\b", name)
    return ord("+" if across and upright else "-" if across else "|")


def plainer(ch: int, info: ucd.Character) -> tuple[int, Loss]:
    """Return the substitute that follows from Unicode's own data, or ch."""
    if info.name.startswith("BOX DRAWINGS"):
        return plainer_line(info.name), Loss.SYMBOL
    if info.parts and not info.tag:
        return info.parts[0], Loss.ACCENT
    spelling = [part for part in info.parts
                if ucd.category(part) in ("Ll", "Lo", "Lu", "Nd")]
    # A part of the Roman numeral IV, or of the ligature fi, reads as something else.
    if len(spelling) > 1 or info.tag == "fraction":
        return ch, Loss.SYMBOL
    letter = info.category in ("Ll", "Lt", "Lu")
    if len(info.parts) == 1:
        return info.parts[0], Loss.SLIGHT if letter else Loss.SYMBOL
    if spelling:
        return spelling[0], Loss.LETTER if letter else Loss.SYMBOL
    bare_name = re.sub(r" (WITH .*|BAR)$", "", info.name)
    return ucd.BY_NAME.get(bare_name, ch), Loss.ACCENT


def substitutes() -> Substitutes:
    shapes, glyphs = same_shapes(), font.glyphs()
    found: Substitutes = {}
    for ch, plain, loss in plainer_forms():
        if ch not in shapes:
            found[ch] = [(plain, loss)]
    for ch, info in ucd.within(
            *LATIN, *GREEK, CYRILLIC, (0x250, 0x2e4), (0x622, 0x626),
            (0x2070, 0x217f), (0x2460, 0x2468), (0x2500, 0x257f)):
        if (info.category[0] != "M" and ch not in shapes
                and plainer(ch, info)[0] != ch):
            found[ch] = [plainer(ch, info)]
    listed: Substitutes = {}
    for ch, plain, heading in read_list("substitutes.txt"):
        listed.setdefault(ch, []).append((plain, Loss[heading]))
    found |= listed
    # A Cyrillic small letter is a small capital; a Greek one is not.
    for ch, info in ucd.within((0x3b1, 0x3c9), CYRILLIC):
        if (info.capital and ch not in shapes
                and (ch not in found or ch in range(*CYRILLIC))):
            found[ch] = [(info.capital, Loss.SLIGHT), *found.get(ch, [])]
    # The driver takes a character with no substitute for a letter.
    for ch in glyphs.keys() - found.keys() - shapes.keys():
        if ch > 0x7e and ucd.category(ch) not in ("Ll", "Lo", "Lu"):
            found[ch] = [(ord("?"), Loss.NO_SYMBOL)]
    return found
