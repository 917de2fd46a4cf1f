"""The inputs of a flywheel sheet."""

from collections.abc import Collection, Sequence
from typing import Annotated, ClassVar

from pydantic import Field

from statics.drawing.layout.scales import ScaleOf
from statics.errors import InputError
from statics.kinds.problem import Problem
from statics.parts.materials import KGF_PER_CM2
from statics.quantities.units import (
    AREA,
    DENSITY,
    FORCE,
    INERTIA,
    LENGTH,
    MOMENT,
    POWER,
    RATIO,
    SECOND_MOMENT,
    SPEED,
    STRESS,
    TIME,
    WORK,
)
from statics.schema.fields import Choice, Count, Length, Quantity, Size, Switch
from statics.schema.model import Model

Power = Annotated[float, Quantity(POWER, positive=True)]
_JOURNAL = ("drive_force", "bearing_load", "journal_length", "journal_diameter", "seat_moment")
_FINISHED = ("finished_inertia", "finished_mass", "finished_fluctuation")
_BOLTED = (
    "joint_lever",
    "joint_second_moment",
    "joint_pressure",
    "bolt_force",
    "bolt_area",
    "bolt_diameter",
    "bolt_stress",
    "joint_speed_limit",
    "pocket_stress",
    "support_force",
    "support_area",
)
_BENDING = ("arm_moment", "arm_bending", "arm_stress", "arm_stress_elastic")
_HUB = ("bore", "hub_diameter", "hub_length", "key_width", "key_height", *_FINISHED)
_SHAPE = (
    "rim_offset",
    "rim_width",
    "rim_height",
    "rim_drawn_area",
    "outside_diameter",
    "cotter_bearing",
    "cotter_pressure",
    "cotter_height",
    "anchor_end",
    "cotter_distance",
    "arm_own_tension",
    "arm_stress",
    "arm_stress_elastic",
    "hub_length",
    *_BOLTED,
    *_FINISHED,
)
_ENERGY = ("energy", "energy_for_fluctuation", "energy_for_load", "inertia", "fluctuation")


class Scales(Model):
    length: Annotated[float, ScaleOf(LENGTH)] | None = Field(default=None, title="Wheel", description='Such as "1:20".')
    rim: Annotated[float, ScaleOf(LENGTH)] | None = Field(default=None, title="Rim", description="Of its section.")
    area: Annotated[float, ScaleOf(AREA)] | None = Field(default=None, title="Areas", description='Such as "5 cm2/mm".')


