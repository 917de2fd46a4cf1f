"""The scales that an axle's document can fix."""

from typing import Annotated

from pydantic import Field

from statics.drawing.layout.scales import LengthAndForceScales, ScaleOf
from statics.quantities.units import DEFLECTION, MOMENT, SLOPE

MomentScale = Annotated[float, ScaleOf(MOMENT)]
DeflectionScale = Annotated[float, ScaleOf(DEFLECTION)]


class AxleScales(LengthAndForceScales):
    moment: MomentScale | None = Field(
        default=None, title="Moments", description='Such as "100 N*m/mm". It sets H, unless a `pole` does.'
    )
    deflection: DeflectionScale | None = Field(
        default=None, title="Deflections", description='Such as "0.05 mm/mm". Likewise, for the elastic line.'
    )
    slope: Annotated[float, ScaleOf(SLOPE)] | None = Field(
        default=None, title="Areas of M/EI", description='Such as "0.1 mrad/mm".'
    )
    envelope: MomentScale | None = Field(default=None, title="Envelope", description="Of the moments of all positions.")
    combined: MomentScale | None = Field(
        default=None, title="Combined moment", description="Of the resultant and the ideal moment."
    )
    released: DeflectionScale | None = Field(
        default=None, title="Sag", description="Without the inner bearings. It is drawn with a fixed `pole`."
    )
