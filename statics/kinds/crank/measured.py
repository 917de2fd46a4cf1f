"""Measured curves: pressure or torque over the crank angle, and indicator cards."""

import math
import re
from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import Annotated, Any, ClassVar, NamedTuple

import numpy as np
from pydantic import Field

from statics.core.errors import InputError, suggest
from statics.core.fields import Angle, Codec, Context, FileName, Quantity, Switch, Text, is_number
from statics.core.geometry import Reals
from statics.core.limits import CORNERS
from statics.core.model import Cells, Model
from statics.core.sources import Columns
from statics.core.tolerances import LARGEST
from statics.core.units import ANGLE, ATMOSPHERE, MOMENT, PRESSURE, RATIO, SPRING, Dimension, factor_of

_GAUGE = re.compile(r"(?<=bar|psi|kpa|mpa) ?(\(g\)|g|gauge|ü|rel)$|(?<=at)ü$", re.IGNORECASE)
_ABSOLUTE = re.compile(r"(?<=bar|kpa|mpa) ?(\(a\)|a|abs\.?)$", re.IGNORECASE)
_LEAST_COVERED = 0.9
"""Of a cycle. The rest is bridged by a straight line."""


class Periodic(NamedTuple):
    """Straight between its points, which run from 0 to the cycle."""

    angles: Reals
    values: Reals

    @classmethod
    def of(cls, angles: Reals, values: Reals, cycle: float) -> "Periodic":
        """From points in order that span no more than a cycle, beginning anywhere."""
        angles = angles + 1e-12 * np.arange(len(angles)) * (np.diff(angles, prepend=-np.inf) == 0)
        if angles[-1] < angles[0] + cycle * (1 - 1e-12):
            angles, values = np.append(angles, angles[0] + cycle), np.append(values, values[0])
        angles = angles - math.floor(angles[0] / cycle) * cycle
        angles, values = np.append(angles - cycle * (1 + 1e-13), angles), np.tile(values, 2)
        inside = (angles > 0) & (angles < cycle * (1 - 1e-12))
        ends = np.interp([0.0, cycle * (1 - 1e-12)], angles, values)
        return cls(
            np.concatenate([[0.0], angles[inside], [cycle]]), np.concatenate([ends[:1], values[inside], ends[1:]])
        )

    @property
    def cycle(self) -> float:
        return float(self.angles[-1])

    @property
    def mean(self) -> float:
        return float(np.trapezoid(self.values, self.angles)) / self.cycle

    def at(self, angles: Reals) -> Reals:
        return np.asarray(np.interp(angles % self.cycle, self.angles, self.values))

    def kinks(self, cycle: float) -> Reals:
        """Over a longer cycle that this one goes into. A jump at its end has a point on either side."""
        own = np.append(self.angles[:-1], self.cycle * (1 - 1e-9))
        return np.concatenate([turn * self.cycle + own for turn in range(round(cycle / self.cycle))])


TorquePoint = Annotated[tuple[float, float], Cells({"angle": Quantity(ANGLE), "torque": Quantity(MOMENT)})]


def tabled(points: tuple[tuple[float, float], ...], key: str) -> Periodic:
    """The last angle is the cycle."""
    for index, (before, after) in enumerate(pairwise([(0.0, 0.0), *points])):
        if after[0] < before[0]:
            raise InputError("the angles must rise from 0. Put the points in their order.", (key, index, 0))
    if len(points) < 2 or not math.radians(1) <= points[-1][0] <= 4 * math.tau:
        raise InputError("this needs two points or more, the last at the cycle's end: 1 to 1440 deg. Add one.", (key,))
    angles, torques = np.transpose(points)
    return Periodic.of(angles, torques, points[-1][0])


