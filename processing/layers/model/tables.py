"""The tables of a noise model, in the order of the layer tree."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum
from typing import Any, Callable

from ...acoustics.common.messages import translatable
from ...acoustics.emission import directivities, spectra
from ...acoustics.emission.catalogue import load_catalogue
from ..measurements.schemas import MEASURED_LEVELS
from ..mitigation import schemas as mitigation
from ..mitigation.styles import style_berms, style_enclosures, style_openings, style_section_lines
from ..optimisation.schemas import CANDIDATES, MEASURES
from ..optimisation.styles import style_candidates
from ..schema import Field, Geometry, Kind, Schema
from ..schemas import activities, contingents, halls, railways, receivers, site, sources, traffic, zoning
from ..schemas.emission import CatalogueField
from ..styles import site as styles
from ..styles.base_map import style_land_use
from ..styles.model import style_model_receivers, style_model_sources
from ..traffic.road_import import ASSUMED
from ..traffic.styles import style_junctions, style_public_car_parks, style_public_roads

MADE_FROM = Field(
    "made_from",
    translatable("Made from"),
    Kind.TEXT,
    translatable("Filled where Noise Planner wrote the feature. It is replaced when its origin is calculated again."),
)


class Section(Enum):
    """The groups of a noise model's layers in the layer tree."""

    RECEIVERS = translatable("Receivers")
    ACTIVITIES = translatable("Activities")
    SOURCES = translatable("Sources with a known power")
    TRAFFIC = translatable("Public traffic")
    OBSTACLES = translatable("Buildings and walls")
    PLAN = translatable("Zoning plan")
    BACKGROUND = translatable("Ground and land use")


@dataclass(frozen=True, eq=False)
class ModelTable:
    """One table of a noise model, with its schema, its section and its style."""

    schema: Schema
    section: Section
    style: Callable[[Any], object]

    @property
    def key(self) -> str:
        return self.schema.key

    @property
    def keeps_z(self) -> bool:
        """Whether its shapes may have Z, which stands for the elevation."""
        return any(field.name == "elevation" for field in self.schema.fields)


def _with_catalogue(field: Field, catalogue: str) -> Field:
    values = {**vars(field), "choices": lambda: load_catalogue(catalogue).choices(), "catalogue": catalogue}
    return CatalogueField(**values)


def _sources(schema: Schema) -> ModelTable:
    lists = {"spectrum": spectra.CATALOGUE, "directiv": directivities.CATALOGUE}
    fields = [_with_catalogue(schema.field(name), catalogue) for name, catalogue in lists.items()]
    return ModelTable(schema.with_fields(*fields, MADE_FROM), Section.SOURCES, style_model_sources)


def _activity(schema: Schema, **changes: Any) -> ModelTable:
    return ModelTable(replace(schema, **changes), Section.ACTIVITIES, styles.style_sources)


def _folded(schema: Schema, *shown: str) -> Schema:
    return replace(schema, fields=tuple(replace(field, advanced=field.name not in shown) for field in schema.fields))


# One layer of plots serves the contingents and the Austrian zoning check.
_PLOTS = _folded(
    contingents.PLOTS.with_fields(*zoning.ZONED_PLOTS.fields), "name", "area_type", "lek_day", "lek_night", "business"
)
_RECEIVERS = receivers.RECEIVERS.with_fields(
    replace(receivers.RECEIVERS.field("height"), default=receivers.DEFAULT_HEIGHT),
    replace(contingents.ZONE, advanced=True),
    *(replace(field, advanced=True) for field in receivers.FACADE_FIELDS),
    MADE_FROM,
)
_EVENT_AREAS = translatable("Events on an area")

TABLES = {
    table.key: table
    for table in (
        ModelTable(_RECEIVERS, Section.RECEIVERS, style_model_receivers),
        ModelTable(MEASURED_LEVELS, Section.RECEIVERS, styles.style_measuring_points),
        ModelTable(receivers.ROOMS, Section.RECEIVERS, style_model_receivers),
        _activity(activities.EVENTS, geometry=Geometry.POINT),
        _activity(activities.MEASUREMENTS, geometry=Geometry.POINT),
        _activity(halls.ELEMENTS),
        _activity(halls.MACHINES),
        _activity(traffic.ROUTES),
        _activity(traffic.ROADS),
        _activity(traffic.CAR_PARKS),
        _activity(activities.EVENTS, key="event_areas", title=_EVENT_AREAS, geometry=Geometry.POLYGON),
        _activity(activities.LEISURE, geometry=Geometry.POLYGON),
        _activity(halls.HALLS),
        _sources(sources.POINT_SOURCES),
        _sources(sources.LINE_SOURCES),
        _sources(sources.AREA_SOURCES),
        ModelTable(traffic.JUNCTIONS, Section.TRAFFIC, style_junctions),
        ModelTable(traffic.PUBLIC_ROADS.with_fields(ASSUMED, MADE_FROM), Section.TRAFFIC, style_public_roads),
        ModelTable(railways.RAILWAYS, Section.TRAFFIC, styles.style_railways),
        ModelTable(railways.TRAINS.with_fields(MADE_FROM), Section.TRAFFIC, lambda layer: None),
        ModelTable(traffic.PUBLIC_CAR_PARKS, Section.TRAFFIC, style_public_car_parks),
        ModelTable(mitigation.OPENINGS, Section.OBSTACLES, style_openings),
        ModelTable(mitigation.ENCLOSURES, Section.OBSTACLES, style_enclosures),
        ModelTable(MEASURES, Section.OBSTACLES, lambda layer: None),
        ModelTable(CANDIDATES, Section.OBSTACLES, style_candidates),
        ModelTable(site.WALLS, Section.OBSTACLES, styles.style_walls),
        ModelTable(mitigation.BERMS, Section.OBSTACLES, style_berms),
        ModelTable(site.BUILDINGS.with_fields(MADE_FROM), Section.OBSTACLES, styles.style_buildings),
        ModelTable(contingents.BOUNDARY, Section.PLAN, styles.style_boundary),
        ModelTable(contingents.PROJECT, Section.PLAN, styles.style_boundary),
        ModelTable(_PLOTS, Section.PLAN, styles.style_plot_outlines),
        ModelTable(replace(contingents.SECTORS, key="plan_sectors"), Section.PLAN, lambda layer: None),
        ModelTable(contingents.PROTECTED_AREAS, Section.PLAN, styles.style_zones),
        ModelTable(zoning.UNBUILT_LAND, Section.PLAN, styles.style_zones),
        ModelTable(mitigation.SECTION_LINES, Section.BACKGROUND, style_section_lines),
        ModelTable(site.TERRAIN_LINES, Section.BACKGROUND, styles.style_backdrop),
        ModelTable(site.ATTENUATION_AREAS, Section.BACKGROUND, styles.style_attenuation_areas),
        ModelTable(railways.WATER, Section.BACKGROUND, styles.style_water),
        ModelTable(zoning.ZONING, Section.BACKGROUND, style_land_use),
        ModelTable(site.GROUND, Section.BACKGROUND, styles.style_ground),
    )
}
SOURCE_TABLES = {table.schema.geometry: key for key, table in TABLES.items() if table.section is Section.SOURCES}
