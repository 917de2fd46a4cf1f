"""What can be dragged on a crank sheet: the pin, the position in the diagram, and the valve events."""

import cmath
import math

import numpy as np

from statics.drawing.handles import Handle, Pointer, Probe, Reading
from statics.drawing.sketch import Sketch
from statics.geometry.plane import Point, clamp
from statics.kinds.crank.construct.diagram import Construction
from statics.kinds.crank.problem import Crank
from statics.quantities.display import Display
from statics.quantities.numbers import snap
from statics.quantities.units import ANGLE, FORCE, MOMENT, PRESSURE
from statics.schema.edits import Amount, Change, Put
from statics.schema.fields import tidy

_COARSEST_TURN = math.radians(5)


def turned_to(angle: float, display: Display) -> Change:
    readout = display.text(angle, ANGLE, given=True)
    return Change("Turn crank", (Put(("crank_angle",), Amount(angle, ANGLE)),), readout)


def pin_handle(crank: Crank, mark: str, pin: Point, centre: Point, sketch: Sketch, mirrored: bool = False) -> None:
    display = sketch.display
    sense = 1 if mirrored else -1

    def drag(pointer: Pointer) -> Change:
        turned = crank.shown_angle + sense * cmath.phase((pointer.at - centre) / (pin - centre) or 1)
        snapped = display.snap(turned, ANGLE, min(pointer.grain / abs(pin - centre), _COARSEST_TURN))
        degrees = round(math.degrees(snapped), 6) % max(360, round(math.degrees(crank.cycle)))
        return turned_to(math.radians(degrees), display)

    sketch.handle(Handle(mark, pin, "the crank pin", drag, field=("crank_angle",)))


def diagram_handles(drawn: Construction, shown_foot: Point, sketch: Sketch) -> None:
    """The position shown, and the values under the pointer."""
    crank = drawn.crank
    display = sketch.display
    origin = drawn.layout.origin("diagram")
    angle_per_mm = crank.cycle / drawn.path

    def angle_at(pointer: Pointer) -> float:
        angle = display.snap((pointer.at - origin).real * angle_per_mm, ANGLE, pointer.grain * angle_per_mm)
        return clamp(angle, 0, crank.cycle)

    def drag(pointer: Pointer) -> Change:
        return turned_to(angle_at(pointer), display)

    def read(pointer: Pointer) -> Reading:
        angle = angle_at(pointer)
        foot = origin + angle / angle_per_mm
        top = complex(foot.real, np.interp(foot.real, drawn.xs, drawn.curve.imag))
        force = (top - foot).imag * drawn.layout.ordinate_scale
        values = f"T = {display.text(force, FORCE)}   M = {display.text(force * crank.radius, MOMENT)}"
        return Reading(f"{display.text(angle, ANGLE, given=True)}\n{values}", [(foot, top)])

    sketch.handle(Handle("diagram.shown", shown_foot, "the position shown", drag, "across", field=("crank_angle",)))
    box = sketch.layout.room("diagram")._replace(left=origin.real, right=origin.real + drawn.path)
    sketch.probes.append(Probe(box, read, sketch.at_step))


class SteamHandles:
    """On one cylinder's indicator diagram, whose lower left corner is `corner`."""

    def __init__(self, index: int, corner: Point, stroke_mm: float, mm_per_pascal: float, sketch: Sketch) -> None:
        self.index = index
        self.corner = corner
        self.stroke_mm = stroke_mm
        self.mm_per_pascal = mm_per_pascal
        self.sketch = sketch

    def event(self, mark: str, key: str, word: str, at: Point, limits: tuple[float, float]) -> None:
        path = ("cylinders", self.index, "steam", key)
        corner = self.corner
        stroke_mm = self.stroke_mm

        def drag(pointer: Pointer) -> Change:
            part = snap((pointer.at - corner).real / stroke_mm, pointer.grain / stroke_mm)
            part = tidy(clamp(part, *limits))
            return Change(f"Move {word}", (Put(path, part),), f"{word} {part}")

        self.sketch.handle(Handle(mark, at, f"the {word}", drag, "across", field=path))

    def pressure(self, key: str, word: str, at: Point) -> None:
        path = ("cylinders", self.index, "steam", key)
        display = self.sketch.display
        corner = self.corner
        mm_per_pascal = self.mm_per_pascal

        def drag(pointer: Pointer) -> Change:
            height = max((pointer.at - corner).imag, 0)
            value = display.snap(height / mm_per_pascal, PRESSURE, pointer.grain / mm_per_pascal / 2)
            readout = display.text(value, PRESSURE, given=True)
            return Change(f"Change {word}", (Put(path, Amount(value, PRESSURE)),), readout)

        self.sketch.handle(Handle(f"cylinders[{self.index}].{key}", at, f"the {word}", drag, "up", field=path))
