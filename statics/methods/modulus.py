"""The section modulus for any direction of bending, and its least value."""

import math
from collections.abc import Callable, Sequence
from functools import reduce

import numpy as np

from statics.geometry.outline import Moments, Ring
from statics.geometry.plane import Point, PointArray, Reals, clamp

_SAMPLES = 180
ANGLES = np.linspace(0.0, math.pi, _SAMPLES, endpoint=False)
_STEP = math.pi / _SAMPLES
_CLOSER = np.linspace(-1.125, 1.125, 37) * _STEP
_CLOSER_STEP = float(_CLOSER[1] - _CLOSER[0])
_BEFORE = np.arange(_SAMPLES) - 1
_AFTER = (np.arange(_SAMPLES) + 1) % _SAMPLES
_MOST_DIPS = 4
_EVEN = 1e-9
"""A modulus that varies by less than this part is the same all round."""
_EQUAL = 1e-8


def _normals(axes: Reals) -> PointArray:
    normals: PointArray = 1j * np.exp(1j * axes)
    return normals


NORMALS = _normals(ANGLES)
_CLOSER_TURNS = np.exp(1j * _CLOSER)


def _loads(central: Moments, normals: PointArray) -> PointArray:
    """The real part is the second moment about each axis, and the other the product moment."""
    loads = complex(central.xx, central.xy) * normals.real + complex(central.xy, central.yy) * normals.imag
    found: PointArray = loads * normals.conjugate()
    return found


def leaning_moduli(central: Moments, centroid: Point, rings: Sequence[Ring], normals: PointArray) -> PointArray:
    """About the axes square to these directions, each times its `skewness`. So the real part is the modulus, and the
    size is that in skew bending."""
    farthest = reduce(np.maximum, (ring.farthest(centroid, normals) for ring in rings))
    found: PointArray = _loads(central, normals) / farthest
    return found


def moduli(central: Moments, centroid: Point, rings: Sequence[Ring], axes: Reals) -> Reals:
    """W = I/e about centroidal axes at these angles, with e to the farther of the two outermost fibres."""
    return leaning_moduli(central, centroid, rings, _normals(axes)).real


def skewness(central: Moments, axes: Reals) -> PointArray:
    """The load that bends a section about each of these axes, if the section is free to yield sideways.

    It is a multiple of its part square to the axis, and its angle is that by which it leans from there. So a modulus
    times this is the modulus in skew bending. About a principal axis it is 1.
    """
    loads = _loads(central, _normals(axes))
    found: PointArray = loads / loads.real
    return found


def _bottom(dip: int, near: list[float]) -> tuple[float, float]:
    """The value and the angle at the bottom of a dip, from the values at the closer angles round it."""
    index = near.index(min(near[1:-1]), 1)
    before, low, after = near[index - 1 : index + 2]
    curvature = before - 2 * low + after
    shift = clamp((before - after) / (2 * curvature or 1), -1, 1)
    return low - (before - after) * shift / 4, dip * _STEP + (index - len(near) // 2 + shift) * _CLOSER_STEP


def _dips(values: Reals) -> list[int]:
    """The deepest among the values at ANGLES. Values that are the same all round have none."""
    if values.max() - values.min() <= _EVEN * abs(values[0]):
        return []
    dips: list[int] = ((values <= values[_BEFORE]) & (values <= values[_AFTER])).nonzero()[0].tolist()
    if len(dips) <= _MOST_DIPS:
        return dips
    dips.sort(key=lambda dip: float(f"{values[dip]:.7g}"))
    return sorted(dips[:_MOST_DIPS])


def _lowest(values: Reals, dips: list[int], closer: Reals) -> tuple[float, float]:
    """The modulus has kinks only at its peaks, so a parabola through three near values finds a dip to 1e-6 rad."""
    if not dips:
        return float(values[0]), 0.0
    nears = closer.reshape(len(dips), -1).tolist()
    bottoms = [_bottom(dip, near) for dip, near in zip(dips, nears, strict=True)]
    lowest = min(value for value, _ in bottoms)
    value, angle = next(bottom for bottom in bottoms if bottom[0] <= lowest + _EQUAL * abs(bottom[0]))
    return value, round(angle, 5) % math.pi


def least(modulus: Callable[[Reals], Reals]) -> tuple[float, float]:
    """The least value over half a turn, and its angle. Of equal ones it is the first."""
    values = modulus(ANGLES)
    dips = _dips(values)
    return _lowest(values, dips, modulus((ANGLES[dips, None] + _CLOSER).ravel()))


def least_plain_and_skew(leaning: Callable[[PointArray], PointArray], all_round: PointArray) -> tuple[float, float]:
    """Both at once, from the `leaning_moduli` and their values at NORMALS."""
    plain = all_round.real
    skew = np.abs(all_round)
    plain_dips = _dips(plain)
    skew_dips = _dips(skew)
    closer = leaning((NORMALS[plain_dips + skew_dips, None] * _CLOSER_TURNS).ravel())
    parting = len(plain_dips) * len(_CLOSER)
    return _lowest(plain, plain_dips, closer[:parting].real)[0], _lowest(skew, skew_dips, np.abs(closer[parting:]))[0]
