"""Opens the plugin's models in QGIS's model designer, from the context menu of the toolbox."""

from __future__ import annotations

from processing.gui.ContextAction import ContextAction
from processing.gui.ProviderActions import ProviderContextMenuActions
from processing.modeler.ModelerDialog import ModelerDialog

from ...processing.acoustics.common.messages import tr
from ...processing.models.base import ShippedModel


class OpenInDesigner(ContextAction):
    """The toolbox action that opens a copy of a shipped model.

    QGIS offers “Edit Model” only for the user's own models.
    """

    def __init__(self) -> None:
        super().__init__()
        self.name = tr("Open a copy in the model designer") + "…"

    def register(self) -> None:
        ProviderContextMenuActions.registerProviderContextMenuActions([self])

    def deregister(self) -> None:
        ProviderContextMenuActions.deregisterProviderContextMenuActions([self])

    def isEnabled(self) -> bool:
        return isinstance(self.itemData, ShippedModel)

    def execute(self) -> None:
        dialog = ModelerDialog.create(self.itemData.model())
        dialog.show()
        dialog.activate()
