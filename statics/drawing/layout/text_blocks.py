"""Tables and paragraphs as the engine sees them: rows of known size, which can run on from one place to the next."""

from bisect import bisect_right
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate
from typing import Literal, NamedTuple

from statics.drawing.layout.layout import HEADING_MM, Layout
from statics.drawing.style import SMALL, Role
from statics.errors import KeyPath


class Cell(NamedTuple):
    """Sizes are millimetres on A4, from the upper left corner of its row."""

    id: str
    text: str
    x: float
    drop: float
    align: float = 0.0
    role: Role = Role.DETAIL
    bold: bool = False
    size: float = SMALL


class TextRow(NamedTuple):
    cells: Sequence[Cell]
    height: float
    partners: tuple[str, ...] = ()
    step: int | None = None
    """If it appears in another step than its block."""
    leads: bool = False
    """It is a heading, and so is never the last row of a piece."""
    blank: tuple[float, float] | None = None
    """From where to where a line runs for the reader to write on."""
    item: KeyPath = ()


@dataclass(frozen=True)
class TypeSet:
    """A block's rows at one width. The `head` stands over a rule, on every piece."""

    width: float
    rows: Sequence[TextRow]
    head: TextRow | None = None
    cost: float = 0.0
    """Of a form that is harder to read than the block's others."""

    @cached_property
    def depths(self) -> list[float]:
        """How far down each row begins, and where the last one ends."""
        return list(accumulate((row.height for row in self.rows), initial=0.0))

    @cached_property
    def overhead(self) -> float:
        return HEADING_MM + (self.head.height if self.head else 0.0)

    @cached_property
    def whole_height(self) -> float:
        return self.height(0, len(self.rows))

    def height(self, first: int, last: int) -> float:
        """Of a piece that has the rows from `first` up to before `last`."""
        return self.overhead + self.depths[last] - self.depths[first]

    def end_within(self, first: int, height: float) -> int:
        """Where a piece of this height ends, if it begins with the row `first`."""
        deepest = self.depths[first] + height - self.overhead
        last = max(first, bisect_right(self.depths, deepest + 1e-6) - 1)
        while first < last < len(self.rows) and self.rows[last - 1].leads:
            last -= 1
        return last


@dataclass(frozen=True)
class TextBlock:
    id: str
    heading: str
    forms: Sequence[Callable[[], TypeSet]]
    """The ways to set it, such as wide and narrow, with the best first."""
    stands: Literal["early", "late", "where bare"] = "early"
    near: str = ""
    """A figure whose page it should share."""
    step: int = 0
    _set: dict[int, TypeSet] = field(default_factory=dict, init=False, repr=False, compare=False)

    _orders: dict[float, list[int]] = field(default_factory=dict, init=False, repr=False, compare=False)

    def forms_for(self, column_mm: float | None) -> Sequence[int]:
        """In columns: the widest that keeps to the column, then the narrower ones, and then the wider."""
        forms = range(len(self.forms))
        if not column_mm:
            return forms
        if column_mm not in self._orders:
            widths = [self.set_in(form).width for form in forms]
            ranks = [(width > column_mm, abs(width - column_mm)) for width in widths]
            self._orders[column_mm] = sorted(forms, key=ranks.__getitem__)
        return self._orders[column_mm]

    def set_in(self, form: int) -> TypeSet:
        if form not in self._set:
            self._set[form] = self.forms[form]()
        return self._set[form]


class Texts(NamedTuple):
    """All that a sheet has to say."""

    needed: Sequence[TextBlock] = ()
    fillers: Sequence[TextBlock] = ()
    """Versions of one block that is printed where there is room for it, from the shortest to the fullest."""
    insisted_on: bool = False
    """One of the fillers must be printed."""

    @property
    def least_filler(self) -> TextBlock | None:
        """That which room must be kept for."""
        return self.fillers[0] if self.insisted_on and self.fillers else None

    def has_filler_in(self, layout: Layout) -> bool:
        return any(place.block == filler.id for place in layout.texts for filler in self.fillers)

    @property
    def least(self) -> list[TextBlock]:
        return [*self.needed, *filter(None, [self.least_filler])]
