"""The inputs of a cable or a three-hinged arch."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Annotated, ClassVar, TypeVar

import numpy as np
from pydantic import Field

from statics.drawing.layout.scales import LengthAndForceScales
from statics.errors import InputError, KeyPath, check_limit
from statics.geometry.plane import Point, Straight
from statics.kinds.cable.axis import Axis, circle, parabola, straight_pieces
from statics.kinds.cable.conditions import Conditions
from statics.kinds.cable.loads import AnyLoad, PointLoad, SpreadLoad
from statics.kinds.problem import Problem
from statics.limits import DEEPEST_SAG, LOADS, SPREAD_LOADS
from statics.quantities.numbers import subscript
from statics.quantities.units import INTENSITY, LENGTH, Dimension
from statics.schema.edits import Carried, Put
from statics.schema.fields import Force, Quantity, Size
from statics.schema.loads import PLACE, Loading, Place, Ramp, Single
from statics.schema.model import Cells, WordOrList
from statics.tolerances import NOISE, SAME_PLACE

T = TypeVar("T")
SHAPE_KEYS = ("through", "horizontal_force", "length")
_POINT = Cells({"x": PLACE, "y": Quantity(LENGTH)})
Pair = Annotated[tuple[float, float], _POINT]
_SHORTEST_SPAN = 1e-3
_OFF_THE_AXIS = 1e-3
"""A hinge that misses the axis by this part of the span was not meant to lie on it."""


class Cable(Problem):
    groups: ClassVar = {"Shape": (*SHAPE_KEYS, "axis"), **Problem.groups}

    ends: tuple[Pair, ...] = Field(title="Ends", description="Two points, each [x, y]. The left one is called A.")
    through: Pair | None = Field(
        None, title="Through C", description="A third point. Above the chord it is the hinge of an arch."
    )
    horizontal_force: Force | None = Field(
        None, title="Horizontal force", description="H, in the place of a third point. A thrust is negative."
    )
    length: Size | None = Field(None, title="Length", description="Of the cable, in the place of a third point.")
    axis: Annotated[str | tuple[tuple[float, float], ...], WordOrList(("parabola", "circle"), _POINT)] | None = Field(
        None, title="Axis", description="Of an arch through its three hinges, or a list of its corners from the left."
    )
    weight: Annotated[float, Quantity(INTENSITY, least=0)] = Field(
        0.0, title="Own weight", description="For each length of the cable, or of an arch's axis."
    )
    loads: tuple[AnyLoad, ...] = Field((), title="Loads", description="Upright forces and spread loads.")
    stations: tuple[Place, ...] = Field((), title="Stations", description="Each x at which results are wanted.")
    scales: LengthAndForceScales = Field(
        default_factory=LengthAndForceScales, title="Scales", description="By default they fill the paper."
    )

    def as_listed(self, from_the_left: Sequence[T]) -> list[T]:
        """Two things that belong to the ends, in the document's order of the ends; or the other way."""
        is_reversed = self.ends[0][0] > self.ends[1][0]
        return list(reversed(from_the_left) if is_reversed else from_the_left)

    @cached_property
    def start(self) -> Point:
        return complex(*min(self.ends))

    @cached_property
    def end(self) -> Point:
        return complex(*max(self.ends))

    @property
    def span(self) -> float:
        return self.end.real - self.start.real

    @property
    def hinge(self) -> Point | None:
        return complex(*self.through) if self.through else None

    @property
    def forces(self) -> dict[int, PointLoad]:
        return {index: load for index, load in enumerate(self.loads) if isinstance(load, PointLoad)}

    @property
    def spreads(self) -> dict[int, SpreadLoad]:
        return {index: load for index, load in enumerate(self.loads) if isinstance(load, SpreadLoad)}

    def symbol(self, index: int) -> str:
        letter = "P" if isinstance(self.loads[index], PointLoad) else "q"
        return f"{letter}{subscript(index + 1)}"

    @cached_property
    def arch_axis(self) -> Axis | None:
        if self.axis is None or self.hinge is None:
            return None
        if isinstance(self.axis, str):
            return (circle if self.axis == "circle" else parabola)(self.start, self.hinge, self.end)
        corners = [complex(self._on_span(x), y) for x, y in self.axis]
        return straight_pieces(self.start, corners, self.end)

    def _on_span(self, at: float) -> float:
        """A place that only its last digits part from an end is that end."""
        ends = (self.start.real, self.end.real)
        return next((end for end in ends if abs(at - end) <= SAME_PLACE * self.span), at)

    @cached_property
    def conditions(self) -> Conditions:
        place = self._on_span
        singles = [Single(index, place(load.at), load.force, 0.0) for index, load in self.forces.items()]
        ramps = [Ramp(index, place(load.start), place(load.to), *load.ends) for index, load in self.spreads.items()]
        weight = self.weight
        if self.arch_axis and weight:
            own = self.arch_axis.weighing(weight)
            singles += own.singles
            ramps += own.ramps
            weight = 0.0
        loading = Loading(singles, ramps)
        stations = [place(at) for at in self.stations]
        return Conditions(
            self.start, self.end, loading, weight, stations, self.hinge, self.horizontal_force, self.length
        )

    @property
    def is_arch(self) -> bool:
        """Whether it is meant as one, as far as the inputs show. It only chooses words and symbols."""
        if self.hinge is None:
            return (self.horizontal_force or 0.0) < 0
        down = self.weight * self.span + sum(load.force for load in self.forces.values())
        down += sum(sum(load.ends) * (load.to - load.start) / 2 for load in self.spreads.values())
        return self.axis is not None or (self.conditions.sag_of(self.hinge) < 0) == (down >= 0)

    def given_places(self) -> Iterator[tuple[KeyPath, float]]:
        for index, load in enumerate(self.loads):
            for key, at in load.places.items():
                yield ("loads", index, key), at
        for index, at in enumerate(self.stations):
            yield ("stations", index), at

    def places_at(self, x: float) -> list[KeyPath]:
        """The fields that share an end's x, and so move with it."""
        paths = [path for path, at in self.given_places() if self._on_span(at) == x]
        corners = self.axis if isinstance(self.axis, tuple) else ()
        return paths + [("axis", index, 0) for index, corner in enumerate(corners) if self._on_span(corner[0]) == x]

    def corners_at(self, point: Point) -> list[int]:
        """Those of a listed axis that lie on a hinge, and so move with it."""
        corners = self.axis if isinstance(self.axis, tuple) else ()
        near = SAME_PLACE * self.span
        return [index for index, corner in enumerate(corners) if abs(complex(*corner) - point) <= near]

    def _spelled(self, length: float) -> str:
        return self.context.spell(length, LENGTH, "length")

    def check(self) -> None:
        if len(self.ends) != 2:
            raise InputError('this needs two points. Write it as [["0 m", "0 m"], ["8 m", "1 m"]].', ("ends",))
        if self.span < max(_SHORTEST_SPAN, abs(self.end - self.start) / DEEPEST_SAG):
            raise InputError("the ends lie one over the other, so there is no span. Move one aside.", ("ends",))
        if max(abs(self.start), abs(self.end)) * SAME_PLACE > self.span:
            raise InputError("the ends lie close together, far from the origin. Move the origin nearer.", ("ends",))
        check_limit(len(self.loads), LOADS, "loads", ("loads",), "Replace some of them by a spread load.")
        check_limit(len(self.spreads), SPREAD_LOADS, "spread loads", ("loads",), "Join some of them.")
        self._check_places()
        self._check_shape()
        self.arch_axis  # noqa: B018 (it refuses an axis that overhangs)

    def _check_places(self) -> None:
        for path, at in self.given_places():
            if not self.start.real <= self._on_span(at) <= self.end.real:
                first, last = self._spelled(self.start.real), self._spelled(self.end.real)
                raise InputError(f"this lies outside the span. Give an x from {first} to {last}.", path)
        for index, load in self.spreads.items():
            if load.to - load.start <= 2 * SAME_PLACE * self.span:
                raise InputError("this load is too short to be spread. Give it as a force.", ("loads", index, "to"))

    def _check_shape(self) -> None:
        given = [key for key in SHAPE_KEYS if getattr(self, key) is not None]
        if len(given) > 1:
            raise InputError(
                f"`{given[0]}` fixes the shape already. Give only one of `through`, `horizontal_force` and `length`.",
                (given[1],),
            )
        if self.axis is not None and self.hinge is None:
            raise InputError("an axis needs the arch's third hinge. Give `through`, or remove the axis.", ("axis",))
        if self.horizontal_force == 0:
            reason = "without a horizontal force no cable spans a gap. Give a pull, or a negative thrust."
            raise InputError(reason, ("horizontal_force",))
        chord = abs(self.end - self.start)
        if self.length is not None and self.length <= chord * (1 + NOISE):
            raise InputError(
                f"a cable that carries a load must be longer than its chord, which measures {self._spelled(chord)}. "
                "Give a greater length.",
                ("length",),
            )
        if self.hinge is not None:
            self._check_hinge(self.hinge)

    def _check_hinge(self, hinge: Point) -> None:
        if not self.start.real < self._on_span(hinge.real) < self.end.real:
            first, last = self._spelled(self.start.real), self._spelled(self.end.real)
            raise InputError(
                f"this point must lie between the ends. Give an x between {first} and {last}.", ("through",)
            )
        off_the_chord = abs(hinge - Straight.through(self.start, self.end).foot(hinge))
        if off_the_chord > SAME_PLACE * abs(self.end - self.start):
            return
        raise InputError(
            "this point lies on the chord between the ends. No pull holds a loaded cable straight, and an arch with "
            "three hinges in line is a mechanism. Move it down for a cable, or up for an arch.",
            ("through",),
        )

    def lacks(self) -> InputError | None:
        inside = (
            load.force for load in self.forces.values() if self.start.real < self._on_span(load.at) < self.end.real
        )
        if not (self.weight or any(inside) or any(any(load.ends) for load in self.spreads.values())):
            return InputError("there is no load between the ends. Add one, or give the own weight.", ("loads",))
        if all(getattr(self, key) is None for key in SHAPE_KEYS):
            reason = "nothing fixes the shape. Give one of `through`, `horizontal_force` and `length`."
            return InputError(reason, ("through",))
        return None

    def given_sizes(self) -> Mapping[Dimension, float]:
        return {LENGTH: self.span}

    def warnings(self) -> Sequence[str]:
        if not (self.arch_axis and self.hinge is not None) or self.corners_at(self.hinge):
            return ()
        miss = self.arch_axis.heights(np.array([self.hinge.real]))[0] - self.hinge.imag
        if abs(miss) <= _OFF_THE_AXIS * self.span:
            return ()
        return ["The hinge C does not lie on the axis, so the moment there is not zero. Move one of them."]

    def unused(self) -> Collection[str]:
        hidden = [key for key in SHAPE_KEYS if getattr(self, key) is None]
        if len(hidden) == len(SHAPE_KEYS):
            hidden = ["through"]
        if self.through is None or not self.is_arch:
            hidden.append("axis")
        return [*super().unused(), *hidden]

    def implied(self) -> Mapping[KeyPath, str]:
        return {("axis",): "none"}

    def carried_along(self, typed: Put) -> Carried:
        match typed.path:
            case ("ends", int(index), int(cell)):
                point = complex(*self.ends[index])
            case ("through", int(cell)) if self.hinge is not None:
                point = self.hinge
            case _:
                return Carried()
        paths: list[KeyPath] = [("axis", corner, cell) for corner in self.corners_at(point)]
        if typed.path[0] == "ends" and cell == 0:
            paths = self.places_at(point.real)
        return Carried(tuple(Put(path, typed.value) for path in paths))

    def usual_subtitle(self) -> str:
        if self.is_arch:
            return (
                "The line of pressure of a three-hinged arch" if self.through else "The line of pressure for a thrust"
            )
        if self.through:
            return "The funicular polygon through three points"
        return "The funicular polygon of a given length" if self.length else "The funicular polygon for a given pull"

    def item_label(self, path: KeyPath, index: int) -> str:
        if path == ("ends",):
            return self.as_listed("AB")[index]
        return self.symbol(index) if path == ("loads",) else ""

    def removable(self, path: KeyPath) -> bool:
        return path != ("ends",)
