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
    """One on a beam; or all those on a rigid part, which together shift its polygon's last side."""

    moment: float
    """Their sum, anticlockwise: a length of the plan times one of the force polygon."""
    length_scale: float
    force_scale: float
    display: Display

    def shifted(self, side: Straight, ray: Point) -> Straight:
        """`ray` runs from the load line to the pole."""
        return shifted_by_couple(side, -ray, self.moment)

    @property
    def _in_words(self) -> str:
        return self.display.text(abs(self.moment) * self.length_scale * self.force_scale, MOMENT, given=True)

    def _true_length(self, mm: float) -> str:
        return self.display.text(mm * self.length_scale, LENGTH)

    def upright_step(self, id: str, figure: str, forces: str, symbol: str, corner: Point, drop: Point) -> LaidOff:
        """On a beam, where the couple has a line of its own."""
        way = "downward" if drop.imag < 0 else "upward"
        return LaidOff(
            id,
            figure,
            f"the step {symbol}/H",
            f"{symbol}/H",
            f"The couple {symbol} makes the polygon jump. Measure the pole's distance H, and from the corner on "
            f"{symbol} lay off the true length {self._in_words} / H {way}.",
            f"H is the pole's distance from the load line, as a force, and the quotient is a true length. Take the "
            f"Line tool and click the corner. Type that length with its unit, press Tab, type the angle "
            f"{'−90' if drop.imag < 0 else '90'} and press Enter.",
            corner,
            corner + drop,
            (f"the corner on {symbol}", ""),
            self._true_length,
            f"{way}, along the line of {symbol}",
            f"With this couple and your pole, the polygon jumps {way}.",
            tool="line",
            force_from=forces,
        )

    def square_shift(self, id: str, figure: str, forces: str, corner: Named, ray: Named) -> LaidOff:
        corner_name, start = corner
        ray_name, pull = ray
        end = self.shifted(Straight(start, pull), pull).point
        way = way_in_words(end - start)
        return LaidOff(
            id,
            figure,
            "the couple's shift e",
            "e",
            f"The couple shifts the last side. Measure {ray_name} as a force. From {corner_name} lay off the true "
            f"length e = {self._in_words} / {ray_name}, square to that ray and {way}.",
            f"Take the Perpendicular tool. Click {ray_name}, and then {corner_name}. Point {way}, type the true e with "
            "its unit, and press Enter.",
            start,
            end,
            (corner_name, ""),
            self._true_length,
            f"square to {ray_name}",
            f"With this couple and your pole, the side is shifted {way}.",
            tool="perpendicular",
            force_from=forces,
        )
