"""Says how far a student has come, and with what help. The sheet, the terminal and the window all use these words."""

from collections.abc import Mapping, Sequence

from statics.drawing.drawing import Figure
from statics.practice.progress import Progress
from statics.practice.questions import Product, Question
from statics.practice.tasks import LaidOff, Task
from statics.quantities.display import Display
from statics.quantities.numbers import significant
from statics.results.comparison import Row

_MOST_NAMED = 12
_GOOD_PERCENT = 2
"""Pencil and ruler come this near."""


def _shown_lines(progress: Progress) -> str:
    if progress.shown == progress.total:
        return "Show me drew all the lines."
    if progress.shown > _MOST_NAMED:
        return f"Show me drew {progress.shown} of them, which are grey."
    names = "; ".join(task.name for task in progress.shown_tasks)
    return f"Show me drew {progress.shown} of them, in grey: {names}."


def accuracy(rows: Sequence[Row]) -> str:
    """At the end. `rows` are the student's."""
    differences = [100 * row.difference for row in rows if row.difference is not None]
    if not differences:
        return "Done."
    worst = max(*differences, 0.1)
    text = f"Done. The answers are within {significant(worst, 2, trim=True)} % of the solver's."
    if worst > _GOOD_PERCENT:
        return f"{text} A larger figure, and a closer reading, are more exact."
    return text


def rules_for(question: Question, progress: Progress, display: Display) -> str:
    """What a student must know to answer: the rule of signs, and the scales of all the answers to choose from."""
    products = [each.question for each in progress.questions if isinstance(each.question, Product)]
    scales = dict.fromkeys(measure.scale_words(display) for each in products for measure in each.measures)
    if not scales:
        return question.sign
    return f"{question.sign}\nScales: {'; '.join(scales)}".strip()


def scale_for(task: Task, figures: Mapping[str, Figure], display: Display) -> str:
    """Where a force is to be laid off or measured. The sheet's legend may be out of view."""
    if isinstance(task, LaidOff) and task.force_from:
        forces = figures[task.force_from].across
        lengths = figures[task.figure].across
        if forces and lengths:
            return f"Scales: forces {forces.words(display)}; lengths {lengths.words(display)}"
    figure = figures.get(task.figure)
    if task.tool != "force" or not (figure and figure.across) or figure.across != figure.up:
        return ""
    return f"Scale: {figure.across.words(display)}"


def account(progress: Progress) -> list[str]:
    """Whole sentences."""
    sentences = [f"Lines right: {progress.done} of {progress.total}."]
    if progress.shown:
        sentences.append(_shown_lines(progress))
    right = [answer for answer in progress.questions if answer.right]
    if any(not answer.typed for answer in right):
        sentences.append("The answers were read off these lines by Seileck.")
    elif progress.question_count:
        sentences.append(f"Answers right: {len(right)} of {progress.question_count}.")
    if shown := [answer.question.name for answer in progress.questions if answer.shown]:
        sentences.append(f"Show me read off: {'; '.join(shown)}.")
    if progress.hints:
        sentences.append(f"Hints given: {progress.hints}.")
    return sentences
