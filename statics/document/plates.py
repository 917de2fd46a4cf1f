"""Reads the scanned plate of an underlay."""

from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from statics.core.errors import InputError
from statics.instruments.underlay import Plate

if TYPE_CHECKING:
    from PIL.Image import Image

_MOST_PIXELS = 80_000_000
_LONGEST_SIDE = 4000
"""A larger plate is shown reduced. That still gives 240 dots to the inch on A3."""


@lru_cache(maxsize=4)
def _read(path: Path, modified: int) -> "Image":
    from PIL import Image, ImageOps

    try:
        with Image.open(path, formats=("PNG", "JPEG")) as image:
            if image.width * image.height > _MOST_PIXELS:
                raise Image.DecompressionBombError
            upright = ImageOps.exif_transpose(image)
    except Image.DecompressionBombError:
        raise InputError(f"'{path.name}' has over {_MOST_PIXELS // 10**6} million pixels. Scan it coarser.") from None
    except (OSError, SyntaxError, ValueError):
        raise InputError(f"'{path.name}' is not a whole PNG or JPEG picture. Choose one that is.") from None
    if upright.mode.startswith("I"):  # Sixteen bits of grey, as scanners write it.
        upright = upright.convert("I").point(lambda value: value / 256).convert("L")
    picture = upright.convert("RGBA")
    picture.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
    return picture


def plate_picture(path: Path) -> "Image":
    """The picture in RGBA, turned as its camera noted."""
    try:
        return _read(path, path.stat().st_mtime_ns)
    except (OSError, ValueError) as error:
        if isinstance(error, InputError):
            raise
        raise InputError(f"'{path}' cannot be found. Put it back, or place the underlay again.") from None


def plate_of(path: Path) -> Plate:
    picture = plate_picture(path)
    return Plate(path, picture.height / picture.width)
