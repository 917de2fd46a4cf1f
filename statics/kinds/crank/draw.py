"""Draws the crank's construction, step by step: from the piston's position to the radial layout."""

import cmath
import math

import numpy as np

from statics.core.edits import Amount, Change, Put
from statics.core.fields import tidy
from statics.core.geometry import Point, clamp
from statics.core.numbers import snap, subscript
from statics.core.results import result_id
from statics.core.units import ANGLE, FORCE, LENGTH, WORK
from statics.drawing.drawing import Figure
from statics.drawing.handles import Handle, Pointer
from statics.drawing.labels import Spot, along, around
from statics.drawing.scales import Scale
from statics.drawing.sketch import Sketch
from statics.drawing.style import SMALL, Role
from statics.kinds.crank.construct import DIVISIONS, Construction
from statics.kinds.crank.draw_diagram import draw_diagram, draw_loops
from statics.kinds.crank.draw_mechanism import draw_klein, draw_mechanism
from statics.kinds.crank.problem import Crank

_P, _T = result_id("piston_force"), result_id("tangential_force")


def draw(crank: Crank, drawn: Construction, sketch: Sketch) -> None:
    layout, display = drawn.layout, sketch.display
    lengths, forces = Scale(LENGTH, layout.length_scale), Scale(FORCE, layout.force_scale)
    path, small = Scale(LENGTH, layout.path_scale), Scale(LENGTH, layout.mechanism_scale)
    sketch.note(
        f"Stroke {lengths.words(display)}",
        f"Forces {forces.words(display)}",
        f"Crank path {path.words(display)}",
        f"Mechanism {small.words(display)}",
        f"Work 1 cm² ≙ {display.text(100 * drawn.work_scale, WORK, given=True)}",
    )
    boxes, angle = layout.boxes, display.text(crank.crank_angle, ANGLE, given=True)
    place = crank.crank_angle / math.tau * DIVISIONS
    index = subscript(round(place) % DIVISIONS) if math.isclose(place, round(place), abs_tol=1e-6) else ""

    sketch.step(f"Draw the mechanism small, here at {angle}. It gives the rod's direction for each position.")
    sketch.figure(
        Figure("mechanism", boxes["mechanism"], layout.shaft, small, small), "Mechanism, with Klein's circles"
    )
    draw_mechanism(drawn, sketch)
    _pin_handle(crank, sketch, "mechanism.pin", drawn.marked.mechanism.pins[0], layout.shaft)

    sketch.step(f"Draw the crank circle to the scale {lengths.words(display)}, and divide it into {DIVISIONS}.")
    circle = Figure("circle", boxes["circle"], layout.centre, lengths, lengths, others=(forces,))
    sketch.figure(circle, "Crank circle, reference arc and radial layout")
    _circle(drawn, sketch)
    _pin_handle(crank, sketch, "circle.pin", drawn.marked.pins[0], layout.centre)

    sketch.step("Draw the reference arc through M. The pin's level distance from it is the piston's from mid-stroke.")
    _reference_arc(drawn, sketch)

    source = "steam's" if crank.cylinder.steam else "constant pressure's"
    sketch.step(f"Draw the {source} force over the stroke, upward when it acts toward the crank.")
    piston = Figure("piston", boxes["piston"], layout.mid_stroke, lengths, forces, _work(lengths, forces))
    sketch.figure(piston, "Piston force P, inertia included")
    _steam(crank, drawn, sketch)

    sketch.step(
        "Klein: draw a circle about the pin through Q, and one on the rod. Their common chord meets the line of "
        "stroke at N, and the piston's acceleration is ω²·NM."
    )
    sketch.in_figure = "mechanism"
    draw_klein(drawn, sketch)

    sketch.step("Plot the inertia force m·ω²·NM over the stroke, and take it from the other: what is left is P.")
    sketch.in_figure = "piston"
    _piston_force(crank, drawn, sketch)

    sketch.step("Carry each pin's distance from the arc over to M′, and read P there.")
    _read_off(drawn, sketch, index)

    sketch.step(
        "Lay P off along the radius, outward when it drives. On the upright through its end, the rod's parallel "
        "through the pin cuts off T."
    )
    sketch.in_figure = "circle"
    _shown_layout(drawn, sketch, index)

    sketch.step("Do the same at every division.")
    _all_layouts(drawn, sketch)

    sketch.step(f"Unroll the crank circle to the scale {path.words(display)}, and plot T over it.")
    diagram = Figure("diagram", boxes["diagram"], layout.origin, path, forces, _work(path, forces))
    sketch.figure(diagram, "Tangential force T over the unrolled crank circle")
    draw_diagram(crank, drawn, sketch)
    draw_loops(drawn, sketch)


def _work(lengths: Scale, forces: Scale) -> Scale:
    return Scale(WORK, lengths.per_mm * forces.per_mm)


