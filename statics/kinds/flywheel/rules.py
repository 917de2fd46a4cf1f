"""Graßmann's rules for the flywheel, arts. 143 to 226, from the energy to the outer journal."""

import math
from typing import NamedTuple

import numpy as np

from statics.core.errors import InputError
from statics.core.geometry import Box, polar
from statics.core.materials import KGF_PER_CM2
from statics.core.outline import moments_of
from statics.core.profiles import Profile
from statics.core.units import (
    AREA,
    FLUCTUATION,
    FORCE,
    GRAVITY,
    INERTIA,
    LENGTH,
    MASS,
    MOMENT,
    RATIO,
    STRESS,
    THICKNESS,
    VELOCITY,
    WORK,
)
from statics.drawing.reckoning import Reckoning
from statics.kinds.flywheel.joints import reckon_joint
from statics.kinds.flywheel.problem import Flywheel
from statics.kinds.flywheel.rim import rim_of

RPM = math.tau / 60
_BUILDS = ((12, 20, 50), (0.968, 0.945, 0.918), (1.175, 1.315, 1.5))
"""Art. 168: S²/F, and for each the rim's share φ and the weight ratio G/G₁."""
ARM_LENGTH, ARM_DEPTH = 1.05 / 1.3, 1.75
"""The book's: an arm's length over the radius S, and its ellipse's long axis over the short one."""
_ROPE_OFFSET, _ROPE_PULL = 1.3, 4
"""From the centroid circle out to the ropes, in rope diameters; and their pull over the force that they pass on."""
PULL_WAY = polar(1, -math.asin(0.2))
"""Ropes and driving force are taken along the rod's steepest slope."""
_MAIN = ("energy", "rim_mass", "rim_area", "mass", "outside_diameter", "hoop_stress", "inertia", "rim_speed")


class Size(NamedTuple):
    diameter: float
    share: float
    ratio: float
    speed: float
    rim_mass: float
    area: float


class Design(NamedTuple):
    reckoning: Reckoning
    rim: Profile
    neighbours: list[Size]

    @property
    def rim_box(self) -> Box:
        return self.rim[0][0].bounds

    @property
    def hub_radius(self) -> float:
        return self.reckoning["diameter"] / 2 * (1 - ARM_LENGTH)


def size_at(wheel: Flywheel, energy: float, diameter: float) -> Size:
    speed, share = wheel.speed * diameter / 2, wheel.rim_share or 0.945
    for _ in range(12):  # The share depends a little on the area that it gives.
        area = share * 2 * energy / speed**2 / (math.pi * diameter * wheel.density)
        share = wheel.rim_share or float(np.interp(diameter**2 / 4 / area, *_BUILDS[:2]))
    ratio = wheel.weight_ratio or float(np.interp(diameter**2 / 4 / area, *_BUILDS[::2]))
    mass = share * 2 * energy / speed**2
    return Size(diameter, share, ratio, speed, mass, mass / (math.pi * diameter * wheel.density))


def _energy(wheel: Flywheel, r: Reckoning) -> float:
    r.chapter(
        "energy", "Energy (arts. 144, 160)", "Find the energy that the wheel must hold. The larger demand governs.",
        "It must even out both the engine's own swing and sudden changes of the load.",
    )  # fmt: skip
    demands = []
    if wheel.energy_swing and wheel.fluctuation:
        demands.append(
            r.put(
                "energy_for_fluctuation",
                "E₁",
                "For the fluctuation",
                "ΔA / 2δ",
                wheel.energy_swing / 2 / wheel.fluctuation,
                WORK,
            )
        )
    if wheel.power and (wheel.revolutions or wheel.seconds):
        time = max((wheel.revolutions or 0) * math.tau / wheel.speed, wheel.seconds or 0)
        demands.append(r.put("energy_for_load", "E₂", "For load changes", "N·t, or N·x/n", wheel.power * time, WORK))
    if wheel.inertia:
        energy = r.put("energy", "E", "Energy", "J ω² / 2", wheel.inertia * wheel.speed**2 / 2, WORK)
        r.advice += ["inertia: the given wheel holds less energy than is asked for. Make it heavier."] * (
            energy < max(demands, default=0) * (1 - 1e-9)
        )
    else:
        energy = r.put(
            "energy",
            "E",
            "Energy",
            "the larger" if len(demands) > 1 else "E₁" if "energy_for_fluctuation" in r else "E₂",
            max(demands),
            WORK,
        )
    r.put("inertia", "J", "Inertia", "2 E / ω²", 2 * energy / wheel.speed**2, INERTIA)
    if wheel.energy_swing:
        r.put("fluctuation", "δ", "Fluctuation", "ΔA / 2E", wheel.energy_swing / 2 / energy, FLUCTUATION)
    return energy


