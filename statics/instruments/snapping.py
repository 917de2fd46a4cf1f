"""Catches the pointer on points, crossings, lines and the grid, and says how to hang on there."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from typing import Any, NamedTuple

from statics.drawing.drawing import Drawing, Figure, figure_at
from statics.drawing.handles import Pick, Pointer
from statics.drawing.marks import Arc, Area, Dot, Line, Mark
from statics.drawing.picking import Finder
from statics.drawing.style import Role
from statics.geometry.plane import Point, Straight, dot
from statics.instruments.anchors import (
    crossing_anchor,
    crossings,
    cuts,
    edge_of,
    is_straight,
    key_points,
    part_of,
    point_anchor,
    point_on,
)
from statics.instruments.extents import Ruler
from statics.quantities.numbers import round_up
from statics.schema.fields import tidy

PROLONGED = ".prolonged"
"""Ends the id of a mark that only shows how its partner runs on. What is drawn there hangs on the partner."""
_MOST_EDGES = 64
"""A broken line with more is a curve, whose points mean nothing by themselves."""
_MOST_CROSSED = 8
_GRID_MM = 4.0
_GRID_PULL = 0.4
"""A node of the grid draws the pointer from no further than this part of the spacing."""
_SAME_MM = 1e-4
_SQUARE_WAYS = {"upright": 1j, "level": 1 + 0j}


class _Catch(NamedTuple):
    """A place on which the pointer could be caught."""

    at: Point
    anchor: Mapping[str, Any]
    mark: Mark
    cue: str


def grid_step(ruler: Ruler) -> Point:
    """The grid's spacing across and up, in paper mm. It is round in the figure's scales."""
    if ruler.figure and ruler.figure.grid_mm:
        return ruler.figure.grid_mm * (1 + 1j)

    def step(direction: Point) -> float:
        scale = ruler.scale_along(direction)
        per_mm = scale.per_mm / ruler.display.unit(scale.dimension, scale.per_mm)[1] if scale else 1.0
        return round_up(_GRID_MM * per_mm, (1, 2, 2.5, 5, 10)) / per_mm

    return complex(step(1), step(1j))


def on_grid(offset: Point, ruler: Ruler) -> Point:
    step = grid_step(ruler)
    return complex(round(offset.real / step.real) * step.real, round(offset.imag / step.imag) * step.imag)


def near_grid(offset: Point, ruler: Ruler, reach: float) -> Point | None:
    """The offset in whole steps of the grid, if it nearly is."""
    node = on_grid(offset, ruler)
    return node if abs(node - offset) <= min(reach, _GRID_PULL * grid_step(ruler).real) else None


def free_anchor(point: Point, figure: Figure | None) -> list[float]:
    true = figure.to_true(point) if figure else point
    return [tidy(round(true.real, 11), 8), tidy(round(true.imag, 11), 8)]


def anchor_of(pick: Pick, figure: Figure | None) -> Any:
    return pick.anchor or free_anchor(pick.at, figure)


def described(pick: Pick) -> str:
    """What caught the pointer, in a few words."""
    if pick.words or not pick.anchor:
        return pick.words or pick.cue
    mark = pick.marks[0]
    name = mark.name
    if pick.cue == "point" and not isinstance(mark, Dot):
        return f"centre of {name}" if isinstance(mark, Arc) and pick.at == mark.centre else f"end of {name}"
    return {"point": name, "on": f"on {name}", "middle": f"middle of {name}"}.get(pick.cue, pick.cue)


def _in_drawing_order(mark: Mark) -> tuple[str | int, ...]:
    """What was drawn first is the parent of what was drawn on it."""
    return mark.item


def _part_beyond(mark: Mark, pointer: Pointer) -> float | None:
    """Where the pointer is on a line's prolongation, counted as along the line itself."""
    if not is_straight(mark):
        return None
    start, end = mark.trace()
    length = abs(end - start)
    along = float(dot(pointer.at - start, end - start)) / length
    if -pointer.reach <= along <= length + pointer.reach:
        return None
    return tidy(round(along / length, 4))


