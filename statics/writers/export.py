"""Chooses the writer by the file's ending, and the file names where a format holds one page only."""

import re
from collections.abc import Sequence
from pathlib import Path

from statics.core.errors import InputError
from statics.core.files import write_atomically
from statics.document.worked import Worked

FORMATS = {".pdf": "PDF document", ".svg": "SVG drawing", ".png": "PNG picture"}


def targets(out: Path, sheets: Sequence[tuple[str, int]]) -> list[Path]:
    """A file for each page of sheets with these names and so many pages. The first is `out` itself."""
    stems = [re.sub(r"[^\w-]+", "-", name).strip("-")[:60] for name, _ in sheets] if len(sheets) > 1 else [""]
    pages = [(stem, page) for stem, (_, count) in zip(stems, sheets, strict=True) for page in range(count)]
    endings = ["-".join(filter(None, (stem, f"{page + 1}" * bool(page)))) for stem, page in pages[1:]]
    if len({ending.lower() for ending in endings if ending}) < len(endings):
        endings = [str(number + 2) for number in range(len(endings))]
    return [out, *(out.with_stem(f"{out.stem}-{ending}") for ending in endings)]


def export_sheets(sheets: Sequence[Worked], out: Path) -> list[Path]:
    if out.suffix.lower() not in FORMATS:
        raise InputError(f"the ending does not name a format. End the name in {', '.join(FORMATS)}.", file=str(out))
    from statics.writers import plotted  # matplotlib takes a second to import.

    leaves = [leaf for sheet in sheets for leaf in sheet.drawing.leaves]
    if out.suffix.lower() == ".pdf":
        write_atomically(out, plotted.pdf(leaves, sheets[0].document.settings.title or sheets[0].title_block.title))
        return [out]
    paths = targets(out, [(sheet.problem.name, len(sheet.drawing.leaves)) for sheet in sheets])
    for leaf, path in zip(leaves, paths, strict=True):
        write_atomically(path, (plotted.svg if out.suffix.lower() == ".svg" else plotted.png)(leaf))
    return paths
