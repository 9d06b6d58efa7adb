import pytest
from qgis.core import QgsExpression, QgsFeatureRequest

from noiseplanner.processing.layers.styles.receivers import style_receivers
from noiseplanner.tests.support.traffic.insulation import facade_points

pytestmark = pytest.mark.usefixtures("qgis")


def test_rated_facade_points_are_drawn_by_level_with_the_loudest_last():
    points = facade_points(verdict="ok")
    style_receivers(points)
    renderer = points.renderer()
    drawn = points.getFeatures(QgsFeatureRequest().setOrderBy(renderer.orderBy()))
    assert [feature["lr_day"] for feature in drawn] == [50, 50, 50, 54.4, 58.2, 59.4, 60.1]
    counts = {
        rule.label(): len(list(points.getFeatures(QgsFeatureRequest(QgsExpression(rule.filterExpression())))))
        for rule in renderer.rootRule().children()
    }
    expected = {"over 45 to 50 dB(A)": 3, "over 50 to 55 dB(A)": 1, "over 55 to 60 dB(A)": 3}
    assert {title: count for title, count in counts.items() if count} == expected
    assert [rule.filterExpression() for rule in points.labeling().rootRule().children()] == ['"storey" is null']
