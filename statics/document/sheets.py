"""Making documents, and adding, renaming, moving, copying and deleting their sheets."""

import os
from dataclasses import replace
from itertools import count
from pathlib import Path

from statics.core.edits import Put
from statics.core.errors import InputError
from statics.document.document import FORMAT, Document, Passage
from statics.document.editing import apply, value_at
from statics.kinds import KINDS

_FILE_KEYS = (("underlay", "file"),)


def _free_name(document: Document, stem: str) -> str:
    names = (stem if number == 1 else f"{stem} {number}" for number in count(1))
    return next(name for name in names if name not in document.names)


def new_document(kind: str) -> Document:
    return with_new_sheet(Document(Passage({"format": FORMAT}), ()), kind)


def with_new_sheet(document: Document, kind: str) -> Document:
    table = {"kind": kind, "name": _free_name(document, kind), **KINDS[kind].starter}
    return document.with_sheets([*document.sheets, Passage(table)])


def with_name(document: Document, index: int, name: str) -> Document:
    return document.with_table(index, {**document.sheets[index].table, "name": name})


def with_copy(document: Document, index: int) -> Document:
    sheets = list(document.sheets)
    sheets.insert(index + 1, sheets[index])
    return with_name(document.with_sheets(sheets), index + 1, _free_name(document, document.names[index][:190]))


def with_moved(document: Document, index: int, to: int) -> Document:
    sheets = list(document.sheets)
    sheets.insert(to, sheets.pop(index))
    return document.with_sheets(sheets)


def without_sheet(document: Document, index: int) -> Document:
    if len(document.sheets) == 1:
        raise InputError("a document needs one sheet. Add another before you delete this one.")
    return document.with_sheets([*document.sheets[:index], *document.sheets[index + 1 :]])


def relative_path(file: Path, folder: Path) -> str:
    try:
        return Path(os.path.relpath(file, folder)).as_posix()
    except ValueError:  # On another drive.
        return file.as_posix()


def moved_to(document: Document, folder: Path) -> Document:
    """The document as it must read in another folder, for its paths to lead to the same files."""
    if folder == document.folder:
        return document
    for index, sheet in enumerate(document.sheets):
        files = {path: file for path in _FILE_KEYS if (file := value_at(sheet.table, path))}
        edits = [Put(path, relative_path(document.folder / file, folder)) for path, file in files.items()]
        document = document.with_table(index, apply(sheet.table, edits, document.display))
    return replace(document, folder=folder)
