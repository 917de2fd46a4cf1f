"""Draws the section's parts as a workshop drawing does: hatched and outlined."""

import math

import numpy as np

from statics.drawing.hatching import lines_inside
from statics.drawing.layout.scales import Scale
from statics.drawing.sketch import Sketch
from statics.drawing.style import Role
from statics.geometry.outline import Ring
from statics.geometry.plane import Point, PointArray, Reals
from statics.geometry.regions import rings_of
from statics.kinds.section.editing.handles import PartHandles, has_edges
from statics.kinds.section.parts.plain import Circle, Part
from statics.kinds.section.problem import Section
from statics.kinds.section.view import SectionView
from statics.quantities.units import AREA, LENGTH

_PENS = ((4.0, Role.OUTLINE), (2.2, Role.STRUCTURE), (1.2, Role.DETAIL))
"""From what thickness of the walls, in millimetres on the paper, each pen leaves room between its two lines."""
_UNSEEN_MM = 0.05
_MOST_CUTS = 24
"""A cut through many holes is drawn in no more pieces."""


def _outlines(section: Section) -> list[PointArray]:
    return rings_of(section.material)


def _outline_pen(section: Section, view: SectionView) -> Role:
    material = section.material
    wall = 2 * material.area / (material.length or 1.0) / min(view.across, view.up)
    return next((role for least, role in _PENS if wall >= least), Role.RULE)


def _begin(sketch: Sketch, figure: str, view: SectionView) -> tuple[Scale, Scale]:
    """Returns the scales of its widths and of its heights."""
    across = Scale(LENGTH, view.across)
    up = Scale(LENGTH, view.up)
    sketch.begin(figure, across, up, Scale(AREA, view.across * view.up))
    return across, up


def begin_view(sketch: Sketch, figure: str, view: SectionView, scale_name: str = "Lengths") -> None:
    across, up = _begin(sketch, figure, view)
    if view.stretched:
        sketch.note_scale("Widths", across)
        sketch.note_scale("Heights", up)
        sketch.remark("The section is slender, so its widths and its heights are drawn to different scales.")
    else:
        sketch.note_scale(scale_name, across)


def begin_second_view(sketch: Sketch, figure: str, view: SectionView) -> None:
    across, up = _begin(sketch, figure, view)
    if view.stretched:
        sketch.note_scale("Second view, widths", across)
        sketch.note_scale("Its heights", up)
        sketch.remark("Only widths are measured in the second view, so its heights have a scale of their own.")
    else:
        sketch.note_scale("Second view", across)


def draw_parts(section: Section, view: SectionView, sketch: Sketch) -> None:
    for index in section.upward:
        part = section.parts[index]
        before = len(sketch.marks)
        for number in range(len(part.rings)):
            _ring(part, index, number, view, sketch)
        grips = tuple(mark.id for mark in sketch.marks[before:])
        PartHandles(section, view, sketch, index, grips).add(part)
    pen = _outline_pen(section, view)
    for index, points in enumerate(section.once(_outlines)):
        sketch.line(f"outline[{index}]", pen, *view.line_of(points), closed=True)


def _ring(part: Part, index: int, number: int, view: SectionView, sketch: Sketch) -> None:
    ring, own_weight = part.rings[number]
    mark = f"parts[{index}].ring[{number}]" if number else f"parts[{index}]"
    name = f"{part.noun} {index + 1}"
    item = ("parts", index)
    points = view.line_of(ring.points)
    if len(points) < 3:
        return
    # A part's own hole shows what lies under the part, however the part counts.
    weight = math.copysign(1, -part.weight) if own_weight == -1 else own_weight * part.weight
    if weight <= -1:
        sketch.area(f"{mark}.body", Role.VOID, points, name=name, item=item)
    else:
        sketch.cut_face(f"{mark}.body", points, hatch=(45,) if weight >= 1 else (-45,), name=name, item=item)
    pen = Role.RAY if weight >= 1 else Role.RULE
    if isinstance(part, Circle) and not view.stretched:
        sketch.arc(f"{mark}.outline", pen, view.to_paper(part.centre), part.radius / view.across, name=name, item=item)
    elif has_edges(part):
        # An edge has its corner's index in its id, so what hangs on it stays there when corners come and go.
        edges = zip(ring.corners.tolist(), np.roll(ring.corners, -1).tolist(), ring.bulges.tolist(), strict=True)
        for corner, (start, end, bulge) in enumerate(edges):
            edge = view.to_paper(Ring.of([start, end], [bulge, 0]).points).tolist()
            sketch.line(f"{mark}.polygon[{corner}].edge", pen, *edge, name=f"an edge of {name}", item=item)
    else:
        sketch.line(f"{mark}.outline", pen, *points, closed=True, name=name, item=item)


def draw_copy(
    section: Section, view: SectionView, sketch: Sketch, mark: str, hatched: bool, rows: tuple[str, ...]
) -> None:
    """The material alone, in another figure."""
    visible = section.material.simplify(_UNSEEN_MM * min(view.across, view.up))
    rings = [view.to_paper(ring).tolist() for ring in rings_of(visible)]
    if rings and hatched:
        sketch.cut_face(f"{mark}.body", *rings)
    elif rings:
        sketch.area(f"{mark}.body", Role.BODY, *rings)
    pen = Role.RULE if _outline_pen(section, view) is Role.RULE else Role.DETAIL
    for index, ring in enumerate(rings):
        sketch.line(f"{mark}.outline[{index}]", pen, *ring, closed=True, name="the section", partners=rows)


def draw_cuts(section: Section, view: SectionView, sketch: Sketch, mark: str, way: Point, levels: Reals) -> None:
    """Between strips, where they run through the material."""
    rings = section.once(_outlines)
    if rings and len(levels):
        lines = lines_inside(rings, way, np.sort(levels))[: _MOST_CUTS * len(levels)]
        for index, ends in enumerate(view.to_paper(lines).tolist()):
            sketch.line(f"{mark}[{index}]", Role.RAY, *ends)
