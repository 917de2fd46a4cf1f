"""How a student's lines look once they are judged. A right one takes the name that the later tasks call it by."""

from collections.abc import Sequence
from typing import NamedTuple

from statics.drawing.figures.force_polygon import half_size
from statics.drawing.labels import Spot, along, around, in_fan
from statics.drawing.marks import Dot, Line
from statics.drawing.sketch import Sketch
from statics.drawing.style import SMALL, Role
from statics.geometry.plane import Point
from statics.instruments.anchors import ends_of
from statics.practice.tasks import Task
from statics.tolerances import DRAWING_MM

_HEAD_MM = 2.4
_SIDE = -1 + 0.5j
_LABEL_AT = 0.4
_LINES_OF_A_FAN = 2


class RightLine(NamedTuple):
    mark: Line | Dot
    task: Task
    shown: bool


def _spots(line: RightLine, lines: Sequence[RightLine], sketch: Sketch) -> Sequence[Spot]:
    """Among the rays to a pole, a label stays on its own side of the neighbours."""
    if isinstance(line.mark, Dot):
        return around(line.mark.at)
    ends = ends_of(line.mark)
    for start, pole in (ends, ends[::-1]):
        if line.task.directed or not _is_a_pole(pole, lines):
            continue
        others = [ends_of(each.mark) for each in lines if each is not line and isinstance(each.mark, Line)]
        far_ends = [other[1 - end] for other in others for end in (0, 1) if abs(other[end] - pole) < DRAWING_MM]
        if len(far_ends) >= _LINES_OF_A_FAN:
            return in_fan(start, pole, far_ends, _SIDE, half_size(line.task.label, sketch), _LABEL_AT)
    return along(*ends, _SIDE, _LABEL_AT)


def _is_a_pole(point: Point, lines: Sequence[RightLine]) -> bool:
    return any(isinstance(each.mark, Dot) and abs(each.mark.at - point) < DRAWING_MM for each in lines)


def name_right_lines(lines: Sequence[RightLine], sketch: Sketch) -> None:
    """One that was shown is grey. A force loses its size, which is among the givens and would crowd its name out."""
    sized = {f"{line.mark.id}.label" for line in lines if line.task.tool == "force" and line.task.label}
    sketch.labels = [label for label in sketch.labels if label.text.id not in sized]
    for line in lines:
        mark, task, shown = line
        mark.name = task.name
        if shown:
            mark.role = Role.HELP_BOLD
        if isinstance(mark, Line) and task.directed and not mark.head:
            mark.head = _HEAD_MM * sketch.unit
        sketch.in_figure = mark.figure
        if task.label:
            role = Role.RAY if shown else Role.OWN
            spots = _spots(line, lines, sketch)
            sketch.label(f"{mark.id}.as", role, task.label, spots, SMALL, optional=True, clear=0.4, partners=(mark.id,))


def dash_wrong_line(mark: Line | Dot, sketch: Sketch) -> None:
    """Without its name, nothing can be hung on it."""
    mark.role = Role.RESULT_DASHED
    mark.name = ""
    for label in sketch.labels:
        if label.text.id == f"{mark.id}.label":
            label.text.role = Role.RESULT
