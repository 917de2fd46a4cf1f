"""The window that marks a folder of returned work. It stays open while a student's sheet is looked at."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QDialog,
    QFormLayout,
    QHBoxLayout,
    QPushButton,
    QSizePolicy,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from gui.dialogs import messages
from gui.dialogs.folder_field import FolderField
from gui.dialogs.progress import with_progress
from gui.theme import icon, plain_label, plain_tip, scaled_font
from statics.document.returned.assessing import Assessment, ClassWork
from statics.errors import InputError
from statics.practice.account import account
from statics.writers import class_marks

_SIZE = 1120, 640
_SCREEN_PART = 0.9
_WIDEST_COLUMN = 260
_COLUMN_GAP = 14
_STANDING = class_marks.HEADS.index("Standing")
_BEGIN = "Choose the folder that holds the students' files. Its inner folders are looked into too."
_NO_SET = "Optional: your own copy, so that a changed problem is noticed"


def _table(name: str, heads: Sequence[str]) -> QTreeWidget:
    table = QTreeWidget()
    table.setRootIsDecorated(False)
    table.setUniformRowHeights(True)
    table.setAllColumnsShowFocus(True)
    table.setAccessibleName(name)
    table.setHeaderLabels(list(heads))
    table.setTextElideMode(Qt.TextElideMode.ElideRight)
    return table


def _fill(table: QTreeWidget, lines: Sequence[Sequence[str]]) -> list[QTreeWidgetItem]:
    items = [QTreeWidgetItem(list(line)) for line in lines]
    for item, line in zip(items, lines, strict=True):
        for column, text in enumerate(line):
            item.setToolTip(column, plain_tip(text))
    table.clear()
    table.addTopLevelItems(items)
    return items


def _fit_columns(table: QTreeWidget) -> None:
    for column in range(table.columnCount() - 1):
        table.resizeColumnToContents(column)
        table.setColumnWidth(column, min(table.columnWidth(column) + _COLUMN_GAP, _WIDEST_COLUMN))


class MarksDialog(QDialog):
    opened = Signal(Path, int)
    """The teacher wants to see this sheet of this file."""

    def __init__(self, parent: QWidget, home: Path) -> None:
        super().__init__(parent)
        self.setWindowTitle("Mark returned work")
        self.work: ClassWork | None = None
        self._marked = home
        self.returned = FolderField("Folder of the returned work", home)
        self.given = FolderField("Folder that was handed out", home, _NO_SET)
        self.summary = plain_label(_BEGIN, wrap=True)
        self.table = _table("Marks", (*class_marks.HEADS, "Notes"))
        self.answers = _table("Answers of the chosen sheet", class_marks.ANSWER_HEADS)
        self.details = plain_label(wrap=True)
        self.details.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.open_button = QPushButton("&Open the sheet", autoDefault=False)
        self.save_button = QPushButton("&Save as CSV…", autoDefault=False)
        self._arrange()
        self.mark_button.clicked.connect(self._on_enter)
        self.open_button.clicked.connect(self._open)
        self.save_button.clicked.connect(self._save)
        self.table.currentItemChanged.connect(self._show_chosen)
        self.table.itemDoubleClicked.connect(self._open)
        self.returned.line.textChanged.connect(self._show_chosen)
        for field in (self.returned, self.given):
            field.chosen.connect(self.mark)
        self._show_chosen()
        room = parent.screen().availableSize() * _SCREEN_PART
        self.resize(min(_SIZE[0], room.width()), min(_SIZE[1], room.height()))

    def _arrange(self) -> None:
        column = QVBoxLayout(self)
        form = QFormLayout()
        form.addRow("&Returned work", self.returned)
        form.addRow("&Handed-out set", self.given)
        column.addLayout(form)
        column.addWidget(self.summary)
        column.addWidget(self.table, 3)
        chosen = QHBoxLayout()
        chosen.setContentsMargins(0, 0, 0, 0)
        chosen.addWidget(self.answers, 3)
        chosen.addWidget(self.details, 2)
        below = QWidget()
        below.setLayout(chosen)
        below.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Ignored)  # So that the table stays put.
        column.addWidget(below, 2)
        buttons = QHBoxLayout()
        buttons.addWidget(self.open_button)
        buttons.addWidget(self.save_button)
        column.addLayout(buttons)
        self.mark_button = messages.add_buttons(self, buttons, "&Mark", "Close")

    @property
    def _chosen(self) -> Assessment | None:
        index = self.table.currentIndex().row()
        return self.work.rows[index] if self.work and 0 <= index < len(self.work.rows) else None

    def _on_enter(self) -> None:
        if self.table.hasFocus() and not self.mark_button.underMouse():
            self._open()
        else:
            self.mark()

    def mark(self) -> None:
        returned = self.returned.path
        given = self.given.path
        if returned is None:
            return
        try:
            work = with_progress(self, "Marking…", lambda report: class_marks.marks_of([returned], given, report))
        except InputError as error:
            messages.tell(self, str(error))
            return
        if work:
            self.work = work
            self._marked = returned
            self._show(work)

    def _show(self, work: ClassWork) -> None:
        self.summary.setText("\n".join(class_marks.summary(work)))
        items = _fill(self.table, [[*class_marks.cells(row), " ".join(class_marks.notes(row))] for row in work.rows])
        for item, row in zip(items, work.rows, strict=True):
            if row.changes or row.fault or row.same_as:
                item.setFont(_STANDING, scaled_font(self.font(), 1, bold=True))
                item.setIcon(len(class_marks.HEADS), icon("warning"))
        _fit_columns(self.table)
        if items:
            self.table.setCurrentItem(items[0])
        self.table.setFocus()

    def _show_chosen(self) -> None:
        row = self._chosen
        self.mark_button.setEnabled(self.returned.path is not None)
        self.save_button.setEnabled(self.work is not None)
        self.open_button.setEnabled(bool(row and row.exercise))
        lines = []
        sentences = []
        if row:
            lines = [class_marks.answer_cells(each, row.display) for each in row.answers]
            sentences = class_marks.notes(row)
        if row and row.progress:
            sentences += map(row.display.notation.write, account(row.progress))
            wrong = (each for each in row.answers if each.reason)
            sentences += [row.display.notation.write(f"{each.question.name}: {each.reason}") for each in wrong]
            if row.progress.open:
                sentences.append("The answers are asked for once all lines are drawn.")
        _fill(self.answers, lines)
        _fit_columns(self.answers)
        self.answers.setVisible(bool(lines))
        self.details.setText("\n".join(sentences))

    def _open(self) -> None:
        row = self._chosen
        if row and row.exercise:
            self.opened.emit(row.found.path, row.exercise.index)

    def _save(self) -> None:
        suggestion = self._marked.parent / f"{self._marked.stem}-marks.csv"
        out = messages.file_to_write(self, "Save the marks", suggestion, {".csv": "Table of the marks"})
        if not (out and self.work):
            return
        try:
            class_marks.write_marks(self.work, out)
        except InputError as error:
            messages.tell(self, str(error))
            return
        self.summary.setText("\n".join([*class_marks.summary(self.work), f"Saved {out.name}."]))
