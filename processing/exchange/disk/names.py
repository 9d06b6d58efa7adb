"""The rules of the operating systems for file names."""

from __future__ import annotations

import re
import sys
import unicodedata
from collections.abc import Hashable
from contextlib import suppress
from pathlib import Path

WINDOWS = sys.platform == "win32"
IGNORES_CASE = sys.platform in ("win32", "darwin")

_FORBIDDEN = r'[<>:"|?*\x00-\x1f]|[. ]$'
_DEVICE = re.compile(r"(CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(COM|LPT)[1-9¹²³]) *(\.|$)", re.IGNORECASE)


def portable_name(name: str) -> str:
    """Return `name`, changed where Windows would refuse it or take it for a device such as AUX."""
    name = re.sub(_FORBIDDEN, "_", name)
    return f"_{name}" if _DEVICE.match(name) else name


def forbidden_part(path: Path) -> str:
    """Return the first name in `path` that this system does not allow, or an empty text."""
    names = (name for name in path.parts if name not in (path.anchor, ".."))
    return next((name for name in names if WINDOWS and portable_name(name) != name), "")


def identity(path: Path) -> Hashable:
    """Return a value that is equal for all names and links of one file, also of one that does not exist yet."""
    with suppress(OSError):
        status = path.stat()
        if status.st_ino:  # some shares and cloud drives number every file 0
            return status.st_dev, status.st_ino
    try:
        name = str(path.absolute().resolve())
    except (OSError, RuntimeError):  # a drive that cannot resolve links, or links in a circle
        name = str(path.absolute())
    return unicodedata.normalize("NFC", name).casefold() if IGNORES_CASE else name
