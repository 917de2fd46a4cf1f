"""A cylinder, and the pressure on its piston: the given law that solver and construction both start from."""

import math
from collections.abc import Collection
from typing import Annotated

import numpy as np
from numpy.typing import NDArray
from pydantic import Field

from statics.core.errors import InputError
from statics.core.fields import Angle, Quantity, Size
from statics.core.geometry import Reals
from statics.core.model import Model
from statics.core.units import AREA, ATMOSPHERE, LENGTH, MASS, PRESSURE, RATIO

Part = Annotated[float, Quantity(RATIO, least=0, most=1)]


class Steam(Model):
    """The indicator diagram of a double-acting cylinder, the same at both ends."""

    admission: Annotated[float, Quantity(PRESSURE, positive=True)] = Field(title="Admission", description="Absolute.")
    back_pressure: Annotated[float, Quantity(PRESSURE, least=0)] = Field(title="Back pressure", description="Absolute.")
    cutoff: Annotated[float, Quantity(RATIO, least=0.001, most=1)] = Field(
        title="Cut-off", description="The part of the stroke at which admission ends."
    )
    release: Part = Field(1.0, title="Release", description="The part of the stroke at which the exhaust opens.")
    compression: Part = Field(0.0, title="Compression", description="The part of the return stroke left to go.")
    clearance: Part = Field(0.0, title="Clearance", description="The dead volume, as a part of the swept one.")
    exponent: Annotated[float, Quantity(RATIO, least=0.5, most=2)] = Field(
        1.0, title="Exponent", description="The n of p·vⁿ = constant."
    )

    def check(self) -> None:
        if self.back_pressure >= self.admission:
            raise InputError("the back pressure is not below the admission pressure. Lower it.", ("back_pressure",))
        if self.cutoff > self.release:
            raise InputError(f"the cut-off comes after the release at {self.release:g}. Make it earlier.", ("cutoff",))

    def working(self, x: Reals) -> Reals:
        """The pressure behind a piston that has gone the part x of its stroke."""
        volume = np.clip(x, self.cutoff, self.release) + self.clearance
        expanded = self.admission * ((self.cutoff + self.clearance) / volume) ** self.exponent
        exhausted = np.maximum(x - self.release, 0) / ((1 - self.release) or math.inf)
        return expanded + (self.back_pressure - expanded) * exhausted

    def opposing(self, x: Reals) -> Reals:
        """The pressure ahead of a piston that has the part x of its stroke still to go."""
        if not (self.compression and self.back_pressure):
            return np.full_like(x, self.back_pressure)
        volume = np.maximum(np.minimum(x, self.compression) + self.clearance, self._fully_compressed())
        return self.back_pressure * ((self.compression + self.clearance) / volume) ** self.exponent

    def _fully_compressed(self) -> float:
        """The volume at which compression reaches the admission pressure."""
        ratio: float = (self.back_pressure / self.admission) ** (1 / self.exponent)
        return (self.compression + self.clearance) * ratio

    def events(self) -> list[float]:
        """The parts of a stroke at which the law of the pressure changes."""
        parts = (self.cutoff, self.release, 1 - self.compression, 1 + self.clearance - self._fully_compressed())
        return [part for part in parts if 0 < part < 1]


class Cylinder(Model):
    noun = "cylinder"

    bore: Size | None = Field(None, title="Bore", description="The piston's diameter. Give this or the area.")
    piston_rod: Annotated[float, Quantity(LENGTH, least=0)] = Field(
        0.0, title="Piston rod", description="Its diameter, which lessens the area on the crank's side."
    )
    area: Annotated[float, Quantity(AREA, positive=True)] | None = Field(
        None, title="Area", description="The piston's area, on both sides alike."
    )
    mass: Annotated[float, Quantity(MASS, least=0)] = Field(
        0.0, title="Mass", description="Of the reciprocating parts."
    )
    phase: Angle = Field(0.0, title="Phase", description="The cylinder's own angle is the crank angle less this.")
    steam: Steam | None = Field(None, title="Steam", description="A double-acting steam diagram.")
    pressure: Annotated[float, Quantity(PRESSURE)] | None = Field(
        None, title="Pressure", description="Instead of steam: a constant net pressure, toward the crank."
    )

    def check(self) -> None:
        if (self.bore is None) == (self.area is None):
            raise InputError("the piston needs either `bore` or `area`. Give exactly one of them.", ("bore",))
        if self.piston_rod and self.bore is None:
            raise InputError("`area` acts on both sides alike. Give `bore`, or leave this out.", ("piston_rod",))
        if self.bore and self.piston_rod >= self.bore:
            raise InputError("the piston rod is as thick as the bore. Make it thinner.", ("piston_rod",))
        if (self.steam is None) == (self.pressure is None):
            raise InputError(
                "the cylinder needs either `steam` or `pressure`. Give exactly one of them.", ("pressure",)
            )

    def unused(self) -> Collection[str]:
        return (*(("area",) if self.bore else ("bore", "piston_rod")), "pressure" if self.steam else "steam")

    @property
    def head_area(self) -> float:
        return self.area or math.pi / 4 * (self.bore or 0) ** 2

    def force(self, x: Reals, outstroke: NDArray[np.bool_]) -> Reals:
        """The pressures' force toward the crank, at the part x of the stroke from the head end."""
        if self.steam is None:
            return np.full_like(x, (self.pressure or 0) * self.head_area)
        gone = np.where(outstroke, x, 1 - x)
        behind, ahead = self.steam.working(gone), self.steam.opposing(1 - gone)
        rod_area = math.pi / 4 * self.piston_rod**2
        head, crank = np.where(outstroke, behind, ahead), np.where(outstroke, ahead, behind)
        return head * self.head_area - crank * (self.head_area - rod_area) - ATMOSPHERE * rod_area

    def events(self) -> list[tuple[float, bool]]:
        """Where the force has a kink: parts of the stroke from the head end, and whether on the outstroke."""
        parts = self.steam.events() if self.steam else []
        return [(part, True) for part in parts] + [(1 - part, False) for part in parts]