@dataclass(frozen=True)
class _ColumnCodec(Codec):
    several: bool = False

    def read(self, raw: Any, context: Context) -> tuple[int | str, ...]:
        named = raw if self.several and isinstance(raw, list) and raw else [raw]
        if not all(isinstance(each, str) or (is_number(each) and isinstance(each, int) and each > 0) for each in named):
            raise InputError(f"'{raw}' names no column. Give its number, from 1, or its heading.")
        return tuple(named)

    def show(self, raw: Any, context: Context) -> str:
        return "; ".join(map(str, raw if isinstance(raw, list) else [raw]))

    def take(self, text: str, before: Any, context: Context) -> Any:
        named = [int(each) if each.strip().isdecimal() else each.strip() for each in text.split(";")]
        return named if len(named) > 1 else named[0]


Column = Annotated[tuple[int | str, ...], _ColumnCodec()]
Averaged = Annotated[tuple[int | str, ...], _ColumnCodec(several=True)]
_COLUMN = "A column's number from 1, or its heading."


def _index(table: Columns, name: int | str, key: str) -> int:
    if isinstance(name, int):
        if name > len(table.headings):
            raise InputError(f"the file has {len(table.headings)} columns, not {name}. Give a smaller number.", (key,))
        return name - 1

    def bare(text: str) -> str:
        return " ".join(re.sub(r"[_\-]", " ", text).casefold().split())

    whole = [index for index, heading in enumerate(table.headings) if bare(heading) == bare(name)]
    stems = [
        bare(re.sub(rf"(\s+in\s+|[\s/,_\[(]+){re.escape(unit)}[\])]?$", "", heading))
        for heading, unit in zip(table.headings, table.units, strict=True)
    ]
    found = whole or [index for index, stem in enumerate(stems) if stem == bare(name)]
    if len(found) != 1:
        remedy = (
            suggest(name, filter(None, table.headings)) if any(table.headings) and not found else "Give its number."
        )
        raise InputError(f"the file has {'several columns' if found else 'no column'} '{name}'. {remedy}", (key,))
    return found[0]


def _column(table: Columns, index: int, key: str) -> Reals:
    values = table.values[:, index]
    if len(bad := np.flatnonzero(~(np.abs(values) < LARGEST))):
        raise InputError(
            f"line {table.lines[bad[0]]} of the file has no number in column {index + 1}. Mend or delete it.", (key,)
        )
    return values


def unit_in(spelling: str, dimension: Dimension) -> tuple[float, float] | None:
    """The factor to SI, and what must be added for a gauge pressure."""
    bare = _ABSOLUTE.sub("", _GAUGE.sub("", spelling.strip()))
    factor = factor_of(bare, dimension)
    return (factor, ATMOSPHERE * bool(_GAUGE.search(spelling.strip()))) if factor else None


def _measured(table: Columns, names: tuple[int | str, ...], unit: str | None, dimension: Dimension, key: str) -> Reals:
    found = []
    for index in (_index(table, name, key) for name in names):
        spelling = table.units[index] if unit is None else unit
        if not (known := unit_in(spelling, dimension)):
            what = f"the heading of column {index + 1} names no" if unit is None else f"'{unit}' is no"
            raise InputError(f"{what} unit of {dimension.name}. Give one here, such as {dimension.si[0]}.", ("unit",))
        found.append(_column(table, index, key) * known[0] + known[1])
    mean: Reals = np.mean(found, axis=0)
    return mean


def _unwound(angles: Reals, table: Columns) -> tuple[Reals, float]:
    """Rising angles, with the span after which they started over if they did."""
    steps, span = np.diff(angles), float(np.ptp(angles))
    overs = steps < -span / 2
    period = math.tau * max(1, round(span / math.tau)) * overs.any()
    angles = angles + period * np.append(0, np.cumsum(overs))
    if len(back := np.flatnonzero(np.diff(angles) < -1e-9)):
        raise InputError(
            f"the angle goes back in line {table.lines[back[0] + 1]} of the file. Sort the rows by it.", ("angle",)
        )
    return np.maximum.accumulate(angles), period


