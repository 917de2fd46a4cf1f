"""The tasks of any funicular polygon: load line, pole, rays and sides."""

import cmath
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise
from typing import NamedTuple

from statics.drawing.figures.force_polygon import ForcePolygon
from statics.geometry.plane import Box, Point, Straight, cross, dot, unit
from statics.geometry.regions import chord_in
from statics.methods.choosing_a_pole import PoleSearch
from statics.methods.funicular import Funicular, lay_off, string_up
from statics.practice.couples import Couples
from statics.practice.course import Guide, Part, in_any_order, one
from statics.practice.tasks import FreePoint, LaidOff, Named, Parallel, Segment, Wrong
from statics.quantities.display import Display
from statics.quantities.units import ANGLE
from statics.tolerances import DRAWING_MM, POINT_MM, TOO_SHORT_MM

_NEAREST_POLE_MM = 3.0
_PLAN_SHARE = 0.6
"""The forces take about this part of the plan's room."""
_WAYS = {0: "to the right", 90: "upward", 180: "to the left", 270: "downward"}
Limit = tuple[str, Straight]
"""A named line that a side must reach."""
Rays = tuple[Sequence[Point], Point]
"""The load line's points, and the pole."""


class Member(NamedTuple):
    """A force, with the beginning of its marks' ids."""

    prefix: str
    symbol: str
    action: Straight
    drop: float | None = None
    """A couple has no place in the load line. With the hidden pole, it shifts the polygon down by so much."""


def _prompt_for_a_side(numeral: str, place: str, last: bool, reaches: Sequence[Limit]) -> str:
    if not last:
        return f"Draw side {numeral}, {place}."
    if reaches:
        return f"Draw the last side, {place}, as far as {reaches[0][0]}."
    return f"Draw the last side, {place}."


