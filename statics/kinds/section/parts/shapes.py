"""Ready shapes: rolled sections, tubes and the axle profiles, each given by its dimensions."""

import cmath
import math
from collections.abc import Collection, Mapping, Sequence
from typing import Annotated, ClassVar, NamedTuple

import numpy as np
from pydantic import Field

from statics.errors import InputError
from statics.geometry.outline import Ring, Weighted, bulge_through
from statics.geometry.plane import Point, polar, unit
from statics.kinds.section.parts.plain import SIZE, Part, Position
from statics.parts import profiles
from statics.parts.rims import mirrored
from statics.schema.fields import Angle, Coordinate, Text

Size = Annotated[float, SIZE]
SizeOrZero = Annotated[float, Coordinate(least=0)]
_ELLIPSE_ARCS = 128


class ShapeMeasure(NamedTuple):
    """One of a shape's dimensions, between two of its own points. Its handle is at the `end`."""

    key: str
    start: Point
    end: Point
    shown: bool = False
    """It is dimensioned in place where it slants. Widths and heights always are, beside the section."""
    centred: bool = False
    """It grows at both ends."""


def across(key: str, size: float, y: float, shown: bool = False) -> ShapeMeasure:
    return ShapeMeasure(key, complex(-size / 2, y), complex(size / 2, y), shown, centred=True)


def upward(key: str, x: float, start: float, end: float, shown: bool = False) -> ShapeMeasure:
    return ShapeMeasure(key, complex(x, start), complex(x, end), shown)


class Shape(Part):
    usual: ClassVar[Mapping[str, float]]
    """The dimensions of a new one, in mm."""

    shape: Text = Field(description="Which shape it is.")
    at: Position = Field((0.0, 0.0), title="At", description="Where its own origin lies.")
    turn: Angle = Field(0.0, title="Turned by", description="Anticlockwise about that point.")

    def profile(self) -> Sequence[Weighted]:
        raise NotImplementedError

    def measures(self) -> Sequence[ShapeMeasure]:
        raise NotImplementedError

    def limits(self) -> Sequence[tuple[str, float, str]]:
        """Keys, each with what it must stay under, in figures and in words."""
        return ()

    def placed(self, own: Point) -> Point:
        return own * polar(1, self.turn) + complex(*self.at)

    def outlines(self) -> Sequence[Weighted]:
        return [(ring.placed(polar(1, self.turn), complex(*self.at)), weight) for ring, weight in self.profile()]

    def check(self) -> None:
        for key, most, words in self.limits():
            if getattr(self, key) and getattr(self, key) >= most:
                raise InputError(f"this must be less than {words}. Make it smaller.", (key,))

    def unused(self) -> Collection[str]:
        return {"at"} - self.model_fields_set


def _filleted(corners: Sequence[Point], inner: Collection[Point], radius: float) -> Sequence[Weighted]:
    """The `inner` corners, which are square, get a fillet."""
    points = []
    bulges = []
    for before, corner, after in zip([corners[-1], *corners], corners, [*corners[1:], corners[0]], strict=False):
        if radius and corner in inner:
            points += [corner + radius * unit(before - corner), corner + radius * unit(after - corner)]
            bulges += [math.tan(cmath.phase((after - corner) / (corner - before)) / 4), 0.0]
        else:
            points.append(corner)
            bulges.append(0.0)
    return [(Ring.of(points, bulges), 1.0)]


class Rolled(Shape):
    flanges: ClassVar[int]
    sides: ClassVar[int]
    """On how many sides of the web the flanges stand out."""

    height: Size = Field(title="Height", description="Overall.")
    width: Size = Field(title="Width", description="Overall.")
    web: Size = Field(title="Web", description="The upright part's thickness.")
    flange: Size = Field(title="Flange", description="The level parts' thickness.")
    radius: SizeOrZero = Field(0.0, title="Fillet", description="The radius in the inner corners.")

    def limits(self) -> Sequence[tuple[str, float, str]]:
        room = min((self.width - self.web) / self.sides, self.height / self.flanges - self.flange)
        height = "half the height" if self.flanges > 1 else "the height"
        return (
            ("web", self.width, "the width"),
            ("flange", self.height / self.flanges, height),
            ("radius", room, "the room beside the web"),
        )

    def _right_side(self) -> list[Point]:
        """Its corners, from the bottom up."""
        outer = self.width / self.sides
        inner = self.web / self.sides
        lower = [complex(outer, 0), complex(outer, self.flange), complex(inner, self.flange)]
        upper = [complex(corner.real, self.height - corner.imag) for corner in reversed(lower)]
        if self.flanges == 2:
            return lower + upper
        if self.sides == 2:
            return [complex(inner, 0), *upper]
        return [*lower, complex(inner, self.height)]

    def profile(self) -> Sequence[Weighted]:
        right = self._right_side()
        corners = mirrored(right) if self.sides == 2 else [0j, *right, 1j * self.height]
        inner = self.web / self.sides
        places = complex(inner, self.flange), complex(inner, self.height - self.flange)
        throats = [corner for corner in places if corner in right]
        return _filleted(corners, [*throats, *(-corner.conjugate() for corner in throats)], self.radius)

    def measures(self) -> Sequence[ShapeMeasure]:
        top = self.height
        outer = self.width / self.sides
        if self.flanges == 1 and self.sides == 1:
            flange = upward("flange", outer, 0, self.flange, shown=True)
        else:
            flange = upward("flange", outer, top, top - self.flange, shown=True)
        face = flange.start.imag
        if self.sides == 2:
            web = across("web", self.web, 0.3 * top, shown=True)
            return [upward("height", 0, 0, top), across("width", self.width, face), web, flange]
        web = ShapeMeasure("web", 0.7j * top, complex(self.web, 0.7 * top), shown=True)
        width = ShapeMeasure("width", complex(0, face), complex(outer, face))
        return [upward("height", self.web / 2, 0, top), width, web, flange]


