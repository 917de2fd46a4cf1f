"""Draws a crank sheet, step by step: from the indicator diagrams to the loops and their sums."""

import math
from functools import partial

from statics.drawing.handles import Motion, Offer
from statics.drawing.layout.scales import Scale, round_scale
from statics.drawing.sketch import Sketch
from statics.kinds.crank.changes import additions
from statics.kinds.crank.construct import LaidAreas
from statics.kinds.crank.construct.diagram import Construction, Piston
from statics.kinds.crank.construct.drives import picked_angles
from statics.kinds.crank.construct.positions import mechanism_at
from statics.kinds.crank.draw.circle import CircleDrawer
from statics.kinds.crank.draw.diagram import draw_diagram
from statics.kinds.crank.draw.handles import turned_to
from statics.kinds.crank.draw.indicator import draw_indicator
from statics.kinds.crank.draw.klein import draw_klein
from statics.kinds.crank.draw.loop_areas import draw_loop_areas
from statics.kinds.crank.draw.loops import draw_loops, draw_mean, draw_speed
from statics.kinds.crank.draw.mechanism import draw_linkage, draw_mechanism
from statics.kinds.crank.draw.piston import PistonDrawer
from statics.kinds.crank.draw.results import derive, read_single_position
from statics.kinds.crank.draw.texts import check_the_area, note_givens
from statics.kinds.crank.draw.triangles import TriangleDrawer
from statics.kinds.crank.measurements.importing import card_tool
from statics.kinds.crank.problem import Crank
from statics.parts.materials import KGF_PER_CM2
from statics.quantities.units import FORCE, LENGTH
from statics.schema.edits import Change, Put

_ANGLE_SHOWN = ("crank_angle",)
_BOOK_STROKE_MM = 150
_BOOK_MM_PER_AT = 12
_LONE_MECHANISM_SHARE = 0.6
"""Of the page's width."""


def _offer_book_scales(crank: Crank, piston: Piston, sketch: Sketch) -> None:
    lengths = Scale(LENGTH, crank.stroke / _BOOK_STROKE_MM).spelling(sketch.display)
    forces = Scale(FORCE, KGF_PER_CM2 * piston.cylinder.head_area / _BOOK_MM_PER_AT).spelling(sketch.display)
    scales = {"length": lengths, "path": lengths, "force": forces}
    label = f"Use the book's scales: {_BOOK_STROKE_MM} mm stroke, {_BOOK_MM_PER_AT} mm per at"
    sketch.offers.append(Offer.of(Change(label, (Put(("scales",), scales), Put(("paper",), None)))))


def _from_pressure_to_t(drawn: Construction, piston: Piston, sketch: Sketch) -> None:
    crank = drawn.crank
    circle = CircleDrawer(drawn, piston, sketch)
    forces = PistonDrawer(drawn, piston, sketch)
    sketch.part("mechanism", partial(draw_mechanism, drawn, piston, sketch))
    sketch.part("circle", circle.circle)
    sketch.part("piston places", circle.piston_places)
    sketch.part("indicator", partial(draw_indicator, drawn, piston, sketch))
    sketch.part("pressures", forces.pressures, regardless_of=_ANGLE_SHOWN)
    sketch.part("klein", partial(draw_klein, drawn, piston, sketch))
    sketch.part("piston force", forces.piston_force)
    sketch.part("read off", forces.read_off)
    sketch.part("triangles", TriangleDrawer(drawn, piston, sketch).draw)
    if crank.underlay:
        sketch.tools.append(card_tool(crank, piston.number, crank.context))


def draw(crank: Crank, drawn: Construction | LaidAreas, sketch: Sketch) -> None:
    if not isinstance(drawn, Construction):
        draw_loop_areas(crank, drawn, sketch)
        return
    sketch.part("givens", partial(note_givens, crank, sketch))
    if drawn.piston:
        _from_pressure_to_t(drawn, drawn.piston, sketch)
    if drawn.piston and crank.single_position:
        read_single_position(drawn, drawn.piston, sketch)
    else:
        sketch.part("diagram", partial(draw_diagram, drawn, sketch))
        sketch.part("mean", partial(draw_mean, drawn, sketch), regardless_of=_ANGLE_SHOWN)
        sketch.part("loops", partial(draw_loops, drawn, sketch), regardless_of=_ANGLE_SHOWN)
        sketch.part("check", partial(check_the_area, drawn, sketch))
        sketch.part("speed", partial(draw_speed, drawn, sketch))
    if drawn.piston and not crank.single_position:
        _offer_book_scales(crank, drawn.piston, sketch)
    sketch.part("derived", partial(derive, drawn, sketch))

    def turned(part: float) -> Change:
        degrees = round(math.degrees(part * crank.cycle)) % round(math.degrees(crank.cycle))
        return turned_to(math.radians(degrees), sketch.display)

    sketch.motion = Motion("Crank", crank.shown_angle % crank.cycle / crank.cycle, turned, repeats=True)


def draw_incomplete(crank: Crank, sketch: Sketch) -> None:
    """The mechanism, which still needs a cylinder."""
    width = _LONE_MECHANISM_SHARE * sketch.page.area.width
    fitting = round_scale((crank.rod + crank.stroke) / width, LENGTH, sketch.display)
    scale = Scale(LENGTH, crank.scales.mechanism or fitting)
    sketch.begin_on_whole_page("mechanism", "Mechanism", scale)
    sketch.note_scale("Mechanism", scale)
    shaft = sketch.page.area.centre + crank.rod / scale.per_mm / 2
    draw_linkage(crank, mechanism_at(crank, shaft, scale.per_mm, picked_angles(crank)), shaft, sketch)
    note_givens(crank, sketch)
    sketch.offers += map(Offer.of, additions(crank, ("cylinders",), sketch.display))
