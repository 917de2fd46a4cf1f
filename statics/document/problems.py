"""From a document's sheet to its kind and its checked problem."""

from typing import Any

from statics.core.errors import InputError, located, suggest
from statics.core.fields import Context
from statics.core.model import validate
from statics.document.document import Document, Table
from statics.kinds import KINDS
from statics.kinds.kind import Kind
from statics.kinds.problem import Problem


def kind_of(table: Table) -> Kind[Any, Any, Any]:
    if "kind" not in table:
        raise InputError(f"this key is missing. Add it. {suggest('', KINDS)}", ("kind",))
    name = str(table["kind"]).strip().lower()
    if name not in KINDS:
        raise InputError(f"'{table['kind']}' is not a kind of sheet. {suggest(name, KINDS)}", ("kind",))
    return KINDS[name]


def bare_unit(table: Table) -> str:
    return str(table.get("unit", "mm")).strip()


def problem_of(document: Document, index: int) -> Problem:
    table, name = document.sheets[index].table, document.names[index]
    with located(file=document.file):
        context = Context(bare_unit(table), document.display)
    with located(name or f"no. {index + 1}", document.file):
        problem: Problem = validate(kind_of(table).problem, table, context)
        if not name.strip():
            raise InputError("the name is empty. Give the sheet a name.", ("name",))
        if document.names.count(name) > 1:
            raise InputError("two sheets have this name. Rename one of them.", ("name",))
        return problem
