"""How a verdict looks, and the box with the active variant's."""

from __future__ import annotations

from itertools import accumulate

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QFrame, QVBoxLayout

from ...processing.acoustics.common.messages import tr
from ...processing.layers.study.definition import RATING
from ...processing.layers.study.variants import variant_title
from ..study.state import StudyState
from ..widgets.icons import icon
from ..widgets.lists import as_tip, plain_label

# Each has a shape too, for those who cannot tell red from green.
_ICONS = {"green": "passed", "amber": "open", "red": "failed", "grey": "stale"}
TINTS = {"green": "#d5efd9", "amber": "#ffe9a8", "red": "#f9d4d0", "grey": "#e4e4e4"}
_ROOM = 230  # letters of reasons; the table and the tooltip have the rest


def verdict_icon(colour: str) -> QIcon:
    return icon(_ICONS[colour])


class VerdictBox(QFrame):
    """The one verdict on the active variant, over all calculations, with its first reasons."""

    def __init__(self) -> None:
        super().__init__()
        self.colour = "grey"
        self.title, self.reasons = plain_label(), plain_label()
        self.title.setStyleSheet("font-weight: bold")
        self.reasons.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 4, 6, 4)
        layout.setSpacing(1)
        layout.addWidget(self.title)
        layout.addWidget(self.reasons)

    def show_state(self, state: StudyState) -> None:
        status, self.colour = state.status, "grey"
        if status is None:
            title = tr("The study cannot be read") if state.error else tr("There is no noise model yet")
            reasons = [state.error or tr("Make a new one under “Model”, or open an example there.")]
        elif not status.records and (step := _next_step(state)):
            title, reasons = tr("Not calculated"), [step]
        else:
            verdict, applied = status.verdict(state.variant), status.study.applied
            self.colour, title, reasons = verdict.colour, verdict.title, list(verdict.reasons)
            if state.has_variants:
                title = f"{variant_title(state.variant)}: {title}"
            if applied is not None and applied != state.variant:
                text = tr("This is not the variant applied for. That is “{name}”: {verdict}.")
                reasons.insert(0, text.format(name=variant_title(applied), verdict=status.verdict(applied).title))
        self.title.setText(title)
        ends = accumulate(map(len, reasons))
        shown = [_shortened(text) for place, (text, end) in enumerate(zip(reasons, ends)) if not place or end <= _ROOM]
        further = len(reasons) - len(shown)
        rest = [tr("Further reasons: {count}").format(count=further)] if further else []
        self.reasons.setText("\n".join([*shown, *rest]))
        self.reasons.setVisible(bool(reasons))
        self.setToolTip(as_tip("\n".join(reasons[:30])) if reasons else "")
        self.setStyleSheet(f"QFrame {{ background: {TINTS[self.colour]}; color: black }}")


def _next_step(state: StudyState) -> str:
    """Return what a new model still lacks for its first calculation."""
    drawn = state.required_status.contents.drawn
    if state.calculations and state.calculations[0].kind not in (RATING, "traffic"):
        return ""
    if not state.has_sources and not drawn("plots"):
        return tr("Fetch buildings and terrain under “Import”, or draw them. Then add what is heard under “Sources”.")
    return tr("Click “Receiver”, and then a façade.") if state.has_sources and not drawn("receivers") else ""


def _shortened(text: str) -> str:
    return text if len(text) <= _ROOM else f"{text[:_ROOM].rpartition(' ')[0]} …"
