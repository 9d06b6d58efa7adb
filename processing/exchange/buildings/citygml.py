"""Buildings and their parts from CityGML 1.0 to 3.0."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from xml.etree.ElementTree import Element  # nosec B405  # parsed by safe_xml

import numpy as np

from ...acoustics.common.arrays import Floats
from ...acoustics.common.messages import InputError, tr
from ..gml_values import child_number, child_text, gml_id
from ..safe_xml import local_name
from .footprints import LARGEST_COORDINATE, LEVELS_OF_DETAIL, Body, Face, Footprint, Tile

_HREF = "{http://www.w3.org/1999/xlink}href"
FEATURES = ("Building", "OtherConstruction")
_FACES = ("Polygon", "PolygonPatch", "Triangle", "Rectangle")
LINK_TARGETS = (
    "Solid",
    "Shell",
    "CompositeSolid",
    "CompositeSurface",
    "MultiSurface",
    "OrientableSurface",
    "Surface",
    "Polygon",
)


def by_id(element: Element) -> dict[str, Element]:
    return {name: node for node in element.iter() if node.attrib and (name := gml_id(node))}


def links_outside(building: Element) -> set[str]:
    """The ids of the shapes that a building borrows from others, such as a shared wall."""
    shapes = (child for node in building.iter() for child in node if "}lod" in child.tag)
    links = {node.attrib[_HREF] for shape in shapes for node in shape.iter() if _HREF in node.attrib}
    return {link[1:] for link in links if link.startswith("#")} - by_id(building).keys()


def _height(element: Element) -> float | None:
    """The largest of the heights that CityGML 3 states."""
    heights = (child_number(inner, "value") for child in element if local_name(child) == "height" for inner in child)
    return max(filter(None, heights), default=None)


class BuildingReader:
    """Reads one Building element. `borrowed` holds the shapes outside it that it links to."""

    def __init__(self, path: Path, building: Element, borrowed: Mapping[str, Element]) -> None:
        self._path, self._building = path, building
        self._targets = {**borrowed, **by_id(building)}
        self._dead_links: list[str] = []

    def add_to(self, tile: Tile) -> None:
        whole = gml_id(self._building)
        parts = [node for node in self._building.iter() if local_name(node) == "BuildingPart"]
        for element in (self._building, *parts):
            try:
                footprint = self._footprint(element)
            except InputError as error:
                tile.warnings.append(str(error))
                continue
            has_parts = any(local_name(child) in ("consistsOfBuildingPart", "buildingPart") for child in element)
            if has_parts and (footprint.shape.is_empty or (footprint.ground is None and parts)):
                continue  # it is no more than its parts, or their common outline
            footprint.parent = "" if element is self._building else whole
            footprint.use = child_text(element, "function") or child_text(self._building, "function")
            footprint.stated_height = child_number(element, "measuredHeight") or _height(element)
            footprint.storeys = child_number(element, "storeysAboveGround")
            tile.add(footprint)
        if self._dead_links:
            message = tr(
                "{file}, building {id}: it links to the shape “{link}”, which is not in this file. Check the "
                "building's outline and height, or export the tile again with all its shapes."
            )
            tile.warnings.append(message.format(file=self._path.name, id=whole, link=self._dead_links[0]))

    def _footprint(self, element: Element) -> Footprint:
        surfaces = [
            (local_name(surface), shape)
            for child in element
            if local_name(child) in ("boundedBy", "boundary")
            for surface in child
            for shape in surface
        ]
        shapes = [*surfaces, *(("", child) for child in element)]
        lines = [child for child in element if local_name(child).endswith("TerrainIntersection")]
        terrain = min((z for line in lines for z in self._points(line)[:, 2]), default=None)
        for level in LEVELS_OF_DETAIL:
            body = Body()
            seen: set[Element] = set()
            for kind, shape in shapes:
                if re.fullmatch(f"lod{level}(Solid|MultiSurface|FootPrint|RoofEdge)", local_name(shape)):
                    body.add(kind, self._faces(shape, seen))
            footprint = body.footprint(gml_id(element), terrain)
            if not footprint.shape.is_empty:
                break
        return footprint

    def _faces(self, shape: Element, seen: set[Element]) -> Iterator[Face]:
        """Each face once, however often it is linked."""
        pending = [shape]
        while pending:
            node = pending.pop()
            if node in seen:
                continue
            seen.add(node)
            if _HREF in node.attrib:
                pending.extend(self._linked(node.attrib[_HREF]))
            elif local_name(node) not in _FACES:
                pending.extend(node)
            else:
                outer = [self._points(ring) for ring in node if local_name(ring) in ("exterior", "outerBoundaryIs")]
                holes = [self._points(ring) for ring in node if local_name(ring) in ("interior", "innerBoundaryIs")]
                if outer and len(outer[0]) > 2:
                    yield [outer[0], *(hole for hole in holes if len(hole) > 2)]

    def _linked(self, link: str) -> list[Element]:
        target = self._targets.get(link.removeprefix("#"))
        if target is None:
            self._dead_links.append(link)
        return [] if target is None else [target]

    def _points(self, element: Element) -> Floats:
        lists = [np.empty((0, 3))]
        for node in element.iter():
            if local_name(node) in ("posList", "pos", "coordinates"):
                try:
                    numbers = np.array((node.text or "").replace(",", " ").split(), float)
                    points = numbers.reshape(-1, 2 if node.get("srsDimension") == "2" else 3)
                except ValueError:
                    points = np.full((1, 3), np.nan)
                if not (np.abs(points) < LARGEST_COORDINATE).all():
                    message = tr(
                        "{file}, building {id}: “{text}” are not coordinates, so it is left out. Draw it by hand, or "
                        "download the tile again."
                    )
                    text = (node.text or "").strip()[:60]
                    raise InputError(message.format(file=self._path.name, id=gml_id(self._building), text=text))
                lists.append(points if points.shape[1] == 3 else np.pad(points, [(0, 0), (0, 1)]))
        return np.concatenate(lists)
