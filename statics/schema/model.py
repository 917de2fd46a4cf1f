"""Tables of a document as checked, immutable objects, and their faults as InputErrors."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from inspect import get_annotations
from typing import Any, ClassVar, NoReturn, Self, TypeVar

from statics.errors import InputError, suggest
from statics.limits import LIST_ITEMS
from statics.schema.declaring import FieldInfo, Reader, fault_at, reader_of
from statics.schema.fields import Choice, Codec, Context
from statics.schema.sources import link_in

_MOST_REMEMBERED = 4 * LIST_ITEMS


class _Declaring(type):
    """Takes a model's fields off its class, and keeps them in `model_fields`."""

    def __init__(cls, name: str, bases: tuple[type, ...], body: dict[str, Any]) -> None:
        cls._declared: dict[str, FieldInfo] = {}
        for attribute, value in body.items():
            if isinstance(value, FieldInfo):
                cls._declared[attribute] = value
                delattr(cls, attribute)
        declared = (vars(base).get("_declared", {}) for base in reversed(cls.__mro__))
        cls.model_fields = {attribute: info for fields in declared for attribute, info in fields.items()}
        """By their attributes, with the inherited ones first."""


class Model(metaclass=_Declaring):
    """A table, with a `Field` for each key. Their titles and descriptions feed the inspector and the format reference.

    The codecs do all the checking, so no validation library is used: loading one took a fifth of the window's start.
    """

    noun: ClassVar[str] = "item"
    """What one of these is called in a list."""
    longest: ClassVar[int] = LIST_ITEMS
    """Of its lists."""

    model_fields_set: frozenset[str]
    """The attributes whose keys were given."""

    def __init__(self) -> None:
        """That of an empty table."""
        vars(self).update(vars(self.model_validate({}, Context())))

    @classmethod
    def model_construct(cls, **values: Any) -> Self:
        """From values that have been read, with no check."""
        model = object.__new__(cls)
        held = vars(model)
        held.update(_defaults_of(cls), model_fields_set=frozenset(values))
        held.update(values)
        return model

    def model_copy(self, update: Mapping[str, Any] = {}) -> Self:
        """With no check. What has been worked out from the fields is copied too."""
        model = object.__new__(type(self))
        vars(model).update({**vars(self), **update}, model_fields_set=self.model_fields_set.union(update))
        return model

    @classmethod
    def model_validate(cls, raw: Any, context: Context) -> Self:
        """Reports the first fault, in the order of the fields."""
        table = cls.as_table(raw)
        values = {}
        for key, attribute, is_required, read in _readers_of(cls):
            if key in table:
                try:
                    values[attribute] = read(table[key], context)
                except ValueError as error:
                    raise fault_at((key,), error) from None
            elif is_required:
                raise InputError("this key is missing. Add it.", (key,))
        model = cls.model_construct(**values)
        vars(model)["context"] = context
        model.check()
        return model

    @classmethod
    def as_table(cls, raw: Any) -> Mapping[str, Any]:
        """What stands in the document, if it is a table with known keys only."""
        keys = keys_of(cls)
        if not isinstance(raw, Mapping):
            raise InputError(f"this must be a table. Write it like {{ {next(iter(keys))} = ... }}.")
        for key in raw:
            if key not in keys:
                raise InputError(f"this key is not known. {suggest(key, keys)}", (key,))
            if isinstance(raw[key], list) and len(raw[key]) > cls.longest:
                raise InputError(
                    f"this list has more than {cls.longest} items, which is the limit. Shorten it.", (key,)
                )
        return raw

    def _values(self) -> tuple[Any, ...]:
        return tuple(map(vars(self).get, type(self).model_fields))

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and self._values() == other._values()

    def __hash__(self) -> int:
        return hash(self._values())

    def __repr__(self) -> str:
        values = ", ".join(f"{name}={getattr(self, name)!r}" for name in type(self).model_fields)
        return f"{type(self).__name__}({values})"

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError(f"a {type(self).__name__} cannot be changed")

    @cached_property
    def context(self) -> Context:
        """That in which it was read."""
        return Context()

    def check(self) -> None:
        """Raise an InputError if the fields do not go together."""

    def unused(self) -> Collection[str]:
        """Keys that the inspector leaves out, because others stand in their place."""
        return ()


@cache
def keys_of(model: type[Model]) -> dict[str, str]:
    """The document's keys for a model, each with the attribute that holds its value."""
    return {info.alias or name: name for name, info in model.model_fields.items()}


@cache
def annotations_of(model: type[Model]) -> dict[str, Any]:
    """Of its fields, by their attributes."""
    found = {name: each for base in reversed(model.__mro__) for name, each in get_annotations(base).items()}
    return {name: found[name] for name in model.model_fields}


