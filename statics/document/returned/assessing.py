"""Assesses each practice sheet that a class has handed in. No file can stop the others."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from statics.document.document import Document
from statics.document.evaluation import Evaluation, evaluate
from statics.document.files.guard import check_not_among, check_outputs, is_same_file
from statics.document.files.paths import is_barred, named_files, path_to_read, resolved
from statics.document.files.reading import checked
from statics.document.links import Links
from statics.document.practising import is_untouched
from statics.document.returned.finding import ENDING, Found, files_at, opened
from statics.document.returned.handed_out import Exercise, HandedOut, changes, handed_out_at
from statics.errors import InputError
from statics.practice.answering import Answer
from statics.practice.progress import Progress
from statics.progress import Report, counted, unreported
from statics.quantities.display import Display

_NO_PRACTICE = "This document has no practice sheet."
_NOT_OF_THE_SET = "This problem is not of the set that was handed out."
_COPY_IN_SIGHT = "The document also holds this problem with its construction in sight."


@dataclass(frozen=True)
class Assessment:
    """One row of the table: a practice sheet, or a file or sheet with the reason why it has no marks."""

    found: Found
    exercise: Exercise | None = None
    progress: Progress | None = None
    display: Display = field(default_factory=Display)
    origin: Exercise | None = None
    """The sheet as it was handed out."""
    changes: Sequence[str] | None = None
    """Sentences, or None if there is no set to compare with."""
    same_as: Sequence[str] = ()
    """The other files that hold the same variant."""
    fault: str = ""

    @property
    def sheet(self) -> str:
        return self.exercise.solved.problem.name if self.exercise else ""

    @property
    def author(self) -> str:
        return self.exercise.solved.problem.author if self.exercise else ""

    @property
    def variant(self) -> str:
        known = self.origin or self.exercise
        return known.label if known else ""

    @property
    def answers(self) -> Sequence[Answer]:
        return self.progress.questions if self.progress else ()


class ClassWork(NamedTuple):
    rows: Sequence[Assessment]
    missing: Sequence[str]
    """The variants that were handed out and have not come back."""
    documents: Sequence[Document]
    files: Sequence[Path]
    """All that were found, be they documents or not."""

    def check_outputs(self, outputs: Collection[Path]) -> None:
        check_not_among(self.files, outputs)
        for document in self.documents:
            check_outputs(document, outputs)


def _against_the_set(progress: Progress, origin: Exercise) -> Progress:
    """The true answers are those of the problem that was handed out."""
    answers = []
    for answer in progress.questions:
        true = origin.answers.get(answer.question.id)
        holds = true is not None and answer.value is not None and answer.question.fits(answer.value, true)
        reason = "It answers the changed problem." if answer.right and not holds else answer.reason
        answers.append(answer._replace(calculated=true, right=holds, reason="" if holds else reason))
    return progress._replace(questions=answers)


def _compared(row: Assessment, handed_out: HandedOut | None, in_sight: Sequence[Exercise]) -> Assessment:
    """`in_sight` are the document's sheets that hide nothing."""
    if not (handed_out and row.exercise):
        return row
    origin = handed_out.origin_of(row.exercise)
    if origin is None:
        return replace(row, changes=[_NOT_OF_THE_SET])
    found = changes(row.exercise, origin)
    if any(each.is_like(origin) and each.table not in origin.document.data["sheet"] for each in in_sight):
        found.append(_COPY_IN_SIGHT)
    if row.progress and not row.exercise.has_the_answers_of(origin):
        row = replace(row, progress=_against_the_set(row.progress, origin))
    return replace(row, origin=origin, changes=found)


def _reason(error: Exception) -> str:
    """Without the file, which the row names."""
    if not isinstance(error, InputError):
        return f"Seileck failed on this file, with a {type(error).__name__}. Open it to see what it holds."
    text = str(InputError(error.reason, error.path, error.sheet))
    return text if error.path and not error.sheet else text[:1].upper() + text[1:]


