"""Prolongs the given lines of action, where a student's pole or first side leads beyond their ends.

What is drawn on a prolongation hangs on the given line, which keeps its ends.
"""

from collections.abc import Iterator, Sequence

from statics.drawing.marks import Line
from statics.drawing.sketch import Sketch
from statics.drawing.style import Role
from statics.geometry.plane import Point, Straight, dot, unit
from statics.geometry.regions import chord_in
from statics.instruments.anchors import is_straight
from statics.instruments.snapping import PROLONGED
from statics.practice.tasks import Parallel, Stroke, Task
from statics.tolerances import DRAWING_MM

_OVERRUN_MM = 8.0
_SAME_LINE_MM = 0.01


def _crossings(strokes: Sequence[tuple[Task, Stroke]]) -> Iterator[tuple[str, Point]]:
    """The points that may lie on a line of action, each after its figure."""
    for task, stroke in strokes:
        if not isinstance(task, Parallel):
            yield from ((task.figure, point) for point in task.points)
            continue
        line = Straight.through(*stroke)
        for _, limit in task.reaches:
            if not line.parallel_to(limit):
                yield task.figure, line.meet(limit)


def _lies_on(point: Point, line: Line) -> bool:
    return abs(Straight.through(*line.points).foot(point) - point) < _SAME_LINE_MM


def _prolong(line: Line, side: int, crossings: Sequence[Point], sketch: Sketch) -> None:
    """Beyond its start or its end, and no further than the frame."""
    end = line.points[side]
    way = unit(end - line.points[1 - side])
    needed = max(float(dot(crossing - end, way)) for crossing in crossings)
    sketch.in_figure = line.figure
    within = chord_in(sketch.page.frame, Straight(end, way))
    if needed > DRAWING_MM and within:
        length = min(needed + _OVERRUN_MM, max(float(dot(edge - end, way)) for edge in within))
        sketch.line(f"{line.id}[{side}]{PROLONGED}", line.role, end, end + way * length, partners=(line.id,))


def prolong_actions(strokes: Sequence[tuple[Task, Stroke]], sketch: Sketch) -> None:
    """As far as the strokes for these tasks need them."""
    crossings = list(_crossings(strokes))
    lines = [mark for mark in sketch.marks if isinstance(mark, Line) and mark.role is Role.ACTION]
    for line in filter(is_straight, lines):
        if points := [point for figure, point in crossings if figure == line.figure and _lies_on(point, line)]:
            for side in (0, 1):
                _prolong(line, side, points, sketch)
    sketch.in_figure = ""
