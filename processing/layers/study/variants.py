"""Creating, copying, renaming and deleting the variants of a model."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

from osgeo import ogr

from ...acoustics.common.messages import InputError, tr
from ...acoustics.rating.variants import COMMON, Membership, distinct, is_among
from ...exchange.gdal_support import require
from ..model.noise_model import NoiseModel
from .contents import VARIED_TABLES, Contents, database, read_features
from .definition import Study, Variant, load_study, save_study
from .results import Result, load_outputs, load_records, store_results
from .transactions import layers_of, reload_layers, transaction
from .variant_edits import feature_membership, require_variant_fields, set_membership

Retag = Callable[[Membership], "Membership | None"]  # None deletes the feature


def variant_title(name: str) -> str:
    return name or tr("Base case")


def all_variants(study: Study, contents: Contents) -> list[str]:
    """Return the stored variants, and then those that only features name."""
    return list(distinct([*(variant.name for variant in study.variants), *contents.variants]))


def variant_names_of(model: NoiseModel) -> list[str]:
    """Return the names of a model's variants, without the base case."""
    return all_variants(load_study(model.path), Contents(model))


def create_variant(model: NoiseModel, name: str, like: str = COMMON, description: str = "") -> None:
    """Add a variant with the features of the base case, or as a copy of another."""
    study = _declared(model)
    name, like = _new_name(name, study), _existing(like, study) if like else COMMON

    def copied(names: tuple[str, ...]) -> tuple[str, ...]:
        return (*names, name) if is_among(like, names) else names

    if like:
        _retag(model, lambda own: Membership(copied(own.only), copied(own.not_in)))
    study = _with_listed(study, copied)
    save_study(model.path, replace(study, variants=(*study.variants, Variant(name, description))))


def rename_variant(model: NoiseModel, old: str, new: str) -> None:
    """Rename a variant in the features, the calculations and the results."""
    study = _declared(model)
    old = _existing(old, study)
    new = _new_name(new, replace(study, variants=tuple(each for each in study.variants if each.name != old)))

    def renamed(names: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(new if is_among(name, [old]) else name for name in names)

    _retag(model, lambda own: Membership(renamed(own.only), renamed(own.not_in)))
    variants = tuple(replace(each, name=new) if each.name == old else each for each in study.variants)
    applied = new if study.applied == old else study.applied
    save_study(model.path, replace(_with_listed(study, renamed), variants=variants, applied=applied))
    records = [each for each in load_records(model.path).values() if is_among(each.variant, [old])]
    moved = [Result(replace(each, variant=new), load_outputs(model.path, each)) for each in records]
    store_results(model, moved, [each.key for each in records])


def own_features(model: NoiseModel, name: str) -> int:
    """Return how many features are part of this variant alone, and so would be deleted with it."""
    contents = Contents(model)
    features = (feature for table in VARIED_TABLES for feature in contents.drawn(table))
    return sum(_less(feature.membership, name) is None for feature in features)


def delete_variant(model: NoiseModel, name: str) -> None:
    """Delete a variant with its results, and the features that are part of no other."""
    study = _declared(model)
    name = _existing(name, study)
    _retag(model, lambda own: _less(own, name))
    study = _with_listed(study, lambda names: tuple(each for each in names if not is_among(each, [name])))
    variants = tuple(each for each in study.variants if each.name != name)
    save_study(model.path, replace(study, variants=variants, applied=None if study.applied == name else study.applied))
    store_results(model, [], [key for key in load_records(model.path) if key[1] == name.casefold()])


def apply_for(model: NoiseModel, name: str | None) -> None:
    """Mark the variant whose verdict is that of the study. None marks none."""
    study = _declared(model)
    save_study(model.path, replace(study, applied=_existing(name, study) if name else name))


def _less(own: Membership, name: str) -> Membership | None:
    only, not_in = (tuple(each for each in names if not is_among(each, [name])) for names in own)
    return None if own.only and not only else Membership(only, not_in)


def _declared(model: NoiseModel) -> Study:
    """Return the study, with the variants that only features name among its own."""
    study = load_study(model.path)
    further = all_variants(study, Contents(model))[len(study.variants) :]
    return replace(study, variants=(*study.variants, *map(Variant, further)))


def _with_listed(study: Study, change: Callable[[tuple[str, ...]], tuple[str, ...]]) -> Study:
    """Return the study with a change to the variants for which its calculations are."""
    changed = (
        each if each.variants is None else replace(each, variants=change(each.variants)) for each in study.calculations
    )
    return replace(study, calculations=tuple(changed))


def _existing(name: str, study: Study) -> str:
    for variant in study.variants:
        if is_among(name, [variant.name]):
            return variant.name
    raise InputError(tr("The study has no variant “{name}”. Choose another.").format(name=name))


def _new_name(name: str, study: Study) -> str:
    name = " ".join(name.split())
    if not name or any(sign in name for sign in ",;|"):
        raise InputError(tr("Give the variant a name without commas, semicolons and vertical bars."))
    if is_among(name, [variant_title(COMMON), *(variant.name for variant in study.variants)]):
        raise InputError(tr("There is a variant “{name}” already. Choose another name.").format(name=name))
    return name


def _retag(model: NoiseModel, retag: Retag) -> None:
    """Change the saved features in one transaction, and the unsaved ones where they are."""
    with database(model.path) as connection:
        saved = {table: read_features(connection, table) for table in VARIED_TABLES}
    changes = {
        table: {number: new for number, each in features.items() if (new := retag(each.membership)) != each.membership}
        for table, features in saved.items()
    }
    unsaved = []
    for table, layer in layers_of(model, VARIED_TABLES):
        if layer.isModified():
            buffer = layer.editBuffer()
            for number in {*buffer.addedFeatures(), *buffer.changedAttributeValues(), *buffer.changedGeometries()}:
                own = feature_membership(layer.getFeature(number))
                if retag(own) != own or number in changes[table]:
                    require_variant_fields(layer)
                    unsaved.append((layer, number, retag(own)))
                    # Whoever discards the edit gets the saved feature back, so that must follow too.
                    if changes[table].get(number, own) is None and retag(own) is not None:
                        del changes[table][number]
    with transaction(model.path) as dataset:
        for table, own_changes in changes.items():
            for number, new in own_changes.items():
                _change(dataset.GetLayerByName(table), number, new)
    for layer, number, new in unsaved:
        if new is None:
            layer.deleteFeature(number)
        else:
            set_membership(layer, number, new)
    reload_layers(model, [table for table, own_changes in changes.items() if own_changes])


def _change(layer: ogr.Layer, number: int, membership: Membership | None) -> None:
    if membership is None:
        require(layer.DeleteFeature(number) == ogr.OGRERR_NONE)
        return
    feature = layer.GetFeature(number)
    for name, value in membership.values().items():
        if feature.GetFieldIndex(name) >= 0:  # format 1 has no not_in
            feature.SetField(name, value)
    require(layer.SetFeature(feature) == ogr.OGRERR_NONE)
