"""Stands by for errors that nobody foresaw."""

import traceback
from types import TracebackType

from PySide6.QtWidgets import QMessageBox

from gui.dialogs import messages
from gui.window import Window


class SafetyNet:
    """As `sys.excepthook`: keeps a copy of the document, and shows the error once at a time."""

    def __init__(self, window: Window) -> None:
        self.window = window
        self.box: QMessageBox | None = None

    def __call__(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        if self.box:
            return
        self.box = messages.message_box(
            self.window,
            "Something went wrong inside Seileck, and the last action was not carried out. "
            f"Your document is as it was, and can be saved.\n\n{kind.__name__}: {error}",
            QMessageBox.Icon.Critical,
        )
        self.box.setDetailedText("".join(traceback.format_exception(kind, error, trace)))
        self.box.finished.connect(self._closed)
        self.box.open()
        self.window.canvas.cancel()
        self.window.document_file.keep_copy()

    def _closed(self) -> None:
        self.box = None
