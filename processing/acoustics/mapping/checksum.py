"""Checksums that tell whether two calculations are the same."""

from __future__ import annotations

import dataclasses
import hashlib
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..grid import GridJob


@lru_cache(maxsize=1)
def engine_checksum() -> str:
    """Of the engine's source, whatever its line endings: it changes with any fix, even without a new version."""
    engine = Path(__file__).resolve().parent.parent
    sources = sorted(path.read_bytes().replace(b"\r\n", b"\n") for path in engine.rglob("*.py"))
    return hashlib.sha256(b"".join(sources)).hexdigest()


def job_checksum(job: GridJob) -> bytes:
    """Of everything that a map's levels depend on."""
    digest = hashlib.sha256(engine_checksum().encode())
    for piece in _pieces((job.propagator.scene, job.propagator.settings, job.grid, job.weights, job.tolerance)):
        digest.update(piece)
    return digest.digest()


def _pieces(value: object) -> Iterator[bytes]:
    if value is None or isinstance(value, (str, int, float, np.generic)):
        yield f"{value!r};".encode()
    elif isinstance(value, np.ndarray):
        yield f"{value.dtype.char}{value.shape}".encode()
        yield value.tobytes()
    elif isinstance(value, BaseGeometry):
        yield value.wkb
    elif isinstance(value, (list, tuple)):
        yield b"%d[" % len(value)
        for item in value:
            yield from _pieces(item)
    else:
        yield type(value).__name__.encode()
        if dataclasses.is_dataclass(value):
            yield from _pieces([getattr(value, field.name) for field in dataclasses.fields(value)])
        else:
            yield from _pieces(list(vars(value).values()))
