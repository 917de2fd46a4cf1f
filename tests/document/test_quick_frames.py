"""A quick frame of a drag shows the figures just as a whole one would."""

from contextlib import suppress
from importlib import import_module

import numpy as np
import pytest

import resources
from statics import InputError
from statics.document.editing.changes import revise
from statics.document.quick_frames import QuickFrames
from statics.drawing.handles import Pick, Pointer
from statics.drawing.layout.paper import page_at
from statics.drawing.marks import Picture, Text
from statics.instruments.tools import instruments
from statics.kinds import KINDS
from statics.kinds.arch.construction import limits
from statics.schema.edits import Change, Put
from tests.support import DRUM, THOROUGH, evaluated, example_sheets

FEW = sorted({"drum-by-hand", "rim-by-hand", *list(resources.examples())[::5]})


def look_of(mark):
    return np.round(mark.trace(), 6).tolist(), mark.role, mark.step, isinstance(mark, Text) and mark.text


def figures_on(drawing, page):
    marks = [mark for mark in drawing.leaves[page].marks if mark.figure or isinstance(mark, Picture)]
    return {mark.id: look_of(mark) for mark in marks}


def whole_frame(sheet, change, page=0):
    return revise(sheet, change, hold=True, last_seen=page).evaluation


def assert_quick_is_whole(sheet, first, second, page=0):
    """Returns the quick frame."""
    quick = QuickFrames(whole_frame(sheet, first, page), page).drawing(second)
    assert not quick or figures_on(quick, page) == figures_on(whole_frame(sheet, second, page).drawing, page), second
    return quick


def changes_of(drawing):
    """Two of one handle for each set of keys that a handle changes, each with the page that it is dragged on."""
    found = {}
    for handle in drawing.handles:
        with suppress(InputError):
            first, second = (handle.drag(Pointer(handle.at + shift * (1 + 0.4j))) for shift in (1, 3))
            page = page_at(drawing.pages, handle.at).number
            found.setdefault((frozenset(edit.path[0] for edit in second.edits), page), (first, second, page))
    return found.values()


@pytest.mark.parametrize("name", resources.examples() if THOROUGH else FEW)
def test_quick_frames_show_what_whole_ones_would(name):
    compared = 0
    for sheet in example_sheets(name) if THOROUGH else example_sheets(name)[:1]:
        for first, second, page in changes_of(sheet.drawing):
            for seen in range(len(sheet.drawing.pages)) if THOROUGH else [page]:
                with suppress(InputError):
                    compared += bool(assert_quick_is_whole(sheet, first, second, seen))
    assert compared


def test_a_part_whose_inputs_stay_is_not_drawn_again():
    sheet = evaluated(DRUM)
    first, second = (Change("", (Put(("pole",), {"distance": f"{size} kN", "offset": "9 kN"}),)) for size in (10, 12))
    whole = whole_frame(sheet, first)
    quick = QuickFrames(whole).drawing(second)
    assert quick.by_id["loads[0].arrow"] is whole.drawing.by_id["loads[0].arrow"]
    assert quick.by_id["pole"].at != whole.drawing.by_id["pole"].at


@pytest.mark.parametrize("practice", [None, 2])
@pytest.mark.parametrize("tool", ["line", "force", "circle", "length"])
def test_an_item_that_is_aimed_is_drawn_alone(tool, practice):
    sheet = evaluated({**DRUM, "practice": practice} if practice else DRUM)
    (instrument,) = [each for each in instruments(sheet.drawing, ()) if each.id == tool]
    start = Pick(sheet.drawing.figures["polygon"].box.centre, "polygon")
    first, second = (instrument.make([start, start._replace(at=start.at + span)], {}) for span in (20 + 5j, 21 + 6j))
    whole = whole_frame(sheet, first)
    quick = QuickFrames(whole).drawing(second)
    wanted = whole_frame(sheet, second).drawing
    assert look_of(quick.by_id[f"{tool}1"]) == look_of(wanted.by_id[f"{tool}1"])
    assert {mark.id: look_of(mark)[-1] for mark in quick.marks} == {mark.id: look_of(mark)[-1] for mark in wanted.marks}
    assert quick.by_id["axle.heading"] is whole.drawing.by_id["axle.heading"]


def test_an_impossible_change_is_left_to_a_whole_frame():
    sheet = evaluated(DRUM)
    frames = QuickFrames(whole_frame(sheet, Change("Move", (Put(("loads", 1, "at"), "0.8 m"),))))
    assert frames.drawing(Change("Move", (Put(("loads", 1, "at"), "0.9 m"),)))
    assert frames.drawing(Change("Move", (Put(("loads", 1, "at"), "9 m"),))) is None


def test_an_arch_s_limits_are_not_searched_for_while_their_page_is_out_of_view(monkeypatch):
    sheet = evaluated({"kind": "arch", **KINDS["arch"].starter}, loads=[{"at": "-2 m", "force": "12 kN"}])
    frames = QuickFrames(whole_frame(sheet, Change("Move", (Put(("loads", 0, "at"), "-2.1 m"),))))
    solver = import_module("statics.kinds.arch.solve")
    for module, search in ((limits, "_thinnest"), (limits, "_collapse"), (solver, "limits_of")):
        monkeypatch.setattr(module, search, lambda *_: pytest.fail("A limit was searched for."))
    assert "line" in frames.drawing(Change("Move", (Put(("loads", 0, "at"), "-1.234 m"),))).by_id


def test_a_table_that_grows_during_a_drag_stays_in_its_place():
    sheet = example_sheets("water-wheel")[0]
    corners = {place.block: (place.page, place.box.left, place.box.top) for place in sheet.drawing.text_places}
    for degrees in (24, 41, 59):
        places = whole_frame(sheet, Change("", (Put(("fill_from",), f"{degrees} deg"),))).drawing.text_places
        assert {place.block: (place.page, place.box.left, place.box.top) for place in places} == corners
