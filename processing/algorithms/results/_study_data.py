"""A calculated study, gathered for its report."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from qgis.core import QgsGeometry
from qgis.PyQt.QtCore import QBuffer
from qgis.PyQt.QtGui import QImage

from ...acoustics.common.messages import InputError, tr
from ...acoustics.common.resources import plugin_version
from ...acoustics.contingents.legal_hints import LegalBasis
from ...acoustics.din4109.figures import load_figures
from ...acoustics.emission.catalogue import Catalogue, load_catalogue
from ...acoustics.rating.hints import name_list
from ...acoustics.rating.options import DayType
from ...acoustics.rating.variants import COMMON, is_among
from ...layers.crs import crs_name
from ...layers.emission.rows import used_origins
from ...layers.model.freshness import EMISSION_MODELS
from ...layers.model.tables import TABLES
from ...layers.schemas.emission import CatalogueField
from ...layers.study.definition import Calculation, resolved
from ...layers.study.results import ROWS, Output
from ...layers.study.staleness import checksum
from ...reports.stipulations import Wording, stipulations_html
from ...reports.study.annexes import GOVERNING
from ...reports.study.calculations.ratings import sunday_matters
from ...reports.study.measures import is_planned
from ...reports.study.model import Check, Outcome, Part, Rows, StudyData, Values, VariantResult
from ...reports.study.references import is_unpublished
from ...reports.study.rules import RATINGS
from ...reports.study.tables import governing
from ...reports.wall_curve import curve_image
from ..emission.activities import sources_with_terms
from ..parameters.layout import today
from ..propagation.receiver_levels import ReceiverLevels
from ..study.inputs import settings_of
from ..study.kinds import kind_of
from ..study.proposals import proposals
from ..study.status import Status
from ..study.verdicts import severity
from ..traffic.rail_emission import RailEmission
from ..traffic.traffic_levels import TrafficLevels
from ._report import read_contingents, read_forecast
from ._study_runs import StudyRuns
from .report import Report

_OF_TRACKS = ("RAILWAYS", "TRAINS", "VARIANT", "CATALOGUES")
_AT_THE_EDGE = 2.0  # m outside the project's outline, within which a wall is on its site
_MOST_DETAILED = 50  # receivers whose partial levels the spreadsheet lists


def read_study(runs: StudyRuns) -> tuple[StudyData, dict[str, Part]]:
    """Return the report's data without its maps, and its parts by the ids of their calculations."""
    status, study = runs.status, runs.status.study
    applied = next((x for x in status.variants if study.applied is not None and is_among(x, [study.applied])), None)
    checks = [each for each in study.to_run if not kind_of(each).is_map and status.variants_of(each)]
    parts = {each.id: _completed(runs, each, _part(status, each, applied)) for each in checks}
    descriptions = {variant.name: variant.description for variant in study.variants}
    cases = [name for name in status.variants if name != COMMON or status.has_base_case]
    data = StudyData(
        study.details,
        study.texts,
        list(parts.values()),
        [VariantResult(name, descriptions.get(name, ""), status.verdict(name).key) for name in cases],
        applied,
        status.overall().key,
        any(text for name in (cases if applied is None else [applied]) for text in status.gaps(name)),
        {table: drawn_rows(status, table) for table in TABLES},
        {key: _activity_sources(runs, key) for key in EMISSION_MODELS if status.contents.features(key)},
        bool(study.terrain),
        crs_name(runs.job.crs),
        plugin_version(),
        today(),
        checksum([status.record(each.id, name).run for each in checks for name in status.variants_of(each)]),  # type: ignore[union-attr]
    )
    return data, parts


def _measures(shape: QgsGeometry) -> dict[str, Any]:
    if shape.isNull():
        return {"shape_size": None, "shape": b""}
    place, size = shape.pointOnSurface().asPoint(), max(shape.area(), 0) or max(shape.length(), 0)
    return {"shape_size": size or None, "east": place.x(), "north": place.y(), "shape": bytes(shape.asWkb())}


def _filled(values: Values) -> dict[str, Any]:
    return {name: value for name, value in values.items() if value is not None and value != ""}


def drawn_rows(status: Status, table: str) -> Rows:
    """Return what the user drew. Where the site has an outline, walls and berms say whether they are `on_site`."""
    features = {number: each for number, each in status.contents.features(table).items() if not each.is_derived}
    catalogues = _catalogues(status, table) if features else {}
    outlines = [each.geometry() for key in ("project_outline", "plan_boundary") for each in status.contents.drawn(key)]
    rows = []
    for number, each in features.items():
        row = {"name": f"{tr(TABLES[table].schema.title)} {number}", "fid": number}
        row |= _with_entries(each.values, catalogues) | _measures(each.geometry())
        if table in ("walls", "berms") and outlines:
            row["on_site"] = any(0 <= outline.distance(each.geometry()) <= _AT_THE_EDGE for outline in outlines)
        if table == "plots" and "business" in row:
            row["business"] = _business_labels(status, str(row["business"]))
        rows.append(row)
    return rows


