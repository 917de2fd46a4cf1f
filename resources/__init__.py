"""The examples and icons that ship with Seileck."""

from pathlib import Path

_FOLDER = Path(__file__).parent


def examples() -> dict[str, Path]:
    """By name, in the gallery's order, which the number before each file's name sets."""
    return {path.stem.partition("-")[2]: path for path in sorted((_FOLDER / "examples").glob("*.toml"))}


def icon_file(name: str) -> Path:
    return _FOLDER / "icons" / f"{name}.svg"
