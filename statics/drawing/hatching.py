"""The lines that hatch an area."""

from collections.abc import Sequence

import numpy as np

from statics.core.geometry import Point, PointArray, polar

_MOST_LINES = 2000


def hatch_lines(rings: Sequence[Sequence[Point]], angle: float, spacing: float) -> PointArray:
    """A row of start and end for each line. Neighbouring areas get lines that run on from one to the other."""
    way = polar(spacing, angle)
    starts = np.concatenate([np.asarray(ring) for ring in rings]) / way
    ends = np.concatenate([np.roll(ring, -1) for ring in rings]) / way
    low, high = np.ceil(np.minimum(starts.imag, ends.imag)), np.ceil(np.maximum(starts.imag, ends.imag))
    if high.max() - low.min() > _MOST_LINES:
        return np.zeros((0, 2), dtype=complex)
    counts = (high - low).astype(int)
    edges = np.repeat(np.arange(len(counts)), counts)
    levels = low[edges] + np.arange(len(edges)) - (np.cumsum(counts) - counts)[edges]
    start, span = starts[edges], (ends - starts)[edges]
    xs = start.real + span.real * (levels - start.imag) / span.imag
    lines: PointArray = (xs + 1j * levels)[np.lexsort((xs, levels))].reshape(-1, 2) * way
    return lines
