"""What a student draws and reads off to find a resultant, to resolve it, or to find a couple."""

import cmath
from collections.abc import Sequence
from dataclasses import replace

from statics.drawing.layout.scales import Scale
from statics.drawing.style import Role
from statics.geometry.plane import Point, Straight, cross, dot, polar, unit
from statics.kinds.forces.construct import Construction, moment_of
from statics.kinds.forces.draw import polygon_of
from statics.methods.funicular import Funicular
from statics.practice.couples import Couples
from statics.practice.course import Course, Guide, Part, Script, one
from statics.practice.funicular import Member, PolygonCourse
from statics.practice.questions import Direction, Measure, Product, Question
from statics.practice.tasks import Arrow, Parallel, Stroke
from statics.quantities.display import Display
from statics.quantities.numbers import subscript
from statics.quantities.units import ANGLE, FORCE, LENGTH, MOMENT
from statics.results.comparison import result_id
from statics.tolerances import TOO_SHORT_MM

_DIRECTION_MM = 11.0
"""Half the length of the lines that show the two directions to resolve into."""
_TURNING = "Anticlockwise is positive."
_CLASSIC_MISTAKE = (
    "This runs from the polygon's end back to its start. That is the classic mistake: it closes the polygon, and so is "
    "the force that would balance the others. R runs from the start to the end."
)


def _meets(drawn: Construction) -> bool:
    return drawn.crossing is not None and drawn.room.holds(drawn.crossing)


def _resultant(points: Sequence[Point]) -> Part[Stroke]:
    return one(
        Arrow(
            "resultant",
            "polygon",
            "the resultant R",
            "R",
            "Draw the resultant R in the force polygon, from its tail to its tip.",
            "Take the Line tool, and join the start of the first force to the tip of the last.",
            points[0],
            points[-1],
            ("the polygon's start", "its end"),
            _CLASSIC_MISTAKE,
        )
    )


def _line_of_action(resultant: Point, own: Funicular, polygon: PolygonCourse, origin: Point) -> Part[Point]:
    """Returns a point of it."""
    stroke = yield from one(
        Parallel(
            "resultant.line",
            "plan",
            "the line of R",
            "R",
            "Draw the resultant's line of action in the plan.",
            "Take the Parallel tool. Click R, then the point where the first and the last side meet, and then where "
            "the line is to end.",
            ("the resultant R", resultant),
            ("the point where the outer sides meet", own.outer_crossing()),
            others=polygon.named_rays(own),
            place="for its line of action",
            toward=polygon.room.nearest(origin) + unit(resultant) * _DIRECTION_MM,
        )
    )
    return Straight.through(*stroke).foot(own.outer_crossing())


def _ways(drawn: Construction) -> list[Point]:
    ways = drawn.forces.resolve
    return [polar(1, ways.first), polar(1, ways.second)] if ways and not drawn.closed else []


def _component(index: int, ways: Sequence[Point], end: tuple[str, Point], other_end: Point) -> Parallel:
    symbol = f"R{subscript(index + 1)}"
    named = [(f"direction {number}", way) for number, way in enumerate(ways, 1)]
    return Parallel(
        f"components[{index}]",
        "polygon",
        f"the component {symbol}",
        symbol,
        f"Resolve R. Through {end[0]} draw a parallel to direction {index + 1}.",
        f"Take the Parallel tool. Click direction {index + 1} in the plan, then {end[0]}, and then where it is to end.",
        named[index],
        end,
        others=named,
        place=f"for {symbol}",
        toward=Straight(end[1], ways[index]).meet(Straight(other_end, ways[1 - index])),
    )


def _components(ways: Sequence[Point], resultant: Stroke, scale: Scale) -> Part[list[Question]]:
    """Either component may begin at either end of R."""
    ends = [("the tail of R", resultant[0]), ("the tip of R", resultant[1])]
    choices = [(index, end) for end in (0, 1) for index in (0, 1)]
    which, stroke = yield [_component(index, ways, ends[end], ends[1 - end][1]) for index, end in choices]
    index, end = choices[which]
    first = Straight.through(*stroke)
    task = _component(1 - index, ways, ends[1 - end], ends[end][1])
    name = f"the component R{subscript(index + 1)}"
    prompt = f"Through {ends[1 - end][0]} draw a parallel to direction {2 - index}, as far as {name}."
    stroke = yield from one(replace(task, prompt=prompt, reaches=[(name, first)], toward=None, needed=False))
    corner = first.meet(Straight.through(*stroke))
    legs = corner - resultant[0], resultant[1] - corner
    spans = {index: legs[end], 1 - index: legs[1 - end]}
    questions: list[Question] = []
    for number, way in enumerate(ways):
        symbol = f"R{subscript(number + 1)}"
        questions.append(
            Product(
                result_id("components", number),
                f"Component {symbol}",
                FORCE,
                f"Measure {symbol} from the end of R to where the two parallels cross.",
                [Measure(symbol, float(dot(spans[number], way)), scale)],
                sign=f"It is positive toward the end of direction {number + 1} that bears the number.",
            )
        )
    return questions


def _size_and_angle(resultant: Point, scale: Scale) -> list[Question]:
    return [
        Product(
            result_id("resultant_size"),
            "Resultant R",
            FORCE,
            "Measure R in the force polygon.",
            [Measure("R", abs(resultant), scale)],
        ),
        Direction(
            result_id("resultant_angle"),
            "Angle of R",
            ANGLE,
            "Take the protractor (N). Click the tail of R, a point level with it on the right, and the tip of R.",
            cmath.phase(resultant),
            sign="Angles count anticlockwise from x, so downward is negative.",
        ),
    ]


