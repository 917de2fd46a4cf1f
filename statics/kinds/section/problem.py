"""The inputs of a section sheet."""

from collections.abc import Collection, Sequence
from functools import cached_property
from typing import Annotated, ClassVar

import numpy as np
from pydantic import Field

from statics.drawing.figures.pole import AreaPole
from statics.drawing.layout.scales import ScaleOf
from statics.errors import InputError, KeyPath, check_limit
from statics.geometry.outline import Ring, Weighted, moments_of
from statics.geometry.plane import Box
from statics.geometry.regions import Region, line_of, points_of
from statics.kinds.problem import Problem
from statics.kinds.section.bending import UNSURE, Bending
from statics.kinds.section.parts import rims, shapes
from statics.kinds.section.parts.material import doubts_about, fibres_of, material_of, stacked
from statics.kinds.section.parts.plain import UNITS, CadOutline, Circle, Part, Polygon, Rectangle
from statics.kinds.section.symmetry import Mirrors, mirrors_of
from statics.limits import CORNERS
from statics.quantities.units import AREA, DENSITY, LENGTH, SECOND_MOMENT, factor_of
from statics.schema.fields import Choice, Coordinate, Count, Quantity, Switch, tidy
from statics.schema.model import Model, OneOf
from statics.tolerances import NOISE, SAME_PLACE

SHAPES: dict[str, type[shapes.Shape]] = {
    "I": shapes.Beam,
    "T": shapes.Tee,
    "L": shapes.AngleIron,
    "channel": shapes.Channel,
    "tube": shapes.Tube,
    "ellipse": shapes.Ellipse,
    "cross": shapes.Cross,
    "square-cross": shapes.SquareCross,
    "flanged": shapes.Flanged,
    "flywheel-rim": rims.PlainRim,
    "rope-rim": rims.RopeRim,
    "belt-rim": rims.BeltRim,
}
AnyPart = Annotated[
    Part,
    OneOf(
        {
            "rectangle": Rectangle,
            "polygon": Polygon,
            "circle": Circle,
            "dxf": CadOutline,
            "shape": OneOf(SHAPES, "shape"),
        }
    ),
]
MOST_STRIPS = 2000
_EMPTY = Box(0.0, 0.0, 0.2, 0.2)
"""Stands for the size of a section that has no parts yet."""
_ASKEW = 0.02
"""Where Mohr's circle is smaller than this part of its distance, a section bends the way that it is loaded."""
_START = "How far from the origin that polygon's first corner lies, the way of its forces."
_STARTS = ("start_y", "start_x", "start_45")
_RING = ("ring_volume", "centroid_radius", "gyration_radius", "ring_mass", "ring_inertia")


class Scales(Model):
    length: Annotated[float, ScaleOf(LENGTH)] | None = Field(
        default=None, title="Lengths", description='Such as "1:2.5".'
    )
    area: Annotated[float, ScaleOf(AREA)] | None = Field(default=None, title="Areas", description='Such as "5 cm2/mm".')
    narrow: Annotated[float, ScaleOf(LENGTH)] | None = Field(
        default=None, title="Narrow way", description="A scale of its own for the narrow way of a slender section."
    )
    circle: Annotated[float, ScaleOf(SECOND_MOMENT)] | None = Field(
        default=None, title="Mohr's circle", description='Such as "20 cm4/mm".'
    )


