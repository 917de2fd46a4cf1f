"""Graßmann's rules for the joints of a split flywheel, arts. 180 to 200."""

import math

from statics.core.materials import KGF_PER_CM2
from statics.core.outline import moments_of
from statics.core.profiles import Profile
from statics.core.units import AREA, FORCE, STRESS, THICKNESS, VELOCITY
from statics.drawing.reckoning import Reckoning
from statics.kinds.flywheel.problem import Flywheel

_STANDARD_SPEED = 25.0
"""A central joint is made for this speed even on a slower wheel, in case the engine runs away."""
_ANCHOR_STRESS, _BOLT_STRESS, _COTTER_STRESS = (stress * KGF_PER_CM2 for stress in (600, 450, 900))
_LEFT_BY_SLOT, _CORE, ANCHOR_SHAPE, _PLAY = 0.6, 0.8, 85 / 62, 0.005
"""The part of an anchor that its slot leaves, and of a bolt that its thread does; the anchor's depth over its width."""


def reckon_joint(wheel: Flywheel, r: Reckoning, rim: Profile) -> None:
    captions = {
        "cotter": "Put a cotter anchor through the rim's centroid, and size it.",
        "bolts": "Put bolts level with the rim's centroid, and size them.",
        "eccentric": "Draw the bolts' centroid beside the rim's, and size the bolts for the lever between the two.",
        "none": "Find the force in the ring, which a joint would have to carry.",
    }
    r.chapter(
        "joint",
        "Joints (arts. 180–200)",
        captions[wheel.joint],
        "A joint carries the ring's whole tension. Off the centroid, it is bent open as well.",
    )
    force = r.put("joint_force", "P", "Force in the ring", "σ₀ F", r["hoop_stress"] * r["rim_area"], FORCE)
    if wheel.joint in ("cotter", "bolts"):
        standard = force * max(1, _STANDARD_SPEED / r["rim_speed"]) ** 2
        r.put("joint_design_force", "P′", "Reckoned with", "P at 25 m/s or more", standard, FORCE)
    if wheel.joint == "cotter":
        _cotter(r, rim)
    elif wheel.joint == "bolts":
        _bolts(wheel, r, r["joint_design_force"], "P′")
    elif wheel.joint == "eccentric":
        _eccentric(wheel, r, rim)
    r.put(
        "hub_bolt_area",
        "f",
        "Hub bolts, each side",
        "0.02 (2 + D/m) F",
        0.02 * (2 + r["diameter"]) * r["rim_area"],
        AREA,
    )


def _cotter(r: Reckoning, rim: Profile) -> None:
    force = r["joint_design_force"]
    area = r.put("anchor_area", "f₁", "Anchor", "P′ / (0.6·600 at)", force / _ANCHOR_STRESS / _LEFT_BY_SLOT, AREA)
    width = math.sqrt(area / ANCHOR_SHAPE)
    thickness = r.put(
        "cotter_thickness",
        "s",
        "Cotter's thickness",
        "0.4 of the anchor",
        (1 - _LEFT_BY_SLOT) * ANCHOR_SHAPE * width,
        THICKNESS,
    )
    bearing = max(r["rim_area"] / rim[0][0].bounds.height - width - 2 * min(_PLAY, width / 12), width / 10)
    r.put(
        "cotter_pressure",
        "p",
        "Its pressure on the rim",
        "P′ / (s·bearing)",
        force / thickness / bearing,
        STRESS,
        550 * KGF_PER_CM2,
    )
    moment = force / 2 * (width / 2 + min(_PLAY, width / 12) + bearing / 4)
    r.put(
        "cotter_height",
        "h₁",
        "Cotter's height",
        "√(6 M / (s·900 at))",
        math.sqrt(6 * moment / thickness / _COTTER_STRESS),
        THICKNESS,
    )


def _bolts(wheel: Flywheel, r: Reckoning, force: float, symbol: str) -> None:
    area = r.put("bolt_area", "f₁", "Bolts' cores", f"{symbol} / 450 at", force / _BOLT_STRESS, AREA)
    core = wheel.bolt_core or area / wheel.bolts
    r.put(
        "bolt_diameter",
        "d₁",
        f"Each of {wheel.bolts} bolts",
        "core / 0.8",
        math.sqrt(4 * core / _CORE / math.pi),
        THICKNESS,
    )
    if wheel.bolt_core:
        r.put(
            "bolt_stress",
            "",
            "Stress in those chosen",
            f"{symbol} / cores",
            force / core / wheel.bolts,
            STRESS,
            _BOLT_STRESS,
        )


def _eccentric(wheel: Flywheel, r: Reckoning, rim: Profile) -> None:
    offset = r["rim_offset"]
    lever = r.put(
        "joint_lever",
        "a",
        "Between the centroids",
        "0.45 x₀" if wheel.eccentricity is None else "given",
        0.45 * offset if wheel.eccentricity is None else wheel.eccentricity,
        THICKNESS,
    )
    second = wheel.rim_second_moment or moments_of(rim).central().yy
    more = lever / wheel.support_lever if wheel.support_lever else r["rim_area"] * lever * offset / second
    formula = "P (1 + a/e)" if wheel.support_lever else "P (1 + F a x₀ / J)"
    _bolts(wheel, r, r.put("bolt_force", "Q", "Force in the bolts", formula, r["joint_force"] * (1 + more), FORCE), "Q")
    if wheel.bolt_core:
        r.put(
            "joint_speed_limit",
            "",
            "They serve up to",
            "v √(450 at / stress)",
            r["rim_speed"] * math.sqrt(_BOLT_STRESS / r["bolt_stress"]),
            VELOCITY,
        )
