"""The inputs of a section sheet, and how its results are listed."""

from collections.abc import Collection, Sequence
from functools import cached_property
from typing import Annotated, ClassVar

import shapely
from pydantic import Field

from statics.core.display import Display
from statics.core.errors import InputError, KeyPath
from statics.core.fields import Choice, Coordinate, Count, Quantity, Switch, tidy
from statics.core.geometry import Box
from statics.core.model import Model, OneOf
from statics.core.outline import Ring, Weighted
from statics.core.results import Heading
from statics.core.shapes import Region, points_of
from statics.core.tolerances import NOISE, SAME_PLACE
from statics.core.units import ANGLE, AREA, DENSITY, INERTIA, LENGTH, MASS, MODULUS, SECOND_MOMENT, VOLUME, factor_of
from statics.drawing.pole import AreaPole
from statics.drawing.scales import ScaleOf
from statics.kinds.problem import Problem
from statics.kinds.section import rim_shapes, shapes
from statics.kinds.section.parts import Circle, Drawn, Part, Polygon, Rectangle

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
    "flywheel-rim": rim_shapes.PlainRim,
    "rope-rim": rim_shapes.RopeRim,
    "belt-rim": rim_shapes.BeltRim,
}
AnyPart = Annotated[
    Part,
    OneOf(
        {"rectangle": Rectangle, "polygon": Polygon, "circle": Circle, "dxf": Drawn, "shape": OneOf(SHAPES, "shape")}
    ),
]
_SLIVER = 1e-3
"""An overlap below this part of a part's area may come from drawing an arc as chords."""
_RING = ("ring_volume", "centroid_radius", "gyration_radius", "ring_mass", "ring_inertia")


class Scales(Model):
    length: Annotated[float, ScaleOf(LENGTH)] | None = Field(
        default=None, title="Lengths", description='Such as "1:2.5".'
    )
    area: Annotated[float, ScaleOf(AREA)] | None = Field(default=None, title="Areas", description='Such as "5 cm2/mm".')


