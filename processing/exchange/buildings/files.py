"""One file of official building data, whatever its format."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from xml.etree.ElementTree import Element  # nosec B405  # parsed by safe_xml

from ...acoustics.common.feedback import Feedback
from ...acoustics.common.limits import check_file_size
from ...acoustics.common.messages import InputError
from .. import safe_xml
from ..gdal_support import reading
from ..gml_geometry import GeometryReader
from ..srs_names import epsg_code
from . import citygml, nas
from .cityjson import read_cityjson
from .dxf import read_dxf
from .footprints import Tile, stand_on_ground
from .shapefile_3d import read_shapefile

SUFFIXES = (".gml", ".xml", ".citygml", ".nas", ".shp", ".json", ".jsonl", ".cityjson", ".dxf")
_EAST_FIRST = 25832  # stands in where the CRS is not known yet, so that no axes are swapped


def read_buildings(path: Path, cad_layers: Mapping[str, float | None], feedback: Feedback) -> Tile:
    """The buildings of a file. `cad_layers` names those of a drawing that hold buildings, each with a height."""
    check_file_size(path.name, path.stat().st_size)
    suffix = path.suffix.lower()
    if suffix == ".dxf":
        return read_dxf(path, cad_layers, feedback)
    read = read_shapefile if suffix == ".shp" else read_cityjson if "json" in suffix else _read_gml
    tile = read(path, feedback)
    stand_on_ground(tile.footprints)
    return tile


def _read_gml(path: Path, feedback: Feedback) -> Tile:
    tile = Tile(path.name)
    waiting, missing, shapes = [], set(), None
    for element in _stream(path, ("Envelope", *citygml.FEATURES, *nas.FEATURES), feedback, tile.warnings.append):
        if not tile.crs:
            names = (node.attrib["srsName"] for node in element.iter() if "srsName" in node.attrib)
            tile.crs = next((f"EPSG:{code}" for code in map(epsg_code, names) if code), "")
        kind = safe_xml.local_name(element)
        if kind in nas.FEATURES:
            shapes = shapes or _geometry_reader(tile.crs)
            nas.add_building(tile, element, shapes)
        elif kind in citygml.FEATURES and (links := citygml.links_outside(element)):
            waiting.append(element)
            missing |= links
        elif kind in citygml.FEATURES:
            citygml.BuildingReader(path, element, {}).add_to(tile)
    borrowed = {}
    for shape in _stream(path, citygml.LINK_TARGETS, feedback.cancel_only(), lambda _: None) if waiting else ():
        borrowed.update({name: node for name, node in citygml.by_id(shape).items() if name in missing})
    for element in waiting:
        feedback.report(1.0)
        citygml.BuildingReader(path, element, borrowed).add_to(tile)
    return tile


def _stream(path: Path, names: Collection[str], feedback: Feedback, warn: safe_xml.Warn) -> Iterator[Element]:
    size = max(1, path.stat().st_size)
    return safe_xml.stream(path, names, on_read=lambda done: feedback.report(done / size), warn=warn)


def _geometry_reader(crs: str) -> GeometryReader:
    with suppress(InputError), reading(crs):
        return GeometryReader(epsg_code(crs))
    return GeometryReader(_EAST_FIRST)
