"""The section's area and centroid by their integrals."""

import math

import numpy as np

from statics.core.geometry import Point, cross
from statics.core.results import Solution
from statics.core.units import AREA, LENGTH
from statics.kinds.section.parts import Circle, Part
from statics.kinds.section.problem import Section


def _integrals(part: Part, origin: Point) -> tuple[float, Point]:
    """The area and its first moment about `origin`. For a polygon they follow from Green's theorem."""
    if isinstance(part, Circle):
        area = math.pi * part.radius**2
        return area, area * (part.centre - origin)
    starts = np.array(part.corners) - origin
    ends = np.roll(starts, -1)
    doubled = cross(starts, ends)
    doubled *= np.sign(doubled.sum())
    return float(doubled.sum()) / 2, complex(((starts + ends) * doubled).sum()) / 6


def solve(section: Section) -> Solution:
    origin = section.bounds.centre
    area, moment = 0.0, 0j
    for part in section.parts:
        own_area, own_moment = _integrals(part, origin)
        area += part.weight * own_area
        moment += part.weight * own_moment
    centroid = origin + moment / area
    return Solution({"area": area, "centroid": [centroid.real, centroid.imag]}, {AREA: area, LENGTH: section.size})
