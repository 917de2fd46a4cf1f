"""The solver's beam: between two places, moment and deflection are polynomials in the distance from the first."""

import math
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from statics.geometry.plane import Reals
from statics.kinds.axle.inputs.loads import loading
from statics.kinds.axle.polynomials import Polynomial, derivative, value
from statics.kinds.axle.problem import Axle
from statics.schema.loads import Loading

_MOMENT_TERMS = 4
"""Under a load that rises evenly, the moment is a cubic."""


def ideal_moment(axle: Axle, moment: float, torque: float) -> float:
    """The bending moment that strains the axle as much as this moment and this torque together."""
    if axle.theory == "book":
        return 0.35 * moment + 0.65 * math.hypot(moment, torque)
    return math.sqrt(moment**2 + 0.75 * torque**2)


class Holding(NamedTuple):
    """What the supports and the hinges do, each by its place."""

    reactions: Mapping[float, float]
    couples: Mapping[float, float]
    """Of the clamps, clockwise."""
    kinks: Mapping[float, float]
    """By how much the slope grows at each hinge."""


def _stiffnesses(axle: Axle, places: Sequence[float]) -> list[float]:
    """Of each piece."""
    if not axle.stiffness_edges:
        return [axle.stiffness_at(axle.length / 2)] * (len(places) - 1)
    return [axle.stiffness_at((start + end) / 2) for start, end in pairwise(places)]


def _bent(
    axle: Axle, places: Sequence[float], moments: Sequence[Polynomial], kinks: Mapping[float, float]
) -> list[Polynomial]:
    """w″ = −M/EI, integrated from a left end that is held level."""
    pieces: list[Polynomial] = []
    sag = slope = 0.0
    for moment, stiffness, (start, end) in zip(moments, _stiffnesses(axle, places), pairwise(places), strict=True):
        slope += kinks.get(start, 0.0)
        turning = [-each / stiffness / power for power, each in enumerate(moment, 1)]
        piece = (sag, slope, *[each / power for power, each in enumerate(turning, 2)])
        pieces.append(piece)
        sag = value(piece, end - start)
        slope += value(turning, end - start) * (end - start)
    return pieces


def _piece_at(places: Sequence[float], pieces: Sequence[Polynomial], x: float) -> tuple[Polynomial, float]:
    """At a jump the piece to the right, and at the right end the last. With the distance from its start."""
    index = min(bisect_right(places, x), len(pieces)) - 1
    return pieces[index], x - places[index]


def _value_at(places: Sequence[float], pieces: Sequence[Polynomial], x: float) -> float:
    return value(*_piece_at(places, pieces, x))


def _slope_at(places: Sequence[float], pieces: Sequence[Polynomial], x: float) -> float:
    piece, t = _piece_at(places, pieces, x)
    return value(derivative(piece), t)


@dataclass(frozen=True)
class Beam:
    axle: Axle
    places: Sequence[float]
    reactions: list[float]
    """In the order of the supports."""
    moments: list[Polynomial]
    kinks: Mapping[float, float]

    def moment(self, x: float) -> float:
        return _value_at(self.places, self.moments, x)

    def moments_at(self, xs: Reals, beside: Reals) -> Reals:
        """Each by the piece that holds the place `beside` it."""
        index = np.clip(np.searchsorted(self.places, beside, side="right") - 1, 0, len(self.moments) - 1)
        coefficients = np.array([piece + (0.0,) * (_MOMENT_TERMS - len(piece)) for piece in self.moments])
        distances = xs - np.array(self.places)[index]
        return np.asarray(np.polynomial.polynomial.polyval(distances, coefficients[index].T, tensor=False))

    def shear(self, x: float) -> float:
        return _slope_at(self.places, self.moments, x)

    def deflection(self, x: float) -> float:
        return _value_at(self.places, self.deflections, x)

    def slope(self, x: float) -> float:
        return _slope_at(self.places, self.deflections, x)

    @cached_property
    def deflections(self) -> list[Polynomial]:
        """Set on the lone clamp, or on the outer supports."""
        places = self.places
        pieces = _bent(self.axle, places, self.moments, self.kinks)
        left = min(self.axle.supports)
        right = max(self.axle.supports)
        sag = _value_at(places, pieces, left)
        if right > left:
            slope = (_value_at(places, pieces, right) - sag) / (right - left)
        else:
            slope = _slope_at(places, pieces, left)
        return [
            (piece[0] - sag - slope * (start - left), piece[1] - slope, *piece[2:])
            for piece, start in zip(pieces, places, strict=False)
        ]


def _resultant(loads: Loading, pivot: float) -> tuple[float, float]:
    """The sum of the loads, and their clockwise moment about the pivot."""
    total = moment = 0.0
    for single in loads.singles:
        total += single.force
        moment += single.force * (single.at - pivot) + single.couple
    for ramp in loads.ramps:
        length = ramp.end - ramp.start
        force = (ramp.first + ramp.last) * length / 2
        total += force
        moment += force * (ramp.start - pivot) + length**2 * (ramp.first + 2 * ramp.last) / 6
    return total, moment


