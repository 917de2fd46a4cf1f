"""Between paper millimetres and the widget's pixels. Pixels here are Qt's logical ones, at any screen scaling."""

from dataclasses import dataclass

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QTransform

from statics.geometry.plane import Box, Point, clamp

MARGIN_PIXELS = 12
"""Round a page that is fitted into the canvas."""
_ZOOM_RANGE = 0.15, 150.0


@dataclass(frozen=True)
class View:
    zoom: float = 1.0
    """Pixels to the millimetre."""
    origin: Point = 0j
    """The pixel of the paper's lower left corner."""

    @classmethod
    def fitting(cls, box: Box, width: float, height: float, margin: float = 0.0) -> "View":
        zoom = max(_ZOOM_RANGE[0], min((width - 2 * margin) / box.width, (height - 2 * margin) / box.height))
        return cls(zoom, complex(width, height) / 2 - box.centre.conjugate() * zoom)

    @property
    def transform(self) -> QTransform:
        return QTransform(self.zoom, 0, 0, -self.zoom, self.origin.real, self.origin.imag)

    def to_paper(self, pixel: QPointF) -> Point:
        return ((complex(pixel.x(), pixel.y()) - self.origin) / self.zoom).conjugate()

    def to_pixel(self, point: Point) -> QPointF:
        pixel = self.origin + point.conjugate() * self.zoom
        return QPointF(pixel.real, pixel.imag)

    def rectangle(self, box: Box) -> QRectF:
        return QRectF(self.to_pixel(box.corners[3]), self.to_pixel(box.corners[1]))

    def panned(self, by: QPointF) -> "View":
        return View(self.zoom, self.origin + complex(by.x(), by.y()))

    def zoomed(self, factor: float, about: QPointF) -> "View":
        zoom = clamp(self.zoom * factor, *_ZOOM_RANGE)
        fixed = complex(about.x(), about.y())
        return View(zoom, fixed + (self.origin - fixed) * zoom / self.zoom)
