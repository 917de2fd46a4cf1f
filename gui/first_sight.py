"""A document's first page, painted as the canvas paints it, while the canvas and the panels are yet to be loaded."""

from PySide6.QtCore import QMargins, QRect, QSettings, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from gui.canvas.paper import PaintState, Paper
from gui.canvas.view import MARGIN_PIXELS, View
from gui.theme import chosen_colours
from statics.drawing.drawing import Drawing

_USUAL_MARGINS = QMargins(75, 36, 345, 35)


def _margins_from(stored: object) -> QMargins:
    """The settings hold them as a rectangle's four edges."""
    if isinstance(stored, QRect):
        return QMargins(stored.left(), stored.top(), stored.right(), stored.bottom())
    return _USUAL_MARGINS


class FirstSight(QWidget):
    """With room left for the panels, as they were last time, so that the paper stays put when they come."""

    painted = Signal()

    def __init__(self, drawing: Drawing) -> None:
        super().__init__()
        self.drawing = drawing
        self.setContentsMargins(_margins_from(QSettings().value("paper_margins")))

    def paintEvent(self, event: QPaintEvent) -> None:
        colours = chosen_colours()
        place = self.contentsRect()
        room = place.translated(-place.topLeft())
        view = View.fitting(self.drawing.page.sheet, room.width(), room.height(), MARGIN_PIXELS)
        state = PaintState(None, 1.0, view, room, self.devicePixelRatioF(), QColor(colours.desk), grid=False)
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(colours.panel))
            painter.translate(place.topLeft())
            Paper().paint(painter, self.drawing, state, previewing=False)
        self.painted.emit()
