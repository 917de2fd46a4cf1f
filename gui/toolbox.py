"""The tools of the current sheet as actions, the one that is in hand, and the pen."""

from collections.abc import Callable

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction, QActionGroup

from gui.canvas.canvas import Canvas
from gui.canvas.drafting import Drafting, tools_of
from gui.canvas.pen_menu import PenKeys, PenMenu, pen_sample
from gui.canvas.selection import drawn_indexes, pen_of_selection, select_added, selected_items, targets_for
from gui.panels.prompt_bar import PromptBar
from gui.theme import icon, plain_tip
from statics.drawing.handles import Tool
from statics.instruments.item_commands import pen_change
from statics.instruments.own_steps import step_indexes

SELECT = "select"


class Toolbox(QObject):
    changed = Signal()
    """The sheet has other tools."""
    taken = Signal()
    answering = Signal(str)
    mistakable = Signal(Tool, Tool)
    """An instrument was taken while the problem is still to be entered. It comes with the tool that does that."""

    def __init__(self, canvas: Canvas, prompt_bar: PromptBar) -> None:
        super().__init__(canvas)
        self.canvas = canvas
        self.prompt_bar = prompt_bar
        self.session = canvas.session
        self.actions: dict[str, QAction] = {}
        self.offered: list[QAction] = []
        self.pen: dict[str, str] = {}
        """For what is drawn next."""
        self._group = QActionGroup(self)
        self._action(SELECT, "Select", "V", "Select and drag").setChecked(True)
        self.session.changed.connect(self._on_changed)
        self.session.selected.connect(self._show_pen)
        canvas.hinted.connect(prompt_bar.hint.setText)
        canvas.typing.connect(self._on_typing)
        prompt_bar.left.connect(canvas.setFocus)
        prompt_bar.edited.connect(lambda: self._if_drafting(Drafting.preview))
        prompt_bar.entered.connect(lambda: self._if_drafting(Drafting.finish))
        prompt_bar.pen_button.setMenu(PenMenu(self._current_pen, self.choose_pen, prompt_bar))
        self._pen_shown: PenKeys | None = None
        self._on_changed()

    def _on_typing(self, text: str) -> None:
        """In practice, a number that follows a measurement is the student's answer."""
        mode = self.canvas.mode
        progress = self.session.evaluation.progress
        if progress and progress.unanswered and isinstance(mode, Drafting) and not mode.picks:
            self.answering.emit(text)
        else:
            self.prompt_bar.begin(text)

    def _if_drafting(self, act: Callable[[Drafting], None]) -> None:
        if isinstance(self.canvas.mode, Drafting):
            act(self.canvas.mode)

    def _action(self, tool_id: str, label: str, key: str, tip: str) -> QAction:
        if tool_id not in self.actions:
            action = QAction(icon(tool_id), label, self._group, checkable=True)
            action.setProperty("icon_name", tool_id)
            action.setShortcut(key)
            action.setToolTip(plain_tip(f"{tip} ({key})"))
            action.triggered.connect(lambda: self.take(tool_id))
            self.actions[tool_id] = action
        return self.actions[tool_id]

    def _on_changed(self) -> None:
        """Tools belong to one drawing, so the one in hand is swapped for its successor."""
        tools = {tool.id: tool for tool in tools_of(self.session.evaluation)}
        offered = [self.actions[SELECT]]
        offered += [self._action(tool.id, tool.label, tool.key, tool.tip) for tool in tools.values()]
        if offered != self.offered:
            self.offered = offered
            self.changed.emit()
        mode = self.canvas.mode
        if isinstance(mode, Drafting) and mode.tool.id in tools:
            mode.tool = tools[mode.tool.id]
            mode.picks = []
        elif isinstance(mode, Drafting):
            self.put_down()
        self.canvas.mode.refresh()
        self._show_pen()

    @property
    def for_the_problem(self) -> list[QAction]:
        """Those of the offered tools that change the problem, and draw nothing of the user's own."""
        return [self.actions[tool.id] for tool in self.session.evaluation.drawing.tools]

    def _current_pen(self) -> PenKeys:
        return pen_of_selection(self.session) if drawn_indexes(self.session) else self.pen

    def _show_pen(self) -> None:
        pen = dict(self._current_pen())
        if pen != self._pen_shown:
            self._pen_shown = pen
            self.prompt_bar.pen_button.setIcon(pen_sample(pen))

    def choose_pen(self, keys: PenKeys) -> None:
        """For the drawn items that are selected, or else for what is drawn next."""
        if chosen := drawn_indexes(self.session):
            self.session.commit(pen_change(self.session.evaluation.problem.drawn, chosen, keys))
        else:
            pen = {key: value for key, value in {**self.pen, **keys}.items() if value and value != "none"}
            self.pen.clear()
            self.pen.update(pen)
        self._show_pen()
        self.canvas.setFocus()

    def _begin(self, mode: Drafting) -> None:
        # What is drawn joins the last of the user's own steps, and would be out of sight in an earlier one.
        if self.session.step is not None and step_indexes(self.session.evaluation.problem.drawn):
            self.session.go_to_step(None)
        self.prompt_bar.set_fields(mode.tool.fields)
        self.canvas.set_mode(mode)
        self.canvas.setFocus()

    def take(self, tool_id: str) -> None:
        tool = next((tool for tool in tools_of(self.session.evaluation) if tool.id == tool_id), None)
        self.actions[tool_id if tool else SELECT].setChecked(True)
        self.session.building = bool(tool and tool.builds)
        if tool:
            self.taken.emit()
            self.session.select([])
            self._begin(Drafting(self.canvas, tool, self.prompt_bar, self.pen, self.put_down))
            evaluation = self.session.evaluation
            lack = evaluation.problem.lacks()
            if lack and tool not in evaluation.drawing.tools and (meant := evaluation.drawing.tool_for(lack.path)):
                self.mistakable.emit(tool, meant)
        else:
            self.prompt_bar.set_fields(())
            self.canvas.set_mode(self.canvas.selecting)
            self.canvas.setFocus()
        if not self.session.building:
            self.session.lay_out()

    def put_down(self) -> None:
        self.take(SELECT)

    def take_once(self, tool: Tool | None) -> None:
        """A tool that works on the selection or the clipboard. What it makes or moves is selected afterwards."""
        if not tool:
            return
        self.session.building = False
        self.session.lay_out()
        before = self.session.evaluation
        items = selected_items(self.session)

        def finish() -> None:
            self.put_down()
            if not select_added(self.session, before):
                self.session.select(targets_for(self.session.evaluation.drawing, items))

        self.actions[SELECT].setChecked(True)
        self._begin(Drafting(self.canvas, tool, self.prompt_bar, {}, finish))
