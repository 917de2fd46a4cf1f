from collections.abc import Callable
from typing import NamedTuple


class Row(NamedTuple):
    """A printed value, in the book's unit. Where the print is wrong, `right` is the value worked by hand."""

    what: str
    printed: float
    ours: Callable[[], float]
    within: float = 0.015
    right: float | None = None
    note: str = ""


class Topic(NamedTuple):
    title: str
    text: str
    rows: list[Row]
