"""Folders for the unfinished files of a run. What a killed run leaves behind, the next one clears."""

from __future__ import annotations

import os
import re
import secrets
import shutil
import tempfile
import time
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from qgis.PyQt.QtCore import QLockFile

from .errors import FULL, is_full, refusal

_PREFIX = ".unfinished-"
_NAME = re.compile(re.escape(_PREFIX) + r"[a-z0-9_]{8}")
_DAY = 86_400


def try_lock(path: Path) -> QLockFile | None:
    """Return a lock on `path`, or None if a living run, or any run on another computer, holds it."""
    file = Path(f"{path}.lock")
    lock = QLockFile(str(file))
    lock.setStaleLockTime(0)  # a lock lapses with its process, never with age
    if lock.tryLock(0):
        return lock
    if lock.error() == QLockFile.LockError.LockFailedError:
        return None
    # Qt does not say why, so meet the same error again.
    try:
        with file.open("xb") as probe:
            probe.write(bytes(100))
    except FileExistsError:
        return None
    except OSError:
        with suppress(OSError):
            file.unlink()
        raise
    file.unlink()
    raise OSError(None, "QLockFile", str(file))


def is_work_folder(name: str) -> bool:
    return bool(_NAME.fullmatch(name))


class WorkFolder:
    """A locked folder in `parent`. Files written to `new` can take the place of their namesakes in `parent`."""

    def __init__(self, parent: Path, mode: int = 0o777) -> None:
        _clear_leftovers(parent)
        # Not mkdtemp: on Windows its files stay closed to colleagues, and it retries for ever without permission.
        self.path = parent / f"{_PREFIX}{secrets.token_hex(4)}"
        self.new = self.path / "new"
        self._lock = try_lock(self.path)
        try:
            self.path.mkdir(mode)
            self.new.mkdir()
        except OSError:
            self.remove()
            raise

    @contextmanager
    def replacing(self, stale: set[str]) -> Iterator[None]:
        """Move the new files into place and the `stale` names away. Undo it if that or the block fails."""
        parent, old = self.path.parent, self.path / "old"
        fresh = sorted(path.name for path in self.new.iterdir())
        moves = [(parent / name, old / name) for name in sorted({*fresh, *stale}) if (parent / name).is_file()]
        moves.append((old, self.path / "gone"))  # tells `_remove` that the old files are all out of the way
        moves += [(self.new / name, parent / name) for name in fresh]
        done = []
        old.mkdir()
        try:
            for origin, destination in moves if fresh else ():
                os.replace(origin, destination)
                done.append((origin, destination))
            yield
        except BaseException:
            for origin, destination in reversed(done):
                os.replace(destination, origin)
            raise

    def remove(self) -> None:
        _remove(self.path)
        if self._lock is not None:
            self._lock.unlock()


@contextmanager
def closing_on_error() -> Iterator[None]:
    """Close the datasets that a failed block leaves in its traceback, since Windows deletes no open file."""
    try:
        yield
    except BaseException as error:
        cause: BaseException | None = error
        while cause is not None:
            traceback.clear_frames(cause.__traceback__)
            cause = cause.__context__
        raise


@contextmanager
def scratch_folder() -> Iterator[Path]:
    """Give a private folder among the temporary files for the length of the block."""
    parent = Path(tempfile.gettempdir())
    work = WorkFolder(parent, 0o700)
    try:
        with closing_on_error():
            yield work.new
    except OSError as error:
        if (not error.filename or work.new in Path(error.filename).parents) and is_full(work.new):
            raise refusal(parent, FULL) from error
        raise
    finally:
        work.remove()


def _clear_leftovers(parent: Path) -> None:
    names = {path.name.removesuffix(".lock") for path in parent.glob(f"{_PREFIX}*")}
    for folder in (parent / name for name in names if is_work_folder(name)):
        with suppress(OSError):
            # Without a lock file, only its age tells that nobody works in it.
            may_be_dead = Path(f"{folder}.lock").exists() or time.time() - folder.stat().st_mtime > _DAY
            if may_be_dead and not folder.is_symlink() and _is_ours(folder) and (lock := try_lock(folder)):
                _remove(folder)
                lock.unlock()


def _is_ours(folder: Path) -> bool:
    """Return False for what another user has put into a shared folder."""
    return not folder.exists() or not hasattr(os, "getuid") or folder.stat().st_uid == os.getuid()


def _remove(folder: Path) -> None:
    """Delete a work folder. If it was left amid a replacement, first make the old or the new result whole."""
    rescued = folder / ("new" if (folder / "gone").exists() else "old")
    with suppress(OSError):  # then the folder stays, and a later run tries again
        for path in list(rescued.iterdir()) if rescued.exists() else ():
            if not (folder.parent / path.name).exists():
                os.replace(path, folder.parent / path.name)
        shutil.rmtree(folder)
