"""The force diagram, from its load line to its last joint, and where each bar's force is read on it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from statics.drawing.figures.result_arrows import Span, draw_legs
from statics.drawing.labels import around
from statics.drawing.recorder import Tags
from statics.drawing.ruler import Distance, Measure
from statics.drawing.sketch import Sketch
from statics.drawing.style import NORMAL, SMALL, Role
from statics.kinds.truss.checks import listed
from statics.kinds.truss.construct import Construction
from statics.kinds.truss.construction.cremona import Cremona, member_of
from statics.kinds.truss.construction.joints import JointStep
from statics.kinds.truss.construction.partition import Edge
from statics.kinds.truss.figures.captions import JointCaptions, carries_nothing
from statics.kinds.truss.figures.false_position import begin_false_position
from statics.kinds.truss.figures.load_line import LoadLine, draw_outer_force, load_line_of
from statics.kinds.truss.figures.marks import CROWD, edge_in_diagram, in_diagram, in_truss, members_at_joints, symbol_of
from statics.kinds.truss.figures.truss_view import TrussView
from statics.quantities.numbers import significant
from statics.quantities.units import FORCE
from statics.results.comparison import result_id

_POINT_MM = 0.55
_SAME_POINT_MM = 0.05


@dataclass(frozen=True)
class DiagramView:
    drawn: Construction
    diagram: Cremona
    sketch: Sketch
    view: TrussView

    @cached_property
    def captions(self) -> JointCaptions:
        return JointCaptions(self.diagram, self.sketch.display)

    @cached_property
    def _load_line(self) -> LoadLine:
        return load_line_of(self.diagram)

    @cached_property
    def _edges(self) -> list[list[Edge]]:
        """By the stage in which each can be drawn."""
        diagram = self.diagram
        edges: list[list[Edge]] = [[] for _ in range(len(diagram.stages) + 1)]
        for edge in diagram.spaces.edges:
            placed = max(diagram.placed_in[edge.left], diagram.placed_in[edge.right])
            edges[max(diagram.found_in[edge.member], placed)].append(edge)
        return edges

    @cached_property
    def _legs(self) -> dict[int, list[Distance]]:
        """By the support, where its reaction is read, if it is found in this diagram."""
        return {}

    def _ends(self, edge: Edge) -> Span:
        return self.drawn.points[edge.left], self.drawn.points[edge.right]

    def _role(self, bar: int) -> Role | None:
        if carries_nothing(self.diagram, bar):
            return None
        return Role.TENSION if self.diagram.forces[bar] > 0 else Role.COMPRESSION

    def _outer_force(self, edge: Edge, mark: str) -> None:
        sketch = self.sketch
        frame = self.drawn.frame
        symbol = symbol_of(frame, edge.member)
        ends = self._ends(edge)
        tags = Tags(name=f"{symbol} in the load line", partners=(in_truss(frame, edge.member),))
        support = edge.member - len(frame.bars) - len(frame.loads)
        beside = self._load_line.arrows[edge.left]
        draw_outer_force(sketch, mark, Role.GIVEN if support < 0 else Role.RESULT, ends, symbol, beside, tags)
        if support >= 0 and not self.drawn.reaction_lines:
            self._legs[support] = draw_legs(sketch, mark, ends, symbol, beside.side, self.drawn.force_scale)

    def _line(self, edge: Edge) -> None:
        frame = self.drawn.frame
        names = self.diagram.spaces.names
        member = edge.member
        mark = edge_in_diagram(self.diagram.spaces, edge)
        if edge.end < 0:
            self._outer_force(edge, mark)
            return
        name = f"{symbol_of(frame, member)} in the force diagram, {names[edge.left]}–{names[edge.right]}"
        partners: tuple[str, ...] = (in_truss(frame, member),)
        role = Role.GIVEN_DASHED if member < len(frame.bars) + len(frame.loads) else Role.RESULT_DASHED
        if member < len(frame.bars):
            role = self._role(member) or Role.DETAIL
            partners += (result_id("bar_forces", member),)
        self.sketch.line(mark, role, *self._ends(edge), name=name, partners=partners)

    def _point(self, space: int) -> None:
        sketch = self.sketch
        spaces = self.diagram.spaces
        at = self.drawn.points[space]
        mark = f"spaces[{space}]"
        name = spaces.names[space]
        crowded = len(self.drawn.frame.bars) > CROWD
        size = NORMAL if space < spaces.outer else SMALL
        if crowded:
            size = SMALL / sketch.unit
        others = [self.drawn.points[edge.left + edge.right - space] for edge in spaces.round_space[space]]
        side = sum((at - other) / abs(at - other) for other in others if abs(at - other) > _SAME_POINT_MM)
        sketch.dot(mark, Role.DETAIL, at, _POINT_MM, name=f"the point {name}", partners=(f"{mark}.letter.label",))
        if space < spaces.outer:
            side = self._load_line.outward or side
        sketch.label(mark, Role.RAY, name, around(at, side), size, crowded, clear=_POINT_MM, bold=True)

    def _add(self, number: int, found: Sequence[int]) -> None:
        """What a stage adds to both figures."""
        sketch = self.sketch
        frame = self.drawn.frame
        sketch.in_figure = "diagram"
        for space in self.captions.placed[number]:
            self._point(space)
        for edge in self._edges[number]:
            self._line(edge)
        sketch.in_figure = "truss"
        for member in dict.fromkeys(member_of(frame, walked) for walked in found):
            if member < len(frame.bars):
                self.view.show_force(member, self._role(member))
            elif self.diagram.found_in[member] == number:
                self.view.outer_force(member - len(frame.bars))

    def load_line(self) -> None:
        sketch = self.sketch
        spaces = self.diagram.spaces
        scale = sketch.layout.scales["force"]
        names = [spaces.names[space] for space in self.captions.placed[0] if space < spaces.outer]
        if len(names) == spaces.outer and not any(self.diagram.found_in[len(self.drawn.frame.bars) :]):
            first = symbol_of(self.drawn.frame, spaces.edges[0].member)
            caption = (
                f"Lay the outer forces end to end in their clockwise order ({scale.words(sketch.display)}), beginning "
                f"with {first} from {names[0]} to {names[1]}. This load line closes."
            )
        else:
            caption = (
                f"Lay the loads end to end in their clockwise order ({scale.words(sketch.display)}), which gives "
                f"{listed(names)}. The reactions will come out of the diagram."
            )
        largest = max(abs(load.force) for load in self.drawn.frame.loads)
        length = significant(largest / scale.per_mm, 3, trim=True)
        sketch.step(
            caption,
            "Each space becomes a point, and each force the line between the two spaces that it parts. The largest "
            f"load, {sketch.display.text(largest, FORCE)}, becomes {length} mm.",
            "Σ Px = 0,  Σ Py = 0",
        )
        sketch.begin("diagram", scale)
        sketch.note_scale("Forces", scale)
        sketch.results_near = "diagram"
        self._add(0, ())

    def _polygon_of(self, joint: int, members: Sequence[int]) -> tuple[str, ...]:
        """The marks that are lit in a joint's step: its polygon with its corners, and its bars with their spaces."""
        frame = self.drawn.frame
        marks = [f"joints[{joint}]"]
        for member in members:
            edge = self.diagram.spaces.edge_at(member, joint)
            line = edge_in_diagram(self.diagram.spaces, edge)
            own = in_truss(frame, member)
            marks += [line, f"{line}.aside", own, f"{own}.carries"]
            marks += [f"spaces[{space}]{part}" for space in (edge.left, edge.right) for part in ("", ".letter")]
        return tuple(marks)

    def joints(self) -> None:
        sketch = self.sketch
        members_at = members_at_joints(self.drawn.frame)
        for number, stage in enumerate(self.diagram.stages, 1):
            if isinstance(stage, JointStep):
                sketch.step(*self.captions.step(stage, number, members_at[stage.joint]))
                first = len(sketch.marks)
                self._add(number, stage.found)
                for mark in sketch.marks[first : first + 1]:
                    mark.recalls = self._polygon_of(stage.joint, members_at[stage.joint])
            else:
                begin_false_position(self.drawn, self.diagram, sketch, number)
                self._add(number, stage.chosen)
            if number == 1:
                sketch.note("Tension +: fine, red.  Compression −: heavy, blue")
        self._remark_on_points()
        self._read()

    def _remark_on_points(self) -> None:
        """Their letters stand round one dot."""
        groups: dict[tuple[int, int], list[str]] = {}
        for name, point in zip(self.diagram.spaces.names, self.drawn.points, strict=True):
            offset = (point - self.drawn.points[0]) / _SAME_POINT_MM + 0.123 * (1 + 1j)
            groups.setdefault((round(offset.real), round(offset.imag)), []).append(name)
        if shared := [" = ".join(names) for names in groups.values() if len(names) > 1]:
            self.sketch.remark(f"In the force diagram these points coincide: {listed(shared)}.")

    def _read(self) -> None:
        frame = self.drawn.frame
        scale = self.drawn.force_scale
        readings: list[Measure] = [
            Distance.of(in_diagram(frame, bar), scale, frame.span(bar)) for bar in range(len(frame.bars))
        ]
        self.sketch.results["bar_forces"] = readings
        if self._legs:
            self.sketch.results["reactions"] = [leg for support in sorted(self._legs) for leg in self._legs[support]]
