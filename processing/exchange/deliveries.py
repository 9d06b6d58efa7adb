"""The files of a delivery of geodata: single files, folders and ZIPs, also ZIPs of ZIPs."""

from __future__ import annotations

import gzip
import shutil
import zipfile
import zlib
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path, PurePosixPath
from tempfile import mkdtemp
from typing import IO

from ..acoustics.common.feedback import Feedback
from ..acoustics.common.limits import MAX_FILE_BYTES, check_file_size
from ..acoustics.common.messages import InputError, tr

MAX_UNPACKED_BYTES = 5 * MAX_FILE_BYTES
_ARCHIVES = (".zip", ".gz")
_SIDECAR_FILES = (".shx", ".dbf", ".prj", ".cpg", ".tfw")
_DEEPEST_ARCHIVE = 3


@contextmanager
def scratch_folder() -> Iterator[Path]:
    folder = mkdtemp(prefix="noiseplanner")
    try:
        yield Path(folder)
    finally:
        # On Windows GDAL may still hold a file after an error, and that error is the one to show.
        shutil.rmtree(folder, ignore_errors=True)


@contextmanager
def delivered_files(paths: Iterable[Path], suffixes: Collection[str], feedback: Feedback) -> Iterator[list[Path]]:
    """The files with one of the `suffixes`. Those from archives exist only within the block."""
    with scratch_folder() as folder:
        unpacker = _Unpacker(folder, suffixes, feedback)
        files = []
        for path in paths:
            if not path.exists():
                raise InputError(tr("The file {file} does not exist. Choose another.").format(file=path))
            found = list(unpacker.files(path, 0))
            if not found:
                message = tr("“{name}” is or holds no file of these types: {types}. Choose another.")
                raise InputError(message.format(name=path.name, types=", ".join(suffixes)))
            files += found
        yield list(dict.fromkeys(files))


@contextmanager
def archive_errors(name: str) -> Iterator[None]:
    """Names an archive that is damaged, encrypted or packed by an unknown method."""
    try:
        yield
    except (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, EOFError, RuntimeError, UnicodeError) as error:
        message = tr("The file {file} cannot be unpacked ({reason}). Download or save it again.")
        raise InputError(message.format(file=name, reason=error)) from error


class _Unpacker:
    def __init__(self, folder: Path, suffixes: Collection[str], feedback: Feedback) -> None:
        self._folders = (folder / str(number) for number in count())
        self._suffixes, self._feedback, self._unpacked = suffixes, feedback, 0

    def files(self, path: Path, depth: int) -> Iterator[Path]:
        self._feedback.check()
        if path.is_dir():
            for inner in sorted(path.rglob("*")):
                if inner.is_file() and not inner.name.startswith("."):
                    yield from self.files(inner, depth)
        elif path.suffix.lower() in self._suffixes:
            yield path
        elif path.suffix.lower() in _ARCHIVES:
            if depth == _DEEPEST_ARCHIVE:
                raise InputError(tr("The archive {file} is nested too deeply. Unpack it first.").format(file=path.name))
            folder = next(self._folders)
            with archive_errors(path.name):
                self._unpack(path, folder)
            yield from self.files(folder, depth + 1)

    def _unpack(self, path: Path, folder: Path) -> None:
        if path.suffix.lower() == ".gz":
            with gzip.open(path) as packed:
                self._copy(packed, folder / path.stem, path.name)  # type: ignore[arg-type]
            return
        folders: dict[PurePosixPath, str] = {}
        with zipfile.ZipFile(path) as archive:
            for member in archive.infolist():
                name = PurePosixPath(member.filename.replace("\\", "/").replace(":", "_"))
                if name.suffix.lower() in (*self._suffixes, *_ARCHIVES, *_SIDECAR_FILES) and not member.is_dir():
                    check_file_size(name.name, member.file_size)
                    # Numbered folders keep every member inside ours, whatever path it claims.
                    target = folder / folders.setdefault(name.parent, str(len(folders))) / name.name
                    with archive.open(member) as packed:
                        self._copy(packed, target, path.name)

    def _copy(self, packed: IO[bytes], target: Path, name: str) -> None:
        target.parent.mkdir(parents=True, exist_ok=True)
        with target.open("wb") as file:
            while chunk := packed.read(1 << 20):
                self._feedback.check()
                self._unpacked += file.write(chunk)
                check_file_size(name, self._unpacked, MAX_UNPACKED_BYTES)
