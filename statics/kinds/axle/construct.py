"""The axle by the funicular polygon: parallels and intersections on the paper, then a ruler."""

from bisect import bisect_left
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from statics.core.funicular import Funicular, lay_off, string_up
from statics.core.geometry import Box, Point, Straight, path_length
from statics.core.results import Values
from statics.core.signs import sign_changes
from statics.core.tolerances import NOISE
from statics.kinds.axle.problem import Axle

DOWN = -1j


@dataclass(frozen=True)
class Layout:
    length_scale: float
    force_scale: float
    left_end: Point
    polygon_y: float
    """The height at which side I crosses the left bearing's vertical."""
    load_start: Point
    pole: Point
    """From the load line's start. A pole in the document overrides it."""
    axle_box: Box
    polygon_box: Box
    forces_box: Box
    upright_labels: bool = False
    largest_load: float = 1.0
    """The load that gets the longest arrow on the axle."""

    def x(self, at: float) -> float:
        return self.left_end.real + at / self.length_scale

    def at(self, x: float) -> float:
        return (x - self.left_end.real) * self.length_scale


class Ordinate(NamedTuple):
    """A vertical of the moment area, from the closing line or an outer side to the polygon."""

    base: Point
    end: Point


@dataclass(frozen=True)
class Construction:
    layout: Layout
    order: tuple[int, ...]
    """The loads' indexes, from left to right."""
    funicular: Funicular
    closing: tuple[Point, Point]
    """The closing line's ends, under the left and the right bearing."""
    cut: Point
    """Where the closing line's parallel through the pole cuts the load line."""
    left_bearing: int
    station_xs: tuple[float, ...]

    @property
    def pole_distance(self) -> float:
        return (self.funicular.pole - self.funicular.load_line[0]).real

    @property
    def moment_scale(self) -> float:
        """The moment for each millimetre by which the polygon hangs below its base."""
        return self.pole_distance * self.layout.force_scale * self.layout.length_scale

    @cached_property
    def _corner_xs(self) -> list[float]:
        return [corner.real for corner in self.funicular.corners]

    def ordinate(self, x: float) -> Ordinate:
        sides, (left, right) = self.funicular.sides, self.closing
        base = sides[0] if x < left.real else sides[-1] if x > right.real else Straight.through(left, right)
        return Ordinate(base.at_x(x), sides[bisect_left(self._corner_xs, x)].at_x(x))

    def moment(self, ordinate: Ordinate) -> float:
        return (ordinate.base - ordinate.end).imag * self.moment_scale

    @cached_property
    def ordinates(self) -> list[Ordinate]:
        """At every kink of the moment area."""
        return [self.ordinate(x) for x in sorted({*self._corner_xs, *(end.real for end in self.closing)})]

    @property
    def zero(self) -> float:
        """The moment below which an ordinate is no longer than rounding error."""
        loads = path_length(self.funicular.load_line) * self.layout.force_scale
        return NOISE * loads * self.layout.at(self.ordinates[-1].base.real)

    @cached_property
    def inflections(self) -> list[Point]:
        xs, moments = [each.base.real for each in self.ordinates], [self.moment(each) for each in self.ordinates]
        return [self.ordinate(x).end for x in sign_changes(xs, moments, self.zero)]

    def reaction(self, bearing: int) -> tuple[Point, Point]:
        """Its tail and its tip on the load line. The two reactions lead from the line's end back to its start."""
        line = self.funicular.load_line
        return (self.cut, line[0]) if bearing == self.left_bearing else (line[-1], self.cut)


def construct(axle: Axle, layout: Layout) -> Construction:
    order = sorted(range(len(axle.loads)), key=lambda index: axle.loads[index].at)
    loads = [axle.loads[index] for index in order]
    load_line = lay_off(layout.load_start, [DOWN * load.force / layout.force_scale for load in loads])
    fixed = axle.pole and complex(axle.pole.distance, -axle.pole.offset) / layout.force_scale
    pole = layout.load_start + (fixed or layout.pole)

    left, right = sorted(layout.x(at) for at in axle.bearings)
    actions = [Straight.upright(layout.x(load.at)) for load in loads]
    funicular = string_up(load_line, pole, actions, complex(left, layout.polygon_y))
    closing = funicular.sides[0].at_x(left), funicular.sides[-1].at_x(right)
    cut = Straight(pole, closing[1] - closing[0]).at_x(layout.load_start.real)

    left_bearing = axle.bearings.index(min(axle.bearings))
    station_xs = tuple(layout.x(at) for at in axle.stations)
    return Construction(layout, tuple(order), funicular, closing, cut, left_bearing, station_xs)


def measure(drawn: Construction) -> Values:
    layout = drawn.layout
    moments = [drawn.moment(ordinate) for ordinate in drawn.ordinates]
    return {
        "reactions": [(tip - tail).imag * layout.force_scale for tail, tip in map(drawn.reaction, (0, 1))],
        "moments": [drawn.moment(drawn.ordinate(x)) for x in drawn.station_xs],
        "moment_max": max(moments),
        "moment_min": min(moments),
        "inflections": [layout.at(point.real) for point in drawn.inflections],
    }
