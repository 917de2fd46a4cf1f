"""Scales: how they are written, how they are said in words, and which of them a ruler can read."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import takewhile
from typing import Annotated, Any, NamedTuple

from pydantic import Field

from statics.errors import InputError
from statics.quantities.display import Display, join
from statics.quantities.numbers import plain, round_up, split_number
from statics.quantities.units import FORCE, LENGTH, RATIO, Dimension, factor_of
from statics.schema.fields import Codec, Context, Quantity
from statics.schema.model import Model

_ROUND = (1, 2, 2.5, 4, 5, 10)
"""Times a power of ten. With these, a school ruler's millimetres are turned into values in the head."""
_ARCHITECTS = (1, 2, 4, 8, 12, 16, 24, 32, 48, 64, 96, 120, 128, 192)
"""The ratios of an architect's scale, from full size to a sixteenth of an inch to the foot, and 1″ = 10′."""
_ENGINEERS = (1, 2, 3, 4, 5, 6, 10)
"""Feet to the inch, times a power of ten."""
_INCHES_TO_THE_FOOT = {4: "3", 8: "1½", 12: "1", 16: "¾", 24: "½", 32: "⅜", 48: "¼", 64: "3/16", 96: "⅛"}
_INCHES_TO_THE_FOOT |= {128: "3/32", 192: "1/16"}


def _imperial_name(ratio: float) -> str:
    """As it is written on an architect's or an engineer's scale, if it is on one."""
    whole = round(ratio)
    if abs(ratio - whole) > 1e-6:
        return ""
    if whole in _INCHES_TO_THE_FOOT:
        return f"{_INCHES_TO_THE_FOOT[whole]}″ = 1′"
    return f"1″ = {whole // 12}′" if whole and whole % 120 == 0 else ""


class Scale(NamedTuple):
    """One millimetre on the paper stands for `per_mm`, in SI."""

    dimension: Dimension
    per_mm: float

    def words(self, display: Display) -> str:
        if self.dimension is not LENGTH:
            return f"1 mm ≙ {_round_text(self.per_mm, self.dimension, display)}"
        ratio = self.spelling(display).replace(":", " : ")
        if display.system == "imperial" and (name := _imperial_name(1000 * self.per_mm)):
            return f"{name} ({ratio})"
        return ratio

    def spelling(self, display: Display) -> str:
        """As a document writes it."""
        if self.dimension is LENGTH:
            ratio = 1000 * self.per_mm
            return f"1:{plain(ratio, 6)}" if ratio >= 1 else f"{plain(1 / ratio, 6)}:1"
        return f"{_round_text(self.per_mm, self.dimension, display)}/mm"


def _round_text(value: float, dimension: Dimension, display: Display) -> str:
    name, factor = display.unit(dimension, value)
    number = plain(value / factor, 6)
    return join(format(Decimal(number), "f"), name)  # Without an exponent, however fine it is.


@dataclass(frozen=True)
class ScaleOf(Codec):
    """A scale written as "100 kgf/mm" or "1 mm = 100 kgf", and for lengths also as "1:20"."""

    dimension: Dimension

    def read(self, raw: Any, context: Context) -> float:
        text = str(raw)
        amount = Quantity(self.dimension, positive=True)
        paper = Quantity(LENGTH, positive=True)
        if self.dimension is LENGTH and text.count(":") == 1:
            drawn, true = (Quantity(RATIO, positive=True).read(side, context) for side in text.split(":"))
            return amount.read(f"{true / drawn!r} mm", context)
        if len(sides := re.split("[=≙]", text)) == 2:
            return amount.read(sides[1], context) / (1000 * paper.read(sides[0], context))
        top, _, bottom = text.rpartition("/")
        if top and (factor := factor_of(bottom.strip(), LENGTH)):
            return amount.read(top, context) / (1000 * factor)
        example = "1:20" if self.dimension is LENGTH else f"100 {self.dimension.si[0]}/mm"
        raise InputError(f"'{raw}' is not a scale. Write it like \"{example}\".")

    def take(self, text: str, before: Any, context: Context) -> Any:
        """A bare number is the 20 of 1:20, or so many of the unit shown to the millimetre."""
        rest = split_number(text)[1]
        if self.dimension is LENGTH:
            return text if rest else f"1:{text}"
        if not rest:
            return f"{text} {context.display.unit(self.dimension)[0]}/mm"
        return f"{text}/mm" if factor_of(rest, self.dimension) else text


class LengthScale(Model):
    """The `scales` of a sheet on which only that of the main views can be fixed."""

    length: Annotated[float, ScaleOf(LENGTH)] | None = Field(
        default=None, title="Main views", description='Such as "1:20".'
    )


class LengthAndForceScales(Model):
    length: Annotated[float, ScaleOf(LENGTH)] | None = Field(
        default=None, title="Lengths", description='Such as "1:20".'
    )
    force: Annotated[float, ScaleOf(FORCE)] | None = Field(
        default=None, title="Forces", description='Such as "100 kgf/mm".'
    )


def _ladder(finest: float) -> Iterator[float]:
    """The round numbers from this one up."""
    value = round_up(finest, _ROUND)
    while True:
        yield value
        value = round_up(1.01 * value, _ROUND)


def _imperial_ratios(finest: float) -> Iterator[float]:
    yield from takewhile(lambda ratio: ratio < 1, _ladder(finest))
    yield from (ratio for ratio in _ARCHITECTS if ratio >= finest * (1 - 1e-9))
    feet = round_up(max(finest, _ARCHITECTS[-1] + 1) / 12, _ENGINEERS)
    while True:
        yield 12 * feet
        feet = round_up(1.01 * feet, _ENGINEERS)


def _round_from(finest: float, dimension: Dimension, display: Display) -> Iterator[float]:
    if dimension is not LENGTH:
        factor = display.unit(dimension, finest)[1]
        return (value * factor for value in _ladder(finest / factor))
    ratios = _imperial_ratios if display.system == "imperial" else _ladder
    return (ratio / 1000 for ratio in ratios(1000 * finest))


def round_scale(finest: float, dimension: Dimension, display: Display) -> float:
    """The finest scale that a ruler can read and that is no finer than this one."""
    return next(_round_from(finest, dimension, display))


def round_scales(finest: float, coarsest: float, dimension: Dimension, display: Display) -> list[float]:
    """All such scales between the two, from the finest on. There is always one."""
    scales = _round_from(finest, dimension, display)
    return [next(scales), *takewhile(lambda per_mm: per_mm <= coarsest, scales)]
