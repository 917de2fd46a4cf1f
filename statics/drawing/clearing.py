"""Breaks lines and hatching where they would run through lettering. Only the print is broken: marks stay whole."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain

import numpy as np

from statics.drawing.marks import Arc, Area, Line, Mark, Text
from statics.geometry.plane import Box, Point, PointArray, Reals, path_length

CLEARANCE_MM = 0.25
_SHORTEST_PIECE_MM = 0.3
_ARC_CHORD_MM = 1.5

Gap = tuple[float, float]
"""From where to where along a broken line, counted in its edges."""


def _entries_and_exits(starts: Reals, steps: Reals, low: Reals, high: Reals) -> tuple[Reals, Reals]:
    steps = np.where(steps == 0, 1e-12, steps)
    first = (low - starts) / steps
    second = (high - starts) / steps
    return np.minimum(first, second), np.maximum(first, second)


def gaps_in(traces: Sequence[Sequence[Point]], boxes: Reals) -> dict[int, list[Gap]]:
    """For the index of each trace that enters any box."""
    if not traces:
        return {}
    points: PointArray = np.fromiter(chain.from_iterable(traces), dtype=complex)
    counts = np.array([len(trace) for trace in traces])
    owners = np.repeat(np.arange(len(traces)), counts)
    edges = np.flatnonzero(owners[:-1] == owners[1:])
    starts = points[edges]
    ends = points[edges + 1]
    near = np.minimum(starts.real, ends.real)[:, None] < boxes[:, 2]
    near &= np.maximum(starts.real, ends.real)[:, None] > boxes[:, 0]
    near &= np.minimum(starts.imag, ends.imag)[:, None] < boxes[:, 3]
    near &= np.maximum(starts.imag, ends.imag)[:, None] > boxes[:, 1]
    edge, box = np.nonzero(near)
    steps = (ends - starts)[edge]
    enter_x, leave_x = _entries_and_exits(starts.real[edge], steps.real, boxes[box, 0], boxes[box, 2])
    enter_y, leave_y = _entries_and_exits(starts.imag[edge], steps.imag, boxes[box, 1], boxes[box, 3])
    enter = np.maximum(enter_x, enter_y).clip(min=0)
    leave = np.minimum(leave_x, leave_y).clip(max=1)
    owner = owners[edges[edge]]
    number = edges[edge] - (np.cumsum(counts) - counts)[owner]
    gaps = defaultdict(list)
    for hit in np.flatnonzero(enter < leave).tolist():
        gaps[int(owner[hit])].append((float(number[hit] + enter[hit]), float(number[hit] + leave[hit])))
    return gaps


def _between(gaps: Sequence[Gap], edge_count: int) -> Iterator[Gap]:
    start = 0.0
    for enter, leave in sorted(gaps):
        if enter > start:
            yield start, enter
        start = max(start, leave)
    if start < edge_count:
        yield start, edge_count


def _point_at(trace: Sequence[Point], along: float) -> Point:
    edge = min(int(along), len(trace) - 2)
    return trace[edge] + (trace[edge + 1] - trace[edge]) * (along - edge)


def pieces_between(trace: Sequence[Point], gaps: Sequence[Gap]) -> Iterator[list[Point]]:
    for start, end in _between(gaps, len(trace) - 1):
        points = [_point_at(trace, start), *trace[int(start) + 1 : math.ceil(end)], _point_at(trace, end)]
        if abs(points[-1] - points[0]) >= _SHORTEST_PIECE_MM or path_length(points) >= _SHORTEST_PIECE_MM:
            yield points


def _trace_of(mark: Line | Arc) -> Sequence[Point]:
    if isinstance(mark, Line):
        return mark.trace()
    count = min(max(8, math.ceil(mark.radius * mark.sweep / _ARC_CHORD_MM)), 180)
    angles = mark.start + np.arange(count + 1) * (mark.sweep / count)
    return list((mark.centre + mark.radius * np.exp(1j * angles)).tolist())


def _broken(mark: Line | Arc, trace: Sequence[Point], gaps: Sequence[Gap]) -> Iterator[Mark]:
    if isinstance(mark, Arc):
        step = mark.sweep / (len(trace) - 1)
        for start, end in _between(gaps, len(trace) - 1):
            yield replace(mark, start=mark.start + start * step, sweep=(end - start) * step)
        return
    for points in pieces_between(trace, gaps):
        has_tip = abs(points[-1] - trace[-1]) < 1e-9
        yield replace(mark, points=points, closed=False, head=mark.head if has_tip else 0.0)


def _with_cleared_hatching(area: Area, boxes: Reals) -> Area:
    whole = Box.around(chain.from_iterable(area.rings))
    near = (boxes[:, 0] < whole.right) & (boxes[:, 2] > whole.left)
    near &= (boxes[:, 1] < whole.top) & (boxes[:, 3] > whole.bottom)
    if not near.any():
        return area
    lines = area.hatch_lines()
    gaps = gaps_in(lines, boxes[near])
    pieces = [piece for index, line in enumerate(lines) for piece in pieces_between(line, gaps.get(index, ()))]
    return replace(area, broken_hatching=pieces)


def cleared(marks: Sequence[Mark], beside: Sequence[Mark] = ()) -> list[Mark]:
    """The same marks in the same order, with a line in pieces where a text of these or of those `beside` is on it."""
    edges = [edge for mark in (*marks, *beside) if type(mark) is Text and mark.text for edge in mark.box()]
    if not edges:
        return list(marks)
    boxes = np.array(edges).reshape(-1, 4) + np.array([-1, -1, 1, 1]) * CLEARANCE_MM
    strokes = [mark for mark in marks if type(mark) is Line or type(mark) is Arc]
    traces = [_trace_of(mark) for mark in strokes]
    pieces = {
        id(strokes[index]): list(_broken(strokes[index], traces[index], gaps))
        for index, gaps in gaps_in(traces, boxes).items()
    }
    printed: list[Mark] = []
    for mark in marks:
        if isinstance(mark, Area) and mark.hatch:
            printed.append(_with_cleared_hatching(mark, boxes))
        else:
            printed += pieces.get(id(mark), (mark,))
    return printed
