"""Draws the section's parts and overall dimensions, and the handles that change them."""

from collections.abc import Callable
from itertools import pairwise

import shapely

from statics.core.edits import Change, Edit, Put
from statics.core.errors import KeyPath
from statics.core.geometry import Box, Point, Straight
from statics.core.numbers import snap
from statics.core.shapes import points_of, rings_of
from statics.core.tolerances import SAME_PLACE
from statics.core.units import LENGTH
from statics.drawing.handles import Handle, Offer, Pointer
from statics.drawing.sketch import Sketch
from statics.drawing.style import Role
from statics.kinds.section.construct import Layout
from statics.kinds.section.parts import Circle, Part, Polygon, Rectangle
from statics.kinds.section.problem import Section

_WEIGHTS = {"Count in full": 1, "Count by half": 0.5, "Deduct half": -0.5, "Deduct": -1}


def _has_edges(part: Part) -> bool:
    return isinstance(part, Polygon) and len(part.corners) <= 64


def draw_parts(section: Section, layout: Layout, sketch: Sketch) -> None:
    material: shapely.Geometry = shapely.Polygon()
    # The larger parts come first, so that holes show in them, and islands in the holes.
    for index, part in sorted(enumerate(section.parts), key=lambda pair: -pair[1].shape.area):
        mark, name, item = f"parts[{index}]", f"{part.noun} {index + 1}", ("parts", index)
        ring = (layout.origin + points_of(part.shape.exterior)[:-1] / layout.length_scale).tolist()
        fill = Role.BODY if part.weight >= 1 else Role.VOID if part.weight <= -1 else Role.BODY_PARTIAL
        sketch.area(f"{mark}.body", fill, ring, name=name, item=item)
        edge = Role.RAY if part.weight >= 1 else Role.RULE
        if isinstance(part, Circle):
            centre, radius = layout.to_paper(part.centre), part.radius / layout.length_scale
            sketch.arc(f"{mark}.outline", edge, centre, radius, name=name, item=item)
        elif _has_edges(part):
            # An edge has its corner's index in its id, so what hangs on it stays there when corners come and go.
            for number, ends in enumerate(pairwise(map(layout.to_paper, (*part.corners, part.corners[0])))):
                sketch.line(f"{mark}.polygon[{number}].edge", edge, *ends, name=f"an edge of {name}", item=item)
        else:
            sketch.line(f"{mark}.outline", edge, *map(layout.to_paper, part.corners), closed=True, name=name, item=item)
        # Parts that touch but for rounding must merge, and a notch must open to the outside.
        grown = part.shape.buffer(SAME_PLACE * section.size * (1 if part.weight > 0 else 3), join_style="mitre")
        if part.weight > 0 or part.weight <= -1:
            material = shapely.union(material, grown) if part.weight > 0 else shapely.difference(material, grown)
        _PartHandles(section, layout, sketch, index).add(part)
    for index, points in enumerate(rings_of(material)):
        sketch.line(
            f"outline[{index}]", Role.OUTLINE, *(layout.origin + points / layout.length_scale).tolist(), closed=True
        )
    _overall_dimensions(section, layout, sketch)


def _overall_dimensions(section: Section, layout: Layout, sketch: Sketch) -> None:
    box, u = Box.around(map(layout.to_paper, section.bounds.corners)), sketch.unit
    _, lower_right, upper_right, upper_left = box.corners
    for word, start, end, out in (("width", upper_left, upper_right, 1j), ("height", lower_right, upper_right, 1)):
        for index, point in enumerate((start, end)):
            sketch.line(f"{word}.extension[{index}]", Role.HELP, point + out, point + out * (8.5 - 2 * out.imag) * u)
        text = sketch.display.number(abs(end - start) * layout.length_scale, LENGTH, given=True)
        aside = out * (7 - 2 * out.imag) * u
        sketch.dimension(word, Role.DIMENSION, start + aside, end + aside, text)
    sketch.note_dimensions()


def snapped(section: Section, layout: Layout, pointer: Pointer, but: int | None = None) -> Point:
    """The true point under the pointer. Each coordinate lines up with another part's corner, or is round."""
    true, reach = layout.to_true(pointer.at), min(pointer.reach, pointer.grain) * layout.length_scale
    others = [corner for index, part in enumerate(section.parts) if index != but for corner in part.corners[:64]]
    grain, size = pointer.grain * layout.length_scale, section.unit_length

    def one(value: float, lines: list[float]) -> float:
        nearest = min(lines, key=lambda line: abs(line - value), default=None)
        return (
            nearest
            if nearest is not None and abs(nearest - value) <= reach
            else snap(value / size, grain / size) * size
        )

    return complex(one(true.real, [each.real for each in others]), one(true.imag, [each.imag for each in others]))


