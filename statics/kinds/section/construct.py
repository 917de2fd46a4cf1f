"""The centroid by two funicular polygons, in which areas act as parallel forces."""

from dataclasses import dataclass
from typing import NamedTuple

from statics.core.funicular import Funicular, lay_off, string_up
from statics.core.geometry import Box, Point, Straight
from statics.core.results import Values
from statics.drawing.pole import Pole
from statics.kinds.section.problem import Section
from statics.kinds.section.strips import Piece, pieces_of

LEVEL, UPRIGHT = 1 + 0j, -1j
"""The two ways in which the areas pull. Level forces find y, and upright ones x."""


class Places(NamedTuple):
    """Where one of the two constructions stands."""

    load_start: Point
    pole: Point
    """From the load line's start: along the line, and away from it. A pole in the document overrides it."""
    start: Point
    """Level with, or under, the first corner of the funicular polygon."""


@dataclass(frozen=True)
class Layout:
    length_scale: float
    area_scale: float
    origin: Point
    level: Places
    upright: Places
    boxes: dict[str, Box]

    def to_paper(self, true: Point) -> Point:
        return self.origin + true / self.length_scale

    def to_true(self, paper: Point) -> Point:
        return (paper - self.origin) * self.length_scale


class Direction(NamedTuple):
    way: Point
    pieces: list[Piece]
    funicular: Funicular

    @property
    def centroid_line(self) -> Straight:
        return Straight(self.funicular.outer_crossing(), self.way)


@dataclass(frozen=True)
class Construction:
    layout: Layout
    level: Direction
    upright: Direction

    @property
    def centroid(self) -> Point:
        return self.level.centroid_line.meet(self.upright.centroid_line)


def construct_direction(
    pieces: list[Piece], way: Point, fixed: Pole | None, places: Places, layout: Layout
) -> Direction:
    load_line = lay_off(places.load_start, [way * piece.area / layout.area_scale for piece in pieces])
    pole = complex(fixed.offset, fixed.distance) / layout.area_scale if fixed else places.pole
    actions = [Straight(layout.to_paper(piece.centroid), way) for piece in pieces]
    funicular = string_up(load_line, places.load_start + way * pole, actions, actions[0].foot(places.start))
    return Direction(way, pieces, funicular)


def construct(section: Section, layout: Layout) -> Construction:
    return Construction(
        layout,
        construct_direction(pieces_of(section, level=True), LEVEL, section.pole_y, layout.level, layout),
        construct_direction(pieces_of(section, level=False), UPRIGHT, section.pole_x, layout.upright, layout),
    )


def measure(drawn: Construction) -> Values:
    centroid = drawn.layout.to_true(drawn.centroid)
    area = abs(drawn.level.funicular.resultant) * drawn.layout.area_scale
    return {"area": area, "centroid": [centroid.real, centroid.imag]}
