"""The symbols of supports."""

from typing import Unpack

from statics.drawing.labels import Spot, around
from statics.drawing.recorder import Tags
from statics.drawing.sketch import Sketch
from statics.drawing.style import Role
from statics.errors import KeyPath
from statics.geometry.plane import Point

BEARING_HEIGHT_MM = 4.6
_BEARING_HALF_WIDTH_MM = 2.9
_LETTER_RISE_MM = 1.5
_WALL_HALF_HEIGHT_MM = 6.0
_WALL_DEPTH_MM = 4.0
_HINGE_RADIUS_MM = 1.05
_GROUND_HALF_WIDTH_MM = 4.2
_GROUND_STROKES = 6
_GROUND_STROKE_MM = 1.3
_ROLLER_GAP_MM = 1.1
LINK_LENGTH_MM = 11.0
SUPPORT_DEPTH_MM = BEARING_HEIGHT_MM + _ROLLER_GAP_MM + _GROUND_STROKE_MM
"""How far the symbol of a pin or a roller reaches behind its point."""


def draw_bearing(sketch: Sketch, id: str, apex: Point, pushing: Point = 1j, **tags: Unpack[Tags]) -> list[Spot]:
    """A triangle whose tip is `pushing` that way. Returns the spots for its letter."""
    up = pushing * sketch.unit
    left = apex + up * complex(-BEARING_HEIGHT_MM, _BEARING_HALF_WIDTH_MM)
    right = apex + up * complex(-BEARING_HEIGHT_MM, -_BEARING_HALF_WIDTH_MM)
    sketch.line(id, Role.DETAIL, apex, left, right, closed=True, **tags)
    rise = up * _LETTER_RISE_MM
    return [Spot(right + rise, -1j * pushing), Spot(left + rise, 1j * pushing), *around(right, (-1 - 1j) * pushing)]


def draw_clamp(sketch: Sketch, prefix: str, face: Point, into_wall: Point, item: KeyPath = ()) -> list[Spot]:
    """The marks `wall` and `clamp`, of a wall beside a level member. Returns the spots for its letter."""
    top = face + 1j * _WALL_HALF_HEIGHT_MM * sketch.unit
    bottom = face - 1j * _WALL_HALF_HEIGHT_MM * sketch.unit
    depth = into_wall * _WALL_DEPTH_MM * sketch.unit
    sketch.cut_face(f"{prefix}wall", [top, bottom, bottom + depth, top + depth], item=item)
    sketch.line(f"{prefix}clamp", Role.OUTLINE, top, bottom, name="the clamp")
    return list(around(bottom, -into_wall + 0.5j))


def draw_hinge(sketch: Sketch, id: str, at: Point, **tags: Unpack[Tags]) -> list[Spot]:
    """A small open circle. Returns the spots for its letter."""
    sketch.dot(id, Role.STRUCTURE, at, _HINGE_RADIUS_MM, **tags)
    return list(around(at, 1j))


def _draw_ground(sketch: Sketch, id: str, middle: Point, pushing: Point) -> list[Spot]:
    """A line across `pushing`, with strokes behind it."""
    up = pushing * sketch.unit
    left = middle + 1j * up * _GROUND_HALF_WIDTH_MM
    right = middle - 1j * up * _GROUND_HALF_WIDTH_MM
    sketch.line(f"{id}.ground", Role.DETAIL, left, right)
    stroke = up * (-1 + 1j) * _GROUND_STROKE_MM
    for index in range(_GROUND_STROKES):
        start = right + (left - right) * index / _GROUND_STROKES
        sketch.line(f"{id}.ground.stroke[{index}]", Role.DIMENSION, start, start + stroke)
    behind = middle - up * _GROUND_STROKE_MM
    return [Spot(left, 1j * pushing), Spot(right, -1j * pushing), Spot(behind, -pushing)]


def _draw_trestle(sketch: Sketch, id: str, at: Point, pushing: Point, **tags: Unpack[Tags]) -> None:
    """A triangle under an open circle."""
    up = pushing * sketch.unit
    feet = [up * complex(-BEARING_HEIGHT_MM, side * _BEARING_HALF_WIDTH_MM) for side in (1, -1)]
    sketch.line(id, Role.DETAIL, at, at + feet[0], at + feet[1], closed=True, **tags)
    draw_hinge(sketch, f"{id}.hinge", at, **tags)


def draw_pin(sketch: Sketch, id: str, at: Point, pushing: Point = 1j, **tags: Unpack[Tags]) -> list[Spot]:
    """A triangle on the ground, with its tip `pushing` that way (a unit). Returns the spots for its letter."""
    _draw_trestle(sketch, id, at, pushing, **tags)
    foot = at - pushing * BEARING_HEIGHT_MM * sketch.unit
    return [*_draw_ground(sketch, id, foot, pushing), *around(at, pushing)]


def draw_roller(sketch: Sketch, id: str, at: Point, pushing: Point = 1j, **tags: Unpack[Tags]) -> list[Spot]:
    """As a pin, but clear of its track. Its reaction lies along `pushing`."""
    _draw_trestle(sketch, id, at, pushing, **tags)
    track = at - pushing * (BEARING_HEIGHT_MM + _ROLLER_GAP_MM) * sketch.unit
    return [*_draw_ground(sketch, id, track, pushing), *around(at, pushing)]


def draw_link(sketch: Sketch, id: str, at: Point, pushing: Point = 1j, **tags: Unpack[Tags]) -> list[Spot]:
    """A short bar with a hinge at each end, which comes from the ground along `pushing`."""
    foot = at - pushing * LINK_LENGTH_MM * sketch.unit
    eye = pushing * _HINGE_RADIUS_MM * sketch.unit
    sketch.line(id, Role.OUTLINE, foot, at, **tags)
    draw_hinge(sketch, f"{id}.hinge", at, **tags)
    draw_hinge(sketch, f"{id}.foot", foot)
    return [*_draw_ground(sketch, id, foot - eye, pushing), *around(at, pushing)]
