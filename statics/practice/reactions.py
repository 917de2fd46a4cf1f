"""The tasks of constructing reactions: on a pin and a roller, on three links, or with three hinges."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from statics.drawing.figures.force_polygon import ForcePolygon
from statics.drawing.figures.reactions import SECOND
from statics.drawing.layout.scales import Scale
from statics.geometry.plane import Box, Point, Straight
from statics.methods.culmann import pair_beside
from statics.methods.funicular import Funicular
from statics.methods.reactions import Closing, Reactions, Support
from statics.practice.closing import ClosingCourse, two_parallels
from statics.practice.couples import Couples
from statics.practice.course import Part, in_any_order, one
from statics.practice.funicular import Limit, Member, PolygonCourse
from statics.practice.tasks import Arrow, Named, Parallel, PointAt, Stroke, Task
from statics.quantities.display import Display

_START = "the load line's start"
_END = "the load line's end"
_FOLLOWS_ON = "The reactions close the force polygon, so their arrows follow on from the loads'. Turn this one round."


def _way_of(members: Sequence[Member]) -> Point:
    return members[0].action.direction if members else -1j


def load_line_course(
    points: Sequence[Point],
    members: Sequence[Member],
    scale: Scale,
    figures: tuple[str, str],
    room: Box,
    display: Display,
    length_scale: float = 1.0,
) -> PolygonCourse:
    """For laying off all loads. `figures` are the ids of the force polygon and of the plan."""
    without_pole = Funicular(tuple(points), points[0], (), ())
    after = [member.prefix for member in members]
    polygon = ForcePolygon(without_pole, _way_of(members), scale, after=after)
    return PolygonCourse(polygon, members, *figures, room, display, length_scale)


@dataclass(frozen=True)
class ReactionsCourse:
    """It follows the hidden construction, and names things as `ReactionsFigure` does."""

    load_line: PolygonCourse
    reactions: Reactions
    supports: Sequence[Support]
    letters: Sequence[str]
    members: Sequence[Sequence[Member]]
    """Of each part, in the order of the load line."""
    hinge: str = "G"
    symbols: Sequence[str] = ()
    """Of the reactions, where the supports' letters would not do."""

    def _symbol(self, index: int) -> str:
        return (self.symbols or self.letters)[index]

    def _pin_letter(self, part: int) -> str:
        return self.letters[(self.reactions.first_pin + part) % 2]

    def _named(self, laid: Sequence[Point]) -> list[Named]:
        if not self.load_line.members:
            return [(_START, laid[0])]
        names = [_START, *(f"the tip of {member.symbol}" for member in self.load_line.members[:-1]), _END]
        return list(zip(names, laid, strict=True))

    def _line_of(self, index: int) -> Limit:
        point, way = self.supports[index]
        return f"the line of {self._symbol(index)}", Straight(point, way or 1)

    def _part(self, part: int, points: Sequence[Named], pin: Named, link: Limit, letter: str) -> Part[Point]:
        closing = self.reactions.closings[part]
        assert closing
        members = self.members[part][::-1] if part else self.members[part]
        load_line = tuple(closing.loading.load_line)
        hidden = ForcePolygon(
            closing.funicular or Funicular(load_line, load_line[0], (), ()),
            _way_of(members),
            self.load_line.polygon.scale,
            SECOND if part else "",
            "′" if part else "",
            [member.prefix for member in members],
        )
        names = [name for name, _ in points]
        polygon = replace(self.load_line, polygon=hidden, members=members, point_names=names)
        if moment := closing.loading.couple:
            couples = Couples(moment, polygon.length_scale, hidden.scale.per_mm, polygon.display)
            polygon = replace(polygon, couples=couples)
        return ClosingCourse(closing, polygon, points, pin, link, letter).script()

    def _reaction(self, index: int, tail: Named, tip: Named) -> Task:
        letter = self._symbol(index)
        return self._arrow(f"supports[{index}].laid", f"the reaction {letter}", letter, tail, tip, _FOLLOWS_ON)

    def _arrow(self, id: str, name: str, letter: str, tail: Named, tip: Named, turned: str) -> Task:
        prompt = f"Draw {name} in the force polygon, from its tail to its tip."
        hint = f"Take the Line tool. Click {tail[0]}, and then {tip[0]}."
        return Arrow(
            id, self.load_line.forces, name, letter, prompt, hint, tail[1], tip[1], (tail[0], tip[0]), reversed=turned
        )

    def _on_a_pin_and_a_roller(self, points: Sequence[Named]) -> Part[list[Stroke]]:
        roller = self.reactions.lone
        pin = 1 - roller
        named_pin = self.letters[pin], self.supports[pin].point
        cut = "the parallels' crossing", (yield from self._part(0, points, named_pin, self._line_of(roller), "s"))
        tasks = {roller: self._reaction(roller, points[-1], cut), pin: self._reaction(pin, cut, points[0])}
        return (yield from in_any_order([tasks[0], tasks[1]]))

    def _on_three_links(self, points: Sequence[Named]) -> Part[list[Stroke]]:
        lone = self.reactions.lone
        first, second = pair_beside(lone)
        lines = self._line_of(first), self._line_of(second)
        where = f"where {lines[0][0]} crosses {lines[1][0]}"
        hint = f"Take the Point tool, and click {where}."
        at = lines[0][1].meet(lines[1][1])
        prompt = f"Two links act as a pin. Mark the point K {where}."
        yield from one(PointAt("links.crossing", self.load_line.plan, "the point K", "K", prompt, hint, at, where))
        cut = (
            "the first two parallels' crossing",
            (yield from self._part(0, points, ("K", at), self._line_of(lone), "c")),
        )
        ways = [(name, line.direction) for name, line in lines]
        ids = [f"supports[{index}].parallel" for index in (first, second)]
        corner = (
            "the last two parallels' crossing",
            (yield from two_parallels(self.load_line.forces, ids, (ways[0], cut), (ways[1], points[0]))),
        )
        tasks = {
            lone: self._reaction(lone, points[-1], cut),
            first: self._reaction(first, cut, corner),
            second: self._reaction(second, corner, points[0]),
        }
        return (yield from in_any_order([tasks[index] for index in range(3)]))

    def _link_of_frame(self, part: int, closing: Closing) -> Part[Limit]:
        other = self._pin_letter(1 - part)
        name = f"the line {other}–{self.hinge}"
        task = Parallel(
            f"{SECOND}link" if part else "link",
            self.load_line.plan,
            name,
            "",
            f"Load the part at {self._pin_letter(part)} alone. Draw the line of the reaction at {other}.",
            f"A part without a load can only push or pull along the line through its hinges. Take the Line tool, and "
            f"draw from {other} through {self.hinge} and well beyond.",
            (f"the line from {other} to {self.hinge}", closing.link.direction),
            (f"the hinge {self.hinge}", closing.link.point),
            toward=closing.meeting,
            ruled_from=self.supports[(self.reactions.first_pin + 1 - part) % 2].point,
            tool="line",
        )
        return name, Straight.through(*(yield from one(task)))

    def _with_three_hinges(self, points: Sequence[Named]) -> Part[list[Stroke]]:
        count = len(self.members[0])
        own_points = points[: count + 1], points[count:][::-1]
        cuts = []
        ways = []
        for part, closing in enumerate(self.reactions.closings):
            if closing:
                link = yield from self._link_of_frame(part, closing)
                letter = self._pin_letter(part)
                cut = yield from self._part(part, own_points[part], (letter, closing.pin), link, "s′" if part else "s")
                cuts.append((f"the parallels' crossing for the part at {letter}", cut))
                ways.append((link[0], link[1].direction))
        corner = cuts[0]
        if len(cuts) == 2:
            added = yield from two_parallels(
                self.load_line.forces, ("added", f"{SECOND}added"), (ways[1], cuts[0]), (ways[0], cuts[1])
            )
            corner = "the parallelogram's fourth corner", added
        first = self.reactions.first_pin
        tasks = {
            first: self._reaction(first, corner, points[0]),
            1 - first: self._reaction(1 - first, points[-1], corner),
        }
        return (yield from in_any_order([tasks[0], tasks[1]]))

    def script(self, laid: Sequence[Point]) -> Part[list[Stroke]]:
        """From the student's load line to the reactions, in the supports' order and each from tail to tip."""
        points = self._named(laid)
        if len(self.reactions.closings) == 2:
            return self._with_three_hinges(points)
        if len(self.supports) == 3:
            return self._on_three_links(points)
        return self._on_a_pin_and_a_roller(points)

    def hinge_force(self, laid: Sequence[Point], reactions: Sequence[Stroke]) -> Part[Stroke]:
        """Of a frame, once its reactions are drawn."""
        first = self.reactions.first_pin
        tail = self._named(laid)[len(self.members[0])]
        tip = f"the tail of {self._symbol(first)}", reactions[first][0]
        name = f"the hinge's force on the part at {self._pin_letter(0)}"
        turned = "This is the force on the other part. Turn it round."
        return one(self._arrow("hinge.laid", name, self.hinge, tail, tip, turned))
