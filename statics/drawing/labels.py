"""Finds each label a place clear of other lettering and of heavy lines, and if it can of fine ones."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import pairwise
from typing import NamedTuple, overload

import numpy as np

from statics.drawing.label_room import Room, boxes_about, overlap
from statics.drawing.lettering import text_width
from statics.drawing.marks import Line, Mark, Text, text_start
from statics.drawing.style import Role
from statics.geometry.plane import Box, Point, PointArray, Reals, dot, polar, unit
from statics.results.reading import Reading
from statics.tolerances import POINT_MM

_CLEARANCE_MM = 0.45 + 0.27j
_LATER_SPOT_COST = 0.7
_AT_ONCE = 128
"""The labels that are priced together. Each is held against every line, so more would only take memory."""
_NEAR_GAPS = (1.2, 2.6)
_FAR_GAPS = (5.0, 8.0, 12.0, 17.0, 23.0, 30.0, 40.0)
_FAN_SPARE_MM = 2.4
"""Beside a label between two rays: its gap to its own, and as much to the next."""
_CROWD = 400
"""Among more labels than this, few find room, so one that can be left out tries only its best spots."""
_TURNS = [polar(1, turn * np.pi / 4) for turn in (0, 1, -1, 2, -2, 3, -3, 4)]
_COMPASS = [polar(1, index * np.pi / 8) for index in range(16)]


class Spot(NamedTuple):
    """A point that a label belongs to, and the side of it on which the label may stand. Side 0 is on it."""

    anchor: Point
    side: Point


class _Spots(Sequence[Spot]):
    """Worked out one by one, because during a drag a label wants only the spot that it has."""

    __slots__ = ("_count", "_spot")

    def __init__(self, count: int, spot: Callable[[int], Spot]) -> None:
        self._count = count
        self._spot = spot

    def __len__(self) -> int:
        return self._count

    @overload
    def __getitem__(self, index: int) -> Spot: ...
    @overload
    def __getitem__(self, index: slice) -> list[Spot]: ...
    def __getitem__(self, index: int | slice) -> Spot | list[Spot]:
        chosen = range(self._count)[index]
        return self._spot(chosen) if isinstance(chosen, int) else list(map(self._spot, chosen))

    def __iter__(self) -> Iterator[Spot]:
        return map(self._spot, range(self._count))


def around(point: Point, side: Point = 1 + 1j) -> Sequence[Spot]:
    """Spots all round a point, nearest to `side` first."""
    return _Spots(len(_TURNS), lambda index: Spot(point, unit(side) * _TURNS[index]))


@cache
def _parts(middle: float) -> list[float]:
    return [part for shift in (0, -0.13, 0.13, -0.26, 0.26, 0.39) if 0.05 < (part := middle + shift) < 0.95]


def along(start: Point, end: Point, side: Point = 1j, middle: float = 0.5) -> Sequence[Spot]:
    """Spots beside a line, first on the side that faces `side`."""
    parts = _parts(middle)

    def spot(index: int) -> Spot:
        normal = unit(end - start) * 1j
        turned = ((normal * side.conjugate()).real < 0) != (index >= len(parts))
        return Spot(start + (end - start) * parts[index % len(parts)], -normal if turned else normal)

    return _Spots(2 * len(parts), spot)


def in_fan(
    start: Point, pole: Point, others: Sequence[Point], side: Point, half: Point, middle: float = 0.5
) -> Sequence[Spot]:
    """Like `along`, for a ray among those from the `others` to its pole. `half` is half the label's size.

    Where a neighbour is too close for the label to be told from that one's, the spot is on the ray itself.
    """
    beside = along(start, pole, side, middle)

    def spot(index: int) -> Spot:
        anchor, normal = beside[index]
        needed = 2 * (abs(normal.real) * half.real + abs(normal.imag) * half.imag) + _FAN_SPARE_MM
        for other in others:
            is_on_that_side = dot(other - start, normal) > POINT_MM
            if is_on_that_side and abs(dot(anchor - pole, 1j * unit(other - pole))) < needed:
                return Spot(anchor, 0j)
        return Spot(anchor, normal)

    return _Spots(len(beside), spot)


@dataclass(slots=True)
class Label:
    text: Text
    """Still without its place."""
    spots: Sequence[Spot]
    optional: bool
    """It is left out where it would need a leader."""
    clear: float
    """The radius of what stands at the anchor."""
    bounds: Box
    settled: "tuple[Placement, list[Mark]] | None" = None
    """Where it went before, and its marks there."""

    def half_size(self) -> Point:
        width = text_width(self.text.text, self.text.size, self.text.bold) / 2
        height = self.text.size / 2
        return complex(height, width) if self.text.upright else complex(width, height)


class Placement(NamedTuple):
    """Where a label went: its centre, from the anchor of one of its spots. Spot -1 means nowhere."""

    spot: int
    offset: Point


NOWHERE = Placement(-1, 0j)


class _Request(NamedTuple):
    """A label with the spots to try, and the gaps to leave there."""

    label: Label
    spots: Sequence[Spot]
    gaps: Sequence[float]


class _Places(NamedTuple):
    """Where one label could stand: each spot at the first gap, then each at the next."""

    spot_count: int
    offsets: PointArray
    boxes: Reals
    costs: Reals

    def best(self, taken: Reals) -> Placement:
        """Clear of the boxes that other labels have `taken`."""
        for index in np.argsort(self.costs, kind="stable").tolist():
            if self.costs[index] == np.inf:
                break
            if not overlap(taken, self.boxes[index]).any():
                return Placement(index % self.spot_count, complex(self.offsets[index]))
        return NOWHERE


def _priced(requests: Sequence[_Request], room: Room) -> Iterator[_Places]:
    labels = [request.label for request in requests]
    spots = [list(request.spots) for request in requests]
    counts = np.array([len(request.spots) * len(request.gaps) for request in requests])
    tried = [
        (anchor, side, gap, number)
        for request, own in zip(requests, spots, strict=True)
        for gap in request.gaps
        for number, (anchor, side) in enumerate(own)
    ]
    anchors, sides, gaps, numbers = np.array(tried, dtype=complex).T
    halves = np.repeat([label.half_size() for label in labels], counts)
    clear = np.repeat([label.clear for label in labels], counts)
    bounds = np.repeat([label.bounds for label in labels], counts, axis=0)
    lean = np.clip(2.5 * sides.real, -1, 1) * halves.real + 1j * np.clip(2.5 * sides.imag, -1, 1) * halves.imag
    offsets = lean + sides * (clear + gaps.real)
    boxes = boxes_about(anchors + offsets, halves + _CLEARANCE_MM)
    costs = room.costs(boxes, counts) + (_LATER_SPOT_COST * numbers.real + gaps.real)
    costs[(boxes[:, :2] < bounds[:, :2]).any(axis=1) | (boxes[:, 2:] > bounds[:, 2:]).any(axis=1)] = np.inf
    for own, (first, end) in zip(spots, pairwise([0, *counts.cumsum().tolist()]), strict=True):
        yield _Places(len(own), offsets[first:end], boxes[first:end], costs[first:end])


def _near_places(labels: Sequence[Label], room: Room, size: float) -> Iterator[_Places]:
    gaps = [gap * size for gap in _NEAR_GAPS]
    crowded = len(labels) > _CROWD
    requests = [
        _Request(label, label.spots[:2], gaps[:1]) if crowded and label.optional else _Request(label, label.spots, gaps)
        for label in labels
    ]
    for first in range(0, len(requests), _AT_ONCE):
        yield from _priced(requests[first : first + _AT_ONCE], room)


def _on_a_leader(label: Label, room: Room, size: float, taken: Reals) -> Placement:
    anchor, side = label.spots[0]
    ring = [Spot(anchor, way) for way in sorted(_COMPASS, key=lambda way: abs(way - side))]
    (places,) = _priced([_Request(label, ring, [gap * size for gap in _FAR_GAPS])], room)
    found = places.best(taken)
    return found if found is NOWHERE else Placement(0, found.offset)


def _settle(label: Label, placement: Placement, size: float) -> list[Mark]:
    if label.settled and label.settled[0] != placement:
        label.text = replace(label.text)  # An earlier frame has this mark.
        label.settled = None
    if not label.settled:
        label.settled = placement, _marks_at(label, placement, size)
    return label.settled[1]


def _marks_at(label: Label, placement: Placement, size: float) -> list[Mark]:
    if not 0 <= placement.spot < len(label.spots):
        return []
    text = label.text
    anchor = label.spots[placement.spot].anchor
    width = text_width(text.text, text.size, text.bold)
    text.at = text_start(anchor + placement.offset, width, text.size, text.upright)
    if abs(placement.offset) < label.clear + 3.8 * size:
        return [text]
    end = text.box().grown(0.4).nearest(anchor)
    if abs(end - anchor) < label.clear + 3.8 * size:
        return [text]
    points = (anchor + unit(end - anchor) * (label.clear + 0.3), end)
    return [text, Line(id=f"{text.id}.leader", role=Role.HELP, step=text.step, figure=text.figure, points=points)]


def place_labels(
    labels: Sequence[Label],
    marks: Sequence[Mark],
    size: float,
    fixed: Mapping[str, Placement],
    readings: Iterable[Reading],
) -> tuple[list[Mark], dict[str, Placement]]:
    """The labels as marks, and where each went. Those in `fixed` are not searched for."""
    placements = {label.text.id: fixed[label.text.id] for label in labels if label.text.id in fixed}
    placed = [mark for label in labels if label.text.id in fixed for mark in _settle(label, fixed[label.text.id], size)]
    loose = sorted((label for label in labels if label.text.id not in fixed), key=lambda label: label.optional)
    if not loose:
        return placed, placements
    room = Room([*marks, *placed], readings)
    taken = np.full((len(loose), 4), np.nan)
    for count, (label, places) in enumerate(zip(loose, _near_places(loose, room, size), strict=True)):
        placement = places.best(taken[:count])
        if placement is NOWHERE and not label.optional:
            placement = _on_a_leader(label, room, size, taken[:count])
        placements[label.text.id] = placement
        if settled := _settle(label, placement, size):
            taken[count] = label.text.box()
            placed += settled
    return placed, placements
