"""The user's items, placed one after the other, each on the marks before it."""

from collections.abc import Callable, Collection, Iterable, Mapping
from typing import Any, NamedTuple

from statics.drawing.drawing import Drawing, Figure
from statics.drawing.layout.layout import Layout
from statics.drawing.marks import Arc, Dot, Line, Mark
from statics.drawing.own_items import PlacedItem
from statics.drawing.sketch import Sketch
from statics.errors import KeyPath
from statics.geometry.plane import Point
from statics.instruments import draw_lines, draw_measures, items
from statics.instruments.anchors import CannotPlace, MarkIndex
from statics.instruments.extents import Ruler
from statics.instruments.force_diagrams import ForceDiagrams
from statics.instruments.item_drawer import ItemDrawer
from statics.quantities.units import Dimension

TRIMMABLE = (items.LineItem, items.ParallelItem, items.CircleItem)
_DRAW: dict[type, Callable[[Any, ItemDrawer], None]] = {
    items.PointItem: draw_lines.draw_point,
    items.LineItem: draw_lines.draw_line,
    items.ForceItem: draw_lines.draw_force,
    items.ParallelItem: draw_lines.draw_parallel,
    items.CircleItem: draw_lines.draw_circle,
    items.CarryItem: draw_lines.draw_carry,
    items.DivideItem: draw_lines.draw_division,
    items.NoteItem: draw_measures.draw_note,
    items.DimensionItem: draw_measures.draw_dimension,
    items.LengthItem: draw_measures.draw_length,
    items.AngleItem: draw_measures.draw_angle,
    items.AreaItem: draw_measures.draw_area,
    items.HatchItem: draw_measures.draw_hatch,
}


class _Placing(NamedTuple):
    """How an item was placed, and all that this depended on."""

    item: items.Item
    number: int
    """Its index in the sheet's `drawn`."""
    figure: Figure | None
    hung_on: Mapping[str, Mark]
    points: dict[KeyPath, Point]
    marks: list[Mark]


PlacedBefore = dict[str, _Placing]
"""By the items' ids. During a drag, only those are placed again whose marks have moved."""


def _lies_alike(one: Mark, other: Mark | None) -> bool:
    if one is other:
        return True
    if type(one) is Line and type(other) is Line:
        return one.points == other.points and one.head == other.head
    if type(one) is Arc and type(other) is Arc:
        return (one.centre, one.radius, one.start, one.sweep) == (other.centre, other.radius, other.start, other.sweep)
    return type(one) is Dot and type(other) is Dot and one.at == other.at


def sheet_marks(drawing: Drawing) -> list[Mark]:
    """Those that the user did not draw."""
    own = {mark.id for placed in drawing.own_items.values() for mark in placed.marks}
    return [mark for mark in drawing.marks if mark.id not in own and mark.item[:1] != ("drawn",)]