def _rim(wheel: Flywheel, r: Reckoning, energy: float) -> tuple[Profile, list[Size]]:
    r.chapter(
        "rim", "Diameter and rim (arts. 168–179)", "Choose the diameter, and find the rim's mass and section.",
        "A larger wheel is lighter, but its rim is faster and slighter, so compare the neighbours.",
    )  # fmt: skip
    measure = (energy / GRAVITY / (wheel.speed / RPM) ** 2) ** 0.2
    diameter = r.put(
        "diameter",
        "D",
        "Diameter",
        "chosen" if wheel.diameter else "ε (E/n²)^⅕",
        wheel.diameter or wheel.diameter_ratio * measure,
        LENGTH,
    )
    size = size_at(wheel, energy, diameter)
    if not 1.65 <= r.put("diameter_ratio", "ε", "Build", "D / (E/n²)^⅕", diameter / measure, RATIO) <= 2.35:
        r.advice.append(
            f"diameter: the book's wheels of this energy are {1.7 * measure:.3g} to {2.3 * measure:.3g} m across."
        )
    r.put("rim_speed", "v", "Rim speed", "ω D / 2", size.speed, VELOCITY, 35.0)
    r.put("rim_mass", "G₁", "Rim mass", f"φ·2E / v², φ = {size.share:.3f}", size.rim_mass, MASS)
    r.put("mass", "G", "Wheel's mass", f"{size.ratio:.3g} G₁", size.ratio * size.rim_mass, MASS)
    r.put("weight", "", "Wheel's weight", "G g", r["mass"] * GRAVITY, FORCE)
    r.put("rim_area", "F", "Rim area", "G₁ / (π D ρ)", size.area, AREA)
    r.put("hoop_stress", "σ₀", "Hoop stress", "ρ v²", wheel.density * size.speed**2, STRESS)
    grooves = 4
    if wheel.rim != "plain" and wheel.rope_power:
        r.chapter(
            "ropes", "Ropes (arts. 176, 178)" if wheel.rim == "rope" else "Belt", "Find what the rim must pass on.",
            "Ropes stretch, so they are put on tight, and pull with four times their useful force.",
        )  # fmt: skip
        speed = r.put(
            "rope_speed",
            "vₜ",
            "Driving speed",
            "ω (D/2 + 1.3 d)",
            wheel.speed * (diameter / 2 + _ROPE_OFFSET * wheel.rope_diameter),
            VELOCITY,
            30.0,
        )
        force = r.put("rope_force", "U", "Useful force", "N / vₜ", wheel.rope_power / speed, FORCE)
        if wheel.rim == "rope":
            grooves = math.ceil(force / (wheel.rope_stress * math.pi / 4 * wheel.rope_diameter**2) - 1e-9) + 1
            if grooves > 40:
                raise InputError(
                    f"this takes {grooves} ropes, and 40 are the most. Give a thicker rope.", ("rope_diameter",)
                )
            r.put("ropes", "", "Ropes", "U / (k·f), and a spare", grooves, RATIO)
        r.put("rope_pull", "Z", "Pull", "4 U", _ROPE_PULL * force, FORCE)
    r.chapter(
        "section", "Rim section (art. 177)", "Draw a section of that area, and construct its centroid.",
        "The diameter was reckoned to the centroid, so the outer face lies that much farther out.",
    )  # fmt: skip
    rim = rim_of(wheel, size.area, grooves)
    offset = r.put(
        "rim_offset", "x₀", "Centroid from the face", "Σ f x / Σ f", -moments_of(rim).centroid.imag, THICKNESS
    )
    r.put("outside_diameter", "Dₐ", "Outside diameter", "D + 2 x₀", diameter + 2 * offset, LENGTH)
    if moments_of(rim).area > 1.001 * size.area:
        r.advice.append("rim: the grooves need more iron than the energy does, so the wheel is heavier than reckoned.")
    step = 10.0 ** math.floor(math.log10(diameter / 8))
    step *= 2 if diameter / step > 20 else 1
    return rim, [size_at(wheel, energy, diameter + index * step) for index in range(-2, 3)]


