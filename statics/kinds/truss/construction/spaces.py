"""Bow's spaces: those between the outer forces, and those between the bars.

The members are numbered: the bars, then the loads, then the reactions. A crossing counts as a joint, and a force on an
inner joint is led out to the rim by a line that is only imagined. So a member may part several pairs of spaces.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import count, islice, product
from string import ascii_lowercase, ascii_uppercase

import numpy as np

from statics.geometry.plane import Point
from statics.kinds.truss.construction.network import Face, Network, ends_of, network_of, nudged
from statics.kinds.truss.construction.partition import Cut, Edge, Embedding, Partition, partition_of
from statics.kinds.truss.construction.rim import OuterForce, corners_of, outer_forces
from statics.kinds.truss.frame import Frame

_BEYOND_RIM = 1e-10
"""A lead ends this part of the whole size outside."""
_LIKE_DIGITS = "loIO"


def _letters(alphabet: str) -> Iterator[str]:
    """a to z, then aa, ab and so on."""
    letters = [letter for letter in alphabet if letter not in _LIKE_DIGITS]
    for length in count(1):
        yield from map("".join, product(letters, repeat=length))


@dataclass(frozen=True)
class Spaces:
    """The outer ones come first, clockwise round the truss."""

    frame: Frame
    nodes: Sequence[Point]
    partition: Partition
    outer_forces: Sequence[OuterForce]
    """The loads, then the reactions."""
    grounds: Sequence[Point]

    @property
    def outer(self) -> int:
        return len(self.outer_forces)

    @property
    def outlines(self) -> Sequence[Sequence[int]]:
        """The nodes round each inner space, and along each outer one. The space lies on their left."""
        return self.partition.outlines

    @property
    def edges(self) -> Sequence[Edge]:
        """The first `outer` of them are the outer forces, each leading from its space to the next."""
        return self.partition.edges

    @property
    def of_member(self) -> Sequence[Sequence[Edge]]:
        return self.partition.of_member

    @property
    def round_space(self) -> Sequence[Sequence[Edge]]:
        return self.partition.round_space

    def edge_at(self, member: int, joint: int) -> Edge:
        """The stretch of a member that touches one of its joints."""
        return next(edge for edge in self.of_member[member] if joint in (edge.start, edge.end))

    @cached_property
    def names(self) -> list[str]:
        """Letters outside and numbers inside, none of which a joint has: the numbers begin at the next ten."""
        joints = set(self.frame.names)
        small = sum(name.islower() and name.isalpha() for name in joints)
        large = sum(name.isupper() and name.isalpha() for name in joints)
        letters = (
            name for name in _letters(ascii_uppercase if small > large else ascii_lowercase) if name not in joints
        )
        highest = max((int(name) for name in joints if name.isdecimal()), default=0)
        inner = map(str, count(10 * math.ceil(highest / 10) + 1))
        return [*islice(letters, self.outer), *islice(inner, len(self.outlines) - self.outer)]


def _with_leads(frame: Frame, network: Network, forces: Sequence[OuterForce]) -> tuple[Network, list[int]]:
    """And the node at which each outer force stands."""
    points = list(network.nodes[: len(frame.points)])
    lines = list(frame.bars)
    nodes = []
    for force in forces:
        nodes.append(len(points) if force.inner else force.joint)
        if force.inner:
            lines.append((force.joint, len(points)))
            points.append(force.foot + force.way * _BEYOND_RIM * frame.size)
    return network_of(np.array(points), ends_of(lines)), nodes


def _first_reaction(frame: Frame, clockwise: Sequence[int]) -> int:
    """The place of the reaction after which the first space lies: the leftmost.

    Where the reactions may be found last, it is the one that most loads follow, so that their letters come first.
    """
    loads = len(frame.loads)
    places = [place for place, force in enumerate(clockwise) if force >= loads]
    if len(frame.links) > 3:
        following = dict(zip(places, [*places[1:], places[0] + len(clockwise)], strict=True))
        return max(places, key=lambda place: following[place] - place)
    return min(places, key=lambda place: frame.points[frame.supports[clockwise[place] - loads].joint].real)


def _inner_faces(frame: Frame, network: Network) -> tuple[Face, ...]:
    """From the left, or in a tower from the top."""
    extent = frame.extent
    reading = 1 - 1e-3j if extent.width >= extent.height else 1e-3 + 1j
    places = [(node * reading).real for node in network.nodes]
    place_of = [places[tail] for tail in network.tails].__getitem__
    return tuple(sorted(network.faces[1:], key=lambda face: sum(map(place_of, face)) / len(face)))


def spaces_of(frame: Frame, reactions: Sequence[Point]) -> Spaces:
    ends = ends_of(frame.bars)
    points, crossings = nudged(frame.points, ends)
    network = network_of(points, ends, crossings)
    corners = corners_of(network)
    forces, grounds = outer_forces(frame, reactions, network, corners)
    stands = [force.joint for force in forces]
    bars = len(frame.bars)
    members = (*range(bars), *(bars + index for index, force in enumerate(forces) if force.inner))
    if len(members) > bars:
        network, stands = _with_leads(frame, network, forces)
        corners = corners_of(network)

    round_the_rim = []
    for index, (force, node) in enumerate(zip(forces, stands, strict=True)):
        corner = corners[node][0]
        if len(corners[node]) > 1:
            corner = max(corners[node], key=lambda corner: corner.clearance(force.way))
        round_the_rim.append((corner.place, corner.turn_to(force.way), index))
    round_the_rim.sort()
    first = _first_reaction(frame, [index for _, _, index in round_the_rim])

    cuts = tuple(Cut(place, bars + index, stands[index]) for place, _, index in round_the_rim)
    faces = network.faces[0], _inner_faces(frame, network)
    embedding = Embedding(network.tails, network.lines, *faces, cuts, first, members, bars, len(frame.points))
    return Spaces(frame, network.nodes, partition_of(embedding), forces, grounds)
