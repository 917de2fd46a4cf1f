"""A document's first sheet, worked out before there is a window."""

from pathlib import Path

from statics.document.evaluation import Evaluation, evaluate
from statics.document.files.paths import named_files
from statics.document.files.reading import checked, read_unchecked
from statics.errors import InputError

_QUICKLY_READ_BYTES = 200_000


def first_sheet(file: Path) -> Evaluation | None:
    """None for a document that needs a question, a message or a progress bar, which only the whole window can give."""
    try:
        if not file.is_file() or file.stat().st_size > _QUICKLY_READ_BYTES:
            return None
        document = read_unchecked(file)
        if any(named_files(document)):
            return None
        first = evaluate(checked(document), 0)
        first.drawing  # noqa: B018 (a fault in drawing must show here)
    except (InputError, OSError):
        return None
    return first
