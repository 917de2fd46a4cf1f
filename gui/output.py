"""Exporting and printing from the window."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QRectF, QSizeF, Qt
from PySide6.QtGui import QPageLayout, QPageSize, QPainter
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QApplication, QDialog, QWidget

from gui import dialogs
from gui.canvas.painting import Replay
from gui.canvas.view import View
from statics.core.errors import InputError
from statics.document.worked import Worked, work_all
from statics.drawing.drawing import Drawing, Leaf
from statics.writers.export import FORMATS, export_sheets


def export(window: QWidget, current: Worked, suggestion: Path) -> str:
    """A PDF gets all sheets, and a picture the current one. Returns what to tell the user."""
    several = len(current.document.sheets) > 1
    formats = {
        end: name + (", all sheets" if end == ".pdf" else ", this sheet") * several for end, name in FORMATS.items()
    }
    path = dialogs.file_to_write(window, "Export", suggestion, formats)
    if path is None:
        return ""
    QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    try:
        sheets = work_all(current.document) if path.suffix.lower() == ".pdf" else [current]
        export_sheets(sheets, path)
    except InputError as error:
        QApplication.restoreOverrideCursor()
        dialogs.tell(window, str(error))
        return ""
    QApplication.restoreOverrideCursor()
    warnings = [warning for sheet in sheets for warning in sheet.warnings]
    return f"Exported {path.name}. " + (
        f"Note: {warnings[0]}" if warnings else "Print it at 100 % to keep the scales true."
    )


def printer_for(drawing: Drawing) -> QPrinter:
    printer, sheet = QPrinter(QPrinter.PrinterMode.HighResolution), drawing.page.sheet
    size = QPageSize(QSizeF(*sorted((sheet.width, sheet.height))), QPageSize.Unit.Millimeter)
    printer.setPageSize(size)
    printer.setPageOrientation(
        QPageLayout.Orientation.Portrait if drawing.page.portrait else QPageLayout.Orientation.Landscape
    )
    printer.setFullPage(True)
    return printer


def clipping(printer: QPrinter, drawing: Drawing) -> str:
    """Why the printer would cut the sheet off, if it would."""
    layout = printer.pageLayout()
    layout.setUnits(QPageLayout.Unit.Millimeter)
    room, frame = layout.fullRect().marginsRemoved(layout.minimumMargins()), drawing.page.frame
    needed = QRectF(0, 0, frame.width, frame.height)
    needed.moveCenter(layout.fullRect().center())
    if room.contains(needed):
        return ""
    return (
        f"The sheet's frame is {frame.width:.0f} × {frame.height:.0f} mm, but this printer reaches only "
        f"{room.width():.0f} × {room.height():.0f} mm. Seileck never shrinks a sheet, so the edges would be cut off."
    )


def paint_pages(printer: QPrinter, leaves: Sequence[Leaf]) -> None:
    """At 100 %, each in the middle of its page."""
    zoom = printer.resolution() / 25.4
    with QPainter(printer) as painter:
        for index, leaf in enumerate(leaves):
            if index:
                printer.newPage()
            page = printer.pageLayout().fullRectPixels(printer.resolution())
            origin = complex(page.width(), page.height()) / 2 - leaf.sheet.centre.conjugate() * zoom
            Replay(painter, View(zoom, origin)).leaf(leaf, printing=True)


def print_sheet(window: QWidget, worked: Worked) -> None:
    printer = printer_for(worked.drawing)
    printer.setDocName(worked.title_block.title)
    if QPrintDialog(printer, window).exec() != QDialog.DialogCode.Accepted:
        return
    problem = clipping(printer, worked.drawing)
    if not problem or dialogs.ask(window, problem, ("Print anyway", "Cancel")) != "Cancel":
        paint_pages(printer, worked.drawing.leaves)
