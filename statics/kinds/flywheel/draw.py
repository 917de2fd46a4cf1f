"""Draws the flywheel in elevation and section, its rim with the joint, and the calculation."""

import math
from itertools import pairwise

import numpy as np

from statics.core.edits import Amount, Change, Put
from statics.core.geometry import Box, Point, polar
from statics.core.results import result_id
from statics.core.units import AREA, FORCE, LENGTH, MASS, THICKNESS, VELOCITY
from statics.drawing.drawing import Figure
from statics.drawing.handles import Handle, Offer, Pointer
from statics.drawing.labels import along, around
from statics.drawing.reckoning import draw_reckoning
from statics.drawing.scales import Scale
from statics.drawing.sketch import Sketch
from statics.drawing.style import SMALL, Role
from statics.drawing.tables import Table, TableRow, draw_grid
from statics.kinds.flywheel.construct import Construction
from statics.kinds.flywheel.joints import ANCHOR_SHAPE
from statics.kinds.flywheel.problem import Flywheel
from statics.kinds.flywheel.rules import ARM_DEPTH, hub_of


def draw(wheel: Flywheel, drawn: Construction, sketch: Sketch) -> None:
    drawer = _Drawer(drawn, sketch)
    figures = {
        "rim": drawer.diameter,
        "section": drawer.section,
        "joint": drawer.joint,
        "arms": drawer.arms,
        "finished": drawer.hub,
        "journal": drawer.bearing,
    }
    draw_reckoning(drawn.design.reckoning, drawn.layout.columns, sketch, figures)


