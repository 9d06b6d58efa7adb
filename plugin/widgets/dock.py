"""The dock: the steps of a study in their order, and the receivers' verdicts."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox, QGridLayout, QMenu, QSizePolicy, QToolButton, QVBoxLayout, QWidget

from ...processing.acoustics.common.messages import tr
from ...processing.layers.compat import QAction
from ..project import results
from ..project.session import Session
from .lists import plain_label
from .verdict_list import VerdictList

Step = tuple[str, Sequence["QAction | QMenu"]]  # a title, and what the user can do in it


class StudyDock(QgsDockWidget):
    """The plugin's main dock."""

    def __init__(self, session: Session, steps: Sequence[Step], parent: QWidget) -> None:
        super().__init__("Noise Planner", parent)
        self.setObjectName("noiseplannerDock")
        self._session = session
        self.models, self.verdicts = QComboBox(), VerdictList()
        self.summary, self.warning = (
            plain_label(),
            plain_label(tr("The model has changed. Calculate the levels again.")),
        )
        self.warning.setStyleSheet("background: #ffe9a8; color: black; padding: 3px")
        self.models.setToolTip(tr("The noise model that the dialogs use."))
        self.verdicts.setToolTip(tr("Double-click a receiver to have it explained."))
        self.setWidget(QWidget())
        layout = QVBoxLayout(self.widget())
        layout.setContentsMargins(4, 4, 4, 4)
        layout.setSpacing(3)
        layout.addWidget(self.models)
        for number, (title, entries) in enumerate(steps, 1):
            heading, grid = plain_label(f"{number}  {title}"), QGridLayout()
            heading.setStyleSheet("font-weight: bold")
            layout.addWidget(heading)
            for place, entry in enumerate(entries):
                grid.addWidget(_button(entry), *divmod(place, 2))
                grid.setColumnStretch(place % 2, 1)
            layout.addLayout(grid)
        layout.addSpacing(6)
        for widget in (self.warning, self.summary, self.verdicts):
            layout.addWidget(widget, widget is self.verdicts)
        self.models.activated.connect(self._choose)
        session.changed.connect(self.refresh)
        self.refresh()

    def refresh(self) -> None:
        model, models = self._session.model, self._session.models
        self.models.clear()
        self.models.addItems([each.path.name for each in models])
        self.models.setCurrentIndex(models.index(model) if model else -1)
        self.models.setVisible(len(models) > 1)
        layer = results.current_levels(self._session.project)
        summary, variant = self.verdicts.show_layer(layer), "" if layer is None else results.variant_of(layer)
        kind = tr("Traffic noise") if layer is not None and results.shows_traffic(self._session.project) else ""
        lines = (kind, variant and tr("Variant “{name}”").format(name=variant), summary)
        self.summary.setText("\n".join(filter(None, lines)))
        is_outdated = layer is not None and results.is_outdated(layer)
        self.warning.setVisible(is_outdated)
        self.verdicts.setEnabled(not is_outdated)

    def _choose(self, index: int) -> None:
        self._session.choose(self._session.models[index].path)


def _button(entry: QAction | QMenu) -> QToolButton:
    button = QToolButton()
    if isinstance(entry, QMenu):
        button.setDefaultAction(entry.menuAction())
        button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
    else:
        button.setDefaultAction(entry)
    button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextOnly)
    button.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    return button
