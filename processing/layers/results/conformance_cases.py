"""The test cases of ISO/TR 17534-3:2015 as layers, such as a user would draw them."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtGui import QTransform

from ...acoustics.common.messages import translatable
from ...acoustics.common.resources import RESOURCES
from ...acoustics.settings import Edition
from .. import compat

_FILE = RESOURCES / "conformance" / "iso17534-3.json"
_LOCAL = "PROJ:+proj=tmerc +lat_0=50 +lon_0=9 +k=1 +x_0=0 +y_0=0 +ellps=GRS80 +units=m +no_defs"
TITLES = {
    "T01": translatable("Hard ground"),
    "T02": translatable("Mixed ground"),
    "T03": translatable("Porous ground"),
    "T04": translatable("Three kinds of ground"),
    "T05": translatable("Three kinds of ground, alternative method"),
    "T06": translatable("Rising terrain"),
    "T07": translatable("Rising terrain, alternative method"),
    "T08": translatable("Long wall"),
    "T09": translatable("Short wall"),
    "T10": translatable("Wall with a sloping top on rising terrain"),
    "T11": translatable("Cube, low receiver"),
    "T12": translatable("Cube, high receiver"),
    "T13": translatable("Octagonal building, low receiver"),
    "T14": translatable("Octagonal building on rising terrain"),
    "T15": translatable("Octagonal building, high receiver"),
    "T16": translatable("Three buildings"),
    "T17": translatable("Three buildings, passed at an angle"),
    "T18": translatable("Source in a yard"),
    "T19": translatable("Reflecting wall on rising terrain"),
}


@dataclass(frozen=True)
class Placement:
    """Where a test case is put: its CRS, and how it is turned, mirrored or moved."""

    title: str
    crs: str
    transform: QTransform


PLACEMENTS = {
    "published": Placement(translatable("As published"), _LOCAL, QTransform()),
    "turned": Placement(translatable("Turned by 137°"), _LOCAL, QTransform().rotate(137)),
    "mirrored": Placement(translatable("Mirrored"), _LOCAL, QTransform.fromScale(-1, 1)),
    "utm": Placement(
        translatable("Turned by 251° and moved to UTM"),
        "EPSG:25832",
        QTransform.fromTranslate(563_412.37, 5_712_845.81).rotate(251),
    ),
}


@dataclass(frozen=True)
class Case:
    """One test case: its scene, its settings and the levels to meet."""

    name: str
    settings: Mapping[str, float]
    features: Mapping[str, Sequence[Mapping[str, Any]]]  # by layer parameter; "wkt" and the attributes
    expected: Mapping[Edition, Sequence[float]]  # the A-weighted octaves, then their total

    def parameters(self, edition: Edition, placement: Placement) -> dict[str, Any]:
        """The case's parameters for `receiverlevels`."""
        layers = {name: case_layer(name, features, placement) for name, features in self.features.items()}
        return {**self.settings, **layers, "EDITION": int(edition)}


def load_cases() -> list[Case]:
    cases = json.loads(_FILE.read_text(encoding="utf-8"))["cases"]
    return [
        Case(name, case["parameters"], case["layers"], {edition: case[edition.name] for edition in Edition})
        for name, case in cases.items()
    ]


def case_layer(name: str, rows: Sequence[Mapping[str, Any]], placement: Placement) -> QgsVectorLayer:
    """A memory layer of features that are each given as "wkt" and their attributes."""
    shapes = [QgsGeometry.fromWkt(row["wkt"]) for row in rows]
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(QgsWkbTypes.displayString(shapes[0].wkbType()), name, "memory", options)
    layer.setCrs(QgsCoordinateReferenceSystem(placement.crs))
    columns = {column: value for row in rows for column, value in row.items() if column != "wkt" and value is not None}
    layer.dataProvider().addAttributes(
        [compat.make_field(column, str if isinstance(value, str) else float) for column, value in columns.items()]
    )
    layer.updateFields()
    for row, shape in zip(rows, shapes):
        shape.transform(placement.transform)
        feature = QgsFeature(layer.fields())
        feature.setAttributes([row.get(column) for column in columns])
        feature.setGeometry(shape)
        layer.dataProvider().addFeature(feature)
    return layer
