"""A cross-section: its centroid and second moments by funicular polygons."""

from statics.kinds.kind import Kind
from statics.kinds.section.construct import construct
from statics.kinds.section.draw.sheet import draw, draw_incomplete
from statics.kinds.section.editing.changes import additions
from statics.kinds.section.editing.importing import DXF
from statics.kinds.section.headings import headings
from statics.kinds.section.plan import pinned, plan
from statics.kinds.section.problem import Section
from statics.kinds.section.solve import solve

SECTION = Kind(
    name="section",
    title="Section",
    method="Centroid and second moments by funicular polygons",
    problem=Section,
    starter={"unit": "mm", "parts": [{"rectangle": [0, 0, 120, 30]}, {"rectangle": [0, 30, 30, 90]}]},
    solve=solve,
    plan=plan,
    pinned=pinned,
    construct=construct,
    draw=draw,
    headings=headings,
    additions=additions,
    taught_in="teaching",
    importers=(DXF,),
    empty={"unit": "mm", "parts": []},
    draw_incomplete=draw_incomplete,
)
