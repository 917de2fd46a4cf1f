"""The axle by the equations of equilibrium."""

from statics.core.results import Solution
from statics.core.signs import sign_changes
from statics.core.tolerances import NOISE, TRUE_ZERO
from statics.core.units import FORCE, LENGTH, MOMENT
from statics.kinds.axle.problem import Axle


def solve(axle: Axle) -> Solution:
    first, second = axle.bearings
    reactions = [
        sum(load.force * (second - load.at) for load in axle.loads) / (second - first),
        sum(load.force * (load.at - first) for load in axle.loads) / (second - first),
    ]
    upward = [*zip(axle.bearings, reactions, strict=True), *((load.at, -load.force) for load in axle.loads)]

    def moment(x: float) -> float:
        return sum((force * (x - at) for at, force in upward if at < x), 0.0)

    places = sorted({0.0, axle.length, *(at for at, _ in upward)})
    moments = [moment(x) for x in places]
    possible = axle.total_load * axle.length
    values: dict[str, float | list[float]] = {
        "reactions": reactions,
        "moments": [moment(x) for x in axle.stations],
        "moment_max": max(moments),
        "moment_min": min(moments),
        "inflections": sign_changes(places, moments, NOISE * possible),
    }
    sizes = {
        LENGTH: axle.length,
        FORCE: max(abs(force) for _, force in upward),
        MOMENT: max(*map(abs, moments), TRUE_ZERO * possible),
    }
    return Solution(values, sizes)
