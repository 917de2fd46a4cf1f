"""The shape of a model's fields, read from their annotations."""

from collections.abc import Mapping
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, NamedTuple, Union, get_args, get_origin, get_type_hints

from statics.schema.fields import Codec
from statics.schema.model import Cells, Model, OneOf


class ListOf(NamedTuple):
    item: "Shape"


class Named(NamedTuple):
    """A table whose keys are the names of its items."""

    item: "Shape"


Shape = Codec | Cells | OneOf | ListOf | Named | type[Model] | None
"""None is a field that only the program edits."""


class Slot(NamedTuple):
    key: str
    attribute: str
    title: str
    description: str
    required: bool
    default: Any
    shape: Shape


def _shape(annotation: Any) -> Shape:
    origin = get_origin(annotation)
    arguments = get_args(annotation)
    if origin is Annotated:
        return next((each for each in arguments[1:] if isinstance(each, Codec | Cells | OneOf)), None)
    if origin in (Union, UnionType):
        return _shape(next(each for each in arguments if each is not NoneType))
    if origin is tuple:
        return ListOf(_shape(arguments[0]))
    if origin is Mapping:
        return Named(_shape(arguments[1]))
    return annotation if origin is None and issubclass(annotation, Model) else None


@cache
def slots_of(model: type[Model]) -> tuple[Slot, ...]:
    hints = get_type_hints(model, include_extras=True)
    return tuple(
        Slot(
            key=info.alias or name,
            attribute=name,
            title=info.title or "",
            description=info.description or "",
            required=info.is_required(),
            default=None if info.is_required() or info.default_factory else info.default,
            shape=_shape(hints[name]),
        )
        for name, info in model.model_fields.items()
    )
