import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import BOOK_STEAM, ENGINE, assert_agrees, assert_both, calculated, refusal, worked


def degrees(*angles):
    return [f"{angle} deg" for angle in angles]


def test_the_books_engine():
    sheet = worked(ENGINE)
    assert_both(sheet, "mean_torque", 6631.95894812, 2e-5, 1e-3)
    assert_both(sheet, "loops", [6518.44961558, -6810.67588088, 5126.8996928, -4834.6734275], 5e-5, 1e-3)
    assert_both(sheet, "energy_swing", 6810.67588088, 5e-5, 1e-3)


def test_all_four_quadrants_with_kleins_acceleration():
    sheet = worked(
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
        sheet = worked(ENGINE, cylinders=[{"area": "0.1 m2", "mass": mass, "steam": steam}])
        assert_both(sheet, "mean_torque", 2 * mean_pressure * 0.1 * 0.6 / math.tau, 1e-6, 1e-3)


def test_a_phase_shifts_the_cylinders_own_angle():
    shifted = worked(ENGINE, stations=degrees(130), cylinders=[{**ENGINE["cylinders"][0], "phase": "90 deg"}])
    assert_both(shifted, "torques", calculated(worked(ENGINE, stations=degrees(40)))["torques"])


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
    sheet = worked(ENGINE, rod=f"{rod} mm", speed=f"{speed} rpm", stations=degrees(*angles), cylinders=[cylinder])
    assert_agrees(sheet, 1e-9, AT_STATIONS)
    assert_agrees(sheet, 0.005)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"rod": "250 mm"}, "rod: the rod must be longer than the crank"),
        ({"cylinders": [{"pressure": "1 bar"}]}, "cylinders[0].bore: "),
        ({"cylinders": [{"bore": "1 m", "steam": {**BOOK_STEAM, "cutoff": 0.95}}]}, "cylinders[0].steam.cutoff: "),
        ({"cylinders": []}, "cylinders: "),
    ],
)
def test_bad_input_names_its_field(changes, words):
    assert words in refusal(ENGINE, **changes)
