"""In practice, hands the student the instrument that the work calls for, and brings its figures into view."""

from gui.canvas.drafting import Drafting
from gui.canvas.view import View
from gui.toolbox import SELECT, Toolbox
from statics.geometry.plane import Box
from statics.instruments.item_builder import after_span
from statics.practice.tasks import Task

_MARGIN_MM = 10.0
_WORTH_ZOOMING = 1.25


class PracticeAssistant:
    """It acts only when the need changes, so the student is free to take another tool or view."""

    def __init__(self, toolbox: Toolbox) -> None:
        self.toolbox = toolbox
        self.canvas = toolbox.canvas
        self.session = toolbox.session
        self._tool = ""
        self._clicks = 0
        self._framed: tuple[int, Box] | None = None
        """The sheet, and the part of it that was brought into view."""
        self.session.changed.connect(self._hand_tool)
        self.canvas.hinted.connect(self._on_hinted)
        self.canvas.resized.connect(self._frame)  # A file may be opened before the canvas has its size.

    def begin(self) -> None:
        """With another document, which may have been handed out to practise on."""
        self._tool = ""
        self._framed = None
        self._hand_tool()

    def _on_hinted(self) -> None:
        """Each click of a tool brings a new hint, and so does each move of the pointer."""
        clicks = len(self.canvas.mode.picks) if isinstance(self.canvas.mode, Drafting) else 0
        if clicks != self._clicks:
            self._clicks = clicks
            self._frame()

    def _hand_tool(self) -> None:
        progress = self.session.evaluation.progress
        tool = ""
        if progress and not progress.finished:
            tool = progress.open[0].tool if progress.open else "length"
        if tool != self._tool:
            self._tool = tool
            self.toolbox.take(tool or SELECT)
        self._frame()

    def _is_at_source(self, task: Task) -> bool:
        """The length or the direction has yet to be taken."""
        mode = self.canvas.mode
        if not isinstance(mode, Drafting) or mode.tool.id != task.tool:
            return True
        return after_span(mode.picks) is None if task.tool == "carry" else not mode.picks

    def _page_for(self, task: Task) -> int:
        drawing = self.session.evaluation.drawing
        source = drawing.by_id.get(task.source)
        if source and self._is_at_source(task):
            return drawing.page_of(source).number
        figure = drawing.figures.get(task.figure)
        return figure.page if figure else self.canvas.page

    def _view_of(self, box: Box) -> View:
        return View.fitting(box, self.canvas.width(), self.canvas.height(), 0)

    def _worked_on(self, task: Task, page: int) -> Box:
        """The figures that hold something to click on. It is the whole page, unless they can be shown much larger."""
        drawing = self.session.evaluation.drawing
        sheet = drawing.pages[page].sheet
        used = {task.figure, *(mark.figure for mark in drawing.marks if mark.name)}
        figures = [figure for name, figure in drawing.figures.items() if name in used and figure.page == page]
        if not figures:
            return sheet
        box = Box.around(corner for figure in figures for corner in figure.box.corners).grown(_MARGIN_MM)
        return box if self._view_of(box).zoom > _WORTH_ZOOMING * self._view_of(sheet).zoom else sheet

    def _frame(self) -> None:
        evaluation = self.session.evaluation
        progress = evaluation.progress
        if not (progress and progress.open):
            if self._framed and (not progress or progress.finished):
                self._framed = None
                self.canvas.fit()
            return
        page = self._page_for(progress.open[0])
        box = self._worked_on(progress.open[0], page)
        if (evaluation.index, box) != self._framed:
            self._framed = evaluation.index, box
            if box == evaluation.drawing.pages[page].sheet:
                self.canvas.turn_to(page)
            else:
                self.canvas.frame(box)
