"""Pressure or torque measured over the crank angle, brought to one cycle."""

import math
import re
from collections.abc import Collection
from functools import cached_property, lru_cache
from typing import Annotated

import numpy as np
from pydantic import Field

from statics.errors import InputError
from statics.geometry.plane import Reals
from statics.kinds.crank.cylinders.periodic import Periodic
from statics.kinds.crank.measurements.columns import (
    AVERAGED_TIP,
    COLUMN_TIP,
    Averaged,
    Column,
    Wanted,
    across_index,
    has_unit_of,
    samples_of,
)
from statics.kinds.crank.measurements.table_choice import SHEET_FIELD, Chosen, choice_notes, chosen_table
from statics.quantities.display import Display
from statics.quantities.units import ANGLE, ATMOSPHERE, LENGTH, MOMENT, PRESSURE, SPEED, TIME, VOLUME
from statics.schema.fields import Angle, FileName, Quantity, Text
from statics.schema.model import Model
from statics.schema.sources import Columns

_LEAST_COVERED = 0.9
"""Of a cycle. The rest is bridged by a straight line."""
_MOST_CYCLES = 1000
UNLIKE = 0.35
"""Two turns that differ by this part of the whole range are the halves of a four-stroke cycle."""
_NO_PRESSURE = 1000.0
"""In Pa. No cylinder stays this near a vacuum."""
_DEEP_DIP = -20_000.0
"""In Pa. Noise that reaches below this is worth telling."""
_DEEPEST_GAUGE = -1.1 * ATMOSPHERE
_LASTING_DEGREES = 90
"""Noise is brief, and a wrong zero lasts through most of a stroke."""


def _rising(angles: Reals, lines: list[int]) -> tuple[Reals, slice]:
    """The angles, counted on where they start over, and the order in which the rows must be taken."""
    falling = np.median(np.diff(angles)) < 0
    order = slice(None, None, -1 if falling else 1)
    angles = angles[order]
    span = float(np.ptp(angles))
    starts_over = np.diff(angles) < -span / 2
    period = math.tau * max(1, round(span / math.tau))
    angles = angles + period * np.append(0, np.cumsum(starts_over))
    steps = np.diff(angles)
    back = np.flatnonzero((steps < -1e-9) | (starts_over & (steps > math.pi / 2)))
    if len(back):
        line = lines[order][back[0] + 1]
        raise InputError(f"the angle goes back in line {line} of the file. Sort the rows by it.", ("angle",))
    return np.maximum.accumulate(angles), order


def _radians_per_unit(table: Columns, index: int) -> float:
    unit = table.units[index]
    if has_unit_of(table, index, TIME, LENGTH, VOLUME, SPEED):
        raise InputError(f"column {index + 1} is in {unit}, which is no angle. Name the crank angle's.", ("angle",))
    return 1.0 if re.fullmatch("(?i)rad(ians?)?", unit) else math.pi / 180


def _cycle_of(angles: Reals, values: Reals, turns: float) -> float:
    """One turn or two. A longer record has one turn to its cycle if its turns are alike."""
    if turns < 1.05:
        return math.tau
    if 2 * _LEAST_COVERED <= turns < 2.1:
        return 2 * math.tau
    next_turn = np.interp(angles + math.tau, angles, values, right=np.nan)
    unlike = np.abs(np.nan_to_num(next_turn - values)) > UNLIKE * np.ptp(values)
    return 2 * math.tau if unlike.any() else math.tau


def _mean_cycle(angles: Reals, values: Reals, cycle: float) -> Periodic:
    first = angles <= angles[0] + cycle * (1 + 1e-12)
    if first.all():
        return Periodic.of(angles, values, cycle)
    later = angles[first] + cycle * np.arange(1, math.ceil(np.ptp(angles) / cycle))[:, None]
    others = np.interp(later, angles, values, right=np.nan)
    return Periodic.of(angles[first], np.nanmean(np.vstack([values[first], others]), axis=0), cycle)


@lru_cache(maxsize=32)
def _over_angle(table: Columns, wanted: Wanted, cycle: float | None, dead_centre: float) -> Periodic:
    radians = _radians_per_unit(table, across_index(table, wanted))
    samples = samples_of(table, wanted)
    angles, order = _rising(samples.across * radians, samples.lines)
    values = samples.values[order]
    span = float(np.ptp(angles))
    covered = span + float(np.median(np.diff(angles)))
    cycle = cycle or _cycle_of(angles, values, covered / math.tau)
    if not _LEAST_COVERED <= covered / cycle <= _MOST_CYCLES:
        raise InputError(
            f"the angles span {math.degrees(span):.4g} deg, which does not suit a cycle of "
            f"{math.degrees(cycle):g} deg. Check the cycle and the column, and head that rad if it is so.",
            ("angle",),
        )
    return _mean_cycle(angles - dead_centre, values, cycle)


