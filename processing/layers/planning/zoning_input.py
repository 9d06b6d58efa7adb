"""Records as the plots and receivers of the zoning check."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...acoustics.common.messages import tr, translatable
from ...acoustics.emission.catalogue import Catalogue
from ...acoustics.geometry.shapes import force_2d
from ...acoustics.planning.zoning.businesses import Emission, business_emission, sources_emission
from ...acoustics.planning.zoning.immission import Neighbour
from ...acoustics.planning.zoning.plots import Plot, planning_values
from ...acoustics.planning.zoning.transfer import HEIGHT
from ...acoustics.rating.area_types import Rules
from ...acoustics.rating.options import PERIODS, RatingOptions
from ...acoustics.rating.rules.limit_tables import LimitTable
from ...acoustics.scene import Source
from ...acoustics.terrain.surface import LevelTerrain
from ..emission.source_times import rated_operations
from ..reading.heights import Heights
from ..reading.variants import variants_of
from ..records import Record, RecordTable
from ..results.rating_fields import day_night
from ..scene.sources import SourceReader
from ..schemas.sources import LEISURE, SPORT

_ON_BOUNDARY = 0.1  # m
_NO_LIMIT = translatable(
    "There is no planning value for it by day or at night. Enter a category that has both, such as B1 to B5, "
    "or fill lim_day and lim_night."
)
_DOUBTS = {
    "no_day_value": translatable("Its emission by day is not known. Fill lw_day, or set operates to night."),
    "no_night_value": translatable("Its emission at night is not known. Fill lw_night, or set operates to day."),
    "too_narrow": translatable(
        "The plot is too narrow for the 4 m strip, so the method does not hold. Join it to its neighbour, or "
        "calculate the actual sources."
    ),
}


def read_plots(
    table: RecordTable, catalogue: Catalogue, source_tables: Sequence[RecordTable], limits: LimitTable
) -> list[Plot]:
    plots = []
    for record, sources in _sources_by_plot(table.records, source_tables).items():
        with record.checking("business"):
            area_type = record["area_type"] or ""
            limit = planning_values(area_type, day_night(record, "lim"), limits)
            plot = Plot(record.name, force_2d(record.geometry), area_type, limit, _emission(record, catalogue, sources))
            for doubt in plot.doubts:
                record.warn(tr(_DOUBTS[doubt]))
            if plot.verdict == "no_limit" or limit == (None, None):
                record.warn(tr(_NO_LIMIT), "area_type")
            plots.append(plot)
    return plots


def read_neighbours(table: RecordTable, plots: Sequence[Plot], limits: LimitTable) -> list[Neighbour]:
    """One without a category takes that of the quietest plot on which it lies."""
    neighbours = []
    for record in table:
        point, area_type, given = force_2d(record.geometry), record["area_type"] or "", day_night(record, "lim")
        limit = planning_values(area_type, given, limits)
        under = [p for p in plots if p.limit.day is not None and p.geometry.distance(point) <= _ON_BOUNDARY]
        if under and not area_type and given == (None, None):
            quietest = min(under, key=lambda plot: plot.limit.day or 0)
            area_type, limit = quietest.area_type, quietest.limit
        if None in limit:
            record.warn(tr(_NO_LIMIT), "area_type")
        if any(plot.emission and plot.source_area.contains(point) for plot in plots):
            record.warn(tr("It lies within a radiating area. Move it to the boundary of the protected plot."))
        neighbours.append(Neighbour(record.name, point, area_type, limit, day_night(record, "pre")))
    return neighbours


def _emission(record: Record, catalogue: Catalogue, sources: Sequence[Source]) -> Emission | None:
    given, operates = day_night(record, "lw"), record["operates"]
    for name in (f"lw_{period}" for period, level in zip(PERIODS, given) if level == 0):
        record.warn(tr("0 dB is all but silent. If it stands for a missing value, fill in the power."), name)
    if record["business"]:
        emission = business_emission(record["business"], catalogue)
        if sources:
            record.warn(tr("It has a business type, so the sources on it are not used. Keep one of the two."))
    elif sources:
        emission = sources_emission(sources, record.geometry.area)
    elif given == (None, None):
        return None
    else:
        emission = Emission(unknown=(operates == "both", operates == "both"))
        if None in given and not operates:
            message = tr("This is empty, so the business is taken to be silent then. Set operates to confirm that.")
            record.warn(message, f"lw_{PERIODS[given.index(None)]}")
    if operates in PERIODS:
        period = PERIODS.index(operates)
        if given[1 - period] is not None or (given[period] is None and not record["business"] and not sources):
            record.error(tr("This contradicts lw_day and lw_night. Fill the one for this period only."), "operates")
        emission = emission.only(period)
    return emission.overridden(given)


def _sources_by_plot(plots: Sequence[Record], tables: Sequence[RecordTable]) -> dict[Record, list[Source]]:
    found: dict[Record, list[Source]] = {plot: [] for plot in plots}
    reader, sources = SourceReader(Heights(LevelTerrain())), {}
    for record in (record for table in tables for record in table):
        # Only its power counts here, so it needs no height of its own.
        record.values["height"] = HEIGHT
        if source := reader.source(record):
            sources[record] = source
    operations = rated_operations([*sources.values()], [*sources], RatingOptions(Rules.AUSTRIA), tables[0].findings)
    for (record, source), operation in zip(sources.items(), operations):
        if variants_of(record):
            record.table.warn(tr("The sources of all variants are added up. Filter the layer to check one variant."))
        if record["noise_kind"] in (SPORT, LEISURE):
            record.warn(tr("Its kind of noise is sport or leisure, but here it counts as a business."), "noise_kind")
        extent = source.geometry.buffer(_ON_BOUNDARY)
        covers = {plot: plot.geometry.intersection(extent).area for plot in plots if plot.geometry.intersects(extent)}
        if covers:
            found[max(covers, key=covers.__getitem__)].append(replace(source, operation=operation))
        else:
            record.warn(tr("It lies on no plot and is left out. Move it onto the plot that it belongs to."))
    return found
