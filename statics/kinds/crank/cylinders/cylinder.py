"""A cylinder, and the pressure on its piston: the given law that solver and construction both start from."""

import math
from collections.abc import Collection
from functools import cached_property
from typing import Annotated

import numpy as np
from numpy.typing import NDArray
from pydantic import Field

from statics.errors import InputError
from statics.geometry.plane import Reals
from statics.kinds.crank.cylinders.periodic import Periodic, TorquePoint, tabled
from statics.kinds.crank.cylinders.steam import Steam
from statics.kinds.crank.measurements.card import Card
from statics.kinds.crank.measurements.measured import TorqueTrace, Trace
from statics.limits import CORNERS
from statics.quantities.units import AREA, ATMOSPHERE, LENGTH, MASS, PRESSURE
from statics.schema.fields import Angle, Quantity, Size
from statics.schema.model import Model

LAWS = ("steam", "pressure", "trace", "card", "torque", "torque_trace")
"""A cylinder has exactly one of these keys."""
_EARLY_ANGLE = math.radians(60)
_EARLY_TRAVEL = 0.3
"""About where the piston then stands, as a part of the stroke."""
_BOTH_ENDS = (
    "this four-stroke card serves both ends of the cylinder, which doubles its work. For an ordinary combustion "
    "engine, give `single_acting = true`."
)


