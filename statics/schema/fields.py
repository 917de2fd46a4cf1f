"""The sorts of field that a problem is made of.

A codec reads a field from a document, shows it in the inspector and takes what is typed there.
Put into `Annotated`, it is also the field's pydantic validator, so all three always agree.
"""

import math
import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Annotated, Any, ClassVar

from pydantic import GetCoreSchemaHandler
from pydantic_core import core_schema

from statics.errors import InputError, suggest
from statics.quantities.arithmetic import worked_out
from statics.quantities.display import Display, join
from statics.quantities.numbers import plain, split_number
from statics.quantities.units import ANGLE, FORCE, LENGTH, RATIO, Dimension, factor_of, read_quantity
from statics.schema.sources import Sources, link_in
from statics.tolerances import LARGEST, NOISE, SMALLEST

_LONGEST_COUNT = 20
"""In digits. Python refuses to read a vast integer."""


@dataclass(frozen=True)
class Context:
    """What a field needs to know of its sheet: the unit of bare numbers, how values are shown, and its links."""

    bare_unit: str = "mm"
    display: Display = field(default_factory=Display)
    sources: Sources = field(default_factory=Sources)
    table: Mapping[str, Any] = field(default_factory=dict)
    """The sheet as it is written."""

    def unit_shown(self, raw: Any, dimension: Dimension, near: float) -> tuple[str, float]:
        """The unit that `raw` is written in, unless that belongs to another system than the one shown."""
        name, factor = self.display.unit(dimension, near)
        spelling = split_number(raw)[1] if isinstance(raw, str) else ""
        if own := factor_of(spelling, dimension):
            decades = math.log10(own / factor)
            if abs(decades - round(decades)) < NOISE:
                return spelling, own
        return name, factor

    def spell(self, value: float, dimension: Dimension, like: str = "", digits: int = 7) -> str:
        """A value for a message: in the unit that the field of the key `like` shows, or else in the sheet's."""
        name, factor = self.unit_shown(self.table.get(like), dimension, value)
        return join(plain(value / factor, digits), name)


class Codec:
    holds_numbers: ClassVar[bool] = True
    """If so, it is shown and typed with the reader's decimal mark."""

    def read(self, raw: Any, context: Context) -> Any:
        """The value that the problem holds."""
        raise NotImplementedError

    def show(self, raw: Any, context: Context) -> str:
        return str(raw)

    def take(self, text: str, before: Any, context: Context) -> Any:
        """What the document gets when `text` is typed over the value `before`, which may be None."""
        return text

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        return validated_by(self.read)


def validated_by(read: Callable[[Any, Context], Any]) -> core_schema.CoreSchema:
    return core_schema.with_info_plain_validator_function(lambda raw, info: read(raw, info.context or Context()))


def is_number(raw: Any) -> bool:
    return isinstance(raw, int | float) and not isinstance(raw, bool)


def keyword(raw: Any) -> str:
    """A word from a fixed set, as it is compared."""
    return unicodedata.normalize("NFKC", str(raw)).strip().lower()


def tidy(value: float, digits: int = 10) -> float:
    """A number for a file: rounded, and whole where it can be."""
    rounded = float(plain(value, digits))
    return int(rounded) if rounded.is_integer() else rounded


def _linked(link: str, dimension: Dimension, context: Context) -> float:
    value, found = context.sources.linked(link)
    if found.powers != dimension.powers:
        raise InputError(
            f"the link '{link}' gives a {found.name}, where a {dimension.name} is wanted. Link another result."
        )
    return value


