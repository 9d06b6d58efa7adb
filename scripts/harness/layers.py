"""Memory layers for inputs, and plain Python values from outputs. Shapes are given in metres from `ORIGIN`."""

from dataclasses import dataclass

import numpy as np
from osgeo import gdal, osr
from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer
from qgis.PyQt.QtCore import QVariant

CRS = "EPSG:25832"
ORIGIN = (500_000.0, 5_500_000.0)


def _vertices(points):
    return ", ".join(" ".join(str(float(v)) for v in (x + ORIGIN[0], y + ORIGIN[1], *z)) for x, y, *z in points)


def _z(vertex):
    return " Z" if len(vertex) == 3 else ""


def point(*xyz):
    return f"Point{_z(xyz)} ({_vertices([xyz])})"


def line(*points):
    return f"LineString{_z(points[0])} ({_vertices(points)})"


def polygon(*rings):
    """The outer ring, then the holes; each a list of vertices that need not be closed."""
    return f"Polygon{_z(rings[0][0])} ({', '.join(f'({_vertices([*ring, ring[0]])})' for ring in rings)})"


def box(west, south, east, north):
    return polygon([(west, south), (east, south), (east, north), (west, north)])


def extent(west, south, east, north):
    """The value of an extent parameter."""
    return f"{west + ORIGIN[0]},{east + ORIGIN[0]},{south + ORIGIN[1]},{north + ORIGIN[1]} [{CRS}]"


def layer(*features, kind=None, crs=CRS, name="layer"):
    """A memory layer of (WKT or None, attributes) pairs. `kind` defaults to the first geometry's type."""
    kind = kind or (features[0][0] or "None").split("(")[0].replace(" ", "")
    fields = list(dict.fromkeys(field for _, values in features for field in values))
    texts = {field for _, values in features for field, value in values.items() if isinstance(value, str)}
    options = [f"field={field}:{'string(0)' if field in texts else 'double'}" for field in fields]
    made = QgsVectorLayer(f"{kind}?{'&'.join([f'crs={crs}', *options])}", name, "memory")
    if not crs:
        made.setCrs(type(made.crs())())
    for wkt, values in features:
        feature = QgsFeature(made.fields())
        if wkt:
            feature.setGeometry(QgsGeometry.fromWkt(wkt))
        feature.setAttributes([values.get(field) for field in fields])
        assert made.dataProvider().addFeature(feature), made.dataProvider().lastError()
    made.updateExtents()
    return made


def rows(output):
    """The features of a layer or a file as dictionaries; NULL is None, and "geometry" is the QgsGeometry."""
    source = output if isinstance(output, QgsVectorLayer) else QgsVectorLayer(str(output))
    assert source.isValid(), output
    names = source.fields().names()
    return [
        {**{name: None if isinstance(f[name], QVariant) else f[name] for name in names}, "geometry": f.geometry()}
        for f in source.getFeatures()
    ]


@dataclass
class Raster:
    bands: np.ndarray  # (bands, rows, columns), NaN for NoData
    names: list
    transform: tuple
    crs: str
    metadata: dict

    def __getitem__(self, name):
        return self.bands[self.names.index(name)]

    def at(self, x, y):
        """All bands of the cell that holds a point given from `ORIGIN`."""
        west, width, _, north, _, height = self.transform
        return self.bands[:, int((y + ORIGIN[1] - north) // height), int((x + ORIGIN[0] - west) // width)]


def read_raster(path):
    dataset = gdal.Open(str(path))
    bands = [dataset.GetRasterBand(number + 1) for number in range(dataset.RasterCount)]
    values = np.array([np.where(b.GetMaskBand().ReadAsArray(), b.ReadAsArray(), np.nan) for b in bands], float)
    crs = f"EPSG:{dataset.GetSpatialRef().GetAuthorityCode(None)}"
    return Raster(values, [b.GetDescription() for b in bands], dataset.GetGeoTransform(), crs, dataset.GetMetadata())


def write_raster(path, values, west, north, cell, nodata=None):
    """A one-band GeoTIFF, such as a terrain, whose north-west corner is given from `ORIGIN`."""
    height, width = np.shape(values)
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), width, height, 1, gdal.GDT_Float32)
    dataset.SetGeoTransform((west + ORIGIN[0], cell, 0, north + ORIGIN[1], 0, -cell))
    reference = osr.SpatialReference()
    reference.SetFromUserInput(CRS)
    dataset.SetSpatialRef(reference)
    if nodata is not None:
        dataset.GetRasterBand(1).SetNoDataValue(nodata)
    dataset.GetRasterBand(1).WriteArray(np.asarray(values, float))
    dataset.FlushCache()
    return str(path)
