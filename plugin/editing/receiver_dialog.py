"""The few questions about a receiver that was placed at a façade."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QWidget

from ...processing.acoustics.common.formatting import format_number
from ...processing.acoustics.common.messages import tr
from ...processing.acoustics.planning.receiver_placement import FacadePoint
from ...processing.algorithms.data.facade_receivers import storey_title
from ...processing.layers.schemas.receivers import AREA_TYPE


class ReceiverDialog(QDialog):
    """Asks for a receiver's name, its area type and the storeys that have windows."""

    def __init__(self, name: str, area_type: str | None, points: Sequence[FacadePoint], parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Receiver"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._points, self._suggested = points, name
        self.name, self.area_type = QLineEdit(name, objectName="name"), QComboBox(objectName="area_type")
        for key, label in ((None, "–"), *AREA_TYPE.labels().items()):
            self.area_type.addItem(label, key)
        self.area_type.setCurrentIndex(max(self.area_type.findData(area_type), 0))
        form = QFormLayout(self)
        form.addRow(tr("Name"), self.name)
        form.addRow(AREA_TYPE.title(), self.area_type)
        self.storeys = [QCheckBox(f"{storey_title(each.storey)}, {format_number(each.height)} m") for each in points]
        for box in self.storeys:
            box.setChecked(True)
            form.addRow(tr("Storeys with windows") if box is self.storeys[0] else "", box)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form.addRow(buttons)

    def chosen(self) -> list[dict[str, Any]]:
        """Return the values of each ticked storey, with its x and y."""
        name = self.name.text().strip() or self._suggested
        shared = {"building": name, "area_type": self.area_type.currentData()}
        return [
            point._asdict()
            | shared
            | {"name": f"{name}, {storey_title(point.storey)}", "height": round(point.height, 2)}
            for point, box in zip(self._points, self.storeys)
            if box.isChecked()
        ]
