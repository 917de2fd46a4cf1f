"""A crank mechanism: the tangential force from the indicator diagram, and the energy swing that follows."""

from statics.kinds.crank.changes import STARTING_ENGINE, additions
from statics.kinds.crank.construct import construct
from statics.kinds.crank.draw import draw, draw_incomplete
from statics.kinds.crank.headings import headings
from statics.kinds.crank.measurements.importing import MEASUREMENTS
from statics.kinds.crank.plan import plan
from statics.kinds.crank.problem import Crank
from statics.kinds.crank.solve import solve
from statics.kinds.kind import Kind

_STARTER = {"speed": "150 rpm", **STARTING_ENGINE}

CRANK = Kind(
    name="crank",
    title="Crank",
    method="Tangential force at the crank, and the energy swing",
    problem=Crank,
    starter=_STARTER,
    solve=solve,
    plan=plan,
    construct=construct,
    draw=draw,
    headings=headings,
    additions=additions,
    taught_in="teaching",
    importers=(MEASUREMENTS,),
    empty={**_STARTER, "cylinders": []},
    draw_incomplete=draw_incomplete,
)
