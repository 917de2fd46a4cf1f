"""The set as it was handed out, and how a returned sheet differs from its own in it."""

import math
import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from statics.document.document import Document, Table
from statics.document.editing.apply import value_at
from statics.document.files.paths import is_barred, named_files, path_to_read
from statics.document.links import Links, Solved
from statics.document.practising import WORK
from statics.document.returned.finding import ENDING, files_at, opened
from statics.errors import InputError, KeyPath, located, spell_path
from statics.results.comparison import result_id
from statics.schema.model import Model, keys_of
from statics.tolerances import NOISE

_THE_STUDENTS = (
    *("name", "title", "subtitle", "author", "date", "paper", "orientation", "captions", "scales"),
    *("drawn", "layout", "underlay", "moved_figures", "moved_labels", *WORK),
)
"""The keys that a student may change."""
_RULES = (("practice",), ("show_me",))
_MOST_CHANGES = 2
"""A sheet that has lost its subtitle is still known, if no more of its values differ."""
_MOST_NAMED = 3
_LONGEST_QUOTE = 40


def _values_in(value: Any, path: KeyPath) -> Iterator[tuple[KeyPath, Any]]:
    if isinstance(value, Model):
        value = {key: getattr(value, attribute) for key, attribute in keys_of(type(value)).items()}
    if isinstance(value, Mapping):
        for key, item in value.items():
            if path or key not in _THE_STUDENTS:
                yield from _values_in(item, (*path, key))
    elif isinstance(value, tuple | list):
        for index, item in enumerate(value):
            yield from _values_in(item, (*path, index))
    elif value is not None:
        yield path, value


def _is_same(one: Any, other: Any) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=NOISE, abs_tol=NOISE)
    return bool(one == other)


@dataclass(frozen=True, eq=False)
class Exercise:
    """What one sheet asks, without the work on it."""

    document: Document
    index: int
    solved: Solved

    @property
    def table(self) -> Table:
        return self.document.sheets[self.index].table

    @property
    def label(self) -> str:
        return self.solved.problem.subtitle or self.solved.problem.name

    @cached_property
    def givens(self) -> dict[KeyPath, Any]:
        """In SI, so that a value that was typed again in another unit is the same."""
        return dict(_values_in(self.solved.problem, ()))

    @cached_property
    def answers(self) -> dict[str, float]:
        """The solver's, by the ids of their rows."""
        answers: dict[str, float] = {}
        for name, value in self.solved.solution.values.items():
            if isinstance(value, list):
                answers |= {result_id(name, index): each for index, each in enumerate(value)}
            else:
                answers[result_id(name)] = value
        return answers

    def has_the_answers_of(self, other: "Exercise") -> bool:
        return all(_is_same(value, self.answers.get(row)) for row, value in other.answers.items())

    def differences_from(self, other: "Exercise") -> list[KeyPath]:
        """Of the problems, whatever the rules for practising them."""
        paths = (path for path in other.givens | self.givens if path not in _RULES)
        return [path for path in paths if not _is_same(self.givens.get(path), other.givens.get(path))]

    def is_like(self, other: "Exercise") -> bool:
        return self.has_the_answers_of(other) and not self.differences_from(other)


def _quoted(value: Any) -> str:
    text = str(value).lower() if isinstance(value, bool) else str(value)
    return text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}…"


def _change_at(path: KeyPath, returned: Exercise, given: Exercise) -> str:
    now = value_at(returned.table, path)
    before = value_at(given.table, path)
    name = spell_path(path)
    if len(path) > 1 and isinstance(path[1], int):
        owner = given if path in given.givens else returned
        label = owner.solved.problem.item_label(path[:1], path[1])
        if label:
            name = f"{label}: {spell_path(path[2:])}" if path[2:] else label
    if now == before:  # The change lies behind a link, or in a short way of writing it.
        return f"{name} was changed."
    if now is None:
        return f"{name} was taken away."
    if before is None:
        return f"{name} was added, as {_quoted(now)}."
    return f"{name} was changed from {_quoted(before)} to {_quoted(now)}."


def _changed_problem(returned: Exercise, given: Exercise) -> list[str]:
    paths = returned.differences_from(given)
    if returned.has_the_answers_of(given):
        # Seileck itself writes poles and the like into a sheet, to keep what is drawn on it in place.
        paths = [path for path in paths if path[0] in given.table]
    elif not paths:
        return ["A file that the problem reads was changed."]
    sentences = [_change_at(path, returned, given) for path in paths[:_MOST_NAMED]]
    if len(paths) > _MOST_NAMED:
        sentences.append(f"In all, {len(paths)} values differ.")
    return sentences


def _changed_rules(returned: Exercise, given: Exercise) -> Iterator[str]:
    now = returned.solved.problem
    before = given.solved.problem
    if not now.practice:
        yield "The construction is no longer hidden."
    elif now.practice != before.practice:
        yield f"The construction is hidden from step {now.practice}, and not from step {before.practice}."
    if now.show_me and not before.show_me:
        yield "Show me was switched back on."
    elif now.shown_help and not before.show_me:
        yield "Show me was used, though it was switched off."


def changes(returned: Exercise, given: Exercise) -> list[str]:
    """Whole sentences."""
    return [*_changed_problem(returned, given), *_changed_rules(returned, given)]


@dataclass(frozen=True)
class HandedOut:
    exercises: Sequence[Exercise]

    @property
    def is_one_for_all(self) -> bool:
        return len({each.document.file for each in self.exercises}) == 1

    def origin_of(self, returned: Exercise) -> Exercise | None:
        """The one with the same problem, or else with the same subtitle, or else one that is nearly the same."""
        kind = returned.solved.problem.kind
        distances = {
            each: len(returned.differences_from(each)) for each in self.exercises if each.solved.problem.kind == kind
        }
        candidates = (
            [each for each, distance in distances.items() if not distance],
            [each for each in distances if each.label == returned.label],
            [each for each, distance in distances.items() if distance <= _MOST_CHANGES],
        )
        best = next(filter(None, candidates), [])
        return min(best, key=lambda each: (distances[each], each.label != returned.label), default=None)

    def with_its_data(self, document: Document) -> Document:
        """A document that came back without the set's data files reads them where they were handed out."""
        texts = {named.text for named in named_files(document)}
        if any(is_barred(document, text) or os.path.lexists(path_to_read(document, text)) for text in texts):
            return document
        for each in self.exercises if texts else ():
            if texts <= {
                named.text for named in named_files(each.document) if not is_barred(each.document, named.text)
            }:
                return replace(document, folder=each.document.folder)
        return document


def handed_out_at(place: Path) -> HandedOut:
    """From a folder of documents, or from the one document that all were given."""
    exercises = []
    for found in files_at([place]):
        if found.path.suffix.lower() != ENDING:
            continue
        with located(file=str(found.path)):
            document = opened(found)
            links = Links(document)
            practised = [index for index, sheet in enumerate(document.sheets) if sheet.table.get("practice")]
            exercises += [Exercise(document, index, links.solved(index)) for index in practised]
    if not exercises:
        raise InputError("there is no practice sheet here. Name the folder that was handed out.", file=str(place))
    return HandedOut(exercises)
