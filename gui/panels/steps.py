"""The bar that walks through a construction."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QSlider, QToolButton, QWidget

from gui.session import Session
from gui.theme import icon, plain_label

_PAUSE_MS, _MS_PER_LETTER = 2000, 30
_INVITATION = "Press Play, or the right arrow key, to see them drawn one by one."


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
    def finished(self) -> int:
        """The finished drawing counts as the step after the last."""
        return len(self.session.shown.drawing.steps) + 1

    @property
    def current(self) -> int:
        return min(self.session.step or self.finished, self.finished)

    def refresh(self) -> None:
        steps, current = self.session.shown.drawing.steps, self.current
        self.slider.blockSignals(True)
        self.slider.setRange(1, self.finished)
        self.slider.setValue(current)
        self.slider.blockSignals(False)
        self.slider.setEnabled(bool(steps))
        if current <= len(steps):
            self.counter.setText(f"Step {current} of {len(steps)}:")
            self.caption.setText(steps[current - 1].caption)
        elif self.session.shown.progress:
            self.counter.setText("Practice:")
            self.caption.setText("The rest is yours to draw. Your lines are checked as you go.")
        else:
            self.counter.setText(f"{len(steps)} steps." * bool(steps))
            self.caption.setText(_INVITATION if steps else "This sheet has no steps of its own.")

    def turn(self, by: int) -> None:
        """From the finished drawing, going on starts over."""
        self.go(1 if by > 0 and self.current == self.finished else self.current + by)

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