class Section(Problem):
    groups: ClassVar = {
        "Construction": ("symmetry", "cut", "second_view"),
        "Second moments": ("moments", "strips"),
        "As a ring": ("axis", "density"),
        **Problem.groups,
    }
    feeds: ClassVar = {
        "axis": _RING,
        "density": _RING[3:],
        **dict.fromkeys(("strips", "cut", "second_view", "pole_x", "pole_y", "pole_45", *_STARTS), ()),
    }

    unit: Annotated[str, Choice(UNITS)] = Field(
        title="Unit", description="Of the bare numbers in the parts; y runs up."
    )
    parts: tuple[AnyPart, ...] = Field(title="Parts", description="They add algebraically, each times its weight.")
    symmetry: Annotated[bool, Switch()] = Field(
        True, title="Use symmetry", description="If false, every polygon and figure is drawn, needed or not."
    )
    cut: Annotated[str, Choice(("parts", "strips"))] | None = Field(
        None, title="Forces from", description="Whose areas act as forces. By default those that give a clear polygon."
    )
    second_view: Annotated[bool, Switch()] | None = Field(
        None,
        title="Second view",
        description="The upright forces have a view of their own. By default where A4 or Letter would be crowded.",
    )
    moments: Annotated[bool, Switch()] = Field(
        True, title="Constructed", description="If false, the sheet constructs the centroid alone."
    )
    strips: Annotated[int, Count(2, MOST_STRIPS)] | None = Field(
        None, title="Strips", description="For Mohr's area. By default there are enough for about 0.05 %."
    )
    axis: Annotated[float, Coordinate()] | None = Field(
        None, title="Axis at y", description="A level axis that the section turns about, to make a ring."
    )
    density: Annotated[float, Quantity(DENSITY, positive=True)] | None = Field(
        None, title="Density", description="For the ring's mass and moment of inertia."
    )
    pole_y: AreaPole | None = Field(default=None, title="Pole, level", description="Of the polygon with level forces.")
    pole_x: AreaPole | None = Field(
        default=None, title="Pole, upright", description="Of the polygon with upright forces."
    )
    pole_45: AreaPole | None = Field(default=None, title="Pole, at 45°", description="Of the oblique polygon.")
    start_y: Annotated[float, Coordinate()] | None = Field(None, title="Start, level", description=_START)
    start_x: Annotated[float, Coordinate()] | None = Field(None, title="Start, upright", description=_START)
    start_45: Annotated[float, Coordinate()] | None = Field(None, title="Start, at 45°", description=_START)
    scales: Scales = Field(default_factory=Scales, title="Scales", description="By default they fill the paper.")

    @cached_property
    def bounds(self) -> Box:
        if not self.parts:
            return _EMPTY
        return Box.over([part.bounds for part in self.parts])

    @property
    def size(self) -> float:
        return max(self.bounds.width, self.bounds.height)

    @cached_property
    def rings(self) -> list[Weighted]:
        return [(ring, weight * part.weight) for part in self.parts for ring, weight in part.rings]

    def cross_section(self) -> Sequence[Weighted]:
        return self.rings

    @cached_property
    def upward(self) -> list[int]:
        return stacked(self.parts)

    @cached_property
    def material(self) -> Region:
        return material_of([self.parts[index] for index in self.upward], self.size)

    @cached_property
    def fibres(self) -> list[Ring]:
        return fibres_of(self.parts, self.material)

    @cached_property
    def breadth(self) -> float:
        """Across its narrow way, however it is turned."""
        box = points_of(line_of(np.concatenate([ring.points for ring in self.fibres])).oriented_envelope)
        return float(np.abs(np.diff(box)).min())

    @cached_property
    def extent(self) -> Box:
        """Of the material."""
        return Box.over([ring.bounds for ring in self.fibres])

    @cached_property
    def mirrors(self) -> Mirrors:
        """The axes of symmetry that the sheet makes use of."""
        return mirrors_of(self.rings, self.bounds) if self.symmetry else Mirrors()

    @property
    def centroid_ways(self) -> tuple[str, ...]:
        """The coordinates of the centroid that polygons find. There is always one, which gives the area too."""
        if self.mirrors.upright:
            return ("y",)
        return ("x",) if self.mirrors.level else ("y", "x")

    @property
    def is_crowded(self) -> bool:
        """Polygons whose starts are fixed may stand too near to leave room for the parts' dimensions."""
        return any(getattr(self, key) is not None for key in _STARTS)

    @cached_property
    def bending(self) -> Bending:
        """By the integrals. It decides which figures are worth drawing, and gives no drawn value."""
        moments = moments_of(self.rings, self.bounds.centre)
        return Bending(moments.central(), self.bounds.centre + moments.centroid, self.fibres)

    @property
    def has_principal_axes(self) -> bool:
        """If not, the second moment is the same about every axis through the centroid."""
        return self.bending.roundness >= UNSURE

    @property
    def has_equal_moments(self) -> bool:
        """Symmetry makes Jy the same as Jx, so one polygon serves for both."""
        return self.mirrors.upright and self.bending.roundness < SAME_PLACE

    @property
    def bends_askew(self) -> bool:
        return self.bending.roundness > _ASKEW

    @property
    def unit_length(self) -> float:
        return factor_of(self.unit, LENGTH) or 1.0

    def bare(self, *lengths: float) -> list[float]:
        """SI lengths as the document writes them."""
        return [tidy(round(length / self.size, 12) * self.size / self.unit_length, 9) for length in lengths]

    def lacks(self) -> InputError | None:
        if self.parts:
            return None
        return InputError("a section needs a part. Draw one, add a ready shape, or import a CAD outline.", ("parts",))

    def check(self) -> None:
        if not self.parts:
            return
        outlines = (part.imported.rings if isinstance(part, CadOutline) else part.rings for part in self.parts)
        corners = sum(len(ring.corners) for rings in outlines for ring, _ in rings)
        check_limit(corners, CORNERS, "corners in all parts", ("parts",), "Draw the outlines more coarsely.")
        areas = [part.weight * part.moments.area for part in self.parts]
        gross = sum(map(abs, areas))
        if sum(areas) <= SAME_PLACE * gross or sum(areas) <= NOISE * self.size**2:
            raise InputError("the parts add up to no area. Add a part, or deduct less.", ("parts",))
        if max(map(abs, self.bounds)) * SAME_PLACE > self.size:
            raise InputError("the section is tiny beside its distance from the origin. Move it nearer.", ("parts",))
        if any(part.weight < 0 for part in self.parts):
            self._check_deductions()
        if self.axis is not None:
            depth = min(self.axis - self.extent.bottom, self.extent.top - self.axis)
            if depth > SAME_PLACE * self.size:
                raise InputError("the axis runs through the section, so it makes no ring. Move it outside.", ("axis",))
        for key in ("pole_y", "pole_x", "pole_45"):
            if pole := getattr(self, key):
                pole.check_off_line(gross, (key,))

    def _check_deductions(self) -> None:
        """Taking away what is not there can give moments that no body has."""
        central = self.bending.central
        determinant = central.xx * central.yy - central.xy**2
        if min(central.xx, determinant) <= 0 or not self.extent.holds(self.bending.centroid):
            raise InputError(
                "a deducted part lies too far outside the material, so no real section is left. Move it inside.",
                ("parts",),
            )

    def warnings(self) -> Sequence[str]:
        drawings = {index: part for index, part in enumerate(self.parts) if isinstance(part, CadOutline)}
        notes = [f"parts[{index}].dxf: {note}" for index, part in drawings.items() for note in part.imported.notes]
        return notes + doubts_about(self.parts)

    def unused(self) -> Collection[str]:
        unused = [*super().unused(), *(key for key in _STARTS if getattr(self, key) is None)]
        if not self.moments:
            unused += ["strips", "pole_45"]
        if self.axis is None:
            unused.append("density")
        if self.parts and any(self.mirrors):
            unused.append("pole_45")
            if not self.moments:
                unused.append("pole_x" if self.mirrors.upright else "pole_y")
        return unused

    def usual_subtitle(self) -> str:
        return "" if self.moments else "The centroid by a funicular polygon, with areas as forces"

    def item_label(self, path: KeyPath, index: int) -> str:
        return f"{self.parts[index].capitalised()} {index + 1}" if path == ("parts",) else ""
