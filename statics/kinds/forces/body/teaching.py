"""A body as an exercise, and how that joins the exercise of plane forces."""

import math
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise

from statics.geometry.plane import Point, mirror_x
from statics.kinds.forces import teaching
from statics.kinds.forces.body.construct import BodyConstruction
from statics.kinds.forces.body.course import course
from statics.kinds.forces.changes import place
from statics.kinds.forces.construct import Construction
from statics.kinds.forces.problem import HINGE_LETTER, Forces
from statics.kinds.forces.symbols import outlines
from statics.practice.course import Course
from statics.practice.round_numbers import RoundNumbers
from statics.practice.teaching import Teaching
from statics.quantities.display import Display
from statics.quantities.units import ANGLE, FORCE, LENGTH, MOMENT
from statics.schema.edits import Amount, Edit, Put
from statics.tolerances import SAME_PLACE, SHORTEST_READING_MM

Drawn = Construction | BodyConstruction
_STRETCHES = (0.8, 1, 1.2, 1.5)
_TURNS_DEGREES = (-10, -5, 0, 5, 10)
_ROUND_DEGREES = 5


def task(forces: Forces) -> str:
    if forces.hinge:
        return f"Construct the reactions of this three-hinged frame, and the force in the hinge {HINGE_LETTER}."
    if len(forces.supports) == 3:
        return "Construct the forces in the three links that hold this body."
    return "Construct the reactions of the pin and the roller."


def _level_or_upright(way: Point) -> bool:
    return min(abs(way.real), abs(way.imag)) <= SAME_PLACE * abs(way)


def _moving(forces: Forces, round_numbers: RoundNumbers) -> Callable[[Point], Point]:
    """What lies on the body stays on it. One with slanting edges can therefore only be stretched as a whole."""
    if all(_level_or_upright(end - start) for outline in outlines(forces) for start, end in pairwise(outline)):
        places = [point.real for point in forces.points]
        is_a_beam = len({corner.imag for corner in forces.corners}) < 2
        axis = None if is_a_beam else mirror_x(forces.corners, SAME_PLACE * forces.size)
        xs = round_numbers.moved(places, forces.size, LENGTH, axis)
        ys = round_numbers.moved([point.imag for point in forces.points], forces.size, LENGTH)
        return lambda point: complex(xs[point.real], ys[point.imag])
    across = round_numbers.choice(_STRETCHES)
    up = round_numbers.choice(_STRETCHES)
    return lambda point: complex(point.real * across, point.imag * up)


def _turned(angle: float, round_numbers: RoundNumbers) -> Amount:
    degrees = _ROUND_DEGREES * round(math.degrees(angle) / _ROUND_DEGREES) + round_numbers.choice(_TURNS_DEGREES)
    return Amount(math.radians(degrees), ANGLE)


def vary(forces: Forces, round_numbers: RoundNumbers) -> Iterator[Edit]:
    """The supports keep their directions, and so do loads that are level or upright."""
    moved = _moving(forces, round_numbers)
    for index, force in enumerate(forces.forces):
        yield Put(("forces", index, "at"), place(moved(force.point)))
        yield Put(("forces", index, "force"), round_numbers.about(force.force, FORCE))
        if not _level_or_upright(force.way):
            yield Put(("forces", index, "angle"), _turned(force.angle, round_numbers))
    for index, couple in enumerate(forces.couples):
        yield Put(("couples", index, "at"), place(moved(couple.point)))
        yield Put(("couples", index, "moment"), round_numbers.about(couple.moment, MOMENT))
    for index, support in enumerate(forces.supports):
        yield Put(("supports", index, "at"), place(moved(support.point)))
    for index, corner in enumerate(forces.corners):
        yield Put(("body", index), place(moved(corner)))
    if forces.hinge_point is not None:
        yield Put(("hinge",), place(moved(forces.hinge_point)))
    yield Put(("start",), None)


def _telling(drawn: BodyConstruction) -> bool:
    return all(abs(force) > 2 * SHORTEST_READING_MM for force in drawn.reactions.forces)


def _with_bodies(plain: Teaching[Forces, Construction]) -> Teaching[Forces, Drawn]:
    def either_task(forces: Forces, display: Display) -> str:
        return task(forces) if forces.is_body else plain.task(forces, display)

    def either_vary(forces: Forces, round_numbers: RoundNumbers) -> Iterable[Edit]:
        has_more = forces.is_body or forces.corners or forces.couples
        return vary(forces, round_numbers) if has_more else plain.vary(forces, round_numbers)

    def either_course(drawn: Drawn, display: Display) -> Course:
        return course(drawn, display) if isinstance(drawn, BodyConstruction) else plain.course(drawn, display)

    def either_telling(drawn: Drawn) -> bool:
        return _telling(drawn) if isinstance(drawn, BodyConstruction) else plain.telling(drawn)

    asked = (*plain.asked, "reaction_sizes", "hinge_force_size")
    begins = "*.laid", "load_line.start"
    return Teaching(begins, asked, either_task, either_vary, either_course, plain.unless_zero, either_telling)


TEACHING = _with_bodies(teaching.TEACHING)
