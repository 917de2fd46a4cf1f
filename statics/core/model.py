"""Tables of a document as checked, immutable objects, and their faults as InputErrors."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, ClassVar, Self, TypeVar

from pydantic import BaseModel, ConfigDict, GetCoreSchemaHandler, ValidationError, model_validator
from pydantic_core import core_schema

from statics.core.errors import InputError, suggest
from statics.core.fields import Codec, Context, validated_by


class Model(BaseModel):
    """A table. Each field's title and description feed the inspector and the format reference."""

    model_config = ConfigDict(frozen=True, defer_build=True)

    noun: ClassVar[str] = "item"
    """What one of these is called in a list."""

    @model_validator(mode="before")
    @classmethod
    def _known_keys_only(cls, raw: Any) -> Any:
        keys = keys_of(cls)
        if not isinstance(raw, Mapping):
            raise InputError(f"this must be a table. Write it like {{ {next(iter(keys))} = ... }}.")
        for key in raw:
            if key not in keys:
                raise InputError(f"this key is not known. {suggest(key, keys)}", (key,))
        return raw

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        self.check()
        return self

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

    by_key: Mapping[str, type[Model]]
    tag: str = ""

    def model_for(self, raw: Any) -> type[Model]:
        if self.tag:
            sort = str(raw.get(self.tag, "")) if isinstance(raw, Mapping) else ""
            if sort not in self.by_key:
                raise InputError(f"'{sort}' is not known. {suggest(sort, self.by_key)}", (self.tag,))
            return self.by_key[sort]
        if isinstance(raw, Mapping):
            for key, model in self.by_key.items():
                if key in raw:
                    return model
            known = dict.fromkeys(key for model in self.by_key.values() for key in keys_of(model))
            for key in raw:
                if key not in known:
                    raise InputError(f"this key is not known. {suggest(key, known)}", (key,))
        raise InputError(f"this must be a table with one of the keys {', '.join(self.by_key)}. Add one.")

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        return validated_by(lambda raw, context: self.model_for(raw).model_validate(raw, context=context))


@dataclass(frozen=True, eq=False)
class Cells:
    """In `Annotated`: a short list whose places have names, such as [x, y, width, height]."""

    codecs: Mapping[str, Codec]

    def read(self, raw: Any, context: Context) -> tuple[Any, ...]:
        if isinstance(raw, str) or not isinstance(raw, Sequence) or len(raw) != len(self.codecs):
            raise InputError(f"this needs {len(self.codecs)} values. Write it as [{', '.join(self.codecs)}].")
        values = []
        for index, (name, codec) in enumerate(self.codecs.items()):
            try:
                values.append(codec.read(raw[index], context))
            except InputError as error:
                raise InputError(f"{name}: {error.reason}", (index,)) from None
        return tuple(values)

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        return validated_by(self.read)


M = TypeVar("M", bound=Model)


def validate(model: type[M], raw: Any, context: Context) -> M:
    """Check a table against its model, and report its first fault."""
    try:
        return model.model_validate(raw, context=context)
    except ValidationError as failure:
        fault = failure.errors()[0]
    cause = fault.get("ctx", {}).get("error")
    if isinstance(cause, InputError):
        raise InputError(cause.reason, (*fault["loc"], *cause.path))
    reasons = {
        "missing": "this key is missing. Add it.",
        "tuple_type": "this must be a list. Write it in square brackets, with commas between the items.",
        "dict_type": "this must be a table. Write it in braces.",
    }
    raise InputError(reasons.get(fault["type"], f"{fault['msg']}."), fault["loc"])