@lru_cache(maxsize=32)
def _over_angle(
    table: Columns, angle: int | str, names: tuple[int | str, ...], unit: str | None, dimension: Dimension,
    cycle: float | None, dead_centre: float,
) -> Periodic:  # fmt: skip
    index = _index(table, angle, "angle")
    in_radians = table.units[index].lower() in ("rad", "radian", "radians")
    angles = _column(table, index, "angle") * (1 if in_radians else math.pi / 180) - dead_centre
    values = _measured(table, names, unit, dimension, dimension.name.replace("moment", "torque"))
    if np.median(np.diff(angles)) < 0:
        angles, values = angles[::-1], values[::-1]
    angles, period = _unwound(angles, table)
    turns = float(np.ptp(angles) + np.median(np.diff(angles))) / math.tau
    if not cycle:
        odd = turns > 2.5 and round(turns) % 2 and abs(turns - round(turns)) < 0.05
        cycle = math.tau * (1 if (period or turns * math.tau) < 1.5 * math.tau or odd else 2)
    if not _LEAST_COVERED <= turns * math.tau / cycle <= 1000:
        raise InputError(
            f"the angles span {math.degrees(float(np.ptp(angles))):.4g} deg, which does not suit a cycle of "
            f"{math.degrees(cycle):g} deg. Check the column, and put its unit in its heading if it is rad.",
            ("angle",),
        )
    first = angles <= angles[0] + cycle * (1 + 1e-12)
    if first.all():
        return Periodic.of(angles, values, cycle)
    own = angles[first]
    later = own + cycle * np.arange(1, math.ceil(np.ptp(angles) / cycle))[:, None]
    others = np.interp(later, angles, values, right=np.nan)
    return Periodic.of(own, np.nanmean(np.vstack([values[first], others]), axis=0), cycle)


class _InFile(Model):
    def table(self, file: str) -> Columns:
        try:
            return self.context.sources.columns(file)
        except InputError as error:
            raise InputError(error.reason, ("file",)) from None


class _OverAngle(_InFile):
    dimension: ClassVar[Dimension]
    file: FileName = Field(title="File", description="CSV, TSV, text or XLSX.")
    angle: Column = Field((1,), title="Angle column", description=f"{_COLUMN} By default 1. In degrees, or headed rad.")
    unit: Text | None = Field(
        None, title="Unit", description="By default the heading's. barg and psig are gauge pressures."
    )
    cycle: Annotated[float, Quantity(ANGLE, least=math.radians(1), most=4 * math.tau)] | None = Field(
        None, title="Cycle", description="By default 360 or 720 deg, from the span. Several cycles are averaged."
    )
    dead_centre: Angle = Field(0.0, title="Dead centre at", description="The file's angle at the head-end dead centre.")

    @property
    def names(self) -> tuple[int | str, ...]:
        raise NotImplementedError

    @cached_property
    def curve(self) -> Periodic:
        table = self.table(self.file)
        return _over_angle(table, self.angle[0], self.names, self.unit, self.dimension, self.cycle, self.dead_centre)

    def check(self) -> None:
        self.curve  # noqa: B018 (reading it is the check)


class Trace(_OverAngle):
    dimension = PRESSURE
    pressure: Averaged = Field(
        (2,), title="Pressure column", description=f"{_COLUMN} By default 2. A list is averaged."
    )

    @property
    def names(self) -> tuple[int | str, ...]:
        return self.pressure

    def check(self) -> None:
        if abs(self.curve.cycle / math.tau - round(self.curve.cycle / math.tau)) > 1e-9:
            raise InputError("a piston's cycle is a whole number of turns. Give 360 deg or 720 deg.", ("cycle",))


class TorqueTrace(_OverAngle):
    dimension = MOMENT
    torque: Averaged = Field((2,), title="Torque column", description=f"{_COLUMN} By default 2. A list is averaged.")

    @property
    def names(self) -> tuple[int | str, ...]:
        return self.torque


