"""Which spaces there are, and which members part them. Nothing here has a place, so a drag mostly keeps it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from statics.kinds.truss.construction.network import Face


class Edge(NamedTuple):
    """A stretch of a member between two spaces. An outer force runs outward from its joint."""

    member: int
    left: int
    right: int
    start: int
    end: int
    """Nodes: the joints come first. -1 is far outside."""


class Cut(NamedTuple):
    """Where an outer force parts two outer spaces."""

    place: int
    """In the rim."""
    member: int
    node: int


class Embedding(NamedTuple):
    """All that a partition depends on."""

    tails: tuple[int, ...]
    lines: tuple[int, ...]
    """These two are the network's."""
    rim: Face
    inner_faces: tuple[Face, ...]
    """In the order of their spaces."""
    cuts: tuple[Cut, ...]
    """Clockwise, from the rim's start."""
    first_cut: int
    """The first space follows it."""
    members: tuple[int, ...]
    """Of the lines: the bars, and then the leads."""
    bars: int
    joints: int


@dataclass(frozen=True, eq=False)
class Partition:
    outlines: Sequence[Sequence[int]]
    edges: Sequence[Edge]
    members: int

    @cached_property
    def of_member(self) -> Sequence[Sequence[Edge]]:
        found: list[list[Edge]] = [[] for _ in range(self.members)]
        for edge in self.edges:
            found[edge.member].append(edge)
        return found

    @cached_property
    def round_space(self) -> Sequence[Sequence[Edge]]:
        found: list[list[Edge]] = [[] for _ in self.outlines]
        for edge in self.edges:
            found[edge.left].append(edge)
            found[edge.right].append(edge)
        return found


@lru_cache(maxsize=4)
def partition_of(embedding: Embedding) -> Partition:
    tails, lines, rim, inner_faces, cuts, first, members, bars, joints = embedding
    space_of = [0] * len(tails)
    outlines = []
    edges = []
    outer = len(cuts)
    for space in range(outer):
        start = cuts[(first + space) % outer].place
        end, member, node = cuts[(first + space + 1) % outer]
        wraps = (first + space + 1) % outer == 0
        darts = rim[start:] + rim[:end] if wraps else rim[start:end]
        for dart in darts:
            space_of[dart] = space
        outlines.append([*(tails[dart] for dart in darts), tails[rim[end]]])
        edges.append(Edge(member, space, (space + 1) % outer, node, -1))
    for space, face in enumerate(inner_faces, outer):
        for dart in face:
            space_of[dart] = space
        outlines.append([tails[dart] for dart in face])

    lead_ends = range(joints, joints + len(members) - bars)
    pieces = zip(lines, space_of[0::2], space_of[1::2], tails[0::2], tails[1::2], strict=True)
    edges += [
        Edge(members[line], left, right, start, end) for line, left, right, start, end in pieces if end not in lead_ends
    ]
    return Partition(outlines, edges, bars + outer)
