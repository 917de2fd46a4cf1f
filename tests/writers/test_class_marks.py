"""A class gets its files, hands them in, and is marked."""

import csv
import json
import os
import shutil
from functools import cache

import pytest

from main import main
from statics.document.editing.changes import revise
from statics.document.editing.variants import with_practice
from statics.document.evaluation import evaluate
from statics.document.files.reading import read
from statics.document.files.writing import write
from statics.document.practising import type_answer
from statics.progress import unreported
from statics.writers.class_marks import csv_marks, json_marks, marks_of
from statics.writers.class_set import write_class_set
from statics.writers.handouts import Handouts
from tests.practice.couples import WITH_COUPLES
from tests.support import ROOT, THOROUGH, evaluated, example_sheets, text_of

BEAM = {"kind": "axle", "length": "2 m", "bearings": ["0 m", "2 m"], "loads": [{"at": "0.7 m", "force": "12 kN"}]}
FIRST, SECOND, THIRD = (f"set-1-variant-0{number}.toml" for number in (1, 2, 3))
SAVED = ROOT / "tests/formats/1"


def helped(sheet, times=1000):
    while times and (change := sheet.show_me()):
        sheet = revise(sheet, change).evaluation
        times -= 1
    return sheet


def save(sheet, path, **changes):
    write(sheet.document.with_table(0, {**sheet.table, **changes}), path)


@pytest.fixture(scope="module")
def given(tmp_path_factory):
    folder = tmp_path_factory.mktemp("class")
    (folder / "beam.toml").write_text(text_of(BEAM))
    assert main(["exercises", str(folder / "beam.toml"), "--count", "3", "--files", str(folder / "set")]) == 0
    return folder / "set"


@cache
def with_all_lines(path):
    sheet = evaluate(read(path), 0)
    return helped(sheet, sheet.progress.total)


def unaided(path, *factors):
    """The lines as the student's own, with the true answers times those factors."""
    sheet = with_all_lines(path)
    text = json.dumps({key: value for key, value in sheet.table.items() if key != "shown"})
    sheet = evaluate(sheet.document.with_table(0, json.loads(text.replace("shown", "own"))), 0)
    for answer, factor in zip(sheet.progress.questions, factors, strict=False):
        typed = sheet.display.text(factor * answer.calculated, answer.question.dimension)
        sheet = revise(sheet, type_answer(answer, typed)).evaluation
    return sheet


def marked(folder, given=None):
    return {row["file"].removeprefix(f"{folder}{os.sep}"): row for row in json_marks(marks_of([folder], given))}


def test_a_students_file_holds_one_practice_sheet_and_no_answer(given):
    assert sorted(path.name for path in given.iterdir()) == [FIRST, SECOND, THIRD]
    (sheet,) = read(given / SECOND).sheets
    assert (sheet.table["subtitle"], sheet.table["practice"]) == ("Variant 2, set 1", 2)
    assert sheet.table.keys() <= {*BEAM, "name", "title", "subtitle", "task", "paper", "orientation", "practice"}


def test_work_is_never_replaced_and_a_set_can_be_made_larger(given, tmp_path, capsys):
    words = ["exercises", str(given.parent / "beam.toml"), "--files", str(tmp_path), "--count"]
    shutil.copy(given / FIRST, tmp_path)
    (tmp_path / THIRD).write_text("work")
    assert main([*words, "3"]) == 2
    assert "may hold a student's work" in capsys.readouterr().err
    assert (tmp_path / THIRD).read_text() == "work" and not (tmp_path / SECOND).exists()
    assert main([*words, "2"]) == 0
    assert (tmp_path / SECOND).read_bytes() == (given / SECOND).read_bytes()


