"""The marks of a class: as a table for the terminal, the window or a spreadsheet, and as JSON."""

import codecs
import csv
import io
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from statics.document.files.disk import write_files
from statics.document.returned.assessing import Assessment, ClassWork, assess, returned_files
from statics.document.returned.finding import Found
from statics.drawing.lettering import one_line
from statics.errors import InputError
from statics.practice.answering import Answer
from statics.progress import Report, unreported
from statics.quantities.display import Display
from statics.writers.console import spelled_for

HEADS = ("File", "Name", "Variant", "Lines right", "Lines shown", "Hints", "Answers right", "Standing")
ANSWER_HEADS = ("Answer", "Typed", "True", "Verdict")
_COUNTS = ("done", "of", "shown", "wrong", "hints", "answers_right", "answers_of", "answers_shown", "answers_misread")
_CSV_HEADS = ("file", "sheet", "author", "variant", "standing", *_COUNTS, "notes")
_EARLIER_TABLE = re.compile(rf"\W*{'.'.join(_CSV_HEADS)}")
_FORMULA = re.compile(r"""(^|[,;])(?="*[=+\-@])""")
"""Also after a separator, for a spreadsheet may cut the lines at the other one."""
_MOST_NAMED = 4


def _is_a_table_of_marks(found: Found) -> bool:
    with suppress(OSError):
        if not found.leads_to and found.path.suffix.lower() == ".csv" and found.path.is_file():
            with found.path.open("rb") as stream:
                head = stream.read(2 * len(_EARLIER_TABLE.pattern)).removeprefix(codecs.BOM_UTF8)
            return bool(_EARLIER_TABLE.match(head.decode(errors="replace")))
    return False


def marks_of(places: Sequence[Path], given: Path | None, report: Report = unreported) -> ClassWork:
    """A table of marks that was saved among the work is not marked, and may be replaced."""
    return assess([found for found in returned_files(places, given) if not _is_a_table_of_marks(found)], given, report)


def _counts(row: Assessment) -> dict[str, int | None]:
    progress = row.progress
    if progress is None:
        return dict.fromkeys(_COUNTS)
    return {
        "done": progress.done,
        "of": progress.total,
        "shown": progress.shown,
        "wrong": len(progress.wrong),
        "hints": progress.hints,
        "answers_right": sum(answer.right for answer in row.answers),
        "answers_of": progress.question_count,
        "answers_shown": sum(answer.shown for answer in row.answers),
        "answers_misread": sum(answer.misread for answer in row.answers),
    }


def standing(row: Assessment) -> str:
    progress = row.progress
    if row.changes:
        return "changed"
    if progress is None:
        return "not marked"
    if progress.shown == progress.total:
        return "shown"
    if progress.finished:
        return "finished with help" if progress.shown or _counts(row)["answers_shown"] else "finished"
    return "begun" if progress.done or progress.wrong else "not begun"


def _few(names: Sequence[str]) -> str:
    return "; ".join([*names[:_MOST_NAMED], "…"] if len(names) > _MOST_NAMED else names)


def notes(row: Assessment) -> list[str]:
    """What the teacher should look into, in whole sentences."""
    sentences = [*filter(None, [row.fault]), *map(row.display.notation.write, row.changes or ())]
    if row.same_as:
        sentences.append(f"The same variant is in: {_few(row.same_as)}")
    if any(answer.right and not answer.typed for answer in row.answers):
        sentences.append("Seileck read the answers off, as it does for work begun in an earlier release.")
    return [one_line(sentence) for sentence in sentences]


def cells(row: Assessment) -> list[str]:
    """Under `HEADS`."""
    counts = _counts(row)
    numbers = [""] * 4
    if row.progress:
        answers = f"{counts['answers_right']} of {counts['answers_of']}"
        if counts["answers_shown"]:
            answers = f"{answers}, {counts['answers_shown']} shown"
        numbers = [f"{counts['done']} of {counts['of']}", str(counts["shown"]), str(counts["hints"]), answers]
    return [*map(one_line, (row.found.name, row.author, row.variant)), *numbers, standing(row)]


def verdict(answer: Answer) -> str:
    if not answer.right:
        return "wrong" if answer.typed else "not answered"
    if answer.shown:
        return "shown"
    if not answer.typed:
        return "read off"
    return "right, after a miss" if answer.misread else "right"


def answer_cells(answer: Answer, display: Display) -> list[str]:
    """Under `ANSWER_HEADS`."""

    def text(value: float | None) -> str:
        return "" if value is None else display.text(value, answer.question.dimension)

    write = display.notation.write
    typed = display.notation.in_field(one_line(answer.typed)) or write(text(answer.value))
    return [write(one_line(answer.question.name)), typed, write(text(answer.calculated)), verdict(answer)]


