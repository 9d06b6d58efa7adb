"""A noise model as the open project shows it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...acoustics.common.messages import InputError, tr
from ...exchange.disk.errors import cannot_write
from .. import compat
from ..geometries import without_z
from ..schema import Kind
from .format import format_of, geopackage_of
from .geopackage import table_source
from .tables import MADE_FROM, TABLES, Section

_MARGIN = 40.0  # m round the sources and receivers


@dataclass(frozen=True)
class Change:
    """The features that `NoiseModel.replace` has added to a table and removed from it."""

    model: NoiseModel
    key: str
    added: list[QgsFeature]
    removed: list[QgsFeature]


class NoiseModel:
    """The tables of one GeoPackage, read through the project's layers where it has them."""

    def __init__(self, path: Path, project: QgsProject) -> None:
        self.path, self.project = path, project

    @cached_property
    def crs(self) -> QgsCoordinateReferenceSystem:
        return self.layer("receivers").crs()

    def shown(self, key: str) -> QgsVectorLayer | None:
        """The project's layer for a table, with its unsaved edits. Of several, one without a filter."""
        layers = [
            each for each in self.project.mapLayers().values() if key in each.source() and self.key_of(each) == key
        ]
        return min(layers, key=lambda layer: bool(layer.subsetString()), default=None)

    def key_of(self, layer: Any) -> str | None:
        found = geopackage_of(layer)
        return found[1] if found and found[0] == self.path and found[1] in TABLES and layer.isValid() else None

    def stored(self, key: str) -> QgsVectorLayer:
        """The table as it is in the file."""
        return QgsVectorLayer(table_source(self.path, key), key, "ogr", QgsVectorLayer.LayerOptions(False))

    def layer(self, key: str) -> QgsVectorLayer:
        """A table counts even if its layer has been removed from the project."""
        shown = self.shown(key)
        return self.stored(key) if shown is None else shown

    def value(self, key: str) -> str:
        """What names the table in an algorithm's parameters."""
        shown = self.shown(key)
        return table_source(self.path, key) if shown is None else str(shown.id())

    def has(self, key: str) -> bool:
        return any(True for _ in self.layer(key).getFeatures(QgsFeatureRequest().setLimit(1)))

    def origins(self, key: str) -> set[str | None]:
        """What the saved features of a table were made from."""
        return {compat.python_value(feature[MADE_FROM.name]) for feature in self.stored(key).getFeatures()}

    def extent(self) -> QgsRectangle:
        """The rectangle round the sources, receivers and plots."""
        whole = compat.null_rectangle()
        for key, table in TABLES.items():
            if table.section in (Section.RECEIVERS, Section.SOURCES) or key == "plots":
                for feature in self.layer(key).getFeatures():
                    if feature.hasGeometry():
                        whole.combineExtentWith(feature.geometry().boundingBox().buffered(_MARGIN))
        return whole

    def area_type_at(self, point: QgsPointXY) -> str | None:
        """Return the area type of the smallest zone round a point in the model's CRS."""
        place = QgsGeometry.fromPointXY(point)
        near = self.layer("zoning").getFeatures(QgsFeatureRequest(place.boundingBox()))
        zones = [zone for zone in near if zone.geometry().contains(place)]
        return compat.python_value(min(zones, key=lambda zone: zone.geometry().area())["area_type"]) if zones else None

    def replace(
        self,
        key: str,
        origin: str | None,
        rows: Iterable[tuple[QgsGeometry, Mapping[str, Any]]],
        *,
        partial: bool = False,
    ) -> Change | None:
        """Put `rows` in the place of the features made from `origin`, if any. None if they are the same already.

        `partial` rows come from a part of the origin, and replace only the features that lie where they do.
        """
        table = self.stored(key)
        fresh = [
            _feature(table, geometry, _parsed(key, values) | {MADE_FROM.name: origin}) for geometry, values in rows
        ]
        old = [each for each in table.getFeatures() if origin and each[MADE_FROM.name] == origin]
        if partial:
            places = set(map(_place, fresh))
            old = [each for each in old if _place(each) in places]
        if list(map(_content, old)) == list(map(_content, fresh)):
            return None
        return Change(self, key, self._exchange(key, table, old, fresh), old)

    def undo(self, change: Change) -> None:
        """Raises InputError if the added features have been changed or replaced since, which would be lost."""
        table = self.stored(change.key)
        now = {each.id(): _content(each) for each in table.getFeatures()}
        if any(now.get(each.id()) != _content(each) for each in change.added):
            raise InputError(tr("This can no longer be undone, because the new features have been changed since."))
        self._exchange(change.key, table, change.added, change.removed)

    def _exchange(
        self, key: str, table: QgsVectorLayer, old: list[QgsFeature], fresh: list[QgsFeature]
    ) -> list[QgsFeature]:
        """Return the fresh features as they are stored."""
        provider = table.dataProvider()
        added, features = provider.addFeatures(fresh) if fresh else (True, [])
        if not added:
            raise cannot_write(self.path, "; ".join(provider.errors()))
        numbers = [each.id() for each in features]
        if old and not provider.deleteFeatures([each.id() for each in old]):
            provider.deleteFeatures(numbers)
            raise cannot_write(self.path, "; ".join(provider.errors()))
        for layer in self.project.mapLayers().values():
            if self.key_of(layer) == key:
                layer.reload()
                layer.updateExtents()
                layer.triggerRepaint()
        stored = list(table.getFeatures(QgsFeatureRequest().setFilterFids(numbers))) if numbers else []
        table.reload()  # drops the reading connection, which would keep the file open and its changes in the log
        return stored

    def rows_of(self, layer: QgsVectorLayer) -> list[tuple[QgsGeometry, dict[str, Any]]]:
        """Any layer's features in the model's CRS."""
        transform = QgsCoordinateTransform(layer.crs(), self.crs, self.project)
        names, rows = [name.casefold() for name in layer.fields().names()], []
        for feature in layer.getFeatures():
            geometry = feature.geometry()
            geometry.transform(transform)
            rows.append((geometry, dict(zip(names, map(compat.python_value, feature.attributes())))))
        return rows


