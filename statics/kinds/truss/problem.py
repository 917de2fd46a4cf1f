"""The inputs of a truss."""

from collections.abc import Collection, Mapping, Sequence
from functools import cached_property
from typing import Annotated, ClassVar

from pydantic import Field

from statics.drawing.layout.scales import LengthAndForceScales
from statics.errors import InputError, KeyPath, check_limit
from statics.kinds.problem import Problem
from statics.kinds.truss import checks
from statics.kinds.truss.cutting.parting import SectionCut
from statics.kinds.truss.forming.wish import wish_of
from statics.kinds.truss.frame import Frame, JointLoad, Restraint
from statics.kinds.truss.inputs import UNITS, Bar, Find, Load, Position, Stiffness, Support, direction, ends_of
from statics.kinds.truss.stability import Stability, stability_of
from statics.limits import BARS
from statics.quantities.numbers import subscript
from statics.quantities.units import FORCE, LENGTH, factor_of
from statics.schema.edits import Amount, InWords
from statics.schema.fields import Choice

_PAPERS = ((13, "A4"), (70, "A3"), (200, "A2"), (BARS, "A1"))
"""The smallest that is tried, by the number of bars."""


class Truss(Problem):
    longest: ClassVar[int] = BARS
    folded: ClassVar[Collection[str]] = ("joints", "bars")
    not_copied: ClassVar[Collection[str]] = ("joints", "bars")
    deletable: ClassVar[Collection[KeyPath]] = (("cut",), *Problem.deletable)

    unit: Annotated[str, Choice(UNITS)] = Field(
        title="Unit", description="Of the bare numbers in the joints; y runs up."
    )
    joints: Mapping[str, Position] = Field({}, title="Joints", description="A table of names, each `[x, y]`.")
    bars: tuple[Bar, ...] = Field((), title="Bars", description="Each is pinned to two joints.")
    supports: tuple[Support, ...] = Field((), title="Supports", description="Pins and rollers.")
    loads: tuple[Load, ...] = Field((), title="Loads", description="They act on joints.")
    stiffness: Stiffness | None = Field(
        None, title="E·A", description="Of the bars that have none of their own. With it, the displacements are found."
    )
    cut: SectionCut | None = Field(None, title="Cut", description="Through three bars, for Culmann and Ritter.")
    find: Find | None = Field(None, title="Find the form", description="Joints slide until some bars carry a force.")
    scales: LengthAndForceScales = Field(
        default_factory=LengthAndForceScales, title="Scales", description="By default they fill the paper."
    )

    @cached_property
    def frame(self) -> Frame:
        """As it is given, before any form is found."""
        indexes = {name: index for index, name in enumerate(self.joints)}
        bars = []
        for index, bar in enumerate(self.bars):
            path = ("bars", index)
            start, end = ends_of(bar.joints, path)
            bars.append((checks.joint_called(start, indexes, path), checks.joint_called(end, indexes, path)))
        supports = [
            Restraint(
                checks.joint_called(support.joint, indexes, ("supports", index, "joint")),
                None if support.roller is None else direction(support.roller),
            )
            for index, support in enumerate(self.supports)
        ]
        loads = [
            JointLoad(
                checks.joint_called(load.joint, indexes, ("loads", index, "joint")), load.force * direction(load.angle)
            )
            for index, load in enumerate(self.loads)
        ]
        points = [complex(*position) for position in self.joints.values()]
        return Frame(list(self.joints), points, bars, supports, loads, self._stiffnesses())

    @property
    def unit_length(self) -> float:
        return factor_of(self.unit, LENGTH) or 1.0

    def _stiffnesses(self) -> list[float] | None:
        own = [bar.stiffness or self.stiffness or 0.0 for bar in self.bars]
        return own if own and all(own) else None

    @cached_property
    def stability(self) -> Stability:
        """It needs at least one bar."""
        return stability_of(self.frame)

    def check(self) -> None:
        check_limit(len(self.joints), BARS, "joints", ("joints",), "Divide the truss.")
        checks.check_names(self.joints)
        checks.check_frame(self.frame)
        if self.find:
            wish_of(self.frame, self.find)

    @cached_property
    def _lack(self) -> InputError | None:
        if lack := checks.missing_parts(self.frame) or checks.mechanism(self.frame, self.stability):
            return lack
        if not self.frame.total_load:
            return InputError("there is no load. Put one that is not zero on a joint.", ("loads",))
        return None

    def lacks(self) -> InputError | None:
        return self._lack

    def warnings(self) -> Sequence[str]:
        if self.lacks():
            return ()
        frame = self.frame
        found = []
        if self.stability.surplus:
            found.append(checks.indeterminacy(frame, self.stability.surplus))
            if frame.stiffnesses is None:
                found.append("Its forces depend on the bars' E·A, which is taken as the same for all.")
        if near := self.stability.nearly_critical:
            distance = self.context.spell(near.distance, LENGTH, digits=2)
            found.append(
                f"The truss is nearly critical: moving the joint {frame.names[near.joint]} by about {distance} would "
                "make it a mechanism. Small errors of form change its forces greatly."
            )
        if frame.stiffnesses is None and any(bar.stiffness for bar in self.bars):
            bare = checks.listed([frame.bar_name(index) for index, bar in enumerate(self.bars) if not bar.stiffness])
            found.append(f"No E·A is used, for these bars have none: {bare}. Give the sheet a stiffness.")
        return found

    def usual_paper(self) -> str:
        return next(paper for most, paper in _PAPERS if len(self.bars) <= most)

    def usual_subtitle(self) -> str:
        return "Bar forces of an indeterminate truss, calculated" if not self.lacks() and self.stability.surplus else ""

    def implied(self) -> Mapping[KeyPath, Amount | str]:
        implied: dict[KeyPath, Amount | str] = {
            ("supports", index, "roller"): InWords("none: a pin") for index in range(len(self.supports))
        }
        if self.stiffness:
            implied |= {("bars", index, "stiffness"): Amount(self.stiffness, FORCE) for index in range(len(self.bars))}
        return implied

    def load_symbol(self, index: int) -> str:
        return f"P{subscript(index + 1)}"

    def item_label(self, path: KeyPath, index: int) -> str:
        if path == ("joints",):
            return self.frame.names[index]
        if path == ("bars",):
            return self.frame.bar_name(index)
        if path == ("supports",):
            return self.supports[index].joint
        return self.load_symbol(index) if path == ("loads",) else ""