class Section(Problem):
    groups: ClassVar = {"Second moments": ("moments", "strips"), "As a ring": ("axis", "density"), **Problem.groups}
    feeds: ClassVar = {
        "axis": _RING,
        "density": _RING[3:],
        **dict.fromkeys(("strips", "pole_x", "pole_y", "pole_45"), ()),
    }

    unit: Annotated[str, Choice(("mm", "cm", "dm", "m", "in", "ft"))] = Field(
        title="Unit", description="Of the bare numbers in the parts; y runs up."
    )
    parts: tuple[AnyPart, ...] = Field(title="Parts", description="They add algebraically, each times its weight.")
    moments: Annotated[bool, Switch()] = Field(
        True, title="Constructed", description="If false, the sheet constructs the centroid alone."
    )
    strips: Annotated[int, Count(2, 2000)] | None = Field(
        None, title="Strips", description="For Mohr's area. By default there are enough for about 0.05 %."
    )
    axis: Annotated[float, Coordinate()] | None = Field(
        None, title="Axis at y", description="A level axis that the section turns about, to make a ring."
    )
    density: Annotated[float, Quantity(DENSITY, positive=True)] | None = Field(
        None, title="Density", description="For the ring's mass and moment of inertia."
    )
    pole_y: AreaPole | None = Field(
        default=None, title="Pole O, for y", description="Of the polygon with level forces."
    )
    pole_x: AreaPole | None = Field(
        default=None, title="Pole O′, for x", description="Of the polygon with upright forces."
    )
    pole_45: AreaPole | None = Field(default=None, title="Pole O″, at 45°", description="Of the oblique polygon.")
    scales: Scales = Field(default_factory=Scales, title="Scales", description="By default they fill the paper.")

    @cached_property
    def bounds(self) -> Box:
        return Box.around(corner for part in self.parts for corner in part.bounds.corners)

    @property
    def size(self) -> float:
        return max(self.bounds.width, self.bounds.height)

    @cached_property
    def rings(self) -> list[Weighted]:
        return [(ring, weight * part.weight) for part in self.parts for ring, weight in part.rings]

    @cached_property
    def material(self) -> Region:
        """Larger parts come first, so that holes open in them, and islands stand in the holes."""
        if len(self.parts) == 1:
            return self.parts[0].figure
        whole: Region = shapely.Polygon()
        for part in sorted(self.parts, key=lambda part: -part.moments.area):
            # Parts that touch but for rounding must merge, and a notch must open to the outside.
            grown = part.figure.buffer(NOISE * self.size * (10 if part.weight > 0 else 30), join_style="mitre")
            if part.weight > 0 or part.weight <= -1:
                whole = shapely.union(whole, grown) if part.weight > 0 else shapely.difference(whole, grown)
        return whole

    @cached_property
    def fibres(self) -> list[Ring]:
        """The outlines on which the outermost fibres lie: the parts' own, unless a deduction cuts into their edge."""
        solid = [ring for ring, weight in self.rings if weight > 0]
        if all(part.weight > -1 for part in self.parts) or self.material.is_empty:
            return solid
        left = self.material.convex_hull
        whole = shapely.union_all([part.figure.convex_hull for part in self.parts if part.weight > 0]).convex_hull
        return solid if left.area >= whole.area * (1 - SAME_PLACE) else [Ring.of(points_of(left)[:-1])]

    @cached_property
    def extent(self) -> Box:
        """Of the material."""
        return Box.around(corner for ring in self.fibres for corner in ring.bounds.corners)

    @property
    def unit_length(self) -> float:
        return factor_of(self.unit, LENGTH) or 1.0

    def bare(self, *lengths: float) -> list[float]:
        """SI lengths as the document writes them."""
        return [tidy(round(length / self.size, 12) * self.size / self.unit_length, 9) for length in lengths]

    def check(self) -> None:
        areas = [part.weight * part.moments.area for part in self.parts]
        gross = sum(map(abs, areas))
        if sum(areas) <= SAME_PLACE * gross or sum(areas) <= NOISE * self.size**2:
            raise InputError("the parts add up to no area. Add a part, or deduct less.", ("parts",))
        if max(map(abs, self.bounds)) * SAME_PLACE > self.size:
            raise InputError("the section is tiny beside its distance from the origin. Move it nearer.", ("parts",))
        if (
            self.axis is not None
            and min(self.axis - self.extent.bottom, self.extent.top - self.axis) > SAME_PLACE * self.size
        ):
            raise InputError("the axis runs through the section, so it makes no ring. Move it outside.", ("axis",))
        for key in ("pole_y", "pole_x", "pole_45"):
            if pole := getattr(self, key):
                pole.check_off_line(gross, (key,))

    def warnings(self) -> Sequence[str]:
        solid = {index: part.figure for index, part in enumerate(self.parts) if part.weight > 0}
        holes = {index: part.figure for index, part in enumerate(self.parts) if part.weight < 0}
        indexes, figures = list(solid), list(solid.values())
        found = [
            f"parts[{index}].dxf: {note}"
            for index, part in enumerate(self.parts)
            if isinstance(part, Drawn)
            for note in part.imported.notes
        ]
        for first, second in shapely.STRtree(figures).query(figures, predicate="intersects").T[:2000]:
            if first < second:
                least = _SLIVER * min(figures[first].area, figures[second].area)
                common = figures[first] & figures[second]
                # An island stands in a hole, and so overlaps nothing.
                if common.area > least and (common - shapely.union_all(list(holes.values()))).area > least:
                    found.append(
                        f"parts[{indexes[first]}] and parts[{indexes[second]}] overlap, and the overlap counts twice. "
                        "Move one of them, or deduct the overlap."
                    )
        material = shapely.union_all(figures if holes else [])
        return found + [
            f"parts[{index}] is deducted, but reaches outside the material. Move it inside, or make it smaller."
            for index, hole in holes.items()
            if (hole - material).area > _SLIVER * hole.area
        ]

    def unused(self) -> Collection[str]:
        return [*super().unused(), *("strips", "pole_45") * (not self.moments), *["density"] * (self.axis is None)]

    def usual_paper(self) -> str:
        return "A4" if len(self.parts) <= 8 and not self.moments else "A3"

    def item_label(self, path: KeyPath, index: int) -> str:
        noun = self.parts[index].noun if path == ("parts",) else ""
        return noun and f"{noun[0].upper()}{noun[1:]} {index + 1}"


def headings(section: Section, display: Display) -> list[Heading]:
    more = section.moments
    return [
        Heading("area", AREA, "Area F", group="centroid"),
        Heading("centroid", LENGTH, "Centroid", ("x, from 0", "y, from 0"), group="centroid"),
        Heading("second_moments", SECOND_MOMENT, "", ("Jx = ∫y²", "Jy = ∫x²", "Jxy = ∫xy"), listed=more),
        Heading("principal_moments", SECOND_MOMENT, "Principal", ("J₁", "J₂"), listed=more),
        Heading("principal_angle", ANGLE, "Axis 1 at", main=False, checked=False, listed=more),
        Heading("moduli", MODULUS, "Modulus", ("Wx", "Wy"), main=False, listed=more),
        Heading("modulus_min", MODULUS, "Least modulus", listed=more),
        Heading("fibre_distances", LENGTH, "From", ("top", "bottom", "left", "right"), listed=False),
        Heading("size", LENGTH, "Overall", ("width", "height"), listed=False),
        Heading("ring_volume", VOLUME, "Ring's volume"),
        Heading("centroid_radius", LENGTH, "Centroid's radius S"),
        Heading("gyration_radius", LENGTH, "Gyration radius ρ"),
        Heading("ring_mass", MASS, "Ring's mass"),
        Heading("ring_inertia", INERTIA, "Ring's inertia"),
    ]
