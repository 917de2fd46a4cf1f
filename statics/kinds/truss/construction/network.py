"""Straight lines between points as a plane graph: cut where they cross, with the faces that they enclose.

The points are first nudged by a hair. Then no three lines meet in a crossing and none lies on another, so that
overlapping bars, and bars that pass over a joint, need no rules of their own.
"""

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import chain
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from statics.errors import check_limit
from statics.geometry.plane import Point, PointArray, Reals, cross
from statics.limits import CROSSINGS

_NUDGE = 1e-5
"""Of the shortest line. Its square must still stand out from rounding error."""
_NUDGES_TRIED = 12
_AT_AN_END = 1e-3
Indexes = NDArray[np.intp]
Face = tuple[int, ...]


class Network(NamedTuple):
    """Piece k is walked forward as dart 2k, and backward as dart 2k + 1."""

    nodes: Sequence[Point]
    """The given points, and then the crossings."""
    lines: tuple[int, ...]
    """For each piece, the line that it is part of."""
    tails: tuple[int, ...]
    """For each dart, the node that it leaves."""
    angles: Sequence[float]
    faces: tuple[Face, ...]
    """Each as the darts that have it on their left. The first is the outside, and so runs clockwise."""


class _Crossings(NamedTuple):
    firsts: Indexes
    seconds: Indexes
    along_first: Reals
    along_second: Reals

    @property
    def touches(self) -> bool:
        """Whether a line only ends on another, so that another nudge might part them."""
        parts = np.concatenate([self.along_first, self.along_second])
        return bool((np.minimum(parts, 1 - parts) < _AT_AN_END).any())


@lru_cache(maxsize=32)
def _nudges(count: int, seed: int) -> PointArray:
    nudges: PointArray = np.random.default_rng(seed).uniform(-1, 1, (count, 2)) @ np.array([1, 1j])
    return nudges


def _overlapping_pairs(starts: Reals, ends: Reals) -> tuple[Indexes, Indexes]:
    """Of stretches along one axis."""
    lows = np.minimum(starts, ends)
    order = lows.argsort()
    places = np.arange(len(order))
    counts = np.searchsorted(lows[order], np.maximum(starts, ends)[order], side="right") - places - 1
    firsts = np.repeat(places, counts)
    seconds = firsts + 1 + np.arange(counts.sum()) - np.repeat(counts.cumsum() - counts, counts)
    return order[firsts], order[seconds]


def _crossings(points: PointArray, ends: Indexes) -> _Crossings:
    starts = points[ends[:, 0]]
    spans = points[ends[:, 1]] - starts
    lengthwise = points.real if np.ptp(points.real) >= np.ptp(points.imag) else points.imag
    firsts, seconds = _overlapping_pairs(lengthwise[ends[:, 0]], lengthwise[ends[:, 1]])
    tails, heads = ends.T
    apart = (tails[firsts] != tails[seconds]) & (tails[firsts] != heads[seconds])
    apart &= (heads[firsts] != tails[seconds]) & (heads[firsts] != heads[seconds])
    firsts = firsts[apart]
    seconds = seconds[apart]
    between = starts[seconds] - starts[firsts]
    with np.errstate(all="ignore"):
        sines = cross(spans[firsts], spans[seconds])
        along_first = cross(between, spans[seconds]) / sines
        along_second = cross(between, spans[firsts]) / sines
    met = (along_first > 0) & (along_first < 1) & (along_second > 0) & (along_second < 1)
    return _Crossings(firsts[met], seconds[met], along_first[met], along_second[met])


def ends_of(lines: Sequence[tuple[int, int]]) -> Indexes:
    return np.fromiter(chain.from_iterable(lines), np.intp).reshape(-1, 2)


def nudged(points: Sequence[Point], ends: Indexes) -> tuple[PointArray, _Crossings]:
    """Of several nudges, that with the fewest crossings."""
    given = np.array(points)
    hair = _NUDGE * np.abs(given[ends[:, 1]] - given[ends[:, 0]]).min()
    tried = []
    for seed in range(_NUDGES_TRIED):
        moved = given + hair * _nudges(len(points), seed)
        crossings = _crossings(moved, ends)
        tried.append((moved, crossings))
        if not crossings.touches or len(crossings.firsts) > CROSSINGS:
            break
    return min(tried, key=lambda each: len(each[1].firsts))


def _following(tails: Indexes, angles: Reals) -> tuple[int, ...]:
    """For each dart, the next one round the face on its left."""
    order = np.lexsort((angles, tails))
    sorted_tails = tails[order]
    places = np.arange(len(order))
    is_first = np.searchsorted(sorted_tails, sorted_tails) == places
    before = np.where(is_first, np.searchsorted(sorted_tails, sorted_tails, side="right"), places) - 1
    clockwise = np.empty_like(order)
    clockwise[order] = order[before]
    return tuple(clockwise[places ^ 1].tolist())


@lru_cache(maxsize=4)
def _faces(following: tuple[int, ...], first_dart: int) -> tuple[Face, ...]:
    """They stay the same while a joint is dragged, until a line passes another."""
    seen = [False] * len(following)
    faces = []
    for dart in (first_dart, *range(len(following))):
        face = []
        while not seen[dart]:
            seen[dart] = True
            face.append(dart)
            dart = following[dart]
        if face:
            faces.append(tuple(face))
    return tuple(faces)


def network_of(points: PointArray, ends: Indexes, crossings: _Crossings | None = None) -> Network:
    """The points must be `nudged`, and the lines must hang together."""
    crossings = crossings or _crossings(points, ends)
    count = len(crossings.firsts)
    check_limit(count, CROSSINGS, "crossings of bars", ("bars",), "Use fewer bars that cross.")
    spans = points[ends[:, 1]] - points[ends[:, 0]]
    nodes = np.concatenate(
        [points, points[ends[crossings.firsts, 0]] + spans[crossings.firsts] * crossings.along_first]
    )
    whole = np.arange(len(ends))
    crossing_nodes = len(points) + np.arange(count)
    owners = np.concatenate([whole, crossings.firsts, crossings.seconds, whole])
    parts = np.concatenate([np.zeros(len(ends)), crossings.along_first, crossings.along_second, np.ones(len(ends))])
    order = np.lexsort((parts, owners))
    owners = owners[order]
    stops = np.concatenate([ends[:, 0], crossing_nodes, crossing_nodes, ends[:, 1]])[order]
    pieces = np.flatnonzero(owners[:-1] == owners[1:])
    tails = np.column_stack([stops[pieces], stops[pieces + 1]]).ravel()
    angles = np.angle(np.column_stack([spans[owners[pieces]], -spans[owners[pieces]]]).ravel())
    # At the leftmost point, the dart that turns farthest up has the outside on its left.
    leftmost = points.real.argmin()
    outermost = int(np.where(tails == leftmost, angles, -math.inf).argmax())
    faces = _faces(_following(tails, angles), outermost)
    return Network(nodes.tolist(), tuple(owners[pieces].tolist()), tuple(tails.tolist()), angles.tolist(), faces)
