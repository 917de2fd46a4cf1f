"""Draws an axle sheet: the figures that its plan declared, in the order of their construction."""

from collections.abc import Mapping
from functools import partial

from statics.drawing.handles import Offer
from statics.drawing.layout.scales import Scale, round_scale
from statics.drawing.ruler import Distance
from statics.drawing.sketch import Sketch
from statics.kinds.axle.construct import Construction
from statics.kinds.axle.construction.choices import LoadLook, PolygonPair
from statics.kinds.axle.figures.axle_view import draw_axle, draw_view
from statics.kinds.axle.figures.bands import set_origin, unsigned
from statics.kinds.axle.figures.combined import draw_combined
from statics.kinds.axle.figures.derived import record_resultants, record_unbent
from statics.kinds.axle.figures.drum import drum_captions
from statics.kinds.axle.figures.elastic import draw_elastic
from statics.kinds.axle.figures.givens import record_givens
from statics.kinds.axle.figures.one_pole import OnePoleDrawer
from statics.kinds.axle.figures.plane import PlaneDrawer
from statics.kinds.axle.figures.probes import add_probes
from statics.kinds.axle.figures.profiles import draw_profiles, draw_rib_sections
from statics.kinds.axle.figures.shaft import draw_shaft
from statics.kinds.axle.figures.shear import ShearDrawer, shears_on_load_line
from statics.kinds.axle.figures.sizes import record_sizes
from statics.kinds.axle.figures.travel import Travel, drawer_of
from statics.kinds.axle.problem import Axle
from statics.quantities.numbers import significant
from statics.quantities.units import LENGTH
from statics.schema.edits import Change, Put

_TURNED_LOADS = (
    "A turned load stays square to the axle, and leaves the plane of the paper: 0° is straight down, and 90° is "
    "horizontal. It does not slant along the axle. For a load that does, use a Plane forces sheet with supports."
)
_ELASTIC_POLES = ("pole_elastic", "pole_elastic_horizontal")
_POLES = ("pole", "pole_horizontal", *_ELASTIC_POLES)
_INCOMPLETE_SHARE = 0.8
"""Of the page's width, for an axle that has no supports yet."""


def _given(axle: Axle, drawn: Construction, sketch: Sketch) -> None:
    lengths = drawn.layout.scales["length"]
    caption = f"Draw the axle to the scale {lengths.words(sketch.display)}, with its supports and loads."
    caption = " ".join([caption, *drum_captions(axle)])
    if any(load.angle for load in axle.loads):
        caption += " Of a load that is turned by α about the axle, take first the vertical share, P·cos α."
    sketch.step(
        caption,
        f"Its {sketch.display.text(axle.length, LENGTH, given=True)} become "
        f"{significant(axle.length / lengths.per_mm, 4, trim=True)} mm. "
        "Only the places must be to scale here, not the arrows.",
        "Σ loads = Σ reactions,  Σ M = 0",
    )
    draw_axle(axle, drawn.choices.look, sketch, sketch.begin("axle", lengths).origin, lengths)
    record_givens(axle, sketch)
    if any(load.angle for load in axle.loads):
        sketch.remark(_TURNED_LOADS)


def _from_above(axle: Axle, sketch: Sketch) -> None:
    sketch.step(
        "Look from above, and take the horizontal share of each load, P′ = P·sin α.",
        "Loads in different directions cannot share one polygon, but each plane is an axle problem of its own. "
        "A load that is turned by 90° lies wholly in this one.",
        "P′ = P·sin α",
    )
    draw_view(axle, sketch, "h.axle", True, axle.travel)


def _unbent(drawn: Construction, sketch: Sketch, pair: PolygonPair) -> None:
    axle = drawn.axle
    if drawn.trial.shown.peak(pair.plane):
        return  # The layout is held during a drag, and has no place for this plane's polygon yet.
    if pair in drawn.planes:
        OnePoleDrawer(drawn, sketch, pair).draw_unbent()
    record_unbent(axle, sketch, pair.plane)
    if len(axle.planes) == 1:
        sketch.remark(
            "No load bends the axle where the loads are drawn." if axle.travellers else "No load bends the axle."
        )
    elif pair.plane:
        sketch.remark("No load bends the axle in the horizontal plane.")
    else:
        sketch.remark("No load bends the axle in the vertical plane.")


