"""Reads a table of measurements from text or from XLSX, however it was saved."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Sequence
from functools import lru_cache
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np

from statics.core.errors import InputError
from statics.core.files import stamp_of
from statics.core.geometry import Reals
from statics.core.limits import TABLE_BYTES, TABLE_COLUMNS, TABLE_ROWS
from statics.core.sources import Columns
from statics.core.units import ANGLE, LENGTH, MOMENT, PRESSURE, TIME, factor_of
from statics.document.encodings import decode

Rows = list[list[Any]]
"""Cells are text, or numbers where a workbook has them."""

_SEPARATORS = (";", "\t", "|", ",", " ")
_NUMBER = re.compile(r"[-+]?(?:[0-9]{1,3}(?:[ '’][0-9]{3})+(?:[.,][0-9]*)?|[0-9.,]*[0-9][.,]?)(?:[eE][-+]?[0-9]{1,3})?")
_GROUPED = {mark: re.compile(rf"[-+]?[1-9][0-9]{{0,2}}(?:[{mark}][0-9]{{3}})+") for mark in ".,"}
_UNIT = re.compile(r"\[(.*)\]|\((.*)\)$|(?:\s+in\s+|\s+/\s*|,\s*|_)(\S+)$|\s(\S+)$")
_PLAIN = str.maketrans({"−": "-", "\u00a0": " ", "\u202f": " ", "\ufeff": ""})
_SAMPLE, _UNPACKED = 300, 4 * TABLE_BYTES
_TOO_LONG = f"it has more than {TABLE_ROWS} rows or {TABLE_COLUMNS} columns, which is the limit. Keep fewer cycles."


def _is_number(cell: Any) -> bool:
    return bool(_NUMBER.fullmatch(cell)) if isinstance(cell, str) else True


def _numbers_in(row: Sequence[Any]) -> int:
    return sum(map(_is_number, row))


def _split(lines: Sequence[str], separator: str) -> Rows:
    lines = ["" if line.lstrip().startswith(("#", "//")) and separator not in line.strip() else line for line in lines]
    if separator == " ":
        # A unit in brackets, or after "in", belongs to the heading before it.
        return [re.findall(r'"[^"]*"|\S+(?: +(?:\[[^\]]*\]|\([^)]*\)|in +\S+))?', line) for line in lines]
    return [
        [cell.strip() for cell in next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])]
        for line in lines
    ]


def _text_rows(content: bytes) -> Rows:
    lines = decode(content)[0].translate(_PLAIN).replace("\r", "\n").split("\n")
    if len(lines) > TABLE_ROWS + _SAMPLE or max(map(len, lines)) > 40 * TABLE_COLUMNS:
        raise InputError(_TOO_LONG)
    sample = [line for line in lines if line.strip()][-_SAMPLE:]

    def merit(separator: str) -> int:
        """Rows of two numbers or more, none of which is torn from a longer text."""
        others = set(";\t|") - {separator} - ({"\t"} if separator == " " else set())
        rows = [row for row in _split(sample, separator) if not others & set("".join(row))]
        return sum(
            _numbers_in(row) >= 2 and not any(re.search(r"\d +-?\d", cell) and separator == "," for cell in row)
            for row in rows
        )

    return _split(lines, max(_SEPARATORS, key=merit))


def _workbook_rows(content: bytes) -> Rows:
    import openpyxl

    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > _UNPACKED:
            raise InputError(f"unpacked it is over {_UNPACKED // 10**6} MB, which is the limit. Save the curve alone.")
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        for sheet in openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True).worksheets:
            if (sheet.max_row or 0) > TABLE_ROWS + _SAMPLE and (sheet.max_row or 0) < 2**20:
                raise InputError(_TOO_LONG)
            sheet.reset_dimensions()
            rows = [
                [
                    cell if type(cell) in (int, float) else str("" if cell is None else cell).translate(_PLAIN).strip()
                    for cell in row[: TABLE_COLUMNS + 1]
                ]
                for row in islice(sheet.iter_rows(values_only=True), TABLE_ROWS + _SAMPLE + 1)
            ]
            if sum(_numbers_in(row) >= 2 for row in rows[:_SAMPLE]) >= 3:
                return rows
    return []


def _decimal_mark(cells: Sequence[str]) -> str | None:
    """The mark that these numbers show to be the decimal one. None if they leave it open."""
    for mark, other in (".,", ",."):
        if any(
            cell.count(mark) == 1 and cell.rfind(mark) > cell.rfind(other) and not _GROUPED[mark].fullmatch(cell)
            for cell in cells
        ):
            return mark
    return next((other for mark, other in (".,", ",.") if any(cell.count(mark) > 1 for cell in cells)), None)


def _values(rows: Rows, width: int) -> Reals:
    columns = [[row[index] if index < len(row) else "" for row in rows] for index in range(width)]
    written = [[cell for cell in column if isinstance(cell, str) and _is_number(cell)] for column in columns]
    marks = [_decimal_mark(cells) for cells in written]
    values = np.full((len(rows), width), np.nan)
    for index, (column, cells) in enumerate(zip(columns, written, strict=True)):
        mark = marks[index] or next(filter(None, marks), None)
        if not mark and (doubtful := next((cell for cell in cells if "," in cell), None)):
            raise InputError(
                f"'{doubtful}' could mean {doubtful.replace(',', '.')} or {doubtful.replace(',', '')}, and no other "
                "number in the file tells which. Save it with decimal points."
            )
        grouping = "." if mark == "," else ","
        spelling, known = str.maketrans({grouping: "", " ": "", "'": "", "’": "", mark or ".": "."}), set(cells)
        for number, cell in enumerate(column):
            if not isinstance(cell, str):
                values[number, index] = cell
            elif cell in known and cell.count(mark or ".") < 2:
                sound = grouping not in cell or _GROUPED[grouping].fullmatch(cell.partition(mark or ".")[0])
                values[number, index] = float(cell.translate(spelling)) if sound else np.nan
    return values


def _headings(above: Rows, width: int) -> tuple[list[str], list[str]]:
    """From the last row above the numbers that has two cells or more, or the last two if one holds the units."""
    rows = [[str(cell).strip('"# ') for cell in row] for row in above if sum(cell != "" for cell in row) >= 2][-2:]
    rows = [[*row[len(row) > width and not row[0] :], *[""] * width][:width] for row in rows]
    if len(rows) == 2 and all(_could_be_unit(cell) for cell in rows[1]):
        return rows[0], [cell.strip("[]()") for cell in rows[1]]
    headings = rows[-1] if rows else [""] * width
    found = [_UNIT.search(heading) for heading in headings]
    return headings, [
        next(filter(None, each.groups()), "").strip() if each else heading
        for each, heading in zip(found, headings, strict=True)
    ]


def _could_be_unit(cell: str) -> bool:
    return (
        not cell or cell[0] in "[(°-%" or any(factor_of(cell, each) for each in (ANGLE, PRESSURE, MOMENT, LENGTH, TIME))
    )


def columns_in(rows: Rows) -> Columns:
    numbered = [(number, row) for number, row in enumerate(rows, start=1) if any(cell != "" for cell in row)]
    if len(numbered) > TABLE_ROWS + _SAMPLE // 2 or any(len(row) > TABLE_COLUMNS for _, row in numbered):
        raise InputError(_TOO_LONG)
    is_data = [_numbers_in(row) >= 2 and not str(row[0]).startswith("#") for _, row in numbered]
    first = next((index for index in range(len(is_data)) if is_data[index : index + 3] == [True] * 3), None)
    if first is None:
        raise InputError("it holds no table of numbers. It needs two columns or more, and three rows or more.")
    # A faulty row among the first ones must not turn those before it into a title.
    while first > 1 and is_data[first - 2] and _numbers_in(numbered[first - 1][1]):
        first -= 2
        while first and is_data[first - 1]:
            first -= 1
    last = len(is_data) - is_data[::-1].index(True)
    above = [row for _, row in numbered[:first]]
    body = [
        (number, row)
        for number, row in numbered[first:last]
        if row not in above[-2:] and not str(row[0]).startswith("#")
    ]
    width = max((index + 1 for _, row in body for index, cell in enumerate(row) if cell != ""), default=0)
    named = max((len(row) for row in above[-1:] if sum(cell != "" for cell in row) > 1), default=0)
    whole = not any(
        "." in cell or "," in cell if isinstance(cell, str) else True for _, row in body[:_SAMPLE] for cell in row
    )
    if whole and width > 2 and (2 <= named < width or (not named and len({len(row) for _, row in body}) > 1)):
        raise InputError(
            "its rows have more cells than it has columns, so the comma seems to be both the decimal mark and the "
            "separator. Save it with semicolons between the columns."
        )
    values, (headings, units) = _values([row for _, row in body], width), _headings(above, width)
    used = [index for index in range(width) if headings[index] or not np.isnan(values[:, index]).all()]
    return Columns(
        [headings[index] for index in used],
        [units[index] for index in used],
        values[:, used],
        [number for number, _ in body],
    )


@lru_cache(maxsize=8)
def _read(path: Path, stamp: object) -> Columns:
    try:
        content = path.read_bytes()
    except OSError as error:
        raise InputError(f"it cannot be read: {error.strerror}. Check its permissions.") from None
    return table_in(content)


def table_in(content: bytes) -> Columns:
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("this is an old or a locked Excel file. Save it as XLSX without a password, or as CSV.")
    try:
        rows = _workbook_rows(content) if content.startswith(b"PK") else _text_rows(content)
    except InputError:
        raise
    except Exception:  # openpyxl and the libraries under it raise errors of every sort for a damaged file.
        raise InputError(
            "this is neither a whole XLSX workbook nor a text table. Save it again as one of them."
        ) from None
    return columns_in(rows)


def columns_of(path: Path) -> Columns:
    try:
        return _read(path, stamp_of(path, TABLE_BYTES))
    except InputError as error:
        raise InputError(f"'{path.name}': {error.reason}") from None
