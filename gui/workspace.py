"""The paper, with the tool rail, the side panel and the status bar round it."""

from PySide6.QtCore import QPoint, QRect, QSettings, Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QSplitter, QVBoxLayout, QWidget

from gui.canvas.canvas import Canvas
from gui.panels.lesson import Board
from gui.panels.player import Player
from gui.panels.prompt_bar import PromptBar
from gui.panels.rail import Rail
from gui.panels.side_panel import SidePanel
from gui.panels.steps import StepBar

_CANVAS_SHARE = 72
_BOARD_SHARE = 28
"""Of the projector's width."""


class StatusBar(QFrame):
    """What to do next, and the controls of the motion and the steps."""

    def __init__(self, prompt_bar: PromptBar, player: Player, steps: StepBar) -> None:
        super().__init__()
        self.prompt_bar = prompt_bar
        self.player = player
        self.steps = steps
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 6, 0)
        row.setSpacing(12)
        row.addWidget(prompt_bar, 1)
        row.addWidget(player)
        row.addWidget(steps)


class Workspace(QWidget):
    rearranged = Signal()
    """The side panel or the projector was switched."""

    def __init__(self, canvas: Canvas, rail: Rail, side_panel: SidePanel, status_bar: StatusBar, board: Board) -> None:
        super().__init__()
        self.canvas = canvas
        self.rail = rail
        self.side_panel = side_panel
        self.status_bar = status_bar
        self.board = board
        self.shows_side_panel = bool(QSettings().value("side_panel", True, bool))
        self._sized = False

        middle = QWidget()
        row = QHBoxLayout(middle)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(0)
        row.addWidget(rail)
        row.addWidget(canvas, _CANVAS_SHARE)
        row.addWidget(board, _BOARD_SHARE)
        self.splitter = QSplitter(Qt.Orientation.Horizontal, childrenCollapsible=False, handleWidth=1)
        self.splitter.addWidget(middle)
        self.splitter.addWidget(side_panel)
        self.splitter.setStretchFactor(0, 1)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.splitter, 1)
        column.addWidget(status_bar)
        canvas.session.changed.connect(self._arrange)
        self._arrange()

    def showEvent(self, event: QShowEvent) -> None:
        """The side panel takes its width once the window has its own, or it would be squeezed."""
        if not self._sized:
            self._sized = True
            width = QSettings().value("side_panel_width", self.side_panel.sizeHint().width(), int)
            assert isinstance(width, int)
            self.splitter.setSizes([self.width() - self.splitter.handleWidth() - width, width])

    def _arrange(self) -> None:
        """The projector leaves the pages and the motion, which belong to the lesson, and nothing else."""
        projected = self.canvas.projected
        drawing = self.canvas.session.evaluation.drawing
        self.side_panel.setVisible(self.shows_side_panel and not projected)
        self.board.setVisible(projected)
        self.rail.tools.setVisible(not projected)
        self.rail.setVisible(not projected or len(drawing.pages) > 1)
        self.status_bar.prompt_bar.hint.setVisible(not projected)
        self.status_bar.prompt_bar.pen_button.setVisible(not projected)
        self.status_bar.setVisible(not projected or drawing.motion is not None)

    def show_side_panel(self, shown: bool) -> None:
        self.shows_side_panel = shown
        self._arrange()
        self.rearranged.emit()

    def toggle_side_panel(self) -> None:
        self.show_side_panel(not self.shows_side_panel)

    def set_projected(self, projected: bool) -> None:
        self.canvas.set_projected(projected)
        self._arrange()
        self.rearranged.emit()
        self.canvas.fit()
        self.canvas.setFocus()

    def remember(self) -> None:
        """For the next start."""
        QSettings().setValue("side_panel", self.shows_side_panel)
        if self.isVisible():
            before = self.canvas.mapTo(self.window(), QPoint())
            after = self.window().rect().bottomRight() - before - self.canvas.rect().bottomRight()
            QSettings().setValue("paper_margins", QRect(before, after))
        if self._sized and self.shows_side_panel:
            QSettings().setValue("side_panel_width", self.side_panel.width())
