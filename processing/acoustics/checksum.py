"""A checksum of the engine's data, whatever files and formats it came from."""

from __future__ import annotations

import dataclasses
import hashlib
import numbers
from collections.abc import Iterator
from enum import Enum
from typing import Any

import numpy as np
from shapely.geometry import mapping
from shapely.geometry.base import BaseGeometry

from .terrain.surface import Terrain

_DECIMALS = 4  # the last bits of a reprojection differ between machines
# A field that holds its default is left out, so that adding a field does not change the checksums in users' reports.
# These fields are in the checksums that have been released, so they always count. Never add to them.
_ALWAYS_COUNTED = {
    "Source": "height has_spectrum k0 directivity operation name",
    "Operation": "hours minutes days kt ki lw_max peak_group group multipoint",
    "TableDirectivity": "azimuth",
    "Building": "base name shift",
    "Wall": "name",
    "AttenuationArea": "density",
    "GridTerrain": "known",
    "Scene": "buildings walls ground attenuation_areas terrain",
    "Settings": "edition ground_method ground_factor temperature humidity c0 wind_rose lateral reflection_order rough "
    "reflector_rule",
    "RatingOptions": "rules day_type rare_event traffic",
    "ReceiverFacts": "area_type limit prior background adjoining_type adjoining_share rest_periods",
    "Plan": "sectors zone_contingents",
    "Plot": "contingent lowest highest weight area_type",
    "Receiver": "prior planning zone addition governs",
    "Sector": "addition plots",
}


def checksum(*inputs: object, exact: bool = False) -> str:
    """The SHA-256 of dataclasses, geometries, arrays, numbers and texts, in hexadecimal.

    Numbers are rounded, so that all machines agree. With `exact`, every bit and each object's class count too.
    """
    digest = hashlib.sha256()
    for piece in _pieces(inputs, exact):
        digest.update(len(piece).to_bytes(8, "little") + piece)
    return digest.hexdigest()


def _pieces(value: object, exact: bool) -> Iterator[bytes]:
    if value is None or isinstance(value, str):
        yield ascii(value).encode()
    elif isinstance(value, np.ndarray) and exact:
        yield f"{value.dtype.char}{value.shape}".encode()
        yield value.tobytes()
    elif isinstance(value, (numbers.Real, np.bool_, np.ndarray)):
        yield from [repr(value).encode()] if exact else _rounded(value)
    elif isinstance(value, Enum):
        yield value.name.encode()
    elif isinstance(value, BaseGeometry):
        yield from [value.wkb] if exact else _pieces(mapping(value), exact)
    elif isinstance(value, dict):
        yield from _pieces(sorted(value.items()), exact)
    elif isinstance(value, (list, tuple)):
        yield f"[{len(value)}]".encode()
        for item in value:
            yield from _pieces(item, exact)
    else:
        if exact:
            yield type(value).__name__.encode()
        yield from _pieces(counted_attributes(value, exact), exact)


def _rounded(value: object) -> Iterator[bytes]:
    rounded = np.round(np.asarray(value, dtype=float), _DECIMALS) + 0.0
    yield str(rounded.shape).encode()
    yield np.where(np.isnan(rounded), np.nan, rounded).astype("<f8").tobytes()


def counted_attributes(value: Any, exact: bool = False) -> dict[str, object]:
    """What a checksum sees of an object. Of a dataclass these are its fields, and not what it has cached."""
    if dataclasses.is_dataclass(value):
        always = _ALWAYS_COUNTED.get(type(value).__name__, "").split()
        items = ((field, getattr(value, field.name)) for field in dataclasses.fields(value))
        return {field.name: item for field, item in items if field.name in always or _counts(item, field)}
    if isinstance(value, Terrain) and not exact:
        # The arrays of a triangulated terrain are its surface, and the rest are search trees over them.
        return {name: item for name, item in vars(value).items() if isinstance(item, np.ndarray)}
    return vars(value)


def _counts(value: object, field: dataclasses.Field[Any]) -> bool:
    return field.compare and not _is_default(value, field)


def _is_default(value: object, field: dataclasses.Field[Any]) -> bool:
    default = field.default if field.default_factory is dataclasses.MISSING else field.default_factory()
    if default is dataclasses.MISSING:
        return False
    return value is default or checksum(value, exact=True) == checksum(default, exact=True)
