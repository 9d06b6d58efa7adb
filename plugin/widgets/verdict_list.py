"""The receivers of the last calculation with their verdicts, the worst first."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFeature, QgsVectorLayer
from qgis.PyQt.QtCore import Qt

from ...processing.acoustics.common.formatting import format_number
from ...processing.acoustics.common.messages import tr
from ...processing.acoustics.rating.rules.periods import PERIOD_TITLES, field_name, further_periods
from ...processing.acoustics.rating.verdicts import FAILING, PASSING, VERDICTS, rule_title, severity, verdict_title
from ...processing.layers import compat
from .icons import icon
from .lists import RowList, as_tip, rated_text

_MOST_ROWS = 500


class VerdictList(RowList):
    """A row's key is the id of its feature."""

    def __init__(self) -> None:
        super().__init__([tr("Receiver"), tr("Day"), tr("Night")])
        for column in (1, 2):
            self.headerItem().setToolTip(column, tr("Rating level / limit, in dB(A)"))
            self.headerItem().setTextAlignment(column, Qt.AlignmentFlag.AlignRight)

    def show_layer(self, layer: QgsVectorLayer | None) -> str:
        """List a layer's verdicts, and return a sentence that sums them up."""
        self.clear()
        if layer is None or layer.fields().lookupField("verdict") < 0:
            return tr("The verdicts appear here after “Levels at receivers”.")
        rows = [row for row in map(_values, layer.getFeatures()) if row["verdict"] in VERDICTS]
        for row in sorted(rows, key=lambda row: -severity(row["verdict"]))[:_MOST_ROWS]:
            self._add(row)
        failing, passing = (sum(row["verdict"] in group for row in rows) for group in (FAILING, PASSING))
        text = tr("Complying: {passing}, exceeded: {failing}, to be judged: {others}")
        return text.format(passing=passing, failing=failing, others=len(rows) - passing - failing)

    def _add(self, row: dict[str, Any]) -> None:
        cells = (
            f"{_level_text(row, period)} / {format_number(row.get(f'lim_{period}'), trim=True)}"
            for period in ("day", "night")
        )
        item = self.add_row(row["$id"], str(row.get("name") or row["$id"]), *cells)
        verdict = row["verdict"]
        item.setIcon(0, icon("passed" if verdict in PASSING else "failed" if verdict in FAILING else "open"))
        lines = [item.text(0), verdict_title(verdict), rule_title(row["rule"]) if row.get("rule") else ""]
        for period in further_periods([name for name, value in row.items() if value is not None]):
            level, limit = row[field_name("lr", period)], row.get(field_name("lim", period))
            lines.append(f"{tr(PERIOD_TITLES[period])}: {rated_text(level)} / {format_number(limit, trim=True)}")
        for column, period in enumerate(("verdict", "verdict_d", "verdict_n")):
            item.setToolTip(column, as_tip("\n".join(filter(None, lines))))
            font = item.font(column)
            font.setBold(row.get(period) in FAILING)
            item.setFont(column, font)


def _level_text(row: dict[str, Any], period: str) -> str:
    """Traffic noise meets its limit rounded up."""
    rounded = row.get(f"rnd_{period}") if row.get("time_basis") == "traffic" else None
    return rated_text(row.get(f"lr_{period}")) if rounded is None else format_number(rounded, 0)


def _values(feature: QgsFeature) -> dict[str, Any]:
    names = map(str.casefold, feature.fields().names())
    return {"$id": feature.id(), **dict(zip(names, map(compat.python_value, feature.attributes())))}
