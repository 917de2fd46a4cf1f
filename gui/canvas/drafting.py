"""The mode in which a tool is in hand: clicks are snapped and gathered until the tool has enough."""

from collections.abc import Callable
from typing import Protocol

from PySide6.QtCore import Qt

from gui.canvas.mode import ARROWS, CanvasHost, Gesture, Mode, Mouse
from gui.canvas.overlay import Overlay
from gui.theme import sentence
from statics.document.evaluation import Evaluation
from statics.drawing.handles import Pick, Tool, Typed
from statics.drawing.marks import Dot, Line
from statics.errors import InputError
from statics.geometry.plane import Point
from statics.instruments.anchors import ends_of
from statics.instruments.item_commands import Pen, with_pen
from statics.instruments.snapping import Snapper, described
from statics.instruments.tools import instruments
from statics.practice.aiming import Aim
from statics.schema.edits import Change

_STROKE_PIXELS = 14
"""A press and a release this far apart are two clicks, so that a line can be drawn in one stroke."""
_KEY_PIXELS = 10
_SHIFTED_KEY_PIXELS = 50
_WANTING_A_LINE = ("line", "line or arc")
_ON_THE_LINE = 0.4
"""Where the keyboard takes hold of a line: off its middle, which would be taken as a point."""
_PLACE_DIGITS = 3
_COMPLETE = "When all is drawn, Esc finishes the sheet."
_ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)


def tools_of(evaluation: Evaluation) -> list[Tool]:
    return [*instruments(evaluation.drawing, evaluation.problem.drawn), *evaluation.drawing.tools]


class TypedValues(Protocol):
    """Where values are typed for the tool."""

    def typed(self) -> Typed: ...
    def clear(self) -> None: ...


class _Stroke(Gesture):
    def __init__(self, mode: "Drafting", start: Mouse) -> None:
        self.mode = mode
        self.start = start
        self.is_first_click = not mode.picks

    def move(self, mouse: Mouse) -> None:
        self.mode.hover(mouse)

    def release(self, mouse: Mouse) -> None:
        if self.mode.picks and mouse.far_from(self.start, _STROKE_PIXELS):
            self.mode.click(mouse)
            if self.mode.tool.chains and self.is_first_click:
                self.mode.picks = []
                self.mode.refresh()