@dataclass(frozen=True)
class PolygonCourse:
    """`polygon` is the hidden one. The student's own goes into the figures `forces` and `plan`."""

    polygon: ForcePolygon
    members: Sequence[Member]
    forces: str
    plan: str
    room: Box
    """Of the plan."""
    display: Display
    length_scale: float = 1.0
    """Of the plan. Only a couple needs it."""
    least_mm: float = POINT_MM
    """A shorter force is not asked for, and has no ray of its own."""
    couples: Couples | None = None
    """Those that act anywhere on a rigid part. One that has its place on a beam is among the members."""
    point_names: Sequence[str] = ()
    """Of the load line's points, where it is only a piece of a longer one."""

    @property
    def laid(self) -> list[Member]:
        """Those of the load line."""
        return [member for member in self.members if member.drop is None]

    def guides(self, actions: bool = True) -> list[Guide]:
        start = Guide(
            f"{self.polygon.prefix}begin",
            self.forces,
            "the load line's start",
            self.polygon.funicular.load_line[:1],
            "start",
        )
        return [
            start,
            *(
                Guide(
                    f"{member.prefix}action", self.plan, f"the line of action of {member.symbol}", ends, member.symbol
                )
                for member in (self.members if actions else ())
                if (ends := chord_in(self.room, member.action))
            ),
        ]

    def _size(self, mm: float) -> str:
        return self.display.text(mm * self.polygon.scale.per_mm, self.polygon.scale.dimension, given=True)

    def _point_name(self, index: int) -> str:
        if self.point_names:
            return self.point_names[index]
        return f"the tip of {self.laid[index - 1].symbol}" if index else "the load line's start"

    @property
    def _vectors(self) -> list[Point]:
        return [tip - tail for tail, tip in pairwise(self.polygon.funicular.load_line)]

    def _laying(self, member: Member, force: Point, tail: Named, others: Sequence[Named] = ()) -> LaidOff:
        angle = self.display.text(round(cmath.phase(force), 9), ANGLE, given=True)
        way = _WAYS.get(round(Straight(0, force).degrees, 6) % 360, f"at {angle}")  # type: ignore[call-overload]
        size = self._size(abs(force))
        return LaidOff(
            f"{member.prefix}laid",
            self.forces,
            f"{member.symbol} in the load line",
            member.symbol,
            f"Lay off {member.symbol}: {size} {way}, from {tail[0]}.",
            f"Take the Force tool and click {tail[0]}. Type {size}, press Tab, type the angle {angle} and press Enter.",
            tail[1],
            tail[1] + force,
            (tail[0], ""),
            self._size,
            others=others,
            least=self.least_mm,
        )

    def load_line(self) -> Part[list[Point]]:
        """In the members' order."""
        points = [self.polygon.funicular.load_line[0]]
        named = [(member.symbol, force) for member, force in zip(self.laid, self._vectors, strict=True)]
        for index, (member, force) in enumerate(zip(self.laid, self._vectors, strict=True)):
            task = self._laying(member, force, (self._point_name(index), points[-1]), named[index + 1 :])
            points.append((yield from one(task))[1])
        return points

    def load_line_in_any_order(self) -> Part[tuple["PolygonCourse", list[Point]]]:
        """Returns the course that goes on in the student's order."""
        vectors = self._vectors
        left = list(range(len(vectors)))
        order: list[int] = []
        points = [self.polygon.funicular.load_line[0]]
        while left:
            tail = self._point_name(order[-1] + 1 if order else 0), points[-1]
            tasks = [self._laying(self.members[index], vectors[index], tail) for index in left]
            if len(tasks) > 1:
                tasks[0] = replace(tasks[0], prompt=f"{tasks[0].prompt} Or take another force first.")
            which, (_, tip) = yield tasks
            order.append(left.pop(which))
            points.append(tip)
        return self._in_order(order), points

    def _clearest(
        self, points: Sequence[Point], actions: Sequence[Straight], pole: Point | None
    ) -> tuple[Point, Point]:
        """A pole, unless one is given, and a first corner."""
        size = _PLAN_SHARE * max(self.room.width, self.room.height)
        load_line = [point - points[0] for point in points]
        given = None if pole is None else pole - points[0]
        search = PoleSearch(load_line, actions, self.room, size)
        (found,) = search.clearest([self.room.width / self.room.height], given)
        return points[0] + found.at, actions[0].point + actions[0].direction * found.start

    def _in_order(self, order: Sequence[int]) -> "PolygonCourse":
        if list(order) == sorted(order):
            return self
        members = [self.members[index] for index in order]
        actions = [member.action for member in members]
        points = lay_off(self.polygon.funicular.load_line[0], [self._vectors[index] for index in order])
        pole, corner = self._clearest(points, actions, None)
        funicular = string_up(points, pole, actions, corner)
        polygon = self.polygon._replace(funicular=funicular, after=[member.prefix for member in members])
        return replace(self, polygon=polygon, members=members)

    def _check_pole(self, points: Sequence[Point], pole: Point) -> None:
        tails = accumulate((int(member.drop is None) for member in self.members), initial=0)
        for member, tail in zip(self.members, tails, strict=False):
            if abs(cross(unit(member.action.direction), pole - points[tail])) < _NEAREST_POLE_MM:
                raise Wrong(
                    f"This lies in line with {member.symbol}, so a side could not cross its line of action. Put the "
                    "pole farther aside."
                )
        resultant = points[-1] - points[0]
        if abs(resultant) > _NEAREST_POLE_MM > abs(cross(unit(resultant), pole - points[0])):
            raise Wrong("This lies in line with the resultant, so the outer sides would not meet. Put the pole aside.")

    def pole(self, points: Sequence[Point]) -> Part[Point]:
        polygon = self.polygon
        letter = f"O{polygon.prime}"
        pole, _ = yield from one(
            FreePoint(
                f"{polygon.prefix}pole",
                self.forces,
                f"the pole {letter}",
                letter,
                f"Choose a pole {letter} beside the load line, and mark it.",
                "Take the Point tool and click beside the load line, about half its length away. Any such place will "
                "do.",
                polygon.funicular.pole,
                lambda pole: self._check_pole(points, pole),
            )
        )
        return pole

    def _first_at(self, points: Sequence[Point], index: int) -> int:
        """Where the load line comes back to a point, the ray that is there serves again."""
        return next(earlier for earlier, point in enumerate(points) if abs(point - points[index]) <= self.least_mm)

    def rays(self, points: Sequence[Point], pole: Point | None = None) -> Part[Rays]:
        """Without a pole, the student first chooses one."""
        polygon = self.polygon
        if pole is None:
            pole = yield from self.pole(points)
        yield from in_any_order(
            [
                Segment(
                    polygon.ray_id(index),
                    self.forces,
                    f"ray {polygon.numeral(index)}",
                    polygon.numeral(index),
                    f"Draw the rays, in any order. Ray {polygon.numeral(index)} begins at {self._point_name(index)}.",
                    f"Take the Line tool, and join {self._point_name(index)} to the pole.",
                    point,
                    pole,
                    (self._point_name(index), "the pole"),
                )
                for index, point in enumerate(points)
                if self._first_at(points, index) == index
            ]
        )
        return points, pole

    def named_rays(self, funicular: Funicular) -> list[Named]:
        points = funicular.load_line
        return [
            (f"ray {self.polygon.numeral(self._first_at(points, index))}", funicular.pole - at)
            for index, at in enumerate(points)
        ]

    def _drop(self, member: Member, rays: Rays) -> Point:
        """With the student's pole."""
        points, pole = rays
        hidden = self.polygon.funicular
        return -1j * (member.drop or 0.0) * (hidden.pole - hidden.load_line[0]).real / (pole - points[0]).real

    def _strung(self, rays: Rays, through: Point) -> Funicular:
        """The polygon that the student will get if the first side passes that point."""
        points, pole = rays
        tips = [points[count] for count in accumulate(int(member.drop is None) for member in self.members)]
        drops = [self._drop(member, rays) if member.drop else 0j for member in self.members]
        strung = string_up([points[0], *tips], pole, [member.action for member in self.members], through, drops)
        if not self.couples:
            return strung
        return replace(strung, sides=(*strung.sides[:-1], self.couples.shifted(strung.sides[-1], pole - points[-1])))

    def _first_corner(self, rays: Rays) -> Point:
        """For "show me". With another pole than the hidden one, the polygon is put where it fits best."""
        points, pole = rays
        actions = [member.action for member in self.members]
        hidden = self.polygon.funicular
        corner = hidden.corners[0]
        if abs(pole - hidden.pole) < DRAWING_MM:
            return corner
        if not all(map(actions[0].parallel_to, actions)):
            return self._clearest(points, actions, pole)[1]
        trial = self._strung(rays, corner)
        way = unit(actions[0].direction)
        meets = self.polygon.prefix and not trial.sides[0].parallel_to(trial.sides[-1])
        middle = Box.around([*trial.corners, *([trial.outer_crossing()] if meets else [])]).centre
        return corner + way * float(dot(self.room.centre - middle, way))

    def _shift(self, member: Member, corner: Point, rays: Rays) -> Part[Point]:
        """A couple sets the next side off from its corner."""
        drop = self._drop(member, rays)
        distance = (rays[1] - rays[0][0]).real
        couple = Couples(abs(drop * distance), self.length_scale, self.polygon.scale.per_mm, self.display)
        task = couple.upright_step(f"{member.prefix}drop", self.plan, self.forces, member.symbol, corner, drop)
        return (yield from one(task))[1]

    def _first_side(self, rays: Rays, named: Sequence[Named], ends: Sequence[Limit], first: Named | None) -> Parallel:
        symbol = self.members[0].symbol
        line = f"the line of {symbol}"
        numeral = self.polygon.numeral(0)
        prompt = f"Draw side {numeral}, through any point on {line}."
        clicks = f"a point on {line}, and then where it is to end"
        if first:
            prompt = f"Draw side {numeral}, from {first[0]} to {line}."
            clicks = f"{first[0]}, and then {line}"
        elif ends:
            prompt = f"Draw side {numeral}, from any point on {ends[0][0]} to {line}."
            clicks = f"a point on {ends[0][0]}, and then {line}"
        return Parallel(
            self.polygon.side_id(0),
            self.plan,
            f"side {numeral}",
            numeral,
            prompt,
            f"Take the Parallel tool. Click {named[0][0]}, then {clicks}.",
            named[0],
            first or ("any point", self._first_corner(rays)),
            [*ends[:1], (line, self.members[0].action)],
            named,
            f"before {symbol}",
            free=not first,
        )

    def _later_side(self, index: int, named: Sequence[Named], start: Named, reaches: Sequence[Limit]) -> Parallel:
        """The side after the member of that index."""
        before = self.members[index]
        rays = list(accumulate(int(member.drop is None) for member in self.members))
        ray = rays[index]
        repeats = sum(
            member.drop is not None and rays[at] == ray for at, member in enumerate(self.members[: index + 1])
        )
        numeral = self.polygon.numeral(ray)
        last = index == len(self.members) - 1
        place = f"after {before.symbol}" if last else f"between {before.symbol} and {self.members[index + 1].symbol}"
        mark = self.polygon.side_id(ray)
        return Parallel(
            f"{mark}.after[{repeats}]" if repeats else mark,
            self.plan,
            f"side {numeral}",
            numeral,
            _prompt_for_a_side(numeral, place, last, reaches),
            f"Take the Parallel tool. Click {named[ray][0]}, then {start[0]}, and then "
            f"{reaches[-1][0] if reaches else 'where it is to end'}.",
            named[ray],
            start,
            reaches,
            named,
            place,
            needed=False,
        )

    def _leaving(self, member: Member, corner: Point, rays: Rays, last_ray: Named) -> Part[Named]:
        """The point from which the side after this member sets out."""
        if member.drop is not None:
            return f"the end of {member.symbol}/H", (yield from self._shift(member, corner, rays))
        named_corner = f"the corner on {member.symbol}", corner
        if member is self.members[-1]:
            return (yield from self.past_the_couples(named_corner, last_ray))
        return named_corner

    def past_the_couples(self, corner: Named, last_ray: Named) -> Part[Named]:
        if not self.couples:
            return corner
        task = self.couples.square_shift(f"{self.polygon.prefix}shift", self.plan, self.forces, corner, last_ray)
        _, end = yield from one(task)
        return corner[0] if task.trivial else "the end of e", end

    def sides(
        self, rays: Rays, ends: Sequence[Limit] = (), meeting: bool = False, first: Named | None = None
    ) -> Part[Funicular]:
        """The outer sides reach the two `ends`, or else each other if they are `meeting`.

        The first side lies anywhere, unless it must pass the point `first`.
        """
        points, pole = rays
        named = self.named_rays(Funicular(tuple(points), pole, (), ()))
        task = self._first_side(rays, named, ends, first)
        if meeting and not ends and not Straight(0, named[0][1]).parallel_to(Straight(0, named[-1][1])):
            crossing = self._strung(rays, task.through[1]).outer_crossing()
            prompt = f"{task.prompt} Draw it long, on past the other forces, for the last side is to meet it."
            task = replace(task, prompt=prompt, toward=self.room.nearest(crossing))
        sides = [Straight.through(*(yield from one(task)))]
        corners: list[Point] = []
        unseen = 0.0
        """The length of the sides just before that were too short to draw. The student goes on from their start."""
        for index, member in enumerate(self.members):
            corners.append(sides[-1].meet(member.action))
            start_name, start = yield from self._leaving(member, corners[-1], rays, named[-1])
            reaches = [(f"the line of {after.symbol}", after.action) for after in self.members[index + 1 : index + 2]]
            is_last = not reaches
            if is_last and meeting and not ends and not sides[0].parallel_to(Straight(0, named[-1][1])):
                reaches = [("the first side", sides[0])]
            elif is_last:
                reaches = list(ends[1:])
            task = self._later_side(index, named, (start_name, start), reaches)
            if (jump := abs(start - corners[-1])) < TOO_SHORT_MM:
                unseen += jump
            task = replace(task, needed=is_last and not ends, slack=unseen)
            sides.append(Straight.through(*(yield from one(task))))
            unseen = unseen + abs(sides[-1].meet(reaches[0][1]) - start) if task.trivial and reaches else 0.0
        return Funicular(tuple(points), pole, tuple(sides), tuple(corners))
