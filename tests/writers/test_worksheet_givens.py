"""A worksheet prints every number that its answers depend on. Each input is changed in turn to see that."""

from contextlib import suppress

import pytest

from statics import InputError
from statics.document.editing.apply import apply, value_at
from statics.document.editing.variants import asked_rows, variants
from statics.document.evaluation import Hold, evaluate
from statics.document.links import Links
from statics.drawing.marks import Text
from statics.kinds.problem import Problem
from statics.schema.edits import Amount, Put
from statics.schema.fields import Choice, Coordinate, Count, Quantity, Switch
from statics.schema.model import Cells, Model
from statics.schema.slots import ListOf, Named, slots_of
from statics.writers.class_set import worksheet
from tests.practice.courses import KINDS, TAUGHT
from tests.support import THOROUGH, example_sheets

SOME = ("ladder", "line-shaft", "flywheel-rim", "bracket", "one-position", "roof-truss", "cable-with-loads")
SHEETS = [(name, index) for _, name, index in TAUGHT if THOROUGH or name in (*SOME, "line-of-thrust")]
LESS = 0.93
INSTEAD_OF_ZERO = 0.03


def inputs(value, shape, path):
    """Of a list only the last two items, which stand for the others."""
    if isinstance(value, Model):
        for slot in slots_of(type(value)):
            if path or slot.attribute not in Problem.model_fields:
                yield from inputs(getattr(value, slot.attribute), slot.shape, (*path, slot.key))
    elif value is None:
        return
    elif isinstance(shape, ListOf | Named):
        items = list(value.items() if isinstance(shape, Named) else enumerate(value))
        for key, item in items[-3:-1] if len(items) > 3 else items[-2:]:
            yield from inputs(item, shape.item, (*path, key))
    elif isinstance(shape, Cells):
        for index, (item, codec) in enumerate(zip(value, shape.codecs.values(), strict=False)):
            yield from inputs(item, codec, (*path, index))
    else:
        yield path, value, shape


def other_value(value, shape, written):
    if isinstance(shape, Switch):
        return not value
    if isinstance(shape, Count):
        return value + 1
    if isinstance(shape, Choice):
        return next(each for each in shape.options if each != value)
    if isinstance(written, int | float):
        return written * LESS or INSTEAD_OF_ZERO
    if isinstance(shape, Quantity) and not isinstance(shape, Coordinate):
        return Amount(value * LESS or INSTEAD_OF_ZERO, shape.dimension)
    return None


def changed_documents(variant):
    asked = {row.name for row in asked_rows(variant)}
    before = variant.comparison.solution.values
    for path, value, shape in inputs(variant.problem, None, ()):
        other = other_value(value, shape, value_at(variant.table, path))
        if other is None or (isinstance(path[-1], int) and value_at(variant.table, path) is None):
            continue
        document = variant.document.with_table(0, apply(variant.table, [Put(path, other)], variant.display))
        with suppress(InputError):
            after = Links(document).solved(0).solution.values
            if any(after.get(name) != pytest.approx(before[name], rel=1e-4, abs=1e-9) for name in asked):
                yield path, document


def words_on(variant):
    return sorted(mark.text for mark in worksheet(variant).marks if isinstance(mark, Text))


def test_every_kind_with_class_sets_is_tried():
    assert {kind for kind, name, index in TAUGHT if (name, index) in SHEETS} == set(KINDS)


@pytest.mark.parametrize(("name", "index"), SHEETS)
def test_problems_with_different_answers_have_different_words_on_their_worksheets(name, index):
    try:
        (variant,) = variants(example_sheets(name)[index], 1, seed=1)
    except InputError as error:
        assert name not in SOME
        pytest.skip(error.reason)
    words = words_on(variant)
    changed = dict(changed_documents(variant))
    assert changed
    assert [path for path, each in changed.items() if words_on(evaluate(each, 0, Hold(variant))) == words] == []
