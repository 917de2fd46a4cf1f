"""Draws the axle's construction, step by step."""

from statics.core.edits import Change
from statics.core.geometry import Box, Point
from statics.core.numbers import significant, subscript
from statics.core.results import result_id
from statics.core.units import FORCE, LENGTH, MOMENT, MOMENT_AREA
from statics.drawing.drawing import Figure
from statics.drawing.force_polygon import ForcePolygon, Laid
from statics.drawing.handles import Offer
from statics.drawing.labels import Spot, along, around
from statics.drawing.scales import Scale
from statics.drawing.sketch import Sketch
from statics.drawing.style import LARGE, SMALL, Role
from statics.kinds.axle.construct import DOWN, Construction, Ordinate
from statics.kinds.axle.draw_axle import draw_axle, draw_bearing_forces
from statics.kinds.axle.problem import BEARING_LETTERS, Axle, load_symbol

_REACTIONS = (result_id("reactions", 0), result_id("reactions", 1))
_CAPTIONED_SIDES = 7
"""Up to this many sides get a step each."""


def draw(axle: Axle, drawn: Construction, sketch: Sketch) -> None:
    layout, display = drawn.layout, sketch.display
    lengths, forces = Scale(LENGTH, layout.length_scale), Scale(FORCE, layout.force_scale)
    moments = Scale(MOMENT, abs(drawn.moment_scale))
    polygon = ForcePolygon(drawn.funicular, DOWN, forces)
    sketch.scale_notes += [
        f"Lengths {lengths.words(display)}",
        f"Forces {forces.words(display)}",
        f"Moments {moments.words(display)}",
    ]

    sketch.step(f"Draw the axle to the scale {lengths.words(display)}, with its bearings and loads.")
    sketch.figure(Figure("axle", layout.axle_box, layout.left_end, lengths, lengths), "Axle")
    draw_axle(axle, drawn, sketch)

    sketch.step(f"Lay the loads end to end, in their order along the axle ({forces.words(display)}): the load line.")
    sketch.figure(Figure("forces", layout.forces_box, layout.load_start, forces, forces), "Force polygon")
    laid = [Laid(f"loads[{i}].laid", load_symbol(i), (f"loads[{i}].arrow",), ("loads", i)) for i in drawn.order]
    polygon.draw_load_line(sketch, laid)

    sketch.step("Choose a pole O at a distance H from the load line, and draw a ray to each point of that line.")
    polygon.draw_rays(sketch, "pole")
    _pole_distance(drawn, sketch)

    sketch.step("Carry the loads' lines of action and the bearings' verticals down the sheet.")
    origin = complex(layout.left_end.real, layout.polygon_y)
    area = Scale(MOMENT_AREA, lengths.per_mm * moments.per_mm)
    sketch.figure(Figure("polygon", layout.polygon_box, origin, lengths, moments, area), "Funicular polygon", "up")
    _verticals(axle, drawn, sketch)
    _sides(drawn, polygon, sketch)

    sketch.step("Join the points where the outer sides cross the bearings' verticals: the closing line s.")
    sketch.line(
        "closing", Role.RESULT, *drawn.closing, name="the closing line s", partners=("closing_ray", *_REACTIONS)
    )
    sketch.label("closing", Role.RESULT, "s", along(*drawn.closing, 1j * drawn.pole_distance, 0.42))
    for side, end in zip(("left", "right"), drawn.closing, strict=True):
        sketch.dot(f"closing.{side}", Role.STRUCTURE, end, name=f"the closing line's {side} end")

    sketch.step("Draw the parallel to s through O. It cuts the load line into the reactions A and B.")
    _reactions(drawn, polygon, sketch)
    draw_bearing_forces(axle, drawn, sketch)

    sketch.step(f"The bending moment is M = H·y, where y is the height of the shaded area: {moments.words(display)}.")
    sketch.in_figure = "polygon"
    _moment_area(drawn, sketch)
    _ordinates(drawn, sketch)

    level = polygon.pole_edits(
        "pole", drawn.pole_distance * forces.per_mm, (layout.load_start - drawn.cut).imag * forces.per_mm
    )
    sketch.offers.append(Offer.of(Change("Level the closing line", level)))


