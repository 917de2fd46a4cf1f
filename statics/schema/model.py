"""Tables of a document as checked, immutable objects, and their faults as InputErrors."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Any, ClassVar, Self, TypeVar

from pydantic import BaseModel, ConfigDict, GetCoreSchemaHandler, ValidationError, ValidationInfo, model_validator
from pydantic_core import core_schema

from statics.errors import InputError, suggest
from statics.limits import LIST_ITEMS
from statics.schema.fields import Choice, Codec, Context, validated_by
from statics.schema.sources import link_in

_MOST_REMEMBERED = 4 * LIST_ITEMS


class Model(BaseModel):
    """A table. Each field's title and description feed the inspector and the format reference."""

    model_config = ConfigDict(frozen=True, defer_build=True)

    noun: ClassVar[str] = "item"
    """What one of these is called in a list."""
    longest: ClassVar[int] = LIST_ITEMS
    """Of its lists."""

    @model_validator(mode="before")
    @classmethod
    def _known_keys_only(cls, raw: Any) -> Any:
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

    @model_validator(mode="after")
    def _consistent(self, info: ValidationInfo) -> Self:
        vars(self)["context"] = info.context or Context()
        self.check()
        return self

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

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        return validated_by(self.read)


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

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        return validated_by(self.read)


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
        return model.model_validate(raw, context=context)
    except ValidationError as failure:
        fault = failure.errors()[0]
    cause = fault.get("ctx", {}).get("error")
    if isinstance(cause, InputError):
        raise type(cause)(cause.reason, (*fault["loc"], *cause.path))
    if isinstance(cause, ValueError):
        raise InputError(f"this cannot be worked with: {cause}. Check its values.", fault["loc"])
    reasons = {
        "missing": "this key is missing. Add it.",
        "tuple_type": "this must be a list. Write it in square brackets, with commas between the items.",
        "dict_type": "this must be a table. Write it in braces.",
    }
    raise InputError(reasons.get(fault["type"], f"{fault['msg']}."), fault["loc"])
