"""Every course, on the model: each line as asked, reversed, shifted and turned, and each answer right and wrong."""

import cmath
import math

import pytest

from statics.geometry.plane import unit
from statics.practice.answering import Examiner
from statics.practice.marking import Marker
from statics.practice.tasks import FreePoint, Longest, Wrong
from statics.tolerances import TOO_SHORT_MM
from tests.practice.couples import WITH_COUPLES
from tests.practice.courses import KINDS, course_of, practicable, variants_of
from tests.support import THOROUGH, evaluated

SHIFT_MM = 4.0
TURN = cmath.rect(1, math.radians(10))


def reason_against(task, stroke):
    try:
        task.take(stroke)
    except Wrong as reason:
        return str(reason)
    return ""


def try_wrong_lines(task):
    start, end = task.model
    # Where the moment area is flat, an ordinate beside the greatest is as good.
    aside = (1 if isinstance(task, Longest) else 1j) * unit(end - start) * SHIFT_MM
    if not (isinstance(task, FreePoint) or getattr(task, "free", False)):
        assert reason_against(task, (start + aside, end + aside)), f"{task.name} is right when shifted"
    if task.is_a_point:
        assert "Point tool" in reason_against(task, (start, start + aside))
        return
    assert bool(reason_against(task, (end, start))) == task.directed, f"{task.name}, reversed"
    if abs((end - start) * (TURN - 1)) > TOO_SHORT_MM:
        assert reason_against(task, (start, start + (end - start) * TURN)), f"{task.name} is right when turned"


def play(sheet, choice):
    """`choice` is the place of the task that is taken, among those that are open."""
    marker = Marker(course_of(sheet).script())
    ids = []
    while marker.open:
        task = marker.open[choice]
        assert task.prompt.endswith(".") and task.hint.endswith("."), task.name
        try_wrong_lines(task)
        ids.append(marker.take(task.model).id)
    assert len(set(ids)) == len(ids)
    return marker.questions


def try_answers(sheet, questions):
    rows = {row.id: row for row in sheet.rows}
    examiner = Examiner(questions, list(sheet.layout.scales.values()), sheet.display)
    asked = [question for question in questions if question.id in rows]
    assert asked
    for question in asked:
        true = rows[question.id].calculated
        assert question.fits(true, question.value), f"{question.name} is {question.value}, and not {true}"
        text = sheet.display.text(question.value, question.dimension)
        for typed in (text, text.replace(".", ",")):
            assert examiner.judge(question, typed, None).right, typed
        for factor in (-1, 10):
            if not question.fits(factor * question.value, question.value):
                answer = examiner.judge(question, sheet.display.text(factor * question.value, question.dimension), true)
                assert answer.reason and not answer.right


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("choice", [0, -1], ids=["as-prompted", "last-first"])
def test_every_example_leads_to_the_solvers_answers(kind, choice):
    assert practicable(kind)
    for sheet in practicable(kind):
        try_answers(sheet, play(sheet, choice))


@pytest.mark.parametrize("kind", KINDS)
def test_so_do_the_variants_of_a_class_set(kind):
    models = practicable(kind) if THOROUGH else practicable(kind)[:1]
    made = [variant for model in models for variant in variants_of(model, 8 if THOROUGH else 2)]
    assert made
    for variant in made:
        try_answers(variant, play(variant, 0))


@pytest.mark.parametrize("table", WITH_COUPLES.values(), ids=WITH_COUPLES)
def test_a_couple_shifts_the_last_side(table):
    sheet = evaluated(table)
    assert "the couple's shift e" in [task.name for task in Marker(course_of(sheet).script()).rest()]
    try_answers(sheet, play(sheet, -1))


def test_the_rays_of_a_frames_second_part_are_named_by_the_whole_load_line():
    tasks = {
        task.id: task for task in Marker(course_of(evaluated(WITH_COUPLES["loads on both parts"])).script()).rest()
    }
    rays = [task for task in tasks.values() if task.name.startswith("ray") and "′" in task.name]
    assert [ray.ends[0] for ray in rays] == ["the load line's end", "the tip of P₂", "the tip of P₁"]
    assert rays[1].start == tasks["forces[1].laid"].end
