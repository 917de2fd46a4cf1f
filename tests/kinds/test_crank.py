import cmath
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from statics.document.editing.changes import revise
from statics.drawing.handles import Pointer
from tests.support import (
    BOOK_STEAM,
    ENGINE,
    KGF,
    assert_agrees,
    assert_both,
    calculated,
    drawn,
    evaluated,
    example,
    faults_of,
    refusal,
)

METHODS, POSITIONS = ("radial", "triangles", "table"), ("middle-arc", "end-arcs", "arc-projection")
LOOPS = {"kind": "crank", "speed": "600 rpm", "area_work": "10 J"}


def degrees(*angles):
    return [f"{angle} deg" for angle in angles]


def test_the_books_engine():
    sheet = evaluated(ENGINE)
    assert_both(sheet, "mean_torque", 6631.95894812, 2e-5, 1e-3)
    assert_both(sheet, "loops", [6518.44961558, -6810.67588088, 5126.8996928, -4834.6734275], 5e-5, 1e-3)
    assert_both(sheet, "energy_swing", 6810.67588088, 5e-5, 1e-3)


def test_all_four_quadrants_with_kleins_acceleration():
    sheet = evaluated(
        ENGINE,
        speed="250 rpm",
        rod="1.2 m",
        stations=degrees(60, 90, 130, 180, 215, 270, 333),
        cylinders=[{"bore": "0.5 m", "mass": "250 kg", "pressure": "0.35 MPa"}],
    )
    assert_both(sheet, "ratios", [0.976908594428, 1, 0.64062195969, 0, -0.454888295808, -1, -0.555775330377])
    travel = [0.178462548614, 0.338104996138, 0.515047748404, 0.6, 0.558146814681, 0.338104996138, 0.0404521216546]
    assert_both(sheet, "piston_travel", travel)
    torques = [14489.5179856, 24598.4531933, 19955.1160498, 0, -14493.5668295, -24598.4531933, -2531.68162561]
    assert_both(sheet, "torques", torques)


def test_the_work_of_a_turn_is_that_of_the_indicator_diagrams_whatever_the_mass():
    steam = {"admission": "10 bar", "back_pressure": "1 bar", "cutoff": 0.25}
    mean_pressure = 10e5 * 0.25 * (1 + math.log(4)) - 1e5
    for mass in ("0 kg", "900 kg"):
        sheet = evaluated(ENGINE, cylinders=[{"area": "0.1 m2", "mass": mass, "steam": steam}])
        assert_both(sheet, "mean_torque", 2 * mean_pressure * 0.1 * 0.6 / math.tau, 1e-6, 1e-3)


def test_a_phase_shifts_the_cylinders_own_angle():
    shifted = evaluated(ENGINE, stations=degrees(130), cylinders=[{**ENGINE["cylinders"][0], "phase": "90 deg"}])
    assert_both(shifted, "torques", calculated(evaluated(ENGINE, stations=degrees(40)))["torques"])


@pytest.mark.parametrize("position", POSITIONS)
@pytest.mark.parametrize("method", METHODS)
def test_every_way_gives_the_same_travel_and_force(method, position):
    cylinder = {"area": "0.01 m2", "pressure": "10 bar"}
    sheet = evaluated(
        ENGINE, rod="0.5 m", method=method, position=position, stations=degrees(90, 330), cylinders=[cylinder]
    )
    slope = math.asin(0.3)
    assert_both(sheet, "piston_travel", [0.4, 0.3 * (1 - math.cos(math.pi / 6)) + 0.5 * (1 - math.cos(slope))])
    assert_both(sheet, "torques", [3000, -3000 * math.sin(math.pi / 6 + slope) / math.cos(slope)])


@pytest.mark.parametrize("method", METHODS)
def test_each_way_draws_its_t_and_the_marked_points(method):
    sheet = evaluated(ENGINE, method=method, divisions=10, crank_angle="250 deg")
    marks, layout = sheet.drawing.by_id, sheet.construction.layout
    start, end = marks["shown.T"].points
    per_mm = (
        abs(calculated(sheet)["piston_force"]) / sheet.construction.radius if method == "table" else layout.force_scale
    )
    assert abs(end - start) * per_mm == pytest.approx(calculated(sheet)["tangential_force"])
    assert {"division[9]", "marked[0].pin", "marked[7].plotted", "klein.N"} <= marks.keys()
    assert "division[10]" not in marks
    assert method != "triangles" or {f"shown.{letter}" for letter in "PSNTR"} <= marks.keys()


