"""Draws the construction of the centroid, step by step."""

from itertools import groupby, pairwise
from string import ascii_lowercase

from statics.core.fields import tidy
from statics.core.geometry import Box, Point, dot, unit
from statics.core.numbers import subscript
from statics.core.results import result_id
from statics.core.units import AREA, LENGTH
from statics.drawing.drawing import Figure
from statics.drawing.force_polygon import ForcePolygon, Laid
from statics.drawing.labels import along, around
from statics.drawing.scales import Scale
from statics.drawing.sketch import Sketch
from statics.drawing.style import LARGE, NORMAL, SMALL, Role
from statics.kinds.section.construct import LEVEL, Construction, Direction
from statics.kinds.section.draw_parts import draw_parts
from statics.kinds.section.problem import Section
from statics.kinds.section.strips import Piece
from statics.kinds.section.tools import part_tools

_FACTORS = {1: "", -1: "−", 0.5: "½", -0.5: "−½"}


def draw(section: Section, drawn: Construction, sketch: Sketch) -> None:
    layout, display = drawn.layout, sketch.display
    lengths, areas = Scale(LENGTH, layout.length_scale), Scale(AREA, layout.area_scale)
    sketch.note_scale("Lengths", lengths)
    sketch.note_scale("Areas", areas)
    sketch.step(f"Draw the section to the scale {lengths.words(display)}.")
    true_area = Scale(AREA, layout.length_scale**2)
    sketch.figure(Figure("section", layout.boxes["section"], layout.origin, lengths, lengths, true_area), "Section")
    draw_parts(section, layout, sketch)
    sketch.tools += part_tools(section, layout)
    outline = Box.around(map(layout.to_paper, section.bounds.corners))
    for direction in (drawn.level, drawn.upright):
        _DirectionDrawer(section, drawn, direction, outline, sketch).draw()
    sketch.step("The two lines cross in the centroid S.")
    _centroid(drawn, outline, sketch)


