"""Chooses the crank sheet's scales and places, from a rough trial construction."""

import math

import numpy as np

from statics.core.geometry import Box, PointArray
from statics.core.units import FORCE, LENGTH
from statics.drawing.paper import Page
from statics.drawing.scales import Fitting, round_scale
from statics.kinds.crank.construct import Layout, construct
from statics.kinds.crank.problem import Crank


def _boxes(page: Page) -> dict[str, Box]:
    area, table, gap = page.area, page.table, 4 * page.unit
    if page.portrait:
        low = area.bottom + max(table.height + gap, 0.17 * area.height)
        high = low + 0.27 * area.height
        edge = area.left + 0.39 * area.width
        return {
            "piston": Box(area.left, high, edge - gap, area.top),
            "circle": Box(edge, high, area.right, area.top),
            "diagram": Box(area.left, low, area.right, high),
            "mechanism": Box(area.left, area.bottom, table.left - gap, low),
        }
    low = area.bottom + max(table.height + gap / 2, 0.235 * area.height)
    high = low + 0.27 * (area.top - low)
    edge = area.left + 0.42 * area.width
    return {
        "piston": Box(area.left, high, edge - gap, area.top),
        "circle": Box(edge, low, area.right, area.top),
        "diagram": Box(area.left, area.bottom, table.left - gap, low),
        "mechanism": Box(area.left, low, edge - gap, high),
    }


def _extent(*rows: PointArray) -> Box:
    points = np.concatenate(rows)
    return Box(*(float(edge) for edge in (points.real.min(), points.imag.min(), points.real.max(), points.imag.max())))


def plan(crank: Crank, fitting: Fitting) -> Layout:
    page, u = fitting.page, fitting.page.unit
    boxes = _boxes(page)
    piston = boxes["piston"].inset(4 * u, 1 * u, 4 * u, 10 * u)
    circle = boxes["circle"].inset(2 * u, 2 * u, 2 * u, 8 * u)
    diagram = boxes["diagram"].inset(2 * u, 5.5 * u, 2 * u, 8 * u)
    mechanism = boxes["mechanism"].inset(10 * u, 0, 3 * u, 4 * u)

    # With a millimetre to the metre and to the newton, and all figures about the origin.
    trial = construct(crank, Layout(1.0, 1.0, 1.0, 1.0, 0j, 0j, 0j, 0j, {}))
    turn, divisions = trial.turn, trial.divisions
    room = min(circle.width, circle.height)
    finest = crank.stroke / min(piston.width, 0.9 * room)
    liked = crank.stroke / min(0.68 * circle.height, 0.6 * circle.width)
    length_scale = fitting.choose("length", LENGTH, crank.scales.length, finest, "the stroke", liked)
    finest = math.pi * crank.stroke / diagram.width
    path_scale = fitting.choose("path", LENGTH, crank.scales.path, finest, "the unrolled crank circle")

    pistons, curve = _extent(turn.steam, turn.inertia, turn.forces, turn.pistons), _extent(trial.curve, np.array([0j]))
    # The shown position can be anywhere, so the whole turn's triangles must find room round the circle.
    pins = np.tile(turn.pins, 2) / crank.radius * min(crank.radius / length_scale, 0.45 * room)
    reaches = np.concatenate([turn.ends - turn.pins, turn.cuts - turn.pins])
    finest = max(
        pistons.height / piston.height,
        curve.height / diagram.height,
        float((abs(reaches.real) / (circle.width / 2 - pins.real * np.sign(reaches.real))).max()),
        float((abs(reaches.imag) / (circle.height / 2 - pins.imag * np.sign(reaches.imag))).max()),
    )
    inward = float((-(divisions.forces - divisions.pistons).imag * divisions.strokes).max())
    liked = inward / (0.9 * crank.radius / length_scale) if finest else 10.0
    force_scale = fitting.choose("force", FORCE, crank.scales.force, finest, "the piston force", liked)

    # Klein's circle about the pin reaches beyond the crank circle.
    radii = abs(turn.mechanism.q - turn.mechanism.pins).clip(max=crank.radius)
    rise = float((abs(turn.mechanism.pins.imag) + 0.8 * radii).max())
    span = crank.rod + 3 * crank.radius
    small = round_scale(max(span / mechanism.width, 2 * rise / mechanism.height), LENGTH, page.display)
    shaft = mechanism.centre + (span / 2 - 2 * crank.radius) / small
    path = math.pi * crank.stroke / path_scale
    return Layout(
        length_scale,
        force_scale,
        path_scale,
        small,
        centre=circle.centre + page.moved("circle"),
        mid_stroke=piston.centre - 1j * pistons.centre.imag / force_scale + page.moved("piston"),
        shaft=shaft + page.moved("mechanism"),
        origin=diagram.centre - complex(path / 2, curve.centre.imag / force_scale) + page.moved("diagram"),
        boxes={name: box.shifted(page.moved(name)) for name, box in boxes.items()},
    )
