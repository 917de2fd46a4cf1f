"""The things that the instruments draw, as a document holds them."""

import math
import re
import string
from collections.abc import Collection, Mapping
from functools import cached_property
from typing import Annotated, Any, ClassVar

from pydantic import Field

from statics.drawing.subscripts import without_underscores
from statics.errors import InputError, KeyPath
from statics.instruments.anchors import Anchor, AtPoint, Crossing, Index, OnMark, table_of_anchor
from statics.instruments.extents import PAPER, Extent, written_angle
from statics.instruments.pens import PEN_CHOICES
from statics.quantities.units import RATIO
from statics.schema.fields import Angle, Choice, Context, Count, Number, Quantity, Switch, Text, Words, tidy
from statics.schema.model import Model, OneOf, keys_of, validate

_LENGTH = "A quantity in one of the sheet's scales, or bare paper millimetres."
_ANGLE = "Anticlockwise from level."
_READS = "By default its figure decides, or the force that it was drawn from."
LENGTH_READINGS = ("length", "force", "moment", "area", "work", "pressure", PAPER)
AREA_READINGS = ("area", "work", "moment", "moment times length", PAPER)
Flag = Annotated[bool, Switch()]
ItemTable = dict[str, Any]
"""An item's keys and values, as a document writes them."""

_LETTERED = ("colour", "hidden", "subscripts")
_STROKED = (*_LETTERED, "weight", "dash")
LOOKS = (*_STROKED, "arrows")
"""The keys that say how an item looks."""


class Item(Model):
    id: Text = Field(description="Letters and then a number, unique on the sheet. Other items refer to it.")
    tool: Text = Field(description="What it is.")
    figure: Text = Field("", description="The figure in whose scales and coordinates it is; by default the paper's.")
    colour: Annotated[str, Choice(PEN_CHOICES["colour"])] | None = Field(
        None, title="Colour", description="By default forces are green, and all else is violet."
    )
    weight: Annotated[str, Choice(PEN_CHOICES["weight"])] | None = Field(
        None, title="Weight", description="Of its line: 0.18, 0.35, 0.5 or 0.7 mm."
    )
    dash: Annotated[str, Choice(PEN_CHOICES["dash"])] | None = Field(None, title="Dash", description="Of its line.")
    arrows: Annotated[str, Choice(PEN_CHOICES["arrows"])] | None = Field(
        None, title="Arrowheads", description="Of a line or an arc."
    )
    subscripts: Flag = Field(
        False, title="Subscripts", description="In its label or text, `F_A` is an F with a lowered A."
    )
    hidden: Flag = Field(False, title="Hidden", description="It is not shown or printed. What hangs on it stays.")

    forms: ClassVar[tuple[tuple[str, ...], ...]] = ()
    """Sets of keys, of which it has exactly one."""
    looks: ClassVar[tuple[str, ...]] = _LETTERED
    """Those of `LOOKS` that mean something for it."""

    @cached_property
    def title(self) -> str:
        letters = self.id.rstrip(string.digits)
        return f"{letters} {self.id.removeprefix(letters)}"

    @property
    def name(self) -> str:
        """What a person calls it."""
        return self.title

    def value(self, key: str) -> Any:
        """By the document's key. None if this sort of item has no such key."""
        attribute = keys_of(type(self)).get(key)
        return getattr(self, attribute) if attribute else None

    @cached_property
    def anchors(self) -> Mapping[KeyPath, Anchor]:
        found: dict[KeyPath, Anchor] = {}
        for key in ("at", "from", "through", "to"):
            if (anchor := self.value(key)) is not None:
                found[key,] = anchor
        for index, corner in enumerate(self.value("corners") or ()):
            found["corners", index] = corner
        return found

    def _keys_of_forms(self, given: bool) -> set[str]:
        return {key for form in self.forms for key in form if (self.value(key) is not None) == given}

    def check(self) -> None:
        if not re.fullmatch(r"[a-z]+[0-9]+", self.id):
            raise InputError(f"'{self.id}' cannot be an id. Use small letters and a number, like line1.", ("id",))
        if self.forms and self._keys_of_forms(given=True) not in map(set, self.forms):
            forms = ", or ".join(" with ".join(f"`{key}`" for key in form) for form in self.forms)
            raise InputError(f"these keys do not go together. Give {forms}.")
        for key in LOOKS:
            if key not in self.looks and self.value(key):
                raise InputError(f"this key means nothing for the tool '{self.tool}'. Remove it.", (key,))

    def unused(self) -> Collection[str]:
        return self._keys_of_forms(given=False) | (set(LOOKS) - set(self.looks))