def _business_labels(status: Status, text: str) -> str:
    """Return a plot's mix of business types, such as "hotel: 70; bakery: 30", with labels in the place of keys."""
    catalogue = load_catalogue("business_types", resolved(status.path, status.study.catalogues))
    return re.sub(r"[^;+:\s][^;+:]*", lambda part: x.label if (x := catalogue.find(part[0])) else part[0], text)


def _catalogues(status: Status, *tables: str) -> dict[CatalogueField, Catalogue]:
    folder = resolved(status.path, status.study.catalogues)
    fields = (each for table in tables for each in TABLES[table].schema.fields if isinstance(each, CatalogueField))
    return {field: load_catalogue(field.catalogue, folder) for field in fields}


def _with_entries(values: Values, catalogues: Mapping[CatalogueField, Catalogue]) -> dict[str, Any]:
    own = _filled(values)
    found = {field.name: each.find(str(own.get(field.name, field.default))) for field, each in catalogues.items()}
    return own | {"entries": _filled(found)}


def _activity_sources(runs: StudyRuns, key: str) -> Rows:
    catalogues = _catalogues(runs.status, key, *["shell_elements"] * (key == "halls"))
    return [
        _with_entries(values, catalogues) | _measures(shape) for shape, values in sources_with_terms(runs.copy, key)
    ]


def doubts(status: Status) -> Iterator[str]:
    """Yield what the author must settle because the report relies on it, although no calculation warns of it."""
    try:
        tables = (*EMISSION_MODELS, "shell_elements", "enclosures", "enclosure_openings")
        rows = [row for table in tables for row in drawn_rows(status, table)]
    except InputError:  # a catalogue that cannot be read, which the calculations report
        rows = []
    names: dict[str, list[str]] = {}
    for row in rows:
        for field, entry in row["entries"].items():
            for origin in filter(is_unpublished, used_origins(field, entry, row.keys())):
                names.setdefault(origin, []).append(row["name"])
    text = tr("No publication backs the catalogue's figures for {names} ({origin}). Confirm them, or enter your own.")
    for origin, found in names.items():
        yield text.format(names=name_list(list(dict.fromkeys(found))), origin=tr(origin))
    screens = (row for table in ("walls", "berms") for row in drawn_rows(status, table))
    if unsaid := [row["name"] for row in screens if is_planned(row) is None and not row.get("on_site")]:
        yield tr(
            "The model does not say whether these walls or berms are the project's: {names}. Fill in planned, so that "
            "the proposed conditions name the right ones."
        ).format(names=name_list(list(dict.fromkeys(unsaid))))
    if any(each.kind == "outdoor_levels" for each in status.study.to_run):
        yield tr(
            "The figures of DIN 4109 are known from secondary sources. Its rounding up, and the catalogue's level for "
            "outdoor living areas, are unconfirmed. Check them."
        )


def _rows(output: Output) -> Rows:
    return [
        {"name": tr("No. {number}").format(number=number), **_measures(each.geometry()), **each.values}
        for number, each in enumerate(output.features, 1)
    ]


def _outcome(status: Status, calculation: Calculation, variant: str) -> Outcome:
    checks = [
        Check(row.name, row.verdict, (row.day.level, row.night.level), (row.day.limit, row.night.limit))
        for row in status.rows(calculation.id, variant)
    ]
    verdict = status.check(calculation.id, variant).key if kind_of(calculation).gives_verdict else ""
    outputs = {name: _rows(output) for name, output in status.outputs(calculation.id, variant).items()}
    return Outcome(variant, verdict, checks, outputs)


def title_of(calculation: Calculation) -> str:
    """Return its name. One that was left as it came in English, with or without a number, is translated."""
    title = kind_of(calculation).title
    default = re.fullmatch(rf"{re.escape(title)}( \d+)?", calculation.name)
    return tr(title) + (default[1] or "") if default else calculation.name


def _gravity(outcome: Outcome) -> tuple[int, float]:
    """Return how bad it is: by its verdict, and then by the level that is furthest over its limit."""
    pairs = (pair for check in outcome.checks for pair in zip(check.levels, check.limits))
    over = (level - limit for level, limit in pairs if level is not None and limit is not None)
    return severity(outcome.verdict) if outcome.verdict else 0, max(over, default=0.0)


