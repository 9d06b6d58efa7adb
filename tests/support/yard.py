"""A small model for tests of the intake: a source, a house, and receivers before, behind and beside it."""

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsProcessingException,
)

from .layers import CRS, box, layer, point, rows
from .running import run

HOUSE = box(20, -10, 30, 10)
PLACES = ((60, 0), (60, 3), (10, 4), (25, 30), (-40, 5))


def source(shape=None, **fields):
    return layer((shape or point(0, 0), {"lw": 100, "height": 2, "spectrum": "pink", **fields}), name="plant")


def receivers(*places, **fields):
    return layer(*((point(*place), {"height": 2, **fields}) for place in places or PLACES), name="homes")


def houses(*shapes, **fields):
    return layer(*((shape, {"height": 8, **fields}) for shape in shapes or [HOUSE]), name="houses")


def results(log=None, **parameters):
    """The rows of `receiverlevels`, with the usual source and receivers unless others, or None, are given."""
    given = {"POINT_SOURCES": source(), "RECEIVERS": receivers(), "OUTPUT": "memory:", **parameters}
    return rows(run("receiverlevels", log, **given)["OUTPUT"])


def levels(log=None, field="la", **parameters):
    return [row[field] for row in results(log, **parameters)]


def refusal(**parameters):
    """The message of a run that must be refused, and not by a traceback."""
    with pytest.raises(QgsProcessingException) as caught:
        results(**parameters)
    assert "Traceback" not in str(caught.value)
    return str(caught.value)


def reprojected(given, crs, label=None):
    """A copy of a layer in another CRS. It claims to be in `label` if that is given."""
    ends = (QgsCoordinateReferenceSystem(CRS), QgsCoordinateReferenceSystem(crs))
    transform = QgsCoordinateTransform(*ends, QgsCoordinateTransformContext())
    features = []
    for row in rows(given):
        geometry = QgsGeometry(row.pop("geometry"))
        geometry.transform(transform)
        features.append((geometry.asWkt(), row))
    return layer(*features, crs=crs if label is None else label, name=given.name())
