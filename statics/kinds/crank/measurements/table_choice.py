"""Chooses the sheet of a workbook that holds a curve, and says so wherever a choice was left to us."""

import re
from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from pydantic import Field

from statics.errors import InputError
from statics.kinds.crank.measurements.columns import (
    ALL,
    Wanted,
    across_index,
    cycle_columns,
    fitting_columns,
    is_over,
    measured_indexes,
    unit_in,
)
from statics.quantities.units import ANGLE, LENGTH
from statics.schema.sources import Columns, Sources

SHEET_FIELD = Field(
    None, title="Workbook's sheet", description="Its name or number. By default the one that holds such a table."
)
_ACROSS_HEADING = {
    ANGLE: re.compile(r"angle|winkel|crank|\b(ca|kw|phi|theta|alpha|[αφθ])\b", re.IGNORECASE),
    LENGTH: re.compile(r"stroke|travel|volum|hub|weg|\b[vsx]\b", re.IGNORECASE),
}


class Chosen(NamedTuple):
    table: Columns
    rivals: list[str]
    """The other sheets that might have been meant."""


@lru_cache(maxsize=64)
def fitness(table: Columns, wanted: Wanted) -> int:
    """How many of the two columns are headed as they should be: 0, 1 or 2. It is -1 if a named one is missing."""
    try:
        across = across_index(table, wanted)
        up = measured_indexes(table, wanted)[0]
    except InputError:
        return -1
    named = _ACROSS_HEADING[wanted.over].search(table.headings[across])
    across_fits = is_over(table.units[across], wanted.over) or named is not None
    up_fits = wanted.unit is not None or unit_in(table.units[up], wanted.dimension) is not None
    return int(across_fits) + int(up_fits)


def table_of(sources: Sources, file: str, sheet: str | None) -> Columns:
    try:
        return sources.columns(file, sheet)
    except InputError as error:
        raise InputError(error.reason, error.path or ("file",)) from None


def _gives_curve(table: Columns, read: Callable[[Columns], object]) -> bool:
    try:
        read(table)
    except InputError:
        return False
    return True


def chosen_table(
    sources: Sources, file: str, sheet: str | None, wanted: Wanted, read: Callable[[Columns], object]
) -> Chosen:
    """Of the sheets whose headings fit best, the first in which `read` finds no fault."""
    try:
        names = sources.sheets(file) if sheet is None else ()
    except InputError as error:
        raise InputError(error.reason, ("file",)) from None
    tables: dict[str, Columns] = {}
    for name in names:
        with suppress(InputError):
            tables[name] = sources.columns(file, name)
    if len(names) < 2 or not tables:
        return Chosen(table_of(sources, file, sheet), [])
    best = max(fitness(table, wanted) for table in tables.values())
    fittest = [name for name, table in tables.items() if fitness(table, wanted) == best]
    sound = [name for name, table in tables.items() if _gives_curve(table, read)]
    taken = next((name for name in fittest if name in sound), fittest[0])
    # A sheet that cannot be read at all may be the one that was meant.
    rivals = [name for name in names if name in fittest or name in sound or name not in tables]
    rivals.remove(taken)
    return Chosen(tables[taken], rivals)


def choice_notes(chosen: Chosen, file: str, wanted: Wanted) -> list[str]:
    table = chosen.table
    notes = []
    if chosen.rivals:
        rivals = ", ".join(f"'{name}'" for name in chosen.rivals)
        notes.append(f"the sheet '{table.sheet}' of '{file}' is used, and not {rivals}. Choose one with `sheet`.")
    if wanted.up:
        return notes
    key = wanted.up_key
    used = measured_indexes(table, wanted)[0] + 1
    if cycles := cycle_columns(table, wanted):
        notes.append(
            f"'{file}' has {len(cycles)} like columns of {key}, and only column {used} is used. If they are cycles, "
            f'take their mean with `{key} = "{ALL}"`. Otherwise name the one you mean.'
        )
    elif (count := len(fitting_columns(table, wanted))) > 1:
        notes.append(
            f"'{file}' has {count} columns that may hold the {key}, and column {used} is used. "
            f"Name the one you mean with `{key}`, or a list of them for their mean."
        )
    return notes
