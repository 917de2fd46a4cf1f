import pytest

from statics.drawing.handles import Pick, Pointer
from statics.drawing.marks import Line
from statics.drawing.picking import Finder
from statics.drawing.style import Role
from statics.geometry.plane import Straight
from statics.instruments.extents import Ruler
from statics.instruments.snapping import PROLONGED, Snapper
from statics.practice.aiming import Aim
from statics.practice.course import one
from statics.practice.marking import Marker
from statics.practice.tasks import LaidOff, Parallel, Segment, Wrong
from statics.quantities.display import Display

REACH_MM = 4.0
SIDE = Line(id="side", role=Role.OWN, name="side I", points=(0j, 51 + 0j))
ACTION = Line(id="action", role=Role.ACTION, name="the line of P", points=(50 - 20j, 50 + 20j))
NEIGHBOUR = Line(id="neighbour", role=Role.ACTION, name="the line of Q", points=(49 - 20j, 49 + 20j))
PROLONGATION = Line(id=f"action{PROLONGED}", role=Role.ACTION, points=(50 + 20j, 50 + 60j), partners=("action",))
SNAPPER = Snapper(Finder([SIDE, ACTION, NEIGHBOUR, PROLONGATION]), Ruler(None, {}, Display()), grid=False)
WORDS = ("id", "figure", "name", "label", "prompt", "hint")
TO_THE_CROSSING = Segment(*WORDS, 50 + 0j, 80 + 30j, ("the crossing", "the pole"))
TO_THE_LINE = Parallel(*WORDS, ("ray I", 1 + 0j), ("A", 10j), [("the line of P", Straight.upright(50))])


def picked(task, at):
    return Aim(SNAPPER, [task], task.tool, ()).pick(Pointer(at, reach=REACH_MM), "point", None, False)


def test_a_crossing_that_is_needed_wins_over_the_end_beside_it():
    assert SNAPPER.pick(Pointer(50.6 + 0j, reach=REACH_MM)).at == 51
    assert picked(TO_THE_CROSSING, 50.6 + 0j).at == 50


def test_a_click_well_beside_the_needed_point_is_not_helped():
    assert picked(TO_THE_CROSSING, 53 + 0j).at == 51


def test_a_point_that_is_not_drawn_yet_is_not_given_away():
    assert picked(TO_THE_CROSSING, 81 + 30j).at == 81 + 30j


def test_a_parallel_ends_on_the_needed_one_of_two_close_lines():
    assert {mark.id for mark in picked(TO_THE_LINE, 49.2 + 10j).marks} == {"action"}


def test_a_click_on_a_prolongation_hangs_on_the_line_itself():
    pick = SNAPPER.pick(Pointer(51 + 40j, reach=REACH_MM))
    assert pick.anchor == {"on": "action", "part": 1.5}
    assert pick.at == pytest.approx(50 + 40j)


def test_a_side_that_is_too_short_to_draw_is_joined_at_its_start():
    def script():
        yield from one(Parallel(*WORDS, ("ray II", 1 + 0j), ("the corner", 49 + 0j), TO_THE_LINE.reaches, needed=False))
        yield from one(TO_THE_CROSSING)
        return []

    with pytest.raises(Wrong):
        Marker(script()).take((47 + 0j, 80 + 30j))
    assert Marker(script()).take((49 + 0j, 80 + 30j)) is TO_THE_CROSSING


def test_the_tip_of_a_force_is_not_caught_by_the_middle_of_its_line():
    force = LaidOff(*WORDS, 50 + 20j, 50 + 2j, ("the start", ""))
    aim = Aim(SNAPPER, [force], "force", [Pick(50 + 20j, cue="point")])
    assert aim.pick(Pointer(50.3 + 2j, reach=REACH_MM), "point", 50 + 20j, False).at == pytest.approx(50 + 2j)