def _arms(wheel: Flywheel, r: Reckoning, inner: float) -> tuple[float, float]:
    """Returns the mass and the inertia of one arm, which reaches out to the radius `inner`."""
    r.chapter(
        "arms", "Arms (arts. 203–222)", "Size the arms by rule of thumb, and add up their stresses at the hub.",
        "The usual reckoning hangs the whole rim on the arms. In truth the ring carries most of it, as the elastic "
        "one shows.",
    )  # fmt: skip
    radius, area, count, stiff = r["diameter"] / 2, r["rim_area"], wheel.arms, wheel.arm_formula == 22
    part, taper, length = 0.8 if stiff else 0.6, 1.1 if stiff else 1.2, ARM_LENGTH * radius
    outer = r.put(
        "arm_area", "fₐ", "Arm at the rim", f"0.2 cm·D + {part} F / {count}", 0.004 * radius + part * area / count, AREA
    )
    root = r.put("arm_root_area", "fₙ", "Arm at the hub", f"{taper}² fₐ", taper**2 * outer, AREA)
    depth = r.put(
        "arm_depth", "h", "Its ellipse's depth", "√(7 fₙ / π)", math.sqrt(4 * ARM_DEPTH * root / math.pi), THICKNESS
    )
    radii = np.linspace(radius - length, max(inner, radius - length), 41)
    masses = wheel.density * outer * np.linspace(taper, 1, 41) ** 2
    mass, first, second = (float(np.trapezoid(masses * radii**power, radii)) for power in range(3))
    usual = r.put(
        "arm_tension",
        "σ₁",
        "Tension from the rim",
        f"G₁ v² / (S·{count} fₙ)",
        r["rim_mass"] * wheel.speed**2 * radius / count / root,
        STRESS,
    )
    ratio = count * (outer + root) / 2 / area
    elastic = r.put(
        "arm_tension_elastic",
        "σₐ",
        "The same, elastic",
        "σ₀ / (l/S + 0.159 α)",
        r["hoop_stress"] / (ARM_LENGTH + ratio / math.tau),
        STRESS,
    )
    rest = r.put(
        "arm_own_tension", "σ₂", "From the arm itself", "∫ r ω² dm / fₙ", first * wheel.speed**2 / root, STRESS
    )
    carried = (r["rim_mass"] + 0.6 * (r["mass"] - r["rim_mass"])) * GRAVITY
    load = abs(-1j * carried + PULL_WAY * sum(r.each("rope_pull")))
    rest += r.put("arm_load_tension", "σ₃", "From weight and pull", "R / 2 fₙ", load / 2 / root, STRESS)
    if wheel.torque_max:
        moment = r.put(
            "arm_moment", "M", "Bending moment", f"Mₘₐₓ·l / ({count} S)", wheel.torque_max / count * ARM_LENGTH, MOMENT
        )
        rest += r.put("arm_bending", "σ₄", "Bending stress", "8 M / (fₙ h)", 8 * moment / (root * depth), STRESS)
    bending = " + σ₄" * bool(wheel.torque_max)
    r.put("arm_stress", "σ", "Sum, usual", f"σ₁ + σ₂ + σ₃{bending}", usual + rest, STRESS, 200 * KGF_PER_CM2)
    r.put(
        "arm_stress_elastic", "σ′", "Sum, elastic", f"σₐ + σ₂ + σ₃{bending}", elastic + rest, STRESS, 150 * KGF_PER_CM2
    )
    return mass, second


def hub_of(wheel: Flywheel, design: Design) -> tuple[float, float]:
    """Its bore and its length."""
    bore = min(wheel.shaft_diameter or 0.11 * design.reckoning["diameter"], 1.7 * design.hub_radius)
    return bore, max(design.rim_box.width, 1.3 * bore)


