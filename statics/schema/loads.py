"""Places along a level structure, and the upright loads that stand there."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, NamedTuple

from pydantic import Field

from statics.errors import InputError
from statics.quantities.units import INTENSITY, LENGTH, Dimension
from statics.schema.fields import Context, Quantity
from statics.schema.model import Model


def same_place(at: float) -> float:
    """So that 70 cm and 0.7 m are one place: at a couple, which side is read depends on it."""
    return float(f"{at:.12g}")


@dataclass(frozen=True)
class _Place(Quantity):
    dimension: Dimension = LENGTH

    def read(self, raw: object, context: Context) -> float:
        return same_place(super().read(raw, context))


PLACE = _Place()
Place = Annotated[float, PLACE]
EXTENT = _Place(positive=True)
Extent = Annotated[float, EXTENT]
Intensity = Annotated[float, Quantity(INTENSITY)]


class Stretch(Model):
    """Something that reaches along a part of a structure."""

    start: Place = Field(alias="from", title="From", description="Where it begins, from the left end.")
    to: Place = Field(title="To", description="Where it ends.")

    def check(self) -> None:
        if self.to <= self.start:
            raise InputError("this must lie to the right of `from`. Move one of them.", ("to",))


class Single(NamedTuple):
    """A force or a couple, by its index among the loads."""

    load: int
    at: float
    force: float
    couple: float
    hub: int | None = None
    """For the share that a drum hands to the axle: at which of its hubs."""


class Ramp(NamedTuple):
    load: int
    start: float
    end: float
    first: float
    last: float

    def intensity(self, at: float) -> float:
        return self.first + (self.last - self.first) * (at - self.start) / (self.end - self.start)


class Loading(NamedTuple):
    """The loads in one plane."""

    singles: Sequence[Single]
    ramps: Sequence[Ramp] = ()

    def intensities(self, start: float, end: float) -> tuple[float, float]:
        """At the ends of a stretch in which no ramp begins or ends."""
        over = [ramp for ramp in self.ramps if ramp.start <= start and end <= ramp.end]
        return sum(ramp.intensity(start) for ramp in over), sum(ramp.intensity(end) for ramp in over)
