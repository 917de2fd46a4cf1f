"""Draws Klein's construction of the piston's acceleration, on the mechanism or in a large figure of its own."""

import cmath
import math

import numpy as np

from statics.drawing.labels import Spot, around
from statics.drawing.layout.scales import Scale
from statics.drawing.ruler import Distance, PointOf
from statics.drawing.sketch import Sketch
from statics.drawing.style import SMALL, Role
from statics.geometry.plane import Box, Point, cut_circle, polar, unit
from statics.kinds.crank.construct.diagram import Construction, Piston
from statics.kinds.crank.construct.drives import FIRST_STATION, SHOWN
from statics.kinds.crank.construct.positions import LARGEST_PIN_CIRCLE, Mechanism
from statics.kinds.crank.draw.common import pin_name
from statics.kinds.crank.draw.handles import pin_handle
from statics.quantities.numbers import significant
from statics.quantities.units import ANGLE, FORCE, LENGTH
from statics.results.comparison import result_id

_ARC_BEYOND_MM = 4.0
_AXIS_BEYOND_MM = 3.0
_ROOM_EDGE_MM = 1.0
_ARC_STEPS = 61
_FORMULA = "a = r ω² (cos α + λ (cos 2α + λ² sin⁴α) / cos³β),  λ = r/L"


def _arc(mark: str, name: str, centre: Point, through: Point, half: float, room: Box | None, sketch: Sketch) -> None:
    """To either side of a point by the angle `half`, as far as it stays in the room."""
    arm = through - centre
    angles = np.linspace(0, half, _ARC_STEPS)
    reaches = []
    for sense in (-1, 1):
        points = (centre + arm * np.exp(1j * sense * angles)).tolist()
        outside = (index for index, point in enumerate(points) if room and not room.holds(point))
        reaches.append(float(angles[max(1, next(outside, _ARC_STEPS) - 1)]))
    back, forth = reaches
    if back + forth >= math.tau:
        sketch.arc(mark, Role.RAY, centre, abs(arm), name=name)
    else:
        sketch.arc(mark, Role.RAY, centre, abs(arm), cmath.phase(arm) - back, back + forth, name=name)


def _circles(klein: Mechanism, shaft: Point, room: Box | None, sketch: Sketch) -> None:
    """A figure of its own ends just under the line of stroke. What leaves its `room` is not drawn."""
    pin, crosshead, q, foot, n = (complex(points[SHOWN]) for points in klein)
    rod = pin - crosshead
    crank = abs(pin - shaft)
    about_the_pin = abs(q - pin)
    sketch.line("klein.upright", Role.HELP, shaft, q, name="the upright through M")
    sketch.line("klein.prolonged", Role.RAY, pin, q, name="the rod, prolonged")
    sketch.dot("klein.Q", Role.RAY, q, 0.5, name="Q")
    sketch.label("klein.Q", Role.DETAIL, "Q", around(q, 1 + 1j * (q - shaft).imag / crank), clear=0.3)
    if about_the_pin <= LARGEST_PIN_CIRCLE * crank:
        upper_left = pin + polar(about_the_pin, 0.75 * math.pi)
        _arc("klein.pin_circle", "Klein's circle about the pin", pin, upper_left, math.pi, room, sketch)
    # Of the circle on the rod, only the piece that cuts the other one is needed.
    reach = min(about_the_pin, crank)
    half = 2 * math.asin(min(1.0, reach / abs(rod))) + _ARC_BEYOND_MM * sketch.unit / abs(rod)
    middle = pin - rod / 2
    _arc("klein.rod_circle", "Klein's circle on the rod", middle, pin, half, room, sketch)
    sketch.dot("klein.middle", Role.RAY, middle, 0.5, name="the rod's middle")
    sketch.label("klein.middle", Role.DETAIL, "H", around(middle, 1j * (rod.imag or 1)), clear=0.4)
    across = unit(rod) * 1j
    ends = sorted([n, cut_circle(foot, across, pin, reach), cut_circle(foot, -across, pin, reach)], key=_height)
    ends = [end for end in ends if end == n or not room or room.holds(end)]
    sketch.line("klein.chord", Role.HELP_BOLD, ends[0], ends[-1], name="the common chord")
    partners = ("inertia", result_id("inertia_force"))
    sketch.line("klein.distance", Role.RESULT, n, shaft, name="NM, the acceleration over ω²", partners=partners)
    sketch.dot("klein.N", Role.RESULT, n, 0.55, name="N")
    sketch.label("klein.N", Role.RESULT, "N", around(n, 0.6 + 1j if rod.imag >= 0 else 0.6 - 1j), clear=0.4)


def _height(point: Point) -> float:
    return point.imag


