"""Printing at 100 %, and its preview. A sheet is never shrunk to fit."""

from collections.abc import Sequence

from PySide6.QtCore import QSizeF
from PySide6.QtGui import QPageLayout, QPageSize, QPainter
from PySide6.QtPrintSupport import QPrintDialog, QPrinter, QPrintPreviewWidget
from PySide6.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QHBoxLayout, QVBoxLayout, QWidget

from gui import dialogs
from gui.canvas.painting import Replay
from gui.canvas.view import View
from gui.options import OptionsForm, chosen_sheets
from gui.theme import error_colour, plain_label, tint
from gui.working import with_progress
from statics.core.errors import InputError
from statics.core.geometry import Box
from statics.core.progress import Report, counted
from statics.document.worked import Worked
from statics.drawing.drawing import Leaf
from statics.drawing.marks import Picture
from statics.drawing.paper import PAPERS_MM
from statics.writers.export import leaves_of

_MM, _WAYS = QPageSize.Unit.Millimeter, QPageLayout.Orientation


def _size_of(leaf: Leaf) -> QPageSize:
    return QPageSize(QSizeF(*sorted((leaf.sheet.width, leaf.sheet.height))), _MM)


def _turn(printer: QPrinter, leaf: Leaf, own_paper: bool) -> None:
    if own_paper:
        printer.setPageSize(_size_of(leaf))
    printer.setPageOrientation(_WAYS.Portrait if leaf.sheet.height > leaf.sheet.width else _WAYS.Landscape)
    printer.setFullPage(True)


def set_up(printer: QPrinter, leaf: Leaf) -> None:
    _turn(printer, leaf, own_paper=True)


def _has_own_paper(printer: QPrinter, leaves: Sequence[Leaf]) -> bool:
    """If the user has left the first page's paper, every page gets its own."""
    return printer.pageLayout().pageSize().isEquivalentTo(_size_of(leaves[0]))


def clipping(printer: QPrinter, leaves: Sequence[Leaf]) -> str:
    """Why the printer would cut something off, if it would."""
    layout, own_paper = printer.pageLayout(), _has_own_paper(printer, leaves)
    layout.setUnits(QPageLayout.Unit.Millimeter)
    margins = layout.minimumMargins()
    across, up = max(margins.left(), margins.right()), max(margins.top(), margins.bottom())
    for leaf in leaves:
        size = (_size_of(leaf) if own_paper else layout.pageSize()).size(_MM)
        short, long = sorted((size.width(), size.height()))
        paper = complex(short, long) if leaf.sheet.height > leaf.sheet.width else complex(long, short)
        turned = (paper.real > paper.imag) != (layout.orientation() == _WAYS.Landscape)
        room = paper - 2 * (complex(up, across) if turned else complex(across, up))
        inked = Box.around(
            point - leaf.sheet.centre for mark in leaf.marks if not isinstance(mark, Picture) for point in mark.trace()
        )
        width, height = 2 * max(-inked.left, inked.right), 2 * max(-inked.bottom, inked.top)
        if width > room.real + 0.1 or height > room.imag + 0.1:
            return (
                f"The drawing takes {width:.0f} × {height:.0f} mm, but this printer reaches only {room.real:.0f} × "
                f"{room.imag:.0f} mm. Nothing is ever shrunk, so the edges would be cut off."
            )
    return ""


def paint_pages(printer: QPrinter, leaves: Sequence[Leaf]) -> bool:
    """Each in the middle of its page. Returns whether the printer took them."""
    zoom, own_paper, painter = printer.resolution() / 25.4, _has_own_paper(printer, leaves), QPainter()
    wanted = leaves[max(printer.fromPage() - 1, 0) : printer.toPage() or None] or leaves
    _turn(printer, wanted[0], own_paper)
    if not painter.begin(printer):
        return False
    for index, leaf in enumerate(wanted):
        if index:
            _turn(printer, leaf, own_paper)
            printer.newPage()
        page = printer.pageLayout().fullRectPixels(printer.resolution())
        origin = complex(page.width(), page.height()) / 2 - leaf.sheet.centre.conjugate() * zoom
        Replay(painter, View(zoom, origin)).leaf(leaf, printing=True)
    return painter.end()


