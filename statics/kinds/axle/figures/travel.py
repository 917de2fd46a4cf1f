"""Draws the other positions of the travelling loads: a few at equal steps, the worst, and the envelope of all."""

from collections.abc import Mapping

import numpy as np

from statics.drawing.labels import along, around
from statics.drawing.ruler import Crossing, Distance, Measure, PointOf
from statics.drawing.sketch import Sketch
from statics.drawing.style import SMALL, Role
from statics.kinds.axle.construct import Construction
from statics.kinds.axle.construction.choices import PolygonPair
from statics.kinds.axle.construction.plane import Plane
from statics.kinds.axle.construction.position import Position
from statics.kinds.axle.figures.bands import NOTHING, Between, millimetres, unsigned
from statics.kinds.axle.figures.diagrams import Diagram
from statics.kinds.axle.figures.one_pole import OnePoleDrawer
from statics.kinds.axle.figures.plane import PlaneDrawer
from statics.kinds.axle.figures.spans import SpansDrawer
from statics.kinds.axle.planning.diagrams import BEARING_LOAD_PITCH_MM
from statics.kinds.axle.problem import BEARING_LETTERS
from statics.methods.closing_lines import Ordinates
from statics.quantities.units import FORCE, LENGTH, MOMENT
from statics.results.comparison import result_id

WORST_ROWS = result_id("worst_moment"), result_id("worst_position")
_ACTION_MM = 4.0
_WORST_TICK_MM = 5.0
_LEAST_WANDERING_MM = 0.5


def drawer_of(drawn: Construction, sketch: Sketch, pair: PolygonPair) -> PlaneDrawer:
    return SpansDrawer(drawn, sketch, pair) if pair in drawn.spans else OnePoleDrawer(drawn, sketch, pair)