@cache
def _defaults_of(model: type[Model]) -> dict[str, Any]:
    """Nothing changes a model's values, so all its tables can share them."""
    optional = {name: info for name, info in model.model_fields.items() if not info.is_required}
    return {name: info.default_factory() if info.default_factory else info.default for name, info in optional.items()}


def _reader(info: FieldInfo, annotation: Any) -> Reader:
    usual = reader_of(annotation)
    if own := info.read:
        return lambda raw, context: own(raw, context, usual)
    return usual


@cache
def _readers_of(model: type[Model]) -> list[tuple[str, str, bool, Reader]]:
    """Each field's key and attribute, whether it is required, and its reader."""
    annotations = annotations_of(model)
    return [
        (info.alias or name, name, info.is_required, _reader(info, annotations[name]))
        for name, info in model.model_fields.items()
    ]


@dataclass(frozen=True, eq=False)
class OneOf:
    """In `Annotated`: a table whose sort is told by a key that only that sort has, or by the value of its `tag`."""

    by_key: Mapping[str, "type[Model] | OneOf"]
    tag: str = ""
    remembers: bool = False
    """For tables that come by the hundred and mean the same on any sheet: each is read only once."""
    _read: dict[int, tuple[Any, Model]] = field(default_factory=dict, init=False, repr=False)

    def models(self) -> Iterator[tuple[str, type[Model]]]:
        """Each with what tells it from the others, as a document writes that."""
        for key, choice in self.by_key.items():
            if isinstance(choice, OneOf):
                yield from choice.models()
            else:
                yield (f'{self.tag} = "{key}"' if self.tag else key), choice

    def _key(self, raw: Any) -> str:
        if self.tag:
            tagged = raw.get(self.tag, "") if isinstance(raw, Mapping) else ""
            try:
                return Choice(tuple(self.by_key)).read(tagged, Context())
            except InputError as error:
                raise InputError(error.reason, (self.tag,)) from None
        if isinstance(raw, Mapping):
            for key in self.by_key:
                if key in raw:
                    return key
            known = dict.fromkeys(key for _, model in self.models() for key in keys_of(model))
            for key in raw:
                if key not in known:
                    raise InputError(f"this key is not known. {suggest(key, known)}", (key,))
        raise InputError(f"this must be a table with one of the keys {', '.join(self.by_key)}. Add one.")

    def model_for(self, raw: Any) -> type[Model]:
        choice = self.by_key[self._key(raw)]
        return choice.model_for(raw) if isinstance(choice, OneOf) else choice

    def read(self, raw: Any, context: Context) -> Model:
        if known := self._read.get(id(raw)):
            return known[1]
        model = self.model_for(raw)
        if not self.remembers or any(link_in(value) is not None for value in raw.values()):
            return model.model_validate(raw, context=context)
        if len(self._read) > _MOST_REMEMBERED:
            self._read.clear()
        table = model.model_validate(raw, context=Context(display=context.display))
        self._read[id(raw)] = raw, table  # Holding the table keeps its id from being used again.
        return table


@dataclass(frozen=True, eq=False)
class Cells:
    """In `Annotated`: a short list whose places have names, such as [x, y, width, height]."""

    codecs: Mapping[str, Codec]
    optional: int = 0
    """How many of the last places may be left out."""

    def read(self, raw: Any, context: Context) -> tuple[Any, ...]:
        needed = list(self.codecs)[: len(self.codecs) - self.optional]
        if isinstance(raw, str) or not isinstance(raw, Sequence) or not len(needed) <= len(raw) <= len(self.codecs):
            raise InputError(f"this needs {len(needed)} values. Write it as [{', '.join(needed)}].")
        values = []
        for index, (name, codec) in enumerate(list(self.codecs.items())[: len(raw)]):
            try:
                values.append(codec.read(raw[index], context))
            except InputError as error:
                raise type(error)(f"{name}: {error.reason}", (index,)) from None
        return tuple(values)


@dataclass(frozen=True)
class WordOrList(Choice):
    """One of a few words, or else a list of short lists, such as a curve by its name or by its points."""

    item: Cells

    def read(self, raw: Any, context: Context) -> Any:
        if not isinstance(raw, list):
            return super().read(raw, context)
        items = []
        for index, each in enumerate(raw):
            try:
                items.append(self.item.read(each, context))
            except InputError as error:
                raise type(error)(error.reason, (index, *error.path)) from None
        return tuple(items)


M = TypeVar("M", bound=Model)


def validate(model: type[M], raw: Any, context: Context) -> M:
    """Check a table against its model, and report its first fault."""
    try:
        return model.model_validate(raw, context)
    except ValueError as error:
        raise fault_at((), error) from None