class LabelledItem(Item):
    label: Text = Field("", title="Label", description="Written beside it.")

    @property
    def name(self) -> str:
        label = without_underscores(self.label) if self.subscripts else self.label
        return label or self.title


class PointItem(LabelledItem):
    at: Anchor = Field(description="Where it is.")


class StraightItem(LabelledItem):
    """Something drawn along the ruler."""

    looks = LOOKS
    shows_length: Flag = Field(False, title="Show length", description="Its length is written beside it, and listed.")
    reads: Annotated[str, Choice(LENGTH_READINGS)] | None = Field(None, title="Reads as", description=_READS)


class LineItem(StraightItem):
    forms = (("to",), ("length", "angle"))
    start: Anchor = Field(alias="from", description="Its first end.")
    to: Anchor | None = Field(None, description="Its other end.")
    length: Extent | None = Field(None, title="Length", description=_LENGTH)
    angle: Angle | None = Field(None, title="Angle", description=_ANGLE)


class ForceItem(LabelledItem):
    forms = (("at", "force", "angle"), ("to", "force", "angle"), ("at", "to"))
    looks = _STROKED
    at: Anchor | None = Field(None, description="Its tail.")
    to: Anchor | None = Field(None, description="Its tip. With both ends given, its size is measured between them.")
    force: Extent | None = Field(
        None, title="Force", description="Its size. With no scale for it, the arrow is 20 mm long."
    )
    angle: Angle | None = Field(None, title="Angle", description=_ANGLE)
    line_of_action: Flag = Field(True, title="Line of action", description="Whether its line of action is drawn.")


class ParallelItem(StraightItem):
    """Also the perpendicular."""

    forms = (("until",), ("length",))
    of: Text = Field(description="The line that gives the direction.")
    at: Anchor = Field(description="The point that it goes through, and starts from.")
    until: Text | None = Field(None, description="The mark at which it ends.")
    which: Index = Field(0, description="Which of the crossings with that mark.")
    length: Extent | None = Field(None, title="Length", description=f"{_LENGTH} Negative runs the other way.")


class CircleItem(LabelledItem):
    """Also the arc, which runs from the direction of `through` to that of `to`, or sweeps by `angle`."""

    looks = LOOKS
    at: Anchor = Field(description="Its centre.")
    through: Anchor | None = Field(None, description="A point on it, where an arc begins.")
    radius: Extent | None = Field(None, title="Radius", description="If given, it overrides the distance of `through`.")
    to: Anchor | None = Field(None, description="Where an arc ends.")
    angle: Angle | None = Field(None, title="Sweep", description="How far an arc runs, anticlockwise.")
    clockwise: Flag = Field(False, description="The way from `through` to `to`.")

    def check(self) -> None:
        super().check()
        if self.through is None and (self.radius is None or self.tool == "arc"):
            raise InputError("this key is missing. Add it.", ("through",))
        if self.tool == "arc" and (self.to is None) == (self.angle is None):
            raise InputError("an arc needs either `to` or `angle`. Give exactly one of them.", ("to",))

    def unused(self) -> Collection[str]:
        return {*super().unused(), "angle"} if self.angle is None else super().unused()


class SpanItem(LabelledItem):
    """Something that works on a mark, or on the distance between two points."""

    forms = (("of",), ("from", "to"))
    of: Text | None = Field(None, description="A mark.")
    start: Anchor | None = Field(None, alias="from", description="Instead of a mark, the first of two points.")
    to: Anchor | None = Field(None, description="The second point.")


class CarryItem(SpanItem, StraightItem):
    looks = LOOKS
    at: Anchor = Field(description="Where the length is set off from.")
    along: Text | None = Field(None, description="The line that it is set off along; by default it stays parallel.")
    angle: Angle | None = Field(None, title="Angle", description=f"Instead, its direction. {_ANGLE}")
    back: Flag = Field(False, title="Reversed", description="It runs the other way.")

    def unused(self) -> Collection[str]:
        return {*super().unused(), "angle"} if self.angle is None else super().unused()


class DivideItem(SpanItem):
    parts: Annotated[int, Count(2, 360)] = Field(title="Parts", description="How many equal parts.")
    angle: Angle | None = Field(None, description=f"On a circle, where the first point lies. {_ANGLE}")


class LengthItem(SpanItem):
    reads: Annotated[str, Choice(LENGTH_READINGS)] | None = Field(None, title="Reads as", description=_READS)
    pole: Flag = Field(False, title="Pole distance", description="It measures H, by which ordinates read as moments.")


