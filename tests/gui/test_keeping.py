import errno
import os
import subprocess
import sys

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent

from gui.files.recovery import orphans
from gui.safety_net import SafetyNet
from tests.document.test_writing import TEXT
from tests.support import DRUM, ROOT, text_of


def test_saving_keeps_the_file_as_it_was_written(user):
    user.open(text=TEXT)
    user.keys("Ctrl+S")
    assert user.file.read_text() == TEXT
    user.drag(user.handle("loads[0].at"), user.paper("axle", 1.0))
    user.keys("Ctrl+S")
    assert user.file.read_text() == TEXT.replace("70 cm", "100 cm")
    assert user.window.windowTitle() == "work.toml - Seileck"


def test_saving_takes_what_is_still_being_typed(user):
    user.open(DRUM)
    user.field(("author",)).setFocus()
    user.type("Form 4b")
    user.keys("Ctrl+S")
    assert 'author = "Form 4b"' in user.file.read_text()


def test_closing_asks_before_changes_are_lost(user, answers):
    user.open(DRUM)
    user.fill(("length",), "3")
    answers.queue += ["Cancel", "Save"]
    assert not user.window.close()
    assert user.window.close()
    assert 'length = "3 m"' in user.file.read_text()


def test_a_full_disk_keeps_the_old_file_and_the_work(user, answers, monkeypatch):
    user.open(DRUM)
    user.fill(("length",), "3")

    def full(_):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    monkeypatch.setattr(os, "fsync", full)
    answers.queue.append("Save")
    assert not user.window.close()
    assert "No space left" in answers.said[-1]
    assert user.file.read_text() == text_of(DRUM) and user.window.document_file.modified


def test_a_bad_file_is_explained_and_the_open_one_stays(user, answers):
    user.open(DRUM)
    (bad := user.folder / "bad.toml").write_text(text_of({**DRUM, "length": "1 m"}))
    user.window.document_file.open(bad)
    assert "bad.toml: sheet 'sheet': bearings[1]" in answers.said[0]
    assert user.window.document_file.path == user.file


def test_a_file_changed_on_disk_is_loaded_or_asked_about(user, qtbot, answers):
    user.open(DRUM)
    user.file.write_text(text_of({**DRUM, "length": "3 m"}))
    qtbot.waitUntil(lambda: user.table["length"] == "3 m")
    user.fill(("length",), "4")
    user.file.write_text(text_of({**DRUM, "length": "5 m"}))
    qtbot.waitUntil(lambda: "Keep mine" in user.window.notice.buttons)
    answers.queue.append("Cancel")
    user.keys("Ctrl+S")
    assert user.table["length"] == "4 m" and "5 m" in user.file.read_text()


def test_a_dropped_file_opens(user, qtbot):
    (file := user.folder / "dropped.toml").write_text(text_of(DRUM))
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(file)])
    buttons = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    user.window.dropEvent(QDropEvent(QPointF(), Qt.DropAction.CopyAction, data, *buttons))
    qtbot.waitUntil(lambda: user.window.document_file.path == file)


def test_an_unexpected_exception_is_shown_and_keeps_the_document(user):
    user.open(DRUM)
    user.fill(("length",), "3")
    net = SafetyNet(user.window)
    net(ZeroDivisionError, ZeroDivisionError("by zero"), None)
    assert net.box.isVisible() and "by zero" in net.box.text()
    assert user.table["length"] == "3 m"
    assert list((user.folder / "data").rglob("*.json"))
    net.box.close()


def start(script, *arguments, **environment):
    command = [sys.executable, "-m", f"tests.gui.{script}", *map(str, arguments)]
    return subprocess.Popen(command, cwd=ROOT, env=os.environ | environment, stdout=subprocess.PIPE, text=True)


@pytest.mark.skipif(sys.platform != "linux", reason="The place of safety copies is redirected in Linux's way.")
def test_a_killed_process_leaves_its_work_to_be_recovered(user, qtbot, answers):
    (file := user.folder / "work.toml").write_text(TEXT)
    with start("other_process", file, XDG_CONFIG_HOME=str(user.folder)) as process:
        try:
            assert process.stdout.readline().split()[1:] == ["100", "cm"]
            qtbot.waitUntil(lambda: bool(list((user.folder / "data").rglob("*.json"))), timeout=30_000)
            assert not list(orphans())
        finally:
            process.kill()
    answers.queue.append("Recover")
    user.window.document_file.offer_recovery()
    assert user.window.windowTitle() == "*work.toml - Seileck"
    user.command("save")
    assert file.read_text() == TEXT.replace("70 cm", "100 cm")
    assert not list((user.folder / "data").rglob("*.json"))


def test_at_200_percent_the_pointer_hits_what_it_points_at(tmp_path):
    (file := tmp_path / "work.toml").write_text(TEXT)
    with start("other_process", file, XDG_CONFIG_HOME=str(tmp_path), QT_SCALE_FACTOR="2") as process:
        try:
            assert process.stdout.readline().split() == ["2.0", "100", "cm"]
        finally:
            process.kill()
