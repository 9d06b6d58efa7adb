"""Result layers as the map canvas draws them."""

import numpy as np
import pytest
from qgis.core import QgsMapRendererSequentialJob, QgsMapSettings, QgsRasterLayer
from qgis.PyQt.QtCore import QSize

from noiseplanner.processing.layers.styles.noise import style_noise_raster
from noiseplanner.processing.layers.styles.sectors import style_sectors
from noiseplanner.tests.support.layers import rows
from noiseplanner.tests.support.rendering import render
from noiseplanner.tests.support.running import run
from noiseplanner.tests.support.sheets import estate, noise_map

pytestmark = pytest.mark.usefixtures("qgis")


def test_a_cell_without_a_level_is_drawn_at_its_own_size(tmp_path):
    levels = np.full((10, 10), 57.0)
    levels[4, 6] = np.nan
    raster = QgsRasterLayer(noise_map(tmp_path / "grid.tif", levels))
    style_noise_raster(raster)
    image = render([raster], extent=raster.extent(), width=100)
    white = {(x, y) for x in range(100) for y in range(100) if image.pixelColor(x, y).name() == "#ffffff"}
    assert white == {(x, y) for x in range(60, 70) for y in range(40, 50)}


def test_sectors_keep_their_labels_and_angles_when_zoomed_in_on_the_plots():
    given = estate()
    sectors = run("contingents", **given, OUTPUT_PLOTS="memory:", OUTPUT_SECTORS="memory:")["OUTPUT_SECTORS"]
    style_sectors(sectors)
    settings = QgsMapSettings()
    settings.setLayers([sectors])
    settings.setDestinationCrs(sectors.crs())
    settings.setOutputSize(QSize(800, 600))
    settings.setExtent(given["PLOTS"].extent())
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    results = job.takeLabelingResults()
    texts = {label.labelText.split("\n")[0] for label in results.labelsWithinRect(settings.visibleExtent())}
    assert len(rows(sectors)) == 2
    for row in rows(sectors):
        assert {
            f"Sector {row['sector']}",
            f"{row['from_deg']:g}°",
            "E {ref_x:.0f}, N {ref_y:.0f}".format(**row),
        } <= texts
