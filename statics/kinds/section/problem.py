"""The inputs of a section sheet, and how its results are listed."""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import Annotated

import shapely
from pydantic import Field

from statics.core.display import Display
from statics.core.edits import Change, Insert
from statics.core.errors import InputError, KeyPath
from statics.core.fields import Choice, tidy
from statics.core.geometry import Box, Point
from statics.core.model import Model
from statics.core.numbers import round_up, snap
from statics.core.results import Heading
from statics.core.tolerances import SAME_PLACE
from statics.core.units import AREA, LENGTH, factor_of
from statics.drawing.pole import AreaPole
from statics.drawing.scales import ScaleOf
from statics.kinds.problem import Problem
from statics.kinds.section.parts import AnyPart, Circle, Polygon

_SLIVER = 1e-3
"""An overlap below this part of a part's area may come from drawing a circle as a polygon."""


class Scales(Model):
    length: Annotated[float, ScaleOf(LENGTH)] | None = Field(
        default=None, title="Lengths", description='Such as "1:2.5".'
    )
    area: Annotated[float, ScaleOf(AREA)] | None = Field(default=None, title="Areas", description='Such as "5 cm2/mm".')


class Section(Problem):
    unit: Annotated[str, Choice(("mm", "cm", "dm", "m", "in", "ft"))] = Field(
        title="Unit", description="Of the bare numbers in the parts; y runs up."
    )
    parts: tuple[AnyPart, ...] = Field(title="Parts", description="They add algebraically, each times its weight.")
    pole_y: AreaPole | None = Field(
        default=None, title="Pole O, for y", description="Of the polygon with level forces."
    )
    pole_x: AreaPole | None = Field(
        default=None, title="Pole O′, for x", description="Of the polygon with upright forces."
    )
    scales: Scales = Field(default_factory=Scales, title="Scales", description="By default they fill the paper.")

    @cached_property
    def bounds(self) -> Box:
        return Box.around(corner for part in self.parts for corner in part.bounds.corners)

    @property
    def size(self) -> float:
        return max(self.bounds.width, self.bounds.height)

    @property
    def unit_length(self) -> float:
        return factor_of(self.unit, LENGTH) or 1.0

    def bare(self, *lengths: float) -> list[float]:
        """SI lengths as the document writes them."""
        return [tidy(round(length / self.size, 12) * self.size / self.unit_length, 9) for length in lengths]

    def check(self) -> None:
        areas = [
            part.weight * (math.pi * part.radius**2 if isinstance(part, Circle) else part.shape.area)
            for part in self.parts
        ]
        gross = sum(map(abs, areas))
        if sum(areas) <= SAME_PLACE * gross:
            raise InputError("the parts add up to no area. Add a part, or deduct less.", ("parts",))
        if max(map(abs, self.bounds)) * SAME_PLACE > self.size:
            raise InputError("the section is tiny beside its distance from the origin. Move it nearer.", ("parts",))
        for key, pole in (("pole_y", self.pole_y), ("pole_x", self.pole_x)):
            if pole:
                pole.check_off_line(gross, (key,))

    def warnings(self) -> Sequence[str]:
        solid = {index: part.shape for index, part in enumerate(self.parts) if part.weight > 0}
        holes = {index: part.shape for index, part in enumerate(self.parts) if part.weight < 0}
        indexes, shapes = list(solid), list(solid.values())
        found = []
        for first, second in shapely.STRtree(shapes).query(shapes, predicate="intersects").T:
            if first < second:
                least = _SLIVER * min(shapes[first].area, shapes[second].area)
                common = shapes[first] & shapes[second]
                # An island stands in a hole, and so overlaps nothing.
                if common.area > least and (common - shapely.union_all(list(holes.values()))).area > least:
                    found.append(
                        f"parts[{indexes[first]}] and parts[{indexes[second]}] overlap, and the overlap counts twice. "
                        "Move one of them, or deduct the overlap."
                    )
        material = shapely.union_all(shapes if holes else [])
        found += [
            f"parts[{index}] is deducted, but reaches outside the material. Move it inside, or make it smaller."
            for index, hole in holes.items()
            if (hole - material).area > _SLIVER * hole.area
        ]
        return found

    def usual_paper(self) -> str:
        return "A4" if len(self.parts) <= 8 else "A3"

    def item_label(self, path: KeyPath, index: int) -> str:
        return f"{self.parts[index].noun.capitalize()} {index + 1}" if path == ("parts",) else ""

    def new_corner(self, part: int, after: int, at: Point) -> Change:
        return Change("Insert corner", (Insert(("parts", part, "polygon"), self.bare(at.real, at.imag), after + 1),))


def additions(section: Section, path: KeyPath, display: Display) -> Sequence[Change]:
    if len(path) == 3 and isinstance(index := path[1], int) and isinstance(part := section.parts[index], Polygon):
        return [section.new_corner(index, len(part.corners) - 1, (part.corners[-1] + part.corners[0]) / 2)]
    if path != ("parts",):
        return ()
    side = round_up(section.size / section.unit_length / 4, (1, 2, 5, 10))
    x, y = section.bare(section.bounds.right, section.bounds.bottom)
    solid = max((part for part in section.parts if part.weight > 0), key=lambda part: part.shape.area)
    inside = solid.shape.representative_point()
    bore = solid.shape.exterior.distance(inside) / section.unit_length
    hole = [tidy(snap(value, bore / 10)) for value in (*section.bare(inside.x, inside.y), bore)]
    parts = {
        "Add rectangle": {"rectangle": [x, y, tidy(side), tidy(side)]},
        "Add circle": {"circle": [tidy(x + side / 2), tidy(y + side / 2), tidy(side)]},
        "Add polygon": {"polygon": [[x, y], [tidy(x + side), y], [x, tidy(y + side)]]},
        "Add hole": {"circle": hole, "weight": -1},
    }
    return [Change(label, (Insert(path, part),)) for label, part in parts.items()]


def headings(section: Section, display: Display) -> list[Heading]:
    return [Heading("area", AREA, "Area F"), Heading("centroid", LENGTH, "Centroid", "xy")]
