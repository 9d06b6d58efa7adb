"""Business types against Austrian zoning, by the Umweltbundesamt's report M-154."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterExtent, QgsProcessingParameterRasterDestination
from shapely.ops import unary_union

from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.emission.catalogue import load_catalogue
from ...acoustics.mapping.extent import covering_grid
from ...acoustics.planning.zoning.businesses import CATALOGUE
from ...acoustics.planning.zoning.immission import (
    Exposure,
    Neighbour,
    boundary_neighbours,
    exposures,
    left_open,
    level_map,
)
from ...acoustics.planning.zoning.plots import Plot, zone_steps
from ...acoustics.planning.zoning.transfer import HEIGHT, Method
from ...acoustics.rating.area_types import Rules
from ...acoustics.rating.hints import name_list
from ...acoustics.rating.options import PERIODS
from ...acoustics.rating.rules.rule_sets import RULE_SETS
from ...layers.planning import zoning_output as output
from ...layers.planning.zoning_input import read_neighbours, read_plots
from ...layers.rasters.reader import UNKNOWN_PERIODS, LevelGrid
from ...layers.records import Record
from ...layers.results.rating_fields import without_substitutes
from ...layers.schema import Geometry
from ...layers.schemas.sources import AREA_SOURCES, LINE_SOURCES, POINT_SOURCES
from ...layers.schemas.zoning import BOUNDARY_RECEIVERS, ZONED_PLOTS
from ...layers.sinks import Row
from ...layers.styles.rating import show_verdicts, style_rated_receivers, style_zoned_plots
from ..base import Group
from ..emission._base import CatalogueAlgorithm
from ..parameters.maps import write_grid
from ..parameters.prior_load import add_measurements, fill_measured_prior_load
from ..parameters.rating import add_state, read_limits, with_state
from ..parameters.scene import grid_extent
from ..run import Run

_SURROUNDINGS = 100.0  # metres
_SOURCES = {"POINT_SOURCES": POINT_SOURCES, "LINE_SOURCES": LINE_SOURCES, "AREA_SOURCES": AREA_SOURCES}


class ZoningCheck(CatalogueAlgorithm):
    """The algorithm “Zoning check for business types (Austria)”."""

    ID = "zoningcheck"
    TITLE = translatable("Zoning check for business types (Austria)")
    HELP = translatable(
        "Tests whether a type of business conforms to the zoning, by the Umweltbundesamt's report M-154 and the "
        "planning values of ÖNORM S 5021-1:1998.\n\n"
        "Emission test: a plot's sound power per m² is at most the planning value of its own category. The power "
        "comes from lw_day and lw_night, from the business type, or from the sources that lie on the plot.\n\n"
        "Immission test: each plot radiates its whole power from within a 4 m strip, 4 m high and unscreened. "
        "Without receivers, they are placed on the boundaries of the plots that are zoned quieter.\n\n"
        "Most catalogue entries have no night value. Such a plot stays open until you fill lw_night or set operates "
        "to day."
    )
    GROUP = Group.PLANNING
    TAGS = translatable("Austria, M-154, Betriebstyp, Flächenwidmung, ÖNORM S 5021")

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_layer("PLOTS", ZONED_PLOTS)
        self.add_layer("RECEIVERS", BOUNDARY_RECEIVERS, optional=True)
        help = tr("The simplified formula gives up to about 1.8 dB more, near 200 m, and holds up to 5 km.")
        self.add_choice("METHOD", tr("Method"), [tr("ISO 9613-2"), tr("Simplified formula")], help=help)
        for name, schema in _SOURCES.items():
            self.add_layer(name, schema, optional=True, advanced=True)
        self.add_picker("AREA_TYPE_FIELD", "PLOTS", "area_type")
        help = tr("Plots this close are neighbours. Raise it to look across streets.")
        self.add_number("NEIGHBOUR_DISTANCE", tr("Distance of neighbouring zones [m]"), 1, 0, 500, help, advanced=True)
        self.add_catalogues()
        add_state(self)
        add_measurements(self)
        self.add(
            QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True),
            tr("Of the noise map. Without it, the map reaches 100 m beyond the plots."),
            advanced=True,
        )
        self.add_number("CELL_SIZE", tr("Cell size [m]"), 5, 0.1, 10_000, advanced=True)
        self.add_sink("OUTPUT_PLOTS", tr("Checked plots"), Geometry.POLYGON)
        self.add_sink("OUTPUT_RECEIVERS", tr("Checked receivers"), Geometry.POINT, optional=True)
        self.parameterDefinition("OUTPUT_RECEIVERS").setCreateByDefault(True)
        self.add_sink("OUTPUT_FITS", tr("Business types that fit"), Geometry.NONE, optional=True)
        self.add(
            QgsProcessingParameterRasterDestination("OUTPUT_GRID", tr("Noise map"), None, True, False),
            tr("The levels of the immission test as a GeoTIFF, with the bands lr_day and lr_night."),
        )

    def calculate(self, run: Run) -> None:
        table = self.read(run, "PLOTS", with_state(run, ZONED_PLOTS).field("area_type"))
        receivers = without_substitutes(run.read("RECEIVERS", with_state(run, BOUNDARY_RECEIVERS)))
        fill_measured_prior_load(run, Rules.AUSTRIA, receivers)
        catalogue = load_catalogue(CATALOGUE, run.text("CATALOGUES"))
        limits = read_limits(run, RULE_SETS[Rules.AUSTRIA].limits)
        plots = read_plots(table, catalogue, [run.read(name) for name in _SOURCES], limits)
        neighbours = read_neighbours(receivers, plots, limits)
        run.check()
        if not plots:
            raise InputError(tr("There is no plot. Give at least one."))
        placed = boundary_neighbours(plots, run.progress(5, 15), neighbours)
        everywhere = exposures(plots, [*neighbours, *placed], Method(run.choice("METHOD")), run.progress(15, 30))
        records: Sequence[Record | None] = receivers.records
        if neighbours:
            found, beside = everywhere[: len(neighbours)], everywhere[len(neighbours) :]
            _warn_of_missing_receivers(run, placed, beside)
        else:
            neighbours, records, found, beside = placed, [None] * len(placed), everywhere, []
        steps = list(zone_steps(plots, run.number("NEIGHBOUR_DISTANCE")))
        _report(run, plots, neighbours, found, steps)

        values = output.plot_values(plots, [*found, *map(left_open, beside)], steps, catalogue)
        run.outputs.extend("OUTPUT_PLOTS", table, output.PLOT_FIELDS, values, style_zoned_plots)
        rows = (
            Row(output.receiver_values(at, own), at.point, record)
            for at, own, record in zip(neighbours, found, records)
        )
        run.outputs.write(
            "OUTPUT_RECEIVERS",
            output.RECEIVER_FIELDS,
            rows,
            Geometry.POINT,
            keep=receivers,
            style=style_rated_receivers,
        )
        run.outputs.write("OUTPUT_FITS", output.FIT_FIELDS, output.fit_rows(plots, catalogue), style=show_verdicts)
        if run.outputs.wanted("OUTPUT_GRID"):
            write_grid(run, "OUTPUT_GRID", _noise_map(run, plots))


def _noise_map(run: Run, plots: Sequence[Plot]) -> LevelGrid:
    if all(plot.emission is None for plot in plots):
        raise InputError(tr("No plot has a business, so there is no noise map. Give one a business, or skip the map."))
    bounds = unary_union([plot.geometry for plot in plots]).envelope.buffer(_SURROUNDINGS).bounds
    if run.given("EXTENT"):
        area = grid_extent(run)
        bounds = area.xMinimum(), area.yMinimum(), area.xMaximum(), area.yMaximum()
    grid = covering_grid(bounds, run.number("CELL_SIZE"), HEIGHT)
    levels = level_map(plots, grid, Method(run.choice("METHOD")), run.progress(30, 70))
    doubts = {doubt for plot in plots for doubt in plot.doubts}
    unknown = [period for period in PERIODS if f"no_{period}_value" in doubts]
    if unknown:
        run.findings.warn(tr("The noise map leaves out the businesses that have no value for a period."))
    metadata = {"RULES": str(Rules.AUSTRIA.value), "GRID_HEIGHT": f"{HEIGHT:g}", UNKNOWN_PERIODS: " ".join(unknown)}
    return LevelGrid("", run.crs, grid, ["lr_day", "lr_night"], levels, metadata, vacant=np.isnan(levels[0]))


def _warn_of_missing_receivers(run: Run, placed: Sequence[Neighbour], found: Sequence[Exposure]) -> None:
    names = [at.plot.name for at, own in zip(placed, found) if at.plot and own.verdict != "ok"]
    if names:
        message = tr(
            "These plots have no receiver, and their boundary does not pass, so the businesses heard there stay open: "
            "{names}. Put a receiver on each, or give no receivers at all."
        )
        run.findings.warn(message.format(names=name_list(list(dict.fromkeys(names)))))


def _report(
    run: Run,
    plots: Sequence[Plot],
    neighbours: Sequence[Neighbour],
    found: Sequence[Exposure],
    steps: Sequence[tuple[int, int, float]],
) -> None:
    if not neighbours:
        run.findings.note(
            tr("There is no immission test: no receiver is given, and no plot is zoned quieter than a business.")
        )
    exceeded = [at.name for at, own in zip(neighbours, found) if own.verdict == "exceeded"]
    if exceeded:
        run.findings.warn(tr("The immission test fails at these receivers: {names}.").format(names=name_list(exceeded)))
    unrated = [at.name for at, own in zip(neighbours, found) if at.plot and own.verdict == "no_limit"]
    if unrated:
        message = tr(
            "The plots of these receivers lack a planning value, so the businesses heard there stay open: {names}. "
            "Give them a category, or fill lim_day and lim_night."
        )
        run.findings.warn(message.format(names=name_list(unrated)))
    if steps:
        pairs = [" / ".join(f"{plots[n].name} ({plots[n].area_type})" for n in step[:2]) for step in steps]
        message = tr("These neighbouring zones differ by more than 5 dB: {pairs}. Consider a zone between them.")
        run.findings.warn(message.format(pairs=name_list(pairs)))