class _Drawer:
    def __init__(self, drawn: Construction, sketch: Sketch) -> None:
        self.drawn, self.sketch, self.wheel, self.design, self.layout = (
            drawn,
            sketch,
            drawn.wheel,
            drawn.design,
            drawn.layout,
        )
        self.r, self.u, self.scale = drawn.design.reckoning, sketch.unit, drawn.layout.scales["wheel"]
        self.centre, self.axis = self.layout.origins["elevation"], self.layout.origins["cut"]
        self.outer = self.r["outside_diameter"] / 2 / self.scale
        self.inner, self.hub_radius = (
            self.outer - self.design.rim_box.height / self.scale,
            self.design.hub_radius / self.scale,
        )

    def _begin(self, name: str, heading: str, scale: Scale, note: str = "") -> None:
        self.sketch.figure(Figure(name, self.layout.boxes[name], self.layout.origins[name], scale, scale), heading)
        if note:
            self.sketch.note_scale(note, scale)

    def _size(self, length: float) -> str:
        return self.sketch.display.number(length, THICKNESS)

    def diameter(self) -> None:
        sketch, display, centre, radius = (
            self.sketch,
            self.sketch.display,
            self.centre,
            self.r["diameter"] / 2 / self.scale,
        )
        self._begin("elevation", "Elevation", Scale(LENGTH, self.scale), "Wheel")
        sketch.note_dimensions()
        sketch.arc(
            "centroid_circle",
            Role.RESULT_DASHED,
            centre,
            radius,
            name="the centroid circle",
            partners=(result_id("diameter"),),
        )
        for word, way in (("level", 1), ("upright", 1j)):
            sketch.line(
                f"elevation.{word}", Role.CENTRE, centre - way * (self.outer + 2), centre + way * (self.outer + 2)
            )

        def drag(pointer: Pointer) -> Change:
            diameter = display.snap(2 * abs(pointer.at - centre) * self.scale, LENGTH, 2 * pointer.grain * self.scale)
            return Change(
                "Change diameter",
                (Put(("diameter",), Amount(diameter, LENGTH)),),
                f"D = {display.text(diameter, LENGTH, given=True)}",
            )

        sketch.handle(
            Handle("diameter", centre + polar(radius, math.pi / 4), "the diameter", drag, field=("diameter",))
        )
        box = self.layout.boxes["neighbours"]
        sketch.figure(Figure("neighbours", box, box.corners[0]), "Neighbours (art. 174)")
        columns, rows = (LENGTH, VELOCITY, MASS, MASS, AREA), []
        for index, size in enumerate(self.design.neighbours):
            values = (size.diameter, size.speed, size.rim_mass, size.rim_mass * size.ratio, size.area)
            rows.append(
                TableRow(
                    [display.number(*pair) for pair in zip(values, columns, strict=True)],
                    Role.RESULT if index == 2 else Role.DETAIL,
                )
            )
            choice = Change("Take this diameter", (Put(("diameter",), Amount(float(f"{size.diameter:.4g}"), LENGTH)),))
            sketch.offers.append(
                Offer.of(choice, tuple(f"neighbours.table[{index + 2}][{column}]" for column in range(5)))
            )
        units = TableRow([display.unit(each)[0] for each in columns], Role.RAY)
        draw_grid(
            sketch,
            "neighbours.table",
            Table(("D", "v", "G₁", "G", "F"), "rrrrr", [units, *rows]),
            box.inset(0, 0, 0, 7 * self.u),
        )

    def _rim(self, mark: str, face: Point, factor: complex, role: Role) -> None:
        for index, (ring, weight) in enumerate(self.design.rim):
            points = (face + ring.points * factor).tolist()
            self.sketch.cut_face(
                f"{mark}[{index}]",
                points,
                hatch=(45 if weight > 0 else -45,),
                name="the rim's section",
                partners=(result_id("rim_area"),),
            )
            self.sketch.line(f"{mark}[{index}].outline", role if weight > 0 else Role.RULE, *points, closed=True)

    def section(self) -> None:
        sketch, u, box, layout = self.sketch, self.u, self.design.rim_box, self.layout
        scale, face, rows = (
            Scale(LENGTH, layout.scales["rim"]),
            layout.origins["rim"],
            (result_id("rim_offset"), result_id("outside_diameter")),
        )
        self._begin("rim", "Rim section, and its centroid", scale, "Rim")
        self._rim("rim.face", face, 1 / scale.per_mm, Role.STRUCTURE)
        corners = [face + corner / scale.per_mm for corner in box.corners]
        sketch.measure_off("rim.width", corners[3], corners[2], 4j * u, self._size(box.width))
        sketch.measure_off("rim.height", corners[1], corners[2], 8 * u, self._size(box.height))
        areas, balanced = Scale(AREA, layout.scales["area"]), self.drawn.balanced
        balanced.draw_polygon(sketch, "rim.", areas, corners[3], rows)
        centroid = balanced.line.foot(face)
        sketch.dot("rim.centroid", Role.RESULT, centroid, 1.0, name="the rim's centroid", partners=rows)
        sketch.label("rim.centroid", Role.RESULT, "Sₖ", around(centroid), clear=0.8)
        text = "x₀ = " + self._size((face - centroid).imag * scale.per_mm)
        sketch.measure_off("rim.offset", balanced.line.foot(corners[3]), corners[3], -6 * u, text, partners=rows)
        self._begin("rim.forces", "Force polygon", areas, "Areas")
        balanced.draw_forces(sketch, "rim.", areas, rows=(result_id("rim_area"),))

        sketch.in_figure = "elevation"
        ring = np.exp(1j * np.linspace(0, math.tau, 120, endpoint=False))
        sketch.area(
            "elevation.rim",
            Role.BODY,
            (self.centre + self.outer * ring).tolist(),
            (self.centre + self.inner * ring[::-1]).tolist(),
        )
        sketch.arc("elevation.outer", Role.STRUCTURE, self.centre, self.outer, name="the outer face", partners=rows[1:])
        sketch.arc("elevation.inner", Role.STRUCTURE, self.centre, self.inner, name="the inner face")
        self._begin("cut", "Section", Scale(LENGTH, self.scale))
        half, radius = box.width / 2 / self.scale, self.r["diameter"] / 2 / self.scale
        for word, side in (("top", 1), ("bottom", -1)):
            self._rim(f"cut.{word}", self.axis + 1j * side * self.outer, side / self.scale, Role.DETAIL)
        for side in (1, -1):
            sketch.line(
                f"cut.edge[{side + 1}]",
                Role.RULE,
                self.axis + complex(side * half, -self.outer),
                self.axis + complex(side * half, self.outer),
            )
        reach = hub_of(self.wheel, self.design)[1] / 2 / self.scale
        for key, size, aside, text in (
            ("outside", self.outer, reach + 12 * u, "outside_diameter"),
            ("diameter", radius, -reach - 5 * u, "diameter"),
        ):
            ends = self.axis - 1j * size, self.axis + 1j * size
            sketch.measure_off(f"cut.{key}", *ends, aside, f"⌀{self._size(self.r[text])}", partners=(result_id(text),))

    def joint(self) -> None:
        sketch, r, wheel, scale = self.sketch, self.r, self.wheel, self.layout.scales["rim"]
        if wheel.joint == "none":
            return
        sketch.in_figure = "elevation"
        for side in (1, -1):
            ends = self.centre + side * self.inner, self.centre + side * self.outer
            sketch.line(f"joint[{side + 1}]", Role.DETAIL, *ends, name="a joint", partners=(result_id("joint_force"),))
        sketch.in_figure = "rim"
        centroid = self.drawn.balanced.line.foot(self.layout.origins["rim"])
        if wheel.joint == "cotter":
            half = complex(1, ANCHOR_SHAPE) * math.sqrt(r["anchor_area"] / ANCHOR_SHAPE) / 2 / scale
            corners, rows = Box.around([centroid - half, centroid + half]).corners, (result_id("anchor_area"),)
            sketch.cut_face("joint.anchor", corners, hatch=(-45,), name="the anchor", partners=rows)
            sketch.line("joint.anchor.outline", Role.DETAIL, *corners, closed=True)
            reach = complex(0.5 * self.design.rim_box.width, r["cotter_thickness"] / 2) / scale
            slot = Box.around([centroid - reach, centroid + reach]).corners
            sketch.line(
                "joint.cotter",
                Role.HIDDEN,
                *slot,
                closed=True,
                name="the cotter",
                partners=(result_id("cotter_thickness"),),
            )
            sketch.label(
                "joint.anchor", Role.DETAIL, "anchor", around(centroid - 1j * half.imag, -1j), SMALL, optional=True
            )
            return
        level = centroid - 1j * min(sum(r.each("joint_lever")), self.design.rim_box.height) / scale
        radius, pitch = r["bolt_diameter"] / 2 / scale, 0.75 * self.design.rim_box.width / wheel.bolts / scale
        for index in range(wheel.bolts):
            at = level + pitch * (index - (wheel.bolts - 1) / 2)
            sketch.area(
                f"joint.bolt[{index}].body", Role.VOID, [at + polar(radius, math.tau * step / 24) for step in range(24)]
            )
            sketch.arc(
                f"joint.bolt[{index}]", Role.DETAIL, at, radius, name="a bolt", partners=(result_id("bolt_diameter"),)
            )
        if wheel.joint == "eccentric":
            rows = (result_id("joint_lever"),)
            sketch.dot("joint.centroid", Role.GIVEN, level, 1.0, name="the bolts' centroid", partners=rows)
            sketch.label("joint.centroid", Role.GIVEN, "Sᵥ", around(level, -1j), clear=0.8)
            sketch.line("joint.lever", Role.RESULT, centroid, level, name="the lever a", partners=rows)
            sketch.label("joint.lever", Role.RESULT, "a", along(centroid, level, -1), SMALL)

            def drag(pointer: Pointer) -> Change:
                lever = max(
                    0.0, sketch.display.snap((centroid - pointer.at).imag * scale, THICKNESS, pointer.grain * scale)
                )
                return Change(
                    "Move bolts",
                    (Put(("eccentricity",), Amount(lever, LENGTH)),),
                    f"a = {sketch.display.text(lever, THICKNESS, given=True)}",
                )

            sketch.handle(Handle("eccentricity", level, "the bolts", drag, "up", field=("eccentricity",)))

    def arms(self) -> None:
        sketch, r, count = self.sketch, self.r, self.wheel.arms
        root = min(r["arm_depth"] / 2 / self.scale, 0.98 * self.hub_radius)
        tip = min(root * math.sqrt(r["arm_area"] / r["arm_root_area"]), 0.98 * self.inner)
        start = max(math.sqrt(self.hub_radius**2 - root**2), root / math.tan(math.pi / count))
        ends = complex(min(start, self.inner), root), complex(math.sqrt(self.inner**2 - tip**2), tip)
        sketch.in_figure = "elevation"
        for index in range(count):
            way = polar(1, math.pi / 2 + math.tau * index / count)
            sides = [[self.centre + way * (end.conjugate() if side else end) for end in ends] for side in (0, 1)]
            sketch.area(
                f"arm[{index}]",
                Role.BODY,
                [*sides[0], *sides[1][::-1], self.centre],
                name="an arm",
                partners=(result_id("arm_area"), result_id("arm_stress")),
            )
            for side, line in enumerate(sides):
                sketch.line(f"arm[{index}].side[{side}]", Role.DETAIL, *line)
        turns = np.linspace(0, math.tau, 32, endpoint=False)
        oval = (
            self.centre
            + 1j * (ends[0].real + 0.2 * (ends[1] - ends[0]).real)
            + root * (np.cos(turns) + 1j * np.sin(turns) / ARM_DEPTH)
        )
        sketch.cut_face("arm.section", oval.tolist(), name="an arm's section", partners=(result_id("arm_root_area"),))
        sketch.line("arm.section.outline", Role.RULE, *oval.tolist(), closed=True)
        text = f"{self._size(r['arm_depth'])} × {self._size(r['arm_depth'] / ARM_DEPTH)}"
        sketch.label("arm.section", Role.DETAIL, text, around(complex(oval[0]), 1 + 1j), SMALL, optional=True)
        sketch.in_figure = "cut"
        for side in (1, -1):
            half = [complex(root / ARM_DEPTH, side * self.hub_radius), complex(tip / ARM_DEPTH, side * self.inner)]
            corners = [self.axis + each for each in (*half, *(-each.conjugate() for each in reversed(half)))]
            sketch.area(f"cut.arm[{side + 1}]", Role.BODY, corners)
            sketch.line(f"cut.arm[{side + 1}].outline", Role.DETAIL, *corners, closed=True)

    def hub(self) -> None:
        sketch, (bore, length) = self.sketch, (each / self.scale for each in hub_of(self.wheel, self.design))
        ring, rows = np.exp(1j * np.linspace(0, math.tau, 48, endpoint=False)), (result_id("finished_inertia"),)
        sketch.in_figure = "elevation"
        sketch.area("hub", Role.BODY, (self.centre + self.hub_radius * ring).tolist(), name="the hub", partners=rows)
        sketch.area("hub.bore", Role.VOID, (self.centre + bore / 2 * ring).tolist())
        sketch.arc("hub.outer", Role.DETAIL, self.centre, self.hub_radius)
        sketch.arc("hub.inner", Role.STRUCTURE, self.centre, bore / 2, name="the bore")
        for side in (1, -1) if self.wheel.joint != "none" else ():
            ends = self.centre + side * bore / 2, self.centre + side * self.hub_radius
            sketch.line(
                f"hub.joint[{side + 1}]",
                Role.DETAIL,
                *ends,
                name="the hub's joint",
                partners=(result_id("hub_bolt_area"),),
            )
        sketch.in_figure = "cut"
        sketch.area("cut.bore", Role.VOID, Box(-length / 2, -bore / 2, length / 2, bore / 2).shifted(self.axis).corners)
        for side in (1, -1):
            corners = (
                Box.around([complex(-length / 2, side * bore / 2), complex(length / 2, side * self.hub_radius)])
                .shifted(self.axis)
                .corners
            )
            sketch.cut_face(f"cut.hub[{side + 1}]", corners)
            sketch.line(f"cut.hub[{side + 1}].outline", Role.DETAIL, *corners, closed=True)
        sketch.line("cut.axis", Role.CENTRE, self.axis - length / 2 - 2, self.axis + length / 2 + 2, name="the shaft")

    def bearing(self) -> None:
        sketch, points, row = self.sketch, self.drawn.bearing, (result_id("bearing_load"),)
        self._begin("bearing", "Outer bearing", Scale(FORCE, self.layout.scales["force"]), "Forces")
        for word, (tail, tip) in zip(("drive", "pull", "weight"), pairwise(points), strict=True):
            if tail != tip:
                sketch.arrow(f"bearing.{word}", Role.GIVEN, tail, tip, name=f"the {word}'s share")
                sketch.label(f"bearing.{word}", Role.GIVEN, word, along(tail, tip, 1 + 1j), SMALL, clear=0.4)
        sketch.arrow("bearing.load", Role.RESULT, points[0], points[-1], name="the bearing's load", partners=row)
        sketch.label("bearing.load", Role.RESULT, "P", along(points[0], points[-1], -1 - 1j), clear=0.4)
