"""A figure for each limit: the least and the greatest thrust, the least thickness, and the collapse."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from statics.drawing.labels import along, around
from statics.drawing.layout.scales import Scale
from statics.drawing.ruler import Derived, Distance
from statics.drawing.sketch import Sketch
from statics.drawing.style import SMALL, Role
from statics.geometry.plane import Point
from statics.kinds.arch.construct import Construction, limit_lines, lines_at_limits
from statics.kinds.arch.construction.limits import Collapse, LimitLine
from statics.kinds.arch.construction.mechanism import mechanism_of
from statics.kinds.arch.construction.thrust_line import ThrustLine, View
from statics.kinds.arch.draw.polygons import (
    Fan,
    draw_sides,
    draw_through_cuts,
    joints_in_words,
    polygon_of,
    symbols_of,
)
from statics.kinds.arch.draw.stones import RingView, over
from statics.kinds.arch.masonry.ring import OWN_WEIGHT
from statics.quantities.units import FORCE, THICKNESS
from statics.results.comparison import result_id

_LOAD_MM = 9.0
_HINGE_MM = 1.1
_THIRD = 1 / 3
_THICKNESS_AT = 0.68
"""Round the ring, from the left."""
_MOST_HINGES = 8
"""A line that touches more edges than this runs along a face, and only those that fix it are marked."""


def _hinges_in_words(limit: LimitLine) -> str:
    faces = []
    for outer, face in ((True, "extrados"), (False, "intrados")):
        if joints := [edge.joint for edge in limit.hinges if edge.outer == outer]:
            noun = "joint" if len(joints) == 1 else "joints"
            faces.append(f"the {face} at {noun} {joints_in_words(joints)}")
    return ", and ".join(faces)


def _draw_loads(drawn: Construction, sketch: Sketch, figure: str, tips: Sequence[Point], factor: str) -> None:
    role = Role.RESULT if factor else Role.GIVEN
    for index, tip in enumerate(tips):
        mark = f"loads[{index}].{figure}.arrow"
        tail = tip + 1j * _LOAD_MM * sketch.unit
        sketch.arrow(mark, role, tail, tip)
        sketch.label(mark, role, f"{factor}{drawn.arch.symbol(index)}", over(tail), SMALL, optional=True)


@dataclass(frozen=True)
class _LimitFigure:
    drawn: Construction
    sketch: Sketch
    id: str
    limit: LimitLine
    line: ThrustLine

    @cached_property
    def stones(self) -> RingView:
        return RingView(self.sketch, self.limit.ring, self.line.laid.view, f"{self.id}.")

    @cached_property
    def hinge_joints(self) -> list[int]:
        hinges = self.limit.hinges if len(self.limit.hinges) <= _MOST_HINGES else self.limit.contacts.edges
        return sorted({edge.joint for edge in hinges})

    @cached_property
    def fan(self) -> Fan:
        numbered = {0, self.limit.ring.count, *self.hinge_joints}
        return Fan(self.sketch, polygon_of(self.line.laid, self.line.funicular, numbered, f"{self.id}."))

    def draw_ring(self, factor: str = "") -> None:
        sketch = self.sketch
        stones = self.stones
        lengths = sketch.layout.scales["limit_length"]
        sketch.begin(self.id, lengths)
        sketch.note_scale("Rings at their limits", lengths)
        sketch.note("Circles on a ring's faces: hinges")
        stones.draw_fill()
        stones.draw_skewbacks()
        stones.draw_stones()
        _draw_loads(self.drawn, sketch, self.id, [stones.back_at(x) for x, _ in self.limit.ring.loads], factor)
        draw_sides(sketch, self.line, self.fan.polygon, Role.HELP)
        draw_through_cuts(sketch, f"{self.id}.line", self.line.cuts, Role.RESULT)
        for joint, outer in self.limit.hinges:
            if joint in self.hinge_joints:
                mark = f"{self.id}.hinge[{joint}].{'outer' if outer else 'inner'}"
                sketch.dot(
                    mark, Role.STRUCTURE, stones.edges(joint)[outer], _HINGE_MM, name=f"the hinge at joint {joint}"
                )
        stones.number_joints(self.hinge_joints, optional=False)

    def draw_forces(self, name: str, factor: str = "", rows: tuple[str, ...] = ()) -> Distance:
        sketch = self.sketch
        fan = self.fan
        blocks = self.limit.blocks
        scale = Scale(FORCE, self.line.laid.forces.per_mm)
        sketch.begin(f"{self.id}_forces", scale)
        is_shared = f"{self.id}_force" not in sketch.layout.scales
        sketch.note_scale("Their forces" if is_shared else f"Forces at {name}", scale)
        fan.draw_load_line()
        points = self.line.funicular.load_line
        sketch.line(f"{self.id}.weights", Role.GIVEN_FINE, points[0], points[-1])
        for index, symbol in enumerate(symbols_of(self.drawn.arch, blocks)):
            if blocks.loads[index] != OWN_WEIGHT:
                role = Role.RESULT if factor else Role.GIVEN
                mark = fan.draw_force(index, f"{factor}{symbol}", role)
                spots = along(points[index], points[index + 1], 1)
                sketch.label(mark, role, f"{factor}{symbol}", spots, SMALL, optional=True, clear=0.5)
        fan.draw_rays()
        fan.draw_pole()
        return fan.draw_thrust(rows)


def _least(figure: _LimitFigure) -> None:
    rows = (result_id("thrust_min"),)
    figure.sketch.step(
        "The least thrust. Draw the line through the intrados at the springings and the extrados at the crown. Move "
        "one of the three points to the edge that the line misses most, and repeat until it fits. It touches "
        f"{_hinges_in_words(figure.limit)}.",
        "This is the steepest line that fits. The arch takes it up when its springings spread a little, and cracks "
        "opposite each hinge.",
        "H = M / y, with the greatest height y that fits",
        rows,
    )
    figure.draw_ring()
    figure.sketch.results["thrust_min"] = figure.draw_forces("the least thrust", rows=rows)


def _greatest(figure: _LimitFigure) -> None:
    rows = (result_id("thrust_max"),)
    figure.sketch.step(
        "The greatest thrust. Begin with the extrados at the springings and the intrados at the crown, and move one "
        f"point at a time until the line fits. It touches {_hinges_in_words(figure.limit)}.",
        "This is the flattest line that fits. The arch takes it up when its springings are pushed together.",
        "H = M / y, with the least height y that fits",
        rows,
    )
    figure.draw_ring()
    figure.sketch.results["thrust_max"] = figure.draw_forces("the greatest thrust", rows=rows)


def _thinnest(figure: _LimitFigure) -> None:
    sketch = figure.sketch
    rows = (result_id("thickness_min"),)
    sketch.step(
        "The least thickness. Try other rings on the same centre line, each with its own weights, until just one line "
        f"fits. It touches {_hinges_in_words(figure.limit)}. Measure t on a joint.",
        "There the least and the greatest thrust are one. The given thickness over this one is the arch's geometric "
        "factor of safety.",
        "factor of safety = given thickness / t",
        rows,
    )
    figure.draw_ring()
    stones = figure.stones
    given = figure.drawn.arch.ring
    outline = stones.view.all(given.outline(0, given.count))
    sketch.line("thinnest.given", Role.HELP_DASHED, *outline, closed=True, name="the given ring")
    sketch.note("Dashed at the thinnest ring: the given one")
    free = [joint for joint in range(given.count + 1) if 2 * joint != given.count]
    joint = min(free, key=lambda each: (each in figure.hinge_joints, abs(each - _THICKNESS_AT * given.count)))
    inner, outer = stones.edges(joint)
    sketch.line("thinnest.thickness", Role.RESULT, inner, outer, name="the least thickness t", partners=rows)
    text = f"t = {sketch.display.text(abs(outer - inner) * stones.view.per_mm, THICKNESS)}"
    spots = [*around(inner, inner - outer)[:3], *around(outer, outer - inner)]
    sketch.label("thinnest.thickness", Role.RESULT, text, spots, SMALL, clear=1.5, partners=rows)
    sketch.results["thickness_min"] = Distance.of(f"thinnest.joint[{joint}]", stones.view.per_mm)
    figure.draw_forces("the least thickness")


def _collapse(figure: _LimitFigure) -> None:
    sketch = figure.sketch
    arch = figure.drawn.arch
    sketch.step(
        "The collapse. Try other multiples λ of the loads, with the weights as they are, up to the greatest at which a "
        f"line fits. It touches {_hinges_in_words(figure.limit)}. Measure the load in the load line.",
        "Three hinges leave an arch standing, and a fourth makes it a mechanism. The gap at the fourth changes evenly "
        "with λ, so two trials close it.",
        "λ = load at collapse / given load",
        (result_id("collapse_load"), result_id("collapse_factor")),
    )
    figure.draw_ring("λ·")
    figure.draw_forces("collapse", "λ·")
    largest = arch.largest_load or 0
    given = arch.loads[largest].force
    sketch.results["collapse_load"] = Distance.of(f"loads[{largest}].collapse.laid", figure.line.laid.forces.per_mm)
    sketch.results["collapse_factor"] = Derived("at collapse / as given", lambda read: read["collapse_load"] / given)


def _draw_mechanism(drawn: Construction, sketch: Sketch, collapse: Collapse) -> None:
    mechanism = mechanism_of(collapse)
    if not mechanism or "mechanism" not in sketch.layout.places:
        return
    joints = joints_in_words([edge.joint for edge in collapse.mechanism])
    sketch.step(
        f"The mechanism. Turn the three parts between the hinges at {joints} a little, so that each joint gapes "
        "opposite its hinge.",
        "At the collapse load, the work of what sinks just lifts what rises.",
        "λ·Σ P·δ + Σ G·δ = 0",
    )
    lengths = sketch.layout.scales["limit_length"]
    sketch.begin("mechanism", lengths)
    sketch.note_scale("Rings at their limits", lengths)
    ring = drawn.arch.ring
    blocks = ring.blocks
    view = View(sketch.layout.origin("mechanism"), lengths.per_mm)
    RingView(sketch, ring, view, "mechanism.").draw_skewbacks()
    sketch.line("mechanism.before", Role.HELP_DASHED, *view.all(ring.outline(0, ring.count)), closed=True)
    tips = {}
    for part in mechanism.parts:
        sketch.body(f"mechanism.part[{part.first}]", view.all(part.moved(ring.outline(part.first, part.last))))
        for joint in range(part.first + 1, part.last):
            edges = part.moved([complex(blocks.inner[joint]), complex(blocks.outer[joint])])
            sketch.line(f"mechanism.joint[{joint}]", Role.HATCH, *view.all(edges))
        for index, (x, _) in enumerate(ring.loads):
            if part.first <= ring.stone_under(x) < part.last:
                tips[index] = view.paper(part.moved([complex(x, ring.extrados.height_at(x))])[0])
    _draw_loads(drawn, sketch, "mechanism", [tips[index] for index in sorted(tips)], "λ·")
    for edge, hinge in zip(collapse.mechanism, mechanism.hinges, strict=True):
        mark = f"mechanism.hinge[{edge.joint}]"
        outward = complex(blocks.outer[edge.joint] - blocks.inner[edge.joint])
        sketch.dot(mark, Role.RESULT, view.paper(hinge), _HINGE_MM, name=f"the hinge at joint {edge.joint}")
        spots = around(view.paper(hinge), outward if edge.outer else -outward)
        sketch.label(mark, Role.DETAIL, str(edge.joint), spots, SMALL, clear=_HINGE_MM)


def _draw_no_thrust(drawn: Construction, sketch: Sketch) -> None:
    limits = drawn.limits
    if limits.stands and not limits.least:
        sketch.remark(
            "The ring is so thick that it needs no thrust: the least is zero, with its pole on the load line."
        )
        sketch.in_figure = "polygon"
        sketch.dot("least.pole", Role.RESULT, drawn.laid.forces.origin, 0.3)
        sketch.results["thrust_min"] = Distance.of("least.pole", drawn.laid.forces.per_mm)


def _remark_on_limits(drawn: Construction, sketch: Sketch) -> None:
    """What has no figure."""
    limits = drawn.limits
    if limits.stands and not limits.greatest:
        sketch.remark("A straight line fits in the ring, so its greatest thrust has no bound but the stone's strength.")
    if limits.share is not None and limits.stands:
        if limits.share > _THIRD:
            sketch.remark("No line at all keeps to the middle third of every joint.")
        elif drawn.line and drawn.line.beyond(_THIRD):
            sketch.remark("Another line keeps to the middle third of every joint.")
    if limits.carries_any_load:
        sketch.remark("No multiple of the loads collapses the ring: they pass to the springings in straight lines.")
    elif drawn.arch.largest_load is not None and not limits.stands and not limits.collapse:
        sketch.remark("No multiple of the loads lets the ring stand, so there is no collapse factor.")


def _draw_found_limits(drawn: Construction, sketch: Sketch) -> None:
    steps = {"least": _least, "greatest": _greatest, "thinnest": _thinnest, "collapse": _collapse}
    _remark_on_limits(drawn, sketch)
    limits = limit_lines(drawn.limits)
    lines = lines_at_limits(drawn.limits, sketch.layout)
    for name, line in lines.items():
        steps[name](_LimitFigure(drawn, sketch, name, limits[name], line))
    if drawn.limits.collapse and "collapse" in lines:
        _draw_mechanism(drawn, sketch, drawn.limits.collapse)


def draw_limits(drawn: Construction, sketch: Sketch) -> None:
    sketch.part("no thrust", lambda: _draw_no_thrust(drawn, sketch))
    sketch.part("limits", lambda: _draw_found_limits(drawn, sketch), regardless_of=("through",))
