"""A masonry arch: its lines of thrust, the least and the greatest of them, its least thickness and its collapse."""

from statics.kinds.arch.changes import additions
from statics.kinds.arch.construct import construct
from statics.kinds.arch.draw import draw
from statics.kinds.arch.headings import headings
from statics.kinds.arch.plan import plan
from statics.kinds.arch.problem import Arch
from statics.kinds.arch.solve import refuse, solve
from statics.kinds.kind import Kind

ARCH = Kind(
    name="arch",
    title="Masonry arch",
    method="Lines of thrust in a ring of stones, and their limits",
    problem=Arch,
    starter={
        "radius": "5 m",
        "angle": "160 deg",
        "thickness": "0.9 m",
        "voussoirs": 10,
        "depth": "1 m",
        "density": "2000 kg/m3",
    },
    solve=solve,
    plan=plan,
    construct=construct,
    draw=draw,
    headings=headings,
    additions=additions,
    refuse=refuse,
    taught_in="teaching",
)
