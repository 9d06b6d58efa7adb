from qgis.core import QgsMapRendererSequentialJob, QgsMapSettings
from qgis.PyQt.QtCore import QSize

from noiseplanner.processing.layers.styles.site import style_walls
from noiseplanner.tests.support.layers import layer, line


def test_the_side_that_absorbs_is_green(qgis):
    walls = layer((line((0, 0), (0, 10)), {"facing": "reflecting", "facing_l": "absorbing", "facing_r": ""}))
    style_walls(walls)
    settings = QgsMapSettings()
    settings.setLayers([walls])
    settings.setOutputSize(QSize(100, 100))
    settings.setOutputDpi(300)
    settings.setExtent(walls.extent().buffered(1))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    green = [x for x in range(100) if image.pixelColor(x, 50).name() == "#2e9e4f"]
    assert green and max(green) < 50
