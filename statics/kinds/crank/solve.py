"""The crank mechanism by its exact formulas."""

import math
from typing import NamedTuple

import numpy as np

from statics.core.geometry import Reals
from statics.core.results import Solution
from statics.core.tolerances import TRUE_ZERO
from statics.core.units import FORCE, LENGTH, MOMENT, POWER, RATIO, WORK
from statics.kinds.crank.loops import bounds_of_loops, crossings
from statics.kinds.crank.problem import Crank

_PANELS = 720
"""Of Simpson's rule over a turn, besides those that end at the kinks of the pressure."""
_INSIDE = 1e-9
"""The force jumps at a dead centre. This far from one, in radians, it has its value on that side."""


class _State(NamedTuple):
    travel: Reals
    ratio: Reals
    force: Reals


def _state(crank: Crank, angles: Reals) -> _State:
    own = (angles - crank.cylinder.phase + _INSIDE / 10) % math.tau - _INSIDE / 10
    slope = crank.radius / crank.rod
    sin, cos = np.sin(own), np.cos(own)
    cos_rod = np.sqrt(1 - (slope * sin) ** 2)
    travel = crank.radius * (1 - cos) + crank.rod * (1 - cos_rod)
    ratio = sin * (1 + slope * cos / cos_rod)
    acceleration = crank.radius * crank.speed**2 * (cos + slope * (cos**2 - sin**2 + slope**2 * sin**4) / cos_rod**3)
    steam = crank.cylinder.force(np.clip(travel / crank.stroke, 0, 1), own < math.pi - _INSIDE / 10)
    return _State(travel, ratio, steam - crank.cylinder.mass * acceleration)


def _kinks(crank: Crank) -> list[float]:
    """The crank angles of the valve events, by the law of cosines, and of the dead centres."""
    angles = [0.0, math.pi, -_INSIDE, math.pi - _INSIDE]
    for part, outstroke in crank.cylinder.events():
        reach = crank.rod + crank.radius - part * crank.stroke
        cosine = (reach**2 + crank.radius**2 - crank.rod**2) / (2 * reach * crank.radius)
        angles.append(math.acos(max(-1.0, min(1.0, cosine))) * (1 if outstroke else -1))
    return [(angle + crank.cylinder.phase) % math.tau for angle in angles]


def solve(crank: Crank) -> Solution:
    panels = _PANELS * (1 if crank.rod > 1.5 * crank.radius else 8)
    edges = np.union1d(np.linspace(0, math.tau, panels + 1), _kinks(crank))
    angles = np.interp(np.arange(2 * len(edges) - 1) / 2, np.arange(len(edges)), edges)
    turn = _state(crank, angles)
    torque = turn.force * turn.ratio * crank.radius
    work = np.cumsum([0.0, *(np.diff(edges) * (torque[:-2:2] + 4 * torque[1::2] + torque[2::2]) / 6)])
    mean = float(work[-1]) / math.tau

    def stored(turns: float) -> float:
        """The work above the mean since 0 deg."""
        angle = turns % 1 * math.tau
        panel = int(np.searchsorted(edges, angle, side="right")) - 1
        middle = float(np.interp((edges[panel] + angle) / 2, angles, torque))
        return float(work[panel] + middle * (angle - edges[panel])) - mean * angle

    loops = bounds_of_loops(crossings(angles / math.tau, torque - mean), lambda start, end: stored(end) - stored(start))
    levels = [stored(start) for start, _, _ in loops] or [0.0]
    at = _state(crank, np.array([crank.crank_angle, *crank.stations]))
    largest_force, largest_torque = float(np.abs(turn.force).max()), float(np.abs(torque).max())
    values: dict[str, float | list[float]] = {
        "piston_force": float(at.force[0]),
        "tangential_force": float(at.force[0] * at.ratio[0]),
        "piston_force_max": largest_force,
        "tangential_max": float(torque.max()) / crank.radius,
        "torque_max": float(torque.max()),
        "mean_torque": mean,
        "power": mean * crank.speed,
        "energy_swing": max(levels) - min(levels),
        "loops": [size for _, _, size in loops],
        "torques": (at.force * at.ratio * crank.radius)[1:].tolist(),
        "ratios": at.ratio[1:].tolist(),
        "piston_travel": at.travel[1:].tolist(),
    }
    sizes = {
        LENGTH: crank.stroke,
        RATIO: 1.0,
        FORCE: largest_force,
        MOMENT: largest_torque,
        POWER: largest_torque * crank.speed,
        WORK: max(max(levels) - min(levels), TRUE_ZERO * largest_torque),
    }
    return Solution(values, sizes)