def _pole_distance(drawn: Construction, sketch: Sketch) -> None:
    pole, u = drawn.funicular.pole, sketch.unit
    lowest = min((*drawn.funicular.load_line, drawn.cut), key=lambda point: point.imag)
    y = min(lowest.imag, pole.imag) - 7.5 * u
    ends = complex(lowest.real, y), complex(pole.real, y)
    for index, (start, end) in enumerate(zip((lowest, pole), ends, strict=True)):
        sketch.line(f"distance.extension[{index}]", Role.HELP, start, end - 1.5j * u)
    mm = abs(drawn.pole_distance)
    force = sketch.display.text(mm * drawn.layout.force_scale, FORCE, given=True)
    text = f"H = {significant(mm, 4, trim=True)} mm ≙ {force}"
    sketch.dimension("distance", Role.DIMENSION, *ends, text, name="the pole distance H")


def _verticals(axle: Axle, drawn: Construction, sketch: Sketch) -> None:
    layout, u = drawn.layout, sketch.unit
    extent = Box.around([*drawn.funicular.corners, *drawn.closing])
    places = [(f"loads[{i}]", f"the line of action of {load_symbol(i)}", load.at) for i, load in enumerate(axle.loads)]
    places += [(f"bearings[{i}]", f"the vertical of {BEARING_LETTERS[i]}", at) for i, at in enumerate(axle.bearings)]
    top = max(layout.polygon_box.top - 8 * u, extent.top + 2 * u)
    for item, name, at in places:
        x = layout.x(at)
        sketch.line(f"{item}.action", Role.ACTION, complex(x, top), complex(x, extent.bottom - 4 * u), name=name)


def _sides(drawn: Construction, polygon: ForcePolygon, sketch: Sketch) -> None:
    points = [drawn.closing[0], *drawn.funicular.corners, drawn.closing[1]]
    letters = BEARING_LETTERS[drawn.left_bearing], BEARING_LETTERS[1 - drawn.left_bearing]
    names = [f"the vertical of {letters[0]}", *map(load_symbol, drawn.order), f"the vertical of {letters[1]}"]
    count = len(points) - 1
    for index in range(count):
        numeral, side = polygon.numeral(index), polygon.side_id(index)
        if count <= _CAPTIONED_SIDES or index in (0, 1, count - 1):
            sketch.step(f"Draw side {numeral} parallel to ray {numeral}, from {names[index]} to {names[index + 1]}.")
        elif index == 2:
            sketch.step("Go on from load to load, with each side parallel to its ray.")
        start, end = points[index], points[index + 1]
        sketch.line(side, Role.STRUCTURE, start, end, name=f"side {numeral}", partners=(polygon.ray_id(index),))
        if abs(end - start) > 1:
            base = drawn.ordinate((start + end).real / 2)
            away = (start + end) - base.base - base.end
            sketch.label(side, Role.RAY, numeral, along(start, end, away or -1j), SMALL, optional=True)
        if index < count - 1:
            name = f"the corner under {names[index + 1]}"
            sketch.dot(f"loads[{drawn.order[index]}].corner", Role.STRUCTURE, end, name=name)


