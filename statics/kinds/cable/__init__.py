"""A cable under upright loads and its own weight; or turned over, the line of pressure of a three-hinged arch."""

from statics.kinds.cable.changes import additions
from statics.kinds.cable.construct import construct
from statics.kinds.cable.draw import draw, draw_incomplete
from statics.kinds.cable.headings import headings
from statics.kinds.cable.plan import plan
from statics.kinds.cable.problem import Cable
from statics.kinds.cable.solve import solve
from statics.kinds.kind import Kind

_POINTS = {"ends": [["0 m", "0 m"], ["40 m", "4 m"]], "through": ["20 m", "-7 m"]}

CABLE = Kind(
    name="cable",
    title="Cable or hinged arch",
    method="The funicular polygon through three points, or for a pull or a length",
    problem=Cable,
    starter={
        **_POINTS,
        "loads": [
            {"at": "8 m", "force": "8 kN"},
            {"at": "16 m", "force": "12 kN"},
            {"at": "30 m", "force": "10 kN"},
        ],
    },
    solve=solve,
    refuse=solve,
    plan=plan,
    construct=construct,
    draw=draw,
    headings=headings,
    additions=additions,
    taught_in="teaching",
    empty={**_POINTS, "loads": []},
    draw_incomplete=draw_incomplete,
)
