"""The calculation table of a sheet that follows design rules: symbol, formula, value and limit, chapter by chapter."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby
from typing import NamedTuple

from statics.core.display import Display
from statics.core.geometry import Box, Point
from statics.core.results import Heading, Solution, Value, result_id
from statics.core.units import Dimension
from statics.drawing.drawing import Figure
from statics.drawing.scales import Fitting
from statics.drawing.sketch import Sketch
from statics.drawing.style import Role
from statics.drawing.tables import Table, TableRow, draw_grid, draw_paragraph

_PITCH, _HEADING, _SOURCE = 3.75, 7.0, 9.0
CAVEAT = "These rules are historical, and no substitute for a present-day design code."


class Entry(NamedTuple):
    """`name` is the result's. Entries that share one make a list."""

    chapter: str
    name: str
    symbol: str
    what: str
    formula: str
    value: float
    dimension: Dimension
    limit: float | None
    listed: bool

    @property
    def exceeded(self) -> bool:
        return self.limit is not None and self.value > self.limit * (1 + 1e-6)

    def text(self, value: float, display: Display) -> str:
        whole = isinstance(value, int) or value == self.limit
        return replace(display, sizes={}).text(value, self.dimension, given=whole)


class Chapter(NamedTuple):
    title: str
    caption: str
    why: str


@dataclass
class Reckoning:
    source: str
    main: Sequence[str]
    """The results that matter most, in the order in which they are listed."""
    chapters: dict[str, Chapter] = field(default_factory=dict)
    entries: list[Entry] = field(default_factory=list)
    advice: list[str] = field(default_factory=list)

    def chapter(self, key: str, title: str, caption: str, why: str) -> None:
        self.chapters[key] = Chapter(title, caption, why)

    def put(
        self, name: str, symbol: str, what: str, formula: str, value: float, dimension: Dimension,
        limit: float | None = None, listed: bool = False,
    ) -> float:  # fmt: skip
        self.entries.append(
            Entry(list(self.chapters)[-1], name, symbol, what, formula, value, dimension, limit, listed)
        )
        return value

    def put_each(
        self, name: str, symbol: str, whats: Iterable[str], formula: str, values: Sequence[float], dimension: Dimension
    ) -> None:
        for what, value in zip(whats, values, strict=False):
            self.put(name, symbol, what, formula, value, dimension, listed=True)

    def __contains__(self, name: str) -> bool:
        return any(entry.name == name for entry in self.entries)

    def each(self, name: str) -> list[float]:
        return [entry.value for entry in self.entries if entry.name == name]

    def __getitem__(self, name: str) -> float:
        return self.each(name)[0]

    def _by_name(self) -> dict[str, list[Entry]]:
        found: dict[str, list[Entry]] = {name: [] for name in self.main}
        for entry in self.entries:
            found.setdefault(entry.name, []).append(entry)
        return {name: entries for name, entries in found.items() if entries}

    def solution(self, display: Display, sizes: Mapping[Dimension, float]) -> Solution:
        values: dict[str, Value] = {
            name: [entry.value for entry in entries] if entries[0].listed else entries[0].value
            for name, entries in self._by_name().items()
        }
        over = [
            f"{entry.what}: {entry.text(entry.value, display)} is over the book's limit of "
            f"{entry.text(entry.limit or 0, display)}."
            for entry in self.entries
            if entry.exceeded
        ]
        return Solution(values, sizes, warnings=[*self.advice, *over])

    def headings(self, constructed: Sequence[str]) -> list[Heading]:
        """Only what is `constructed` too stands in the sheet's table of drawn and calculated."""
        return [
            Heading(
                name, first.dimension, "" if first.listed else first.what, [entry.what for entry in (first, *rest)],
                name in self.main or name in constructed, "drawn" if name in constructed else "reckoned",
            )
            for name, (first, *rest) in self._by_name().items()
        ]  # fmt: skip

    def table(self, display: Display, steps: Mapping[str, int]) -> Table:
        rows, counts = [], dict.fromkeys((entry.name for entry in self.entries), 0)
        for key, entries in groupby(self.entries, key=lambda entry: entry.chapter):
            rows.append(TableRow((self.chapters[key].title,), bold=True, step=steps.get(key)))
            for entry in entries:
                limit = "" if entry.limit is None else entry.text(entry.limit, display)
                cells = (entry.what, entry.symbol, entry.formula, entry.text(entry.value, display), limit)
                row = result_id(entry.name, counts[entry.name] if entry.listed else None)
                rows.append(
                    TableRow(cells, Role.RESULT if entry.exceeded else Role.DETAIL, False, (row,), steps.get(key))
                )
                counts[entry.name] += 1
        limited = any(entry.limit is not None for entry in self.entries)
        return Table(("", "", "formula", "value", "limit" * limited), "lllrr", rows)


