"""Joins to the force diagram what is drawn beside it: the finding of the form, a cut, and the displacements."""

from functools import partial
from typing import NamedTuple

from statics.drawing.layout.plan import Plan
from statics.drawing.sketch import Sketch
from statics.errors import KeyPath
from statics.kinds.truss.bending.draw import draw_bending
from statics.kinds.truss.bending.plan import BendChoices, plan_bending
from statics.kinds.truss.construction.cremona import Cremona
from statics.kinds.truss.cutting.draw import draw_cut, draw_cut_line
from statics.kinds.truss.cutting.editing import REMOVAL, CutEditor
from statics.kinds.truss.cutting.plan import plan_cut
from statics.kinds.truss.forming.draw import state_the_wish
from statics.kinds.truss.forming.editing import add_point_handles, form_offers, list_offers
from statics.kinds.truss.forming.found import constructed_form, drawn_form
from statics.kinds.truss.forming.plan import plan_form
from statics.kinds.truss.plain_view import View
from statics.kinds.truss.problem import Truss
from statics.quantities.display import Display
from statics.schema.edits import Change


class FurtherChoices(NamedTuple):
    cut: Plan | None = None
    """Whole, so that its figures keep their room while the cut lies where it tells nothing."""
    bending: BendChoices | None = None


def plan_further(truss: Truss, diagram: Cremona | None, display: Display, kept: FurtherChoices | None) -> Plan:
    """Their scales and groups. An indeterminate truss has no diagram, and none of them."""
    kept = kept or FurtherChoices()
    choices = FurtherChoices()
    if diagram is None:
        return Plan([], [], choices)
    frame = drawn_form(truss)
    plans = []
    if form := truss.once(constructed_form):
        plans.append(plan_form(truss.frame, form))
    if truss.cut and (cut := plan_cut(frame, truss.cut, diagram.reactions, kept.cut)):
        plans.append(cut)
        choices = choices._replace(cut=cut)
    if frame.stiffnesses and any(diagram.forces):
        plans.append(plan_bending(frame, diagram.forces, display, kept.bending))
        choices = choices._replace(bending=plans[-1].choices)
    scales = [scale for plan in plans for scale in plan.scales]
    return Plan(scales, [group for plan in plans for group in plan.groups], choices)


def further_additions(truss: Truss, path: KeyPath, display: Display) -> list[Change]:
    if path == ("find",):
        return form_offers(truss, display)
    if path in (("find", "slide"), ("find", "bars")):
        return list_offers(truss, str(path[1]))
    if path == ("cut",) and truss.cut:
        return [REMOVAL]
    if path == ("cut",) and not truss.lacks():
        return [CutEditor(drawn_form(truss), truss.unit_length).suggestion()]
    return []


def draw_further(truss: Truss, diagram: Cremona | None, sketch: Sketch, choices: FurtherChoices) -> None:
    """After the last joint."""
    layout = sketch.layout
    frame = drawn_form(truss)
    view = View(layout.origin("truss"), layout.per_mm("length"))
    state_the_wish(sketch, truss)
    editor = CutEditor(frame, truss.unit_length)
    editor.add_tool(sketch, view)
    if diagram and "diagram" in layout.places:
        add_point_handles(sketch, truss, diagram, View(layout.origin("diagram"), layout.per_mm("force")))
    if truss.cut:
        if diagram:
            chosen = choices.cut.choices if choices.cut else None
            sketch.part("cut", partial(draw_cut, sketch, editor, truss.cut, diagram.reactions, chosen))
        else:
            sketch.warnings.append("A cut needs the drawn reactions, and an indeterminate truss has none.")
        sketch.in_figure = "truss"
        draw_cut_line(sketch, *map(view, truss.cut.shown_ends(frame)))
        editor.add_handles(sketch, view, truss.cut)
    if diagram and frame.stiffnesses:
        sketch.part("bending", partial(draw_bending, sketch, frame, diagram.forces, choices.bending))
