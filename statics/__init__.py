"""Graphical statics without a window.

The public API is the names in `__all__`. Every submodule is internal, and may change.
"""

from typing import TYPE_CHECKING

from statics.errors import InputError

if TYPE_CHECKING:
    from statics.api import build, draw, export, load, loads, solve

__version__ = "0.1.0"
__all__ = ["InputError", "build", "draw", "export", "load", "loads", "solve"]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """The functions are loaded on first use, or importing any one submodule would load nearly all of them."""
        if name not in __all__:
            raise AttributeError(f"module 'statics' has no attribute '{name}'")
        from statics import api

        return getattr(api, name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
