import random

import pytest

import resources
from statics.document.editing.changes import revise
from statics.document.evaluation import evaluate
from statics.document.files.reading import parse
from statics.document.files.writing import serialise
from statics.drawing.handles import Pointer
from statics.drawing.layout.room import overlap
from statics.drawing.marks import Text
from statics.geometry.plane import Box
from statics.instruments.dependence import new_id
from statics.instruments.snapping import PROLONGED, free_anchor
from statics.methods.load_strips import divided
from statics.practice.tasks import FreePoint
from statics.schema.edits import Change, Insert, Put
from tests.support import ANGLE_IRON, DRUM, ENGINE, THREE_FORCES, evaluated, example, example_sheets, refusal

TEE = {
    "kind": "section",
    "unit": "mm",
    "moments": False,
    "parts": [{"rectangle": [-40, 60, 80, 20]}, {"rectangle": [-10, 0, 20, 60]}],
}
ONE_POSITION = {**ENGINE, "diagram": False}
KINDS = {"forces": THREE_FORCES, "axle": DRUM, "section": TEE, "crank": ONE_POSITION}


def draw(sheet, start, end):
    figure = sheet.progress.open[0].figure
    start, end = (free_anchor(point, sheet.drawing.figures[figure]) for point in (start, end))
    keys = {"tool": "point", "at": start} if start == end else {"tool": "line", "from": start, "to": end}
    item = {"id": new_id(keys["tool"], sheet.problem.drawn), "figure": figure, **keys}
    return revise(sheet, Change("", (Insert(("drawn",), item),))).evaluation


def up_to(sheet, name):
    while sheet.progress.open[0].name != name:
        sheet = revise(sheet, sheet.show_me()).evaluation
    return sheet


def finish(sheet):
    while sheet.progress.open:
        done, sheet = sheet.progress.done, revise(sheet, sheet.show_me()).evaluation
        assert sheet.progress.done == done + 1, sheet.progress.verdict
    return read_off(sheet)


def read_off(sheet):
    typed = {
        each.question.key: f"{each.question.value!r} {each.question.dimension.unit}"
        for each in sheet.progress.questions
    }
    return revise(sheet, Change("", (Put(("answers",), typed),))).evaluation


@pytest.mark.parametrize("table", KINDS.values(), ids=KINDS)
def test_nothing_of_the_answer_shows_until_the_end(table):
    whole, hidden = evaluated(table), evaluated(table, practice=1)
    texts = " ".join(mark.text for mark in hidden.drawing.marks if isinstance(mark, Text))
    answers = [row for row in whole.rows if row.main and not whole.display.is_zero(row.calculated, row.dimension)]
    assert not [row.label for row in answers if row.calculated_text(whole.display) in texts]
    assert not hidden.rows_for(hidden.progress)
    assert all(handle.id.endswith((".label", ".move")) for handle in hidden.drawing.handles)
    assert not hidden.drawing.probes
    assert len(hidden.drawing.steps) < len(whole.drawing.steps)


@pytest.mark.parametrize("table", KINDS.values(), ids=KINDS)
def test_a_shaky_hand_with_its_own_pole_gets_its_own_answers(table):
    sheet, shake = evaluated(table, practice=1), random.Random(1)
    while tasks := sheet.progress.open:
        start, end = (
            point + complex(shake.uniform(-0.15, 0.15), shake.uniform(-0.15, 0.15)) for point in tasks[-1].model
        )
        sheet = draw(sheet, *((start + 4 + 5j,) * 2 if isinstance(tasks[0], FreePoint) else (start, end)))
        assert not sheet.progress.wrong, sheet.progress.verdict
    sheet = read_off(sheet)
    rows = sheet.rows_for(sheet.progress)
    assert len(rows) == sheet.progress.question_count > 0
    assert all(0 < row.difference < 0.03 for row in rows)
    assert sheet.drawing.by_id["table.head[1]"].text == "yours"


@pytest.mark.parametrize(("name", "index"), [("couple", 0), ("bearing-load", 0)])
def test_show_me_leads_to_the_solvers_answers(name, index):
    sheet = finish(evaluated(example(name, index).table, practice=1))
    assert sheet.progress.shown == sheet.progress.total
    for row in sheet.rows_for(sheet.progress):
        largest = sheet.comparison.solution.sizes[row.dimension]
        assert row.drawn == pytest.approx(row.calculated, abs=1e-5 * largest), row.label


@pytest.mark.parametrize(
    ("load", "answers"),
    [
        ({"from": "0 m", "to": "1 m", "intensity": "4 kN/m"}, [2750, 1250, 2750**2 / 8000]),
        ({"at": "0.4 m", "couple": "1.6 kN*m"}, [-1000, 1000, 1200]),
    ],
    ids=["spread load", "couple"],
)
def test_show_me_finds_the_greatest_moment_under(load, answers):
    sheet = finish(evaluated(DRUM, loads=[load], practice=1))
    assert [row.drawn for row in sheet.rows_for(sheet.progress)] == pytest.approx(answers, rel=3e-3)


