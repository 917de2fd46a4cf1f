"""Whether a section is its own mirror image, however its parts divide it."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from statics.geometry.outline import Weighted
from statics.geometry.plane import Box, Point, PointArray, Reals
from statics.geometry.strips import LEVEL, UPRIGHT, strips_of
from statics.tolerances import SAME_PLACE

_STRIPS = 37
"""A prime, so that few cuts fall on an edge."""
_FEW_EDGES = 64
_Edge = tuple[float, int, int, int, int]
"""Its weight, and rounded: its middle, and the two parts of its chord's square, which is the same whichever way it
runs."""


class Mirrors(NamedTuple):
    """The axes of symmetry, which run through the middle of the section's bounds."""

    upright: bool = False
    level: bool = False


def _strips(rings: Sequence[Weighted], way: Point, bounds: Box) -> tuple[Reals, PointArray]:
    """Each one's share of the area, and its centroid from the middle, in parts of the width and of the height."""
    pieces = strips_of(rings, way, _STRIPS).pieces
    areas = np.array([piece.area for piece in pieces])
    offsets = np.array([piece.centroid for piece in pieces]) - bounds.centre
    return areas / np.abs(areas).sum(), offsets.real / bounds.width + 1j * offsets.imag / bounds.height


def _is_mirrored(along: tuple[Reals, PointArray], across: tuple[Reals, PointArray], normal: Point) -> bool:
    """The strips `across` the axis must balance on it, and those `along` it must pair off."""
    shares, centroids = across
    if np.abs(shares * (centroids / normal).real).sum() > SAME_PLACE:
        return False
    shares, centroids = along
    moments = shares * centroids / normal
    unpaired = np.abs(shares - shares[::-1]) + np.abs(moments + moments[::-1].conjugate())
    return bool(unpaired.max() <= SAME_PLACE)


def _edges(rings: Sequence[Weighted], bounds: Box) -> list[_Edge]:
    size = max(bounds.width, bounds.height)
    centre = bounds.centre
    edges = []
    for ring, weight in rings:
        corners = [(corner - centre) / size for corner in ring.corners.tolist()]
        for start, end, bulge in zip(corners, [*corners[1:], corners[0]], ring.bulges.tolist(), strict=True):
            chord = end - start
            middle = (start + chord * (1 - 1j * bulge) / 2) / SAME_PLACE
            square = chord * chord / SAME_PLACE
            edges.append((weight, round(middle.real), round(middle.imag), round(square.real), round(square.imag)))
    return edges


def _has_two_plain_mirrors(rings: Sequence[Weighted], bounds: Box) -> bool:
    """Whether each edge has its two mirror images among the others, which spares cutting strips."""
    if sum(len(ring.corners) for ring, _ in rings) > _FEW_EDGES:
        return False
    edges = _edges(rings, bounds)
    across = [(weight, -x, y, flatness, -slant) for weight, x, y, flatness, slant in edges]
    down = [(weight, x, -y, flatness, -slant) for weight, x, y, flatness, slant in edges]
    return sorted(edges) == sorted(across) == sorted(down)


def mirrors_of(rings: Sequence[Weighted], bounds: Box) -> Mirrors:
    if _has_two_plain_mirrors(rings, bounds):
        return Mirrors(upright=True, level=True)
    level = _strips(rings, LEVEL, bounds)
    upright = _strips(rings, UPRIGHT, bounds)
    return Mirrors(_is_mirrored(upright, level, 1), _is_mirrored(level, upright, 1j))
