"""Cremona's diagram as tasks for a student, in any order that works. Each point follows from the lines drawn."""

from collections.abc import Iterator, Sequence

from statics.drawing.layout.scales import Scale
from statics.geometry.plane import Point, Straight, dot, unit
from statics.kinds.truss.construct import Construction
from statics.kinds.truss.construction.cremona import Cremona
from statics.kinds.truss.construction.partition import Edge
from statics.kinds.truss.figures.marks import edge_in_diagram, symbol_of
from statics.methods.culmann import sine_between
from statics.practice.course import Part, one
from statics.practice.questions import Measure, Product, Question
from statics.practice.tasks import Arrow, LaidOff, Named, Parallel, PointAt, Segment, Stroke, Task
from statics.quantities.display import Display
from statics.quantities.numbers import significant
from statics.quantities.units import FORCE
from statics.results.comparison import result_id
from statics.tolerances import DRAWING_MM

_FIGURE = "diagram"
_GLANCING = 0.02
_MOST_QUESTIONS = 5
_SHORTEST_ASKED_MM = 8.0
_FOLLOWS_ON = "Round the truss each force follows on from the one before. Turn this one round."


class DiagramCourse:
    """For one run of the script. `reactions` are the student's own, in newtons, if they were found beforehand."""

    def __init__(self, drawn: Construction, diagram: Cremona, display: Display, reactions: Sequence[Point]) -> None:
        self.diagram = diagram
        self.display = display
        self.spaces = diagram.spaces
        self.frame = drawn.frame
        self.scale = Scale(FORCE, drawn.force_scale)
        self.vectors = [vector / drawn.force_scale for vector in diagram.vectors]
        first_reaction = len(self.frame.bars) + len(self.frame.loads)
        for member, reaction in enumerate(reactions, first_reaction):
            self.vectors[member] = reaction / drawn.force_scale
        self.known_forces = range(len(self.frame.bars), first_reaction + len(reactions))
        self.points = {diagram.first: drawn.points[diagram.first]}
        self.point_names = {diagram.first: f"the point {self.spaces.names[diagram.first]}"}
        self.first_lines: dict[int, tuple[str, Straight]] = {}
        """For the spaces through whose point one line has been drawn."""
        self.left = sorted(self.spaces.edges, key=lambda edge: diagram.found_in[edge.member])

    def _size(self, mm: float) -> str:
        return self.display.text(mm * self.scale.per_mm, FORCE)

    def _named(self, space: int) -> Named:
        return self.point_names[space], self.points[space]

    def _direction(self, edge: Edge) -> Named:
        """Zero for a reaction whose line is not known."""
        member = edge.member
        if member < len(self.frame.bars):
            return f"the bar {self.frame.bar_name(member)}", self.frame.span(member)
        if member in self.known_forces:
            return symbol_of(self.frame, member), self.vectors[member]
        support = self.frame.supports[member - len(self.frame.bars) - len(self.frame.loads)]
        return f"the line of {symbol_of(self.frame, member)}", support.roller or 0j

    def _spaces_of(self, edge: Edge) -> tuple[int, int]:
        """The one whose point is known comes first."""
        return (edge.left, edge.right) if edge.left in self.points else (edge.right, edge.left)

    def _laid_off(self, edge: Edge, reason: str = "") -> Part[None]:
        start, end = self._spaces_of(edge)
        force = self.vectors[edge.member] if start == edge.left else -self.vectors[edge.member]
        symbol = symbol_of(self.frame, edge.member)
        name, at = self._named(start)
        angle = significant(round(Straight(0, force).degrees, 2), 5, trim=True)
        _, tip = yield from one(
            LaidOff(
                edge_in_diagram(self.spaces, edge),
                _FIGURE,
                f"{symbol} in the force diagram",
                symbol,
                f"{reason} Lay off {symbol} = {self._size(abs(force))} from {name}.".strip(),
                f"Take the Force tool and click {name}. Type the size, press Tab, type the angle {angle} and "
                "press Enter.",
                at,
                at + force,
                (name, ""),
                self._size,
            )
        )
        self.left.remove(edge)
        self.points[end] = tip
        self.point_names[end] = f"{self.spaces.names[end]} (the end of {symbol})"

    def _between_points(self, edge: Edge) -> Task:
        symbol = symbol_of(self.frame, edge.member)
        (start_name, start), (end_name, end) = self._named(edge.left), self._named(edge.right)
        mark = edge_in_diagram(self.spaces, edge)
        name = f"{symbol} in the force diagram"
        hint = f"Take the Line tool. Click {start_name}, and then {end_name}."
        ends = start_name, end_name
        if edge.end < 0:
            prompt = f"Close the load line with {symbol}, from its tail to its tip."
            return Arrow(mark, _FIGURE, name, symbol, prompt, hint, start, end, ends, reversed=_FOLLOWS_ON)
        prompt = f"Both points of {symbol} are there. Join them, and see that the line is parallel to it."
        return Segment(mark, _FIGURE, name, "", prompt, hint, start, end, ends)

    def _second_line(self, edge: Edge, space: int) -> Straight | None:
        """Another line to the same point that could be drawn now, and would cross this one."""
        way = self._direction(edge)[1]
        if space in self.first_lines:
            lines = [self.first_lines[space][1]]
        else:
            lines = [
                Straight(self.points[self._spaces_of(other)[0]], self._direction(other)[1])
                for other in self.spaces.round_space[space]
                if other.left in self.points or other.right in self.points
            ]
        return next((line for line in lines if line.direction and sine_between(way, line.direction) > _GLANCING), None)

    def _parallel(self, edge: Edge) -> Task | None:
        known, space = self._spaces_of(edge)
        direction = self._direction(edge)
        other = self._second_line(edge, space) if direction[1] else None
        if other is None:
            return None
        through = self._named(known)
        names = self.spaces.names
        reaches = [self.first_lines[space]] if space in self.first_lines else []
        end = reaches[0][0] if reaches else "where it is to end"
        return Parallel(
            edge_in_diagram(self.spaces, edge),
            _FIGURE,
            f"the parallel to {direction[0]}",
            "",
            f"Find the point {names[space]}: draw the line of {direction[0]}, which parts {names[known]} from "
            f"{names[space]}.",
            f"Take the Parallel tool. Click {direction[0]}, then {through[0]}, and then {end}.",
            direction,
            through,
            reaches,
            [way for way in map(self._direction, self.spaces.round_space[space]) if way[1]],
            f"from {names[known]} to {names[space]}",
            needed=False,
            toward=Straight(through[1], direction[1]).meet(other),
        )

    def _open(self) -> Iterator[tuple[Edge, Task]]:
        for edge in self.left:
            known = (edge.left in self.points) + (edge.right in self.points)
            if known == 2:
                yield edge, self._between_points(edge)
            elif known and (task := self._parallel(edge)):
                yield edge, task

    def _drew(self, edge: Edge, task: Task, stroke: Stroke) -> Part[None]:
        self.left.remove(edge)
        if not isinstance(task, Parallel):
            return
        space = self._spaces_of(edge)[1]
        line = Straight.through(*stroke)
        if space not in self.first_lines:
            self.first_lines[space] = task.name, line
            return
        first_name, first = self.first_lines[space]
        at = first.meet(line)
        letter = self.spaces.names[space]
        name = f"the point {letter}"
        if same := [other for other, point in self.points.items() if abs(point - at) < DRAWING_MM]:
            name = f"the point {letter} (on {self.spaces.names[same[0]]})"
        else:
            where = f"where {first_name} crosses {task.name}"
            hint = f"Take the Point tool, and click {where}."
            at, _ = yield from one(PointAt(f"spaces[{space}]", _FIGURE, name, letter, f"Mark {name}.", hint, at, where))
        self.points[space] = at
        self.point_names[space] = name

    def _reaches_a_new_point(self, edge: Edge) -> bool:
        return (edge.left in self.points) != (edge.right in self.points)

    def lines(self) -> Part[None]:
        while self.left:
            onward = [edge for edge in self.left if self._reaches_a_new_point(edge)]
            if outer := [edge for edge in onward if edge.end < 0 and edge.member in self.known_forces]:
                yield from self._laid_off(outer[0])
            elif open_now := list(self._open()):
                which, stroke = yield [task for _, task in open_now]
                yield from self._drew(*open_now[which], stroke)
            else:
                yield from self._laid_off(onward[0], "No point follows from two parallels, so one force is given.")

    def _question(self, bar: int) -> Product:
        edge = self.spaces.of_member[bar][0]
        line = self.points[edge.right] - self.points[edge.left]
        size = abs(line) if dot(line, unit(self.frame.span(bar))) > 0 else -abs(line)
        name = self.frame.bar_name(bar)
        left, right = (self.spaces.names[space] for space in (edge.left, edge.right))
        joint = self.frame.names[self.frame.bars[bar][0]]
        hint = (
            f"Measure from {left} to {right}. Clockwise round {joint}, {left} comes before {right}: if that way leads "
            f"away from {joint} along the bar, the bar pulls."
        )
        measures = [Measure(name, size, self.scale)]
        return Product(result_id("bar_forces", bar), f"Bar {name}", FORCE, hint, measures, sign="Tension is positive.")

    def questions(self) -> list[Question]:
        """Of the bars that a ruler can read, some from all over the truss."""
        lengths = [abs(vector) for vector in self.vectors[: len(self.frame.bars)]]
        least = min(_SHORTEST_ASKED_MM, max(lengths))
        bars = [bar for bar, length in enumerate(lengths) if length >= least]
        count = min(len(bars), _MOST_QUESTIONS)
        return [self._question(bars[index * len(bars) // count]) for index in range(count)]
