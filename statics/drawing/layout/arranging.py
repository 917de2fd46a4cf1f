"""One plan on one paper: the round scales that make its figures largest on so many pages."""

import math
from collections.abc import Mapping, Sequence
from copy import copy
from dataclasses import dataclass, field
from typing import NamedTuple

from statics.drawing.layout.flow import Flow
from statics.drawing.layout.packing import PackedPage, Packer
from statics.drawing.layout.paper import Page
from statics.drawing.layout.plan import Plan, ScalePlan, Scales
from statics.drawing.layout.scales import round_scales
from statics.drawing.layout.text_blocks import TextBlock
from statics.limits import PAGES

_SMALLEST_SHARE = 1 / 8
"""Of a scale's least size. A figure that does not fit even then is given up as too large."""
_TOO_SMALL_COST = 1.5
_SHORTFALL_COST = 4.0

Rungs = tuple[int, ...]
"""For each scale, its place among its round values. A higher one draws larger."""


class Arrangement(NamedTuple):
    page: Page
    plan: Plan
    scales: Scales
    pages: Sequence[PackedPage]
    flow: Flow
    cost: float
    """Of its scales, and of its figures' places."""
    page_count: int
    """With any page that is kept for the filler."""

    def beats(self, other: "Arrangement") -> bool:
        """Every step of the search is judged by this alone, so that it cannot go round in a circle."""
        return self.cost + self.flow.cost < other.cost + other.flow.cost - 1e-9


def size_cost(scale: ScalePlan, per_mm: float, unit: float) -> float:
    """A ruler's error is the same on any line, so its part of a reading falls as the line grows."""
    shortness = scale.least_mm * unit * per_mm / scale.size
    cost = scale.weight * shortness
    if shortness > 1 + 1e-9:
        cost += scale.weight * (_TOO_SMALL_COST + _SHORTFALL_COST * (shortness - 1))
    return cost


def flow_round(packer: Packer, pages: Sequence[PackedPage]) -> Flow:
    figures = {name: (number, each.box) for number, page in enumerate(pages) for name, each in page.figures.items()}
    return Flow([page.room for page in pages], packer.empty_page().room, packer.scales.unit, figures)