def test_the_table_has_lines_help_and_typed_against_true_answers(given, tmp_path, capsys):
    save(unaided(given / FIRST, 1, 2), tmp_path / "1.toml", author="A student")
    save(helped(with_all_lines(given / FIRST)), tmp_path / "2.toml")
    (tmp_path / "late").mkdir()
    save(helped(evaluate(read(given / SECOND), 0), 2), tmp_path / "late" / "work.txt")
    assert main(["mark", str(tmp_path), "--set", str(given), "--json", "-o", str(tmp_path / "marks.csv")]) == 0
    own, shown, begun = json.loads(capsys.readouterr().out)
    assert (own["done"], own["shown"], own["answers_right"], own["answers_of"]) == (own["of"], 0, 1, 3)
    assert own["answers"][1]["value"] == pytest.approx(2 * own["answers"][1]["analytic"], rel=1e-3)
    assert (shown["shown"], shown["standing"], shown["finished"]) == (shown["of"], "shown", True)
    assert (begun["done"], begun["shown"], begun["sheet"], begun["standing"]) == (2, 2, "variant 2", "begun")
    assert [row["same_as"] for row in (own, shown, begun)] == [["2.toml"], ["1.toml"], []]
    assert not any(row["changed"] for row in (own, shown, begun))
    first, *others = csv.DictReader((tmp_path / "marks.csv").read_text("utf-8-sig").splitlines())
    assert (first["author"], first["Reaction B: verdict"], len(others)) == ("A student", "wrong", 2)
    work = marks_of([tmp_path], given)
    assert (len(work.rows), work.missing) == (3, ["Variant 3, set 1"])


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"loads": [{"at": "1 m", "force": "1 kN"}]}, "P₁: force was changed from 12 kN to 1 kN"),
        ({"length": "9 m", "subtitle": "mine", "name": "mine"}, "to 9 m."),
        ({"practice": 3}, "from step 3, and not from step 2"),
        ({"practice": None}, "no longer hidden"),
        ({"show_me": None}, "switched back on"),
        ({"shown": ["pole"]}, "though it was switched off"),
        ({"length": "9 m", "bearings": ["1 m", "8 m"], "subtitle": "mine"}, "not of the set"),
        ({"length": "2000 mm", "author": "I", "name": "mine", "paper": "A3", "hinted": ["pole"]}, None),
    ],
)
def test_a_changed_problem_is_noticed(tmp_path, changes, words):
    table = {**BEAM, "subtitle": "Variant 1", "practice": 2, "show_me": False}
    (given := tmp_path / "given.toml").write_text(text_of(table))
    changed = {key: value for key, value in (table | changes).items() if value is not None}
    (tmp_path / "work.toml").write_text(text_of(changed))
    (row,) = marked(tmp_path, given).values()
    assert row["changed"] == bool(words)
    assert words in " ".join(row["notes"]) if words else not row["notes"]


def test_a_line_that_was_shown_does_not_count_against_the_answer_of_its_name(given):
    sheet = with_all_lines(given / FIRST)
    assert "moment_max" in sheet.table["shown"]
    assert not any(answer.shown for answer in sheet.progress.questions)
    assert all(answer.shown for answer in helped(sheet).progress.questions)


def test_the_true_answers_are_those_of_the_problem_that_was_handed_out(given, tmp_path):
    sheet = unaided(given / FIRST, 1, 1, 1)
    (load,) = sheet.table["loads"]
    (tmp_path / "set").mkdir()
    save(evaluate(read(given / FIRST), 0), tmp_path / "set" / FIRST, loads=[{**load, "force": "50 kN"}])
    save(sheet, tmp_path / "work.toml")
    assert marked(tmp_path / "work.toml").popitem()[1]["standing"] == "finished"
    (row,) = marked(tmp_path, tmp_path / "set").values()
    assert (row["standing"], row["answers_right"], row["finished"]) == ("changed", 0, False)
    assert sum(each["analytic"] for each in row["answers"][:2]) == pytest.approx(50e3)


def test_a_broken_or_foreign_file_gets_a_row_and_stops_nothing(given, tmp_path):
    section = {"kind": "section", "unit": "mm", "parts": [{"dxf": "//server.invalid/share/a.dxf"}], "practice": 2}
    contents = {
        "cut.toml": (given / FIRST).read_text()[:-30],
        "empty.toml": "",
        "essay.docx": "PK\x03\x04",
        "far.toml": text_of(section),
        "late.toml": text_of({**BEAM, "practice": 99}),
        "other.toml": "[tool]\nname = 1",
        "plain.toml": text_of(BEAM),
    }
    for name, text in {**contents, ".DS_Store": "x"}.items():
        (tmp_path / name).write_text(text)
    shutil.copy(given / FIRST, tmp_path)
    rows = marked(tmp_path, given)
    assert rows.keys() == {*contents, FIRST}
    assert all(rows[name]["error"] and rows[name]["done"] is None for name in contents)
    assert "was not followed" in rows["far.toml"]["error"]
    assert (rows[FIRST]["done"], rows[FIRST]["standing"]) == (0, "not begun")


