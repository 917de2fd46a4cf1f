"""Chooses the section sheet's scales, poles and places, from rough trial constructions.

The polygon for y stands to the right of the section and the polygon for x below it, each on its lines
of action. Both are planned alike, in coordinates turned so that the forces run along the real axis.
"""

from dataclasses import dataclass
from itertools import accumulate

from statics.core.geometry import Box, Point, clamp
from statics.core.units import AREA, LENGTH
from statics.drawing.paper import Page
from statics.drawing.pole import Pole
from statics.drawing.scales import Fitting
from statics.kinds.section.construct import LEVEL, UPRIGHT, Layout, Places, construct_direction
from statics.kinds.section.problem import Section
from statics.kinds.section.strips import Piece, pieces_of

_NOWHERE = Places(0j, 0j, 0j)
_LEFT, _TOP, _RIGHT, _BOTTOM = 13.0, 16.5, 11.0, 9.0
"""Round the section, for its heading and dimensions."""
_BEFORE, _AFTER = 15.0, 11.0
"""Before each funicular polygon for the arrows on the lines of action, and after it for its outer sides."""
_AROUND = complex(_LEFT + _RIGHT, _TOP + _BOTTOM) + (_BEFORE + _AFTER + 2) * (1 + 1j)


def _turned(box: Box, way: Point) -> Box:
    return Box.around(corner / way for corner in box.corners)


@dataclass
class _Trial:
    """One direction, with a millimetre to the metre and to the square metre."""

    pieces: list[Piece]
    way: Point
    fixed: Pole | None
    key: str

    def __post_init__(self) -> None:
        sums = list(accumulate((piece.area for piece in self.pieces), initial=0.0))
        self.low, self.high = min(sums), max(sums)
        self.pole = complex(sums[-1] / 2, (self.high - self.low) / 2)
        if self.fixed:
            self.pole = complex(self.fixed.offset, self.fixed.distance)

    def polygon(self) -> Box:
        """The extent of the funicular polygon. Along the forces it is counted from its first corner."""
        layout = Layout(1.0, 1.0, 0j, _NOWHERE, _NOWHERE, {})
        funicular = construct_direction(self.pieces, self.way, None, Places(0j, self.pole, 0j), layout).funicular
        return _turned(Box.around([*funicular.corners, funicular.outer_crossing()]), self.way)

    def forces(self) -> Box:
        return Box.around([complex(self.low), complex(self.high), self.pole])

    def fit_polygon(self, room: float, length_scale: float, fitting: Fitting) -> None:
        """Set the pole at the distance that lets the polygon fill its room without growing too steep."""
        filling = self.polygon().width / length_scale / room
        if not self.fixed:
            self.pole = complex(self.pole.real, self.pole.imag * (max(filling, 0.8) if filling > 1e-6 else 1))
        elif filling > 1.3:
            fitting.misfits.append(
                f"{self.key}: the funicular polygon is too deep for {fitting.page.paper}. Move the pole away from "
                "the load line, or leave it out."
            )

    def places(self, forces_room: Box, polygon_room: Box, length_scale: float, area_scale: float) -> Places:
        forces, room = self.forces(), _turned(forces_room, self.way)
        load_start = room.centre - forces.centre / area_scale
        extent, room = self.polygon(), _turned(polygon_room, self.way)
        spare = clamp(room.width - extent.width / length_scale, 0, room.width)
        start = room.left + spare / 2 - extent.left / length_scale
        return Places(load_start * self.way, self.pole / area_scale, start * self.way)


