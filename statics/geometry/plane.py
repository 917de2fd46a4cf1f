"""What a draughtsman can do in the plane. A point is a complex number: x + iy, with y up.

Times 1j turns a direction left by a right angle. The functions that take `Points` also work on
arrays, so that a construction is done for a whole crank circle at once.
"""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from statics.tolerances import PARALLEL

Point = complex
Reals = NDArray[np.float64]
PointArray = NDArray[np.complex128]
Points = TypeVar("Points", complex, PointArray)


def cross(a: Any, b: Any) -> Any:
    return a.real * b.imag - a.imag * b.real


def dot(a: Any, b: Any) -> Any:
    return a.real * b.real + a.imag * b.imag


def unit(direction: Point, otherwise: Point = 1) -> Point:
    return direction / abs(direction) if direction else otherwise


def meet(point: Points, direction: Points | complex, other: Points | complex, way: Points | complex) -> Points:
    """Where two lines cross, each given by a point and a direction. They must not be parallel."""
    crossing: Points = point + direction * (cross(other - point, way) / cross(direction, way))
    return crossing


def cut_circle(point: Points, direction: Points | complex, centre: Points | complex, radius: float) -> Points:
    """Where a line leaves a circle, going along `direction`. A near miss counts as a touch."""
    along: Any = direction / np.abs(direction)
    half_chord = np.sqrt(np.maximum(radius**2 - cross(along, centre - point) ** 2, 0.0))
    leaving: Points = point + along * (dot(centre - point, along) + half_chord)
    return leaving


def chord_foot(centre: Points, radius: Any, other: Points | complex, other_radius: Any) -> Points:
    """Where the common chord (radical axis) of two circles crosses the line between their centres."""
    between = other - centre
    foot: Points = centre + between * (0.5 + (radius**2 - other_radius**2) / (2 * abs(between) ** 2))
    return foot


class Straight(NamedTuple):
    """A line without ends."""

    point: Point
    direction: Point

    @classmethod
    def through(cls, start: Point, end: Point) -> "Straight":
        return cls(start, end - start)

    @classmethod
    def upright(cls, x: float) -> "Straight":
        return cls(complex(x, 0), 1j)

    @property
    def degrees(self) -> float:
        return math.degrees(math.atan2(self.direction.imag, self.direction.real))

    def parallel_to(self, other: "Straight") -> bool:
        limit = PARALLEL * abs(self.direction) * abs(other.direction)
        return bool(abs(cross(self.direction, other.direction)) <= limit)

    def meet(self, other: "Straight") -> Point:
        return meet(self.point, self.direction, other.point, other.direction)

    def at_x(self, x: float) -> Point:
        return complex(x, self.point.imag + (x - self.point.real) * self.direction.imag / self.direction.real)

    def foot(self, point: Point) -> Point:
        along = unit(self.direction)
        return self.point + along * float(dot(point - self.point, along))


def enclosed_area(ring: Sequence[Point] | PointArray) -> float:
    """The planimeter: the area inside a ring of points, positive when traced anticlockwise."""
    points = np.asarray(ring) - ring[0]
    return float(cross(points[:-1], points[1:]).sum()) / 2


def path_length(points: Sequence[Point]) -> float:
    return sum(abs(end - start) for start, end in pairwise(points))


def mirror_x(points: Sequence[Point], near: float) -> float | None:
    """The x of the upright line in which the points mirror each other, if there is one."""
    if not points:
        return None
    middle = (min(point.real for point in points) + max(point.real for point in points)) / 2
    images = (2 * middle - point.conjugate() for point in points)
    return middle if all(any(abs(image - point) <= near for point in points) for image in images) else None


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[Point]) -> "Box":
        xs = []
        ys = []
        for point in points:
            xs.append(point.real)
            ys.append(point.imag)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @classmethod
    def over(cls, boxes: Sequence["Box"]) -> "Box":
        return boxes[0] if len(boxes) == 1 else cls.around(corner for box in boxes for corner in box.corners)

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> Point:
        return complex(self.left + self.right, self.bottom + self.top) / 2

    @property
    def corners(self) -> tuple[Point, ...]:
        """Anticlockwise from the lower left."""
        left, bottom, right, top = self
        return complex(left, bottom), complex(right, bottom), complex(right, top), complex(left, top)

    def inset(self, left: float, bottom: float, right: float, top: float) -> "Box":
        return Box(self.left + left, self.bottom + bottom, self.right - right, self.top - top)

    def grown(self, margin: float) -> "Box":
        left, bottom, right, top = self
        return Box(left - margin, bottom - margin, right + margin, top + margin)

    def shifted(self, by: Point) -> "Box":
        left, bottom, right, top = self
        return Box(left + by.real, bottom + by.imag, right + by.real, top + by.imag)

    def holds(self, point: Point) -> bool:
        return self.left <= point.real <= self.right and self.bottom <= point.imag <= self.top

    def nearest(self, point: Point) -> Point:
        return complex(clamp(point.real, self.left, self.right), clamp(point.imag, self.bottom, self.top))


def circle_points(centre: Point, radius: float, count: int = 96) -> list[Point]:
    """The corners of a round area. With a negative count they run clockwise, as a hole's must."""
    return list((centre + radius * np.exp(1j * math.tau / count * np.arange(abs(count)))).tolist())


def clamp(value: float, low: float, high: float) -> float:
    return max(low, min(high, value))


def polar(length: float, angle: float) -> Point:
    return complex(length * math.cos(angle), length * math.sin(angle))
