"""One self-contained web page, on which a student without the program can walk through the steps."""

import base64
import html
import io
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from string import Template

from fontTools import subset
from fontTools.ttLib import TTFont

from statics.document.evaluation import Evaluation
from statics.document.importers.scans import seen_part
from statics.drawing.clearing import cleared
from statics.drawing.drawing import Drawing, Leaf
from statics.drawing.layout.paper import PAPERS_MM
from statics.drawing.lettering import font_file, one_line
from statics.drawing.marks import Arc, Area, Dot, Line, Mark, Picture, Text
from statics.drawing.slides import is_in_sight, slide_leaf, slide_of
from statics.drawing.step_view import leaf_at
from statics.drawing.style import WHITE, Pen, Role
from statics.drawing.texts.sheet_texts import without_key
from statics.geometry.plane import Point
from statics.quantities.notation import Notation
from statics.writers.mono import in_black
from statics.writers.report import written_out

_FRAME = Path(__file__).with_name("web.html")
_STAGE_PIXELS = 880 + 560j
"""What a browser leaves for the drawing on a screen of 1366 × 768."""
_BEFORE_A_UNIT = re.compile(r"(?<=\d) (?=[^\W\d])")
_MOST_MARKS_ON_SLIDES = 150_000


def _escaped(text: str) -> str:
    return html.escape(one_line(text))


def _pair(point: Point) -> str:
    return f"{point.real:.3f} {-point.imag:.3f}"


def _path(points: Iterable[Point], closed: bool = False) -> str:
    path = "M" + "L".join(map(_pair, points))
    return f"{path}Z" if closed else path


def _stroke(path: str, pen: Pen, fill: str = "none") -> str:
    lengths = " ".join(f"{dash:.3g}" for dash in pen.dashes_mm)
    dashes = f' stroke-dasharray="{lengths}"' if lengths else ' pathLength="1"'
    return f'<path d="{path}" fill="{fill}" stroke="{pen.colour}" stroke-width="{pen.width_mm:.3g}"{dashes}/>'


def _round(arc: Arc) -> str:
    """In two halves, as one piece cannot be a whole circle."""
    turn = f"A{arc.radius:.3f} {arc.radius:.3f} 0 0 0 "
    return f"M{_pair(arc.point(0))}{turn}{_pair(arc.point(0.5))}{turn}{_pair(arc.point(1))}"


def _picture(picture: Picture, leaf: Leaf) -> str:
    part = seen_part(picture, leaf)
    if part is None:
        return ""
    stream = io.BytesIO()
    part.image.save(stream, "PNG")
    placing = part.placing
    place = f"matrix({_pair(placing.across)} {_pair(-placing.up)} {_pair(placing.corner + placing.up)})"
    frame = leaf.frame
    box = f"{_pair(frame.corners[3])} {frame.width} {frame.height}"
    return (
        f'<svg x="{frame.left}" y="{-frame.top}" width="{frame.width}" height="{frame.height}" viewBox="{box}">'
        f'<image width="1" height="1" preserveAspectRatio="none" transform="{place}" '
        f'href="data:image/png;base64,{base64.b64encode(stream.getvalue()).decode()}"/></svg>'
    )


def _elements(mark: Mark, leaf: Leaf) -> Iterator[str]:
    pen = leaf.pen(mark)
    if isinstance(mark, Line):
        shaft, head = mark.arrow_parts() if mark.head else (mark.points, ())
        yield _stroke(_path(shaft, mark.closed), pen)
        if head:
            yield f'<path d="{_path(head, True)}" fill="{pen.colour}"/>'
    elif isinstance(mark, Arc):
        yield _stroke(_round(mark), pen)
    elif isinstance(mark, Dot):
        ring = Arc(id="", role=mark.role, centre=mark.at, radius=mark.radius, sweep=math.tau)
        yield _stroke(_round(ring), Pen(pen.colour, leaf.weight(Dot.RING_MM), ()), WHITE)
    elif isinstance(mark, Area):
        yield f'<path d="{"".join(_path(ring, True) for ring in mark.rings)}" fill="{pen.colour}" fill-rule="evenodd"/>'
        if lines := mark.hatch_lines():
            yield _stroke("".join(map(_path, lines)), leaf.pen(mark, Role.HATCH))
    elif isinstance(mark, Text):
        place = f"translate({_pair(mark.at)})"
        if mark.upright:
            place += " rotate(-90)"
        weight = ' font-weight="bold"' if mark.bold else ""
        look = f'font-size="{mark.size:.3f}" fill="{pen.colour}"{weight}'
        yield f'<text transform="{place}" {look}>{html.escape(mark.text)}</text>'
    elif isinstance(mark, Picture):
        yield _picture(mark, leaf)


def _group(mark: Mark, leaf: Leaf, recalled_in: Sequence[int], notation: Notation) -> str:
    tip = f"<title>{_escaped(notation.write(mark.name))}</title>" if mark.name else ""
    again = f' data-again="{" ".join(map(str, recalled_in))}"' if recalled_in else ""
    return f'<g data-step="{mark.step}"{again}>{tip}{"".join(_elements(mark, leaf))}</g>'


def _paper_name(width: float, height: float) -> str:
    return f"paper{width:.0f}x{height:.0f}"


