"""The parameters of façade level maps."""

from __future__ import annotations

from ...acoustics.common.messages import tr
from ...layers.results.facade_markers import TABLE_TITLES, MarkerOptions, StoreyTables
from ..base import NoiseAlgorithm
from ..run import Run


def add_storeys(algorithm: NoiseAlgorithm) -> None:
    help = tr("0 is the ground floor. Left empty, each façade point shows its loudest storey.")
    algorithm.add_number("STOREY", tr("Storey of the façade levels"), None, 0, 200, help, integer=True)
    algorithm.add_choice("STOREY_TABLES", tr("Tables of storeys"), map(tr, TABLE_TITLES.values()))


def marker_options(run: Run, level: str) -> MarkerOptions:
    storey = run.integer("STOREY") if run.given("STOREY") else None
    return MarkerOptions(level.casefold(), storey, StoreyTables(run.choice("STOREY_TABLES")))
