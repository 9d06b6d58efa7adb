"""The maps of the report on a study."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsGeometry, QgsRectangle, QgsVectorLayer

from ...acoustics.common.messages import tr
from ...acoustics.rating.options import PERIODS
from ...acoustics.rating.rules.periods import PERIOD_TITLES
from ...acoustics.rating.variants import COMMON
from ...layers import compat
from ...layers.model.tables import SOURCE_TABLES, TABLES
from ...layers.study.contents import Feature, noise_of
from ...layers.study.definition import Calculation
from ...layers.study.results import LEVELS, WALLS, Output, key_of
from ...reports.document.model import MapPage
from ...reports.layout.map_content import MAP_TITLES, MapKind
from ...reports.layout.sheet import Labels, SheetLayer
from ...reports.study.model import Part, variant_name
from ...reports.study.tables import rank
from ..parameters.layout import map_pages
from ..parameters.maps import given_grid
from ..run import Run
from ..study.kinds import TRAFFIC, kind_of
from ..study.rows import SUNDAY
from ._layout import read_sheet
from ._study_data import plan_layers, title_of
from ._study_insulation import plan_areas
from ._study_runs import StudyRuns
from .export_map import ExportMap

_SITE = {"BUILDINGS": "buildings", "WALLS": "walls", "BOUNDARY": "plan_boundary"}
_SITE |= {"BERMS": "berms", "ENCLOSURES": "enclosures"}
_PLANT = {table.upper(): table for table in SOURCE_TABLES.values()}
_TRAFFIC = {"ROADS": "public_roads", "RAILWAYS": "railways", "PUBLIC_CAR_PARKS": "public_car_parks"}
_AROUND_SOURCES = 15.0  # m
_DETAIL_GAIN = 1.6  # by how much a plan of the sources must enlarge them
_MOST_PLANS = 4  # of the sources of further variants
_FEW_PLACES = 12  # at façades, which bear their names like other receivers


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
                extent.combineExtentWith(feature.geometry().boundingBox().buffered(_AROUND_SOURCES))
        size = max(extent.width(), extent.height())
        return extent if 0 < _DETAIL_GAIN * size <= max(whole.width(), whole.height()) else None

    def site_plan(self) -> list[MapPage]:
        tables = {**_SITE, **_PLANT, **_TRAFFIC, "ZONING": "zoning", "PLOTS": "plots"}
        title, is_plain = tr(MAP_TITLES[MapKind.SITE_PLAN]), self._detail is not None
        given: dict[str, Any] = {"is_plain": is_plain, "further": ("project_outline", "measured_levels")}
        given["including"] = list(self._nearest_traffic())
        return list(self._page(MapKind.SITE_PLAN, title, self._variant, tables, **given, **self._receivers()))

    def _nearest_traffic(self) -> Iterator[QgsGeometry]:
        """Yield the points of the roads and of the railways that are nearest to the receivers."""
        receivers, *routes = (
            QgsGeometry.collectGeometry([each.geometry() for each in self._status.contents.drawn(table)])
            for table in ("receivers", "public_roads", "railways")
        )
        yield from (each.nearestPoint(receivers) for each in routes if not each.isEmpty() and not receivers.isEmpty())

    def _receivers(self) -> dict[str, Any]:
        """Return the receivers without results, as a parameter."""
        features = list(self._runs.copy.features("receivers").values())
        if not _is_few(features):
            return {"RECEIVERS": self._runs.copy.value("receivers")}
        places: dict[bytes, list[str]] = {}
        for each in features:
            places.setdefault(each.wkb, []).append(each.values.get("name", ""))
        named = [Feature({"name": _without_storey(names)}, place) for place, names in places.items()]
        return {"RECEIVERS": Output(LEVELS, {"name": "text"}, named)} if named else {}

    def _source_plans(self) -> Iterator[MapPage]:
        """Yield a plan of the sources where the site plan is too small, and of each variant that looks different."""
        tables, copy = {**_SITE, **_PLANT}, self._runs.copy
        features = [each for table in tables.values() for each in copy.features(table).values()]
        variants: dict[frozenset[bytes], str] = {}
        for name in (self._variant, *(each for part in self.parts.values() for each in _variants(part))):
            variants.setdefault(frozenset(each.wkb for each in features if each.membership.includes(name)), name)
        for name in list(variants.values())[self._detail is None : _MOST_PLANS + 1]:
            if self._detail is not None:
                title = self._title(tr("Plan of the sources"), name)
                yield from self._page(MapKind.SITE_PLAN, title, name, tables, EXTENT=self._detail)
            else:
                title = self._title(tr(MAP_TITLES[MapKind.SITE_PLAN]), name)
                yield from self._page(MapKind.SITE_PLAN, title, name, tables | _TRAFFIC, **self._receivers())

    def annex(self) -> Iterator[MapPage]:
        yield from self._source_plans()
        for calculation in self._status.study.to_run:
            part = self.parts.get(calculation.id)
            if kind_of(calculation).is_map:
                yield from self._noise_maps(calculation)
            elif part and part.kind in ("contingents", "zoning_check"):
                outputs = self._status.outputs(calculation.id, COMMON)
                plan: dict[str, Any] = plan_layers(outputs) if part.kind == "contingents" else {}
                plan |= {"PLOTS": outputs["OUTPUT_PLOTS"], "RECEIVERS": _named(outputs["OUTPUT_RECEIVERS"], "day")}
                if part.kind == "zoning_check":  # the model's plots have the fields of contingents too
                    plan["PLOTS"] = _without(plan["PLOTS"], "lek_day", "lek_night")
                yield from self._page(MapKind.CONTINGENT_PLAN, part.name, COMMON, _SITE, **plan)
            elif part and part.proposals:
                yield from self._proposed_walls(calculation, part)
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
        further: Sequence[str] = (),
        including: Sequence[QgsGeometry] = (),
        **parameters: Any,
    ) -> Iterator[MapPage]:
        """Yield a map. One that `is_plain` does not label its sources. `further` tables keep the model's style.

        Its extent is widened until it shows the shapes that it is `including`.
        """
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
                for shape in including:
                    sheet.extent.combineExtentWith(shape.boundingBox().buffered(_AROUND_SOURCES))
                own = [_model_layer(runs, table) for table in further if runs.copy.has(table)]
                sheet = replace(sheet, layers=[*own, *layers, *background], tables=() if is_plain else sheet.tables)
                return list(map_pages(runs.run, [sheet]))

        yield from runs.on_main_thread(draw)

    def _title(self, name: str, variant: str, *more: str) -> str:
        return ", ".join([name, *[variant_name(variant)] * (len(self._status.variants) > 1), *more])

    def _noise_maps(self, calculation: Calculation) -> Iterator[MapPage]:
        kind = kind_of(calculation)
        tables = _SITE | (_TRAFFIC if kind.noise == TRAFFIC else {} if kind.noise else {"PLOTS": "plots"})
        for variant in self._status.variants_of(calculation):
            raster = str(self._runs.job.results[key_of(calculation.id, variant)].raster)
            with self._runs.reading(ExportMap, {"GRID": raster}) as run:
                bands = _bands_with_levels(run)
            for band, period in bands:
                title = self._title(title_of(calculation), variant, tr(PERIOD_TITLES[period]))
                given: dict[str, Any] = {"GRID": raster, "BAND": band, **self._sources_of(kind.noise)}
                given |= self._rated_receivers(calculation, variant, period)
                yield from self._page(MapKind.NOISE_MAP, title, variant, tables, **given)

    def _sources_of(self, noise: str) -> dict[str, str]:
        """Return the sources of one kind of noise, as parameters. The others would seem to be part of a map."""
        found = {}
        for name, table in _PLANT.items():
            if own := [number for number, each in self._runs.copy.features(table).items() if noise_of(each) == noise]:
                found[name] = self._runs.some(table, own)
        return found

    def _rated_receivers(self, noise_map: Calculation, variant: str, period: str) -> dict[str, Any]:
        """Return the receivers of the rating whose settings a map takes, as a parameter."""
        for link in kind_of(noise_map).links:
            if link.settings and link.kind in noise_map.builds_on:
                rating = self._status.study.calculation(noise_map.builds_on[link.kind])
                if variant in self._status.variants_of(rating):
                    output = SUNDAY if noise_map.settings.get("DAY_TYPE") else "OUTPUT"
                    return {"RECEIVERS": _named(self._status.outputs(rating.id, variant)[output], period)}
        return self._receivers()

    def _facade_maps(self, calculation: Calculation, part: Part) -> Iterator[MapPage]:
        variant, is_insulation = part.main.variant, part.kind == "outdoor_levels"
        if part.kind not in ("traffic", "rating", "sport", "leisure", "outdoor_levels"):
            return
        rooms = {"outer_day": tr("day room"), "outer_bed": tr("bedroom")}
        fields = rooms if is_insulation else {f"lr_{period}": tr(PERIOD_TITLES[period]) for period in PERIODS}
        tables = {**_SITE, **(_TRAFFIC if kind_of(calculation).noise == TRAFFIC else _PLANT)}
        levels = self._status.outputs(calculation.id, variant)["OUTPUT"]
        for name, period in () if _is_few(levels.features) else fields.items():
            if any(name in row for row in part.main.rows()):
                title = self._title(tr("Façade levels: {name}").format(name=part.name), variant, period)
                yield from self._page(MapKind.FACADE_MAP, title, variant, tables, RECEIVERS=levels, BAND=name)

    def _proposed_walls(self, calculation: Calculation, part: Part) -> Iterator[MapPage]:
        """Yield the plan of the walls of the best proposal, beside those that the model has."""
        variant = part.main.variant
        outputs = self._status.outputs(calculation.id, variant)
        pieces = [x for x in outputs.get("OUTPUT_WALLS", outputs["OUTPUT"]).features if x.values.get("plan", 1) == 1]
        if not pieces:
            return
        name = tr("Proposed: {name}")
        walls = [Feature(x.values | {"name": name.format(name=x.values.get("name", ""))}, x.wkb) for x in pieces]
        walls += self._status.contents.drawn("walls", variant)
        columns = {"name": "text", "height": "number", "elevation": "number"}
        kept = [Feature({key: x.values[key] for key in columns if key in x.values}, x.wkb) for x in walls]
        tables = {**_SITE, **(_TRAFFIC if kind_of(calculation).noise == TRAFFIC else _PLANT)}
        given: dict[str, Any] = {"is_plain": True, "WALLS": Output(WALLS, columns, kept), **self._receivers()}
        given["including"] = [each.geometry() for each in pieces]
        yield from self._page(MapKind.SITE_PLAN, self._title(part.name, variant), variant, tables, **given)

    def _insulation(self, calculation: Calculation, part: Part) -> Iterator[MapPage]:
        """Yield the maps of a plan's areas for sound insulation, and give the part its stipulations."""
        plan, variant = plan_areas(self._runs, calculation, part), part.main.variant
        if plan is None:
            return
        self.parts[calculation.id] = plan.part
        for band, rooms in (("outer_day", tr("day room")), ("outer_bed", tr("bedroom"))):
            title = self._title(tr("Sound insulation without the plan's buildings"), variant, rooms)
            given: dict[str, Any] = {"INSULATION": plan.areas, "BAND": band, "BUILDINGS": plan.buildings}
            yield from self._page(MapKind.INSULATION_MAP, title, variant, {**_SITE, **_TRAFFIC}, **given)


