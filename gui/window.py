"""The main window, which puts the parts together."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QByteArray, QSettings, QSize, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QMainWindow, QStackedWidget, QVBoxLayout, QWidget

from gui.theme import apply_theme, icon
from statics.kinds import KINDS

_FIRST_SIZE = QSize(1480, 900)


class Window(QMainWindow):
    def __init__(self, for_now: QWidget | None = None) -> None:
        """With something to show `for_now`, it has nothing else until it is furnished."""
        super().__init__()
        self._furnished = False
        self._take_size()
        if for_now:
            self.setCentralWidget(for_now)
        else:
            self.furnish()
            self.show_gallery()

    def furnish(self) -> None:
        """Builds the canvas, the panels and the menus. They are imported here, so that a sheet can be seen before."""
        from gui.canvas.canvas import Canvas
        from gui.editor import Editor
        from gui.files.document_file import DocumentFile
        from gui.files.output import Output
        from gui.intake import Intake
        from gui.menus import Menus
        from gui.panels.coach import Coach
        from gui.panels.gallery import Gallery
        from gui.panels.header import Header
        from gui.panels.inspector import Inspector
        from gui.panels.lesson import Board, Lesson
        from gui.panels.notice import Notice
        from gui.panels.page_strip import PageStrip
        from gui.panels.player import Player
        from gui.panels.prompt_bar import PromptBar
        from gui.panels.properties import Properties
        from gui.panels.rail import Rail
        from gui.panels.results import Results
        from gui.panels.sheet_tabs import SheetTabs
        from gui.panels.side_panel import SidePanel
        from gui.panels.steps import StepBar
        from gui.panels.warnings import WarningBadge, Warnings
        from gui.remarks import Remarks
        from gui.session import Session
        from gui.teacher import Teacher
        from gui.toolbox import Toolbox
        from gui.workspace import StatusBar, Workspace
        from statics.document.editing.sheets import new_document

        apply_theme()
        # Behind the gallery lies the emptiest sheet there is, so that no part has to do without one.
        session = self.session = Session(new_document(list(KINDS)[-1]))
        self.canvas = Canvas(session)
        self.canvas.grid = bool(QSettings().value("grid", True, bool))
        self.notice = Notice(self.canvas)
        self.prompt_bar = PromptBar()
        self.document_file = DocumentFile(self, session, self.notice, self.settle)
        self.output = Output(self.canvas, self.document_file, self.settle)
        self.editor = Editor(self.canvas)
        self.toolbox = Toolbox(self.canvas, self.prompt_bar)
        self.intake = Intake(self.document_file, self.editor, self.toolbox, self.settle)

        self.gallery = Gallery()
        self.sheets = SheetTabs(session, self.settle)
        self.warnings = Warnings(session)
        self.badge = WarningBadge(self.warnings)
        self.pages = PageStrip(self.canvas)
        self.player = Player(session)
        self.steps = StepBar(session)
        self.inspector = Inspector(session)
        self.properties = Properties(session)
        self.results = Results(session)
        self.lesson = Lesson(session, self.steps.go)
        self.coach = Coach(session)
        self.toolbox.answering.connect(self.coach.form.begin)
        self.board = Board(session)

        self.header = Header()
        self.rail = Rail(self.pages)
        self.side_panel = SidePanel(self.inspector, self.properties, self.results, self.lesson, self.coach)
        status_bar = StatusBar(self.prompt_bar, self.player, self.steps)
        self.workspace = Workspace(self.canvas, self.rail, self.side_panel, status_bar, self.board)
        self.teacher = Teacher(self.workspace, self.toolbox, self.document_file, self.settle)
        self._screens = QStackedWidget()
        self._lay_out()
        self.menus = Menus(self, self.header.menu_bar)
        self.menus.add_buttons(self.header, self.badge)
        self._show_tools()
        self.remarks = Remarks(session, self.notice, self.toolbox)
        self._connect()
        self.setAcceptDrops(True)
        self.setWindowIcon(icon("seileck"))
        self._furnished = True

    def show_furnished(self) -> None:
        """In a window that is already up, Qt would show the parts only after painting it once without them."""
        if content := self.centralWidget():
            content.show()

    def _lay_out(self) -> None:
        self._screens.addWidget(self.gallery)
        self._screens.addWidget(self.workspace)
        self._screens.setCurrentWidget(self.workspace)
        content = QWidget()
        column = QVBoxLayout(content)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.header)
        column.addWidget(self._screens, 1)
        self.setCentralWidget(content)

    def _take_size(self) -> None:
        """As it was left. The first time, it fills a small screen."""
        room = self.screen().availableSize()
        self.resize(_FIRST_SIZE.boundedTo(room * 0.9))
        if _FIRST_SIZE.boundedTo(room) != _FIRST_SIZE:
            self.setWindowState(Qt.WindowState.WindowMaximized)
        geometry = QSettings().value("geometry")
        if isinstance(geometry, QByteArray):
            self.restoreGeometry(geometry)

    def _show_tools(self) -> None:
        self.rail.show_tools(self.toolbox.offered, self.toolbox.for_the_problem)

    def _connect(self) -> None:
        session = self.session
        document_file = self.document_file
        gallery = self.gallery
        session.changed.connect(self.menus.refresh)
        session.selected.connect(self.menus.refresh)
        session.begun.connect(self.intake.begin)
        document_file.changed.connect(self._show_title)
        document_file.started.connect(self._on_started)
        gallery.new_wanted.connect(document_file.new)
        gallery.examples.chosen.connect(lambda path: document_file.open(path, as_example=True))
        gallery.recent_wanted.connect(document_file.open)
        gallery.open_button.clicked.connect(lambda: document_file.open())
        gallery.back_button.clicked.connect(self._show_desk)
        self.canvas.stepping.connect(self.steps.turn)
        self.results.page_wanted.connect(self._bring_page_up)
        self.steps.captioned.connect(self.prompt_bar.hint.setText)
        self.toolbox.changed.connect(self._show_tools)
        self.workspace.rearranged.connect(self._on_rearranged)
        QApplication.styleHints().colorSchemeChanged.connect(self._follow_theme)

    @property
    def at_desk(self) -> bool:
        return self._screens.currentWidget() is self.workspace

    def settle(self) -> None:
        """Bring the document up to what the user sees."""
        self.inspector.settle()
        self.properties.settle()
        self.coach.sign()
        self.sheets.finish_renaming()
        self.player.stop()
        self.canvas.cancel()
        self.session.lay_out()

    def _bring_page_up(self, page: int) -> None:
        if page != self.canvas.page:
            self.canvas.turn_to(page)

    def _on_rearranged(self) -> None:
        self.header.setVisible(not self.canvas.projected)
        self.menus.refresh()

    def _show_screen(self, screen: QWidget) -> None:
        self._screens.setCurrentWidget(screen)
        self.header.commands.setVisible(self.at_desk)
        self.menus.refresh()
        self._show_title()

    def show_gallery(self) -> None:
        self.settle()
        self.teacher.leave_projector()
        self.gallery.set_recent(self.document_file.recent)
        self.gallery.back_button.setVisible(bool(self.document_file.name))
        self._show_screen(self.gallery)

    def _show_desk(self) -> None:
        self._show_screen(self.workspace)
        self.canvas.setFocus()

    def _on_started(self) -> None:
        self.inspector.start_afresh()
        self._show_desk()
        self.toolbox.put_down()
        self.canvas.turn_to(0)
        self.teacher.assistant.begin()

    def _show_title(self) -> None:
        name = self.document_file.name
        star = "*" if self.document_file.modified else ""
        self.setWindowTitle(f"{star}{name} - Seileck" if name else "Seileck")

    def import_file(self, file: Path | None = None) -> None:
        if self.intake.import_file(file):
            self._show_desk()

    def focus_next_panel(self) -> None:
        panels = [
            self.canvas,
            self.coach.help,
            self.inspector,
            self.properties,
            self.results,
            self.lesson.list,
            self.steps.slider,
            self.pages,
            self.sheets,
            self.badge,
        ]
        focused = self.focusWidget()
        now = next((i for i, each in enumerate(panels) if each is focused or each.isAncestorOf(focused)), -1)
        later = panels[now + 1 :] + panels
        following = next(each for each in later if each.isEnabled() and each.isVisible())
        if following is self.inspector:
            self.inspector.focus_first_field()
        else:
            following.setFocus()

    def set_grid(self, on: bool) -> None:
        QSettings().setValue("grid", on)
        self.canvas.grid = on
        self.canvas.update()

    def set_theme(self, name: str) -> None:
        QSettings().setValue("theme", name)
        apply_theme()

    def _follow_theme(self) -> None:
        apply_theme()

    def show_help(self, page: str) -> None:
        from gui.dialogs.help import HelpWindow

        help_window = self.findChild(HelpWindow) or HelpWindow(self, self.header.menu_bar)
        help_window.open_at(page)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        path = next(Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile())
        act: Callable[[Path], None] = self.import_file if self.intake.can_import(path) else self.document_file.open
        if self.intake.is_picture(path) and self.at_desk:
            act = self.intake.place_underlay
        # A question asked during the drop would hold up the program that the file came from.
        QTimer.singleShot(0, self, lambda: act(path))

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self._furnished:
            return
        if not self.document_file.may_leave():
            event.ignore()
            return
        self.teacher.leave_projector()
        self.document_file.close()
        QSettings().setValue("geometry", self.saveGeometry())
        self.workspace.remember()
