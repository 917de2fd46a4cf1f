"""An axle or a shaft: reactions, moments and the elastic line by funicular polygons, and the sizes that follow."""

from statics.kinds.axle.construct import construct
from statics.kinds.axle.draw import draw, draw_incomplete
from statics.kinds.axle.editing.changes import additions
from statics.kinds.axle.headings import headings
from statics.kinds.axle.plan import pinned, plan
from statics.kinds.axle.problem import Axle
from statics.kinds.axle.shaping.design import on_shaped
from statics.kinds.axle.solve import solve
from statics.kinds.kind import Kind

AXLE = Kind(
    name="axle",
    title="Axle or beam",
    method="Reactions and bending moments by the funicular polygon",
    problem=Axle,
    starter={
        "length": "2000 mm",
        "bearings": ["0 mm", "2000 mm"],
        "loads": [{"at": "600 mm", "force": "10 kN"}, {"at": "1400 mm", "force": "6 kN"}],
    },
    solve=solve,
    plan=on_shaped(plan),
    construct=on_shaped(construct),
    draw=on_shaped(draw),
    headings=on_shaped(headings),
    additions=additions,
    pinned=pinned,
    taught_in="teaching",
    empty={"length": "2000 mm"},
    draw_incomplete=draw_incomplete,
)
