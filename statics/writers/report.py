"""Results as a table for the terminal, and as JSON."""

from collections.abc import Sequence
from typing import Any

from statics.document.document import FORMAT
from statics.document.worked import Worked
from statics.drawing.lettering import one_line


def text_report(sheets: Sequence[Worked]) -> str:
    blocks = []
    for sheet in sheets:
        lines = [f"{one_line(sheet.problem.name)} ({sheet.kind.name})"]
        rows = [("", "drawn", "calculated", "difference"), *(row.cells(sheet.display) for row in sheet.rows)]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        for label, *values in rows if sheet.rows else ():
            cells = (value.rjust(width + 3) for value, width in zip(values, widths[1:], strict=True))
            lines.append(f"  {label.ljust(widths[0])}{''.join(cells)}".rstrip())
        lines += [f"  Warning: {warning}" for warning in sheet.warnings]
        blocks.append("\n".join(lines).replace("\u202f", " ").replace("−", "-"))
    return "\n\n".join(blocks)


def json_report(sheets: Sequence[Worked]) -> dict[str, Any]:
    return {"format": FORMAT, "sheets": [_json_sheet(sheet) for sheet in sheets]}


def _json_sheet(sheet: Worked) -> dict[str, Any]:
    calculated, drawn = sheet.comparison.solution.values, sheet.comparison.measured
    results = {
        name: {"analytic": calculated[name], "graphic": drawn.get(name), "unit": dimension.unit}
        for name, dimension, *_ in sheet.comparison.headings
        if name in calculated
    }
    return {"name": sheet.problem.name, "kind": sheet.kind.name, "warnings": list(sheet.warnings), "results": results}
