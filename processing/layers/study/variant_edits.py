"""Letting an edit hold for one variant alone. The changes join the layer's unsaved edits."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsExpression, QgsFeature, QgsVectorLayer

from ...acoustics.common.messages import InputError, tr
from ...acoustics.rating.variants import COMMON, Membership
from .. import compat

_FIELDS = ("variant", "not_in")


def has_variants(layer: QgsVectorLayer) -> bool:
    """Return whether a layer's features can differ between variants."""
    return all(layer.fields().lookupField(name) >= 0 for name in _FIELDS)


def require_variant_fields(layer: QgsVectorLayer) -> None:
    if not has_variants(layer):
        message = tr("The layer “{layer}” is the same in every variant, so this edit holds for all of them.")
        raise InputError(message.format(layer=layer.name()))


def feature_membership(feature: QgsFeature) -> Membership:
    """Return the variants of a feature, whose table may lack the fields."""
    columns = map(feature.fields().lookupField, _FIELDS)
    return Membership.of(*(compat.python_value(feature[column]) if column >= 0 else None for column in columns))


def set_membership(layer: QgsVectorLayer, number: int, membership: Membership) -> None:
    for name, value in membership.values().items():
        layer.changeAttributeValue(number, layer.fields().lookupField(name), value)


def shown_in(variant: str) -> str:
    """Return a QGIS expression that is true for the features of a variant."""
    texts = (f"replace(lower(coalesce(\"{name}\", '')), '|', ';') || ';'" for name in _FIELDS)
    lists = (f"array_foreach(string_to_array({text}, ';'), trim(@element))" for text in texts)
    only, not_in = (f"array_remove_all({names}, '')" for names in lists)
    name = f"lower({QgsExpression.quotedString(variant)})"
    return f"(array_length({only}) = 0 OR array_contains({only}, {name})) AND NOT array_contains({not_in}, {name})"


def hold_for_variant(
    layer: QgsVectorLayer, variant: str, before: QgsFeature | None, after: int | None, variants: Sequence[str]
) -> None:
    """Let an edit that has just been made hold for one variant alone. The others keep the feature as it was.

    `before` is the feature before the edit, or None if it was added; `after` is its id now, or None if it was
    deleted. `variants` are all of the study. The layer must be in edit mode.
    """
    require_variant_fields(layer)
    others = None if before is None else feature_membership(before).without(variant, variants)
    if before is not None and others is not None:
        kept = QgsFeature(layer.fields())
        kept.setGeometry(before.geometry())
        keys = layer.primaryKeyAttributes()
        kept.setAttributes([None if column in keys else value for column, value in enumerate(before.attributes())])
        for name, value in others.values().items():
            kept[name] = value
        if not layer.addFeature(kept):
            raise InputError(
                tr("The layer “{layer}” is not being edited. Switch editing on.").format(layer=layer.name())
            )
    if after is not None:
        alone = Membership((variant,)) if variant != COMMON else Membership((), tuple(filter(None, variants)))
        set_membership(layer, after, alone)


def counterparts(layer: QgsVectorLayer, number: int) -> list[int]:
    """Return the features that stand for this one in other variants: those of its name or shape."""
    own = layer.getFeature(number)
    name, variants = compat.python_value(own["name"]), feature_membership(own)
    return [
        each.id()
        for each in layer.getFeatures()
        if variants.shared_with(feature_membership(each)) is None
        and each.id() != number
        and ((name and each["name"] == name) or each.geometry().equals(own.geometry()))
    ]
