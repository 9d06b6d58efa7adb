"""Small DXF drawings, in metres from `ORIGIN`."""

from osgeo import ogr

from ..layers import ORIGIN


def outline(west, south, east, north):
    return [(west, south), (east, south), (east, north), (west, north), (west, south)]


def drawing(path, **layers):
    """A drawing with a polyline for each list of vertices on a CAD layer, and a point for a list of one."""
    dataset = ogr.GetDriverByName("DXF").CreateDataSource(str(path))
    entities = dataset.CreateLayer("entities")
    for name, shapes in layers.items():
        for vertices in shapes:
            text = ",".join(" ".join(map(str, (x + ORIGIN[0], y + ORIGIN[1], *z))) for x, y, *z in vertices)
            feature = ogr.Feature(entities.GetLayerDefn())
            feature.SetField("Layer", name)
            feature.SetGeometry(ogr.CreateGeometryFromWkt(f"{'LINESTRING' if vertices[1:] else 'POINT'} ({text})"))
            entities.CreateFeature(feature)
    del entities, dataset  # closes the file
    return str(path)
