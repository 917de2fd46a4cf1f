"""One item while it is drawn: finds its points on the sheet, and keeps its marks."""

from dataclasses import dataclass, field

from statics.drawing.marks import Mark
from statics.drawing.recorder import Tags
from statics.drawing.sketch import Sketch
from statics.errors import KeyPath
from statics.geometry.plane import Point
from statics.instruments.anchors import Anchor, CannotPlace, MarkIndex, ends_of
from statics.instruments.extents import Ruler
from statics.instruments.items import Item, SpanItem
from statics.quantities.units import Dimension

_FARTHEST_MM = 1e5


@dataclass
class ItemDrawer:
    item: Item
    index: int
    sketch: Sketch
    earlier: MarkIndex
    """All that it can hang on."""
    ruler: Ruler
    step: int
    points: dict[KeyPath, Point] = field(default_factory=dict)
    """Where its anchors lie, in the order in which they were asked for."""
    marks: list[Mark] = field(default_factory=list)
    """The first is the main one. A trim has one only: its line, as it leaves it."""

    @property
    def path(self) -> KeyPath:
        return ("drawn", self.index)

    def tags(self, parent: str | None = None, sort: Dimension | None = None) -> Tags:
        """For the item's main mark, which lights up with its `parent`."""
        partners = (parent.partition("#")[0],) if parent else ()
        return {"name": self.item.name, "item": self.path, "partners": partners, "sort": sort}

    def point(self, key: str) -> Point:
        return self.locate((key,), self.item.value(key))

    def locate(self, key: KeyPath, anchor: Anchor) -> Point:
        if not isinstance(anchor, complex):
            at = self.earlier.locate(anchor, first=next(iter(self.points.values()), None))
        elif self.ruler.figure:
            at = self.ruler.figure.to_paper(anchor)
        else:
            at = anchor
        if not abs(at) < _FARTHEST_MM:
            raise CannotPlace("It lies far off the paper.")
        self.points[key] = at
        return at

    def span(self, item: SpanItem) -> tuple[Point, Point]:
        if item.of is None:
            return self.point("from"), self.point("to")
        return ends_of(self.earlier[item.of])
