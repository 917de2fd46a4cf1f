"""Chooses the axle sheet's scales, pole and places, from rough trial constructions."""

from dataclasses import replace
from itertools import pairwise

from statics.core.display import Display
from statics.core.geometry import Box, Point, clamp
from statics.core.units import FORCE, LENGTH, MOMENT
from statics.drawing.paper import Page
from statics.drawing.scales import Fitting
from statics.kinds.axle.construct import Construction, Layout, construct
from statics.kinds.axle.problem import Axle

ABOVE_AXLE, BELOW_AXLE, UPRIGHT_LABELS = 37.0, 31.0, 18.0
_NO_BOX = Box(0, 0, 0, 0)


def _trial(axle: Axle, pole: Point) -> Construction:
    """The construction with a millimetre to the metre and to the newton."""
    return construct(axle, Layout(1.0, 1.0, 0j, 0.0, 0j, pole, _NO_BOX, _NO_BOX, _NO_BOX))


def _extent(drawn: Construction) -> Box:
    return Box.around([*drawn.funicular.corners, *drawn.closing, *(drawn.ordinate(x).end for x in drawn.station_xs)])


def _boxes(page: Page, axle_height: float) -> tuple[Box, Box, Box]:
    area, table, gap = page.area, page.table, 4 * page.unit
    if page.portrait:
        lower = area.bottom + max(0.36 * area.height, table.height)
        main = Box(area.left, lower + gap, area.right, area.top)
        forces = Box(area.left, area.bottom, table.left - gap, lower)
    else:
        edge = min(table.left, area.right - 0.3 * area.width)
        main = Box(area.left, area.bottom, edge - gap, area.top)
        forces = Box(edge, table.top + gap, area.right, area.top)
    split = main.top - axle_height
    return Box(main.left, split, main.right, main.top), Box(main.left, main.bottom, main.right, split), forces


def _crowded(axle: Axle, width: float) -> bool:
    """Whether level labels over the loads would get in each other's way."""
    xs = sorted(load.at / axle.length * width for load in axle.loads)
    return len(xs) > 5 and sum(right - left < 22 for left, right in pairwise(xs)) > 2


def _pole_height(axle: Axle, size: float) -> float:
    """Opposite the middle of the load line, unless the polygon would then lie too steep to fill its room."""
    drawn = _trial(axle, size)
    middle, level = Box.around(drawn.funicular.load_line).centre.imag, drawn.cut.imag
    flattest = _extent(_trial(axle, complex(size, level))).height
    for part in (0, 0.5, 0.75):
        height = middle + part * (level - middle)
        if _extent(_trial(axle, complex(size, height))).height <= 1.5 * flattest:
            return height
    return level


def _round_distance(
    nearest: float, liked: float, farthest: float, length_scale: float, force_scale: float, display: Display
) -> float:
    """A pole distance that makes the moment scale round, and if it can is whole millimetres too."""
    moment_scale = display.round_up(max(nearest, 0.8 * min(liked, farthest)) * length_scale, MOMENT)
    distances = []
    for _ in range(3):
        distances.append(moment_scale / length_scale)
        moment_scale = display.round_up(1.01 * moment_scale, MOMENT)
    whole = [each for each in distances if each <= farthest and round(each / force_scale, 6).is_integer()]
    return (whole or distances)[0]


def plan(axle: Axle, fitting: Fitting) -> Layout:
    page, u = fitting.page, fitting.page.unit
    upright = _crowded(axle, 0.6 * page.area.width / u)
    above = (ABOVE_AXLE + UPRIGHT_LABELS * upright) * u
    axle_box, polygon_box, forces_box = _boxes(page, above + BELOW_AXLE * u)
    axle_room = axle_box.inset(7 * u, 0, 7 * u, 0)
    polygon_room = polygon_box.inset(0, 5 * u, 0, 11 * u)
    forces_room = forces_box.inset(21 * u, 10 * u, 8 * u, 11 * u)

    size = axle.total_load or 1000.0
    pole_y = -axle.pole.offset if axle.pole else _pole_height(axle, size)
    trial = _trial(axle, complex(size, pole_y))
    # The polygon's height falls as the pole's distance grows: this is their product.
    depth = _extent(trial).height * abs(trial.pole_distance)
    points = [*trial.funicular.load_line, trial.cut, complex(0, pole_y)]
    reach = Box.around(points).height

    liked = depth / abs(trial.pole_distance) / polygon_room.height if axle.pole else 0.0
    finest = axle.length / axle_room.width
    length_scale = fitting.choose("length", LENGTH, axle.scales.length, finest, "the axle", min(liked, 4 * finest))
    nearest = depth / length_scale / polygon_room.height
    distance = axle.pole.distance if axle.pole else max(nearest, 0.3 * reach) or size
    finest = max(reach / forces_room.height, abs(distance if axle.pole else nearest) / forces_room.width)
    liked = 1.3 * abs(distance) / forces_room.width if not axle.pole else 0.0
    force_scale = fitting.choose("force", FORCE, axle.scales.force, finest, "the force polygon", liked)
    if not axle.pole:
        limits = max(distance, 0.2 * forces_room.width * force_scale), forces_room.width * force_scale
        distance = _round_distance(nearest, *limits, length_scale, force_scale, page.display)
    elif abs(distance) < nearest * (1 - 1e-9):
        fitting.misfits.append(
            f"pole: the funicular polygon is too tall for {page.paper}. Move the pole away from the load line, "
            "or leave it out."
        )

    pole = complex(distance, pole_y) / force_scale
    top = Box.around(points).top / force_scale
    load_x = forces_room.left if distance > 0 else forces_room.right - 13 * u
    load_start = complex(load_x, forces_room.top - top) + page.moved("forces")
    left = axle_room.left + max(0.0, axle_room.width - axle.length / length_scale) / 2
    # The polygon hangs on the axle's verticals, so it follows the axle sideways.
    moved = page.moved("axle")
    polygon_moved = complex(moved.real, page.moved("polygon").imag)
    layout = Layout(
        length_scale, force_scale, complex(left, axle_box.top - above) + moved, 0.0, load_start, pole,
        axle_box.shifted(moved), polygon_box.shifted(polygon_moved), forces_box.shifted(page.moved("forces")),
        upright, max((abs(load.force) for load in axle.loads), default=0.0) or size,
    )  # fmt: skip
    extent = _extent(construct(axle, layout))
    spare = clamp(polygon_room.height - extent.height, 0, polygon_room.height)
    return replace(layout, polygon_y=polygon_room.top - spare / 2 - extent.top + polygon_moved.imag)
