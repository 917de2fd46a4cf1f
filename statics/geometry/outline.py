"""Outlines of straight edges and true arcs, and their exact integrals."""

import math
import operator
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from statics.geometry.plane import Box, Point, PointArray, Reals, cross, dot, enclosed_area
from statics.geometry.regions import line_of, points_of

_FLAT_ANGLE = math.radians(2)
"""An arc is drawn and cut into strips as chords that each turn by no more than this."""


@cache
def _gauss(count: int) -> tuple[Reals, Reals]:
    nodes, weights = np.polynomial.legendre.leggauss(count)
    return (nodes + 1) / 2, weights / 2


# Two points integrate a straight edge exactly, and 24 a whole circle to rounding error.
_NODES_ON_EDGES = 2
_NODES_ON_ARCS = 24
_STRAIGHT_BULGE = 1e-9
_FEW_CORNERS = 64
"""Among more, the outermost are sought on the convex hull."""


class Moments(NamedTuple):
    """Of an area, about the origin: ∫1, ∫(x + iy), ∫y², ∫x², ∫xy and ∫y³."""

    area: float = 0.0
    first: Point = 0j
    yy: float = 0.0
    xx: float = 0.0
    xy: float = 0.0
    yyy: float = 0.0

    def times(self, weight: float) -> "Moments":
        return Moments._make(weight * each for each in self)

    def plus(self, other: "Moments") -> "Moments":
        return Moments._make(map(operator.add, self, other))

    @property
    def centroid(self) -> Point:
        return self.first / self.area

    def central(self) -> "Moments":
        x = self.centroid.real
        y = self.centroid.imag
        yy = self.yy - self.area * y * y
        xx = self.xx - self.area * x * x
        xy = self.xy - self.area * x * y
        yyy = self.yyy - 3 * y * yy - self.area * y**3
        return Moments(self.area, 0j, yy, xx, xy, yyy)

    def along(self, ways: PointArray) -> Reals:
        """The second moment of the distances measured along each of these unit directions."""
        return self.xx * ways.real**2 + self.yy * ways.imag**2 + 2 * self.xy * ways.real * ways.imag


def _of_polygon(corners: Sequence[Point]) -> Moments:
    """As the sum of the triangles that its edges make with the origin."""
    area = yy = xx = xy = yyy = 0.0
    first = 0j
    for start, end in pairwise([*corners, corners[0]]):
        doubled = cross(start, end - start)
        both = start + end
        area += doubled
        first += doubled * both
        yy += doubled * (both.imag**2 - start.imag * end.imag)
        xx += doubled * (both.real**2 - start.real * end.real)
        xy += doubled * (both.real * both.imag + start.real * start.imag + end.real * end.imag)
        yyy += doubled * both.imag * (start.imag**2 + end.imag**2)
    sign = math.copysign(1, area)
    return Moments(abs(area) / 2, sign * first / 6, sign * yy / 12, sign * xx / 12, sign * xy / 24, sign * yyy / 20)


def _on_arcs(starts: PointArray, chords: PointArray, halves: Reals, parts: Reals) -> PointArray:
    """`halves` are half the angles that the arcs turn by. This form needs no centre, so flat arcs stay exact."""
    return starts + chords * np.sin(parts * halves) / np.sin(halves) * np.exp(1j * (parts - 1) * halves)


