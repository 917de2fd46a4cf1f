"""Works the window with mouse and keys, aiming at points on the paper."""

from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QContextMenuEvent, QKeySequence, QMouseEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMenu

from gui.canvas.value_popup import ValuePopup
from gui.session import Target
from tests.support import text_of

LEFT, NONE, PLAIN = Qt.MouseButton.LeftButton, Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier


class Dialogs:
    """Stands in for the dialogs that would block: gives the answers queued, and notes what was said."""

    def __init__(self):
        self.queue, self.said = [], []

    def tell(self, parent, text):
        self.said.append(text)

    def ask(self, parent, text, answers):
        self.said.append(text)
        assert self.queue[0] in answers
        return self.queue.pop(0)

    def file_to_open(self, *_):
        return self.queue.pop(0)

    file_to_write = file_to_open


class User:
    def __init__(self, qtbot, window, folder):
        self.qtbot, self.window, self.folder = qtbot, window, folder
        self.session, self.canvas = window.session, window.canvas

    def open(self, *sheets, text=None, **head):
        self.file = self.folder / "work.toml"
        self.file.write_text(text or text_of(*sheets, **head), encoding="utf-8")
        self.window.document_file.open(self.file)
        QApplication.processEvents()
        assert self.window.document_file.path == self.file

    @property
    def table(self):
        return self.session.evaluation.table

    @property
    def drawing(self):
        return self.session.shown.drawing

    def mark(self, mark_id):
        return self.drawing.by_id[mark_id]

    def on(self, mark_id, part=0.37):
        points = self.mark(mark_id).trace()
        return points[0] + (points[-1] - points[0]) * part

    def handle(self, handle_id):
        return next(handle.at for handle in self.drawing.handles if handle.id == handle_id)

    def paper(self, figure, x, y=0):
        return self.session.on_paper.figures[figure].to_paper(complex(x, y))

    def results(self):
        """The drawn and the calculated value by each row's name."""
        return {line.label: (line.drawn, line.calculated) for line in self.window.results.lines if not line.is_title}

    def _mouse(self, sort, at, button, buttons, modifiers=PLAIN):
        pixel = QPointF(self.canvas.view.to_pixel(at).toPoint())
        event = QMouseEvent(sort, pixel, self.canvas.mapToGlobal(pixel), button, buttons, modifiers)
        QApplication.sendEvent(self.canvas, event)
        self.canvas.repaint()

    def hover(self, at):
        self._mouse(QEvent.Type.MouseMove, at, NONE, NONE)

    def press(self, at, modifiers=PLAIN):
        self.hover(at)
        self.canvas.setFocus()
        self._mouse(QEvent.Type.MouseButtonPress, at, LEFT, LEFT, modifiers)

    def move(self, at, modifiers=PLAIN):
        self._mouse(QEvent.Type.MouseMove, at, NONE, LEFT, modifiers)

    def release(self, at):
        self._mouse(QEvent.Type.MouseButtonRelease, at, LEFT, NONE)

    def click(self, *points, modifiers=PLAIN):
        for at in points:
            self.press(at, modifiers)
            self.release(at)

    def double_click(self, at):
        self.click(at)
        self._mouse(QEvent.Type.MouseButtonDblClick, at, LEFT, LEFT)
        self.release(at)

    def drag(self, start, end, modifiers=PLAIN):
        self.press(start, modifiers)
        for part in (0.3, 0.6, 1):
            self.move(start + (end - start) * part, modifiers)
        self.release(end)

    def keys(self, *sequences):
        for sequence in sequences:
            QTest.keySequence(QApplication.focusWidget() or self.window, QKeySequence(sequence))

    def type(self, text):
        """A tab goes to the next field, and a line end is Enter."""
        for letter in text:
            target = QApplication.focusWidget()
            key = {"\t": Qt.Key.Key_Tab, "\n": Qt.Key.Key_Return}.get(letter, letter)
            QTest.keyClick(target, key)

    def field(self, path):
        """Brought into view. What the user drew has its fields under Selection."""
        if path[0] == "drawn" and path not in self.window.properties.view.fields:
            self.session.select([Target(item=path[:2])])
        inspector = self.window.properties if path[0] == "drawn" else self.window.inspector
        inspector.reveal(inspector.view.fields[path])
        return inspector.view.fields[path]

    def push(self, widget, at=None):
        """A click on a widget, which must be in view."""
        QApplication.processEvents()
        assert not widget.visibleRegion().isEmpty()
        QTest.mouseClick(widget, LEFT, PLAIN, at or widget.rect().center())

    def fill(self, path, text):
        field = self.field(path)
        field.setFocus()
        field.selectAll()
        self.keys("Del")
        self.type(f"{text}\n")
        return self.field(path)

    def answer_popup(self, text):
        (popup,) = [each for each in self.canvas.findChildren(ValuePopup) if each.isVisible()]
        QTest.keyClicks(popup.field, text)
        QTest.keyClick(popup.field, Qt.Key.Key_Return)
        self.come_back()

    def activate(self):
        """It asks again and again, for a window that is closing may take the focus with it."""

        def is_active():
            self.window.activateWindow()
            QApplication.processEvents()
            return self.window.isActiveWindow()

        self.qtbot.waitUntil(is_active, timeout=30_000)

    def come_back(self):
        self.activate()
        self.canvas.setFocus()

    def choose(self, at, label):
        """From the context menu at a point."""
        pixel = self.canvas.view.to_pixel(at).toPoint()
        event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, pixel, self.canvas.mapToGlobal(pixel))
        QApplication.sendEvent(self.canvas, event)
        (menu,) = [each for each in self.canvas.findChildren(QMenu) if each.isVisible()]
        action = {action.text().replace("&", ""): action for action in menu.actions()}[label]
        action.trigger()
        menu.close()
        self.come_back()

    def add(self, path, label):
        """From the menu of the inspector's button for a list or an item."""
        menu = self.window.inspector.view.buttons["add", path].menu()
        menu.aboutToShow.emit()
        next(action for action in menu.actions() if action.text() == label).trigger()

    def command(self, name):
        action = self.window.menus.actions[name]
        assert action.isEnabled()
        action.trigger()

    def tool(self, name):
        self.window.toolbox.actions[name].trigger()
