"""A crank mechanism: the tangential force by radial layout, and the energy swing that follows."""

from statics.kinds.crank.construct import construct, measure
from statics.kinds.crank.draw import draw
from statics.kinds.crank.plan import plan
from statics.kinds.crank.problem import STARTING_STEAM, Crank, additions, headings
from statics.kinds.crank.solve import solve
from statics.kinds.kind import Kind

CRANK = Kind(
    name="crank",
    title="Crank",
    method="Tangential force by the radial layout of P",
    problem=Crank,
    starter={
        "speed": "150 rpm",
        "stroke": "500 mm",
        "rod": "1250 mm",
        "cylinders": [{"bore": "300 mm", "mass": "180 kg", "steam": STARTING_STEAM}],
    },
    solve=solve,
    plan=plan,
    construct=construct,
    measure=measure,
    draw=draw,
    headings=headings,
    additions=additions,
)
