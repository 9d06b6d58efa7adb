"""The dock that shows an explanation: the levels, the sources, the paths of one source, and the section of one path."""

from __future__ import annotations

import math

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QSignalBlocker, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDoubleSpinBox,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QSplitter,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ...processing.acoustics.bands import FREQUENCIES
from ...processing.acoustics.common.formatting import format_number
from ...processing.acoustics.common.messages import tr
from ...processing.acoustics.protocol.section import WeightedTerms, section_along, weighted_terms
from ...processing.acoustics.rating.rules.periods import field_name, further_periods
from ...processing.acoustics.rating.verdicts import verdict_title
from ...processing.acoustics.results import Term
from ...processing.layers.results.facade_markers import LEVEL_TITLES
from ...processing.layers.results.paths import PATH_KINDS
from ...processing.layers.schemas.receivers import DEFAULT_HEIGHT
from ...processing.layers.styles.paths import PATH_COLOURS
from ..widgets.lists import KEY, Bars, RowList, as_tip, plain_label, rated_text
from .calculation import Explanation
from .section_view import SectionView

MOST_PATHS = 300  # of one source, in the list and on the map


class ExplainPanel(QgsDockWidget):
    """The dock of “Explain this point”."""

    choice_changed = pyqtSignal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(tr("Explain this point"), parent)
        self.setObjectName("noiseplannerExplanation")
        self.explanation: Explanation | None = None
        self.headline, self.basis, self.terms, self.warnings = plain_label(), plain_label(), QLabel(), QLabel()
        self.headline.setStyleSheet("font-weight: bold")
        self.terms.setWordWrap(True)
        self.quantity = QComboBox()
        self._quantities = [tr("Rating level by day"), tr("Rating level at night"), tr("All sources running")]
        self.quantity.addItems(self._quantities)
        self.height_box = QDoubleSpinBox(prefix=f"{tr('Height')} ", suffix=" m", decimals=1, maximum=999)
        self.height_box.setValue(DEFAULT_HEIGHT)
        self.height_box.setKeyboardTracking(False)
        self.height_box.setToolTip(tr("Of a clicked point above the ground. A receiver keeps its own height."))
        self.sources = RowList([tr("Source"), "dB(A)", tr("Share")])
        self.sources.setItemDelegateForColumn(2, Bars(self.sources))
        self.sources.header().setSectionResizeMode(2, QHeaderView.ResizeMode.Fixed)
        self.sources.setColumnWidth(2, 6 * self.fontMetrics().height())
        self.paths = QComboBox()
        self.paths.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.section = SectionView()
        self.octaves = RowList(["Hz", *map(str, FREQUENCIES)])
        self._lay_out()
        self.quantity.currentIndexChanged.connect(self._list_sources)
        self.sources.currentItemChanged.connect(self._list_paths)
        self.paths.currentIndexChanged.connect(self._show_path)
        self.show_message(tr("Click a receiver or any point on the map."))

    def show_message(self, text: str) -> None:
        self.explanation = None
        self.headline.setText(text.partition("\n")[0])
        self.basis.setText("\n".join(text.splitlines()[1:6]))
        self.warnings.clear()
        self._list_sources()

    def show_explanation(self, explanation: Explanation) -> None:
        self.explanation, values, given = explanation, explanation.values, explanation.given
        if "la" in values:
            numbers = {name: rated_text(values[name]) for name in ("lr_day", "lr_night")}
            numbers["la"] = format_number(values["la"])
            text = tr("{name}: day {lr_day}, night {lr_night}, all sources running {la} dB(A). {verdict}.")
            self.paths.setToolTip(tr("While the source runs, downwind and without surcharges."))
        else:
            numbers = {name: format_number(values[name]) for name in ("lr_day", "lr_night")}
            text = tr("{name}: traffic noise by day {lr_day}, at night {lr_night} dB(A). {verdict}.")
            self.paths.setToolTip(tr("With the traffic of the day."))
        with QSignalBlocker(self.quantity):
            chosen = self.quantity.currentIndex()
            self.quantity.clear()
            further = [tr(LEVEL_TITLES[field_name("lr", period)]) for period in further_periods(values)]
            self.quantity.addItems([*self._quantities, *further][: len(explanation.energies)])
            self.quantity.setCurrentIndex(chosen if chosen < len(explanation.energies) else 0)
        self.headline.setText(
            text.format(name=given.receivers[0].name, verdict=verdict_title(values["verdict"]), **numbers)
        )
        place = tr("Height {height} m, area type {area_type}, variant {variant}.").format(
            height=format_number(given.points[0, 2] - given.ground_z[0]),
            area_type=given.receivers[0]["area_type"] or "–",
            variant=explanation.variant or "–",
        )
        self.basis.setText(f"{place} {explanation.basis}")
        count = len(explanation.warnings)
        self.warnings.setText(f"<u>{tr('Warnings: {count}').format(count=count)}</u>" if count else "")
        self.warnings.setToolTip(as_tip("\n\n".join(explanation.warnings)))
        self._list_sources()

    def _lay_out(self) -> None:
        drawing, tabs, splitter = QWidget(), QTabWidget(), QSplitter()
        _stack(drawing, [self.section], [self.terms])
        tabs.addTab(drawing, tr("Vertical section"))
        tabs.addTab(self.octaves, tr("Octaves"))
        tabs.setTabPosition(QTabWidget.TabPosition.East)
        for rows in ([self.quantity, self.height_box], [self.sources]), ([self.paths], [tabs]):
            splitter.addWidget(_stack(QWidget(), *rows, growing=1))
        splitter.setSizes([4500, 5500])
        self.setWidget(_stack(QWidget(), [self.headline, self.warnings], [self.basis], [splitter], growing=2))

    def _list_sources(self) -> None:
        self.sources.clear()
        if self.explanation is not None:
            ranking = self.explanation.ranking(self.quantity.currentIndex())
            for source, level, share in ranking:
                name = self.explanation.names[source]
                item = self.sources.add_row(source, name, format_number(level), f"{format_number(100 * share, 0)} %")
                item.setData(2, KEY, share / ranking[0][2])
        self.sources.setCurrentItem(self.sources.topLevelItem(0))
        self._list_paths()

    def _list_paths(self) -> None:
        source = self.sources.chosen()
        with QSignalBlocker(self.paths):
            self.paths.clear()
            if self.explanation is not None and source is not None:
                own = self.explanation.paths_of(source)
                for number, path in enumerate(own[:MOST_PATHS], 1):
                    text = tr("Path {number} of {count}: {kind}, {level} dB(A)").format(
                        number=number,
                        count=len(own),
                        kind=tr(PATH_KINDS[self.explanation.paths.kind[path]]),
                        level=format_number(self.explanation.path_levels[path]),
                    )
                    self.paths.addItem(text, path)
        self._show_path()

    def _show_path(self) -> None:
        self.octaves.clear()
        path = self.paths.currentData()
        if self.explanation is None or path is None:
            self.section.show_section(None)
            self.terms.clear()
        else:
            paths, scene = self.explanation.with_terms_of(path), self.explanation.given.scene
            self.section.show_section(section_along(scene, paths.vertices[path]), PATH_COLOURS[paths.kind[path]])
            self.terms.setText(_equation(weighted_terms(paths, path), paths.path_difference[path]))
            rows = {_symbol(term): values for term, values in paths.terms.items()}
            if all(term.by_band for term in paths.terms):
                for symbol, values in {"Lw": paths.power, **rows, "Arefl": paths.loss, "L": paths.level}.items():
                    self.octaves.add_row(symbol, symbol, *map(format_number, values[path]))
        self.choice_changed.emit()


