"""The things that a student is asked to draw, each with its check and its reasons. Lengths are paper millimetres."""

import cmath
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from itertools import product
from typing import ClassVar

from statics.geometry.plane import Box, Point, Straight, cross, dot, unit
from statics.quantities.display import join
from statics.quantities.numbers import significant
from statics.tolerances import DRAWING_ANGLES, DRAWING_MM, TOO_SHORT_MM

Stroke = tuple[Point, Point]
"""A line as it was drawn. A point has the same place twice."""
Named = tuple[str, Point]
_STUB_MM = 14.0
_ELSEWHERE_MM = 10.0


class Wrong(Exception):
    """Its text is the reason, for the student."""


def _capitalised(name: str) -> str:
    """A symbol keeps its case."""
    return name[0].upper() + name[1:] if name[1:2].islower() else name


def _millimetres(length: float) -> str:
    return join(significant(round(length, 1), 4, trim=True), "mm")


def _degrees(angle: float) -> str:
    return join(significant(round(angle, 1), 4, trim=True), "°")


def degrees_between(one: Point, other: Point) -> float:
    """Of two lines, whichever way they run."""
    return math.degrees(math.asin(min(1.0, abs(cross(unit(one), unit(other))))))


def aligned(one: Point, other: Point, length: float) -> bool:
    """Whether they part by no more than the drawing tolerance over that length."""
    finest, coarsest = DRAWING_ANGLES
    return degrees_between(one, other) <= max(finest, min(coarsest, math.degrees(DRAWING_MM / max(length, 1e-9))))


def _apart(one: Stroke, other: Stroke) -> float:
    return max(abs(one[0] - other[0]), abs(one[1] - other[1]))


def _beyond(stroke: Stroke, point: Point) -> float:
    """How far past either end of a stroke a point lies."""
    along = float(dot(point - stroke[0], unit(stroke[1] - stroke[0])))
    return max(-along, along - abs(stroke[1] - stroke[0]), 0.0)


@dataclass(frozen=True)
class Task:
    """`id` is that of the hidden mark which it stands for, and `label` is written beside it once it is right."""

    id: str
    figure: str
    name: str
    label: str
    prompt: str
    hint: str
    tool: str = field(default="line", kw_only=True)
    """The instrument that suits it."""
    source: str = field(default="", kw_only=True)
    """The id of a mark on the page where the work on it begins, if that may be another than its figure's."""
    aids: Sequence[str] = field(default=(), kw_only=True)
    """Tools that it takes a helping line of. What they draw counts if it is right, and else is not judged."""
    is_a_point: ClassVar[bool] = False
    directed: ClassVar[bool] = False
    """It is drawn from its tail to its tip."""

    @property
    def model(self) -> Stroke:
        """A right answer."""
        raise NotImplementedError

    @property
    def points(self) -> Sequence[Point]:
        """Those that it must begin, pass or end at."""
        return self.model

    @property
    def trivial(self) -> bool:
        """It is too short to draw, and counts as done."""
        return False

    @property
    def ends_if_trivial(self) -> Stroke:
        return self.model

    def take(self, stroke: Stroke) -> Stroke:
        """The stroke as the construction goes on from it. Raises Wrong."""
        raise NotImplementedError

    def nearness(self, stroke: Stroke) -> float:
        """Of several open tasks, the nearest one gives its reason."""
        return 0.0


@dataclass(frozen=True)
class FreePoint(Task):
    """Anywhere that `check` allows."""

    at: Point
    check: Callable[[Point], None]
    tool: str = field(default="point", kw_only=True)
    is_a_point = True

    @property
    def model(self) -> Stroke:
        return self.at, self.at

    @property
    def points(self) -> Sequence[Point]:
        return ()

    def take(self, stroke: Stroke) -> Stroke:
        if stroke[0] != stroke[1]:
            raise Wrong(f"A point comes first: mark {self.name} with the Point tool.")
        self.check(stroke[0])
        return stroke


@dataclass(frozen=True)
class PointAt(Task):
    """A point that follows from earlier lines. `where` says so, as in "where 1 and 2 cross"."""

    at: Point
    where: str
    tool: str = field(default="point", kw_only=True)
    is_a_point = True

    @property
    def model(self) -> Stroke:
        return self.at, self.at

    def nearness(self, stroke: Stroke) -> float:
        return abs(stroke[0] - self.at)

    def take(self, stroke: Stroke) -> Stroke:
        if stroke[0] != stroke[1]:
            raise Wrong(f"A point comes first: mark {self.name} with the Point tool.")
        if (miss := self.nearness(stroke)) > DRAWING_MM:
            raise Wrong(f"{_capitalised(self.name)} lies {self.where}. This is {_millimetres(miss)} from there.")
        return stroke


