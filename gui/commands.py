"""The window's commands and menus, declared as data."""

import sys
from collections.abc import Callable
from typing import NamedTuple, Protocol

from PySide6.QtGui import QKeySequence

from gui.canvas.canvas import Canvas
from gui.editor import Editor
from gui.files.document_file import DocumentFile
from gui.files.output import Output
from gui.intake import Intake
from gui.panels.player import Player
from gui.panels.sheet_tabs import SheetTabs
from gui.panels.steps import StepBar
from gui.session import Session
from gui.teacher import Teacher
from gui.toolbox import Toolbox
from gui.workspace import Workspace

Key = QKeySequence.StandardKey
_ZOOM_STEP = 1.3


def projector_key(platform: str) -> str:
    """macOS keeps F11 for itself, and has Control+Command+F for the full screen."""
    return "Ctrl+Meta+F" if platform == "darwin" else "F11"


_PROJECTOR = projector_key(sys.platform)


class CommandHost(Protocol):
    """The main window, as commands and menus see it."""

    session: Session
    canvas: Canvas
    document_file: DocumentFile
    editor: Editor
    intake: Intake
    output: Output
    player: Player
    sheets: SheetTabs
    steps: StepBar
    teacher: Teacher
    toolbox: Toolbox
    workspace: Workspace

    @property
    def at_desk(self) -> bool: ...
    def show_gallery(self) -> None: ...
    def import_file(self) -> None: ...
    def focus_next_panel(self) -> None: ...
    def set_grid(self, on: bool) -> None: ...
    def set_theme(self, name: str) -> None: ...
    def show_help(self, page: str) -> None: ...
    def close(self) -> bool: ...


class Command(NamedTuple):
    label: str
    run: Callable[[CommandHost], object]
    keys: tuple[Key | str, ...] = ()
    icon: str = ""
    always: bool = False
    """It works in the gallery too, where there is no sheet."""


# No key has both Ctrl and Alt: on Windows that is AltGr, which types letters.
COMMANDS = {
    "gallery": Command("&Gallery and new…", lambda w: w.show_gallery(), (Key.New,), "gallery", always=True),
    "open": Command("&Open…", lambda w: w.document_file.open(), (Key.Open,), "open", always=True),
    "save": Command("&Save", lambda w: w.document_file.save(), (Key.Save,), "save"),
    "save_as": Command("Save &as…", lambda w: w.document_file.save_as(), ("Ctrl+Shift+S",)),
    "import": Command("&Import a drawing or a table…", lambda w: w.import_file(), ("Ctrl+I",), always=True),
    "export": Command("&Export…", lambda w: w.output.export(), ("Ctrl+E",), "export"),
    "print": Command("&Print, with preview…", lambda w: w.output.print(), (Key.Print,), "print"),
    "copy_drawing": Command("&Copy the drawing", lambda w: w.output.copy_drawing(), ("Ctrl+Shift+C",)),
    "copy_results": Command("Copy the re&sults", lambda w: w.output.copy_results(), ("Ctrl+Shift+R",)),
    "save_results": Command("Save results as &CSV…", lambda w: w.output.save_results()),
    "projector": Command("Pro&jector", lambda w: w.teacher.toggle_projector(), (_PROJECTOR,), "projector"),
    "practise": Command("&Practise from this step", lambda w: w.teacher.practise(), ("F9",), "practise"),
    "class_set": Command("&Class set…", lambda w: w.teacher.class_set()),
    "mark": Command("Mar&k returned work…", lambda w: w.teacher.mark(), always=True),
    "glossary": Command("G&lossary", lambda w: w.show_help("Glossary"), ("Shift+F1",), always=True),
    "quit": Command("&Quit", lambda w: w.close(), ("Ctrl+Q",), always=True),
    "undo": Command("&Undo", lambda w: w.session.undo(), (Key.Undo,), "undo"),
    "redo": Command("&Redo", lambda w: w.session.redo(), ("Ctrl+Shift+Z", "Ctrl+Y"), "redo"),
    "duplicate": Command("D&uplicate", lambda w: w.editor.duplicate(), ("Ctrl+D",), "duplicate"),
    "delete": Command("&Delete", lambda w: w.editor.delete(), ("Del", "Backspace"), "remove"),
    "cut": Command("Cu&t", lambda w: w.editor.cut(), (Key.Cut,)),
    "copy": Command("C&opy", lambda w: w.editor.copy(), (Key.Copy,)),
    "paste": Command("&Paste", lambda w: w.toolbox.take_once(w.editor.paste()), (Key.Paste,)),
    "mirror": Command("&Mirror", lambda w: w.toolbox.take_once(w.editor.mirror_tool()), ("Ctrl+Shift+M",), "mirror"),
    "mirror_copy": Command("Mirror a cop&y", lambda w: w.toolbox.take_once(w.editor.mirror_tool(keeps_original=True))),
    "turn": Command("Tur&n", lambda w: w.toolbox.take_once(w.editor.turn_tool()), ("Ctrl+T",), "turn"),
    "show_length": Command("Show or hide the &length", lambda w: w.editor.show_length(), ("Ctrl+L",)),
    "hide": Command("&Hide", lambda w: w.editor.hide(), ("Ctrl+G",)),
    "show_hidden": Command("Sho&w all that is hidden", lambda w: w.editor.show_hidden(), ("Ctrl+Shift+G",)),
    "drawn_items": Command("Drawn &items and steps…", lambda w: w.editor.list_drawn_items(), ("Ctrl+K",)),
    "select_all": Command("Select &all", lambda w: w.canvas.selecting.select_within(), (Key.SelectAll,)),
    "rename_sheet": Command("&Rename sheet", lambda w: w.sheets.rename(), ("F2",)),
    "copy_sheet": Command("D&uplicate sheet", lambda w: w.sheets.duplicate(), icon="duplicate"),
    "sheet_up": Command("Move sheet le&ft", lambda w: w.sheets.move_by(-1), ("Ctrl+Shift+PgUp",), "previous"),
    "sheet_down": Command("Move sheet ri&ght", lambda w: w.sheets.move_by(1), ("Ctrl+Shift+PgDown",), "next"),
    "delete_sheet": Command("&Delete sheet", lambda w: w.sheets.delete(), icon="remove"),
    "next_sheet": Command("&Next sheet", lambda w: w.sheets.turn(1), ("Ctrl+PgDown",)),
    "previous_sheet": Command("Pre&vious sheet", lambda w: w.sheets.turn(-1), ("Ctrl+PgUp",)),
    "ready_form": Command("Read&y form…", lambda w: w.intake.choose_ready_form(), ("Ctrl+Shift+F",), "ready-form"),
    "choose_scales": Command("&Choose scales for me", lambda w: w.editor.choose_scales()),
    "fix_scales": Command("&Keep these scales", lambda w: w.editor.fix_scales()),
    "put_back": Command("Put figures and labels &back", lambda w: w.editor.put_back()),
    "underlay": Command("Place under&lay…", lambda w: w.intake.place_underlay(), icon="underlay"),
    "fit": Command("&Fit the sheet", lambda w: w.canvas.fit(), ("Ctrl+0",), "fit"),
    "next_page": Command("Next pa&ge", lambda w: w.canvas.turn_to(w.canvas.page + 1), ("Alt+PgDown",)),
    "previous_page": Command("P&revious page", lambda w: w.canvas.turn_to(w.canvas.page - 1), ("Alt+PgUp",)),
    "motion": Command("Play the &motion", lambda w: w.player.toggle(), ("Shift+F5",)),
    "zoom_in": Command("Zoom &in", lambda w: w.canvas.zoom(_ZOOM_STEP), ("Ctrl++", "Ctrl+=")),
    "zoom_out": Command("Zoom &out", lambda w: w.canvas.zoom(1 / _ZOOM_STEP), ("Ctrl+-",)),
    "side_panel": Command("Side &panel", lambda w: w.workspace.toggle_side_panel(), ("F4",), "side-panel"),
    "next_panel": Command("&Next panel", lambda w: w.focus_next_panel(), ("F6",)),
    "first": Command("&First step", lambda w: w.steps.go(1), ("Home",), "first"),
    "previous": Command("&Previous step", lambda w: w.steps.turn(-1), ("PgUp",), "previous"),
    "play": Command("P&lay the steps", lambda w: w.steps.toggle_play(), ("F5",), "play"),
    "next": Command("&Next step", lambda w: w.steps.turn(1), ("PgDown",), "next"),
    "last": Command("Finished &drawing", lambda w: w.steps.go(w.steps.finished), ("End",), "last"),
    "help": Command("&Getting started", lambda w: w.show_help("Getting started"), always=True),
    "keys": Command("&Mouse and keys", lambda w: w.show_help("Mouse and keys"), ("F1",), always=True),
    "about": Command("&About Seileck", lambda w: w.show_help("About"), always=True),
}

