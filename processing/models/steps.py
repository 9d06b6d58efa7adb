"""Steps that the models share."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from qgis.core import QgsExpression, QgsProcessingParameterFeatureSink, QgsProcessingParameterFileDestination

from ..acoustics.common.messages import tr
from ..algorithms.results.export_map import ExportMap
from ..reports.layout.map_content import MapKind
from .chain import Chain, Place, Source, parameter_of, result

_SHEET = ("BUILDINGS", "BACKGROUND", "CREDITS", "FACILITY", "INSTITUTION", "EDITOR", "ADD_LAYOUT")
_A3 = 1


def add_plan_map(chain: Chain, first_input: Place, place: Place, **drawn: Source | str) -> None:
    """A print map of plots with their results, on A3 unless the user chooses A4."""
    column, row = first_input
    paper = parameter_of(ExportMap, "PAPER")
    paper.setDefaultValue(_A3)
    sheet = {"PAPER": chain.input(paper, first_input), **chain.inputs(ExportMap, (column, row + 1), *_SHEET)}
    chain.step(ExportMap, place, KIND=int(MapKind.CONTINGENT_PLAN), **drawn, **sheet)
    chain.output(parameter_of(ExportMap, "OUTPUT", "OUTPUT_MAP"), "exportmap", "OUTPUT", _beside(place))


def add_selection(
    chain: Chain, title: str, place: Place, layer: Source, expression: str, output: QgsProcessingParameterFeatureSink
) -> None:
    chain.native_step("extractbyexpression", title, place, INPUT=layer, EXPRESSION=expression)
    chain.output(output, "extractbyexpression", "OUTPUT", _beside(place))


def add_spreadsheet(chain: Chain, place: Place, sheets: Mapping[str, Source]) -> None:
    """The layers are named first: those of one GeoPackage would share its name, and overwrite each other's sheet."""
    column, row = place
    layers = []
    for number, (name, layer) in enumerate(sheets.items()):
        key, title = f"sheet{number}", tr("Name the sheet “{name}”").format(name=name)
        chain.native_step("renamelayer", title, (column, row + 2.5 * number), key, INPUT=layer, NAME=name)
        layers.append(result(key))
    place = (column + 1, row + 3.5)
    chain.native_step("exporttospreadsheet", tr("Export the tables"), place, LAYERS=layers, OVERWRITE=True)
    parameter = QgsProcessingParameterFileDestination("OUTPUT_XLSX", tr("Tables as a spreadsheet"), "XLSX (*.xlsx)")
    chain.output(parameter, "exporttospreadsheet", "OUTPUT", _beside(place))


def none_of(field: str, keys: Iterable[str]) -> str:
    """An expression for the features whose field holds none of the keys."""
    listed = ", ".join(map(QgsExpression.quotedString, sorted(keys)))
    return f"coalesce({QgsExpression.quotedColumnRef(field)}, '') NOT IN ({listed})"


def _beside(place: Place) -> Place:
    column, row = place
    return column + 1, row + 1
