"""The canvas widget: paints the sheet, and passes input on to the mode and its gestures."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, Qt, QVariantAnimation, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QInputDevice,
    QKeyEvent,
    QMouseEvent,
    QNativeGestureEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QSizePolicy, QWidget

from gui.canvas.drafting import Drafting
from gui.canvas.gestures import Pan
from gui.canvas.hits import figure_extent
from gui.canvas.mode import ARROWS, Gesture, Mode, Mouse
from gui.canvas.overlay import Overlay
from gui.canvas.paper import PaintState, Paper, paint_slide
from gui.canvas.projection import GLIDE_MS, Projection
from gui.canvas.selecting import Selecting
from gui.canvas.value_popup import ValuePopup
from gui.canvas.view import MARGIN_PIXELS, View
from gui.session import Session
from gui.theme import desk_colour
from statics.document.editing.form import Form
from statics.drawing.layout.paper import page_at
from statics.drawing.marks import Mark, Text
from statics.errors import KeyPath
from statics.geometry.plane import Box, Point

_KEY_PAN_PIXELS = 40
_GROWTH_MS = 900
"""How long the lines of a step take to be drawn in."""
_ZOOM_PER_NOTCH = 1.2
_NOTCH = 120
"""Of a mouse wheel, in Qt's eighths of a degree."""
_BEGINNINGS_OF_A_NUMBER = tuple("0123456789.,-+(")
_KEYS_OF_A_TOOL = (Qt.Key.Key_PageDown, Qt.Key.Key_PageUp, Qt.Key.Key_Backspace)
"""While a tool is in hand, these are its own and not the menus'."""


