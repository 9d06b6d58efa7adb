"""What a map keeps of its tiles from one calculation to the next."""

from __future__ import annotations

from typing import Protocol

from ..mapping.grid import GridJob, Tile
from ..mapping.pairs import TracedPairs
from .changes import Changes, SceneRecord
from .reach import Reach

MOST_BYTES = 500_000_000


class Storage(Protocol):
    """Holds the traced pairs of one map's tiles, each with the record of the scene for which they are valid."""

    @property
    def has_tiles(self) -> bool: ...

    def load(self, tile: Tile) -> tuple[SceneRecord, TracedPairs] | None: ...

    def save(self, tile: Tile, record: SceneRecord, pairs: TracedPairs) -> None: ...


class MemoryStorage:
    """Holds tiles up to a number of bytes. The others are calculated afresh each time."""

    def __init__(self, most_bytes: int = MOST_BYTES) -> None:
        self._most_bytes = most_bytes
        self._tiles: dict[Tile, tuple[SceneRecord, TracedPairs]] = {}

    @property
    def has_tiles(self) -> bool:
        return bool(self._tiles)

    @property
    def byte_count(self) -> int:
        records = {record for record, _ in self._tiles.values()}
        edges = sum(column.nbytes for record in records for column in vars(record.edges).values())
        return edges + sum(pairs.byte_count for _, pairs in self._tiles.values())

    def load(self, tile: Tile) -> tuple[SceneRecord, TracedPairs] | None:
        return self._tiles.get(tile)

    def save(self, tile: Tile, record: SceneRecord, pairs: TracedPairs) -> None:
        self._tiles[tile] = record, pairs
        if self.byte_count > self._most_bytes:
            del self._tiles[tile]


class KeptTiles:
    """A storage as one calculation sees it: each tile comes with the edits since it was last calculated."""

    def __init__(self, job: GridJob, record: SceneRecord, storage: Storage) -> None:
        self._job, self._record, self._storage = job, record, storage
        self._reaches: dict[SceneRecord, Reach | None] = {}
        self.has_tiles = storage.has_tiles  # before this calculation
        self.recalled = 0  # how many tiles were of use

    def recall(self, tile: Tile) -> TracedPairs | None:
        found = self._storage.load(tile)
        if found is None:
            return None
        earlier, pairs = found
        if earlier not in self._reaches:
            changes = Changes.between(earlier, self._record)
            self._reaches[earlier] = Reach(self._job, changes) if changes else None
        reach = self._reaches[earlier]
        self.recalled += reach is not None
        return reach.carried_over(pairs) if reach else None

    def keep(self, tile: Tile, pairs: TracedPairs) -> None:
        self._storage.save(tile, self._record, pairs)
