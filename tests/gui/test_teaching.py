import threading
from itertools import groupby
from pathlib import Path

import pdfplumber
import pytest
from PySide6.QtCore import QRectF, Qt, QTimer
from PySide6.QtWidgets import QApplication, QProgressDialog, QPushButton

from gui.dialogs import messages
from gui.dialogs.class_set import ClassSetDialog
from gui.dialogs.glossary import Glossary
from gui.dialogs.progress import with_progress
from gui.files.output import ExportDialog
from statics.drawing.step_view import leaf_at
from statics.geometry.plane import Straight, path_length
from tests.support import DRUM, THREE_FORCES, calculated, evaluated

BEAM = {
    "kind": "axle",
    "length": "2 m",
    "bearings": ["0 m", "2 m"],
    "loads": [{"at": "0.6 m", "force": "10 kN"}, {"at": "1.4 m", "force": "6 kN"}],
}


class Student:
    """Works with the instruments alone, and finds its own lines by the names that the sheet gives them."""

    def __init__(self, user):
        self.user, self.coach = user, user.window.coach
        user.open(BEAM)
        user.command("practise")

    def line(self, name):
        return next(mark for mark in self.user.session.evaluation.drawing.marks if mark.name == name).trace()

    def on(self, name, part=0.4):
        start, end = self.line(name)
        return start + (end - start) * part

    def crossing(self, one, other):
        return Straight.through(*self.line(one)).meet(Straight.through(*self.line(other)))

    def force_polygon(self):
        user = self.user
        user.tool("force")
        for start, size in (("the load line's start", 10), ("P₁ in the load line", 6)):
            user.click(self.line(start)[-1])
            user.type(f"{size}\t-90\n")
        user.tool("point")
        user.click(self.line("P₁ in the load line")[-1] + 52 + 3j)
        user.tool("line")
        for point in (self.line("P₂ in the load line")[-1], *self.line("P₁ in the load line")):
            user.click(point, self.line("the pole O")[0])

    def side(self, ray, start, until):
        self.user.tool("parallel")
        self.user.click(self.on(f"ray {ray}"), start, self.on(until, 0.93))


def test_a_student_who_does_not_err_ends_with_an_answer_beside_the_solvers(user):
    student = Student(user)
    assert user.session.document.names == ["sheet", "sheet, practice"]
    assert user.results() == {}
    student.force_polygon()
    student.side("I", student.on("the vertical of A", 0.2), "the line of action of P₁")
    student.side("II", student.line("side I")[1], "the line of action of P₂")
    student.side("III", student.line("side II")[1], "the vertical of B")
    user.tool("line")
    user.click(student.line("side I")[0], student.line("side III")[1])
    user.tool("parallel")
    user.click(student.on("the closing line"), student.line("the pole O")[0], student.on("P₁ in the load line", 0.7))
    user.tool("line")
    user.click(student.line("side I")[1], student.crossing("the closing line", "the line of action of P₁"))
    assert not user.session.evaluation.progress.wrong
    assert user.results() == {}
    user.type("8,8 kN\n7200 N\n5.28 kNm\n")
    assert student.coach.prompt.text().startswith("Done.")
    assert user.window.results.drawn_caption.text() == "Yours"
    assert user.results() == {
        "Reaction A": ("8.800 kN", "8.800 kN"),
        "Reaction B": ("7.200 kN", "7.200 kN"),
        "Largest moment": ("5280 N·m", "5280 N·m"),
    }


def test_a_student_who_errs_gets_the_reason_then_a_hint_and_then_is_shown(user):
    student = Student(user)
    coach = student.coach
    student.force_polygon()
    student.side("I", student.on("the vertical of A", 0.3), "the line of action of P₁")
    student.side("III", student.line("side I")[1], "the line of action of P₂")
    assert coach.verdict.text() == "This is parallel to ray III; between P₁ and P₂ you need ray II."
    assert not coach.hint.isVisible() and coach.help.text() == "Hint"
    student.side("I", student.line("side I")[1], "the line of action of P₂")
    assert "Click ray II, then the corner on P₁" in coach.hint.text() and coach.help.text() == "Show me"
    coach.help.click()
    assert coach.verdict.text() == "Shown: side II."
    coach.rub.click()
    assert not user.session.evaluation.progress.wrong
    while coach.help.isEnabled():
        coach.help.click()
    assert "Show me drew 5 of them" in coach.hint.text()
    assert user.results()["Reaction A"] == ("8.800 kN", "8.800 kN")
    user.command("undo")
    assert list(user.results()) == ["Reaction A", "Reaction B"]


