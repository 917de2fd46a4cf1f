"""Lets blocks of text flow into the room that the figures leave."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice

from statics.drawing.layout.layout import TextPlace
from statics.drawing.layout.room import Room, area_of
from statics.drawing.layout.text_blocks import TextBlock, TypeSet
from statics.geometry.plane import Box

_LEAST_PIECE_MM = 36.0
"""A block is not cut into pieces whose rows take less than this."""
_LEAST_REST_MM = 14.0
"""Nor is less than this left over for its last piece."""
_APART_COST = 0.4
"""Of a table on another page than its figure."""
_MOST_PIECES_A_PAGE = 6
_SAME_CORNER_MM = 0.01


def _reads_after(free: Box, before: Box) -> bool:
    """Whether the eye comes to it later: it lies in a further column, or lower down."""
    return free.left >= before.right or free.top <= before.bottom


@dataclass
class Flow:
    """The rooms of a sheet's pages, all in the first page's coordinates."""

    rooms: list[Room]
    empty: Room
    unit: float
    figures: Mapping[str, tuple[int, Box]]
    """The page and the box of each."""
    column_mm: float | None = None
    """The texts keep to columns of about this width. Without it, each takes the tightest corner that holds it."""
    places: list[TextPlace] = field(default_factory=list)
    cost: float = 0.0
    """Of the forms that the blocks were set in, and of the pages that they came to."""
    strays: int = 0
    """How many pieces are on another page than their figure."""

    def copy(self) -> "Flow":
        rooms = list(self.rooms)
        places = list(self.places)
        return Flow(rooms, self.empty, self.unit, self.figures, self.column_mm, places, self.cost, self.strays)

    def _width(self, type_set: TypeSet) -> float:
        return min(type_set.width * self.unit, self.empty.free[0].width)

    def _put(self, block: TextBlock, form: int, page: int, free: Box, height: float) -> None:
        width = self._width(block.set_in(form))
        box = Box(free.left, free.top - height * self.unit, free.left + width, free.top)
        self.places.append(TextPlace(block.id, form, page, box))
        self.rooms[page] = self.rooms[page].without(box)
        self.cost += block.set_in(form).cost
        if block.near in self.figures and self.figures[block.near][0] != page:
            self.cost += _APART_COST
            self.strays += 1

    def _pages_for(self, block: TextBlock) -> list[int]:
        pages = list(range(len(self.rooms)))
        if block.near in self.figures:
            own = self.figures[block.near][0]
            return sorted(pages, key=lambda page: abs(page - own - 0.25))
        if block.stands == "where bare":
            return sorted(pages, key=lambda page: -self.rooms[page].largest)
        return pages[::-1] if block.stands == "late" else pages

    def _free_for(self, page: int, width: float, height: float) -> Box | None:
        room = self.rooms[page]
        if self.column_mm:
            for above in reversed(self.places):
                if above.page != page:
                    continue
                top = above.box.bottom - room.gap
                under = Box(above.box.left, top - height, above.box.left + width, top)
                if room.holds(under):
                    return under
        fitting = room.fitting(width, height)
        if not fitting:
            return None
        return max(fitting, key=area_of) if self.column_mm else min(fitting, key=area_of)

    def _whole(self, block: TextBlock) -> bool:
        for page in self._pages_for(block):
            for form in block.forms_for(self.column_mm):
                type_set = block.set_in(form)
                height = type_set.whole_height
                if free := self._free_for(page, self._width(type_set), height * self.unit):
                    self._put(block, form, page, free, height)
                    return True
        return False

    def _pieces_on(self, block: TextBlock, form: int, page: int, first: int) -> int:
        """Fills a page from the left, and returns the first row that is left over."""
        type_set = block.set_in(form)
        count = len(type_set.rows)
        before: Box | None = None
        for _ in range(_MOST_PIECES_A_PAGE):
            least = min(type_set.height(first, count), type_set.overhead + _LEAST_PIECE_MM)
            fitting = self.rooms[page].fitting(self._width(type_set), least * self.unit)
            fitting = [free for free in fitting if not before or _reads_after(free, before)]
            if first == count or not fitting:
                break
            free = min(fitting, key=lambda free: (free.left, -free.height))
            last = type_set.end_within(first, free.height / self.unit)
            if last < count:
                leaving_enough = type_set.height(first, count) - _LEAST_REST_MM
                last = min(last, type_set.end_within(first, leaving_enough))
            if last == first:
                break
            self._put(block, form, page, free, type_set.height(first, last))
            before = self.places[-1].box
            first = last
        return first

    def _in_pieces(self, block: TextBlock, form: int, start: int, most_pages: int) -> bool:
        count = len(block.set_in(form).rows)
        first = 0
        for page in range(start, most_pages):
            fresh = page == len(self.rooms)
            if fresh:
                self.rooms.append(self.empty)
            before = first
            first = self._pieces_on(block, form, page, first)
            if first == count:
                return True
            if fresh and first == before:
                return False
        return False

    def _cut_up(self, block: TextBlock, most_pages: int) -> Iterator["Flow"]:
        for start in reversed(range(len(self.rooms))):
            for form in block.forms_for(self.column_mm):
                tried = self.copy()
                if tried._in_pieces(block, form, start, most_pages):
                    yield tried

    def with_block(self, block: TextBlock, most_pages: int) -> "Flow | None":
        """Whole if it can be. A further page is taken only where the pages that there are cannot hold its pieces."""
        tried = self.copy()
        if tried._whole(block):
            return tried
        cuts = self._cut_up(block, len(self.rooms))
        if not self.column_mm:
            cuts = islice(cuts, 1)  # Whether it fits at all is the question.
        if cut := min(cuts, key=lambda flow: len(flow.places), default=None):
            return cut
        if len(self.rooms) >= most_pages:
            return None
        tried.rooms.append(self.empty)
        if tried._whole(block):
            return tried
        ways = self._cut_up(block, most_pages)
        return min(ways, key=lambda flow: (len(flow.rooms), len(flow.places)), default=None)

    def with_block_from_the_start(self, block: TextBlock) -> "Flow | None":
        """From the first page on, even if it must be cut there and would stay whole on a later one."""
        tries = ((self.copy(), form) for form in block.forms_for(self.column_mm))
        cuts = (tried for tried, form in tries if tried._in_pieces(block, form, 0, len(self.rooms)))
        return min(cuts, key=lambda flow: len(flow.places), default=None)

    def with_blocks(self, blocks: Sequence[TextBlock], most_pages: int) -> "Flow | None":
        flow: Flow | None = self
        for block in blocks:
            flow = flow and flow.with_block(block, most_pages)
        return flow


def pieces_of(block: TextBlock, places: Sequence[TextPlace], unit: float) -> list[tuple[TextPlace, range]] | None:
    """The rows that go into each of a block's places, or None if those cannot hold them all."""
    own = [place for place in places if place.block == block.id]
    if not own or own[0].form >= len(block.forms):
        return None
    type_set = block.set_in(own[0].form)
    pieces = []
    first = 0
    for place in own:
        last = type_set.end_within(first, place.box.height / unit)
        if last > first:
            pieces.append((place, range(first, last)))
        first = last
    return pieces if first == len(type_set.rows) else None


def columns_of(places: Sequence[TextPlace], gap: float) -> list[list[int]]:
    """The indexes of the places that stand close under each other, on one left edge."""
    columns: list[list[int]] = []
    for index in sorted(range(len(places)), key=lambda index: -places[index].box.top):
        place = places[index]
        corner = complex(place.box.left, place.box.top + gap)
        for column in columns:
            above = places[column[-1]]
            if above.page == place.page and abs(above.box.corners[0] - corner) < _SAME_CORNER_MM:
                column.append(index)
                break
        else:
            columns.append([index])
    return columns
