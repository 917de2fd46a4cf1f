"""The labels of drawn items. Measurements are read off the marks anew with every change."""

import math
from collections.abc import Mapping, Sequence

from statics.drawing.labels import Spot, along, around
from statics.drawing.layout.scales import Scale
from statics.drawing.lettering import one_line, text_width
from statics.drawing.marks import Arc, Area, Mark
from statics.drawing.own_items import Measurement, PlacedItem
from statics.drawing.style import NORMAL, SMALL, Role
from statics.drawing.subscripts import lowered_parts
from statics.geometry.plane import Point, enclosed_area, polar, unit
from statics.geometry.regions import Region, points_of, polygon_of
from statics.instruments import items
from statics.instruments.anchors import ends_of
from statics.instruments.draw_lines import LEAST_SWEEP
from statics.instruments.extents import Ruler
from statics.instruments.item_drawer import ItemDrawer
from statics.instruments.pens import pen_role
from statics.quantities.units import ANGLE, FORCE, LENGTH, MOMENT

_CLEAR_MM = 0.5
_UPWARD_MM = 2.0
"""A line that passes the middle of its diagram as closely as this is lettered above."""
_STEEP = 3
"""A dimension of more than this slope is lettered upright."""
_SIDES = {items.ForceItem: 1 + 0.1j, items.CarryItem: -1 + 0.1j, items.LengthItem: 1 + 1j}
"""The side of its line on which a label is tried first, if not above."""


def area_of(area: Area) -> float:
    """In square millimetres. Holes run clockwise, and so count against it."""
    return sum(map(enclosed_area, area.rings))


def measured_moments(drawn: Sequence[items.Item], placed: Mapping[str, PlacedItem], ruler: Ruler) -> Scale | None:
    """The scale of ordinates that follows from the last pole distance that the user measured."""
    poles = [item.id for item in drawn if isinstance(item, items.LengthItem) and item.pole and item.id in placed]
    lengths = ruler.scale_of(LENGTH)
    forces = ruler.scale_of(FORCE)
    if ruler.paper_only or not (poles and lengths and forces):
        return None
    start, end = ends_of(placed[poles[-1]].marks[0])
    return Scale(MOMENT, abs(end - start) * forces.per_mm * lengths.per_mm)


def _force_size(item: items.ForceItem, mark: Mark, ruler: Ruler) -> str:
    start, end = ends_of(mark)
    scale = ruler.scale_of(mark.sort) if mark.sort else None
    if ruler.paper_only and not isinstance(item.force, str):
        return ruler.true_length(end - start)
    if scale:
        return ruler.display.text(abs(end - start) * scale.per_mm, scale.dimension, given=item.force is not None)
    return ruler.true_length(end - start) if item.force is None else str(item.force)


def reading_of(item: items.Item, mark: Mark, ruler: Ruler) -> str:
    """What is written after its label."""
    if isinstance(item, items.AreaItem) and isinstance(mark, Area):
        return ruler.area_reading(area_of(mark), item.reads)
    if isinstance(item, items.AngleItem) and isinstance(mark, Arc):
        return ruler.display.text(mark.sweep if mark.sweep > LEAST_SWEEP else 0.0, ANGLE)
    if isinstance(item, items.ForceItem):
        return _force_size(item, mark, ruler)
    start, end = ends_of(mark)
    if isinstance(item, items.DimensionItem):
        return ruler.true_length(end - start, item.reads, given=True)
    if isinstance(item, items.LengthItem):
        return ruler.length_reading(end - start, item.reads)
    if isinstance(item, items.StraightItem) and item.shows_length:
        return ruler.true_length(end - start, item.reads)
    return ""


def _inside(area: Area) -> Point:
    outline = max(area.rings, key=enclosed_area)
    face: Region = polygon_of(outline)
    for hole in area.rings:
        if enclosed_area(hole) < 0:
            face -= polygon_of(hole)
    return complex(points_of(face.representative_point())[0]) if face.area else outline[0]


def _spots(item: items.Item, mark: Mark, middle: Point | None) -> Sequence[Spot]:
    if isinstance(mark, Area):
        inside = _inside(mark)
        return [Spot(inside, 0j), *around(inside, 1j)]
    if isinstance(mark, Arc):
        outward = polar(1, math.pi / 4 if mark.sweep >= math.tau else mark.start + mark.sweep / 2)
        return around(mark.centre + mark.radius * outward, outward)
    start, end = ends_of(mark)
    if isinstance(item, items.PointItem | items.DivideItem | items.CircleItem):
        return around(start)
    if middle is not None:
        return along(start, end, (start + end) / 2 - middle + 1j * _UPWARD_MM)
    return along(start, end, _SIDES.get(type(item), 1j))


def _letter_dimension(drawer: ItemDrawer, mark: Mark, text: str, lowered: tuple[range, ...]) -> None:
    item = drawer.item
    start, end = ends_of(mark)
    upright = abs((end - start).imag) > _STEEP * abs((end - start).real)
    spots = along(start, end, -1 if upright else 1j)
    if abs(end - start) < text_width(text, SMALL * drawer.sketch.unit):
        onward = unit(end - start)
        spots = [*spots, Spot(end, onward), Spot(start, -onward)]
    role = pen_role(Role.OWN_FINE, item.colour)
    size = NORMAL if lowered else SMALL
    drawer.sketch.label(item.id, role, text, spots, size, upright=upright, lowered=lowered, item=drawer.path)


def _listed_as(drawer: ItemDrawer) -> str:
    """A line of a force diagram is known by the bar that it is parallel to."""
    item = drawer.item
    parent = drawer.earlier.marks.get(item.value("of") or "")
    if item.value("label"):
        return one_line(item.name)
    if parent and item.tool == "parallel":
        return f"Parallel to {parent.name}"
    if parent and item.tool == "carry":
        return f"Carried from {parent.name}"
    return item.title.capitalize()


def letter(drawer: ItemDrawer, mark: Mark, ruler: Ruler, middle: Point | None) -> None:
    """Writes the item's label and its reading beside `mark`, and lists a measurement with the results.

    A line is lettered on the side away from the `middle` of its diagram, if there is one.
    """
    item = drawer.item
    if not isinstance(item, items.LabelledItem):
        return
    reading = reading_of(item, mark, ruler)
    label = one_line(item.label)
    lowered: tuple[range, ...] = ()
    if item.subscripts:
        label, lowered = lowered_parts(label)
    text = " = ".join(filter(None, (label, reading)))
    if isinstance(item, items.DimensionItem):
        _letter_dimension(drawer, mark, text, lowered)
        return
    is_force = isinstance(item, items.ForceItem)
    is_given = is_force and item.value("force") is not None
    if reading and not is_given:
        drawer.sketch.readings[item.id] = Measurement(_listed_as(drawer), reading)
    if text:
        is_carried_force = isinstance(item, items.CarryItem) and drawer.marks[0].role is Role.GIVEN
        role = pen_role(Role.GIVEN if is_force or is_carried_force else Role.OWN, item.colour)
        field = (*drawer.path, "force" if is_given else "label")
        drawer.sketch.label(
            item.id, role, text, _spots(item, mark, middle), clear=_CLEAR_MM, lowered=lowered, item=field
        )