def test_a_stretch_is_cut_into_the_same_strips_wherever_it_lies_on_the_paper():
    starts = [10 + 0.37 * step for step in range(200)]
    assert {len(divided([start, start + 20], 100 / 6)) for start in starts} == {2}


def test_from_a_later_step_the_earlier_lines_are_given():
    sheet = evaluated(DRUM, practice=6)
    assert sheet.progress.open[0].name == "side II"
    assert "pole" in sheet.drawing.by_id and "closing" not in sheet.drawing.by_id
    done = finish(sheet)
    rows = done.rows_for(done.progress)
    assert len(rows) == 3 and all(row.drawn == pytest.approx(row.calculated, rel=1e-6) for row in rows)


@pytest.mark.parametrize(
    ("table", "name", "slip", "reason"),
    [
        (DRUM, "P₁ in the load line", lambda a, b: (a, a + 1.5 * (b - a)), "which stands for 4.5 kN. P₁ is 3 kN"),
        (DRUM, "P₁ in the load line", lambda a, b: (a, a + 4 * (b - a)), "This is P₂"),
        (DRUM, "P₁ in the load line", lambda a, b: (a, 2 * a - b), "points the wrong way"),
        (DRUM, "P₂ in the load line", lambda a, b: (a + 3, b + 3), "begins at the tip of P₁"),
        (DRUM, "the pole O", lambda a, b: (a, a + 9), "mark the pole O with the Point tool"),
        (DRUM, "ray I", lambda a, b: (a, b + 2j), "misses the pole by 2 mm"),
        (DRUM, "side II", lambda a, b: (a + 2j, b + 2j), "misses the corner on P₁"),
        (DRUM, "side II", lambda a, b: (a, (a + b) / 2), "does not reach the line of P₂"),
        (DRUM, "side II", lambda a, b: (a, b + 2j), "° off; between P₁ and P₂ you need a parallel to ray II"),
        (THREE_FORCES, "P₁ in the load line", lambda a, b: (a, a - 1j * abs(b - a)), "15° off"),
        (ONE_POSITION, "P, laid off", lambda a, b: (a, 2 * a - b), "drives the crank, so it is laid off outward"),
    ],
)
def test_a_wrong_line_gets_its_reason(table, name, slip, reason):
    sheet = up_to(evaluated(table, practice=1), name)
    wrong = draw(sheet, *slip(*sheet.progress.open[0].model))
    assert reason in wrong.progress.verdict
    assert (wrong.progress.done, wrong.progress.misses) == (sheet.progress.done, 1)
    assert revise(wrong, wrong.progress.rub_out).evaluation.problem.drawn == sheet.problem.drawn


def test_a_pole_on_the_load_line_is_no_pole():
    sheet = up_to(evaluated(DRUM, practice=1), "the pole O")
    point = sheet.drawing.by_id["begin"].at - 20j
    assert "in line with P₁" in draw(sheet, point, point).progress.verdict


def test_the_books_own_slip_is_named():
    """Art. 149 says to draw T square to the rod."""
    sheet = up_to(evaluated(ONE_POSITION, practice=1), "the tangential force T")
    end, (start, tip) = sheet.progress.open[0].through[1], sheet.drawing.by_id["mechanism.rod"].points
    assert "the perpendicular to the rod" in draw(sheet, end, end + 1j * (tip - start)).progress.verdict


def test_half_done_work_is_saved_and_goes_on():
    sheet = up_to(evaluated(DRUM, practice=1), "side III")
    again = evaluate(parse(serialise(sheet.document)), 0)
    assert (again.progress.done, again.progress.open[0].name) == (sheet.progress.done, "side III")


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ({**DRUM, "bearings": ["0 m", "1 m", "2 m"], "practice": 1}, "take supports away"),
        ({**DRUM, "practice": 40}, "Choose an earlier one"),
        ({**ENGINE, "crank_angle": "0 deg", "practice": 1}, "Turn the crank on"),
        ({"kind": "blank", "practice": 1}, "this kind of sheet has no exercise"),
    ],
)
def test_what_cannot_be_practised_says_why(table, words):
    assert words in refusal(table)


@pytest.mark.parametrize("name", resources.examples())
def test_every_step_says_what_and_why_with_numbers_and_a_formula(name):
    for sheet in example_sheets(name):
        for step in sheet.drawing.steps:
            assert step.caption and step.why and step.formula, step
            assert any(letter.isdecimal() for letter in step.caption + step.why), step


