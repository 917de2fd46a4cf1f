"""Which crossings of the resistance line bound a loop. It is a convention, so both ways follow it."""

import math
from collections.abc import Callable

import numpy as np

from statics.core.geometry import Reals
from statics.core.tolerances import LEAST_LOOP, NOISE

_AT_ZERO = 1e-5
"""A crossing this near to 0 deg (in turns) is at 0 deg, and so not yet after it."""


def crossings(turns: Reals, excess: Reals) -> list[float]:
    """Where a periodic broken line crosses zero, in turns after 0. The last point repeats the first."""
    signed = np.flatnonzero(np.abs(excess[:-1]) > NOISE * np.abs(excess).max())
    before, after = signed, np.roll(signed, -1)
    changes = excess[before] * excess[after] < 0
    before, after = before[changes], after[changes]
    part = excess[before] / (excess[before] - excess[after])
    adjacent = (after - before) % (len(turns) - 1) == 1
    found = np.where(adjacent, turns[before] + part * (turns[before + 1] - turns[before]), turns[before + 1])
    return sorted(float(turn) if turn > _AT_ZERO else 1.0 for turn in found)


def bounds_of_loops(found: list[float], work: Callable[[float, float], float]) -> list[tuple[float, float, float]]:
    """Each loop's start, end and work. A loop too small to see is joined with its two neighbours."""
    ends = [*found[1:], *(turn + 1 for turn in found[:1])]
    loops = [(start, end, work(start, end)) for start, end in zip(found, ends, strict=True)]
    least = LEAST_LOOP * max((abs(loop[2]) for loop in loops), default=0.0)
    for start, end, size in sorted(loops, key=lambda loop: abs(loop[2]))[:1]:
        if abs(size) < least and len(found) > 2:
            kept = [turn for turn in found if turn != start and not math.isclose(turn % 1, end % 1, abs_tol=1e-12)]
            return bounds_of_loops(kept, work)
    return loops
