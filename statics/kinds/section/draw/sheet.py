"""Draws the construction of the centroid, step by step, and then that of the second moments."""

from functools import partial

from statics.drawing.labels import around
from statics.drawing.layout.scales import Scale
from statics.drawing.sketch import Sketch
from statics.drawing.style import SMALL, Role
from statics.kinds.section.construct import Construction
from statics.kinds.section.draw.bending import BendingDrawer
from statics.kinds.section.draw.centroid import CentroidFinder
from statics.kinds.section.draw.dimensions import draw_dimensions
from statics.kinds.section.draw.givens import given_lines
from statics.kinds.section.draw.mohr import MohrsAreas
from statics.kinds.section.draw.outline import begin_view, draw_parts
from statics.kinds.section.draw.ring import draw_ring
from statics.kinds.section.editing.tools import part_tools
from statics.kinds.section.problem import Section
from statics.kinds.section.view import SectionView
from statics.quantities.display import Display
from statics.quantities.units import LENGTH

_POLES = ("pole_x", "pole_y")
_EMPTY_SCALE = 0.002
_DATUMS: dict[tuple[str, ...], str] = {
    ("y",): "Draw the line AB along its top.",
    ("x",): "Draw the line AB along its left edge.",
    ("y", "x"): "Draw the line AB along its top, and CD along its left edge.",
}


def _second_view_words(view: SectionView, display: Display) -> str:
    across, up = (Scale(LENGTH, per_mm).words(display) for per_mm in (view.across, view.up))
    if view.stretched:
        return f"With its widths to {across} and its heights to {up}, draw a second view for the upright forces."
    return f"To the scale {across}, draw a second view for the upright forces."


def _first_step(section: Section, drawn: Construction, sketch: Sketch) -> None:
    display = sketch.display
    view = drawn.view
    across, up = (Scale(LENGTH, per_mm).words(display) for per_mm in (view.across, view.up))
    sentences = [f"To the scale {across}, draw the section."]
    if view.stretched:
        sentences = [f"With its widths to the scale {across} and its heights to {up}, draw the section."]
    if any(section.mirrors):
        sentences.append("Add its axes of symmetry." if all(section.mirrors) else "Add its axis of symmetry.")
    sentences.append(_DATUMS[section.centroid_ways])
    if drawn.is_carried("x"):
        sentences.append(_second_view_words(drawn.view_for("x"), display))
    width, height = (display.text(side, LENGTH, given=True) for side in (section.extent.width, section.extent.height))
    sketch.step(
        " ".join(sentences), f"It is {width} by {height}. The answers are measured on this drawing.", "F = ∫ dF"
    )


def _draw_section(section: Section, view: SectionView, sketch: Sketch) -> None:
    begin_view(sketch, "section", view)
    sketch.givens += given_lines(section, sketch.display)
    draw_parts(section, view, sketch)
    draw_dimensions(section, view, sketch)
    sketch.tools += part_tools(section, view)


def draw(section: Section, drawn: Construction, sketch: Sketch) -> None:
    _first_step(section, drawn, sketch)
    sketch.part("section", partial(_draw_section, section, drawn.view, sketch), regardless_of=_POLES)
    sketch.note_scale("Areas", drawn.layout.scales["area"])
    finder = CentroidFinder(drawn, sketch)
    sketch.part("references", finder.draw_references, regardless_of=_POLES)
    sketch.part("polygons", finder.draw_polygons)
    sketch.part("centroid", finder.draw_centroid)
    if section.moments:
        sketch.part("second moments", MohrsAreas(finder).draw)
        sketch.part("bending", lambda: BendingDrawer(drawn, sketch).draw(), regardless_of=_POLES)
    if section.axis is not None:
        sketch.part("ring", partial(draw_ring, drawn, section.axis, sketch))


def draw_incomplete(section: Section, sketch: Sketch) -> None:
    """Bare paper with an origin, to draw the first part on."""
    lengths = Scale(LENGTH, section.scales.length or _EMPTY_SCALE)
    origin = sketch.begin_on_whole_page("section", "Section", lengths).origin
    sketch.note_scale("Lengths", lengths)
    sketch.dot("origin", Role.RAY, origin, 0.8, name="the origin, from which x and y count")
    sketch.label("origin", Role.RAY, "0", around(origin, -1 - 1j), SMALL, clear=0.6)
    sketch.tools += part_tools(section, SectionView(origin, lengths.per_mm, lengths.per_mm))
