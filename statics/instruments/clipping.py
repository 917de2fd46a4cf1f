"""Drawn items that are taken off one sheet and laid on another, at their true size.

In between they lie in a figure of their own, in the scales of the sheet that they came from, and hang on nothing else.
"""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Annotated, Any

from pydantic import Field

from statics.drawing.drawing import Drawing, Figure
from statics.drawing.handles import Pick
from statics.drawing.layout.scales import Scale
from statics.geometry.isometry import Isometry
from statics.geometry.plane import Point
from statics.instruments.anchors import ends_of
from statics.instruments.extents import Ruler
from statics.instruments.items import AnyItem, Item, item_of
from statics.instruments.moving import ItemGroup, ids_for_copies, marks_as_placed
from statics.instruments.own_drawing import OwnDrawing, sheet_marks
from statics.instruments.refitting import Refitter
from statics.instruments.rescaling import Rescaling, Sort
from statics.quantities.units import AREA, FORCE, LENGTH, RATIO, Dimension
from statics.schema.edits import Edit, Insert
from statics.schema.fields import Quantity
from statics.schema.model import Model

_FIGURE = "clipping"
_SORTS = (LENGTH, FORCE, AREA)
_FULL_SIZE = 0.001


class Clipping(Model):
    scales: Mapping[str, Annotated[float, Quantity(RATIO, positive=True)]] = Field(
        description="What a millimetre stood for, in SI, by the name of the quantity."
    )
    drawn: tuple[AnyItem, ...] = Field(description="The items.")


def _scales_of(ruler: Ruler) -> dict[str, float]:
    return {sort.name: scale.per_mm for sort in _SORTS if (scale := ruler.scale_of(sort))}


def _trial(drawing: Drawing, scales: Mapping[str, float]) -> OwnDrawing:
    lengths = Scale(LENGTH, scales.get(LENGTH.name, _FULL_SIZE))
    others = tuple(Scale(sort, scales[sort.name]) for sort in (FORCE, AREA) if sort.name in scales)
    figure = Figure(_FIGURE, drawing.page.frame, 0j, lengths, lengths, others=others)
    return OwnDrawing.on_trial(drawing, (), {_FIGURE: figure})


def _sort_of(item: Item, drawing: Drawing) -> Dimension | None:
    """What is drawn in a sheet's own force polygon is a force diagram too."""
    scale = Ruler.of(drawing, item.figure).even_scale
    return drawing.own_items[item.id].sort or (scale.dimension if scale and scale.dimension in (FORCE, AREA) else None)


def clip(group: ItemGroup) -> dict[str, Any]:
    """The table of a `Clipping`."""
    drawing = group.drawing
    scales = _scales_of(Ruler.of(drawing, group.items[0].figure))
    refitter = Refitter(_trial(drawing, scales), Isometry(), group.old_marks, partial(Ruler.of, drawing))
    refitter.figure = _FIGURE
    tables = [
        refitter.refit(item, index, drawing.own_items[item.id], _sort_of(item, drawing))
        for index, item in enumerate(group.items)
    ]
    return {"scales": scales, "drawn": [table for table in tables if table]}


def _filled(own: OwnDrawing, drawn: Sequence[Item]) -> OwnDrawing:
    for index, item in enumerate(drawn):
        own.try_to_add(item, index)
    return own


def _in_scales(clipping: Clipping, drawing: Drawing, scales: Mapping[str, float]) -> OwnDrawing:
    """A force diagram keeps its place beside its structure."""
    old = _filled(_trial(drawing, clipping.scales), clipping.drawn)
    new = _trial(drawing, {**clipping.scales, **scales})
    rescaling = Rescaling(clipping.drawn, old.placed(), old.ruler(_FIGURE), new.ruler(_FIGURE))
    shifts: dict[Sort, Point] = {}
    if None in rescaling.diagrams:
        structure = rescaling.diagrams[None].box
        moved = rescaling.boxes(drawing)[None]
        for sort in filter(None, rescaling.diagrams):
            shifts[sort] = _nearest_corner_shift(structure.corners, moved.corners, rescaling.diagrams[sort].box.centre)
    tables = rescaling.tables(shifts)
    return _filled(new, [item_of(tables[index]) for index in sorted(tables)])


def _nearest_corner_shift(before: Sequence[Point], after: Sequence[Point], near: Point) -> Point:
    was, now = min(zip(before, after, strict=True), key=lambda pair: abs(pair[0] - near))
    return now - was


def pasted(clipping: Clipping, drawing: Drawing, drawn: Sequence[Item], place: Pick) -> tuple[Edit, ...]:
    """The first point of the first item goes to `place`, and hangs there if that moves all of them."""
    source = _in_scales(clipping, drawing, _scales_of(Ruler.of(drawing, place.figure)))
    placed = source.placed()
    if not placed:
        return ()
    items = [drawer.item for drawer in source.drawers.values()]
    first = placed[items[0].id]
    grip = next(iter(first.points.values()), ends_of(first.marks[0])[0])
    own = _filled(OwnDrawing.on_trial(drawing, sheet_marks(drawing), drawing.figures), drawn)
    refitter = Refitter(own, Isometry(place.at - grip), marks_as_placed((), placed), source.ruler)
    refitter.new_ids = ids_for_copies(items, [item.id for item in drawn])
    refitter.figure = place.figure
    refitted = (refitter.refit(item, len(drawn), placed[item.id], placed[item.id].sort) for item in items)
    tables = [table for table in refitted if table]
    free = [key for item in items for key, anchor in item.anchors.items() if isinstance(anchor, complex)]
    if tables and place.anchor and len(free) == 1 and free[0] in first.points:
        tables[0][str(free[0][0])] = dict(place.anchor)
    return tuple(Insert(("drawn",), table) for table in tables)