@dataclass(frozen=True)
class Segment(Task):
    """From one point to another, drawn either way."""

    start: Point
    end: Point
    ends: tuple[str, str]

    @property
    def model(self) -> Stroke:
        return self.start, self.end

    @property
    def trivial(self) -> bool:
        return abs(self.end - self.start) < TOO_SHORT_MM

    def _oriented(self, stroke: Stroke) -> Stroke:
        return min(
            stroke,
            stroke[::-1],
            key=lambda ends: min(abs(ends[0] - self.start), abs(ends[1] - self.end)) + 1e-3 * abs(ends[0] - self.start),
        )

    def nearness(self, stroke: Stroke) -> float:
        start, end = self._oriented(stroke)
        return abs(start - self.start) + abs(end - self.end)

    def take(self, stroke: Stroke) -> Stroke:
        taken = self._oriented(stroke)
        misses = [
            (name, miss)
            for name, drawn, wanted in zip(self.ends, taken, self.model, strict=True)
            if (miss := abs(drawn - wanted)) > DRAWING_MM
        ]
        if not misses:
            return taken
        reason = f"{_capitalised(self.name)} runs from {self.ends[0]} to {self.ends[1]}."
        if len(misses) == 2 and min(miss for _, miss in misses) > _ELSEWHERE_MM:
            raise Wrong(f"{reason} This is another line.")
        raise Wrong(f"{reason} This misses {misses[0][0]} by {_millimetres(misses[0][1])}.")


@dataclass(frozen=True)
class Arrow(Segment):
    """A segment whose sense matters. `reversed` is the reason for one that is drawn from its end to its start."""

    reversed: str = "This points the wrong way."
    directed = True

    def take(self, stroke: Stroke) -> Stroke:
        if super().take(stroke) != stroke:
            raise Wrong(self.reversed)
        return stroke


@dataclass(frozen=True)
class Longest(Segment):
    """The longest of the upright lines that `at` gives for each place across the sheet."""

    at: Callable[[float], Stroke]
    strips: Sequence[tuple[float, float]] = ()
    """Inside these the polygon stands off the true curve."""

    def take(self, stroke: Stroke) -> Stroke:
        x = stroke[0].real
        # At a jump, a hand that is a hair aside means either ordinate.
        near = [self.at(x + by) for by in (0, -DRAWING_MM / 2, DRAWING_MM / 2)]
        taken, there = min(product((stroke, stroke[::-1]), near), key=lambda pair: _apart(*pair))
        if _apart(taken, there) > DRAWING_MM:
            return super().take(stroke)
        if any(start + DRAWING_MM < x < end - DRAWING_MM for start, end in self.strips):
            raise Wrong("Here the polygon stands off the true curve. It touches that only at the cuts between strips.")
        if (shortfall := abs(self.end - self.start) - abs(there[1] - there[0])) > DRAWING_MM:
            longer = _millimetres(shortfall)
            raise Wrong(f"This is an ordinate, but another is {longer} longer. Compare those at the corners.")
        return taken


@dataclass(frozen=True)
class LaidOff(Segment):
    """A force, from a given point. `size` says what a length stands for, and `others` are the forces yet to come."""

    size: Callable[[float], str] | None = None
    direction: str = "parallel to its line of action"
    reversed: str = "This points the wrong way."
    others: Sequence[Named] = ()
    least: float = field(default=TOO_SHORT_MM, kw_only=True)
    """A shorter one is not asked for."""
    force_from: str = field(default="", kw_only=True)
    """Where its length is the student's to work out: the figure in which a force is measured for that."""
    tool: str = field(default="force", kw_only=True)
    directed = True

    @property
    def trivial(self) -> bool:
        return abs(self.end - self.start) < self.least

    def runs_along(self, way: Point) -> bool:
        return aligned(way, self.end - self.start, abs(self.end - self.start))

    def nearness(self, stroke: Stroke) -> float:
        """A force is known by its size and its slope, wherever it was put and whichever way it points."""
        span = stroke[1] - stroke[0]
        wanted = self.end - self.start
        return min(abs(span - wanted), *(abs(span - slip) + DRAWING_MM for slip in (-wanted, wanted.conjugate())))

    def take(self, stroke: Stroke) -> Stroke:
        start, end = stroke
        span = end - start
        wanted = self.end - self.start
        if abs(end - self.start) < min(DRAWING_MM, abs(start - self.start)):
            raise Wrong(f"This ends at {self.ends[0]}. Forces go tail to tip, so {self.label} must begin there.")
        if (miss := abs(start - self.start)) > DRAWING_MM:
            raise Wrong(f"{self.label} begins at {self.ends[0]}. This begins {_millimetres(miss)} from there.")
        if abs(span - wanted) <= DRAWING_MM and dot(span, wanted) > 0:
            return start, end
        for name, other in self.others:
            if abs(span - other) <= DRAWING_MM:
                raise Wrong(f"This is {name}. The forces are laid in their order, and {self.label} comes next.")
        if abs(cross(unit(wanted), span)) > DRAWING_MM * max(1, abs(span) / abs(wanted)):
            degrees = abs(math.degrees(cmath.phase(span / wanted)))
            sentences = [f"This is {_degrees(degrees)} off. {self.label} must run {self.direction}."]
            if abs(span - wanted.conjugate()) <= DRAWING_MM:
                sentences.append("Mind the angle's sign: downward is negative.")
            raise Wrong(" ".join(sentences))
        if dot(span, wanted) < 0:
            raise Wrong(self.reversed)
        longer = "long" if abs(span) > abs(wanted) else "short"
        if self.size and self.force_from:
            raise Wrong(
                f"This is {_millimetres(abs(span))} on the paper, which stands for a true {self.size(abs(span))}. That "
                f"is too {longer} for {self.label}. A length that you type with a unit is a true one."
            )
        if not self.size:
            raise Wrong(f"This is {_millimetres(abs(abs(span) - abs(wanted)))} too {longer} for {self.label}.")
        raise Wrong(
            f"This is {_millimetres(abs(span))} long, which stands for {self.size(abs(span))}. {self.label} is "
            f"{self.size(abs(wanted))}."
        )


