"""What can hang on a cable or stand on an arch."""

from typing import Annotated, Any

from pydantic import Field, model_validator

from statics.errors import InputError
from statics.schema.fields import Force
from statics.schema.loads import Intensity, Place, Stretch
from statics.schema.model import Model, OneOf


class PointLoad(Model):
    noun = "force"

    at: Place = Field(title="At", description="Its x.")
    force: Force = Field(title="Force", description="Down is positive.")

    @property
    def places(self) -> dict[str, float]:
        return {"at": self.at}

    @model_validator(mode="before")
    @classmethod
    def _no_couple(cls, raw: Any) -> Any:
        if isinstance(raw, dict) and "couple" in raw:
            raise InputError("a cable takes no couple. Replace it by two opposite forces.", ("couple",))
        return raw


class SpreadLoad(Stretch):
    noun = "spread load"

    start: Place = Field(alias="from", title="From", description="The x at which it begins.")
    to: Place = Field(title="To", description="The x at which it ends.")
    intensity: Intensity = Field(
        title="Intensity", description="For each level length, at its beginning. Down is positive."
    )
    end_intensity: Intensity | None = Field(None, title="At its end", description="By default it is uniform.")

    @property
    def places(self) -> dict[str, float]:
        return {"from": self.start, "to": self.to}

    @property
    def ends(self) -> tuple[float, float]:
        return self.intensity, self.intensity if self.end_intensity is None else self.end_intensity


AnyLoad = Annotated[
    PointLoad | SpreadLoad, OneOf({"force": PointLoad, "intensity": SpreadLoad, "from": SpreadLoad, "at": PointLoad})
]
