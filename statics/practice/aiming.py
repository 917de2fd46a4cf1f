"""Gives a student's click the benefit of the doubt.

With a whole sheet in view, a corner and the crossing next to it may lie a pixel apart. No hand could choose between
them, so of the marks right under the pointer the one that the task needs is taken.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from statics.drawing.handles import FREE_GRAIN_MM, Pick, Pointer
from statics.drawing.marks import Mark
from statics.geometry.plane import Point, Straight, path_length
from statics.instruments.anchors import is_straight, straight_of
from statics.instruments.item_builder import after_span
from statics.instruments.snapping import Snapper
from statics.practice.tasks import LaidOff, Parallel, Task
from statics.tolerances import DRAWING_MM, ON_A_LINE_MM

_DOUBT = 0.6
"""Of the pointer's reach. A click that is farther from what is needed was meant for something else."""
_CAUGHT_MM = DRAWING_MM / 2
_DRAWN_POINTS = ("point", "crossing", "upright", "level")
"""The cues of points that the lines fix. Any other place on a line is for the student to find."""


def _lies_on(mark: Mark, line: Straight) -> bool:
    return all(abs(line.foot(point) - point) < ON_A_LINE_MM for point in mark.trace())


@dataclass(frozen=True)
class Aim:
    """For one click of a tool, after the `earlier` ones."""

    snapper: Snapper
    open_tasks: Sequence[Task]
    tool: str
    earlier: Sequence[Pick]

    @property
    def _tasks(self) -> Sequence[Task]:
        """Those that the earlier clicks have begun, or else all."""
        begun = [task for task in self.open_tasks if any(map(self._was_clicked, task.points))]
        return begun or self.open_tasks

    def _was_clicked(self, point: Point) -> bool:
        return any(pick.cue != "on" and abs(pick.at - point) < _CAUGHT_MM for pick in self.earlier)

    @property
    def _is_a_tip(self) -> bool:
        """Of a force that is laid off by its length. No mark that happens to lie near may catch it."""
        laying = (task for task in self._tasks if isinstance(task, LaidOff))
        return self.tool in ("force", "line") and any(self._was_clicked(task.start) for task in laying)

    def _gives_the_direction(self, mark: Mark) -> bool:
        way = straight_of(mark).direction * (1j if self.tool == "perpendicular" else 1)
        return any(task.runs_along(way) for task in self._tasks if isinstance(task, Parallel | LaidOff))

    def _gives_the_length(self, mark: Mark) -> bool:
        if self.earlier and not any(map(self._was_clicked, mark.trace())):
            return False
        lengths = (abs(task.end - task.start) for task in self._tasks if isinstance(task, LaidOff))
        return any(abs(path_length(mark.trace()) - length) < _CAUGHT_MM for length in lengths)

    def _leads_the_line(self, mark: Mark) -> bool:
        """The line ends on it, or is laid off along it."""
        for task in self._tasks:
            if isinstance(task, Parallel) and any(_lies_on(mark, limit) for _, limit in task.reaches):
                return True
            if isinstance(task, LaidOff) and self._was_clicked(task.start) and self._gives_the_direction(mark):
                return True
        return False

    def _among(self, is_needed: Callable[[Mark], bool], pointer: Pointer) -> Snapper | None:
        near = self.snapper.near(pointer._replace(reach=_DOUBT * pointer.reach))
        needed = {mark.id for mark in near if is_straight(mark) and is_needed(mark)}
        if not needed:
            return None
        # Of lines that lie on each other, such as opposite radii, the one that belongs to the task's own position.
        stems = {task.id.rpartition(".")[0] for task in self._tasks}
        own = {mark_id for mark_id in needed if "." in mark_id and mark_id.rpartition(".")[0] in stems}
        return replace(self.snapper, only=own or needed)

    def _at_a_point(self, pointer: Pointer, first: Point | None, hangs_on_it: bool) -> Pick | None:
        points = [point for task in self._tasks for point in task.points if not self._was_clicked(point)]
        for point in sorted(points, key=lambda point: abs(point - pointer.at)):
            if abs(point - pointer.at) > _DOUBT * pointer.reach:
                break
            pick = self.snapper.pick(pointer._replace(at=point, reach=_CAUGHT_MM), "point", first, hangs_on_it)
            if pick.anchor and pick.cue in _DRAWN_POINTS:
                return pick
        return None

    def _along_the_ruler(self, pointer: Pointer) -> Pick | None:
        """It lies against two points, and the line may run on past them."""
        for task in self._tasks if self.tool == "line" and self.earlier else ():
            if isinstance(task, Parallel) and task.ruled_from is not None and any(map(self._was_clicked, task.points)):
                foot = Straight.through(*task.points).foot(pointer.at)
                if abs(foot - pointer.at) <= _DOUBT * pointer.reach:
                    return Pick(foot, task.figure, grain=pointer.grain, words=f"along {task.name}")
        return None

    def pick(self, pointer: Pointer, wants: str, first: Point | None, hangs_on_it: bool) -> Pick:
        """Like the snapper's own."""
        # Rounding a length or an angle to what is seen at the usual zoom could make a right line wrong.
        pointer = pointer._replace(grain=FREE_GRAIN_MM)
        narrowed = None
        if wants == "line":
            narrowed = self._among(self._gives_the_direction, pointer)
        elif self.tool == "carry" and after_span(self.earlier) is None:
            narrowed = self._among(self._gives_the_length, pointer)
        elif wants == "point" and pointer.reach:
            if pick := self._at_a_point(pointer, first, hangs_on_it) or self._along_the_ruler(pointer):
                return pick
            narrowed = replace(self.snapper, only=()) if self._is_a_tip else self._among(self._leads_the_line, pointer)
        return (narrowed or self.snapper).pick(pointer, wants, first, hangs_on_it)
