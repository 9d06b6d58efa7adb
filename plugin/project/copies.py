"""Some features of a layer as an input of their own."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsMemoryProviderUtils, QgsVectorLayer

from ...processing.acoustics.common.messages import InputError


def in_memory(name: str, features: Sequence[QgsFeature], crs: QgsCoordinateReferenceSystem) -> QgsVectorLayer:
    """Return a layer with copies of one or more features. QGIS's `materialize` drops those that are not yet saved."""
    fields = features[0].fields()
    layer = QgsMemoryProviderUtils.createMemoryLayer(name, fields, features[0].geometry().wkbType(), crs)
    copies, key = [QgsFeature(each) for each in features], fields.lookupField("fid")
    for copy in copies:
        if key >= 0 and fields.at(key).isNumeric() and not isinstance(copy[key], (int, float)):
            copy[key] = None  # until it is saved, a GeoPackage's key holds a text
    if not layer.dataProvider().addFeatures(copies)[0]:
        raise InputError(f"{name}: {layer.dataProvider().lastError()}")
    return layer
