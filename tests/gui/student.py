"""A student at the window's default zoom, who follows the prompts with the instrument that is handed."""

import cmath
import math
import random

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest

from statics.drawing.marks import Line
from statics.geometry.plane import Straight, dot, unit
from statics.instruments.anchors import is_straight, straight_of
from statics.practice.tasks import FreePoint, LaidOff, Longest, Parallel, degrees_between

PLACES = (0.37, 0.62, 0.2, 0.8, 0.1, 0.9, 0.04, 0.96)
SHAKE_PIXELS = 1.5
STUB_MM = 12.0
SHIFT_MM = 4.0
TURN = cmath.rect(1, math.radians(10))
FREEHAND_ZOOM = 4
SHORTEST_FREEHAND_MM = 10.0
"""A pixel's error would turn a shorter line by too much."""


class Student:
    """Clicks only on what is in view, on lines only by the names that the tasks give, and never quite on the spot.

    Before each line for which it `errs`, it draws that line reversed, shifted and turned.
    """

    def __init__(self, user, errs=lambda task: False, types_forces=True):
        self.user = user
        self.errs = errs
        self.types_forces = types_forces
        """If not, it aims each force's tip at the nearest pixel."""
        self.hand = random.Random(1)
        self.coach = user.window.coach

    @property
    def sheet(self):
        return self.user.session.evaluation

    def click_at(self, pixel, modifier=Qt.KeyboardModifier.NoModifier):
        """Without the moves on the way, each of which would draw a preview."""
        canvas = self.user.canvas
        assert canvas.rect().contains(pixel.toPoint()), "out of view"
        canvas.setFocus()
        QTest.mouseClick(canvas, Qt.MouseButton.LeftButton, modifier, pixel.toPoint())

    def click(self, *points):
        for point in points:
            shake = QPointF(*(self.hand.uniform(-SHAKE_PIXELS, SHAKE_PIXELS) for _ in "xy"))
            self.click_at(self.user.canvas.view.to_pixel(point) + shake)

    def fulfilled_by(self, task, *points):
        """The ids of the tasks that a line does. It is drawn freehand, and undone again."""
        canvas = self.user.canvas
        view = canvas.view
        before = self.sheet.progress
        self.user.tool("point" if task.is_a_point else "line")
        canvas.zoom(FREEHAND_ZOOM)
        for point in points:
            canvas.set_view(canvas.view.panned(QPointF(canvas.rect().center()) - canvas.view.to_pixel(point)))
            self.click_at(canvas.view.to_pixel(point), Qt.KeyboardModifier.AltModifier)
        after = self.sheet.progress
        assert after.done + len(after.wrong) == before.done + 1, f"{task.name} got no verdict"
        assert not after.wrong or self.coach.verdict.text() == self.sheet.notation.write(after.verdict)
        self.user.command("undo")
        self.user.tool(task.tool)
        canvas.set_view(view)
        return {each.id for each in before.open} - {each.id for each in after.open}

    def err(self, task):
        """A wrong line may happen to be another that is wanted, and two bars may lie in one line."""
        start, end = task.model
        # Where the moment area is flat, an ordinate beside the greatest is as good.
        aside = (1 if isinstance(task, Longest) else 1j) * unit(end - start) * SHIFT_MM
        if task.aids or isinstance(task, FreePoint):
            return
        if task.is_a_point:
            assert task.id not in self.fulfilled_by(task, start + aside), f"{task.name} is right when shifted"
            return
        if not getattr(task, "free", False):
            assert task.id not in self.fulfilled_by(task, start + aside, end + aside), (
                f"{task.name} is right when shifted"
            )
        if abs(end - start) > SHORTEST_FREEHAND_MM:
            assert task.id not in self.fulfilled_by(task, start, start + (end - start) * TURN), (
                f"{task.name} is right when turned"
            )
            assert bool(self.fulfilled_by(task, end, start)) != task.directed, f"{task.name}, reversed"

    def clearest_on(self, mark):
        """Where other lines keep farthest from it."""
        drawing = self.sheet.drawing
        others = [each for each in drawing.marks if each.name and each is not mark and isinstance(each, Line)]
        lines = [(straight_of(each), each.points) for each in others if is_straight(each)]

        def room(point):
            near = (
                max(abs(line.foot(point) - point), abs(point - (start + end) / 2) - abs(end - start) / 2)
                for line, (start, end) in lines
                if degrees_between(line.direction, straight_of(mark).direction) > 1e-3
            )
            return min(near, default=0)

        start, end = mark.points
        return max((start + (end - start) * part for part in PLACES), key=room)

    def line_to_follow(self, task):
        name, way = task.direction
        page = self.user.canvas.page
        drawing = self.sheet.drawing
        lines = [each for each in drawing.marks if each.name and is_straight(each)]
        lines = [each for each in lines if drawing.page_of(each).number == page]
        if task.tool == "perpendicular":
            way *= 1j
        else:
            lines = [each for each in lines if each.name.endswith(name)]
        assert lines, f"nothing in view is called {name}"
        return min(lines, key=lambda each: degrees_between(straight_of(each).direction, way))

    def set_square(self, task):
        self.click(self.clearest_on(self.line_to_follow(task)))
        start = task.through[1]
        line = Straight(start, task.direction[1])
        ends = [line.meet(limit) for _, limit in task.reaches]
        if task.free and ends:
            start = ends[0]
        if task.toward is not None and not (ends or self.types_forces):
            ends = [start - unit(task.toward - start) * STUB_MM]  # Who cannot know where it will end may go either way.
        ends = [end for end in ends if abs(end - start) > 1] or task.model
        end = max(ends, key=lambda end: abs(end - start))
        self.click(self.place_on_limit(task, start) if task.free else start, self.place_on_limit(task, end))

    def place_on_limit(self, task, end):
        """A line that is not drawn so far is clicked where it is."""
        limits = [limit for _, limit in task.reaches if abs(limit.foot(end) - end) < 0.1]
        marks = [
            mark
            for mark in self.sheet.drawing.marks
            if mark.name and is_straight(mark) and limits
            if all(abs(limits[0].foot(point) - point) < 0.1 for point in mark.points)
        ]
        if not marks or any(dot(mark.points[0] - end, mark.points[1] - end) <= 1 for mark in marks):
            return end
        near = min(marks[0].points, key=lambda point: abs(point - end))
        return near if task.free else self.clearest_on(marks[0])

    def typed_in(self, task):
        """The size as the task words it."""
        start, end = task.model
        self.click(start)
        angle = math.degrees(math.atan2((end - start).imag, (end - start).real))
        force = abs(end - start) * self.sheet.drawing.figures[task.figure].up.per_mm
        size = task.size(abs(end - start)) if task.size else f"{force:.4g} N"
        text = size.replace("\u202f", "").replace("²", "2")
        self.user.type(f"{text}\t{angle:.2f}\n")

    def square_off(self, task):
        span = task.end - task.start
        rays = [each for each in self.sheet.drawing.marks if each.name.startswith("ray") and is_straight(each)]
        ray = min(rays, key=lambda each: degrees_between(straight_of(each).direction, 1j * span))
        self.click(self.clearest_on(ray), task.start)
        self.user.hover(task.start + unit(span) * 10)
        self.user.type(f"{task.size(abs(span))}\n".replace("\u202f", ""))

    def carry(self, task):
        drawing = self.sheet.drawing
        length = abs(task.end - task.start)
        page = drawing.pages[self.user.canvas.page]
        lines = [each for each in drawing.marks if each.name and is_straight(each) and drawing.page_of(each) is page]
        self.click(*min(lines, key=lambda each: abs(abs(each.points[1] - each.points[0]) - length)).points)
        self.click(task.start, task.start + unit(task.end - task.start) * max(length, 12))

    def draw(self, task):
        assert self.coach.prompt.text() == task.prompt
        assert self.user.canvas.mode.tool.id == task.tool
        if task.is_a_point:
            self.click(task.model[0])
        elif task.aids:
            self.help_itself(task)
        elif isinstance(task, Parallel) and task.ruled_from is not None:
            self.click(task.ruled_from, max(task.model, key=lambda end: abs(end - task.ruled_from)))
        elif isinstance(task, Parallel) and task.tool != "line":
            self.set_square(task)
        elif task.tool == "perpendicular":
            self.square_off(task)
        elif task.tool == "carry":
            self.carry(task)
        elif isinstance(task, LaidOff) and self.types_forces:
            self.typed_in(task)
        elif isinstance(task, LaidOff):
            self.click(task.start)
            self.click_at(self.user.canvas.view.to_pixel(task.end))
        else:
            self.click(*task.model)

    def help_itself(self, task):
        """The point that the line goes through is laid off first."""
        figure = self.sheet.drawing.figures[task.figure]
        height = figure.to_true(task.through[1]).imag
        self.user.tool(task.aids[0])
        self.click(figure.origin)
        self.user.type(f"{abs(height):.0f} N\t{math.copysign(90, height)}\n")
        self.user.tool(task.tool)
        self.set_square(task)

    def answer(self):
        for field, answer in zip(self.coach.form.fields, self.sheet.progress.questions, strict=False):
            question = answer.question
            field.setFocus()
            self.user.type(f"{question.value:.4g} {question.dimension.unit}\n".replace(".", ","))

    def play(self, model):
        self.user.session.start(model.document)
        self.user.session.show_sheet(model.index)
        self.user.command("practise")
        while tasks := self.sheet.progress.open:
            done = self.sheet.progress.done
            if self.errs(tasks[0]):
                self.err(tasks[0])
            self.draw(tasks[0])
            assert self.sheet.progress.done == done + 1, (
                f"{model.problem.name}, {tasks[0].name}: {self.coach.verdict.text()}"
            )
        assert not self.user.results()
        self.answer()
        progress = self.sheet.progress
        assert progress.finished and progress.whose == "yours" and not progress.wrong
        for row in self.sheet.rows_for(progress):
            largest = self.sheet.comparison.solution.sizes.get(row.dimension, abs(row.calculated))
            assert row.drawn == pytest.approx(row.calculated, abs=0.03 * max(largest, abs(row.calculated))), row.label
