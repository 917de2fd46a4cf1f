"""From a file to a checked document."""

import re
import tomllib
from itertools import pairwise
from pathlib import Path
from typing import Any

from statics.core.errors import InputError, located, suggest
from statics.core.fields import is_number
from statics.core.limits import DOCUMENT_BYTES, SHEETS
from statics.core.model import keys_of
from statics.core.progress import Report, counted, unreported
from statics.document.document import FORMAT, Document, Head, Passage, Table
from statics.document.encodings import decode
from statics.document.links import Links

# The comment lines directly above a sheet's header belong to that sheet.
_SHEET_START = re.compile(r"(?:^[ \t]*#.*\n)*^[ \t]*\[\[[ \t]*sheet[ \t]*\]\]", re.MULTILINE)


def _parse(text: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        number = re.search(r"line (\d+)", str(error))
        line = text.split("\n")[int(number[1]) - 1].strip()[:80] if number else ""
        quoted = f" in `{line}`" if line.isprintable() and line else ""
        raise InputError(
            f"this is not valid TOML: {error}{quoted}. Check the brackets and commas, and put each quantity "
            'in straight quotation marks, like "2.5 m".'
        ) from None


def _passages(text: str, head: Table, sheets: list[Table]) -> tuple[Passage, tuple[Passage, ...]]:
    """Cut the text at the sheets, so that each keeps its comments wherever it is moved."""
    starts = [0, *(found.start() for found in _SHEET_START.finditer(text)), len(text)]
    texts = [text[start:end] for start, end in pairwise(starts)]
    if len(texts) != len(sheets) + 1:
        return Passage(head, text), tuple(Passage(sheet) for sheet in sheets)
    return Passage(head, texts[0]), tuple(map(Passage, sheets, texts[1:]))


def checked(document: Document, report: Report = unreported) -> Document:
    if len(document.sheets) > SHEETS:
        raise InputError(f"a document holds up to {SHEETS} sheets. Split it.", ("sheet",), file=document.file)
    links = Links(document)
    for index in counted(range(len(document.sheets)), report):
        links.solved(index)
    return document


def parse(content: bytes, file: str = "", folder: Path = Path(), report: Report = unreported) -> Document:
    with located(file=file):
        text, source = decode(content)
        data = _parse(text)
        version = data.get("format")
        if version is None:
            raise InputError(f"this key is missing. Begin the file with `format = {FORMAT}`.", ("format",))
        if is_number(version) and version > FORMAT:
            raise InputError(
                f"this document has format {version}, and this Seileck reads up to format {FORMAT}. Update Seileck.",
                ("format",),
            )
        known = [*keys_of(Head), "sheet"]
        for key in data:
            if key not in known:
                raise InputError(f"this key is not known. {suggest(key, known)}", (key,))
        sheets = data.get("sheet")
        if not (isinstance(sheets, list) and sheets and all(isinstance(sheet, dict) for sheet in sheets)):
            raise InputError("the document has no sheets. Begin each with a line `[[sheet]]`.", ("sheet",))
        head, passages = _passages(text, {key: data[key] for key in data if key != "sheet"}, sheets)
        document = Document(head, passages, file, folder, source._replace(data=data))
        return checked(document, report)


def read(path: Path, report: Report = unreported) -> Document:
    try:
        with path.open("rb") as stream:
            content = stream.read(DOCUMENT_BYTES + 1)
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror}. Check the path.", file=str(path)) from None
    if len(content) > DOCUMENT_BYTES:
        raise InputError(f"is over {DOCUMENT_BYTES // 10**6} MB, too large for a document. Split it.", file=str(path))
    return parse(content, str(path), path.absolute().parent, report)
