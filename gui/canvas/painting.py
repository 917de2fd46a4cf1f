"""Replays a drawing with QPainter: on the canvas, in thumbnails and on the printer."""

import math
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from itertools import groupby
from operator import attrgetter
from pathlib import Path
from typing import Any

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontDatabase,
    QImage,
    QPaintEngine,
    QPainter,
    QPainterPath,
    QPen,
    QPolygonF,
    QTransform,
)
from shiboken6 import VoidPtr

from gui.canvas.view import View
from statics.document.importers.scans import scan_picture, seen_part
from statics.drawing.clearing import cleared
from statics.drawing.drawing import Drawing, Leaf
from statics.drawing.lettering import FAMILY, font_file
from statics.drawing.marks import Arc, Area, Dot, Line, Mark, Picture, Text
from statics.drawing.style import WHITE, Pen, Role
from statics.errors import InputError
from statics.geometry.plane import Box, Point
from statics.instruments.underlay import Placing

_FONT_PIXELS = 64
_FEW_POINTS = 8
_POINT_BYTES = 16
"""A QPointF is two doubles, and so is a complex number."""
_PALEST_LINE = 0.45
"""The opacity that a line too fine for the screen keeps at the least."""
_GLOW_PIXELS = 5
_GLOW_ROUND_TEXT_MM = 0.4
_THUMBNAIL_MARGIN_MM = 3
_REDUCTION_SLACK = 1.4
_MOST_HALVINGS = 8
"""A scan is halved until its pixels are about as large as the screen's."""
_ALIKE = attrgetter("__class__", "role", "step")
_ALIKE_AT_ANY_STEP = attrgetter("__class__", "role", "layer")
_SAME_TYPE = attrgetter("size", "bold", "upright")


@cache
def _colour(name: str) -> QColor:
    """Wrapping QColor itself would make PySide6 work out its signatures, which takes a twentieth of the start."""
    return QColor(name)


@cache
def _font(bold: bool) -> QFont:
    QFontDatabase.addApplicationFont(str(font_file(bold)))
    font = QFont(FAMILY)
    font.setPixelSize(_FONT_PIXELS)
    font.setBold(bold)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    return font


@lru_cache(maxsize=512)
def _qt_pen(pen: Pen, zoom: float, thinnest: float) -> QPen:
    """A line too fine for the screen is drawn one pixel wide and paler, which also paints several times faster."""
    width = pen.width_mm * zoom
    colour = QColor(pen.colour)
    if width < thinnest:
        colour.setAlphaF(_PALEST_LINE + (1 - _PALEST_LINE) * width / thinnest)
        width = thinnest
    made = QPen(colour, width, Qt.PenStyle.SolidLine, Qt.PenCapStyle.FlatCap, Qt.PenJoinStyle.RoundJoin)
    if pen.dashes_mm:
        made.setDashPattern([max(length * zoom / width, 1.0) for length in pen.dashes_mm])
    return made


@lru_cache(maxsize=3)
def _image(file: Path, identity: int, reduction: int) -> QImage:
    """Reduced beforehand by averaging, or the painter would skip a scan's fine lines."""
    picture = scan_picture(file).reduce(reduction)
    image = QImage(picture.tobytes(), picture.width, picture.height, QImage.Format.Format_RGBA8888)
    return image.convertToFormat(QImage.Format.Format_ARGB32_Premultiplied)