def _plane(drawn: Construction, sketch: Sketch, pair: PolygonPair) -> PlaneDrawer | None:
    if not drawn.has(pair.figure):
        _unbent(drawn, sketch, pair)
        return None
    drawer = drawer_of(drawn, sketch, pair)
    other_poles = ("pole" if pair.plane else "pole_horizontal", *_ELASTIC_POLES)
    sketch.part(pair.figure, drawer.draw, regardless_of=other_poles)
    if drawn.has(pair.shear):
        sketch.part(pair.shear, lambda: ShearDrawer(drawer).draw(), regardless_of=other_poles)
    elif pair.plane == 0:
        sketch.results["shears"] = shears_on_load_line(drawer)
    return drawer


def _offer_switches(axle: Axle, sketch: Sketch) -> None:
    shear = "Hide the shear diagram" if axle.shows_shear else "Show the shear diagram"
    side = "below" if axle.sagging == "above" else "above"
    sketch.offers += [
        Offer.of(Change(shear, (Put(("shear",), not axle.shows_shear),))),
        Offer.of(Change(f"Draw sagging moments {side}", (Put(("sagging",), side),))),
    ]


def _travelling(drawn: Construction, sketch: Sketch, planes: Mapping[int, PlaneDrawer]) -> Mapping[int, Distance]:
    """Returns the worst position's longest ordinate in each plane."""
    if not drawn.axle.travellers:
        return {}
    travel = Travel(drawn, sketch)
    sketch.part("ghosts", travel.draw_ghosts, regardless_of=_ELASTIC_POLES)
    worst = travel.draw_worst(planes)
    sketch.part("envelope", travel.draw_envelope, regardless_of=_POLES)
    sketch.part("bearing loads", travel.draw_bearing_loads, regardless_of=_ELASTIC_POLES)
    return worst


def _results(
    drawn: Construction, sketch: Sketch, planes: Mapping[int, PlaneDrawer], worst: Mapping[int, Distance]
) -> None:
    longest = {plane: unsigned(drawer.longest) for plane, drawer in planes.items() if drawer.longest}
    record_resultants(drawn.trial, sketch, longest, worst)
    record_sizes(drawn.axle, sketch)


def draw(axle: Axle, drawn: Construction, sketch: Sketch) -> None:
    sketch.part("axle", partial(_given, axle, drawn, sketch), regardless_of=_POLES)
    planes = {}
    for plane in range(len(axle.planes)):
        if plane and drawn.has("h.axle"):
            sketch.part("h.axle", partial(_from_above, axle, sketch), regardless_of=_POLES)
        if drawer := _plane(drawn, sketch, PolygonPair(plane)):
            planes[plane] = drawer
        if plane == 0:
            add_probes(drawn, sketch, planes)
    worst = _travelling(drawn, sketch, planes)
    if drawn.has("combined"):
        sketch.part("combined", partial(draw_combined, drawn, sketch), regardless_of=_POLES)
    sketch.part("results", partial(_results, drawn, sketch, planes, worst))
    sketch.part("shaft", partial(draw_shaft, drawn, sketch), regardless_of=_POLES)
    sketch.part("rib sections", partial(draw_rib_sections, drawn, sketch), regardless_of=_POLES)
    sketch.part("profiles", partial(draw_profiles, drawn, sketch), regardless_of=_POLES)
    if axle.bends:
        sketch.part("elastic", partial(draw_elastic, drawn, sketch), regardless_of=("pole", "pole_horizontal"))
    _offer_switches(axle, sketch)


def draw_incomplete(axle: Axle, sketch: Sketch) -> None:
    """The axle with what it has, to put the bearings under."""
    area = sketch.page.area
    fitting = round_scale(axle.length / (_INCOMPLETE_SHARE * area.width), LENGTH, sketch.display)
    lengths = Scale(LENGTH, axle.scales.length or fitting)
    sketch.begin_on_whole_page("axle", "Axle", lengths)
    left_end = area.centre - axle.length / lengths.per_mm / 2
    set_origin(sketch, left_end)
    draw_axle(axle, LoadLook.of(axle), sketch, left_end, lengths)
