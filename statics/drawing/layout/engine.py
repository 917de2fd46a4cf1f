"""Chooses a sheet's paper, orientation, scales, places and pages, by weighing what speaks against each choice."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from statics.drawing.layout.arranging import Arrangement, Arranger, Rungs, flow_round
from statics.drawing.layout.flow import Flow, columns_of
from statics.drawing.layout.layout import Layout
from statics.drawing.layout.packing import Packer
from statics.drawing.layout.paper import LARGER, Page
from statics.drawing.layout.plan import Plan, ScalePlan, Scales
from statics.drawing.layout.scales import Scale
from statics.drawing.layout.settling import bare_shares, filled_shares, settled
from statics.drawing.layout.text_blocks import TextBlock, Texts

_PAGE_COST = 0.65
_LARGER_PAPER_COST = 0.7
"""Not everyone's printer takes more than A4."""
_FURTHER_LARGE_PAGE = 0.15
_PORTRAIT_COST = 0.25
"""Screens and projectors are wide."""
_UNCAPTIONED_COST = 1.2
"""For each A4 of paper that the sheet takes: the more there is to draw, the more its captions are missed."""
_CUT_TEXT_COST = 0.12
_STRAY_TABLE_COST = 0.3
"""On top of the flow's own, so that no table leaves its figure merely to fill another page."""
_TEXT_COLUMN_COST = 0.04
_COLUMNS_MM = (140.0, 106.0, 86.0)
_BARE_SHARE = 0.18
"""A bare rectangle that takes more of a page than this begins to cost."""
_BARE_COST = 12.0
_FILLED_SHARE = 0.53
"""So does a page that is less full than this, however evenly its few things are spread."""
_UNFILLED_COST = 5.0
_FIRST_PAGE_WEIGHT = 2.0
"""A last page may end early, but a first one that does looks unfinished."""
_MOST_FURTHER_PAGES = 3
_WORTHWHILE_GAIN = 2 * _PAGE_COST
_A4_MM2 = 297 * 210


class Paper(NamedTuple):
    """What the document says of its paper. Where it is silent, the engine chooses."""

    page: Page
    """With the smallest paper that may be taken."""
    size_fixed: bool
    orientation_fixed: bool

    def sizes(self) -> list[str]:
        sizes = [self.page.paper]
        while not self.size_fixed and sizes[-1] in LARGER:
            sizes.append(LARGER[sizes[-1]])
        return sizes

    def pages(self, size: str) -> list[Page]:
        page = replace(self.page, paper=size)
        return [page] if self.orientation_fixed else [replace(page, portrait=turned) for turned in (False, True)]


class Candidate(NamedTuple):
    cost: float
    layout: Layout
    arranger: Arranger
    rungs: Rungs
    arrangement: Arrangement


def _paper_cost(page: Page, page_count: int, paper: Paper) -> float:
    cost = _PAGE_COST * (page_count - 1)
    cost += _LARGER_PAPER_COST * paper.sizes().index(page.paper) * (1 + _FURTHER_LARGE_PAGE * (page_count - 1))
    if page.portrait:
        cost += _PORTRAIT_COST
    return cost


def _bareness(layout: Layout) -> float:
    bare = sum(max(0.0, share - _BARE_SHARE) for share in bare_shares(layout))
    unfilled = [max(0.0, _FILLED_SHARE - share) for share in filled_shares(layout)]
    if len(unfilled) > 1:
        unfilled[0] *= _FIRST_PAGE_WEIGHT
    return _BARE_COST * bare + _UNFILLED_COST * sum(unfilled)


def _flows(arrangement: Arrangement, texts: Texts, columns: Sequence[float]) -> Iterator[tuple[float, Flow]]:
    """The ways to set the texts round an arrangement's figures, each with the cost of what it leaves out."""
    page_count = arrangement.page_count
    bare = flow_round(Packer(arrangement.page.area, arrangement.scales), arrangement.pages)
    sheet = arrangement.page.sheet
    size = sheet.width * sheet.height / (_A4_MM2 * arrangement.page.unit**2)
    uncaptioned = _UNCAPTIONED_COST * size * page_count if texts.fillers else 0.0
    tidy = [replace(bare, column_mm=width).with_blocks(texts.needed, page_count) for width in columns]
    if arrangement.flow.strays:
        tables_first = sorted(texts.needed, key=lambda block: block.near not in bare.figures)
        tidy.append(bare.with_blocks(tables_first, page_count))
    if len(columns) > 1 and page_count > 1 and tidy[0]:
        for filled in filter(None, map(tidy[0].with_block_from_the_start, texts.fillers)):
            yield 0.0, filled
        early = [replace(block, stands="early") if block.stands == "late" else block for block in texts.needed]
        tidy.append(replace(bare, column_mm=columns[0]).with_blocks(early, page_count))
    for flow in filter(None, (*tidy, arrangement.flow)):
        for filler in texts.fillers:
            if captioned := flow.with_block(filler, page_count):
                yield 0.0, captioned
        if not texts.least_filler:
            yield uncaptioned, flow


