"""Why a file cannot be written, in words that name the remedy."""

from __future__ import annotations

import errno
import os
import re
import shutil
from contextlib import suppress
from pathlib import Path

from ...acoustics.common.messages import InputError, tr, translatable

FULL = translatable("The disk is full. Free some space, or choose another disk.")
IN_USE = translatable(
    "It is open in QGIS or in another program. Remove its layer from the project or close that program, or choose "
    "another name."
)
LOCKED = translatable("Another program or an unfinished edit has locked it. Save or close that, and try again.")
READ_ONLY = translatable("The file or its disk is write-protected. Lift the protection, or choose another place.")
DENIED = translatable("You have no permission to write there. Choose another folder.")
TOO_LONG = translatable("The path is too long. Choose a shorter name, or a folder nearer to the top of the drive.")
NO_FOLDER = translatable("Its drive or folder cannot be reached. Connect the drive, or choose another folder.")

_BY_WINDOWS_ERROR = {19: READ_ONLY, 32: IN_USE, 33: LOCKED, 39: FULL, 112: FULL, 206: TOO_LONG, 1295: FULL}
_BY_ERRNO = {
    **dict.fromkeys((errno.ENOSPC, errno.EFBIG, errno.EDQUOT), FULL),
    **dict.fromkeys((errno.EACCES, errno.EPERM), DENIED),
    **dict.fromkeys((errno.ENOENT, errno.ENOTDIR), NO_FOLDER),
    errno.EBUSY: IN_USE,
    errno.EROFS: READ_ONLY,
    errno.ENAMETOOLONG: TOO_LONG,
}
# GDAL, SQLite and QGIS give only a text.
_BY_TEXT = {
    "disk is full|no space left|file too large|quota exceeded": FULL,
    "(database|table) is locked": LOCKED,
    "readonly database|read-only (file|mode)": READ_ONLY,
    "permission denied": DENIED,
}
_WINDOWS_LONGEST_PATH = 247  # of a folder; a file may have 259 characters
_LEAST_ROOM = 1 << 16
_FREED_ON_FAILURE = 1 << 22  # a writer that fails may delete or roll back about this much


def refusal(path: Path | str, cause: str) -> InputError:
    """Return the error for a known cause, which is one of this module's texts."""
    return InputError(tr("“{path}” cannot be written.").format(path=path) + " " + tr(cause))


def cannot_write(path: Path | str, reason: object) -> InputError:
    """Return the error for a failed write. `reason` is an exception or a library's message."""
    text = str(getattr(reason, "strerror", None) or reason)
    cause = _known_cause(reason, text)
    with suppress(OSError):
        if not cause and Path(path).is_file() and shutil.disk_usage(Path(path).parent).free < _FREED_ON_FAILURE:
            cause = FULL
    if cause:
        return refusal(path, cause)
    message = tr(
        "“{path}” cannot be written ({reason}). Check that the disk has room, that you may write there "
        "and that no other program has the file open, or choose another output."
    )
    return InputError(message.format(path=path, reason=text))


def _known_cause(reason: object, text: str) -> str | None:
    if isinstance(reason, OSError) and reason.errno:
        if reason.errno == errno.ENOENT and len(str(reason.filename)) > _WINDOWS_LONGEST_PATH:
            return TOO_LONG  # which Windows reports as a missing path
        return _BY_WINDOWS_ERROR.get(getattr(reason, "winerror", 0)) or _BY_ERRNO.get(reason.errno)
    return next((cause for words, cause in _BY_TEXT.items() if re.search(words, text, re.IGNORECASE)), None)


def require_room(folder: Path, size: int = _LEAST_ROOM) -> None:
    """Raise an OSError unless the largest file in a work folder could grow by `size` bytes.

    Many writers say nothing when the disk fills up and cuts their file short. The disk is then still full.
    """
    files = [path for path in folder.rglob("*") if path.is_file()]
    path = max(files, key=lambda path: path.stat().st_size, default=folder / "room")
    length = path.stat().st_size if files else 0
    try:
        with path.open("ab") as file:
            file.write(os.urandom(size))  # zeros would take no room on a compressed disk
            file.flush()
            os.fsync(file.fileno())  # a share may report a full disk only now
    finally:
        if files:
            os.truncate(path, length)
        else:
            path.unlink(missing_ok=True)


def is_full(folder: Path) -> bool:
    """Return whether a write into a work folder has failed for lack of room."""
    try:
        require_room(folder, _FREED_ON_FAILURE)
    except OSError as error:
        return _known_cause(error, "") == FULL
    return False