@dataclass(frozen=True)
class Quantity(Codec):
    """A number with its unit, or a ratio."""

    dimension: Dimension
    positive: bool = False
    least: float = -math.inf
    most: float = math.inf

    def read(self, raw: Any, context: Context) -> float:
        if (link := link_in(raw)) is not None:
            value = _linked(link, self.dimension, context)
            raw = link
        elif isinstance(raw, str) or is_number(raw):
            value = self._value(str(raw), context)
        else:
            example = join("2", self.dimension.si[-1])
            raise InputError(f'this must be a single {self.dimension.name}. Write it like "{example}".')
        if not abs(value) <= LARGEST:
            raise InputError(f"'{raw}' is too large to draw. Check its unit.")
        if self.positive and 0 < value < SMALLEST:
            raise InputError(f"'{raw}' is too small to draw. Check its unit.")
        if abs(value) < SMALLEST:
            value = 0.0  # A program that wrote the file meant zero by its 3e-16.
        if self.positive and value <= 0:
            raise InputError(f"'{raw}' is not above zero. Give a positive {self.dimension.name}.")
        if value < self.least:
            raise InputError(f"'{raw}' is too small. Give {self.least:g} or more.")
        if value > self.most:
            raise InputError(f"'{raw}' is too large. Give {self.most:g} or less.")
        return value

    def _value(self, text: str, context: Context) -> float:
        return read_quantity(text, self.dimension)

    def show(self, raw: Any, context: Context) -> str:
        """As it was written, unless its unit belongs to another system than the one shown."""
        if self.dimension is RATIO:
            return str(raw)
        value = self.read(raw, context)
        name, factor = context.unit_shown(raw, self.dimension, value)
        return str(raw) if name == split_number(raw)[1] else join(plain(value / factor, 6), name)

    def take(self, text: str, before: Any, context: Context) -> Any:
        """A bare number takes the unit that the field shows."""
        if self.dimension is RATIO:
            text = worked_out(text, RATIO)
            number, spelling = split_number(text)
            return text if spelling or "/" in text else tidy(number)
        if before is None:
            unit = context.display.unit(self.dimension)[0]
        else:
            unit = split_number(self.show(before, context))[1]
        text = worked_out(text, self.dimension, unit)
        return text if split_number(text)[1] else join(text, unit)


@dataclass(frozen=True)
class Coordinate(Quantity):
    """A length that may be a bare number, in the sheet's `unit`."""

    dimension: Dimension = LENGTH

    def _value(self, text: str, context: Context) -> float:
        number, spelling = split_number(text)
        return read_quantity(text, LENGTH) if spelling else number * (factor_of(context.bare_unit, LENGTH) or 1)

    def show(self, raw: Any, context: Context) -> str:
        return str(raw)

    def take(self, text: str, before: Any, context: Context) -> Any:
        text = worked_out(text, LENGTH, context.bare_unit)
        return tidy(self.read(text, context) / self.read(1, context))


@dataclass(frozen=True)
class Count(Codec):
    least: int
    most: int

    def read(self, raw: Any, context: Context) -> int:
        if (link := link_in(raw)) is not None:
            raw = tidy(_linked(link, RATIO, context))
        elif isinstance(raw, str) and raw.strip().isdecimal() and len(raw) < _LONGEST_COUNT:
            raw = int(raw)
        if not is_number(raw) or not self.least <= raw <= self.most or raw != int(raw):
            raise InputError(f"'{raw}' cannot be used. Give a whole number from {self.least} to {self.most}.")
        return int(raw)

    def take(self, text: str, before: Any, context: Context) -> Any:
        text = worked_out(text, RATIO)
        return int(text) if text.isdecimal() and len(text) < _LONGEST_COUNT else text


@dataclass(frozen=True)
class Words(Codec):
    """The user's own text, which is never read as markup."""

    holds_numbers: ClassVar[bool] = False
    longest: int = 200

    def read(self, raw: Any, context: Context) -> str:
        if isinstance(raw, dict | list | bool):
            raise InputError("this must be text. Put it in quotation marks.")
        if len(str(raw)) > self.longest:
            raise InputError(f"this text is too long. Shorten it to {self.longest} characters.")
        return str(raw)


@dataclass(frozen=True)
class Choice(Codec):
    """One of a few words, in any letter case."""

    holds_numbers: ClassVar[bool] = False
    options: tuple[str, ...]

    def read(self, raw: Any, context: Context) -> str:
        for option in self.options:
            if option.lower() == keyword(raw):
                return option
        raise InputError(f"'{raw}' is not known. {suggest(str(raw), self.options)}")

    def show(self, raw: Any, context: Context) -> str:
        return self.read(raw, context)


@dataclass(frozen=True)
class Switch(Choice):
    """True or false."""

    options: tuple[str, ...] = ("no", "yes")

    def read(self, raw: Any, context: Context) -> Any:
        if not isinstance(raw, bool):
            raise InputError(f"'{raw}' is neither true nor false. Write one of them, without quotation marks.")
        return raw

    def show(self, raw: Any, context: Context) -> str:
        return self.options[bool(raw)]

    def take(self, text: str, before: Any, context: Context) -> Any:
        return text == self.options[True]


Length = Annotated[float, Quantity(LENGTH)]
Size = Annotated[float, Quantity(LENGTH, positive=True)]
Force = Annotated[float, Quantity(FORCE)]
Angle = Annotated[float, Quantity(ANGLE)]
Number = Annotated[float, Quantity(RATIO)]
Text = Annotated[str, Words()]
FileName = Annotated[str, Words(4096)]
