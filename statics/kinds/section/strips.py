"""Cuts a section into the pieces whose areas act as forces. A piece's area and centroid count as given."""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely

from statics.core.geometry import Point
from statics.core.shapes import points_of
from statics.core.tolerances import SAME_PLACE
from statics.kinds.section.parts import Circle, Polygon
from statics.kinds.section.problem import Section

_MOST_STRIPS = 6
"""A polygon is cut at its corners while that gives no more strips than this, and else evenly."""


class Piece(NamedTuple):
    part: int
    strip: int | None
    """None for a whole part."""
    area: float
    """Times the part's weight."""
    centroid: Point
    cuts: list[tuple[Point, Point]]
    """The lines that part it from the next strip."""


def _strips(index: int, part: Polygon, level: bool) -> list[Piece]:
    bounds = part.bounds
    low, high = (bounds.bottom, bounds.top) if level else (bounds.left, bounds.right)
    places = np.unique([corner.imag if level else corner.real for corner in part.corners])
    places = places[np.diff(places, append=math.inf) > SAME_PLACE * (high - low)]
    if len(places) > _MOST_STRIPS + 1:
        places = np.linspace(low, high, _MOST_STRIPS + 1)
    wide = bounds.grown(high - low)
    edges = [2 * low - high, *places[1:-1].tolist(), 2 * high - low]
    pieces = []
    for start, end in pairwise(edges):
        band = wide._replace(bottom=start, top=end) if level else wide._replace(left=start, right=end)
        strip = part.shape & shapely.box(*band)
        edge = shapely.LineString(
            [(wide.left, end), (wide.right, end)] if level else [(end, wide.bottom), (end, wide.top)]
        )
        lines = [points_of(line) for line in shapely.get_parts(part.shape & edge)]
        cuts = [(complex(line[0]), complex(line[-1])) for line in lines if len(line) > 1]
        pieces.append(Piece(index, None, part.weight * strip.area, complex(*strip.centroid.coords[0]), cuts))
    if len(pieces) == 1:
        return pieces
    return [piece._replace(strip=number) for number, piece in enumerate(pieces[::-1] if level else pieces)]


def pieces_of(section: Section, level: bool) -> list[Piece]:
    """For level forces from the top down, and for upright ones from left to right."""
    pieces = []
    for index, part in enumerate(section.parts):
        if isinstance(part, Polygon):
            pieces += _strips(index, part, level)
        else:
            bounds = part.bounds
            area = bounds.width * bounds.height * (math.pi / 4 if isinstance(part, Circle) else 1)
            pieces.append(Piece(index, None, part.weight * area, bounds.centre, []))
    grain = SAME_PLACE * section.size
    return sorted(pieces, key=lambda piece: round((-piece.centroid.imag if level else piece.centroid.real) / grain))
