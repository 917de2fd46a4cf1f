"""Draws the axle itself, with its bearings, loads and dimensions, and the handles that change them."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from itertools import pairwise

from statics.core.edits import Amount, Change, Insert, Put
from statics.core.errors import KeyPath
from statics.core.fields import Context, Quantity
from statics.core.geometry import Box, Point, clamp
from statics.core.results import result_id
from statics.core.tolerances import NOISE, POINT_MM
from statics.core.units import FORCE, LENGTH
from statics.drawing.handles import Blank, Handle, Offer, Pick, Pointer, Stage, Tool, Typed, in_turn, read_blank
from statics.drawing.labels import Spot, along, around
from statics.drawing.sketch import Sketch
from statics.drawing.style import NORMAL, SMALL, Role
from statics.kinds.axle.construct import Construction, Layout
from statics.kinds.axle.problem import BEARING_LETTERS, Axle, load_symbol

_RADIUS = 1.6
_SHORTEST_ARROW, _ARROW_RANGE = 7.0, 14.0
_BEARING_HEIGHT = 4.6
_DIMENSION_DROP = 27.0


def draw_axle(axle: Axle, drawn: Construction, sketch: Sketch) -> None:
    layout, u = drawn.layout, sketch.unit
    left, right = layout.left_end, complex(layout.x(axle.length), layout.left_end.imag)
    body = Box(left.real, left.imag - _RADIUS * u, right.real, left.imag + _RADIUS * u)
    sketch.area("axle.body", Role.BODY, body.corners)
    sketch.line("axle.outline", Role.STRUCTURE, *body.corners, closed=True)
    sketch.line("axle.centre", Role.CENTRE, left - 3 * u, right + 3 * u, name="the axle")
    _bearings(axle, layout, sketch)
    _loads(axle, drawn, sketch)
    _dimensions(axle, layout, sketch)
    for index, at in enumerate(axle.stations):
        mark, point, name = f"stations[{index}].mark", complex(layout.x(at), left.imag), f"station {index + 1}"
        item = ("stations", index)
        sketch.dot(mark, Role.RESULT, point, 0.5, name=name, partners=(result_id("moments", index),), item=item)
        drag = _slider(axle, layout, sketch, item, "Move station")
        sketch.handle(Handle(f"stations[{index}]", point, name, drag, "across", item=item, field=item))

    def add_load(pointer: Pointer) -> Change:
        return axle.new_load(_place(axle, layout, sketch, pointer), sketch.display)

    def add_station(pointer: Pointer) -> Change:
        return Change("Add station", (Insert(("stations",), Amount(_place(axle, layout, sketch, pointer), LENGTH)),))

    def place_load(picks: Sequence[Pick], typed: Typed) -> Change:
        at = _place(axle, layout, sketch, Pointer(picks[0].at, picks[0].grain))
        context = Context(display=sketch.display)
        force = read_blank("force", typed, Quantity(FORCE), context) if "force" in typed else None
        return axle.new_load(at, sketch.display, force)

    stages = in_turn(Stage("Click the axle where the load acts.", "free"))
    blanks = (Blank("force", "Force", "down is +"),)
    sketch.tools.append(Tool("load", "Load", "Shift+L", "Put a load on the axle", stages, place_load, blanks))
    marks = ("axle.body", "axle.outline", "axle.centre")
    sketch.offers += [
        Offer("Add a load here", add_load, marks, clicks=1),
        Offer("Add a station here", add_station, marks),
    ]


def _place(axle: Axle, layout: Layout, sketch: Sketch, pointer: Pointer) -> float:
    at = sketch.display.snap(layout.at(pointer.at.real), LENGTH, pointer.grain * layout.length_scale)
    return clamp(at, 0, axle.length)


def _slider(axle: Axle, layout: Layout, sketch: Sketch, path: KeyPath, label: str) -> Callable[[Pointer], Change]:
    def drag(pointer: Pointer) -> Change:
        at = _place(axle, layout, sketch, pointer)
        return Change(label, (Put(path, Amount(at, LENGTH)),), sketch.display.text(at, LENGTH, given=True))

    return drag


def _bearings(axle: Axle, layout: Layout, sketch: Sketch) -> None:
    u = sketch.unit
    for index, at in enumerate(axle.bearings):
        apex = complex(layout.x(at), layout.left_end.imag - _RADIUS * u)
        corners = (apex, apex + complex(-2.9, -_BEARING_HEIGHT) * u, apex + complex(2.9, -_BEARING_HEIGHT) * u)
        mark, name, path = f"bearings[{index}]", f"bearing {BEARING_LETTERS[index]}", ("bearings", index)
        sketch.line(f"{mark}.symbol", Role.DETAIL, *corners, closed=True, name=name, partners=(f"{mark}.action",))
        drag = _slider(axle, layout, sketch, path, "Move bearing")
        sketch.handle(Handle(mark, apex - 3j * u, name, drag, "across", (f"{mark}.symbol",), field=path))


def _loads(axle: Axle, drawn: Construction, sketch: Sketch) -> None:
    """An arrow grows with its load, but is not to scale: the smallest must still be seen."""
    layout, u = drawn.layout, sketch.unit
    stacks: dict[tuple[float, bool], list[int]] = defaultdict(list)
    for index, load in enumerate(axle.loads):
        # An upward load pushes from below, unless a bearing is in the way.
        below = load.force < 0 and all(abs(layout.x(load.at) - layout.x(at)) > 5 * u for at in axle.bearings)
        stacks[round(layout.x(load.at), 1), below].append(index)
    for (_, below), indexes in stacks.items():
        way = -1j if below else 1j
        near = complex(layout.x(axle.loads[indexes[0]].at), layout.left_end.imag) + way * (_RADIUS * u + 0.25)
        for index in indexes:
            near = _load(axle, drawn, sketch, index, near, way * u / len(indexes), index == indexes[-1])


def _load(axle: Axle, drawn: Construction, sketch: Sketch, index: int, near: Point, way: Point, last: bool) -> Point:
    layout, display, load = drawn.layout, sketch.display, axle.loads[index]
    per_unit = layout.largest_load / _ARROW_RANGE
    far = near + way * (_SHORTEST_ARROW + abs(load.force) / per_unit)
    mark, symbol, item = f"loads[{index}]", load_symbol(index), ("loads", index)
    ends = sorted((near, far), key=lambda end: end.imag, reverse=load.force >= 0)
    partners = (f"{mark}.laid", f"{mark}.action")
    sketch.arrow(f"{mark}.arrow", Role.GIVEN, ends[0], ends[1], name=f"load {symbol}", partners=partners, item=item)
    text = f"{symbol} = {display.text(abs(load.force), FORCE, given=True)}"
    upright = layout.upright_labels and way.imag > 0
    spots = around(far, 1j)[:5] if way.imag > 0 and last else along(near, far, 1, 0.7)
    size = SMALL if layout.upright_labels else NORMAL
    sketch.label(
        f"{mark}.arrow", Role.GIVEN, text, spots, size, len(axle.loads) > 20, upright, 0.4, item=(*item, "force")
    )

    def resizer(force_at: Callable[[Point], float], per_mm: float) -> Callable[[Pointer], Change]:
        def drag(pointer: Pointer) -> Change:
            force = display.snap(force_at(pointer.at), FORCE, pointer.grain * per_mm)
            readout = f"{symbol} = {display.text(force, FORCE, given=True)}"
            return Change("Resize load", (Put((*item, "force"), Amount(force, FORCE)),), readout)

        return drag

    def by_arrow(at: Point) -> float:
        """Past the axle the load turns round."""
        reach = ((at - near) / way).real
        beyond = -reach - 2 * _RADIUS - _SHORTEST_ARROW
        size = max(reach - _SHORTEST_ARROW, 0.0) - max(beyond, 0.0)
        return size * per_unit * (-1 if load.force < 0 else 1)

    rank = drawn.order.index(index)
    tail, tip = drawn.funicular.load_line[rank : rank + 2]
    slide = _slider(axle, layout, sketch, (*item, "at"), "Move load")
    resize = resizer(by_arrow, per_unit / abs(way) / 3)
    lengthen = resizer(lambda at: (tail - at).imag * layout.force_scale, layout.force_scale)
    name, force = f"the size of {symbol}", (*item, "force")
    sketch.handle(
        Handle(f"{mark}.at", near, f"load {symbol}", slide, "across", (f"{mark}.arrow",), item, (*item, "at")),
        Handle(f"{mark}.force", far, name, resize, "up", item=item, field=force),
        Handle(f"{mark}.laid", tip, name, lengthen, "up", item=item, field=force),
    )
    turned = Change("Turn the load round", (Put(force, Amount(-load.force, FORCE)),))
    sketch.offers.append(Offer.of(turned, (f"{mark}.arrow", f"{mark}.laid")))
    return far


def _dimensions(axle: Axle, layout: Layout, sketch: Sketch) -> None:
    u, y = sketch.unit, layout.left_end.imag
    places = sorted({0.0, axle.length, *axle.bearings, *(load.at for load in axle.loads)})
    level = y - _DIMENSION_DROP * u
    for index, at in enumerate(places):
        x = layout.x(at)
        sketch.line(f"chain.extension[{index}]", Role.ACTION, complex(x, y - _RADIUS * u), complex(x, level - 2 * u))
    for index, (start, end) in enumerate(pairwise(places)):
        ends = complex(layout.x(start), level), complex(layout.x(end), level)
        if abs(ends[1] - ends[0]) > POINT_MM:
            text = sketch.display.number(end - start, LENGTH, given=True)
            sketch.dimension(f"chain[{index}]", Role.DIMENSION, *ends, text, optional=len(places) > 12)
    sketch.note_dimensions()


def draw_bearing_forces(axle: Axle, drawn: Construction, sketch: Sketch) -> None:
    """The reactions under their bearings, each pointing the way that the load line gave."""
    layout, u = drawn.layout, sketch.unit
    sketch.in_figure = "axle"
    for index, at in enumerate(axle.bearings):
        tail, tip = drawn.reaction(index)
        rise = (tip - tail).imag
        top = complex(layout.x(at), layout.left_end.imag - (_RADIUS + _BEARING_HEIGHT + 1) * u)
        mark, letter = f"bearings[{index}].force", BEARING_LETTERS[index]
        ends = (top - 12j * u, top) if rise > 0 else (top, top - 12j * u)
        if abs(rise) * layout.force_scale <= NOISE * axle.total_load:
            sketch.label(mark, Role.RESULT, f"{letter} = 0", [Spot(top, -1j), *around(top, 1 - 1j)])
            continue
        partners = (result_id("reactions", index), f"bearings[{index}].laid")
        sketch.arrow(mark, Role.RESULT, *ends, name=f"the reaction {letter}", partners=partners)
        sketch.label(mark, Role.RESULT, letter, along(*ends, 1), clear=0.8)
