"""Checksums that tell whether two calculations are the same."""

from __future__ import annotations

import hashlib
from functools import lru_cache
from typing import Callable

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..common.resources import PLUGIN_FOLDER
from ..operation import Operation
from .grid import GridJob

# Their repr is complete.
_PLAIN = (type(None), str, int, float, np.generic, Operation)


@lru_cache(maxsize=1)
def engine_checksum() -> str:
    """Of the engine's source, whatever its line endings: it changes with any fix, even without a new version."""
    engine = PLUGIN_FOLDER / "processing" / "acoustics"
    sources = sorted(path.read_bytes().replace(b"\r\n", b"\n") for path in engine.rglob("*.py"))
    return hashlib.sha256(b"".join(sources)).hexdigest()


def job_checksum(job: GridJob) -> bytes:
    """Of everything that a map's levels depend on."""
    digest = hashlib.sha256(engine_checksum().encode())
    _feed(digest.update, (job.propagator.scene, job.propagator.settings, job.grid, job.weights, job.tolerance))
    return digest.digest()


def _feed(update: Callable[[bytes], None], value: object) -> None:
    if isinstance(value, _PLAIN):
        update(f"{value!r};".encode())
    elif isinstance(value, np.ndarray):
        update(f"{value.dtype.char}{value.shape}".encode())
        update(value.tobytes())
    elif isinstance(value, BaseGeometry):
        update(value.wkb)
    elif isinstance(value, (list, tuple)):
        update(b"%d[" % len(value))
        for item in value:
            _feed(update, item)
    else:
        # A dataclass counts with its fields alone, not with what it has cached.
        names = getattr(value, "__dataclass_fields__", None) or vars(value)
        _feed(update, [type(value).__name__, *(getattr(value, name) for name in names)])