class DimensionItem(LengthItem):
    offset: Number = Field(0.0, description="How far the dimension line stands to the left, in paper mm.")
    way: Annotated[str, Choice(("aligned", "level", "upright"))] = Field(
        "aligned", title="Direction", description="Along which direction it measures."
    )
    angle: Angle | None = Field(None, title="Angle", description=f"Instead, any direction to measure along. {_ANGLE}")

    def unused(self) -> Collection[str]:
        return {*super().unused(), "angle" if self.angle is None else "way"}


class NoteItem(Item):
    at: Anchor = Field(description="Where the text begins.")
    text: Annotated[str, Words(2000)] = Field(title="Text", description="Plain text.")


class AngleItem(LabelledItem):
    at: Anchor = Field(description="The vertex.")
    start: Anchor = Field(alias="from", description="A point on one arm.")
    to: Anchor = Field(description="A point on the other.")


class RegionItem(LabelledItem):
    forms = (("of",), ("corners",), ("bounds", "at"))
    of: Text | None = Field(None, description="A tinted area.")
    corners: tuple[Anchor, ...] | None = Field(None, description="Instead, the corners of an outline.")
    bounds: tuple[Text, ...] | None = Field(None, description="Instead, the lines that enclose it.")
    at: Anchor | None = Field(None, description="With `bounds`, a point inside.")


class AreaItem(RegionItem):
    reads: Annotated[str, Choice(AREA_READINGS)] | None = Field(
        None, title="Reads as", description="By default its figure decides."
    )


class HatchItem(RegionItem):
    angle: Angle = Field(math.pi / 4, title="Angle", description=f"Of its lines. {_ANGLE}")
    spacing: Annotated[float, Quantity(RATIO, least=0.5, most=50)] = Field(
        2.0, title="Spacing", description="Of its lines, in paper mm."
    )
    crossed: Flag = Field(False, title="Crossed", description="It has a second set of lines, square to the first.")


class TrimItem(Item):
    """Moves one end of an earlier line or arc along it. What was drawn on that line before keeps its place."""

    forms = (("until",), ("at",))
    looks = ()
    of: Text = Field(description="The line, parallel, circle or arc that is cut off or made longer.")
    end: Annotated[str, Choice(("start", "end"))] = Field("end", description="Which of its ends moves.")
    until: Text | None = Field(None, description="The mark at which it then ends.")
    which: Index = Field(0, description="Which of the crossings with that mark.")
    at: Anchor | None = Field(None, description="Instead, a point abreast of which it ends.")


class StepItem(Item):
    """Begins a step. The items after it belong to that step, up to the next one."""

    looks = ()
    caption: Annotated[str, Words(600)] = Field("", title="Caption", description="What is drawn in this step.")
    why: Annotated[str, Words(600)] = Field("", title="Why", description="The reason, for the lesson.")
    formula: Annotated[str, Words(600)] = Field("", title="Formula", description="How the same is calculated.")


TOOLS: dict[str, type[Item]] = {
    "point": PointItem,
    "line": LineItem,
    "force": ForceItem,
    "parallel": ParallelItem,
    "perpendicular": ParallelItem,
    "circle": CircleItem,
    "arc": CircleItem,
    "carry": CarryItem,
    "divide": DivideItem,
    "note": NoteItem,
    "dimension": DimensionItem,
    "length": LengthItem,
    "angle": AngleItem,
    "area": AreaItem,
    "hatch": HatchItem,
    "trim": TrimItem,
    "step": StepItem,
}
_ANY_TOOL = OneOf(TOOLS, tag="tool", remembers=True)
AnyItem = Annotated[Item, _ANY_TOOL]


def item_of(table: ItemTable) -> Item:
    item = validate(_ANY_TOOL.model_for(table), table, Context())
    assert isinstance(item, Item)
    return item


def _written(value: Any) -> Any:
    if isinstance(value, complex | AtPoint | OnMark | Crossing):
        return table_of_anchor(value)
    if isinstance(value, tuple):
        return [_written(each) for each in value]
    return tidy(value) if isinstance(value, float) else value


def put_anchor(table: ItemTable, key: KeyPath, anchor: Any) -> None:
    """`key` is one of those of `Item.anchors`."""
    if key[0] == "corners":
        table["corners"][key[1]] = anchor
    else:
        table[str(key[0])] = anchor


def table_of(item: Item) -> ItemTable:
    """Keys that have their default are left out, and a linked value is written as its number."""
    table = {}
    fields = type(item).model_fields
    for key, attribute in keys_of(type(item)).items():
        value = getattr(item, attribute)
        if value != fields[attribute].default:
            table[key] = written_angle(value) if key == "angle" else _written(value)
    return table
