"""A map's finished tiles on disk, so that memory does not grow with the map and a run can be resumed."""

from __future__ import annotations

import os
import struct
import zlib
from dataclasses import astuple
from itertools import product
from pathlib import Path

import numpy as np

from ..common.arrays import Floats
from .grid import Tile

BANDS = ("la", "lr_day", "lr_night")

_TITLE = b"Noise Planner: tiles of an unfinished map\n"
_RECORD = struct.Struct("<5I")  # the tile, and a CRC of its levels, which follow
_LEVEL = np.dtype("<f4")


class TileStore:
    """A file that only grows. Tiles made from other inputs are dropped, and so is whatever a crash has torn."""

    def __init__(self, path: Path, checksum: bytes, tile_size: int, bands: int = len(BANDS)) -> None:
        self.path, self.tile_size, self.bands = path, tile_size, bands
        self._places: dict[tuple[int, int], tuple[Tile, int]] = {}
        path.touch()
        self._file = path.open("r+b")
        header = _TITLE + checksum + struct.pack("<I", tile_size)
        found = self._file.read(len(header))
        self.dropped_other_run = bool(found) and found != header
        if found == header:
            self._file.truncate(self._read_index())
        else:
            self._file.seek(0)
            self._file.truncate()
            self._file.write(header)

    def __contains__(self, tile: Tile) -> bool:
        return (tile.column, tile.row) in self._places

    def __len__(self) -> int:
        return len(self._places)

    def add(self, tile: Tile, levels: Floats) -> None:
        content = levels.astype(_LEVEL, copy=False).tobytes()
        start = self._file.seek(0, os.SEEK_END)
        self._file.write(_RECORD.pack(*astuple(tile), zlib.crc32(content)) + content)
        self._file.flush()
        self._places[tile.column, tile.row] = tile, start + _RECORD.size

    def read(self, window: Tile) -> Floats:
        """The levels as (bands, rows, columns) of any window whose tiles are finished."""
        size, east, south = self.tile_size, window.column + window.columns, window.row + window.rows
        first_column, first_row = window.column // size * size, window.row // size * size
        levels = np.empty((self.bands, south - first_row, east - first_column), _LEVEL)
        for column, row in product(range(first_column, east, size), range(first_row, south, size)):
            tile, start = self._places[column, row]
            self._file.seek(start)
            stored = np.frombuffer(self._file.read(self._byte_count(tile)), _LEVEL).reshape(-1, tile.rows, tile.columns)
            target = levels[:, row - first_row :, column - first_column :][:, :size, :size]
            target[:] = stored[:, : south - row, : east - column]
        return levels[:, window.row - first_row :, window.column - first_column :]

    def close(self) -> None:
        """A store without tiles is removed."""
        try:
            self._file.close()
        finally:
            if not self._places:
                self.path.unlink()

    def _byte_count(self, tile: Tile) -> int:
        return self.bands * tile.rows * tile.columns * _LEVEL.itemsize

    def _read_index(self) -> int:
        """Index the stored tiles, and return where the last whole record ends."""
        while True:
            start = self._file.tell()
            record = self._file.read(_RECORD.size)
            if len(record) < _RECORD.size:
                return start
            *numbers, crc = _RECORD.unpack(record)
            tile = Tile(*numbers)
            plausible = 0 < tile.columns <= self.tile_size and 0 < tile.rows <= self.tile_size
            if not plausible or zlib.crc32(self._file.read(self._byte_count(tile))) != crc:
                return start
            self._places[tile.column, tile.row] = tile, start + _RECORD.size
