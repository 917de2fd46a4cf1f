"""A sheet that is being practised: the student's work on it, the help that is taken, and its record."""

from collections.abc import Sequence
from typing import Any

from statics.document.composing import Composition
from statics.document.document import Document, Table
from statics.drawing.drawing import Drawing
from statics.drawing.layout.text_blocks import TextBlock
from statics.drawing.marks import Mark
from statics.drawing.texts.paragraphs import Paragraph, paragraph_block
from statics.drawing.texts.results_table import results_block
from statics.drawing.texts.setting import draw_texts
from statics.drawing.texts.sheet_texts import given_blocks, note_blocks
from statics.errors import InputError
from statics.geometry.plane import Box
from statics.instruments.snapping import PROLONGED
from statics.kinds import KINDS
from statics.kinds.kind import Kind
from statics.kinds.problem import COURSE, Problem
from statics.practice.account import account
from statics.practice.answering import Answer
from statics.practice.marking import first_step, practise
from statics.practice.progress import Progress, Work
from statics.practice.showing import show
from statics.practice.teaching import Teaching
from statics.quantities.display import Display, join
from statics.quantities.numbers import plain
from statics.results.comparison import Comparison, Row
from statics.schema.edits import Change, Put

RECORD = ("hinted", "shown", "misread")
"""The keys that only grow: neither undo nor starting over takes anything from them."""
WORK = ("answers", "course", *RECORD)
"""Those that a student's work adds to a sheet, besides what is drawn."""
_SHOWN_DIGITS = 4
_MISSES_BEFORE_A_HINT = 2


def teaching_of(kind: Kind[Any, Any]) -> Teaching[Any, Any]:
    if not kind.teaching:
        names = ", ".join(each.name for each in KINDS.values() if each.taught_in)
        raise InputError(f"this kind of sheet has no exercise. Choose one of: {names}.", ("kind",))
    return kind.teaching


def is_untouched(table: Table) -> bool:
    """Nothing has been drawn or typed on it, and no help was taken."""
    return not any(table.get(key) for key in ("drawn", *WORK))


def _work_on(problem: Problem) -> Work:
    first_course = bool(problem.drawn) if problem.course is None else problem.course != COURSE
    return Work(problem.drawn, problem.answers, problem.hinted, problem.shown_help, problem.misread, first_course)


def students_rows(comparison: Comparison, progress: Progress) -> list[Row]:
    """The answers that are right, beside the solver's. One that was shown claims no accuracy."""
    shown = {each.question.id for each in progress.questions if each.shown or progress.shown == progress.total}
    rows = comparison.beside(progress.answers or {})
    return [row._replace(difference=None, remark="shown") if row.id in shown else row for row in rows]


def _texts(composition: Composition, progress: Progress, warnings: Sequence[str], begun: bool) -> list[TextBlock]:
    sketch = composition.sketch
    problem = composition.composer.problem
    blocks = given_blocks(sketch, problem.task)
    if rows := students_rows(composition.comparison, progress):
        blocks.append(results_block(rows, sketch.display, len(sketch.steps), progress.whose))
    if begun or progress.hints:
        paragraphs = [Paragraph(sketch.notation.write(text)) for text in account(progress)]
        blocks.append(paragraph_block("practice", "Practice", paragraphs, "late"))
    return [*blocks, *note_blocks(sketch, warnings)]


def _worked_on(marks: Sequence[Mark], count: int) -> list[Box]:
    """Round each mark of the first `count` items. No text moves for a line that is only aimed."""
    items = {("drawn", index) for index in range(count)}
    return [Box.around(mark.trace()) for mark in marks if mark.item[:2] in items or mark.id.endswith(PROLONGED)]


def draw_practice(composition: Composition, step: int, settled: int | None) -> Progress:
    """Leaves on the sketch what the student may see, with the first `settled` of the student's items checked."""
    composer = composition.composer
    sketch = composition.sketch
    warnings = composition.warnings
    teaching = teaching_of(composer.kind)
    course = teaching.course(composition.construction, composer.display)
    calculated = {row.id: row.calculated for row in composition.rows if row.calculated is not None}
    step = max(step, first_step(sketch.marks, teaching.begins))
    progress = practise(course, step, _work_on(composer.problem), settled, calculated, sketch)
    drawn = composer.problem.drawn[:settled]
    draw_texts(sketch, _texts(composition, progress, warnings, bool(drawn)), _worked_on(sketch.marks, len(drawn)))
    return progress


def _noting(key: str, listed: Sequence[str], entry: str) -> Put:
    return Put((key,), list(dict.fromkeys([*listed, entry])))


def take_hint(problem: Problem, key: str) -> Change:
    """For a task's id, or a question's."""
    return Change("Hint", (_noting("hinted", problem.hinted, key),))


def show_line(problem: Problem, progress: Progress, drawing: Drawing) -> Change:
    task = progress.open[0]
    change = show(task, drawing, problem.drawn, progress.wrong)
    return change._replace(edits=(*change.edits, _noting("shown", problem.shown_help, task.id)))


def show_answer(problem: Problem, answer: Answer, display: Display) -> Change:
    question = answer.question
    name, factor = display.unit(question.dimension, question.value)
    value = 0.0 if display.is_zero(question.value, question.dimension) else question.value
    typed = Put(("answers", question.key), join(plain(value / factor, _SHOWN_DIGITS), name))
    return Change("Show me", (typed, _noting("shown", problem.shown_help, question.id)))


def type_answer(answer: Answer, text: str) -> Change:
    return Change("Type an answer", (Put(("answers", answer.question.key), text.strip() or None),))


START_OVER = Change("Start over", (Put(("drawn",), None), Put(("answers",), None)))


def with_course(before: Problem, table: Table) -> Table:
    """Work that is begun says on which course. Work that does not say so was begun on the first."""
    if not table.get("practice") or not table.get("drawn"):
        return {key: value for key, value in table.items() if key != "course"}
    return table if before.drawn and before.practice else {**table, "course": COURSE}


def unrecorded(problem: Problem, progress: Progress | None) -> list[Put]:
    """What the last change earned: a hint that comes by itself, and wrong answers. A mistyped unit is none."""
    if not progress:
        return []
    puts = []
    if progress.open and progress.misses >= _MISSES_BEFORE_A_HINT and progress.open[0].id not in problem.hinted:
        puts.append(_noting("hinted", problem.hinted, progress.open[0].id))
    wrong = [each.question.key for each in progress.unanswered if each.is_a_miss and not each.misread]
    if wrong:
        puts.append(Put(("misread",), [*problem.misread, *wrong]))
    return puts


def with_record_of(later: Document, document: Document) -> Document:
    """An earlier state of a document, which keeps the record of the help that was taken since."""
    records = {sheet.table.get("name"): sheet.table for sheet in later.sheets}
    for index, sheet in enumerate(document.sheets):
        table = sheet.table
        renamed = later.sheets[index].table if len(later.sheets) == len(document.sheets) else {}
        record = records.get(table.get("name"), renamed) if table.get("practice") else {}
        grown = {key: list(dict.fromkeys([*table.get(key, ()), *record[key]])) for key in RECORD if key in record}
        if any(table.get(key) != entries for key, entries in grown.items()):
            document = document.with_table(index, {**table, **grown})
    return document
