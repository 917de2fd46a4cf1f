"""Lays a sheet out, draws it, and reads its results off the marks.

The texts need room, and what they say is known only once the sheet is drawn. So it is drawn as a draft first.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from statics.drawing.layout.engine import Paper, at_scales, first_draft, giving_way, lay_out
from statics.drawing.layout.keeping import kept_in_place, kept_scales, with_texts_moved
from statics.drawing.layout.layout import Layout
from statics.drawing.layout.paper import Page
from statics.drawing.layout.plan import Plan
from statics.drawing.layout.text_blocks import Texts
from statics.drawing.lettering import one_line
from statics.drawing.ruler import Ruler
from statics.drawing.sketch import Sketch
from statics.drawing.texts.results_table import results_block
from statics.drawing.texts.setting import holds, placed_blocks
from statics.drawing.texts.sheet_texts import caption_blocks, given_blocks, note_blocks
from statics.kinds.kind import Kind
from statics.kinds.problem import Problem
from statics.quantities.display import Display
from statics.results.comparison import Comparison, Heading, Row, Solution

_MOST_TRIES = 3


def _per_mm(layout: Layout) -> dict[str, float]:
    return {key: scale.per_mm for key, scale in layout.scales.items()}


@dataclass(frozen=True)
class Composer:
    """One sheet's problem and solution, ready to be put on paper."""

    kind: Kind[Any, Any]
    problem: Problem
    solution: Solution
    headings: Sequence[Heading]
    display: Display
    doubts: Sequence[str]
    """The warnings that are known before anything is drawn."""

    @cached_property
    def paper(self) -> Paper:
        problem = self.problem
        page = Page(problem.paper or problem.usual_paper(), problem.orientation == "portrait", self.display)
        return Paper(page, size_fixed=bool(problem.paper), orientation_fixed=bool(problem.orientation))

    def _plans(self, kept: Any = None) -> Sequence[Plan]:
        plans = self.kind.plan(self.problem, self.display, kept)
        return [plans] if isinstance(plans, Plan) else plans

    def sketch(self, layout: Layout, construction: Any, last_seen: int | None = None) -> Sketch:
        sketch = Sketch(layout, last_seen)
        if self.problem.lacks() or layout.board:
            self.kind.draw_incomplete(self.problem, sketch)
        else:
            self.kind.draw(self.problem, construction, sketch)
        return sketch

    def _with_own_numbers(self, layout: Layout) -> Layout:
        """One that was kept may be older than a choice of digits or of the decimal mark."""
        before = layout.page.display
        display = replace(before, digits=self.display.digits, notation=self.display.notation)
        if display == before:
            return layout
        return replace(layout, pages=[replace(page, display=display) for page in layout.pages])

    def on(self, layout: Layout, last_seen: int | None = None) -> "Composition":
        moves = {name: complex(*shift) for name, shift in self.problem.moved_figures.items()}
        if moves != layout.page.moves:
            layout = layout.with_moves(moves)
        layout = self._with_own_numbers(layout)
        construction = None if self.problem.lacks() or layout.board else self.kind.construct(self.problem, layout)
        sketch = self.sketch(layout, construction, last_seen)
        findings = Ruler.on(sketch.marks).findings(sketch.results)
        return Composition(self, layout, construction, sketch, Comparison(self.headings, self.solution, findings))

    def on_board(self, before: Layout | None = None) -> "Composition":
        """The problem alone, as far as it is given, with no results."""
        page = self.paper.page
        layout = self.kind.board(self.problem, page, before) if self.kind.board else Layout([page])
        return replace(self, solution=Solution({}, {})).on(layout)

    def unmoved(self, before: Layout) -> "Composition":
        """While the problem is being put together: the finished sheet if it can stay as it is, and else the board."""
        finished = before.board.interrupted if before.board else before
        if self.problem.lacks() or not finished:
            return self.on_board(before)
        plan = self._plans(finished.choices)[0]
        scales = kept_scales(plan, finished)
        if scales is None:
            return self.on_board(before)
        in_place, fits = kept_in_place(plan, finished, scales)
        return self.on(in_place) if fits or not before.board else self.on_board(before)

    def afresh(self) -> "Composition":
        if self.problem.lacks():
            return self.on_board()
        plans = self._plans()
        composition = self.on(first_draft(plans[0], self.paper.page))
        if not plans[0].groups:
            return composition
        composition = self.on(lay_out(plans, composition.texts(), self.paper))
        for _ in range(_MOST_TRIES):
            if composition.holds_its_texts():
                break
            texts = composition.texts()
            plan = next(plan for plan in plans if plan.choices is composition.layout.choices)
            # A text that has grown by a line must not crowd the captions out.
            as_many = texts._replace(insisted_on=texts.insisted_on or texts.has_filler_in(composition.layout))
            layout = self._at_scales(plan, composition.layout, as_many)
            composition = self.on(layout or lay_out(plans, texts, self.paper))
        return composition

    def _page_of(self, layout: Layout) -> Page:
        return replace(self.paper.page, paper=layout.page.paper, portrait=layout.page.portrait)

    def _at_scales(self, plan: Plan, layout: Layout, texts: Texts) -> Layout | None:
        return at_scales(plan, _per_mm(layout), texts, self._page_of(layout), len(layout.pages))

    def _rearranged(self, plan: Plan, layout: Layout, texts: Texts) -> "Composition | None":
        """On the same paper, and with the captions if it had them. A further page is the last resort."""
        scales = _per_mm(layout)
        page = self._page_of(layout)
        if texts.has_filler_in(layout):
            texts = texts._replace(insisted_on=True)
        for page_count in (len(layout.pages), len(layout.pages) + 1):
            if same := at_scales(plan, scales, texts, page, page_count):
                return self.on(same)
            smaller = giving_way(plan, scales, texts, page, page_count)
            if smaller and (composition := self.on(smaller)).holds_its_texts():
                return composition
        return None

    def like(self, before: Layout) -> "Composition":
        """At the scales and poles that the sheet had, and in its places, as far as it still fits them."""
        if before.misfits or before.page.display.system != self.display.system:
            return self.afresh()
        if self.problem.lacks():
            return self.on_board(before)
        if before.board:
            return self.like(before.board.interrupted) if before.board.interrupted else self.afresh()
        plan = self._plans(before.choices)[0]
        scales = kept_scales(plan, before)
        if scales is None:
            return self.afresh()
        in_place, fits = kept_in_place(plan, before, scales)
        composition = self.on(in_place)
        if fits and composition.holds_its_texts():
            return composition
        texts = composition.texts()
        _, figures_fit = kept_in_place(plan, replace(before, texts=()), scales)
        layout = with_texts_moved(in_place, placed_blocks(in_place, texts)) if figures_fit else None
        if layout:
            return self.on(layout)
        return self._rearranged(plan, in_place, texts) or self.afresh()


