"""What is on the paper already, and what it would cost a label to stand in a place.

The places of many labels are priced at once, for NumPy takes longer over a call than over its numbers.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

import numpy as np
from numpy.typing import NDArray

from statics.drawing.marks import Arc, Dot, Line, Mark, Text
from statics.drawing.style import HEAVY_MM
from statics.geometry.plane import Box, Point, PointArray, Reals, cross
from statics.results.reading import Reading

_FROM_TABLES_MM = 2.5
"""A label that stood nearer would be read as part of the table."""
_READING_END = 0.4 + 0.4j
_FINE_LINE_COST = 5.0

Indexes = NDArray[np.intp]


def boxes_about(centres: PointArray, half: Point | PointArray) -> Reals:
    """A row for each, in the order of a `Box`."""
    return np.stack([centres - half, centres + half], axis=-1).view(float)


def overlap(one: Reals, other: Reals) -> NDArray[np.bool_]:
    across = (one[..., 0] < other[..., 2]) & (one[..., 2] > other[..., 0])
    return across & (one[..., 1] < other[..., 3]) & (one[..., 3] > other[..., 1])


def _covered(marks: Iterable[Mark], readings: Iterable[Reading]) -> Iterator[Box]:
    for reading in readings:
        for end in () if reading.is_area else reading.points:
            yield Box.around((end - _READING_END, end + _READING_END))
    for mark in marks:
        if isinstance(mark, Line) and mark.head:
            yield Box.around(mark.arrow_parts()[1])
        elif isinstance(mark, Dot):
            yield Box(mark.at.real, mark.at.imag, mark.at.real, mark.at.imag).grown(0.8 * mark.radius)
        elif isinstance(mark, Text):
            yield mark.box() if mark.figure else mark.box().grown(_FROM_TABLES_MM)


def _overlapping(places: Reals, counts: Indexes, boxes: Reals) -> tuple[Indexes, Indexes]:
    """Pairs of a place and a box. A first cut by all the places of one label keeps the work small."""
    firsts = np.cumsum(counts) - counts
    around = np.hstack([np.minimum.reduceat(places[:, :2], firsts), np.maximum.reduceat(places[:, 2:], firsts)])
    labels, near = np.nonzero(overlap(around[:, None], boxes))
    repeats = counts[labels]
    within = np.arange(repeats.sum()) - np.repeat(np.cumsum(repeats) - repeats, repeats)
    place = np.repeat(firsts[labels], repeats) + within
    box = np.repeat(near, repeats)
    hit = overlap(places[place], boxes[box])
    return place[hit], box[hit]


class Room:
    def __init__(self, marks: Sequence[Mark], readings: Iterable[Reading]) -> None:
        lines = [mark for mark in marks if isinstance(mark, Line | Arc)]
        traces = [line.trace() for line in lines]
        points = np.array(list(chain.from_iterable(traces)), dtype=complex)
        owners = np.repeat(np.arange(len(lines)), list(map(len, traces)) or 0)
        edges = np.flatnonzero(owners[:-1] == owners[1:])
        self._line_of_edge = owners[edges]
        self._middles = (points[edges] + points[edges + 1]) / 2
        self._spans = points[edges + 1] - points[edges]
        self._edge_boxes = boxes_about(self._middles, (abs(self._spans.real) + 1j * abs(self._spans.imag)) / 2)
        self._line_costs = np.where([line.role.width_mm > HEAVY_MM for line in lines], np.inf, _FINE_LINE_COST)
        self._covered = np.array(list(_covered(marks, readings)), dtype=float).reshape(-1, 4)

    def _crossing(self, places: Reals, counts: Indexes) -> tuple[Indexes, Indexes]:
        """Pairs of a place and a line that runs through it, each once."""
        place, edge = _overlapping(places, counts, self._edge_boxes)
        low, high = places[place].view(complex).T
        span = self._spans[edge]
        reach = (abs(span.real) * (high - low).imag + abs(span.imag) * (high - low).real) / 2
        crosses = abs(cross(span, (low + high) / 2 - self._middles[edge])) <= reach
        count = max(len(self._line_costs), 1)
        pairs = np.sort(place[crosses] * count + self._line_of_edge[edge[crosses]])
        pairs = pairs[np.diff(pairs, prepend=-1) > 0]  # np.unique would load numpy.ma at the start.
        return pairs // count, pairs % count

    def costs(self, places: Reals, counts: Indexes) -> Reals:
        """`places` are the boxes of one label after another, and `counts` says how many each has."""
        costs = np.zeros(len(places))
        costs[_overlapping(places, counts, self._covered)[0]] = np.inf
        place, line = self._crossing(places, counts)
        np.add.at(costs, place, self._line_costs[line])
        return costs