class Beam(Rolled):
    noun = "I-section"
    flanges = 2
    sides = 2
    usual: ClassVar = {"height": 200, "width": 100, "web": 8, "flange": 12, "radius": 10}


class Tee(Rolled):
    noun = "T-section"
    flanges = 1
    sides = 2
    usual: ClassVar = {"height": 120, "width": 120, "web": 13, "flange": 13, "radius": 13}


class AngleIron(Rolled):
    noun = "L-section"
    flanges = 1
    sides = 1
    usual: ClassVar = {"height": 120, "width": 80, "web": 10, "flange": 10, "radius": 11}


class Channel(Rolled):
    noun = "channel"
    flanges = 2
    sides = 1
    usual: ClassVar = {"height": 200, "width": 75, "web": 9, "flange": 12, "radius": 12}


class Tube(Shape):
    noun = "tube"
    usual: ClassVar = {"diameter": 160, "wall": 20}
    diameter: Size = Field(title="Diameter", description="Outside.")
    wall: Size = Field(title="Wall", description="Its thickness.")

    def limits(self) -> Sequence[tuple[str, float, str]]:
        return [("wall", self.diameter / 2, "half the diameter")]

    def profile(self) -> Sequence[Weighted]:
        return profiles.tube(self.diameter, self.diameter - 2 * self.wall)

    def measures(self) -> Sequence[ShapeMeasure]:
        radius = self.diameter / 2
        return [across("diameter", self.diameter, 0), upward("wall", 0, radius, radius - self.wall, shown=True)]


class Ellipse(Shape):
    noun = "ellipse"
    usual: ClassVar = {"width": 100, "height": 175}
    width: Size = Field(title="Width", description="Overall.")
    height: Size = Field(title="Height", description="Overall.")

    def profile(self) -> Sequence[Weighted]:
        turns = np.linspace(0, math.tau, 2 * _ELLIPSE_ARCS + 1)
        points = (self.width * np.cos(turns) + 1j * self.height * np.sin(turns)) / 2
        return [(Ring(points[:-1:2], bulge_through(points[:-2:2], points[1::2], points[2::2])), 1.0)]

    def measures(self) -> Sequence[ShapeMeasure]:
        return across("width", self.width, 0), ShapeMeasure(
            "height", -0.5j * self.height, 0.5j * self.height, centred=True
        )


class Cross(Shape):
    noun = "round core with ribs"
    usual: ClassVar = {"core": 90, "span": 270, "thickness": 30}
    core: Size = Field(title="Core", description="Its diameter, or its side if it is square.")
    span: Size = Field(title="Span", description="Across the ribs.")
    thickness: Size = Field(title="Thickness", description="Of the ribs.")

    def limits(self) -> Sequence[tuple[str, float, str]]:
        return ("core", self.span, "the span"), ("thickness", self.core / math.sqrt(2), "0.7 of the core")

    def profile(self) -> Sequence[Weighted]:
        return profiles.round_cross(self.core, self.span, self.thickness)

    def measures(self) -> Sequence[ShapeMeasure]:
        corner = polar(self.core / 2, math.pi / 4)
        core = ShapeMeasure("core", -corner, corner, shown=True, centred=True)
        return across("span", self.span, 0), across("thickness", self.thickness, 0.4 * self.span, shown=True), core


class SquareCross(Cross):
    noun = "square core with ribs"

    def limits(self) -> Sequence[tuple[str, float, str]]:
        return ("core", self.span / math.sqrt(2), "0.7 of the span"), super().limits()[1]

    def profile(self) -> Sequence[Weighted]:
        return profiles.square_cross(self.core, self.span, self.thickness)


class Flanged(Shape):
    noun = "flanged ribs"
    usual: ClassVar = {"height": 225, "thickness": 22.5, "flange": 57}
    height: Size = Field(title="Height", description="Across the ribs.")
    thickness: Size = Field(title="Thickness", description="Of ribs and flanges.")
    flange: Size = Field(title="Flange", description="Its width.")

    def limits(self) -> Sequence[tuple[str, float, str]]:
        return [
            ("flange", self.height - 2 * self.thickness, "the room between two flanges"),
            ("thickness", self.flange, "the flange"),
        ]

    def profile(self) -> Sequence[Weighted]:
        return profiles.flanged_cross(self.height, self.thickness, self.flange)

    def measures(self) -> Sequence[ShapeMeasure]:
        return [
            across("height", self.height, 0),
            across("thickness", self.thickness, self.height / 5, shown=True),
            across("flange", self.flange, self.height / 2 - self.thickness, shown=True),
        ]
