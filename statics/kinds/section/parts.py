"""The parts that a section is put together from."""

from functools import cached_property
from typing import Annotated

import shapely
from pydantic import Field

from statics.core.errors import InputError
from statics.core.fields import Coordinate, Quantity
from statics.core.geometry import Box, Point
from statics.core.model import Cells, Model, OneOf
from statics.core.shapes import polygon_of
from statics.core.tolerances import NOISE
from statics.core.units import RATIO

_PLACE, _SIZE = Coordinate(), Coordinate(positive=True)
Corner = Annotated[tuple[float, float], Cells({"x": _PLACE, "y": _PLACE})]


class Part(Model):
    weight: Annotated[float, Quantity(RATIO, least=-1000, most=1000)] = Field(
        1.0, title="Weight", description="1 counts the part in full, 0.5 by half, and -1 deducts it."
    )

    @property
    def corners(self) -> tuple[Point, ...]:
        return ()

    @property
    def bounds(self) -> Box:
        return Box.around(self.corners)

    @cached_property
    def shape(self) -> shapely.Polygon:
        """Its outline, for drawing and for finding overlaps."""
        return polygon_of(self.corners)


class Rectangle(Part):
    noun = "rectangle"

    rectangle: Annotated[
        tuple[float, float, float, float], Cells({"x": _PLACE, "y": _PLACE, "width": _SIZE, "height": _SIZE})
    ] = Field(title="Rectangle", description="Its lower left corner, width and height.")

    @property
    def corners(self) -> tuple[Point, ...]:
        x, y, width, height = self.rectangle
        return Box(x, y, x + width, y + height).corners


class Circle(Part):
    noun = "circle"

    circle: Annotated[tuple[float, float, float], Cells({"x": _PLACE, "y": _PLACE, "diameter": _SIZE})] = Field(
        title="Circle", description="Its centre and diameter."
    )

    @property
    def centre(self) -> Point:
        return complex(*self.circle[:2])

    @property
    def radius(self) -> float:
        return self.circle[2] / 2

    @property
    def bounds(self) -> Box:
        return Box.around([self.centre]).grown(self.radius)

    @cached_property
    def shape(self) -> shapely.Polygon:
        return shapely.Point(self.circle[:2]).buffer(self.radius, quad_segs=36)


class Polygon(Part):
    noun = "polygon"

    polygon: tuple[Corner, ...] = Field(title="Corners", description="In order round the outline, either way.")

    @cached_property
    def corners(self) -> tuple[Point, ...]:
        return tuple(complex(*corner) for corner in self.polygon)

    def check(self) -> None:
        if len(set(self.polygon)) < 3:
            raise InputError("an outline with fewer than three corners has no area. Add corners.", ("polygon",))
        if self.shape.convex_hull.area <= NOISE * max(self.bounds.width, self.bounds.height) ** 2:
            raise InputError("the corners lie in one line, so there is no area. Move one off the line.", ("polygon",))
        if not self.shape.is_valid:
            place = shapely.is_valid_reason(self.shape).partition("[")[2].rstrip("]").split()
            near = ", ".join(f"{1000 * float(value):.5g}" for value in place)
            raise InputError(
                f"the outline crosses or touches itself near ({near}) mm. List the corners in their order round it.",
                ("polygon",),
            )


AnyPart = Annotated[Rectangle | Polygon | Circle, OneOf({"rectangle": Rectangle, "polygon": Polygon, "circle": Circle})]
