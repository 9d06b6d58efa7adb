"""Making a variant of the study in which a plan's measures are taken and its walls stand."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from osgeo import ogr

from ...acoustics.common.messages import InputError, tr
from ...acoustics.common.parsing import format_hours, parse_hours
from ...acoustics.emission import schedule
from ...acoustics.rating.variants import Membership
from ...exchange.gdal_support import require
from ..model.freshness import EMISSION_MODELS
from ..model.noise_model import NoiseModel
from ..model.tables import SOURCE_TABLES, TABLES
from ..optimisation.measures import applies, kept_share
from ..optimisation.schemas import FEWER_DAY, QUIETER, STRUCTURE
from ..schemas.sources import PLANT, peak_reduction
from .contents import VARIED_TABLES, Contents, Feature, noise_of
from .transactions import ogr_feature, reload_layers, transaction
from .variants import create_variant, delete_variant

Values = Mapping[str, Any]
_EMITTING = (*SOURCE_TABLES.values(), *EMISSION_MODELS, "shell_elements")
_DAY_COUNTS, _NIGHT_COUNTS = ("n_day", "n_rest", "rate_day", "m_day"), ("n_night", "rate_night", "m_night")


def create_planned_variant(
    model: NoiseModel, name: str, like: str, description: str, measures: Sequence[Values], walls: Sequence[Feature]
) -> None:
    """Add a copy of a variant with the measures and walls. Raises InputError, and then leaves the model as it was."""
    before = Contents(model)
    for measure in (each for each in measures if each["measure"] != STRUCTURE):
        drawn = ((table, n) for table in _EMITTING for n, each in before.features(table).items() if not each.is_derived)
        if not any(_is_target(before, table, number, measure) for table, number in drawn):
            message = tr("“{name}” is no feature that you have drawn. Copy the variant, and take the measure there.")
            raise InputError(message.format(name=measure["target"]))
    for table in VARIED_TABLES:
        changes = any(_changes(before, table, name, like, measures)) or (walls and table == "walls")
        if changes and before.unsaved.get(table):
            message = tr("The layer “{layer}” has unsaved edits. Save them, and try again.")
            raise InputError(message.format(layer=tr(TABLES[table].schema.title)))
    create_variant(model, name, like, description)
    try:
        contents = Contents(model)
        changed = {table: list(_changes(contents, table, name, like, measures)) for table in VARIED_TABLES}
        changed["walls"] += [(None, None, [dict(wall.values)], wall.wkb) for wall in walls]
        _write(model, name, {table: own for table, own in changed.items() if own})
    except InputError:
        delete_variant(model, name)
        raise


_Change = tuple["int | None", "Membership | None", Sequence[Values], bytes]  # id, its new variants, and new features


def _changes(contents: Contents, table: str, name: str, like: str, measures: Sequence[Values]) -> Iterator[_Change]:
    structures = [measure["target"] for measure in measures if measure["measure"] == STRUCTURE]
    for number, feature in contents.features(table).items():
        if feature.is_derived:
            continue
        own, was_there = feature.membership, feature.membership.includes(like)
        is_there = (all if was_there else any)(map(own.includes, structures))
        parts: list[Values] = [feature.values]
        for measure in measures if is_there and table in _EMITTING else ():
            if measure["measure"] != STRUCTURE and _is_target(contents, table, number, measure):
                parts = [new for part in parts for new in _measured(table, part, measure)]
        if parts != [feature.values] or (was_there and not is_there):
            yield number, own.without(name, ()) if was_there else own, parts if is_there else [], feature.wkb
        elif is_there and not was_there:
            only = (*own.only, name) if own.only else ()
            yield number, Membership(only, tuple(each for each in own.not_in if each != name)), [], b""


def _is_target(contents: Contents, table: str, number: int, measure: Values) -> bool:
    """A plan is for the plant alone, even if a neighbour's source or a sports ground has the same name or group."""
    feature, target = contents.features(table)[number], measure["target"]
    values, name = feature.values, feature.values.get("name") or f"{table} {number}"
    halls = contents.drawn("halls") if table == "shell_elements" else []
    hall = min(halls, key=lambda each: each.geometry().distance(feature.geometry()), default=None)
    if noise_of(hall or feature) != PLANT:
        return False
    if applies(target, name, values.get("group")):
        if hall is None or measure["measure"] != QUIETER:
            return True
        return not applies(target, hall.values.get("name"), hall.values.get("group"))  # it gets its hall's reduction
    if table == "halls" and any(
        applies(target, source.values.get("name")) and str(source.values.get("name")).startswith(f"{name}: ")
        for key in SOURCE_TABLES.values()
        for source in contents.features(key).values()
    ):
        message = tr("The measure is for a part of the hall “{name}”. Raise the insulation of that part in a variant.")
        raise InputError(message.format(name=name))
    return False


