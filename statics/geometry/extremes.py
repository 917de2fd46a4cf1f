"""Where a line changes sign, and where it is highest."""

from collections.abc import Callable, Sequence

import numpy as np

from statics.tolerances import NOISE


def sign_changes(places: Sequence[float], values: Sequence[float], zero: float) -> list[float]:
    """The places where values, straight between their points, pass from one sign to the other.

    A value within `zero` counts as none. Touching zero is no change, and a change through a
    stretch of zeros is put at the middle of the stretch.
    """
    heights = np.asarray(values)
    signed = np.flatnonzero(np.abs(heights) > zero)
    changes = []
    for change in np.flatnonzero(np.diff(heights[signed] > 0)):
        before, after = signed[change : change + 2].tolist()
        if after == before + 1:
            part = values[before] / (values[before] - values[after])
            changes.append(places[before] + part * (places[after] - places[before]))
        else:
            changes.append((places[before + 1] + places[after - 1]) / 2)
    return changes


def _vertex(height: Callable[[float], float], low: float, middle: float, high: float) -> float:
    """Of the parabola through three places, of which the middle one is the highest."""
    left = (middle - low) * (height(middle) - height(high))
    right = (high - middle) * (height(middle) - height(low))
    if min(left, right) <= 0:
        return middle
    return middle + ((high - middle) * right - (middle - low) * left) / (left + right) / 2


def climb(height: Callable[[float], float], places: Sequence[float], rounds: int) -> float:
    """The highest of these places, moved nearer to the peak beside it in each round. Of equal ones, the first."""
    heights = [height(place) for place in places]
    top = max(heights)
    index = next(index for index, each in enumerate(heights) if each >= top - NOISE * abs(top))
    low = places[max(index - 1, 0)]
    best = places[index]
    high = places[min(index + 1, len(places) - 1)]
    if rounds:
        # Most peaks are a parabola's, or a kink at one of the places. Either is proved by two looks close beside it.
        guess = max(best, _vertex(height, low, best, high), key=height)
        near = (high - low) / 2 ** (rounds + 1)
        if all(height(at) <= height(guess) for at in (max(guess - near, low), min(guess + near, high))):
            return guess if height(guess) > top + 1e-13 * abs(top) else best
    for _ in range(rounds):
        left = (low + best) / 2
        right = (best + high) / 2
        if height(left) > top + 1e-13 * abs(top):
            high = best
            best = left
            top = height(left)
        elif height(right) > top + 1e-13 * abs(top):
            low = best
            best = right
            top = height(right)
        else:
            low = left
            high = right
    return best
