"""The crank's construction: reference arc, Klein's circles and the radial layout, for many positions at once.

The cylinder stands on the left, and the crank turns clockwise from the head-end dead centre.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from statics.core.geometry import Box, Point, PointArray, Reals, chord_foot, cut_circle, enclosed_area, meet
from statics.core.results import Values
from statics.kinds.crank.loops import bounds_of_loops, crossings
from statics.kinds.crank.problem import Crank

DIVISIONS = 24
_BETWEEN = 15
"""Points constructed for each division. They keep measured areas within about 0.02 %."""
_SAME_ANGLE = 1e-10


@dataclass(frozen=True)
class Layout:
    length_scale: float
    force_scale: float
    path_scale: float
    mechanism_scale: float
    centre: Point
    """M, of the crank circle."""
    mid_stroke: Point
    """M′, of the piston-force diagram."""
    shaft: Point
    """Of the small mechanism."""
    origin: Point
    """Of the tangential-force diagram."""
    boxes: dict[str, Box]


class Mechanism(NamedTuple):
    """The small drawing of the mechanism, with Klein's construction on it."""

    pins: PointArray
    crossheads: PointArray
    q: PointArray
    """The rod, prolonged to the upright through the shaft."""
    feet: PointArray
    """The common chord of Klein's two circles, where it crosses the rod."""
    n: PointArray
    """The same chord on the line of stroke."""


class Positions(NamedTuple):
    """The construction for a row of crank positions."""

    own_angles: Reals
    strokes: Reals
    """1 on the outstroke and -1 on the return."""
    mechanism: Mechanism
    pins: PointArray
    on_arc: PointArray
    """Level with the pin, on the reference arc."""
    pistons: PointArray
    """On the base line of the piston-force diagram."""
    steam: PointArray
    inertia: PointArray
    forces: PointArray
    """Above or below the pistons: P, the steam's force less the inertia's."""
    ends: PointArray
    """Of P, laid off along the radius."""
    cuts: PointArray
    """The rod's parallel through the pin, on the upright through the end of P."""

    @property
    def tangential(self) -> Reals:
        return (self.ends - self.cuts).imag * self.strokes


class Loop(NamedTuple):
    rings: list[PointArray]
    """Two of them, where it runs over the diagram's end."""
    area: float


@dataclass(frozen=True)
class Construction:
    layout: Layout
    radius: float
    rod: float
    """Both in mm, in the scale of the crank circle."""
    speed: float
    turn: Positions
    """Outstroke and return, each from dead centre to dead centre."""
    divisions: Positions
    marked: Positions
    """The position shown, and then the stations."""
    curve: PointArray
    """T over the unrolled crank circle."""

    @property
    def path(self) -> float:
        return float((self.curve[-1] - self.curve[0]).real)

    @property
    def work_scale(self) -> float:
        return self.layout.force_scale * self.layout.path_scale

    @cached_property
    def mean(self) -> float:
        """The mean line's height: the diagram's area over its length."""
        origin = self.layout.origin
        return enclosed_area(np.concatenate([[origin + self.path], self.curve[::-1], [origin]])) / self.path

    def _rings(self, start: float, end: float) -> list[PointArray]:
        if end > 1:
            return [*(self._rings(start, 1.0) if start < 1 else []), *self._rings(0.0, end - 1)]
        origin, xs = self.layout.origin, self.curve.real
        edges = origin.real + self.path * np.array([start, end])
        on_curve, on_mean = edges + 1j * np.interp(edges, xs, self.curve.imag), edges + 1j * (origin.imag + self.mean)
        inner = self.curve[(xs > edges[0]) & (xs < edges[1])]
        return [np.concatenate([on_mean, on_curve[1:], inner[::-1], on_curve[:1]])]

    @cached_property
    def loops(self) -> list[Loop]:
        offsets = self.curve - self.layout.origin
        found = crossings(offsets.real / self.path, offsets.imag - self.mean)
        bounds = bounds_of_loops(found, lambda start, end: sum(map(enclosed_area, self._rings(start, end))))
        return [Loop(self._rings(start, end), area) for start, end, area in bounds]

    @property
    def running_sums(self) -> list[float]:
        """The loops' areas, summed up to the start of each."""
        return [0.0, *np.cumsum([loop.area for loop in self.loops[:-1]]).tolist()]


def _mechanism(crank: Crank, layout: Layout, radial: PointArray) -> Mechanism:
    shaft, rod = layout.shaft, crank.rod / layout.mechanism_scale
    pins = shaft + radial * (crank.radius / layout.mechanism_scale)
    crossheads = cut_circle(np.full_like(pins, shaft), -1, pins, rod)
    q = meet(pins, pins - crossheads, shaft, 1j)
    feet = chord_foot(pins, abs(q - pins), (pins + crossheads) / 2, rod / 2)
    return Mechanism(pins, crossheads, q, feet, meet(feet, (pins - crossheads) * 1j, shaft, 1))


