"""The tasks of closing one part's loads by a pin and a link."""

from collections.abc import Sequence
from dataclasses import dataclass

from statics.geometry.plane import Point, Straight, cross, unit
from statics.methods.reactions import Closing
from statics.practice.course import Part, one
from statics.practice.funicular import Limit, PolygonCourse
from statics.practice.tasks import FreePoint, Named, Parallel, Segment, Wrong

_NEAREST_POLE_MM = 2.0


def _parallel(
    figure: str, id: str, direction: Named, through: Named, toward: Point, reaches: Sequence[Limit] = ()
) -> Parallel:
    """In the force polygon."""
    end = reaches[0][0] if reaches else "where it is to end"
    return Parallel(
        id,
        figure,
        f"the parallel to {direction[0]} through {through[0]}",
        "",
        f"In the force polygon, draw the parallel to {direction[0]} through {through[0]}.",
        f"Take the Parallel tool. Click {direction[0]}, then {through[0]}, and then {end}.",
        direction,
        through,
        reaches,
        toward=None if reaches else toward,
    )


def two_parallels(
    figure: str, ids: Sequence[str], first: tuple[Named, Named], second: tuple[Named, Named]
) -> Part[Point]:
    """Two parallels, each to a direction and through a point, and where they meet."""
    lines = [Straight(through[1], direction[1]) for direction, through in (first, second)]
    corner = lines[0].meet(lines[1])
    task = _parallel(figure, ids[0], *first, corner)
    drawn = Straight.through(*(yield from one(task)))
    other = Straight.through(*(yield from one(_parallel(figure, ids[1], *second, corner, [(task.name, drawn)]))))
    return drawn.meet(other)


@dataclass(frozen=True)
class ClosingCourse:
    """From the student's load line to the point T of one part."""

    closing: Closing
    polygon: PolygonCourse
    points: Sequence[Named]
    """Of its load line, in the closing's order."""
    pin: Named
    link: Limit
    letter: str
    """Of the closing line."""

    @property
    def prefix(self) -> str:
        return self.polygon.polygon.prefix

    def _check_pole(self, pole: Point) -> None:
        lines = [(member.symbol, member.action) for member in self.polygon.members]
        lines.append((f"the parallel to {self.link[0]}", self.link[1]))
        if self.closing.resultant:
            lines[-1] = ("the resultant", self.closing.resultant)
        for (name, line), (_, point) in zip(lines, self.points, strict=True):
            if abs(cross(unit(line.direction), pole - point)) < _NEAREST_POLE_MM:
                raise Wrong(f"This lies in line with {name}, so the polygon could not be closed. Put the pole aside.")

    def _rays(self) -> Part[tuple[Sequence[Point], Point]]:
        letter = f"O{self.polygon.polygon.prime}"
        loads = ", ".join(member.symbol for member in self.polygon.members)
        place = "beside these loads, about half their length away" if loads else f"well away from {self.points[0][0]}"
        pole, _ = yield from one(
            FreePoint(
                f"{self.prefix}pole",
                self.polygon.forces,
                f"the pole {letter}",
                letter,
                f"Choose a pole {letter} for {loads or 'the couple'}.",
                f"Take the Point tool and click {place}.",
                self.polygon.polygon.funicular.pole,
                self._check_pole,
            )
        )
        return (yield from self.polygon.rays([point for _, point in self.points], pole))

    def _resultant(self) -> Part[Limit]:
        funicular = yield from self.polygon.sides((yield from self._rays()), meeting=True)
        (start_name, start), *_, (end_name, end) = self.points
        symbol = f"R{self.polygon.polygon.prime}"
        name = f"the resultant {symbol}"
        hint = f"Take the Line tool, and join {start_name} to {end_name}."
        prompt = f"Draw {name} in the force polygon."
        ends = start_name, end_name
        yield from one(
            Segment(f"{self.prefix}resultant", self.polygon.forces, name, symbol, prompt, hint, start, end, ends)
        )
        line = Parallel(
            f"{self.prefix}resultant.line",
            self.polygon.plan,
            f"the line of {symbol}",
            symbol,
            f"Draw the line of {symbol} in the plan, as far as {self.link[0]}.",
            f"Take the Parallel tool. Click {symbol}, then where the outer sides meet, and then {self.link[0]}.",
            (name, end - start),
            ("the point where the outer sides meet", funicular.outer_crossing()),
            [self.link],
            self.polygon.named_rays(funicular),
        )
        return line.name, Straight.through(*(yield from one(line)))

    def _side_of_a_couple(self, ray: Point) -> Part[Straight]:
        """Without a load, the first side has no length, and the shift begins at the pin."""
        numeral = self.polygon.polygon.numeral(0)
        named = f"ray {numeral}", ray
        start = yield from self.polygon.past_the_couples(self.pin, named)
        task = Parallel(
            self.polygon.polygon.side_id(0),
            self.polygon.plan,
            f"side {numeral}",
            numeral,
            f"Draw side {numeral}, from {start[0]} to {self.link[0]}.",
            f"Take the Parallel tool. Click {named[0]}, then {start[0]}, and then {self.link[0]}.",
            named,
            start,
            [self.link],
            slack=abs(start[1] - self.pin[1]) if start[0] == self.pin[0] else 0.0,
        )
        return Straight.through(*(yield from one(task)))

    def _last_line(self) -> Part[tuple[Limit, Named]]:
        """The line that meets the link's, and the point that the closing line's parallel goes through."""
        if self.closing.funicular is None:
            load = self.polygon.members[0]
            return (f"the line of {load.symbol}", load.action), self.points[0]
        if self.closing.resultant:
            return (yield from self._resultant()), self.points[0]
        points, pole = yield from self._rays()
        if self.polygon.members:
            at_pin = self.pin[0], Straight(self.pin[1], 1j * (pole - points[0]))
            side = (yield from self.polygon.sides((points, pole), (at_pin, self.link), first=self.pin)).sides[-1]
        else:
            side = yield from self._side_of_a_couple(pole - points[0])
        return ("the last side", side), (f"the pole O{self.polygon.polygon.prime}", pole)

    def script(self) -> Part[Point]:
        (name, line), through = yield from self._last_line()
        meeting = f"the point where {name} meets {self.link[0]}"
        prompt = "Draw the closing line."
        if self.closing.resultant:
            prompt = f"Three forces meet in a point. Draw the line of the force through {self.pin[0]}."
        closing = Segment(
            f"{self.prefix}closing",
            self.polygon.plan,
            f"the line {self.letter}",
            self.letter,
            prompt,
            f"Take the Line tool, and join {self.pin[0]} to {meeting}.",
            self.pin[1],
            line.meet(self.link[1]),
            (self.pin[0], meeting),
        )
        start, end = yield from one(closing)
        ids = f"{self.prefix}closing.ray", f"{self.prefix}link.parallel"
        link = self.link[0], self.link[1].direction
        return (
            yield from two_parallels(
                self.polygon.forces, ids, ((closing.name, end - start), through), (link, self.points[-1])
            )
        )