LINE = "-"
STEPS = ("first", "previous", "play", "next", "last")
ON_SHEETS = ("rename_sheet", "copy_sheet", "sheet_up", "sheet_down", "delete_sheet")
_SETTINGS = ("units", "digits", "decimal", "theme")
_PANELS = ("side_panel", "next_panel")
_CLIPBOARD = ("cut", "copy", "paste", "duplicate", "delete", "select_all")
_OWN_DRAWING = ("mirror", "mirror_copy", "turn", "show_length", "hide", "show_hidden", "drawn_items")
ON_ITEMS = ("show_length", "hide", "mirror", "mirror_copy", "turn", "cut", "copy", "duplicate", "delete")
PAGES = ("next_page", "previous_page")
ON_LAYOUT = ("ready_form", "choose_scales", "fix_scales", "put_back", "underlay")

# A name that is no command stands for a part that gui.menus fills in.
MENUS = {
    "&File": (
        "new",
        "gallery",
        "open",
        "recent",
        LINE,
        "save",
        "save_as",
        LINE,
        "import",
        "export",
        "save_results",
        "print",
        LINE,
        "quit",
    ),
    "&Edit": ("undo", "redo", LINE, *_CLIPBOARD, LINE, *_OWN_DRAWING, LINE, "copy_drawing", "copy_results"),
    "&Sheet": ("add_sheet", *ON_SHEETS, LINE, "next_sheet", "previous_sheet", LINE, *ON_LAYOUT, "offers"),
    "&Draw": ("tools",),
    "&View": ("fit", "zoom_in", "zoom_out", *PAGES, "grid", LINE, *_SETTINGS, LINE, *_PANELS),
    "&Teach": (*STEPS, "motion", "drawn_items", LINE, "projector", LINE, "practise", "class_set", "mark"),
    "&Help": ("help", "keys", "glossary", LINE, "about"),
}

# The header's buttons, left and right of the sheets' tabs.
BEFORE_TABS = (LINE, "gallery", "open", "save", "undo", "redo", LINE)
AFTER_TABS = ("projector", "practise", LINE, "export", "print", LINE, "fit", "side_panel")
