"""What a kind of sheet draws on."""

from collections.abc import Callable, Collection, Mapping, Sequence
from copy import copy

from statics.drawing.drawing import Drawing, Figure, Step
from statics.drawing.handles import Handle, Motion, Moves, Offer, Pointer, Probe, Tool
from statics.drawing.labels import Placement, place_labels
from statics.drawing.layout.layout import HEADING_DROP_MM, Layout, TextPlace
from statics.drawing.layout.paper import Page, page_at
from statics.drawing.layout.scales import Scale
from statics.drawing.layout.text_blocks import TextBlock
from statics.drawing.lettering import missing_letters
from statics.drawing.marks import Text, in_painting_order
from statics.drawing.movers import figure_mover, label_mover
from statics.drawing.own_items import LostItem, Measurement, PlacedItem
from statics.drawing.recorder import Recorder
from statics.drawing.ruler import Measure
from statics.drawing.sketch_parts import Part, recorded
from statics.drawing.style import LARGE, SMALL, Role
from statics.drawing.subscripts import with_subscripts
from statics.drawing.texts.tables import Table, table_block
from statics.errors import KeyPath
from statics.geometry.plane import Point
from statics.quantities.numbers import significant
from statics.quantities.units import LENGTH, THICKNESS, Dimension
from statics.results.reading import Reading
from statics.schema.edits import Amount, Change, Put


