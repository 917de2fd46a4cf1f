"""Writing a file so that a failure leaves the old one whole."""

import errno
import os
import secrets
import shutil
from contextlib import suppress
from pathlib import Path

from statics.core.errors import InputError

_REMEDIES = {
    errno.ENOSPC: "Free some space, or choose another disk.",
    errno.ENOENT: "Make the folder first, or choose another one.",
    errno.EISDIR: "Choose a name that is not a folder's.",
}


def write_atomically(path: Path, content: bytes) -> None:
    """Write beside the file, then swap the two. A link stays a link, and the file keeps its permissions."""
    target = Path(os.path.realpath(path))
    draft = target.parent / f".seileck-{secrets.token_hex(6)}.tmp"
    try:
        if target.exists() and not target.is_file() and not target.is_dir():
            target.write_bytes(content)  # A device or a pipe must not be replaced.
            return
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(errno.EACCES, "The file is read-only")
        with draft.open("xb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        if target.is_file():
            shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        remedy = _REMEDIES.get(error.errno or 0, "Choose another name or folder.")
        kept = " The old file is unchanged." * os.path.isfile(target)  # noqa: PTH113 (it never raises)
        raise InputError(f"cannot be written: {error.strerror}.{kept} {remedy}", file=str(path)) from None
    finally:
        with suppress(OSError):
            draft.unlink()