def _progress_on(sheet: Evaluation) -> Progress:
    if not sheet.progress:
        raise sheet.problem.lacks() or InputError("there is nothing to practise on this sheet.")
    return sheet.progress


def _assess(found: Found, exercise: Exercise, links: Links) -> Assessment:
    try:
        sheet = evaluate(exercise.document, exercise.index, links=links)
        return Assessment(found, exercise, _progress_on(sheet), sheet.display)
    except InputError as error:
        return Assessment(found, exercise, fault=_reason(error))


def _without_spare_copies(sheets: Sequence[Exercise]) -> list[Exercise]:
    """An empty copy of a problem that was worked on says nothing."""
    begun = [each for each in sheets if not is_untouched(each.table)]
    return [each for each in sheets if each in begun or not any(map(each.is_like, begun))]


def _rows_of(found: Found, document: Document, handed_out: HandedOut | None) -> list[Assessment]:
    document = checked(handed_out.with_its_data(document) if handed_out else document)
    links = Links(document)
    sheets = [Exercise(document, index, links.solved(index)) for index in range(len(document.sheets))]
    in_sight = [each for each in sheets if not each.solved.problem.practice]
    if practised := _without_spare_copies([each for each in sheets if each not in in_sight]):
        return [_compared(_assess(found, each, links), handed_out, in_sight) for each in practised]
    uncovered = (_compared(Assessment(found, each, fault=_NO_PRACTICE), handed_out, ()) for each in sheets)
    return [row for row in uncovered if row.origin] or [Assessment(found, fault=_NO_PRACTICE)]


def _has_the_variant_of(row: Assessment, other: Assessment) -> bool:
    if row.origin or other.origin:
        return row.origin is other.origin
    return bool(row.exercise and other.exercise and row.exercise.is_like(other.exercise))


def _with_twins(rows: Sequence[Assessment], handed_out: HandedOut | None) -> Iterator[Assessment]:
    """A problem that all were given is no news."""
    everybody = {row.found.name for row in rows if row.exercise}
    for row in rows:
        holders = dict.fromkeys(other.found.name for other in rows if _has_the_variant_of(row, other))
        is_for_all = handed_out.is_one_for_all if handed_out else holders.keys() == everybody
        yield row if is_for_all else replace(row, same_as=[name for name in holders if name != row.found.name])


def _data_files(documents: Sequence[Document]) -> set[Path]:
    return {
        resolved(path_to_read(document, named.text))
        for document in documents
        for named in named_files(document)
        if not is_barred(document, named.text)
    }


def returned_files(places: Sequence[Path], given: Path | None) -> list[Found]:
    """The set that was `given` may lie in a folder among them."""
    if given and any(is_same_file(place, given) for place in places):
        raise InputError(
            "this is the returned work itself, so no change could show. Name your own copy of the set, or make it "
            "again in another folder with the same seed.",
            file=str(given),
        )
    if given is None:
        return files_at(places)
    return [found for found in files_at(places, [given]) if not is_same_file(found.path, given)]


def assess(files: Sequence[Found], given: Path | None = None, report: Report = unreported) -> ClassWork:
    """`given` is the folder or the document that was handed out."""
    if not files:
        raise InputError("there are no files to mark. Name the folder that holds the returned work.")
    handed_out = handed_out_at(given) if given else None
    exercises = handed_out.exercises if handed_out else ()
    documents = [each.document for each in exercises]
    rows = []
    for found in counted(files, report):
        try:
            documents.append(opened(found))
            rows += _rows_of(found, documents[-1], handed_out)
        except Exception as error:
            rows.append(Assessment(found, fault=_reason(error)))
    data_files = _data_files(documents)
    rows = [
        row for row in rows if row.found.path.suffix.lower() == ENDING or resolved(row.found.path) not in data_files
    ]
    origins = {row.origin for row in rows}
    missing = [each.label for each in exercises if each not in origins]
    return ClassWork(list(_with_twins(rows, handed_out)), missing, documents, [found.path for found in files])