@dataclass(frozen=True, eq=False)
class Ring:
    """A closed outline. The edge after a corner has that corner's bulge: the tangent of a quarter of the angle by
    which it turns anticlockwise, as in DXF. So 0 is straight, and 1 a half circle."""

    corners: PointArray
    bulges: Reals

    @classmethod
    def of(cls, corners: Iterable[Point], bulges: Sequence[float] = ()) -> "Ring":
        points = np.array(list(corners), dtype=complex)
        return cls(points, np.array(bulges, dtype=float) if len(bulges) else np.zeros(len(points)))

    @classmethod
    def circle(cls, centre: Point, radius: float) -> "Ring":
        return cls.of([centre + radius, centre - radius], [1.0, 1.0])

    def placed(self, factor: complex, shift: Point = 0j) -> "Ring":
        """Turned and scaled about the origin, and then shifted."""
        return Ring(self.corners * factor + shift, self.bulges)

    @cached_property
    def _chords(self) -> PointArray:
        return np.concatenate([self.corners[1:], self.corners[:1]]) - self.corners

    @cached_property
    def _curved(self) -> NDArray[np.bool_]:
        curved: NDArray[np.bool_] = (np.abs(self.bulges) > _STRAIGHT_BULGE) & (self._chords != 0)
        return curved

    @cached_property
    def _has_arcs(self) -> bool:
        return bool(np.count_nonzero(self.bulges) and self._curved.any())

    @property
    def _is_plain(self) -> bool:
        """With a few straight edges, plain arithmetic is quicker than NumPy."""
        return len(self.corners) < _FEW_CORNERS and not self._has_arcs

    @cached_property
    def _arcs(self) -> tuple[PointArray, PointArray, Reals]:
        """Starts, chords and half angles, as columns."""
        curved = self._curved
        return self.corners[curved, None], self._chords[curved, None], 2 * np.arctan(self.bulges[curved, None])

    def moments(self, origin: Point = 0j) -> Moments:
        """By Green's theorem, whichever way round the ring runs."""
        if self._is_plain:
            return _of_polygon([corner - origin for corner in self.corners.tolist()])
        parts, weights = _gauss(_NODES_ON_EDGES)
        chords = self._chords[~self._curved, None]
        points = (self.corners[~self._curved, None] - origin + chords * parts).ravel()
        steps = (chords * weights).ravel()
        if self._has_arcs:
            starts, chords, halves = self._arcs
            parts, weights = _gauss(_NODES_ON_ARCS)
            points = np.append(points, _on_arcs(starts - origin, chords, halves, parts))
            steps = np.append(steps, chords * halves / np.sin(halves) * np.exp(1j * (2 * parts - 1) * halves) * weights)
        swept = cross(points, steps)
        total = float(swept.sum())
        swept *= math.copysign(1, total)
        x = points.real
        y = points.imag
        return Moments(
            abs(total) / 2,
            complex(points @ swept) / 3,
            float(y * y @ swept) / 4,
            float(x * x @ swept) / 4,
            float(x * y @ swept) / 4,
            float(y**3 @ swept) / 5,
        )

    @cached_property
    def _outermost(self) -> PointArray:
        return (
            self.corners if len(self.corners) < _FEW_CORNERS else points_of(shapely.convex_hull(line_of(self.corners)))
        )

    def reach(self, ways: PointArray) -> Reals:
        """How far the outline reaches along each of these unit directions."""
        farthest: Reals = dot(self._outermost[:, None], ways).max(axis=0)
        if not self._has_arcs:
            return farthest
        starts, chords, halves = self._arcs
        outward = chords / abs(chords) * -1j * np.sign(halves)
        turn = np.abs(np.angle(ways / outward))
        # The rise of the arc's farthest point over its chord's middle, in a form that is exact for flat arcs.
        rise = abs(chords) * (np.sin((turn + abs(halves)) / 2) ** 2 + np.sin((turn - abs(halves)) / 2) ** 2)
        tops = dot(starts + chords / 2, ways) + rise / (2 * np.abs(np.sin(halves)))
        np.maximum(farthest, np.where(turn < abs(halves), tops, -np.inf).max(axis=0), out=farthest)
        return farthest

    def farthest(self, origin: Point, ways: PointArray) -> Reals:
        """How far it reaches from the origin, along each of these unit directions or against it."""
        if self._has_arcs:
            middle = dot(origin, ways)
            found: Reals = np.maximum(self.reach(ways) - middle, self.reach(-ways) + middle)
            return found
        to_corners: Reals = np.abs(((self._outermost - origin).conjugate()[:, None] * ways).real).max(axis=0)
        return to_corners

    @cached_property
    def bounds(self) -> Box:
        if self._is_plain:
            return Box.around(self.corners.tolist())
        left, bottom, right, top = self.reach(np.array([-1, -1j, 1, 1j])).tolist()
        return Box(-left, -bottom, right, top)

    def _chorded(self) -> tuple[PointArray, Reals]:
        """The points of the chords, and half the angle by which the outline turns along each."""
        halves = np.where(self._curved, 2 * np.arctan(self.bulges), _STRAIGHT_BULGE)
        counts = np.ceil(2 * np.abs(halves) / _FLAT_ANGLE).astype(int)
        edges = np.repeat(np.arange(len(counts)), counts)
        parts = (np.arange(len(edges)) - (np.cumsum(counts) - counts)[edges]) / counts[edges]
        points = _on_arcs(self.corners[edges], self._chords[edges], halves[edges], parts)
        turns = np.where(self._curved, halves / counts, 0.0)
        return points, turns[edges]

    @cached_property
    def points(self) -> PointArray:
        """The outline with its arcs as short chords."""
        return self._chorded()[0] if self._has_arcs else self.corners

    @cached_property
    def of_true_area(self) -> PointArray:
        """Like `points`, with a flat triangle on each chord that has the area of the arc's segment."""
        if not self._has_arcs:
            return self.corners
        points, halves = self._chorded()
        tips = points + (np.roll(points, -1) - points) * (0.5 - 1j * (halves / 3 + 2 * halves**3 / 45))
        return np.column_stack([points, tips]).ravel()

    @cached_property
    def sense(self) -> int:
        """1 if it runs anticlockwise, and else -1."""
        return 1 if enclosed_area(self.points) >= 0 else -1


def bulge_through(start: PointArray, middle: PointArray, end: PointArray) -> Reals:
    """Of the arcs that pass through three points each."""
    bulges: Reals = np.tan(np.angle((end - middle) / (middle - start)) / 2)
    return bulges


Weighted = tuple[Ring, float]
"""A ring, and how its area counts: 1 for material and -1 for a hole."""


def moments_of(rings: Iterable[Weighted], origin: Point = 0j) -> Moments:
    total = Moments()
    for ring, weight in rings:
        total = total.plus(ring.moments(origin).times(weight))
    return total
