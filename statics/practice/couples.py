"""A couple has no place in the load line. It sets a side of the funicular polygon off, parallel to itself."""

from dataclasses import dataclass

from statics.drawing.figures.closing import way_in_words
from statics.geometry.plane import Point, Straight
from statics.methods.reactions import shifted_by_couple
from statics.practice.tasks import LaidOff, Named
from statics.quantities.display import Display
from statics.quantities.units import LENGTH, MOMENT


@dataclass(frozen=True)
class Couples:
    """Those on one rigid part, which together shift its polygon's last side."""

    moment: float
    """Their sum, anticlockwise: a length of the plan times one of the force polygon."""
    length_scale: float
    force_scale: float
    display: Display

    def shifted(self, side: Straight, ray: Point) -> Straight:
        """`ray` runs from the load line to the pole."""
        return shifted_by_couple(side, -ray, self.moment)

    def task(self, id: str, figure: str, forces: str, corner: Named, ray: Named) -> LaidOff:
        corner_name, start = corner
        ray_name, pull = ray
        end = self.shifted(Straight(start, pull), pull).point
        moment = self.display.text(abs(self.moment) * self.length_scale * self.force_scale, MOMENT, given=True)
        way = way_in_words(end - start)
        return LaidOff(
            id,
            figure,
            "the couple's shift e",
            "e",
            f"The couple shifts the last side. Measure {ray_name} as a force. From {corner_name} lay off the true "
            f"length e = {moment} / {ray_name}, square to that ray and {way}.",
            f"Take the Perpendicular tool. Click {ray_name}, and then {corner_name}. Point {way}, type the true e with "
            "its unit, and press Enter.",
            start,
            end,
            (corner_name, ""),
            lambda mm: self.display.text(mm * self.length_scale, LENGTH),
            f"square to {ray_name}",
            f"With this couple and your pole, the side is shifted {way}.",
            tool="perpendicular",
            force_from=forces,
        )
