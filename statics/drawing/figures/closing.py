"""Draws how the loads of one part are closed by a pin and a link, in the plan and in the force polygon."""

import cmath
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from statics.drawing.figures.force_polygon import ForcePolygon
from statics.drawing.figures.plane_forces import BETWEEN_RAYS
from statics.drawing.labels import along, around
from statics.drawing.layout.scales import Scale
from statics.drawing.sketch import Sketch
from statics.drawing.style import SMALL, Role
from statics.geometry.plane import Point, Straight, dot, unit
from statics.methods.reactions import Closing
from statics.quantities.units import ANGLE, LENGTH
from statics.tolerances import POINT_MM

OVERSHOOT_MM = 4.0
"""A construction line runs this far past the last point that it serves."""
_WAYS = ("to the right", "up and to the right", "up", "up and to the left", "to the left")
_WAYS_DOWN = ("to the right", "down and to the right", "down", "down and to the left", "to the left")


class Load(NamedTuple):
    symbol: str
    prefix: str
    """Begins the ids of its marks, such as `forces[2].`."""


class Setting(NamedTuple):
    """Where a construction is drawn."""

    sketch: Sketch
    plan: str
    polygon: str
    """The ids of the two figures, which have been begun."""
    lengths: Scale
    forces: Scale
    side_role: Role = Role.STRUCTURE
    """Sides that are drawn over the body must not be taken for it."""


def reaching(line: Straight, points: Sequence[Point], overshoot: float) -> tuple[Point, Point]:
    """The piece of a line that covers these points."""
    way = unit(line.direction)
    distances = [float(dot(point - line.point, way)) for point in points]
    return line.point + way * (min(distances) - overshoot), line.point + way * (max(distances) + overshoot)


def slope_of(direction: Point, sketch: Sketch) -> str:
    """Of a line, whichever way it runs."""
    degrees = round(math.degrees(cmath.phase(direction)), 1) % 180
    return sketch.display.text(math.radians(degrees), ANGLE, given=True)


def draw_shift(sketch: Sketch, id: str, corner: Point, shifted: Straight) -> Point:
    """The distance e by which a couple shifts the side that leaves `corner`. Returns its foot."""
    foot = shifted.foot(corner)
    sketch.line(id, Role.GIVEN_FINE, corner, foot, name="the couple's shift e")
    sketch.label(id, Role.GIVEN, "e", along(corner, foot), SMALL)
    return foot


def way_in_words(direction: Point) -> str:
    eighths = round(cmath.phase(direction) / (math.pi / 4))
    return _WAYS[eighths] if eighths >= 0 else _WAYS_DOWN[-eighths]


def shift_step(sketch: Sketch, numeral: str, shift: Point) -> None:
    """`shift` is square to the side, and in true size."""
    way = way_in_words(shift)
    sketch.step(
        f"The couple shifts side {numeral} parallel to itself, {way}, by e = M / ray {numeral} = "
        f"{sketch.display.text(abs(shift), LENGTH)}.",
        "A force and a couple come to the same force on a parallel line, to the side that gives it that moment.",
        f"e = M / ray {numeral}",
    )


