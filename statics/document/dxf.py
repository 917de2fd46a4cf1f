"""Reads the outlines of a DXF drawing. What it leaves out, it says."""

import logging
import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np
from ezdxf.filemanagement import readfile
from ezdxf.lldxf.const import DXFError

from statics.core.errors import InputError, suggest
from statics.core.files import stamp_of
from statics.core.geometry import PointArray, polar
from statics.core.limits import BLOCK_NESTING, DXF_BYTES, DXF_EDGES
from statics.core.outline import bulge_through
from statics.core.sources import Outlines
from statics.document.chains import Chain, closed_rings

logging.getLogger("ezdxf").setLevel(logging.ERROR)

_METRES = {
    1: 0.0254,
    2: 0.3048,
    4: 1e-3,
    5: 1e-2,
    6: 1.0,
    7: 1e3,
    8: 2.54e-8,
    9: 2.54e-5,
    10: 0.9144,
    13: 1e-6,
    14: 0.1,
}
"""By the code in $INSUNITS."""
_CURVES = ("LINE", "ARC", "CIRCLE", "LWPOLYLINE", "POLYLINE", "ELLIPSE", "SPLINE")
_WORDS = {
    **dict.fromkeys(("TEXT", "MTEXT", "ATTRIB", "ATTDEF"), "text"),
    **dict.fromkeys(("DIMENSION", "ARC_DIMENSION", "LEADER", "MULTILEADER", "MLEADER", "TOLERANCE"), "dimension"),
    **dict.fromkeys(("HATCH", "MPOLYGON"), "hatch pattern"),
    **dict.fromkeys(("XLINE", "RAY"), "construction line"),
    "POINT": "point",
}
_CENTRE_LAYER = re.compile(r"(cent(er|re)[ _-]?(line|mark)?s?|ax[ie]s|mittellinien?|achsen?|defpoints)", re.IGNORECASE)
_BROKEN_LINE = re.compile(
    r"cent|dash|dot|hidden|phantom|divide|border|mitte|strich|verdeckt|acad_iso(0[2-9]|1)", re.IGNORECASE
)
_ARCS_A_CURVE, _ARCS_A_SPAN = 96, 6
"""An ellipse or a spline becomes so many arcs, which hold its area to about 1e-7."""


@dataclass
class _Found:
    unit: float | None
    chains: list[tuple[str, Chain]] = field(default_factory=list)
    left_out: list[tuple[str, str]] = field(default_factory=list)
    """Layers, each with what was left out there."""
    faults: dict[str, str] = field(default_factory=dict)
    """Why a layer cannot be used."""
    switched_off: set[str] = field(default_factory=set)


def _flat(points: Iterable[Any]) -> PointArray:
    return np.array([complex(point[0], point[1]) for point in points], dtype=complex)


def _through(points: PointArray) -> Chain:
    """Arcs from each even point through the next to the one after."""
    with np.errstate(all="ignore"):
        return Chain(points[::2], np.nan_to_num(bulge_through(points[:-2:2], points[1::2], points[2::2])))


def _arc(entity: Any, start: float, sweep: float) -> Chain:
    centre, radius = _flat([entity.dxf.center])[0], abs(entity.dxf.radius)
    points = [centre + polar(radius, start + part * sweep) for part in (0, 0.5, 1)]
    return Chain(np.array(points), np.full(2, math.tan(sweep / 8)))


def _polyline(points: PointArray, bulges: Sequence[float], closed: bool) -> Chain:
    return Chain(np.append(points, points[:closed]), np.array(bulges[: len(points) - (not closed)], dtype=float))


