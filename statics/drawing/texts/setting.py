"""Sets a sheet's blocks of text in the places that the layout keeps for them."""

from collections.abc import Sequence
from dataclasses import replace

from statics.drawing.drawing import Figure
from statics.drawing.layout.flow import Flow, pieces_of
from statics.drawing.layout.layout import HEADING_DROP_MM, HEADING_MM, Layout, Place, TextPlace
from statics.drawing.layout.paper import Page
from statics.drawing.layout.room import GAP_MM, Room, overlap, round_all
from statics.drawing.layout.text_blocks import TextBlock, TextRow, Texts
from statics.drawing.recorder import Tags
from statics.drawing.sketch import Sketch
from statics.drawing.style import Role
from statics.geometry.plane import Box, Point
from statics.limits import PAGES

_WIDTH_SLACK_MM = 3.0
"""A table may grow this much wider into the gap beside it before it is placed anew."""
_MOST_OVERHANG_MM = 20.0


def holds(layout: Layout, block: TextBlock, page_count: int) -> bool:
    unit = layout.page.unit
    pieces = pieces_of(block, layout.texts, unit)
    return pieces is not None and all(
        place.page < page_count and block.set_in(place.form).width <= place.box.width / unit + _WIDTH_SLACK_MM
        for place, _ in pieces
    )


def _stretched(layout: Layout, block: TextBlock) -> list[TextPlace]:
    """Its places, as much wider and the last as much deeper as it has grown, unless that is too much."""
    own = [place for place in layout.texts if place.block == block.id]
    if not own or own[0].form >= len(block.forms):
        return own
    unit = layout.page.unit
    type_set = block.set_in(own[0].form)
    first = 0
    for place in own[:-1]:
        first = type_set.end_within(first, place.box.height / unit)
    wider = max(0.0, type_set.width * unit - own[0].box.width)
    deeper = max(0.0, type_set.height(first, len(type_set.rows)) * unit - own[-1].box.height)
    if max(wider, deeper) > _MOST_OVERHANG_MM * unit:
        return own
    return [place._replace(box=place.box.inset(0, -deeper if place is own[-1] else 0, -wider, 0)) for place in own]


def staying_put(layout: Layout, blocks: Sequence[TextBlock]) -> Layout:
    """For a drag, during which a table that has grown had better overhang its place than hop about."""
    return replace(layout, texts=[place for block in blocks for place in _stretched(layout, block)])


def placed_blocks(layout: Layout, texts: Texts) -> list[TextBlock]:
    """The needed ones, and the filler that the layout has kept room for."""
    placed = {place.block for place in layout.texts}
    fillers = [filler for filler in texts.fillers if filler.id in placed]
    return [*texts.needed, *fillers] if fillers else texts.least


def _down(page: Page, first: Page) -> Point:
    return 1j * (page.sheet.top - first.sheet.top)


def _empty_flow(sketch: Sketch, kept: Sequence[TextPlace], clear_of: Sequence[Box] = ()) -> Flow:
    first = sketch.pages[0]
    gap = GAP_MM * sketch.unit
    standing: list[Place | TextPlace] = [*sketch.layout.places.values(), *kept]
    rooms = []
    for number, page in enumerate(sketch.pages):
        taken = [*(each.box for each in standing if each.page == number), *clear_of]
        rooms.append(Room.of(first.area, gap, [box.shifted(-_down(page, first)) for box in taken]))
    return Flow(rooms, Room.of(first.area, gap), sketch.unit, {})


def _on_their_pages(sketch: Sketch, flow: Flow) -> list[TextPlace]:
    first = sketch.pages[0]
    return [place._replace(box=place.box.shifted(_down(sketch.pages[place.page], first))) for place in flow.places]