class Travel:
    def __init__(self, drawn: Construction, sketch: Sketch) -> None:
        self.drawn = drawn
        self.sketch = sketch
        self.trial = drawn.trial
        self.load = drawn.axle.travellers[0]
        self.symbol = self.load.symbol(drawn.axle.loads.index(self.load))
        self.worst_place = self.load.place(self.trial.worst.travel)
        self.worst_words = f"{self.symbol} at {sketch.display.text(self.worst_place, LENGTH)}"

    def _overlay(self, pair: PolygonPair, position: Position, mark: str, name: str, role: Role) -> Ordinates:
        """Another position's polygon with its closing line, in the figure of the one that is shown."""
        plane = self.drawn.plane_at(pair, position.travel)
        found = plane.closed.read(plane.verticals(position.summits))
        self.sketch.in_figure = pair.figure
        self.sketch.line(mark, role, *(found.xs + 1j * found.ends).tolist(), name=f"the polygon {name}")
        bases = (found.xs + 1j * found.bases)[np.isin(found.xs, plane.jumps)].tolist()
        self._actions(plane, mark)
        closing = Role.HELP if role is Role.RAY else Role.RESULT_FINE
        self.sketch.line(f"{mark}.closing", closing, *bases, name=f"the closing line {name}", partners=(mark,))
        return found

    def _actions(self, plane: Plane, mark: str) -> None:
        """A short piece of each travelling load's line of action, through its corner."""
        reach = 1j * _ACTION_MM * self.sketch.unit
        polygon = plane.closed.polygon
        for member, corner in zip(polygon.members, polygon.funicular.corners, strict=True):
            if member.load >= 0 and self.drawn.axle.loads[member.load] in self.drawn.axle.rolling:
                self.sketch.line(f"{mark}.action[{member.load}]", Role.ACTION, corner + reach, corner - reach)

    def draw_ghosts(self) -> None:
        sketch = self.sketch
        pair = PolygonPair(0)
        if not self.drawn.has(pair.figure) or pair in self.drawn.spans:
            return
        others = [self.load.place(each.travel) for each in self.trial.ghosts if each is not self.trial.shown]
        places = ", ".join(sketch.display.text(at, LENGTH, given=True) for at in others)
        caption = f"Draw the polygon again, from the same pole, with {self.symbol} at {places}."
        if self.load.hubs:
            caption += (
                " Each time let the sides beside the hubs meet under the rope, and cut that corner off from hub to hub."
            )
        sketch.step(
            caption,
            "The pole's distance stays, and so does the scale. The corners move, and with them the closing line and "
            "the inflection.",
            "B = Σ P·a / l, for each position",
        )
        for number, position in enumerate(self.trial.ghosts):
            if position is self.trial.shown:
                continue
            mark = f"ghost[{number}]"
            name = f"with {self.symbol} at {sketch.display.text(self.load.place(position.travel), LENGTH, given=True)}"
            found = self._overlay(pair, position, mark, name, Role.RAY)
            for index, at in enumerate(position.inflections()):
                x = self.drawn.along(pair.figure).x(at)
                point = complex(x, np.interp(x, found.xs, found.bases))
                inflection = f"{mark}.inflection[{index}]"
                sketch.dot(inflection, Role.RAY, point, 0.5, name=f"an inflection {name}", partners=(mark,))

    def _overlay_worst(self, pair: PolygonPair) -> Distance:
        sketch = self.sketch
        mark = f"{pair.prefix}worst"
        found = self._overlay(pair, self.trial.worst, mark, f"with {self.worst_words}", Role.HELP_BOLD)
        foot, end = found.line(int(np.abs(found.bases - found.ends).argmax()))
        ordinate = f"{mark}.ordinate"
        sketch.line(ordinate, Role.RESULT, foot, end, name="the worst position's ordinate", partners=WORST_ROWS)
        sketch.label(
            ordinate, Role.RESULT, f"worst: {millimetres(abs(end - foot))} mm", along(foot, end, 1, 0.7), SMALL
        )
        return Between([f"{mark}.closing"], [mark]).reading(ordinate, self.drawn.planes[pair].closed.ordinate_scale)

    def _mark_worst_place(self) -> None:
        sketch = self.sketch
        sketch.in_figure = "axle"
        point = sketch.figures["axle"].to_paper(self.worst_place)
        end = point - 1j * _WORST_TICK_MM * sketch.unit
        sketch.line("axle.worst", Role.RESULT, point, end, name="the worst position", partners=WORST_ROWS)
        sketch.label("axle.worst", Role.RESULT, "worst", around(end, -1j + 1), SMALL, optional=True)
        left_end = Crossing(PointOf("axle.outline"), 1j, ["axle.centre"])
        sketch.results["worst_position"] = Distance(left_end, PointOf("axle.worst"), self.drawn.layout.per_mm("length"))

    def draw_worst(self, shown: Mapping[int, PlaneDrawer]) -> dict[int, Distance]:
        """Returns the reading of its longest ordinate in each plane. `shown` has the planes that are drawn already."""
        sketch = self.sketch
        worst = self.trial.worst
        caption = f"The worst position has {self.worst_words}. Draw its polygon likewise, and its longest ordinate."
        if worst is self.trial.shown:
            caption = f"The position that is drawn, with {self.worst_words}, is the worst."
        sketch.step(
            caption,
            f"The axle must bear every position. This one gives {sketch.display.text(worst.largest, MOMENT)}.",
            "max |M(x, a)|, over all places x and positions a",
            WORST_ROWS,
        )
        sketch.remark(
            f"The worst position and the envelope come from the polygons of {len(self.trial.positions)} positions, "
            "most of which are not drawn."
        )
        if len(self.drawn.axle.travellers) > 1:
            sketch.remark("The travelling loads go their ways together, each by the same part of its own.")
        self._mark_worst_place()
        longest = {}
        for plane in range(len(worst.planes)):
            pair = PolygonPair(plane, worst=True)
            reading = None
            if pair in self.drawn.planes:
                drawer = drawer_of(self.drawn, sketch, pair)
                sketch.part(pair.figure, drawer.draw)
                reading = drawer.longest
            elif plane in shown and worst is self.trial.shown:
                reading = shown[plane].longest
            elif plane in shown and worst.peak(plane) and PolygonPair(plane) not in self.drawn.spans:
                reading = self._overlay_worst(PolygonPair(plane))
            if reading:
                longest[plane] = unsigned(reading)
        return longest

    def draw_envelope(self) -> None:
        sketch = self.sketch
        trial = self.trial
        if not self.drawn.has("envelope"):
            if not trial.peak(0):
                sketch.results["envelope_max"] = sketch.results["envelope_min"] = [NOTHING] * len(trial.axle.stations)
            return
        envelope = trial.envelope
        xs = envelope.shown.verticals.xs
        sketch.step(
            "Carry each position's ordinates over to one base, and draw the envelope round them.",
            f"No position bends a place more than the envelope says. It covers {len(trial.positions)} positions.",
            "max M(x, a) and min M(x, a), over all positions a",
        )
        diagram = Diagram(self.drawn, sketch, "envelope", "Envelope", PolygonPair(0).side(trial.axle))
        diagram.tint(xs, envelope.highest.clip(min=0), "above")
        diagram.tint(xs, envelope.lowest.clip(max=0), "below")
        for number, position in enumerate(trial.ghosts):
            moments = position.moments
            diagram.curve(
                f"ghost[{number}]", Role.HELP, moments.verticals.xs, moments.upright, "one position's moments"
            )
        diagram.curve("shown", Role.DETAIL, xs, envelope.shown.upright, "the moments of the position shown")
        diagram.curve("highest", Role.RESULT, xs, envelope.highest, "the largest moments", "largest")
        diagram.curve("lowest", Role.RESULT, xs, envelope.lowest, "the least moments", "least")
        worst = trial.worst.moments
        peak = int(worst.resultant.argmax())
        x = float(worst.verticals.xs[peak])
        text = f"worst: {self.worst_words}"
        moment = float(worst.upright[peak])
        diagram.ordinate("envelope.worst", Role.RESULT_FINE, x, moment, "the worst moment", WORST_ROWS[0], text)
        foot = diagram.point(trial.along.x(self.worst_place))
        sketch.dot("envelope.position", Role.RESULT, foot, name="the worst position", partners=WORST_ROWS[1:])
        self._envelope_at_stations(diagram)
        self._wandering(diagram)

    def _envelope_at_stations(self, diagram: Diagram) -> None:
        trial = self.trial
        stations = trial.shown.planes[0].at(trial.axle.stations)
        moments = np.array([position.read(stations).upright for position in trial.positions])
        for key, curve, values in (
            ("envelope_max", "highest", moments.max(axis=0)),
            ("envelope_min", "lowest", moments.min(axis=0)),
        ):
            readings: list[Measure] = []
            for index, (x, value) in enumerate(zip(stations.xs.tolist(), values.tolist(), strict=True)):
                mark = f"stations[{index}].{key}"
                name = f"the envelope at station {index + 1}"
                diagram.ordinate(mark, Role.RESULT_DASHED, x, value, name, result_id(key, index))
                readings.append(diagram.reading(mark, curve))
            self.sketch.results[key] = readings

    def _wandering(self, diagram: Diagram) -> None:
        """Where no position has more than one inflection, the stretch over which it moves."""
        inflections = [position.inflections() for position in self.trial.positions]
        xs = [self.trial.along.x(at) for places in inflections for at in places]
        if len(xs) < 2 or max(map(len, inflections)) > 1 or np.ptp(xs) <= _LEAST_WANDERING_MM:
            return
        ends = diagram.point(min(xs)), diagram.point(max(xs))
        self.sketch.line("envelope.wandering", Role.OUTLINE, *ends, name="where the inflection wanders")
        self.sketch.label("envelope.wandering", Role.DETAIL, "L wanders here", along(*ends, 1j * diagram.sign), SMALL)

    def draw_bearing_loads(self) -> None:
        sketch = self.sketch
        if not self.drawn.has("bearing_loads"):
            return
        scale = self.drawn.layout.scales[self.drawn.choices.scale_keys["bearing_loads"]]
        sketch.step(
            "From the force polygons of all positions, carry over each bearing's greatest load.",
            f"A journal must bear its own worst position. The greatest is "
            f"{sketch.display.text(max(self.trial.bearing_loads), FORCE)}.",
            "max √(Rv² + Rh²), over all positions",
        )
        origin = sketch.begin("bearing_loads", scale).origin
        sketch.note_scale("Bearing loads", scale)
        readings: list[Measure] = []
        for index, load in enumerate(self.trial.bearing_loads):
            mark = f"{self.drawn.axle.scheme.marks[index]}.greatest"
            tail = origin - 1j * BEARING_LOAD_PITCH_MM * sketch.unit * index
            tip = tail + load / scale.per_mm
            letter = BEARING_LETTERS[index]
            partners = (result_id("bearing_loads", index),)
            sketch.arrow(mark, Role.RESULT, tail, tip, name=f"the greatest load on {letter}", partners=partners)
            text = f"{letter} = {sketch.display.text(load, FORCE)}"
            sketch.label(mark, Role.RESULT, text, around(tip, 1), SMALL, clear=0.5)
            readings.append(Distance.of(mark, scale.per_mm))
        sketch.results["bearing_loads"] = readings