class Canvas(QWidget):
    hinted = Signal(str)
    resized = Signal()
    turned = Signal()
    """Another page may be in view."""
    stepping = Signal(int)
    """An arrow key asks for so many steps on."""
    typing = Signal(str)
    """A number was begun while a tool is in hand."""
    menu_wanted = Signal(object, object, QPoint)
    """With what is under the pointer, the pointer, and the place on the screen."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self.view = View()
        self.grid = True
        self.selecting = Selecting(self)
        self.mode: Mode = self.selecting
        self.projected = False
        """Then it shows slides, and the arrow keys always turn the steps."""
        self.projection = Projection(self._show_fitted)
        self.growth = QVariantAnimation(self, startValue=0.0, endValue=1.0, duration=_GROWTH_MS)
        self.growth.valueChanged.connect(lambda: self.update())
        self._step = session.step
        self._gesture: Gesture | None = None
        self._fitted = True
        self._framed: Box | None = None
        """A part of the paper that fills the view, and does so again if the canvas is resized."""
        self._sheet = session.shown.drawing.page.sheet
        self._index = session.evaluation.index
        self._readout: tuple[Point, str, bool] = (0j, "", False)
        self._paper = Paper()
        self.setAccessibleName("Sheet")
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setMinimumSize(320, 240)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        session.changed.connect(self._on_changed)
        session.stepped.connect(self._on_stepped)
        for signal in (session.redrawn, session.stepped, session.selected, session.lit):
            signal.connect(self.update)

    def _on_changed(self) -> None:
        self._gesture = None  # It began on a drawing that is no more.
        evaluation = self.session.evaluation
        if self._index != evaluation.index or self._sheet not in [page.sheet for page in evaluation.drawing.pages]:
            self.turn_to(self.page if self._index == evaluation.index else 0)
        elif self.projected:
            self._frame_step(gliding=True)
        self._index = evaluation.index
        self.turned.emit()
        self.update()

    def _on_stepped(self) -> None:
        before = self._step
        step = self.session.step
        self._step = step
        self.growth.stop()
        if step and (page := self.session.shown.drawing.page_of_step(step).number) != self.page:
            self.turn_to(page)
        elif self.projected:
            self._frame_step(gliding=True)
        if step and (step == 1 or step > (before or 0)):
            # The lines set out when the view has come to rest.
            wait = GLIDE_MS if self.projection.is_gliding else 0
            self.growth.setStartValue(-wait / _GROWTH_MS)
            self.growth.setDuration(wait + _GROWTH_MS)
            self.growth.start()

    def _frame_step(self, gliding: bool = False) -> None:
        start = self.view if gliding else None
        self.projection.frame(self.session.shown.drawing, self.page, self.session.step, self.size(), start)

    def set_projected(self, projected: bool) -> None:
        self.projected = projected
        self.projection.end()

    @property
    def busy(self) -> bool:
        """With a drag, or with a tool in hand."""
        return self._gesture is not None or self.mode is not self.selecting

    def set_mode(self, mode: Mode) -> None:
        self.cancel()
        self.mode = mode
        self.session.light("")
        mode.hover(None)
        self.update()

    def begin(self, gesture: Gesture | None) -> None:
        """It gets the pointer's moves, until the button is released."""
        self._gesture = gesture

    def cancel(self) -> None:
        if self._gesture:
            self._gesture.cancel()
        self._gesture = None
        self.session.end_preview()
        self.show_readout(0j, "")

    def set_view(self, view: View) -> None:
        self.view = view
        self._fitted = False
        self._framed = None
        pages = self.session.shown.drawing.pages
        if not self.projected:
            self._sheet = page_at(pages, view.to_paper(QRectF(self.rect()).center())).sheet
        self.session.first_page_seen = page_at(pages, view.to_paper(QPointF(0, MARGIN_PIXELS))).number
        self.session.last_page_seen = page_at(pages, view.to_paper(QPointF(0, self.height() - MARGIN_PIXELS))).number
        self.turned.emit()
        self.update()

    @property
    def page(self) -> int:
        """The page in the middle of the view."""
        return page_at(self.session.on_paper.pages, self._sheet.centre).number

    def fit(self) -> None:
        self.turn_to(self.page)

    def turn_to(self, page: int) -> None:
        pages = self.session.shown.drawing.pages
        self._sheet = pages[page % len(pages)].sheet
        if self.projected:
            self._frame_step()
        else:
            self._show_fitted(View.fitting(self._sheet, self.width(), self.height(), MARGIN_PIXELS))

    def _show_fitted(self, view: View) -> None:
        self.set_view(view)
        self._fitted = True

    def frame(self, box: Box) -> None:
        self.set_view(View.fitting(box, self.width(), self.height()))
        self._framed = box

    def zoom(self, factor: float) -> None:
        self.set_view(self.view.zoomed(factor, QRectF(self.rect()).center()))

    def zoom_to_figure(self, at: Point) -> None:
        """If that figure fills the view already, or there is none, back to the whole page."""
        drawing = self.session.shown.drawing
        extent = figure_extent(drawing, at)
        view = View.fitting(extent, self.width(), self.height(), 2 * MARGIN_PIXELS) if extent else self.view
        if view == self.view:
            self.turn_to(page_at(drawing.pages, at).number)
        else:
            self.set_view(view)

    def reveal(self, point: Point) -> None:
        pixel = self.view.to_pixel(point)
        room = QRectF(self.rect())
        if not room.contains(pixel):
            self.set_view(self.view.panned(room.center() - pixel))

    def say(self, hint: str, cursor: Qt.CursorShape) -> None:
        self.setCursor(cursor)
        self.hinted.emit(self.session.notation.write(hint))

    def show_readout(self, at: Point, text: str, is_error: bool = False) -> None:
        self._readout = at, self.session.notation.write(text), is_error
        self.update()

    def ask_value(self, path: KeyPath, at: Point) -> None:
        """Open a field for the value at `path`, if there is one."""
        entry = Form(self.session.evaluation).entry(path)
        if entry:
            ValuePopup(self.session, entry, self).open_at(self.mapToGlobal(self.view.to_pixel(at).toPoint()))

    def _paint_state(self) -> PaintState:
        growing = self.growth.state() == QVariantAnimation.State.Running
        return PaintState(
            step=self.session.step,
            grown=max(0.0, self.growth.currentValue()) if growing else 1.0,
            view=self.view,
            room=self.rect(),
            pixel_ratio=self.devicePixelRatioF(),
            desk=desk_colour(),
            grid=isinstance(self.mode, Drafting) and self.mode.has_grid,
        )

    def in_sight(self, marks: Sequence[Mark]) -> list[Mark]:
        """Those that are drawn at the step shown. On a slide, no text stands where the paper has it."""
        step = self.session.step
        drawn = [mark for mark in marks if step is None or mark.step <= step]
        return [mark for mark in drawn if not (self.projected and isinstance(mark, Text))]

    def paintEvent(self, event: QPaintEvent) -> None:
        session = self.session
        with QPainter(self) as painter:
            if slide := self.projection.leaf(session.on_paper):
                paint_slide(painter, slide, self._paint_state())
            else:
                self._paper.paint(painter, session.on_paper, self._paint_state(), session.is_previewing)
            overlay = Overlay(painter, self.view)
            if session.lighted and not self._gesture:
                # Both glows on one mark would mix to grey.
                selected = {mark.id for mark in self.selecting.selected_marks()}
                lit = [mark for mark in session.on_paper.partners_of(session.lighted) if mark.id not in selected]
                overlay.light(self.in_sight(lit))
            if self.mode is not self.selecting:
                self.selecting.paint_selection(overlay)
            self.mode.paint(overlay)
            if self._gesture:
                self._gesture.paint(overlay)
            at, text, is_error = self._readout
            if text:
                overlay.readout(at, text, QRectF(self.rect()), is_error)

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self._fitted:
            self.fit()
        elif self._framed:
            self.frame(self._framed)
        self.resized.emit()

    def _mouse(self, event: QMouseEvent) -> Mouse:
        return Mouse(event.position(), self.view, event.modifiers())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self._gesture:
            return
        if event.button() == Qt.MouseButton.MiddleButton:
            self.begin(Pan(self, self._mouse(event)))
        elif event.button() == Qt.MouseButton.LeftButton:
            self.begin(self.mode.press(self._mouse(event)))
        self.update()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._gesture:
            self._gesture.move(self._mouse(event))
        elif not event.buttons():
            self.show_readout(0j, "")
            self.mode.hover(self._mouse(event))
        self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._gesture and event.button() != Qt.MouseButton.RightButton:
            gesture = self._gesture
            self._gesture = None
            gesture.release(self._mouse(event))
            if self.mode is self.selecting:
                self.show_readout(0j, "")
                self.mode.hover(self._mouse(event))
        self.update()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.mode.double_click(self._mouse(event))

    def leaveEvent(self, event: QEvent) -> None:
        self.show_readout(0j, "")
        self.mode.hover(None)

    def wheelEvent(self, event: QWheelEvent) -> None:
        """A wheel zooms. Two fingers on a touchpad pan, unless Ctrl is down."""
        touchpad = event.device().type() == QInputDevice.DeviceType.TouchPad and not event.pixelDelta().isNull()
        if touchpad and not event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.set_view(self.view.panned(QPointF(event.pixelDelta())))
        elif event.angleDelta().y():  # A touchpad sends empty events when fingers land and lift.
            self.set_view(self.view.zoomed(_ZOOM_PER_NOTCH ** (event.angleDelta().y() / _NOTCH), event.position()))

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if self._gesture:
            self.cancel()
        elif self.mode is not self.selecting:
            self.mode.key(Qt.Key.Key_Escape, shifted=False)
        else:
            mouse = Mouse(QPointF(event.pos()), self.view)
            hit = self.selecting.hit(mouse)
            if event.reason() == QContextMenuEvent.Reason.Keyboard:
                hit = self.selecting.selected()
                mouse = Mouse(self.view.to_pixel(hit.place), self.view) if hit.target else mouse
            elif not self.selecting.is_selected(hit):
                self.session.select([hit.target] if hit.target else [])
            self.menu_wanted.emit(hit, mouse.pointer, self.mapToGlobal(mouse.pixel.toPoint()))

    def focusNextPrevChild(self, forward: bool) -> bool:
        key = Qt.Key.Key_Tab if forward else Qt.Key.Key_Backtab
        return (self.hasFocus() and self.mode.key(key, shifted=False)) or super().focusNextPrevChild(forward)

    def _arrows_step(self) -> bool:
        """They do when there is nothing to nudge and nowhere to pan to."""
        nudgeable = any(target.handle or target.item for target in self.session.selection)
        idle = self._fitted and not nudgeable and bool(self.session.shown.drawing.steps)
        return self.mode is self.selecting and (self.projected or idle)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        shifted = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
        if self._gesture and key == Qt.Key.Key_Escape:
            self.cancel()
        elif key in ARROWS and not self._gesture and self._arrows_step():
            self.stepping.emit(1 if ARROWS[key] in (1, -1j) else -1)
        elif self._gesture or self.mode.key(key, shifted):
            self.update()
        elif key in ARROWS:
            way = ARROWS[key] * _KEY_PAN_PIXELS
            self.set_view(self.view.panned(QPointF(-way.real, way.imag)))
        elif isinstance(self.mode, Drafting) and event.text() in _BEGINNINGS_OF_A_NUMBER:
            self.typing.emit(event.text())
        else:
            super().keyPressEvent(event)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QNativeGestureEvent) and event.gestureType() == Qt.NativeGestureType.ZoomNativeGesture:
            self.set_view(self.view.zoomed(1 + event.value(), event.position()))
            return True
        asking = event.type() == QEvent.Type.ShortcutOverride and isinstance(self.mode, Drafting)
        if asking and isinstance(event, QKeyEvent) and event.key() in _KEYS_OF_A_TOOL and not event.modifiers():
            event.accept()
            return True
        return super().event(event)
