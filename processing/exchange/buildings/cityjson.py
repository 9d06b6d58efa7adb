"""Buildings and their parts from CityJSON 1.0 to 2.0, also as a sequence with one feature to a line."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from ...acoustics.common.arrays import Floats
from ...acoustics.common.feedback import Feedback
from ...acoustics.common.messages import InputError, tr
from ..gml_values import positive_number
from ..srs_names import epsg_code
from .footprints import LARGEST_COORDINATE, LEVELS_OF_DETAIL, Body, Footprint, Tile

_TYPES = ("Building", "BuildingPart", "OtherConstruction")
# How many lists lie round each face.
_DEPTHS = {"MultiSurface": 1, "CompositeSurface": 1, "Solid": 2, "MultiSolid": 3, "CompositeSolid": 3}
_MALFORMED = (AttributeError, LookupError, TypeError, ValueError, OverflowError)
_SPACE = re.compile(r"[\s\x1e]*")


def read_cityjson(path: Path, feedback: Feedback) -> Tile:
    tile = Tile(path.name)
    transform: dict[str, Any] = {}
    try:
        for document, progress in _documents(path, tile, feedback):
            kind = document.get("type") if isinstance(document, dict) else None
            if kind == "FeatureCollection":
                message = tr("The file {file} is GeoJSON. Give its footprints heights with “Heights from storeys”.")
                raise InputError(message.format(file=path.name))
            if kind == "CityJSON":
                transform = document.get("transform") or {}
                code = epsg_code(str((document.get("metadata") or {}).get("referenceSystem")))
                tile.crs = f"EPSG:{code}" if code else ""
            if kind in ("CityJSON", "CityJSONFeature"):
                vertices = np.array(document["vertices"], float).reshape(-1, 3) * transform.get("scale", 1)
                _add_objects(tile, document["CityObjects"], vertices + transform.get("translate", 0), progress)
    except InputError:
        raise
    except (*_MALFORMED, RecursionError) as error:
        message = tr("The file {file} is not valid CityJSON ({reason}). Download or export it again.")
        raise InputError(message.format(file=path.name, reason=error)) from error
    return tile


def _documents(path: Path, tile: Tile, feedback: Feedback) -> Iterator[tuple[Any, Feedback]]:
    text, decoder, end = path.read_text("utf-8-sig", "replace"), json.JSONDecoder(), 0
    while (start := _SPACE.match(text, end).end()) < len(text):  # type: ignore[union-attr]
        try:
            document, end = decoder.raw_decode(text, start)
        except ValueError:
            if not end:
                raise
            tile.warn_of_trailer()
            return
        yield document, feedback.step(start / len(text), end / len(text))


def _add_objects(tile: Tile, objects: Mapping[str, Any], vertices: Floats, feedback: Feedback) -> None:
    for number, (name, entry) in enumerate(objects.items()):
        feedback.report(number / len(objects))
        try:
            if entry["type"] in _TYPES:
                _add_building(tile, name, objects, vertices)
        except _MALFORMED:
            tile.without_shape.append(name)


def _add_building(tile: Tile, name: str, objects: Mapping[str, Any], vertices: Floats) -> None:
    entry = objects[name]
    footprint = _footprint(name, entry.get("geometry") or [], vertices)
    children = [objects[child].get("type") for child in entry.get("children") or () if child in objects]
    if "BuildingPart" in children and (footprint.shape.is_empty or footprint.ground is None):
        return  # it is no more than its parts, or their common outline
    footprint.parent = str(next(iter(entry.get("parents") or ()), ""))
    own, whole = (each.get("attributes") or {} for each in (entry, objects.get(footprint.parent, {})))
    use = own.get("function") or whole.get("function") or ""
    footprint.use = str(use[0] if isinstance(use, list) else use)
    footprint.stated_height = positive_number(own.get("measuredHeight"))
    footprint.storeys = positive_number(own.get("storeysAboveGround"))
    tile.add(footprint)


def _footprint(name: str, geometries: list[Any], vertices: Floats) -> Footprint:
    """The footprint from the preferred level of detail, and within it from the finest: 2.2 before 2.0."""
    shapes = sorted((each for each in geometries if each["type"] in _DEPTHS), key=lambda each: -float(each["lod"]))
    for level in LEVELS_OF_DETAIL:
        own = [shape for shape in shapes if int(float(shape["lod"])) == level]
        body = Body()
        for shape in (shape for shape in own if shape["lod"] == own[0]["lod"]):
            semantics = shape.get("semantics") or {}
            for rings, surface in _faces(shape["boundaries"], semantics.get("values"), _DEPTHS[shape["type"]]):
                face = [vertices[ring] for ring in rings if len(ring) > 2]
                if any(min(ring, default=0) < 0 for ring in rings) or not all(map(_is_in_range, face)):
                    raise ValueError(name)
                body.add("" if surface is None else semantics["surfaces"][surface]["type"], [face] if face else [])
        footprint = body.footprint(name)
        if not footprint.shape.is_empty:
            break
    return footprint


def _is_in_range(ring: Floats) -> bool:
    return bool((np.abs(ring) < LARGEST_COORDINATE).all())


def _faces(boundaries: Any, surfaces: Any, depth: int) -> Iterator[tuple[list[list[int]], int | None]]:
    """Each face as rings of vertex numbers, with the number of its semantic surface."""
    if not depth:
        yield boundaries, surfaces
        return
    for number, member in enumerate(boundaries):
        yield from _faces(member, surfaces[number] if surfaces and number < len(surfaces) else None, depth - 1)
