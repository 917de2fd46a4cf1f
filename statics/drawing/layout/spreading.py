"""Shares a page's spare room out evenly between the things that were packed into its corner."""

import math
from collections.abc import Sequence
from itertools import combinations

from statics.drawing.layout.room import round_all
from statics.geometry.plane import Box, Point

_ROUNDS = 4
_EDGE_SHARE = 0.55
"""The spare room at the page's edge, against that between two neighbours."""
_ALIGNING_ACROSS_MM = 60.0
_ALIGNING_DOWN_MM = 90.0
"""Edges this near to each other are brought into line. Headings that are out of level catch the eye most."""

Body = Sequence[Box]
"""Boxes that move as one."""


def _turned(box: Box) -> Box:
    """So that what ran down the page runs to the right."""
    return Box(-box.top, box.left, -box.bottom, box.right)


def _facing(one: Body, other: Body, gap: float) -> tuple[float, float]:
    """How far a body can move to the left and to the right before it meets the other."""
    left = right = math.inf
    for box in one:
        for facing in other:
            if facing.bottom >= box.top + gap - 1e-3 or box.bottom >= facing.top + gap - 1e-3:
                continue
            if facing.left + facing.right < box.left + box.right:
                left = min(left, box.left - facing.right - gap)
            else:
                right = min(right, facing.left - box.right - gap)
    return left, right


class _Row:
    """Bodies that slide to the left and to the right, and cannot pass each other."""

    def __init__(self, bodies: Sequence[Body], area: Box, gap: float) -> None:
        self.bodies = bodies
        self.area = area
        self.wholes = list(map(round_all, bodies))
        self.shifts = [0.0] * len(bodies)
        self._neighbours: list[list[tuple[int, float, float]]] = [[] for _ in bodies]
        for one, other in combinations(range(len(bodies)), 2):
            left, right = _facing(bodies[one], bodies[other], gap)
            if min(left, right) < math.inf:
                self._neighbours[one].append((other, left, right))
                self._neighbours[other].append((one, right, left))

    def left_edge(self, index: int) -> float:
        return self.wholes[index].left + self.shifts[index]

    def _play(self, index: int) -> tuple[float, float]:
        """To the left and to the right. It is infinite at the edge."""
        left = right = math.inf
        for other, at_left, at_right in self._neighbours[index]:
            apart = self.shifts[index] - self.shifts[other]
            left = min(left, at_left + apart)
            right = min(right, at_right - apart)
        return max(left, 0.0), max(right, 0.0)

    def even_out(self, index: int) -> None:
        """Leaves a body as much room on its left as on its right."""
        left, right = self._play(index)
        left_share = right_share = 1.0
        to_left_edge = self.left_edge(index) - self.area.left
        to_right_edge = self.area.right - self.wholes[index].right - self.shifts[index]
        if to_left_edge < left:
            left = max(0.0, to_left_edge)
            left_share = _EDGE_SHARE
        if to_right_edge < right:
            right = max(0.0, to_right_edge)
            right_share = _EDGE_SHARE
        self.shifts[index] += (left + right) * left_share / (left_share + right_share) - left

    def align(self, index: int, farthest: float) -> None:
        """Brings a body's left edge into line with another's that lies further left, if one is near."""
        reach = min(self._play(index)[0], farthest) + 1e-6
        edge = self.left_edge(index)
        others = (number for number in range(len(self.bodies)) if number != index)
        shifts = [box.left + self.shifts[other] - edge for other in others for box in self.bodies[other]]
        if all(abs(shift) >= 1e-6 for shift in shifts):
            self.shifts[index] += max((shift for shift in shifts if -reach <= shift < 0), default=0.0)


def _spread_across(bodies: Sequence[Body], area: Box, gap: float, aligning_mm: float) -> list[float]:
    row = _Row(bodies, area, gap)
    from_the_right = sorted(range(len(bodies)), key=lambda index: -bodies[index][0].left)
    for _ in range(_ROUNDS):
        for index in from_the_right:
            row.even_out(index)
    for index in sorted(range(len(bodies)), key=row.left_edge):
        row.align(index, aligning_mm)
    return row.shifts


def spread(bodies: Sequence[Body], area: Box, gap: float) -> list[Point]:
    """The shift of each body."""
    across = _spread_across(bodies, area, gap, _ALIGNING_ACROSS_MM)
    turned = [[_turned(box.shifted(shift)) for box in body] for body, shift in zip(bodies, across, strict=True)]
    down = _spread_across(turned, _turned(area), gap, _ALIGNING_DOWN_MM)
    return [complex(x, -y) for x, y in zip(across, down, strict=True)]
