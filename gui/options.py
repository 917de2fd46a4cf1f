"""The choices that exporting and printing have in common."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QWidget

from statics.core.progress import Report
from statics.document.worked import Worked, work_all
from statics.writers.export import Options

_TILES = ("A4", "A3", "Letter", "Tabloid")


class OptionsForm(QWidget):
    changed = Signal()

    def __init__(self, current: Worked) -> None:
        super().__init__()
        self.current = current
        self.which, self.tile = QComboBox(), QComboBox()
        self.steps, self.mono = QCheckBox("A page for each &step"), QCheckBox("&Black and white, hatched")
        self.which.addItems(["This sheet", f"All {len(current.document.sheets)} sheets"])
        self.tile.addItem("Each sheet's own", None)
        for paper in _TILES:
            self.tile.addItem(f"Tiled on {paper}", paper)
        self.form = QFormLayout(self)
        self.form.setContentsMargins(0, 0, 0, 0)
        self.form.addRow("S&heets", self.which)
        self.form.setRowVisible(self.which, len(current.document.sheets) > 1)
        self.form.addRow("P&aper", self.tile)
        for box in (self.steps, self.mono):
            self.form.addRow(box)
            box.toggled.connect(self.changed)
        for combo in (self.which, self.tile):
            combo.currentIndexChanged.connect(self.changed)

    @property
    def options(self) -> Options:
        steps, mono = (box.isEnabled() and box.isChecked() for box in (self.steps, self.mono))
        return Options(steps, self.tile.currentData() if self.tile.isEnabled() else None, mono)

    @property
    def all_sheets(self) -> bool:
        return bool(self.which.currentIndex())


def chosen_sheets(current: Worked, all_sheets: bool, report: Report) -> list[Worked]:
    return work_all(current.document, report=report) if all_sheets else [current]
