"""Draws the tangential-force diagram with its mean line and loops."""

import math

import numpy as np

from statics.core.geometry import Point, PointArray, enclosed_area
from statics.core.results import result_id
from statics.core.units import WORK
from statics.drawing.labels import Spot, along, around
from statics.drawing.sketch import Sketch
from statics.drawing.style import SMALL, Role
from statics.kinds.crank.construct import DIVISIONS, Construction, Positions
from statics.kinds.crank.problem import Crank


def draw_diagram(crank: Crank, drawn: Construction, sketch: Sketch) -> None:
    origin, u = drawn.layout.origin, sketch.unit

    def ordinates(positions: Positions) -> list[tuple[Point, Point]]:
        feet = origin + (positions.own_angles + crank.cylinder.phase + 1e-12) % math.tau / math.tau * drawn.path
        return list(zip(feet.tolist(), (feet + 1j * positions.tangential).tolist(), strict=True))

    sketch.line("diagram.base", Role.RULE, origin, origin + drawn.path, name="the unrolled crank circle")
    lowest = min(origin.imag, float(drawn.curve.imag.min()))
    every = 1 if drawn.path / DIVISIONS > 4.6 * u else 2 if drawn.path / DIVISIONS > 2.3 * u else 6
    for number, (foot, top) in enumerate(ordinates(drawn.divisions)):
        mark = f"division[{number}]"
        partners: tuple[str, ...] = (f"{mark}.T", f"{mark}.P", f"{mark}.read")
        sketch.line(f"{mark}.plotted", Role.HELP, foot, top, name=f"T plotted at {number}", partners=partners)
        if number % every == 0:
            sketch.text(f"{mark}.number", Role.RAY, str(number), complex(foot.real, lowest - 4.5 * u), SMALL, align=0.5)
    if not crank.cylinder.phase:
        at = complex(origin.real + drawn.path, lowest - 4.5 * u)
        sketch.text("diagram.last_number", Role.RAY, str(DIVISIONS), at, SMALL, align=0.5)
    shown, *stations = ordinates(drawn.marked)
    partners = ("shown.T", result_id("tangential_force"))
    sketch.line("shown.plotted", Role.RESULT_BOLD, *shown, name="T, plotted", partners=partners)
    for number, ends in enumerate(stations):
        name, partners = f"T at station {number + 1}", (f"stations[{number}].layout", result_id("torques", number))
        sketch.line(f"stations[{number}].plotted", Role.HELP, *ends, name=name, partners=partners)
    sketch.line("curve", Role.RESULT, *drawn.curve.tolist(), name="the tangential force T")
    peak = complex(drawn.curve[drawn.curve.imag.argmax()])
    partners = (result_id("tangential_max"), result_id("torque_max"))
    sketch.line(
        "curve.largest", Role.HELP, complex(peak.real, origin.imag), peak, name="the largest T", partners=partners
    )


def _inside(ring: PointArray, level: float) -> list[Spot]:
    """Spots for a loop's label: inside it where it is fullest, or else across the mean line from it."""
    peak = complex(ring[abs(ring.imag - level).argmax()])
    middle = float(np.average(ring.real, weights=abs(ring.imag - level) + 1e-9))
    way = 1j if peak.imag > level else -1j
    feet = [complex(x, level) for x in (middle, peak.real, (ring.real.min() + ring.real.max()) / 2)]
    return [*(Spot(foot, side) for side in (way, -way) for foot in feet), *around(peak, way)[:3]]


def draw_loops(drawn: Construction, sketch: Sketch) -> None:
    left = drawn.layout.origin + 1j * drawn.mean
    right = left + drawn.path
    sketch.step("Measure the diagram's area, and divide by its length: the mean line, the resistance at steady speed.")
    partners = (result_id("mean_torque"), result_id("power"))
    sketch.line("mean", Role.DETAIL, left, right, name="the mean line", partners=partners)
    spots = along(left, right, 1j, 0.45) + along(left, right, 1j, 0.9)
    sketch.label("mean", Role.DETAIL, "mean resistance", spots, SMALL, optional=True)

    sketch.step("Measure the loops above and below the mean line, and sum them up. The sum's range is the swing ΔA.")
    sums = drawn.running_sums
    first, last = sorted((sums.index(max(sums)), sums.index(min(sums))))
    between = set(range(first, last))
    swing = between if 2 * len(between) <= len(sums) else set(range(len(sums))) - between
    for number, loop in enumerate(drawn.loops):
        mark, role = f"loop[{number}]", Role.POSITIVE if loop.area > 0 else Role.NEGATIVE
        rows = (result_id("loops", number), *([result_id("energy_swing")] if number in swing else []))
        sketch.area(mark, role, *(ring.tolist() for ring in loop.rings), name=f"loop {number + 1}", partners=rows)
        text = "+" * (loop.area > 0) + sketch.display.text(loop.area * drawn.work_scale, WORK)
        largest = max(loop.rings, key=lambda ring: abs(enclosed_area(ring)))
        sketch.label(mark, Role.DETAIL, text, _inside(largest, left.imag), SMALL, partners=(mark, *rows))
