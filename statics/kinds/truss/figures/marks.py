"""The ids of a truss's marks, and the symbols of its outer forces."""

from statics.kinds.truss.construction.partition import Edge
from statics.kinds.truss.construction.spaces import Spaces
from statics.kinds.truss.frame import Frame
from statics.quantities.numbers import subscript

CROWD = 60
"""With more bars than this, a label that finds no room is left out, and letters do not grow with the paper."""


def prefix_of(frame: Frame, member: int) -> str:
    """Begins the ids of a member's marks: those of a bar, a load or a support."""
    load = member - len(frame.bars)
    if load < 0:
        return f"bars[{member}]"
    return f"loads[{load}]" if load < len(frame.loads) else f"supports[{load - len(frame.loads)}]"


def in_truss(frame: Frame, member: int) -> str:
    return f"bars[{member}]" if member < len(frame.bars) else f"{prefix_of(frame, member)}.arrow"


def in_diagram(frame: Frame, member: int) -> str:
    return f"bars[{member}].force" if member < len(frame.bars) else f"{prefix_of(frame, member)}.laid_again"


def edge_in_diagram(spaces: Spaces, edge: Edge) -> str:
    """A member that is crossed has a line for each of its stretches. The first is the one that is read."""
    mark = in_diagram(spaces.frame, edge.member)
    stretch = spaces.of_member[edge.member].index(edge)
    return f"{mark}[{stretch}]" if stretch else mark


def reaction_symbol(frame: Frame, support: int) -> str:
    return f"R({frame.names[frame.supports[support].joint]})"


def symbol_of(frame: Frame, member: int) -> str:
    load = member - len(frame.bars)
    if load < 0:
        return frame.bar_name(member)
    return f"P{subscript(load + 1)}" if load < len(frame.loads) else reaction_symbol(frame, load - len(frame.loads))


def members_at_joints(frame: Frame) -> list[list[int]]:
    members = frame.bars_at_joints()
    for member, (joint, _) in enumerate((*frame.loads, *frame.supports), len(frame.bars)):
        members[joint].append(member)
    return members