def _spline(entity: Any) -> Chain:
    tool = entity.construction_tool()
    knots = sorted(set(tool.knots()[tool.degree : tool.count + 1]))
    count = 2 * max(_ARCS_A_SPAN, _ARCS_A_CURVE // (len(knots) - 1))
    parts = [*(t for start, end in pairwise(knots) for t in np.linspace(start, end, count, endpoint=False)), knots[-1]]
    chain = _through(_flat(tool.points(parts)))
    return _polyline(chain.points, [*chain.bulges, 0.0], True) if entity.closed else chain


def _chain(entity: Any) -> Chain:
    sort, data = entity.dxftype(), entity.dxf
    if sort == "LINE":
        _in_plane(data.end - data.start, upright=False)
        return Chain(_flat([data.start, data.end]), np.zeros(1))
    if sort == "SPLINE":
        return _spline(entity)
    if sort == "POLYLINE" and not entity.is_2d_polyline:
        if not entity.is_3d_polyline:
            raise InputError("holds a mesh, which is no outline")
        points = list(entity.points())
        for start, end in pairwise(points):
            _in_plane(end - start, upright=False)
        return _polyline(_flat(points), [0.0] * len(points), entity.is_closed)
    _in_plane(data.extrusion, upright=True)
    if sort == "ELLIPSE":
        span = entity.construction_tool().param_span
        return _through(_flat(entity.vertices(data.start_param + np.linspace(0, span, 2 * _ARCS_A_CURVE + 1))))
    if sort == "CIRCLE":
        chain = _arc(entity, 0.0, math.tau)
    elif sort == "ARC":
        chain = _arc(entity, math.radians(data.start_angle), math.radians(entity.construction_tool().angle_span))
    elif sort == "LWPOLYLINE":
        rows = entity.get_points("xyb")
        chain = _polyline(_flat(rows), [row[2] for row in rows], entity.closed)
    else:
        drawn = [each.dxf for each in entity.vertices if not each.dxf.flags & 16]  # Not a fitted spline's frame.
        chain = _polyline(_flat(each.location for each in drawn), [each.bulge for each in drawn], entity.is_closed)
    # These are given in their own coordinates, which are mirrored when seen from behind.
    return Chain(-chain.points.conjugate(), -chain.bulges) if data.extrusion[2] < 0 else chain


def _in_plane(way: Any, upright: bool) -> None:
    across, up = math.hypot(way[0], way[1]), abs(way[2])
    if (across > 1e-6 * up) if upright else (up > 1e-6 * max(across, 1)):
        raise InputError("holds lines that do not lie in the x-y plane")


def _sizes(layout: Any, known: dict[str, int], depth: int = 0) -> int:
    """How many entities a layout has with its blocks unfolded, found without unfolding them."""
    total = 0
    for entity in layout:
        if entity.dxftype() == "INSERT" and (block := entity.block()) is not None:
            if depth >= BLOCK_NESTING:
                raise InputError(
                    f"its blocks are nested more than {BLOCK_NESTING} deep. Explode them in the CAD program."
                )
            if block.name not in known:
                known[block.name] = _sizes(block, known, depth + 1)
            total += entity.mcount * known[block.name]
        total += 1
    return total


def _unfolded(
    entities: Iterable[Any], found: _Found, layer: str = "0", linetype: str = ""
) -> Iterator[tuple[Any, str, str]]:
    """Each entity with the layer and the linetype that it has or inherits from its block."""
    for entity in entities:
        own = entity.dxf.get("layer", "0") if entity.dxf.is_supported("layer") else "0"
        own = layer if own == "0" else own
        line = entity.dxf.get("linetype", "BYLAYER") if entity.dxf.is_supported("linetype") else "BYLAYER"
        line = linetype if line.upper() == "BYBLOCK" else line
        if entity.dxftype() != "INSERT":
            yield entity, own, line
            continue
        if (block := entity.block()) is None or block.block.is_xref:
            found.faults[own] = f"refers to the block '{entity.dxf.name}', which is not in the file"
            continue

        def skipped(part: Any, reason: str, own: str = own) -> None:
            if part.dxftype() in _CURVES:
                found.faults[own] = f"holds a {part.dxftype()} in a block that cannot be unfolded"
            found.left_out.append((own, _WORDS.get(part.dxftype(), part.dxftype())))

        for copy in entity.multi_insert() if entity.mcount > 1 else [entity]:
            yield from _unfolded(
                [*copy.virtual_entities(skipped_entity_callback=skipped), *copy.attribs], found, own, line
            )


@lru_cache(maxsize=8)
def _read(path: Path, stamp: object) -> _Found:
    try:
        drawing = readfile(path)
        found = _Found(_METRES.get(drawing.units))
        if drawing.units and not found.unit:
            raise InputError("its unit is none that a section is drawn in. Set it to millimetres or inches.")
        if _sizes(drawing.modelspace(), {}) > DXF_EDGES:
            raise InputError(f"it has more than {DXF_EDGES} entities. Save the section alone.")
        layers = {layer.dxf.name.lower(): layer for layer in drawing.layers}
        edges = 0
        for entity, name, line in _unfolded(drawing.modelspace(), found):
            layer, sort = layers.get(name.lower()), entity.dxftype()
            if layer and (layer.is_off() or layer.is_frozen()):
                found.switched_off.add(name)
            if sort not in _CURVES:
                found.left_out.append((name, _WORDS.get(sort, f"{sort} object")))
            elif _BROKEN_LINE.search(layer.dxf.linetype if layer and line.upper() == "BYLAYER" else line):
                found.left_out.append((name, "centre or hidden line"))
            elif entity.dxf.invisible:
                found.left_out.append((name, "invisible line"))
            else:
                try:
                    found.chains.append((name, _chain(entity)))
                except InputError as error:
                    found.faults[name] = error.reason
                    continue
                if (edges := edges + len(found.chains[-1][1].bulges)) > DXF_EDGES:
                    raise InputError(f"it has more than {DXF_EDGES} edges. Save the section alone, or more coarsely.")
    except InputError:
        raise
    except (OSError, DXFError, ValueError, ArithmeticError, LookupError, TypeError, AttributeError, StopIteration):
        raise InputError("this is not a whole DXF file. Save it again as DXF; DWG cannot be read.") from None
    return found


def _named(path: Path, error: InputError) -> InputError:
    return InputError(f"'{path.name}': {error.reason}")


def layers_of(path: Path) -> list[str]:
    """Those with lines on them."""
    try:
        found = _read(path, stamp_of(path, DXF_BYTES))
    except InputError as error:
        raise _named(path, error) from None
    return sorted({*(layer for layer, _ in found.chains), *found.faults})


@lru_cache(maxsize=16)
def _outlines(path: Path, stamp: object, layers: tuple[str, ...] | None, unit: float, gap: float | None) -> Outlines:
    found = _read(path, stamp)
    present = {layer.lower(): layer for layer in (*dict(found.chains), *found.faults, *dict(found.left_out))}
    for layer in layers or ():
        if layer.lower() not in present:
            raise InputError(f"there is nothing on a layer '{layer}'. {suggest(layer, present.values())}")

    def taken(layer: str) -> bool:
        if layers is not None:
            return layer.lower() in map(str.lower, layers)
        return layer not in found.switched_off and not _CENTRE_LAYER.fullmatch(layer)

    for layer, fault in found.faults.items():
        if taken(layer):
            raise InputError(f"the layer '{layer}' {fault}. Mend the drawing, or leave that layer out with `layers`.")
    rings, twice = closed_rings(
        [chain for layer, chain in found.chains if taken(layer)], gap and gap / (found.unit or unit)
    )
    counts = Counter(what for layer, what in found.left_out if layers is None or taken(layer))
    counts.update({"line that was drawn twice": twice} if twice else {})
    parts = [
        f"{count} {what}"
        if count == 1
        else f"{count} {what.replace('line', 'lines') if 'line' in what else what + 's'}"
        for what, count in counts.items()
    ]
    parts += [
        f"the layer '{layer}'"
        for layer in sorted({layer for layer, _ in found.chains if not taken(layer)})
        if layers is None
    ]
    notes = [f"left out of '{path.name}': {', '.join(parts).replace('lines that was', 'lines that were')}."] * bool(
        parts
    )
    return Outlines([(ring.placed(found.unit or unit), weight) for ring, weight in rings], notes)


def outlines_of(path: Path, layers: Sequence[str] | None, unit: float, gap: float | None) -> Outlines:
    try:
        return _outlines(path, stamp_of(path, DXF_BYTES), None if layers is None else tuple(layers), unit, gap)
    except InputError as error:
        raise _named(path, error) from None
