"""Finds what is under the pointer. What is drawn is what is picked."""

from collections.abc import Sequence
from functools import cached_property
from itertools import chain

import numpy as np
import shapely

from statics.drawing.marks import Arc, Area, Dot, Line, Mark, Picture, Text
from statics.geometry.plane import Box, Point, Reals
from statics.geometry.regions import line_of, polygon_of

_PENALTIES_MM = {Dot: -1.0, Line: 0.0, Arc: 0.0, Text: 0.2, Area: 1e3}
"""Added to a mark's distance, so that a point wins over its lines, and a line over the area it lies in."""


def _shape(mark: Mark) -> shapely.Geometry:
    if isinstance(mark, Dot):
        return shapely.Point(mark.at.real, mark.at.imag)
    if isinstance(mark, Area):
        return shapely.MultiPolygon([polygon_of(ring) for ring in mark.rings])
    if isinstance(mark, Text):
        return shapely.box(*mark.box())
    return line_of(mark.trace())


def _bounds(mark: Mark) -> Box:
    if isinstance(mark, Text):
        return mark.box()
    if isinstance(mark, Arc):
        return Box.around([mark.centre]).grown(mark.radius)
    return Box.around(chain.from_iterable(mark.rings) if isinstance(mark, Area) else mark.trace())


class Finder:
    def __init__(self, marks: Sequence[Mark]) -> None:
        self.marks = marks
        self._shapes: dict[int, shapely.Geometry] = {}
        """Only of the marks that the pointer has come near."""

    @cached_property
    def _index(self) -> tuple[list[Mark], Reals]:
        # Of marks equally near, the one painted last is on top.
        marks = [mark for mark in reversed(self.marks) if not isinstance(mark, Picture)]
        return marks, np.array(list(map(_bounds, marks))).reshape(-1, 4)

    def near(self, point: Point, reach: float, step: int | None = None) -> list[Mark]:
        """The marks within reach that are shown by that step, the likeliest first."""
        marks, bounds = self._index
        spot = shapely.Point(point.real, point.imag)
        found = []
        low, high = np.hsplit(bounds - [point.real, point.imag] * 2, 2)
        for index in np.flatnonzero(((low <= reach) & (high >= -reach)).all(axis=1)).tolist():
            mark = marks[index]
            if index not in self._shapes:
                self._shapes[index] = _shape(mark)
            distance = spot.distance(self._shapes[index])
            is_reached = distance <= (0 if isinstance(mark, Area | Text) else reach)
            if is_reached and (step is None or mark.step <= step):
                found.append((round(distance, 3) + _PENALTIES_MM[type(mark)], index))
        return [marks[index] for _, index in sorted(found)]
