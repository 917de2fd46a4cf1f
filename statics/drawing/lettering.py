"""The one typeface, DejaVu Sans as matplotlib ships it, and the room that a text takes in it."""

import re
import unicodedata
from collections.abc import Sequence
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

from fontTools.ttLib import TTFont

FAMILY = "DejaVu Sans"
ASCENT, DESCENT = 0.78, 0.22
"""The height above and the depth below the baseline, as parts of the size."""
# Control characters, line breaks, overrides of the writing direction, and what XML cannot hold.
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def font_file(bold: bool = False) -> Path:
    # Found without importing matplotlib, which would slow every start.
    spec = find_spec("matplotlib")
    assert spec and spec.origin
    return Path(spec.origin).parent / "mpl-data/fonts/ttf" / f"DejaVuSans{'-Bold' * bold}.ttf"


@cache
def _advances(bold: bool) -> dict[int, float]:
    with TTFont(font_file(bold), lazy=True) as font:
        # Numbers serve as glyph names, which saves reading the real ones.
        font.setGlyphOrder([str(number) for number in range(font["maxp"].numGlyphs)])
        em, metrics = font["head"].unitsPerEm, font["hmtx"].metrics
        return {code: metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}


@lru_cache(maxsize=4096)
def text_width(text: str, size: float, bold: bool = False) -> float:
    advances = _advances(bold)
    return size * sum(advances.get(ord(letter), 1.0) for letter in text)


def missing_letters(text: str, bold: bool = False) -> set[str]:
    return {letter for letter in text if ord(letter) not in _advances(bold)}


@lru_cache(maxsize=2048)
def one_line(text: str) -> str:
    """A user's text without line breaks and control characters, and with each accent on its letter."""
    return unicodedata.normalize("NFC", _UNPRINTABLE.sub(" ", text)).strip()


@lru_cache(maxsize=256)
def wrap(text: str, size: float, width: float, bold: bool = False) -> Sequence[str]:
    """Break a text into lines no wider than `width`, between words where there are any."""
    lines = [""]
    for word in one_line(text).split(" "):
        joined = f"{lines[-1]} {word}".lstrip()
        if text_width(joined, size, bold) <= width:
            lines[-1] = joined
            continue
        if lines[-1]:
            lines.append("")
        for letter in word:
            if lines[-1] and text_width(lines[-1] + letter, size, bold) > width:
                lines.append("")
            lines[-1] += letter
    return lines
