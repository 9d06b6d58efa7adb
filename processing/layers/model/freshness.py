"""Whether a model's source layers still are what its activities emit.

The file's metadata holds the emission models' settings, and a checksum of all that each one last read and wrote.
"""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsMapLayer, QgsProject

from ...acoustics.common.messages import tr
from ...acoustics.emission.catalogue import catalogue_of
from .. import compat
from .format import format_of, geopackage_of, read_metadata, write_metadata
from .noise_model import NoiseModel
from .tables import MADE_FROM, SOURCE_TABLES

# Each table of activities, with its emission model and that model's further layers.
EMISSION_MODELS: dict[str, tuple[str, dict[str, str]]] = {
    "car_parks": ("carparks", {}),
    "routes": ("routes", {}),
    "roads": ("roads", {"JUNCTIONS": "junctions"}),
    "events": ("events", {}),
    "event_areas": ("events", {}),
    "measurements": ("measuredpower", {}),
    "leisure": ("leisure", {}),
    "halls": ("buildingshell", {"ELEMENTS": "shell_elements", "MACHINES": "machines", "BUILDINGS": "buildings"}),
}
_SETTINGS, _CHECKSUMS = "NOISEPLANNER_SETTINGS", "NOISEPLANNER_CHECKSUMS"
_ADJOINING = 1.0  # m round a hall, within which a building may cover its walls


def emission_settings(path: Path) -> dict[str, dict[str, Any]]:
    """The stored settings of the emission models, by table of activities."""
    return {key: values for key, values in _read(path, _SETTINGS).items() if isinstance(values, dict)}


def keep_emission_settings(path: Path, key: str, values: Mapping[str, Any]) -> None:
    filled = {name: value for name, value in values.items() if value not in (None, "")}
    write_metadata(path, _SETTINGS, json.dumps({**emission_settings(path), key: filled}))


def mark_fresh(model: NoiseModel) -> None:
    now = _checksums(model)
    if now != _read(model.path, _CHECKSUMS):
        write_metadata(model.path, _CHECKSUMS, json.dumps(now))


def stale_activities(model: NoiseModel) -> list[str]:
    """The tables that have changed, unsaved edits included, since their sources were made."""
    now, then = _checksums(model), _read(model.path, _CHECKSUMS)
    return [key for key in EMISSION_MODELS if now.get(key) != then.get(key)]


def stale_models(layers: list[QgsMapLayer | None], project: QgsProject | None) -> list[str]:
    """Return a message for each noise model whose stale sources are among the layers. It reads the project."""
    found, messages = filter(None, map(geopackage_of, layers)), []
    for path in dict.fromkeys(path for path, table in found if table in SOURCE_TABLES.values()):
        stale = stale_activities(NoiseModel(path, project or QgsProject.instance())) if format_of(path) else []
        if stale:
            message = tr(
                "The sources of the noise model “{path}” no longer match these of its activities: {tables}. "
                "Run “Update sources from activities” (noiseplanner:updatesources) on it first."
            )
            messages.append(message.format(path=path, tables=", ".join(stale)))
    return messages


def _read(path: Path, key: str) -> dict[str, Any]:
    try:
        found = json.loads(read_metadata(path, key))
    except ValueError:
        return {}
    return found if isinstance(found, dict) else {}


def _checksums(model: NoiseModel) -> dict[str, str]:
    """A table with neither activities nor sources has none."""
    # QGIS would open the file once for each table, which takes twenty times as long.
    dataset = gdal.OpenEx(str(model.path), gdal.OF_VECTOR, ["GPKG"])
    settings, checksums = emission_settings(model.path), {}
    for key, (_, further) in EMISSION_MODELS.items():
        own = [key, *(table for table in further.values() if table != "buildings")]
        content = [row for table in own for row in (*_saved(dataset, table), *_unsaved(model, table))]
        for table in (*SOURCE_TABLES.values(), "buildings"):
            content += _saved(dataset, table, f"{MADE_FROM.name} = '{key}'")
        if content and "buildings" in further.values():
            content += [*_adjoining(dataset, key), *_unsaved(model, "buildings")]
        if content:
            folder = settings.get(key, {}).get("CATALOGUES")
            content += [settings.get(key), *catalogue_contents(folder and model.path.parent / folder)]
            checksums[key] = hashlib.sha256(repr(content).encode()).hexdigest()
    return checksums


def _saved(dataset: gdal.Dataset, table: str, where: str | None = None, area: Any = None) -> list[object]:
    layer = dataset.GetLayerByName(table)
    if layer is None:
        return []
    layer.SetAttributeFilter(where)
    layer.SetSpatialFilter(area)
    rows, names = {}, [field.GetName() for field in layer.schema]
    for feature in layer:
        shape = feature.GetGeometryRef()
        # By number, since GDAL's bindings search all fields for each name.
        values = [(name, feature.GetField(at)) for at, name in enumerate(names) if feature.IsFieldSetAndNotNull(at)]
        rows[feature.GetFID()] = (table, values, None if shape is None else bytes(shape.ExportToIsoWkb(1)))
    return [rows[number] for number in sorted(rows)]


def _adjoining(dataset: gdal.Dataset, table: str) -> Iterator[object]:
    for hall in dataset.GetLayerByName(table) or ():
        shape = hall.GetGeometryRef()
        if shape is not None and not shape.IsEmpty():
            yield from _saved(dataset, "buildings", area=shape.ConvexHull().Buffer(_ADJOINING))


def _unsaved(model: NoiseModel, table: str) -> Iterator[object]:
    """How the project's layer differs from the file."""
    layer = model.shown(table)
    if layer is not None and layer.subsetString():
        yield layer.subsetString()
    if layer is not None and layer.isModified():
        yield table
        for feature in layer.getFeatures():
            yield list(map(compat.python_value, feature.attributes())), bytes(feature.geometry().asWkb())


def catalogue_contents(folder: Path | None) -> list[tuple[str, bytes]]:
    """Return the same on every system, although Windows ignores case in patterns and in the order of paths."""
    files = (
        [path for path in Path(folder).glob("*") if path.suffix.lower() == ".csv" or catalogue_of(path)]
        if folder
        else []
    )
    return sorted((path.name, path.read_bytes()) for path in files)
