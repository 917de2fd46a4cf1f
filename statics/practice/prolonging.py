"""Prolongs the given lines of action and the student's parallels, where the next line must meet them beyond their ends.

What is drawn on a prolongation hangs on the line itself, which keeps its ends.
"""

from collections.abc import Collection, Iterator, Sequence

from statics.drawing.marks import Line
from statics.drawing.sketch import Sketch
from statics.drawing.style import Role
from statics.geometry.plane import Point, Straight, dot, unit
from statics.geometry.regions import chord_in
from statics.instruments.anchors import is_straight
from statics.instruments.snapping import PROLONGED
from statics.practice.tasks import LaidOff, Parallel, Stroke, Task
from statics.tolerances import DRAWING_MM, ON_A_LINE_MM

_OVERRUN_MM = 8.0


def _crossings(strokes: Sequence[tuple[Task, Stroke]]) -> Iterator[tuple[str, Point]]:
    """The points that may lie on such a line, each after its figure."""
    for task, stroke in strokes:
        if isinstance(task, LaidOff):
            yield task.figure, task.start
            continue
        if not isinstance(task, Parallel):
            yield from ((task.figure, point) for point in task.points)
            continue
        line = Straight.through(*stroke)
        for _, limit in task.reaches:
            if not line.parallel_to(limit):
                yield task.figure, line.meet(limit)


def _lies_on(point: Point, line: Line) -> bool:
    return abs(Straight.through(*line.points).foot(point) - point) < ON_A_LINE_MM


def _prolong(line: Line, side: int, crossings: Sequence[Point], sketch: Sketch) -> None:
    """Beyond its start or its end, and no further than the frame."""
    end = line.points[side]
    way = unit(end - line.points[1 - side])
    needed = max(float(dot(crossing - end, way)) for crossing in crossings)
    sketch.in_figure = line.figure
    within = chord_in(sketch.page.frame, Straight(end, way))
    if needed > DRAWING_MM and within:
        length = min(needed + _OVERRUN_MM, max(float(dot(edge - end, way)) for edge in within))
        role = line.role if line.role is Role.ACTION else Role.HELP_DASHED
        sketch.line(f"{line.id}[{side}]{PROLONGED}", role, end, end + way * length, partners=(line.id,))


def prolong_lines(strokes: Sequence[tuple[Task, Stroke]], parallels: Collection[str], sketch: Sketch) -> None:
    """As far as the strokes for these tasks need them. `parallels` are the ids of the student's."""
    crossings = list(_crossings(strokes))
    lines = [mark for mark in sketch.marks if isinstance(mark, Line) and is_straight(mark)]
    for line in (line for line in lines if line.role is Role.ACTION or line.id in parallels):
        if points := [point for figure, point in crossings if figure == line.figure and _lies_on(point, line)]:
            for side in (0, 1):
                _prolong(line, side, points, sketch)
    sketch.in_figure = ""
