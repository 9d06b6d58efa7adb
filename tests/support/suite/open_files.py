"""Windows' refusal to rename or delete an open file, imitated on Linux for the plugin's own Python code."""

import errno
import os
import sys
from contextlib import contextmanager, suppress
from pathlib import Path

_SOURCE = tuple(str(Path(__file__).resolve().parents[3] / name) + os.sep for name in ("processing", "plugin"))
_DESCRIPTORS = "/proc/self/fd"
refused = []  # since the last test ended, so what a module's fixture does counts for its first test


def open_paths():
    for descriptor in os.listdir(_DESCRIPTORS):
        with suppress(OSError):
            yield os.readlink(f"{_DESCRIPTORS}/{descriptor}")


def _real(path, folder):
    folder = os.readlink(f"{_DESCRIPTORS}/{folder}") if folder is not None and folder >= 0 else ""
    return os.path.realpath(os.path.join(folder, os.fsdecode(path)))


def _called_by_plugin():
    frame = sys._getframe()
    while frame and not frame.f_code.co_filename.startswith(_SOURCE):
        frame = frame.f_back
    return frame is not None


def _audit(event, arguments):
    if event not in ("os.rename", "os.remove") or not _called_by_plugin():
        return
    half = len(arguments) // 2  # the paths, and then the folder of each
    paths = list(map(_real, arguments[:half], arguments[half:]))
    for held in open_paths():
        if any(held == path or held.startswith(path + os.sep) for path in paths):
            if len(set(paths)) == len(paths):  # renaming a file to its own name only asks whether it is open
                refused.append(f"{event}: {held}")
            error = PermissionError(errno.EACCES, "The file is being used by another process", held)
            error.winerror = 32
            raise error


@contextmanager
def guarded():
    """Fail if the plugin has tried to move an open file, even if it swallowed the error."""
    yield
    found = refused[:]
    refused.clear()
    assert not found, f"Windows would refuse: {found}"


if os.path.isdir(_DESCRIPTORS):
    sys.addaudithook(_audit)
