"""Answers reached twice, and their comparison."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import NamedTuple

from statics.core.display import Display
from statics.core.tolerances import AGREEMENT
from statics.core.units import Dimension

Value = float | list[float]
Values = Mapping[str, Value]
"""SI values under the result names of the document format."""


class Solution(NamedTuple):
    """What a solver returns. `sizes` holds the figure's largest quantity of each sort."""

    values: Values
    sizes: Mapping[Dimension, float]


class Heading(NamedTuple):
    """How one result is listed.

    A list's items are called by `items`, or else numbered. Rows that are not `main` are left off
    a printed table that is short of room.
    """

    name: str
    dimension: Dimension
    label: str
    items: Sequence[str] = ()
    main: bool = True


class Row(NamedTuple):
    """One line of the table. Its `id` is the partner of the marks that it was measured on."""

    id: str
    label: str
    dimension: Dimension
    drawn: float | None
    calculated: float | None
    difference: float | None
    main: bool
    agrees: bool

    def cells(self, display: Display) -> tuple[str, str, str, str]:
        drawn, calculated = (
            "–" if value is None else display.text(value, self.dimension) for value in (self.drawn, self.calculated)
        )
        difference = "" if self.difference is None else f"{100 * self.difference:.2f} %"
        return self.label, drawn, calculated, difference


def result_id(name: str, index: int | None = None) -> str:
    return f"={name}" if index is None else f"={name}[{index}]"


@dataclass(frozen=True)
class Comparison:
    headings: Sequence[Heading]
    solution: Solution
    measured: Values

    def rows(self) -> Iterator[Row]:
        for heading in self.headings:
            calculated, drawn = self.solution.values.get(heading.name), self.measured.get(heading.name)
            if isinstance(calculated, list):
                pairs = list(zip_longest(drawn if isinstance(drawn, list) else [], calculated))
                for index, pair in enumerate(pairs):
                    item = heading.items[index] if heading.items else f"{index + 1}" * (len(pairs) > 1)
                    yield self._row(heading, index, f"{heading.label} {item}".strip(), *pair)
            elif calculated is not None and not isinstance(drawn, list):
                yield self._row(heading, None, heading.label, drawn, calculated)

    def _row(
        self, heading: Heading, index: int | None, label: str, drawn: float | None, calculated: float | None
    ) -> Row:
        difference = None
        agrees = heading.name not in self.measured
        if drawn is not None and calculated is not None:
            size = max(self.solution.sizes.get(heading.dimension, 0.0), abs(calculated)) or 1.0
            difference = abs(drawn - calculated) / size
            agrees = difference <= AGREEMENT
        row_id = result_id(heading.name, index)
        return Row(row_id, label, heading.dimension, drawn, calculated, difference, heading.main, agrees)