def _untidiness(flow: Flow) -> float:
    cuts = len(flow.places) - len({place.block for place in flow.places})
    columns = columns_of(flow.places, flow.empty.gap)
    widths = [[flow.places[index].box.width for index in column] for column in columns]
    raggedness = sum(1 - min(own) / max(own) for own in widths)
    parting = _CUT_TEXT_COST * cuts + _STRAY_TABLE_COST * flow.strays
    return flow.cost + parting + _TEXT_COLUMN_COST * (len(columns) + raggedness / 2)


def _finished_under(
    arrangement: Arrangement, texts: Texts, paper: Paper, columns: Sequence[float], bound: float
) -> tuple[float, Layout] | None:
    """With the texts set as suits the room best. None if that cannot cost less than the bound."""
    options = [
        (cost + _untidiness(flow) + arrangement.cost + _paper_cost(arrangement.page, len(flow.rooms), paper), flow)
        for cost, flow in _flows(arrangement, texts, columns)
    ]
    best: tuple[float, Layout] | None = None
    for cost, flow in sorted(options, key=lambda option: option[0]):
        if cost >= bound:
            break
        layout = settled(arrangement, flow)
        cost += _bareness(layout)
        if not best or cost < best[0]:
            best = cost, layout
            bound = min(bound, cost)
    return best


def _finished(
    arrangement: Arrangement, texts: Texts, paper: Paper, columns: Sequence[float] = _COLUMNS_MM
) -> tuple[float, Layout]:
    best = _finished_under(arrangement, texts, paper, columns, math.inf)
    assert best
    return best


def _candidate(arranger: Arranger, page_count: int, texts: Texts, paper: Paper, bound: float) -> Candidate | None:
    """None if it does not fit, or is sure to cost more than the bound."""
    start = arranger.first_fit(page_count)
    if not start:
        return None
    rungs, arrangement = arranger.grown(*start, page_count)
    if arrangement.cost + _paper_cost(arrangement.page, len(arrangement.flow.rooms), paper) >= bound:
        return None
    best = _finished_under(arrangement, texts, paper, _COLUMNS_MM[:1], bound)
    return Candidate(*best, arranger, rungs, arrangement) if best else None


def _candidates(plan: Plan, page: Page, texts: Texts, paper: Paper, bound: float) -> Iterator[Candidate]:
    """On the fewest pages that hold the least sizes, on one more, and where a page stays bare on one less."""
    plain = Arranger(plan, page, texts.needed, texts.least_filler)
    best_scales = plain.least_cost()
    if best_scales + _paper_cost(page, 1, paper) >= bound:
        return
    start = plain.first_fit(None)
    if not start:
        return
    fewest = start[1].page_count
    tries = [(plain, fewest)]
    if texts.fillers and not texts.insisted_on:
        captioned = plain.with_filler(texts.fillers[0])
        tries += [(captioned, fewest), (captioned, fewest + 1)]
    else:
        tries.append((plain, fewest + 1))
    if fewest > 1:
        tries.append((plain, fewest - 1))
    for arranger, page_count in tries:
        if best_scales + _paper_cost(page, page_count, paper) >= bound:
            continue
        if found := _candidate(arranger, page_count, texts, paper, bound):
            bound = min(bound, found.cost)
            yield found


def _best(plans: Sequence[Plan], texts: Texts, paper: Paper) -> Candidate | None:
    best: Candidate | None = None
    for size in paper.sizes():
        for page in paper.pages(size):
            for plan in plans:
                for found in _candidates(plan, page, texts, paper, best.cost if best else math.inf):
                    if not best or found.cost < best.cost:
                        best = found
        if best and size != "A4":
            break  # Paper beyond A3 is taken only for what fits on no other.
    return best


def _on_further_pages(best: Candidate, texts: Texts, paper: Paper) -> Candidate:
    """For as long as the captions lack room, or a scale has more to gain than a page costs and gains it there."""
    arranger = best.arranger
    if texts.fillers and not arranger.filler:
        arranger = arranger.with_filler(texts.fillers[0])
    fewest = len(best.layout.pages)
    for page_count in range(fewest + 1, fewest + 1 + _MOST_FURTHER_PAGES):
        uncaptioned = texts.fillers and not texts.has_filler_in(best.layout)
        if not uncaptioned and arranger.greatest_gain(best.rungs) < _WORTHWHILE_GAIN:
            break
        if start := arranger.arranged(best.rungs, page_count):
            rungs, arrangement = arranger.grown(best.rungs, start, page_count)
            if rungs == best.rungs and arranger is best.arranger:
                break  # It is the size of the page that holds it back.
            found = Candidate(*_finished(arrangement, texts, paper, _COLUMNS_MM[:1]), arranger, rungs, arrangement)
            best = min(best, found, key=lambda each: each.cost)
    return best


