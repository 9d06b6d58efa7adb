"""A noise map against a zoning layer."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import (
    QgsGeometry,
    QgsProcessingParameterEnum,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
)

from ...acoustics.common.arrays import Bools, Floats
from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.planning.traffic_rating import TRAFFIC_RULES_TITLES, TrafficRating, TrafficRules
from ...acoustics.rating.area_types import REST_PERIOD_AREAS, RULES_TITLES, Rules, find_area_type
from ...acoustics.rating.options import DayType, RatingOptions
from ...acoustics.rating.rules.limit_tables import load_limits
from ...acoustics.rating.rules.periods import field_name, further_periods
from ...layers.rasters.conflicts import GAP_FIELDS, ZONE_FIELDS, ZONES, Conflicts, zone_facts
from ...layers.rasters.map_gaps import ZONE_GAPS, area_text
from ...layers.rasters.reader import EXCESS, ROUNDED_UP, LevelGrid
from ...layers.records import Record
from ...layers.schema import Geometry
from ...layers.sinks import Row
from ...layers.styles.level_maps import style_conflict_zones, style_gaps
from ..base import Group, NoiseAlgorithm
from ..parameters.maps import given_grid, write_grid
from ..parameters.rating import add_state, with_state
from ..parameters.traffic import add_catalogue_folder, add_traffic_rules
from ..run import Run

_SAME_RUN = ("RULES", "DAY_TYPE", "VARIANT", "GRID_HEIGHT", "TRAFFIC", "ROUGH_FORECAST", "NIGHT_SHIFT")


class ConflictMap(NoiseAlgorithm):
    """The algorithm “Conflict map”."""

    ID = "conflictmap"
    TITLE = translatable("Conflict map")
    GROUP = Group.RESULTS
    TAGS = translatable("limit, excess, zoning, exceeded, grid")
    HELP = translatable(
        "Holds a noise map's rating levels against the limits of a zoning layer. The bands exc_day and exc_night are "
        "the rounded level less the limit, as at receivers. Each zone gets its highest level, the area over the limit "
        "and a verdict. Where zones overlap, the greater excess is mapped.\n\n"
        "WA, WS, WR and KUR get the surcharge for rest periods and other zones do not. For zones of both kinds, "
        "calculate the noise map twice, with the area types MI and WA, and give both.\n\n"
        "Peaks are not rated, and a prior load only if you add it to the noise map first."
    )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.add(QgsProcessingParameterRasterLayer("GRID", tr("Noise map")))
        self.add(
            QgsProcessingParameterRasterLayer("GRID_REST", tr("Noise map with rest periods"), optional=True),
            tr("The same map calculated for the area type WA. It is used for the zones that get the surcharge."),
        )
        self.add_layer("ZONING", ZONES)
        self.add_picker("AREA_TYPE_FIELD", "ZONING", "area_type")
        self.add(
            QgsProcessingParameterEnum("RULES", tr("Rate by"), list(map(tr, RULES_TITLES.values())), optional=True),
            tr("Left empty, they are the rules that the noise map records, or else TA Lärm."),
        )
        add_traffic_rules(self, "TRAFFIC_RULES", tr("Rate a traffic noise map by"))
        add_catalogue_folder(self)
        add_state(self)
        self.add(QgsProcessingParameterRasterDestination("OUTPUT", tr("Conflict map")))
        self.add_sink("OUTPUT_ZONES", tr("Rated zones"), Geometry.POLYGON)
        help = tr("A conflict there is not ruled out. The print map hatches them.")
        self.add_sink("OUTPUT_GAPS", tr("Parts of zones not calculated"), Geometry.POLYGON, help, optional=True)
        self.parameterDefinition("OUTPUT_GAPS").setCreateByDefault(True)  # the raster cannot show them

    def calculate(self, run: Run) -> None:
        zones = run.read("ZONING", with_state(run, ZONES))
        grid = given_grid(run, "GRID").require_levels()
        rest = given_grid(run, "GRID_REST", grid).require_levels() if run.given("GRID_REST") else None
        options = _options(run, grid)
        if rest is not None and (
            _has_surcharge(rest) is False or any(grid.metadata.get(key) != rest.metadata.get(key) for key in _SAME_RUN)
        ):
            message = tr("“{rest}” must be calculated like “{layer}”, but for the area type WA.")
            raise InputError(message.format(rest=rest.name, layer=grid.name))
        if not zones.records:
            zones.error(tr("There is no zone. Add at least one polygon."))
        chosen = [_grid_for(zone, options, grid, rest) for zone in zones]
        run.check()

        levels = {each: _rating_levels(each, options) for each in (grid, rest) if each is not None}
        gaps = {each: _gaps(run, each) for each in levels}
        traffic = _traffic_rating(run, grid, zones.records)
        for text in () if traffic else options.table.warnings(zone["area_type"] or "" for zone in zones):
            run.findings.warn(text)
        conflicts, feedback, values = Conflicts(grid, options, traffic), run.progress(10, 70), []
        for number, (zone, own) in enumerate(zip(zones, chosen)):
            feedback.report(number / len(chosen))
            values.append(conflicts.add(zone, levels[own], gaps[own]))
        if all(each["verdict"] in (None, "no_limit") for each in values):
            raise InputError(tr("No zone with a limit lies in the noise map. Check the zones' place and area_type."))
        metadata = {key: value for key, value in grid.metadata.items() if key in _SAME_RUN}
        metadata |= {"RULES": str(options.rules.value), "QUANTITY": EXCESS}
        if traffic is not None:
            metadata["TRAFFIC_RULES"] = str(traffic.rules.value)
        if conflicts.open_parts:
            metadata[ZONE_GAPS] = area_text(QgsGeometry.unaryUnion(list(conflicts.open_parts.values())), grid.crs)
        run.outputs.extend("OUTPUT_ZONES", zones, ZONE_FIELDS, values, style_conflict_zones)
        parts = (Row({**zone.values, "area_m2": part.area()}, part) for zone, part in conflicts.open_parts.items())
        run.outputs.write("OUTPUT_GAPS", GAP_FIELDS, parts, Geometry.POLYGON, style=style_gaps)
        bands = [field_name("exc", period) for period in options.period_keys]
        result = replace(grid, bands=bands, values=conflicts.excess, metadata=metadata)
        write_grid(run, "OUTPUT", result)


def _options(run: Run, grid: LevelGrid) -> RatingOptions:
    traffic, sunday, rough = (grid.metadata.get(key) == "1" for key in ("TRAFFIC", "DAY_TYPE", "ROUGH_FORECAST"))
    rules = next((each for each in Rules if grid.metadata.get("RULES") == str(each.value)), None)
    recorded = RatingOptions(rules or Rules.TA_LAERM, DayType(sunday), traffic=traffic, rough=rough)
    options = replace(recorded, rules=Rules(run.choice("RULES"))) if run.given("RULES") else recorded
    # The two editions of DIN 18005 share their times. Sports and leisure differ on Sundays, and in their sources.
    kinds = {(each.times, each.rule_set.noise_kind) for each in (recorded, options)}
    if rules is not None and len(kinds) > 1:
        raise InputError(tr("The noise map has the rating times of other rules. Calculate it by the chosen ones."))
    return replace(options, own_limits=load_limits(options.rule_set.limits, run.text("CATALOGUES")).own)


def _traffic_rating(run: Run, grid: LevelGrid, zones: list[Record]) -> TrafficRating | None:
    """For a result of “Traffic noise map”. A filled RULES can only be an edition of DIN 18005 here."""
    if ROUNDED_UP not in grid.metadata:
        return None
    editions = {Rules.DIN_18005: TrafficRules.DIN_18005_1987, Rules.DIN_18005_2023: TrafficRules.DIN_18005_2023}
    if run.given("RULES") and run.choice("RULES") not in editions:
        raise InputError(tr("The noise map has the rating times of other rules. Calculate it by the chosen ones."))
    rules = editions[Rules(run.choice("RULES"))] if run.given("RULES") else TrafficRules(run.choice("TRAFFIC_RULES"))
    rating = TrafficRating(rules, run.text("CATALOGUES"))
    run.findings.note(
        tr("The traffic noise is rounded up and rated by: {rules}.").format(rules=tr(TRAFFIC_RULES_TITLES[rules]))
    )
    if warning := rating.unconfirmed_warning(zone["area_type"] or "" for zone in zones):
        run.findings.warn(warning)
    return rating


def _has_surcharge(grid: LevelGrid) -> bool | None:
    """Whether the map includes the surcharge for rest periods; None if the grid does not say."""
    return find_area_type(grid.metadata["AREA_TYPE"]) in REST_PERIOD_AREAS if "AREA_TYPE" in grid.metadata else None


def _grid_for(zone: Record, options: RatingOptions, grid: LevelGrid, rest: LevelGrid | None) -> LevelGrid:
    needed, present = zone_facts(zone).gets_rest_surcharge, _has_surcharge(grid)
    if not options.has_rest_periods:
        return grid
    if needed and rest is not None:
        return rest
    if present is None:
        zone.table.warn(tr("The noise map does not record whether it holds the surcharge for rest periods. Check it."))
    elif needed and not present:
        text = tr(
            "It gets the surcharge for rest periods, which the noise map lacks. Calculate the map for the area type "
            "WA too, and give that as “Noise map with rest periods”."
        )
        zone.error(text, "area_type")
    elif present and not needed:
        text = tr("The noise map holds the surcharge for rest periods, so it overstates the day in zones without it.")
        zone.table.warn(text)
    return grid


def _gaps(run: Run, grid: LevelGrid) -> Bools:
    gaps = grid.gaps()
    if grid.vacant is None and gaps.any():
        message = tr(
            "It does not record which of its NoData cells are buildings, so they all count as not calculated. "
            "Use an unchanged result of “Noise map”."
        )
        run.findings.warn(message, grid.name)
    return gaps


def _rating_levels(grid: LevelGrid, options: RatingOptions) -> Floats:
    bands = [field_name("lr", period) for period in options.period_keys]
    if not {"lr_day", "lr_night"} <= set(grid.bands):
        message = tr("The grid “{layer}” lacks the bands lr_day and lr_night. Choose a result of “Noise map”.")
        raise InputError(message.format(layer=grid.name))
    if {*bands[2:]} != {field_name("lr", period) for period in further_periods(grid.bands)}:
        raise InputError(tr("The noise map has the rating times of other rules. Calculate it by the chosen ones."))
    return np.array([grid.only(band).values[0] for band in bands])
