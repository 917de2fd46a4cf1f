"""What the construction keeps from one position of a joint to the next."""

import random

from statics.kinds.truss.construction import cremona, network, partition
from statics.kinds.truss.frame import Frame, JointLoad, Restraint

_BARS = [(joint, joint + step) for step in (1, 2) for joint in range(7 - step)]
_ZIGZAG = [complex(joint, joint % 2) for joint in range(7)]


def diagram_with(place):
    points = [*_ZIGZAG[:3], place, *_ZIGZAG[4:]]
    loads = [JointLoad(1, -3j), JointLoad(3, 1 - 2j)]
    return cremona.cremona(Frame(list("ABCDEFG"), points, _BARS, [Restraint(0), Restraint(6, 1j)], loads))


def test_a_small_move_keeps_the_spaces():
    assert diagram_with(3 + 1.1j).spaces.partition is diagram_with(3.1 + 1.2j).spaces.partition


def test_a_joint_that_passes_bars_gives_the_same_diagram_as_a_fresh_start():
    chance = random.Random(1)
    counts = set()
    for _ in range(60):
        place = complex(chance.uniform(-1, 7), chance.uniform(-2, 3))
        dragged = diagram_with(place)
        for kept in (network._faces, partition.partition_of, cremona._order):
            kept.cache_clear()
        fresh = diagram_with(place)
        assert (dragged.points, dragged.placed_in) == (fresh.points, fresh.placed_in)
        assert dragged.spaces.edges == fresh.spaces.edges
        for member, left, right, _, _ in dragged.spaces.edges:
            assert abs(dragged.points[right] - dragged.points[left] - dragged.vectors[member]) < 1e-6
        counts.add(len(dragged.points))
    assert len(counts) > 2
