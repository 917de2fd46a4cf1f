"""The indicator diagram that follows from a steam engine's valve events."""

import math
from typing import Annotated

import numpy as np
from pydantic import Field

from statics.errors import InputError
from statics.geometry.plane import Reals
from statics.quantities.units import PRESSURE, RATIO
from statics.schema.fields import Quantity
from statics.schema.model import Model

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