@pytest.mark.parametrize("table", [THREE_FORCES, DRUM], ids=["forces", "axle"])
def test_lines_that_were_shown_follow_the_pole(table):
    sheet = up_to(evaluated(table, practice=1), "the closing line" if table is DRUM else "the line of R")
    item = next(mark.item for mark in sheet.drawing.marks if mark.name == "the pole O")
    pole = next(handle for handle in sheet.drawing.handles if handle.item == item)
    moved = revise(sheet, pole.drag(Pointer(pole.at + 3 - 6j))).evaluation
    assert moved.table != sheet.table and not moved.progress.wrong and moved.progress.done == sheet.progress.done


def test_an_ordinate_that_is_not_the_greatest_is_called_so():
    sheet = up_to(evaluated(DRUM, practice=1), "the greatest ordinate")
    task = sheet.progress.open[0]
    assert draw(sheet, *task.at(task.start.real - 12)).progress.verdict.startswith(
        "This is an ordinate, but another is"
    )
    assert draw(sheet, task.start + 30 + 20j, task.end + 40).progress.verdict.endswith("This is another line.")


def test_a_forgotten_minus_sign_is_pointed_out():
    sheet = evaluated(
        THREE_FORCES, forces=[{**each, "angle": "-80 deg"} for each in THREE_FORCES["forces"]], practice=1
    )
    start, end = sheet.progress.open[0].model
    verdict = draw(sheet, start, start + (end - start).conjugate()).progress.verdict
    assert verdict.startswith("This is 160° off.") and "downward is negative" in verdict


def test_a_resultant_drawn_backwards_is_named_as_the_classic_mistake():
    sheet = up_to(evaluated(THREE_FORCES, practice=1), "the resultant R")
    start, end = sheet.progress.open[0].model
    assert "the classic mistake" in draw(sheet, end, start).progress.verdict


def test_plane_forces_are_laid_off_in_any_order():
    sheet = evaluated(THREE_FORCES, practice=1)
    sheet = draw(sheet, *sheet.progress.open[1].model)
    assert sheet.progress.verdict == "Right: P₂ in the load line."
    assert sheet.progress.open[0].prompt.startswith("Lay off P₁: 4 kN at −105°, from the tip of P₂.")


def test_a_force_is_asked_for_however_short_it_is():
    sheet = evaluated(example("flywheel-rim").table, practice=1, scales={"area": "10 cm2/mm"})
    (task,) = sheet.progress.open
    assert task.prompt == "Lay off −½f₂: 9.6 cm² to the left, from the load line's start."
    assert draw(sheet, *task.model).progress.done == 1


def test_centroids_come_with_their_strips_and_one_direction_at_a_time():
    marks = evaluated(ANGLE_IRON, practice=1).drawing.by_id
    assert {"y.cut[0]", "y[0].centroid.label"} <= marks.keys()
    assert not [mark for mark in marks if mark.startswith(("x.cut", "x["))]


def test_the_curve_of_t_is_not_given_before_its_points_are_plotted():
    marks = evaluated(ENGINE, practice=1).drawing.by_id
    assert "diagram.base" in marks
    assert not {"curve", "mean", "area.above", "loop[0]"} & marks.keys()


def test_work_of_the_first_course_keeps_its_backward_resultant():
    sheet = up_to(evaluated(THREE_FORCES, practice=1), "the pole O")
    drawn = [dict(item) for item in sheet.table["drawn"]]
    drawn[3] |= {"from": drawn[3]["to"], "to": drawn[3]["from"]}
    assert evaluated(THREE_FORCES, practice=1, layout=2, drawn=drawn).progress.done == 4
    assert evaluated(THREE_FORCES, practice=1, layout=2, course=2, drawn=drawn).progress.wrong == [3]


def begun_low():
    """Side I begins 20 mm above the foot of its vertical."""
    sheet = up_to(evaluated(example("simple-axle").table, practice=2, task="Find the reactions."), "side I")
    start, end = sheet.progress.open[0].model
    lower = 1j * (min(point.imag for point in sheet.drawing.by_id["bearings[0].action"].points) + 20 - start.imag)
    return draw(sheet, start + lower, end + lower)


def test_lines_of_action_reach_as_far_as_the_next_side_needs():
    sheet = begun_low()
    prolonged = [mark for mark in sheet.drawing.marks if mark.id.endswith(PROLONGED)]
    for end in sheet.progress.open[0].model:
        assert any(Box.around(mark.points).grown(0.01).holds(end) for mark in prolonged)


def test_the_texts_give_way_to_the_students_lines():
    sheet = finish(begun_low())
    lines = [Box.around(mark.trace()) for mark in sheet.drawing.marks if mark.item[:1] == ("drawn",)]
    assert {place.block for place in sheet.drawing.text_places} >= {"task", "practice", "table"}
    assert not [place.block for place in sheet.drawing.text_places for line in lines if overlap(place.box, line)]
    assert len(sheet.drawing.pages) == 1
