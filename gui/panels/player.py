"""The slider that plays a sheet's motion, such as a crank's turn. Without one it hides."""

from PySide6.QtCore import QElapsedTimer, Qt, QTimer
from PySide6.QtWidgets import QHBoxLayout, QSlider, QWidget

from gui.session import Session
from gui.theme import icon_button, plain_label, set_icon
from statics.schema.edits import Change

_NOTCHES = 360
_FRAME_MS = 25
_RUN_MS = 7000
_SLIDER_WIDTH = 150


class Player(QWidget):
    """Sliding and playing are previews. Where the motion stops is one step of the history."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self._change: Change | None = None
        self._start = 0.0
        self._clock = QElapsedTimer()
        self._timer = QTimer(self, interval=_FRAME_MS)
        self._timer.timeout.connect(self._play_on)
        self.name = plain_label(quiet=True)
        self.readout = plain_label()
        self.button = icon_button("play", "Play the motion")
        self.readout.setMinimumWidth(self.fontMetrics().horizontalAdvance("00000 mm"))
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setFixedWidth(_SLIDER_WIDTH)
        self.slider.setRange(0, _NOTCHES)
        self.slider.setPageStep(_NOTCHES // 24)
        self.slider.valueChanged.connect(self._slid)
        self.slider.sliderReleased.connect(self.stop)
        self.button.clicked.connect(self.toggle)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        for widget in (self.name, self.button, self.slider, self.readout):
            row.addWidget(widget)
        session.changed.connect(self._on_changed)
        session.previewed.connect(self._follow)
        self._on_changed()

    @property
    def playing(self) -> bool:
        return self._timer.isActive()

    def _on_changed(self) -> None:
        self._timer.stop()
        self._change = None
        set_icon(self.button, "play")
        motion = self.session.evaluation.drawing.motion
        self.setVisible(motion is not None)
        if motion:
            self.name.setText(motion.name)
            self.slider.setAccessibleName(motion.name)
            self._place(motion.part, motion.at(motion.part))

    def _follow(self) -> None:
        """A handle on the sheet may be moving the same thing."""
        motion = None if self._change else self.session.shown.drawing.motion
        if motion:
            self._place(motion.part, motion.at(motion.part))

    def _place(self, part: float, change: Change) -> None:
        self.slider.blockSignals(True)
        self.slider.setValue(round(part * _NOTCHES))
        self.slider.blockSignals(False)
        self.readout.setText(self.session.notation.write(change.readout))

    def _show(self, notch: int) -> None:
        if motion := self.session.evaluation.drawing.motion:
            self._change = motion.at(notch / _NOTCHES)
            self._place(notch / _NOTCHES, self._change)
            self.session.drag(self._change)

    def _slid(self, notch: int) -> None:
        self._timer.stop()
        self._show(notch)
        if not self.slider.isSliderDown():
            self.stop()

    def toggle(self) -> None:
        if self.playing:
            self.stop()
        else:
            self._start = self.slider.value() / _NOTCHES
            self._clock.start()
            self._timer.start()
            set_icon(self.button, "pause")

    def _play_on(self) -> None:
        motion = self.session.evaluation.drawing.motion
        runs = self._start + self._clock.elapsed() / _RUN_MS
        to_and_fro = 1 - abs(1 - runs % 2)
        part = runs % 1 if motion and motion.repeats else to_and_fro
        self._show(round(_NOTCHES * part))

    def stop(self) -> None:
        if self._change:
            self.session.commit(self._change)
        self._on_changed()