class Replay:
    """Paints marks through a view. `thinnest` is the finest line that the device can show, in its pixels."""

    def __init__(self, painter: QPainter, view: View, thinnest: float = 1.0) -> None:
        self.painter = painter
        self.view = view
        self.thinnest = thinnest
        painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform)

    def leaf(self, leaf: Leaf, printing: bool = False, painted: Sequence[Mark] = ()) -> None:
        """Its lines also make way for the texts that are `painted` already.

        Marks of one sort and role mostly come in runs, and each run takes up its pen only once.
        """
        alike = _ALIKE if leaf.step else _ALIKE_AT_ANY_STEP
        for (sort, role, _), run in groupby(cleared(leaf.marks, painted), alike):
            marks: list[Any] = list(run)
            pen = leaf.pen(marks[0], role)
            if sort is Line:
                self._lines(marks, pen, printing)
            elif sort is Text:
                self._texts(marks, pen)
            elif sort is Dot:
                self._dots(marks, Pen(pen.colour, leaf.weight(Dot.RING_MM), ()))
            elif sort is Area:
                self._areas(marks, pen, leaf.pen(marks[0], Role.HATCH))
            elif sort is Arc:
                self._use(pen)
                for arc in marks:
                    self._arc(arc)
            else:
                for picture in marks:
                    if printing:
                        self._printed_picture(picture, leaf)
                    else:
                        self._picture(picture, self.view.rectangle(leaf.frame))

    def _pixels(self, points: Iterable[Point]) -> list[QPointF]:
        x = self.view.origin.real
        y = self.view.origin.imag
        zoom = self.view.zoom
        return [QPointF(x + point.real * zoom, y - point.imag * zoom) for point in points]

    def _polygon(self, points: Sequence[Point]) -> QPolygonF:
        """A curve's pixels are written straight into the polygon, which is ten times as fast as making each."""
        if len(points) <= _FEW_POINTS:
            return QPolygonF(self._pixels(points))
        polygon = QPolygonF()
        polygon.resize(len(points))
        memory: Any = VoidPtr(polygon.data(), len(points) * _POINT_BYTES, True)  # type: ignore[call-arg, arg-type]
        np.frombuffer(memory, complex)[:] = self.view.origin + np.conjugate(points) * self.view.zoom
        return polygon

    def _use(self, pen: Pen) -> None:
        self.painter.setPen(_qt_pen(pen, self.view.zoom, self.thinnest))

    def _straights(self, pairs: Iterable[Sequence[Point]]) -> None:
        x = self.view.origin.real
        y = self.view.origin.imag
        zoom = self.view.zoom
        lines = [QLineF(x + a.real * zoom, y - a.imag * zoom, x + b.real * zoom, y - b.imag * zoom) for a, b in pairs]
        if lines:
            self.painter.drawLines(lines)

    def _lines(self, lines: Sequence[Line], pen: Pen, printing: bool) -> None:
        if printing:
            self._use(pen._replace(width_mm=Line.HAIR_MM))
            self._straights(line.points[-2:] for line in lines if line.head)
        self._use(pen)
        straights = []
        for line in lines:
            shaft, head = line.arrow_parts() if line.head else (line.points, ())
            if len(shaft) == 2:
                straights.append(shaft)
            else:
                self._polyline(shaft, line.closed)
            if head:
                self._fill([head], _colour(pen.colour))
        self._straights(straights)

    def _dots(self, dots: Sequence[Dot], pen: Pen) -> None:
        self._use(pen)
        self.painter.setBrush(_colour(WHITE))
        for dot, pixel in zip(dots, self._pixels(dot.at for dot in dots), strict=True):
            self.painter.drawEllipse(pixel, dot.radius * self.view.zoom, dot.radius * self.view.zoom)

    def _areas(self, areas: Sequence[Area], pen: Pen, hatching: Pen) -> None:
        for area in areas:
            only_for_clicking = area.role is Role.VOID and area.item and not area.figure  # As in the title block.
            if not only_for_clicking:
                self._fill(area.rings, _colour(pen.colour))
            if area.hatch:
                self._use(hatching)
                self._straights(area.hatch_lines())

    def _polyline(self, points: Sequence[Point], closed: bool = False) -> None:
        pixels = self._polygon(points)
        if closed:
            self.painter.setBrush(Qt.BrushStyle.NoBrush)
            self.painter.drawPolygon(pixels)
        else:
            self.painter.drawPolyline(pixels)

    def _arc(self, arc: Arc) -> None:
        radius = arc.radius * self.view.zoom
        path = QPainterPath()
        box = QRectF(-radius, -radius, 2 * radius, 2 * radius).translated(self.view.to_pixel(arc.centre))
        path.arcMoveTo(box, math.degrees(arc.start))
        path.arcTo(box, math.degrees(arc.start), math.degrees(arc.sweep))
        self.painter.setBrush(Qt.BrushStyle.NoBrush)
        self.painter.drawPath(path)

    def _fill(self, rings: Sequence[Sequence[Point]], colour: QColor) -> None:
        path = QPainterPath()
        for ring in rings:
            path.addPolygon(self._polygon(ring))
        self.painter.fillPath(path, colour)

    def _texts(self, texts: Sequence[Text], pen: Pen) -> None:
        """The font is scaled by the painter, so that its widths do not snap to whole pixels."""
        painter = self.painter
        view = self.view
        before = painter.worldTransform()
        painter.setPen(_colour(pen.colour))
        for (size, bold, upright), run in groupby(texts, _SAME_TYPE):
            scale = size * view.zoom / _FONT_PIXELS * (-1j if upright else 1)
            painter.setWorldTransform(QTransform(scale.real, scale.imag, -scale.imag, scale.real, 0, 0) * before)
            painter.setFont(_font(bold))
            for text in run:
                at = (view.origin + text.at.conjugate() * view.zoom) / scale
                painter.drawText(QPointF(at.real, at.imag), text.text)
        painter.setWorldTransform(before)

    def _picture(self, picture: Picture, frame: QRectF) -> None:
        try:
            plate = scan_picture(picture.file)
            finer = plate.width * self.thinnest / (abs(picture.across) * self.view.zoom)
            halvings = int(math.log2(max(finer * _REDUCTION_SLACK, 1)))
            image = _image(picture.file, id(plate), 2 ** min(halvings, _MOST_HALVINGS))
        except InputError:  # The file has gone since the sheet was worked out, which the next change will report.
            return
        self._place(image, Placing(picture.corner, picture.across, picture.up), picture.opacity, frame)

    def _printed_picture(self, picture: Picture, leaf: Leaf) -> None:
        """A print job holds every pixel that it is given, also those that a clip hides."""
        try:
            part = seen_part(picture, leaf)
        except InputError:
            return
        if part:
            pixels = part.image.tobytes()
            image = QImage(pixels, *part.image.size, QImage.Format.Format_RGBA8888).copy()
            self._place(image, part.placing, 1.0, self.view.rectangle(leaf.frame))

    def _place(self, image: QImage, placing: Placing, opacity: float, frame: QRectF) -> None:
        across = placing.across / image.width()
        down = -placing.up / image.height()
        corner = placing.corner + placing.up
        self.painter.save()
        self.painter.setClipRect(frame)
        self.painter.setOpacity(opacity)
        if self.painter.paintEngine().hasFeature(QPaintEngine.PaintEngineFeature.BlendModes):
            self.painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_Multiply)
        placed = QTransform(across.real, across.imag, down.real, down.imag, corner.real, corner.imag)
        self.painter.setWorldTransform(placed * self.view.transform, combine=True)
        self.painter.drawImage(0, 0, image)
        self.painter.restore()

    def glow(self, marks: Iterable[Mark], colour: QColor) -> None:
        """Light marks up, over the finished drawing."""
        painter = self.painter
        pale = QColor(colour)
        pale.setAlpha(colour.alpha() // 2)
        for mark in marks:
            width = mark.role.width_mm * self.view.zoom + _GLOW_PIXELS
            painter.setPen(
                QPen(colour, width, Qt.PenStyle.SolidLine, Qt.PenCapStyle.RoundCap, Qt.PenJoinStyle.RoundJoin)
            )
            if isinstance(mark, Area):
                self._fill(mark.rings, pale)
            elif isinstance(mark, Text):
                painter.fillRect(self.view.rectangle(mark.box().grown(_GLOW_ROUND_TEXT_MM)), pale)
            elif isinstance(mark, Dot):
                radius = mark.radius * self.view.zoom + 1
                painter.drawEllipse(self.view.to_pixel(mark.at), radius, radius)
            elif isinstance(mark, Arc):
                self._arc(mark)
            elif isinstance(mark, Line):
                self._polyline(mark.trace())


def picture_of(leaf: Leaf, box: Box, width: int, height: int) -> QImage:
    image = QImage(width, height, QImage.Format.Format_RGB32)
    image.fill(QColor(WHITE))
    with QPainter(image) as painter:
        Replay(painter, View.fitting(box, width, height)).leaf(leaf, printing=True)
    return image


def thumbnail(drawing: Drawing, width: int, height: int, ratio: float) -> QImage:
    """Drawn at twice the size and reduced, so that fine lines keep their weight."""
    width = round(width * ratio)
    height = round(height * ratio)
    image = picture_of(drawing.leaves[0], drawing.page.frame.grown(_THUMBNAIL_MARGIN_MM), 2 * width, 2 * height)
    image = image.scaled(width, height, mode=Qt.TransformationMode.SmoothTransformation)
    image.setDevicePixelRatio(ratio)
    return image