def _variants(part: Part) -> list[str]:
    return [each.variant for each in part.outcomes] if len(part.outcomes) > 1 else []


def _is_few(receivers: Sequence[Feature]) -> bool:
    """Return whether so few places are at façades that a map can name each."""
    return len({each.wkb for each in receivers if "storey" in each.values}) <= _FEW_PLACES


def _without_storey(names: Sequence[str]) -> str:
    """Return the name of a place from those of its storeys, such as "IO 1" for "IO 1, EG"."""
    stems = {name.rpartition(", ")[0] for name in names}
    return stems.pop() or names[0] if len(stems) == 1 and len(names) > 1 else names[0]


def _named(levels: Output, period: str) -> Output:
    """Return a few places at façades as plain receivers, each with the storey that is worst off in a period."""
    if not _is_few(levels.features):
        return levels
    ranked = sorted(levels.features, key=lambda each: rank(each.values, "lr", "lim", period))
    worst = {each.wkb if "storey" in each.values else number: each for number, each in enumerate(ranked)}
    return _without(levels._replace(features=list(worst.values())), "storey")


def _without(output: Output, *names: str) -> Output:
    def kept(values: Mapping[str, Any]) -> dict[str, Any]:
        return {name: value for name, value in values.items() if name not in names}

    return Output(output.table, kept(output.columns), [Feature(kept(x.values), x.wkb) for x in output.features])


def _model_layer(runs: StudyRuns, table: str) -> SheetLayer:
    layer = QgsVectorLayer(runs.copy.value(table)).materialize(QgsFeatureRequest())
    layer.setName(tr(TABLES[table].schema.title))
    TABLES[table].style(layer)
    return SheetLayer(layer)


def _unlabelled(entry: SheetLayer) -> SheetLayer:
    entry.layer.setLabeling(None)
    return replace(entry, labels=Labels.OWN)


def _bands_with_levels(run: Run) -> list[tuple[str, str]]:
    """Return a map's bands with their periods, unless they are silent."""
    grid, found = given_grid(run, "GRID"), []
    for period in PERIOD_TITLES:
        names = [name for name in grid.bands if name.endswith(f"_{period}")]
        band = (
            f"lr_{period}" if f"lr_{period}" in names else next(reversed(names), "")
        )  # a plan's last has its additions
        if band and np.isfinite(grid.only(band).values).any():
            found.append((band, period))
    return found
