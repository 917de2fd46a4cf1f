"""The inputs of an axle sheet, and how its results are listed."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Annotated

from pydantic import Field

from statics.core.display import Display
from statics.core.edits import Amount, Change, Insert
from statics.core.errors import InputError, KeyPath
from statics.core.fields import Force, Length, Size
from statics.core.model import Model
from statics.core.numbers import plain, subscript
from statics.core.results import Heading
from statics.core.tolerances import NOISE, SAME_PLACE
from statics.core.units import FORCE, LENGTH, MOMENT
from statics.drawing.pole import Pole
from statics.drawing.scales import ScaleOf
from statics.kinds.problem import Problem

BEARING_LETTERS = "AB"


def load_symbol(index: int) -> str:
    return f"P{subscript(index + 1)}"


class Load(Model):
    noun = "load"

    at: Length = Field(title="At", description="Its place, from the left end.")
    force: Force = Field(title="Force", description="Down is positive.")


class Scales(Model):
    length: Annotated[float, ScaleOf(LENGTH)] | None = Field(
        default=None, title="Lengths", description='Such as "1:20".'
    )
    force: Annotated[float, ScaleOf(FORCE)] | None = Field(
        default=None, title="Forces", description='Such as "100 kgf/mm".'
    )


class Axle(Problem):
    length: Size = Field(title="Length", description="From end to end.")
    bearings: tuple[Length, ...] = Field(title="Bearings", description="The two places, from the left end.")
    loads: tuple[Load, ...] = Field((), title="Loads", description="Point loads.")
    stations: tuple[Length, ...] = Field((), title="Stations", description="Places at which to read off the moment.")
    pole: Pole | None = Field(default=None, title="Pole", description="By default it is chosen to fill the paper.")
    scales: Scales = Field(default_factory=Scales, title="Scales", description="By default they fill the paper.")

    @property
    def total_load(self) -> float:
        """All loads added without their signs."""
        return sum(abs(load.force) for load in self.loads)

    def _places(self) -> Iterator[tuple[KeyPath, float]]:
        yield from ((("bearings", index), at) for index, at in enumerate(self.bearings))
        yield from ((("loads", index, "at"), load.at) for index, load in enumerate(self.loads))
        yield from ((("stations", index), at) for index, at in enumerate(self.stations))

    def check(self) -> None:
        if len(self.bearings) != 2:
            raise InputError(
                f"an axle needs two bearings, and has {len(self.bearings)}. Give two places.", ("bearings",)
            )
        for path, at in self._places():
            if not -NOISE <= at / self.length <= 1 + NOISE:
                raise InputError(
                    f"{plain(at, 6)} m lies off the axle, which runs from 0 to {plain(self.length, 6)} m. "
                    "Move it onto the axle, or make the axle longer.",
                    path,
                )
        if abs(self.bearings[1] - self.bearings[0]) <= SAME_PLACE * self.length:
            raise InputError(
                "both bearings stand in one place, so the axle would tip. Move them apart.", ("bearings", 1)
            )
        if self.pole:
            self.pole.check_off_line(self.total_load, ("pole",))

    def usual_paper(self) -> str:
        return "A4" if len(self.loads) <= 8 else "A3" if len(self.loads) <= 40 else "A2"

    def item_label(self, path: KeyPath, index: int) -> str:
        return BEARING_LETTERS[index] if path == ("bearings",) else load_symbol(index) if path == ("loads",) else ""

    def removable(self, path: KeyPath) -> bool:
        return path != ("bearings",)

    def new_load(self, at: float, display: Display, force: float | None = None) -> Change:
        if force is None:
            force = display.round_up(self.total_load / len(self.loads) if self.total_load else 1000, FORCE)
        load = {"at": Amount(at, LENGTH), "force": Amount(force, FORCE)}
        return Change("Add load", (Insert(("loads",), load),), display.text(at, LENGTH, given=True))

    def additions(self, path: KeyPath, display: Display) -> Sequence[Change]:
        places = sorted({0.0, self.length, *(at for _, at in self._places())})
        start, end = max(pairwise(places), key=lambda gap: gap[1] - gap[0])
        free = display.snap((start + end) / 2, LENGTH, (end - start) / 10)
        if path == ("loads",):
            return [self.new_load(free, display)]
        if path == ("stations",):
            return [Change("Add station", (Insert(path, Amount(free, LENGTH)),))]
        return ()


def headings(axle: Axle, display: Display) -> list[Heading]:
    stations = [display.text(at, LENGTH, given=True) for at in axle.stations]
    return [
        Heading("reactions", FORCE, "Reaction", BEARING_LETTERS),
        Heading("moment_max", MOMENT, "Largest M"),
        Heading("moment_min", MOMENT, "Least M"),
        Heading("inflections", LENGTH, "Inflection L"),
        Heading("moments", MOMENT, "M at", stations, main=False),
    ]
