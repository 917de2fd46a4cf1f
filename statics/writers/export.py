"""Chooses the writer by the file's ending, and the file names where a format holds one page only."""

import re
from collections.abc import Sequence
from pathlib import Path

from statics.core.errors import InputError
from statics.core.files import write_atomically
from statics.document.worked import Worked

FORMATS = {".pdf": "PDF document", ".svg": "SVG drawing", ".png": "PNG picture"}


def targets(out: Path, names: Sequence[str]) -> list[Path]:
    """One PDF holds all sheets. Several sheets in another format get the sheet's name added to the file's."""
    if out.suffix.lower() not in FORMATS:
        raise InputError(f"the ending does not name a format. End the name in {', '.join(FORMATS)}.", file=str(out))
    if len(names) == 1 or out.suffix.lower() == ".pdf":
        return [out]
    stems = [re.sub(r"[^\w-]+", "-", name).strip("-")[:60] for name in names]
    if len({stem.lower() for stem in stems if stem}) < len(stems):
        stems = [str(number + 1) for number in range(len(names))]
    return [out.with_stem(f"{out.stem}-{stem}") for stem in stems]


def export_sheets(sheets: Sequence[Worked], out: Path) -> list[Path]:
    paths = targets(out, [sheet.problem.name for sheet in sheets])
    from statics.writers import plotted  # matplotlib takes a second to import.

    title = sheets[0].document.settings.title or sheets[0].title_block.title
    if out.suffix.lower() == ".pdf":
        write_atomically(out, plotted.pdf([sheet.drawing for sheet in sheets], title))
    else:
        write = plotted.svg if out.suffix.lower() == ".svg" else plotted.png
        for sheet, path in zip(sheets, paths, strict=True):
            write_atomically(path, write(sheet.drawing))
    return paths