def zero_notes(lasting: float, lowest: float, gauge: bool, display: Display) -> list[str]:
    """Doubts about a pressure's zero. `lasting` is the lowest level that it keeps, and `lowest` its deepest dip."""
    if lasting > _NO_PRESSURE:
        if lowest >= _DEEP_DIP:
            return []
        dip = display.text(lowest, PRESSURE)
        return [f"the pressure dips briefly below zero, to {dip}. That is taken for noise, and used as it stands."]
    level = display.text(lasting, PRESSURE)
    if gauge or lasting < _DEEPEST_GAUGE:
        return [f"the absolute pressure stays at about {level} for long, which none can. Check the sensor's zero."]
    return [
        f"the pressure stays at about {level} for long, so it is not absolute. If it is a gauge pressure, give the "
        "unit barg or psig."
    ]


_File = Annotated[FileName, Field(title="File", description="CSV, TSV, text or XLSX.")]
"""Each sort of trace names it again, so that the inspector shows it before that sort's own column."""


class _OverAngle(Model):
    file: _File
    sheet: Text | None = SHEET_FIELD
    angle: Column | None = Field(None, title="Angle column", description=f"{COLUMN_TIP} 1. In degrees, or headed rad.")
    unit: Text | None = Field(
        None, title="Unit", description="By default the heading's. barg and psig are gauge pressures."
    )
    cycle: Annotated[float, Quantity(ANGLE, least=math.radians(1), most=4 * math.tau)] | None = Field(
        None, title="Cycle", description="By default 360 or 720 deg, from the span. Several cycles are averaged."
    )
    dead_centre: Angle = Field(0.0, title="Dead centre at", description="The file's angle at the head-end dead centre.")

    @property
    def wanted(self) -> Wanted:
        raise NotImplementedError

    def _curve_in(self, table: Columns) -> Periodic:
        return _over_angle(table, self.wanted, self.cycle, self.dead_centre)

    @cached_property
    def chosen(self) -> Chosen:
        return chosen_table(self.context.sources, self.file, self.sheet, self.wanted, self._curve_in)

    @cached_property
    def curve(self) -> Periodic:
        return self._curve_in(self.chosen.table)

    def check(self) -> None:
        self.curve  # noqa: B018 (reading it is the check)

    def notes(self) -> list[str]:
        return choice_notes(self.chosen, self.file, self.wanted)

    def unused(self) -> Collection[str]:
        return () if self.chosen.table.sheet else ("sheet",)


class Trace(_OverAngle):
    file: _File
    sheet: Text | None = SHEET_FIELD
    pressure: Averaged | None = Field(None, title="Pressure column", description=AVERAGED_TIP)

    @property
    def wanted(self) -> Wanted:
        return Wanted(PRESSURE, ANGLE, self.angle, self.pressure, self.unit)

    def check(self) -> None:
        turns = self.curve.cycle / math.tau
        if abs(turns - round(turns)) > 1e-9:
            raise InputError("a piston's cycle is a whole number of turns. Give 360 deg or 720 deg.", ("cycle",))

    def notes(self) -> list[str]:
        lowest = float(self.curve.values.min())
        if lowest > _NO_PRESSURE:
            return super().notes()
        starts = np.arange(0, math.degrees(self.curve.cycle), _LASTING_DEGREES / 6)
        stretches = self.curve.at(np.radians(starts[:, None] + np.arange(_LASTING_DEGREES)))
        lasting = float(np.median(stretches, axis=1).min())
        gauge = samples_of(self.chosen.table, self.wanted).gauge
        return super().notes() + zero_notes(lasting, lowest, gauge, self.context.display)


class TorqueTrace(_OverAngle):
    file: _File
    sheet: Text | None = SHEET_FIELD
    torque: Averaged | None = Field(None, title="Torque column", description=AVERAGED_TIP)

    @property
    def wanted(self) -> Wanted:
        return Wanted(MOMENT, ANGLE, self.angle, self.torque, self.unit)
