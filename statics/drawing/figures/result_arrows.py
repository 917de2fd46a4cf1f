"""Forces that are found in a force polygon: their arrows, and their level and upright legs."""

from collections.abc import Sequence
from typing import Unpack

from statics.drawing.labels import along, around
from statics.drawing.recorder import Tags
from statics.drawing.ruler import Distance, PointOf
from statics.drawing.sketch import Sketch
from statics.drawing.style import SMALL, Role
from statics.geometry.plane import Point, cross, dot, unit
from statics.tolerances import POINT_MM

Span = tuple[Point, Point]
"""A force's tail and tip."""

_HIDDEN_MM = 1.3
"""An arrow that stays this near to another one hides it."""
_LEAST_SHARED_MM = 2.0
_ASIDE_MM = 3.0
_MOST_ROWS_ASIDE = 3
_SHORTEST_NAMED_LEG_MM = 6.0


def _hides(arrow: Span, other: Span, size: float) -> bool:
    way = unit(arrow[1] - arrow[0])
    tail = (other[0] - arrow[0]) / way
    tip = (other[1] - arrow[0]) / way
    if max(abs(tail.imag), abs(tip.imag)) >= _HIDDEN_MM * size:
        return False
    near, far = sorted((tail.real, tip.real))
    return min(far, abs(arrow[1] - arrow[0])) - max(near, 0.0) > _LEAST_SHARED_MM


def shift_clear(arrow: Span, others: Sequence[Span], side: Point, size: float) -> Point:
    """How far to that `side` an arrow must stand so that it hides none of the others."""
    shifts = [side * row * _ASIDE_MM * size for row in range(_MOST_ROWS_ASIDE + 1)]
    for shift in shifts:
        if not any(_hides((arrow[0] + shift, arrow[1] + shift), other, size) for other in others):
            return shift
    return shifts[-1]


def draw_result_arrow(
    sketch: Sketch, id: str, arrow: Span, symbol: str, others: Sequence[Span], away: Point, **tags: Unpack[Tags]
) -> Span:
    """The mark `id` runs from tail to tip. Returns where the arrow is seen.

    Where it would hide one of the `others`, it is a fine line, and its arrow stands beside it on the side `away`.
    """
    tail, tip = arrow
    if abs(tip - tail) < POINT_MM:
        sketch.line(id, Role.RESULT, tail, tip, **tags)
        sketch.label(id, Role.RESULT, f"{symbol} = 0", around(tail, away), clear=0.7)
        return arrow
    side = 1j * unit(tip - tail)
    if dot(side, away) < 0:
        side = -side
    shift = shift_clear(arrow, others, side, sketch.unit)
    if shift:
        sketch.line(id, Role.RESULT_FINE, tail, tip, **tags)
        sketch.line(f"{id}.from", Role.HELP, tail, tail + shift)
        sketch.line(f"{id}.to", Role.HELP, tip, tip + shift)
        sketch.arrow(f"{id}.aside", Role.RESULT, tail + shift, tip + shift, partners=(id, *tags.get("partners", ())))
    else:
        sketch.arrow(id, Role.RESULT, tail, tip, **tags)
    sketch.label(id, Role.RESULT, symbol, along(tail + shift, tip + shift, side), clear=0.5)
    return tail + shift, tip + shift


def draw_legs(sketch: Sketch, id: str, arrow: Span, symbol: str, away: Point, scale: float) -> list[Distance]:
    """The x and the y of the force whose mark is `id`. A level or an upright force needs no legs."""
    tail, tip = arrow
    force = tip - tail
    nothing = Distance(PointOf(id), PointOf(id), scale)
    if abs(force.real) < POINT_MM**2:
        return [nothing, Distance.of(id, scale, 1j)]
    if abs(force.imag) < POINT_MM**2:
        return [Distance.of(id, scale, 1), nothing]
    corner = complex(tip.real, tail.imag)
    legs = {"x": (tail, corner), "y": (corner, tip)}
    if cross(force, corner - tail) * cross(force, away) < 0:
        corner = complex(tail.real, tip.imag)
        legs = {"x": (corner, tip), "y": (tail, corner)}
    for letter, leg in legs.items():
        sketch.line(f"{id}.{letter}", Role.HELP_DASHED, *leg, name=f"the leg {symbol}{letter}", partners=(id,))
        if min(abs(force.real), abs(force.imag)) > _SHORTEST_NAMED_LEG_MM:
            spots = along(*leg, corner - (tail + tip) / 2)
            sketch.label(f"{id}.{letter}", Role.RAY, f"{symbol}{letter}", spots, SMALL, optional=True)
    return [Distance.of(f"{id}.x", scale, 1), Distance.of(f"{id}.y", scale, 1j)]