def _lever_and_moment(drawn: Construction, resultant: Point, through: Point) -> list[Question]:
    size = Measure("R", abs(resultant), Scale(FORCE, drawn.force_scale))
    lever = Measure("a", float(cross(through - drawn.origin, unit(resultant))), Scale(LENGTH, drawn.length_scale))
    hint = "With the Perpendicular tool, go from the origin square to the line of R. Measure that distance a."
    sign = "It is positive where R turns anticlockwise about the origin."
    return [
        Product(result_id("lever"), "Lever a", LENGTH, hint, [lever], sign=sign),
        Product(result_id("moment"), "Moment M", MOMENT, "M = R·a, about the origin.", [size, lever], sign=_TURNING),
    ]


def _couple(drawn: Construction, own: Funicular) -> Question:
    ray = abs(own.pole - own.load_line[0])
    middle = (own.corners[0] + own.corners[-1]) / 2
    measures = [
        Measure("ray I", ray, Scale(FORCE, drawn.force_scale)),
        Measure("d", moment_of(own, middle) / ray, Scale(LENGTH, drawn.length_scale)),
    ]
    hint = (
        "The outer sides are parallel. With the Perpendicular tool, go square from one to the other, and measure that "
        "distance d. The moment is ray I times d. Along the first side, ray I pulls toward the pole."
    )
    return Product(result_id("moment"), "Moment M", MOMENT, hint, measures, sign=_TURNING)


def _script(drawn: Construction, hidden: PolygonCourse) -> Script:
    polygon, points = yield from hidden.load_line_in_any_order()
    if drawn.closed:
        return [_couple(drawn, (yield from polygon.sides((yield from polygon.rays(points)))))]
    scale = Scale(FORCE, drawn.force_scale)
    tail, tip = yield from _resultant(points)
    questions = _size_and_angle(tip - tail, scale)
    own = yield from polygon.sides((yield from polygon.rays(points)), meeting=_meets(drawn))
    if _meets(drawn):
        through = yield from _line_of_action(tip - tail, own, polygon, drawn.origin)
        if drawn.room.holds(drawn.origin):
            questions += _lever_and_moment(drawn, tip - tail, through)
    if ways := _ways(drawn):
        questions += yield from _components(ways, (tail, tip), scale)
    return questions


def _first_script(drawn: Construction, polygon: PolygonCourse) -> Script:
    points = yield from polygon.load_line()
    tail, tip = (points[0], points[-1]) if drawn.closed else (yield from _resultant(points))
    own = yield from polygon.sides((yield from polygon.rays(points)), meeting=_meets(drawn))
    scale = Scale(FORCE, drawn.force_scale)
    size, angle = _size_and_angle(tip - tail, scale)
    moment = moment_of(own, drawn.origin)
    if _meets(drawn):
        through = yield from _line_of_action(tip - tail, own, polygon, drawn.origin)
        moment = float(cross(through - drawn.origin, tip - tail))
    measure = Measure("M", moment, Scale(MOMENT, drawn.force_scale * drawn.length_scale))
    about_origin = Product(result_id("moment"), "Moment M", MOMENT, "", [measure])
    return [size, about_origin] if drawn.closed else [size, angle, about_origin]


def _direction_guides(drawn: Construction) -> list[Guide]:
    """In the corner of the plan that is farthest from the forces."""
    inner = drawn.room.grown(-_DIRECTION_MM)
    taken = [drawn.origin, *(action.point for action in drawn.actions), *drawn.funicular.corners]
    centre = max(inner.corners, key=lambda corner: min(abs(corner - point) for point in taken))
    return [
        Guide(
            f"direction[{index}]",
            "plan",
            f"direction {index + 1}",
            (centre + way * _DIRECTION_MM, centre - way * _DIRECTION_MM),
            str(index + 1),
            Role.GIVEN_FINE,
        )
        for index, way in enumerate(_ways(drawn))
    ]


def course(drawn: Construction, display: Display) -> Course:
    members = [
        Member(f"forces[{index}].", drawn.forces.symbol(index), action)
        for index, action in zip(drawn.order, drawn.actions, strict=True)
    ]
    polygon = PolygonCourse(polygon_of(drawn), members, "polygon", "plan", drawn.room, display)
    if moment := drawn.forces.couple_on(0) / drawn.length_scale / drawn.force_scale:
        polygon = replace(polygon, couples=Couples(moment, drawn.length_scale, drawn.force_scale, display))
    reading = "R is read off the force polygon, and its moment is R times its distance from the origin."
    if drawn.closed:
        reading = "The moment is the first ray's force times the outer sides' distance."
    guides = polygon.guides(actions=False)
    coarse = replace(polygon, least_mm=TOO_SHORT_MM)
    first = Course(guides, lambda: _first_script(drawn, coarse), ("polygon",), reading=reading)
    guides = [*guides, *_direction_guides(drawn)]
    if drawn.room.holds(drawn.origin):
        guides.append(Guide("origin", "plan", "the origin", (drawn.origin,), "0"))
    return first._replace(guides=guides, script=lambda: _script(drawn, polygon), first=first)
