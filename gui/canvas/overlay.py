"""What is painted over the drawing and never printed: handles, snap cues, the grid and readouts."""

import math
from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QMarginsF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from gui.canvas.painting import Replay
from gui.canvas.view import View
from gui.theme import ACCENT, ERROR
from statics.drawing.drawing import Drawing
from statics.drawing.handles import Pick
from statics.drawing.marks import Mark
from statics.geometry.plane import Box, Point
from statics.instruments.extents import Ruler

_LIT = QColor(255, 176, 0, 120)
_SELECTED = QColor(26, 115, 232, 95)
_BOX_FILL = QColor(26, 115, 232, 30)
_HANDLE_FILL = QColor(255, 255, 255, 190)
_GRID_PEN = QPen(QColor(84, 112, 154, 120), 1.4)
_READOUT_FILL = QColor(33, 37, 45, 230)
_CUE = QColor("#e8710a")
_CUE_SHAPES = {
    "point": (1 + 1j, 1 - 1j, -1 - 1j, -1 + 1j, 1 + 1j),
    "crossing": (1 + 1j, -1 - 1j, 0, 1 - 1j, -1 + 1j),
    "middle": (1.2j, 1.2 - 0.8j, -1.2 - 0.8j, 1.2j),
    "on": (1.2, 1.2j, -1.2, -1.2j, 1.2),
}
_PLUS = (1.2, -1.2, 0, 1.2j, -1.2j)
_CUE_PIXELS = 5
_READOUT_ROOM = QRectF(0, 0, 300, 400)
_READOUT_PADDING = QMarginsF(6, 3, 6, 3)
_READOUT_ASIDE_PIXELS = 16
_READOUT_CORNER_PIXELS = 4
_HANDLE_PIXELS = 3.6
_ACTIVE_HANDLE_PIXELS = 5.5
_CLOSEST_GRID_PIXELS = 6


class Overlay:
    def __init__(self, painter: QPainter, view: View) -> None:
        self.painter = painter
        self.view = view
        self._replay = Replay(painter, view)

    def light(self, marks: Sequence[Mark], selected: bool = False) -> None:
        self._replay.glow(marks, _SELECTED if selected else _LIT)

    def handle(self, at: Point, active: bool, square: bool = False) -> None:
        """A `square` one is attached to something."""
        self.painter.setPen(QPen(QColor("white") if active else ACCENT, 1.3))
        self.painter.setBrush(ACCENT if active else _HANDLE_FILL)
        radius = _ACTIVE_HANDLE_PIXELS if active else _HANDLE_PIXELS
        outline = QRectF(-radius, -radius, 2 * radius, 2 * radius).translated(self.view.to_pixel(at))
        if square:
            self.painter.drawRect(outline)
        else:
            self.painter.drawEllipse(outline)

    def path(self, points: Sequence[Point]) -> None:
        self.painter.setPen(QPen(ACCENT, 1, Qt.PenStyle.DashLine))
        self.painter.drawPolyline([self.view.to_pixel(point) for point in points])

    def ordinate(self, start: Point, end: Point) -> None:
        self.painter.setPen(QPen(ACCENT, 2))
        self.painter.drawLine(self.view.to_pixel(start), self.view.to_pixel(end))

    def box(self, box: Box) -> None:
        self.painter.setPen(QPen(ACCENT, 1))
        self.painter.setBrush(_BOX_FILL)
        self.painter.drawRect(self.view.rectangle(box))

    def cue(self, pick: Pick) -> None:
        self.painter.setPen(QPen(_CUE if pick.cue else ACCENT, 2 if pick.cue else 1))
        shape = _CUE_SHAPES.get(pick.cue, _PLUS)
        size = _CUE_PIXELS / self.view.zoom
        self.painter.drawPolyline([self.view.to_pixel(pick.at + corner * size) for corner in shape])

    def grid(self, drawing: Drawing) -> None:
        from statics.instruments.snapping import grid_step  # The first sheet is painted without the instruments.

        self.painter.setPen(_GRID_PEN)
        for figure in drawing.figures.values():
            step = grid_step(Ruler(figure, drawing.figures, drawing.page.display))
            if min(step.real, step.imag) * self.view.zoom >= _CLOSEST_GRID_PIXELS:
                box = figure.box.shifted(-figure.origin)
                columns = np.arange(math.ceil(box.left / step.real), math.floor(box.right / step.real) + 1)
                rows = np.arange(math.ceil(box.bottom / step.imag), math.floor(box.top / step.imag) + 1)
                origin = self.view.to_pixel(figure.origin)
                zoom = self.view.zoom
                x, y = np.meshgrid(origin.x() + columns * step.real * zoom, origin.y() - rows * step.imag * zoom)
                if x.size:
                    self.painter.drawPointsNp(x.ravel(), y.ravel())  # type: ignore[arg-type]  # It wants arrays.

    def readout(self, at: Point, text: str, room: QRectF, is_error: bool = False) -> None:
        """Below the pointer and to its right, as far as the `room` allows."""
        painter = self.painter
        flags = Qt.TextFlag.TextWordWrap
        box = painter.boundingRect(_READOUT_ROOM, flags, text).marginsAdded(_READOUT_PADDING)
        corner = self.view.to_pixel(at) + QPointF(_READOUT_ASIDE_PIXELS, _READOUT_ASIDE_PIXELS)
        if corner.y() + box.height() > room.bottom():
            corner -= QPointF(0, 2 * _READOUT_ASIDE_PIXELS + box.height())
        box.moveTopLeft(QPointF(max(0.0, min(corner.x(), room.right() - box.width())), corner.y()))
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(ERROR) if is_error else _READOUT_FILL)
        painter.drawRoundedRect(box, _READOUT_CORNER_PIXELS, _READOUT_CORNER_PIXELS)
        painter.setPen(QColor("white"))
        # One pixel to spare, or rounding could wrap the last word.
        painter.drawText(box.marginsRemoved(_READOUT_PADDING).adjusted(0, 0, 1, 1), flags, text)