def _finished(wheel: Flywheel, design: Design, arm: tuple[float, float]) -> None:
    r = design.reckoning
    r.chapter(
        "finished", "The finished wheel (art. 223)", "Draw the hub, and reckon the drawn wheel's inertia.",
        "The shares of rim, arms and hub were only estimated, so this shows whether the wheel does what was asked.",
    )  # fmt: skip
    rim, radius, (bore, length) = moments_of(design.rim).central(), r["diameter"] / 2, hub_of(wheel, design)
    hub = wheel.density * math.pi * (design.hub_radius**2 - bore**2 / 4) * length
    per_volume = wheel.density * math.tau
    r.put(
        "finished_mass",
        "",
        "Mass as drawn",
        "rim, arms and hub",
        per_volume * radius * rim.area + wheel.arms * arm[0] + hub,
        MASS,
    )
    inertia = per_volume * (rim.area * radius**3 + 3 * radius * rim.yy + rim.yyy)
    inertia += wheel.arms * arm[1] + hub * (design.hub_radius**2 + bore**2 / 4) / 2
    r.put("finished_inertia", "J′", "Inertia as drawn", "Σ m ρ²", inertia, INERTIA)
    if wheel.energy_swing:
        r.put(
            "finished_fluctuation",
            "δ′",
            "Its fluctuation",
            "ΔA / (J′ ω²)",
            wheel.energy_swing / inertia / wheel.speed**2,
            FLUCTUATION,
        )
    if inertia < 0.97 * r["inertia"]:
        r.advice.append(
            f"rim_share: as drawn, the wheel has only {inertia / r['inertia']:.0%} of the inertia needed. Raise the "
            "share."
        )


def bearing_forces(wheel: Flywheel, r: Reckoning) -> dict[str, complex]:
    """On the outer bearing."""
    share = 1 - wheel.bearing_distance / wheel.bearing_span if wheel.bearing_distance and wheel.bearing_span else 0.0
    pull = sum(r.each("rope_pull"))
    return {"drive": wheel.drive_force * PULL_WAY, "pull": share * pull * PULL_WAY, "weight": -1j * share * r["weight"]}


def _journal(wheel: Flywheel, r: Reckoning) -> None:
    r.chapter(
        "journal", "Outer journal (arts. 224–226)", "Add the forces on the outer bearing, and size its journal.",
        "Its load never changes sides, so it runs hot easily and must be long.",
    )  # fmt: skip
    load = r.put(
        "bearing_load", "P", "Bearing load", "drive + pull + weight", abs(sum(bearing_forces(wheel, r).values())), FORCE
    )
    length = r.put(
        "journal_length",
        "l",
        "Journal's length",
        "P n / 20 000",
        load / GRAVITY * wheel.speed / RPM / 20_000 / 100,
        THICKNESS,
    )
    r.put(
        "journal_diameter",
        "d",
        "Its least diameter",
        "∛(16 P l / π k)",
        math.cbrt(16 * load * length / math.pi / (400 * KGF_PER_CM2)),
        THICKNESS,
    )
    r.put("seat_moment", "", "Moment at the seat", "P·distance", load * (wheel.bearing_distance or 0), MOMENT)


def design_of(wheel: Flywheel) -> Design:
    r = Reckoning("Graßmann, Anleitung zur Berechnung einer Dampfmaschine", _MAIN)
    design = Design(r, *_rim(wheel, r, _energy(wheel, r)))
    inner = r["outside_diameter"] / 2 - design.rim_box.height
    if inner <= design.hub_radius or design.rim_box.width > 2 * r["diameter"]:
        key = "rim_centroid" if wheel.rim_centroid and r["diameter_ratio"] > 1.2 else "diameter"
        raise InputError("the rim would be so thick that no room is left for arms. Make the wheel larger.", (key,))
    reckon_joint(wheel, r, design.rim)
    _finished(wheel, design, _arms(wheel, r, inner))
    if wheel.bearing_distance and wheel.bearing_span:
        _journal(wheel, r)
    return design
