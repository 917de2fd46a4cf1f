"""The solver's beam: between two places, moment and deflection are polynomials in the distance from the first."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.polynomial import polynomial

from statics.kinds.axle.loads import Loading, Single
from statics.kinds.axle.problem import Axle

Polynomial = tuple[float, ...]
"""Its coefficients, the constant first."""


def value(coefficients: Sequence[float], t: float) -> float:
    total = 0.0
    for coefficient in reversed(coefficients):
        total = total * t + coefficient
    return total


def derivative(coefficients: Sequence[float]) -> Polynomial:
    return tuple(power * coefficient for power, coefficient in enumerate(coefficients))[1:]


def turning_points(parts: Sequence[Polynomial], length: float) -> list[float]:
    """Where one polynomial, or the hypotenuse of two, may have an extreme inside its piece."""
    if all(len(part) <= 2 for part in parts):
        return []
    scaled = [np.array(part) * length ** np.arange(len(part)) for part in parts]
    whole = scaled[0] if len(parts) == 1 else polynomial.polyadd(*(np.convolve(part, part) for part in scaled))
    slope = polynomial.polyder(whole)
    roots = polynomial.polyroots(polynomial.polytrim(slope, 1e-13 * float(np.abs(slope).max())))
    return sorted(float(root.real) * length for root in roots if 0 < root.real < 1)


@dataclass(frozen=True)
class Beam:
    axle: Axle
    places: Sequence[float]
    reactions: list[float]
    moments: list[Polynomial]

    def _at(self, pieces: Sequence[Polynomial], x: float) -> tuple[Polynomial, float]:
        """At a jump the piece to the right, and at the right end the last."""
        index = min(bisect_right(self.places, x), len(pieces)) - 1
        return pieces[index], x - self.places[index]

    def moment(self, x: float) -> float:
        return value(*self._at(self.moments, x))

    def shear(self, x: float) -> float:
        piece, t = self._at(self.moments, x)
        return value(derivative(piece), t)

    def deflection(self, x: float) -> float:
        return value(*self._at(self.deflections, x))

    def slope(self, x: float) -> float:
        piece, t = self._at(self.deflections, x)
        return value(derivative(piece), t)

    @cached_property
    def deflections(self) -> list[Polynomial]:
        """w″ = −M/EI, integrated from the left end, and then set on the clamp or the outer bearings."""
        pieces: list[Polynomial] = []
        sag = slope = 0.0
        for moment, (start, end) in zip(self.moments, pairwise(self.places), strict=True):
            stiffness = self.axle.stiffness_at((start + end) / 2)
            pieces.append((sag, slope, *(-each / stiffness / (n + 1) / (n + 2) for n, each in enumerate(moment))))
            sag, slope = value(pieces[-1], end - start), value(derivative(pieces[-1]), end - start)
        left, right = min(self.axle.supports), max(self.axle.supports)
        piece, t = self._at(pieces, left)
        sag = value(piece, t)
        slope = (
            (value(*self._at(pieces, right)) - sag) / (right - left) if right > left else value(derivative(piece), t)
        )
        return [
            (first - sag - slope * (start - left), second - slope, *rest)
            for (first, second, *rest), start in zip(pieces, self.places, strict=False)
        ]


def _determinate(axle: Axle, places: Sequence[float], loads: Loading) -> Beam:
    """On the clamp, or on the two outer bearings."""
    left, right = min(axle.supports), max(axle.supports)
    upward: dict[float, float] = defaultdict(float)
    jumps: dict[float, float] = defaultdict(float)
    total = about_left = 0.0
    for _, at, force, couple in loads.singles:
        upward[at] -= force
        jumps[at] += couple
        total, about_left = total + force, about_left + force * (at - left) + couple
    for _, start, end, first, last in loads.ramps:
        force = (first + last) * (end - start) / 2
        total, about_left = (
            total + force,
            about_left + force * (start - left) + (end - start) ** 2 * (first + 2 * last) / 6,
        )
    if right > left:
        reactions = [total - about_left / (right - left), about_left / (right - left)]
    else:
        reactions = [total]
        jumps[left] -= about_left
    for at, reaction in zip((left, right), reactions, strict=False):
        upward[at] += reaction
    pieces: list[Polynomial] = []
    moment = shear = 0.0
    for start, end in pairwise(places):
        moment, shear, length = moment + jumps[start], shear + upward[start], end - start
        first, last = loads.intensities(start, end) if loads.ramps else (0, 0)
        pieces.append((moment, shear, -first / 2, (first - last) / length / 6) if first or last else (moment, shear))
        moment, shear = value(pieces[-1], length), shear - (first + last) * length / 2
    return Beam(axle, places, reactions, pieces)


def beam_of(axle: Axle, places: Sequence[float], loads: Loading) -> Beam:
    """Its reactions follow the order of the bearings. The inner ones are those that leave no deflection there."""
    supports = sorted(axle.supports)
    beam, inner = _determinate(axle, places, loads), supports[1:-1]
    reactions = beam.reactions
    if inner:
        units = [_determinate(axle, places, Loading([Single(-1, at, 1.0, 0.0)])) for at in inner]
        flexibility = [[unit.deflection(at) for unit in units] for at in inner]
        forces = np.linalg.solve(flexibility, [beam.deflection(at) for at in inner]).tolist()
        held = [Single(-1, at, -force, 0.0) for at, force in zip(inner, forces, strict=True)]
        beam = _determinate(axle, places, loads._replace(singles=[*loads.singles, *held]))
        reactions = [beam.reactions[0], *forces, beam.reactions[1]]
    return Beam(axle, places, [reactions[supports.index(at)] for at in axle.supports], beam.moments)
