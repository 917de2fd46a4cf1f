"""An indicator card: pressure over the stroke or the volume, from a file or traced from paper."""

import math
from collections.abc import Collection
from functools import cached_property, lru_cache
from typing import Annotated

import numpy as np
from numpy.typing import NDArray
from pydantic import Field

from statics.errors import InputError
from statics.geometry.plane import Reals
from statics.kinds.crank.measurements.card_strokes import Stroke, strokes_of
from statics.kinds.crank.measurements.columns import AVERAGED_TIP, COLUMN_TIP, Averaged, Column, Wanted, samples_of
from statics.kinds.crank.measurements.measured import zero_notes
from statics.kinds.crank.measurements.table_choice import SHEET_FIELD, Chosen, choice_notes, chosen_table
from statics.limits import CORNERS
from statics.quantities.units import ATMOSPHERE, LENGTH, PRESSURE, RATIO, SPRING
from statics.schema.fields import FileName, Quantity, Switch, Text
from statics.schema.model import Cells, Model
from statics.schema.sources import Columns

CardPoint = Annotated[tuple[float, float], Cells({"x": Quantity(RATIO), "y": Quantity(RATIO)})]
_AT_AN_END = 1e-6


def _strokes(places: Reals, pressures: Reals, key: str) -> list[Stroke]:
    try:
        return strokes_of(places, pressures)
    except InputError as error:
        raise InputError(error.reason, (key,)) from None


@lru_cache(maxsize=32)
def _strokes_in(table: Columns, wanted: Wanted) -> list[Stroke]:
    samples = samples_of(table, wanted)
    return _strokes(samples.across, samples.values, "file")


class Card(Model):
    """Pressure over the stroke, round a cycle of two strokes or of four."""

    longest = CORNERS
    file: FileName | None = Field(
        None, title="File", description="A table of places or volumes and pressures, round two strokes or four."
    )
    sheet: Text | None = SHEET_FIELD
    stroke: Column | None = Field(
        None, title="Stroke column", description=f"{COLUMN_TIP} 1. A place or a volume, to any scale."
    )
    pressure: Averaged | None = Field(None, title="Pressure column", description=AVERAGED_TIP)
    unit: Text | None = Field(None, title="Unit", description="By default the heading's.")
    points: tuple[CardPoint, ...] | None = Field(
        None, description="Instead of a file: [x, y] on the paper card in mm, y from the atmospheric line."
    )
    spring: Annotated[float, Quantity(SPRING, positive=True)] | None = Field(
        None, title="Spring scale", description='Of the paper card, such as "4.07 mm/at".'
    )
    single_acting: Annotated[bool, Switch()] = Field(False, title="Single-acting", description="The other end is open.")

    def unused(self) -> Collection[str]:
        if self.file is None:
            return ("file", "sheet", "stroke", "pressure", "unit")
        return ("spring",) if self.chosen.table.sheet else ("spring", "sheet")

    @property
    def wanted(self) -> Wanted:
        return Wanted(PRESSURE, LENGTH, self.stroke, self.pressure, self.unit)

    @cached_property
    def chosen(self) -> Chosen:
        sources = self.context.sources
        wanted = self.wanted
        return chosen_table(sources, self.file or "", self.sheet, wanted, lambda table: _strokes_in(table, wanted))

    @cached_property
    def strokes(self) -> list[Stroke]:
        """In their order, from the working stroke on."""
        if (self.file is None) == (self.points is None):
            raise InputError("a card needs either `file` or `points`. Give exactly one of them.", ("file",))
        if self.file is not None:
            return _strokes_in(self.chosen.table, self.wanted)
        if not self.spring:
            raise InputError('a traced card needs its spring scale. Give it like "4 mm/at".', ("spring",))
        places, heights_mm = np.reshape(self.points or (), (-1, 2)).T
        return _strokes(places, ATMOSPHERE + heights_mm / 1000 / self.spring, "points")

    @property
    def cycle(self) -> float:
        return math.pi * len(self.strokes)

    def check(self) -> None:
        self.strokes  # noqa: B018 (reading it is the check)

    def notes(self) -> list[str]:
        if self.file is None:
            return []
        evenly = np.linspace(0, 1, 51)
        lasting = min(float(np.median(stroke.at(evenly))) for stroke in self.strokes)
        lowest = min(float(stroke.pressures.min()) for stroke in self.strokes)
        gauge = samples_of(self.chosen.table, self.wanted).gauge
        doubts = zero_notes(lasting, lowest, gauge, self.context.display)
        return choice_notes(self.chosen, self.file, self.wanted) + doubts

    def pressure_at(self, x: Reals, stroke_number: NDArray[np.int_]) -> Reals:
        """At the part x of the stroke from this end. The strokes are counted on from 0, which is a working one."""
        return np.asarray(np.choose(stroke_number, [stroke.at(x) for stroke in self.strokes], mode="wrap"))

    def events(self) -> list[float]:
        """Where the pressure has a kink, as parts of the way that the piston has come."""
        outward = [stroke.parts for stroke in self.strokes[::2]]
        back = [1 - stroke.parts for stroke in self.strokes[1::2]]
        parts = np.concatenate(outward + back)
        return list(parts[(parts > _AT_AN_END) & (parts < 1 - _AT_AN_END)].tolist())
