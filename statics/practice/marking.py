"""Hides a sheet's construction, and checks what the student draws and types in its place.

The verdicts follow from the drawn items in their order, so undo and saving need no more.
"""

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import replace
from fnmatch import translate

from statics.drawing.labels import along, around
from statics.drawing.marks import Dot, Line, Mark
from statics.drawing.sketch import Sketch
from statics.drawing.style import SMALL, Role
from statics.errors import InputError
from statics.geometry.plane import Point
from statics.instruments.anchors import ends_of
from statics.instruments.draw import draw_items
from statics.instruments.extents import Ruler
from statics.instruments.items import Item
from statics.practice.answering import Answer, Examiner
from statics.practice.course import Course, Guide, Later, Script
from statics.practice.hiding import give, hide_from, withdraw
from statics.practice.naming import RightLine, dash_wrong_line, name_right_lines
from statics.practice.progress import Progress, Work
from statics.practice.prolonging import prolong_lines
from statics.practice.questions import Question
from statics.practice.showing import SHOWN
from statics.practice.tasks import Arrow, FreePoint, Parallel, PointAt, Segment, Stroke, Task, Wrong
from statics.tolerances import DRAWING_MM, TOO_SHORT_MM

_DRAWING_TOOLS = ("line", "force", "parallel", "perpendicular", "carry")
_OTHER_TOOLS = ("point", "length", "dimension")
"""What these make counts if it is what was asked for, and is otherwise the student's own aid."""


def first_step(marks: Sequence[Mark], patterns: str | Sequence[str]) -> int:
    matches = _matching([patterns] if isinstance(patterns, str) else patterns)
    steps = [mark.step for mark in marks if matches(mark.id)]
    if not steps:
        raise InputError(
            "this sheet has no construction that could be left to a student. Choose another.", ("practice",)
        )
    return min(steps)


class Marker:
    """Runs a script. Tasks whose marks are in sight, and those too small to draw, are done for the student."""

    def __init__(self, script: Script, in_sight: Collection[str] = (), either_way: bool = False) -> None:
        self.script = script
        self.in_sight = in_sight
        self.either_way = either_way
        """A force may be drawn from its tip to its tail."""
        self.questions: Sequence[Question] = ()
        self.done: set[str] = set()
        """The ids of the tasks, with those that were done for the student."""
        self._gaps: list[Stroke] = []
        """The lines that were too short to draw."""
        self.open = self._skipping(next(self.script))

    def _send(self, tasks: Sequence[Task], index: int, stroke: Stroke) -> Sequence[Task]:
        self.done.add(tasks[index].id)
        try:
            return self.script.send((index, stroke))
        except StopIteration as end:
            self.questions = end.value
            return ()

    def _skipping(self, tasks: Sequence[Task]) -> Sequence[Task]:
        while given := [index for index, task in enumerate(tasks) if task.id in self.in_sight or task.trivial]:
            task = tasks[given[0]]
            if task.trivial:
                self._gaps.append(task.ends_if_trivial)
            tasks = self._send(tasks, given[0], task.model)
        return tasks

    def _across_a_gap(self, point: Point) -> Point:
        """A line that was left out has no end to join. A click at its start stands for that."""
        joined = [each for task in self.open if type(task) in (Segment, Arrow, PointAt) for each in task.points]
        nearest = min(joined, key=lambda each: abs(each - point), default=point)
        for start, end in self._gaps:
            if abs(end - nearest) < DRAWING_MM < abs(point - nearest) <= abs(end - start) + DRAWING_MM:
                return nearest
        return point

    def _allowing_for_gaps(self, task: Task) -> Task:
        """A line that was left out has no point to set out from, and no length to end on."""
        if not isinstance(task, Parallel):
            return task
        is_at_a_gap = any(abs(point - end) < TOO_SHORT_MM for point in task.model for _, end in self._gaps)
        return replace(task, slack=max(task.slack, TOO_SHORT_MM)) if is_at_a_gap else task

    def take(self, stroke: Stroke) -> Task:
        """Any open task that it fulfils is done. If there is none, the nearest gives its reason."""
        is_a_point = stroke[0] == stroke[1]
        stroke = self._across_a_gap(stroke[0]), self._across_a_gap(stroke[1])
        ranked = sorted(
            enumerate(self.open), key=lambda pair: (pair[1].is_a_point != is_a_point, pair[1].nearness(stroke))
        )
        reasons = []
        for index, task in ranked:
            for tried in (stroke, stroke[::-1]) if self.either_way else (stroke,):
                try:
                    taken = self._allowing_for_gaps(task).take(tried)
                except Wrong as reason:
                    reasons.append(reason)
                else:
                    self.open = self._skipping(self._send(self.open, index, taken))
                    return task
        raise reasons[0]

    def rest(self) -> list[Task]:
        """Does the tasks that are left."""
        done = []
        while self.open:
            done.append(self.open[0])
            self.open = self._skipping(self._send(self.open, 0, done[-1].model))
        return done


