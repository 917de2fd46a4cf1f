"""Which bars a cut meets, and the part of the truss that it sets free."""

from typing import NamedTuple

from pydantic import Field

from statics.geometry.plane import Point, Straight, cross, dot, unit
from statics.geometry.regions import chord_in
from statics.kinds.truss.checks import listed
from statics.kinds.truss.frame import Frame
from statics.kinds.truss.inputs import Position
from statics.methods.culmann import firmness
from statics.schema.model import Model
from statics.tolerances import SAME_PLACE

_LEAST_FIRMNESS = 1e-4
_SHOWN_BEYOND = 0.25
"""Against the truss's size."""


class SectionCut(Model):
    start: Position = Field(title="From", description="One end of the cut, `[x, y]`. Its bars count from here.")
    end: Position = Field(title="To", description="The other end.")

    @property
    def ends(self) -> tuple[Point, Point]:
        return complex(*self.start), complex(*self.end)

    def shown_ends(self, frame: Frame) -> tuple[Point, Point]:
        """An end that lies far from the truss is brought nearer, along the cut if that passes by."""
        box = frame.extent.grown(_SHOWN_BEYOND * frame.size)
        start, end = self.ends
        if start != end and (chord := chord_in(box, Straight.through(start, end))):
            start, end = (at if box.holds(at) else min(chord, key=lambda edge: abs(edge - at)) for at in self.ends)
        return box.nearest(start), box.nearest(end)


class CutBar(NamedTuple):
    bar: int
    joint: int
    """Its joint on the part."""
    line: Straight
    """From where it is cut, in the direction in which it would pull the part."""


class Parting(NamedTuple):
    bars: tuple[CutBar, ...]
    part: frozenset[int]
    """The joints on the side that has fewer outer forces."""


class NoParting(NamedTuple):
    advice: str


def _crossings(frame: Frame, start: Point, end: Point) -> dict[int, Point]:
    """In their order along the cut."""
    found = {}
    for bar, (first, second) in enumerate(frame.bars):
        one = frame.points[first]
        other = frame.points[second]
        parts_the_joints = cross(end - start, one - start) * cross(end - start, other - start) < 0
        if parts_the_joints and cross(other - one, start - one) * cross(other - one, end - one) <= 0:
            found[bar] = Straight.through(one, other).meet(Straight.through(start, end))
    return dict(sorted(found.items(), key=lambda item: abs(item[1] - start)))


def _joint_on(frame: Frame, start: Point, end: Point) -> int | None:
    way = unit(end - start)
    for joint, point in enumerate(frame.points):
        beside = abs(cross(way, point - start))
        if beside <= SAME_PLACE * frame.size and 0 <= dot(point - start, way) <= abs(end - start):
            return joint
    return None


def _simpler_part(frame: Frame, sides: tuple[set[int], set[int]]) -> set[int]:
    def trouble(side: set[int]) -> tuple[int, float]:
        forces = sum(joint in side for joint, _ in (*frame.loads, *frame.supports))
        return forces, min(frame.points[joint].real for joint in side)

    return min(sides, key=trouble)


def parting_of(frame: Frame, cut: SectionCut) -> Parting | NoParting:
    if (joint := _joint_on(frame, *cut.ends)) is not None:
        return NoParting(f"The cut runs through the joint {frame.names[joint]}. Move it a little to one side.")
    crossings = _crossings(frame, *cut.ends)
    names = listed([frame.bar_name(bar) for bar in crossings])
    if not crossings:
        return NoParting("The cut meets no bar. Lay it right across the truss, through three bars.")
    if len(crossings) < 3:
        return NoParting(f"The cut meets only {names}. Lay it right across the truss, through three bars.")
    if len(crossings) > 3:
        return NoParting(
            f"The cut meets {len(crossings)} bars ({names}), and one cut can tell only three forces. "
            "Lay it through three bars."
        )
    rest = frame._replace(bars=[ends for bar, ends in enumerate(frame.bars) if bar not in crossings])
    one = rest.joined_to(frame.bars[next(iter(crossings))][0])
    if any((frame.bars[bar][0] in one) == (frame.bars[bar][1] in one) for bar in crossings):
        return NoParting(f"The cut through {names} does not part the truss in two. Draw it right across.")
    part = _simpler_part(frame, (one, set(range(len(frame.points))) - one))
    bars = []
    for bar, crossing in crossings.items():
        near, far = sorted(frame.bars[bar], key=lambda end: end not in part)
        bars.append(CutBar(bar, near, Straight(crossing, unit(frame.points[far] - frame.points[near]))))
    size = max(abs(frame.span(bar)) for bar in crossings)
    if firmness([each.line for each in bars], size) < _LEAST_FIRMNESS:
        return NoParting(
            f"The lines of {names} meet in one point or are parallel, so this cut cannot tell their forces. "
            "Lay it through other bars."
        )
    return Parting(tuple(bars), frozenset(part))
