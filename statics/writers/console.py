"""What the command line says: its messages and its exit status.

Signs that a terminal or a pipe has no code for, such as J₁ and σ under Windows' code pages, are spelt out.
The stream keeps its encoding, because the program at its other end expects that one.
"""

import codecs
import io
import sys
import unicodedata

from statics.drawing.lettering import one_line

DONE = 0
NO_WINDOW = 1
BAD_INPUT = 2
DISAGREEMENT = 3
STOPPED = 130
_SPELL_OUT = "seileck.spell_out"
_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹ⁿ"
_SPELLINGS = {
    **dict.fromkeys("‐‑–—−", "-"),
    **dict.fromkeys("‘’‚′", "'"),
    **dict.fromkeys("“”„″", '"'),
    **dict.fromkeys("·⋅", "*"),
    **dict.fromkeys("∕⁄", "/"),
    **dict(zip("äöüÄÖÜß", ("ae", "oe", "ue", "Ae", "Oe", "Ue", "ss"), strict=True)),
    "‴": "'''",
    "°": "deg",
    "±": "+-",
    "×": "x",
    "µ": "u",
    "§": "sect.",
    "›": ">",
    "→": "->",
    "≙": "=",
    "≈": "~",
    "≤": "<=",
    "≥": ">=",
    "√": "sqrt",
    "∛": "cbrt",
    "∞": "inf",
    "∫": "int",
    "∬": "int int",
    "∮": "int",
    "⌀": "dia.",
    "□": "sq.",
    "λ": "lambda",  # Unicode names it "lamda".
}


def in_ascii(sign: str) -> str:
    """What has no spelling gets its number, as `\\u6881`, so that two names never come to look alike."""
    if sign.isascii():
        return sign
    if sign in _SPELLINGS:
        return _SPELLINGS[sign]
    parts = unicodedata.normalize("NFKD", sign)
    if sign in _SUPERSCRIPTS:
        return f"^{parts}"
    if parts != sign:
        return "".join(in_ascii(part) for part in parts if not unicodedata.combining(part))
    words = unicodedata.name(sign, "").split()
    if words[:1] == ["GREEK"] and "LETTER" in words:
        return words[-1].title() if sign.isupper() else words[-1].lower()
    return sign.encode("ascii", "backslashreplace").decode()


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return "".join(map(in_ascii, error.object[error.start : error.end])), error.end


codecs.register_error(_SPELL_OUT, _spell_out)


def spelled_for(encoding: str, text: str) -> str:
    """The text as it will come out, for those who must know its width."""
    return text.encode(encoding, _SPELL_OUT).decode(encoding)


def spell_out_on(stream: object) -> None:
    if isinstance(stream, io.TextIOWrapper):
        stream.reconfigure(errors=_SPELL_OUT)


def say(message: object) -> None:
    print(f"seileck: {one_line(str(message))}", file=sys.stderr)
