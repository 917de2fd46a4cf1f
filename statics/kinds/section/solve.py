"""The section's area, centroid and moments by their integrals."""

import math
from functools import partial

from statics.geometry.outline import Moments, moments_of
from statics.geometry.plane import Point
from statics.kinds.section.problem import Section
from statics.methods.modulus import NORMALS, leaning_moduli, least_plain_and_skew
from statics.quantities.units import AREA, INERTIA, LENGTH, MASS, MODULUS, SECOND_MOMENT, VOLUME
from statics.results.comparison import Solution, Value
from statics.tolerances import NOISE

_UPRIGHT = 5e-4 - math.pi / 2
"""An axis below this angle is upright but for a trifle, and is given near +90° as an upright one is."""
_SIZED_BY = {
    AREA: "area",
    SECOND_MOMENT: "principal_moments",
    MODULUS: "moduli",
    VOLUME: "ring_volume",
    MASS: "ring_mass",
    INERTIA: "ring_inertia",
}


def _principal_angle(central: Moments) -> float:
    mean = (central.yy + central.xx) / 2
    half = (central.yy - central.xx) / 2
    if math.hypot(half, central.xy) <= NOISE * abs(mean):
        return 0.0
    product = central.xy if abs(central.xy) > NOISE * abs(mean) else 0.0
    angle = math.atan2(0.0 - product, half) / 2
    return angle + math.pi if angle < _UPRIGHT else angle


def _second_moments(central: Moments) -> dict[str, Value]:
    mean = (central.yy + central.xx) / 2
    radius = math.hypot((central.yy - central.xx) / 2, central.xy)
    principal = [mean + radius, mean - radius]
    return {
        "second_moments": [central.yy, central.xx, central.xy],
        "oblique_moment": mean + central.xy,
        "principal_moments": principal,
        "principal_angle": _principal_angle(central),
        "ellipse_radii": [math.sqrt(max(moment, 0) / central.area) for moment in principal],
    }


def _moduli(section: Section, central: Moments, centroid: Point) -> dict[str, Value]:
    leaning = partial(leaning_moduli, central, centroid, section.fibres)
    all_round = leaning(NORMALS)
    plain, skew = least_plain_and_skew(leaning, all_round)
    return {"moduli": all_round.real[:: len(NORMALS) // 2].tolist(), "modulus_min": plain, "modulus_skew": skew}


def _ring(section: Section, central: Moments, arm: float) -> dict[str, float]:
    cubed = abs(central.area * arm**3 + 3 * arm * central.yy + central.yyy)
    volume = math.tau * abs(arm) * central.area
    values = {
        "ring_volume": volume,
        "centroid_radius": abs(arm),
        "gyration_radius": math.sqrt(math.tau * cubed / volume),
    }
    if section.density:
        values["ring_mass"] = section.density * volume
        values["ring_inertia"] = section.density * math.tau * cubed
    return values


def _largest(value: Value) -> float:
    return max(map(abs, value)) if isinstance(value, list) else abs(value)


def solve(section: Section) -> Solution:
    middle = section.bounds.centre
    if len(section.parts) == 1:
        about_middle = section.parts[0].moments.times(section.parts[0].weight)
    else:
        about_middle = moments_of(section.rings, middle)
    central = about_middle.central()
    centroid = middle + about_middle.centroid
    extent = section.extent
    from_top = extent.top - centroid.imag
    from_left = centroid.real - extent.left
    values: dict[str, Value] = {
        "area": central.area,
        "centroid": [centroid.real, centroid.imag],
        "centroid_distance": from_top if "y" in section.centroid_ways else from_left,
        **_second_moments(central),
        **_moduli(section, central, centroid),
        "fibre_distances": [from_top, centroid.imag - extent.bottom, from_left, extent.right - centroid.real],
        "size": [extent.width, extent.height],
    }
    if section.axis is not None:
        values |= _ring(section, central, centroid.imag - section.axis)
    sizes = {dimension: _largest(values[name]) for dimension, name in _SIZED_BY.items() if name in values}
    return Solution(values, {**sizes, LENGTH: section.size})
