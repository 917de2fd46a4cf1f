"""Cremona's diagram: the force polygons of all joints, fitted together so that each space is one point."""

from collections.abc import Container, Iterable, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from statics.geometry.plane import Point
from statics.kinds.truss.construction.joints import FalsePosition, JointStep, walk
from statics.kinds.truss.construction.partition import Edge, Partition
from statics.kinds.truss.construction.reactions import constructed_reactions
from statics.kinds.truss.construction.spaces import Spaces, spaces_of
from statics.kinds.truss.frame import Frame
from statics.tolerances import NOISE, SAME_PLACE


class Cremona(NamedTuple):
    """In newtons. Stage 0 is the load line, and stage k is `stages[k - 1]`."""

    spaces: Spaces
    points: Sequence[Point]
    """Of the spaces. The first is at zero."""
    forces: Sequence[float]
    """Of the bars; tension is positive."""
    reactions: Sequence[Point]
    vectors: Sequence[Point]
    """For each member, the way from the point of its left space to that of its right one."""
    stages: Sequence[JointStep | FalsePosition]
    found_in: Sequence[int]
    """The stage of each member."""
    placed_in: Sequence[int]
    """And that of each space's point."""
    least: float
    """A smaller force counts as none."""
    first: int
    """The space at whose point the drawing begins."""


def member_of(frame: Frame, walked: int) -> int:
    """The walk counts the links of a support one by one, and the spaces count its reaction as one member."""
    link = walked - len(frame.bars)
    if link < 0:
        return walked
    supports = [index for index, support in enumerate(frame.supports) for _ in support.ways]
    return len(frame.bars) + len(frame.loads) + supports[link]


class _Placing(NamedTuple):
    """A space's point is found from the point on the other side of a member."""

    space: int
    edge: Edge


def _reached(partition: Partition, placed: set[int], known: Container[int], members: Iterable[int]) -> list[_Placing]:
    """Add to `placed` the spaces that these members reach, and all that `known` members lead on to."""
    placings = []
    waiting = [edge for member in members for edge in partition.of_member[member]]
    while waiting:
        edge = waiting.pop()
        if (edge.left in placed) == (edge.right in placed):
            continue
        space = edge.right if edge.left in placed else edge.left
        placed.add(space)
        placings.append(_Placing(space, edge))
        waiting += [other for other in partition.round_space[space] if other.member in known]
    return placings


def _place(
    placings: Iterable[_Placing], points: dict[int, Point], vectors: Mapping[int, Point] | Sequence[Point]
) -> None:
    for space, (member, left, right, _, _) in placings:
        points[space] = points[left] + vectors[member] if space == right else points[right] - vectors[member]


def carry_on(spaces: Spaces, points: dict[int, Point], vectors: Mapping[int, Point], members: Iterable[int]) -> None:
    """Add to `points` the spaces that these members reach, and all that known `vectors` lead on to."""
    _place(_reached(spaces.partition, set(points), vectors, members), points, vectors)


def _by_stage(found_in: Sequence[int]) -> list[list[int]]:
    members: list[list[int]] = [[] for _ in range(max(found_in) + 1)]
    for member, stage in enumerate(found_in):
        members[stage].append(member)
    return members


@lru_cache(maxsize=4)
def _order(partition: Partition, found_in: tuple[int, ...], first: int) -> tuple[Sequence[_Placing], Sequence[int]]:
    """How the points follow from the `first` one, and the stage of each. A drag seldom changes that."""
    placings = []
    placed_in = [0] * len(partition.outlines)
    placed = {first}
    known: set[int] = set()
    for stage, members in enumerate(_by_stage(found_in)):
        known.update(members)
        for placing in _reached(partition, placed, known, members):
            placings.append(placing)
            placed_in[placing.space] = stage
    return placings, placed_in


def _without_dust(force: Point, least: float) -> Point:
    return complex(force.real if abs(force.real) > least else 0.0, force.imag if abs(force.imag) > least else 0.0)


def _first_space(spaces: Spaces, by_stage: Sequence[Sequence[int]]) -> int:
    """Unknown reactions cut the load line into runs. This is the start of the run that the first joints need."""
    frame = spaces.frame
    loads = [edge for edge in spaces.edges[: spaces.outer] if edge.member < len(frame.bars) + len(frame.loads)]
    before = {edge.right: edge.left for edge in loads}
    loaded = {*before, *before.values()}
    edges = (edge for members in by_stage[1:] for member in members for edge in spaces.of_member[member])
    space = next((space for edge in edges for space in (edge.left, edge.right) if space in loaded), loads[0].left)
    while space in before:
        space = before[space]
    return space


def cremona_from(frame: Frame, known: Sequence[Point] | None, spaces: Spaces | None = None) -> Cremona:
    """With the reactions that are `known` beforehand, or else finding them on the way."""
    dust = NOISE * frame.total_load
    known = known and [_without_dust(reaction, dust) for reaction in known]
    walked = walk(frame, known)
    bars = len(frame.bars)
    forces = walked.forces[:bars]
    link_forces = iter(walked.forces[bars:])
    reactions = known or [sum(way * next(link_forces) for way in support.ways) for support in frame.supports]
    reactions = [_without_dust(reaction, dust) for reaction in reactions]
    spaces = spaces or spaces_of(frame, reactions)
    spans = [frame.points[end] - frame.points[start] for start, end in frame.bars]
    vectors = [force * span / abs(span) for force, span in zip(forces, spans, strict=True)]
    vectors += [*(load.force for load in frame.loads), *reactions]

    found_in = [0] * len(vectors)
    for number, stage in enumerate(walked.stages, 1):
        for member in stage.found if isinstance(stage, JointStep) else stage.chosen:
            found_in[member if member < bars else member_of(frame, member)] = number

    first = 0 if known else _first_space(spaces, _by_stage(found_in))
    placings, placed_in = _order(spaces.partition, tuple(found_in), first)
    points = {first: 0j}
    _place(placings, points, vectors)
    in_order = [points[space] - points[0] for space in range(len(placed_in))]
    least = SAME_PLACE * frame.total_load
    return Cremona(spaces, in_order, forces, reactions, vectors, walked.stages, found_in, placed_in, least, first)


def cremona(frame: Frame) -> Cremona:
    """The whole construction for a determinate truss, from the funicular polygon on."""
    return cremona_from(frame, constructed_reactions(frame))