class Drafting(Mode):
    def __init__(
        self, canvas: CanvasHost, tool: Tool, values: TypedValues, pen: Pen, put_down: Callable[[], None]
    ) -> None:
        self.canvas = canvas
        self.session = canvas.session
        self.tool = tool
        self.values = values
        self.pen = pen
        self.put_down = put_down
        self.picks: list[Pick] = []
        self._mouse: Mouse | None = None
        self._aim: Pick | None = None
        self._outline: tuple[Point, ...] = ()

    @property
    def _in_hand(self) -> bool:
        """A click may put the tool down while the button is still held. It must then keep quiet."""
        return self.canvas.mode is self

    @property
    def _can_close(self) -> bool:
        return self.tool.outlines and len(self.picks) > self.tool.lead + 2

    def _point_before(self) -> Point | None:
        if not self.picks or self.tool.stage(self.picks[:-1]).wants in _WANTING_A_LINE:
            return None
        return self.picks[-1].at

    @property
    def has_grid(self) -> bool:
        progress = self.session.evaluation.progress
        return self.canvas.grid and not (progress and progress.bars_the_grid)

    def _snapper(self) -> Snapper | Aim:
        evaluation = self.session.evaluation
        snapper = Snapper.of(evaluation.drawing, self.tool.within, self.session.step, self.has_grid)
        if evaluation.progress and evaluation.progress.open:
            return Aim(snapper, evaluation.progress.open, self.tool.id, self.picks)
        return snapper

    def _pick(self, mouse: Mouse) -> Pick | None:
        """None where a line is wanted and there is none."""
        if self._can_close and abs(mouse.at - self.picks[self.tool.lead].at) <= mouse.reach:
            return self.picks[self.tool.lead]._replace(cue="point")
        wants = self.tool.stage(self.picks).wants
        pointer = mouse.pointer
        if wants == "free":
            return Pick(mouse.at, grain=pointer.grain)
        if wants in _WANTING_A_LINE:
            pointer = pointer._replace(reach=mouse.reach)
        hangs_on_it = len(self.picks) == 1 and self.tool.squares
        pick = self._snapper().pick(pointer, wants, self._point_before(), hangs_on_it)
        if self.tool.aim:
            return self.tool.aim(pick, pointer._replace(grid=self.canvas.grid), self.picks)
        return None if wants in _WANTING_A_LINE and pick.cue != "on" else pick

    def _typed(self) -> Typed:
        words = {field.key for field in self.tool.fields if not field.holds_numbers}
        read = self.session.notation.read
        return {key: text if key in words else read(text) for key, text in self.values.typed().items()}

    def _make(self, picks: list[Pick]) -> Change | InputError | None:
        try:
            change = self.tool.make(picks, self._typed())
        except InputError as error:
            return error
        return change and with_pen(change, self.pen)

    def refresh(self) -> None:
        if not self._in_hand:
            return
        prompt = self.tool.stage(self.picks).prompt
        evaluation = self.session.evaluation
        if evaluation.layout.board and not (self.picks or evaluation.problem.lacks()):
            prompt = f"{prompt} {_COMPLETE}"
        self.canvas.say(prompt, Qt.CursorShape.CrossCursor)

    def hover(self, mouse: Mouse | None) -> None:
        if not self._in_hand:
            return
        self.refresh()
        if mouse:
            self._mouse = mouse
            self._aim = self._pick(mouse)
            self.preview()
        elif not self.picks:
            self._aim = None
            self.session.end_preview()

    def _preview_moves_the_figures(self) -> bool:
        """What completes a problem brings a layout of its own, which would not be the one that the pointer aims in."""
        if not self.session.evaluation.problem.lacks():
            return False
        before = self.session.evaluation.drawing.figures
        return any(
            (figure.origin, figure.across) != (before[name].origin, before[name].across)
            for name, figure in self.session.shown.drawing.figures.items()
            if name in before
        )

    def preview(self) -> None:
        if not self._mouse:
            return
        made = self._make([*self.picks, self._aim]) if self._aim else None
        self._outline = made.outline if isinstance(made, Change) else ()
        error = made if isinstance(made, InputError) else None
        if isinstance(made, Change) and not self.tool.chains:
            error = self.session.drag(made)
        if error or not made or self._preview_moves_the_figures():
            self.session.end_preview()
        if error:
            self.canvas.show_readout(self._mouse.at, sentence(error.reason), is_error=True)
            return
        parts = (described(self._aim) if self._aim else "", made.readout if isinstance(made, Change) else "")
        between = "\n" if self._aim and self._aim.words else "  ·  "
        self.canvas.show_readout(self._mouse.at, between.join(filter(None, parts)))

    def press(self, mouse: Mouse) -> Gesture:
        stroke = _Stroke(self, mouse)
        self.click(mouse)
        return stroke

    def click(self, mouse: Mouse) -> None:
        self._mouse = mouse
        pick = self._pick(mouse)
        if not pick:
            return
        repeats = bool(self.picks) and pick.at == self.picks[-1].at
        if not (repeats and self._make([*self.picks, pick]) is None):
            self._take([*self.picks, pick])

    def _take(self, picks: list[Pick]) -> None:
        typed = self.values.typed()
        figures = self.session.evaluation.drawing.figures
        made = self._make(picks)
        error = self.session.attempt(made) if isinstance(made, Change) else made
        if error:
            self.canvas.show_readout(picks[-1].at, sentence(error.reason), is_error=True)
            return
        self.picks = [] if made else picks
        if isinstance(made, Change) and self.tool.chains:
            # The figure may have had to move, to hold what was added.
            name = self.tool.within
            true = figures[name].to_true(made.outline[-1])
            self.picks = [Pick(self.session.evaluation.drawing.figures[name].to_paper(true))]
        self.refresh()
        if not made:
            return
        self._aim = None
        self.canvas.show_readout(picks[-1].at, "")
        self.values.clear()
        if self.tool.once:
            self.put_down()
        if self.tool.then_type and self.tool.then_type not in typed:
            path = ("drawn", len(self.session.evaluation.problem.drawn) - 1, self.tool.then_type)
            self.canvas.ask_value(path, picks[-1].at)

    def finish(self) -> None:
        """Enter: close the outline, or take what was typed, with the pointer for what was not."""
        if self._can_close:
            self._take([*self.picks, self.picks[self.tool.lead]])
        elif self.picks and self._make(self.picks) is not None:
            self._take(self.picks)
        elif self.picks and self._mouse:
            self.click(self._mouse)
        elif self.tool.builds and isinstance(self._make([]), Change):
            self._take([self._aim or Pick(0j)])

    def double_click(self, mouse: Mouse) -> None:
        """Two quick clicks in one place end one line and begin the next."""
        if self._can_close:
            self.finish()
        elif self.tool.stage([]) != self.tool.stage([Pick(0j)]):
            self.click(mouse)

    def _aim_at(self, at: Point) -> None:
        self.canvas.reveal(at)
        self.hover(Mouse(self.canvas.view.to_pixel(at), self.canvas.view))

    def key(self, key: int, shifted: bool) -> bool:
        view = self.canvas.view
        at = self._mouse.at if self._mouse else self.session.evaluation.drawing.page.area.centre
        if key in ARROWS:
            self._aim_at(at + ARROWS[key] * (_SHIFTED_KEY_PIXELS if shifted else _KEY_PIXELS) / view.zoom)
        elif key in (Qt.Key.Key_PageDown, Qt.Key.Key_PageUp):
            self._aim_at(self._next_point(at, 1 if key == Qt.Key.Key_PageDown else -1))
        elif key in _ENTER and self.picks:
            self.finish()
        elif key in (Qt.Key.Key_Space, *_ENTER):
            self.click(Mouse(view.to_pixel(at), view))
        elif key == Qt.Key.Key_Escape and not self.picks:
            self.put_down()
        elif key in (Qt.Key.Key_Escape, Qt.Key.Key_Backspace):
            self.picks = [] if key == Qt.Key.Key_Escape else self.picks[:-1]
            self._aim_at(at)
        else:
            return False
        return True

    def _next_point(self, at: Point, by: int) -> Point:
        """For the keyboard: the sheet's points and lines, from left to right."""

        def rank(point: Point) -> tuple[float, float]:
            return by * round(point.real, _PLACE_DIGITS), by * round(point.imag, _PLACE_DIGITS)

        marks = [mark for mark in self.session.evaluation.drawing.marks if mark.name and isinstance(mark, Dot | Line)]
        points = [
            point for start, end in map(ends_of, marks) for point in (start, end, start + _ON_THE_LINE * (end - start))
        ]
        onward = [point for point in points if rank(point) > rank(at)]
        return min(onward or points, key=rank, default=at)

    def paint(self, overlay: Overlay) -> None:
        picks = [*self.picks, self._aim] if self._aim else self.picks
        lines = [
            pick.marks[0]
            for index, pick in enumerate(picks)
            if pick.cue == "on" and self.tool.stage(self.picks[:index]).wants != "point"
        ]
        # A line that is being trimmed is lit as the preview has it.
        shown = self.session.on_paper.by_id
        overlay.light([shown.get(line.id, line) for line in lines], selected=True)
        points = [pick.at for pick in self.picks if not (pick.marks and pick.marks[0] in lines)]
        for point in points:
            overlay.handle(point, active=False)
        if self._aim and not self.session.is_previewing:
            traced = points[self.tool.lead :] if len(points) >= self.tool.lead else points
            overlay.path(self._outline or [*traced, self._aim.at])
        if self._aim:
            overlay.cue(self._aim)
        elif self._mouse:
            overlay.cue(Pick(self._mouse.at))