def _pin_handle(crank: Crank, sketch: Sketch, mark: str, pin: Point, centre: Point) -> None:
    def drag(pointer: Pointer) -> Change:
        turned = math.pi - cmath.phase(pointer.at - centre) + crank.cylinder.phase
        grain = min(pointer.grain / abs(pin - centre), math.radians(5))
        angle = math.radians(round(math.degrees(sketch.display.snap(turned, ANGLE, grain)), 6) % 360)
        readout = sketch.display.text(angle, ANGLE, given=True)
        return Change("Turn crank", (Put(("crank_angle",), Amount(angle, ANGLE)),), readout)

    sketch.handle(Handle(mark, complex(pin), "the crank pin", drag, field=("crank_angle",)))


def _circle(drawn: Construction, sketch: Sketch) -> None:
    centre, box = drawn.layout.centre, drawn.layout.boxes["circle"]
    reach = min(box.width / 2, 1.9 * drawn.radius)
    sketch.line("circle.axis", Role.CENTRE, centre - reach, centre + reach, name="the line of stroke")
    sketch.arc("circle", Role.DETAIL, centre, drawn.radius, name="the crank circle")
    sketch.dot("circle.centre", Role.STRUCTURE, centre, name="the centre M")
    sketch.label("circle.centre", Role.DETAIL, "M", around(centre, 1 - 1j))
    for number, pin in enumerate(drawn.divisions.pins.tolist()):
        mark = f"division[{number}]"
        sketch.dot(mark, Role.STRUCTURE, pin, 0.55, name=f"crank point {number}", partners=_of_division(number))
        sketch.label(mark, Role.DETAIL, str(number), around(pin, centre - pin), SMALL, optional=True, clear=0.5)
    sketch.dot("circle.pin", Role.RESULT, drawn.marked.pins[0], 0.95, name="the crank pin", partners=("mechanism.pin",))


def _of_division(number: int) -> tuple[str, ...]:
    return tuple(f"division[{number}].{part}" for part in ("read", "P", "rod", "T", "plotted"))


def _reference_arc(drawn: Construction, sketch: Sketch) -> None:
    centre = drawn.layout.centre - drawn.rod
    half = math.asin(drawn.radius / drawn.rod)
    sketch.arc("arc", Role.HELP_BOLD, centre, drawn.rod, -half, 2 * half, name="the reference arc")
    spots = [Spot(centre + cmath.rect(drawn.rod, part * half), 1) for part in (-0.35, -0.5, 0.35, -0.2, 0.2)]
    sketch.label("arc", Role.RAY, "reference arc", spots, SMALL, optional=True)
    pin, on_arc = drawn.marked.pins[0], drawn.marked.on_arc[0]
    sketch.line("carried.from", Role.RESULT, pin, on_arc, name="the distance from the arc", partners=("carried.to",))
    sketch.dot("carried.end", Role.RESULT, on_arc, 0.55, name="the point on the arc")


def _steam(crank: Crank, drawn: Construction, sketch: Sketch) -> None:
    middle, turn, radius = drawn.layout.mid_stroke, drawn.turn, drawn.radius
    sketch.line("piston.base", Role.RULE, middle - radius, middle + radius, name="the stroke")
    for side, word in ((-1, "head"), (1, "crank")):
        end = middle + side * radius
        ys = [points.imag[abs(points.real - end.real) < 1e-6] for points in (turn.steam, turn.forces, turn.inertia)]
        low, high = (complex(end.real, pick(middle.imag, *np.concatenate(ys))) for pick in (min, max))
        sketch.line(f"piston.{word}_end", Role.HELP, low, high, name=f"the {word} end")
    for stroke, word in ((1, "outstroke"), (-1, "return")):
        points = turn.steam[turn.strokes == stroke].tolist()
        sketch.line(f"steam.{word}", Role.GIVEN_DASHED, *points, name=f"the pressure's force on the {word}")
    steam, outstroke = crank.cylinder.steam, turn.steam[turn.strokes == 1]
    spots = [Spot(outstroke[int(len(outstroke) * part)], 1 + 1j) for part in (0.3, 0.36, 0.42, 0.2, 0.7)]
    sketch.label("steam.outstroke", Role.GIVEN, "steam" if steam else "pressure", spots, SMALL, optional=True)
    if not steam:
        return
    x = middle.real + radius * (2 * steam.cutoff - 1)
    point = complex(x, np.interp(x, outstroke.real, outstroke.imag))
    path = ("cylinders", 0, "steam", "cutoff")
    sketch.dot("cutoff", Role.GIVEN, point, 0.85, name="the cut-off")
    sketch.label("cutoff", Role.GIVEN, f"cut-off {tidy(steam.cutoff, 4)}", around(point), SMALL, clear=0.8, item=path)

    def drag(pointer: Pointer) -> Change:
        part = snap((pointer.at - middle).real / (2 * radius) + 0.5, pointer.grain / (2 * radius))
        cutoff = tidy(clamp(part, min(0.01, steam.release), steam.release))
        return Change("Move cut-off", (Put(path, cutoff),), f"cut-off {cutoff}")

    sketch.handle(Handle("cutoff", point, "the cut-off", drag, "across", field=path))