class Cylinder(Model):
    noun = "cylinder"
    longest = CORNERS

    bore: Size | None = Field(None, title="Bore", description="The piston's diameter. Give this or the area.")
    piston_rod: Annotated[float, Quantity(LENGTH, least=0)] = Field(
        0.0, title="Piston rod", description="Its diameter, which lessens the area on the crank's side."
    )
    area: Annotated[float, Quantity(AREA, positive=True)] | None = Field(
        None, title="Area", description="The piston's area, on both sides alike."
    )
    mass: Annotated[float, Quantity(MASS, least=0)] = Field(
        0.0, title="Mass", description="Of the reciprocating parts."
    )
    phase: Angle = Field(0.0, title="Phase", description="The cylinder's own angle is the crank angle less this.")
    steam: Steam | None = Field(None, title="Steam", description="A double-acting steam diagram.")
    pressure: Annotated[float, Quantity(PRESSURE)] | None = Field(
        None, title="Pressure", description="Or a constant net pressure, toward the crank."
    )
    trace: Trace | None = Field(
        None, title="Measured pressure", description="Or absolute pressure over the crank angle, single-acting."
    )
    card: Card | None = Field(None, title="Indicator card", description="Or absolute pressure over the stroke.")
    crank_card: Card | None = Field(
        None, title="Card of the crank end", description="If it differs from the head end's."
    )
    torque: tuple[TorquePoint, ...] | None = Field(
        None,
        title="Torque table",
        description="Or the torque itself, straight between points. The last angle is the cycle.",
    )
    torque_trace: TorqueTrace | None = Field(None, title="Measured torque", description="Or that table in a file.")

    @property
    def law(self) -> str:
        return next(key for key in LAWS if getattr(self, key) is not None)

    @cached_property
    def given_torque(self) -> Periodic | None:
        if self.torque is not None:
            return tabled(self.torque, "torque")
        return self.torque_trace.curve if self.torque_trace else None

    @property
    def cycle(self) -> float:
        if self.card:
            return self.card.cycle
        curve = self.trace.curve if self.trace else self.given_torque
        return curve.cycle if curve else math.tau

    @property
    def turns(self) -> int:
        """Of the crank, in its cycle."""
        return max(1, round(self.cycle / math.tau))

    @cached_property
    def working_turn(self) -> int:
        """The turn of its cycle, from 0, in whose outstroke the pressure pushes hardest."""
        own = math.tau * np.arange(self.turns) + _EARLY_ANGLE
        outstroke = np.ones(self.turns, dtype=bool)
        return int(self.net(*self.end_forces(np.full_like(own, _EARLY_TRAVEL), outstroke, own)).argmax())

    def check(self) -> None:
        if sum(getattr(self, key) is not None for key in LAWS) != 1:
            raise InputError(
                f"the cylinder needs one of `{'`, `'.join(LAWS)}`. Give exactly one of them.", ("pressure",)
            )
        if self.crank_card and not self.card:
            raise InputError("this needs the head end's `card` too. Add that.", ("crank_card",))
        if self.crank_card and self.crank_card.cycle != self.cycle:
            raise InputError("one card has two strokes and the other four. Give both the same cycle.", ("crank_card",))
        if self.given_torque:
            if self.mass:
                raise InputError("a torque table already holds the inertia. Leave this out.", ("mass",))
            return
        if (self.bore is None) == (self.area is None):
            raise InputError("the piston needs either `bore` or `area`. Give exactly one of them.", ("bore",))
        if self.piston_rod and self.bore is None:
            raise InputError("`area` acts on both sides alike. Give `bore`, or leave this out.", ("piston_rod",))
        if self.bore and self.piston_rod >= self.bore:
            raise InputError("the piston rod is as thick as the bore. Make it thinner.", ("piston_rod",))

    def notes(self) -> list[tuple[str, str]]:
        """What is doubtful about its measurements, each with its key."""
        laws = {
            "trace": self.trace,
            "card": self.card,
            "crank_card": self.crank_card,
            "torque_trace": self.torque_trace,
        }
        notes = [(key, note) for key, law in laws.items() if law for note in law.notes()]
        lone_card = None if self.crank_card else self.card
        if lone_card and len(lone_card.strokes) == 4 and "single_acting" not in lone_card.model_fields_set:
            notes.append(("card", _BOTH_ENDS))
        return notes

    def unused(self) -> Collection[str]:
        sizes = ["area"] if self.bore else ["bore", "piston_rod"]
        if self.given_torque:
            sizes = ["bore", "piston_rod", "area", "mass"]
        return {*sizes, *(key for key in (*LAWS, "crank_card") if getattr(self, key) is None)}

    @property
    def head_area(self) -> float:
        return self.area or math.pi / 4 * (self.bore or 0) ** 2

    @property
    def rod_area(self) -> float:
        return math.pi / 4 * self.piston_rod**2

    @property
    def ends(self) -> tuple[Steam | Card, ...]:
        """The diagrams over the stroke, of the head end and of the crank end if that works too."""
        if self.card and self.card.single_acting and not self.crank_card:
            return (self.card,)
        if self.card:
            return self.card, self.crank_card or self.card
        return (self.steam, self.steam) if self.steam else ()

    def end_forces(self, x: Reals, outstroke: NDArray[np.bool_], own: Reals) -> tuple[Reals, Reals]:
        """Of the absolute pressures on the piston's two sides, at the part x of the stroke from the head end."""
        crank = np.full_like(x, ATMOSPHERE)
        if self.card:
            # At a dead centre the angle alone does not tell the stroke.
            returning = np.where(outstroke, 0, 1)
            turn = np.rint((own - math.pi * (returning + 0.5)) / math.tau).astype(int)
            stroke_number = 2 * turn + returning
            head = self.card.pressure_at(x, stroke_number)
            if len(self.ends) > 1:
                crank = (self.crank_card or self.card).pressure_at(1 - x, stroke_number - 1)
        elif steam := self.steam:
            head = np.where(outstroke, steam.working(x), steam.opposing(x))
            crank = np.where(outstroke, steam.opposing(1 - x), steam.working(1 - x))
        else:
            head = self.trace.curve.at(own) if self.trace else crank + (self.pressure or 0)
        return head * self.head_area, crank * (self.head_area - self.rod_area)

    def net(self, head: Reals, crank: Reals) -> Reals:
        """Toward the crank. The atmosphere acts on the piston rod."""
        if self.pressure is not None:
            return np.full_like(head, self.pressure * self.head_area)
        return head - crank - ATMOSPHERE * self.rod_area

    def events(self, outstroke: bool) -> list[float]:
        """Where the force has a kink on this stroke, as parts of the stroke from the head end."""
        unlike_ends = self.ends if self.crank_card else self.ends[:1]
        return [part if outstroke else 1 - part for end in unlike_ends for part in end.events()]
