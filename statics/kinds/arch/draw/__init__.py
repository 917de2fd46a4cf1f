"""Draws an arch step by step: the masonry, the line through three points, the buttresses, and the limits."""

from functools import partial

from statics.drawing.sketch import Sketch
from statics.kinds.arch.construct import Construction
from statics.kinds.arch.draw.buttresses import draw_carried_down
from statics.kinds.arch.draw.elevation import draw_elevation
from statics.kinds.arch.draw.handles import ArchHandles
from statics.kinds.arch.draw.limit_figures import draw_limits
from statics.kinds.arch.draw.main_line import draw_main_line
from statics.kinds.arch.problem import Arch


def draw(arch: Arch, drawn: Construction, sketch: Sketch) -> None:
    handles = ArchHandles(drawn, sketch)
    sketch.part("elevation", partial(draw_elevation, drawn, sketch, handles))
    sketch.part("line of thrust", partial(draw_main_line, drawn, sketch, handles))
    sketch.part("buttresses", partial(draw_carried_down, drawn, sketch))
    draw_limits(drawn, sketch)
    sketch.part("offers", handles.offer_lines)
    handles.add_load_tool()
