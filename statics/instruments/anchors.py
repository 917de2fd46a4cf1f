"""How a point of the user's drawing says where it is: free, or by the marks that it hangs on."""

import cmath
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Annotated, Any

import shapely
from pydantic import Field, GetCoreSchemaHandler
from pydantic_core import core_schema

from statics.drawing.marks import Arc, Dot, Line, Mark
from statics.geometry.plane import Point, Straight, chord_foot, cross, cut_circle, dot, unit
from statics.geometry.regions import line_of, points_of
from statics.quantities.units import RATIO
from statics.schema.fields import Choice, Context, Count, Number, Quantity, Text, tidy, validated_by
from statics.schema.model import Cells, Model, OneOf

Index = Annotated[int, Count(-1, 100_000)]
_FAR_MM = 1e4
"""Two lines that meet further away than this count as parallel."""
_TOUCH_MM = 1e-6


class CannotPlace(Exception):
    """A drawn item has no place at present."""

    def __init__(self, reason: str) -> None:
        super().__init__(reason)
        self.reason = reason
        """A whole sentence."""


class AtPoint(Model):
    point: Text = Field(description="A mark's id.")
    index: Index = Field(0, description="Which of its points, from 0; -1 is the last. An arc's are centre, start, end.")


class OnMark(Model):
    on: Text = Field(description="A mark's id.")
    part: Number = Field(0.5, description="How far along it, from 0 to 1.")
    way: Annotated[str, Choice(("upright", "level"))] | None = Field(
        None, description="Instead of `part`: straight above or beside the item's first point."
    )


class Crossing(Model):
    cross: tuple[Text, Text] = Field(description="Two marks' ids. A straight line counts beyond its ends.")
    which: Index = Field(0, description="Which of their crossings, from 0.")


_FREE = Cells({"x": Quantity(RATIO), "y": Quantity(RATIO)})
_ATTACHED = OneOf({"point": AtPoint, "on": OnMark, "cross": Crossing})


class _AnchorCodec:
    def read(self, raw: Any, context: Context) -> Any:
        if isinstance(raw, Mapping):
            return _ATTACHED.model_for(raw).model_validate(raw, context=context)
        return complex(*_FREE.read(raw, context))

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        return validated_by(self.read)


Anchor = Annotated[complex | AtPoint | OnMark | Crossing, _AnchorCodec()]


def table_of_anchor(anchor: Anchor) -> Any:
    """As a document writes it."""
    if isinstance(anchor, complex):
        return [tidy(anchor.real), tidy(anchor.imag)]
    if isinstance(anchor, Crossing):
        return crossing_anchor(*anchor.cross, anchor.which)
    if isinstance(anchor, AtPoint):
        return point_anchor(anchor.point, anchor.index)
    if anchor.way:
        return {"on": anchor.on, "part": tidy(anchor.part), "way": anchor.way}
    return {"on": anchor.on, "part": tidy(anchor.part)}


def point_anchor(mark: str, index: int = 0) -> dict[str, Any]:
    return {"point": mark, "index": index} if index else {"point": mark}


def crossing_anchor(one: str, other: str, which: int = 0) -> dict[str, Any]:
    return {"cross": [one, other], "which": which} if which else {"cross": [one, other]}


def marks_named_by(anchor: Anchor) -> tuple[str, ...]:
    if isinstance(anchor, complex):
        return ()
    if isinstance(anchor, Crossing):
        return anchor.cross
    return (anchor.point,) if isinstance(anchor, AtPoint) else (anchor.on,)


def is_straight(mark: Mark) -> bool:
    return isinstance(mark, Line) and len(mark.points) == 2


def edge_of(line: Line, index: int) -> Line:
    """One edge of a broken line, as a line of its own."""
    points = line.trace()[index : index + 2]
    return Line(id=f"{line.id}#{index}", role=line.role, figure=line.figure, name=line.name, points=points)


def ends_of(mark: Mark) -> tuple[Point, Point]:
    points = mark.trace()
    return points[0], points[-1]


def key_points(mark: Mark) -> list[Point]:
    if isinstance(mark, Arc):
        return [mark.centre] if mark.sweep >= math.tau else [mark.centre, mark.point(0), mark.point(1)]
    return list(mark.points if isinstance(mark, Line) else mark.trace())


def point_on(mark: Mark, part: float) -> Point:
    if isinstance(mark, Arc):
        return mark.point(part)
    points = mark.trace()
    if len(points) <= 2:
        return points[0] + (points[-1] - points[0]) * part
    return complex(points_of(line_of(points).interpolate(part, normalized=True))[0])


