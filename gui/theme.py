"""Light and dark themes, icons in the theme's colour, and widgets that keep a user's text plain."""

import html
from functools import cache

from PySide6.QtCore import QByteArray, QSettings, QSize, Qt
from PySide6.QtGui import QAction, QColor, QFont, QIcon, QPainter, QPalette, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QAbstractButton, QApplication, QFrame, QLabel, QToolButton, QWidget

import resources
from gui.colours import DARK, LIGHT, Colours
from gui.style_sheet import style_sheet

THEMES = ("System", "Light", "Dark")
ACCENT = QColor(LIGHT.accent)
ERROR = LIGHT.error
"""These two are for marks on the paper, which is white in either theme."""
SMALL_ICON = 16
LARGE_ICON = 20
_WINDOW_ICON_SIZES = (16, 32, 48, 128)
_DISABLED_OPACITY = 0.32
_SMALL_TYPE = 0.9


def _is_dark(palette: QPalette) -> bool:
    return palette.window().color().lightness() < palette.windowText().color().lightness()


def is_dark() -> bool:
    return _is_dark(QApplication.palette())


def colours() -> Colours:
    return DARK if is_dark() else LIGHT


def error_colour() -> str:
    return colours().error


def desk_colour() -> QColor:
    return QColor(colours().desk)


@cache
def _started_dark() -> bool:
    """The system's own palette, which is asked for before a theme has replaced it."""
    return is_dark()


def _wants_dark(theme: str) -> bool:
    started_dark = _started_dark()
    if theme in ("Light", "Dark"):
        return theme == "Dark"
    scheme = QApplication.styleHints().colorScheme()
    return started_dark if scheme == Qt.ColorScheme.Unknown else scheme == Qt.ColorScheme.Dark


def chosen_colours() -> Colours:
    """Those of the user's theme, whether it has been applied or not."""
    return DARK if _wants_dark(str(QSettings().value("theme", ""))) else LIGHT


def _palette(chosen: Colours) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(chosen.bar), QColor(chosen.panel))
    for roles, colour in (
        ((role.Base,), chosen.field),
        ((role.AlternateBase, role.ToolTipBase), chosen.panel),
        ((role.WindowText, role.Text, role.ButtonText, role.ToolTipText), chosen.text),
        ((role.PlaceholderText,), chosen.quiet),
        ((role.Highlight, role.Accent), chosen.accent),
        ((role.HighlightedText,), chosen.on_accent),
        ((role.Link,), chosen.accent_text),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(chosen.disabled))
    return palette


def apply_theme() -> None:
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    chosen = chosen_colours()
    rules = style_sheet(chosen)
    if rules == application.styleSheet():
        return
    if not application.styleSheet():
        application.setStyle("Fusion")  # The rules are written over this style, which every system has.
    application.setPalette(_palette(chosen))
    application.setStyleSheet(rules)
    for widget in application.allWidgets():
        for holder in (widget, *widget.actions()):
            if isinstance(holder, QAction | QAbstractButton) and (name := holder.property("icon_name")):
                holder.setIcon(icon(name))


@cache
def _icon(name: str, colour: str) -> QIcon:
    source = resources.icon_file(name).read_text().replace("currentColor", colour)
    renderer = QSvgRenderer(QByteArray(source.encode()))
    ratios = {1.0, *(screen.devicePixelRatio() for screen in QApplication.screens())}
    sizes = {round(size * ratio) for size in (SMALL_ICON, LARGE_ICON) for ratio in ratios}
    result = QIcon()
    for size in _WINDOW_ICON_SIZES if name == "seileck" else sizes:
        for mode, opacity in ((QIcon.Mode.Normal, 1.0), (QIcon.Mode.Disabled, _DISABLED_OPACITY)):
            pixmap = QPixmap(size, size)
            pixmap.fill(Qt.GlobalColor.transparent)
            with QPainter(pixmap) as painter:
                painter.setOpacity(opacity)
                renderer.render(painter)
            result.addPixmap(pixmap, mode)
    return result


def icon(name: str) -> QIcon:
    return _icon(name, colours().text)


def set_icon(holder: QAction | QAbstractButton, name: str) -> None:
    """An icon that is set so follows the theme."""
    holder.setProperty("icon_name", name)
    holder.setIcon(icon(name))


def icon_button(name: str, tip: str) -> QToolButton:
    button = QToolButton()
    button.setToolTip(plain_tip(tip))
    button.setAccessibleName(tip)
    set_icon(button, name)
    return button


def action_button(action: QAction, icon_size: int = LARGE_ICON) -> QToolButton:
    """Its action is in the menus too, so Tab passes it by."""
    button = QToolButton()
    button.setDefaultAction(action)
    button.setAccessibleName(action.iconText())
    button.setIconSize(QSize(icon_size, icon_size))
    button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    return button


def framed(look: str) -> QFrame:
    """A frame with one of the style sheet's looks."""
    frame = QFrame()
    frame.setProperty("look", look)
    return frame


def set_tone(widget: QWidget, tone: str) -> None:
    """The colour of its text: "quiet", "error", "right", "link", or "" for the usual one."""
    if (widget.property("tone") or "") != tone:
        widget.setProperty("tone", tone)
        widget.style().unpolish(widget)
        widget.style().polish(widget)


def scaled_font(font: QFont, factor: float = _SMALL_TYPE, bold: bool = False) -> QFont:
    scaled = QFont(font)
    scaled.setPointSizeF(factor * font.pointSizeF())
    scaled.setBold(bold)
    return scaled


def plain_label(text: str = "", wrap: bool = False, bold: bool = False, quiet: bool = False) -> QLabel:
    label = QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    if bold:
        label.setFont(scaled_font(label.font(), 1, bold=True))
    if quiet:
        label.setProperty("tone", "quiet")
    return label


def plain_tip(text: str) -> str:
    """Qt guesses whether a tooltip is markup, so it always gets markup, with the text escaped."""
    return f"<qt>{html.escape(text)}</qt>" if text else ""


def plain_item(text: str) -> str:
    """In a menu, an ampersand would mark a key."""
    return text.replace("&", "&&")


def sentence(text: str) -> str:
    return text[:1].upper() + text[1:]


def tint(label: QLabel, colour: str) -> None:
    if (style := f"color: {colour}") != label.styleSheet():
        label.setStyleSheet(style)