def _papers() -> str:
    """With a page of its own size, a browser prints a sheet without shrinking it."""
    sizes = (size for long, short in PAPERS_MM.values() for size in ((long, short), (short, long)))
    return "\n".join(f"@page {_paper_name(*size)} {{ size: {size[0]:g}mm {size[1]:g}mm; }}" for size in sizes)


def _drawing(leaf: Leaf, title: str, notation: Notation) -> str:
    sheet = leaf.sheet
    recalled: dict[str, list[int]] = {}
    for mark in leaf.marks:
        for earlier in mark.recalls:
            recalled.setdefault(earlier, []).append(mark.step)
    groups = "\n".join(
        _group(mark, leaf, recalled.get(mark.id.removesuffix(".label"), ()), notation) for mark in cleared(leaf.marks)
    )
    size = f'width="{sheet.width:g}mm" height="{sheet.height:g}mm"'
    box = f"{_pair(sheet.corners[3])} {sheet.width:g} {sheet.height:g}"
    size = f'style="page: {_paper_name(sheet.width, sheet.height)}" {size}'
    return f'<svg class="leaf" role="img" aria-label="{_escaped(title)}" {size} viewBox="{box}">\n{groups}\n</svg>'


def _slide(drawing: Drawing, step: int, mono: bool) -> str:
    slide = slide_of(drawing, drawing.page_of_step(step).number, step, _STAGE_PIXELS)
    leaf = leaf_at(slide_leaf(drawing, slide), step)
    leaf = leaf._replace(marks=[mark for mark in leaf.marks if is_in_sight(mark, slide)])
    if mono:
        leaf = in_black(leaf)
    shapes = []
    for mark in cleared(leaf.marks):
        elements = "".join(_elements(mark, leaf))
        shapes.append(f'<g class="new">{elements}</g>' if mark.step == step else elements)
    box = slide.box
    frame = f'viewBox="{_pair(box.corners[3])} {box.width:.3f} {box.height:.3f}"'
    words = f'role="img" aria-label="Step {step}" data-slide="{step}" data-page="{slide.page}"'
    return f'<svg class="slide" {words} {frame}>{"".join(shapes)}</svg>'


def _slides(drawing: Drawing, mono: bool) -> str:
    """Each holds its own copy of the lines, so a vast construction is walked through on the whole page instead."""
    if len(drawing.steps) * len(drawing.marks) > _MOST_MARKS_ON_SLIDES:
        return ""
    return "\n".join(_slide(drawing, step, mono) for step in range(1, len(drawing.steps) + 1))


def _section(sheet: Evaluation, mono: bool) -> str:
    drawing = sheet.drawing
    title = one_line(sheet.title_block.title)
    rows = sheet.rows_for(sheet.progress)
    name = f"{title}: {one_line(sheet.problem.name)}" if len(sheet.document.sheets) > 1 else title
    leaves = "\n".join(_drawing(in_black(leaf) if mono else leaf, name, sheet.notation) for leaf in drawing.leaves)
    leaves += _slides(drawing, mono)
    steps = "\n".join(
        f'<li data-page="{drawing.page_of_step(number).number}"><p class="caption">{_escaped(step.caption)}</p>'
        f'<p class="why">{_escaped(step.why)}</p><p class="formula">{_escaped(step.formula)}</p></li>'
        for number, step in enumerate(drawing.steps, 1)
    )
    cells = "\n".join(
        "<tr>"
        + "".join(
            f"<td>{_BEFORE_A_UNIT.sub('&nbsp;', _escaped(cell))}</td>" for cell in written_out(row, sheet.display)
        )
        + "</tr>"
        for row in rows
    )
    table = f"<table><tr><th>Result</th><th>drawn</th><th>calculated</th><th>difference</th></tr>\n{cells}</table>"
    if not rows:
        table = ""
    sentences = (sheet.notation.write(without_key(warning)) for warning in sheet.warnings)
    warnings = "".join(f'<p class="warning">{_escaped(sentence)}</p>' for sentence in sentences)
    return (
        f'<section><h1>{_escaped(name)}</h1>\n<div class="paper">{leaves}</div>\n<div class="words">\n'
        f"<ol>{steps}</ol>\n{table}{warnings}</div></section>"
    )


def _font(letters: str, bold: bool) -> str:
    """Only the letters that are used, so that labels measure the same as on paper."""
    cutter = subset.Subsetter(subset.Options(hinting=False, drop_tables=["FFTM", "MATH"]))
    stream = io.BytesIO()
    cutter.populate(text=letters)
    with TTFont(font_file(bold), recalcTimestamp=False) as font:
        cutter.subset(font)
        font.flavor = "woff"
        font.save(stream)
    return base64.b64encode(stream.getvalue()).decode()


def page(sheets: Iterable[Evaluation], title: str, mono: bool) -> str:
    sections = "\n".join(_section(sheet, mono) for sheet in sheets)
    letters = "".join(sorted({*sections, *"<>&\"'"}))
    return Template(_FRAME.read_text(encoding="utf-8")).substitute(
        title=_escaped(title),
        sections=sections,
        papers=_papers(),
        plain=_font(letters, False),
        bold=_font(letters, True),
    )
