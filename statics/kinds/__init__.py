"""The kinds of sheet. A new kind is one folder here, and its name in this list."""

from collections.abc import Iterator, Mapping
from importlib import import_module
from typing import Any

from statics.kinds.kind import Kind

_NAMES = ("forces", "axle", "section", "crank", "flywheel", "waterwheel", "gear", "truss", "cable", "arch", "blank")


class _Kinds(Mapping[str, Kind[Any, Any]]):
    """A kind is imported when it is first wanted, so that more of them do not slow the start."""

    def __getitem__(self, name: str) -> Kind[Any, Any]:
        if name not in _NAMES:
            raise KeyError(name)
        kind: Kind[Any, Any] = getattr(import_module(f"{__name__}.{name}"), name.upper())
        return kind

    def __iter__(self) -> Iterator[str]:
        return iter(_NAMES)

    def __len__(self) -> int:
        return len(_NAMES)


KINDS = _Kinds()
