"""Pin-jointed plane trusses: the forces in their bars by Cremona's diagram."""

from statics.kinds.kind import Kind
from statics.kinds.truss.construct import construct
from statics.kinds.truss.draw import draw
from statics.kinds.truss.editing.board import board, draw_incomplete
from statics.kinds.truss.editing.choosing_a_form import READY_FORMS
from statics.kinds.truss.editing.fields import additions, own_fields
from statics.kinds.truss.editing.importing import IMPORTERS
from statics.kinds.truss.editing.references import made_whole
from statics.kinds.truss.headings import headings
from statics.kinds.truss.plan import plan
from statics.kinds.truss.problem import Truss
from statics.kinds.truss.solve import solve

TRUSS = Kind(
    name="truss",
    title="Truss",
    method="Bar forces by Cremona's diagram",
    problem=Truss,
    starter={
        "unit": "m",
        "bars": ["A-C", "C-D", "D-E", "E-B", "A-F", "F-B", "C-F", "D-F", "E-F"],
        "supports": [{"joint": "A"}, {"joint": "B", "roller": "90 deg"}],
        "loads": [{"joint": "C", "force": "10 kN"}, {"joint": "D", "force": "10 kN"}, {"joint": "E", "force": "6 kN"}],
        "joints": {"A": [0, 0], "B": [8, 0], "C": [2, 1.5], "D": [4, 3], "E": [6, 1.5], "F": [4, 0]},
    },
    solve=solve,
    plan=plan,
    construct=construct,
    draw=draw,
    headings=headings,
    empty={"unit": "m"},
    draw_incomplete=draw_incomplete,
    board=board,
    additions=additions,
    own_fields=own_fields,
    made_whole=made_whole,
    importers=IMPORTERS,
    ready_forms=READY_FORMS,
    taught_in="teaching",
)
