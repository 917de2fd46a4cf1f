"""The inputs of a crank sheet, and how its results are listed."""

import math
from collections.abc import Sequence
from typing import Annotated

from pydantic import Field

from statics.core.display import Display
from statics.core.edits import Amount, Change, Insert, Put
from statics.core.errors import InputError, KeyPath
from statics.core.fields import Angle, Quantity, Size
from statics.core.model import Model
from statics.core.numbers import plain
from statics.core.results import Heading
from statics.core.units import ANGLE, AREA, FORCE, LENGTH, MOMENT, POWER, PRESSURE, RATIO, SPEED, WORK
from statics.drawing.scales import ScaleOf
from statics.kinds.crank.cylinder import Cylinder
from statics.kinds.problem import Problem

STARTING_STEAM = {
    "admission": "8 bar",
    "back_pressure": "1.15 bar",
    "cutoff": 0.25,
    "release": 0.9,
    "compression": 0.15,
    "clearance": 0.06,
}
_SHORTEST_ROD, _LONGEST_ROD = 1.01, 1000
"""In crank radii. At 1 the acceleration has no bound."""


class Scales(Model):
    length: Annotated[float, ScaleOf(LENGTH)] | None = Field(default=None, title="Stroke", description='Such as "1:5".')
    force: Annotated[float, ScaleOf(FORCE)] | None = Field(
        default=None, title="Forces", description='Such as "150 kgf/mm".'
    )
    path: Annotated[float, ScaleOf(LENGTH)] | None = Field(
        default=None, title="Crank path", description="The length scale of the unrolled crank circle."
    )


class Crank(Problem):
    speed: Annotated[float, Quantity(SPEED, least=0)] = Field(title="Speed", description="Of the crank.")
    stroke: Size = Field(title="Stroke", description="Twice the crank's radius.")
    rod: Size = Field(title="Rod", description="The connecting rod's length.")
    crank_angle: Angle = Field(
        math.radians(60), title="Crank angle", description="The position whose construction is shown in full."
    )
    cylinders: tuple[Cylinder, ...] = Field(title="Cylinders", description="One cylinder.")
    stations: tuple[Angle, ...] = Field(
        (), title="Stations", description="Crank angles, from the head-end dead centre, at which to read off."
    )
    scales: Scales = Field(default_factory=Scales, title="Scales", description="By default they fill the paper.")

    @property
    def radius(self) -> float:
        return self.stroke / 2

    @property
    def cylinder(self) -> Cylinder:
        return self.cylinders[0]

    def check(self) -> None:
        if self.rod < _SHORTEST_ROD * self.radius:
            raise InputError(
                f"the rod must be longer than the crank, whose radius is {plain(1000 * self.radius, 6)} mm, or the "
                f"crank cannot turn. Give at least {plain(1000 * _SHORTEST_ROD * self.radius, 6)} mm; "
                "five radii are usual.",
                ("rod",),
            )
        if self.rod > _LONGEST_ROD * self.radius:
            raise InputError(f"the rod is over {_LONGEST_ROD} crank radii long. Check its unit.", ("rod",))
        if len(self.cylinders) != 1:
            raise InputError(f"a crank sheet takes one cylinder, not {len(self.cylinders)}. Give one.", ("cylinders",))

    def usual_paper(self) -> str:
        return "A3"

    def item_label(self, path: KeyPath, index: int) -> str:
        return f"Cylinder {index + 1}" if path == ("cylinders",) else ""

    def removable(self, path: KeyPath) -> bool:
        return path != ("cylinders",)


def additions(crank: Crank, path: KeyPath, display: Display) -> Sequence[Change]:
    if path == ("stations",):
        return [Change("Add station", (Insert(path, Amount(crank.crank_angle, ANGLE)),))]
    if path != ("cylinders", 0):
        return ()

    def swap(label: str, old: Sequence[str], new: str, value: object) -> Change:
        return Change(label, (*(Put((*path, key), None) for key in old), Put((*path, new), value)))

    area = crank.cylinder.head_area
    bore = float(plain(math.sqrt(4 * area / math.pi), 4))
    return [
        swap("Use a constant pressure", ["steam"], "pressure", Amount(display.round_up(3e5, PRESSURE), PRESSURE))
        if crank.cylinder.steam
        else swap("Use a steam diagram", ["pressure"], "steam", STARTING_STEAM),
        swap("Give the area, not the bore", ["bore", "piston_rod"], "area", Amount(float(plain(area, 4)), AREA))
        if crank.cylinder.bore
        else swap("Give the bore, not the area", ["area"], "bore", Amount(bore, LENGTH)),
    ]


def headings(crank: Crank, display: Display) -> list[Heading]:
    shown = display.text(crank.crank_angle, ANGLE, given=True)
    stations = [display.text(angle, ANGLE, given=True) for angle in crank.stations]
    return [
        Heading("piston_force", FORCE, f"P at {shown}"),
        Heading("tangential_force", FORCE, f"T at {shown}"),
        Heading("piston_force_max", FORCE, "Largest P"),
        Heading("tangential_max", FORCE, "Largest T"),
        Heading("torque_max", MOMENT, "Largest torque"),
        Heading("mean_torque", MOMENT, "Mean torque"),
        Heading("power", POWER, "Power"),
        Heading("energy_swing", WORK, "Energy swing ΔA"),
        Heading("loops", WORK, "Loop", main=False),
        Heading("torques", MOMENT, "Torque at", stations, main=False),
        Heading("ratios", RATIO, "T/P at", stations, main=False),
        Heading("piston_travel", LENGTH, "Travel at", stations, main=False),
    ]
