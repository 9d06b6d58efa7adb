"""Adding, changing and removing the calculations of a study. Each change is saved at once, before any run."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import count
from typing import Any

from qgis.core import QgsCoordinateTransform, QgsPointXY, QgsRectangle

from ...acoustics.common.messages import InputError, tr
from ...acoustics.rating.variants import COMMON
from ...layers import compat
from ...layers.model.noise_model import NoiseModel
from ...layers.schemas.sources import PLANT, PRIOR
from ...layers.study.contents import Contents
from ...layers.study.definition import RATING, Calculation, Study, load_study, relative, save_study
from ...layers.study.results import load_records, store_results
from .inputs import FILE_TYPES, algorithm_parameters, noise_kinds
from .kinds import KINDS, Kind, Link, kind_of

_UNCHANGED: Any = object()


def add_calculation(
    model: NoiseModel,
    kind: str,
    name: str = "",
    settings: Mapping[str, Any] | None = None,
    builds_on: Mapping[str, str] | None = None,
) -> Calculation:
    """Store a calculation with all its settings.

    Unless `builds_on` is given, it builds on the first calculation of each kind that it can use. One that it needs
    is added too.
    """
    study, contents = load_study(model.path), Contents(model)
    if (
        not study.calculations and kind != RATING and PLANT in noise_kinds(contents)
    ):  # the rating that it had without any
        study = _added(model, study, RATING)
    lacks_prior_load = PRIOR in noise_kinds(contents, COMMON) and not _first(study, "prior_load")
    if kind == "contingents" and builds_on is None and lacks_prior_load:
        study = _added(model, study, "prior_load")
    return save_study(model.path, _added(model, study, kind, name, settings, builds_on)).calculations[-1]


def change_calculation(
    model: NoiseModel,
    id: str,
    *,
    name: str = "",
    settings: Mapping[str, Any] | None = None,
    builds_on: Mapping[str, str] | None = None,
    variants: Sequence[str] | None = _UNCHANGED,
) -> Calculation:
    """Store changes to a calculation. Settings that are not given stay as they are."""
    study = load_study(model.path)
    old = study.calculation(id)
    new = replace(
        old,
        name=name.strip() or old.name,
        settings=_complete(model, kind_of(old), old.settings, settings or {}),
        builds_on=old.builds_on if builds_on is None else _checked_links(study, kind_of(old), builds_on),
        variants=old.variants if variants is _UNCHANGED else None if variants is None else tuple(variants),
    )
    save_study(model.path, replace(study, calculations=tuple(new if each.id == id else each for each in study.to_run)))
    return new


def remove_calculation(model: NoiseModel, id: str) -> None:
    """Delete a calculation and its results. Raises InputError while another builds on it."""
    study = load_study(model.path)
    removed = study.calculation(id)
    if users := [each.name for each in study.calculations if id in each.builds_on.values()]:
        message = tr("These calculations build on “{name}”: {others}. Remove or change them first.")
        raise InputError(message.format(name=removed.name, others=", ".join(users)))
    save_study(model.path, replace(study, calculations=tuple(each for each in study.calculations if each.id != id)))
    store_results(model, [], [key for key in load_records(model.path) if key[0] == id])


def parameters_of(model: NoiseModel, calculation: Calculation, variant: str) -> dict[str, Any]:
    """Return the parameters with which the kind's algorithm runs on the project's layers, without what it builds on."""
    study = load_study(model.path)
    return algorithm_parameters(model.path, study, calculation, variant, model)


def _first(study: Study, kind: str) -> str:
    return next((each.id for each in study.calculations if each.kind == kind), "")


def _added(
    model: NoiseModel,
    study: Study,
    key: str,
    name: str = "",
    settings: Mapping[str, Any] | None = None,
    builds_on: Mapping[str, str] | None = None,
) -> Study:
    kind = kind_of(Calculation("", key, key))
    if builds_on is None:
        for link in kind.links:
            if link.required and not _first(study, link.kind):
                study = _added(model, study, link.kind)
        builds_on = {link.kind: _first(study, link.kind) for link in kind.links}
    ids, names = {each.id for each in study.calculations}, {each.name for each in study.calculations}
    id = next(each for each in (key if n == 1 else f"{key}{n}" for n in count(1)) if each not in ids)
    name = name.strip() or tr(kind.title)
    name = next(each for each in (name if n == 1 else f"{name} {n}" for n in count(1)) if each not in names)
    added = Calculation(
        id, key, name, _complete(model, kind, {}, settings or {}), _checked_links(study, kind, builds_on)
    )
    earlier = study.calculations if _first(study, key) else [_heeding(each, added) for each in study.calculations]
    return replace(study, calculations=(*earlier, added))


def _heeding(calculation: Calculation, check: Calculation) -> Calculation:
    """Let a search for remedies build on a check that is added after it. Otherwise its proposals would fail that."""
    kind = KINDS.get(calculation.kind)
    if kind is None or not kind.proposes or Link(check.kind) not in kind.links:
        return calculation
    return replace(calculation, builds_on={**calculation.builds_on, check.kind: check.id})


def _checked_links(study: Study, kind: Kind, builds_on: Mapping[str, str]) -> dict[str, str]:
    links = {key: id for key, id in builds_on.items() if id}
    for key, id in links.items():
        other = study.calculation(id)
        if other.kind != key or key not in (link.kind for link in kind.links):
            message = tr("“{name}” cannot build on “{other}”. Choose a calculation of another kind.")
            raise InputError(message.format(name=tr(kind.title), other=other.name))
    for link in kind.links:
        if link.required and link.kind not in links:
            message = tr("“{name}” must build on a calculation “{other}”. Choose one.")
            raise InputError(message.format(name=tr(kind.title), other=tr(KINDS[link.kind].title)))
    return links


def _complete(model: NoiseModel, kind: Kind, old: Mapping[str, Any], given: Mapping[str, Any]) -> dict[str, Any]:
    """Return every setting, the defaults too, so that no later default changes a stored study."""
    definitions = {each.name(): each for each in kind.parameters()}
    if unknown := sorted(given.keys() - definitions.keys()):
        message = tr("“{name}” has no setting {setting}. Choose from these: {names}.")
        raise InputError(message.format(name=tr(kind.title), setting=unknown[0], names=", ".join(definitions)))
    settings = {name: compat.python_value(each.defaultValue()) for name, each in definitions.items()} | dict(old)
    for name, value in given.items():
        is_file = definitions[name].type() in FILE_TYPES and value
        settings[name] = relative(model.path, str(value)) if is_file else _plain(model, compat.python_value(value))
    return settings


def _plain(model: NoiseModel, value: Any) -> Any:
    """Return an extent or a point as text in the model's CRS."""
    if not isinstance(value, (QgsRectangle, QgsPointXY)):
        return value
    if value.isEmpty():
        return None
    transform = QgsCoordinateTransform(value.crs() if hasattr(value, "crs") else model.crs, model.crs, model.project)
    if isinstance(value, QgsPointXY):
        point = transform.transform(value)
        return f"{point.x()},{point.y()}"
    box = transform.transformBoundingBox(value)
    return f"{box.xMinimum()},{box.xMaximum()},{box.yMinimum()},{box.yMaximum()}"
