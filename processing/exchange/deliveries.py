"""The files of a delivery of geodata: single files, folders and ZIPs, also ZIPs of ZIPs."""

from __future__ import annotations

import gzip
import zipfile
import zlib
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path, PurePosixPath
from typing import IO, Callable

from ..acoustics.common.feedback import Feedback
from ..acoustics.common.limits import MAX_FILE_BYTES, check_file_size
from ..acoustics.common.messages import InputError, tr
from .disk.datasets import is_own_result
from .disk.names import portable_name
from .disk.work_folders import is_work_folder, scratch_folder

MAX_UNPACKED_BYTES = 5 * MAX_FILE_BYTES
_ARCHIVES = (".zip", ".gz")
_SIDECAR_FILES = (
    *(".shx", ".dbf", ".prj", ".cpg", ".map", ".id"),
    *(".tfw", ".tifw", ".wld", ".j2w", ".pgw", ".blw", ".hdr", ".sgrd", ".rdc", ".ige", ".xml"),
)
_DEEPEST_ARCHIVE = 3
_TYPES_SHOWN = 10


class DamagedArchiveError(InputError):
    """An archive cannot be unpacked."""


@contextmanager
def delivered_files(
    paths: Iterable[Path],
    suffixes: Collection[str],
    feedback: Feedback,
    note: Callable[[str], object],
    unread: list[str] | None = None,
    *,
    any_file: bool = False,
) -> Iterator[list[Path]]:
    """The files with one of the `suffixes`. Those from archives exist only within the block.

    Earlier results that lie in a folder are left out, and `note` is told of each. With `unread`, that list gains the
    faults of damaged archives, which are otherwise raised. With `any_file`, a file among `paths` needs no such suffix.
    """
    with scratch_folder() as folder:
        unpacker = _Unpacker(folder, suffixes, feedback, note)
        files = []
        for path in paths:
            if not path.exists():
                raise InputError(tr("The file {file} does not exist. Choose another.").format(file=path))
            is_chosen = any_file and path.is_file() and path.suffix.lower() not in _ARCHIVES
            damaged = len(unpacker.faults)
            found = [path] if is_chosen else list(unpacker.files(path, 0))
            if not found and len(unpacker.faults) == damaged:
                types = ", ".join(list(suffixes)[:_TYPES_SHOWN]) + (", …" if len(suffixes) > _TYPES_SHOWN else "")
                message = tr("“{name}” is or holds no file of these types: {types}. Choose another.")
                raise InputError(message.format(name=path.name, types=types))
            files += found
        if unpacker.faults and unread is None:
            raise InputError("\n".join(unpacker.faults))
        if unread is not None:
            unread += unpacker.faults
        yield list(dict.fromkeys(files))


@contextmanager
def archive_errors(name: str) -> Iterator[None]:
    """Names an archive that is damaged, encrypted or packed by an unknown method."""
    try:
        yield
    except (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, EOFError, RuntimeError, UnicodeError) as error:
        message = tr("The file {file} cannot be unpacked ({reason}). Download or save it again.")
        raise DamagedArchiveError(message.format(file=name, reason=error)) from error


class _Unpacker:
    def __init__(
        self, folder: Path, suffixes: Collection[str], feedback: Feedback, note: Callable[[str], object]
    ) -> None:
        self._note = note
        self.faults: list[str] = []
        self._folders = (folder / str(number) for number in count())
        self._suffixes, self._feedback, self._unpacked = suffixes, feedback, 0

    def files(self, path: Path, depth: int) -> Iterator[Path]:
        self._feedback.check()
        if path.is_dir():
            # Later tiles win, and paths sort differently on Windows.
            for inner in sorted(path.rglob("*"), key=lambda inner: inner.parts):
                is_hidden = inner.name.startswith(".") or any(map(is_work_folder, inner.relative_to(path).parts))
                if is_hidden or not inner.is_file():
                    continue
                if depth == 0 and inner.suffix.lower() in self._suffixes and is_own_result(inner):
                    message = tr(
                        "The file {file} is a result of Noise Planner and is left out. To use it as a tile, "
                        "choose it as a file."
                    )
                    self._note(message.format(file=inner.name))
                else:
                    yield from self.files(inner, depth)
        elif path.suffix.lower() in self._suffixes:
            yield path
        elif path.suffix.lower() in _ARCHIVES:
            if depth == _DEEPEST_ARCHIVE:
                raise InputError(tr("The archive {file} is nested too deeply. Unpack it first.").format(file=path.name))
            folder = next(self._folders)
            try:
                with archive_errors(path.name):
                    self._unpack(path, folder)
            except DamagedArchiveError as error:
                self.faults.append(str(error))
            else:
                yield from self.files(folder, depth + 1)

    def _unpack(self, path: Path, folder: Path) -> None:
        if path.suffix.lower() == ".gz":
            with gzip.open(path) as packed:
                self._copy(packed, folder / path.stem, path.name)  # type: ignore[arg-type]
            return
        folders: dict[object, str] = {}
        with zipfile.ZipFile(path) as archive:
            for member in archive.infolist():
                name = PurePosixPath(member.filename.replace("\\", "/"))
                if name.suffix.lower() in (*self._suffixes, *_ARCHIVES, *_SIDECAR_FILES) and not member.is_dir():
                    check_file_size(name.name, member.file_size)
                    # Numbered folders keep every member inside ours, whatever path it claims.
                    target = folder / folders.setdefault(name.parent, str(len(folders))) / portable_name(name.name)
                    if target.exists():  # on Windows and macOS, also under a name that differs only in case
                        target = folder / folders.setdefault((name.parent, name.stem), str(len(folders))) / target.name
                    with archive.open(member) as packed:
                        self._copy(packed, target, path.name)

    def _copy(self, packed: IO[bytes], target: Path, name: str) -> None:
        target.parent.mkdir(parents=True, exist_ok=True)
        with target.open("wb") as file:
            while chunk := packed.read(1 << 20):
                self._feedback.check()
                self._unpacked += file.write(chunk)
                check_file_size(name, self._unpacked, MAX_UNPACKED_BYTES)
