"""An axle on two bearings: reactions and bending moments by the funicular polygon."""

from statics.kinds.axle.construct import construct, measure
from statics.kinds.axle.draw import draw
from statics.kinds.axle.plan import plan
from statics.kinds.axle.problem import Axle, headings
from statics.kinds.axle.solve import solve
from statics.kinds.kind import Kind

AXLE = Kind(
    name="axle",
    title="Axle",
    method="Reactions and bending moments by the funicular polygon",
    problem=Axle,
    starter={
        "length": "2000 mm",
        "bearings": ["0 mm", "2000 mm"],
        "loads": [{"at": "600 mm", "force": "10 kN"}, {"at": "1400 mm", "force": "6 kN"}],
    },
    solve=solve,
    plan=plan,
    construct=construct,
    measure=measure,
    draw=draw,
    headings=headings,
)
