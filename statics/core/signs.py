"""Where a broken line changes sign."""

from collections.abc import Sequence
from itertools import pairwise


def sign_changes(places: Sequence[float], values: Sequence[float], zero: float) -> list[float]:
    """The places where values, straight between their points, pass from one sign to the other.

    A value within `zero` counts as none. Touching zero is no change, and a change through a
    stretch of zeros is put at the middle of the stretch.
    """
    signed = [index for index, value in enumerate(values) if abs(value) > zero]
    changes = []
    for before, after in pairwise(signed):
        if (values[before] > 0) == (values[after] > 0):
            continue
        if after == before + 1:
            part = values[before] / (values[before] - values[after])
            changes.append(places[before] + part * (places[after] - places[before]))
        else:
            changes.append((places[before + 1] + places[after - 1]) / 2)
    return changes
