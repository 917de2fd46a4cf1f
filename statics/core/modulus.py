"""The section modulus for any direction of bending, and its least value."""

import math
from collections.abc import Callable, Sequence

import numpy as np

from statics.core.geometry import Point, PointArray, Reals
from statics.core.outline import Moments, Ring

_SAMPLES, _CLOSER = 180, 17
_ROUNDS = 5
"""Each round looks eight times closer, which leaves the direction sure to 1e-6 rad."""


def moduli(central: Moments, centroid: Point, rings: Sequence[Ring], axes: Reals) -> Reals:
    """W = I/e about centroidal axes at these angles, with e to the farther of the two outermost fibres."""
    normals = 1j * np.exp(1j * axes)
    ways = np.concatenate([normals, -normals])
    reach = np.max([ring.reach(ways) for ring in rings], axis=0) - (centroid * ways.conjugate()).real
    found: Reals = central.along(normals) / reach.reshape(2, -1).max(axis=0)
    return found


def skewness(central: Moments, axes: Reals) -> PointArray:
    """The load that bends a section about each of these axes, if the section is free to yield sideways.

    It is a multiple of its part square to the axis, and its angle is that by which it leans from there. So a modulus
    times this is the modulus in skew bending. About a principal axis it is 1.
    """
    normals = 1j * np.exp(1j * axes)
    x, y = normals.real, normals.imag
    loads = central.xx * x + central.xy * y + 1j * (central.xy * x + central.yy * y)
    found: PointArray = loads / normals / central.along(normals)
    return found


def least(modulus: Callable[[Reals], Reals]) -> tuple[float, float]:
    """The least value over half a turn, and its angle. Of equal ones it is the first."""
    step = math.pi / _SAMPLES
    angles = np.linspace(0.0, math.pi, _SAMPLES, endpoint=False)
    values = modulus(angles)
    dips = np.flatnonzero((values <= np.roll(values, 1)) & (values <= np.roll(values, -1)))
    best = angles[np.sort(dips[np.argsort(values[dips].astype(np.float32), kind="stable")[:4]])]
    if np.ptp(values) <= 1e-9 * abs(values[0]):
        return float(values[0]), 0.0
    for _ in range(_ROUNDS):
        tried = best[:, None] + np.linspace(-step, step, _CLOSER)
        values = modulus(tried.ravel()).reshape(tried.shape)
        best, step = tried[np.arange(len(best)), values.argmin(axis=1)], step * 2 / (_CLOSER - 1)
    lows = values.min(axis=1)
    first = int(np.argmax(lows <= lows.min() + 1e-9 * abs(lows.min())))
    return float(lows[first]), float(round(best[first], 5) % math.pi)