class _DirectionDrawer:
    """Draws one of the two constructions. `axis` is the coordinate that it finds."""

    def __init__(
        self, section: Section, drawn: Construction, direction: Direction, outline: Box, sketch: Sketch
    ) -> None:
        self.section, self.layout, self.direction, self.sketch = section, drawn.layout, direction, sketch
        self.level = direction.way == LEVEL
        self.axis = "y" if self.level else "x"
        areas = Scale(AREA, self.layout.area_scale)
        self.polygon = ForcePolygon(
            direction.funicular, direction.way, areas, f"{self.axis}.", "" if self.level else "′"
        )
        self.entry = complex(outline.left, outline.top)
        self.row = result_id("centroid", int(self.level))

    def id(self, piece: Piece, what: str) -> str:
        return f"parts[{piece.part}].{self.axis}[{piece.strip or 0}].{what}"

    def symbol(self, piece: Piece) -> str:
        weight = self.section.parts[piece.part].weight
        factor = _FACTORS.get(weight, f"{tidy(weight, 3)} ".replace("-", "−"))
        strip = "" if piece.strip is None else ascii_lowercase[piece.strip] + self.polygon.prime
        return f"{factor}f{subscript(piece.part + 1)}{strip}"

    def draw(self) -> None:
        sketch, axis, boxes, areas = self.sketch, self.axis, self.layout.boxes, self.polygon.scale
        funicular, lengths = self.direction.funicular, Scale(LENGTH, self.layout.length_scale)
        sketch.step(
            "Let each area pull to the right at its own centroid. A deducted one pulls the other way."
            if self.level
            else "Now let the same areas pull downward, to find a second line through the centroid."
        )
        sketch.in_figure = "section"
        self._pieces()
        figure = Figure(f"{axis}.polygon", boxes[f"{axis}.polygon"], funicular.corners[0], lengths, lengths)
        sketch.figure(figure, f"Funicular polygon for {axis}", "across" if self.level else "up", not self.level)
        self._actions(figure.box)

        sketch.step(f"Lay the areas end to end ({areas.words(sketch.display)}), choose a pole, and draw the rays.")
        figure = Figure(f"{axis}.forces", boxes[f"{axis}.forces"], funicular.load_line[0], areas, areas)
        sketch.figure(figure, f"Force polygon for {axis}")
        laid = [
            Laid(self.id(piece, "laid"), self.symbol(piece), (self.id(piece, "action"),), ("parts", piece.part))
            for piece in self.direction.pieces
        ]
        self.polygon.draw_load_line(sketch, laid, (result_id("area"),))
        self.polygon.draw_rays(sketch, f"pole_{axis}")

        sketch.step("Between the lines of action, draw each side parallel to its ray.")
        sketch.in_figure = f"{axis}.polygon"
        self._sides()

        line = "level" if self.level else "upright"
        sketch.step(
            f"Prolong the first and the last side until they meet. The centroid lies on the {line} through there."
        )
        self._crossing()

    def _pieces(self) -> None:
        to_paper = self.layout.to_paper
        for piece in self.direction.pieces:
            for index, (start, end) in enumerate(piece.cuts):
                self.sketch.line(self.id(piece, f"cut[{index}]"), Role.HELP, to_paper(start), to_paper(end))
            if self.level or piece.strip is not None:
                name, partners = f"the centroid of {self.symbol(piece)}", (self.id(piece, "laid"),)
                self.sketch.dot(
                    self.id(piece, "centroid"), Role.GIVEN, to_paper(piece.centroid), 0.55, name=name, partners=partners
                )

    def _actions(self, box: Box) -> None:
        sketch, way, u = self.sketch, self.direction.way, self.sketch.unit
        funicular = self.direction.funicular
        last = max(float(dot(point, way)) for point in (*funicular.corners, funicular.outer_crossing())) + 4 * u
        first = float(dot(complex(box.left, box.top), way)) + u

        def on(piece: Piece, distance: float) -> Point:
            centroid = self.layout.to_paper(piece.centroid)
            return centroid + way * (distance - float(dot(centroid, way)))

        for piece in self.direction.pieces:
            start, name = self.layout.to_paper(piece.centroid), f"the line of action of {self.symbol(piece)}"
            sketch.line(
                self.id(piece, "action"),
                Role.ACTION,
                start,
                on(piece, last),
                name=name,
                partners=(self.id(piece, "laid"),),
            )
        # Areas that act along one line share an arrow.
        for _, group in groupby(self.direction.pieces, key=lambda piece: round((on(piece, 0) / way).imag, 1)):
            pieces = list(group)
            ends = [on(pieces[0], first), on(pieces[0], first + 10 * u)]
            if sum(piece.area for piece in pieces) < 0:
                ends.reverse()
            mark, symbols = self.id(pieces[0], "arrow"), [self.symbol(piece) for piece in pieces]
            text = " + ".join(symbols if len(symbols) <= 4 else [symbols[0], "…", symbols[-1]]).replace("+ −", "− ")
            sketch.arrow(
                mark,
                Role.GIVEN,
                ends[0],
                ends[1],
                name=text,
                partners=tuple(self.id(piece, "laid") for piece in pieces),
            )
            few = len(self.direction.pieces) <= 8
            sketch.label(
                mark, Role.GIVEN, text, along(ends[0], ends[1], way * 1j), NORMAL if few else SMALL, not few, clear=0.4
            )

    def _sides(self) -> None:
        sketch, polygon, funicular = self.sketch, self.polygon, self.direction.funicular
        # Lines of action are counted down the sheet or to the right, and the outer sides stand out beyond them.
        onward = -1j if self.level else 1
        stubs = [unit(side.direction) * 8 * sketch.unit for side in (funicular.sides[0], funicular.sides[-1])]
        before, after = (stub if dot(stub, onward) > 0 else -stub for stub in stubs)
        points = [funicular.corners[0] - before, *funicular.corners, funicular.corners[-1] + after]
        inside = funicular.outer_crossing()
        for index, (start, end) in enumerate(pairwise(points)):
            numeral, side = polygon.numeral(index), polygon.side_id(index)
            sketch.line(side, Role.STRUCTURE, start, end, name=f"side {numeral}", partners=(polygon.ray_id(index),))
            if abs(end - start) > 1:
                spots = along(start, end, (start + end) / 2 - inside + 0.01 * self.direction.way)
                sketch.label(side, Role.RAY, numeral, spots, SMALL, optional=True)
        for piece, corner in zip(self.direction.pieces, funicular.corners, strict=True):
            sketch.dot(
                self.id(piece, "corner"), Role.STRUCTURE, corner, 0.6, name=f"the corner on {self.symbol(piece)}"
            )

    def _crossing(self) -> None:
        sketch, axis, funicular, way = self.sketch, self.axis, self.direction.funicular, self.direction.way
        crossing, last = funicular.outer_crossing(), len(funicular.corners)
        for word, index, corner in (("first", 0, funicular.corners[0]), ("last", last, funicular.corners[-1])):
            name, partners = f"side {self.polygon.numeral(index)}, prolonged", (self.polygon.ray_id(index), self.row)
            sketch.line(f"{axis}.{word}", Role.RAY, corner, crossing, name=name, partners=partners)
        start = self.direction.centroid_line.foot(self.entry) - way * 3 * sketch.unit
        name = f"the {'level' if self.level else 'upright'} through the centroid"
        sketch.line(
            f"{axis}.line", Role.RESULT_FINE, start, crossing + way * 4 * sketch.unit, name=name, partners=(self.row,)
        )
        sketch.dot(
            f"{axis}.crossing", Role.RESULT, crossing, 0.8, name="where the outer sides meet", partners=(self.row,)
        )


def _centroid(drawn: Construction, outline: Box, sketch: Sketch) -> None:
    sketch.in_figure = "section"
    centroid, u = drawn.centroid, sketch.unit
    rows = result_id("centroid", 0), result_id("centroid", 1)
    sketch.dot("centroid", Role.RESULT, centroid, 1.3, name="the centroid S", partners=rows)
    sketch.label("centroid", Role.RESULT, "S", around(centroid), LARGE, clear=1, partners=("centroid", *rows))
    corner = complex(outline.left, outline.top)
    x, y = outline.left - 6 * u, outline.bottom - 7 * u
    dimensions = (
        ("from_top", complex(x, centroid.imag), complex(x, outline.top), corner, rows[1]),
        ("from_left", complex(centroid.real, y), complex(outline.left, y), outline.corners[0], rows[0]),
    )
    for word, start, end, edge, row in dimensions:
        text = sketch.display.number(abs(end - start) * drawn.layout.length_scale, LENGTH)
        out = unit(end - edge)
        sketch.line(f"centroid.{word}.extension[0]", Role.HELP, edge + out, end + out * 1.5 * u)
        sketch.line(f"centroid.{word}.extension[1]", Role.HELP, start - out * 3 * u, start + out * 1.5 * u)
        sketch.dimension(f"centroid.{word}", Role.RESULT_FINE, start, end, text, partners=(row,))
