"""A checksum of what went into a calculation, whatever files and formats it came from."""

from __future__ import annotations

import dataclasses
import hashlib
import numbers
from collections.abc import Iterator

import numpy as np
from shapely.geometry import mapping
from shapely.geometry.base import BaseGeometry

_DECIMALS = 4  # the last bits of a reprojection differ between machines


def checksum(*inputs: object) -> str:
    """SHA-256 of the engine's data: dataclasses, geometries, arrays, numbers and texts."""
    digest = hashlib.sha256()
    for piece in _pieces(inputs):
        digest.update(len(piece).to_bytes(8, "little") + piece)
    return digest.hexdigest()


def _pieces(value: object) -> Iterator[bytes]:
    if value is None or isinstance(value, str):
        yield ascii(value).encode()
    elif isinstance(value, (numbers.Real, np.bool_, np.ndarray)):
        rounded = np.round(np.asarray(value, dtype=float), _DECIMALS) + 0.0
        yield str(rounded.shape).encode()
        yield np.where(np.isnan(rounded), np.nan, rounded).astype("<f8").tobytes()
    elif isinstance(value, BaseGeometry):
        yield from _pieces(mapping(value))
    elif isinstance(value, dict):
        yield from _pieces(sorted(value.items()))
    elif isinstance(value, (list, tuple)):
        yield f"[{len(value)}]".encode()
        for item in value:
            yield from _pieces(item)
    elif dataclasses.is_dataclass(value):
        yield from _pieces({field.name: getattr(value, field.name) for field in dataclasses.fields(value)})
    else:
        # A triangulated terrain: its arrays are the surface, and the rest are search trees over them.
        yield from _pieces({name: item for name, item in vars(value).items() if isinstance(item, np.ndarray)})
