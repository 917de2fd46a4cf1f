"""Modules that few sheets need are loaded on first use, so that the first sheet is seen sooner.

Whoever uses this also imports the module under `TYPE_CHECKING`, where mypy and import-linter see it.
"""

from importlib import import_module
from typing import Any


class Later:
    """Stands in for the module of this name."""

    def __init__(self, name: str) -> None:
        self._name = name

    def __getattr__(self, attribute: str) -> Any:
        return getattr(import_module(self._name), attribute)
