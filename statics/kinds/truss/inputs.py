"""The items of a truss, as a document writes them."""

import math
import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Annotated, Any

from pydantic import Field, model_validator

from statics.errors import InputError, KeyPath
from statics.geometry.plane import Point, polar
from statics.limits import BARS
from statics.quantities.units import FORCE
from statics.schema.fields import Angle, Coordinate, Force, Quantity, Words
from statics.schema.model import Cells, Model
from statics.tolerances import NOISE

UNITS = ("mm", "cm", "dm", "m", "in", "ft")
LONGEST_NAME = 12
DASH = re.compile("[-–−]")

JointName = Annotated[str, Words(LONGEST_NAME)]
BarName = Annotated[str, Words(2 * LONGEST_NAME + 3)]
Position = Annotated[tuple[float, float], Cells({"x": Coordinate(), "y": Coordinate()})]
Stiffness = Annotated[float, Quantity(FORCE, positive=True)]


def direction(angle: float) -> Point:
    """Exactly level or upright where that is meant."""
    way = polar(1, angle)
    return complex(*(part if abs(part) > NOISE else 0.0 for part in (way.real, way.imag)))


@lru_cache(maxsize=2 * BARS)
def ends_of(bar: str, path: KeyPath = ()) -> tuple[str, str]:
    """The names of the two joints in "a-b"."""
    names = [name.strip() for name in DASH.split(bar)]
    if len(names) != 2 or not all(names):
        raise InputError(f"'{bar}' does not name two joints. Write a bar like \"a-b\".", path)
    return names[0], names[1]


class Bar(Model):
    noun = "bar"

    joints: BarName = Field(title="Joints", description='Such as "a-b". That text alone can stand for the table.')
    stiffness: Stiffness | None = Field(None, title="E·A", description="By default the sheet's.")

    @model_validator(mode="before")
    @classmethod
    def _text_alone(cls, raw: Any) -> Any:
        if not isinstance(raw, str | Mapping):
            raise InputError('this does not name two joints. Write a bar like "a-b".')
        return {"joints": raw} if isinstance(raw, str) else raw


class Support(Model):
    noun = "support"

    joint: JointName = Field(title="Joint", description="Its name.")
    roller: Angle | None = Field(
        None, title="Roller", description="The direction of its reaction: 90° on level ground. Without it, a pin."
    )


class Load(Model):
    noun = "load"

    joint: JointName = Field(title="Joint", description="Its name.")
    force: Force = Field(title="Force", description="Its size.")
    angle: Angle = Field(-math.pi / 2, title="Angle", description="Anticlockwise from +x; straight down by default.")


class Find(Model):
    longest = BARS

    slide: tuple[JointName, ...] = Field(title="Sliding joints", description="They move upright.")
    bars: tuple[BarName, ...] = Field(title="Bars", description="They are to carry the force.")
    force: Force = Field(title="Force", description="Tension is positive.")
