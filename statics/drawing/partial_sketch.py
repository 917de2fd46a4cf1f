"""The sketch of a quick frame. It draws only the parts that are in view and whose inputs have changed."""

from collections.abc import Callable, Collection

from statics.drawing.layout.layout import Layout
from statics.drawing.sketch import Sketch
from statics.drawing.sketch_parts import Part


class PartialSketch(Sketch):
    """It takes the other parts from the `whole` frame before it, from whose problem the keys `changed` differ."""

    def __init__(self, layout: Layout, whole: Sketch, seen: range, changed: Collection[str]) -> None:
        super().__init__(layout, seen[-1])
        self.first_seen = seen[0]
        self._whole = whole
        self._changed = set(changed)

    def _still_serves(self, part: Part, regardless_of: Collection[str]) -> bool:
        is_seen = any(self.first_seen <= page <= self.last_seen for page in part.pages)
        return self._changed.issubset(regardless_of) or not is_seen

    def part(self, name: str, draw: Callable[[], object], regardless_of: Collection[str] = ()) -> None:
        part = self._whole.parts.get(name)
        if part and self._still_serves(part, regardless_of):
            part.put_on(self)
        else:
            draw()