def test_a_students_text_is_no_formula_and_no_file_of_theirs_is_replaced(given, tmp_path, capsys):
    save(with_all_lines(given / FIRST), tmp_path / "=1.toml", author="@a;=2\x1b[2J", answers={"reactions[0]": " +3"})
    (tmp_path / "theirs.csv").write_text("1,2")
    assert main(["mark", str(tmp_path), "-o", str(tmp_path / "theirs.csv")]) == 2
    assert (tmp_path / "theirs.csv").read_text() == "1,2"
    assert main(["mark", str(tmp_path), "-o", str(tmp_path / "marks.csv")]) == 0
    assert "\x1b" not in capsys.readouterr().out
    lines = (tmp_path / "marks.csv").read_text("utf-8-sig").splitlines()
    assert "'+3" in lines[1]
    for separator in ",;":
        assert not [cell for line in csv.reader(lines, delimiter=separator) for cell in line if cell[:1] in [*"=+-@"]]


def test_an_empty_copy_beside_a_students_work_gets_no_row(given, tmp_path):
    write(with_practice(with_all_lines(given / FIRST), None), tmp_path / FIRST)
    assert len(read(tmp_path / FIRST).sheets) == 2
    (row,) = json_marks(marks_of([tmp_path], given))
    assert row["done"] == row["of"]


def test_a_length_for_a_moment_is_a_miss_and_an_unknown_unit_is_none(given):
    sheet = with_all_lines(given / FIRST)
    moment = sheet.progress.questions[-1]
    assert not revise(sheet, type_answer(moment, "5 kNx")).evaluation.problem.misread
    missed = revise(sheet, type_answer(moment, "646 mm")).evaluation
    assert missed.problem.misread == (moment.question.key,)
    assert "H is missing" in missed.progress.questions[-1].reason


def test_a_problem_from_outside_the_set_leaves_the_headings_alone(given, tmp_path):
    save(with_all_lines(given / FIRST), tmp_path / FIRST)
    body = evaluated(WITH_COUPLES["a couple alone"], practice=2)
    save(helped(body, body.progress.total), tmp_path / "another.toml")
    heads = next(csv.reader(csv_marks(marks_of([tmp_path], given)).splitlines()))
    assert heads.index("Reaction A: typed") < heads.index("Reaction A, of another problem: typed")


def test_work_that_a_release_saved_is_finished():
    rows = json_marks(marks_of([SAVED / "drawn" / "practice-finished.toml"], None))
    assert len(rows) == 5
    assert all(
        row["finished"] and row["done"] == row["of"] and "read the answers off" in row["notes"][0] for row in rows
    )


def test_the_set_cannot_be_its_own_check(given, capsys):
    assert main(["mark", str(given), "--set", str(given)]) == 2
    assert "no change could show" in capsys.readouterr().err


EACH_KIND = ("ladder", "gerber-beam", "bracket", "roof-truss", "cable-with-loads", "line-of-thrust")


@pytest.mark.parametrize("name", [*EACH_KIND, "four-stroke"])
def test_every_kind_is_handed_out_and_marked_without_its_data_files(tmp_path, name):
    model = example_sheets(name)[0]
    file, *_ = write_class_set(model, 1, 1, None, None, False, unreported, Handouts(tmp_path / "set"))
    sheet = helped(evaluate(read(file), 0), 1000 if THOROUGH and name in EACH_KIND else 1)
    save(sheet, tmp_path / "work.toml")
    (row,) = marked(tmp_path, tmp_path / "set").values()
    assert (row["done"], row["shown"], row["notes"]) == (sheet.progress.done, sheet.progress.done, [])
    assert row["done"] and row["finished"] == sheet.progress.finished
