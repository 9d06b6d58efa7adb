"""From the activities of a business to the report of its noise forecast."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterFeatureSink, QgsProcessingParameterMultipleLayers

from ..acoustics.common.messages import tr, translatable
from ..acoustics.rating.verdicts import PASSING
from ..algorithms.emission.building_shell import BuildingShell
from ..algorithms.emission.car_parks import CarParks
from ..algorithms.emission.events import Events
from ..algorithms.emission.merge_sources import MergeSources
from ..algorithms.emission.routes import Routes
from ..algorithms.propagation.receiver_levels import ReceiverLevels
from ..algorithms.results.report import Report
from ..layers import compat
from ..layers.schemas.halls import HALLS
from .base import ShippedModel
from .chain import Chain, Source, or_empty, parameter_of, result
from .steps import add_selection, none_of

_ACTIVITIES = (
    ("CAR_PARKS", CarParks, "Polygon"),
    ("ROUTES", Routes, "LineString"),
    ("EVENTS", Events, "Point"),
)
_KINDS = {"POINT_SOURCES": "OUTPUT_POINTS", "LINE_SOURCES": "OUTPUT_LINES", "AREA_SOURCES": "OUTPUT_AREAS"}
_SCENE = ("RECEIVERS", "WALLS", "GROUND", "GROUND_FACTOR", "C0", "RULES", "DAY_TYPE", "VARIANT")
_MITIGATION = ("BERMS", "ENCLOSURES", "ENCLOSURE_OPENINGS")
_TEXTS = ("FACILITY", "APPLICANT", "INSTITUTION", "EDITOR", "TASK", "OPERATION", "MEASURES")


class PermitForecast(ShippedModel):
    """The Processing model “Permit forecast, from activities to report”."""

    ID = "permitforecast"
    TITLE = translatable("Permit forecast, from activities to report")
    HELP = translatable(
        "Turns car parks, routes, events and halls into sources, rates them at the receivers and writes the report. "
        "One of QGIS's own algorithms picks out the receivers that fail or stay open.\n\n"
        "Give the activities that the business has, and leave the others empty. A hall screens and reflects only if "
        "it is among the buildings too, with the same height."
    )

    def assemble(self, chain: Chain) -> None:
        buildings, sources = _add_emission(chain)
        site = {**sources, **buildings, **chain.inputs(ReceiverLevels, (1, 12.5), *_SCENE, *_MITIGATION)}
        chain.step(ReceiverLevels, (3, 9), **site)
        chain.outputs_of(ReceiverLevels, (4, 8), "OUTPUT")

        title, unsettled = tr("Receivers that fail or stay open"), none_of("verdict", PASSING)
        receivers = QgsProcessingParameterFeatureSink("OUTPUT_UNSETTLED", title, compat.SOURCE_POINT)
        add_selection(chain, tr("Pick out receivers"), (4, 12), result("receiverlevels"), unsettled, receivers)

        chain.step(Report, (3, 19), **site, **chain.inputs(Report, (1, 25), *_TEXTS))
        chain.outputs_of(Report, (4, 20), "OUTPUT_PDF", "OUTPUT_XLSX")


def _add_emission(chain: Chain) -> tuple[dict[str, Source], dict[str, Source]]:
    """Returns the buildings with the terrain, and the three source layers."""
    layers = []
    for number, (name, algorithm, geometry) in enumerate(_ACTIVITIES):
        chain.input(parameter_of(algorithm, "INPUT", name, optional=True), (0, 2.5 * number))
        chain.step(algorithm, (1, 2.5 * number + 1), INPUT=or_empty(name, geometry))
        layers.append(result(algorithm.ID))
    chain.input(parameter_of(BuildingShell, "INPUT", "HALLS", optional=True), (0, 7))
    chain.schemas |= {name: algorithm.SCHEMA for name, algorithm, _ in _ACTIVITIES} | {"HALLS": HALLS}
    parts = chain.inputs(BuildingShell, (0, 8), "ELEMENTS", "MACHINES")
    buildings = chain.inputs(ReceiverLevels, (0, 11), "BUILDINGS", "TERRAIN")
    chain.step(BuildingShell, (1, 8.5), INPUT=or_empty("HALLS", "Polygon"), **parts, **buildings)
    layers += [result("buildingshell", output) for output in _KINDS.values()]

    own = QgsProcessingParameterMultipleLayers(
        "SOURCES", tr("Further source layers"), compat.SOURCE_ANY_GEOMETRY, optional=True
    )
    own.setHelp(tr("Outputs of the emission models, and source layers of your own."))
    layers.append(chain.input(own, (1, 10.5)))
    chain.step(MergeSources, (2, 5), LAYERS=layers)
    chain.outputs_of(MergeSources, (3, 2), *_KINDS.values())
    return buildings, {name: result("mergesources", output) for name, output in _KINDS.items()}
