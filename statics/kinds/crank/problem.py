"""The inputs of a crank sheet."""

import math
from collections.abc import Collection, Mapping, Sequence
from functools import cached_property
from typing import Annotated, ClassVar

from pydantic import Field

from statics.drawing.layout.scales import ScaleOf
from statics.errors import InputError, KeyPath
from statics.kinds.crank.cylinders.cylinder import Cylinder
from statics.kinds.crank.cylinders.periodic import Periodic, TorquePoint, tabled
from statics.kinds.problem import Problem
from statics.quantities.units import (
    ANGLE,
    AREA,
    FORCE,
    GRAVITY,
    INERTIA,
    LENGTH,
    RATIO,
    SPEED,
    WORK,
)
from statics.schema.edits import Amount
from statics.schema.fields import Angle, Choice, Count, Quantity, Switch
from statics.schema.model import Model

_SHORTEST_ROD = 1.01
"""In crank radii. At 1 the acceleration has no bound."""
_LONGEST_ROD = 1000
_MOST_CYLINDERS = 24
_LONGEST_CYCLE = 4 * math.tau
_USUAL_ANGLE = math.radians(60)
_AFTER_FIRING = math.radians(30)
"""Later in a working stroke, little of the pressure is left."""
_AT_THE_POSITION = (
    "piston_force",
    "tangential_force",
    "working_piston_force",
    "working_tangential_force",
    "inertia_force",
    "torque",
)
_KEYS_OF_A_PISTON = ("upright", "cylinder_shown", "method", "position", "diagram", "klein_apart")
_KEYS_OF_AN_ENGINE = (
    "stroke",
    "rod",
    "cylinders",
    "resistance",
    "stations",
    "crank_angle",
    "divisions",
    "estimate_ratio",
)


class Scales(Model):
    length: Annotated[float, ScaleOf(LENGTH)] | None = Field(default=None, title="Stroke", description='Such as "1:5".')
    force: Annotated[float, ScaleOf(FORCE)] | None = Field(
        default=None, title="Forces", description='Such as "150 kgf/mm".'
    )
    path: Annotated[float, ScaleOf(LENGTH)] | None = Field(
        default=None, title="Crank path", description="The length scale of the unrolled crank circle."
    )
    mechanism: Annotated[float, ScaleOf(LENGTH)] | None = Field(
        default=None, title="Mechanism", description="Of the drawing that gives the rod's directions."
    )
    work: Annotated[float, ScaleOf(WORK)] | None = Field(
        default=None, title="Stored work", description='Of the speed curve, such as "200 J/mm".'
    )
    area: Annotated[float, ScaleOf(AREA)] | None = Field(
        default=None, title="Loop areas", description='Of `loop_areas` that are laid end to end, such as "0.2 cm2/mm".'
    )

    def unused(self) -> Collection[str]:
        return [] if self.area else ["area"]


