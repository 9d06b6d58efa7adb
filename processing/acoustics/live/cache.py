"""The traced pairs of a map in a folder, for the next run. A file that is not exactly as expected counts as absent."""

from __future__ import annotations

import hashlib
import io
import os
import re
import uuid
import zlib
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

import numpy as np

from ..checksum import checksum
from ..common.arrays import Floats
from ..mapping.checksum import engine_checksum
from ..mapping.grid import GridJob, Tile
from ..mapping.pairs import TracedPairs
from .changes import Edges, SceneRecord

_TITLE = b"Noise Planner: cache of a noise map. It may be deleted.\n"
_SUFFIX = ".noisecache"
MOST_CACHE_BYTES = 2_000_000_000


class CacheFolder:
    """One file for each tile, and one for each scene that tiles refer to. All names begin with `name`.

    A file holds a title, the checksum of the engine, the grid and the tile, a CRC, and plain arrays.
    """

    def __init__(self, folder: Path, name: str, job: GridJob, most_bytes: int = MOST_CACHE_BYTES) -> None:
        self._folder, self._name, self._room = folder, name, most_bytes
        self._key = checksum(engine_checksum(), job.grid, float(job.tolerance), exact=True)
        self._records: dict[str, SceneRecord | None] = {}
        self._saved: dict[SceneRecord, str] = {}
        self._written: set[Path] = set()
        self.failure: OSError | None = None  # why something could not be saved; the map does not depend on it

    @property
    def has_tiles(self) -> bool:
        """Whether the folder holds tiles of this name, whether they will be of use or not."""
        return any(self._folder.glob(f"{self._name}-tile-*{_SUFFIX}"))

    def load(self, tile: Tile) -> tuple[SceneRecord, TracedPairs] | None:
        arrays = self._read(_label(tile))
        record = arrays and self._record(str(arrays[0]))
        return (record, TracedPairs(*arrays[1:])) if arrays and record else None

    def save(self, tile: Tile, record: SceneRecord, pairs: TracedPairs) -> None:
        if record not in self._saved:
            arrays = np.array(record.rest), record.source_key, record.source_energy, *vars(record.edges).values()
            self._saved[record] = "scene-" + hashlib.sha256(b"".join(map(np.ndarray.tobytes, arrays))).hexdigest()[:32]
            self._write(self._saved[record], arrays)
        self._room -= pairs.byte_count
        if self._room >= 0:
            self._write(_label(tile), (np.array(self._saved[record]), *vars(pairs).values()))

    def remove_outdated(self) -> None:
        """Delete this map's files that the finished run has not written."""
        own = re.compile(rf"{re.escape(self._name)}-(tile|scene|new)-[0-9a-f-]+{re.escape(_SUFFIX)}")
        with suppress(OSError):
            for path in set(self._folder.iterdir()) - self._written:
                if own.fullmatch(path.name):
                    path.unlink()

    def _record(self, label: str) -> SceneRecord | None:
        if label not in self._records:
            arrays = self._read(label)
            self._records[label] = (
                SceneRecord(str(arrays[0]), arrays[1], arrays[2], Edges(*arrays[3:])) if arrays else None
            )
        return self._records[label]

    def _path(self, label: str) -> Path:
        return self._folder / f"{self._name}-{label}{_SUFFIX}"

    def _header(self, label: str, content: bytes | memoryview) -> bytes:
        return _TITLE + f"{checksum(self._key, label)} {zlib.crc32(content):08x}\n".encode()

    def _read(self, label: str) -> list[Floats]:
        try:
            with self._path(label).open("rb") as file:
                header = file.read(len(self._header(label, b"")))
                content = file.read() if header.startswith(_TITLE) else b""
            if header != self._header(label, content):
                return []
            stream, arrays = io.BytesIO(content), []
            while stream.tell() < len(content):
                arrays.append(np.lib.format.read_array(stream, allow_pickle=False))
        except (OSError, ValueError):
            return []
        return arrays

    def _write(self, label: str, arrays: Iterable[Floats]) -> None:
        stream, new = io.BytesIO(), self._path(f"new-{uuid.uuid4().hex}")
        for array in arrays:
            np.lib.format.write_array(stream, array, allow_pickle=False)
        try:
            self._folder.mkdir(parents=True, exist_ok=True)
            with new.open("wb") as file:
                file.writelines([self._header(label, stream.getbuffer()), stream.getbuffer()])
            os.replace(new, self._path(label))
            self._written.add(self._path(label))
        except OSError as error:
            self.failure = error
            with suppress(OSError):
                new.unlink()


def _label(tile: Tile) -> str:
    return f"tile-{tile.column}-{tile.row}-{tile.columns}-{tile.rows}"
