"""The user's own layers that lie under the maps of the report and under print maps."""

from __future__ import annotations

from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QListWidget, QListWidgetItem

from ...processing.acoustics.common.messages import tr
from ..project import results
from ..project.session import Session
from ..project.stored_values import recall, remember
from .lists import KEY

_TOPIC = "background"  # of the project's memory


def background_ids(project: QgsProject) -> list[str]:
    """Return the ids of the chosen layers that the project still has, the topmost first."""
    chosen = recall(project, _TOPIC).get("layers") or []
    return [layer.id() for layer in project.layerTreeRoot().layerOrder() if layer.id() in chosen]


class BackgroundList(QListWidget):
    """Offers the layers that are neither of a model nor results. The project remembers the choice."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._project = project = session.project
        root, chosen = project.layerTreeRoot(), background_ids(project)
        groups = (root.findGroup(name) for name in results.layout_names(project))  # of print maps
        copies = {key for group in groups if group is not None for key in group.findLayerIds()}
        for layer in root.layerOrder():
            is_ours = results.is_result(layer) or any(model.key_of(layer) for model in session.models)
            if not is_ours and layer.id() not in copies:
                item = QListWidgetItem(layer.name(), self)
                item.setData(KEY, layer.id())
                item.setCheckState(Qt.CheckState.Checked if layer.id() in chosen else Qt.CheckState.Unchecked)
        if not self.count():
            self.addItem(tr("The project has no other layers."))
            self.setEnabled(False)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFixedHeight(min(self.count(), 4) * self.sizeHintForRow(0) + 2 * self.frameWidth() + 2)
        self.itemChanged.connect(self._remember)

    def _remember(self) -> None:
        items = map(self.item, range(self.count()))
        chosen = [item.data(KEY) for item in items if item.checkState() == Qt.CheckState.Checked]
        remember(self._project, _TOPIC, {"layers": chosen})