@dataclass
class Arranger:
    plan: Plan
    page: Page
    blocks: Sequence[TextBlock]
    filler: TextBlock | None = None
    """Room is kept for it."""
    pinned: Mapping[str, float] = field(default_factory=dict)
    """Scales that are not to be chosen, beside those that the plan fixes."""
    finest: Mapping[str, float] = field(default_factory=dict)
    """Scales that may give way, but draw no larger than this."""

    def __post_init__(self) -> None:
        self._costs: dict[Rungs, float] = {}
        self._unfilled: dict[tuple[Rungs, int | None, int], Arrangement | None] = {}
        self._packers: dict[Rungs, Packer] = {}
        self.ladders = [self._ladder(scale) for scale in self.plan.scales]

    def with_filler(self, filler: TextBlock) -> "Arranger":
        """The two share what either has tried."""
        twin = copy(self)
        twin.filler = filler
        return twin

    def _ladder(self, scale: ScalePlan) -> list[float]:
        if given := scale.fixed or self.pinned.get(scale.key):
            return [given]
        unit = self.page.unit
        finest = scale.size / (scale.most_mm * unit)
        coarsest = scale.size / (scale.least_mm * unit * _SMALLEST_SHARE)
        ladder = round_scales(finest, coarsest, scale.dimension, self.page.display)[::-1]
        if limit := self.finest.get(scale.key):
            return [*(per_mm for per_mm in ladder if per_mm > limit * (1 + 1e-9)), limit]
        return ladder

    def scales_at(self, rungs: Rungs) -> Scales:
        chosen = zip(self.plan.scales, self.ladders, rungs, strict=True)
        return Scales({scale.key: ladder[rung] for scale, ladder, rung in chosen}, self.page.unit)

    def cost_at(self, rungs: Rungs) -> float:
        if rungs not in self._costs:
            scales = self.scales_at(rungs)
            free = (scale for scale in self.plan.scales if not scale.fixed)
            sizes = sum(size_cost(scale, scales[scale.key], scales.unit) for scale in free)
            self._costs[rungs] = sizes + self.plan.cost(scales)
        return self._costs[rungs]

    def least_cost(self) -> float:
        """No arrangement's scales cost less."""
        free = (
            (scale, ladder) for scale, ladder in zip(self.plan.scales, self.ladders, strict=True) if not scale.fixed
        )
        return sum(size_cost(scale, ladder[-1], self.page.unit) for scale, ladder in free)

    def least(self) -> Rungs:
        """The smallest figures that can still be measured."""
        rungs = []
        for scale, ladder in zip(self.plan.scales, self.ladders, strict=True):
            coarsest = scale.size / (scale.least_mm * self.page.unit) * (1 + 1e-9)
            readable = (rung for rung, per_mm in enumerate(ladder) if per_mm <= coarsest)
            rungs.append(next(readable, len(ladder) - 1))
        return tuple(rungs)

    def _without_filler(self, rungs: Rungs, page_count: int | None, break_at: int) -> Arrangement | None:
        if rungs not in self._packers:
            self._packers[rungs] = Packer(self.page.area, self.scales_at(rungs))
        packer = self._packers[rungs]
        most = page_count or PAGES
        pages = packer.pack(self.plan.groups, page_count or 1, break_at)
        if pages is None or len(pages) > most:
            return None
        flow = flow_round(packer, pages).with_blocks(self.blocks, most)
        if not flow:
            return None
        cost = self.cost_at(rungs) + sum(page.disorder(self.page.unit) for page in pages)
        return Arrangement(self.page, self.plan, packer.scales, pages, flow, cost, len(flow.rooms))

    def arranged(self, rungs: Rungs, page_count: int | None, break_at: int = 0) -> Arrangement | None:
        """On at most so many pages, or with None on as few as hold it."""
        asked = rungs, page_count, break_at
        if asked not in self._unfilled:
            self._unfilled[asked] = self._without_filler(*asked)
        found = self._unfilled[asked]
        if not (found and self.filler):
            return found
        filled = found.flow.with_block(self.filler, page_count or PAGES)
        return found._replace(page_count=len(filled.rooms)) if filled else None

    def first_fit(self, page_count: int | None) -> tuple[Rungs, Arrangement] | None:
        """At the least sizes, or as little under them as will do."""
        rungs = self.least()
        while not (found := self.arranged(rungs, page_count)):
            if not any(rungs):
                return None
            rungs = tuple(max(0, rung - 1) for rung in rungs)
        return rungs, found

    def _moved(self, rungs: Rungs, index: int, by: int) -> Rungs | None:
        if not 0 <= rungs[index] + by < len(self.ladders[index]):
            return None
        return (*rungs[:index], rungs[index] + by, *rungs[index + 1 :])

    def greatest_gain(self, rungs: Rungs) -> float:
        """Of enlarging one scale, if there were room."""
        steps = filter(None, (self._moved(rungs, index, 1) for index in range(len(rungs))))
        return self.cost_at(rungs) - min(map(self.cost_at, steps), default=math.inf)

    def grown(self, rungs: Rungs, found: Arrangement, page_count: int) -> tuple[Rungs, Arrangement]:
        """Takes the step that gains most, for as long as one fits."""
        refused: set[tuple[int, int]] = set()
        while True:
            steps = [
                (self.cost_at(moved), index, by, moved)
                for index in range(len(rungs))
                for by in (1, -1)
                if (index, by) not in refused and (moved := self._moved(rungs, index, by))
            ]
            cost, index, by, moved = min(steps, default=(math.inf, 0, 0, rungs))
            if cost >= self.cost_at(rungs) - 1e-9:
                return rungs, found
            better = self.arranged(moved, page_count)
            if better and better.beats(found):
                rungs = moved
                found = better
            else:
                refused.add((index, by))

    def traded(self, rungs: Rungs, found: Arrangement, page_count: int) -> tuple[Rungs, Arrangement]:
        """One scale may grow where another gives way, or where two grow together."""
        count = len(rungs)
        trades = {
            traded
            for index in range(count)
            if (larger := self._moved(rungs, index, 1))
            for other in range(count)
            for by in (-1, 1)
            if (traded := self._moved(larger, other, by))
        }
        gaining = sorted((cost, traded) for traded in trades if (cost := self.cost_at(traded)) < found.cost - 1e-9)
        for _, traded in gaining[: 3 * count]:
            better = self.arranged(traded, page_count)
            if better and better.beats(found):
                return self.traded(*self.grown(traded, better, page_count), page_count)
        return rungs, found

    def forced(self, scales: Scales) -> tuple[Arrangement, list[str]]:
        """Whether it fits or not, with the warnings of the figures that do not."""
        packer = Packer(self.page.area, scales)
        pages, too_large = packer.force(self.plan.groups)
        bare = flow_round(packer, pages)
        flow = bare.with_blocks(self.blocks, PAGES) or bare
        arrangement = Arrangement(self.page, self.plan, scales, pages, flow, 0.0, len(flow.rooms))
        return arrangement, [figure.too_large for figure in too_large]
