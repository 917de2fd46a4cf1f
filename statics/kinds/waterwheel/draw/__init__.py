"""Draws the water wheel chapter by chapter of its calculation, and then the construction of the water's centroid."""

from collections.abc import Iterator

from statics.drawing.figures.calculation_steps import TablePart, draw_calculation
from statics.drawing.sketch import Sketch
from statics.kinds.waterwheel.construct import Construction
from statics.kinds.waterwheel.draw.arm import draw_arm_sections
from statics.kinds.waterwheel.draw.elevation import Elevation
from statics.kinds.waterwheel.draw.gearing import draw_gearing_details
from statics.kinds.waterwheel.draw.section import Section
from statics.kinds.waterwheel.draw.shaft import draw_shaft_details
from statics.kinds.waterwheel.draw.water import draw_water
from statics.kinds.waterwheel.problem import Waterwheel
from statics.kinds.waterwheel.shapes import shapes_of
from statics.quantities.display import Display
from statics.quantities.units import ANGLE, FLUCTUATION, FORCE, LENGTH, POWER, RATIO, SPEED, THICKNESS, Dimension

_CONSTRUCTIONS = {
    "shaft": "stiff arms, driving through its shaft",
    "ring-gear": "stiff arms and a ring gear",
    "suspension": "suspension rods and a ring gear",
}
_TENSIONING = (
    "Tensioning the rods: fix them with cotters, so that they can only pull, and match each sort by its ring under the "
    "hammer. A radial rod is barely taut when it stands upright, and a diagonal one slacker still. "
    "Circumferential rods are so tight that the running wheel does not twist. "
    "Too tight, rods tear out; too slack, the wheel trembles."
)


def _givens(wheel: Waterwheel, display: Display) -> Iterator[str]:
    def words(value: float, dimension: Dimension) -> str:
        return display.text(value, dimension, given=True).replace(" ", "\u00a0")

    yield (
        f"A wheel of {wheel.material} with {wheel.blades}, {_CONSTRUCTIONS[wheel.construction]}. "
        f"Its shaft is of {wheel.shaft_material}."
    )
    yield (
        f"Useful power N = {words(wheel.power, POWER)} at n = {words(wheel.speed, SPEED)}. "
        f"Radius R = {words(wheel.radius, LENGTH)}, width L = {words(wheel.width, LENGTH)}, "
        f"depth a = {words(wheel.bucket_depth, THICKNESS)}."
    )
    if not wheel.weight or (wheel.suspended and not wheel.outer_weight):
        yield f"Efficiency η = {words(wheel.efficiency, RATIO)}, for estimating weights."
    if wheel.geared:
        weight = (
            f"It weighs Z = {words(wheel.gear_weight, FORCE)}." if wheel.gear_weight else "Its weight Z is neglected."
        )
        yield (
            f"The ring gear has {wheel.toothing} teeth on R₁ = {words(wheel.ring_radius, LENGTH)}, about "
            f"{words(wheel.pinion_ratio, RATIO)} times the pinion's radius. {weight}"
        )
    arc = f"Water lies from {words(wheel.fill_from, ANGLE)} to {words(wheel.fill_to, ANGLE)} from the top."
    yield f"{arc} It spills over the last {words(wheel.spill, FLUCTUATION)} of that arc." if wheel.spill else arc


def _tables(wheel: Waterwheel) -> Iterator[TablePart]:
    yield TablePart("Calculation of the wheel", ("wheel", "boards", "arms"), near="cut")
    if wheel.geared:
        yield TablePart("Calculation of the gearing", ("gear",), near="mesh")
    yield TablePart("Calculation of the shaft", ("shaft", "rosettes"), near="shaft")


def draw(wheel: Waterwheel, drawn: Construction, sketch: Sketch) -> None:
    shapes = wheel.once(shapes_of)
    elevation = Elevation(shapes, sketch)
    section = Section(shapes, sketch)

    def rim() -> None:
        elevation.rim()
        section.rim()

    def arms() -> None:
        elevation.arms()
        section.arms()
        draw_arm_sections(shapes, sketch)

    def rods() -> None:
        elevation.rods()
        section.rods()
        sketch.remark(_TENSIONING)

    def gearing() -> None:
        if shapes.gearing:
            elevation.ring_gear(shapes.gearing)
            section.gearing(shapes.gearing)
            draw_gearing_details(shapes.gearing, sketch)

    def shaft() -> None:
        section.shaft()
        draw_shaft_details(shapes.shaft, sketch)

    def rosettes() -> None:
        elevation.rosette()
        section.rosettes()

    figures = {
        "wheel": rim,
        "boards": elevation.blades,
        "arms": rods if wheel.suspended else arms,
        "gear": gearing,
        "shaft": shaft,
        "rosettes": rosettes,
    }
    draw_calculation(shapes.sizes, sketch, _givens(wheel, sketch.display), figures, list(_tables(wheel)))
    sketch.remark("The book's formulas take cm, kgf, PS and rpm, with R and L in m and v in m/s.")
    sketch.part("water", lambda: draw_water(shapes, drawn, sketch))
    # The water's table is placed first, so that it finds room beside the construction.
    sketch.tables.insert(0, sketch.tables.pop())