def _draw_guide(guide: Guide, sketch: Sketch) -> None:
    sketch.in_figure = guide.figure
    first = guide.points[0]
    if guide.rings:
        sketch.area(guide.id, guide.role, *guide.rings, name=guide.name)
        return
    if len(guide.points) == 1:
        sketch.dot(guide.id, Role.GIVEN, first, name=guide.name)
        spots = around(first, -1 + 1j)
    else:
        sketch.line(guide.id, guide.role, *guide.points, name=guide.name)
        spots = along(first, guide.points[-1], 1 + 1j, 0.08)
    if guide.label:
        sketch.label(guide.id, Role.GIVEN, guide.label, spots, SMALL, optional=True, clear=0.5)


def hide_on_paper(step: int, given: Sequence[str], course: Course | None, sketch: Sketch) -> None:
    """Leaves what a worksheet shows. The marks `given` stay, and so does the room of each figure of the course."""
    give(sketch, _matching(given), step - 1)
    hide_from(sketch, step, course.figures if course else ())
    if course:
        for sketch.in_figure, text in course.notes:
            sketch.note(text)
        _draw_starts(course, sketch)


def _draw_starts(course: Course, sketch: Sketch) -> None:
    """For work on paper, which cannot be moved afterwards: points to begin at, from which all fits the sheet."""
    points = [guide for guide in course.guides if guide.label and len(guide.points) == 1]
    starts = [guide for guide in points if guide.figure in course.figures and guide.figure in sketch.figures]
    if not starts:
        return
    for task in Marker(course.script()).rest():
        if isinstance(task, FreePoint):
            starts.append(Guide(task.id, task.figure, task.name, (task.at,), task.label))
        elif isinstance(task, Parallel) and task.free:
            starts.append(Guide(task.id, task.figure, task.name, (task.through[1],), "first corner"))
    for guide in starts:
        _draw_guide(guide, sketch)
    sketch.note("The marked points are a choice that fits")


def _matching(patterns: Sequence[str]) -> Callable[[str], bool]:
    """Brackets in a pattern stand for themselves."""
    expression = "|".join(translate(pattern.replace("[", "[[]")) for pattern in patterns)
    return lambda mark_id: bool(patterns and re.match(expression, mark_id))


def _withdraw(later: Sequence[Later], done: set[str], sketch: Sketch) -> None:
    """They were all there for the student's lines to hang on."""
    gone = [each for each in later if not done.issuperset(each.after) or (each.until and done.issuperset(each.until))]
    if gone:
        withdraw(sketch, _matching([pattern for each in gone for pattern in each.patterns]))


def _hide(course: Course, step: int, first_course: bool, sketch: Sketch) -> set[str]:
    """Returns the ids of the construction's marks that stay in sight."""
    give(sketch, _matching(course.given), step - 1)
    hide_from(sketch, step, course.figures)
    in_sight = {mark.id for mark in sketch.marks}
    for name, figure in sketch.figures.items():
        if not first_course:
            sketch.figures[name] = replace(figure, paper_only=True)
        elif name in course.unscaled:
            sketch.figures[name] = replace(figure, area=None, reads=False)
    for guide in course.guides:
        if guide.id not in in_sight and guide.figure in sketch.figures:
            _draw_guide(guide, sketch)
    for sketch.in_figure, text in course.notes:
        sketch.note(text)
    return in_sight


def _answers(
    questions: Sequence[Question], work: Work, calculated: Mapping[str, float], sketch: Sketch
) -> list[Answer]:
    if work.first_course:
        return [Answer(each, "", each.value, calculated.get(each.id), right=True) for each in questions]
    scales = list(dict.fromkeys(Ruler(None, sketch.figures, sketch.display).scales))
    examiner = Examiner(questions, scales, sketch.display)
    answers = []
    for question in questions:
        answer = examiner.judge(question, work.typed.get(question.key, ""), calculated.get(question.id))
        answers.append(answer._replace(shown=question.id in work.shown, misread=question.key in work.misread))
    return answers


