"""The live map on the canvas. It is no layer of the project, so it is never saved, printed or offered to a dialog."""

from __future__ import annotations

import secrets
from typing import Any

from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsDataProvider, QgsRasterLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject

from ...processing.acoustics.common.messages import tr
from ...processing.acoustics.rating.options import PERIODS
from ...processing.algorithms.live.live_map import Picture
from ...processing.layers.model.geopackage import GROUP_PROPERTY
from ..project import results
from ..study.result_styles import style_map
from ..study.state import StudyState

_PREVIEW_CELLS, _PREVIEW_OPACITY = 4, 0.35  # a preview is pale, and its cells are so many times as wide


class LiveMapLayer(QObject):
    """Takes the place of the stored noise maps on the canvas, between the model and its ground."""

    def __init__(self, iface: Any, state: StudyState) -> None:
        super().__init__(state)
        self._canvas, self._bridge, self._state = iface.mapCanvas(), iface.layerTreeCanvasBridge(), state
        self.layer: QgsRasterLayer | None = None
        self.picture: Picture | None = None
        self.is_outdated = False
        self._folder = f"/vsimem/noiseplanner_live_{secrets.token_hex(4)}"
        self._look: object = None
        self._canvas.layersChanged.connect(self._place)

    def show(self, picture: Picture, crs: QgsCoordinateReferenceSystem) -> None:
        if self.layer is None:
            gdal.Mkdir(self._folder, 0o700)
        old, path = gdal.ReadDir(self._folder), f"{self._folder}/{secrets.token_hex(4)}.tif"
        _write(path, picture)
        self._canvas.stopRendering()
        if self.layer is None:
            options = QgsRasterLayer.LayerOptions(False)
            options.skipCrsValidation = True
            self.layer = QgsRasterLayer(path, tr("Live map"), "gdal", options)
        else:
            self.layer.setDataSource(path, tr("Live map"), "gdal", QgsDataProvider.ProviderOptions())
        self.layer.setCrs(crs)
        self._delete(old)
        self.picture, self.is_outdated, self._look = picture, False, None
        self._place()
        self.restyle()

    def outdate(self) -> None:
        self.is_outdated = True
        self.restyle()

    def restyle(self) -> None:
        look = self._state.period, self.is_outdated
        if self.layer is None or self.picture is None or look == self._look:
            return
        self._look = look
        style_map(self.layer, self._state.period, is_fresh=not self.is_outdated)
        if self.picture.is_preview:
            self.layer.renderer().setOpacity(_PREVIEW_OPACITY)
        self.layer.triggerRepaint()
        self._canvas.refresh()

    def remove(self) -> None:
        layer, self.layer, self.picture = self.layer, None, None
        if layer is not None:
            self._canvas.stopRendering()
            self._bridge.setCanvasLayers()
            sip.delete(layer)
            self._delete(gdal.ReadDir(self._folder))
            gdal.Rmdir(self._folder)
            self._canvas.refresh()

    def _place(self) -> None:
        """QGIS sets the canvas's layers anew after each change in the layer tree."""
        model, shown = self._state.model, self._canvas.layers()
        if self.layer is None or model is None:
            return
        layers = [each for each in shown if each is not self.layer and not _is_stored_map(each)]
        groups = [each for each in model.project.layerTreeRoot().children() if _is_model_group(each)]
        above = [place for place, each in enumerate(layers) if any(group.findLayer(each) for group in groups)]
        layers.insert(max(above, default=-1) + 1, self.layer)
        if layers != shown:
            self._canvas.setLayers(layers)

    def _delete(self, names: list[str] | None) -> None:
        for name in names or ():
            gdal.Unlink(f"{self._folder}/{name}")


def _is_model_group(node: Any) -> bool:
    return bool(node.customProperty(GROUP_PROPERTY) == "model")


def _is_stored_map(layer: Any) -> bool:
    return isinstance(layer, QgsRasterLayer) and results.is_noise_map(layer)


def _write(path: str, picture: Picture) -> None:
    grid, step = picture.grid, _PREVIEW_CELLS if picture.is_preview else 1
    levels = picture.levels[:, ::step, ::step].astype("f4")
    bands, rows, columns = levels.shape
    dataset = gdal.GetDriverByName("GTiff").Create(path, columns, rows, bands, gdal.GDT_Float32)
    width, height = grid.cell * grid.columns / columns, grid.cell * grid.rows / rows
    dataset.SetGeoTransform((grid.west, width, 0, grid.north, 0, -height))
    for number, period in enumerate(PERIODS, 1):
        dataset.GetRasterBand(number).SetDescription(f"lr_{period}")
        dataset.GetRasterBand(number).SetNoDataValue(float("nan"))
    dataset.WriteRaster(0, 0, columns, rows, levels.tobytes())
