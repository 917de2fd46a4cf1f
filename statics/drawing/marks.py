"""The few sorts of mark that every drawing is made of."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from operator import attrgetter
from pathlib import Path
from typing import ClassVar

from statics.drawing.hatching import hatch_lines
from statics.drawing.lettering import ASCENT, DESCENT, text_width
from statics.drawing.style import Role
from statics.errors import KeyPath
from statics.geometry.plane import Box, Point, polar, unit
from statics.quantities.units import Dimension


# Marks are never changed once recorded. They are not frozen because a drag makes hundreds per frame.
@dataclass(slots=True, kw_only=True, eq=False)
class Mark:
    """`id` is stable from one edit to the next, and documents refer to it. A mark that shows an item
    of a list begins its id with that item's path, such as `loads[1].arrow`."""

    layer: ClassVar[int]

    id: str
    role: Role
    step: int = 0
    figure: str = ""
    name: str = ""
    """What a person calls it. Only named marks can be hovered and snapped to."""
    partners: tuple[str, ...] = ()
    item: KeyPath = ()
    """The input that it shows, which can be selected and deleted through it."""
    sort: Dimension | None = None
    """What its length stands for, in a figure that has more than one scale."""
    recalls: tuple[str, ...] = ()
    """Earlier marks that do not recede in its step, though they are not its partners."""

    def trace(self) -> Sequence[Point]:
        """Points along the mark's outline."""
        raise NotImplementedError


@dataclass(slots=True, kw_only=True, eq=False)
class Picture(Mark):
    """A scanned plate. `across` and `up` are its lower and left edges.

    It is painted over the tints and under the lines, so that it can still be traced where an area covers it.
    """

    layer: ClassVar[int] = 1
    file: Path
    corner: Point
    across: Point
    up: Point
    opacity: float
    printed: bool

    def trace(self) -> Sequence[Point]:
        return [self.corner + edge for edge in (0, self.across, self.across + self.up, self.up, 0)]


@dataclass(slots=True, kw_only=True, eq=False)
class Area(Mark):
    """A tinted area, hatched at each of the angles in `hatch`. Further rings are holes or separate pieces."""

    layer: ClassVar[int] = 0
    rings: Sequence[Sequence[Point]]
    hatch: tuple[float, ...] = ()
    spacing: float = 2.0
    broken_hatching: list[list[Point]] | None = None
    """Stands for the hatch lines, where they had to make way for lettering."""

    def hatch_lines(self) -> list[list[Point]]:
        if self.broken_hatching is not None:
            return self.broken_hatching
        return [line for angle in self.hatch for line in hatch_lines(self.rings, angle, self.spacing).tolist()]

    def trace(self) -> Sequence[Point]:
        return [*self.rings[0], self.rings[0][0]]


@dataclass(slots=True, kw_only=True, eq=False)
class Line(Mark):
    """Straight from point to point. With a `head` length it is an arrow whose tip is the last point."""

    layer: ClassVar[int] = 2
    HAIR_MM: ClassVar[float] = 0.1
    """In a file, a line this fine runs on to an arrow's very tip, so that the file holds its true length."""
    points: Sequence[Point]
    closed: bool = False
    head: float = 0.0

    def trace(self) -> Sequence[Point]:
        return [*self.points, self.points[0]] if self.closed else self.points

    def arrow_parts(self) -> tuple[Sequence[Point], Sequence[Point]]:
        """The shaft, which stops inside the head so that the tip stays sharp, and the head's corners."""
        tail = self.points[-2]
        tip = self.points[-1]
        back = unit(tail - tip) * min(self.head, 0.8 * abs(tail - tip))
        return [*self.points[:-1], tip + 0.9 * back], (tip, tip + back * (1 + 0.27j), tip + back * (1 - 0.27j))


@dataclass(slots=True, kw_only=True, eq=False)
class Arc(Mark):
    """A circle, or a part of one that sweeps anticlockwise from `start`. Angles are radians."""

    layer: ClassVar[int] = 2
    centre: Point
    radius: float
    start: float = 0.0
    sweep: float = math.tau

    def point(self, part: float) -> Point:
        return self.centre + polar(self.radius, self.start + part * self.sweep)

    def trace(self) -> Sequence[Point]:
        pieces = max(8, math.ceil(96 * self.sweep / math.tau))
        return [self.point(index / pieces) for index in range(pieces + 1)]


@dataclass(slots=True, kw_only=True, eq=False)
class Dot(Mark):
    """A point, drawn as a small ring with a white middle."""

    layer: ClassVar[int] = 3
    RING_MM: ClassVar[float] = 0.25
    at: Point
    radius: float

    def trace(self) -> Sequence[Point]:
        return (self.at,)


@dataclass(slots=True, kw_only=True, eq=False)
class Text(Mark):
    """One line of plain text that begins at `at`, on its baseline. Upright text reads from below."""

    layer: ClassVar[int] = 4
    at: Point
    text: str
    size: float
    bold: bool = False
    upright: bool = False
    lowered: tuple[range, ...] = ()
    """The letters that are subscripts. A finished drawing has these as texts of their own."""

    def box(self) -> Box:
        x = self.at.real
        y = self.at.imag
        width = text_width(self.text, self.size, self.bold)
        if self.upright:
            return Box(x - ASCENT * self.size, y, x + DESCENT * self.size, y + width)
        return Box(x, y - DESCENT * self.size, x + width, y + ASCENT * self.size)

    def trace(self) -> Sequence[Point]:
        corners = self.box().corners
        return (*corners, corners[0])


def in_painting_order(marks: Iterable[Mark]) -> list[Mark]:
    return sorted(marks, key=attrgetter("layer", "role.order"))


def text_start(centre: Point, width: float, size: float, upright: bool = False) -> Point:
    """Where a text begins so that its box has this centre."""
    return centre - complex(width / 2, (ASCENT - DESCENT) / 2 * size) * (1j if upright else 1)
