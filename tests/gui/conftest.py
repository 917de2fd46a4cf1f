import pytest
from PySide6.QtCore import QEvent, QSettings
from PySide6.QtGui import QGuiApplication

from gui.dialogs import messages
from gui.window import Window
from tests.gui.user import Dialogs, User


@pytest.fixture(autouse=True)
def home(qapp, tmp_path, monkeypatch):
    """Fresh settings, and a fresh place for safety copies."""
    qapp.setOrganizationName("Seileck")
    qapp.setApplicationName("Seileck")
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(tmp_path / "settings"))
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path / "data"))


@pytest.fixture
def answers(monkeypatch):
    standing_in = Dialogs()
    for name in ("ask", "tell", "file_to_open", "file_to_write"):
        monkeypatch.setattr(messages, name, getattr(standing_in, name))
    monkeypatch.setattr(messages, "run", lambda dialog: True)
    return standing_in


@pytest.fixture
def user(qtbot, tmp_path, answers):
    window = Window()
    window.showNormal()
    window.resize(1600, 1000)
    user = User(qtbot, window, tmp_path)
    user.activate()
    yield user
    QGuiApplication.clipboard().clear()  # Off screen, what Python has put there would be freed after Python has ended.
    window.document_file.close()
    window.hide()
    window.deleteLater()
    # No event loop runs that would do it, and every window that is left makes a change of theme slower.
    QGuiApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