def _piston_force(crank: Crank, drawn: Construction, sketch: Sketch) -> None:
    turn = drawn.turn
    if crank.cylinder.mass and crank.speed:
        points = turn.inertia[turn.strokes == 1].tolist()
        sketch.line("inertia", Role.HELP_DASHED, *points, name="the inertia line", partners=("klein.distance",))
        spots = [Spot(points[int(len(points) * part)], way) for way in (-1j, 1j) for part in (0.68, 0.74, 0.3, 0.24)]
        sketch.label("inertia", Role.RAY, "inertia", spots, SMALL, optional=True)
    for stroke, word in ((1, "outstroke"), (-1, "return")):
        points = turn.forces[turn.strokes == stroke].tolist()
        sketch.line(f"force.{word}", Role.GIVEN, *points, name=f"P on the {word}")
        spots = [Spot(points[int(len(points) * part)], 1j * stroke) for part in (0.62, 0.55, 0.7, 0.45)]
        sketch.label(f"force.{word}", Role.GIVEN, f"P, {word}", spots, SMALL)
    peak = int(abs(turn.forces - turn.pistons).argmax())
    partners = (result_id("piston_force_max"),)
    sketch.line(
        "force.largest", Role.HELP, turn.pistons[peak], turn.forces[peak], name="the largest P", partners=partners
    )


def _read_off(drawn: Construction, sketch: Sketch, index: str) -> None:
    middle, divisions, marked = drawn.layout.mid_stroke, drawn.divisions, drawn.marked
    for number, (foot, top) in enumerate(zip(divisions.pistons.tolist(), divisions.forces.tolist(), strict=True)):
        mark = f"division[{number}].read"
        sketch.line(mark, Role.HELP, foot, top, name=f"P at {number}", partners=_of_division(number))
        if 2 <= number <= DIVISIONS // 2 - 2:
            spots = [Spot(foot, 1 + 0.6j), Spot(foot, -1 + 0.6j), Spot(foot, 1 - 0.6j)]
            sketch.label(mark, Role.RAY, str(number), spots, SMALL, optional=True)
    for number, foot in enumerate(marked.pistons[1:].tolist()):
        partners = (result_id("piston_travel", number),)
        sketch.dot(f"stations[{number}].piston", Role.RAY, foot, 0.35, name=f"station {number + 1}", partners=partners)
    foot, top = marked.pistons[0], marked.forces[0]
    sketch.line("carried.to", Role.RESULT, middle, foot, name="the distance from M′", partners=("carried.from",))
    sketch.arrow("shown.read", Role.RESULT, foot, top, name="P, as read", partners=("shown.P", _P))
    sketch.label("shown.read", Role.RESULT, f"P{index}", along(foot, top, -1, 0.6), clear=0.3)
    sketch.dot("piston.middle", Role.STRUCTURE, middle, name="mid-stroke M′")
    sketch.label("piston.middle", Role.DETAIL, "M′", around(middle, -1j), clear=0.5)


def _shown_layout(drawn: Construction, sketch: Sketch, index: str) -> None:
    pin, end, cut = drawn.marked.pins[0], drawn.marked.ends[0], drawn.marked.cuts[0]
    sketch.line("shown.P", Role.GIVEN, pin, end, sort=FORCE, name="P, laid off", partners=("shown.read", _P))
    sketch.line("shown.rod", Role.HELP_BOLD, pin, cut, name="the rod's parallel", partners=("mechanism.rod",))
    sketch.line("shown.T", Role.RESULT_BOLD, cut, end, sort=FORCE, name="T, cut off", partners=("shown.plotted", _T))
    away = 1 if end.real >= pin.real else -1
    sketch.label("shown.P", Role.GIVEN, f"P{index}", along(pin, end, -away, 0.6))
    sketch.label("shown.T", Role.RESULT, f"T{index}", along(cut, end, away), clear=0.2)


def _all_layouts(drawn: Construction, sketch: Sketch) -> None:
    divisions, marked = drawn.divisions, drawn.marked
    for number, (pin, end, cut) in enumerate(np.transpose([divisions.pins, divisions.ends, divisions.cuts]).tolist()):
        mark, partners = f"division[{number}]", _of_division(number)
        sketch.line(
            f"{mark}.P", Role.GIVEN_FINE, pin, end, sort=FORCE, name=f"P laid off at {number}", partners=partners
        )
        sketch.line(f"{mark}.rod", Role.HELP, pin, cut, name=f"the rod's parallel at {number}", partners=partners)
        sketch.line(f"{mark}.T", Role.RESULT_FINE, cut, end, sort=FORCE, name=f"T at {number}", partners=partners)
    for number, (pin, end, cut) in enumerate(np.transpose([marked.pins, marked.ends, marked.cuts])[1:].tolist()):
        partners = (result_id("ratios", number), result_id("torques", number))
        name = f"the layout at station {number + 1}"
        sketch.line(f"stations[{number}].layout", Role.HELP, pin, end, cut, closed=True, name=name, partners=partners)