def _other_breaks(arranger: Arranger, rungs: Rungs, found: Arrangement) -> Iterator[Arrangement]:
    """Where a table has no room beside its figure, a page may do better to end earlier."""
    if not found.flow.strays:
        return
    leaders = {next(iter(page.figures)) for page in found.pages}
    for index, group in enumerate(arranger.plan.groups):
        if group[0].id not in leaders:
            other = arranger.arranged(rungs, found.page_count, index)
            if other and other.flow.strays < found.flow.strays:
                yield other


def _released(plan: Plan) -> Plan:
    return replace(plan, scales=[replace(scale, fixed=None) if scale.what else scale for scale in plan.scales])


def _misfit(scale: ScalePlan, fitting: float, page: Page) -> str:
    fixed = Scale(scale.dimension, scale.fixed or fitting).spelling(page.display)
    advised = Scale(scale.dimension, fitting).spelling(page.display)
    if page.paper == "A0":
        remedy = f"Use {advised}, or leave the scale out."
    else:
        remedy = f"Use {advised} or larger paper, or leave the scale out."
    return f"scales.{scale.key}: at {fixed} {scale.what} does not fit on {page.paper}. {remedy}"


def _forced_on(plan: Plan, page: Page, blocks: Sequence[TextBlock]) -> Layout:
    """What the document fixes is kept. The other scales are those that would go with fitting ones."""
    free = Arranger(_released(plan), page, ())
    rungs = free.least()
    if start := free.first_fit(None):
        rungs = free.grown(*start, len(start[1].pages))[0]
    fitting = free.scales_at(rungs)
    scales = Scales({scale.key: scale.fixed or fitting[scale.key] for scale in plan.scales}, page.unit)
    arrangement, too_large = Arranger(plan, page, blocks).forced(scales)
    misfits: list[str] = []
    if too_large:
        finer = [scale for scale in plan.scales if scale.what and scales[scale.key] < fitting[scale.key]]
        misfits = [_misfit(scale, fitting[scale.key], page) for scale in finer if start]
        misfits = misfits or [warning for warning in dict.fromkeys(too_large) if warning]
        misfits = misfits or [f"paper: the figures do not fit on {page.paper}. Choose larger paper."]
    return settled(arrangement, arrangement.flow, misfits)


def _forced(plan: Plan, texts: Texts, paper: Paper) -> Layout:
    layouts = [_forced_on(plan, page, texts.least) for page in paper.pages(paper.page.paper)]
    return min(layouts, key=lambda layout: (bool(layout.misfits), len(layout.pages)))


def lay_out(plans: Sequence[Plan], texts: Texts, paper: Paper) -> Layout:
    """Of several plans for one sheet, the one that suits the paper best is taken."""
    best = _best(plans, texts, paper)
    if not best:
        return _forced(plans[0], texts, paper)
    best = _on_further_pages(best, texts, paper)
    rungs, traded = best.arranger.traded(best.rungs, best.arrangement, len(best.layout.pages))
    finalists = [best.arrangement] if traded is best.arrangement else [best.arrangement, traded]
    finalists += _other_breaks(best.arranger, rungs, traded)
    return min((_finished(each, texts, paper) for each in finalists), key=lambda option: option[0])[1]


def first_draft(plan: Plan, page: Page) -> Layout:
    """A quick layout without texts, on which a sheet is drawn once to learn what its texts are."""
    arranger = Arranger(plan, page, ())
    arrangement, _ = arranger.forced(arranger.scales_at(arranger.least()))
    return settled(arrangement, arrangement.flow)


def at_scales(plan: Plan, scales: Mapping[str, float], texts: Texts, page: Page, page_count: int) -> Layout | None:
    """Arranged anew at the scales that it had, if it fits on so many pages."""
    arranger = Arranger(plan, page, texts.needed, texts.least_filler, scales)
    arrangement = arranger.arranged(arranger.least(), page_count)
    if not arrangement:
        return None
    return _finished(arrangement, texts, Paper(page, size_fixed=True, orientation_fixed=True))[1]


def giving_way(plan: Plan, scales: Mapping[str, float], texts: Texts, page: Page, page_count: int) -> Layout | None:
    """On the same pages, with some figures drawn smaller. The first scale is the problem's own, and gives way last."""
    own = {scale.key: scales[scale.key] for scale in plan.scales[:1]}
    for pinned in (own, {}):
        arranger = Arranger(plan, page, texts.needed, texts.least_filler, pinned, scales)
        least = arranger.least()
        if fitting := arranger.arranged(least, page_count):
            arrangement = arranger.grown(least, fitting, page_count)[1]
            return _finished(arrangement, texts, Paper(page, size_fixed=True, orientation_fixed=True))[1]
    return None