def _reactions(drawn: Construction, polygon: ForcePolygon, sketch: Sketch) -> None:
    sketch.in_figure = "forces"
    pole, u = drawn.funicular.pole, sketch.unit
    sketch.line(
        "closing_ray", Role.RESULT, drawn.cut, pole, name="the parallel to s", partners=("closing", *_REACTIONS)
    )
    sketch.label("closing_ray", Role.RESULT, "s", along(drawn.cut, pole, 1j, 0.3))
    arrows = [drawn.reaction(bearing) for bearing in (0, 1)]
    opposed = (arrows[0][1] - arrows[0][0]).imag * (arrows[1][1] - arrows[1][0]).imag < 0
    for bearing, (tail, tip) in enumerate(arrows):
        aside = polygon.outward * (11.5 + 4 * (opposed and bearing)) * u
        letter, mark = BEARING_LETTERS[bearing], f"bearings[{bearing}].laid"
        for index, end in enumerate((tail, tip)):
            sketch.line(f"{mark}.extension[{index}]", Role.HELP, end, end + aside + polygon.outward * 1.5 * u)
        partners = (_REACTIONS[bearing], f"bearings[{bearing}].force")
        sketch.arrow(mark, Role.RESULT, tail + aside, tip + aside, name=f"the reaction {letter}", partners=partners)
        sketch.label(mark, Role.RESULT, letter, along(tail + aside, tip + aside, polygon.outward), clear=0.5)


def _moment_area(drawn: Construction, sketch: Sketch) -> None:
    first, last = drawn.ordinates[0].base.real, drawn.ordinates[-1].base.real
    edges = [first, *(point.real for point in drawn.inflections), last]
    for index in range(len(edges) - 1):
        left, right = edges[index : index + 2]
        inner = [ordinate for ordinate in drawn.ordinates if left < ordinate.base.real < right]
        ordinates = [drawn.ordinate(left), *inner, drawn.ordinate(right)]
        moment = max(map(drawn.moment, ordinates), key=abs)
        if abs(moment) <= drawn.zero:
            continue
        ring = [ordinate.base for ordinate in ordinates] + [ordinate.end for ordinate in reversed(ordinates)]
        area = f"moment_area[{index}]"
        role, ink, sign = (Role.POSITIVE, Role.RESULT, "+") if moment > 0 else (Role.NEGATIVE, Role.RAY, "−")
        sketch.area(area, role, ring, name=f"the {'sagging' if moment > 0 else 'hogging'} moment area")
        tried = [drawn.ordinate(left + (right - left) * part) for part in (0.35, 0.65, 0.5, 0.22, 0.78)]
        roomy = [Spot((each.base + each.end) / 2, 0j) for each in tried if abs(each.base - each.end) > 7 * sketch.unit]
        if roomy:
            sketch.label(area, ink, sign, roomy, 1.2 * LARGE, optional=True, partners=())
    for index, point in enumerate(drawn.inflections):
        mark = f"inflections[{index}]"
        letter = "L" if len(drawn.inflections) == 1 else f"L{subscript(index + 1)}"
        sketch.dot(
            mark, Role.RESULT, point, name=f"the inflection {letter}", partners=(result_id("inflections", index),)
        )
        sketch.label(mark, Role.RESULT, letter, around(point, 1j), clear=0.7)


def _ordinates(drawn: Construction, sketch: Sketch) -> None:
    def ordinate(mark: str, role: Role, name: str, line: Ordinate, row: str) -> tuple[Point, Point]:
        sketch.line(mark, role, *line, name=name, partners=(row,))
        return line

    for index, x in enumerate(drawn.station_xs):
        name = f"the ordinate at station {index + 1}"
        ordinate(
            f"stations[{index}].ordinate", Role.RESULT_DASHED, name, drawn.ordinate(x), result_id("moments", index)
        )
    for key, word, pick in (("moment_max", "largest", max), ("moment_min", "least", min)):
        extreme = pick(drawn.ordinates, key=drawn.moment)
        ends = ordinate(key, Role.RESULT_FINE, f"the ordinate of the {word} moment", extreme, result_id(key))
        if abs(drawn.moment(extreme)) > drawn.zero:
            text = f"y = {abs(ends[1] - ends[0]):.1f} mm"
            sketch.label(key, Role.RESULT, text, along(*ends, 1), SMALL, partners=(key, result_id(key)))
