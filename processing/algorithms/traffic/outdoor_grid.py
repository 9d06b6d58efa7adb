"""The relevant outdoor levels of DIN 4109 as a map, and the areas for a zoning plan."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import (
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
)
from shapely.geometry import box
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ...acoustics.common.arrays import Bools, Floats
from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.din4109.figures import Figures
from ...acoustics.din4109.outdoor_level import RANGES, RatingLevels, outdoor_levels
from ...acoustics.rating.area_types import parse_area_type
from ...layers.insulation.maps import (
    OUTDOOR_BANDS,
    area_rows,
    cells_in,
    insulation_areas,
    period_levels,
    zoned_commercial,
)
from ...layers.insulation.schemas import AREA_FIELDS, INSULATION_AREAS, PERIOD_UNKNOWN
from ...layers.rasters.reader import UNKNOWN_PERIODS, LevelGrid
from ...layers.schema import Geometry
from ...layers.schemas.contingents import BOUNDARY
from ...layers.schemas.zoning import ZONING
from ...layers.styles.facades.insulation import style_insulation_areas
from ..base import Group
from ..emission._base import CatalogueAlgorithm
from ..parameters.layout import add_text
from ..parameters.maps import given_grid, write_grid
from ..parameters.rating import read_limits
from ..run import Run
from ._insulation import add_outdoor_rules, outdoor_figures

_STEPS = (5, 1)


class OutdoorGrid(CatalogueAlgorithm):
    """The algorithm “Map of outdoor levels (DIN 4109)”."""

    ID = "outdoorgrid"
    TITLE = translatable("Map of outdoor levels (DIN 4109)")
    GROUP = Group.TRAFFIC
    TAGS = translatable("DIN 4109, sound insulation, noise level range, zoning plan, ventilation, map")
    HELP = translatable(
        "Turns a traffic noise map into the relevant outdoor levels of DIN 4109:2018, for day rooms and for bedrooms, "
        "and into the areas for a zoning plan: the noise level ranges, where bedrooms need ventilation, and where "
        "outdoor living areas need protection.\n\n"
        "A plan does not say which house is built first. So calculate the traffic map without the planned buildings, "
        "at the height of the loudest storey. If you give a map of a second height, the louder counts in each cell.\n\n"
        "The rules are those of “Outdoor levels at façades (DIN 4109)”."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(QgsProcessingParameterRasterLayer("GRID", tr("Traffic noise map without the planned buildings")))
        self.add(QgsProcessingParameterRasterLayer("OTHER_GRID", tr("The same at another height"), optional=True))
        self.add(
            QgsProcessingParameterRasterLayer("PLANT_GRID", tr("Noise map of plants"), optional=True),
            tr("Where it has levels, they count as the commercial noise in place of the limits."),
        )
        self.add_layer("BOUNDARY", BOUNDARY, optional=True)
        self.add_layer("ZONING", ZONING, optional=True)
        add_text(self, "AREA_TYPE", tr("Area type outside the zoning"), tr("Such as WA. It gives the limits."))
        add_outdoor_rules(self)
        self.add_choice("STEP", tr("Classes"), [tr("Noise level ranges of 5 dB"), tr("Single decibels")])
        self.add_catalogues()
        self.add(QgsProcessingParameterRasterDestination("OUTPUT", tr("Map of outdoor levels")))
        self.add_sink("OUTPUT_AREAS", tr(INSULATION_AREAS.title), Geometry.POLYGON)

    def calculate(self, run: Run) -> None:
        outlines, figures = run.read("BOUNDARY"), outdoor_figures(run)
        grid = given_grid(run, "GRID").require_levels()
        grids = [grid, *([given_grid(run, "OTHER_GRID", grid)] if run.given("OTHER_GRID") else [])]
        for each in grids:
            if each.metadata.get(UNKNOWN_PERIODS):
                run.findings.error(tr(PERIOD_UNKNOWN), each.name)
        boundary = unary_union([record.geometry for record in outlines]) if outlines.records else None
        traffic = [(period_levels(each, "road"), period_levels(each, "rail")) for each in grids]
        known = ~np.isnan(traffic).any(axis=(0, 1, 2))
        planned = _planned_cells(run, grid, boundary, known)
        commercial = _commercial(run, grid, boundary, planned & known)
        run.check()
        heights = [RatingLevels(road, rail, commercial) for road, rail in traffic]
        values = np.max([outdoor_levels(levels, figures) for levels in heights], axis=0)
        metadata = {key: grid.metadata[key] for key in ("GRID_HEIGHT", "VARIANT") if key in grid.metadata}
        if len({each.metadata.get("GRID_HEIGHT") for each in grids}) > 1:
            metadata.pop("GRID_HEIGHT", None)
        outdoor = replace(grid, bands=OUTDOOR_BANDS, values=values, metadata=metadata)
        loudest = np.max([levels.traffic for levels in heights], axis=0)
        step = _STEPS[run.choice("STEP")]
        areas = list(insulation_areas(outdoor, loudest, boundary, figures, step, run.progress(20, 70)))
        if any(area.level_range == RANGES[-1] for area in areas):
            run.findings.warn(tr("Part of the area is over 80 dB(A), where the authority sets the requirement."))
        rows = area_rows(areas, figures, _basis(grids, heights[0], figures))
        run.outputs.write("OUTPUT_AREAS", AREA_FIELDS, rows, Geometry.POLYGON, style=style_insulation_areas)
        vacant = ~planned if grid.vacant is None else ~planned | (grid.vacant & ~known)
        write_grid(run, "OUTPUT", replace(outdoor, values=np.where(planned, values, np.nan), vacant=vacant))


def _basis(grids: list[LevelGrid], levels: RatingLevels, figures: Figures) -> str:
    """What a sheet must say of the calculation."""
    heights = sorted({float(each.metadata["GRID_HEIGHT"]) for each in grids if each.metadata.get("GRID_HEIGHT")})
    listed = " / ".join(format_number(height, 2, trim=True) for height in heights)
    deduction = format_number(figures.rail_deduction, trim=True)
    facts = (
        (heights, tr("{height} m above ground").format(height=listed)),
        (np.isfinite(levels.rail).any(), tr("railway noise less {level} dB").format(level=deduction)),
        (np.isfinite(levels.commercial).any(), tr("with commercial noise")),
    )
    return ", ".join(text for applies, text in facts if applies)


def _planned_cells(run: Run, grid: LevelGrid, boundary: BaseGeometry | None, known: Bools) -> Bools:
    """Those within the plan. A part of it without levels would get no stipulation."""
    if boundary is not None and boundary.difference(box(*grid.extent.toRectF().normalized().getCoords())).area > 1:
        raise InputError(tr("The plan reaches beyond the noise map. Calculate a map that covers all of it."))
    planned = np.ones_like(known) if boundary is None else cells_in(boundary, grid)
    if not known.any():
        raise InputError(tr("This band of “{layer}” holds no level. Choose another.").format(layer=grid.name))
    if missing := int((planned & ~known).sum()):
        message = tr(
            "{count} cells have no level, as inside buildings, so the areas have holes. "
            "For a zoning plan, calculate the map without the buildings of its area."
        )
        run.findings.warn(message.format(count=missing), grid.name)
    return planned


def _commercial(run: Run, grid: LevelGrid, boundary: BaseGeometry | None, planned: Bools) -> Floats:
    levels = np.full((2, *planned.shape), np.nan)
    if run.given("PLANT_GRID"):
        plants = given_grid(run, "PLANT_GRID", grid).require_levels()
        if "road_day" in plants.bands:
            raise InputError(tr("“{layer}” is a map of traffic noise, not of plants.").format(layer=plants.name))
        levels = period_levels(plants, "lr")
    assumed = np.full_like(levels, -np.inf)
    if run.flag("COMMERCIAL"):
        assumed = zoned_commercial(
            grid, run.read("ZONING"), parse_area_type(run.text("AREA_TYPE")), boundary, read_limits(run, "ta_laerm")
        )
        if (planned & np.isnan(levels[0]) & np.isinf(assumed[0])).any():
            message = tr(
                "Part of the area has no area type with a limit of TA Lärm, so no commercial noise counts there. "
                "Give the area type or a zoning."
            )
            run.findings.warn(message)
    return np.where(np.isnan(levels), assumed, levels)
