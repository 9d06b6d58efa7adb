"""The object that QGIS loads and unloads."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from ..processing.provider import NoiseProvider
from .translation import load_translation, unload_translation


class NoisePlannerPlugin:
    """Registers the Processing provider and, in the desktop, the GUI."""

    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: Any = None
        self.gui: Any = None

    def initProcessing(self) -> None:
        """All that qgis_process calls; it has no iface."""
        if self.provider is None:
            load_translation()
            self.provider = NoiseProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()
        # Not at the top: without Shapely the plugin must still load, so that the provider can say what is missing.
        try:
            from .gui import Gui
        except ImportError as error:
            self.iface.messageBar().pushCritical("Noise Planner", self.provider.warningMessage() or str(error))
        else:
            self.gui = Gui(self.iface)

    def unload(self) -> None:
        if self.gui is not None:
            self.gui.close()
            self.gui = None
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
            unload_translation()