@dataclass(frozen=True)
class Snapper:
    finder: Finder
    ruler: Ruler
    """For the sheet's figures and units. Its own figure is not used."""
    step: int | None = None
    grid: bool = True
    only: Collection[str] | None = None
    """The ids of the marks that may catch the pointer, if not all may."""

    @classmethod
    def of(cls, drawing: Drawing, within: str, step: int | None, grid: bool) -> "Snapper":
        """`within` a figure, the lines constructed from its parts do not count, and no other figure does."""
        finder = drawing.finder
        figures = drawing.figures
        if within in figures:
            marks = [mark for mark in drawing.marks if mark.item and (mark.figure == within or mark.item[0] == "drawn")]
            finder = Finder(marks)
            figures = {within: replace(figures[within], box=drawing.page.sheet)}
        return cls(finder, Ruler(None, figures, drawing.page.display), step, grid)

    def _ruler(self, figure: Figure | None) -> Ruler:
        return Ruler(figure, self.ruler.figures, self.ruler.display)

    def near(self, pointer: Pointer) -> list[Mark]:
        """The named marks within its reach. A broken line comes as its edges."""
        found: list[Mark] = []
        for mark in self.finder.near(pointer.at, pointer.reach, self.step) if pointer.reach else ():
            if isinstance(mark, Line) and mark.name and 2 < len(mark.trace()) <= _MOST_EDGES + 1:
                edges = [edge_of(mark, index) for index in range(len(mark.trace()) - 1)]
                found += Finder(edges).near(pointer.at, pointer.reach)
            elif mark.name and isinstance(mark, Line | Arc | Dot | Area):
                found.append(mark)
            elif mark.id.endswith(PROLONGED):
                found += [line for line in self.finder.marks if line.id in mark.partners]
        return [mark for mark in dict.fromkeys(found) if self.only is None or mark.id in self.only]

    def pick(
        self, pointer: Pointer, wants: str = "point", first: Point | None = None, hangs_on_it: bool = False
    ) -> Pick:
        """A pointer without reach is caught by nothing.

        `first` is the point clicked before. If this one `hangs_on_it`, it can stay straight above or beside it.
        """
        near = self.near(pointer)
        lines = [mark for mark in near if isinstance(mark, Line | Arc)]
        # A line of action gives way to what is drawn on it.
        ids = {mark.id for mark in lines}
        lines.sort(key=lambda mark: mark.role is Role.ACTION and not ids.isdisjoint(mark.partners))
        if wants == "line":
            lines = [mark for mark in lines if is_straight(mark)]
        elif wants != "line or arc":
            points = list(self._points(near, pointer))
            crossed = list(self._crossings(lines))
            special = list(self._special(lines, first if hangs_on_it else None, wants))
            # On a steep curve the end of an ordinate lies further off than the pointer is beside it.
            ordinates = (self._ordinates([*points, *crossed, *special], first), 2 * pointer.reach)
            for group, reach in (ordinates, *((each, pointer.reach) for each in (points, crossed, special))):
                caught = [each for each in group if abs(each.at - pointer.at) <= reach]
                if caught:
                    best = min(caught, key=lambda each: round(abs(each.at - pointer.at) / _SAME_MM))
                    return self._pick(best, near, pointer)
        if lines:
            part = _part_beyond(lines[0], pointer) or self.round_part(lines[0], pointer)
            on_line = _Catch(point_on(lines[0], part), {"on": lines[0].id, "part": part}, lines[0], "on")
            return self._pick(on_line, near, pointer)
        return self._free(pointer, first)._replace(marks=tuple(mark for mark in near if isinstance(mark, Area)))

    def _pick(self, catch: _Catch, near: Sequence[Mark], pointer: Pointer) -> Pick:
        figure = self.ruler.figures.get(catch.mark.figure) or figure_at(self.ruler.figures, catch.at)
        return Pick(catch.at, figure.id if figure else "", catch.anchor, (catch.mark, *near), catch.cue, pointer.grain)

    def _ordinates(self, found: Sequence[_Catch], first: Point | None) -> list[_Catch]:
        """In a diagram only an upright length means anything, so what lies straight above the first point wins."""
        if first is None or not any(each.cue == "upright" for each in found):
            return []
        figure = figure_at(self.ruler.figures, first)
        if not (figure and figure.reads and figure.across and figure.up != figure.across):
            return []
        return [each for each in found if abs((each.at - first).real) < _SAME_MM]

    def round_part(self, mark: Mark, pointer: Pointer) -> float:
        """The place on a mark nearest to the pointer, on a straight one at a round distance from its start."""
        part = part_of(mark, pointer.at)
        if is_straight(mark):
            start, end = mark.trace()
            length = abs(end - start)
            ruler = self._ruler(self.ruler.figures.get(mark.figure)).measuring(mark.sort)
            part = min(1.0, ruler.rounded(part * length, ruler.scale_along(end - start), pointer.grain) / length)
        return tidy(round(part, 10))

    def _points(self, near: list[Mark], pointer: Pointer) -> Iterator[_Catch]:
        for mark in near:
            if isinstance(mark, Dot):
                yield _Catch(mark.at, point_anchor(mark.id), mark, "point")
        for line in sorted((mark for mark in near if isinstance(mark, Line)), key=_in_drawing_order):
            for index in (0, -1):
                yield _Catch(line.points[index], point_anchor(line.id, index), line, "point")
        # A circle's centre is not near its line, so it is looked for among all the arcs.
        for arc in self.finder.marks if pointer.reach and self.only is None else ():
            if isinstance(arc, Arc) and arc.name and (self.step is None or arc.step <= self.step):
                for index, point in enumerate(key_points(arc)):
                    yield _Catch(point, point_anchor(arc.id, index), arc, "point")

    def _crossings(self, lines: list[Line | Arc]) -> Iterator[_Catch]:
        for one, other in combinations(lines[:_MOST_CROSSED], 2):
            for which, point in enumerate(crossings(one, other)):
                yield _Catch(point, crossing_anchor(one.id, other.id, which), one, "crossing")

    def _special(self, lines: list[Line | Arc], first: Point | None, wants: str) -> Iterator[_Catch]:
        """Middles, and the places straight above or beside `first`."""
        for mark in lines:
            if wants == "point" and is_straight(mark):
                yield _Catch(point_on(mark, 0.5), {"on": mark.id, "part": 0.5}, mark, "middle")
            if first is None:
                continue
            for way, direction in _SQUARE_WAYS.items():
                for point in cuts(Straight(first, direction), mark):
                    if abs(point - first) > _SAME_MM:
                        anchor = {"on": mark.id, "part": tidy(part_of(mark, point), 3), "way": way}
                        yield _Catch(point, anchor, mark, way)

    def _free(self, pointer: Pointer, first: Point | None) -> Pick:
        figure = figure_at(self.ruler.figures, pointer.at)
        ruler = self._ruler(figure)
        origin = figure.origin if figure else 0j
        offset = pointer.at - origin
        node = near_grid(offset, ruler, pointer.reach) if self.grid else None
        at = origin + (ruler.rounded_offset(offset, pointer.grain) if node is None else node)
        cue = "" if node is None else "grid"
        if first is not None and abs((pointer.at - first).imag) <= pointer.reach / 2:
            at = complex(at.real, first.imag)
            cue = "level"
        elif first is not None and abs((pointer.at - first).real) <= pointer.reach / 2:
            at = complex(first.real, at.imag)
            cue = "upright"
        return Pick(at, figure.id if figure else "", None, (), cue, pointer.grain)