class OwnDrawing:
    """It records with a sketch and leaves nothing there, because a later item may still trim an earlier one."""

    def __init__(
        self,
        sketch: Sketch,
        ground: Iterable[Mark],
        earlier: PlacedBefore | None = None,
        sorts: dict[str, Dimension] | None = None,
    ) -> None:
        """With `sorts`, it is known beforehand which items belong to a force diagram."""
        self.sketch = sketch
        self.earlier = earlier
        self.ground = list(ground)
        """The sheet's own marks."""
        self.marks = MarkIndex.of(self.ground)
        """With the items' marks, each as it stands after the trims so far."""
        for absent, present in sketch.substitutes.items():
            if present in self.marks.marks:
                self.marks.marks[absent] = self.marks.marks[present]
        self.drawers: dict[str, ItemDrawer] = {}
        self.diagrams = ForceDiagrams(self.marks, sketch.figures)
        self._knows_sorts = sorts is not None
        if sorts is not None:
            self.diagrams.sorts = sorts
        self._rulers: dict[str, Ruler] = {}

    @classmethod
    def on_trial(cls, drawing: Drawing, ground: Iterable[Mark], figures: Mapping[str, Figure]) -> "OwnDrawing":
        """For trying items out on the paper of a finished drawing."""
        sketch = Sketch(Layout(drawing.pages))
        sketch.figures.update(figures)
        return cls(sketch, ground)

    def ruler(self, figure: str) -> Ruler:
        figures = self.sketch.figures
        if figure not in self._rulers:
            self._rulers[figure] = Ruler(figures.get(figure), figures, self.sketch.display)
        return self._rulers[figure]

    def _draw(self, drawer: ItemDrawer) -> None:
        item = drawer.item
        if not isinstance(item, items.TrimItem):
            _DRAW[type(item)](item, drawer)
            return
        line = self.drawers.get(item.of)
        if not line:
            raise CannotPlace(f"The line that it trims ({item.of}) is gone.")
        if not isinstance(line.item, TRIMMABLE):
            raise CannotPlace(f"Only a line, a parallel, a circle or an arc can be trimmed, and not {line.item.name}.")
        draw_lines.draw_trim(item, drawer, line.marks[0])

    def _still_holds(self, placing: _Placing, drawer: ItemDrawer) -> bool:
        if placing.item is not drawer.item or placing.number != drawer.index:
            return False
        marks = self.marks.marks
        for name, mark in placing.hung_on.items():
            if not _lies_alike(mark, marks.get(name)):
                return False
        return placing.figure is drawer.ruler.figure or placing.figure == drawer.ruler.figure

    def _place(self, drawer: ItemDrawer) -> None:
        item = drawer.item
        placing = self.earlier.get(item.id) if self.earlier else None
        if placing and self._still_holds(placing, drawer):
            drawer.points = placing.points
            drawer.marks = placing.marks
            return
        recorded = self.sketch.marks
        before = len(recorded)
        self.marks.looked_up = {}
        try:
            self._draw(drawer)
            drawer.marks = recorded[before:]
        finally:
            del recorded[before:]
        if self.earlier is not None:
            figure = drawer.ruler.figure
            hung_on = self.marks.looked_up
            self.earlier[item.id] = _Placing(item, drawer.index, figure, hung_on, drawer.points, drawer.marks)
        self.marks.looked_up = {}

    def add(self, item: items.Item, index: int) -> ItemDrawer:
        sketch = self.sketch
        if item.figure in sketch.substitutes:
            sketch.figures[item.figure] = sketch.figures[sketch.substitutes[item.figure]]
        if item.figure and item.figure not in sketch.figures:
            raise CannotPlace(f"Its figure ({item.figure}) is gone.")
        sketch.in_figure = item.figure
        drawer = ItemDrawer(item, index, sketch, self.marks, self.ruler(item.figure), sketch.at_step)
        self._place(drawer)
        for mark in drawer.marks:
            self.marks.marks[mark.id] = mark
        self.drawers[item.id] = drawer
        if self._knows_sorts:
            return drawer
        if isinstance(item, items.TrimItem):
            self.diagrams.add_trim(self.drawers[item.of].item, item.until)
        else:
            self.diagrams.add(item)
        return drawer

    def try_to_add(self, item: items.Item, index: int) -> ItemDrawer | None:
        try:
            return None if isinstance(item, items.StepItem) else self.add(item, index)
        except CannotPlace:
            return None

    def final_marks(self, drawer: ItemDrawer) -> list[Mark]:
        return [self.marks.marks[mark.id] for mark in drawer.marks]

    def marks_before(self, index: int) -> MarkIndex:
        """As the item at that index found them."""
        own = (mark for drawer in self.drawers.values() if drawer.index < index for mark in drawer.marks)
        return MarkIndex.of([*self.ground, *own])

    def shown_without(self, left_out: Collection[int]) -> list[Mark]:
        """What the sheet would show if the items with these indexes had not been drawn."""
        own: dict[str, Mark] = {}
        for drawer in self.drawers.values():
            item = drawer.item
            shown = item.of in own if isinstance(item, items.TrimItem) else not item.hidden
            if shown and drawer.index not in left_out:
                own.update({mark.id: mark for mark in drawer.marks})
        return [*self.ground, *own.values()]

    def placed(self) -> dict[str, PlacedItem]:
        return {
            item_id: PlacedItem(drawer.points, drawer.marks, self.diagrams.sorts.get(item_id))
            for item_id, drawer in self.drawers.items()
        }
