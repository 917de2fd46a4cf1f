"""The inputs of a water wheel's sheet."""

import math
from collections.abc import Collection
from typing import Annotated, ClassVar

from pydantic import Field

from statics.drawing.layout.scales import LengthScale, ScaleOf
from statics.errors import InputError
from statics.kinds.problem import Problem
from statics.quantities.units import AREA, FORCE, LENGTH, POWER, RATIO, SPEED
from statics.schema.fields import Angle, Choice, Count, Quantity, Size, Switch

Weight = Annotated[float, Quantity(FORCE, positive=True)]
Material = Annotated[str, Choice(("iron", "wood"))]
SHORTEST_ARC = math.radians(10)
_GEAR = ("gear_radius", "gear_weight", "pinion_ratio", "toothing")
_RODS = ("outer_weight", "diagonal_ratio")
_RADII = 0.1, 30
_PARTS_OF_RADIUS = {"width": (0.01, 20), "depth": (0.01, 0.7), "gear_radius": (0.1, 1.5), "journal_distance": (0, 5)}
"""The least and the most that these sizes may be."""
_USUAL_DEPTH = 1 / 8
"""Of the radius."""
_DUST = 1e-9
DetailScale = Annotated[float, ScaleOf(LENGTH)] | None


class WheelScales(LengthScale):
    area: Annotated[float, ScaleOf(AREA)] | None = Field(
        default=None, title="Areas", description='Of the force polygons, such as "0.04 m2/mm".'
    )
    arm: DetailScale = Field(default=None, title="Arm", description="Of an arm's sections.")
    teeth: DetailScale = Field(default=None, title="Teeth", description="Of the teeth's own figure.")
    ribs: DetailScale = Field(default=None, title="Ribs", description="Of a ribbed shaft's sections.")