def summary(work: ClassWork) -> list[str]:
    """Whole sentences."""
    standings = [standing(row) for row in work.rows]
    tally = ", ".join(f"{standings.count(each)} {each}" for each in dict.fromkeys(standings))
    sentences = [f"{tally}."]
    if work.missing:
        sentences.append(one_line(f"Not among the marked work ({len(work.missing)}): {_few(work.missing)}"))
    if all(row.changes is None for row in work.rows) and any(row.exercise for row in work.rows):
        sentences.append("Without the set that was handed out, a changed problem cannot be noticed.")
    return sentences


def _details(row: Assessment) -> Iterator[str]:
    yield from notes(row)
    for answer in row.answers:
        name, typed, true, judged = answer_cells(answer, row.display)
        if typed:
            yield f"{name}: {typed} against {true} ({judged})"


def text_marks(work: ClassWork, encoding: str = "utf-8") -> str:
    table = [[spelled_for(encoding, cell) for cell in line] for line in (HEADS, *map(cells, work.rows))]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    head, *body = ("  ".join(map(str.ljust, line, widths)).rstrip() for line in table)
    lines = [head]
    for row, line in zip(work.rows, body, strict=True):
        lines += [line, *(f"    {detail}" for detail in _details(row))]
    return "\n".join([*lines, "", *summary(work)]).replace("\u202f", " ").replace("−", "-")


def _json_answer(answer: Answer) -> dict[str, Any]:
    return {
        "name": answer.question.key,
        "typed": answer.typed,
        "value": answer.value,
        "analytic": answer.calculated,
        "unit": answer.question.dimension.unit,
        "right": answer.right,
        "shown": answer.shown,
        "misread": answer.misread,
    }


def json_marks(work: ClassWork) -> list[dict[str, Any]]:
    return [
        {
            "file": str(row.found.path),
            "sheet": row.sheet or None,
            **_counts(row),
            "finished": bool(row.progress and row.progress.finished),
            "standing": standing(row),
            "author": row.author,
            "variant": row.variant,
            "answers": [_json_answer(answer) for answer in row.answers],
            "changed": None if row.changes is None else bool(row.changes),
            "same_as": list(row.same_as),
            "notes": notes(row),
            "error": row.fault or None,
        }
        for row in work.rows
    ]


def _answer_heads(work: ClassWork) -> dict[str, str]:
    """By their keys. A question whose words differ among the variants, or are another's too, goes by its key.

    Those of a problem from outside the set come last.
    """
    own = [row for row in work.rows if row.origin or row.changes is None]
    pairs = dict.fromkeys((answer.question.key, answer.question.name) for row in own for answer in row.answers)
    keys = [key for key, _ in pairs]
    names = [name for _, name in pairs]
    heads = {key: name if keys.count(key) == names.count(name) == 1 else key for key, name in pairs}
    for row in work.rows:
        for answer in row.answers:
            name = f"{answer.question.name}, of another problem"
            heads.setdefault(answer.question.key, answer.question.key if name in heads.values() else name)
    return heads


def _inert(text: str) -> str:
    return _FORMULA.sub(r"\1'", one_line(text))


def csv_marks(work: ClassWork, separator: str = ",") -> str:
    heads = _answer_heads(work)
    table = [[*_CSV_HEADS, *(f"{head}: {part.lower()}" for head in heads.values() for part in ANSWER_HEADS[1:])]]
    for row in work.rows:
        counts = ("" if count is None else str(count) for count in _counts(row).values())
        line = [row.found.name, row.sheet, row.author, row.variant, standing(row), *counts, " ".join(notes(row))]
        answers = {answer.question.key: answer_cells(answer, row.display) for answer in row.answers}
        for key in heads:
            line += answers.get(key, [""] * len(ANSWER_HEADS))[1:]
        table.append(line)
    stream = io.StringIO()
    csv.writer(stream, delimiter=separator).writerows(map(_inert, line) for line in table)
    return stream.getvalue()


def check_name(out: Path) -> None:
    if out.suffix.lower() != ".csv":
        raise InputError("the marks are written as CSV. End the name in .csv.", file=str(out))


def write_marks(work: ClassWork, out: Path) -> list[Path]:
    check_name(out)
    work.check_outputs([out])
    # The teacher's own documents come first. Beside decimal commas, a spreadsheet expects semicolons.
    displays = [
        *(row.origin.document.display for row in work.rows if row.origin),
        *(row.display for row in work.rows if row.progress),
        Display(),
    ]
    separator = displays[0].notation.separator
    # Without the mark at its start, Excel misreads names and units.
    return write_files({out: csv_marks(work, separator).encode("utf-8-sig", "replace")})
