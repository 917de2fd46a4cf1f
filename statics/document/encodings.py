"""From bytes to text, in the encodings that people save in."""

import codecs

from statics.core.errors import InputError
from statics.document.document import Source

_MARKS = {codecs.BOM_UTF8: "utf-8", codecs.BOM_UTF16_LE: "utf-16-le", codecs.BOM_UTF16_BE: "utf-16-be"}


def decode(content: bytes) -> tuple[str, Source]:
    """A file's text with plain line ends, and how it was encoded."""
    mark = next((mark for mark in _MARKS if content.startswith(mark)), b"")
    if mark:
        encodings = [_MARKS[mark]]
    elif b"\0" in content[:2]:
        encodings = ["utf-16-le" if content[0] else "utf-16-be"]
    else:
        encodings = ["utf-8", "cp1252"]
    for encoding in encodings:
        try:
            text = content[len(mark) :].decode(encoding)
        except UnicodeDecodeError:
            continue
        newline = "\r\n" if "\r\n" in text else "\r" if "\r" in text else "\n"
        return text.replace(newline, "\n"), Source(content, encoding, mark, newline)
    raise InputError("this is not a text file in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.")