class Flywheel(Problem):
    groups: ClassVar = {
        "Load changes": ("power", "revolutions", "seconds"),
        "Wheel": ("diameter", "diameter_ratio", "rim_share", "weight_ratio", "density"),
        "Rim": ("rim", "rope_power", "rope_diameter", "rope_stress", "rim_centroid", "rim_second_moment", "simple_rim"),
        "Rim joint": ("joint", "bolts", "bolt_core", "eccentricity", "support_lever"),
        "Arms": ("arms", "arm_formula", "torque_max"),
        "Hub": ("shaft_diameter", "key_width", "key_height"),
        "Outer journal": ("bearing_distance", "bearing_span", "drive_force", "rod_force", "crank_overhang"),
        **Problem.groups,
    }
    goes_with: ClassVar = {"energy_swing": "speed"}
    feeds: ClassVar = {
        "rim_centroid": _SHAPE,
        **dict.fromkeys(("rim_second_moment", "bolt_core", "eccentricity", "support_lever"), _BOLTED),
        "torque_max": _BENDING,
        "shaft_diameter": _HUB,
        "key_width": ("key_width",),
        "key_height": ("key_height",),
        **dict.fromkeys(("bearing_distance", "bearing_span", "drive_force", "rod_force", "crank_overhang"), _JOURNAL),
    }
    spares: ClassVar = dict.fromkeys(
        ("diameter", "diameter_ratio", "rim_share", "weight_ratio", "density", "arms"), _ENERGY
    )

    speed: Annotated[float, Quantity(SPEED, positive=True)] = Field(title="Speed", description="The mean one.")
    energy_swing: Annotated[float, Quantity(WORK, positive=True)] | None = Field(
        None, title="Energy swing ΔA", description="From the tangential-force diagram."
    )
    fluctuation: Annotated[float, Quantity(RATIO, least=1e-5, most=1)] | None = Field(
        None, title="Fluctuation δ", description='The swing of the speed that is allowed, such as "1/120".'
    )
    inertia: Annotated[float, Quantity(INERTIA, positive=True)] | None = Field(
        None, title="Given inertia J", description="Of a wheel that exists. Its δ is then found."
    )
    power: Power | None = Field(
        None, title="Power", description="Indicated. With it, outside load changes are allowed for."
    )
    revolutions: Annotated[float, Quantity(RATIO, positive=True)] | None = Field(
        None, title="Revolutions", description="The wheel holds so many revolutions' work: 5 to 20."
    )
    seconds: Annotated[float, Quantity(TIME, positive=True)] | None = Field(
        None, title="Time", description="Or the work of this time: 3 to 10 s."
    )
    diameter: Size | None = Field(
        None, title="Diameter D", description="Of the rim's centroid circle. By default by formula 16."
    )
    diameter_ratio: Annotated[float, Quantity(RATIO, least=1.2, most=4)] = Field(
        2.0, title="ε", description="Of formula 16: from 1.7 for a stocky wheel to 2.3 for an airy one."
    )
    rim_share: Annotated[float, Quantity(RATIO, least=0.1, most=1)] | None = Field(
        None, title="Rim's share φ", description="Of the inertia. By default from the table of art. 168."
    )
    weight_ratio: Annotated[float, Quantity(RATIO, least=1, most=10)] | None = Field(
        None, title="Weight G/G₁", description="The wheel's weight over the rim's. By default from that table."
    )
    density: Annotated[float, Quantity(DENSITY, positive=True)] = Field(
        7000.0, title="Density", description="The book allows for blowholes in the cast iron."
    )
    shaft_diameter: Size | None = Field(None, title="Bore", description="Of the hub. By default 0.11 D.")
    key_width: Size | None = Field(None, title="Key's width", description="By default 1.8 times the usual height.")
    key_height: Size | None = Field(None, title="Key's height", description="By default an eighth of the bore, + 4 mm.")
    rim: Annotated[str, Choice(("plain", "rope", "belt"))] = Field(
        "plain", title="Form", description="Of the rim's section."
    )
    rope_power: Power | None = Field(
        None, title="Rope power", description="The most that the ropes or the belt take off."
    )
    rope_diameter: Size = Field(0.05, title="Rope", description="Its diameter.")
    rope_stress: Annotated[float, Quantity(STRESS, positive=True)] = Field(
        7 * KGF_PER_CM2, title="Rope stress", description="The force that a rope passes on, over its section."
    )
    rim_centroid: Length | None = Field(
        None,
        title="Centroid x₀",
        description="From the outer face. Link it to a section sheet's fibre distance, and that outline is drawn.",
    )
    rim_second_moment: Annotated[float, Quantity(SECOND_MOMENT, positive=True)] | None = Field(
        None, title="Second moment", description="Of that section, about the axis parallel to the shaft."
    )
    simple_rim: Annotated[bool, Switch()] = Field(
        False,
        title="Simple figure",
        description="The rim keeps its usual form even if it is linked, and one figure holds its four strips, their "
        "polygon and the joint. Sheets that were drawn on in the first layout have it.",
    )
    joint: Annotated[str, Choice(("cotter", "bolts", "eccentric", "none"))] | None = Field(
        None,
        title="Sort",
        description="A cotter anchor, central bolts, eccentric bolts, or a wheel in one piece. By default a plain rim "
        "has a cotter, and the others have eccentric bolts.",
    )
    bolts: Annotated[int, Count(1, 12)] = Field(2, title="Bolts", description="In one joint.")
    bolt_core: Annotated[float, Quantity(AREA, positive=True)] | None = Field(
        None, title="Core area", description="Of one bolt that you have chosen. Its stress is then checked."
    )
    eccentricity: Annotated[float, Quantity(LENGTH, least=0)] | None = Field(
        None, title="Eccentricity a", description="From the rim's centroid in to the bolts'. By default 0.45 x₀."
    )
    support_lever: Size | None = Field(
        None, title="Lever e", description="If the joint's face is relieved: from the bolts in to the inner support."
    )
    arms: Annotated[int, Count(3, 24)] = Field(6, title="Arms", description="How many.")
    arm_formula: Annotated[int, Count(21, 22)] = Field(
        21, title="Formula", description="21, or 22 for a very stiff rim, such as a plain one (art. 216)."
    )
    torque_max: Annotated[float, Quantity(MOMENT, positive=True)] | None = Field(
        None, title="Largest torque", description="Of the engine. With it the arms' bending is found."
    )
    bearing_distance: Size | None = Field(
        None, title="To the bearing", description="From the wheel to the outer bearing. With it that journal is sized."
    )
    bearing_span: Size | None = Field(None, title="Span", description="From the main bearing to the outer one.")
    drive_force: Annotated[float, Quantity(FORCE, least=0)] = Field(
        0.0, title="Driving force", description="The share of the rod's force that falls on the outer bearing."
    )
    rod_force: Annotated[float, Quantity(FORCE, least=0)] = Field(
        0.0, title="Rod's force", description="In place of that share: the whole force on an overhung crank."
    )
    crank_overhang: Size | None = Field(None, title="Crank's overhang", description="From the rod to the main bearing.")
    scales: Scales = Field(default_factory=Scales, title="Scales", description="By default they fill the paper.")

    @property
    def joined_by(self) -> str:
        return self.joint or ("cotter" if self.rim == "plain" else "eccentric")

    @property
    def drive(self) -> float:
        """The rod's force on the outer bearing (art. 224)."""
        if self.crank_overhang and self.bearing_span and self.rod_force:
            return self.rod_force * self.crank_overhang / self.bearing_span
        return self.drive_force

    @property
    def is_split(self) -> bool:
        return self.joined_by != "none"

    @property
    def wants_stiff_arms(self) -> bool:
        """Art. 216 advises formula 22 for a wheel that is all mass, and the document has not chosen."""
        return self.rim == "plain" and "arm_formula" not in self.model_fields_set

    def warnings(self) -> Sequence[str]:
        warnings = []
        if self.rim != "plain" and self.joined_by in ("cotter", "bolts"):
            warnings.append(
                "joint: a rope or belt rim has no room for a joint at its centroid (art. 192). Take eccentric bolts."
            )
        if self.arms % 2 and self.is_split:
            warnings.append("arms: the two halves of a split wheel cannot share an odd number. Give an even one.")
        wants_journal = self.bearing_distance or self.bearing_span or self.drive_force or self.rod_force
        if wants_journal and not (self.bearing_distance and self.bearing_span):
            warnings.append("bearing_span: the outer journal needs both the span and the wheel's distance. Give both.")
        if self.rod_force and not self.crank_overhang:
            warnings.append("crank_overhang: the rod's force is not allowed for. Add the crank's overhang.")
        if self.fluctuation and not self.energy_swing:
            warnings.append("energy_swing: the fluctuation is not allowed for. Add the energy swing.")
        return warnings

    def lacks(self) -> InputError | None:
        if (self.revolutions or self.seconds) and not self.power:
            return InputError("the work of so many revolutions or seconds needs the power. Add it.", ("power",))
        if self.inertia or self.revolutions or self.seconds or (self.energy_swing and self.fluctuation):
            return None
        return InputError(
            "nothing says how much energy the wheel must hold. Give `energy_swing` with `fluctuation`, or `power` "
            "with `revolutions` or `seconds`, or a wheel's `inertia`.",
            ("fluctuation" if self.energy_swing else "energy_swing",),
        )

    def check(self) -> None:
        if self.drive_force and self.rod_force:
            raise InputError("the rod's force and its share cannot both be given. Take one away.", ("rod_force",))
        if self.bearing_distance and self.bearing_span and self.bearing_distance >= self.bearing_span:
            raise InputError(
                "the wheel must stand between the bearings. Make this less than the span.", ("bearing_distance",)
            )

    def unused(self) -> Collection[str]:
        unused = list(super().unused())
        if self.diameter:
            unused.append("diameter_ratio")
        if self.rim == "plain":
            unused.append("rope_power")
        if self.rim != "rope":
            unused += ["rope_diameter", "rope_stress"]
        if self.joined_by not in ("bolts", "eccentric"):
            unused += ["bolts", "bolt_core"]
        if self.joined_by != "eccentric":
            unused += ["eccentricity", "support_lever", "rim_second_moment"]
        if self.drive_force:
            unused += ["rod_force", "crank_overhang"]
        if self.rod_force:
            unused.append("drive_force")
        if not self.simple_rim:
            unused.append("simple_rim")
        return unused

    def usual_paper(self) -> str:
        return "A3"
