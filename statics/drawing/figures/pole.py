"""The pole of a force polygon of parallel forces, as a document fixes it."""

from typing import Annotated

from pydantic import Field

from statics.errors import InputError, KeyPath
from statics.quantities.units import AREA, SLOPE
from statics.schema.fields import Force, Quantity
from statics.schema.model import Model
from statics.tolerances import NEAREST_POLE

_DISTANCE = "H, the pole's distance from the load line, in the load line's own scale."
_OFFSET = "How far along the load line the pole stands, from its start."


class Pole(Model):
    distance: Force = Field(title="Distance H", description=_DISTANCE)
    offset: Force = Field(title="Offset", description=_OFFSET)

    def check_off_line(self, load_line: float, path: KeyPath) -> None:
        if not abs(self.distance) > NEAREST_POLE * load_line:
            raise InputError(
                "the pole lies on the load line, so its rays give no polygon. Move it away from the line.",
                (*path, "distance"),
            )
        if max(abs(self.distance), abs(self.offset)) * NEAREST_POLE > load_line > 0:
            raise InputError("the pole lies too far from the load line for its rays to differ. Bring it nearer.", path)


class SlopePole(Pole):
    """Where the forces are areas of M/EI."""

    distance: Annotated[float, Quantity(SLOPE)] = Field(title="Distance H", description=_DISTANCE)
    offset: Annotated[float, Quantity(SLOPE)] = Field(title="Offset", description=_OFFSET)


class AreaPole(Pole):
    """Where the forces are areas."""

    distance: Annotated[float, Quantity(AREA)] = Field(title="Distance H", description=_DISTANCE)
    offset: Annotated[float, Quantity(AREA)] = Field(title="Offset", description=_OFFSET)
