"""An empty sheet with a length scale and a force scale, for the user's own drawing."""

from typing import Annotated, ClassVar

from pydantic import Field

from statics.drawing.drawing import Figure
from statics.drawing.layout.plan import Plan, ScalePlan
from statics.drawing.layout.scales import Scale, ScaleOf
from statics.drawing.sketch import Sketch
from statics.kinds.kind import Kind
from statics.kinds.problem import Problem
from statics.quantities.display import Display
from statics.quantities.units import AREA, FORCE, LENGTH, MOMENT, PRESSURE
from statics.results.comparison import Solution
from statics.schema.fields import Quantity
from statics.schema.model import Model

_USUAL_LENGTH_MM = 200
_USUAL_FORCE_MM = 100
_USUAL_AREA_MM2 = 2000
"""How large such things are drawn. The units shown are chosen to suit them."""
_LEGEND = {"length": "Lengths", "force": "Forces", "area": "Areas, as lines,", "pressure": "Pressures"}


class Scales(Model):
    length: Annotated[float, ScaleOf(LENGTH)] = Field(default=0.02, title="Lengths", description='Such as "1:20".')
    force: Annotated[float, ScaleOf(FORCE)] = Field(default=200.0, title="Forces", description='Such as "200 N/mm".')
    area: Annotated[float, ScaleOf(AREA)] | None = Field(
        default=None, title="Areas", description='For areas that are laid off as forces, such as "5 cm2/mm".'
    )
    pressure: Annotated[float, ScaleOf(PRESSURE)] | None = Field(
        default=None, title="Pressures", description='For an indicator diagram, such as "0.1 bar/mm".'
    )

    def by_key(self) -> dict[str, Scale]:
        given = {LENGTH: self.length, FORCE: self.force, AREA: self.area, PRESSURE: self.pressure}
        return {dimension.name: Scale(dimension, per_mm) for dimension, per_mm in given.items() if per_mm}


class BlankSheet(Problem):
    groups: ClassVar = {**Problem.groups, "Moments": ("pole_distance",)}

    scales: Scales = Field(default_factory=Scales, title="Scales", description="By default 1:20 and 200 N/mm.")
    pole_distance: Annotated[float, Quantity(FORCE, positive=True)] | None = Field(
        None,
        title="Pole distance H",
        description="Of your force polygon. With it, an ordinate can be read as a moment.",
    )


def _sizes(sheet: BlankSheet) -> Solution:
    """Nothing is solved, but the units shown must suit what a sheet of these scales can hold."""
    scales = sheet.scales
    sizes = {
        LENGTH: _USUAL_LENGTH_MM * scales.length,
        AREA: _USUAL_AREA_MM2 * scales.length**2,
        FORCE: _USUAL_FORCE_MM * scales.force,
    }
    return Solution({}, sizes)


def _plan(sheet: BlankSheet, display: Display, kept: None) -> Plan:
    given = sheet.scales.by_key().items()
    scales = [ScalePlan(key, *scale, 1, 1, fixed=scale.per_mm, what="your drawing") for key, scale in given]
    return Plan(scales, [])


def _draw(sheet: BlankSheet, construction: None, sketch: Sketch) -> None:
    scales = sheet.scales.by_key()
    lengths, *others = scales.values()
    if sheet.pole_distance:
        others.append(Scale(MOMENT, sheet.pole_distance * lengths.per_mm))
    frame = sketch.page.frame
    area = Scale(AREA, lengths.per_mm**2)
    sketch.enter(Figure("sheet", frame, frame.corners[0], lengths, lengths, area, tuple(others)))
    for key, scale in scales.items():
        sketch.note_scale(_LEGEND[key], scale)
    if sheet.pole_distance:
        sketch.note_scale("Moments", others[-1])


_FRESH = {"scales": {"length": "1:20", "force": "0.2 kN/mm"}, "subtitle": ""}

BLANK = Kind(
    name="blank",
    title="Blank sheet",
    method="Your own construction, drawn with the instruments",
    problem=BlankSheet,
    starter=_FRESH,
    empty=_FRESH,
    solve=_sizes,
    plan=_plan,
    construct=lambda sheet, layout: None,
    draw=_draw,
    headings=lambda sheet, display: (),
)
