"""Buildings from the German states' 3D shapefiles, which have a row per body or per kind of surface."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr

from ...acoustics.common.feedback import Feedback
from ...acoustics.common.limits import check_features
from ...acoustics.common.messages import InputError, tr
from ..gdal_support import checked, reading
from ..gml_values import positive_number
from .footprints import Body, Face, Tile

_COLUMNS = {
    "id": ("gml_id", "gmlid", "id", "oid", "uuid", "objektid", "object_id"),
    "parent": ("obj_parent", "parent_id", "parent"),
    "kind": ("geometr_3d", "surface", "surfacetyp", "flaeche", "type", "typ"),
    "use": ("funktion", "function", "gfk"),
    "height": ("h_objekt", "measuredhe", "measheight", "hoehe", "height"),
    "storeys": ("stockwerke", "storeysabo", "geschosse"),
}


def read_shapefile(path: Path, feedback: Feedback) -> Tile:
    bodies: dict[str, tuple[Body, dict[str, Any]]] = {}
    with reading(path.name):
        dataset = checked(gdal.OpenEx(str(path), gdal.OF_VECTOR, ["ESRI Shapefile"]))
        layer = dataset.GetLayer()
        count, reference = layer.GetFeatureCount(), layer.GetSpatialRef()
        check_features(count)
        tile = Tile(path.name, reference.ExportToWkt() if reference else "")
        names = [field.name.lower() for field in layer.schema]
        if count and not names:
            raise RuntimeError(tr("the .dbf file is missing"))
        columns = {key: names.index(n) for key, known in _COLUMNS.items() for n in reversed(known) if n in names}
        for number, feature in enumerate(layer):
            feedback.report(number / count / 2)
            values = {key: checked(feature).GetField(column) for key, column in columns.items()}
            body, _ = bodies.setdefault(str(values.get("id") or f"{path.stem} {number}"), (Body(), values))
            body.add(str(values.get("kind") or ""), _faces(feature.GetGeometryRef(), path))
        checked(layer)
    for number, (name, (body, values)) in enumerate(bodies.items()):
        feedback.report(0.5 + number / len(bodies) / 2)
        footprint = body.footprint(name)
        footprint.parent, footprint.use = (str(values.get(key) or "") for key in ("parent", "use"))
        footprint.stated_height, footprint.storeys = (positive_number(values.get(key)) for key in ("height", "storeys"))
        tile.add(footprint)
    return tile


def _faces(geometry: ogr.Geometry | None, path: Path) -> Iterator[Face]:
    """The faces of polygons, and of the triangle strips and collections in which multipatches arrive."""
    if geometry is None:
        return
    if not geometry.Is3D():
        message = tr("The shapefile {file} has no 3D shapes. Give its footprints heights with “Heights from storeys”.")
        raise InputError(message.format(file=path.name))
    members = [geometry.GetGeometryRef(number) for number in range(geometry.GetGeometryCount())]
    if geometry.GetGeometryName() in ("POLYGON", "TRIANGLE"):
        rings = [np.array(ring.GetPoints())[:, :3] for ring in members if ring.GetPointCount() > 2]
        if rings and all(np.isfinite(ring).all() for ring in rings):
            yield rings
    else:
        for member in members:
            yield from _faces(member, path)
