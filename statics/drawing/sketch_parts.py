"""What one part of a kind's drawing has put on a sketch, so that a later frame of a drag can take it over."""

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import NamedTuple, Protocol

from statics.drawing.drawing import Figure, Step
from statics.drawing.handles import Handle
from statics.drawing.labels import Label
from statics.drawing.layout.paper import Page, page_at
from statics.drawing.layout.text_blocks import TextBlock
from statics.drawing.marks import Mark
from statics.drawing.ruler import Measure


class Recording(Protocol):
    """Of a sketch, what a frame of a drag or a later part may need."""

    pages: list[Page]
    marks: list[Mark]
    labels: list[Label]
    handles: list[Handle]
    steps: list[Step]
    tables: list[TextBlock]
    figures: dict[str, Figure]
    substitutes: dict[str, str]
    results: dict[str, Measure | list[Measure]]
    at_step: int
    in_figure: str


class Part(NamedTuple):
    pages: Collection[int]
    """Those on which it has marks or handles."""
    marks: Sequence[Mark]
    labels: Sequence[Label]
    steps: Sequence[Step]
    tables: Sequence[TextBlock]
    figures: Mapping[str, Figure]
    substitutes: Mapping[str, str]
    results: Mapping[str, Measure | list[Measure]]
    last_step: int
    last_figure: str

    def put_on(self, sketch: Recording) -> None:
        sketch.marks += self.marks
        sketch.labels += self.labels
        sketch.steps += self.steps
        sketch.tables += self.tables
        sketch.figures |= self.figures
        sketch.substitutes |= self.substitutes
        sketch.results |= self.results
        sketch.at_step = self.last_step
        sketch.in_figure = self.last_figure


def recorded(draw: Callable[[], object], sketch: Recording) -> Part:
    marks = len(sketch.marks)
    labels = len(sketch.labels)
    handles = len(sketch.handles)
    steps = len(sketch.steps)
    tables = len(sketch.tables)
    figures = dict(sketch.figures)
    draw()
    drawn_in = {mark.figure for mark in (*sketch.marks[marks:], *(label.text for label in sketch.labels[labels:]))}
    pages = {sketch.figures[name].page if name in sketch.figures else 0 for name in drawn_in}
    pages |= {page_at(sketch.pages, handle.at).number for handle in sketch.handles[handles:]}
    return Part(
        pages,
        sketch.marks[marks:],
        sketch.labels[labels:],
        sketch.steps[steps:],
        sketch.tables[tables:],
        {name: figure for name, figure in sketch.figures.items() if figures.get(name) is not figure},
        dict(sketch.substitutes),
        dict(sketch.results),
        sketch.at_step,
        sketch.in_figure,
    )
