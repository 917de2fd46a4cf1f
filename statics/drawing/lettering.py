"""The one typeface, DejaVu Sans as matplotlib ships it, and the room that a text takes in it."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from importlib.util import find_spec
from itertools import repeat
from operator import itemgetter
from pathlib import Path
from struct import iter_unpack, unpack_from

FAMILY = "DejaVu Sans"
ASCENT = 0.78
DESCENT = 0.22
"""The height above and the depth below the baseline, as parts of the size."""
# Control characters, line breaks, overrides of the writing direction, and what XML cannot hold.
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


_BREAK = re.compile(r"(?<![\d=≙×])(?<!\d :) (?![=≙×:])(?![^\W\d][′″‴₀-₉]*\.(?: |$))")
_ALL_OF_UNICODE = [3, 10]


@cache
def font_file(bold: bool = False) -> Path:
    # Found without importing matplotlib, which would slow every start.
    spec = find_spec("matplotlib")
    assert spec and spec.origin
    name = "DejaVuSans-Bold.ttf" if bold else "DejaVuSans.ttf"
    return Path(spec.origin).parent / "mpl-data/fonts/ttf" / name


@cache
def _advances(bold: bool) -> dict[int, float]:
    """Read straight from the font's tables, because fontTools would add a tenth to every start."""
    data = font_file(bold).read_bytes()
    entries = iter_unpack(">4s4xI4x", data[12 : 12 + 16 * unpack_from(">H", data, 4)[0]])
    head, hhea, hmtx, cmap = itemgetter(b"head", b"hhea", b"hmtx", b"cmap")(dict(entries))
    (em,) = unpack_from(">H", data, head + 18)
    (count,) = unpack_from(">H", data, hhea + 34)
    widths = unpack_from(">" + "H2x" * count, data, hmtx)
    maps = iter_unpack(">HHI", data[cmap + 4 : cmap + 4 + 8 * unpack_from(">H", data, cmap + 2)[0]])
    start = cmap + next(offset for *encoding, offset in maps if encoding == _ALL_OF_UNICODE)
    runs = iter_unpack(">III", data[start + 16 : start + 16 + 12 * unpack_from(">I", data, start + 12)[0]])
    return {
        code: widths[min(glyph + code - first, count - 1)] / em
        for first, last, glyph in runs
        for code in range(first, last + 1)
    }


@lru_cache(maxsize=16384)
def text_width(text: str, size: float, bold: bool = False) -> float:
    """A letter that the typeface lacks counts as a square."""
    return size * sum(map(_advances(bold).get, map(ord, text), repeat(1.0)))


def missing_letters(text: str, bold: bool = False) -> set[str]:
    return {letter for letter in text if ord(letter) not in _advances(bold)}


@lru_cache(maxsize=2048)
def one_line(text: str) -> str:
    """A user's text without line breaks and control characters, and with each accent on its letter."""
    return unicodedata.normalize("NFC", _UNPRINTABLE.sub(" ", text)).strip()


@lru_cache(maxsize=256)
def _phrases(text: str) -> Sequence[str]:
    return _BREAK.split(text)


def _words(text: str, size: float, width: float, bold: bool) -> Iterator[str]:
    """A number stays with its unit, a sentence's last letter with its word, and an equation stays whole."""
    for phrase in _phrases(text):
        if text_width(phrase, size, bold) <= width:
            yield phrase
        else:
            yield from phrase.split(" ")


def _cut_up(word: str, size: float, width: float, bold: bool) -> list[str]:
    lines = [""]
    for letter in word:
        if lines[-1] and text_width(lines[-1] + letter, size, bold) > width:
            lines.append("")
        lines[-1] += letter
    return lines


@lru_cache(maxsize=1024)
def wrap(text: str, size: float, width: float, bold: bool = False) -> Sequence[str]:
    """Break a text into lines no wider than `width`, between words where there are any."""
    space = text_width(" ", size, bold)
    lines = [""]
    taken = 0.0
    for word in _words(one_line(text), size, width, bold):
        needed = text_width(word, size, bold)
        if lines[-1] and taken + space + needed <= width:
            lines[-1] += f" {word}"
            taken += space + needed
            continue
        if not lines[-1]:
            lines.pop()
        lines += [word.lstrip()] if needed <= width else _cut_up(word, size, width, bold)
        taken = text_width(lines[-1], size, bold)
    return lines
