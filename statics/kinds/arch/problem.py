"""The inputs of a masonry arch."""

import math
from collections.abc import Collection, Mapping
from functools import cached_property
from itertools import pairwise
from typing import Annotated, ClassVar

from pydantic import Field

from statics.drawing.layout.scales import LengthAndForceScales
from statics.drawing.lettering import one_line
from statics.errors import InputError, KeyPath, check_limit
from statics.geometry.plane import Point, cross
from statics.kinds.arch.masonry import bounds, shapes
from statics.kinds.arch.masonry.piers import Piers
from statics.kinds.arch.masonry.ring import Cover, Ring
from statics.kinds.problem import Problem
from statics.limits import ARCH_LOADS, VOUSSOIRS
from statics.quantities.numbers import subscript
from statics.quantities.units import ANGLE, DENSITY, GRAVITY, LENGTH
from statics.schema.edits import Amount, Carried, Put
from statics.schema.fields import Angle, Choice, Count, Force, Length, Quantity, Size, Words, keyword
from statics.schema.model import Model
from statics.tolerances import NEAREST_POLE

LETTERS = "ACB"
"""Of the three points that the line of thrust is drawn through, from left to right."""
LEAST_ANGLE = math.radians(2)
GREATEST_ANGLE = math.radians(340)
THINNEST_RING = 1e-3
"""Against the span."""
_RISES = {"round": (0.005, 5.5), "pointed": (0.5, 5.0), "basket": (0.05, 0.5)}
"""Against the span. At a half, the last two shapes are semicircles."""
_USUAL_RISES = {"round": 0.5, "pointed": 0.75, "basket": 0.3}
_PAST_THE_END = 1e-4
"""Against the span. The end of the back is no round number, so a load typed for it may miss by so much."""
_FURTHEST_OFFSET = 2.0
_LONGEST_PIER = 20.0
"""Both against the span."""
_STONES = Count(3, VOUSSOIRS)

Density = Annotated[float, Quantity(DENSITY, positive=True)]


def _check_downward(force: float, key: str) -> None:
    if force < 0:
        raise InputError("a load presses down on masonry, and that is positive here. Leave the minus sign out.", (key,))


class ArchLoad(Model):
    noun = "load"

    at: Length = Field(title="At", description="x from the crown. It acts on the stone whose back lies there.")
    force: Force = Field(title="Force", description="Downward.")
    label: Annotated[str, Words(24)] = Field("", title="Label", description="By default P and its number.")

    def check(self) -> None:
        _check_downward(self.force, "force")


class JointPoint(Model):
    noun = "point"

    joint: Annotated[int, Count(0, VOUSSOIRS)] = Field(title="Joint", description="The left springing is joint 0.")
    offset: Length = Field(0.0, title="Offset", description="From the joint's middle, outward.")


class Fill(Model):
    height: Annotated[float, Quantity(LENGTH, least=0)] = Field(
        0.0, title="Height", description="Of its level top, over the back of the crown."
    )
    density: Density | None = Field(None, title="Density", description="By default the ring's.")


class Buttress(Model):
    width: Size = Field(title="Width", description="Outward from the inner edge of the springing.")
    height: Size = Field(title="Height", description="From its foot up to the ends of the centre line.")
    density: Density | None = Field(None, title="Density", description="By default the ring's.")
    load: Force = Field(0.0, title="Load", description="On its top, over the middle of its width: a pinnacle.")

    def check(self) -> None:
        _check_downward(self.load, "load")


