"""What a document says of an axle's body: its profile, journals, hub seats and parts, and its steps of stiffness."""

import math
from collections.abc import Collection
from string import ascii_uppercase
from typing import Annotated

from pydantic import Field

from statics.errors import InputError
from statics.parts.profiles import flange_ratio
from statics.quantities.units import MOMENT_AREA, RATIO
from statics.schema.fields import Choice, Length, Quantity, Size, Switch
from statics.schema.loads import Place, Stretch
from statics.schema.model import Model

SHAPES = {
    "solid": (),
    "hollow": ("bore_ratio",),
    "cross": ("rib_span", "rib_thickness"),
    "square-cross": ("rib_span", "rib_thickness"),
    "flanged": ("height_ratio", "web_ratio", "taper", "heights"),
}
"""With the keys that each one reads."""
Stiffness = Annotated[float, Quantity(MOMENT_AREA, positive=True)]
BEARING_LETTERS = ascii_uppercase[:12]
BearingLetter = Annotated[str, Choice(tuple(BEARING_LETTERS))]
WIDEST_FLANGE = 7
"""As a multiple of the rib. Reuleaux makes none wider."""


class RibHeight(Model):
    noun = "height"
    at: Place = Field(title="At", description="Its place, from the left end.")
    height: Size = Field(title="Height h", description="Across the ribs.")


class Profile(Model):
    shape: Annotated[str, Choice(tuple(SHAPES))] = Field(
        default="solid", title="Shape", description="Between the seats."
    )
    bore_ratio: Annotated[float, Quantity(RATIO, least=0, most=0.99)] = Field(
        default=0.75, title="Bore", description="Hollow: the bore over the outside diameter."
    )
    rib_span: Annotated[float, Quantity(RATIO, least=1.05, most=20)] = Field(
        default=3.0, title="Rib span", description="Ribbed: across the ribs, as a multiple of the core."
    )
    rib_thickness: Annotated[float, Quantity(RATIO, least=0.02, most=0.7)] = Field(
        default=1 / 3, title="Rib thickness", description="Ribbed: as a multiple of the core."
    )
    height_ratio: Annotated[float, Quantity(RATIO, least=1, most=4)] = Field(
        default=1.5, title="Height h/d₀", description="Flanged: its height over the round shaft of equal strength."
    )
    web_ratio: Annotated[float, Quantity(RATIO, least=0.02, most=0.25)] = Field(
        default=0.1, title="Ribs b/h", description="Flanged: the thickness of ribs and flanges over the height."
    )
    taper: Annotated[float, Quantity(RATIO, least=0.3, most=1)] | None = Field(
        default=None,
        title="Taper",
        description="Flanged: the ribs' least height over their greatest. The flanges then follow the moment.",
    )
    heights: tuple[RibHeight, ...] = Field(
        default=(), title="Rib heights", description="Flanged, instead of a taper: points of the ribs' curve."
    )

    @property
    def varies(self) -> bool:
        """Whether the section changes along the axle."""
        return self.shape == "flanged" and bool(self.taper or self.heights)

    @property
    def flange_ratio(self) -> float:
        return flange_ratio(self.web_ratio, self.height_ratio)

    def fault(self, shape: str) -> InputError | None:
        """Why these proportions give no such shape."""
        if shape == "square-cross" and self.rib_span <= math.sqrt(2):
            return InputError("the ribs end inside the square core's corners. Give more than 1.42.", ("rib_span",))
        if shape == "flanged" and self.flange_ratio >= 1 / self.web_ratio - 2:
            return InputError("the flanges would run into each other. Make this or the ribs larger.", ("height_ratio",))
        return None

    def check(self) -> None:
        if fault := self.fault(self.shape):
            raise fault
        if self.heights and self.taper:
            raise InputError("ribs have either `heights` or a `taper`. Take one of them away.", ("taper",))
        if len(self.heights) == 1:
            raise InputError("a curve needs two heights or more. Add one.", ("heights",))
        places = [point.at for point in self.heights]
        for index, at in enumerate(places):
            if at in places[:index]:
                raise InputError("two heights stand in one place. Move them apart.", ("heights", index, "at"))

    def unused(self) -> Collection[str]:
        hidden = {key for keys in SHAPES.values() for key in keys} - set(SHAPES[self.shape])
        return hidden | ({"taper", "height_ratio"} if self.heights else {"heights"})


class Journal(Model):
    noun = "journal"
    bearing: BearingLetter = Field(title="Bearing", description="Its letter: A is the first of `bearings`.")
    diameter: Size | None = Field(None, title="Diameter", description="By default what its load and moment need.")
    length: Size | None = Field(None, title="Length", description="By default `journal_ratio` diameters.")


class Seat(Model):
    noun = "seat"
    at: Place = Field(title="At", description="The middle of the hub.")
    width: Size | None = Field(None, title="Width", description="By default 1.2 times the diameter needed there.")
    diameter: Size | None = Field(None, title="Diameter", description="By default what its moment and keyway need.")
    key_height: Size | None = Field(None, title="Key height", description="By default an eighth of the shaft, + 4 mm.")
    key_width: Size | None = Field(None, title="Key width", description="By default 1.8 times its height.")


class GivenPart(Stretch):
    """One part of a shape that the document fixes. A journal may reach past an end of the axle."""

    noun = "part"
    start: Length = Field(alias="from", title="From", description="Where it begins, from the left end.")
    to: Length = Field(title="To", description="Where it ends.")
    size: Size = Field(title="Size", description="Its diameter, or the size that `diameter` gives for the profile.")
    profiled: Annotated[bool, Switch()] = Field(False, title="Profiled", description="If not, it is solid and round.")
    bearing: BearingLetter | None = Field(None, title="Journal of", description="The letter of its bearing.")
    key_width: Size | None = Field(None, title="Key width", description="With it, the part is a hub's seat.")
    key_height: Size | None = Field(None, title="Key height", description="By default half its width.")


class ShaftStep(Stretch):
    noun = "step"
    start: Place = Field(alias="from", title="From", description="Where it begins, from the left end.")
    to: Place = Field(title="To", description="Where it ends.")
    diameter: Size | None = Field(None, title="Diameter", description="Of a solid round piece. It needs `elasticity`.")
    stiffness: Stiffness | None = Field(None, title="E·I", description="Instead of a diameter.")

    def check(self) -> None:
        super().check()
        if (self.diameter is None) == (self.stiffness is None):
            raise InputError("a step needs either `diameter` or `stiffness`. Give exactly one of them.", ("diameter",))

    def unused(self) -> Collection[str]:
        return ("stiffness",) if self.diameter else ("diameter",)
