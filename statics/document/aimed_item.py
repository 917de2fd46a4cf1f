"""The frames while a tool aims an item. Nothing else on the sheet moves, so only that item is drawn again."""

from dataclasses import replace
from functools import cached_property

from statics.document.editing.apply import apply
from statics.document.evaluation import Evaluation
from statics.drawing.drawing import Drawing
from statics.drawing.labels import place_labels
from statics.drawing.marks import Mark, in_painting_order
from statics.drawing.subscripts import with_subscripts
from statics.errors import InputError
from statics.instruments.anchors import CannotPlace
from statics.instruments.draw import show
from statics.instruments.item_labels import measured_moments
from statics.instruments.items import ForceItem, Item, StepItem, TrimItem, item_of
from statics.instruments.own_drawing import OwnDrawing
from statics.schema.edits import Change, Insert


def _added_by(change: Change) -> Insert | None:
    """If it does nothing but add one item to the user's drawing."""
    edit = change.edits[0] if len(change.edits) == 1 else None
    return edit if isinstance(edit, Insert) and edit.path == ("drawn",) and edit.position is None else None


class AimedItem:
    """The `whole` frame shows the item as it was aimed before."""

    def __init__(self, start: Evaluation, whole: Evaluation) -> None:
        self._start = start
        self._whole = whole

    @cached_property
    def _before(self) -> Item | None:
        drawn = self._whole.problem.drawn
        is_added = len(drawn) == len(self._start.problem.drawn) + 1 and drawn[-1].id in self._whole.drawing.own_items
        return drawn[-1] if is_added and not isinstance(drawn[-1], TrimItem | StepItem) else None

    @cached_property
    def _other_marks(self) -> list[Mark]:
        assert self._before
        own = self._before.id
        return [mark for mark in self._whole.drawing.marks if mark.id.partition(".")[0] != own]

    @cached_property
    def _ground(self) -> list[Mark]:
        """All that it can hang on, also what is hidden."""
        placed = self._start.drawing.own_items.values()
        return [*(mark for each in placed for mark in each.marks), *self._other_marks]

    def _item(self, change: Change) -> Item | None:
        if not (self._before and (added := _added_by(change))):
            return None
        item = item_of(apply({}, [added], self._start.display)["drawn"][0])
        if self._whole.progress and isinstance(item, ForceItem):
            item = item.model_copy(update={"line_of_action": False})
        return item if (item.id, item.figure) == (self._before.id, self._before.figure) else None

    def _marks_of(self, item: Item) -> list[Mark]:
        whole = self._whole.drawing
        drawn = self._whole.problem.drawn
        own = OwnDrawing.on_trial(whole, self._ground, whole.figures)
        own.sketch.at_step = whole.own_items[item.id].marks[0].step
        drawer = own.add(item, len(drawn) - 1)
        own.diagrams.sorts = {name: placed.sort for name, placed in whole.own_items.items() if placed.sort}
        marks = show(drawer, own, measured_moments(drawn, whole.own_items, own.ruler("")), None)
        labels = [label for label in own.sketch.labels if label.text.id in whole.placements]
        placed, _ = place_labels(labels, (), own.sketch.unit, whole.placements, ())
        return with_subscripts([*marks, *placed])

    def drawing(self, change: Change) -> Drawing | None:
        """None where only a whole frame can show the change, or say what is wrong with it."""
        try:
            item = self._item(change)
            marks = self._marks_of(item) if item else None
        except (InputError, CannotPlace):
            return None
        if marks is None:
            return None
        in_order = in_painting_order([*self._other_marks, *marks])
        return replace(self._whole.drawing, marks=in_order)
