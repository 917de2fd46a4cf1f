"""The tasks that lead from a trial polygon of upright forces to the pole of the polygon through given points."""

from collections.abc import Sequence
from dataclasses import dataclass

from statics.geometry.plane import Point, Straight
from statics.methods.funicular import Funicular
from statics.methods.three_points import Passage
from statics.practice.course import Part, in_any_order, one
from statics.practice.tasks import Parallel, PointAt, Segment
from statics.quantities.numbers import subscript


@dataclass(frozen=True)
class BayCourse:
    """For two given points or three, each with its letter. The ids and symbols are those of `BayLines`."""

    passages: Sequence[Passage]
    letters: Sequence[str]
    trial_figure: str
    polygon_figure: str
    hidden_pole: Point

    @property
    def _bays(self) -> range:
        return range(len(self.passages) - 1)

    def _symbol(self, bay: int) -> str:
        return f"s{subscript(bay + 1)}" if len(self._bays) > 1 else "s"

    def _chord_name(self, bay: int) -> str:
        return self.letters[bay] + self.letters[bay + 1]

    def _closing_lines(self, trial: Funicular) -> Part[list[Straight]]:
        feet = [trial.sides[side].at_x(point.real) for point, side in self.passages]
        names = [f"the trial polygon's point on the vertical through {letter}" for letter in self.letters]
        tasks = [
            Segment(
                f"bays[{bay}].closing",
                self.trial_figure,
                f"the closing line {self._symbol(bay)}",
                self._symbol(bay),
                f"Draw the closing line between the verticals through {' and '.join(self.letters[bay : bay + 2])}.",
                f"Take the Line tool, and join {names[bay]} to that on the vertical through {self.letters[bay + 1]}.",
                feet[bay],
                feet[bay + 1],
                (names[bay], names[bay + 1]),
            )
            for bay in self._bays
        ]
        return [Straight.through(*stroke) for stroke in (yield from in_any_order(tasks))]

    def _divides(self, trial: Funicular, closings: Sequence[Straight]) -> Part[list[Point]]:
        load_line = Straight.upright(trial.load_line[0].real)
        named = [(f"the closing line {self._symbol(bay)}", closings[bay].direction) for bay in self._bays]
        tasks = [
            Parallel(
                f"bays[{bay}].parallel",
                self.polygon_figure,
                f"the parallel to {self._symbol(bay)}",
                self._symbol(bay),
                f"Draw the parallel to {self._symbol(bay)} through O′, as far as the load line.",
                f"Take the Parallel tool. Click {named[bay][0]}, then the trial pole, and then the load line.",
                named[bay],
                ("the trial pole", trial.pole),
                [("the load line", load_line)],
                named,
            )
            for bay in self._bays
        ]
        return [Straight.through(*stroke).meet(load_line) for stroke in (yield from in_any_order(tasks))]

    def pole_lines(self, trial: Funicular) -> Part[list[Straight]]:
        """The closing lines, their parallels, and the parallels to the chords, on which the pole lies."""
        divides = yield from self._divides(trial, (yield from self._closing_lines(trial)))
        chords = [
            (f"the chord {self._chord_name(bay)}", self.passages[bay + 1].point - self.passages[bay].point)
            for bay in self._bays
        ]
        lines: list[Straight] = []
        for bay, divide in enumerate(divides):
            name = self._chord_name(bay)
            cut = f"the point where the parallel to {self._symbol(bay)} cuts the load line"
            stroke = yield from one(
                Parallel(
                    f"bays[{bay}].pole_line",
                    self.polygon_figure,
                    f"the parallel to {name}",
                    name,
                    f"Draw the parallel to the chord {name} through {cut}.",
                    f"Take the Parallel tool. Click the chord {name}, then {cut}, and then where it is to end.",
                    chords[bay],
                    (cut, divide),
                    [(f"the parallel to {self._chord_name(0)}", line) for line in lines],
                    chords,
                    toward=None if lines else self.hidden_pole,
                )
            )
            lines.append(Straight.through(*stroke))
        return lines

    def pole_at(self, at: Point, where: str) -> Part[Point]:
        hint = f"Take the Point tool. The pole lies {where}."
        task = PointAt("pole", self.polygon_figure, "the pole O", "O", "Mark the pole O.", hint, at, where)
        return (yield from one(task))[0]

    def pole_between(self, lines: Sequence[Straight]) -> Part[Point]:
        where = f"where the parallels to {self._chord_name(0)} and {self._chord_name(1)} meet"
        return (yield from self.pole_at(lines[0].meet(lines[1]), where))
