"""Drawing layers as the map canvas does."""

from qgis.core import QgsMapRendererSequentialJob, QgsMapSettings
from qgis.PyQt.QtCore import QSize


def render(layers, path=None, extent=None, width=1000):
    """A QImage of `layers`, the first on top, in the last one's CRS; also saved as a PNG if `path` is given."""
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(layers[-1].crs())
    if extent is None:
        extent = settings.fullExtent()
        extent.scale(1.05)
    settings.setOutputSize(QSize(width, round(width * extent.height() / extent.width())))
    settings.setExtent(extent)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    if path is not None:
        assert image.save(str(path))
    return image
