"""What the problems of all kinds have in common."""

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Annotated, Any, ClassVar, Self, TypeVar

from pydantic import Field, field_validator

from statics.drawing.layout.paper import PAPERS_MM
from statics.errors import InputError, KeyPath, check_limit
from statics.geometry.outline import Weighted
from statics.instruments.items import AnyItem, DivideItem, NoteItem
from statics.instruments.underlay import Underlay
from statics.limits import DRAWN_PIECES
from statics.quantities.units import RATIO, Dimension
from statics.schema.edits import Amount, Carried, Put
from statics.schema.fields import Choice, Count, Quantity, Switch, Text, Words
from statics.schema.model import Cells, Model

T = TypeVar("T")
LAYOUT = 2
"""Counts the ways in which releases have chosen scales, poles and places."""
COURSE = 2
"""Counts the sets of lines and answers that releases have asked of a student."""
_MILLIMETRES = Quantity(RATIO, least=-2000, most=2000)
Shift = Annotated[tuple[float, float], Cells({"x": _MILLIMETRES, "y": _MILLIMETRES})]


class Problem(Model):
    """One sheet of a document, checked and in SI."""

    groups: ClassVar[Mapping[str, tuple[str, ...]]] = {
        "Paper": ("paper", "orientation", "captions"),
        "Title block": ("title", "subtitle", "author", "date"),
        "Teaching": ("task", "practice", "show_me"),
    }
    """The keys that the inspector gathers under a heading."""
    deletable: ClassVar[Collection[KeyPath]] = (("underlay",),)
    """What is no item of a list, and can be deleted on the sheet all the same."""
    folded: ClassVar[Collection[str]] = ()
    """Long lists, which the inspector shows folded at first."""
    not_copied: ClassVar[Collection[str]] = ()
    """Lists whose items cannot be there twice."""
    feeds: ClassVar[Mapping[str, Collection[str]]] = {}
    """Keys on which only these results depend. The other results can be linked back to such a key without a loop."""
    spares: ClassVar[Mapping[str, Collection[str]]] = {}
    """Likewise, keys on which all results depend but these."""
    goes_with: ClassVar[Mapping[str, str]] = {}
    """Where a key is linked, this other key should have the value of that sheet's result of its name."""

    kind: Text = Field(description="The kind of sheet.")
    name: Text = Field(description="Unique in the document.")
    title: Text | None = Field(
        default=None, title="Title", description="In the title block; by default the document's."
    )
    subtitle: Text | None = Field(default=None, title="Subtitle", description="By default it names the method.")
    author: Text = Field("", title="Drawn by", description="In the title block.")
    date: Text = Field("", title="Date", description="In the title block.")
    paper: Annotated[str, Choice(tuple(PAPERS_MM))] | None = Field(
        default=None, title="Paper", description="By default the smallest A size that suits the problem and its scales."
    )
    orientation: Annotated[str, Choice(("landscape", "portrait"))] | None = Field(
        None, title="Orientation", description="By default the paper lies as it suits the figures."
    )
    captions: Annotated[bool, Switch()] | None = Field(
        None, title="Print the steps", description="By default up to 100 are printed, on a further page if need be."
    )
    task: Annotated[str, Words(600)] = Field("", title="Task", description="Printed on the sheet.")
    practice: Annotated[int, Count(1, 999)] | None = Field(
        None, title="Hidden from step", description="From this step on, the construction is left to the student."
    )
    show_me: Annotated[bool, Switch()] = Field(
        True, title="Allow Show me", description="Whether a student who practises may have lines and answers shown."
    )
    answers: Mapping[str, Text] = Field({}, description="What the student typed, by the names of the results.")
    hinted: tuple[Text, ...] = Field((), description="The lines and answers for which the student took a hint.")
    shown_help: tuple[Text, ...] = Field((), alias="shown", description="Those that Show me drew or read off.")
    misread: tuple[Text, ...] = Field((), description="The answers that the student typed wrongly at some time.")
    course: Annotated[int, Count(1, COURSE)] | None = Field(
        None, description="The course that the student's work was begun on. Without it, that is the first."
    )
    underlay: Underlay | None = Field(default=None, title="Underlay", description="A scanned plate under the sheet.")
    drawn: tuple[AnyItem, ...] = Field(
        default=(), title="Drawn", description="What the user drew with the instruments."
    )
    layout: Annotated[int, Count(1, LAYOUT)] | None = Field(
        None, description="The layout that `drawn` was drawn on. Seileck writes it; without it, that is the first."
    )
    moved_figures: Mapping[str, Shift] = Field({}, description="How far figures were moved, in paper mm.")
    moved_labels: Mapping[str, Shift] = Field({}, description="Where labels stand from what they name, in paper mm.")

    @field_validator("drawn")
    @classmethod
    def _ids_differ(cls, drawn: tuple[AnyItem, ...]) -> tuple[AnyItem, ...]:
        firsts: dict[str, int] = {}
        for index, item in enumerate(drawn):
            if firsts.setdefault(item.id, index) != index:
                raise InputError(f"two items are called '{item.id}'. Give this one another number.", (index, "id"))
        return drawn

    @field_validator("drawn")
    @classmethod
    def _few_pieces(cls, drawn: tuple[AnyItem, ...]) -> tuple[AnyItem, ...]:
        points = sum(item.parts for item in drawn if isinstance(item, DivideItem))
        lines = sum(item.text.count("\n") + 1 for item in drawn if isinstance(item, NoteItem))
        check_limit(points + lines, DRAWN_PIECES, "points of divisions and lines of notes", (), "Draw fewer.")
        return drawn

    def unused(self) -> Collection[str]:
        keys = ["layout", "course", "answers", "hinted", "shown", "misread"]
        if self.practice and not self.show_me:
            keys += ["practice", "show_me"]  # They are the teacher's to set.
        return [*keys, *(key for key in ("drawn", "underlay", "practice") if not getattr(self, key))]

    @classmethod
    def needs(cls, result: str, key: str) -> bool:
        return result in cls.feeds.get(key, [result]) and result not in cls.spares.get(key, ())

    @classmethod
    def needs_on(cls, table: Mapping[str, Any], result: str, key: str) -> bool:
        """The same for one sheet as it is written, where its other keys decide."""
        return cls.needs(result, key)

    def once(self, work: Callable[[Self], T]) -> T:
        """Work that the solver, the plan and the drawing all need is done once."""
        done: dict[object, T] = vars(self).setdefault("_done", {})
        if work not in done:
            done[work] = work(self)
        return done[work]

    def lacks(self) -> InputError | None:
        """What must still be given before anything can be found. Until then the sheet is drawn as far as it goes."""
        return None

    def given_sizes(self) -> Mapping[Dimension, float]:
        """While it lacks something and so has no results, these choose the units that are shown."""
        return {}

    def cross_section(self) -> Sequence[Weighted]:
        """The outlines that a sheet which is linked to this one can draw."""
        return ()

    def usual_subtitle(self) -> str:
        """For the title block, where the kind's own line would say more than this sheet does."""
        return ""

    def usual_paper(self) -> str:
        """The smallest that is tried."""
        return "A4"

    def warnings(self) -> Sequence[str]:
        """What is doubtful about the input, though it can be solved."""
        return ()

    def implied(self) -> Mapping[KeyPath, Amount | str]:
        """What holds for fields that are left out, as the other fields decide it."""
        return {}

    def carried_along(self, typed: Put) -> Carried:
        """The other fields that change with a typed value."""
        return Carried()

    def item_label(self, path: KeyPath, index: int) -> str:
        """What the sheet calls an item of the list at `path`, if not by its number."""
        return ""

    def removable(self, path: KeyPath) -> bool:
        """Whether items can be taken from the list at `path`."""
        return True
