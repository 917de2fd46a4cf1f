"""Finds the files that a class has handed in, and opens them. They come from strangers, and may be anything."""

import os
import re
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from statics.document.document import Document
from statics.document.files.disk import stamp_of, why_unreadable
from statics.document.files.guard import is_same_file
from statics.document.files.paths import host_in, resolved
from statics.document.files.reading import read_unchecked
from statics.errors import InputError, check_limit
from statics.limits import DOCUMENT_BYTES, RETURNED_FILES

ENDING = ".toml"
_OF_THE_SYSTEM = re.compile(r"\..*|~\$.*|__MACOSX|thumbs\.db|desktop\.ini", re.IGNORECASE | re.DOTALL)
_DEEPEST = 4
"""Of the folders that are looked into. A learning platform makes one for each student."""


class Found(NamedTuple):
    path: Path
    name: str
    """What the table calls it: its path from the folder that was named."""
    leads_to: str = ""
    """The other computer that it is a link to. It is then never looked at."""


def _in_order(name: str) -> list[str | int]:
    """So that 2 comes before 10."""
    return [int(part) if index % 2 else part for index, part in enumerate(re.split(r"([0-9]+)", name.casefold()))]


def _files_in(folder: Path, left_out: Collection[Path], depth: int = 1) -> Iterator[Path]:
    """Links are not followed. A folder that cannot be looked into counts as a file, and so gets its row."""
    with os.scandir(folder) as listing:
        entries = sorted(listing, key=lambda entry: _in_order(entry.name))
    for entry in entries:
        path = folder / entry.name
        if _OF_THE_SYSTEM.fullmatch(entry.name):
            continue
        if depth == _DEEPEST or not entry.is_dir(follow_symlinks=False):
            yield path
        elif not any(is_same_file(path, other) for other in left_out):
            try:
                yield from _files_in(path, left_out, depth + 1)
            except OSError:
                yield path


def _other_host(path: Path) -> str:
    host = host_in(str(resolved(path)))
    return "" if host == host_in(str(resolved(path.parent))) else host


def _found_at(place: Path, alone: bool, left_out: Collection[Path]) -> Iterator[Found]:
    if host := _other_host(place) if place.is_symlink() else "":
        yield Found(place, str(place), host)
    elif place.is_dir():
        for path in _files_in(place, left_out):
            yield Found(path, path.relative_to(place).as_posix() if alone else str(path), _other_host(path))
    elif os.path.lexists(place):
        yield Found(place, str(place))
    else:
        raise InputError("there is no such file or folder. Check the path.", file=str(place))


def files_at(places: Sequence[Path], left_out: Collection[Path] = ()) -> list[Found]:
    """The files named, and all those in the folders named, but for those in the inner folders `left_out`."""
    found: dict[Path, Found] = {}
    for place in places:
        try:
            for each in _found_at(place, len(places) == 1, left_out):
                found.setdefault(resolved(each.path.parent) / each.path.name, each)
                check_limit(len(found), RETURNED_FILES, "files or more", (), "Name a folder with one class's work.")
        except OSError as error:
            raise InputError(why_unreadable(error, place), file=str(place)) from None
    return list(found.values())


def opened(found: Found) -> Document:
    """Unchecked, and with its network paths barred. A mail program may have changed its ending, so any will do."""
    if found.leads_to:
        raise InputError(f"this is a link to the computer {found.leads_to}, and was not followed. Ask for the file.")
    try:
        stamp_of(found.path, DOCUMENT_BYTES)
        return read_unchecked(found.path)
    except InputError as error:
        is_of_another_program = error.path == ("format",) and b"sheet" not in found.path.read_bytes()
        if found.path.suffix.lower() == ENDING and not is_of_another_program:
            raise
        raise InputError(f"this is no Seileck document. Ask for the {ENDING} file that Seileck saved.") from None
