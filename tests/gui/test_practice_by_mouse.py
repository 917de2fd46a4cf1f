"""Plays the courses by mouse. The long run plays every example and a variant of each, and errs at every line."""

import pytest

from statics.instruments.snapping import PROLONGED
from statics.practice.marking import Marker
from tests.gui.student import Student
from tests.practice.couples import WITH_COUPLES
from tests.practice.courses import KINDS, course_of, practicable, variants_of
from tests.support import THOROUGH


def shortest_of_each_course(sheets):
    by_length = sorted(sheets, key=lambda sheet: -len(Marker(course_of(sheet).script()).rest()))
    return {course_of(sheet).script().gi_code: sheet for sheet in by_length}.values()


def first_of_each_sort(kind):
    seen = set()

    def is_first(task):
        sort = type(task), task.tool
        is_new = kind in ("forces", "axle", "crank") and sort not in seen
        seen.add(sort)
        return is_new

    return is_first


@pytest.mark.parametrize("kind", KINDS)
def test_the_prompts_lead_to_the_answers_and_wrong_lines_are_refused(user, kind):
    user.open({"kind": "blank"})
    user.window.resize(1366, 768)
    sheets = practicable(kind)
    student = Student(user, errs=(lambda task: True) if THOROUGH else first_of_each_sort(kind))
    for sheet in sheets if THOROUGH else shortest_of_each_course(sheets):
        student.play(sheet)
        for variant in variants_of(sheet, 1) if THOROUGH else ():
            Student(user, types_forces=False).play(variant)


def test_a_force_can_be_aimed_and_a_parallel_that_points_away_is_prolonged(user):
    user.open(WITH_COUPLES["a load and a couple"])
    user.window.resize(1366, 768)
    Student(user, types_forces=False).play(user.session.evaluation)
    assert any(mark.id.startswith("parallel") and mark.id.endswith(PROLONGED) for mark in user.drawing.marks)


@pytest.mark.parametrize("name", WITH_COUPLES if THOROUGH else ["a couple alone"])
def test_a_couple_is_laid_off_with_the_set_square(user, name):
    user.open(WITH_COUPLES[name])
    user.window.resize(1366, 768)
    Student(user).play(user.session.evaluation)