def _stack(parent: QWidget, *rows: list[QWidget], growing: int = 0) -> QWidget:
    """Rows of widgets. The row `growing`, and the first widget of each row, take the spare room."""
    column = QVBoxLayout(parent)
    column.setContentsMargins(2, 2, 2, 0)
    column.setSpacing(3)
    for number, widgets in enumerate(rows):
        row = QHBoxLayout()
        for widget in widgets:
            row.addWidget(widget, widget is widgets[0])
        column.addLayout(row, number == growing)
    return parent


def _symbol(term: Term) -> str:
    return term.symbol.replace("_", "")


def _equation(weighted: WeightedTerms, path_difference: float) -> str:
    """The path's terms in a line, without those that are 0 on most paths where they are 0."""
    steps = [(f"{'+' if term.sign > 0 else '−'} {_symbol(term)}", value) for term, value in weighted.terms.items()]
    steps = [("Lw", weighted.power), *steps, ("− Arefl", weighted.loss), ("= L", weighted.level)]
    shown = (step for step in steps if step[1] or step[0] not in ("− Amisc", "− Arefl"))
    texts = (f"{symbol} <b>{format_number(value)}</b>" for symbol, value in shown)
    edge = f"; z&nbsp;{format_number(path_difference, 2)}&nbsp;m" if math.isfinite(path_difference) else ""
    return " ".join(text.replace(" ", "&nbsp;") for text in texts) + f"&nbsp;dB(A){edge}"
