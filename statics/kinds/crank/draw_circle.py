"""Draws the crank circle: the ways to the piston's position, and the ways from P to T."""

import cmath
import math

import numpy as np

from statics.core.edits import Amount, Change, Put
from statics.core.geometry import Box, Point
from statics.core.numbers import subscript
from statics.core.results import result_id
from statics.core.units import ANGLE, FORCE, LENGTH
from statics.drawing.drawing import Figure
from statics.drawing.handles import Handle, Pointer
from statics.drawing.labels import Spot, along, around
from statics.drawing.scales import Scale
from statics.drawing.sketch import Sketch
from statics.drawing.style import SMALL, Role
from statics.drawing.tables import ROW, Table, TableRow, draw_grid
from statics.kinds.crank.construct import Construction
from statics.kinds.crank.draw_mechanism import draw_klein, draw_mechanism
from statics.kinds.crank.positions import Positions, angles_of, positions

P_ROW, T_ROW = result_id("piston_force"), result_id("tangential_force")
_POSITIONS = {
    "middle-arc": "Draw the reference arc through M. The pin's level distance from it is the piston's from mid-stroke.",
    "end-arcs": "Draw an arc of the rod's length through each dead centre. The pin's level distances from them are the "
    "piston's from the ends of its stroke.",
    "arc-projection": "Swing the pin about the crosshead onto the diameter, which stands for the stroke.",
}
_METHODS = {
    "radial": (
        "Lay P off along the radius, outward when it drives. On the upright through its end, the rod's parallel "
        "through the pin cuts off T.",
        "That triangle has the angles α + β at the pin and 90° − β opposite P, so by the law of sines its upright "
        "side is T.",
    ),
    "triangles": (
        "Resolve P at the pin into the rod's force S and the guide's N. Then resolve S into T, along the pin's path, "
        "and R.",
        "Only T does work. N presses on the guide and R on the bearing, and here each shows in its true direction.",
    ),
    "table": (
        "Let the crank stand for 1: the rod's parallel cuts T/P off on the upright through M. List that for each "
        "division, and multiply each P by its ratio.",
        "T/P depends on the angle and on the rod's length alone, so one table serves every engine with such a rod.",
    ),
}


def of_division(number: int) -> tuple[str, ...]:
    return tuple(f"division[{number}].{part}" for part in ("read", "P", "rod", "T", "plotted"))


def marked_points(drawn: Construction) -> list[tuple[str, Positions, int]]:
    """The valve events of both strokes, and where P is zero: each with its letter, and its index in the positions."""
    crank, index = drawn.crank, drawn.crank.shown or 0
    cylinder, turn = crank.cylinders[index], drawn.drives[index].turn
    if not (cylinder.steam and turn):
        return []
    steam = cylinder.steam
    events = {
        letter: part
        for letter, part in (("c", steam.cutoff), ("r", steam.release), ("k", 1 - steam.compression))
        if 0 < part < 1
    }
    back = math.tau - angles_of(crank, [1 - part for part in events.values()])
    force = (turn.forces - turn.pistons).imag
    zeros = np.flatnonzero((force[:-1] * force[1:] < 0) & (np.diff(turn.own_angles) > 0))[:6]
    nulls = turn.own_angles[zeros] + np.diff(turn.own_angles)[zeros] * force[zeros] / (force[zeros] - force[zeros + 1])
    found = positions(
        crank, cylinder, drawn.layout, np.concatenate([angles_of(crank, list(events.values())), back, nulls])
    )
    return [(letter, found, number) for number, letter in enumerate([*events, *events, *"o" * len(nulls)])]


