"""The inputs of a gear sheet."""

from typing import Annotated, ClassVar

from pydantic import Field

from statics.drawing.layout.scales import LengthScale, ScaleOf
from statics.errors import InputError
from statics.kinds.problem import Problem
from statics.quantities.units import LENGTH
from statics.schema.fields import Choice, Count, Size, Switch

TEETH = 8, 1000
_PITCHES = 0.05, 100
"""A size outside this many pitches has the wrong unit."""


class GearScales(LengthScale):
    arm: Annotated[float, ScaleOf(LENGTH)] | None = Field(default=None, title="Arm", description="Of its sections.")


class Gear(Problem):
    groups: ClassVar = {"Arms": ("arm_form", "arms", "arm_height", "bore", "detailed"), **Problem.groups}

    teeth: Annotated[int, Count(*TEETH)] = Field(title="Teeth Z", description="How many.")
    pitch: Size = Field(title="Pitch t", description="From tooth to tooth, along the pitch circle.")
    width: Size = Field(title="Width b", description="Of the teeth.")
    arm_form: Annotated[str, Choice(("ribbed", "oval"))] = Field(
        "ribbed", title="Section", description="A cross of a main rib and a side rib, or an ellipse."
    )
    arms: Annotated[int, Count(3, 24)] | None = Field(None, title="Arms", description="By default by formula 230.")
    arm_height: Size | None = Field(
        None, title="Height h", description="Of an arm carried on to the wheel's centre. By default twice the pitch."
    )
    bore: Size | None = Field(None, title="Bore", description="By default that of a shaft as strong as the arms.")
    detailed: Annotated[bool, Switch()] = Field(
        True,
        title="Detailed",
        description="Drawn with round sizes, fillets and a keyway. If not, it has the rules' sizes and sharp corners.",
    )
    scales: GearScales = Field(default_factory=GearScales, title="Scales", description="By default they fill it.")

    def check(self) -> None:
        for key, size in (("width", self.width), ("arm_height", self.arm_height), ("bore", self.bore)):
            if size and not _PITCHES[0] <= size / self.pitch <= _PITCHES[1]:
                raise InputError(f"this is {size / self.pitch:.3g} times the pitch. Check the units of both.", (key,))

    def usual_paper(self) -> str:
        return "A3"