class _PartHandles:
    def __init__(self, section: Section, layout: Layout, sketch: Sketch, index: int) -> None:
        self.section, self.layout, self.sketch, self.index = section, layout, sketch, index
        self.item: KeyPath = ("parts", index)
        part = section.parts[index]
        edges = (f"parts[{index}].polygon[{number}].edge" for number in range(len(part.corners) * _has_edges(part)))
        self.grips = (f"parts[{index}].body", f"parts[{index}].outline", *edges)

    def _handle(
        self,
        key: str,
        at: Point,
        name: str,
        edit: Callable[[Point], Edit],
        item: KeyPath,
        field: KeyPath,
        whole: bool = False,
    ) -> None:
        def drag(pointer: Pointer) -> Change:
            true = snapped(self.section, self.layout, pointer, self.index)
            x, y = self.section.bare(true.real, true.imag)
            return Change("Move part" if whole else "Reshape part", (edit(true),), f"{x}, {y} {self.section.unit}")

        place, grips = self.layout.to_paper(at), self.grips if whole else ()
        self.sketch.handle(
            Handle(f"parts[{self.index}].{key}", place, name, drag, "freely", grips, item, field, hidden=whole)
        )

    def add(self, part: Part) -> None:
        if isinstance(part, Rectangle):
            self._rectangle(part)
        elif isinstance(part, Circle):
            self._circle(part)
        elif isinstance(part, Polygon):
            self._polygon(part)
        for label, weight in _WEIGHTS.items():
            if weight != part.weight:
                change = Change(label, (Put((*self.item, "weight"), None if weight == 1 else weight),))
                self.sketch.offers.append(Offer.of(change, self.grips))

    def _rectangle(self, part: Rectangle) -> None:
        path, bare, corners = (*self.item, "rectangle"), self.section.bare, part.corners

        def stretch(fixed: Point) -> Callable[[Point], Edit]:
            def edit(to: Point) -> Edit:
                box = Box.around([fixed, to])
                return Put(path, bare(box.left, box.bottom, box.width, box.height))

            return edit

        for number, corner in enumerate(corners):
            name = f"a corner of rectangle {self.index + 1}"
            self._handle(
                f"corner[{number}]", corner, name, stretch(corners[number - 2]), self.item, (*path, 2 + number // 2)
            )
        self._handle(
            "whole", corners[0], f"rectangle {self.index + 1}",
            lambda to: Put(path, bare(to.real, to.imag, *part.rectangle[2:])), self.item, (*path, 2), whole=True,
        )  # fmt: skip

    def _circle(self, part: Circle) -> None:
        path, bare, name = (*self.item, "circle"), self.section.bare, f"circle {self.index + 1}"
        self._handle(
            "rim", part.centre + part.radius, f"the size of {name}",
            lambda to: Put((*path, 2), bare(2 * abs((to - part.centre).real))[0]), self.item, (*path, 2),
        )  # fmt: skip
        self._handle(
            "whole", part.centre, name,
            lambda to: Put(path, bare(to.real, to.imag, part.circle[2])), self.item, (*path, 2), whole=True,
        )  # fmt: skip

    def _polygon(self, part: Polygon) -> None:
        path, bare, corners = (*self.item, "polygon"), self.section.bare, part.corners

        def place(corner: KeyPath) -> Callable[[Point], Edit]:
            return lambda to: Put(corner, bare(to.real, to.imag))

        def shift(to: Point) -> Edit:
            return Put(
                path, [bare(moved.real, moved.imag) for moved in (corner + to - corners[0] for corner in corners)]
            )

        def insert(pointer: Pointer) -> Change:
            true = self.layout.to_true(pointer.at)
            edges = [
                shapely.LineString([a, b])
                for a, b in zip(part.polygon, (*part.polygon[1:], part.polygon[0]), strict=True)
            ]
            after = int(shapely.distance(edges, shapely.Point(true.real, true.imag)).argmin())
            edge = Straight.through(corners[after], corners[(after + 1) % len(corners)])
            return self.section.new_corner(self.index, after, edge.foot(snapped(self.section, self.layout, pointer)))

        for number, corner in enumerate(corners):
            name, own = f"corner {number + 1} of polygon {self.index + 1}", (*path, number)
            self._handle(f"polygon[{number}]", corner, name, place(own), own, (*own, 0))
        self._handle(
            "whole", corners[0], f"polygon {self.index + 1}", shift, self.item, (*self.item, "weight"), whole=True
        )
        self.sketch.offers.append(Offer("Insert a corner here", insert, self.grips[1:], clicks=2))