def _own_figure(drawn: Construction, piston: Piston, sketch: Sketch) -> None:
    """The crank and half of the rod. The outstroke's divisions each have their chord."""
    crank = drawn.crank
    scale = Scale(LENGTH, drawn.layout.klein_scale)
    shaft = sketch.begin("klein", scale).origin
    sketch.note_scale("Klein's figure", scale)
    radius = crank.radius / scale.per_mm
    pin = complex(piston.picked.klein.pins[SHOWN])
    middle = (pin + complex(piston.picked.klein.crossheads[SHOWN])) / 2
    beyond = _AXIS_BEYOND_MM * sketch.unit
    chords = piston.divisions.klein
    places = [middle.real, shaft.real - radius, shaft.real + radius, *chords.n.real, *piston.picked.klein.n.real]
    ends = complex(min(places) - beyond, shaft.imag), complex(max(places) + beyond, shaft.imag)
    sketch.line("klein.axis", Role.CENTRE, *ends, name="the line of stroke")
    sketch.arc("klein.crank_circle", Role.RULE, shaft, radius, 0, math.pi, name="the pin's circle")
    sketch.line("klein.rod", Role.STRUCTURE, middle, pin, name="half of the rod", partners=("mechanism.rod",))
    sketch.line("klein.crank", Role.STRUCTURE, shaft, pin, name="the crank")
    sketch.dot("klein.M", Role.STRUCTURE, shaft, name="the shaft M")
    sketch.label("klein.M", Role.DETAIL, "M", around(shaft, 1 + 1j), clear=0.4)
    sketch.dot("klein.pin", Role.RESULT, pin, 0.95, name="the crank pin", partners=("circle.pin",))
    sketch.label("klein.pin", Role.RESULT, pin_name(crank, piston), around(pin, pin - shaft), clear=0.7)
    is_mirrored = bool(piston.picked.strokes[SHOWN] < 0)
    pin_handle(crank, "klein.pin", pin, shaft, sketch, is_mirrored)
    if is_mirrored:
        sketch.remark("Klein's figure shows the pin mirrored into the outstroke, where it has the same N.")
    first = piston.in_turn.start
    for number in range(first, first + crank.divisions // 2 + 1):
        mark = f"division[{number}].N"
        point, foot, n = (complex(points[number]) for points in (chords.pins, chords.feet, chords.n))
        sketch.line(f"{mark}.chord", Role.HELP, point, foot, n, name=f"Klein's chord at {number}")
        sketch.dot(mark, Role.RAY, n, 0.35, name=f"N at {number}", partners=("inertia",))
        sketch.label(
            mark, Role.RAY, str(number), [Spot(n, -1j), Spot(n, 0.5 - 1j), Spot(n, 0.5 + 1j)], SMALL, optional=True
        )
        sketch.dot(f"{mark}.pin", Role.RAY, point, 0.35)
        if number != piston.at_division and point.imag - shaft.imag > 1:
            sketch.label(f"{mark}.pin", Role.RAY, str(number), around(point, point - shaft)[:3], SMALL, optional=True)


def _read(drawn: Construction, piston: Piston, force_per_mm: float, sketch: Sketch) -> None:
    klein = piston.picked.klein
    shaft = PointOf("klein.distance", -1)
    sketch.results["inertia_force"] = Distance.of("klein.distance", force_per_mm, 1)
    forces = sketch.results["inertia_forces"] = []
    for number, angle in enumerate(drawn.crank.stations):
        mark = f"stations[{number}].N"
        pin, foot, n = (complex(points[FIRST_STATION + number]) for points in (klein.pins, klein.feet, klein.n))
        sketch.line(f"{mark}.chord", Role.HELP_DASHED, pin, foot, n, name=f"Klein's chord at station {number + 1}")
        sketch.dot(mark, Role.RESULT, n, 0.4, name="N of a station", partners=(result_id("inertia_forces", number),))
        text = sketch.display.text(angle, ANGLE, given=True)
        sketch.label(mark, Role.RESULT, text, around(n, 1j), SMALL, optional=True)
        forces.append(Distance(PointOf(mark), shaft, force_per_mm, 1))


def draw_klein(drawn: Construction, piston: Piston, sketch: Sketch) -> None:
    crank = drawn.crank
    layout = drawn.layout
    if not crank.klein_figure:
        why = "Without a mass, or at a standstill, it takes no force to move the piston."
        sketch.step("There is no inertia force, so the piston's acceleration is not needed.", why, "m·a = 0")
        return
    shaft = layout.origin("klein")
    caption = (
        "Klein: prolong the rod to Q, on the upright through M. Draw a circle about the pin through Q, and one about "
        "the rod's middle H through the pin. Their common chord meets the line of stroke at N."
    )
    if "klein" in sketch.layout.places:
        scale = Scale(LENGTH, layout.klein_scale).words(sketch.display)
        caption = f"To the scale {scale}, draw the crank again, with half of its rod. {caption}"
    if not crank.single_position:
        caption += " Do so for each division of the outstroke; the return has the same N."
    distance = abs(shaft - piston.picked.klein.n[SHOWN]) * layout.klein_scale
    sketch.step(
        caption,
        "Pin, chord and N make the mechanism's acceleration polygon, so the piston's acceleration is ω²·NM. "
        f"Here NM stands for {sketch.display.text(distance, LENGTH)}.",
        _FORMULA,
        [result_id("inertia_force")] if crank.has_inertia_force(piston.cylinder) else [],
    )
    room = None
    if "klein" in sketch.layout.places:
        room = sketch.layout.room("klein").grown(-_ROOM_EDGE_MM * sketch.unit)
        _own_figure(drawn, piston, sketch)
    else:
        sketch.in_figure = "mechanism"
    _circles(piston.picked.klein, shaft, room, sketch)
    if crank.has_inertia_force(piston.cylinder):
        _read(drawn, piston, inertia_per_mm(drawn, piston), sketch)


def inertia_per_mm(drawn: Construction, piston: Piston) -> float:
    """The force that a millimetre of NM stands for."""
    return piston.cylinder.mass * drawn.crank.speed**2 * drawn.layout.klein_scale


def inertia_words(drawn: Construction, piston: Piston, sketch: Sketch) -> str:
    force = inertia_per_mm(drawn, piston)
    height = significant(force / drawn.layout.force_scale, 4, trim=True)
    return f"each mm of NM on the paper is {sketch.display.text(force, FORCE)}, or {height} mm of height"
