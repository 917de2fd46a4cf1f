"""The inputs of a sheet of plane forces. With supports they are the loads of a body."""

from collections.abc import Collection, Mapping, Sequence
from functools import cached_property
from typing import Annotated, ClassVar

from pydantic import Field

from statics.drawing.layout.scales import LengthAndForceScales
from statics.drawing.lettering import one_line
from statics.errors import InputError, KeyPath, check_limit
from statics.geometry.plane import Box, Point
from statics.kinds.forces.holding import doubts_of, fault_of
from statics.kinds.forces.inputs import Couple, Directions, FreePole, Place, PlaneForce, PlaneSupport
from statics.kinds.problem import Problem
from statics.limits import BODY_SUPPORTS, LOADS
from statics.quantities.numbers import subscript
from statics.schema.edits import Amount, InWords
from statics.schema.fields import Choice, Length
from statics.tolerances import NEAREST_POLE, SAME_PLACE

HINGE_LETTER = "G"
THREE_FORCES = "three forces"
FUNICULAR = "funicular polygon"
LISTED = "as listed"
ACROSS = "across the plan"
BY_DIRECTION = "by direction"
_SUPPORT_LETTERS = "ABCDEF"


class Forces(Problem):
    groups: ClassVar = {"Funicular polygon": ("method", "order", "start"), **Problem.groups}
    deletable: ClassVar = (("hinge",), *Problem.deletable)

    forces: tuple[PlaneForce, ...] = Field(title="Forces", description="Each with a point of its line of action.")
    couples: tuple[Couple, ...] = Field((), title="Couples", description="Moments that act beside the forces.")
    supports: tuple[PlaneSupport, ...] = Field(
        (), title="Supports", description="A pin and a roller, three links, or two pins with a hinge."
    )
    hinge: Place | None = Field(None, title="Hinge", description="A third hinge, between two pins.")
    body: tuple[Place, ...] = Field(
        (), title="Body", description="An axis to draw, or an outline if it ends where it began. It changes no result."
    )
    resolve: Directions | None = Field(
        None, title="Resolve into", description="Two directions for the resultant's components."
    )
    method: Annotated[str, Choice((THREE_FORCES, FUNICULAR))] | None = Field(
        None, title="Method", description="For the reactions. By default the one that gives the clearer figure."
    )
    order: Annotated[str, Choice((LISTED, ACROSS, BY_DIRECTION))] | None = Field(
        None,
        title="Order",
        description="In which the forces are laid end to end. By default as listed, unless that tangles the polygon.",
    )
    start: Length | None = Field(
        None, title="First corner", description="Along the first force, from its point. By default it fills the paper."
    )
    pole: FreePole | None = Field(None, title="Pole", description="By default it is chosen for clear crossings.")
    pole_second: FreePole | None = Field(None, title="Second pole", description="O′, for a frame's second part.")
    scales: LengthAndForceScales = Field(
        default_factory=LengthAndForceScales, title="Scales", description="By default they fill the paper."
    )

    @property
    def is_body(self) -> bool:
        """Whether its reactions are sought, and not the resultant."""
        return bool(self.supports or self.hinge)

    @property
    def hinge_point(self) -> Point | None:
        return None if self.hinge is None else complex(*self.hinge)

    @cached_property
    def corners(self) -> list[Point]:
        return [complex(*corner) for corner in self.body]

    @cached_property
    def points(self) -> list[Point]:
        """All that are given."""
        hinges = [] if self.hinge_point is None else [self.hinge_point]
        placed: list[PlaneForce | Couple | PlaneSupport] = [*self.forces, *self.couples, *self.supports]
        return [*(each.point for each in placed), *hinges, *self.corners]

    @cached_property
    def extent(self) -> Box:
        return Box.around(self.points or [0j])

    @property
    def size(self) -> float:
        """Forces that all act at one point have no size of their own to draw them by."""
        return max(self.extent.width, self.extent.height) or abs(self.extent.centre) or 1.0

    @cached_property
    def total(self) -> float:
        """The sizes, added as numbers. A couple counts as the force that makes it across the whole plan."""
        return sum(abs(each.force) for each in self.forces) + sum(abs(each.moment) for each in self.couples) / self.size

    @property
    def first_pin(self) -> int:
        """Of a frame: the support of its first part, which is the left one."""
        return min(range(len(self.supports)), key=lambda index: self.supports[index].at[0], default=0)

    def part_of(self, load: PlaneForce | Couple) -> int:
        """From 0."""
        if self.hinge is None:
            return 0
        if load.part:
            return load.part - 1
        return 0 if load.at[0] < self.hinge[0] - SAME_PLACE * self.size else 1

    def couple_on(self, part: int) -> float:
        return sum(each.moment for each in self.couples if self.part_of(each) == part)

    def symbol(self, index: int) -> str:
        return one_line(self.forces[index].label) or f"P{subscript(index + 1)}"

    def couple_symbol(self, index: int) -> str:
        return one_line(self.couples[index].label) or f"M{subscript(index + 1)}"

    def letter(self, index: int) -> str:
        return _SUPPORT_LETTERS[index]

    def pin_letter(self, part: int) -> str:
        return self.letter((self.first_pin + part) % 2)

    def check(self) -> None:
        check_limit(len(self.forces), LOADS, "forces", ("forces",), "Replace some of them by their resultant.")
        check_limit(len(self.couples), LOADS, "couples", ("couples",), "Replace some of them by their sum.")
        check_limit(len(self.supports), BODY_SUPPORTS, "supports", ("supports",), "Keep three at most.")
        if self.lacks():
            return
        if abs(self.extent.centre) * SAME_PLACE > self.size:
            raise InputError("the forces lie close together, far from the origin. Move the origin nearer.", ("forces",))
        for key, pole in (("pole", self.pole), ("pole_second", self.pole_second)):
            if pole and abs(pole.point) * NEAREST_POLE > self.total:
                raise InputError("the pole lies too far off for its rays to differ. Bring it nearer.", (key,))

    @cached_property
    def _lack(self) -> InputError | None:
        if self.is_body and (fault := fault_of(self.supports, self.hinge_point, self.size)):
            return fault
        if any(each.force for each in self.forces) or (self.is_body and (self.couple_on(0) or self.couple_on(1))):
            return None
        return InputError("there is no force to draw. Give at least one that is not zero.", ("forces",))

    def lacks(self) -> InputError | None:
        lack = self._lack
        return lack and InputError(lack.reason, lack.path)

    def _doubts_of_parts(self) -> list[str]:
        loads: list[PlaneForce | Couple] = [*self.forces, *self.couples]
        if self.hinge is None:
            named = any(load.part == 2 for load in loads)
            return ["A load names part 2, but without a hinge there is only one part."] if named else []
        left, right = sorted(support.at[0] for support in self.supports)
        unnamed = any(not load.part and load.point != self.hinge_point for load in loads)
        if unnamed and not left < self.hinge[0] < right:
            return ["The hinge is not between the pins, so check the part that each load is on, and set its part."]
        return []

    def warnings(self) -> list[str]:
        if self.lacks():
            return []
        doubts = doubts_of(self.supports, self.hinge_point, self.size) if self.is_body else []
        return [*doubts, *self._doubts_of_parts()]

    def unused(self) -> Collection[str]:
        keys = list(super().unused())
        if self.hinge is None:
            keys += ["hinge", "pole_second"]
        if not self.is_body:
            return [*keys, "method"]
        return [*keys, "order", *(key for key in ("resolve", "start") if getattr(self, key) is None)]

    def implied(self) -> Mapping[KeyPath, Amount | str]:
        pins: dict[KeyPath, Amount | str] = {
            ("supports", index, "roller"): InWords("none: a pin") for index in range(len(self.supports))
        }
        if self.hinge is None:
            return pins
        lists: dict[str, Sequence[PlaneForce | Couple]] = {"forces": self.forces, "couples": self.couples}
        return pins | {
            (key, index, "part"): str(self.part_of(load) + 1)
            for key, loads in lists.items()
            for index, load in enumerate(loads)
        }

    def usual_subtitle(self) -> str:
        if self.hinge:
            return "The reactions of a three-hinged frame"
        if len(self.supports) == 3:
            return "The forces in three links that hold a body"
        return "The reactions of a body on a pin and a roller" if self.is_body else ""

    def item_label(self, path: KeyPath, index: int) -> str:
        labels = {"forces": self.symbol, "couples": self.couple_symbol, "supports": self.letter}
        return labels[str(path[0])](index) if len(path) == 1 and path[0] in labels else ""