class Arch(Problem):
    groups: ClassVar = {"Stones": ("voussoirs", "depth", "density"), **Problem.groups}

    shape: Annotated[str, Choice(tuple(_RISES))] = Field(
        "round", title="Shape", description="Of the centre line: one arc, two that meet in a point, or three."
    )
    radius: Size | None = Field(None, title="Radius", description="Of a round centre line.")
    angle: Angle | None = Field(None, title="Angle", description="That a round centre line spans; by default 180°.")
    span: Size | None = Field(
        None, title="Span", description="Of the centre line. With the rise, it stands in place of radius and angle."
    )
    rise: Size | None = Field(None, title="Rise", description="Of the centre line.")
    thickness: Size = Field(title="Thickness", description="Of the ring, along a joint.")
    voussoirs: Annotated[int, _STONES] = Field(
        12, title="Voussoirs", description="The stones, of equal length, with radial joints."
    )
    depth: Size = Field(1.0, title="Depth", description="Square to the paper.")
    density: Density = Field(2000.0, title="Density", description="Of the stones.")
    loads: tuple[ArchLoad, ...] = Field((), title="Loads", description="Besides the weights of stones and fill.")
    through: tuple[JointPoint, ...] = Field(
        (),
        title="Line through",
        description="Three points on joints, A, C and B. By default the line keeps as near to the middle as it can.",
    )
    fill: Fill | None = Field(None, title="Fill", description="It weighs on the stones, and gives them no support.")
    buttress: Buttress | None = Field(None, title="Buttress", description="Under each springing.")
    scales: LengthAndForceScales = Field(
        default_factory=LengthAndForceScales, title="Scales", description="By default they fill the paper."
    )

    @cached_property
    def centre_line(self) -> shapes.Face:
        if self.span is None or self.rise is None:
            return shapes.round_line(self.radius or 1.0, math.pi if self.angle is None else self.angle)
        if self.shape == "round" or math.isclose(2 * self.rise, self.span):
            return shapes.round_line_over(self.span, self.rise)
        if self.shape == "pointed":
            return shapes.pointed_line(self.span, self.rise)
        return shapes.basket_line(self.span, self.rise)

    def _per_area(self, density: float | None) -> float:
        return (density or self.density) * GRAVITY * self.depth

    @cached_property
    def ring(self) -> Ring:
        loads = tuple((load.at, load.force) for load in self.loads)
        cover = Cover(self.fill.height, self._per_area(self.fill.density)) if self.fill else None
        return Ring(self.centre_line, self.thickness, self.voussoirs, self._per_area(None), loads, cover)

    @cached_property
    def piers(self) -> Piers | None:
        given = self.buttress
        if not given:
            return None
        return Piers(self.ring.blocks, given.width, given.height, self._per_area(given.density), given.load)

    @cached_property
    def given_points(self) -> list[tuple[int, Point]]:
        """Those of `through`, each with its joint."""
        return [(each.joint, self.ring.blocks.point(each.joint, each.offset)) for each in self.through]

    @property
    def largest_load(self) -> int | None:
        """Its index, if any load is more than nothing."""
        sizes = [load.force for load in self.loads]
        return sizes.index(max(sizes)) if any(sizes) else None

    def symbol(self, index: int) -> str:
        plain = "P" if len(self.loads) == 1 else f"P{subscript(index + 1)}"
        return one_line(self.loads[index].label) or plain

    def _spell(self, length: float) -> str:
        return self.context.spell(length, LENGTH, like="thickness", digits=5)

    def check(self) -> None:
        check_limit(len(self.loads), ARCH_LOADS, "loads", ("loads",), "Join those on one stone into their resultant.")
        self._check_keys_of_shape()
        self._check_proportions()
        reach = self.ring.extrados.reach
        for index, load in enumerate(self.loads):
            if abs(load.at) > reach + _PAST_THE_END * self.centre_line.span:
                reason = (
                    f"the ring's back reaches {self._spell(reach)} to either side of the crown. Put the load on it."
                )
                raise InputError(reason, ("loads", index, "at"))
            if load.force > bounds.GREATEST_LOAD / ARCH_LOADS * self.ring.weights.sum():
                reason = "beside this load the ring's weight is too small to draw. Check the units of both."
                raise InputError(reason, ("loads", index, "force"))
        self._check_buttress()
        self._check_points()

    def _check_keys_of_shape(self) -> None:
        by_circle = [key for key in ("radius", "angle") if getattr(self, key) is not None]
        missing = [key for key in ("span", "rise") if getattr(self, key) is None]
        if by_circle and self.shape != "round":
            raise InputError(f"a {self.shape} arch has more than one arc. Give span and rise instead.", (by_circle[0],))
        if by_circle and len(missing) < 2:
            raise InputError("span and rise fix the centre line too. Give them, or radius and angle.", (by_circle[0],))
        if self.shape == "round" and len(missing) == 2:
            if self.radius is None:
                raise InputError("this key is missing. Give the radius, or else span and rise.", ("radius",))
        elif missing:
            raise InputError("this key is missing. Give both span and rise.", (missing[0],))

    def _check_proportions(self) -> None:
        if self.angle is not None and not LEAST_ANGLE <= self.angle <= GREATEST_ANGLE:
            raise InputError("no arch spans this angle. Give one from 2° to 340°.", ("angle",))
        if self.span and self.rise:
            lowest, highest = self.rises
            if not lowest * (1 - 1e-9) <= self.rise <= highest * (1 + 1e-9):
                reason = (
                    f"a {self.shape} arch of this span rises from {self._spell(lowest)} to {self._spell(highest)}. "
                    "Give such a rise, or choose another shape."
                )
                raise InputError(reason, ("rise",))
        thinnest, thickest = self.thicknesses
        if self.thickness > thickest:
            reason = f"so thick a ring has no room for its inner face. Give {self._spell(thickest)} or less."
            raise InputError(reason, ("thickness",))
        if self.thickness < thinnest:
            reason = f"so thin a ring cannot be drawn. Check the unit, and give {self._spell(thinnest)} or more."
            raise InputError(reason, ("thickness",))
        if self.fill and self.fill.height > _LONGEST_PIER * self.centre_line.span:
            raise InputError("so high a fill cannot be drawn with its arch. Check the unit.", ("fill", "height"))

    @property
    def rises(self) -> tuple[float, float]:
        lowest, highest = _RISES[self.shape]
        span = self.span or self.centre_line.span
        return lowest * span, highest * span

    @property
    def thicknesses(self) -> tuple[float, float]:
        return THINNEST_RING * self.centre_line.span, bounds.THICKEST * self.centre_line.thickest

    @property
    def least_pier(self) -> Point:
        """The width and the height that the springing itself takes."""
        blocks = self.ring.blocks
        joint = complex(blocks.outer[-1] - blocks.inner[-1])
        return complex(joint.real, abs(joint.imag) / 2 + THINNEST_RING * self.centre_line.span)

    def _check_buttress(self) -> None:
        if not self.buttress:
            return
        least = self.least_pier
        for key, needed in (("width", least.real), ("height", least.imag)):
            size = getattr(self.buttress, key)
            if size < needed * (1 - 1e-9):
                reason = f"the springing needs a {key} of {self._spell(needed)}. Give that or more."
                raise InputError(reason, ("buttress", key))
            if size > _LONGEST_PIER * self.centre_line.span:
                raise InputError(
                    "so large a buttress cannot be drawn with its arch. Check the unit.", ("buttress", key)
                )

    def _check_points(self) -> None:
        if not self.through:
            return
        if len(self.through) != len(LETTERS):
            raise InputError("a line of thrust is fixed by three points. Give three, or none.", ("through",))
        for index, point in enumerate(self.through):
            if point.joint > self.voussoirs:
                reason = f"the joints count from 0 to {self.voussoirs}. Choose one of them."
                raise InputError(reason, ("through", index, "joint"))
            if abs(point.offset) > _FURTHEST_OFFSET * self.ring.blocks.size:
                raise InputError("this point lies far off the arch. Check the unit.", ("through", index, "offset"))
        for index, (left, right) in enumerate(pairwise(self.through), 1):
            if right.joint <= left.joint:
                reason = "the three points go from left to right, each on a joint of its own. Choose a later joint."
                raise InputError(reason, ("through", index, "joint"))
        first, middle, last = (point for _, point in self.given_points)
        if abs(cross(last - first, middle - first)) <= NEAREST_POLE * abs(last - first) ** 2:
            reason = "the three points lie in line, so the thrust would have no bound. Raise the middle one."
            raise InputError(reason, ("through", 1, "offset"))

    def unused(self) -> Collection[str]:
        other_way = ("span", "rise") if self.span is None else ("radius", "angle")
        return [*super().unused(), *other_way]

    def implied(self) -> Mapping[KeyPath, Amount | str]:
        density = Amount(self.density, DENSITY)
        return {("angle",): Amount(math.pi, ANGLE), ("fill", "density"): density, ("buttress", "density"): density}

    def carried_along(self, typed: Put) -> Carried:
        """Another shape keeps the span. With other stones, the three points keep their places round the ring."""
        if typed.path == ("shape",) and keyword(typed.value) in _RISES.keys() - {self.shape}:
            return self._reshaped(keyword(typed.value))
        if typed.path != ("voussoirs",) or not self.through:
            return Carried()
        try:
            count = _STONES.read(typed.value, self.context)
        except InputError:
            return Carried()  # The field itself will be refused.
        joints = [round(point.joint * count / self.voussoirs) for point in self.through]
        if len(set(joints)) < len(joints):
            joints = [0, count // 2, count]
        return Carried(tuple(Put(("through", index, "joint"), joint) for index, joint in enumerate(joints)))

    def _reshaped(self, shape: str) -> Carried:
        if shape == "round":
            return Carried()
        display = self.context.display
        span = 2 * self.centre_line.reach
        span = self.span or display.snap(span, LENGTH, span / 1000)
        rise = display.snap(_USUAL_RISES[shape] * span, LENGTH, span / 100)
        sizes = Put(("span",), Amount(span, LENGTH)), Put(("rise",), Amount(rise, LENGTH))
        removed = [Put((key,), None) for key in ("radius", "angle") if getattr(self, key) is not None]
        return Carried((*removed, *sizes), "The span stays, and the rise is a usual one for this shape.")

    def item_label(self, path: KeyPath, index: int) -> str:
        return LETTERS[index] if path == ("through",) else self.symbol(index) if path == ("loads",) else ""

    def removable(self, path: KeyPath) -> bool:
        return path != ("through",)

    def usual_paper(self) -> str:
        return "A3"
