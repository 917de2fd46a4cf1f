"""Puts a plan's figures on pages at given scales. Every page has the first one's coordinates here."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from statics.drawing.layout.layout import HEADING_MM
from statics.drawing.layout.plan import FigurePlan, Group, LinesUp, Scales
from statics.drawing.layout.room import GAP_MM, Room, overlap, round_all
from statics.drawing.lettering import text_width
from statics.drawing.style import LARGE
from statics.geometry.plane import Box, Point

_LINED_UP_GAP_MM = 2.0
_PARTED_COST = 0.3
_NEAR_MM = 20.0
_FAR_COST = 0.004
"""For each further millimetre."""


class Placed(NamedTuple):
    figure: FigurePlan
    origin: Point
    box: Box
    leader: str
    """The first of the figures that it lines up with. They all move as one."""

    def shifted(self, by: Point) -> "Placed":
        return Placed(self.figure, self.origin + by, self.box.shifted(by), self.leader)


@dataclass
class PackedPage:
    room: Room
    figures: dict[str, Placed] = field(default_factory=dict)
    parted: int = 0
    """How many groups could not be lined up with a figure that is on this page."""

    def take(self, members: Sequence[Placed]) -> None:
        for member in members:
            self.figures[member.figure.id] = member
            self.room = self.room.without(member.box)

    def disorder(self, unit: float) -> float:
        """What it costs that figures stand far from those that they belong with."""
        cost = self.parted * _PARTED_COST
        for placed in self.figures.values():
            if neighbour := self.figures.get(placed.figure.near):
                edge = placed.box.nearest(neighbour.box.centre)
                distance = abs(edge - neighbour.box.nearest(edge)) / unit
                cost += _FAR_COST * max(0.0, distance - _NEAR_MM)
        return cost


def box_of(figure: FigurePlan, scales: Scales) -> Box:
    """About its origin, with its margins and its heading."""
    unit = scales.unit
    left, bottom, right, top = figure.margins
    box = figure.extent(scales).inset(-left * unit, -bottom * unit, -right * unit, -top * unit)
    if not figure.heading:
        return box
    lacking = max(0.0, text_width(figure.heading, LARGE * unit, bold=True) - box.width)
    return box.inset(-lacking / 2, 0, -lacking / 2, -HEADING_MM * unit)


def _past(box: Box, other: Box, side: str, gap: float) -> Point:
    """The shift that brings a box to that side of another."""
    if side == "below":
        return 1j * (other.bottom - gap - box.top)
    if side == "above":
        return 1j * (other.top + gap - box.bottom)
    if side == "right":
        return other.right + gap - box.left
    return other.left - gap - box.right


def _lined_up(figure: FigurePlan, link: LinesUp, parent: Placed, others: Sequence[Placed], scales: Scales) -> Placed:
    placed = Placed(figure, 0j, box_of(figure, scales), parent.leader).shifted(parent.origin)
    if link.side == "at":
        return placed.shifted(link.offset(scales))
    gap = _LINED_UP_GAP_MM * scales.unit
    obstacle: Placed | None = parent
    while obstacle:
        placed = placed.shifted(_past(placed.box, obstacle.box, link.side, gap))
        obstacle = next((other for other in others if overlap(other.box, placed.box)), None)
    return placed


def _with_stand_ins(group: Group) -> list[FigurePlan]:
    """The group on its own, lined up with nothing that came before it."""
    ids = {figure.id for figure in group}
    figures = []
    for figure in group:
        link = figure.lines_up
        if link and link.figure not in ids:
            if link.stand_in:
                figures.append(link.stand_in)
                figure = replace(figure, lines_up=replace(link, figure=link.stand_in.id))
            else:
                figure = replace(figure, lines_up=None)
        figures.append(figure)
    return figures


def _bodies(group: Group, standing: dict[str, Placed], scales: Scales) -> dict[str, list[Placed]] | None:
    """The figures that line up with each other, by their leaders. None if one lines up with what is not there."""
    known = dict(standing)
    bodies: dict[str, list[Placed]] = {}
    for figure in group:
        link = figure.lines_up
        if not link:
            placed = Placed(figure, 0j, box_of(figure, scales), figure.id)
        elif parent := known.get(link.figure):
            others = [other for other in known.values() if other.leader == parent.leader]
            placed = _lined_up(figure, link, parent, others, scales)
        else:
            return None
        known[figure.id] = placed
        bodies.setdefault(placed.leader, []).append(placed)
    return bodies


def _corner_for(members: Sequence[Placed], page: PackedPage, down_first: bool) -> Point | None:
    """The upper left corner of the best free rectangle."""
    whole = round_all(member.box for member in members)
    corners = [complex(free.left, free.top) for free in page.room.fitting(whole.width, whole.height)]
    if not corners:
        return None
    if neighbour := page.figures.get(members[0].figure.near):
        # Under its neighbour it would stand in the way of what lines up there.
        corners = [corner for corner in corners if corner.real >= neighbour.box.right] or corners
        middle = complex(whole.width, -whole.height) / 2
        return min(corners, key=lambda corner: abs(corner + middle - neighbour.box.centre))
    if down_first:
        return min(corners, key=lambda corner: (corner.real, -corner.imag))
    return min(corners, key=lambda corner: (-corner.imag, corner.real))


def _at_corner(members: Sequence[Placed], corner: Point) -> list[Placed]:
    whole = round_all(member.box for member in members)
    return [member.shifted(corner - complex(whole.left, whole.top)) for member in members]


def _with_bodies(page: PackedPage, bodies: dict[str, list[Placed]], down_first: bool) -> PackedPage | None:
    filled = PackedPage(page.room, dict(page.figures), page.parted)
    for leader, members in bodies.items():
        if leader in page.figures:
            # Figures that line up stand closer to each other than the room's gap.
            fits = all(filled.room.holds(member.box.grown(-page.room.gap / 2)) for member in members)
            if not fits:
                return None
        elif (corner := _corner_for(members, filled, down_first)) is not None:
            members = _at_corner(members, corner)
        else:
            return None
        filled.take(members)
    return filled


@dataclass(frozen=True)
class Packer:
    area: Box
    scales: Scales
    _tried: dict[tuple[int, int], tuple[PackedPage, PackedPage | None]] = field(default_factory=dict, init=False)
    """By the identities of a page and a group. Holding the page keeps its identity from being used again."""

    @cached_property
    def _bare_page(self) -> PackedPage:
        return self.empty_page()

    def empty_page(self) -> PackedPage:
        return PackedPage(Room.of(self.area, GAP_MM * self.scales.unit))

    def _added(self, page: PackedPage, group: Group) -> PackedPage | None:
        """Lined up with what stands there, or else on its own."""
        alone = _with_stand_ins(group)
        ways = [group] if alone == list(group) else [group, alone]
        for figures in ways:
            bodies = _bodies(figures, page.figures, self.scales)
            if bodies is None:
                continue
            # With one body, neither way of choosing its corner finds room that the other does not.
            for down_first in (False, True) if len(bodies) > 1 else (False,):
                filled = _with_bodies(page, bodies, down_first)
                if filled and all(self._inside(placed.box) for placed in filled.figures.values()):
                    if figures is alone and any(
                        each.lines_up and each.lines_up.figure in page.figures for each in group
                    ):
                        filled.parted += 1
                    return filled
        return None

    def _added_once(self, page: PackedPage, group: Group) -> PackedPage | None:
        """Another number of pages mostly begins the same way."""
        key = id(page), id(group)
        if key not in self._tried:
            self._tried[key] = page, self._added(page, group)
        return self._tried[key][1]

    def _inside(self, box: Box) -> bool:
        area = self.area.grown(0.01)
        return area.holds(complex(box.left, box.bottom)) and area.holds(complex(box.right, box.top))

    def pack(self, groups: Sequence[Group], wanted_pages: int = 1, break_at: int = 0) -> list[PackedPage] | None:
        """None if a group is too large for a page. Where there are groups enough, each wanted page gets one.

        The group with the index `break_at` begins a page in any case.
        """
        pages = [self._bare_page]
        for index, group in enumerate(groups):
            spare_pages = wanted_pages - len(pages)
            turns_over = index > 0 and (index == break_at or spare_pages >= len(groups) - index)
            if not turns_over and (filled := self._added_once(pages[-1], group)):
                pages[-1] = filled
            elif index > 0 and (filled := self._added_once(self._bare_page, group)):
                pages.append(filled)
            else:
                return None
        return pages

    def force(self, groups: Sequence[Group]) -> tuple[list[PackedPage], list[FigurePlan]]:
        """Groups are parted where they must be. What still does not fit runs over its page's edge, and is listed."""
        pages = [self.empty_page()]
        too_large = []
        for group in groups:
            if filled := self._added(pages[-1], group):
                pages[-1] = filled
                continue
            for members in (_bodies(_with_stand_ins(group), {}, self.scales) or {}).values():
                corner = _corner_for(members, pages[-1], down_first=False)
                if corner is None and pages[-1].figures:
                    pages.append(self.empty_page())
                    corner = _corner_for(members, pages[-1], down_first=False)
                if corner is None:
                    too_large += [member.figure for member in members]
                    corner = complex(self.area.left, self.area.top)
                pages[-1].take(_at_corner(members, corner))
        return pages, too_large
