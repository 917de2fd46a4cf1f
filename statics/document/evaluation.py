"""Works a sheet out: solved, laid out, constructed, drawn, measured and compared."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from statics.document.composing import Composer, Composition
from statics.document.document import Document, Table
from statics.document.files.paths import outside_warnings, path_to_read
from statics.document.links import Links, kind_of
from statics.document.migration import needs_upgrade
from statics.document.own_words import doubtful_points, notation_of
from statics.document.paired_links import unmatched
from statics.document.recent_layouts import composed_afresh
from statics.drawing.drawing import Drawing
from statics.drawing.frame import TitleBlock, draw_frame, draw_misfit
from statics.drawing.handles import Offer
from statics.drawing.labels import Placement
from statics.drawing.layout.layout import Layout
from statics.drawing.layout.paper import paper_named
from statics.drawing.sketch import Sketch
from statics.drawing.texts.setting import draw_texts, placed_blocks, staying_put
from statics.errors import InputError, located
from statics.kinds.kind import Kind
from statics.kinds.problem import Problem
from statics.later import Later
from statics.progress import Report, counted, unreported
from statics.quantities.display import Display
from statics.quantities.notation import Notation
from statics.results.comparison import Comparison, Row, Solution
from statics.results.reading import Reading
from statics.schema.edits import Change, Put

if TYPE_CHECKING:
    from statics.document import own_captions, practising
    from statics.document.importers import scans
    from statics.instruments import draw, draw_underlay
    from statics.instruments.own_drawing import PlacedBefore
    from statics.practice.progress import Progress
    from statics.practice.teaching import Teaching
else:  # Only for a sheet that is practised, drawn on, or laid over a scan.
    own_captions = Later("statics.document.own_captions")
    practising = Later("statics.document.practising")
    scans = Later("statics.document.importers.scans")
    draw = Later("statics.instruments.draw")
    draw_underlay = Later("statics.instruments.draw_underlay")


class Hold(NamedTuple):
    """What a preview keeps of the sheet as it was: scales, places and labels stay put, as they must during a drag."""

    evaluation: "Evaluation"
    last_seen: int | None = None
    """The last page that is in view, if not all must be drawn."""


@dataclass(frozen=True)
class Evaluation:
    document: Document
    index: int
    composition: Composition
    links: Links
    held: Hold | None
    upgraded: Table | None = None
    """What stands in for the document's table until the first edit, if the sheet was drawn on the first layout."""
    provisional: bool = False
    """The problem is being put together, and the sheet is still to be laid out for it."""

    @cached_property
    def labels_held(self) -> dict[str, Placement]:
        return dict(self.drawing.placements)

    def hold_new_labels(self, frame: Drawing) -> None:
        """Those that first appear during a drag are searched for only once."""
        if frame.placements.keys() - self.labels_held.keys():
            self.labels_held.update(frame.placements)

    @cached_property
    def placed_before(self) -> "PlacedBefore":
        """The user's items as the last frame of a drag placed them."""
        return {}

    @cached_property
    def bare_sketch(self) -> Sketch:
        """The kind's own figures, for a drag that changes none of them."""
        return self.sketched()

    @property
    def kind(self) -> Kind[Any, Any]:
        return self.composition.composer.kind

    @property
    def problem(self) -> Problem:
        return self.composition.composer.problem

    @property
    def layout(self) -> Layout:
        return self.composition.layout

    @property
    def construction(self) -> Any:
        return self.composition.construction

    @property
    def comparison(self) -> Comparison:
        return self.composition.comparison

    @property
    def table(self) -> Table:
        return self.upgraded or self.document.sheets[self.index].table

    @property
    def display(self) -> Display:
        return self.composition.composer.display

    @property
    def notation(self) -> Notation:
        """Its drawing is written in it. Rows, warnings and readouts are, by whoever shows them."""
        return self.display.notation

    @property
    def rows(self) -> list[Row]:
        return self.composition.rows

    @cached_property
    def followers(self) -> list[tuple[str, Display, list[Row]]]:
        """The sheets that are linked to this one, each with its main results. A fault in one of them is raised."""
        found = []
        for index in self.links.dependants(self.index):
            problem, solution, headings = self.links.solved(index)
            rows = [row for row in Comparison(headings, solution).rows() if row.main]
            found.append((problem.name, _display_of(self.document, problem, solution), rows))
        return found

    @property
    def linked_warnings(self) -> list[str]:
        """What the solvers of those sheets have to say."""
        solved = map(self.links.solved, self.links.dependants(self.index))
        return [f"In '{each.problem.name}': {warning}" for each in solved for warning in each.solution.warnings]

    @property
    def title_block(self) -> TitleBlock:
        problem = self.problem
        document = self.document
        title = problem.title or document.settings.title or problem.name
        subtitle = problem.subtitle
        if subtitle is None:
            subtitle = self.notation.write(problem.usual_subtitle() or self.kind.method)
        return TitleBlock(title, subtitle, problem.author, problem.date, self.index + 1, len(document.sheets))

    @property
    def drawing(self) -> Drawing:
        return self._drawn[0]

    @property
    def progress(self) -> "Progress | None":
        """How far the student has come, if the sheet is being practised."""
        return self._drawn[1]

    def sketched(self) -> Sketch:
        """The kind's own figures, on a sketch that is the caller's to change."""
        return self.composition.composer.sketch(self.layout, self.construction)

    @property
    def teaching(self) -> "Teaching[Any, Any]":
        with located(self.problem.name, self.document.file):
            return practising.teaching_of(self.kind)

    def rows_for(self, progress: "Progress | None") -> list[Row]:
        """In practice there are only those that the student has answered."""
        return practising.students_rows(self.comparison, progress) if progress else self.rows

    def show_me(self) -> Change | None:
        """In practice, the change that draws the next line, or reads the next answer off."""
        progress = self.progress
        if not progress or progress.finished or not self.problem.show_me:
            return None
        if progress.open:
            return practising.show_line(self.problem, progress, self.drawing)
        return practising.show_answer(self.problem, progress.unanswered[0], self.display)

    @cached_property
    def _drawn(self) -> tuple[Drawing, "Progress | None"]:
        """It finishes the composition's sketch, and so is done only once."""
        start = self.held.evaluation if self.held else None
        labels = start.labels_held if start else {}
        sketch = self.composition.sketch
        progress = None
        if self.problem.practice and not (self.problem.lacks() or self.layout.board):
            # A line is not checked while it is only aimed.
            settled = len(self.held.evaluation.problem.drawn) if self.held else None
            with located(self.problem.name, self.document.file):
                progress = practising.draw_practice(self.composition, self.problem.practice, settled)
        else:
            blocks = placed_blocks(self.layout, self.composition.texts())
            if self.held:
                sketch.layout = staying_put(self.layout, blocks)
            draw_texts(sketch, blocks)
        if not progress:
            has_only_own_steps = not sketch.steps
            if self.problem.drawn:
                draw.draw_items(self.problem.drawn, sketch, earlier=start.placed_before if start else None)
            if self.problem.captions and has_only_own_steps:
                own_captions.draw_own_captions(sketch, start.drawing if start else None)
        if underlay := self.problem.underlay:
            try:
                draw_underlay.draw_underlay(underlay, scans.scan_of(path_to_read(self.document, underlay.file)), sketch)
            except InputError as error:
                sketch.warnings.append(f"underlay.file: {error}")
            sketch.offers.append(Offer.of(Change("Remove underlay", (Put(("underlay",), None),))))
        draw_frame(sketch, self.title_block)
        if self.layout.misfits:
            draw_misfit(sketch)
        read = {row.id: row.finding for row in self.rows if isinstance(row.finding, Reading) and not progress}
        drawing = sketch.finish(as_points(self.problem.moved_labels), labels, read)
        if start and not self.problem.drawn:
            start.hold_new_labels(drawing)
        return drawing, progress

    @cached_property
    def warnings(self) -> Sequence[str]:
        warnings = [
            *self.composition.warnings,
            *outside_warnings(self.document, self.index),
            *doubtful_points(self.table, self.notation),
            *self.layout.misfits,
            *self._drawing_warnings(),
            *self._strayed(),
        ]
        return list(dict.fromkeys(warnings))

    def _drawing_warnings(self) -> Sequence[str]:
        """On the board, the user's items are not lost with the figures that they hang on."""
        drawing = self.drawing
        if not (self.layout.board and drawing.lost):
            return drawing.warnings
        of_items = {item.warning for item in drawing.lost.values()}
        others = [warning for warning in drawing.warnings if warning not in of_items]
        return [*others, "What was drawn on the other figures comes back with them, once the problem is complete."]

    def _strayed(self) -> list[str]:
        drawing = self.drawing
        moved = [mark for name in self.problem.moved_figures for mark in drawing.marks_moved_as(name)]
        moved += [drawing.by_id[label] for label in self.problem.moved_labels if label in drawing.by_id]
        if drawing.frames(moved):
            return []
        return ["A figure or label that was moved reaches over the frame. Move it, or put it back."]


