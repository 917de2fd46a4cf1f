"""What a student has put on a sheet, and how far that has come."""

from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from statics.instruments.items import Item
from statics.practice.answering import Answer
from statics.practice.tasks import FreePoint, Task
from statics.schema.edits import Change, Put


class Work(NamedTuple):
    """As the document holds it. Help is listed by the ids of tasks and questions, and the answers by their keys."""

    drawn: Sequence[Item]
    typed: Mapping[str, str]
    hinted: Collection[str]
    shown: Collection[str]
    misread: Collection[str]
    first_course: bool
    """It was begun on the first course, which was shorter, took the forces in their order, and read the answers off."""


class Progress(NamedTuple):
    open: Sequence[Task]
    """The lines that may be drawn next."""
    done: int
    total: int
    shown_tasks: Sequence[Task]
    """Those of the right lines that were shown, even if the student then drew them again."""
    hints: int
    verdict: str
    """On the last line drawn."""
    wrong: Sequence[int]
    """The indexes of the wrong items."""
    misses: int
    """How many of them came since the last right one."""
    questions: Sequence[Answer]
    """Once all lines are drawn, the values to be read off them."""
    question_count: int
    """It is known from the start."""
    off_the_sheet: bool
    """With the pole and the first side that the student chose, the next line would not fit the paper."""
    reading: str
    """How they are measured."""

    @property
    def shown(self) -> int:
        return len(self.shown_tasks)

    @property
    def bars_the_grid(self) -> bool:
        """It would draw a line's end away from where that belongs. A pole on it gets a round distance."""
        return bool(self.open) and not isinstance(self.open[0], FreePoint)

    @property
    def has_left_overs(self) -> bool:
        """Wrong lines, after which a right one has been drawn."""
        return len(self.wrong) > self.misses

    @property
    def unanswered(self) -> list[Answer]:
        return [answer for answer in self.questions if not answer.right]

    @property
    def finished(self) -> bool:
        return not (self.open or self.unanswered)

    @property
    def answers(self) -> Mapping[str, float] | None:
        """Those that are right, by the ids of the results' rows. None while lines are still to be drawn."""
        if self.open:
            return None
        return {each.question.id: each.value for each in self.questions if each.right and each.value is not None}

    @property
    def whose(self) -> str:
        """Heads the column of the answers."""
        if self.shown == self.total:
            return "shown"
        return "with help" if self.shown or any(answer.shown for answer in self.questions) else "yours"

    @property
    def rub_out(self) -> Change:
        return Change("Rub out wrong lines", tuple(Put(("drawn", index), None) for index in reversed(self.wrong)))