def _flowed(sketch: Sketch, kept: Sequence[TextPlace], blocks: Sequence[TextBlock]) -> list[TextPlace]:
    """Places for blocks that the layout did not reckon with, on a further page if need be."""
    first = sketch.pages[0]
    flow = _empty_flow(sketch, kept)
    for block in blocks:
        flow = flow.with_block(block, PAGES) or flow
    if flow.places and not (sketch.layout.places or kept) and len(flow.rooms) == 1:
        # The page is the user's to draw on, so its texts keep to the title block's corner.
        whole = round_all(place.box for place in flow.places)
        shift = complex(first.area.right - whole.right, first.area.bottom - whole.bottom)
        return [place._replace(box=place.box.shifted(shift)) for place in flow.places]
    while len(sketch.pages) < len(flow.rooms):
        sketch.add_page(replace(first, number=len(sketch.pages)))
    return _on_their_pages(sketch, flow)


def _giving_way(sketch: Sketch, places: list[TextPlace], block: TextBlock, clear_of: Sequence[Box]) -> list[TextPlace]:
    """A block stays if the user has placed it, or if the pages have no other room for it."""
    own = [place.box for place in places if place.block == block.id]
    if sketch.pages[0].moved(block.id) or not any(overlap(box, taken) for box in own for taken in clear_of):
        return places
    others = [place for place in places if place.block != block.id]
    flow = _empty_flow(sketch, others, clear_of).with_block(block, len(sketch.pages))
    return [*others, *_on_their_pages(sketch, flow)] if flow else places


def _draw_row(sketch: Sketch, row: TextRow, corner: Point, suffix: str = "") -> None:
    unit = sketch.unit
    for cell in row.cells:
        if cell.text:
            at = corner + complex(cell.x, -cell.drop) * unit
            mark = cell.id + suffix
            tags = Tags(partners=row.partners, item=row.item)
            # A block has its decimal marks from before its lines were broken.
            sketch.text(mark, cell.role, cell.text, at, cell.size, cell.bold, cell.align, verbatim=True, **tags)
    if row.blank:
        ends = (corner + complex(x, 0.5 - row.height) * unit for x in row.blank)
        sketch.line(f"{row.cells[0].id}.line", Role.HELP, *ends)


def _draw_piece(sketch: Sketch, block: TextBlock, number: int, place: TextPlace, rows: range) -> None:
    unit = sketch.unit
    type_set = block.set_in(place.form)
    suffix = f".piece[{number}]" if number else ""
    name = block.id + suffix
    box = place.box.shifted(sketch.pages[0].moved(name))
    corner = complex(box.left, box.top)
    if block in sketch.tables or block.id == "notes":
        # So that what is written on a kind's own table or notes goes where they go.
        sketch.figures[name] = Figure(name, box, box.corners[0], page=place.page)
    steps = [block.step if (step := type_set.rows[index].step) is None else step for index in rows]
    sketch.at_step = min(steps)
    heading = f"{block.heading}, continued" if number else block.heading
    at = corner - 1j * HEADING_DROP_MM * unit
    sketch.heading(name, heading, at)
    sketch.mover(name, at, heading, (f"{name}.heading",), "freely")
    corner -= 1j * HEADING_MM * unit
    if type_set.head:
        _draw_row(sketch, type_set.head, corner, suffix)
        corner -= 1j * type_set.head.height * unit
        sketch.line(f"{name}.rule", Role.RULE, corner, corner + type_set.width * unit)
    for index, step in zip(rows, steps, strict=True):
        sketch.at_step = step
        _draw_row(sketch, type_set.rows[index], corner)
        corner -= 1j * type_set.rows[index].height * unit


def draw_texts(sketch: Sketch, blocks: Sequence[TextBlock], clear_of: Sequence[Box] = ()) -> None:
    """They give way to what the layout does not know of, in the boxes `clear_of`."""
    layout = sketch.layout
    held = {block.id for block in blocks if holds(layout, block, len(sketch.pages))}
    places = [place for place in layout.texts if place.block in held]
    if others := [block for block in blocks if block.id not in held]:
        places += _flowed(sketch, places, others)
    for block in blocks if clear_of else ():
        places = _giving_way(sketch, places, block, clear_of)
    sketch.in_figure = ""
    for block in blocks:
        for number, (place, rows) in enumerate(pieces_of(block, places, sketch.unit) or ()):
            if place.page <= sketch.last_seen:
                _draw_piece(sketch, block, number, place, rows)
    sketch.text_places = places
    sketch.blocks += blocks
