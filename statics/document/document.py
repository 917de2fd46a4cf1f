"""A document: the inputs as its file spells them, immutable, so that undo only has to keep documents."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Annotated, Any, NamedTuple

from pydantic import Field

from statics.drawing.layout.layout import Layout
from statics.errors import InputError, suggest
from statics.quantities.display import SYSTEMS, Display
from statics.quantities.notation import MARKS, POINT, Notation
from statics.schema.fields import Choice, Context, Count, Text
from statics.schema.model import Model, validate

FORMAT = 1
Table = Mapping[str, Any]
"""As tomllib gives it. Tables are shared between documents, and never changed in place."""


class _DecimalMark(Choice):
    def read(self, raw: Any, context: Context) -> str:
        if raw not in self.options:
            raise InputError(f'\'{raw}\' is no decimal mark. Write "." or ",".')
        return str(raw)


class Head(Model):
    """The keys before the first sheet."""

    format: Annotated[int, Count(1, FORMAT)] = Field(description="The version of this format.")
    title: Text = Field("", description="For the title block of each sheet that has no title of its own.")
    units: Annotated[str, Choice(tuple(SYSTEMS))] = Field("si", description="For display only.")
    digits: Annotated[int, Count(2, 9)] = Field(4, description="Significant digits of the results shown.")
    decimal: Annotated[str, _DecimalMark(tuple(MARKS))] = Field(
        POINT, description="The decimal mark in all that is shown or printed, but for the JSON."
    )


class Passage(NamedTuple):
    """The head or one sheet, with the text that it was read from. Saving keeps that text's comments."""

    table: Table
    text: str = ""


class Source(NamedTuple):
    """The file as it was read."""

    content: bytes = b""
    encoding: str = "utf-8"
    mark: bytes = b""
    newline: str = "\n"
    data: Table | None = None


@dataclass(frozen=True)
class Document:
    head: Passage
    sheets: tuple[Passage, ...]
    file: str = field(default="", compare=False)
    """What messages call it."""
    folder: Path = field(default=Path(), compare=False)
    """What the paths in it are relative to."""
    source: Source = field(default=Source(), compare=False)
    layouts: Mapping[str, tuple[Table, Layout]] = field(default_factory=dict, compare=False, repr=False)
    """By a sheet's name, how a table of it was laid out, so that it is printed as it was seen. They are not saved."""
    barred_hosts: frozenset[str] = field(default=frozenset(), compare=False)
    """The other computers that its file named, and that the user has not allowed it to read from."""

    @cached_property
    def settings(self) -> Head:
        return validate(Head, self.head.table, Context())

    @property
    def display(self) -> Display:
        return Display(self.settings.units, self.settings.digits, notation=Notation(self.settings.decimal))

    @property
    def data(self) -> Table:
        return {**self.head.table, "sheet": [sheet.table for sheet in self.sheets]}

    @property
    def names(self) -> list[str]:
        return [str(sheet.table.get("name", "")) for sheet in self.sheets]

    def index_of(self, name: str) -> int:
        if name not in self.names:
            raise InputError(f"there is no sheet '{name}'. {suggest(name, self.names)}", file=self.file)
        return self.names.index(name)

    def with_sheets(self, sheets: Sequence[Passage]) -> "Document":
        return replace(self, sheets=tuple(sheets))

    def with_table(self, index: int, table: Table) -> "Document":
        sheets = list(self.sheets)
        sheets[index] = sheets[index]._replace(table=table)
        return self.with_sheets(sheets)

    def with_layout(self, index: int, layout: Layout) -> "Document":
        return replace(self, layouts={**self.layouts, self.names[index]: (self.sheets[index].table, layout)})

    def layout_of(self, index: int) -> Layout | None:
        """The one that is kept for the sheet, unless the sheet has been changed since."""
        table, layout = self.layouts.get(self.names[index], (None, None))
        return layout if table is self.sheets[index].table else None

    def with_setting(self, key: str, value: Any) -> "Document":
        return replace(self, head=self.head._replace(table={**self.head.table, key: value}))
