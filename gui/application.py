"""Starts the window. A document's sheet is painted before anything else is loaded."""

import gc
import signal
import sys
from functools import partial
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from gui.first_sight import FirstSight
from gui.window import Window
from statics.document.evaluation import Evaluation

_LATEST_FURNISHING_MS = 500
"""A window that starts hidden is never painted."""


def calm_collector() -> None:
    """What is loaded by now stays, and a drag's thousands of marks are freed by their counts. Looking through them
    all for cycles made a drag stutter."""
    gc.freeze()
    gc.set_threshold(30_000)
    gc.enable()


def _take_up(window: Window, file: Path | None) -> None:
    from gui.safety_net import SafetyNet

    sys.excepthook = SafetyNet(window)
    if file:
        window.document_file.open(file)
    calm_collector()
    QTimer.singleShot(0, window, window.document_file.offer_recovery)


def _furnish(window: Window, file: Path, first: Evaluation) -> None:
    window.furnish()
    window.session.evaluation = first  # So it is not worked out again.
    window.document_file.start(first.document, file.absolute(), file.name)
    window.show_furnished()
    _take_up(window, None)


def _hurry(timer: QTimer) -> None:
    if timer.isActive():
        timer.start(0)


def open_window(file: Path | None, first: Evaluation | None) -> Window:
    """With the file's `first` sheet, if that could be worked out beforehand."""
    if file and first:
        sight = FirstSight(first.drawing)
        window = Window(sight)
        after_painting = QTimer(window, singleShot=True, interval=_LATEST_FURNISHING_MS)
        after_painting.timeout.connect(partial(_furnish, window, file, first))
        sight.painted.connect(partial(_hurry, after_painting))
        after_painting.start()
        window.show()
        return window
    window = Window()
    _take_up(window, file)
    window.show()
    return window


def run(file: Path | None, first: Evaluation | None) -> int:
    application = QApplication(sys.argv[:1])
    application.setOrganizationName("Seileck")
    application.setApplicationName("Seileck")
    application.setDesktopFileName("seileck")
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Qt's loop would swallow Ctrl+C. The safety copy stays.
    window = open_window(file, first)
    status = application.exec()
    del window  # It had to be held until now.
    return status
