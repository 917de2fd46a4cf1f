"""What stands in the plan: forces, couples and supports."""

import math
from typing import Annotated

from pydantic import Field

from statics.errors import InputError
from statics.geometry.plane import Point, polar
from statics.quantities.units import LENGTH, MOMENT
from statics.schema.fields import Angle, Count, Force, Quantity, Words
from statics.schema.model import Cells, Model

Place = Annotated[tuple[float, float], Cells({"x": Quantity(LENGTH), "y": Quantity(LENGTH)})]
Label = Annotated[str, Words(24)]
PartNumber = Annotated[int, Count(1, 2)]
_PART = "Of a three-hinged frame: 1 is that of the left pin. By default 1 left of the hinge, and else 2."


class PlaneForce(Model):
    noun = "force"

    at: Place = Field(title="At", description="A point of its line of action; y runs up.")
    force: Force = Field(title="Force", description="Its size.")
    angle: Angle = Field(0.0, title="Angle", description="Anticlockwise from +x, so down is −90°.")
    label: Label = Field("", title="Label", description="By default P and its number.")
    part: PartNumber | None = Field(None, title="Part", description=_PART)

    @property
    def point(self) -> Point:
        return complex(*self.at)

    @property
    def way(self) -> Point:
        return polar(1, self.angle)

    def unused(self) -> tuple[str, ...]:
        return () if self.part or "hinge" in self.context.table else ("part",)


class Couple(Model):
    noun = "couple"

    at: Place = Field(title="At", description="Where it is drawn. On one rigid part its place changes nothing.")
    moment: Annotated[float, Quantity(MOMENT)] = Field(title="Moment", description="Anticlockwise is positive.")
    label: Label = Field("", title="Label", description="By default M and its number.")
    part: PartNumber | None = Field(None, title="Part", description=_PART)

    @property
    def point(self) -> Point:
        return complex(*self.at)

    def unused(self) -> tuple[str, ...]:
        return () if self.part or "hinge" in self.context.table else ("part",)


class PlaneSupport(Model):
    noun = "support"

    at: Place = Field(title="At", description="Where it holds the body.")
    roller: Angle | None = Field(
        None,
        title="Roller",
        description="The direction of a roller's or a link's reaction: 90° on level ground. Left empty, it is a pin.",
    )

    @property
    def point(self) -> Point:
        return complex(*self.at)

    @property
    def way(self) -> Point | None:
        return None if self.roller is None else polar(1, self.roller)


class FreePole(Model):
    x: Force = Field(title="Across", description="From the force polygon's start, in its own scale.")
    y: Force = Field(title="Up", description="Likewise.")

    @property
    def point(self) -> Point:
        return complex(self.x, self.y)


class Directions(Model):
    first: Angle = Field(title="First", description="Anticlockwise from +x.")
    second: Angle = Field(title="Second", description="Likewise.")

    def check(self) -> None:
        if abs(math.sin(self.first - self.second)) < 0.01:
            raise InputError(
                "the two directions are parallel, so they make no triangle. Turn one of them.", ("second",)
            )
