"""Records marks and labels: what a pen puts on the paper."""

import math
from collections.abc import Sequence
from typing import TypedDict, Unpack

from statics.drawing.drawing import Figure
from statics.drawing.labels import Label, Spot, along
from statics.drawing.layout.paper import Page
from statics.drawing.lettering import one_line, text_width
from statics.drawing.marks import Arc, Area, Dot, Line, Mark, Text
from statics.drawing.style import HEAVY_MM, NORMAL, SMALL, Role
from statics.errors import KeyPath
from statics.geometry.plane import Point, PointArray, Straight, unit
from statics.geometry.regions import thinned
from statics.quantities.units import Dimension
from statics.tolerances import POINT_MM


class Tags(TypedDict, total=False):
    name: str
    partners: tuple[str, ...]
    item: KeyPath
    sort: Dimension | None
    recalls: tuple[str, ...]


class Recorder:
    """A mark belongs to the step and the figure last begun.

    Points are paper millimetres. The sizes of lettering and symbols are those on A4, and grow with the paper.
    """

    def __init__(self, pages: Sequence[Page], last_seen: int | None) -> None:
        self.pages = list(pages)
        self.first_seen = 0
        self.last_seen = len(pages) - 1 if last_seen is None else last_seen
        """During a drag, only the pages from the first to the last one seen need their lettering."""
        self.display = pages[0].display
        self.notation = self.display.notation
        """Every text passes through it as it is recorded, but for the user's own, which are `verbatim`."""
        self.unit = pages[0].unit
        self.marks: list[Mark] = []
        self.labels: list[Label] = []
        self.figures: dict[str, Figure] = {}
        self.at_step = 0
        self.in_figure = ""

    @property
    def page(self) -> Page:
        figure = self.figures.get(self.in_figure)
        return self.pages[figure.page if figure else 0]

    def line(self, id: str, role: Role, *points: Point, closed: bool = False, **tags: Unpack[Tags]) -> None:
        if len(points) == 2 and abs(points[1] - points[0]) < POINT_MM:
            self.dot(id, role, points[0], radius=0.3, **tags)
        else:
            self.marks.append(
                Line(id=id, role=role, step=self.at_step, figure=self.in_figure, points=points, closed=closed, **tags)
            )

    def curve(self, id: str, role: Role, points: PointArray, **tags: Unpack[Tags]) -> None:
        self.line(id, role, *thinned(points), **tags)

    def arrow(self, id: str, role: Role, *points: Point, **tags: Unpack[Tags]) -> None:
        self.line(id, role, *points, **tags)
        if isinstance(mark := self.marks[-1], Line):
            mark.head = (3.2 if role.width_mm > HEAVY_MM else 2.0) * self.unit

    def area(self, id: str, role: Role, *rings: Sequence[Point], **tags: Unpack[Tags]) -> None:
        self.marks.append(Area(id=id, role=role, step=self.at_step, figure=self.in_figure, rings=rings, **tags))

    def cut_face(self, id: str, *rings: Sequence[Point], hatch: Sequence[float] = (45,), **tags: Unpack[Tags]) -> None:
        """Material that a section cuts through, hatched at these angles in degrees."""
        self.marks.append(
            Area(
                id=id,
                role=Role.BODY_PARTIAL,
                step=self.at_step,
                figure=self.in_figure,
                rings=rings,
                hatch=tuple(map(math.radians, hatch)),
                spacing=1.8 * self.unit,
                **tags,
            )
        )

    def body(
        self,
        id: str,
        corners: Sequence[Point],
        role: Role = Role.DETAIL,
        hatch: Sequence[float] = (),
        **tags: Unpack[Tags],
    ) -> None:
        """A part with its outline: tinted where it is seen, and hatched where it is cut."""
        if hatch:
            self.cut_face(id, corners, hatch=hatch, **tags)
        else:
            self.area(id, Role.BODY, corners, **tags)
        self.line(f"{id}.outline", role, *corners, closed=True, name=tags.get("name", ""))

    def arc(
        self,
        id: str,
        role: Role,
        centre: Point,
        radius: float,
        start: float = 0.0,
        sweep: float = math.tau,
        **tags: Unpack[Tags],
    ) -> None:
        if radius < POINT_MM:
            self.dot(id, role, centre, radius=0.3, **tags)
            return
        self.marks.append(
            Arc(
                id=id,
                role=role,
                step=self.at_step,
                figure=self.in_figure,
                centre=centre,
                radius=radius,
                start=start,
                sweep=sweep,
                **tags,
            )
        )

    def dot(self, id: str, role: Role, at: Point, radius: float = 0.7, **tags: Unpack[Tags]) -> None:
        self.marks.append(
            Dot(id=id, role=role, step=self.at_step, figure=self.in_figure, at=at, radius=radius * self.unit, **tags)
        )

    def text(
        self,
        id: str,
        role: Role,
        text: str,
        at: Point,
        size: float = NORMAL,
        bold: bool = False,
        align: float = 0.0,
        verbatim: bool = False,
        **tags: Unpack[Tags],
    ) -> None:
        """Text that stays where it is put. `align` is the part of its width that lies left of `at`."""
        size = size * self.unit
        text = one_line(text) if verbatim else self.notation.write(one_line(text))
        at -= align * text_width(text, size, bold)
        self.marks.append(
            Text(
                id=id,
                role=role,
                step=self.at_step,
                figure=self.in_figure,
                at=at,
                text=text,
                size=size,
                bold=bold,
                **tags,
            )
        )

    def label(
        self,
        of: str,
        role: Role,
        text: str,
        spots: Sequence[Spot],
        size: float = NORMAL,
        optional: bool = False,
        upright: bool = False,
        clear: float = 0.0,
        lowered: tuple[range, ...] = (),
        bold: bool = False,
        **tags: Unpack[Tags],
    ) -> None:
        """Text for the mark `of`, which takes the first of its spots that is free."""
        if not self.first_seen <= self.page.number <= self.last_seen:
            return
        tags.setdefault("partners", (of,))
        mark = Text(
            id=f"{of}.label",
            role=role,
            step=self.at_step,
            figure=self.in_figure,
            at=0j,
            text=self.notation.write(one_line(text)),
            size=size * self.unit,
            upright=upright,
            lowered=lowered,
            bold=bold,
            **tags,
        )
        self.labels.append(Label(mark, spots, optional, clear * self.unit, self.page.lettered))

    def dimension(
        self, id: str, role: Role, start: Point, end: Point, text: str, optional: bool = False, **tags: Unpack[Tags]
    ) -> None:
        """A dimension line with a slash at each end, and its figure above it or to its left."""
        self.line(id, role, start, end, **tags)
        slash = unit(end - start) * (0.8 + 0.8j) * self.unit
        for index, point in enumerate((start, end)):
            self.line(f"{id}.slash[{index}]", role, point - slash, point + slash)
        upright = abs((end - start).imag) > 3 * abs((end - start).real)
        spots = along(start, end, -1 if upright else 1j)
        if abs(end - start) < text_width(text, SMALL * self.unit):
            onward = unit(end - start)
            spots = [*spots, Spot(end, onward), Spot(start, -onward)]
        tags.pop("name", None)
        tags["partners"] = (id, *tags.get("partners", ()))
        self.label(id, role, text, spots, SMALL, optional, upright, **tags)

    def measure_off(
        self, id: str, start: Point, end: Point, aside: Point, text: str, optional: bool = False, **tags: Unpack[Tags]
    ) -> None:
        """A dimension of two points, set `aside` from the first, with its extension lines."""
        out = unit(aside)
        feet = start + aside, Straight(start + aside, out * 1j).foot(end)
        for index, (point, foot) in enumerate(zip((start, end), feet, strict=True)):
            self.line(f"{id}.extension[{index}]", Role.HELP, point + 0.8 * out, foot + 1.5 * out * self.unit)
        self.dimension(id, Role.DIMENSION, *feet, text, optional, **tags)
