"""Ready shapes of flywheel rims. Each hangs from its outer face, and can take the height that gives it an area."""

from collections.abc import Collection, Sequence
from functools import cached_property
from typing import Annotated, ClassVar

from pydantic import Field

from statics.errors import InputError
from statics.geometry.outline import moments_of
from statics.kinds.section.parts.shapes import Shape, ShapeMeasure, Size, SizeOrZero, across, upward
from statics.parts import rims
from statics.parts.profiles import Profile
from statics.quantities.units import AREA, LENGTH
from statics.schema.fields import Count, Quantity


class Rim(Shape):
    height: Size | None = Field(None, title="Height", description="From the outer face inward. Give this or the area.")
    area: Annotated[float, Quantity(AREA, positive=True)] | None = Field(
        None, title="Fitted to area", description="The height is found that gives this area."
    )

    def of_height(self, height: float) -> Profile:
        raise NotImplementedError

    @property
    def least_height(self) -> float:
        raise NotImplementedError

    @cached_property
    def depth(self) -> float:
        return self.height or rims.height_for(self.of_height, self.least_height, self.area or 0.0)

    def profile(self) -> Profile:
        return self.of_height(self.depth)

    def check(self) -> None:
        if (self.height is None) == (self.area is None):
            raise InputError("a rim needs either `height` or `area`. Give exactly one of them.", ("height",))
        super().check()
        if self.depth < self.least_height * (1 - 1e-9):
            if self.area:
                least = self.context.spell(moments_of(self.of_height(self.least_height)).area, AREA, digits=4)
            else:
                least = self.context.spell(self.least_height, LENGTH, digits=4)
            raise InputError(
                f"the rim's other dimensions alone take {least}. Give more, or make them smaller.",
                ("area" if self.area else "height",),
            )

    def unused(self) -> Collection[str]:
        return {*super().unused(), "height" if self.area else "area"}


class PlainRim(Rim):
    noun = "flywheel rim"
    usual: ClassVar = {
        "width": 175,
        "height": 240,
        "crown_width": 235,
        "crown_height": 55,
        "foot_width": 115,
        "foot_height": 30,
        "teeth_width": 80,
        "teeth_depth": 24,
    }
    width: Size = Field(title="Width", description="Of its body.")
    crown_width: SizeOrZero = Field(0.0, title="Crown width", description="Of the outer band, if it differs.")
    crown_height: SizeOrZero = Field(0.0, title="Crown height", description="Of the outer band.")
    foot_width: SizeOrZero = Field(0.0, title="Foot width", description="Of the inner band, if it differs.")
    foot_height: SizeOrZero = Field(0.0, title="Foot height", description="Of the inner band.")
    teeth_width: SizeOrZero = Field(0.0, title="Teeth width", description="Of the barring teeth, which count half.")
    teeth_depth: SizeOrZero = Field(0.0, title="Teeth depth", description="Of the barring teeth.")

    @property
    def least_height(self) -> float:
        return max(self.crown_height, self.teeth_depth) + self.foot_height + self.width / 100

    def limits(self) -> Sequence[tuple[str, float, str]]:
        face = self.crown_width if self.crown_width and self.crown_height >= self.teeth_depth else self.width
        return [("teeth_width", min(face, self.crown_width or face), "the width of the face")]

    def of_height(self, height: float) -> Profile:
        crown = complex(self.crown_width, self.crown_height) if self.crown_width and self.crown_height else 0j
        foot = complex(self.foot_width, self.foot_height) if self.foot_width and self.foot_height else 0j
        return rims.plain_rim(self.width, height, crown, foot, complex(self.teeth_width, self.teeth_depth))

    def measures(self) -> Sequence[ShapeMeasure]:
        depth = self.depth
        return [
            upward("height", 0, 0, -depth),
            across("width", self.width, -0.72 * depth, shown=True),
            across("crown_width", self.crown_width, 0),
            upward("crown_height", self.crown_width / 2, 0, -self.crown_height, shown=True),
            across("foot_width", self.foot_width, -depth, shown=True),
            upward("foot_height", self.width / 2, -depth, self.foot_height - depth, shown=True),
            across("teeth_width", self.teeth_width, -self.teeth_depth, shown=True),
            upward("teeth_depth", 0, 0, -self.teeth_depth),
        ]


class RopeRim(Rim):
    noun = "rope-pulley rim"
    usual: ClassVar = {"grooves": 6, "rope": 50, "thickness": 30, "wall": 45, "height": 250}
    grooves: Annotated[int, Count(1, 40)] = Field(title="Grooves", description="One for each rope.")
    rope: Size = Field(title="Rope", description="Its diameter, which the grooves follow.")
    thickness: Size = Field(title="Thickness", description="Under the grooves.")
    wall: Size = Field(title="Walls", description="The thickness of the two side walls.")

    @property
    def least_height(self) -> float:
        return rims.GROOVE_DEPTH * self.rope + self.thickness

    def limits(self) -> Sequence[tuple[str, float, str]]:
        return [("wall", rims.rope_rim_width(self.grooves, self.rope) / 2, "half the rim's width")]

    def of_height(self, height: float) -> Profile:
        return rims.rope_rim(self.grooves, self.rope, self.thickness, self.wall, height)

    def measures(self) -> Sequence[ShapeMeasure]:
        half = rims.rope_rim_width(self.grooves, self.rope) / 2
        floor = -rims.GROOVE_DEPTH * self.rope
        return [
            upward("height", half, 0, -self.depth),
            upward("thickness", half - self.wall, floor, floor - self.thickness, shown=True),
            ShapeMeasure("wall", complex(half, -self.depth), complex(half - self.wall, -self.depth), shown=True),
        ]


class BeltRim(Rim):
    noun = "belt rim"
    usual: ClassVar = {"width": 360, "thickness": 45, "rib": 90, "height": 160}
    width: Size = Field(title="Width", description="Of the crowned face.")
    thickness: Size = Field(title="Thickness", description="At the middle of the face.")
    rib: Size = Field(title="Rib", description="The width of the rib that the arms join.")

    @property
    def least_height(self) -> float:
        return self.thickness

    def limits(self) -> Sequence[tuple[str, float, str]]:
        return ("rib", self.width, "the width"), ("width", self.thickness / rims.CROWNING, "60 times the thickness")

    def of_height(self, height: float) -> Profile:
        return rims.belt_rim(self.width, self.thickness, self.rib, height)

    def measures(self) -> Sequence[ShapeMeasure]:
        return [
            upward("height", 0, 0, -self.depth),
            across("width", self.width, -rims.CROWNING * self.width),
            upward("thickness", self.width / 2, 0, -self.thickness, shown=True),
            across("rib", self.rib, -self.depth, shown=True),
        ]