def models_in(project: QgsProject) -> list[NoiseModel]:
    """The project's noise models, in the order of the layer tree."""
    found = (geopackage_of(node.layer()) for node in project.layerTreeRoot().findLayers())
    paths = dict.fromkeys(path for path, table in filter(None, found) if table in TABLES)
    return [NoiseModel(path, project) for path in paths if format_of(path)]


def _parsed(key: str, values: Mapping[str, Any]) -> dict[str, Any]:
    """The values, parsed by their fields.

    Text such as "0,3" would become 0 in a column of numbers. Raises InputError.
    """
    parsed = dict(values)
    for field in TABLES[key].schema.fields:
        text = values.get(field.name)
        if field.kind is Kind.NUMBER and isinstance(text, str):
            parsed[field.name] = field.read(text) if text.strip() else None
    return parsed


def _feature(table: QgsVectorLayer, geometry: QgsGeometry, values: Mapping[str, Any]) -> QgsFeature:
    feature, geometry = QgsFeature(table.fields()), QgsGeometry(geometry)
    if QgsWkbTypes.hasZ(geometry.wkbType()):
        if values.get("height") is None and values.get("elevation") is None:
            values = {**values, "elevation": _level_z(geometry)}
        if not QgsWkbTypes.hasZ(table.wkbType()):
            geometry = without_z(geometry)
    if QgsWkbTypes.isMultiType(table.wkbType()):
        geometry.convertToMultiType()
    feature.setGeometry(geometry)
    for name in table.fields().names()[1:]:  # the first is the fid
        feature[name] = values.get(name.casefold())
    return feature


def _level_z(geometry: QgsGeometry) -> float | None:
    """Return the Z of a level shape. A sloping one has no single elevation."""
    levels = {vertex.z() for vertex in geometry.vertices()}
    return levels.pop() if len(levels) == 1 else None


def _place(feature: QgsFeature) -> str:
    return str(without_z(feature.geometry()).asWkt(3))


def _content(feature: QgsFeature) -> tuple[bytes, list[Any]]:
    return bytes(feature.geometry().asWkb()), [compat.python_value(value) for value in feature.attributes()[1:]]
