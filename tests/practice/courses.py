"""Finds all that can be practised: the examples of every kind that has a course, and their class-set variants."""

from contextlib import suppress
from functools import cache

import resources
from statics import InputError
from statics.document.editing.variants import course_of, variants
from statics.document.files.reading import read
from statics.document.links import kind_of
from tests.support import example_sheets


def _taught():
    for name, file in resources.examples().items():
        for index, sheet in enumerate(read(file).sheets):
            if kind_of(sheet.table).teaching:
                yield sheet.table["kind"], name, index


TAUGHT = list(_taught())
KINDS = list(dict.fromkeys(kind for kind, _, _ in TAUGHT))


@cache
def practicable(kind):
    sheets = (example_sheets(name)[index] for each, name, index in TAUGHT if each == kind)
    return [sheet for sheet in sheets if not sheet.problem.lacks() and course_of(sheet)]


def variants_of(sheet, count):
    """Not every example can be varied."""
    with suppress(InputError):
        yield from filter(course_of, variants(sheet, count, seed=1))