@dataclass(frozen=True)
class ClosingFigure:
    setting: Setting
    closing: Closing
    loads: Sequence[Load]
    """In the order of the closing's load line."""
    pin: str
    """Its letter."""
    link: str
    """The words for its line, such as "the line of B"."""
    end: str = "the load line's end"
    prefix: str = ""
    prime: str = ""
    """They tell a second part's marks and letters from the first one's."""
    is_culmanns: bool = False
    """The pin is the crossing of two links."""

    @property
    def sketch(self) -> Sketch:
        return self.setting.sketch

    @cached_property
    def polygon(self) -> ForcePolygon:
        funicular = self.closing.funicular
        assert funicular
        way = unit(funicular.resultant, -1j)
        after = [load.prefix for load in self.loads]
        return ForcePolygon(funicular, way, self.setting.forces, self.prefix, self.prime, after)

    @property
    def letter(self) -> str:
        """Of the closing line."""
        return ("c" if self.is_culmanns else "s") + self.prime

    def draw(self, with_pole: Callable[[], None] = lambda: None) -> None:
        if self.closing.funicular:
            self._rays()
            with_pole()
        if self.closing.resultant is None:
            self._polygon_from_the_pin()
        else:
            self._three_forces()
        self._cut()

    def _force(self, span: Point) -> str:
        scale = self.setting.forces
        return self.sketch.display.text(abs(span) * scale.per_mm, scale.dimension)

    @property
    def _slope(self) -> str:
        return f"The line {self.letter} runs at {slope_of(self.closing.meeting - self.closing.pin, self.sketch)}."

    def _pull(self, ray: int) -> str:
        funicular = self.polygon.funicular
        return self._force(funicular.pole - funicular.load_line[ray])

    def _rays(self) -> None:
        first = self.polygon.numeral(0)
        last = self.polygon.numeral(len(self.loads))
        if self.loads:
            self.sketch.step(
                f"Choose a pole O{self.prime}, in line with no load, and draw the rays {first} to {last}.",
                f"Each load is now resolved into the two rays at its ends. Ray {first} stands for {self._pull(0)}.",
                BETWEEN_RAYS,
            )
        else:
            self.sketch.step(
                f"Choose a pole O{self.prime}, and draw ray {first} to it. Its side will be laid through {self.pin}.",
                f"A couple adds nothing to the load line. It is resolved into two opposed forces of {self._pull(0)}.",
                f"M = ray {first} · e",
            )
        self.sketch.in_figure = self.setting.polygon
        self.polygon.draw_rays(self.sketch, cuts=[self.closing.cut])
        self.sketch.in_figure = self.setting.plan

    def _point(self, mark: str, at: Point, letter: str, name: str, side: Point) -> None:
        self.sketch.dot(f"{self.prefix}{mark}", Role.RESULT, at, name=name)
        self.sketch.label(f"{self.prefix}{mark}", Role.RESULT, letter + self.prime, around(at, side), clear=0.7)

    def _sides(self, start: Point, end: Point, last_caption: str) -> None:
        """The first side's step has been begun."""
        sketch = self.sketch
        polygon = self.polygon
        corners = [start, *polygon.funicular.corners]
        for index, (before, corner) in enumerate(pairwise(corners)):
            if index == 1:
                sketch.step(
                    "Go on from each load's line to the next, with a side parallel to the ray between the two loads.",
                    f"Ray {polygon.numeral(1)}, {self._pull(1)}, belongs to two loads, and acts once each way along "
                    "its side. So do all inner rays, and they cancel.",
                    f"Each load adds its x·Py − y·Px to Σ M about {self.pin}",
                )
            polygon.draw_side(sketch, index, before, corner, self.setting.side_role)
            load = self.loads[index]
            sketch.dot(f"{load.prefix}corner", Role.STRUCTURE, corner, 0.6, name=f"the corner on {load.symbol}")
        last = len(self.loads)
        leaves = corners[-1]
        if self.closing.loading.couple and self.closing.last_side:
            shift = (self.closing.last_side.foot(leaves) - leaves) * self.setting.lengths.per_mm
            shift_step(sketch, polygon.numeral(last), shift)
            leaves = draw_shift(sketch, f"{self.prefix}shift", leaves, self.closing.last_side)
        sketch.step(
            last_caption,
            f"Only the outer rays' forces have not cancelled: {self._pull(0)} and {self._pull(last)}.",
            f"Σ P = {polygon.numeral(0)} − {polygon.numeral(last)} as vectors",
        )
        polygon.draw_side(sketch, last, leaves, end, self.setting.side_role)

    def _polygon_from_the_pin(self) -> None:
        first = self.polygon.numeral(0)
        last = self.polygon.numeral(len(self.loads))
        if self.loads:
            symbol = self.loads[0].symbol
            caption = f"Through {self.pin} draw side {first} parallel to ray {first}, to the line of {symbol}."
            if abs(self.polygon.funicular.corners[0] - self.closing.pin) < POINT_MM:
                caption = f"Begin at {self.pin}. Side {first} has no length, since {symbol} acts through that point."
            self.sketch.step(
                caption,
                f"Of the line of the force at {self.pin}, only that point is known. So the first ray's force, "
                f"{self._pull(0)}, must go through it.",
                f"The force at {self.pin} has no moment about {self.pin}",
            )
        caption = f"Draw side {last} parallel to ray {last}. It meets {self.link} at S{self.prime}."
        self._sides(self.closing.pin, self.closing.meeting, caption)
        self._meeting()
        self.sketch.step(
            f"Join {self.pin} to S{self.prime}: the closing line {self.letter}.",
            f"Forces are in equilibrium only if their funicular polygon closes. {self._slope}",
            f"Σ M about {self.pin} = 0",
        )
        self._closing_line()

    def _resultant(self, line: Straight) -> None:
        sketch = self.sketch
        first = self.polygon.numeral(0)
        last = self.polygon.numeral(len(self.loads))
        symbol = f"R{self.prime}"
        sketch.step(
            f"Draw side {first} parallel to ray {first}, through any point on the line of {self.loads[0].symbol}.",
            f"This polygon only finds the line of the loads' resultant. Its first side stands for {self._pull(0)}.",
            "M = Σ (x·Py − y·Px)",
        )
        self._sides(line.point, line.point, f"Draw side {last} parallel to ray {last}, to where it meets side {first}.")
        sketch.step(
            f"Join the load line's ends: the resultant {symbol}. It acts through the point where the outer sides meet.",
            f"It measures {self._force(self.polygon.funicular.resultant)}, and stands for all the loads.",
            "Rx = Σ Px,  Ry = Σ Py",
        )
        mark = f"{self.prefix}resultant"
        ends = reaching(line, [line.point, self.closing.meeting], OVERSHOOT_MM * sketch.unit)
        sketch.line(f"{mark}.line", Role.GIVEN_DASHED, *ends, name=f"the line of {symbol}", partners=(mark,))
        sketch.label(f"{mark}.line", Role.GIVEN, symbol, along(*ends))
        sketch.dot(f"{self.prefix}crossing", Role.GIVEN, line.point, name="where the outer sides meet")
        sketch.in_figure = self.setting.polygon
        start, *_, end = self.closing.loading.load_line
        sketch.line(mark, Role.GIVEN_DASHED, start, end, name=f"the resultant {symbol}", partners=(f"{mark}.line",))
        sketch.label(mark, Role.GIVEN, symbol, along(start, end, self.polygon.funicular.pole - start))

    def _three_forces(self) -> None:
        sketch = self.sketch
        symbol = self.loads[0].symbol
        if self.closing.funicular and self.closing.resultant:
            self._resultant(self.closing.resultant)
            symbol = f"R{self.prime}"
        meets = f"The line of {symbol} meets {self.link} at S{self.prime}."
        if self.is_culmanns:
            sketch.step(
                f"{meets} Join {self.pin} to S{self.prime}: Culmann's line {self.letter}.",
                f"The two forces through {self.pin} must cancel the two through S{self.prime}, so each pair's "
                f"resultant lies on this line. {self._slope}",
                f"Σ M about {self.pin} = 0",
            )
        else:
            sketch.step(
                f"{meets} Join {self.pin} to S{self.prime}: the line {self.letter} of the force at {self.pin}.",
                f"Three forces are in equilibrium only if their lines meet in one point. {self._slope}",
                f"Σ M about {self.pin} = 0",
            )
        sketch.in_figure = self.setting.plan
        self._meeting()
        self._closing_line()

    def _meeting(self) -> None:
        meeting = self.closing.meeting
        self._point("meeting", meeting, "S", f"the point S{self.prime}", meeting - self.closing.pin)

    def _closing_line(self) -> None:
        mark = f"{self.prefix}closing"
        ends = self.closing.pin, self.closing.meeting
        self.sketch.line(mark, Role.RESULT_FINE, *ends, name=f"the line {self.letter}", partners=(f"{mark}.ray",))
        self.sketch.label(mark, Role.RESULT, self.letter, along(*ends))

    def _cut(self) -> None:
        sketch = self.sketch
        closing = self.closing
        through = f"O{self.prime}"
        if closing.resultant is not None:
            through = "the load line's end" if self.prime else "the load line's start"
        sketch.step(
            f"Draw a parallel to {self.letter} through {through}, and one to {self.link} through {self.end}. "
            f"They meet at T{self.prime}.",
            f"The force polygon must close too. Its side parallel to {self.link} measures "
            f"{self._force(closing.cut - closing.loading.load_line[-1])}.",
            "Σ Px = 0,  Σ Py = 0",
        )
        sketch.in_figure = self.setting.polygon
        overshoot = OVERSHOOT_MM * sketch.unit
        mark = f"{self.prefix}closing.ray"
        ray = closing.through, closing.cut
        sketch.line(
            mark, Role.RESULT_FINE, *ray, name=f"the parallel to {self.letter}", partners=(f"{self.prefix}closing",)
        )
        if closing.resultant is None or self.is_culmanns:
            sketch.label(mark, Role.RESULT, self.letter, along(*ray), optional=True)
        end = closing.loading.load_line[-1]
        ends = reaching(Straight(end, closing.link.direction), [end, closing.cut], overshoot)
        sketch.line(f"{self.prefix}link.parallel", Role.RAY, *ends, name=f"the parallel to {self.link}")
        away = closing.cut - (closing.through + end) / 2
        self._point("cut", closing.cut, "T", f"the point T{self.prime}", away)