class Crank(Problem):
    groups: ClassVar = {
        "Construction": ("crank_angle", "cylinder_shown", "divisions", "method", "position", "diagram", "klein_apart"),
        "Flywheel": ("inertia", "estimate_ratio"),
        **Problem.groups,
    }
    feeds: ClassVar = {
        "stations": ("torques", "ratios", "piston_travel", "inertia_forces"),
        "crank_angle": _AT_THE_POSITION,
        "inertia": ("fluctuation",),
        "estimate_ratio": ("swing_estimate",),
    }

    speed: Annotated[float, Quantity(SPEED, least=0)] = Field(title="Speed", description="Of the crank.")
    stroke: Annotated[float, Quantity(LENGTH, positive=True)] = Field(
        0.0, title="Stroke", description="Twice the crank's radius. Required, unless `loop_areas` are given."
    )
    rod: Annotated[float, Quantity(LENGTH, positive=True)] = Field(
        0.0, title="Rod", description="The connecting rod's length. Required likewise."
    )
    upright: Annotated[bool, Switch()] = Field(
        False, title="Upright", description="The cylinders stand over the crank, so the moving parts' weight drives."
    )
    area_work: Annotated[float, Quantity(WORK, positive=True)] | None = Field(
        None, title="Work per cm²", description="What a square centimetre of the `loop_areas` stands for."
    )
    cylinders: tuple[Cylinder, ...] = Field((), title="Cylinders", description="They drive one shaft.")
    loop_areas: tuple[Annotated[float, Quantity(AREA)], ...] = Field(
        (), title="Loop areas", description="Instead of cylinders: a diagram's loops in their order, with their signs."
    )
    resistance: tuple[TorquePoint, ...] = Field(
        (), title="Counter-torque", description="By default it is constant. A constant is added that balances the work."
    )
    stations: tuple[Angle, ...] = Field(
        (), title="Stations", description="Crank angles, from the head-end dead centre, at which to read off."
    )
    crank_angle: Angle | None = Field(
        None,
        title="Crank angle",
        description="The position whose construction is shown in full. By default 60°, or one in the working stroke.",
    )
    cylinder_shown: Annotated[int, Count(1, _MOST_CYLINDERS)] = Field(
        1, title="Cylinder", description="The one whose construction is shown in full, from 1."
    )
    divisions: Annotated[int, Count(4, 72)] = Field(24, title="Divisions", description="Of the crank circle.")
    method: Annotated[str, Choice(("radial", "triangles", "table"))] = Field(
        "radial", title="Way to T", description="The radial layout of P, force triangles, or a table of T/P."
    )
    position: Annotated[str, Choice(("middle-arc", "end-arcs", "arc-projection"))] = Field(
        "middle-arc", title="Way to the piston", description="How its position is found from the crank's."
    )
    diagram: Annotated[bool, Switch()] | None = Field(
        None,
        title="Whole cycle",
        description="If off, only the one position is drawn. So it is by default for a lone constant pressure.",
    )
    klein_apart: Annotated[bool, Switch()] | None = Field(
        None,
        title="Klein apart",
        description="Klein's construction has a large figure of its own, as by default on a sheet of a whole cycle.",
    )
    inertia: Annotated[float, Quantity(INERTIA, positive=True)] | None = Field(
        None, title="Inertia J", description="Of the flywheel. With it, the speed curve gets its scale."
    )
    estimate_ratio: Annotated[float, Quantity(RATIO, least=0.01, most=5)] = Field(
        0.3, title="Estimate a", description="The swing over a half turn's work: 0.26 to 0.33, or 0.15 to 0.3 at 90°."
    )
    scales: Scales = Field(default_factory=Scales, title="Scales", description="By default they fill the paper.")

    @property
    def radius(self) -> float:
        return self.stroke / 2

    @cached_property
    def counter_torque(self) -> Periodic | None:
        return tabled(self.resistance, "resistance") if self.resistance else None

    @cached_property
    def cycle(self) -> float:
        """After which everything repeats."""
        cycles = [each.cycle for each in (*self.cylinders, self.counter_torque) if each] or [math.tau]
        longest = max(cycles)
        for times in range(1, int(_LONGEST_CYCLE / longest + 1e-9) + 1):
            counts = [times * longest / each for each in cycles]
            if all(abs(count - round(count)) < 1e-6 for count in counts):
                return times * longest
        raise InputError(
            "the cycles do not come out even within 1440 deg. Give them the same last angle.", ("cylinders",)
        )

    @property
    def shown(self) -> int | None:
        """The index of the cylinder whose construction is shown. One that is only a torque table has none."""
        pistons = [index for index, cylinder in enumerate(self.cylinders) if not cylinder.given_torque]
        if self.cylinder_shown - 1 in pistons:
            return self.cylinder_shown - 1
        return pistons[0] if pistons else None

    @property
    def asked_angle(self) -> float:
        """Where the results `piston_force` and `tangential_force` are found."""
        return _USUAL_ANGLE if self.crank_angle is None else self.crank_angle

    @cached_property
    def shown_angle(self) -> float:
        """Where the pin is drawn. Unless the document says, a four-stroke shows its working stroke."""
        if self.crank_angle is not None or self.shown is None:
            return self.asked_angle
        cylinder = self.cylinders[self.shown]
        start = cylinder.phase + cylinder.working_turn * math.tau
        if cylinder.turns == 1 or 0 < (_USUAL_ANGLE - start) % cylinder.cycle < math.pi:
            return _USUAL_ANGLE
        return (start + _AFTER_FIRING) % self.cycle

    @property
    def under_constant_pressure(self) -> bool:
        """Such a crank does no work in a turn."""
        return len(self.cylinders) == 1 and self.cylinders[0].pressure is not None and not self.resistance

    @property
    def single_position(self) -> bool:
        if self.diagram is None:
            return self.under_constant_pressure and not self.inertia
        return not self.diagram and self.shown is not None

    def has_inertia_force(self, cylinder: Cylinder) -> bool:
        return bool(cylinder.mass and self.speed)

    @property
    def klein_figure(self) -> str:
        """The figure that holds Klein's construction, if one does."""
        if self.shown is None:
            return ""
        if self.klein_apart is None and not self.has_inertia_force(self.cylinders[self.shown]):
            return ""
        apart = not self.single_position if self.klein_apart is None else self.klein_apart
        return "klein" if apart else "mechanism"

    def weight(self, cylinder: Cylinder) -> float:
        """Toward the crank."""
        return cylinder.mass * GRAVITY if self.upright else 0.0

    def swept(self, cylinder: Cylinder) -> float:
        """The volume of its working strokes in the crank's cycle."""
        area = cylinder.head_area
        if len(cylinder.ends) == 2:
            area += cylinder.head_area - cylinder.rod_area
        return area * self.stroke * self.cycle / cylinder.cycle

    def lacks(self) -> InputError | None:
        if self.cylinders or self.loop_areas:
            return None
        return InputError("the crank has nothing to drive it. Add a cylinder.", ("cylinders",))

    def implied(self) -> Mapping[KeyPath, Amount | str]:
        return {("crank_angle",): Amount(self.shown_angle, ANGLE)}

    def check(self) -> None:
        if self.loop_areas:
            if self.cylinders:
                raise InputError("give either cylinders or the areas of their loops. Take one away.", ("loop_areas",))
            if not self.area_work:
                raise InputError("the loop areas need this scale. Add it.", ("area_work",))
            return
        if len(self.cylinders) > _MOST_CYLINDERS:
            raise InputError(f"a crank takes up to {_MOST_CYLINDERS} cylinders. Take some away.", ("cylinders",))
        if self.single_position and len(self.cylinders) > 1:
            raise InputError("several cylinders are added up in the diagram. Turn this on.", ("diagram",))
        for key in ("stroke", "rod"):
            if not getattr(self, key):
                raise InputError("this key is missing. Add it.", (key,))
        if self.rod < _SHORTEST_ROD * self.radius:
            radius = self.context.spell(self.radius, LENGTH, like="rod", digits=6)
            least = self.context.spell(_SHORTEST_ROD * self.radius, LENGTH, like="rod", digits=6)
            raise InputError(
                f"the rod must be longer than the crank, whose radius is {radius}, or the crank cannot turn. "
                f"Give at least {least}; five radii are usual.",
                ("rod",),
            )
        if self.rod > _LONGEST_ROD * self.radius:
            raise InputError(f"the rod is over {_LONGEST_ROD} crank radii long. Check its unit.", ("rod",))
        self.cycle  # noqa: B018 (finding it is the check)

    def warnings(self) -> Sequence[str]:
        return [
            f"cylinders[{index}].{key}: {note}"
            for index, cylinder in enumerate(self.cylinders)
            for key, note in cylinder.notes()
        ]

    def unused(self) -> Collection[str]:
        unused = [*super().unused(), *(_KEYS_OF_AN_ENGINE if self.loop_areas else ("loop_areas", "area_work"))]
        if self.loop_areas and not self.scales.area:
            unused.append("scales")
        if self.shown is None:
            unused += _KEYS_OF_A_PISTON
        if self.single_position:
            unused += ["divisions", "estimate_ratio"]
        unused.append("cylinder_shown" if len(self.cylinders) < 2 else "diagram")
        return unused

    def usual_paper(self) -> str:
        return "A4" if self.shown is None else "A3"

    def item_label(self, path: KeyPath, index: int) -> str:
        return f"Cylinder {index + 1}" if path == ("cylinders",) else ""
