"""Light and dark themes, icons in the theme's colour, and widgets that keep a user's text plain."""

import html

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPalette, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QApplication, QLabel, QToolButton

import resources

THEMES = ("System", "Light", "Dark")
ACCENT = QColor("#1a73e8")
ERROR = "#d93a1c"
_WINDOW_COLOURS = {"Light": "#f1f1f3", "Dark": "#303237"}
_icons: dict[tuple[str, str], QIcon] = {}


def is_dark() -> bool:
    return QApplication.palette().window().color().lightness() < 128


def error_colour() -> str:
    return "#ff9078" if is_dark() else ERROR


def right_colour() -> str:
    return "#7ddba3" if is_dark() else "#146c4b"


def desk_colour() -> QColor:
    return QColor("#1f2124" if is_dark() else "#c9ccd1")


def apply_theme(name: str) -> None:
    palette = QPalette()
    if name in _WINDOW_COLOURS:
        palette = QPalette(QColor(_WINDOW_COLOURS[name]))
        dark = name == "Dark"
        palette.setColor(QPalette.ColorRole.Base, QColor("#232528" if dark else "#ffffff"))
        palette.setColor(QPalette.ColorRole.PlaceholderText, QColor("#92969d" if dark else "#7b8088"))
        palette.setColor(QPalette.ColorRole.Highlight, ACCENT)
        palette.setColor(QPalette.ColorRole.HighlightedText, QColor("#ffffff"))
        palette.setColor(QPalette.ColorGroup.Disabled, QPalette.ColorRole.ButtonText, QColor("#85888e"))
        palette.setColor(QPalette.ColorGroup.Disabled, QPalette.ColorRole.Text, QColor("#85888e"))
    QApplication.setPalette(palette)


def icon(name: str) -> QIcon:
    colour = "#e3e5e8" if is_dark() else "#2c313a"
    if (name, colour) not in _icons:
        source = resources.icon_file(name).read_text().replace("currentColor", colour)
        renderer, result = QSvgRenderer(QByteArray(source.encode())), QIcon()
        ratios = {screen.devicePixelRatio() for screen in QApplication.screens()}
        sizes = (
            (16, 32, 48, 128) if name == "seileck" else {round(size * ratio) for size in (16, 22) for ratio in ratios}
        )
        for size in sizes:
            pixmap = QPixmap(size, size)
            pixmap.fill(Qt.GlobalColor.transparent)
            with QPainter(pixmap) as painter:
                renderer.render(painter)
            result.addPixmap(pixmap)
        _icons[name, colour] = result
    return _icons[name, colour]


def icon_button(name: str, tip: str) -> QToolButton:
    button = QToolButton(autoRaise=True)
    button.setToolTip(plain_tip(tip))
    button.setAccessibleName(tip)
    button.setProperty("icon_name", name)
    button.setIcon(icon(name))
    return button


def plain_label(text: str = "", wrap: bool = False, bold: bool = False, quiet: bool = False) -> QLabel:
    label = QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    if bold:
        font = label.font()
        font.setBold(True)
        label.setFont(font)
    if quiet:
        label.setForegroundRole(QPalette.ColorRole.PlaceholderText)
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