def test_an_upright_engine_lifts_its_moving_parts():
    cylinder = {"area": "0.1 m2", "pressure": "0 bar", "mass": "100 kg"}
    sheet = evaluated(ENGINE, speed="0 rpm", upright=True, stations=degrees(90), cylinders=[cylinder])
    assert_both(sheet, "torques", [100 * KGF * 0.3])
    assert_both(sheet, "energy_swing", 100 * KGF * 0.6, 1e-6, 1e-3)


def test_cylinders_of_different_bores_add_up():
    cylinders = [
        {"bore": "200 mm", "mass": "90 kg", "steam": BOOK_STEAM},
        {"bore": "450 mm", "piston_rod": "60 mm", "mass": "300 kg", "phase": "110 deg", "steam": BOOK_STEAM},
    ]
    engine = {**ENGINE, "stations": degrees(20, 200)}
    first, second = (calculated(evaluated(engine, cylinders=[cylinder])) for cylinder in cylinders)
    both = evaluated(engine, cylinders=cylinders, cylinder_shown=2)
    assert_both(both, "torques", [a + b for a, b in zip(first["torques"], second["torques"], strict=True)])
    assert_both(both, "power", first["power"] + second["power"], 1e-6, 1e-3)
    assert_both(both, "indicated_work", math.tau * calculated(both)["mean_torque"], 1e-6, 1e-3)
    assert_both(both, "piston_force", second["piston_force"])


def test_the_quick_estimate_is_given_only_where_its_ratio_holds():
    def is_estimated(phase, **keys):
        cylinders = [*ENGINE["cylinders"], {**ENGINE["cylinders"][0], "phase": phase}]
        remarks = evaluated(ENGINE, cylinders=cylinders, **keys).sketched().remarks
        return any("art. 161" in remark for remark in remarks)

    assert is_estimated("180 deg")
    assert not is_estimated("90 deg")
    assert is_estimated("90 deg", estimate_ratio=0.2)


def table(*points):
    return [[f"{angle} deg", f"{torque} N*m"] for angle, torque in points]


def test_three_torque_tables_at_even_phases():
    # Triangles of 90 N·m over half a turn add up to a ripple from 60 to 90 N·m, three times a turn.
    torque = table((0, 0), (90, 90), (180, 0), (360, 0))
    sheet = evaluated(ENGINE, cylinders=[{"torque": torque, "phase": phase} for phase in degrees(0, 120, 240)])
    assert_both(sheet, "mean_torque", 67.5, 1e-9, 1e-6)
    assert_both(sheet, "energy_swing", 22.5 * math.radians(22.5), 1e-6, 1e-6)
    assert len(drawn(sheet)["loops"]) == 6


def test_a_punch_against_a_steady_drive():
    resistance = table((0, 0), (90, 0), (90, 400), (180, 400), (180, 0), (360, 0))
    sheet = evaluated(
        ENGINE, cylinders=[{"torque": table((0, 100), (360, 100))}], resistance=resistance, inertia="5 kg*m2"
    )
    assert_both(sheet, "energy_swing", 300 * math.pi / 2, 1e-4, 1e-4)
    assert_both(sheet, "fluctuation", 300 * math.pi / 2 / 5 / (130 * math.tau / 60) ** 2, 1e-4, 1e-4)
    assert not sheet.warnings


def test_a_resistance_that_does_not_balance_is_shifted_with_a_warning():
    sheet = evaluated(ENGINE, resistance=table((0, 50), (360, 50)))
    assert_both(sheet, "energy_swing", 6810.67588088, 5e-5, 1e-3)
    assert "added as a constant" in sheet.warnings[0]


def test_typed_loops_swing_between_points_that_are_no_neighbours():
    sheet = evaluated(LOOPS, loop_areas=[f"{area} cm2" for area in (5, -2, 6, -3, 1, -7)])
    assert_both(sheet, "energy_swing", 90)
    assert not sheet.warnings
    assert not faults_of(sheet.drawing)
    assert "add up to 3 cm²" in evaluated(LOOPS, loop_areas=["5 cm2", "-2 cm2"]).warnings[0]


def test_the_running_table_leaves_no_loop_off():
    sheet = evaluated(LOOPS, loop_areas=[f"{sign * area} cm2" for area in range(1, 30) for sign in (1, -1)])
    assert sheet.drawing.by_id["running[58][2]"].text == "−29.00"


def test_the_books_scales_are_those_of_the_piston_shown():
    sheet = evaluated(ENGINE, cylinders=[{"torque": table((0, 1), (360, 1))}, *ENGINE["cylinders"]])
    (offer,) = [offer for offer in sheet.drawing.offers if "book's scales" in offer.label]
    scaled = revise(sheet, offer.make(None)).evaluation
    assert (2 * scaled.construction.radius, scaled.construction.path) == pytest.approx((150, 150 * math.pi))
    assert 12 * scaled.layout.per_mm("force") == pytest.approx(1363 * KGF, rel=1e-5)
    assert not scaled.warnings