def _part(status: Status, calculation: Calculation, applied: str | None) -> Part:
    kind = kind_of(calculation)
    outcomes = [_outcome(status, calculation, variant) for variant in status.variants_of(calculation)]
    chosen = [each for each in outcomes if each.variant == applied or not kind.by_variant]
    whole = [each for each in outcomes if each.variant != COMMON or status.has_base_case]
    main = max(chosen or [*whole, *outcomes], key=_gravity)
    settings = {**settings_of(status.study, calculation), **kind.fixed}
    titles = tr(kind.level_title), tr(kind.limit_title)
    return Part(
        calculation.kind, title_of(calculation), settings, outcomes, main, applied is None or bool(chosen), *titles
    )


def _completed(runs: StudyRuns, calculation: Calculation, part: Part) -> Part:
    """Return the part with what only a further run gives."""
    if part.kind in RATINGS:
        day = DayType.SUNDAY if _sunday_decides(part) else DayType.WORKDAY
        parameters = runs.parameters(calculation, part.main.variant) | {"DAY_TYPE": int(day)}
        with runs.reading(ReceiverLevels, parameters) as run:
            return replace(part, forecast=read_forecast(run, _MOST_DETAILED))
    if part.kind == "contingents":
        return _with_plan(runs, calculation, part)
    if part.kind == "traffic":
        return replace(part, further=_traffic_protocol(runs, calculation, part.main))
    if part.kind == "outdoor_levels" and part.settings.get("RAIL_DEDUCTION"):
        figures = load_figures(runs.parameters(calculation, part.main.variant).get("CATALOGUES", ""))
        return replace(part, rail_deduction=figures.rail_deduction)
    if kind_of(calculation).proposes:
        found = proposals(runs.status, calculation.id, part.main.variant)
        curve = part.main.rows("OUTPUT_CURVE")
        chart = as_png(curve_image(curve)) if len(curve) > 1 else b""
        return replace(part, proposals=[(each.title, each.conditions) for each in found], chart=chart)
    return part


def as_png(image: QImage) -> bytes:
    buffer = QBuffer()
    image.save(buffer, "PNG")
    return bytes(buffer.data())


def _sunday_decides(part: Part) -> bool:
    def worst(output: str) -> tuple[int, float]:
        rows = part.main.rows(output)
        excesses = [value for row in rows for name, value in row.items() if name.startswith("exc_")]
        return max(severity(row["verdict"]) for row in rows), max(excesses, default=-999)

    return sunday_matters(part.main) and worst("OUTPUT_SUNDAY") > worst("OUTPUT")


def plan_layers(outputs: Mapping[str, Output]) -> dict[str, Output]:
    return {name: outputs[f"OUTPUT_{name}"] for name in ("PLOTS", "SECTORS", "ZONES")}


def _with_plan(runs: StudyRuns, calculation: Calculation, part: Part) -> Part:
    outputs, study = runs.status.outputs(calculation.id, COMMON), runs.status.study
    with runs.reading(Report, {**plan_layers(outputs), "PLAN_RECEIVERS": outputs["OUTPUT_RECEIVERS"]}) as run:
        contingents = read_contingents(run)
    permit = next((each.settings for each in study.calculations if each.kind == "permit_check"), {})
    wording = Wording(
        crs_name(runs.job.crs),
        LegalBasis(int(part.settings.get("LEGAL_BASIS") or 0)),
        bool(permit.get("SUMMATION", True)),
        bool(permit.get("RELEVANCE", True)),
        study.details.get("inspection", ""),
    )
    favoured = [each for each in contingents.receivers if any(addition > 0 for addition in each.addition)]
    return replace(part, contingents=contingents, stipulations=stipulations_html(contingents.plan, wording, favoured))


def _traffic_protocol(runs: StudyRuns, calculation: Calculation, outcome: Outcome) -> dict[str, Rows]:
    """Return the emission of the roads and tracks, and the partial levels of the governing receivers."""
    parameters = runs.parameters(calculation, outcome.variant)
    numbered = [{**row, "fid": number} for row, number in zip(outcome.rows(), runs.copy.features("receivers"))]
    receivers = runs.some("receivers", [row["fid"] for row in governing(numbered, most=GOVERNING)])
    wanted = dict.fromkeys(("OUTPUT_PARTIALS", "OUTPUT_SOURCES"), ROWS)
    outputs = runs.outputs(TrafficLevels, parameters | {"RECEIVERS": receivers}, wanted)
    if runs.status.contents.drawn("railways", outcome.variant):
        own = {name: value for name, value in parameters.items() if name in _OF_TRACKS}
        outputs["TRACKS"] = runs.outputs(RailEmission, own, {"OUTPUT": ROWS})["OUTPUT"]
    return {name: [each.values for each in output.features] for name, output in outputs.items()}