class Waterwheel(Problem):
    groups: ClassVar = {
        "Weight": ("weight", "efficiency"),
        "Arms and shaft": (
            "arm_sets",
            "arms",
            "material",
            "side_ribs",
            "shaft_material",
            "shaft_form",
            "journal_distance",
            *_RODS,
        ),
        "Ring gear": _GEAR,
        "Water": ("blades", "depth", "fill_from", "fill_to", "spill"),
        **Problem.groups,
    }

    construction: Annotated[str, Choice(("shaft", "ring-gear", "suspension"))] = Field(
        title="Construction", description="The power leaves by the shaft, or by a ring gear on stiff arms or on rods."
    )
    power: Annotated[float, Quantity(POWER, positive=True)] = Field(title="Power N", description="The useful one.")
    speed: Annotated[float, Quantity(SPEED, positive=True)] = Field(title="Speed n", description="Of the wheel.")
    radius: Annotated[float, Quantity(LENGTH, positive=True)] = Field(title="Radius R", description="Over the rim.")
    width: Size = Field(title="Width L", description="Between the outer arm sets.")
    weight: Weight | None = Field(
        None, title="Weight G", description="Without the ring gear. By default 650 kgf for each PS of gross power."
    )
    efficiency: Annotated[float, Quantity(RATIO, least=0.05, most=1)] = Field(
        0.7, title="Efficiency η", description="The useful power over the water's gross power, for estimating weights."
    )
    arm_sets: Annotated[int, Count(2, 5)] | None = Field(
        None, title="Arm sets", description="By default two up to 2.5 m of width, and else three."
    )
    arms: Annotated[int, Count(4, 48)] | None = Field(
        None, title="Arms", description="In one set. By default 2 (R + 1)."
    )
    material: Material = Field("iron", title="Arms and rims", description="Cast iron or wood.")
    side_ribs: Annotated[bool, Switch()] = Field(
        True, title="Side ribs", description="Iron arms have a rib on each face of the main rib, to steady it."
    )
    shaft_material: Material = Field("iron", title="Shaft", description="A wooden shaft has iron journals.")
    shaft_form: Annotated[str, Choice(("thickening-ribs", "conical-core"))] = Field(
        "thickening-ribs",
        title="Ribbed shaft",
        description="What makes up for the ribs' lost height towards the rosettes: the book's Fig. 17, or its Fig. 16.",
    )
    journal_distance: Size | None = Field(
        None, title="To a journal l", description="From the outer rosette's middle. By default as short as can be."
    )
    outer_weight: Weight | None = Field(
        None, title="Outer parts", description="What hangs on the rods. By default 400 kgf for each PS of gross power."
    )
    diagonal_ratio: Annotated[float, Quantity(RATIO, least=0.1, most=2)] = Field(
        0.75,
        title="Diagonal rods",
        description="Their diameter over the radial rods'. The text reads ¼, likely for ¾.",
    )
    gear_radius: Size | None = Field(
        None, title="Radius R₁", description="Of its pitch circle. By default the wheel's."
    )
    gear_weight: Annotated[float, Quantity(FORCE, least=0)] = Field(
        0.0, title="Weight Z", description="Of the ring gear."
    )
    pinion_ratio: Annotated[float, Quantity(RATIO, least=1.5, most=20)] = Field(
        4.0, title="Ratio", description="The ring gear's radius over the pinion's: 3, 4 or 5."
    )
    toothing: Annotated[str, Choice(("outer", "inner"))] = Field(
        "outer", title="Teeth", description="On which side the pinion stands. A paddle wheel needs it inside."
    )
    blades: Annotated[str, Choice(("buckets", "paddles"))] = Field(
        "buckets", title="Blades", description="This decides the table of thicknesses."
    )
    depth: Size | None = Field(None, title="Depth a", description="Of the buckets, along the radius. By default R / 8.")
    fill_from: Angle = Field(
        math.radians(20), title="Filled from", description="From the top, the way the wheel turns."
    )
    fill_to: Angle = Field(math.radians(165), title="Empty at", description="Likewise; at most 180°, the bottom.")
    spill: Annotated[float, Quantity(RATIO, least=0, most=1)] = Field(
        0.35, title="Spilling part", description="Over this last part of the filled arc the buckets run empty."
    )
    scales: WheelScales = Field(default_factory=WheelScales, title="Scales", description="By default they fill it.")

    @property
    def geared(self) -> bool:
        return self.construction != "shaft"

    @property
    def suspended(self) -> bool:
        return self.construction == "suspension"

    @property
    def bucket_depth(self) -> float:
        return self.depth or _USUAL_DEPTH * self.radius

    @property
    def sole_radius(self) -> float:
        return self.radius - self.bucket_depth

    @property
    def has_ribbed_shaft(self) -> bool:
        return self.suspended and self.shaft_material == "iron"

    @property
    def has_side_ribs(self) -> bool:
        return self.side_ribs and self.material == "iron" and not self.suspended

    @property
    def ring_radius(self) -> float:
        return self.gear_radius or self.radius

    @property
    def spill_from(self) -> float:
        return self.fill_to - self.spill * (self.fill_to - self.fill_from)

    def check(self) -> None:
        if not _RADII[0] <= self.radius <= _RADII[1]:
            raise InputError("the rules are for wheels of 0.1 to 30 m of radius. Check the unit.", ("radius",))
        for key, (least, most) in _PARTS_OF_RADIUS.items():
            size = getattr(self, key)
            if size and key not in self.unused() and not least <= size / self.radius <= most:
                raise InputError(f"this must be {least:g} to {most:g} times the radius. Change one of them.", (key,))
        for key in ("fill_from", "fill_to"):
            if not 0 <= getattr(self, key) <= math.pi * (1 + _DUST):
                raise InputError("the water lies between the top and the bottom. Give 0 to 180 deg.", (key,))
        if self.fill_to - self.fill_from < SHORTEST_ARC * (1 - _DUST):
            raise InputError("the filled arc must end at least 10° after it begins. Make this larger.", ("fill_to",))

    def unused(self) -> Collection[str]:
        keys = list(super().unused())
        if not self.geared:
            keys += _GEAR
        if not self.suspended:
            keys += _RODS
        if not self.has_ribbed_shaft:
            keys.append("shaft_form")
        if self.suspended or self.material == "wood":
            keys.append("side_ribs")
        return keys

    def usual_paper(self) -> str:
        return "A3"
