"""What a kind of sheet consists of."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from importlib import import_module
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from statics.drawing.layout.layout import Layout
from statics.drawing.layout.paper import Page
from statics.drawing.layout.plan import Plan
from statics.drawing.sketch import Sketch
from statics.errors import KeyPath
from statics.kinds.importer import Importer
from statics.kinds.own_fields import OwnField
from statics.kinds.problem import Problem
from statics.quantities.display import Display
from statics.results.comparison import Heading, Solution
from statics.schema.edits import Change, Edit, Put

if TYPE_CHECKING:
    from statics.practice.teaching import Teaching

P = TypeVar("P", bound=Problem)
C = TypeVar("C")


@dataclass(frozen=True)
class Kind(Generic[P, C]):
    """The signatures keep the two ways apart: only `solve` gives calculated values, and nothing here takes any."""

    name: str
    title: str
    method: str
    """One line that says what the sheet finds, and how."""
    problem: type[P]
    starter: Mapping[str, Any]
    """The keys of a new sheet."""
    solve: Callable[[P], Solution]
    plan: Callable[[P, Display, Any], Plan | Sequence[Plan]]
    """Declares the figures, in one way or in several. After a drag it gets its earlier `choices`, and keeps them."""
    construct: Callable[[P, Layout], C]
    """Makes the construction, in paper millimetres."""
    draw: Callable[[P, C, Sketch], None]
    """Records the marks, and says between which of them each result is read."""
    headings: Callable[[P, Display], Sequence[Heading]]
    additions: Callable[[P, KeyPath, Display], Sequence[Change]] = lambda problem, path, display: ()
    """What the inspector offers for the list or the table at a path, or under the heading that the path names."""
    refuse: Callable[[P], object] = lambda problem: None
    """Raises the faults that only `solve` would find, for most frames of a drag go without the solver."""
    importers: Sequence[Importer] = ()
    taught_in: str = ""
    """The module in its folder that holds its `TEACHING`, if it can be practised."""
    pinned: Callable[[P, Any], Sequence[Put]] = lambda problem, choices: ()
    """Those of the plan's choices that are written into the document with the first thing that the user draws."""
    empty: Mapping[str, Any] | None = None
    """The keys of a new sheet that holds no sample, if the kind can begin so."""
    draw_incomplete: Callable[[P, Sketch], None] = lambda problem, sketch: None
    """Draws a problem that `lacks` something as far as it goes, in the area of its one page."""
    board: Callable[[P, Page, Layout | None], Layout] | None = None
    """The layout for that, if it is put together piece by piece. It keeps its figure where the layout before had it."""
    made_whole: Callable[[P, Sequence[Edit]], Sequence[Edit]] = lambda problem, edits: edits
    """The edits with what must go along, so that items which name each other still do."""
    own_fields: Callable[[P, KeyPath], Sequence[OwnField]] = lambda problem, item: ()
    ready_forms: Importer | None = None
    """Makes a problem from a few answers. It reads no file."""

    @cached_property
    def teaching(self) -> "Teaching[P, C] | None":
        """It is loaded on first use, for it brings all of `practice` along, and most sheets are not practised."""
        return import_module(f"statics.kinds.{self.name}.{self.taught_in}").TEACHING if self.taught_in else None
