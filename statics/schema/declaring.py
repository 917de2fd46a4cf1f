"""How a model declares a field, and the reader that follows from the field's annotation."""

from collections.abc import Callable, Mapping, Sequence
from types import NoneType, UnionType
from typing import Annotated, Any, NamedTuple, Union, get_args, get_origin

from statics.errors import InputError, KeyPath
from statics.schema.fields import Context

Reader = Callable[[Any, Context], Any]
REQUIRED: Any = object()
"""The default of a field that has none."""


class FieldInfo(NamedTuple):
    default: Any
    default_factory: Callable[[], Any] | None
    alias: str
    title: str
    description: str
    read: Callable[[Any, Context, Reader], Any] | None

    @property
    def is_required(self) -> bool:
        return self.default is REQUIRED and not self.default_factory


def Field(
    default: Any = REQUIRED,
    *,
    default_factory: Callable[[], Any] | None = None,
    alias: str = "",
    title: str = "",
    description: str = "",
    read: Callable[[Any, Context, Reader], Any] | None = None,
) -> Any:
    """`alias` is the document's key, where that is no name in Python. `read` takes over from the usual reader, and is
    given it."""
    return FieldInfo(default, default_factory, alias, title, description, read)


def fault_at(path: KeyPath, error: ValueError) -> InputError:
    """The fault of the value at this path, as the table or the list that holds the value reports it."""
    if isinstance(error, InputError):
        return type(error)(error.reason, (*path, *error.path))
    return InputError(f"this cannot be worked with: {error}. Check its values.", path)


def _read_list(raw: Any, context: Context, readers: Sequence[Reader], any_length: bool) -> tuple[Any, ...]:
    if not isinstance(raw, list | tuple):
        raise InputError("this must be a list. Write it in square brackets, with commas between the items.")
    if any_length:
        readers = [readers[0]] * len(raw)
    elif len(raw) != len(readers):
        raise InputError(f"this list needs {len(readers)} items, and has {len(raw)}. Give that many.")
    items = []
    try:
        for read, each in zip(readers, raw, strict=True):
            items.append(read(each, context))
    except ValueError as error:
        raise fault_at((len(items),), error) from None
    return tuple(items)


def _read_named(raw: Any, context: Context, read: Reader) -> dict[str, Any]:
    if not isinstance(raw, Mapping):
        raise InputError("this must be a table. Write it in braces.")
    items = {}
    for name, each in raw.items():
        try:
            items[name] = read(each, context)
        except ValueError as error:
            raise fault_at((name,), error) from None
    return items


def reader_of(annotation: Any) -> Reader:
    """For a model or a type that is `Annotated` with its codec, and for options, tuples and mappings of those."""
    origin = get_origin(annotation)
    arguments = get_args(annotation)
    if origin in (Union, UnionType):
        given = reader_of(next(each for each in arguments if each is not NoneType))
        return lambda raw, context: None if raw is None else given(raw, context)
    if origin is tuple:
        readers = [reader_of(each) for each in arguments if each is not ...]
        any_length = ... in arguments
        return lambda raw, context: _read_list(raw, context, readers, any_length)
    if origin is Mapping:
        item = reader_of(arguments[1])
        return lambda raw, context: _read_named(raw, context, item)
    reader: Reader = arguments[1].read if origin is Annotated else annotation.model_validate
    return reader
