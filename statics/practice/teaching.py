"""What a kind of sheet brings along so that it can be practised and set as an exercise."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from statics.practice.course import Course
from statics.practice.round_numbers import RoundNumbers
from statics.quantities.display import Display
from statics.schema.edits import Edit

P = TypeVar("P")
C = TypeVar("C")


@dataclass(frozen=True)
class Teaching(Generic[P, C]):
    begins: str | Sequence[str]
    """A pattern for the id of a mark, or several. The steps before the first such mark's are what is given."""
    asked: Sequence[str]
    """The results that a worksheet asks for."""
    task: Callable[[P, Display], str]
    vary: Callable[[P, RoundNumbers], Iterable[Edit]]
    """To a like problem with other round numbers. One that turns out impossible is thrown away."""
    course: Callable[[C, Display], Course]
    """Raises an InputError for a problem whose lines it cannot check."""
    unless_zero: Sequence[str] = ()
    """Those of the results asked for that are no question where they are zero."""
    telling: Callable[[C], bool] = lambda drawn: True
    """Whether a variant shows well what is to be learnt. Others are taken only for want of such."""
    on_worksheets: Sequence[str] = ()
    """Patterns for the ids of marks that a worksheet shows, though their step is hidden."""