class PrintPreview(QDialog):
    def __init__(self, parent: QWidget, current: Worked) -> None:
        super().__init__(parent)
        self.setWindowTitle("Print")
        self.current, self.leaves = current, current.drawing.leaves
        self.printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        self.printer.setDocName(current.title_block.title)
        self.choices, self.true_size = OptionsForm(current), QCheckBox("&Zoom to 100 %")
        self.summary, self.warning = plain_label(wrap=True), plain_label(wrap=True)
        tint(self.warning, error_colour())
        self.preview = QPrintPreviewWidget(self.printer)
        self.preview.paintRequested.connect(lambda printer: paint_pages(printer, self.leaves))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.addButton("&Print…", QDialogButtonBox.ButtonRole.AcceptRole).setDefault(True)
        buttons.accepted.connect(self.print)
        buttons.rejected.connect(self.reject)
        side = QWidget()
        side.setFixedWidth(38 * self.fontMetrics().horizontalAdvance("0"))
        column, row = QVBoxLayout(side), QHBoxLayout(self)
        for widget in (self.choices, self.true_size, self.summary, self.warning):
            column.addWidget(widget)
        column.addStretch()
        column.addWidget(buttons)
        row.addWidget(self.preview, 1)
        row.addWidget(side)
        self.choices.changed.connect(self.refresh)
        self.true_size.toggled.connect(self._zoom)
        self.resize(parent.size() * 0.9)
        self.refresh()

    def _zoom(self) -> None:
        if self.true_size.isChecked():
            self.preview.setSinglePageViewMode()
            self.preview.setZoomFactor(1.0)
            return
        self.preview.setAllPagesViewMode() if 1 < len(self.leaves) <= 16 else self.preview.setSinglePageViewMode()
        self.preview.fitInView()

    def refresh(self) -> None:
        options, all_sheets = self.choices.options, self.choices.all_sheets

        def job(report: Report) -> list[Leaf]:
            sheets = counted(chosen_sheets(self.current, all_sheets, report), report)
            return [leaf for sheet in sheets for leaf in leaves_of(sheet, options)]

        try:
            self.leaves = with_progress(self, "Laying out the pages…", job) or self.leaves
        except InputError as error:
            dialogs.tell(self, str(error))
        set_up(self.printer, self.leaves[0])
        papers = ", ".join(dict.fromkeys(_size_of(leaf).name() for leaf in self.leaves))
        self.summary.setText(
            f"{len(self.leaves)} page{'s' * (len(self.leaves) > 1)} of {papers}, at 100 %. Check the 100 mm bar with a "
            "ruler."
        )
        self.warning.setText(
            " ".join(filter(None, (clipping(self.printer, self.leaves), *self.current.fitting.misfits)))
        )
        self.preview.updatePreview()
        self._zoom()

    def _tile_for_printer(self) -> int:
        """The choice of tiles that suits the printer's paper, if that is another than the present one."""
        size, tile = self.printer.pageLayout().pageSize(), self.choices.tile
        papers = (
            name
            for name, (long, short) in PAPERS_MM.items()
            if size.isEquivalentTo(QPageSize(QSizeF(short, long), _MM))
        )
        return -1 if _has_own_paper(self.printer, self.leaves) else tile.findData(next(papers, ""))

    def print(self) -> None:
        dialog = QPrintDialog(self.printer, self)
        dialog.setMinMax(1, len(self.leaves))
        if not dialogs.run(dialog):
            return
        if problem := clipping(self.printer, self.leaves):
            tile = self._tile_for_printer()
            answer = dialogs.ask(self, problem, (*["Tile it"] * (tile > 0), "Print anyway", "Cancel"))
            if answer == "Tile it":
                self.choices.tile.setCurrentIndex(tile)
            if answer != "Print anyway":
                return
        if paint_pages(self.printer, self.leaves):
            self.accept()
        else:
            dialogs.tell(self, "The printer did not take the pages. Check that it is on, or choose another.")
