"""Judges a value that a student typed, against the student's own lines."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from statics.drawing.layout.scales import Scale
from statics.errors import InputError
from statics.practice.questions import Direction, Product, Question, Slip
from statics.quantities.arithmetic import worked_out
from statics.quantities.display import Display, join
from statics.quantities.numbers import split_number
from statics.quantities.units import DIMENSIONS, factor_of
from statics.tolerances import LARGEST, SLIP_PART

_DECADES = (3, -3, 1, -1, 2, -2, 4, -4, 6, -6)


class Answer(NamedTuple):
    """A question, and how the student stands with it."""

    question: Question
    typed: str = ""
    value: float | None = None
    """In SI, if what was typed is a quantity of the right sort."""
    calculated: float | None = None
    """The solver's."""
    right: bool = False
    reason: str = ""
    """Why it is not."""
    shown: bool = False
    misread: bool = False
    """It was typed wrongly at some time."""
    is_a_miss: bool = False
    """What is typed now is wrong, and not merely unreadable."""


def _is_like(typed: float, slip: Slip, question: Question) -> bool:
    """A mistake is named by its size, for a student may have made one of sign as well."""
    if isinstance(question, Direction):
        return question.fits(typed, slip.value) or question.fits(-typed, slip.value)
    return abs(abs(typed) - abs(slip.value)) <= SLIP_PART * abs(slip.value)


class _MereFactor(InputError):
    """Unlike a mistyped unit, it is a wrong answer."""


def _refuse_a_mere_factor(question: Question, spelling: str) -> None:
    """Told only of its unit, a student would swap that and keep the number."""
    measures = question.measures if isinstance(question, Product) else ()
    for measure in measures if len(measures) > 1 else ():
        if factor_of(spelling, measure.scale.dimension):
            others = " and ".join(each.symbol for each in measures if each is not measure)
            raise _MereFactor(
                f"This is a {measure.scale.dimension.name}, as {measure.symbol} is. {others} is missing from it: "
                f"multiply the two, which gives a {question.dimension.name}."
            )


@dataclass(frozen=True)
class Examiner:
    questions: Sequence[Question]
    scales: Sequence[Scale]
    """All those of the sheet."""
    display: Display

    def _quantity(self, question: Question, typed: str) -> tuple[float, str]:
        """Its number and its unit. The student may type the multiplication itself."""
        dimension = question.dimension
        text = typed.rpartition("=")[2].strip()
        try:
            number, spelling = split_number(worked_out(text, dimension))
        except InputError:
            # Such as 8,800 kN. An answer is no load to build on, so its comma is taken for a decimal one.
            number, spelling = split_number(worked_out(text.replace(",", "."), dimension))
        if not abs(number) <= LARGEST:
            raise InputError("This number is too large. Check it.")
        if factor_of(spelling, dimension) or not (number or spelling):
            return number, spelling
        example = self.display.unit(dimension, question.value)[0]
        if not spelling:
            raise InputError(f"The unit is missing. Type it after the number, such as {example}.")
        if other := next((each for each in DIMENSIONS if factor_of(spelling, each)), None):
            _refuse_a_mere_factor(question, spelling)
            raise InputError(f"{spelling} is a unit of {other.name}. Use one of {dimension.name}, such as {example}.")
        raise InputError(f"'{spelling}' is not a known unit. Use one of {dimension.name}, such as {example}.")

    def _slips(self, question: Question, unit_size: float) -> Iterator[Slip]:
        yield from question.slips
        yield from question.usual_slips(unit_size, self.scales, self.display)
        for other in self.questions:
            if other is not question and other.dimension is question.dimension:
                yield Slip(other.value, f"This is another of the answers, and not {question.name}.")

    def _reason(self, question: Question, value: float, spelling: str) -> str:
        if question.fits(-value, question.value):
            return (
                "The size is right, but not the sign." if question.sign else "Only the size is asked for, with no sign."
            )
        unit_size = factor_of(spelling, question.dimension) or 1.0
        for slip in self._slips(question, unit_size):
            if _is_like(value, slip, question) and not question.fits(slip.value, question.value):
                return slip.reason
        for decade in () if isinstance(question, Direction) else _DECADES:
            if _is_like(value, Slip(question.value * 10.0**decade, ""), question):
                times = join(str(10 ** abs(decade)), "times")
                way = "large" if decade > 0 else "small"
                return f"The digits are right, but it is {times} too {way}. Check the unit and the scale."
        return "Your lines give another value. Measure again, and check the scale."

    def judge(self, question: Question, typed: str, calculated: float | None) -> Answer:
        """A value that is true is right too, though the student's lines are a little off."""
        answer = Answer(question, typed, calculated=calculated)
        if not typed.strip():
            return answer
        try:
            number, spelling = self._quantity(question, typed)
        except InputError as error:
            return answer._replace(reason=error.reason, is_a_miss=isinstance(error, _MereFactor))
        value = number * (factor_of(spelling, question.dimension) or 1.0)
        if any(wanted is not None and question.fits(value, wanted) for wanted in (question.value, calculated)):
            return answer._replace(value=value, right=True)
        return answer._replace(value=value, reason=self._reason(question, value, spelling), is_a_miss=True)