@dataclass(frozen=True)
class Composition:
    """The kind's own figures on a layout, before the texts, the frame and the user's drawing are added."""

    composer: Composer
    layout: Layout
    construction: Any
    sketch: Sketch
    comparison: Comparison

    @cached_property
    def rows(self) -> list[Row]:
        return list(self.comparison.rows())

    @cached_property
    def warnings(self) -> list[str]:
        """Those of the problem and its construction, which are printed on the sheet."""
        disagreeing = [one_line(row.label) for row in self.rows if not row.agrees]
        warnings = [f"Drawn and calculated disagree: {', '.join(disagreeing)}."] if disagreeing else []
        if lack := self.composer.problem.lacks():
            warnings.append(str(lack))
        return list(dict.fromkeys([*warnings, *self.composer.doubts, *self.sketch.warnings]))

    def texts(self) -> Texts:
        problem = self.composer.problem
        sketch = self.sketch
        blocks = given_blocks(sketch, problem.task)
        if rows := [row for row in self.rows if row.tabled]:
            blocks.append(replace(results_block(rows, sketch.display, len(sketch.steps)), near=sketch.results_near))
        blocks += note_blocks(sketch, self.warnings)
        captions = [] if problem.captions is False else caption_blocks(sketch.steps, bool(problem.captions))
        return Texts(blocks, captions, insisted_on=bool(problem.captions))

    def holds_its_texts(self) -> bool:
        blocks = placed_blocks(self.layout, self.texts())
        return all(holds(self.layout, block, len(self.layout.pages)) for block in blocks)
