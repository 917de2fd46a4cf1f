"""Between our points and shapely's shapes."""

import math
from collections.abc import Sequence
from typing import cast

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from statics.geometry.plane import Box, Point, PointArray, Reals, Straight, unit
from statics.tolerances import NOISE, UNSEEN_MM

Region = BaseGeometry
_FEW_POINTS = 24


def _pairs(points: Sequence[Point] | PointArray) -> Reals:
    return np.array(points, dtype=complex).view(float).reshape(-1, 2)


def polygon_of(points: Sequence[Point] | PointArray) -> shapely.Polygon:
    return cast(shapely.Polygon, shapely.polygons(_pairs(points))) if len(points) else shapely.Polygon()


def line_of(points: Sequence[Point] | PointArray) -> shapely.LineString:
    return shapely.LineString(_pairs(points))


def points_of(shape: shapely.Geometry) -> PointArray:
    return shapely.get_coordinates(shape).view(complex).ravel()


def thinned(points: PointArray) -> list[Point]:
    """A line on the paper, without the points that do not show in it."""
    if len(points) > _FEW_POINTS:
        points = points_of(shapely.simplify(line_of(points), UNSEEN_MM, preserve_topology=False))
    return list(points.tolist())


def rings_of(shape: shapely.Geometry) -> list[PointArray]:
    """Every outline and hole of a shape, without the repeated last point."""
    return [points_of(ring)[:-1] for ring in shapely.get_rings(shapely.get_parts(shape))]


def crossing_of(shape: shapely.Geometry) -> Point:
    """Where an outline that is not valid crosses or touches itself."""
    x, y, *_ = [*shapely.is_valid_reason(shape).partition("[")[2].rstrip("]").split(), 0, 0]
    return complex(float(x), float(y))


def chord_in(box: Box, line: Straight) -> tuple[Point, Point] | None:
    """Where a line without ends enters a box, and where it leaves it."""
    way = unit(line.direction)
    low = -math.inf
    high = math.inf
    for at, step, edges in ((line.point.real, way.real, box[::2]), (line.point.imag, way.imag, box[1::2])):
        if abs(step) > NOISE:
            first, last = sorted((edge - at) / step for edge in edges)
            low = max(low, first)
            high = min(high, last)
        elif not edges[0] <= at <= edges[1]:
            return None
    return (line.point + low * way, line.point + high * way) if low < high else None
