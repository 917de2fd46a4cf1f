"""The frames of a drag between two whole ones. They redraw what is in view, and leave the tables as they were."""

from collections.abc import Mapping
from dataclasses import replace

from statics.document.aimed_item import AimedItem
from statics.document.document import Table
from statics.document.editing.apply import apply
from statics.document.evaluation import Evaluation, as_points
from statics.drawing.drawing import Drawing
from statics.drawing.frame import draw_frame
from statics.drawing.layout.layout import Layout
from statics.drawing.marks import Picture
from statics.drawing.partial_sketch import PartialSketch
from statics.drawing.sketch import Sketch
from statics.drawing.texts.setting import draw_texts
from statics.errors import InputError
from statics.geometry.plane import Point
from statics.instruments.redraw import Redrawer
from statics.kinds.problem import Problem
from statics.schema.edits import Change, Edit, Put

_OVER_THE_FIGURES = ("drawn", "moved_labels")
"""Keys that change nothing of what the kind draws."""


def _only_moves(edit: Edit) -> bool:
    """Whether every mark keeps its id, and the sheet its scales."""
    if not isinstance(edit, Put) or edit.path[0] in ("scales", "underlay") or edit.path == ("drawn",):
        return False
    return edit.value is not None or not isinstance(edit.path[-1], int)


class QuickFrames:
    """Nothing is read off them, and no linked sheet is solved for them."""

    def __init__(self, whole: Evaluation, first_seen: int = 0) -> None:
        assert whole.held
        self._whole = whole
        self._start = whole.held.evaluation
        self._last_seen = whole.composition.sketch.last_seen
        # The user's items may hang on a figure of any page.
        self._seen = range(0 if whole.problem.drawn else min(first_seen, self._last_seen), self._last_seen + 1)
        self._items = Redrawer(whole.drawing.own_items, self._start.placed_before)
        self._aimed = AimedItem(self._start, whole)
        self._underlay = [mark for mark in whole.drawing.marks if isinstance(mark, Picture)]
        self._texts: tuple[Mapping[str, Point], Sketch] | None = None

    def _can_show(self, change: Change) -> bool:
        problem = self._whole.problem
        if problem.practice or problem.lacks() or self._start.problem.lacks():
            return False
        return not change.typed and all(map(_only_moves, change.edits))

    def _leaves_the_figures(self, edit: Edit) -> bool:
        if edit.path[0] == "moved_figures":
            return edit.path[1] not in self._start.layout.places
        return edit.path[0] in _OVER_THE_FIGURES

    def _figures(self, problem: Problem, table: Table, layout: Layout) -> Sketch:
        kind = self._whole.kind
        kind.refuse(problem)
        before = self._whole.table
        changed = [key for key in {*table, *before} if table.get(key) != before.get(key)]
        sketch = PartialSketch(layout, self._whole.composition.sketch, self._seen, changed)
        kind.draw(problem, kind.construct(problem, layout), sketch)
        return sketch

    def _texts_and_frame(self, layout: Layout) -> Sketch:
        moves = {name: shift for name, shift in layout.page.moves.items() if name not in layout.places}
        if not self._texts or self._texts[0] != moves:
            whole = self._whole.composition.sketch
            pages = [replace(page, moves=moves) for page in whole.pages]
            sketch = Sketch(replace(layout, pages=pages, texts=whole.text_places), self._last_seen)
            sketch.notes = whole.notes
            sketch.tables = whole.tables
            draw_texts(sketch, whole.blocks)
            draw_frame(sketch, self._whole.title_block)
            self._texts = moves, sketch
        return self._texts[1]

    def drawing(self, change: Change) -> Drawing | None:
        """None where only a whole frame can show the change, or say what is wrong with it."""
        if not self._can_show(change):
            return self._aimed.drawing(change)
        start = self._start
        table = apply(start.table, change.edits, start.display)
        links = start.links.after(start.document.with_table(start.index, table), start.index)
        keeps_figures = all(map(self._leaves_the_figures, change.edits))
        try:
            problem = links.problem(start.index)
            if problem.lacks():
                return None
            layout = start.layout.with_moves(as_points(problem.moved_figures))
            sketch = start.bare_sketch.copy() if keeps_figures else self._figures(problem, table, layout)
        except InputError:
            return None
        sketch.include(self._texts_and_frame(layout))
        dragged = [int(edit.path[1]) for edit in change.edits if edit.path[0] == "drawn"]
        self._items.draw(problem.drawn, sketch, dragged)
        sketch.marks += self._underlay
        drawing = sketch.finish(as_points(problem.moved_labels), start.labels_held, {})
        if not problem.drawn:
            start.hold_new_labels(drawing)
        return drawing