class Sketch(Recorder):
    """Beside the marks it collects figures, steps, handles, results and all that the sheet is to say."""

    def __init__(self, layout: Layout, last_seen: int | None = None) -> None:
        super().__init__(layout.pages, last_seen)
        self.layout = layout
        self.handles: list[Handle] = []
        self.offers: list[Offer] = []
        self.tools: list[Tool] = []
        self.steps: list[Step] = []
        self.probes: list[Probe] = []
        self.motion: Motion | None = None
        self.substitutes: dict[str, str] = {}
        """For a figure or a mark that only another layout has: the one that the user's items go to instead."""
        self.notes: list[dict[str, int]] = [{} for _ in self.pages]
        self.results: dict[str, Measure | list[Measure]] = {}
        """By their names in the document format: where each is read, or how it is derived."""
        self.results_near = ""
        """The figure on whose page their table should stand. By default that is the last page with room."""
        self.givens: list[str] = []
        """Lines that state what the answers depend on, as far as the figures do not show it."""
        self.remarks: dict[str, int] = {}
        self.tables: list[TextBlock] = []
        self.blocks: list[TextBlock] = []
        """All tables and paragraphs that have been set."""
        self.text_places: Sequence[TextPlace] = ()
        self.warnings: list[str] = []
        self.chosen: dict[KeyPath, Amount] = {}
        self.readings: dict[str, Measurement] = {}
        self.lost: dict[str, LostItem] = {}
        self.own_items: dict[str, PlacedItem] = {}
        self.parts: dict[str, Part] = {}

    def copy(self) -> "Sketch":
        """It shares the marks, and can be drawn on and finished without changing this one."""
        twin = copy(self)
        for name, value in vars(self).items():
            setattr(twin, name, copy(value) if isinstance(value, list | dict) else value)
        return twin

    def include(self, other: "Sketch") -> None:
        """What was drawn on another sketch of the same paper."""
        self.pages = other.pages
        self.notes = [dict(notes) for notes in other.notes]
        self.last_seen = other.last_seen
        self.marks += other.marks
        self.handles += other.handles
        self.figures |= other.figures

    def step(self, caption: str, why: str = "", formula: str = "", results: Sequence[str] = ()) -> None:
        write = self.notation.write
        self.verbatim_step(Step(write(caption), write(why), write(formula), tuple(results)))

    def verbatim_step(self, step: Step) -> None:
        self.steps.append(step)
        self.at_step = len(self.steps)

    def note(self, *texts: str) -> None:
        """For the legend of the current figure's page."""
        for text in texts:
            self.notes[self.page.number].setdefault(self.notation.write(text), self.at_step)

    def remark(self, sentence: str) -> None:
        """For the sheet's notes. It appears with the current step."""
        self.remarks.setdefault(sentence, self.at_step)

    def table(self, id: str, heading: str, table: Table, size: float = SMALL) -> None:
        """The engine finds it room, if it can on the page of the current figure."""
        table = table.written_in(self.notation)
        self.tables.append(table_block(id, heading, table, self.in_figure, self.at_step, size))

    def part(self, name: str, draw: Callable[[], object], regardless_of: Collection[str] = ()) -> None:
        """Draws something that a drag need not draw again while it is out of view, or changes only those keys.

        So `draw` leaves nothing for later parts but what it puts on the sketch.
        """
        self.parts[name] = recorded(draw, self)

    def add_page(self, page: Page) -> None:
        if self.last_seen >= len(self.pages) - 1:
            self.last_seen = len(self.pages)
        self.pages.append(page)
        self.notes.append({})

    def note_scale(self, name: str, scale: Scale) -> None:
        self.note(f"{name} {scale.words(self.display)}")

    def begin(
        self,
        id: str,
        across: Scale | None = None,
        up: Scale | None = None,
        area: Scale | None = None,
        others: tuple[Scale, ...] = (),
    ) -> Figure:
        """Begin a planned figure in its place, under its heading. By default its heights have the scale `across`."""
        place = self.layout.places[id]
        figure = Figure(id, place.box, place.origin, across, up or across, area, others, place.page)
        self.enter(figure)
        if place.heading:
            at = complex(place.box.left, place.box.top - HEADING_DROP_MM * self.unit)
            self.heading(id, place.heading, at)
            if place.moves:
                self.mover(id, at, place.heading, (f"{id}.heading",), place.moves)
        return figure

    def begin_on_whole_page(self, id: str, heading: str, scale: Scale) -> Figure:
        """For a problem that is too incomplete to be planned. The origin lies towards the lower left."""
        area = self.page.area
        figure = Figure(id, area, area.corners[0] + complex(area.width, area.height) / 4, scale, scale)
        self.enter(figure)
        self.heading(id, heading, complex(area.left, area.top - HEADING_DROP_MM * self.unit))
        return figure

    def enter(self, figure: Figure) -> None:
        """Begin a figure that has no place in the layout."""
        self.figures[figure.id] = figure
        self.in_figure = figure.id

    def heading(self, figure: str, text: str, at: Point) -> None:
        self.text(f"{figure}.heading", Role.DETAIL, text, at, size=LARGE, bold=True)

    def handle(self, *handles: Handle) -> None:
        for handle in handles:
            handle.step = self.at_step
        self.handles += handles

    def mover(self, figure: str, at: Point, name: str, grips: tuple[str, ...], moves: Moves) -> None:
        self.handle(figure_mover(figure, at, name, grips, moves, page_at(self.pages, at)))

    def size_handle(
        self,
        key: str,
        at: Point,
        name: str,
        symbol: str,
        size_at: Callable[[Point], float],
        per_mm: float,
        moves: Moves = "freely",
    ) -> None:
        """The handle of a length, which `size_at` measures on the paper for a place of the pointer."""

        def drag(pointer: Pointer) -> Change:
            grain = 2 * pointer.grain * per_mm
            size = self.display.snap(max(size_at(pointer.at) * per_mm, grain), LENGTH, grain)
            readout = f"{symbol} = {self.display.text(size, LENGTH, given=True)}"
            return Change(f"Change {name}", (Put((key,), Amount(size, LENGTH)),), readout)

        self.handle(Handle(key, at, f"the {name}", drag, moves, field=(key,)))

    def size(self, length: float) -> str:
        """The figure of a dimension on a workshop drawing, in millimetres or inches."""
        return significant(length / self.display.unit(THICKNESS)[1], self.display.digits, trim=True)

    def note_dimensions(self, dimension: Dimension = LENGTH) -> None:
        """Dimensions carry no unit, as on a workshop drawing, so the legend names it."""
        name = self.display.unit(dimension)[0]
        self.note(f"Dimensions in {'inches' if name == 'in' else name}")

    def finish(self, moved: Mapping[str, Point], held: Mapping[str, Placement], read: Mapping[str, Reading]) -> Drawing:
        """Place the labels: where the user `moved` them, else where they are `held`, else afresh.

        Held labels belong to a preview, which is neither picked at nor asked for its warnings.
        `read` has the readings by the ids of their rows. No label covers the end of one.
        """
        fixed = {**held, **{label_id: Placement(0, offset) for label_id, offset in moved.items()}}
        placed, placements = place_labels(self.labels, self.marks, self.unit, fixed, read.values())
        self.handles += [
            label_mover(label, label.text.box().centre)
            for label in (() if held else self.labels)
            if 0 <= placements[label.text.id].spot < len(label.spots)
        ]
        marks = in_painting_order(with_subscripts(self.marks + placed))
        texts = [mark for mark in (() if held else marks) if isinstance(mark, Text) and not mark.text.isascii()]
        if lacking := sorted({letter for text in texts for letter in missing_letters(text.text, text.bold)}):
            self.warnings.append(
                f"The sheet's typeface lacks {' '.join(lacking[:12])}, so exports show boxes. Use other letters."
            )
        drawing = Drawing(
            self.pages,
            marks,
            self.steps,
            self.figures,
            self.handles,
            self.offers,
            self.tools,
            placements,
            [*(item.warning for item in self.lost.values()), *dict.fromkeys(self.warnings)],
            self.chosen,
            self.lost,
            self.own_items,
            self.probes,
            self.motion,
            self.readings,
            {row: reading.marks for row, reading in read.items()},
            self.text_places,
            self.labels,
        )
        # These hold the sketch. If it held them too, every frame of a drag would wait for the garbage collector.
        self.let_go()
        return drawing

    def let_go(self) -> None:
        """Of all that could change the problem."""
        self.handles = []
        self.offers = []
        self.tools = []
        self.probes = []
        self.motion = None