def _display_of(document: Document, problem: Problem, solution: Solution) -> Display:
    return replace(document.display, sizes=solution.sizes, notation=notation_of(document, problem))


def as_points(pairs: Mapping[str, tuple[float, float]]) -> dict[str, complex]:
    return {key: complex(*pair) for key, pair in pairs.items()}


def _evaluate_upgraded(document: Document, index: int, held: Hold | None) -> Evaluation:
    from statics.document.migration.upgrade import upgraded  # Few sheets need it.

    links = Links(document)

    def with_table(table: Table, held: Hold | None = None) -> Evaluation:
        changed = document.with_table(index, table)
        return evaluate(changed, index, held, links.after(changed, index))

    table = upgraded(links, index, lambda trial: with_table(trial).drawing)
    return replace(with_table(table, held), document=document, upgraded=table)


def evaluate(
    document: Document, index: int, held: Hold | None = None, links: Links | None = None, building: bool = False
) -> Evaluation:
    """While a tool is `building` the problem, its figure stays where the layout that the document keeps has it."""
    if needs_upgrade(document.sheets[index].table):
        return _evaluate_upgraded(document, index, held)
    links = links or (held.evaluation.links.after(document, index) if held else Links(document))
    problem, solution, _ = links.solved(index)
    table = document.sheets[index].table
    kind = kind_of(table)
    display = held.evaluation.display if held else _display_of(document, problem, solution)
    doubts = [*problem.warnings(), *unmatched(problem, table, links, display), *solution.warnings]
    composer = Composer(kind, problem, solution, kind.headings(problem, display), display, doubts)
    with located(problem.name, document.file):
        kept = document.layout_of(index)
        if held and kind.board and (problem.lacks() or held.evaluation.layout.board):
            composition = composer.on_board(held.evaluation.layout)
        elif held and _has_the_same_figures(held.evaluation.problem, problem):
            last_seen = None if problem.drawn or problem.practice else held.last_seen
            composition = composer.on(held.evaluation.layout, last_seen)
        elif kept and building and kind.board:
            composition = composer.unmoved(kept)
        elif kept:
            composition = composer.like(kept)
        else:
            composition = composed_afresh(composer, document, index)
    return Evaluation(document, index, composition, links, held, provisional=building)


def _has_the_same_figures(before: Problem, after: Problem) -> bool:
    """A preview may complete a problem, which then needs a layout of its own."""
    return bool(after.lacks()) or not before.lacks()


def evaluate_all(
    document: Document, sheet: str | None = None, paper: str | None = None, report: Report = unreported
) -> list[Evaluation]:
    """All sheets or the one named, on their own paper or on the one given."""
    indexes = range(len(document.sheets)) if sheet is None else [document.index_of(sheet)]
    paper = paper and paper_named(paper, "paper")
    for index in indexes if paper else ():
        document = document.with_table(index, {**document.sheets[index].table, "paper": paper})
    links = Links(document)
    return [evaluate(document, index, links=links) for index in counted(indexes, report)]


def solve_all(document: Document) -> list[Evaluation]:
    """A sheet that is incomplete has no results, and so is refused."""
    sheets = evaluate_all(document)
    for sheet in sheets:
        if lack := sheet.problem.lacks():
            raise InputError(lack.reason, lack.path, sheet.problem.name, document.file)
    return sheets
