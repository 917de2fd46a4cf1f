"""The rim's section in the form that was asked for, fitted to the area needed."""

import math
from functools import partial

from statics.core import rims
from statics.core.outline import Ring, moments_of
from statics.core.profiles import Profile
from statics.kinds.flywheel.problem import Flywheel

_PLAIN = rims.plain_rim(0.175, 0.240, 0.235 + 0.055j, 0.115 + 0.030j, 0.080 + 0.024j)
"""A reconstruction of the book's Fig. 68."""
_BELT = rims.belt_rim(0.360, 0.075, 0.130, 0.200)


def _similar(rim: Profile, area: float) -> Profile:
    factor = math.sqrt(area / moments_of(rim).area)
    return tuple((ring.placed(factor), weight) for ring, weight in rim)


def _grooved(grooves: int, rope: float, area: float) -> Profile:
    """Half of what the grooves leave of the area lies under them, and half in the walls."""
    width = rims.rope_rim_width(grooves, rope)
    ridges = moments_of(rims.rope_rim(grooves, rope, rope, rope / 2, 0.0)).area - width * rope
    left = max(area - ridges, 0.6 * width * rope)
    thickness, wall = max(left / 2 / width, 0.3 * rope), min(math.sqrt(left / 12), 0.3 * width)
    of_height = partial(rims.rope_rim, grooves, rope, thickness, wall)
    return of_height(rims.height_for(of_height, rims.GROOVE_DEPTH * rope + thickness, ridges + left))


def rim_of(wheel: Flywheel, area: float, grooves: int) -> Profile:
    """It hangs from its outer face. Grooves can need more than the area. With a centroid given, it is stretched to
    that."""
    rim = (
        _grooved(grooves, wheel.rope_diameter, area)
        if wheel.rim == "rope"
        else _similar(_BELT if wheel.rim == "belt" else _PLAIN, area)
    )
    if not wheel.rim_centroid:
        return rim
    flat = tuple((Ring.of(ring.of_true_area), weight) for ring, weight in rim)
    stretch = abs(wheel.rim_centroid / moments_of(flat).centroid.imag)
    return tuple(
        (Ring.of(ring.corners.real / stretch + 1j * ring.corners.imag * stretch), weight) for ring, weight in flat
    )