def _moments(places: Sequence[float], loads: Loading, holding: Holding) -> list[Polynomial]:
    """Summed up from the left end."""
    upward = defaultdict(float, holding.reactions)
    jumps = defaultdict(float, holding.couples)
    for single in loads.singles:
        upward[single.at] -= single.force
        jumps[single.at] += single.couple
    pieces: list[Polynomial] = []
    moment = shear = 0.0
    for start, end in pairwise(places):
        length = end - start
        moment += jumps[start]
        shear += upward[start]
        first, last = loads.intensities(start, end) if loads.ramps else (0, 0)
        piece: Polynomial = (moment, shear)
        if first or last:
            piece += (-first / 2, (first - last) / length / 6)
        pieces.append(piece)
        moment = value(piece, length)
        shear -= (first + last) * length / 2
    return pieces


def _on_outer_supports(axle: Axle, loads: Loading) -> Holding:
    """By equilibrium alone: on the lone clamp, or on the outer supports as if they were bearings."""
    left = min(axle.supports)
    right = max(axle.supports)
    total, about_left = _resultant(loads, left)
    if right == left:
        return Holding({left: total}, {left: -about_left}, {})
    on_right = about_left / (right - left)
    return Holding({left: total - on_right, right: on_right}, {}, {})


def _hats(axle: Axle, places: Sequence[float], peaks: Sequence[float]) -> Reals:
    """A row for each of these supports: a moment of 1 over it, which falls straight to 0 at its neighbours."""
    supports = sorted(axle.supports)
    return np.array([np.interp(places, supports, [at == peak for at in supports], 0, 0) for peak in peaks])


def _added_moments(
    axle: Axle, places: Sequence[float], released: Sequence[Polynomial], peaks: Sequence[float]
) -> tuple[list[float], list[float]]:
    """By virtual work: the multiples of the hats that leave the axle unbroken over its supports, and the kinks.

    Each hat is in equilibrium by itself, so it does no work on the true curvatures and kinks together. A further
    equation for each hinge leaves no moment there.
    """
    lengths = np.diff(places)
    flexibilities = lengths / _stiffnesses(axle, places)
    size = flexibilities.sum()
    flexibilities /= size
    hats = _hats(axle, places, peaks)
    starts = hats[:, :-1]
    ends = hats[:, 1:]
    powers = np.arange(_MOMENT_TERMS)
    terms = np.array([piece + (0.0,) * (_MOMENT_TERMS - len(piece)) for piece in released]) * lengths[:, None] ** powers
    at_end = terms @ (1 / (powers + 2))
    at_start = terms @ (1 / (powers + 1)) - at_end
    loaded = starts @ (flexibilities * at_start) + ends @ (flexibilities * at_end)
    count = len(peaks)
    matrix = np.zeros((count + len(axle.hinges),) * 2)
    matrix[:count, :count] = (starts * flexibilities) @ (2 * starts + ends).T / 6
    matrix[:count, :count] += (ends * flexibilities) @ (starts + 2 * ends).T / 6
    matrix[:count, count:] = hats[:, [places.index(at) for at in axle.hinges]]
    matrix[count:, :count] = matrix[:count, count:].T
    at_hinges = [_value_at(places, released, at) for at in axle.hinges]
    found = np.linalg.solve(matrix, -np.append(loaded, at_hinges))
    return found[:count].tolist(), (-size * found[count:]).tolist()


def _on_all_supports(axle: Axle, places: Sequence[float], loads: Loading, outer: Holding) -> Holding:
    supports = sorted(axle.supports)
    peaks = [*supports[1:-1], *axle.clamps]
    multiples, kinks = _added_moments(axle, places, _moments(places, loads, outer), peaks)
    added = dict(zip(peaks, multiples, strict=True))
    reactions = defaultdict(float, outer.reactions)
    for left, right in pairwise(supports):
        shear = (added.get(right, 0.0) - added.get(left, 0.0)) / (right - left)
        reactions[left] += shear
        reactions[right] -= shear
    couples = {at: -added[at] if at else added[at] for at in axle.clamps}
    return Holding(reactions, couples, dict(zip(axle.hinges, kinks, strict=True)))


def beam_of(axle: Axle, places: Sequence[float], loads: Loading) -> Beam:
    holding = _on_outer_supports(axle, loads)
    if axle.scheme.is_continuous:
        holding = _on_all_supports(axle, places, loads, holding)
    reactions = [holding.reactions[at] for at in axle.supports]
    return Beam(axle, places, reactions, _moments(places, loads, holding), holding.kinks)


def beams_of(axle: Axle, travel: float) -> list[Beam]:
    """One for each plane, with the travelling loads at this part of their way."""
    places = axle.places(travel)
    if axle.stiffness_edges:
        places = sorted({*places, *axle.stiffness_edges})
    return [beam_of(axle, places, loading(axle.loads, horizontal, travel)) for horizontal in axle.planes]
