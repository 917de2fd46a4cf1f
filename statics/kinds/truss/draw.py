"""Draws a truss step by step: its reactions, Bow's letters, and the force diagram from joint to joint."""

from functools import partial

from statics.drawing.figures.closing import Setting
from statics.drawing.sketch import Sketch
from statics.kinds.truss.construct import Construction
from statics.kinds.truss.construction.cremona import Cremona
from statics.kinds.truss.editing.handles import add_editing
from statics.kinds.truss.figures.diagram import DiagramView
from statics.kinds.truss.figures.givens import givens_of
from statics.kinds.truss.figures.letters import draw_letters
from statics.kinds.truss.figures.reactions import draw_plan, draw_reactions
from statics.kinds.truss.figures.truss_view import TrussView
from statics.kinds.truss.forming.draw import draw_form
from statics.kinds.truss.further import draw_further
from statics.kinds.truss.problem import Truss

_CUT = ("cut",)


def _given(drawn: Construction, view: TrussView, sketch: Sketch) -> None:
    lengths = sketch.layout.scales["length"]
    frame = drawn.frame
    caption = f"Draw the truss ({lengths.words(sketch.display)}), with its supports and its loads."
    if "funicular" in sketch.layout.places:
        again = sketch.layout.scales.get("funicular", lengths)
        caption += f" Draw it again in fine lines ({again.words(sketch.display)}), for finding the reactions."
    sketch.step(
        caption,
        "The bars are pinned at the joints, and loaded only there. So each bar can only pull or push along itself. "
        f"The unknowns are {len(frame.bars)} bar forces and {len(frame.links)} parts of reactions, and each of "
        f"the {len(frame.points)} joints gives two equations.",
        "bars + parts of reactions = 2 × joints, if it is determinate",
    )
    sketch.begin("truss", lengths)
    sketch.note_scale("Lengths", lengths)
    sketch.givens += givens_of(drawn.truss, sketch.display)
    view.draw_given()
    add_editing(drawn.truss, sketch, drawn.joints)


def _bows_letters(drawn: Construction, diagram: Cremona, view: TrussView, sketch: Sketch) -> None:
    spaces = diagram.spaces
    frame = drawn.frame
    first = spaces.of_member[0][0]
    outer = f"{spaces.names[0]} to {spaces.names[spaces.outer - 1]}"
    caption = f"Letter the spaces between the outer forces, clockwise from {outer}, and number those between the bars."
    if len(spaces.edges) > len(frame.bars) + spaces.outer:
        caption = f"{caption} Count a crossing as a joint: both stretches of each line carry the same force."
    sketch.step(
        caption,
        "This is Bow's notation. Each bar and each outer force lies between two spaces, and goes by them: "
        f"{frame.bar_name(0)} is the line from {spaces.names[first.left]} to {spaces.names[first.right]}. "
        f"There are {len(spaces.names)} spaces.",
        "One unknown force for each bar",
    )
    sketch.in_figure = "truss"
    for index in range(len(frame.loads), spaces.outer):
        if not diagram.found_in[len(frame.bars) + index]:
            view.outer_force(index)
    draw_letters(drawn, sketch)


def _force_diagram(drawn: Construction, diagram: Cremona, view: TrussView, sketch: Sketch) -> None:
    _bows_letters(drawn, diagram, view, sketch)
    diagram_view = DiagramView(drawn, diagram, sketch, view)
    diagram_view.load_line()
    diagram_view.joints()


def draw(truss: Truss, drawn: Construction, sketch: Sketch) -> None:
    view = TrussView(drawn, sketch)
    sketch.part("form", partial(draw_form, sketch, truss), regardless_of=_CUT)
    sketch.part("truss", partial(_given, drawn, view, sketch), regardless_of=_CUT)
    if lines := drawn.reaction_lines:
        scales = sketch.layout.scales
        setting = Setting(sketch, "funicular", "polygon", scales["funicular"], scales["loads"])
        sketch.part("plan", partial(draw_plan, drawn, lines, setting), regardless_of=_CUT)
        sketch.part("reactions", partial(draw_reactions, drawn, lines, setting), regardless_of=_CUT)
    if diagram := drawn.cremona:
        sketch.part("diagram", partial(_force_diagram, drawn, diagram, view, sketch), regardless_of=_CUT)
    draw_further(truss, drawn.cremona, sketch, sketch.layout.choices.further)
