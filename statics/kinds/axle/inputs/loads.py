"""What can act on an axle, and its share in the vertical and in the horizontal plane."""

import math
from collections.abc import Callable, Collection, Sequence
from typing import Annotated, ClassVar

from pydantic import Field

from statics.quantities.numbers import subscript
from statics.quantities.units import MOMENT
from statics.schema.fields import Angle, Force, Quantity
from statics.schema.loads import PLACE, Intensity, Loading, Place, Ramp, Single, Stretch, same_place
from statics.schema.model import Cells, Model, OneOf
from statics.tolerances import NOISE

Hubs = Annotated[tuple[float, float], Cells({"first": PLACE, "second": PLACE})]
Moment = Annotated[float, Quantity(MOMENT)]
_AT = "Its place, from the left end."


class Load(Model):
    letter: ClassVar[str]
    angle: Angle = Field(
        0.0,
        title="Turned about axle",
        description="Out of the plane of the paper: 0 is straight down, and 90° horizontal. For a load that slants "
        "along a beam, use a Plane forces sheet with `supports`.",
    )

    def unused(self) -> Collection[str]:
        return {"angle", "travel_to", "hubs"} - self.model_fields_set

    def share(self, horizontal: bool) -> float:
        share = math.sin(self.angle) if horizontal else math.cos(self.angle)
        return share if abs(share) > NOISE else 0.0

    def symbol(self, index: int) -> str:
        return f"{self.letter}{subscript(index + 1)}"


class PointForce(Load):
    noun = "force"
    letter = "P"
    at: Place = Field(title="At", description=_AT)
    force: Force = Field(title="Force", description="Down is positive.")
    travel_to: Place | None = Field(None, title="Travels to", description="It can stand anywhere from `at` to here.")
    hubs: Hubs | None = Field(
        None, title="Hubs", description="Two places. The force acts on a drum, which hands it to the axle there."
    )

    def place(self, travel: float) -> float:
        if self.travel_to is None:
            return self.at
        return same_place(self.at + travel * (self.travel_to - self.at))

    def hub_shares(self, travel: float) -> tuple[float, float]:
        """By the lever rule. Beyond one hub, the force lifts the other."""
        assert self.hubs
        first, second = self.hubs
        part = (self.place(travel) - first) / (second - first)
        return 1 - part, part


class Couple(Load):
    noun = "couple"
    letter = "M"
    at: Place = Field(title="At", description=_AT)
    couple: Moment = Field(title="Couple", description="Clockwise is positive.")


class Spread(Stretch, Load):
    noun = "spread load"
    letter = "q"
    start: Place = Field(alias="from", title="From", description="Where it begins, from the left end.")
    to: Place = Field(title="To", description="Where it ends.")
    intensity: Intensity = Field(title="Intensity", description="At its beginning. Down is positive.")
    end_intensity: Intensity | None = Field(None, title="At its end", description="By default it is uniform.")

    @property
    def ends(self) -> tuple[float, float]:
        return self.intensity, self.intensity if self.end_intensity is None else self.end_intensity


class Torque(Stretch):
    noun = "torque"
    start: Place = Field(alias="from", title="From", description="Where it is put in.")
    to: Place = Field(title="To", description="Where it is taken off.")
    torque: Moment = Field(title="Torque", description="Torques that overlap add, with their signs.")


AnyLoad = Annotated[
    PointForce | Spread | Couple, OneOf({"force": PointForce, "intensity": Spread, "couple": Couple, "from": Spread})
]


def loading(
    loads: Sequence[PointForce | Spread | Couple],
    horizontal: bool,
    travel: float,
    divide: Callable[[PointForce, float], tuple[float, float]] = PointForce.hub_shares,
) -> Loading:
    """`divide` finds the hubs' shares of a force on a drum. The construction has its own way."""
    singles = []
    ramps = []
    for index, load in enumerate(loads):
        if not (share := load.share(horizontal)):
            continue
        if isinstance(load, PointForce) and load.hubs:
            for hub, part in enumerate(divide(load, travel)):
                singles.append(Single(index, load.hubs[hub], share * part * load.force, 0.0, hub))
        elif isinstance(load, PointForce):
            singles.append(Single(index, load.place(travel), share * load.force, 0.0))
        elif isinstance(load, Couple):
            singles.append(Single(index, load.at, 0.0, share * load.couple))
        else:
            ramps.append(Ramp(index, load.start, load.to, share * load.ends[0], share * load.ends[1]))
    return Loading(singles, ramps)
