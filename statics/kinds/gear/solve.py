"""The gear's results, as its rules give them."""

from statics.core.results import Solution
from statics.core.units import LENGTH
from statics.kinds.gear.problem import Gear
from statics.kinds.gear.rules import reckon


def solve(gear: Gear) -> Solution:
    r = gear.once(reckon)
    return r.solution(gear.context.display, {LENGTH: r["pitch_diameter"]})
