"""The areas of a plan for which the report on a study proposes stipulations on sound insulation."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsGeometry, QgsProcessingUtils

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr
from ...acoustics.din4109.figures import load_figures
from ...layers.insulation.maps import read_areas
from ...layers.study.definition import Calculation
from ...layers.study.results import PLOTS, Output, key_of
from ...layers.study.staleness import checksum
from ...reports.insulation_stipulations import insulation_html
from ...reports.study.model import Part
from ..parameters.maps import given_grid
from ..traffic.insulation_stipulations import InsulationStipulations
from ..traffic.outdoor_grid import OutdoorGrid
from ..traffic.traffic_grid import TrafficGrid
from ._study_runs import StudyRuns

_LOWEST_MAP = 4.0  # m above the ground
_CELL_SIZE = 5.0  # m, where the study has no traffic map
_COARSEST = 10.0  # m


class PlanAreas(NamedTuple):
    """The areas, and the calculation's part with their stipulations."""

    part: Part
    areas: Output
    buildings: str | None  # those around the plan, as a parameter


def plan_areas(runs: StudyRuns, calculation: Calculation, part: Part) -> PlanAreas | None:
    """Return the areas without the plan's buildings, since a plan does not say which house is built first."""
    study, variant = runs.status.study, part.main.variant
    outlines = [each.geometry() for each in runs.status.contents.drawn("plan_boundary")]
    if not outlines:
        runs.run.findings.warn(
            tr("Without the plan's boundary, the report proposes no stipulations on sound insulation.")
        )
        return None
    boundary, features = QgsGeometry.unaryUnion(outlines), runs.copy.features("buildings")
    around = [number for number, each in features.items() if not each.geometry().intersects(boundary)]
    buildings = runs.some("buildings", around) if around else None
    heights = sorted({_LOWEST_MAP, max(_LOWEST_MAP, *(row.get("height", 0) for row in part.main.rows()))})
    traffic = study.calculation(calculation.builds_on["traffic"])
    is_unbuilt = not any(each.membership.includes(variant) for n, each in features.items() if n not in around)
    stored = _stored_maps(runs, traffic, variant, boundary, heights) if is_unbuilt else []
    grids = stored or [_free_map(runs, traffic, variant, boundary, height, buildings) for height in heights]

    given = runs.parameters(calculation, variant) | dict(zip(("GRID", "OTHER_GRID"), grids))
    given |= {"BOUNDARY": runs.copy.value("plan_boundary")}
    given |= {"ZONING": runs.copy.value("zoning")} if runs.copy.has("zoning") else {}
    types = {row.get("area_type") for row in part.main.rows()}
    given |= {"AREA_TYPE": types.pop()} if len(types) == 1 else {}
    raster = runs.folder / f"{calculation.id}.tif"
    areas = runs.outputs(OutdoorGrid, given, {"OUTPUT_AREAS": PLOTS}, raster)["OUTPUT_AREAS"]
    with runs.reading(OutdoorGrid, {"GRID": grids[0]}) as run:
        cell = given_grid(run, "GRID").grid.cell
    if cell > _COARSEST:
        text = tr(
            "The stipulated areas come from cells of {cell} m. Give the study's traffic map cells of 10 m or less."
        )
        runs.run.findings.warn(text.format(cell=format_number(cell, trim=True)))
    with runs.reading(InsulationStipulations, {"INSULATION": areas}) as run:
        found = read_areas(run.read("INSULATION"))
    text = insulation_html(found, load_figures(given.get("CATALOGUES", "")), study.details.get("inspection", ""))
    return PlanAreas(replace(part, stipulations=text, area_heights=heights), areas, buildings)


def _stored_maps(
    runs: StudyRuns, traffic: Calculation, variant: str, boundary: QgsGeometry, heights: list[float]
) -> list[str]:
    """Return the study's traffic maps, if there is one for each height and they cover the plan with the same cells."""
    by_cells: dict[str, dict[float, str]] = {}
    for each in runs.status.study.to_run:
        result = runs.job.results.get(key_of(each.id, variant))
        if each.kind == "traffic_map" and each.builds_on.get("traffic") == traffic.id and result and result.raster:
            with runs.reading(OutdoorGrid, {"GRID": str(result.raster)}) as run:
                grid = given_grid(run, "GRID")
            if grid.extent.contains(boundary.boundingBox()):
                cells = f"{grid.extent.toString()} {grid.grid.cell}"
                by_cells.setdefault(cells, {})[each.settings["GRID_HEIGHT"]] = str(result.raster)
    return next(([own[each] for each in heights] for own in by_cells.values() if own.keys() >= set(heights)), [])


def _free_map(
    runs: StudyRuns, traffic: Calculation, variant: str, boundary: QgsGeometry, height: float, buildings: str | None
) -> str:
    """Return a traffic map of the plan without its buildings. It serves later reports until QGIS is closed."""
    calculations, record = runs.status.study.calculations, runs.status.record(traffic.id, variant)
    cell = next((each.settings["CELL_SIZE"] for each in calculations if each.kind == "traffic_map"), _CELL_SIZE)
    key = checksum([dict(record.inputs) if record else None, variant, boundary.asWkt(), cell, height])
    raster = Path(QgsProcessingUtils.tempFolder(), f"noiseplanner-plan-{key}.tif")
    if not raster.is_file():
        own = runs.parameters(traffic, variant)
        scene = {name: value for name, value in own.items() if name not in ("RECEIVERS", "RULES")}
        scene |= {"BUILDINGS": buildings, "EXTENT": boundary.boundingBox().buffered(cell), "CELL_SIZE": cell}
        runs.outputs(TrafficGrid, scene | {"GRID_HEIGHT": height}, {}, raster)
    return str(raster)