def _boxes(page: Page, size: Point, depths: Point) -> dict[str, Box]:
    """`size` is the section's on the paper, and `depths` those that the two funicular polygons would like."""
    area, table, u = page.area, page.table, page.unit
    main = _main_box(page)
    spare = complex(main.width, main.height) - size - depths - _AROUND * u
    right = main.left + size.real + (_LEFT + _RIGHT) * u + 0.4 * max(spare.real, 0)
    bottom = main.top - size.imag - (_TOP + _BOTTOM) * u - 0.5 * max(spare.imag, 0)
    floor = table.top + 3 * u
    boxes = {
        "section": Box(main.left, bottom, right, main.top),
        "y.polygon": Box(right, bottom, main.right, main.top),
        "x.polygon": Box(main.left, main.bottom, right, bottom),
    }
    if page.portrait:
        split = min(table.left - 3 * u, area.centre.real)
        return boxes | {
            "y.forces": Box(split, floor, area.right, main.bottom),
            "x.forces": Box(area.left, area.bottom, split, main.bottom),
        }
    split = floor + 0.57 * (area.top - floor)
    corner = Box(right, area.bottom, min(main.right, table.left - 3 * u), bottom)
    stacked = corner.height < split - floor or corner.width < 60 * u
    return boxes | {
        "y.forces": Box(main.right, split if stacked else max(floor, bottom), area.right, area.top),
        "x.forces": Box(main.right, floor, area.right, split) if stacked else corner,
    }


def _main_box(page: Page) -> Box:
    """The room that the section shares with its funicular polygons."""
    area = page.area
    if page.portrait:
        return area._replace(bottom=area.bottom + 0.34 * area.height)
    return area._replace(right=min(page.table.left, area.right - 0.29 * area.width) - 3 * page.unit)


def plan(section: Section, fitting: Fitting) -> Layout:
    page, u, bounds = fitting.page, fitting.page.unit, section.bounds
    level = _Trial(pieces_of(section, level=True), LEVEL, section.pole_y, "pole_y")
    upright = _Trial(pieces_of(section, level=False), UPRIGHT, section.pole_x, "pole_x")
    size, main = complex(bounds.width, bounds.height), _main_box(page)
    depths = complex(min(level.polygon().width, section.size), min(upright.polygon().width, section.size))

    def scale_for(needed: Point) -> float:
        return max(needed.real / (main.width - _AROUND.real * u), needed.imag / (main.height - _AROUND.imag * u))

    finest, liked = scale_for(size + 0.3 * depths), scale_for(size + 0.75 * depths)
    length_scale = fitting.choose("length", LENGTH, section.scales.length, finest, "the section", liked)
    boxes = _boxes(page, size / max(length_scale, finest), depths / length_scale)
    origin = boxes["section"].inset(_LEFT * u, _BOTTOM * u, _RIGHT * u, _TOP * u).centre - bounds.centre / length_scale

    # Each polygon hangs on the section's lines of action, so across them it follows the section.
    moved = page.moved("section")
    shifts = {name: page.moved(name) for name in boxes}
    shifts["y.polygon"] = complex(shifts["y.polygon"].real, moved.imag)
    shifts["x.polygon"] = complex(moved.real, shifts["x.polygon"].imag)
    boxes = {name: box.shifted(shifts[name]) for name, box in boxes.items()}

    rooms = (
        (
            level,
            boxes["y.forces"].inset(5 * u, 9 * u, 5 * u, 14 * u),
            boxes["y.polygon"].inset(_BEFORE * u, 0, _AFTER * u, 0),
        ),
        (
            upright,
            boxes["x.forces"].inset(15 * u, 2 * u, 8 * u, 10 * u),
            boxes["x.polygon"].inset(0, _AFTER * u, 0, _BEFORE * u),
        ),
    )
    finest = 0.0
    for trial, forces_room, polygon_room in rooms:
        trial.fit_polygon(_turned(polygon_room, trial.way).width, length_scale, fitting)
        room = _turned(forces_room, trial.way)
        finest = max(finest, trial.forces().width / room.width, trial.forces().height / room.height)
    area_scale = fitting.choose("area", AREA, section.scales.area, finest, "the force polygon")
    first, second = (trial.places(forces, polygon, length_scale, area_scale) for trial, forces, polygon in rooms)
    return Layout(length_scale, area_scale, origin + moved, first, second, boxes)
