"""The object that QGIS loads and unloads."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsApplication, QgsMessageLog

from .requirements import unmet_requirements
from .translation import load_translation, unload_translation


class NoisePlannerPlugin:
    """Registers the Processing provider and, in the desktop, the GUI. Both are imported only if they can run."""

    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: Any = None
        self.gui: Any = None

    def initProcessing(self) -> None:
        """All that qgis_process calls; it has no iface."""
        if self.provider is not None:
            return
        load_translation()
        unmet = unmet_requirements()
        if unmet:
            QgsMessageLog.logMessage(unmet, "Noise Planner", Qgis.MessageLevel.Critical)
            return
        from ..processing.provider import NoiseProvider

        self.provider = NoiseProvider()
        QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()
        if self.provider is None:
            self.iface.messageBar().pushCritical("Noise Planner", unmet_requirements())
            return
        from .gui import Gui

        self.gui = Gui(self.iface)

    def unload(self) -> None:
        if self.gui is not None:
            self.gui.close()
            self.gui = None
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
        unload_translation()
