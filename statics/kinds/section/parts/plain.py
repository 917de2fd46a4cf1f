"""The parts that a section is put together from: rectangles, circles, polygons and CAD outlines."""

from collections.abc import Callable, Collection, Sequence
from functools import cached_property
from itertools import chain, groupby, starmap
from operator import itemgetter
from typing import Annotated, Any

import numpy as np
import shapely
from pydantic import Field, ValidationInfo, field_validator

from statics.errors import InputError
from statics.geometry.outline import Moments, Ring, Weighted, moments_of
from statics.geometry.plane import Box, Point
from statics.geometry.regions import Region, crossing_of, polygon_of
from statics.limits import CORNERS
from statics.quantities.units import LENGTH, RATIO, factor_of
from statics.schema.fields import Choice, Context, Coordinate, FileName, Quantity, Text
from statics.schema.model import Cells, Model
from statics.schema.sources import CadRequest, Outlines
from statics.tolerances import LARGEST, NOISE

UNITS = ("mm", "cm", "dm", "m", "in", "ft")
PLACE = Coordinate()
SIZE = Coordinate(positive=True)
Position = Annotated[tuple[float, float], Cells({"x": PLACE, "y": PLACE})]
Corner = Annotated[
    tuple[float, ...], Cells({"x": PLACE, "y": PLACE, "bulge": Quantity(RATIO, least=-100, most=100)}, 1)
]


class Part(Model):
    weight: Annotated[float, Quantity(RATIO, least=-1000, most=1000)] = Field(
        1.0, title="Weight", description="1 counts the part in full, 0.5 by half, and -1 deducts it."
    )

    @classmethod
    def capitalised(cls) -> str:
        return cls.noun[0].upper() + cls.noun[1:]

    def outlines(self) -> Sequence[Weighted]:
        """Outermost first, and not yet times the part's weight."""
        raise NotImplementedError

    @cached_property
    def rings(self) -> Sequence[Weighted]:
        return self.outlines()

    @cached_property
    def bounds(self) -> Box:
        return Box.over([ring.bounds for ring, _ in self.rings])

    @cached_property
    def moments(self) -> Moments:
        """About the middle of its bounds."""
        return moments_of(self.rings, self.bounds.centre)

    @cached_property
    def figure(self) -> Region:
        """With its arcs as chords, for drawing and for finding overlaps."""
        whole: Region | None = None
        for weight, rings in groupby(self.rings, key=itemgetter(1)):
            if abs(weight) != 1:
                continue
            shapes = [polygon_of(ring.points) for ring, _ in rings]
            layer = shapes[0] if len(shapes) == 1 else shapely.union_all(shapes)
            if whole is None:
                whole = layer
            elif weight > 0:
                whole |= layer
            else:
                whole -= layer
        return shapely.Polygon() if whole is None else whole


class Rectangle(Part):
    noun = "rectangle"

    rectangle: Annotated[
        tuple[float, float, float, float], Cells({"x": PLACE, "y": PLACE, "width": SIZE, "height": SIZE})
    ] = Field(title="Rectangle", description="Its lower left corner, width and height.")

    def outlines(self) -> Sequence[Weighted]:
        x, y, width, height = self.rectangle
        return [(Ring.of(Box(x, y, x + width, y + height).corners), 1.0)]


class Circle(Part):
    noun = "circle"

    circle: Annotated[tuple[float, float, float], Cells({"x": PLACE, "y": PLACE, "diameter": SIZE})] = Field(
        title="Circle", description="Its centre and diameter."
    )

    @property
    def centre(self) -> Point:
        return complex(*self.circle[:2])

    @property
    def radius(self) -> float:
        return self.circle[2] / 2

    def outlines(self) -> Sequence[Weighted]:
        return [(Ring.circle(self.centre, self.radius), 1.0)]


class Polygon(Part):
    noun = "polygon"
    longest = CORNERS

    polygon: tuple[Corner, ...] = Field(
        title="Corners",
        description="In order round the outline. A bulge bows the next edge: 1 is a half circle, anticlockwise.",
    )

    @field_validator("polygon", mode="wrap")
    @classmethod
    def _all_at_once(cls, raw: Any, one_by_one: Callable[[Any], Any], info: ValidationInfo) -> Any:
        """Thousands of bare corners are read in every frame of a drag, which one by one would be too slow for."""
        pairs = isinstance(raw, list) and set(map(type, raw)) == {list} and set(map(len, raw)) == {2}
        if pairs and set(map(type, chain.from_iterable(raw))) <= {int, float}:
            unit = factor_of((info.context or Context()).bare_unit, LENGTH) or 1.0
            if all(abs(number) * unit <= LARGEST for number in chain.from_iterable(raw)):
                return tuple([(x * unit, y * unit) for x, y in raw])
        return one_by_one(raw)

    def outlines(self) -> Sequence[Weighted]:
        if set(map(len, self.polygon)) == {2}:
            return [(Ring.of(starmap(complex, self.polygon)), 1.0)]
        x, y, bulges = np.array([(*corner, 0)[:3] for corner in self.polygon]).T
        return [(Ring(x + 1j * y, bulges), 1.0)]

    def check(self) -> None:
        if len(self.polygon) < 2 or len(set(self.rings[0][0].points[:1000].tolist())) < 3:
            raise InputError("an outline with fewer than three corners has no area. Add corners.", ("polygon",))
        if not self.figure.is_valid:
            if self.figure.convex_hull.area <= NOISE * max(self.bounds.width, self.bounds.height) ** 2:
                raise InputError(
                    "the corners lie in one line, so there is no area. Move one off the line.", ("polygon",)
                )
            near = crossing_of(self.figure) / PLACE.read(1, self.context)
            raise InputError(
                f"the outline crosses or touches itself near ({near.real:.5g}, {near.imag:.5g}) "
                f"{self.context.bare_unit}. List the corners in their order round it.",
                ("polygon",),
            )


class CadOutline(Part):
    noun = "drawing"

    dxf: FileName = Field(title="DXF file", description="A CAD drawing of one or more closed outlines.")
    unit: Annotated[str, Choice(UNITS)] | None = Field(
        None, title="Drawn in", description="By default the unit that the file names, or else the sheet's."
    )
    layers: tuple[Text, ...] | None = Field(
        None, title="Layers", description="By default all that are switched on and not named for centre lines or notes."
    )
    gap: Annotated[float, SIZE] | None = Field(
        None, title="Gap", description="Ends this near are joined. By default a thousandth of the drawing's size."
    )
    at: Position = Field((0.0, 0.0), title="Moved by", description="Where the drawing's origin lies.")

    @cached_property
    def imported(self) -> Outlines:
        request = CadRequest(self.context.bare_unit, self.unit, self.layers, self.gap)
        try:
            return self.context.sources.outlines(self.dxf, request)
        except InputError as error:
            raise InputError(error.reason, ("dxf",)) from None

    def outlines(self) -> Sequence[Weighted]:
        shift = complex(*self.at)
        return [(ring.placed(1, shift) if shift else ring, weight) for ring, weight in self.imported.rings]

    def check(self) -> None:
        self.imported  # noqa: B018 (reading it is the check)

    def unused(self) -> Collection[str]:
        return {"at", "layers"} - self.model_fields_set