def test_undo_takes_a_shown_line_away_but_not_the_record_of_it(user):
    coach = Student(user).coach
    coach.help.click()
    assert user.session.undo_label == "Practise"
    coach.help.click()
    user.command("undo")
    assert "drawn" not in user.table and user.table["shown"] == user.table["hinted"] == ["loads[0].laid"]


def test_without_show_me_there_is_only_the_hint(user):
    user.open({**BEAM, "show_me": False})
    user.command("practise")
    coach = user.window.coach
    coach.help.click()
    assert coach.hint.text().startswith("Hint:") and not coach.help.isEnabled()


def test_a_line_is_not_judged_while_it_is_only_aimed(user):
    student = Student(user)
    user.tool("line")
    user.click(start := student.line("the load line's start")[0])
    user.hover(start + 20)
    assert user.session.shown is not user.session.evaluation
    assert not user.session.shown.progress.wrong


def test_the_lesson_follows_the_arrow_keys_and_its_list(user):
    user.open(DRUM)
    lesson = user.window.lesson
    user.keys("Right", "Right", "Right", "Left")
    user.qtbot.waitUntil(lambda: lesson.counter.text() == "Step 2 of 12")
    assert "26\u00a0kN" in lesson.why.text() and "R = Σ\u00a0P" in lesson.formula.text()
    lesson.list.setCurrentRow(9)
    lesson.list.setFocus()
    user.keys("Right")
    assert "Reaction A: 7.750\u00a0kN drawn, 7.750\u00a0kN calculated" in lesson.results.text()
    user.command("next")
    assert user.session.step == 12
    user.command("next")
    assert user.session.step is None


def test_new_lines_grow_and_earlier_ones_recede_but_for_the_ray_in_use():
    drawing = evaluated(DRUM).drawing
    side = drawing.by_id["loads[0].side"]
    lengths = [
        sum(
            path_length(mark.trace())
            for mark in leaf_at(drawing.leaves[0], side.step, grown).marks
            if mark.id == side.id
        )
        for grown in (0, 0.3, 0.6, 1)
    ]
    assert lengths == sorted(set(lengths)) and lengths[-1] == path_length(side.points)
    leaf = leaf_at(drawing.leaves[0], side.step)
    pale = {mark.id: leaf.pen(mark).colour != mark.role.colour for mark in leaf.marks}
    assert (pale["ray"], pale["loads[0].ray"], pale[side.id]) == (True, False, False)
    assert "closing" not in pale


def test_on_the_projector_the_type_is_large_and_dragging_still_works(user, qtbot):
    user.open(THREE_FORCES)
    window, before = user.window, calculated(user.session.evaluation)["moment"]
    user.command("projector")
    qtbot.waitUntil(lambda: window.isFullScreen() and window.board.isVisible())
    assert not any(part.isVisible() for part in (window.side_panel, window.header, window.rail))
    assert window.board.caption.fontMetrics().height() > 1.3 * window.fontMetrics().height()
    user.drag(user.handle("forces[0].at"), user.handle("forces[0].at") + 12)
    moved = calculated(user.session.evaluation)["moment"]
    assert moved != pytest.approx(before)
    user.keys("Right", "Right")
    assert window.board.counter.text() == "Step 2 of 9"
    assert calculated(user.session.evaluation)["moment"] == moved
    user.keys("Esc")
    assert not window.isFullScreen() and window.side_panel.isVisible() and window.header.isVisible()


def test_the_glossary_finds_the_german_terms(user):
    user.command("glossary")
    glossary = user.window.findChild(Glossary)
    glossary.search.setText("schlusslinie")
    table = glossary.table
    assert [table.item(row, 0).text() for row in range(table.rowCount()) if not table.isRowHidden(row)] == [
        "closing line"
    ]


