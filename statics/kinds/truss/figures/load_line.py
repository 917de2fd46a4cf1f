"""The outer forces in the force diagram. An arrow that would hide a bar or another arrow stands beside its line."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from statics.drawing.labels import Spot, along, around
from statics.drawing.recorder import Tags
from statics.drawing.sketch import Sketch
from statics.drawing.style import SMALL, Role
from statics.geometry.plane import Box, Point, PointArray, cross, dot, unit
from statics.kinds.truss.construction.cremona import Cremona
from statics.tolerances import POINT_MM

_ON_THE_LINE = 0.005
"""Of the diagram's size."""
_TOUCHING = 1e-3
"""Of that. Two lines that share less only meet at their ends."""
_ALONG = 0.1
_FIRST_ROW_MM = 7.5
"""From a straight load line, which leaves room for the letters of its points."""
_NEAR_ROW_MM = 3.0
_ROW_MM = 6.0
_TICK_MM = 1.2
_MOST_ROWS = 4
_UPRIGHT = 0.95
"""The sine of a line along which a label reads from below."""


class Beside(NamedTuple):
    side: Point
    distance: float
    """From its line, in millimetres on A4."""
    clearance: Point = 0j
    """Before that, in newtons: the way past all of the diagram that lies on its side."""


class LoadLine(NamedTuple):
    arrows: Sequence[Beside]
    """In the order of the outer spaces."""
    outward: Point
    """The side of a straight load line that faces away from the diagram. Zero if it is not straight."""


def _hides(line: PointArray, others: PointArray, near: float) -> bool:
    start, end = line.tolist()
    turned = (others - start) / unit(end - start)
    shared = np.minimum(turned.real.max(axis=1), abs(end - start)) - np.maximum(turned.real.min(axis=1), 0)
    is_along = np.ptp(turned.imag, axis=1) < _ALONG * shared
    return bool((is_along & (shared > near * _TOUCHING) & (np.abs(turned.imag).max(axis=1) < near)).any())


def _side(way: Point, away: Point) -> Point:
    return 1j * way if dot(1j * way, away) >= 0 else -1j * way


def load_line_of(diagram: Cremona) -> LoadLine:
    spaces = diagram.spaces
    frame = spaces.frame
    box = Box.around(diagram.points)
    near = _ON_THE_LINE * max(box.width, box.height)
    lines = np.array([(diagram.points[edge.left], diagram.points[edge.right]) for edge in spaces.edges])
    outer = diagram.points[: spaces.outer]
    way = unit(max((point - outer[0] for point in outer), key=abs))
    is_straight = all(abs(cross(way, point - outer[0])) < near for point in outer)
    outward = _side(way, outer[0] - box.centre) if is_straight else 0j
    clearance = outward * max(dot(point - outer[0], outward) for point in diagram.points)
    by_member = sorted(range(spaces.outer), key=lambda index: spaces.edges[index].member)
    loads = by_member[: len(frame.loads)]
    bars = np.arange(spaces.outer, len(lines))
    if is_straight:
        bars = bars[(np.abs(cross(way, lines[bars] - outer[0])) < near).all(axis=1)]
    rows: list[list[int]] = [bars.tolist(), *([] for _ in range(_MOST_ROWS))]

    def free_row(index: int, first: int) -> int:
        free = (row for row in range(first, _MOST_ROWS) if not _hides(lines[index], lines[rows[row]], near))
        return next(free, _MOST_ROWS)

    # On a straight load line, the loads step aside together.
    first_row = int(is_straight and any(free_row(index, 0) for index in loads))
    arrows = {}
    for index in by_member:
        row = free_row(index, first_row)
        rows[row].append(index)
        start, end = lines[index].tolist()
        side = outward or _side(unit(end - start), (start + end) / 2 - box.centre)
        first = _FIRST_ROW_MM if is_straight else _NEAR_ROW_MM
        arrows[index] = Beside(side, first + (row - 1) * _ROW_MM, clearance) if row else Beside(side, 0.0)
    return LoadLine([arrows[index] for index in range(spaces.outer)], outward)


def draw_outer_force(
    sketch: Sketch, mark: str, role: Role, ends: tuple[Point, Point], symbol: str, beside: Beside, tags: Tags
) -> None:
    """The mark runs from point to point, wherever its arrow stands."""
    tail, tip = ends
    side = beside.side
    is_load = role is Role.GIVEN
    if abs(tip - tail) < POINT_MM:
        sketch.line(mark, role, tail, tip, **tags)
        sketch.label(mark, role, symbol, around(tail, side), SMALL, optional=True, clear=0.7)
        return
    if not beside.distance:
        sketch.arrow(mark, role, tail, tip, **tags)
        sketch.label(mark, role, symbol, along(tail, tip, side), SMALL, is_load, clear=0.5)
        return
    shift = beside.clearance / sketch.layout.per_mm("force") + side * beside.distance * sketch.unit
    tick = side * _TICK_MM * sketch.unit
    sketch.line(mark, Role.HELP, tail, tip, **tags)
    sketch.arrow(f"{mark}.aside", role, tail + shift, tip + shift, partners=(mark, *tags["partners"]))
    for name, end in (("from", tail), ("to", tip)):
        sketch.line(f"{mark}.{name}", Role.HELP, end + shift - tick, end + shift + tick)
    spots: Sequence[Spot] = along(tail + shift, tip + shift, side)
    upright = not is_load and abs(side.real) > _UPRIGHT
    sketch.label(mark, role, symbol, spots[: len(spots) // 2], SMALL, is_load, upright)