class _Verdicts:
    """On the student's items, one after another."""

    def __init__(self, marker: Marker, work: Work, sketch: Sketch) -> None:
        self.marker = marker
        self.work = work
        self.sketch = sketch
        self.right: list[RightLine] = []
        self.wrong: list[int] = []
        self.last = ""
        self.misses = 0

    def judge(self, index: int, item: Item, mark: Line | Dot) -> None:
        try:
            task = self.marker.take(ends_of(mark))
        except Wrong as reason:
            asked = self.marker.open[0]
            is_judged = item.tool in _DRAWING_TOOLS or (item.tool == "point" and asked.is_a_point)
            if is_judged and item.tool not in asked.aids:
                self.last = str(reason)
                self.misses += 1
                self.wrong.append(index)
                dash_wrong_line(mark, self.sketch)
            return
        shown = item.id.startswith(SHOWN) or task.id in self.work.shown
        self.last = f"{'Shown' if item.id.startswith(SHOWN) else 'Right'}: {task.name}."
        self.misses = 0
        self.right.append(RightLine(mark, task, shown))


def _free_to_turn(tasks: Sequence[Task], marks: Mapping[str, Mark]) -> None:
    """The dividers set an arrow off in its own direction at once. One that must be turned goes without its head."""
    for task in tasks:
        source = marks.get(task.source)
        if task.tool == "carry" and isinstance(source, Line):
            start, end = task.model
            if abs(end - start - (source.points[-1] - source.points[0])) > DRAWING_MM:
                source.head = 0.0


def _is_free(task: Task) -> bool:
    """The student chooses its place."""
    return isinstance(task, FreePoint) or (isinstance(task, Parallel) and task.free)


def _runs_off(task: Task, sketch: Sketch) -> bool:
    figure = sketch.figures.get(task.figure)
    return bool(figure and not _is_free(task) and not all(map(sketch.pages[figure.page].sheet.holds, task.model)))


def practise(
    course: Course, step: int, work: Work, settled: int | None, calculated: Mapping[str, float], sketch: Sketch
) -> Progress:
    """The sketch comes with the whole construction, and is left with what the student may see.

    Only the first `settled` items are checked. `calculated` has the solver's values by the ids of their rows.
    """
    if work.first_course:
        course = course.first or course
    script = course.script
    in_sight = _hide(course, step, work.first_course, sketch)
    if not Marker(script(), in_sight).open:
        raise InputError(
            "from this step on there is nothing to draw that can be checked. Choose an earlier one.", ("practice",)
        )
    draw_items(work.drawn, sketch, actions=False)
    marks = {mark.id: mark for mark in sketch.marks}
    marker = Marker(script(), in_sight, either_way=work.first_course)
    verdicts = _Verdicts(marker, work, sketch)
    for index, item in enumerate(work.drawn[:settled]):
        mark = marks.get(item.id)
        if marker.open and item.tool in _DRAWING_TOOLS + _OTHER_TOOLS and isinstance(mark, Line | Dot):
            verdicts.judge(index, item, mark)
    name_right_lines(verdicts.right, sketch)
    tasks = marker.open
    _free_to_turn(tasks, marks)
    _withdraw(course.later, marker.done, sketch)
    strokes = [(line.task, ends_of(line.mark)) for line in verdicts.right]
    strokes += [(task, task.model) for task in tasks if not _is_free(task)]
    prolong_lines(strokes, {line.mark.id for line in verdicts.right if isinstance(line.task, Parallel)}, sketch)
    left = marker.rest()
    questions = marker.questions
    if not work.first_course:
        # What the steps in sight have read off already is no question.
        known = {row for each in sketch.steps for row in each.results}
        questions = [each for each in questions if each.id in calculated and each.id not in known] or questions
    return Progress(
        open=tasks,
        done=len(verdicts.right),
        total=len(verdicts.right) + len(left),
        shown_tasks=[line.task for line in verdicts.right if line.shown],
        hints=len(work.hinted),
        verdict=verdicts.last,
        wrong=verdicts.wrong,
        misses=verdicts.misses,
        questions=() if tasks else _answers(questions, work, calculated, sketch),
        question_count=len(questions),
        off_the_sheet=bool(tasks) and _runs_off(tasks[0], sketch),
        reading=course.reading,
    )
