"""The teacher's commands: the projector, practice, class sets and marks."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QSettings, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QDialog

from gui.dialogs import messages
from gui.dialogs.class_set import ClassSetDialog
from gui.dialogs.progress import with_progress
from gui.files.document_file import DocumentFile
from gui.practice_assistant import PracticeAssistant
from gui.toolbox import Toolbox
from gui.workspace import Workspace
from statics.document.editing.variants import with_practice
from statics.document.practising import is_untouched
from statics.errors import InputError
from statics.progress import Report

_HANDED_OUT = "handed_out"
"""The setting that keeps the folder of the last set."""


class Teacher:
    def __init__(
        self, workspace: Workspace, toolbox: Toolbox, document_file: DocumentFile, settle: Callable[[], None]
    ) -> None:
        self.workspace = workspace
        self.toolbox = toolbox
        self.document_file = document_file
        self._settle = settle
        self.window = document_file.window
        self.session = document_file.session
        self._state_before: Qt.WindowState | None = None
        """The window's, while the projector is on."""
        self._escape = QAction(self.window)
        self._escape.setShortcut("Esc")
        self._escape.triggered.connect(self._on_escape)
        self.assistant = PracticeAssistant(toolbox)
        self.marks_dialog: QDialog | None = None

    def toggle_projector(self) -> None:
        if self._state_before is not None:
            self.leave_projector()
            return
        self._settle()
        self._state_before = self.window.windowState()
        self.window.addAction(self._escape)
        self.toolbox.put_down()
        self.workspace.set_projected(True)
        self.window.showFullScreen()

    def _on_escape(self) -> None:
        """It ends a drag or puts a tool down first."""
        canvas = self.toolbox.canvas
        if canvas.busy:
            canvas.cancel()
            self.toolbox.put_down()
        else:
            self.leave_projector()

    def leave_projector(self) -> None:
        if self._state_before is None:
            return
        self.window.removeAction(self._escape)
        self.workspace.set_projected(False)
        with suppress(InputError):  # A file that the sheet reads may have gone.
            self.session.relocate(self.session.document)
        self.window.setWindowState(self._state_before)
        self._state_before = None

    def practise(self) -> None:
        self._settle()
        self.leave_projector()
        evaluation = self.session.evaluation
        if evaluation.progress and is_untouched(evaluation.table) and self.session.step is None:
            self.document_file.notice.say("This sheet is ready to practise on. The Practice panel says what to draw.")
            self.workspace.show_side_panel(True)
            return
        try:
            document = with_practice(evaluation, self.session.step or evaluation.problem.practice)
        except InputError as error:
            self.session.refused.emit(error)
            return
        self.session.replace_document("Practise", document, evaluation.index + 1)
        self.workspace.show_side_panel(True)

    def _folder_for(self, seed: int) -> Path:
        return self.document_file.suggested(f"-set-{seed}.pdf").with_suffix("")

    def class_set(self) -> None:
        self._settle()
        dialog = ClassSetDialog(self.window, self._folder_for, self.session.evaluation.problem.show_me)
        if messages.run(dialog):
            self._make_set(dialog)
        dialog.deleteLater()

    def _may_write_key(self, key: Path) -> bool:
        question = f"{key.name} exists. Replace it?"
        return not key.exists() or messages.ask(self.window, question, ("Replace", "Cancel")) == "Replace"

    def _make_set(self, dialog: ClassSetDialog) -> None:
        count = dialog.count.value()
        seed = dialog.seed.value()
        mono = dialog.on_paper.isChecked() and dialog.mono.isChecked()
        show_me = dialog.show_me.isChecked()
        folder = dialog.folder.path if dialog.as_files.isChecked() else None
        out = None
        if dialog.on_paper.isChecked():
            suggestion = self.document_file.suggested(f"-set-{seed}.pdf")
            out = messages.file_to_write(self.window, "Worksheets", suggestion, {".pdf": "PDF document"})
            key = out and out.with_stem(f"{out.stem}-key")
        else:
            key = folder and folder.parent / f"{folder.name}-key.pdf"  # Beside the students' files, not among them.
        if not (key and self._may_write_key(key)):
            return
        model = self.session.evaluation

        def job(report: Report) -> list[Path]:
            from statics.writers.class_set import write_class_set  # matplotlib is slow to import.
            from statics.writers.handouts import Handouts

            handouts = Handouts(folder, show_me) if folder else None
            return write_class_set(model, count, seed, out, key, mono, report, handouts)

        try:
            if not with_progress(self.window, f"Making {count} variants and their key…", job):
                return
        except InputError as error:
            messages.tell(self.window, str(error))
            return
        sentences = [f"Your key is {key.name}."]
        if folder:
            QSettings().setValue(_HANDED_OUT, str(folder))
            sentences.insert(0, f"The students' files are in the folder {folder.name}.")
        if out:
            sentences.insert(0, f"Print the worksheets in {out.name} at 100 %.")
        sentences += [f"Note: {warning}" for warning in model.warnings[:1]]
        self.document_file.notice.say(" ".join(sentences))

    def mark(self) -> None:
        from gui.dialogs.class_marks import MarksDialog  # Few starts need it.

        self.leave_projector()
        dialog = self.marks_dialog
        if not isinstance(dialog, MarksDialog):
            dialog = self.marks_dialog = MarksDialog(self.window, self.document_file.folder)
            dialog.opened.connect(self._look_at)
        last_set = str(QSettings().value(_HANDED_OUT, ""))
        if last_set and not dialog.work and Path(last_set).is_dir():
            dialog.given.show_path(Path(last_set))
        dialog.show()
        dialog.raise_()
        dialog.activateWindow()

    def _look_at(self, path: Path, sheet: int) -> None:
        """The table would cover the sheet, so it steps back until it is asked for."""
        self.document_file.open(path)
        if not self.marks_dialog or self.document_file.path != path.absolute():
            return
        self.marks_dialog.hide()
        self.session.show_sheet(min(sheet, len(self.session.document.sheets) - 1))
        self.document_file.notice.say(f"This is {path.name}.", {"Back to the marks": self.mark}, lasting=True)
