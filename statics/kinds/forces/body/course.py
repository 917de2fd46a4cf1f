"""A body's reactions as a course of practice."""

from statics.drawing.layout.scales import Scale
from statics.kinds.forces.body.construct import BodyConstruction
from statics.kinds.forces.problem import HINGE_LETTER
from statics.practice.course import Course, Script
from statics.practice.funicular import Member
from statics.practice.questions import Measure, Product
from statics.practice.reactions import ReactionsCourse, load_line_course
from statics.quantities.display import Display
from statics.quantities.units import FORCE
from statics.results.comparison import result_id
from statics.tolerances import TOO_SHORT_MM


def _script(body: ReactionsCourse) -> Script:
    laid = yield from body.load_line.load_line()
    reactions = yield from body.script(laid)
    asked = [
        (result_id("reaction_sizes", index), f"Reaction {letter}", letter, stroke)
        for index, (letter, stroke) in enumerate(zip(body.letters, reactions, strict=True))
    ]
    if body.reactions.hinge_arrow:
        stroke = yield from body.hinge_force(laid, reactions)
        asked.append((result_id("hinge_force_size"), f"Hinge force {HINGE_LETTER}", HINGE_LETTER, stroke))
    scale = body.load_line.polygon.scale
    return [
        Product(row, name, FORCE, f"Measure {letter} in the force polygon.", [Measure(letter, abs(tip - tail), scale)])
        for row, name, letter, (tail, tip) in asked
        if abs(tip - tail) > TOO_SHORT_MM
    ]


def course(drawn: BodyConstruction, display: Display) -> Course:
    forces = drawn.forces
    parts = [
        [
            Member(f"forces[{index}].", forces.symbol(index), action)
            for index, action in zip(order, loading.actions, strict=True)
        ]
        for order, loading in zip(drawn.orders, drawn.loadings, strict=True)
    ]
    members = [member for part in parts for member in part]
    scale = Scale(FORCE, drawn.force_scale)
    figures = "polygon", "plan"
    load_line = load_line_course(drawn.load_line, members, scale, figures, drawn.room, display, drawn.length_scale)
    letters = [forces.letter(index) for index in range(len(drawn.supports))]
    body = ReactionsCourse(load_line, drawn.reactions, drawn.supports, letters, parts, HINGE_LETTER)
    reading = "Each reaction is its length in the force polygon, times that figure's scale."
    return Course(load_line.guides(actions=False), lambda: _script(body), ("polygon",), reading=reading)
