"""Draws the user's items on a sheet, in their steps and with their pens."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from statics.drawing.drawing import Step
from statics.drawing.layout.paper import page_at
from statics.drawing.layout.scales import Scale
from statics.drawing.lettering import one_line
from statics.drawing.marks import Arc, Area, Line, Mark, Text
from statics.drawing.own_items import LostItem
from statics.drawing.sketch import Sketch
from statics.drawing.style import HEAVY_MM, Role
from statics.drawing.subscripts import lowered_parts
from statics.geometry.plane import Point, unit
from statics.instruments import items
from statics.instruments.anchors import CannotPlace, ends_of
from statics.instruments.item_drawer import ItemDrawer
from statics.instruments.item_handles import ItemHandles
from statics.instruments.item_labels import letter, measured_moments
from statics.instruments.own_drawing import OwnDrawing, PlacedBefore
from statics.instruments.pens import pen_role, tint_role

_FINE_HEAD_MM = 2.4
_HEAVY_HEAD_MM = 3.2
_HEAD_SHAFT = 1.25
"""A head is cut down on a shaft that is shorter than this many heads."""
_OVER_THE_FRAME_MM = 1.0
_MOST_NAMED = 3
"""More items than this that run off the sheet share one warning."""


def _with_pen(item: items.Item, mark: Mark) -> Mark:
    """The main mark takes the whole pen, and ticks and the like only its colour."""
    if isinstance(mark, Text) and item.subscripts:
        text, lowered = lowered_parts(mark.text)
        mark = replace(mark, text=text, lowered=lowered)
    if isinstance(mark, Area):
        role = tint_role(mark.role, item.colour)
    elif mark.id == item.id:
        role = pen_role(mark.role, item.colour, item.weight, item.dash)
    elif mark.role is Role.ACTION:
        role = mark.role
    else:
        role = pen_role(mark.role, item.colour)
    return mark if role is mark.role else replace(mark, role=role)


def _shaft(mark: Line | Arc, at_start: bool, length: float) -> tuple[Point, Point]:
    """The last piece of a line or an arc, running into one of its ends."""
    if isinstance(mark, Arc):
        part = min(0.5, length / (mark.radius * mark.sweep))
        return (mark.point(part), mark.point(0)) if at_start else (mark.point(1 - part), mark.point(1))
    other, tip = reversed(ends_of(mark)) if at_start else ends_of(mark)
    return tip + unit(other - tip) * min(length, abs(other - tip) / 2), tip


def _with_heads(item: items.Item, mark: Mark, size: float) -> Iterator[Mark]:
    """A line's own head is at its end. Any other is a short arrow that lies on it."""
    if not (item.arrows and mark.id == item.id and isinstance(mark, Line | Arc)):
        yield mark
        return
    head = size * (_HEAVY_HEAD_MM if mark.role.width_mm > HEAVY_MM else _FINE_HEAD_MM)
    ends = [end for end in ("start", "end") if item.arrows in (end, "both")]
    if isinstance(mark, Line):
        mark = replace(mark, head=head if "end" in ends else 0.0)
        ends = [end for end in ends if end == "start"]
    yield mark
    for end in ends:
        points = _shaft(mark, end == "start", _HEAD_SHAFT * head)
        yield Line(
            id=f"{mark.id}.head.{end}",
            role=mark.role,
            step=mark.step,
            figure=mark.figure,
            item=mark.item,
            points=points,
            head=head,
        )


def middles_of(own: OwnDrawing) -> dict[str, Point]:
    """For each line that shows its length, the middle of all such lines of its figure and its sort."""
    diagrams = defaultdict(list)
    for item_id, drawer in own.drawers.items():
        if drawer.item.value("shows_length") and not drawer.item.hidden:
            diagrams[drawer.item.figure, own.diagrams.sorts.get(item_id)].append(item_id)
    middles: dict[str, Point] = {}
    for members in diagrams.values():
        ends = [end for item_id in members for end in ends_of(own.marks[item_id])]
        middles |= dict.fromkeys(members, sum(ends) / len(ends))
    return middles


def _runs_off(marks: Sequence[Mark], sketch: Sketch) -> bool:
    points = [point for mark in marks for point in mark.trace()]
    return not all(map(page_at(sketch.pages, points[0]).frame.grown(_OVER_THE_FRAME_MM).holds, points))


def _warnings_of(off_the_sheet: Sequence[ItemDrawer]) -> list[str]:
    if len(off_the_sheet) > _MOST_NAMED:
        return [f"{len(off_the_sheet)} drawn items run off the sheet. Move them, or change the scales."]
    return [
        f"drawn[{drawer.index}]: {drawer.item.title} runs off the sheet. Move it, or change the scales."
        for drawer in off_the_sheet
    ]


def show(drawer: ItemDrawer, own: OwnDrawing, moments: Scale | None, middle: Point | None) -> list[Mark]:
    """Puts an item's marks and its label on the sheet."""
    item = drawer.item
    sketch = own.sketch
    marks = [
        piece for mark in own.final_marks(drawer) for piece in _with_heads(item, _with_pen(item, mark), sketch.unit)
    ]
    sort = own.diagrams.sorts.get(item.id)
    for mark in marks:
        mark.step = drawer.step
    if isinstance(item, items.StraightItem):
        marks[0].sort = marks[0].sort or sort
    sketch.marks += marks
    ruler = replace(drawer.ruler, sort=sort, moments=moments) if sort or moments else drawer.ruler
    letter(drawer, marks[0], ruler, middle)
    return marks


def place_items(drawn: Sequence[items.Item], own: OwnDrawing, actions: bool = True) -> None:
    sketch = own.sketch
    sketch.at_step = 0
    for index, item in enumerate(drawn):
        if isinstance(item, items.StepItem):
            sketch.verbatim_step(Step(one_line(item.caption), one_line(item.why), one_line(item.formula)))
            continue
        if not actions and isinstance(item, items.ForceItem):
            item = item.model_copy(update={"line_of_action": False})
        try:
            own.add(item, index)
        except CannotPlace as failure:
            sketch.lost[item.id] = LostItem(index, item.title, failure.reason)


def shown_drawers(own: OwnDrawing) -> Iterator[ItemDrawer]:
    """Each while the sketch is at its step and in its figure."""
    sketch = own.sketch
    for drawer in own.drawers.values():
        if not (drawer.item.hidden or isinstance(drawer.item, items.TrimItem)):
            sketch.at_step = drawer.step
            sketch.in_figure = drawer.item.figure
            yield drawer
    sketch.at_step = 0
    sketch.in_figure = ""


def draw_items(
    drawn: Sequence[items.Item], sketch: Sketch, actions: bool = True, earlier: PlacedBefore | None = None
) -> None:
    """An item that cannot be placed is left out, and noted in `sketch.lost`. Forces may go without their `actions`."""
    if not drawn:
        return
    own = OwnDrawing(sketch, sketch.marks, earlier)
    place_items(drawn, own, actions)
    sketch.own_items.update(own.placed())
    moments = measured_moments(drawn, sketch.own_items, own.ruler(""))
    handles = ItemHandles(own, drawn)
    middles = middles_of(own)
    off_the_sheet = []
    for drawer in shown_drawers(own):
        marks = show(drawer, own, moments, middles.get(drawer.item.id))
        sketch.handle(*handles.of(drawer, marks))
        if _runs_off(marks, sketch):
            off_the_sheet.append(drawer)
    sketch.warnings += _warnings_of(off_the_sheet)
    if moments:
        sketch.note_scale("Moments, by the measured pole distance:", moments)