@dataclass(frozen=True)
class Parallel(Task):
    """In a given direction, `through` a point or anywhere, and long enough to meet the lines that it `reaches`.

    `others` are the directions that it could be mistaken for. Where the place is `free`, `through` is only the model's.
    """

    direction: Named
    through: Named
    reaches: Sequence[tuple[str, Straight]] = ()
    others: Sequence[Named] = ()
    place: str = "here"
    free: bool = False
    needed: bool = True
    """If not, it can be left out where it has no length."""
    slack: float = field(default=0.0, kw_only=True)
    """It may miss its point or its end by so much more, where that is not drawn."""
    toward: Point | None = field(default=None, kw_only=True)
    """Show me draws it this far. The student, who cannot yet know where it ends, may draw it to any length."""
    ruled_from: Point | None = field(default=None, kw_only=True)
    """A second point of it, if it is drawn with the ruler and not with the set square."""
    tool: str = field(default="parallel", kw_only=True)

    def _ends(self, line: Straight, at: Point) -> list[Point]:
        reached = [line.meet(other) for _, other in self.reaches]
        ends = reached if self.free and reached else [at, *reached]
        return ends if self.toward is None else [*ends, line.foot(self.toward)]

    @property
    def model(self) -> Stroke:
        way = unit(self.direction[1])
        ends = sorted(self._ends(Straight(self.through[1], way), self.through[1]), key=lambda end: float(dot(end, way)))
        is_a_point = abs(ends[-1] - ends[0]) < TOO_SHORT_MM
        stub = way * _STUB_MM if is_a_point else 0j
        return ends[0] - stub, ends[-1] + stub

    @property
    def points(self) -> Sequence[Point]:
        if self.free:
            return ()
        return (self.through[1],) if self.ruled_from is None else (self.through[1], self.ruled_from)

    @property
    def _least_length(self) -> float:
        start, end = replace(self, toward=None).model
        return abs(end - start)

    def runs_along(self, way: Point) -> bool:
        return aligned(way, self.direction[1], self._least_length)

    @property
    def trivial(self) -> bool:
        box = Box.around(self._ends(Straight(self.through[1], self.direction[1]), self.through[1]))
        return not self.needed and max(box.width, box.height) < TOO_SHORT_MM

    @property
    def ends_if_trivial(self) -> Stroke:
        ends = self._ends(Straight(self.through[1], self.direction[1]), self.through[1])
        return ends[0], ends[-1]

    def nearness(self, stroke: Stroke) -> float:
        """A degree off counts like a millimetre aside."""
        line = Straight.through(*stroke)
        aside = 0.0 if self.free else abs(line.foot(self.through[1]) - self.through[1])
        return aside + degrees_between(line.direction, self.direction[1])

    def take(self, stroke: Stroke) -> Stroke:
        line = Straight.through(*stroke)
        (name, way) = self.direction
        if not line.direction:
            raise Wrong(f"A line is wanted here: {self.name}.")
        if not self.runs_along(line.direction):
            for other, direction in self.others:
                if aligned(line.direction, direction, self._least_length):
                    raise Wrong(f"This is parallel to {other}; {self.place} you need {name}.")
            off = _degrees(degrees_between(line.direction, way))
            raise Wrong(f"This is {off} off; {self.place} you need a parallel to {name}.")
        miss = max(abs(line.foot(self.through[1]) - self.through[1]), _beyond(stroke, self.through[1]))
        if not self.free and miss > DRAWING_MM + self.slack:
            raise Wrong(f"The direction is right, but it misses {self.through[0]} by {_millimetres(miss)}.")
        for target, limit in self.reaches:
            if line.parallel_to(limit) or _beyond(stroke, line.meet(limit)) > DRAWING_MM + self.slack:
                raise Wrong(
                    f"The direction is right, but it does not reach {target}. Draw it anew, or take Select (V) and "
                    "drag its end on."
                )
        return stroke if dot(line.direction, way) > 0 else stroke[::-1]