def _lay_out(pins: PointArray, centre: Point, outward: Reals, rods: PointArray) -> tuple[PointArray, PointArray]:
    """The radial layout: the ends of P, and the points that cut T off the uprights through them."""
    ends = pins + (pins - centre) / abs(pins - centre) * outward
    return ends, meet(pins, rods, ends, 1j)


def _positions(crank: Crank, layout: Layout, own_angles: Reals, strokes: Reals | None = None) -> Positions:
    if strokes is None:
        strokes = np.where((own_angles + _SAME_ANGLE) % math.tau < math.pi, 1.0, -1.0)
    radial = -np.exp(-1j * own_angles)
    mechanism = _mechanism(crank, layout, radial)
    radius, rod = crank.radius / layout.length_scale, crank.rod / layout.length_scale
    pins = layout.centre + radius * radial
    on_arc = cut_circle(pins, 1, layout.centre - rod, rod)
    pistons = layout.mid_stroke + (pins - on_arc)

    parts = np.clip((pistons - layout.mid_stroke).real / (2 * radius) + 0.5, 0, 1)
    steam = pistons + 1j * crank.cylinder.force(parts, strokes > 0) / layout.force_scale
    acceleration = crank.speed**2 * (layout.shaft - mechanism.n).real * layout.mechanism_scale
    inertia = pistons + 1j * crank.cylinder.mass * acceleration / layout.force_scale
    forces = pistons + (steam - inertia)

    outward = (forces - pistons).imag * strokes
    ends, cuts = _lay_out(pins, layout.centre, outward, mechanism.pins - mechanism.crossheads)
    return Positions(own_angles, strokes, mechanism, pins, on_arc, pistons, steam, inertia, forces, ends, cuts)


def _marked_angle(crank: Crank, part: float) -> float:
    """Arc projection: the rod's arc about the crosshead cuts the crank circle. Here the crank is 1 long."""
    rod = crank.rod / crank.radius
    foot = chord_foot(0j, 1.0, complex(2 * part - 1 - rod), rod)
    pin = cut_circle(foot, 1j, 0j, 1.0)
    return math.atan2(pin.imag, -pin.real)


def construct(crank: Crank, layout: Layout) -> Construction:
    phase = crank.cylinder.phase
    # A short rod throws the piston about so sharply that the curves need more points.
    count = DIVISIONS * _BETWEEN // 2 * (1 if crank.rod > 1.5 * crank.radius else 6)
    halves = []
    for outstroke in (True, False):
        marked = [_marked_angle(crank, part) for part, out in crank.cylinder.events() if out == outstroke]
        # Near a valve event the pressure can change within a degree.
        close = np.add.outer(marked, np.radians([0, -0.7, -0.35, -0.15, 0.15, 0.35, 0.7])).clip(0, math.pi)
        halves.append(np.union1d(np.linspace(0, math.pi, count + 1), close))
    own = np.concatenate([halves[0], math.tau - halves[1][::-1]])
    turn = _positions(crank, layout, own, np.repeat([1.0, -1.0], [len(half) for half in halves]))

    unrolled = (own + phase) % math.tau
    order = np.argsort(unrolled, kind="stable")
    angles = np.concatenate([[0], unrolled[order], [math.tau]])
    heights = np.interp(angles, unrolled, turn.tangential, period=math.tau)
    curve = layout.origin + angles * crank.radius / layout.path_scale + 1j * heights

    divisions = _positions(crank, layout, np.arange(DIVISIONS) * math.tau / DIVISIONS)
    shown = _positions(crank, layout, np.array([crank.crank_angle, *crank.stations]) - phase)
    radius, rod = crank.radius / layout.length_scale, crank.rod / layout.length_scale
    return Construction(layout, radius, rod, crank.speed, turn, divisions, shown, curve)


def measure(drawn: Construction) -> Values:
    layout, marked = drawn.layout, drawn.marked
    force, radius = layout.force_scale, drawn.radius * layout.length_scale
    # T/P must be found where P is zero too, so a length of its own is laid out for it.
    rods = marked.mechanism.pins - marked.mechanism.crossheads
    ends, cuts = _lay_out(marked.pins, layout.centre, np.full(len(rods), drawn.radius), rods)
    highest = float((drawn.curve - layout.origin).imag.max())
    return {
        "piston_force": float((marked.forces - marked.pistons)[0].imag) * force,
        "tangential_force": float(marked.tangential[0]) * force,
        "piston_force_max": float(abs(drawn.turn.forces - drawn.turn.pistons).max()) * force,
        "tangential_max": highest * force,
        "torque_max": highest * force * radius,
        "mean_torque": drawn.mean * force * radius,
        "power": drawn.mean * force * radius * drawn.speed,
        "energy_swing": (max(drawn.running_sums) - min(drawn.running_sums)) * drawn.work_scale,
        "loops": [loop.area * drawn.work_scale for loop in drawn.loops],
        "torques": (marked.tangential[1:] * force * radius).tolist(),
        "ratios": ((ends - cuts)[1:].imag / drawn.radius).tolist(),
        "piston_travel": (
            (marked.pistons[1:] - (layout.mid_stroke - drawn.radius)).real * layout.length_scale
        ).tolist(),
    }