def test_the_dialog_makes_a_class_set_and_its_key(user, answers, monkeypatch):
    user.open(DRUM)
    monkeypatch.setattr(messages, "run", lambda dialog: dialog.count.setValue(2) or True)
    answers.queue = [user.folder / "class.pdf"]
    user.command("class_set")
    with pdfplumber.open(user.folder / "class.pdf") as sheets, pdfplumber.open(user.folder / "class-key.pdf") as key:
        assert (len(sheets.pages), len(key.pages)) == (2, 3)


def test_long_work_shows_its_progress_and_can_be_cancelled(user):
    stopped, values = threading.Event(), []

    def job(report):
        try:
            while True:
                report(3, 10)
                stopped.wait(0.005)
        finally:
            stopped.set()

    def cancel():
        dialog = QApplication.activeModalWidget()
        if isinstance(dialog, QProgressDialog) and dialog.value() > 0:
            values.append((dialog.value(), dialog.maximum()))
            dialog.findChild(QPushButton).click()

    timer = QTimer(interval=10, timeout=cancel)
    timer.start()
    assert with_progress(user.window, "Working", job) is None
    timer.stop()
    assert values[0] == (3, 10) and stopped.wait(60)


def test_practice_hands_over_the_tool_that_the_work_calls_for(user):
    student, handed = Student(user), []
    while user.session.evaluation.progress.open:
        handed.append(user.canvas.mode.tool.id)
        student.coach.help.click()
    assert [tool for tool, _ in groupby(handed)] == ["force", "point", "line", "parallel", "line", "parallel", "line"]
    assert user.canvas.mode.tool.id == "length"
    while student.coach.help.isEnabled():
        student.coach.help.click()
    assert user.canvas.mode is user.canvas.selecting and "M = H·y" in student.coach.hint.text()


def test_on_the_projector_a_drag_changes_nothing_else(user, qtbot):
    user.open({**BEAM, "paper": "A3"})
    user.command("projector")
    qtbot.waitUntil(lambda: user.window.board.isVisible())
    pole = user.mark("pole").at
    user.drag(user.handle("loads[1].at"), user.handle("loads[1].at") - 45)
    assert user.table["loads"][1]["at"] != "1.4 m" and user.mark("pole").at == pole
    assert all(row.agrees for row in user.session.evaluation.rows) and "pole" not in user.table
    user.command("projector")
    assert user.mark("pole").at == pole


@pytest.mark.parametrize(
    "make",
    [
        lambda window: ClassSetDialog(window, lambda seed: Path(f"set-{seed}")),
        lambda window: ExportDialog(window, window.session.evaluation),
    ],
)
def test_enter_carries_a_dialog_out(user, qtbot, make):
    user.open(BEAM)
    dialog = make(user.window)
    dialog.show()
    with qtbot.waitSignal(dialog.accepted, timeout=1000):
        qtbot.keyClick(dialog, Qt.Key.Key_Return)


def test_the_student_sees_the_task_and_the_scale_and_signs_the_sheet(user):
    user.open({**DRUM, "practice": 2, "task": "Do 2.5 first."}, decimal=",")
    coach = user.window.coach
    assert coach.task.text() == "Do 2.5 first."
    assert coach.rules.text().startswith("Scale: 1 mm ≙ ")
    user.qtbot.keyClicks(coach.author, "Student 7")
    user.command("save")
    assert user.table["author"] == "Student 7"
    user.command("undo")
    assert coach.author.text() == ""


def test_a_sheet_that_was_handed_out_is_not_copied_before_work_on_it_begins(user):
    user.open({**THREE_FORCES, "practice": 2})
    user.command("practise")
    assert len(user.session.document.sheets) == 1
    user.push(user.window.coach.help)
    user.command("practise")
    assert len(user.session.document.sheets) == 2


def test_the_figures_to_practise_on_fill_the_canvas_again_when_it_gets_its_size(user):
    user.window.resize(1000, 600)
    user.open({**DRUM, "paper": "A2", "scales": {"length": "1:10", "force": "0.2 kN/mm"}, "practice": 2})
    small = user.canvas.view
    middle = small.to_paper(QRectF(user.canvas.rect()).center())
    assert not user.canvas.rect().contains(small.rectangle(user.drawing.page.sheet).toRect())
    user.window.resize(1366, 768)
    QApplication.processEvents()
    assert user.canvas.view.zoom > small.zoom
    assert user.canvas.view.to_paper(QRectF(user.canvas.rect()).center()) == pytest.approx(middle)
