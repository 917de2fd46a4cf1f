"""Between our points and shapely's shapes."""

from collections.abc import Sequence

import numpy as np
import shapely

from statics.core.geometry import Point, PointArray, Reals


def _pairs(points: Sequence[Point] | PointArray) -> Reals:
    return np.array(points, dtype=complex).view(float).reshape(-1, 2)


def polygon_of(points: Sequence[Point] | PointArray) -> shapely.Polygon:
    return shapely.Polygon(_pairs(points))


def line_of(points: Sequence[Point] | PointArray) -> shapely.LineString:
    return shapely.LineString(_pairs(points))


def points_of(shape: shapely.Geometry) -> PointArray:
    return shapely.get_coordinates(shape).view(complex).ravel()


def rings_of(shape: shapely.Geometry) -> list[PointArray]:
    """Every outline and hole of a shape, without the repeated last point."""
    return [points_of(ring)[:-1] for ring in shapely.get_rings(shapely.get_parts(shape))]
