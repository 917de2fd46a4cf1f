"""A step as the back row sees it: its figures fill the screen, with heavy lines and large labels, and nothing else."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from statics.drawing.drawing import SCREEN_PIXELS_PER_MM, Drawing, Leaf
from statics.drawing.labels import NOWHERE, Label, Placement, Spot, around, place_labels
from statics.drawing.layout.room import contains, overlap
from statics.drawing.marks import Dot, Line, Mark, Picture, Text, in_painting_order
from statics.drawing.step_view import recalled_in
from statics.drawing.subscripts import SUBSCRIPT_SIZE, with_subscripts
from statics.drawing.texts.sheet_texts import CAPTIONS
from statics.geometry.plane import Box

LEAST_LETTER_PIXELS = 18.5
_LINES_OF_LETTERS = 38
"""On a larger screen the letters grow, so that no more than these fit under each other."""
_MARGIN_LETTERS = 3.2 + 2.2j
"""Round what is framed, for its labels."""
_LEAST_FRAME_MM = 30.0
_WORTH_A_CLOSE_UP = 1.8
"""A step's own lines are framed without the rest of their figures if that shows them so many times larger."""
_MERE_POINT_MM = 3.0
"""A close-up of anything smaller shows nothing of where it is."""
_LINES_OF_A_FIGURE = 3
_LEAST_OWN_SHARE = 0.3
"""Of the screen's height. A figure that would be smaller beside what it is drawn from is shown without that."""
_RUNNING_TEXTS = ("notes", "table", "warnings", *CAPTIONS)
"""The ids of the blocks that say what the step's words say too."""
_SURROUNDINGS = 0.25
"""Of a close-up's size, on each side."""


class Slide(NamedTuple):
    page: int
    step: int | None
    box: Box
    """The part of the paper that fills the screen."""
    pixel_mm: float
    letter_mm: float
    shows_table: bool
    """The step draws nothing but a table, which then stands in place of the figures."""
    left_out: Collection[str]
    """Figures that the step does not need, and that the screen's edge would cut."""
    placements: Mapping[str, Placement]
    """Of the labels. They hold still during a drag."""


def _is_drawn(mark: Mark) -> bool:
    """Whether it belongs to a figure or to the user's drawing, and not to the frame or a text."""
    return bool(mark.figure) or mark.item[:1] == ("drawn",) or isinstance(mark, Picture)


def _box_round(marks: Sequence[Mark]) -> Box:
    return Box.around(point for mark in marks for point in mark.trace())


def _so_far(drawing: Drawing, page: int, step: int | None) -> list[Mark]:
    return [mark for mark in drawing.leaves[page].marks if step is None or mark.step <= step]


def _pixel_mm(box: Box, room: complex) -> float:
    return max(box.width / room.real, box.height / room.imag, _LEAST_FRAME_MM / min(room.real, room.imag))


def _framed(drawn: Sequence[Mark], step: int | None, room: complex) -> Box:
    """The step's figures, or its own lines where those would be lost in them."""
    shapes = [mark for mark in drawn if not isinstance(mark, Text)] or drawn
    new = [mark for mark in shapes if mark.step == step] or [mark for mark in drawn if mark.step == step]
    if not new:
        return _box_round(shapes)
    recalled = recalled_in(drawn, step)
    focus = [*new, *(mark for mark in shapes if mark.id in recalled)]
    figures = {mark.figure for mark in focus}
    whole = _box_round([*focus, *(mark for mark in shapes if mark.figure in figures)])
    own = _box_round(new)
    is_lost = max(own.width, own.height) < _LEAST_OWN_SHARE * room.imag * _pixel_mm(_box_round(focus), room)
    is_a_figure = sum(isinstance(mark, Line) for mark in new) >= _LINES_OF_A_FIGURE
    close = own if is_lost and is_a_figure else _box_round(focus)
    if max(close.width, close.height) < _MERE_POINT_MM:
        return whole
    close = close.grown(_SURROUNDINGS * min(max(close.width, close.height), 2 * _LEAST_FRAME_MM))
    return close if _pixel_mm(whole, room) > _WORTH_A_CLOSE_UP * _pixel_mm(close, room) else whole


def _cut_off(drawn: Sequence[Mark], step: int | None, box: Box) -> set[str]:
    recalled = recalled_in(drawn, step)
    needed = {mark.figure for mark in drawn if step is None or mark.step == step or mark.id in recalled}
    cut = set()
    for figure in {mark.figure for mark in drawn if mark.figure} - needed:
        shapes = [mark for mark in drawn if mark.figure == figure and not isinstance(mark, Text)]
        if not (shapes and contains(box, _box_round(shapes))):
            cut.add(figure)
    return cut if needed else set()


def _is_lettering_of(mark: Mark, labels: Mapping[str, Label]) -> bool:
    """A label, one of its pieces, or its leader."""
    owner, found, _ = mark.id.rpartition(".label")
    return owner + found in labels