class Column(NamedTuple):
    page: int
    box: Box


def share_pages(reckoning: Reckoning, fitting: Fitting, least: Point) -> tuple[Box, list[Column]]:
    """The room for the figures, which need at `least` so much, and the columns that the table runs down.

    It begins beside the figures if there is room, and goes on to further pages.
    """
    page, u = fitting.leaf(0, ["drawn"], rows=12), fitting.page.unit
    table, area = reckoning.table(page.display, {}), page.area
    width, left = min((sum(table.widths(2.5)) + 13) * u, area.width), len(table.rows)
    fitting.pages, room, columns = [page], area.inset(0, _SOURCE * u, 0, 0), []
    if area.width - width >= least.real * u:
        box = Box(area.right - width, page.table.top + 2 * u * bool(page.table.height), area.right, area.top)
        room, columns = room._replace(right=min(box.left, page.table.left) - 5 * u), [Column(0, box)]
    else:
        room = room._replace(bottom=max(room.bottom, page.table.top + 2 * u))
    while (left := left - sum(_capacity(column.box, u) for column in columns[-1:])) > 0:
        last = columns[-1] if columns and columns[-1].page else None
        if last and last.box.right + width + 8 * u <= area.right:
            columns.append(last._replace(box=last.box.shifted(width + 8 * u)))
        else:
            fitting.pages.append(further := fitting.leaf(len(fitting.pages), (), "Continued: the calculation"))
            columns.append(Column(further.number, further.area._replace(right=area.left + width)))
    return room, columns


def _capacity(box: Box, u: float) -> int:
    return int((box.height / u - _HEADING) / _PITCH) - 1


def draw_reckoning(
    reckoning: Reckoning, columns: Sequence[Column], sketch: Sketch, figures: Mapping[str, Callable[[], None]]
) -> None:
    """A step for each chapter, with its rows and with what `figures` draws for it."""
    steps, display, u = {}, sketch.display, sketch.unit
    for key, chapter in reckoning.chapters.items():
        entries = [entry for entry in reckoning.entries if entry.chapter == key]
        named = [entry for entry in entries if entry.formula and not entry.listed][-2:]
        found = ", ".join(
            f"{entry.symbol or entry.what} = {entry.text(entry.value, display)}" for entry in entries[-3:]
        )
        formula = ",  ".join(f"{entry.symbol} = {entry.formula}" for entry in named or entries[:1] if entry.symbol)
        sketch.step(chapter.caption, f"{chapter.why} Here {found}.", formula)
        steps[key] = sketch.at_step
        if key in figures:
            figures[key]()
    table, sketch.at_step = reckoning.table(display, steps), min(steps.values())
    rows = list(table.rows)
    for index, (page, box) in enumerate(columns):
        count = len(rows) if index == len(columns) - 1 else _capacity(box, u)
        count -= 0 < count < len(rows) and len(rows[count - 1].cells) == 1
        name, box = f"reckoning[{index}]", box.shifted(sketch.page.moved(f"reckoning[{index}]"))
        sketch.figure(Figure(name, box, box.corners[0], page=page), "Calculation" + ", continued" * bool(index))
        draw_grid(sketch, name, table._replace(rows=rows[:count]), box.inset(0, 0, 0, _HEADING * u), stretch=True)
        rows = rows[count:]
    sketch.at_step, sketch.in_figure = 0, ""
    area = sketch.page.area
    right = min([sketch.page.table.left, *(box.left for page, box in columns if not page)]) - 3 * u
    draw_paragraph(
        sketch,
        "source",
        f"After {reckoning.source}. {CAVEAT}",
        complex(area.left, area.bottom + (_SOURCE - 0.5) * u),
        right - area.left,
        Role.RAY,
    )
