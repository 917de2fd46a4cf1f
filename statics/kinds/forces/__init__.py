"""Forces in a plane: their resultant, a couple or equilibrium; or the reactions of the body that they load."""

from collections.abc import Sequence

from statics.drawing.layout.layout import Layout
from statics.drawing.layout.plan import Plan
from statics.drawing.sketch import Sketch
from statics.kinds.forces.body.construct import BodyConstruction
from statics.kinds.forces.body.construct import construct as construct_body
from statics.kinds.forces.body.draw import draw as draw_body
from statics.kinds.forces.body.plan import plan as plan_body
from statics.kinds.forces.changes import additions
from statics.kinds.forces.construct import Construction, construct
from statics.kinds.forces.draw import draw, pinned
from statics.kinds.forces.headings import headings
from statics.kinds.forces.incomplete import draw_incomplete
from statics.kinds.forces.plan import plan
from statics.kinds.forces.problem import Forces
from statics.kinds.forces.solve import solve
from statics.kinds.kind import Kind
from statics.quantities.display import Display


def _plan(forces: Forces, display: Display, kept: object) -> Plan | Sequence[Plan]:
    return plan_body(forces, kept) if forces.is_body else plan(forces, kept)


def _construct(forces: Forces, layout: Layout) -> Construction | BodyConstruction:
    return construct_body(forces, layout) if forces.is_body else construct(forces, layout)


def _draw(forces: Forces, drawn: Construction | BodyConstruction, sketch: Sketch) -> None:
    if isinstance(drawn, BodyConstruction):
        draw_body(forces, drawn, sketch)
    else:
        draw(forces, drawn, sketch)


FORCES = Kind(
    name="forces",
    title="Plane forces",
    method="The resultant by force polygon and funicular polygon",
    problem=Forces,
    starter={
        "forces": [
            {"at": ["0 m", "1 m"], "force": "4 kN", "angle": "-120 deg"},
            {"at": ["1 m", "1.2 m"], "force": "6 kN", "angle": "-90 deg"},
            {"at": ["2 m", "1 m"], "force": "5 kN", "angle": "-45 deg"},
        ]
    },
    solve=solve,
    plan=_plan,
    construct=_construct,
    draw=_draw,
    headings=headings,
    additions=additions,
    taught_in="body.teaching",
    pinned=pinned,
    empty={"forces": []},
    draw_incomplete=draw_incomplete,
)
