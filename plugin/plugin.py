"""The object that QGIS loads and unloads."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from ..processing.acoustics.messages import tr
from ..processing.provider import ICON, NoiseProvider
from .translation import load_translation, unload_translation

MENU = "&Noise Planner"


class NoisePlannerPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: NoiseProvider | None = None
        self.actions: list[QAction] = []

    def initProcessing(self) -> None:
        """All that qgis_process calls; it has no iface."""
        if self.provider is None:
            load_translation()
            self.provider = NoiseProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()
        action = QAction(QIcon(str(ICON)), tr("Open the example"), self.iface.mainWindow())
        action.setObjectName("noiseplannerOpenExample")
        action.triggered.connect(self.open_example)
        self.iface.addPluginToMenu(MENU, action)
        self.actions.append(action)

    def open_example(self) -> None:
        # Not at the top: without Shapely the plugin must still load, so that the provider can say what is missing.
        from .example_action import open_example

        open_example(self.iface)

    def unload(self) -> None:
        while self.actions:
            action = self.actions.pop()
            self.iface.removePluginMenu(MENU, action)
            action.deleteLater()
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
            unload_translation()
