"""Makes a sheet into others of its like: variants with other round numbers, and a copy to practise on."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from statics.document.document import Document, Passage, Table
from statics.document.editing.apply import apply, spelled
from statics.document.editing.sheets import free_name
from statics.document.evaluation import Evaluation, evaluate
from statics.document.links import Links, kind_of, relinked
from statics.document.practising import WORK
from statics.drawing.print_check import print_faults
from statics.errors import InputError, located
from statics.kinds.problem import Problem
from statics.limits import VARIANTS
from statics.practice.course import Course
from statics.practice.marking import first_step
from statics.practice.round_numbers import RoundNumbers
from statics.quantities.units import RATIO
from statics.results.comparison import Row

_TRIES = 120
_CHOOSY_TRIES = 12
"""For one variant."""
KEY = ": key"
"""Ends the subtitle of a finished variant."""
_PERSONAL = ("drawn", "layout", "underlay", "practice", "moved_labels", "author", "date", *WORK)


def model_of(document: Document, sheet: str | None) -> Evaluation:
    """The sheet named, or else the first that has an exercise."""
    fit = (index for index, each in enumerate(document.sheets) if kind_of(each.table).taught_in)
    return evaluate(document, next(fit, 0) if sheet is None else document.index_of(sheet))


def _on_its_own(model: Evaluation) -> Table:
    """With values for its links, and without what was drawn or written on it."""

    def value(link: str) -> Any:
        amount = model.links.linked(link)
        rounded = amount._replace(value=float(f"{amount.value:.12g}"))
        return rounded.value if amount.dimension.powers == RATIO.powers else spelled(rounded, None, model.display)

    table = model.document.sheets[model.index].table
    return {key: relinked(item, value) for key, item in table.items() if key not in _PERSONAL}


def with_practice(model: Evaluation, step: int | None) -> Document:
    """A further sheet, after this one, on which the construction is hidden from that step on."""
    first = first_step(model.sketched().marks, model.teaching.begins)
    name = free_name(model.document, f"{model.problem.name[:180].removesuffix(', practice')}, practice")
    table = {**_on_its_own(model), "name": name, "practice": max(step or first, first)}
    sheets = list(model.document.sheets)
    sheets.insert(model.index + 1, Passage(table))
    return model.document.with_sheets(sheets)


def handout_of(variant: Evaluation, step: int | None) -> Table:
    """The variant as a student gets it, with the construction hidden from that step on."""
    first = first_step(variant.sketched().marks, variant.teaching.begins)
    table = {**variant.table, "subtitle": variant.title_block.subtitle.removesuffix(KEY)}
    table["practice"] = max(step or first, first)
    try:
        # It must open on the student's computer.
        evaluate(variant.document.with_table(variant.index, table), variant.index).drawing  # noqa: B018
    except InputError as error:
        reason = f"this sheet can be set on paper, but not as files to practise on: {error.reason}"
        raise InputError(reason, file=error.file) from None
    return table


def course_of(sheet: Evaluation) -> Course | None:
    """None if its lines cannot be checked."""
    with suppress(InputError):
        return sheet.teaching.course(sheet.construction, sheet.display)
    return None


def asked_rows(variant: Evaluation) -> list[Row]:
    teaching = variant.teaching

    def is_no_question(row: Row) -> bool:
        return row.name in teaching.unless_zero and variant.display.is_zero(row.calculated or 0.0, row.dimension)

    return [row for row in variant.rows if row.name in teaching.asked and not is_no_question(row)]


def _objection(variant: Evaluation, model: Evaluation) -> str:
    """A warning that the model has too, such as of a letter in its title, is none."""
    doubts = variant.layout.misfits or [each for each in variant.warnings if each not in model.warnings]
    if doubts:
        return doubts[0]
    if any(print_faults(variant.drawing)):
        return "its lettering has no room."
    return "its lines could not be checked in practice." if not course_of(variant) and course_of(model) else ""


def _task(model: Evaluation, variant: Problem) -> str:
    return model.notation.write(model.teaching.task(variant, model.display))


def variants(model: Evaluation, count: int, seed: int) -> Iterator[Evaluation]:
    """Each is solved, fits its paper, and has answers of its own. A larger set begins with the smaller one."""
    if not 1 <= count <= VARIANTS:
        raise InputError(f"{count} variants cannot be made. Give a count from 1 to {VARIANTS}.", ("count",))
    teaching = model.teaching
    display = model.display
    round_numbers = RoundNumbers(seed, model.display)
    # The poles were chosen for other numbers, and so were the places that figures were moved to.
    loose = dict.fromkeys(("moved_figures", *(path[0] for path in model.drawing.chosen if path[0] != "scales")))
    table = {key: item for key, item in _on_its_own(model).items() if key not in loose}
    table |= {"title": model.title_block.title}
    document = model.document.with_sheets([Passage({"name": f"variant {number + 1}"}) for number in range(count)])
    seen: set[tuple[str, ...]] = set()
    for number in range(count):
        objection = ""
        own = {**table, "name": document.names[number], "subtitle": f"Variant {number + 1}, set {seed}{KEY}"}
        for attempt in range(_TRIES):
            with located(model.problem.name, model.document.file):
                varied = apply(own, teaching.vary(model.problem, round_numbers), display)
            with suppress(InputError):
                task = model.problem.task or _task(model, Links(document).problem(number, varied))
                variant = evaluate(document.with_table(number, {**varied, "task": task}), number)
                if attempt < _CHOOSY_TRIES and not teaching.telling(variant.construction):
                    continue
                answers = tuple(row.calculated_text(variant.display) for row in asked_rows(variant))
                objection = "the answers repeat." if answers in seen else _objection(variant, model)
                if not objection:
                    break
        else:
            raise InputError(
                f"only {number} different variants were found, for {objection or 'the others are impossible.'} "
                "Ask for fewer, choose larger paper, or leave fixed scales out.",
                sheet=model.problem.name,
                file=model.document.file,
            )
        seen.add(answers)
        page = variant.layout.page
        table |= {"paper": page.paper, "orientation": "portrait" if page.portrait else "landscape"}
        yield variant
