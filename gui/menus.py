"""Makes the actions and menus that gui.commands declares."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from PySide6.QtCore import QPoint, QSettings, Qt
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu, QMenuBar, QWidget

from gui.canvas.hits import Hit
from gui.commands import (
    AFTER_TABS,
    BEFORE_TABS,
    COMMANDS,
    LINE,
    MENUS,
    ON_ITEMS,
    ON_LAYOUT,
    ON_SHEETS,
    PAGES,
    STEPS,
    Command,
    CommandHost,
)
from gui.files.document_file import usual_mark
from gui.panels.header import Header
from gui.panels.warnings import WarningBadge
from gui.theme import THEMES, plain_item, plain_tip, set_icon
from statics.document.editing.sheets import Start, starts_of
from statics.drawing.handles import Pointer
from statics.kinds import KINDS
from statics.quantities.display import SYSTEMS
from statics.quantities.notation import MARKS


def kinds_menu(title: str, chosen: Callable[[str, Start], object], parent: QWidget) -> QMenu:
    """A kind that can start in more than one way has a submenu."""
    menu = QMenu(title, parent, toolTipsVisible=True)

    def fill() -> None:
        for kind in KINDS.values() if menu.isEmpty() else ():
            starts = starts_of(kind.name)
            if len(starts) == 1:
                action = menu.addAction(kind.title, partial(chosen, kind.name, starts[0]))
            else:
                submenu = menu.addMenu(kind.title)
                for start in starts:
                    submenu.addAction(f"&{start.value}", partial(chosen, kind.name, start))
                action = submenu.menuAction()
            action.setToolTip(plain_tip(kind.method))

    menu.aboutToShow.connect(fill)
    return menu


class Menus:
    """The window holds every action too, so that the keys work while the projector hides the menus."""

    def __init__(self, window: CommandHost, bar: QMenuBar) -> None:
        self.window = window
        self._widget = bar.window()
        self.actions = {name: self._action(command) for name, command in COMMANDS.items()}
        self._needing_sheet = [self.actions[name] for name, command in COMMANDS.items() if not command.always]
        self.add_sheet = kinds_menu("&Add sheet", window.sheets.add, self._widget)
        self._tools_menu = QMenu(self._widget)
        self._offers: list[QAction] = []
        self._tools: list[QAction] = []
        for title, names in MENUS.items():
            menu = bar.addMenu(title)
            for name in names:
                self._fill(menu, name)
        self.actions["side_panel"].setCheckable(True)
        window.canvas.menu_wanted.connect(self._show_context_menu)
        window.toolbox.changed.connect(self._show_tools)
        self._show_tools()

    def add_buttons(self, header: Header, badge: WarningBadge) -> None:
        actions = self.actions
        window = self.window
        window.steps.add_buttons([actions[name] for name in STEPS], actions["play"])
        window.sheets.addActions([actions[name] for name in ON_SHEETS])
        header.add_buttons([actions.get(name) for name in BEFORE_TABS])
        header.add_tabs(window.sheets, self.add_sheet, badge)
        header.add_buttons([actions.get(name) for name in AFTER_TABS])

    def _show_context_menu(self, hit: Hit, pointer: Pointer, place: QPoint) -> None:
        actions = self.actions
        on_sheet = [actions[name] for name in ("paste", "show_hidden", *ON_LAYOUT, "fit")]
        menu = self.window.editor.context_menu(hit, pointer, [actions[name] for name in ON_ITEMS], on_sheet)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        if not menu.isEmpty():
            menu.popup(place)

    def _action(self, command: Command) -> QAction:
        action = QAction(command.label, self._widget)
        action.setShortcuts([QKeySequence(key) for key in command.keys])
        name = command.label.replace("&", "").rstrip("…")
        key = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        action.setToolTip(f"{name} ({key})" if key else name)
        if command.icon:
            set_icon(action, command.icon)
        action.triggered.connect(lambda: command.run(self.window))
        self._widget.addAction(action)
        return action

    def _choices(
        self,
        menu: QMenu,
        title: str,
        labels: Mapping[Any, str],
        current: Callable[[], Any],
        choose: Callable[[Any], object],
    ) -> QAction:
        submenu = menu.addMenu(title)
        group = QActionGroup(submenu)
        actions = {value: QAction(label, group, checkable=True) for value, label in labels.items()}
        for value, action in actions.items():
            action.triggered.connect(lambda _=False, value=value: choose(value))
            submenu.addAction(action)
        submenu.aboutToShow.connect(lambda: actions[current()].setChecked(True))
        return submenu.menuAction()

    def _setting(self, menu: QMenu, title: str, key: str, labels: Mapping[Any, str]) -> None:
        session = self.window.session

        def choose(value: Any) -> None:
            session.replace_document(f"Change {key}", session.document.with_setting(key, value))

        self._needing_sheet.append(
            self._choices(menu, title, labels, lambda: getattr(session.document.settings, key), choose)
        )

    def _decimal_mark(self) -> str:
        return self.window.session.document.settings.decimal if self.window.at_desk else usual_mark()

    def _choose_decimal_mark(self, mark: str) -> None:
        """It holds for the document in view, and for the examples and new documents that follow."""
        QSettings().setValue("decimal", mark)
        session = self.window.session
        if self.window.at_desk and mark != self._decimal_mark():
            session.replace_document("Change decimal mark", session.document.with_setting("decimal", mark))

    def _fill(self, menu: QMenu, name: str) -> None:
        window = self.window
        match name:
            case "new":
                menu.addMenu(kinds_menu("&New", window.document_file.new, self._widget))
            case "recent":
                recent = menu.addMenu("Open &recent")
                recent.aboutToShow.connect(lambda: self._show_recent(recent))
            case "add_sheet":
                self._needing_sheet.append(menu.addMenu(self.add_sheet))
            case "offers":
                menu.aboutToShow.connect(lambda: self._show_offers(menu))
            case "tools":
                self._tools_menu = menu
            case "grid":
                grid = menu.addAction("Snap to the &grid")
                grid.setShortcut("G")
                grid.setCheckable(True)
                grid.setChecked(window.canvas.grid)
                grid.toggled.connect(window.set_grid)
                self._needing_sheet.append(grid)
            case "units":
                self._setting(menu, "&Units", "units", SYSTEMS)
            case "digits":
                self._setting(menu, "Significant &digits", "digits", {count: str(count) for count in range(2, 10)})
            case "decimal":
                self._choices(menu, "De&cimal mark", MARKS, self._decimal_mark, self._choose_decimal_mark)
            case "theme":
                labels = {theme: theme for theme in THEMES}
                self._choices(menu, "&Theme", labels, lambda: QSettings().value("theme", THEMES[0]), window.set_theme)
            case _ if name == LINE:
                menu.addSeparator()
            case _:
                menu.addAction(self.actions[name])

    def _show_recent(self, menu: QMenu) -> None:
        menu.clear()
        for path in self.window.document_file.recent:
            menu.addAction(plain_item(str(path)), partial(self.window.document_file.open, path))
        if menu.isEmpty():
            menu.addAction("None yet").setEnabled(False)

    def _show_offers(self, menu: QMenu) -> None:
        for action in self._offers:
            menu.removeAction(action)
        before = len(menu.actions())
        if self.window.at_desk:
            self.window.editor.add_offers(menu, None, Pointer(0j))
        self._offers = menu.actions()[before:]

    def _show_tools(self) -> None:
        for holder in (self._tools_menu, self._widget):
            for action in self._tools:
                holder.removeAction(action)
            holder.addActions(self.window.toolbox.offered)
        self._tools = list(self.window.toolbox.offered)

    def refresh(self) -> None:
        window = self.window
        session = window.session
        actions = self.actions
        actions["side_panel"].setChecked(window.workspace.shows_side_panel)
        for action in (*self._needing_sheet, *window.toolbox.actions.values()):
            action.setEnabled(window.at_desk)
        usable = {
            "undo": session.undo_label,
            "redo": session.redo_label,
            "delete": window.editor.chosen_items(),
            **window.editor.usable(),
            "ready_form": session.evaluation.kind.ready_forms,
            "motion": session.evaluation.drawing.motion,
            **dict.fromkeys(("practise", "class_set"), session.evaluation.kind.taught_in),
            **dict.fromkeys(PAGES, session.evaluation.drawing.pages[1:]),
            **dict.fromkeys(STEPS, session.evaluation.drawing.steps),
        }
        for name, condition in usable.items():
            actions[name].setEnabled(window.at_desk and bool(condition))
        for name, label in (("undo", session.undo_label), ("redo", session.redo_label)):
            actions[name].setText(f"{COMMANDS[name].label} {label[:1].lower()}{label[1:]}".strip())