def part_of(mark: Mark, point: Point) -> float:
    """How far along a mark the place nearest to `point` lies."""
    if isinstance(mark, Arc):
        middle = mark.point(0.5) - mark.centre
        return min(1.0, max(0.0, 0.5 + cmath.phase((point - mark.centre) / middle) / mark.sweep))
    return float(line_of(mark.trace()).project(shapely.Point(point.real, point.imag), normalized=True))


def straight_of(mark: Mark) -> Straight:
    if not is_straight(mark):
        raise CannotPlace(f"It needs a direction, and {mark.name or mark.id} has none at present.")
    return Straight.through(*mark.trace())


def cuts(line: Straight, mark: Mark) -> list[Point]:
    """Where a line without ends crosses a mark, in order along the line."""
    if isinstance(mark, Dot):
        return [line.foot(mark.at)]
    if is_straight(mark):
        other = straight_of(mark)
        if line.parallel_to(other):
            return []
        crossing = line.meet(other)
        return [crossing] if abs(crossing - line.point) <= _FAR_MM else []
    along = unit(line.direction)
    if isinstance(mark, Arc):
        if abs(cross(along, mark.centre - line.point)) > mark.radius + _TOUCH_MM:
            return []
        return [complex(cut_circle(line.point, way, mark.centre, mark.radius)) for way in (-along, along)]
    found = line_of([line.point - _FAR_MM * along, line.point + _FAR_MM * along]) & line_of(mark.trace())
    return sorted(points_of(found).tolist(), key=lambda point: float(dot(point, along)))


def crossings(first: Mark, second: Mark) -> list[Point]:
    for one, other in ((first, second), (second, first)):
        if is_straight(one):
            return cuts(straight_of(one), other)
    if isinstance(first, Arc) and isinstance(second, Arc):
        between = second.centre - first.centre
        if abs(between) < _TOUCH_MM:
            return []
        foot = chord_foot(first.centre, first.radius, second.centre, second.radius)
        return cuts(Straight(foot, between * 1j), first)
    if isinstance(first, Dot) or isinstance(second, Dot):
        return []
    found = points_of(line_of(first.trace()) & line_of(second.trace()))
    return sorted(found.tolist(), key=lambda point: part_of(first, point))


def one_of(points: list[Point], which: int, reason: str) -> Point:
    """`reason` is for the case that there is no such point."""
    if which >= len(points) or not points:
        raise CannotPlace(reason)
    return points[which]


def nearest_of(points: Sequence[Point], to: Point) -> int | None:
    return min(range(len(points)), key=lambda index: abs(points[index] - to), default=None)


@dataclass
class MarkIndex:
    """The marks drawn so far, by id."""

    marks: dict[str, Mark]
    looked_up: dict[str, Mark] = field(default_factory=dict)
    """Those that were asked for since this was last emptied."""

    @classmethod
    def of(cls, marks: Iterable[Mark]) -> "MarkIndex":
        return cls({mark.id: mark for mark in marks})

    def __getitem__(self, reference: str) -> Mark:
        """`outline#2` is the third edge of the mark `outline`."""
        mark_id, _, edge = reference.partition("#")
        mark = self.marks.get(mark_id)
        if mark:
            self.looked_up[mark_id] = mark
        if mark and not edge:
            return mark
        if isinstance(mark, Line) and edge.isdecimal() and int(edge) < len(mark.trace()) - 1:
            return edge_of(mark, int(edge))
        raise CannotPlace(f"The mark that it hangs on ({reference}) is gone.")

    def locate(self, anchor: AtPoint | OnMark | Crossing, first: Point | None) -> Point:
        """`first` is the first point of the item that the anchor belongs to."""
        if isinstance(anchor, Crossing):
            one, other = (self[reference] for reference in anchor.cross)
            reason = f"It hangs on a crossing, and {one.name} and {other.name} do not cross at present."
            return one_of(crossings(one, other), anchor.which, reason)
        if isinstance(anchor, AtPoint):
            mark = self[anchor.point]
            # A line that has shrunk to a point still has both its ends.
            index = 0 if isinstance(mark, Dot) else anchor.index
            return one_of(key_points(mark), index, f"It hangs on a point that {mark.name} does not have at present.")
        mark = self[anchor.on]
        if anchor.way and first is not None:
            found = cuts(Straight(first, 1j if anchor.way == "upright" else 1), mark)
            found.sort(key=lambda point: abs(point - point_on(mark, anchor.part)))
            return one_of(found, 0, f"The {anchor.way} line through its first point misses {mark.name} at present.")
        return point_on(mark, anchor.part)