parts = st.integers(0, 50).map(lambda percent: percent / 100)
steams = st.fixed_dictionaries(
    {
        "admission": st.integers(3, 16).map("{} bar".format),
        "back_pressure": st.sampled_from(["0 bar", "0.2 bar", "1.2 bar"]),
        "cutoff": st.integers(2, 70).map(lambda percent: percent / 100),
        "release": st.sampled_from([0.7, 0.9, 1]),
        "compression": parts,
        "clearance": parts,
        "exponent": st.sampled_from([1, 1.13, 1.4]),
    }
)
cylinders = st.builds(
    lambda law, **keys: {"bore": "350 mm", **law, **keys},
    st.fixed_dictionaries({"steam": steams}) | st.fixed_dictionaries({"pressure": st.sampled_from(["0 bar", "4 bar"])}),
    piston_rod=st.sampled_from(["0 mm", "70 mm"]),
    mass=st.integers(0, 900).map("{} kg".format),
    phase=st.sampled_from(degrees(0, 0, 90, 137, -30)),
)
AT_STATIONS = {"ratios", "piston_travel", "torques", "piston_force", "tangential_force"}


@given(cylinders, st.integers(320, 3000), st.integers(0, 400), st.lists(st.integers(-360, 720), max_size=4))
def test_drawn_equals_calculated_for_any_engine(cylinder, rod, speed, angles):
    engine = {**ENGINE, "paper": "A3", "orientation": "landscape"}
    sheet = evaluated(engine, rod=f"{rod} mm", speed=f"{speed} rpm", stations=degrees(*angles), cylinders=[cylinder])
    assert_agrees(sheet, 1e-9, AT_STATIONS)
    assert_agrees(sheet, 0.005)


@settings(max_examples=settings().max_examples // 2)
@given(
    st.lists(cylinders, min_size=1, max_size=3),
    st.fixed_dictionaries(
        {
            "rod": st.integers(700, 2400).map("{} mm".format),
            "speed": st.integers(30, 300).map("{} rpm".format),
            "method": st.sampled_from(METHODS),
            "position": st.sampled_from(POSITIONS),
            "divisions": st.sampled_from([8, 12, 24, 36]),
            "crank_angle": st.integers(0, 359).map("{} deg".format),
            "upright": st.booleans(),
            "paper": st.sampled_from(["A4", "A3", "A2"]),
            "orientation": st.sampled_from(["landscape", "portrait"]),
        },
        optional={"resistance": st.just(table((0, 0), (100, 9000), (180, 0))), "inertia": st.just("900 kg*m2")},
    ),
)
def test_any_engine_agrees_and_prints_cleanly(cylinders, keys):
    sheet = evaluated(ENGINE, cylinders=cylinders, **keys)
    assert_agrees(sheet, 0.005)
    assert not faults_of(sheet.drawing)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"rod": "250 mm"}, "rod: the rod must be longer than the crank"),
        ({"cylinders": [{"pressure": "1 bar"}]}, "cylinders[0].bore: "),
        ({"cylinders": [{"bore": "1 m", "steam": {**BOOK_STEAM, "cutoff": 0.95}}]}, "cylinders[0].steam.cutoff: "),
        ({"cylinders": ENGINE["cylinders"] * 2, "diagram": False}, "diagram: several cylinders"),
        ({"cylinders": [{"torque": table((90, 1), (30, 2))}]}, "cylinders[0].torque[1][0]: the angles must rise"),
        ({"cylinders": [{"torque": table((0, 1), (360, 2)), "mass": "1 kg"}]}, "cylinders[0].mass: "),
        ({"resistance": table((0, 1), (97, 2))}, "the cycles do not come out even"),
        ({"loop_areas": ["1 cm2"]}, "loop_areas: give either"),
    ],
)
def test_bad_input_names_its_field(changes, words):
    assert words in refusal(ENGINE, **changes)


@pytest.mark.parametrize("angle", ["60 deg", "300 deg"])
def test_the_pin_of_kleins_figure_follows_the_pointer(angle):
    sheet = evaluated(example("steam-engine").table, crank_angle=angle)
    shaft = sheet.drawing.by_id["klein.M"].at
    (handle,) = [each for each in sheet.drawing.handles if each.id == "klein.pin"]
    target = shaft + (handle.at - shaft) * cmath.rect(1, 0.2)
    moved = revise(sheet, handle.drag(Pointer(target)), hold=True).evaluation
    assert moved.drawing.by_id["klein.pin"].at == pytest.approx(target, abs=0.1)
