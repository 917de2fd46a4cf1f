"""Strings the polygons of an axle sheet up in their places on the paper."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from statics.drawing.layout.layout import Layout
from statics.geometry.plane import Reals
from statics.kinds.axle.construction.choices import Choices, PolygonPair
from statics.kinds.axle.construction.elastic import SCRATCH_POLE_MM
from statics.kinds.axle.construction.plane import Plane
from statics.kinds.axle.construction.position import Position
from statics.kinds.axle.construction.reach import Reach
from statics.kinds.axle.construction.spans import Spans
from statics.kinds.axle.construction.trial import Trial, trial_of
from statics.kinds.axle.problem import Axle
from statics.kinds.axle.shaping.body import ShaftPart
from statics.methods.closing_lines import ClosedPolygon
from statics.methods.upright_polygon import Along, Placing


@dataclass(frozen=True)
class Construction:
    axle: Axle
    layout: Layout
    trial: Trial
    placings: Mapping[PolygonPair, Placing]
    planes: Mapping[PolygonPair, Plane]
    spans: Mapping[PolygonPair, Spans]
    """Where each span has its own pole, these are drawn instead of their plane's one polygon."""

    @cached_property
    def elastic(self) -> Mapping[PolygonPair, ClosedPolygon]:
        """Strung up when it is wanted, for during a drag its page is often out of view."""
        # The layout is held during a drag, and the last load may have become zero, so that there is no shape to bend.
        pairs = [pair for pair in _pairs(self.axle, self.layout) if pair.elastic and self.trial.elastic]
        return {
            pair: self.trial.elastic_line(pair.plane, self.along(pair.figure), _placing(self.axle, self.layout, pair))
            for pair in pairs
        }

    @property
    def choices(self) -> Choices:
        choices: Choices = self.layout.choices
        return choices

    def has(self, figure: str) -> bool:
        return figure in self.layout.places

    def along(self, figure: str) -> Along:
        return _along(self.layout, figure)

    def position(self, pair: PolygonPair) -> Position:
        return self.trial.worst if pair.worst else self.trial.shown

    def plane_at(self, pair: PolygonPair, travel: float) -> Plane:
        """Another position's polygon, from the same pole."""
        return Plane.of(self.axle, bool(pair.plane), travel, self.along(pair.figure), self.placings[pair])

    @property
    def places(self) -> Reals:
        return self.trial.places

    @property
    def needed(self) -> Reals:
        return self.trial.needed

    @property
    def shaft(self) -> list[ShaftPart]:
        return list(self.axle.body.parts)


def _along(layout: Layout, figure: str) -> Along:
    """A plane that is not bent has no funicular polygon, and takes the axle's verticals."""
    return Along(layout.origin(figure if figure in layout.places else "axle").real, layout.per_mm("length"))


def _placing(axle: Axle, layout: Layout, pair: PolygonPair) -> Placing:
    choice = layout.choices.poles[pair]
    scale = layout.per_mm(choice.load_scale)
    along = _along(layout, pair.figure)
    distance = SCRATCH_POLE_MM * scale
    offset = choice.offset
    if fixed := pair.fixed_pole(axle):
        distance = fixed.distance
        offset = fixed.offset
    elif choice.ordinate_scale in layout.scales:
        distance = layout.per_mm(choice.ordinate_scale) / along.scale
    load_start = layout.origin(pair.forces) + 1j * choice.origin / scale
    distance *= pair.side(axle)
    height = 0.0
    if pair.figure in layout.places and not pair.by_spans(axle):
        # It hangs from the top of its place, so that no drag pushes it into the figure above.
        reach = Reach(trial_of(axle), pair).with_pole(offset)
        height = layout.origin(pair.figure).imag - max(each / (distance * along.scale) for each in reach)
    start = complex(along.x(axle.scheme.first_corner), height)
    return Placing(scale, load_start, complex(distance, -offset) / scale, start)


def _pairs(axle: Axle, layout: Layout) -> list[PolygonPair]:
    """The layout is held during a drag, and the last turned load may have become zero."""
    return [pair for pair in layout.choices.poles if pair.plane < len(axle.planes)]


def construct(axle: Axle, layout: Layout) -> Construction:
    trial = trial_of(axle)
    placings = {}
    planes = {}
    spans = {}
    for pair in _pairs(axle, layout):
        if pair.elastic:
            continue
        along = _along(layout, pair.figure)
        placings[pair] = _placing(axle, layout, pair)
        travel = trial.worst.travel if pair.worst else axle.travel
        planes[pair] = Plane.of(axle, bool(pair.plane), travel, along, placings[pair])
        if pair.by_spans(axle) and pair.figure in layout.places:
            base = layout.origin(pair.figure).imag
            origin = layout.origin(pair.forces)
            spans[pair] = Spans.of(axle, planes[pair], origin, base, layout.page.unit, pair.direct in layout.places)
    return Construction(axle, layout, trial, placings, planes, spans)
