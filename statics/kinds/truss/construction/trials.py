"""The two trial diagrams of a false position, and the error line that leads from them to the true point."""

from collections.abc import Sequence
from typing import NamedTuple

from statics.geometry.plane import Box, Point, Straight, cross, unit
from statics.kinds.truss.construction.cremona import Cremona, carry_on, member_of
from statics.kinds.truss.construction.joints import FalsePosition
from statics.kinds.truss.construction.partition import Edge
from statics.kinds.truss.frame import Frame
from statics.tolerances import SAME_PLACE

_STRAYS = (-0.2, 0.26)
"""How far the two trials stray from the true diagram, in parts of its size. Any two would do."""


class Trial(NamedTuple):
    points: dict[int, Point]
    """Of the spaces that it adds."""
    lines: list[tuple[int, Point, Point]]
    """Each with its member."""
    gap: tuple[Point, Point]
    """From the closing parallel, square across to the point that should lie on it."""
    ordinate: Point
    """The end of that gap, when it is set off square from the chosen point."""


class Trials(NamedTuple):
    """In newtons."""

    member: int
    """The bar or the roller's reaction whose force is chosen."""
    way: Point
    known: int
    chosen: int
    """Its two spaces."""
    closing_member: int
    copied: dict[int, Point]
    """The points of the true diagram that the trials start from."""
    both: tuple[Trial, ...]

    @property
    def points(self) -> list[Point]:
        own = [point for trial in self.both for point in (*trial.points.values(), *trial.gap, trial.ordinate)]
        return [*self.copied.values(), *own]


def _way_of(frame: Frame, walked: int) -> Point:
    """The direction in which a bar or a link counts its force."""
    link = walked - len(frame.bars)
    return unit(frame.span(walked)) if link < 0 else frame.links[link][1]


def _has_one_line(frame: Frame, walked: int) -> bool:
    """A bar and a roller have. A pin's reaction can take any direction."""
    support = member_of(frame, walked) - len(frame.bars) - len(frame.loads)
    return support < 0 or frame.supports[support].roller is not None


def _start(diagram: Cremona, number: int, edges: Sequence[Edge]) -> tuple[Edge, dict[int, Point]] | None:
    """The stretch of the chosen member to begin with, and the points that known forces join to one of its spaces."""
    known = {member: vector for member, vector in enumerate(diagram.vectors) if diagram.found_in[member] < number}
    edge = min(edges, key=lambda edge: min(diagram.placed_in[edge.left], diagram.placed_in[edge.right]))
    space = min(edge.left, edge.right, key=lambda space: (min(diagram.placed_in[space], number), space))
    points = {space: diagram.points[space]}
    beside = [other.member for other in diagram.spaces.round_space[space] if other.member in known]
    carry_on(diagram.spaces, points, known, beside)
    return None if edge.left in points and edge.right in points else (edge, points)


def trials_of(diagram: Cremona, number: int) -> Trials | None:
    """Of the stage with this number. None where one point and one gap do not tell the whole of it."""
    stage = diagram.stages[number - 1]
    spaces = diagram.spaces
    frame = spaces.frame
    if not isinstance(stage, FalsePosition) or not stage.changes or not stage.steps:
        return None
    last = stage.steps[-1]
    ends = stage.chosen[0], last.found[0]
    if last.joint != stage.gaps[0].joint or len(last.found) != 1 or not all(_has_one_line(frame, end) for end in ends):
        return None
    member, closing_member = (member_of(frame, end) for end in ends)
    way, closing_way = (_way_of(frame, end) for end in ends)
    if not (start := _start(diagram, number, spaces.of_member[member])):
        return None
    first, placed = start
    known, chosen = (first.left, first.right) if first.left in placed else (first.right, first.left)
    closing = spaces.edge_at(closing_member, last.joint)
    changes: dict[int, Point] = {}
    for walked, change in stage.changes.items():
        own = member_of(frame, walked)
        if own != closing_member and diagram.found_in[own] <= number + len(stage.steps):
            changes[own] = changes.get(own, 0j) + change * _way_of(frame, walked)
    box = Box.around(diagram.points)
    stray = max(box.width, box.height) / max(map(abs, stage.changes.values()))

    both = []
    widths = []
    for part in _STRAYS:
        vectors = {each: vector for each, vector in enumerate(diagram.vectors) if diagram.found_in[each] < number}
        points = dict(placed)
        for each, move in changes.items():
            vectors[each] = diagram.vectors[each] + move * stray * part
            carry_on(spaces, points, vectors, [each])
        if closing.left not in points or closing.right not in points:
            return None
        edges = [edge for each in changes for edge in spaces.of_member[each] if edge.left in points]
        used = {space for edge in (*edges, closing) for space in (edge.left, edge.right)}
        through, missed = sorted((closing.left, closing.right), key=list(points).index)
        foot = Straight(points[through], closing_way).foot(points[missed])
        widths.append(float(cross(closing_way, points[missed] - foot)))
        drawn = [edge for edge in edges if edge is not first]
        lines = [(edge.member, points[edge.left], points[edge.left] + vectors[edge.member]) for edge in drawn]
        lines.append((closing_member, points[through], foot))
        added = {space: point for space, point in points.items() if space in used and space not in placed}
        both.append(Trial(added, lines, (foot, points[missed]), points[chosen] + 1j * way * widths[-1]))
    if abs(widths[1] - widths[0]) < SAME_PLACE * stray:
        return None
    copied = {space: placed[space] for space in sorted(used) if space in placed}
    return Trials(member, way, known, chosen, closing_member, copied, tuple(both))
