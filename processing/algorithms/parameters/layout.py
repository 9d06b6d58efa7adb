"""Parameters that the print maps and the report share."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterString,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate

from ...acoustics.common.messages import tr, translatable
from ...layers import compat
from ...layers.styles.site import style_backdrop
from ...reports.document.model import MapPage
from ...reports.layout.labels import labelled
from ...reports.layout.print_layout import build_layout, layout_png
from ...reports.layout.sheet import Sheet, SheetLayer
from ...reports.layout.tables import NoRoomForTables
from ..base import NoiseAlgorithm
from ..run import Run

_PLAN_DPI = 240
PROJECT_DETAILS = {
    "FACILITY": translatable("Facility or plan"),
    "APPLICANT": translatable("Applicant"),
    "INSTITUTION": translatable("Institution"),
    "EDITOR": translatable("Responsible editor"),
}


def add_text(algorithm: NoiseAlgorithm, name: str, title: str, help: str = "", *, long: bool = False) -> None:
    algorithm.add(QgsProcessingParameterString(name, title, multiLine=long, optional=True), help)


def add_title_block(algorithm: NoiseAlgorithm, number: str) -> None:
    """Add the parameters of the title block. `number` says what the number counts."""
    add_text(algorithm, "TITLE", tr("Title"))
    for name, title in PROJECT_DETAILS.items():
        add_text(algorithm, name, tr(title))
    add_text(algorithm, "NUMBER", number)


def title_block(run: Run, number: str) -> list[tuple[str, str]]:
    return [
        *((tr(title), run.text(name)) for name, title in PROJECT_DETAILS.items()),
        (number, run.text("NUMBER")),
        (tr("Date"), today()),
        (tr("Map data"), run.text("CREDITS")),
    ]


def add_background(algorithm: NoiseAlgorithm) -> None:
    algorithm.add(
        QgsProcessingParameterMultipleLayers("BACKGROUND", tr("Background layers"), compat.SOURCE_MAP, optional=True),
        tr("Such as streets, parcels or a base map, the topmost first. The project's layers keep their styles."),
    )
    add_text(algorithm, "CREDITS", tr("Origin of the map data"), tr("The credit that the data's licence asks for."))


def background_layers(run: Run, context: QgsProcessingContext | None = None) -> list[SheetLayer]:
    """Return them on the main thread. A run in the background needs a `context` of that thread."""
    context = context or run.context
    project, layers = context.project(), []
    for layer in run.algorithm.parameterAsLayerList(run.parameters, "BACKGROUND", context):
        if project is None or project.mapLayer(layer.id()) is None:
            layer = layer.clone()
            if isinstance(layer, QgsVectorLayer):
                style_backdrop(layer)
        layers.append(SheetLayer(layer, in_legend=False))
    return layers


def map_pages(run: Run, sheets: Iterable[Sheet]) -> Iterator[MapPage]:
    """The sheets as pages of a report. Only the main thread may draw them."""
    project = QgsProject()
    project.setTransformContext(run.context.transformContext())
    for sheet in sheets:
        run.progress().report(0.65)
        try:
            sheet, warnings = labelled(project, sheet)
        except NoRoomForTables:  # the report's own chapter has them too
            sheet, warnings = labelled(project, replace(sheet, tables=[]))
        for warning in warnings:
            run.findings.warn(warning)
        yield MapPage(sheet.title, layout_png(build_layout(project, sheet), _PLAN_DPI))


def today() -> str:
    date = QDate.currentDate()
    return tr("{year}-{month}-{day}").format(year=date.year(), month=f"{date.month():02}", day=f"{date.day():02}")
