"""Spot heights, contours and break lines from a DXF drawing or any other vector file that GDAL reads."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr

from ...acoustics.common.arrays import Floats
from ...acoustics.common.feedback import Feedback
from ...acoustics.common.limits import check_features
from ...acoustics.common.messages import InputError, tr
from ...acoustics.common.parsing import parse_number
from ..cad_layers import chosen_layers, read_drawing, vertex_lists
from ..gdal_support import checked, reading
from ..safe_xml import Warn
from .xyz_columns import ELEVATION_NAME

DRIVERS = {
    ".shp": "ESRI Shapefile",
    ".gpkg": "GPKG",
    ".geojson": "GeoJSON",
    ".json": "GeoJSON",
    ".fgb": "FlatGeobuf",
    ".tab": "MapInfo File",
    ".dxf": "DXF",
}


class VectorTile:
    """A tile of spot heights and lines. `points` is (n, 3), and so is each of the `lines`."""

    def __init__(self, path: Path, cad_layers: Sequence[str], warn: Warn, feedback: Feedback) -> None:
        self.path, self.crs, self._flat = path, "", 0
        is_drawing = path.suffix.lower() == ".dxf"
        shapes = self._drawn(cad_layers, feedback) if is_drawing else self._features(feedback)
        if not shapes:
            message = tr(
                "The file {file} has no points or lines with elevations. Give them Z values, or a field “elevation”."
            )
            raise InputError(message.format(file=path.name))
        if self._flat:
            message = tr("{file}: points and lines without an elevation are left out: {count}.")
            warn(message.format(file=path.name, count=self._flat))
        self.points = np.array([shape[0] for shape in shapes if len(shape) == 1]).reshape(-1, 3)
        self.lines = [shape for shape in shapes if len(shape) > 1]
        self.first_point: tuple[float, float] = shapes[0][0, 0], shapes[0][0, 1]

    def _drawn(self, cad_layers: Sequence[str], feedback: Feedback) -> list[Floats]:
        """CAD programs give Z = 0 to all that was drawn without an elevation."""
        drawing = read_drawing(self.path, feedback)
        raised = {name: [each.points for each in drawing[name] if each.points[:, 2].any()] for name in drawing}
        chosen = chosen_layers(self.path.name, {name: own for name, own in raised.items() if own}, cad_layers)
        self._flat = sum(len(drawing[name]) - len(raised[name]) for name in chosen)
        return [shape for name in chosen for shape in raised[name]]

    def _features(self, feedback: Feedback) -> list[Floats]:
        shapes: list[Floats] = []
        with reading(self.path.name):
            dataset = checked(gdal.OpenEx(str(self.path), gdal.OF_VECTOR, [DRIVERS[self.path.suffix.lower()]]))
            layers = []
            for layer in map(dataset.GetLayer, range(dataset.GetLayerCount())):
                found = _elevated(layer, feedback)
                if any(shape is not None for shape in found):
                    layers.append(layer.GetName())
                    reference = layer.GetSpatialRef()
                    self.crs = reference.ExportToWkt() if reference else ""
                    shapes = [shape for shape in found if shape is not None]
                    self._flat = len(found) - len(shapes)
        if len(layers) > 1:
            message = tr("The file {file} has several layers with elevations: {layers}. Export the terrain's alone.")
            raise InputError(message.format(file=self.path.name, layers=", ".join(layers)))
        return shapes


def _elevated(layer: ogr.Layer, feedback: Feedback) -> list[Floats | None]:
    """Each point and line; None if it has no elevation. The field `elevation` counts first, then Z, then others."""
    check_features(layer.GetFeatureCount())
    names = [field.name.lower() for field in layer.schema]
    own = [number for number, name in enumerate(names) if name == "elevation"]
    others = [number for number, name in enumerate(names) if ELEVATION_NAME.fullmatch(name)]
    found = []
    for feature in layer:
        feedback.check()
        geometry = feature.GetGeometryRef()
        if geometry is not None and geometry.GetDimension() < 2:
            elevation, other = (next(_numbers(feature, columns), None) for columns in (own, others))
            found += [(points, elevation, other) for points, _ in vertex_lists(geometry.GetLinearGeometry())]
    has_z = any(points[:, 2].any() for points, _, _ in found)
    shapes: list[Floats | None] = []
    for points, elevation, other in found:
        level = other if elevation is None and not has_z else elevation
        if level is not None:
            points[:, 2] = level
        shapes.append(points if has_z or level is not None else None)
    return shapes


def _numbers(feature: ogr.Feature, columns: Sequence[int]) -> Iterator[float]:
    for column in columns:
        try:
            yield parse_number(feature.GetField(column), "m", 9000)
        except InputError:
            continue