class CircleDrawer:
    def __init__(self, drawn: Construction, sketch: Sketch) -> None:
        assert drawn.divisions and drawn.crank.shown is not None
        self.drawn, self.sketch, self.crank, self.layout = drawn, sketch, drawn.crank, drawn.layout
        self.cylinder, self.marked = self.crank.cylinders[drawn.crank.shown], drawn.drives[drawn.crank.shown].marked
        self.divisions, self.centre = drawn.divisions, self.layout.origin("circle")
        self.radius, self.rod = drawn.radius, self.crank.rod / self.layout.length_scale
        place = float(self.marked.own_angles[0]) % self.cylinder.cycle / math.tau * self.crank.divisions
        self.index = (
            subscript(round(place) % len(self.divisions.pins))
            if math.isclose(place, round(place), abs_tol=1e-6)
            else ""
        )
        turn = int(place // self.crank.divisions) % round(self.cylinder.cycle / math.tau)
        self.numbers = range(turn * self.crank.divisions, (turn + 1) * self.crank.divisions)
        """Of the divisions in the turn that the pin is in."""

    def mechanism(self) -> None:
        sketch, small = self.sketch, Scale(LENGTH, self.layout.mechanism_scale)
        angle = sketch.display.text(float(self.marked.own_angles[0]) % self.cylinder.cycle, ANGLE, given=True)
        sketch.step(
            f"Draw the mechanism small, here at {angle}. It gives the rod's direction for each position.",
            f"The rod is {self.crank.rod / self.crank.radius:.3g} cranks long. Its slope β does not depend on the "
            "scale.",
            "sin β = (r/L)·sin α",
        )
        origin = self.layout.origin("mechanism")
        sketch.figure(
            Figure("mechanism", self.layout.boxes["mechanism"], origin, small, small), "Mechanism, with Klein's circles"
        )
        sketch.note_scale("Mechanism", small)
        draw_mechanism(self.marked.mechanism, origin, sketch)
        self._pin_handle("mechanism.pin", complex(self.marked.mechanism.pins[0]), origin)

    def _pin_handle(self, mark: str, pin: Point, centre: Point) -> None:
        display, crank = self.sketch.display, self.crank

        def drag(pointer: Pointer) -> Change:
            turned = crank.crank_angle - cmath.phase((pointer.at - centre) / (pin - centre) or 1)
            snapped = display.snap(turned, ANGLE, min(pointer.grain / abs(pin - centre), math.radians(5)))
            angle = math.radians(round(math.degrees(snapped), 6) % max(360, round(math.degrees(crank.cycle))))
            return Change(
                "Turn crank", (Put(("crank_angle",), Amount(angle, ANGLE)),), display.text(angle, ANGLE, given=True)
            )

        self.sketch.handle(Handle(mark, pin, "the crank pin", drag, field=("crank_angle",)))

    def circle(self) -> None:
        sketch, centre, count = self.sketch, self.centre, self.crank.divisions
        lengths, forces = Scale(LENGTH, self.layout.length_scale), Scale(FORCE, self.layout.force_scale)
        sketch.step(
            f"Draw the crank circle to the scale {lengths.words(sketch.display)}, and divide it into {count}.",
            f"The crank turns almost evenly, so these points, {360 / count:g}° apart, are equal steps in time.",
            "α = ω·t",
        )
        box, which = (
            self.layout.boxes["circle"],
            f", cylinder {(self.crank.shown or 0) + 1}" * (len(self.crank.cylinders) > 1),
        )
        way = {"radial": "radial layout", "triangles": "force triangles", "table": "table of T/P"}[self.crank.method]
        sketch.figure(
            Figure("circle", box, centre, lengths, lengths, others=(forces,)), f"Crank circle and {way}{which}"
        )
        sketch.note_scale("Stroke", lengths)
        reach = min(box.width / 2, 1.9 * self.radius)
        sketch.line("circle.axis", Role.CENTRE, centre - reach, centre + reach, name="the line of stroke")
        sketch.arc("circle", Role.DETAIL, centre, self.radius, name="the crank circle")
        sketch.dot("circle.centre", Role.STRUCTURE, centre, name="the centre M")
        sketch.label("circle.centre", Role.DETAIL, "M", around(centre, 1 - 1j))
        for number in self.numbers:
            mark, pin = f"division[{number}]", complex(self.divisions.pins[number])
            sketch.dot(mark, Role.STRUCTURE, pin, 0.55, name=f"crank point {number}", partners=of_division(number))
            if count <= 36 or number % 2 == 0:
                sketch.label(mark, Role.DETAIL, str(number), around(pin, centre - pin), SMALL, optional=True, clear=0.5)
        pin = complex(self.marked.pins[0])
        sketch.dot("circle.pin", Role.RESULT, pin, 0.95, name="the crank pin", partners=("mechanism.pin",))
        self._pin_handle("circle.pin", pin, centre)
        self._position()

    def _arc(self, mark: str, through: Point, height: float, role: Role, name: str, both_sides: bool = True) -> None:
        """Of the rod's length, about a centre on the line of stroke, from that line up to a height."""
        half = math.asin(height / self.rod)
        start, sweep = (-half, 2 * half) if both_sides else (min(half, 0), abs(half))
        if sweep > 1e-6:
            self.sketch.arc(mark, role, through - self.rod, self.rod, start, sweep, name=name)

    def _position(self) -> None:
        sketch, way, centre = self.sketch, self.crank.position, self.centre
        pin, guide = complex(self.marked.pins[0]), complex(self.marked.guides[0])
        travel = ((self.marked.pistons[0] - self.layout.origin("piston")).real + self.radius) * self.layout.length_scale
        sketch.step(
            _POSITIONS[way],
            "The slanting rod draws the piston toward the crank, and its arc shows by how much. Here it has gone "
            f"{sketch.display.text(travel, LENGTH)}.",
            "x = r (1 − cos α) + L (1 − cos β)",
        )
        partners = ("carried.to",)
        if way == "arc-projection":
            for number in self.numbers:
                rise = float((self.divisions.pins[number] - centre).imag)
                self._arc(
                    f"division[{number}].arc",
                    complex(self.divisions.guides[number]),
                    rise,
                    Role.HELP,
                    f"the arc of point {number}",
                    False,
                )
            self._arc("arc", guide, (pin - centre).imag, Role.HELP_BOLD, "the pin's arc", False)
            sketch.line("carried.from", Role.RESULT, centre, guide, name="the distance from M", partners=partners)
        else:
            arcs = (
                {"arc": centre}
                if way == "middle-arc"
                else {"arc": centre - self.radius, "arc.crank_end": centre + self.radius}
            )
            for mark, through in arcs.items():
                self._arc(mark, through, self.radius, Role.HELP_BOLD, "the reference arc")
            half, first = math.asin(self.radius / self.rod), arcs["arc"] - self.rod
            spots = [
                Spot(first + cmath.rect(self.rod, part * half), 1) for part in (-0.35, -0.5, 0.35, -0.2, 0.2, -0.9)
            ]
            sketch.label("arc", Role.RAY, "reference arc", spots, SMALL, optional=True)
            sketch.line("carried.from", Role.RESULT, pin, guide, name="the distance from the arc", partners=partners)
        sketch.dot("carried.end", Role.RESULT, guide, 0.55, name="the point on the arc")

    def klein(self) -> None:
        sketch, origin = self.sketch, self.layout.origin("mechanism")
        distance = (origin - self.marked.mechanism.n[0]).real * self.layout.mechanism_scale
        sketch.step(
            "Klein: draw a circle about the pin through Q, and one on the rod. Their common chord meets the line of "
            "stroke at N, and the piston's acceleration is ω²·NM.",
            "Pin, chord and N make the mechanism's acceleration polygon. Here NM is "
            f"{sketch.display.text(abs(distance), LENGTH)}.",
            "a = r ω² (cos α + λ (cos 2α + λ² sin⁴α) / cos³β),  λ = r/L",
        )
        sketch.in_figure = "mechanism"
        draw_klein(self.marked.mechanism, origin, sketch)

    def tangential_force(self) -> None:
        sketch, method, tangential = self.sketch, self.crank.method, float(self.marked.resolved.tangential[0])
        caption, why = _METHODS[method]
        alone = len(self.crank.cylinders) == 1
        here = f" Here T is {sketch.display.text(tangential * self.layout.force_scale, FORCE)}."
        sketch.step(caption, why + here, "T = P·sin(α + β) / cos β", [T_ROW] * alone)
        sketch.in_figure = "circle"
        if method == "table":
            self._table()
            self._marked()
            return
        self._shown_triangles() if method == "triangles" else self._shown_layout()
        sketch.step(
            f"Do the same at each of the {self.crank.divisions} divisions.",
            "And at the marked points, where the curve has a kink: c cut-off, r release, k compression, o no force."
            if self.cylinder.steam
            else "These points, joined, will make the diagram.",
            "T = P·sin(α + β) / cos β, for each α",
        )
        resolved = self.divisions.resolved
        for number in self.numbers:
            mark, partners = f"division[{number}]", of_division(number)
            pin, end, cut, tip = (complex(points[number]) for points in (self.divisions.pins, *resolved[:3]))
            radial = method == "radial"
            sketch.line(
                f"{mark}.P",
                Role.GIVEN_FINE if radial else Role.HELP,
                *((pin, end) if radial else (cut, tip)),
                sort=FORCE,
                name=f"{'P laid off' if radial else 'R'} at {number}",
                partners=partners,
            )
            sketch.line(f"{mark}.rod", Role.HELP, pin, cut, name=f"the rod's parallel at {number}", partners=partners)
            sketch.line(
                f"{mark}.T",
                Role.RESULT_FINE,
                cut if radial else pin,
                tip,
                sort=FORCE,
                name=f"T at {number}",
                partners=partners,
            )
        self._marked()

    def _marked(self) -> None:
        """The marked points, and the stations."""
        sketch = self.sketch
        for letter, found, number in marked_points(self.drawn):
            pin = complex(found.pins[number])
            sketch.dot(
                f"marked[{number}].pin",
                Role.GIVEN,
                pin,
                0.45,
                name="a marked point",
                partners=(f"marked[{number}].plotted",),
            )
            sketch.label(
                f"marked[{number}].pin",
                Role.GIVEN,
                letter,
                around(pin, self.centre - pin)[:3],
                SMALL,
                optional=True,
                clear=3,
            )
        for number, corners in enumerate(np.transpose([self.marked.pins, *self.marked.resolved[:2]])[1:].tolist()):
            partners, name = (
                (result_id("ratios", number), result_id("torques", number)),
                f"the layout at station {number + 1}",
            )
            sketch.line(f"stations[{number}].layout", Role.HELP, *corners, closed=True, name=name, partners=partners)

    def _shown_layout(self) -> None:
        sketch, (pin, end, cut) = (
            self.sketch,
            (complex(points[0]) for points in (self.marked.pins, *self.marked.resolved[:2])),
        )
        sketch.line("shown.P", Role.GIVEN, pin, end, sort=FORCE, name="P, laid off", partners=("shown.read", P_ROW))
        sketch.line("shown.rod", Role.HELP_BOLD, pin, cut, name="the rod's parallel", partners=("mechanism.rod",))
        sketch.line(
            "shown.T", Role.RESULT_BOLD, cut, end, sort=FORCE, name="T, cut off", partners=("shown.plotted", T_ROW)
        )
        away = 1 if end.real >= pin.real else -1
        sketch.label("shown.P", Role.GIVEN, f"P{self.index}", along(pin, end, -away, 0.6))
        sketch.label("shown.T", Role.RESULT, f"T{self.index}", along(cut, end, away), clear=0.2)

    def _shown_triangles(self) -> None:
        pin, end, cut, tip = (complex(points[0]) for points in (self.marked.pins, *self.marked.resolved[:3]))
        middle = (pin + end + cut + tip) / 4
        for letter, role, tail, head, partners in (
            ("P", Role.GIVEN, pin, end, ("shown.read", P_ROW)),
            ("N", Role.HELP_BOLD, end, cut, ()),
            ("S", Role.DETAIL, pin, cut, ("mechanism.rod",)),
            ("T", Role.RESULT_BOLD, pin, tip, ("shown.plotted", T_ROW)),
            ("R", Role.HELP_BOLD, tip, cut, ()),
        ):
            self.sketch.arrow(
                f"shown.{letter}", role, tail, head, sort=FORCE, name=f"the force {letter}", partners=partners
            )
            spots = along(tail, head, (tail + head) / 2 - middle + 0.01j)
            self.sketch.label(f"shown.{letter}", role, letter + self.index * (letter in "PT"), spots, clear=0.3)

    def _table(self) -> None:
        """Beside the circle, for the outstroke. The return has the same ratios backward."""
        sketch, u, divisions, count = self.sketch, self.sketch.unit, self.divisions, self.crank.divisions
        pin, end, cut = (complex(points[0]) for points in (self.marked.pins, *self.marked.resolved[:2]))
        sketch.line("shown.P", Role.GIVEN, pin, end, name="the crank, which stands for 1")
        sketch.line("shown.rod", Role.HELP_BOLD, pin, cut, name="the rod's parallel", partners=("mechanism.rod",))
        sketch.line("shown.T", Role.RESULT_BOLD, cut, end, name="T/P", partners=("shown.plotted", T_ROW))
        text = f"T/P = {abs(end - cut) / self.radius:.3f}"
        sketch.label("shown.T", Role.RESULT, text, along(cut, end, 1 if pin.real < end.real else -1), clear=0.2)
        ratios = np.abs((divisions.resolved.ends - divisions.resolved.cuts).imag) / self.radius
        half = list(range(count // 2 + 1))
        rows = [
            TableRow(
                (", ".join(map(str, sorted({number, count - number}))), f"{ratios[number]:.3f}"),
                partners=(f"division[{number}]",),
            )
            for number in half[:: math.ceil(len(half) / max(3, self.layout.boxes["circle"].height / (ROW * u) - 4))]
        ]
        table = Table(("point", "T/P"), "rr", rows)
        corner = self.layout.boxes["circle"].corners[2] - complex(table.size.real, 7) * u
        draw_grid(
            sketch,
            "ratios",
            table,
            Box(corner.real, corner.imag - table.size.imag * u, corner.real + table.size.real * u, corner.imag),
        )
