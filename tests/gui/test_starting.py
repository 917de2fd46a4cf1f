"""With a document, the sheet is painted first and the panels follow."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from PySide6.QtCore import QEvent, QObject
from PySide6.QtWidgets import QApplication

import resources
from gui import application
from gui.first_sight import FirstSight
from statics.document.first_sheet import first_sheet
from statics.kinds import KINDS
from tests.support import DRUM, text_of

_UNTIL_PAINTED = """
import os, sys
import main
run_window = main._run_window
def watched(*arguments):
    print(*sys.modules)
    from gui.first_sight import FirstSight
    paint = FirstSight.paintEvent
    def painted(sight, event):
        paint(sight, event)
        print(*sys.modules, flush=True)
        os._exit(0)
    FirstSight.paintEvent = painted
    run_window(*arguments)
main._run_window = watched
main.main(sys.argv[1:])
"""
_NOT_BEFORE_THE_SHEET = (
    *("matplotlib", "scipy", "ezdxf", "tomlkit", "PIL", "PySide6.QtPrintSupport"),
    *("gui.canvas.canvas", "gui.session", "gui.panels", "gui.dialogs", "gui.files", "gui.menus"),
    *("statics.api", "statics.verbs", "statics.writers.export", "statics.document.editing", "statics.practice"),
    *("statics.instruments.draw", "statics.instruments.tools", "statics.instruments.snapping"),
    *(f"statics.kinds.{name}" for name in KINDS if name != "axle"),
)


@pytest.fixture
def start(qtbot, tmp_path, answers, monkeypatch):
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    monkeypatch.setattr(application, "calm_collector", lambda: None)
    windows = []

    def started(text):
        (tmp_path / "work.toml").write_text(text, encoding="utf-8")
        windows.append(application.open_window(tmp_path / "work.toml", first_sheet(tmp_path / "work.toml")))
        return windows[-1]

    yield started
    for window in windows:
        window.close()
        window.deleteLater()


def furnished(qtbot, window):
    qtbot.waitUntil(lambda: window.windowTitle() == "work.toml - Seileck")
    qtbot.waitUntil(window.results.isVisible)
    return window


def test_the_sheet_comes_before_the_panels_and_is_worked_out_once(qtbot, start):
    window = start(text_of(DRUM))
    first = window.centralWidget().drawing
    assert window.centralWidget().isVisible()
    assert not hasattr(window, "results")
    assert furnished(qtbot, window).session.evaluation.drawing is first
    assert window.at_desk
    assert not window.document_file.modified


def test_the_paper_stays_as_it_is_when_the_panels_come(qtbot, start):
    furnished(qtbot, start(text_of(DRUM))).close()
    window = start(text_of(DRUM))
    sight = window.centralWidget()
    painted = []
    sight.painted.connect(lambda: painted.append((sight.size(), sight.contentsRect())))
    canvas = furnished(qtbot, window).canvas
    size, place = painted[0]
    assert canvas.mapTo(window, canvas.rect().topLeft()) == place.topLeft()
    again = FirstSight(window.session.evaluation.drawing)
    again.resize(size)
    assert canvas.grab().toImage() == again.grab(place).toImage()


def test_only_what_the_first_sheet_needs_is_loaded_before_it_is_painted():
    command = [sys.executable, "-c", _UNTIL_PAINTED, resources.examples()["overhung-gear"]]
    environment = {**os.environ, "QT_QPA_PLATFORM": "offscreen"}
    ran = subprocess.run(
        command, cwd=Path(__file__).parents[2], env=environment, capture_output=True, text=True, check=True
    )
    when_worked_out, when_painted = map(str.split, ran.stdout.splitlines())
    assert "statics.kinds.axle.draw" in when_worked_out
    assert "PySide6" not in when_worked_out
    assert not set(_NOT_BEFORE_THE_SHEET).intersection(when_painted)


def test_the_canvas_is_shown_before_the_window_is_painted_again(qtbot, start, monkeypatch):
    window = start(text_of(DRUM))
    seen = []
    monkeypatch.setattr(application, "calm_collector", lambda: seen.append(window.canvas.isVisible()))
    furnished(qtbot, window)
    assert seen == [True]


def test_a_faulty_document_is_told_of_in_the_whole_window(start, answers):
    window = start(text_of({**DRUM, "length": "2"}))
    assert "length" in answers.said[0]
    assert not window.at_desk


def test_no_panel_flashes_up_as_a_window_of_its_own(qtbot, start):
    shown = []

    class Watcher(QObject):
        def eventFilter(self, watched, event):
            if event.type() == QEvent.Type.Show and watched.isWidgetType() and watched.isWindow():
                shown.append(watched)
            return False

    watcher = Watcher()
    window = start(text_of({"kind": "arch", **KINDS["arch"].starter}))
    QApplication.instance().installEventFilter(watcher)
    furnished(qtbot, window)
    QApplication.instance().removeEventFilter(watcher)
    assert window.pages.isVisible()
    assert not shown
