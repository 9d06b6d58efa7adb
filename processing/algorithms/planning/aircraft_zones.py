"""Zones of aircraft noise from an airport's noise maps."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from qgis.core import QgsGeometry, QgsProcessingParameterRasterDestination, QgsProcessingParameterRasterLayer

from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.planning.aircraft import NEW_BUILDINGS, ZONES, day_night_level
from ...layers.geometries import to_qgis
from ...layers.rasters.contours import LevelBand, level_bands
from ...layers.rasters.reader import LevelGrid
from ...layers.records import Record
from ...layers.schema import Field, Geometry, Kind, Schema
from ...layers.schemas.common import NAME
from ...layers.sinks import Row
from ...layers.styles.rating import style_aircraft_zones
from ..base import Group, NoiseAlgorithm
from ..parameters.maps import given_grid, write_grid
from ..run import Run

_PLOTS = Schema("aircraft_plots", translatable("Plots"), Geometry.POLYGON, (NAME,))
_ZONE_HELP = translatable("A to D, the loudest that it touches; none below 55 dB; unknown outside the maps.")
_FIELDS = (
    Field("air_zone", translatable("Zone of aircraft noise"), Kind.TEXT, _ZONE_HELP),
    Field("new_bldg", translatable("New buildings"), Kind.TEXT),
)
_SLIVER = 1e-6  # of a plot's area


class AircraftZones(NoiseAlgorithm):
    """The algorithm “Zones of aircraft noise (Austria)”."""

    ID = "aircraftzones"
    TITLE = translatable("Zones of aircraft noise (Austria)")
    GROUP = Group.PLANNING
    TAGS = translatable("Austria, airport, aircraft, LDN")
    HELP = translatable(
        "Forms the day-night level L_DN from an airport's maps of the day and the night, each the mean of the six "
        "busiest months. Its zones follow the proposal in table 13 of Umweltinformation Lärm (UBA-94-097): A over "
        "75 dB, B over 65, C over 60 and D over 55.\n\n"
        "Each plot gets the loudest zone that it touches, with what may be built there. Zone A also has peaks over "
        "105 dB, which the maps do not show. The proposal bars new residential zoning too, but does not make clear "
        "in which zones."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(QgsProcessingParameterRasterLayer("DAY", tr("Level by day")), tr("The mean from 6 to 22 h."))
        self.add(
            QgsProcessingParameterRasterLayer("NIGHT", tr("Level at night"), optional=True),
            tr("The mean over the hours of operation between 22 and 6 h."),
        )
        self.add_number("NIGHT_HOURS", tr("Hours of operation at night"), 8, 0, 8, tr("0 without flights at night."))
        self.add_layer("PLOTS", _PLOTS, optional=True)
        self.add(QgsProcessingParameterRasterDestination("OUTPUT", tr("Day-night level")))
        self.add_sink("OUTPUT_ZONES", tr("Zones of aircraft noise"), Geometry.POLYGON)
        self.add_sink("OUTPUT_PLOTS", tr("Plots with their zones"), Geometry.POLYGON, optional=True)

    def calculate(self, run: Run) -> None:
        plots, hours = run.read("PLOTS"), run.number("NIGHT_HOURS")
        if bool(hours) != run.given("NIGHT"):
            raise InputError(tr("Give the map of the night together with its hours of operation, or 0 hours alone."))
        day = _band(given_grid(run, "DAY"), "lr_day")
        night = _band(given_grid(run, "NIGHT", day), "lr_night") if hours else day
        level = replace(day, bands=["l_dn"], values=day_night_level(day.values, night.values, hours), metadata={})
        bands = level_bands(level.values[0], level.transform, list(ZONES), run.progress(10, 60))
        if not bands:
            raise InputError(tr("The grids have no cell with a level in common. Choose grids of the same area."))
        zones = (Row(_values(ZONES[band.lower]), band.area) for band in bands if band.lower is not None)
        run.outputs.write("OUTPUT_ZONES", _FIELDS, zones, Geometry.POLYGON, style=style_aircraft_zones)
        known = QgsGeometry.unaryUnion([band.area for band in bands])
        values = [_values(_zone_of(plot, bands, known)) for plot in plots]
        run.outputs.extend("OUTPUT_PLOTS", plots, _FIELDS, values, style_aircraft_zones)
        write_grid(run, "OUTPUT", replace(level, vacant=None))


def _band(grid: LevelGrid, name: str) -> LevelGrid:
    return grid.require_levels() if len(grid.bands) == 1 else grid.require_levels().only(name)


def _values(zone: str) -> dict[str, str | None]:
    return {"air_zone": zone, "new_bldg": tr(NEW_BUILDINGS[zone]) if zone in NEW_BUILDINGS else None}


def _zone_of(plot: Record, bands: Sequence[LevelBand], known: QgsGeometry) -> str:
    shape = to_qgis(plot.geometry)
    least = _SLIVER * shape.area()
    touched = [band.lower for band in bands if band.lower and band.area.intersection(shape).area() > least]
    is_covered = shape.difference(known).area() <= least
    if not is_covered:
        plot.warn(tr("The maps do not cover all of it, so it may reach into a louder zone."))
    return ZONES[max(touched)] if touched else "none" if is_covered else "unknown"
