"""Brings into a sheet what the user does not draw: an imported file, a ready form, or a scan to trace."""

from collections.abc import Callable
from pathlib import Path

from gui.dialogs import messages
from gui.editor import Editor
from gui.files import importing
from gui.files.document_file import DocumentFile
from gui.toolbox import Toolbox
from statics.document.editing.sheets import Start

_PICTURES = (".png", ".jpg", ".jpeg")


class Intake:
    def __init__(
        self, document_file: DocumentFile, editor: Editor, toolbox: Toolbox, settle: Callable[[], None]
    ) -> None:
        self.document_file = document_file
        self.window = document_file.window
        self.session = document_file.session
        self.editor = editor
        self.toolbox = toolbox
        self._settle = settle

    @staticmethod
    def is_picture(file: Path) -> bool:
        return file.suffix.lower() in _PICTURES

    @staticmethod
    def can_import(file: Path) -> bool:
        return bool(importing.importers_for(file))

    def import_file(self, file: Path | None = None) -> bool:
        """Returns whether anything was imported."""
        self._settle()
        imported = importing.import_file(self.window, self.document_file, file)
        if imported:
            self.toolbox.put_down()
        return imported

    def choose_ready_form(self) -> None:
        self._settle()
        if importing.choose_ready_form(self.window, self.session):
            self.toolbox.put_down()

    def place_underlay(self, file: Path | None = None) -> None:
        file = file or messages.file_to_open(
            self.window, "Place underlay", self.document_file.folder, "Pictures (*.png *.jpg *.jpeg)"
        )
        if file and self.editor.place_underlay(file):
            self.toolbox.take("calibrate")

    def begin(self, start: Start) -> None:
        """An empty sheet that is put together piece by piece comes with its first tool in hand."""
        if start is Start.FORM:
            self.choose_ready_form()
        evaluation = self.session.evaluation
        tools = evaluation.drawing.tools
        if not (evaluation.problem.lacks() and tools and tools[0].builds):
            return
        self.toolbox.take(tools[0].id)
        if evaluation.kind.ready_forms:
            choices: dict[str, Callable[[], object]] = {
                "Ready form…": self.choose_ready_form,
                "Import…": self.import_file,
            }
            self.document_file.notice.say("Click on the grid to draw, or begin with:", choices)
