import pytest
from qgis.core import Qgis, QgsReadWriteContext
from qgis.PyQt.QtXml import QDomDocument

from noiseplanner.processing.layers.model.styles_3d import set_3d_style
from noiseplanner.tests.support.layers import box, layer, line, point


def stored(qgis, key, shape):
    """The 3D renderer as the model's file holds it."""
    pytest.importorskip("qgis._3d")
    made, document = layer((shape, {"height": 3.0})), QDomDocument()
    set_3d_style(made, key)
    element = document.createElement("renderer-3d")
    made.renderer3D().writeXml(element, QgsReadWriteContext())
    document.appendChild(element)
    return document.toString()


def rule_for(text, metres):
    return next(rule for rule in text.split("<rule ") if f'description="{metres} m"' in rule)


def test_buildings_rise_by_their_height(qgis):
    text = stored(qgis, "buildings", box(0, 0, 5, 5))
    assert 'name="extrusionHeight"' in text and "coalesce(&quot;height&quot;, 0)" in text


def test_walls_stand_and_line_sources_float(qgis):
    wall, source = (rule_for(stored(qgis, key, line((0, 0), (5, 5))), 3) for key in ("walls", "line_sources"))
    assert 'extrusion-height="3"' in wall and "2.75" in wall and "3.25" in wall
    assert ' height="3"' in source or 'offset="3"' in source


def test_points_are_lifted(qgis):
    shift = "0 0 4" if Qgis.QGIS_VERSION_INT >= 34200 else "0 4 0"
    assert f'matrix="1 0 0 0 0 1 0 0 0 0 1 0 {shift} 1"' in rule_for(stored(qgis, "receivers", point(0, 0)), 4)
