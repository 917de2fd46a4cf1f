"""A finished drawing."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from statics.core.edits import Amount
from statics.core.errors import KeyPath
from statics.core.geometry import Box, Point
from statics.drawing.handles import Handle, Offer, Tool
from statics.drawing.labels import Placement
from statics.drawing.marks import Mark
from statics.drawing.paper import Page
from statics.drawing.picking import Finder
from statics.drawing.scales import Scale


@dataclass(frozen=True)
class Figure:
    """A part of the sheet with its own scales, in which lengths and areas can be measured."""

    id: str
    box: Box
    origin: Point
    """Where its true coordinates are zero."""
    across: Scale | None = None
    up: Scale | None = None
    area: Scale | None = None
    """What a square millimetre stands for."""
    others: tuple[Scale, ...] = ()
    """Further scales that lines in it may be drawn to."""

    def to_paper(self, true: Point) -> Point:
        if not (self.across and self.up):
            return self.origin + true
        return self.origin + complex(true.real / self.across.per_mm, true.imag / self.up.per_mm)

    def to_true(self, paper: Point) -> Point:
        offset = paper - self.origin
        if not (self.across and self.up):
            return offset
        return complex(offset.real * self.across.per_mm, offset.imag * self.up.per_mm)


@dataclass(frozen=True)
class Drawing:
    """`marks` are in painting order. Step 0 is the bare sheet; step k has the caption `captions[k - 1]`."""

    page: Page
    marks: Sequence[Mark]
    captions: Sequence[str]
    figures: Mapping[str, Figure]
    handles: Sequence[Handle]
    offers: Sequence[Offer]
    tools: Sequence[Tool]
    placements: Mapping[str, Placement]
    warnings: Sequence[str]
    chosen: Mapping[KeyPath, Amount]
    """Values that the kind chose, or would fix, for fields that may be left out."""
    lost: Mapping[str, str]
    """The user's items that could not be drawn, by id, each with its warning."""

    @property
    def frames(self) -> list[Box]:
        return [self.page.frame]

    @cached_property
    def finder(self) -> Finder:
        return Finder(self.marks)

    @cached_property
    def by_id(self) -> dict[str, Mark]:
        return {mark.id: mark for mark in self.marks}

    def partners_of(self, mark_id: str) -> list[Mark]:
        """The marks that light up together with a mark, or with a row of the results."""
        mark = self.by_id.get(mark_id)
        named = {mark_id, *(mark.partners if mark else ())}
        return [other for other in self.marks if other.id in named or mark_id in other.partners]


def figure_at(figures: Mapping[str, Figure], point: Point) -> Figure | None:
    holding = [figure for figure in figures.values() if figure.box.holds(point)]
    return min(holding, key=lambda figure: figure.box.width * figure.box.height, default=None)