def _labels(drawing: Drawing, slide: Slide, drawn: Sequence[Mark]) -> Iterator[Label]:
    """Those of earlier steps give way. A text that has a fixed place on the paper may move too."""
    labels = {label.text.id: label for label in drawing.labels}
    on_paper = [labels[mark.id] for mark in drawn if mark.id in labels]
    for mark in drawn:
        if isinstance(mark, Text) and not _is_lettering_of(mark, labels):
            centre = mark.box().centre
            on_paper.append(Label(mark, [Spot(centre, 0j), *around(centre, 1j)], True, 0.0, slide.box))
    recalled = recalled_in(drawn, slide.step)
    for label in sorted(on_paper, key=lambda label: -label.text.step):
        text = label.text
        if any(slide.box.holds(spot.anchor) for spot in label.spots):
            size = slide.letter_mm / SUBSCRIPT_SIZE if text.lowered else slide.letter_mm
            is_wanted = slide.step in (None, text.step) or text.id in recalled
            yield Label(replace(text, size=size), label.spots, label.optional or not is_wanted, label.clear, slide.box)


def _shapes(drawing: Drawing, slide: Slide, drawn: Sequence[Mark]) -> Iterator[Mark]:
    """Arrowheads and points have one size on the screen, however near it is."""
    labels = {label.text.id: label for label in drawing.labels}
    factor = SCREEN_PIXELS_PER_MM * slide.pixel_mm / drawing.page.unit
    for mark in drawn:
        if isinstance(mark, Line) and mark.head:
            yield replace(mark, head=mark.head * factor)
        elif isinstance(mark, Dot):
            yield replace(mark, radius=mark.radius * factor)
        elif not (isinstance(mark, Text) or _is_lettering_of(mark, labels)):
            yield mark


def is_in_sight(mark: Mark, slide: Slide) -> bool:
    return overlap(Box.around(mark.trace()).grown(slide.pixel_mm), slide.box)


def _marks(drawing: Drawing, slide: Slide) -> tuple[list[Mark], dict[str, Placement]]:
    marks = _so_far(drawing, slide.page, slide.step)
    if slide.shows_table:
        return [mark for mark in marks if mark.step == slide.step and not mark.id.startswith(_RUNNING_TEXTS)], {}
    drawn = [mark for mark in marks if _is_drawn(mark) and mark.figure not in slide.left_out]
    shapes = list(_shapes(drawing, slide, drawn))
    labels = list(_labels(drawing, slide, drawn))
    size = SCREEN_PIXELS_PER_MM * slide.pixel_mm
    if slide.placements:
        held = {label.text.id: slide.placements.get(label.text.id, NOWHERE) for label in labels}
        placed, placements = place_labels(labels, (), size, held, ())
    else:
        placed, placements = place_labels(labels, [mark for mark in shapes if is_in_sight(mark, slide)], size, {}, ())
    return in_painting_order([*shapes, *with_subscripts(placed)]), placements


def slide_leaf(drawing: Drawing, slide: Slide) -> Leaf:
    """With the marks up to its step. `drawing` may be a later frame of a drag than the slide was made for."""
    page = drawing.pages[slide.page]
    return Leaf(page.sheet, page.frame, _marks(drawing, slide)[0], pixel_mm=slide.pixel_mm)


def _table_frame(table: Sequence[Text], screen: complex, letter_pixels: float) -> tuple[Box, float]:
    """A long table is shown from its top, as far as letters of that size allow."""
    box = _box_round(table)
    letter_mm = min(text.size for text in table)
    box = box.grown(letter_mm)
    pixel_mm = max(box.width / screen.real, min(box.height / screen.imag, letter_mm / letter_pixels))
    return box._replace(bottom=max(box.bottom, box.top - screen.imag * pixel_mm)), pixel_mm


def slide_of(drawing: Drawing, page: int, step: int | None, screen: complex) -> Slide:
    """`screen` is its width and height in pixels. Without a step, all figures of the page are framed."""
    marks = _so_far(drawing, page, step)
    drawn = [mark for mark in marks if _is_drawn(mark)]
    letter_pixels = max(LEAST_LETTER_PIXELS, screen.imag / _LINES_OF_LETTERS)
    table = [mark for mark in marks if mark.step == step and isinstance(mark, Text)]
    table = [text for text in table if not text.id.startswith(_RUNNING_TEXTS)]
    shows_table = bool(table) and not any(mark.step == step for mark in drawn)
    if shows_table:
        framed, pixel_mm = _table_frame(table, screen, letter_pixels)
    else:
        room = screen - 2 * letter_pixels * _MARGIN_LETTERS
        room = complex(max(room.real, screen.real / 2), max(room.imag, screen.imag / 2))
        framed = _framed(drawn, step, room) if drawn else drawing.pages[page].area
        pixel_mm = _pixel_mm(framed, room)
    half = screen * pixel_mm / 2
    box = Box.around([framed.centre - half, framed.centre + half])
    slide = Slide(page, step, box, pixel_mm, letter_pixels * pixel_mm, shows_table, _cut_off(drawn, step, box), {})
    return slide._replace(placements=_marks(drawing, slide)[1])
