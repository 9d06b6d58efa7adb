"""The maps of the report on a study, and the areas for the stipulations on sound insulation."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsRectangle

from ...acoustics.common.messages import tr
from ...acoustics.din4109.figures import load_figures
from ...acoustics.rating.options import PERIODS
from ...acoustics.rating.rules.periods import PERIOD_TITLES
from ...acoustics.rating.variants import COMMON
from ...layers import compat
from ...layers.insulation.maps import read_areas
from ...layers.model.tables import SOURCE_TABLES
from ...layers.study.definition import Calculation
from ...layers.study.results import PLOTS, Output, key_of
from ...reports.document.model import MapPage
from ...reports.insulation_stipulations import insulation_html
from ...reports.layout.map_content import MAP_TITLES, MapKind
from ...reports.layout.sheet import Labels, SheetLayer
from ...reports.study.model import Part, variant_name
from ..parameters.layout import map_pages
from ..parameters.maps import given_grid
from ..run import Run
from ..study.kinds import TRAFFIC, kind_of
from ..study.rows import SUNDAY
from ..traffic.insulation_stipulations import InsulationStipulations
from ..traffic.outdoor_grid import OutdoorGrid
from ..traffic.traffic_grid import TrafficGrid
from ._layout import read_sheet
from ._study_data import plan_layers, title_of
from ._study_runs import StudyRuns
from .export_map import ExportMap

_SITE = {"BUILDINGS": "buildings", "WALLS": "walls", "BOUNDARY": "plan_boundary"}
_SITE |= {"BERMS": "berms", "ENCLOSURES": "enclosures"}
_PLANT = {table.upper(): table for table in SOURCE_TABLES.values()}
_TRAFFIC = {"ROADS": "public_roads", "RAILWAYS": "railways", "PUBLIC_CAR_PARKS": "public_car_parks"}
_AROUND_SOURCES = 15.0  # m
_DETAIL_GAIN = 1.6  # by how much a plan of the sources must enlarge them
_LOWEST_MAP = 4.0  # m above the ground
_CELL_SIZE = 5.0  # m, where the study has no traffic map


class StudyMaps:
    """Draws upright A4 pages. Without `draws`, it only finds the stipulations."""

    def __init__(self, runs: StudyRuns, parts: Mapping[str, Part], *, draws: bool) -> None:
        self._runs, self._status, self._draws = runs, runs.status, draws
        self.parts = dict(parts)
        self._variant = next((part.main.variant for part in parts.values() if part.main.variant), COMMON)
        self._detail = self._extent_of_sources()

    def _extent_of_sources(self) -> QgsRectangle | None:
        """Return it if the sources are so small on the site plan that they need a plan of their own."""
        extent, whole = compat.null_rectangle(), self._runs.copy.extent()
        for table in _PLANT.values():
            for feature in self._runs.copy.features(table).values():
                if feature.membership.includes(self._variant):
                    extent.combineExtentWith(feature.geometry().boundingBox().buffered(_AROUND_SOURCES))
        size = max(extent.width(), extent.height())
        return extent if 0 < _DETAIL_GAIN * size <= max(whole.width(), whole.height()) else None

    def site_plan(self) -> list[MapPage]:
        tables = {**_SITE, **_PLANT, **_TRAFFIC, "RECEIVERS": "receivers", "ZONING": "zoning", "PLOTS": "plots"}
        title, is_plain = tr(MAP_TITLES[MapKind.SITE_PLAN]), self._detail is not None
        return list(self._page(MapKind.SITE_PLAN, title, self._variant, tables, is_plain=is_plain))

    def annex(self) -> Iterator[MapPage]:
        if self._detail is not None:
            title, tables = tr("Plan of the sources"), {**_SITE, **_PLANT}
            yield from self._page(MapKind.SITE_PLAN, title, self._variant, tables, EXTENT=self._detail)
        for calculation in self._status.study.to_run:
            part = self.parts.get(calculation.id)
            if kind_of(calculation).is_map:
                yield from self._noise_maps(calculation)
            elif part and part.kind == "contingents":
                outputs = self._status.outputs(calculation.id, COMMON)
                plan: dict[str, Any] = {**plan_layers(outputs), "RECEIVERS": outputs["OUTPUT_RECEIVERS"]}
                yield from self._page(MapKind.CONTINGENT_PLAN, part.name, COMMON, _SITE, **plan)
            elif part and any("facing" in row and "storey" in row for row in part.main.rows()):
                yield from self._facade_maps(calculation, part)
            if part and part.kind == "outdoor_levels":
                yield from self._insulation(calculation, part)

    def _page(
        self,
        kind: MapKind,
        title: str,
        variant: str,
        tables: Mapping[str, str],
        *,
        is_plain: bool = False,
        **parameters: Any,
    ) -> Iterator[MapPage]:
        """Yield a map. One that `is_plain` does not label its sources and walls."""
        if not self._draws:
            return
        runs, details = self._runs, self._status.study.details
        given: dict[str, Any] = {name: runs.copy.value(table) for name, table in tables.items() if runs.copy.has(table)}
        given |= {name.upper(): text for name, text in details.items() if name != "number"}
        given |= {"CREDITS": runs.run.text("CREDITS")} if runs.run.text("CREDITS") else {}
        given |= {"KIND": int(kind), "ORIENTATION": 1, "TITLE": title, "VARIANT": variant, **parameters}

        def draw(background: list[SheetLayer]) -> list[MapPage]:
            with runs.reading(ExportMap, given) as run:
                sheet = read_sheet(run)
                layers = [_unlabelled(x) if is_plain and x.labels is Labels.SOURCES else x for x in sheet.layers]
                sheet = replace(sheet, layers=[*layers, *background], tables=() if is_plain else sheet.tables)
                return list(map_pages(runs.run, [sheet]))

        yield from runs.on_main_thread(draw)

    def _title(self, name: str, variant: str, *more: str) -> str:
        return ", ".join([name, *[variant_name(variant)] * (len(self._status.variants) > 1), *more])

    def _noise_maps(self, calculation: Calculation) -> Iterator[MapPage]:
        kind = kind_of(calculation)
        sources = _TRAFFIC if kind.noise == TRAFFIC else _PLANT if kind.noise else {"PLOTS": "plots"}
        tables = {**_SITE, **sources, "RECEIVERS": "receivers"}
        for variant in self._status.variants_of(calculation):
            raster = str(self._runs.job.results[key_of(calculation.id, variant)].raster)
            with self._runs.reading(ExportMap, {"GRID": raster}) as run:
                bands = _bands_with_levels(run)
            for band, period in bands:
                title = self._title(title_of(calculation), variant, tr(PERIOD_TITLES[period]))
                given: dict[str, Any] = {"GRID": raster, "BAND": band, **self._rated_receivers(calculation, variant)}
                yield from self._page(MapKind.NOISE_MAP, title, variant, tables, **given)

    def _rated_receivers(self, noise_map: Calculation, variant: str) -> dict[str, Output]:
        """Return the receivers of the rating whose settings a map takes, as a parameter."""
        for link in kind_of(noise_map).links:
            if link.settings and link.kind in noise_map.builds_on:
                rating = self._status.study.calculation(noise_map.builds_on[link.kind])
                if variant in self._status.variants_of(rating):
                    output = SUNDAY if noise_map.settings.get("DAY_TYPE") else "OUTPUT"
                    return {"RECEIVERS": self._status.outputs(rating.id, variant)[output]}
        return {}

    def _facade_maps(self, calculation: Calculation, part: Part) -> Iterator[MapPage]:
        variant, is_insulation = part.main.variant, part.kind == "outdoor_levels"
        if part.kind not in ("traffic", "rating", "sport", "leisure", "outdoor_levels"):
            return
        rooms = {"outer_day": tr("day room"), "outer_bed": tr("bedroom")}
        fields = rooms if is_insulation else {f"lr_{period}": tr(PERIOD_TITLES[period]) for period in PERIODS}
        tables = {**_SITE, **(_TRAFFIC if kind_of(calculation).noise == TRAFFIC else _PLANT)}
        levels = self._status.outputs(calculation.id, variant)["OUTPUT"]
        for name, period in fields.items():
            if any(name in row for row in part.main.rows()):
                title = self._title(tr("Façade levels: {name}").format(name=part.name), variant, period)
                yield from self._page(MapKind.FACADE_MAP, title, variant, tables, RECEIVERS=levels, BAND=name)

    def _insulation(self, calculation: Calculation, part: Part) -> Iterator[MapPage]:
        """Yield the maps of a plan's areas for sound insulation, and give the part its stipulations."""
        runs, variant = self._runs, part.main.variant
        outlines = [each.geometry() for each in self._status.contents.drawn("plan_boundary")]
        if not outlines:
            message = tr("Without the plan's boundary, the report proposes no stipulations on sound insulation.")
            runs.run.findings.warn(message)
            return
        boundary = QgsGeometry.unaryUnion(outlines)
        around = [n for n, each in runs.copy.features("buildings").items() if not each.geometry().intersects(boundary)]
        buildings = runs.some("buildings", around) if around else None
        areas, catalogues = self._areas(calculation, part, boundary, buildings)
        with runs.reading(InsulationStipulations, {"INSULATION": areas}) as run:
            found = read_areas(run.read("INSULATION"))
        text = insulation_html(found, load_figures(catalogues), self._status.study.details.get("inspection", ""))
        self.parts[calculation.id] = replace(part, stipulations=text)
        for band, rooms in (("outer_day", tr("day room")), ("outer_bed", tr("bedroom"))):
            title = self._title(tr("Sound insulation without the plan's buildings"), variant, rooms)
            given: dict[str, Any] = {"INSULATION": areas, "BAND": band, "BUILDINGS": buildings}
            yield from self._page(MapKind.INSULATION_MAP, title, variant, {**_SITE, **_TRAFFIC}, **given)

    def _areas(
        self, calculation: Calculation, part: Part, boundary: QgsGeometry, buildings: str | None
    ) -> tuple[Output, str]:
        """Return the areas, and the folder of catalogues. A plan does not say which house is built first."""
        runs, study = self._runs, self._status.study
        traffic = runs.parameters(study.calculation(calculation.builds_on["traffic"]), part.main.variant)
        cell = next((x.settings["CELL_SIZE"] for x in study.calculations if x.kind == "traffic_map"), _CELL_SIZE)
        scene = {name: value for name, value in traffic.items() if name not in ("RECEIVERS", "RULES")}
        scene |= {"BUILDINGS": buildings, "EXTENT": boundary.boundingBox().buffered(cell), "CELL_SIZE": cell}
        top = max(row.get("height", 0) for row in part.main.rows())
        grids = {}
        for name, height in zip(("GRID", "OTHER_GRID"), dict.fromkeys((_LOWEST_MAP, max(top, _LOWEST_MAP)))):
            raster = runs.folder / f"{calculation.id}-{name}.tif"
            runs.outputs(TrafficGrid, scene | {"GRID_HEIGHT": height}, {}, raster)
            grids[name] = str(raster)
        given = runs.parameters(calculation, part.main.variant) | grids | {"BOUNDARY": runs.copy.value("plan_boundary")}
        given |= {"ZONING": runs.copy.value("zoning")} if runs.copy.has("zoning") else {}
        types = {row.get("area_type") for row in part.main.rows()}
        given |= {"AREA_TYPE": types.pop()} if len(types) == 1 else {}
        raster = runs.folder / f"{calculation.id}.tif"
        areas = runs.outputs(OutdoorGrid, given, {"OUTPUT_AREAS": PLOTS}, raster)["OUTPUT_AREAS"]
        return areas, given.get("CATALOGUES", "")


def _unlabelled(entry: SheetLayer) -> SheetLayer:
    entry.layer.setLabeling(None)
    return replace(entry, labels=Labels.OWN)


def _bands_with_levels(run: Run) -> list[tuple[str, str]]:
    """Return a map's bands of the day and of the night with their periods, unless they are silent."""
    grid, found = given_grid(run, "GRID"), []
    for period in PERIODS:
        names = [name for name in grid.bands if name.endswith(f"_{period}")]
        band = f"lr_{period}" if f"lr_{period}" in names else next(iter(names), "")
        if band and np.isfinite(grid.only(band).values).any():
            found.append((band, period))
    return found
