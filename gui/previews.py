"""Paces the frames of a drag: quick ones for the paper, and now and then a whole one for the results."""

from collections.abc import Callable

from PySide6.QtCore import QElapsedTimer, QObject, QTimer

from statics.document.evaluation import Evaluation
from statics.document.quick_frames import QuickFrames
from statics.drawing.drawing import Drawing
from statics.schema.edits import Change

_REST_MS = 50
"""A whole frame follows when the pointer has rested this long."""
_LONGEST_REST_MS = 400
"""A slow one waits as long as it takes itself, up to this, so that a mere hesitation does not stall the drag."""
_LEAST_WAIT_MS = 150
_WAITS_PER_WHOLE_FRAME = 6
"""While the pointer keeps moving, whole frames take no more than about a sixth of the time."""


class Pacer(QObject):
    def __init__(self, catch_up: Callable[[], object]) -> None:
        super().__init__()
        self.pending: Change | None = None
        """The change that the paper shows, while the results are still those of an earlier one."""
        self._frames: QuickFrames | None = None
        self._wait_ms = 0
        self._clock = QElapsedTimer()
        self._rest = QTimer(self, singleShot=True, interval=_REST_MS)
        self._rest.timeout.connect(catch_up)

    def stop(self) -> None:
        """The next frame is a whole one."""
        self.pending = None
        self._frames = None
        self._rest.stop()
        self._clock.start()

    def go_on_from(self, whole: Evaluation, first_seen: int) -> None:
        self._frames = QuickFrames(whole, first_seen)
        took_ms = self._clock.restart()
        self._wait_ms = max(_LEAST_WAIT_MS, _WAITS_PER_WHOLE_FRAME * took_ms)
        self._rest.setInterval(min(max(_REST_MS, took_ms), _LONGEST_REST_MS))

    def quick_frame(self, change: Change) -> Drawing | None:
        """None if a whole one is due."""
        if not self._frames or self._clock.hasExpired(self._wait_ms):
            return None
        drawing = self._frames.drawing(change)
        if drawing:
            self.pending = change
            self._rest.start()
        return drawing
