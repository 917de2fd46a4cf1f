"""Looking at a file before it is read, and writing one so that a failure leaves the old one whole."""

import errno
import os
import shutil
import stat
import sys
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from statics.errors import InputError

_REMEDIES = {
    errno.ENOSPC: "Free some space, or choose another disk.",
    errno.ENOENT: "Make the folder first, or choose another one.",
    errno.EISDIR: "Choose a name that is not a folder's.",
}
_SHARING_VIOLATIONS = (32, 33)
"""Windows' own numbers for a file that another program holds."""


def stamp_of(path: Path, most_bytes: int) -> tuple[int, int]:
    """What changes when the file does. A file that is missing or too large is refused.

    So is one whose reading might never end: a pipe, a device, or one of the kernel's files, which claim to be empty.
    """
    try:
        status = path.stat()
    except (OSError, ValueError):
        raise InputError(f"there is no such file in {path.parent}. Put it there, or correct its path.") from None
    if not stat.S_ISREG(status.st_mode):
        raise InputError("this is not an ordinary file. Correct its path.")
    if not status.st_size:
        raise InputError("it is empty. Save it again, or correct its path.")
    if status.st_size > most_bytes:
        raise InputError(f"it is over {most_bytes // 10**6} MB, which is the limit. Save only what is needed.")
    return status.st_mtime_ns, status.st_size


def holds(path: Path, content: bytes) -> bool:
    try:
        return path.is_file() and path.stat().st_size == len(content) and path.read_bytes() == content
    except OSError:
        return False


def _is_held_open(error: OSError, path: Path) -> bool:
    """Windows often says only "permission denied". Excel leaves a file `~$NAME` beside a workbook that it holds."""
    if getattr(error, "winerror", None) in _SHARING_VIOLATIONS or error.errno == errno.EBUSY:
        return True
    if not isinstance(error, PermissionError):
        return False
    with suppress(OSError):
        if path.is_file() and os.access(path, os.W_OK):
            return sys.platform == "win32" or path.with_name(f"~${path.name}").exists()
    return False


def why_unreadable(error: OSError, path: Path) -> str:
    if _is_held_open(error, path):
        return (
            "it cannot be read: another program, such as Excel, seems to hold it open. Close it there, and try again."
        )
    remedy = "Check its permissions." if isinstance(error, PermissionError) else "Check the path."
    return f"it cannot be read: {error.strerror}. {remedy}"


def _why_unwritable(error: OSError, path: Path) -> str:
    remedy = _REMEDIES.get(error.errno or 0, "Choose another name or folder.")
    if os.path.isfile(path):  # noqa: PTH113 (it never raises)
        return f"cannot be written: {error.strerror}. The old file is unchanged. {remedy}"
    return f"cannot be written: {error.strerror}. {remedy}"


def _write_into(device: Path, content: bytes) -> None:
    """A device or a pipe must not be replaced. A pipe that nobody reads is an error, and no wait without end."""
    if sys.platform == "win32":
        device.write_bytes(content)
        return
    with os.fdopen(os.open(device, os.O_WRONLY | os.O_NONBLOCK), "wb") as stream:
        os.set_blocking(stream.fileno(), True)
        stream.write(content)


def _swap(draft: Path, target: Path, name: str) -> None:
    try:
        draft.replace(target)
    except OSError as error:
        if not _is_held_open(error, target):
            raise
        raise InputError(
            "cannot be written: another program, such as Excel or a PDF viewer, seems to hold it open. The old file "
            "is unchanged. Close it there, or choose another name.",
            file=name,
        ) from None


def write_atomically(path: Path, content: bytes) -> None:
    """Write beside the file, then swap the two. A link stays a link, and the file keeps its permissions."""
    target = Path(os.path.realpath(path))
    draft = target.parent / f".seileck-{os.urandom(6).hex()}.tmp"
    try:
        if target.exists() and not target.is_file() and not target.is_dir():
            _write_into(target, content)
            return
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(errno.EACCES, "The file is read-only")
        with draft.open("xb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        if target.is_file():
            shutil.copymode(target, draft)
        _swap(draft, target, str(path))
    except OSError as error:
        raise InputError(_why_unwritable(error, target), file=str(path)) from None
    finally:
        with suppress(OSError):
            draft.unlink()


def write_files(files: Mapping[Path, bytes]) -> list[Path]:
    for path, content in files.items():
        write_atomically(path, content)
    return list(files)
