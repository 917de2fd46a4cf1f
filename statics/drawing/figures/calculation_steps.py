"""Puts a design by rules on its sheet: its givens, a step for each chapter, and the table of the calculation."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from statics.drawing.sketch import Sketch
from statics.drawing.style import Role
from statics.drawing.texts.tables import Table, TableRow
from statics.quantities.display import Display
from statics.results.calculation import Calculation, Outcome

TABLE = "reckoning[0]"
"""Documents hang their notes on this id."""
_TYPE_SIZE = 2.5
_NAMED_IN_A_STEP = 3


class TablePart(NamedTuple):
    """Some chapters of a long calculation, as a table that stands on the page of the figure `near`."""

    heading: str
    chapters: Sequence[str]
    near: str = ""


def _table(calculation: Calculation, display: Display, steps: Mapping[str, int]) -> Table:
    """Of the chapters that have `steps`."""
    has_limits = any(outcome.limit is not None for key in steps for outcome in calculation.of_chapter(key))
    heads = ["", "", "formula", "value"]
    if has_limits:
        heads.append("limit")
    rows = []
    for key in steps:
        outcomes = calculation.of_chapter(key)
        if outcomes and len(steps) > 1:
            rows.append(TableRow((calculation.chapters[key].title,), bold=True, step=steps[key]))
        for outcome in outcomes:
            cells = (outcome.what, outcome.symbol, outcome.formula, outcome.text(display), outcome.limit_text(display))
            role = Role.RESULT if outcome.exceeded else Role.DETAIL
            rows.append(TableRow(cells[: len(heads)], role, partners=outcome.rows, step=steps[key]))
    return Table(heads, "lllrr", rows)


def _foremost(calculation: Calculation, chapter: str) -> list[Outcome]:
    """The main ones first, and then those that have a symbol."""
    outcomes = calculation.of_chapter(chapter)
    named = [outcome for outcome in outcomes if outcome.symbol] or outcomes
    return sorted(named, key=lambda outcome: outcome.name not in calculation.main)[:_NAMED_IN_A_STEP]


def _with_values(why: str, outcomes: Sequence[Outcome], display: Display) -> str:
    values = ";  ".join(f"{outcome.symbol or outcome.what.lower()} = {outcome.text(display)}" for outcome in outcomes)
    return f"{why} Here {values}." if values else why


def _step(calculation: Calculation, key: str, sketch: Sketch) -> None:
    chapter = calculation.chapters[key]
    foremost = _foremost(calculation, key)
    equations = ";  ".join(outcome.equation for outcome in foremost)
    why = _with_values(chapter.why, foremost, sketch.display)
    sketch.step(chapter.caption, why, equations, [row for outcome in foremost for row in outcome.rows])


def _tables(calculation: Calculation, parts: Sequence[TablePart], steps: Mapping[str, int], sketch: Sketch) -> None:
    for number, part in enumerate(parts or [TablePart("Calculation", list(steps))]):
        own_steps = {key: steps[key] for key in part.chapters}
        sketch.at_step = min(own_steps.values())
        sketch.in_figure = part.near
        table = _table(calculation, sketch.display, own_steps)
        sketch.table(f"reckoning[{number}]" if number else TABLE, part.heading, table, _TYPE_SIZE)


def draw_calculation(
    calculation: Calculation,
    sketch: Sketch,
    givens: Iterable[str],
    figures: Mapping[str, Callable[[], None]],
    parts: Sequence[TablePart] = (),
) -> None:
    """`figures` draws, by a chapter's key, what that chapter settles."""
    steps = {}
    for key in calculation.chapters:
        sketch.part(f"{key} in words", partial(_step, calculation, key, sketch))
        steps[key] = sketch.at_step
        if key in figures:
            sketch.part(key, figures[key])
    sketch.part("tables", partial(_tables, calculation, parts, steps, sketch))
    sketch.at_step = min(steps.values())
    sketch.in_figure = ""
    sketch.givens += givens
    sketch.remark(
        f"After {calculation.source}. These rules are historical, and no substitute for a present-day design code."
    )
    sketch.at_step = len(sketch.steps)