CardPoint = Annotated[tuple[float, float], Cells({"x": Quantity(RATIO), "y": Quantity(RATIO)})]


class Card(_InFile):
    """Pressure over the stroke, once round its loop. The end with the highest pressure is where the stroke begins."""

    longest = CORNERS
    file: FileName | None = Field(
        None, title="File", description="A table of places and pressures, once round the loop."
    )
    stroke: Column = Field(
        (1,), title="Stroke column", description=f"{_COLUMN} By default 1. Its unit does not matter."
    )
    pressure: Averaged = Field((2,), title="Pressure column", description=f"{_COLUMN} By default 2.")
    unit: Text | None = Field(None, title="Unit", description="By default the heading's.")
    points: tuple[CardPoint, ...] | None = Field(
        None, description="Instead of a file: [x, y] on the paper card in mm, y from the atmospheric line."
    )
    spring: Annotated[float, Quantity(SPRING, positive=True)] | None = Field(
        None, title="Spring scale", description='Of the paper card, such as "4.07 mm/at".'
    )
    single_acting: Annotated[bool, Switch()] = Field(False, title="Single-acting", description="The other end is open.")

    def unused(self) -> Collection[str]:
        return ("spring",) if self.file else ("file", "stroke", "pressure", "unit")

    def _loop(self) -> tuple[Reals, Reals]:
        if (self.file is None) == (self.points is None):
            raise InputError("a card needs either `file` or `points`. Give exactly one of them.", ("file",))
        if self.file is not None:
            table = self.table(self.file)
            places = _column(table, _index(table, self.stroke[0], "stroke"), "stroke")
            return places, _measured(table, self.pressure, self.unit, PRESSURE, "pressure")
        if not self.spring:
            raise InputError('a traced card needs its spring scale. Give it like "4 mm/at".', ("spring",))
        places, heights = np.reshape(self.points or (), (-1, 2)).T
        return places, ATMOSPHERE + heights / 1000 / self.spring

    @cached_property
    def strokes(self) -> tuple[tuple[Reals, Reals], ...]:
        """The working stroke and the return, each as rising parts of the stroke with their pressures."""
        places, pressures = self._loop()
        key = ("file",) if self.file else ("points",)
        if len(places) < 3 or not np.ptp(places):
            raise InputError("this is no loop. Give three points or more, once round the diagram.", key)
        parts = (places - places.min()) / np.ptp(places)
        parts = 1 - parts if parts[pressures >= pressures.max() * (1 - 1e-9)].mean() > 0.5 + 1e-9 else parts
        order = np.roll(np.arange(len(parts)), -int(parts.argmin()))
        turn = int(parts[order].argmax())
        halves = []
        for half in (order[: turn + 1], np.append(order[turn:], order[0])[::-1]):
            rising = np.maximum.accumulate(parts[half])
            if (rising - parts[half]).max() > 0.05:
                raise InputError(
                    "the points must go once round the diagram, in order. Give a four-stroke cycle over the crank "
                    "angle.",
                    key,
                )
            halves.append((rising + 1e-9 * np.arange(len(half)) / len(half), pressures[half]))
        return tuple(sorted(halves, key=lambda half: -float(np.trapezoid(half[1], half[0]))))

    def check(self) -> None:
        self.strokes  # noqa: B018 (reading it is the check)

    def working(self, x: Reals) -> Reals:
        return np.asarray(np.interp(x.clip(2e-9, 1 - 2e-9), *self.strokes[0]))

    def opposing(self, x: Reals) -> Reals:
        return np.asarray(np.interp(x.clip(2e-9, 1 - 2e-9), *self.strokes[1]))

    def events(self) -> list[float]:
        return [
            part
            for part in (*self.strokes[0][0].tolist(), *(1 - self.strokes[1][0]).tolist())
            if 1e-6 < part < 1 - 1e-6
        ]
