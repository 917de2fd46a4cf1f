"""Draws the section's parts as a workshop drawing does: hatched, outlined, and with their main dimensions."""

import shapely

from statics.core.geometry import Box, Point, PointArray, polar
from statics.core.outline import Ring
from statics.core.shapes import rings_of, thinned
from statics.core.units import LENGTH
from statics.drawing.labels import around
from statics.drawing.sketch import Sketch
from statics.drawing.style import SMALL, Role
from statics.kinds.section.construct import Layout
from statics.kinds.section.parts import Circle, Part, Polygon, Rectangle
from statics.kinds.section.pointing import PartHandles, has_edges
from statics.kinds.section.problem import Section
from statics.kinds.section.shapes import Shape

_MOST_DIMENSIONED = 6


def _on_paper(points: PointArray, layout: Layout) -> list[Point]:
    return thinned(layout.origin + points / layout.length_scale)


def draw_parts(section: Section, layout: Layout, sketch: Sketch) -> None:
    # The larger parts come first, so that holes show in them, and islands in the holes.
    for index, part in sorted(enumerate(section.parts), key=lambda pair: -pair[1].moments.area):
        grips = [mark for number in range(len(part.rings)) for mark in _ring(part, index, number, layout, sketch)]
        PartHandles(section, layout, sketch, index, tuple(grips)).add(part)
        if len(section.parts) <= _MOST_DIMENSIONED:
            _dimensions(section, part, index, layout, sketch)
    for index, points in enumerate(rings_of(section.material)):
        sketch.line(f"outline[{index}]", Role.OUTLINE, *_on_paper(points, layout), closed=True)
    box, u = Box.around(map(layout.to_paper, section.extent.corners)), sketch.unit
    _, lower_right, upper_right, upper_left = box.corners
    for word, start, end, aside in (("width", upper_left, upper_right, 5j), ("height", lower_right, upper_right, 14)):
        text = sketch.display.number(abs(end - start) * layout.length_scale, LENGTH, given=True)
        sketch.measure_off(word, start, end, aside * u, text)
    sketch.note_dimensions()
    if box.grown(4 * u).holds(layout.origin):
        sketch.dot("origin", Role.RAY, layout.origin, 0.8, name="the origin, from which x and y count")
        sketch.label(
            "origin", Role.RAY, "0", around(layout.origin, layout.origin - box.centre - 0.01j), SMALL, True, clear=0.6
        )
    else:
        corner = (sketch.display.number(each, LENGTH, given=True) for each in section.extent[:2])
        sketch.note("Lower left at x = {}, y = {}".format(*corner))


def _ring(part: Part, index: int, number: int, layout: Layout, sketch: Sketch) -> list[str]:
    """Returns the ids of its marks."""
    (ring, weight), before = part.rings[number], len(sketch.marks)
    mark, name, item = (
        f"parts[{index}]" + f".ring[{number}]" * bool(number),
        f"{part.noun} {index + 1}",
        ("parts", index),
    )
    points, weight = _on_paper(ring.points, layout), weight * part.weight
    if len(points) < 3:
        return []
    if weight <= -1:
        sketch.area(f"{mark}.body", Role.VOID, points, name=name, item=item)
    else:
        sketch.cut_face(f"{mark}.body", points, hatch=(45,) if weight >= 1 else (-45,), name=name, item=item)
    edge = Role.RAY if weight >= 1 else Role.RULE
    if isinstance(part, Circle):
        sketch.arc(
            f"{mark}.outline",
            edge,
            layout.to_paper(part.centre),
            part.radius / layout.length_scale,
            name=name,
            item=item,
        )
    elif has_edges(part):
        # An edge has its corner's index in its id, so what hangs on it stays there when corners come and go.
        for corner, (start, bulge) in enumerate(zip(ring.corners.tolist(), ring.bulges.tolist(), strict=True)):
            end = complex(ring.corners[(corner + 1) % len(ring.corners)])
            ends = map(layout.to_paper, Ring.of([start, end], [bulge, 0]).points.tolist())
            sketch.line(f"{mark}.polygon[{corner}].edge", edge, *ends, name=f"an edge of {name}", item=item)
    else:
        sketch.line(f"{mark}.outline", edge, *points, closed=True, name=name, item=item)
    return [each.id for each in sketch.marks[before:]]


def _dimensions(section: Section, part: Part, index: int, layout: Layout, sketch: Sketch) -> None:
    """Those that the overall width and height do not give. Where there is no room for one's figure, it has none."""
    u, extent, item = sketch.unit, section.extent, ("parts", index)

    def figure(size: float) -> str:
        return sketch.display.number(size, LENGTH, given=True)

    def measure(key: str, start: Point, end: Point, aside: Point, field: tuple[str | int, ...]) -> None:
        ends, text = (layout.to_paper(start), layout.to_paper(end)), figure(abs(end - start))
        if abs(aside) < 0.1:
            sketch.dimension(f"parts[{index}].{key}.size", Role.DIMENSION, *ends, text, True, item=(*item, *field))
        else:
            sketch.measure_off(f"parts[{index}].{key}.size", *ends, aside * 5 * u, text, True, item=(*item, *field))

    def to_the_right(start: Point) -> float:
        return 1 + (extent.right - start.real) / layout.length_scale / (5 * u)

    if isinstance(part, Shape):
        for key, start, end, side, _ in part.measures():
            if side and start != end:
                aside = to_the_right(part.placed(start)) if side == 1 and not part.turn else side * polar(1, part.turn)
                measure(key, part.placed(start), part.placed(end), aside, (key,))
    elif isinstance(part, Circle):
        rim = layout.to_paper(part.centre + polar(part.radius, 2.3))
        spots = around(rim, polar(1, 2.3) * (1 if part.weight > 0 else -1))
        sketch.label(
            f"parts[{index}].outline",
            Role.DETAIL,
            f"⌀{figure(2 * part.radius)}",
            spots,
            SMALL,
            True,
            item=(*item, "circle", 2),
        )
    elif isinstance(part, Rectangle):
        box = part.bounds
        if box.width < 0.999 * extent.width:
            y = box.bottom + 0.25 * box.height
            measure("width", complex(box.left, y), complex(box.right, y), 0j, ("rectangle", 2))
        if box.height < 0.999 * extent.height and part.weight > 0:
            measure("height", box.corners[1], box.corners[2], to_the_right(box.corners[1]), ("rectangle", 3))
    elif isinstance(part, Polygon) and len(part.polygon) <= 12:
        corners = part.rings[0][0].corners.tolist()
        for number, (start, end) in enumerate(zip(corners, [*corners[1:], corners[0]], strict=True)):
            span, outermost = (
                end - start,
                section.material.envelope.boundary.dwithin(
                    shapely.Point((start + end).real / 2, (start + end).imag / 2), 1e-6 * section.size
                ),
            )
            square = min(abs(span.real), abs(span.imag)) < 1e-9 * section.size
            if (
                square
                and outermost
                and 0 < abs(span) < 0.999 * (extent.width if abs(span.real) > abs(span.imag) else extent.height)
            ):
                outward = -1j * span / abs(span) * part.rings[0][0].sense
                measure(
                    f"polygon[{number}]",
                    start,
                    end,
                    outward * (-0.8 if outward.imag > 0.5 or outward.real < -0.5 else 1),
                    ("polygon", number, 0),
                )
