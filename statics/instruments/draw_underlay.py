"""Draws an underlay, with its handle and the tool that calibrates it by two points."""

from collections.abc import Sequence

from statics.drawing.drawing import Figure
from statics.drawing.handles import Handle, Pick, Pointer, Stage, Tool, ToolField, Typed, in_turn
from statics.drawing.layout.paper import page_at
from statics.drawing.marks import Picture
from statics.drawing.sketch import Sketch
from statics.drawing.style import Role
from statics.errors import InputError
from statics.geometry.plane import Box, Point
from statics.geometry.regions import polygon_of
from statics.instruments.extents import Ruler
from statics.instruments.snapping import free_anchor
from statics.instruments.underlay import FAINTEST_PRINTED, Placing, Scan, Underlay
from statics.quantities.units import LENGTH
from statics.schema.edits import Change, Put

_NARROWEST_PRINTED_MM = 5
_LEAST_SPAN_MM = 0.1
_GRIP_INSET_MM = 3


def _placing(underlay: Underlay, plate: Scan, sketch: Sketch) -> Placing:
    if underlay.left and underlay.right and underlay.left != underlay.right:
        left = complex(*underlay.left)
        right = complex(*underlay.right)
        if figure := sketch.figures.get(underlay.figure):
            left = figure.to_paper(left)
            right = figure.to_paper(right)
    else:
        area = sketch.page.area
        width = min(area.width, area.height / plate.aspect)
        left = area.centre - complex(width, width * plate.aspect) / 2
        right = left + width
    return Placing(left, right - left, (right - left) * 1j * plate.aspect)


def _why_unseen(opacity: float, placing: Placing, frame: Box) -> str:
    """A stranger's document could else slip a private picture into what the user sends back."""
    if opacity < FAINTEST_PRINTED:
        return (
            "underlay.opacity: the underlay is too faint to be seen, so it is left out of exports and prints. "
            f"Give it {FAINTEST_PRINTED} or more."
        )
    shown = [placing.to_paper(at) for at in placing.within(frame)]
    if not shown or polygon_of(shown).buffer(-_NARROWEST_PRINTED_MM / 2).is_empty:
        return (
            f"underlay: less than {_NARROWEST_PRINTED_MM} mm of it shows within the frame, so it is left out of "
            "exports and prints. Move it, or calibrate it again."
        )
    return ""


def _moved(label: str, placing: Placing, home: Figure | None, origin: Point, target: Point, factor: complex) -> Change:
    """The plate moved so that `origin` comes to `target`, and turned and scaled about there by `factor`."""
    corners = {"left": placing.corner, "right": placing.corner + placing.across}
    edits = [Put(("underlay", "figure"), home.id if home else None)]
    for key, corner in corners.items():
        edits.append(Put(("underlay", key), free_anchor(target + (corner - origin) * factor, home)))
    return Change(label, tuple(edits))


def _calibrating_tool(placing: Placing, home: Figure | None, sketch: Sketch) -> Tool:
    def on_paper(typed: Typed) -> float:
        ruler = Ruler(home, sketch.figures, sketch.display)
        extent = ruler.typed(typed["distance"], ruler.scale_of(LENGTH), "distance")
        return ruler.to_paper(extent) if ruler.scale_for(extent) else 0.0

    def calibrate(picks: Sequence[Pick], typed: Typed) -> Change | None:
        if len(picks) < (2 if "distance" in typed else 4):
            return None
        origin = picks[0].at
        span = picks[1].at - origin
        if "distance" in typed:
            target = origin
            wanted = on_paper(typed) * span / (abs(span) or 1)
        else:
            target = picks[2].at
            wanted = picks[3].at - target
        if min(abs(span), abs(wanted)) < _LEAST_SPAN_MM:
            raise InputError(
                "the two points must lie apart, by a length. Choose points far from each other.", ("distance",)
            )
        return _moved("Calibrate underlay", placing, home, origin, target, wanted / span)

    stages = in_turn(
        Stage("Click a known point on the underlay.", "free"),
        Stage("Click a second known point on the underlay.", "free"),
        Stage("Type their true distance, or click where the first one belongs on the sheet."),
        Stage("Click where the second one belongs."),
    )
    tip = "Bring the underlay to scale by two points"
    fields = (ToolField("distance", "Distance"),)
    return Tool("calibrate", "Calibrate underlay", "U", tip, stages, calibrate, fields, once=True)


def _moving_handle(placing: Placing, home: Figure | None, frame: Box) -> Handle:
    grip = frame.grown(-_GRIP_INSET_MM).nearest(placing.corner + placing.up)

    def drag(pointer: Pointer) -> Change:
        return _moved("Move underlay", placing, home, grip, pointer.at, 1)

    return Handle("underlay", grip, "the underlay", drag, item=("underlay",), field=("underlay", "opacity"))


def draw_underlay(underlay: Underlay, plate: Scan, sketch: Sketch) -> None:
    sketch.in_figure = ""
    placing = _placing(underlay, plate, sketch)
    printed = underlay.printed
    if printed and (warning := _why_unseen(underlay.opacity, placing, page_at(sketch.pages, placing.corner).frame)):
        sketch.warnings.append(warning)
        printed = False
    sketch.marks.append(
        Picture(
            id="underlay",
            role=Role.VOID,
            file=plate.file,
            corner=placing.corner,
            across=placing.across,
            up=placing.up,
            opacity=underlay.opacity,
            printed=printed,
        )
    )
    # A plate shows true lengths, so it belongs to a figure that is drawn to one length scale.
    home = sketch.figures.get(underlay.figure) or next(filter(_shows_lengths, sketch.figures.values()), None)
    sketch.tools.append(_calibrating_tool(placing, home, sketch))
    sketch.handle(_moving_handle(placing, home, sketch.page.frame))


def _shows_lengths(figure: Figure) -> bool:
    return bool(figure.across and figure.across == figure.up and figure.across.dimension is LENGTH)
