"""Drawing into the tables of a noise model."""

from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer


def table(model, key):
    return f"{model}|layername={key}"


def draw(model, key, wkt, **values):
    target = QgsVectorLayer(table(model, key))
    feature = QgsFeature(target.fields())
    feature.setGeometry(QgsGeometry.fromWkt(wkt))
    for name, value in values.items():
        feature[name] = value
    assert target.dataProvider().addFeatures([feature])[0]
