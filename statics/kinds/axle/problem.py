"""The inputs of an axle sheet."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Annotated, Any, ClassVar, Self

from pydantic import Field

from statics.drawing.figures.pole import Pole, SlopePole
from statics.errors import InputError, KeyPath
from statics.kinds.axle.inputs.checks import check_axle, doubts_about
from statics.kinds.axle.inputs.loads import AnyLoad, Couple, PointForce, Spread, Torque
from statics.kinds.axle.inputs.resizing import carried_along
from statics.kinds.axle.inputs.scales import AxleScales
from statics.kinds.axle.inputs.scheme import Clamps, Scheme, hinge_letter
from statics.kinds.axle.inputs.shaft import BEARING_LETTERS as BEARING_LETTERS
from statics.kinds.axle.inputs.shaft import GivenPart, Journal, Profile, Seat, ShaftStep, Stiffness
from statics.kinds.axle.shaping.body import Body
from statics.kinds.problem import Problem
from statics.parts.materials import MATERIALS
from statics.quantities.numbers import split_number, subscript
from statics.quantities.units import DENSITY, LENGTH, RATIO, STRESS, factor_of
from statics.schema.edits import Amount, Carried, Put
from statics.schema.fields import Choice, Quantity, Switch
from statics.schema.loads import Extent, Place, Stretch

Stress = Annotated[float, Quantity(STRESS, positive=True)]
_DEFLECTIONS = ("deflections", "deflections_horizontal", "deflection_max", "slopes", "slopes_horizontal")
_SIZES = ("diameter", "journal_diameters", "profile_masses")
_SHAPING = ("torques", "allowable_stress", "journal_ratio", "profile", "journals", "seats")
_INCH_AND_FOOT = (0.0254, 0.3048)
_POLE = "By default it is chosen to fill the paper."
_CLOSE_SPANS = "The spans' force polygons stand close. Seileck writes it with the first drawn item."
_LOADS_ON_A4 = 8
_LOADS_ON_A3 = 40
_BEARINGS_ON_A4 = 3


def _listed(table: Mapping[str, Any], key: str) -> Sequence[Any]:
    """Of a table that is not checked yet."""
    items = table.get(key)
    return items if isinstance(items, list | tuple) else ()


class Axle(Problem):
    groups: ClassVar = {
        "Deflection": ("stiffness", "elasticity", "deflection"),
        "Sizing": ("material", "allowable_stress", "shape", "journal_ratio", "density", "compare_profiles"),
        "Diagrams": ("shear", "sagging", "theory"),
        **Problem.groups,
    }
    feeds: ClassVar = {
        "stations": (
            *("moments", "moments_horizontal", "resultant_moments", "shears", "envelope_max", "envelope_min"),
            *("deflections", "deflections_horizontal"),
        ),
        "torques": ("ideal_moment_max", *_SIZES),
        **dict.fromkeys(("allowable_stress", "journal_ratio", "density", "profile", "journals"), _SIZES),
        "seats": (),
        **dict.fromkeys(("pole", "pole_horizontal", "pole_elastic", "pole_elastic_horizontal"), ()),
    }

    length: Extent = Field(title="Length", description="From end to end.")
    clamp: Clamps | None = Field(
        None, title="Clamped at", description="The end that is built in, or both. Type a semicolon between two."
    )
    travel: Annotated[float, Quantity(RATIO, least=0, most=1)] = Field(
        0.0, title="Travel shown", description="The part of their way that the travelling loads have gone, together."
    )
    bearings: tuple[Place, ...] = Field(
        (), title="Bearings", description="From the left end. Without a clamp, two or more."
    )
    hinges: tuple[Place, ...] = Field((), title="Hinges", description="Places that carry no moment.")
    loads: tuple[AnyLoad, ...] = Field((), title="Loads", description="Forces, spread loads and couples.")
    torques: tuple[Torque, ...] = Field((), title="Torques", description="Each twists a stretch of the axle.")
    stations: tuple[Place, ...] = Field((), title="Stations", description="Places at which to read off.")
    stiffness: Stiffness | None = Field(
        None, title="Stiffness E·I", description="For the elastic line. By default that of the sized shape."
    )
    deflection: Annotated[bool, Switch()] | None = Field(
        None, title="Elastic line", description="By default it is drawn if there is a material or a stiffness."
    )
    elasticity: Stress | None = Field(None, title="Elasticity E", description="By default the material's.")
    steps: tuple[ShaftStep, ...] = Field((), title="Steps", description="Stretches with a stiffness of their own.")
    material: Annotated[str, Choice(tuple(MATERIALS))] | None = Field(
        None, title="Material", description="With it the axle is sized, and the sized shape is bent."
    )
    allowable_stress: Stress | None = Field(None, title="Allowed stress", description="By default the material's.")
    journal_ratio: Annotated[float, Quantity(RATIO, least=0.2, most=10)] | None = Field(
        None,
        title="Journal l/d",
        description="A journal's length over its diameter. Without it, they are drawn at 1.5.",
    )
    density: Annotated[float, Quantity(DENSITY, positive=True)] | None = Field(
        None, title="Density", description="For the weights. By default the material's, or cast iron's."
    )
    profile: Profile = Field(default_factory=Profile, title="Profile", description="By default it is solid and round.")
    seats: tuple[Seat, ...] | None = Field(
        None, title="Hub seats", description="By default each force that stands still has one."
    )
    journals: tuple[Journal, ...] = Field((), title="Journals", description="Those whose size is chosen.")
    shape: Annotated[str, Choice(("stepped", "split-bearings", "plain"))] | None = Field(
        None,
        title="Shaft's shape",
        description="Stepping down to both ends, with collars for split bearings, or of one diameter. By default "
        "stepped, and on more supports than two bearings or one clamp plain.",
    )
    parts: tuple[GivenPart, ...] = Field((), title="Parts", description="A fixed shape, instead of the sized one.")
    compare_profiles: Annotated[bool, Switch()] = Field(
        False, title="Compare profiles", description="Draws all five for the same moment, with their weights."
    )
    shear: Annotated[bool, Switch()] | None = Field(
        None, title="Shear", description="By default it is drawn if there is a spread load, a couple or a clamp."
    )
    sagging: Annotated[str, Choice(("below", "above"))] = Field(
        "below", title="Sagging drawn", description="The side of the closing line on which sagging moments lie."
    )
    theory: Annotated[str, Choice(("book", "von-mises"))] = Field(
        "book", title="Ideal moment", description="0.35 M + 0.65 √(M² + T²) as in the book, or √(M² + 0.75 T²)."
    )
    pole: Pole | None = Field(default=None, title="Pole", description=_POLE)
    pole_horizontal: Pole | None = Field(default=None, title="Pole, horizontal plane", description=_POLE)
    pole_elastic: SlopePole | None = Field(default=None, title="Pole, elastic line", description=_POLE)
    pole_elastic_horizontal: SlopePole | None = Field(
        default=None, title="Pole, horizontal elastic line", description=_POLE
    )
    close_spans: Annotated[bool, Switch()] = Field(False, description=_CLOSE_SPANS)
    scales: AxleScales = Field(
        default_factory=AxleScales, title="Scales", description="By default they fill the paper."
    )

    @classmethod
    def needs_on(cls, table: Mapping[str, Any], result: str, key: str) -> bool:
        """Where the stiffness is that of the sized shape, the elastic line follows whatever shapes it.

        Where equilibrium alone does not give the reactions, all results then do, unless the shaft is left plain.
        """
        if key not in _SHAPING or table.get("stiffness") or table.get("steps") or table.get("deflection") is False:
            return cls.needs(result, key)
        chosen_seats = any(isinstance(seat, Mapping) and "diameter" in seat for seat in _listed(table, "seats"))
        is_shaped = chosen_seats or any(other in table for other in ("shape", "deflection", "journals"))
        clamps = len(_listed(table, "clamp")) or int("clamp" in table)
        settles = is_shaped and 2 * clamps + len(_listed(table, "bearings")) > 2 + len(_listed(table, "hinges"))
        return settles or result in _DEFLECTIONS or cls.needs(result, key)

    @cached_property
    def total_load(self) -> float:
        """All loads added without their signs. A couple counts as the forces that it puts on the ends."""
        total = 0.0
        for load in self.loads:
            if isinstance(load, Spread):
                total += (load.to - load.start) * sum(map(abs, load.ends)) / 2
            else:
                total += abs(load.couple) / self.length if isinstance(load, Couple) else abs(load.force)
        return total

    @cached_property
    def clamps(self) -> tuple[float, ...]:
        if isinstance(self.clamp, tuple):
            return self.clamp
        return () if self.clamp is None else (self.clamp,)

    @property
    def clamp_paths(self) -> list[KeyPath]:
        return [("clamp", index) if isinstance(self.clamp, tuple) else ("clamp",) for index in range(len(self.clamps))]

    @cached_property
    def scheme(self) -> Scheme:
        return Scheme(self.length, self.clamps, self.bearings, self.hinges)

    @cached_property
    def supports(self) -> tuple[float, ...]:
        return self.scheme.supports

    @cached_property
    def planes(self) -> tuple[bool, ...]:
        """For each plane that is drawn, whether it is the horizontal one."""
        return (False, True) if any(load.angle and load.share(True) for load in self.loads) else (False,)

    @cached_property
    def travellers(self) -> list[PointForce]:
        return [load for load in self.loads if isinstance(load, PointForce) and load.travel_to not in (None, load.at)]

    @cached_property
    def rolling(self) -> list[PointForce]:
        """The travelling loads that bear on the axle itself."""
        return [load for load in self.travellers if not load.hubs]

    @cached_property
    def drums(self) -> dict[int, PointForce]:
        """By their index among the loads."""
        return {index: load for index, load in enumerate(self.loads) if isinstance(load, PointForce) and load.hubs}

    def mark_of(self, load: int, hub: int | None = None) -> str:
        return f"loads[{load}]" if hub is None else f"loads[{load}].hub[{hub}]"

    def symbol_of(self, load: int, hub: int | None = None) -> str:
        """The hubs' shares are numbered through all drums."""
        if hub is None:
            return self.loads[load].symbol(load)
        return f"N{subscript(2 * list(self.drums).index(load) + hub + 1)}"

    @cached_property
    def body(self) -> Body:
        """The sized shape. It is empty until `design.shaped` has given one."""
        return Body()

    def with_body(self, body: Body) -> Self:
        copy = self.model_copy()
        for derived in ("_done", "stiffness_edges"):
            vars(copy).pop(derived, None)
        vars(copy)["body"] = body
        return copy

    @property
    def is_ribbed(self) -> bool:
        return self.profile.shape not in ("solid", "hollow")

    @property
    def has_given_diameters(self) -> bool:
        return any(journal.diameter for journal in self.journals) or any(seat.diameter for seat in self.seats or ())

    @property
    def shape_drawn(self) -> str:
        """On a continuous axle a plain shaft leaves the moments as they are without sizing."""
        if self.shape:
            return self.shape
        if not self.scheme.is_continuous:
            return "stepped"
        return "split-bearings" if self.is_ribbed or self.has_given_diameters else "plain"

    @property
    def in_inches(self) -> bool:
        """Whether its stock sizes are. The length as written decides, so that other display units change no result."""
        written = self.context.table.get("length")
        if not isinstance(written, str):
            return False
        factor = factor_of(split_number(written)[1], LENGTH) or 1.0
        return any(math.isclose(factor, unit) for unit in _INCH_AND_FOOT)

    def journal_at(self, bearing: int) -> Journal | None:
        letter = self.scheme.bearing_letters[bearing]
        return next((journal for journal in self.journals if journal.bearing == letter), None)

    @property
    def sizes_journals(self) -> bool:
        """Whether the journals' lengths are known, so that their loads give them a diameter."""
        return bool(self.bearings and (self.journal_ratio or any(journal.length for journal in self.journals)))

    @cached_property
    def follows_shape(self) -> bool:
        """Whether its stiffness is that of the sized shape.

        A ribbed axle cannot be plain. Where its moments depend on its shape, it counts
        as uniform until the document asks for more.
        """
        if not self.stress or self.stiffness or self.steps or self.deflection is False:
            return False
        asked = self.shape or self.deflection or self.parts
        return bool(asked or self.scheme.redundants <= 0 or not self.is_ribbed)

    @property
    def wants_elastic_line(self) -> bool:
        known = self.stiffness or self.steps or (self.follows_shape and self.young)
        return bool(known) and self.deflection is not False

    @property
    def bends(self) -> bool:
        """Whether the elastic line is drawn."""
        if self.follows_shape and not (self.body.parts and self.total_load):
            return False
        return self.wants_elastic_line

    @property
    def stress(self) -> float | None:
        """Allowable. Without it the axle is not sized."""
        return self.allowable_stress or (MATERIALS[self.material].allowable_stress if self.material else None)

    @property
    def shows_shear(self) -> bool:
        usual = bool(self.clamps) or not all(isinstance(load, PointForce) for load in self.loads)
        return usual if self.shear is None else self.shear

    @property
    def young(self) -> float | None:
        return self.elasticity or (MATERIALS[self.material].elasticity if self.material else None)

    def stiffness_at(self, at: float) -> float:
        """Where none is known it is uniform, and then the reactions do not depend on it."""
        if self.follows_shape and self.body.parts:
            return (self.young or 1.0) * self.body.second_moment_at(at)
        for step in self.steps:
            if step.start <= at <= step.to:
                return step.stiffness or (self.young or 0) * math.pi / 64 * (step.diameter or 0) ** 4
        return self.stiffness or 1.0

    @cached_property
    def stiffness_edges(self) -> list[float]:
        """Where the stiffness changes."""
        edges = {at for step in self.steps for at in (step.start, step.to)}
        if self.follows_shape:
            edges = set(self.body.changes_of_section)
        return sorted(at for at in edges if 0 < at < self.length)

    def torque_at(self, at: float) -> float:
        return sum(torque.torque for torque in self.torques if torque.start <= at <= torque.to)

    def given_places(self) -> Iterator[tuple[KeyPath, float]]:
        for key in ("bearings", "hinges", "stations"):
            yield from (((key, index), at) for index, at in enumerate(getattr(self, key)))
        for key in ("loads", "torques", "steps", "seats"):
            for index, item in enumerate(getattr(self, key) or ()):
                if isinstance(item, Stretch):
                    yield from (((key, index, "from"), item.start), ((key, index, "to"), item.to))
                else:
                    yield (key, index, "at"), item.at
                if isinstance(item, PointForce) and item.travel_to is not None:
                    yield (key, index, "travel_to"), item.travel_to
        for index, load in self.drums.items():
            yield from ((("loads", index, "hubs", hub), at) for hub, at in enumerate(load.hubs or ()))
        for index, point in enumerate(self.profile.heights):
            yield ("profile", "heights", index, "at"), point.at

    @cached_property
    def _fixed_places(self) -> set[float]:
        given = (at for path, at in self.given_places() if path[0] not in ("stations", "seats", "profile"))
        return {0.0, self.length, *given}

    def places(self, travel: float) -> list[float]:
        """Where the law of the moment or the torque can change, or a given step begins or ends."""
        return sorted(self._fixed_places | {load.place(travel) for load in self.rolling})

    def travel_stops(self, between: int) -> list[float]:
        """Parts of the way: its ends, each at which a load is over a place or a station, and so many between."""
        stops = {index / between for index in range(between + 1)}
        for load in self.travellers:
            way = (load.travel_to or 0.0) - load.at
            stops |= {part for at in (*self._fixed_places, *self.stations) if 0 < (part := (at - load.at) / way) < 1}
        return sorted(stops)

    def implied(self) -> Mapping[KeyPath, Amount | str]:
        shape: dict[KeyPath, str] = {("shape",): self.shape_drawn}
        if not self.material:
            return {("material",): "none", **shape}
        material = MATERIALS[self.material]
        return {
            **shape,
            ("allowable_stress",): Amount(material.allowable_stress, STRESS),
            ("elasticity",): Amount(material.elasticity, STRESS),
            ("density",): Amount(material.density, DENSITY),
        }

    def check(self) -> None:
        check_axle(self)

    def warnings(self) -> Sequence[str]:
        return doubts_about(self)

    def lacks(self) -> InputError | None:
        return self.scheme.lacks()

    def unused(self) -> Collection[str]:
        hidden = {
            ("clamp",): not self.clamps,
            ("travel",): not self.travellers,
            ("elasticity",): not (self.elasticity or self.stress or any(step.diameter for step in self.steps)),
            ("deflection",): not (self.stress or self.stiffness or self.steps) and self.deflection is None,
            ("steps",): not self.steps,
            ("parts",): not self.parts,
            ("journal_ratio", "density", "profile", "seats", "journals", "shape", "compare_profiles"): not self.stress,
            ("seats", "journals", "shape"): bool(self.parts),
            ("journals",): not self.bearings,
            ("theory",): not self.torques,
            ("pole_horizontal", "pole_elastic_horizontal"): len(self.planes) < 2,
            ("pole_elastic", "pole_elastic_horizontal"): not self.wants_elastic_line,
        }
        return [*super().unused(), *(key for keys, hide in hidden.items() if hide for key in keys)]

    def usual_paper(self) -> str:
        if len(self.loads) > _LOADS_ON_A3:
            return "A2"
        further_figures = (self.shows_shear, self.bends, self.stress, self.torques, self.travellers, self.planes[1:])
        crowded = len(self.loads) > _LOADS_ON_A4 or len(self.supports) > _BEARINGS_ON_A4 or self.scheme.redundants > 0
        return "A3" if crowded or sum(map(bool, further_figures)) > 1 else "A4"

    def carried_along(self, typed: Put) -> Carried:
        return carried_along(self, typed)

    def spell(self, at: float) -> str:
        return self.context.spell(at, LENGTH, like="length")

    def item_label(self, path: KeyPath, index: int) -> str:
        if path == ("loads",):
            return self.loads[index].symbol(index)
        if path == ("hinges",):
            return hinge_letter(index)
        return self.scheme.bearing_letters[index] if path == ("bearings",) else ""

    def removable(self, path: KeyPath) -> bool:
        return path != ("bearings",) or self.scheme.is_continuous
