"""The flywheel's results, as its rules give them."""

from statics.core.display import Display
from statics.core.results import Heading, Solution
from statics.core.units import AREA, FORCE, LENGTH, THICKNESS, WORK
from statics.kinds.flywheel.problem import Flywheel
from statics.kinds.flywheel.rules import design_of


def solve(wheel: Flywheel) -> Solution:
    r = wheel.once(design_of).reckoning
    sizes = {
        LENGTH: r["diameter"],
        THICKNESS: r["rim_offset"],
        AREA: r["rim_area"],
        WORK: r["energy"],
        FORCE: r["weight"],
    }
    return r.solution(wheel.context.display, sizes)


def headings(wheel: Flywheel, display: Display) -> list[Heading]:
    return wheel.once(design_of).reckoning.headings(("rim_offset", "outside_diameter", "bearing_load"))
