"""A scanned plate under the sheet, and where it lies."""

from pathlib import Path
from typing import Annotated, NamedTuple

import shapely
from pydantic import Field

from statics.geometry.plane import Box, Point
from statics.geometry.regions import polygon_of
from statics.quantities.units import RATIO
from statics.schema.fields import FileName, Quantity, Switch, Text
from statics.schema.model import Cells, Model

FAINTEST_PRINTED = 0.1
"""At a lower opacity, even black is easily overlooked."""
_FARTHEST = 1e9
"""In the plate's own widths. A frame that reaches farther holds a mere speck of it, or none."""

Place = Annotated[tuple[float, float], Cells({"x": Quantity(RATIO), "y": Quantity(RATIO)})]


class Underlay(Model):
    file: FileName = Field(description="A PNG or JPEG file, relative to the document.")
    figure: Text = Field("", description="The figure in whose coordinates it lies, and whose scale it follows.")
    left: Place | None = Field(None, description="Its lower left corner. By default it fills the sheet.")
    right: Place | None = Field(None, description="Its lower right corner.")
    opacity: Annotated[float, Quantity(RATIO, least=0, most=1)] = Field(
        0.5, title="Opacity", description="From 0, unseen, to 1."
    )
    printed: Annotated[bool, Switch()] = Field(
        False, title="Printed", description="Whether exports and prints show it."
    )


class Scan(NamedTuple):
    file: Path
    aspect: float
    """Its height over its width."""


class Placing(NamedTuple):
    """Where a plate lies on the paper. On the plate itself, 0 is the lower left corner and 1 + 1j the upper right."""

    corner: Point
    across: Point
    up: Point

    def to_paper(self, at: Point) -> Point:
        return self.corner + at.real * self.across + at.imag * self.up

    def to_plate(self, at: Point) -> Point:
        return complex(((at - self.corner) / self.across).real, ((at - self.corner) / self.up).real)

    def within(self, frame: Box) -> list[Point]:
        """The outline, on the plate, of the part that lies within a frame. It is empty if none does."""
        if not (self.across and self.up):
            return []
        corners = [self.to_plate(corner) for corner in frame.corners]
        if not all(abs(corner) < _FARTHEST for corner in corners):
            return []
        part = shapely.clip_by_rect(polygon_of(corners).convex_hull, 0, 0, 1, 1)
        return [complex(x, y) for x, y in shapely.get_coordinates(part)] if part.area else []
