"""The bar that walks through a construction."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QSlider, QToolButton, QWidget

from gui.session import Session
from gui.theme import icon, plain_label

_PAUSE_MS, _MS_PER_LETTER = 1200, 25


class StepBar(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self._play: QAction | None = None
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._play_on)
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setAccessibleName("Step")
        self.slider.setFixedWidth(130)
        self.slider.setPageStep(1)
        self.slider.valueChanged.connect(self.go)
        self.counter, self.caption = plain_label(bold=True), plain_label(wrap=True)
        self.caption.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(6, 0, 8, 0)
        self._row.setSpacing(6)
        self._row.addWidget(self.slider)
        self._row.addWidget(self.counter)
        self._row.addWidget(self.caption, 1)
        self.setFixedHeight(2 * self.fontMetrics().height() + 6)
        for signal in (session.changed, session.stepped, session.previewed):
            signal.connect(self.refresh)
        self.refresh()

    def add_buttons(self, actions: Sequence[QAction], play: QAction) -> None:
        self._play = play
        for index, action in enumerate(actions):
            button = QToolButton(autoRaise=True)
            button.setDefaultAction(action)
            self._row.insertWidget(index, button)

    @property
    def count(self) -> int:
        return len(self.session.shown.drawing.steps)

    @property
    def current(self) -> int:
        return min(self.session.step or self.count, self.count)

    def refresh(self) -> None:
        self.slider.blockSignals(True)
        self.slider.setRange(1, max(1, self.count))
        self.slider.setValue(self.current)
        self.slider.blockSignals(False)
        self.slider.setEnabled(bool(self.count))
        captions = [step.caption for step in self.session.shown.drawing.steps]
        self.counter.setText(f"Step {self.current} of {self.count}:" if captions else "")
        self.caption.setText(captions[self.current - 1] if captions else "This sheet has no steps of its own.")

    def go(self, step: int) -> None:
        self._set_playing(False)
        self.session.go_to_step(step)

    def toggle_play(self) -> None:
        if self._timer.isActive():
            self._set_playing(False)
        else:
            self.session.go_to_step(self.session.step or 1)
            self._set_playing(self.session.step is not None)

    def _play_on(self) -> None:
        self.session.go_to_step(self.current + 1)
        self._set_playing(self.session.step is not None)

    def _set_playing(self, playing: bool) -> None:
        self._timer.stop()
        if playing:
            self._timer.start(_PAUSE_MS + _MS_PER_LETTER * len(self.caption.text()))
        if self._play:
            self._play.setIcon(icon("pause" if playing else "play"))