def _measured(table: str, values: Values, measure: Values) -> list[Values]:
    """The features that take the place of a source or activity."""
    if measure["measure"] == QUIETER:
        level, peak = values.get("reduction", 0.0) + measure["amount"], peak_reduction(values) + measure["red_peak"]
        return [{**values, "reduction": level, "red_peak": peak}]
    by_day, share = measure["measure"] == FEWER_DAY, kept_share(measure)
    counts, others = (_DAY_COUNTS, _NIGHT_COUNTS) if by_day else (_NIGHT_COUNTS, _DAY_COUNTS)
    if "dtv" not in values and values.keys() & {*counts, *others}:
        scaled = {**values, **{count: round(values[count] * share, 6) for count in counts if count in values}}
        return [scaled] if any(scaled.get(count) for count in (*counts, *others)) else []
    if table == "shell_elements" and "hours" not in values:
        return [values]
    return _with_shorter_time(table, values, schedule.DAY if by_day else schedule.NIGHT, share)


def _with_shorter_time(table: str, values: Values, period: schedule.Spans, share: float) -> list[Values]:
    """A feature without counts, split into its time within the period and the rest."""
    hours, minutes = parse_hours(values.get("hours") or "0-24"), values.get("minutes")
    inside, outside = schedule.common(hours, period), schedule.without(hours, period)
    if not inside:
        return [values]
    is_hall = table in ("halls", "shell_elements")  # without it, the building or the gate would be gone too
    if "dtv" in values or (is_hall and bool(outside) == bool(share)):
        message = tr("The times of “{name}” cannot be changed for you. Copy the variant, and change them there.")
        raise InputError(message.format(name=values.get("name") or tr(TABLES[table].schema.title)))
    parts: list[Values] = []
    for spans, kept in ((outside, 1.0), (inside, share)):
        if spans and kept:
            running = schedule.minutes_within(spans, hours, minutes)
            running = running if kept == 1 else kept * (60 * schedule.duration(spans) if running is None else running)
            part = {**values, "hours": format_hours(spans), "minutes": running}
            part["lw_night"] = values.get("lw_night") if schedule.common(spans, schedule.NIGHT) else None
            parts.append({name: value for name, value in part.items() if value is not None})
    return parts


def _write(model: NoiseModel, name: str, changed: Mapping[str, Sequence[_Change]]) -> None:
    with transaction(model.path) as dataset:
        for table, changes in changed.items():
            layer = dataset.GetLayerByName(table)
            for number, membership, added, wkb in changes:
                if number is not None and membership is not None:
                    old = layer.GetFeature(number)
                    for field, value in membership.values().items():
                        old.SetField(field, value)
                    require(layer.SetFeature(old) == ogr.OGRERR_NONE)
                for values in added:
                    own = {key: value for key, value in values.items() if key not in ("fid", "not_in")}
                    require(
                        layer.CreateFeature(_fitted(layer, Feature({**own, "variant": name}, wkb))) == ogr.OGRERR_NONE
                    )
            require(layer.SyncToDisk() == ogr.OGRERR_NONE)
    reload_layers(model, changed)


def _fitted(layer: ogr.Layer, feature: Feature) -> ogr.Feature:
    made = ogr_feature(layer, feature)
    if ogr.GT_Flatten(layer.GetGeomType()) == ogr.wkbMultiLineString:
        made.SetGeometry(ogr.ForceToMultiLineString(made.GetGeometryRef().Clone()))
    return made
