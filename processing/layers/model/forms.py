"""Attribute forms from schemas: labels with units, drop-downs, defaults and constraints."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from qgis.core import (
    QgsAttributeEditorContainer,
    QgsAttributeEditorField,
    QgsDefaultValue,
    QgsEditorWidgetSetup,
    QgsExpression,
    QgsFieldConstraints,
    QgsValueMapFieldFormatter,
    QgsVectorLayer,
)

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr
from ...acoustics.common.parsing import parse_hours
from .. import compat
from ..schema import Field, Kind, Schema
from ..schemas.sources import A_OCTAVES, OCTAVES
from .tables import MADE_FROM, SOURCE_TABLES

_OCTAVE = re.compile(r"(?:lwa?|alpha)(\d+)")
_OPERATION = {"hours", "minutes", "days", "n_day", "n_rest", "n_night", "duration", "open_hours", "open_min"}
_FOLDED = {"elevation", "k0", "peak_group", "rate_day", "rate_night", "lw_1h", "lw_night", "method"}
_FOLDED |= {"lw_mach", "lining", "absorption", "reverb", "field", "r_wall", "r_roof"}
_SURCHARGES = {"kt", "ki", "lw_max", "group"}
_VARIANTS = {"variant", "not_in", "noise_kind"}
# They must stay empty beside a mounting or a facing, and a track with no share is checked for a twin.
_NO_DEFAULT = {"k0", "alpha", "share"}
_DERIVED = '"made_from" IS NOT NULL AND "made_from" NOT LIKE \'%:%\''
_HAS_Z = "coalesce(z_min($geometry) <> 0 OR z_max($geometry) <> 0, false)"  # QGIS draws with Z = 0
_FIELDS_PROPERTY = "noiseplanner/form"  # the fields that the form was made for


def has_form(layer: QgsVectorLayer, schema: Schema) -> bool:
    """Whether the layer's form was made for these fields. The user may have changed it since."""
    return bool(layer.customProperty(_FIELDS_PROPERTY) == _names(schema))


def _names(schema: Schema) -> str:
    return " ".join(field.name for field in schema.fields)


def set_form(layer: QgsVectorLayer, schema: Schema) -> None:
    for field in schema.fields:
        index = layer.fields().lookupField(field.name)
        layer.setFieldAlias(index, _title(field))
        layer.setEditorWidgetSetup(index, _widget(field))
        if field.default is not None and not field.advanced and field.name not in _NO_DEFAULT:
            layer.setDefaultValueDefinition(index, QgsDefaultValue(QgsExpression.quotedValue(field.default)))
        rules = list(_rules(field, schema))
        if rules:
            condition = " AND ".join(f"({condition})" for condition, _ in rules)
            layer.setConstraintExpression(
                index, condition, " ".join([*(text for _, text in rules), tr(field.help)]).strip()
            )
            hard = QgsFieldConstraints.ConstraintStrength.ConstraintStrengthHard
            layer.setFieldConstraint(index, QgsFieldConstraints.Constraint.ConstraintExpression, hard)
    _lay_out(layer, schema)
    layer.setCustomProperty(_FIELDS_PROPERTY, _names(schema))
    layer.setDisplayExpression(QgsExpression.quotedColumnRef(schema.fields[0].name))


def _title(field: Field) -> str:
    if field.parse is parse_hours:
        return tr("{label}, such as 7-17").format(label=field.title())
    octave = _OCTAVE.fullmatch(field.name)
    return f"{field.title()}, {octave[1]} Hz" if octave else field.title()


def _widget(field: Field) -> QgsEditorWidgetSetup:
    labels = {"yes": tr("Yes"), "no": tr("No")} if field.kind is Kind.BOOLEAN else field.labels()
    if not labels:
        # Not a spin box, which would silently clip a value that is out of range.
        return QgsEditorWidgetSetup("TextEdit", {})
    return drop_down(labels)


def drop_down(labels: Mapping[str, str]) -> QgsEditorWidgetSetup:
    """Return the widget that offers keys by their labels, and nothing."""
    entries = [{"–": QgsValueMapFieldFormatter.NULL_VALUE}, *({label: key} for key, label in labels.items())]
    return QgsEditorWidgetSetup("ValueMap", {"map": entries})


def _rules(field: Field, schema: Schema) -> Iterator[tuple[str, str]]:
    """Conditions, each with what the form says when it fails."""
    column, is_source = QgsExpression.quotedColumnRef(field.name), schema.key in SOURCE_TABLES.values()
    if field.required:
        yield f"{column} IS NOT NULL", tr("This field must be filled.")
    if field.minimum is not None:
        low, high = (format_number(limit, 6, trim=True) for limit in (field.minimum, field.maximum))
        if field.maximum is None:
            yield f"coalesce({column} >= {field.minimum}, true)", tr("At least {minimum}.").format(minimum=low)
        else:
            condition = f"coalesce({column} >= {field.minimum} AND {column} <= {field.maximum}, true)"
            yield condition, tr("From {minimum} to {maximum}.").format(minimum=low, maximum=high)
    if field.name == "height" and (is_source or schema.key in ("buildings", "walls")):
        yield f'coalesce("height", "elevation") IS NOT NULL OR {_HAS_Z}', tr("Give a height or an elevation.")
    if field.name == "lw" and is_source:
        powers = [each.name for each in schema.fields if each.name in ("lw", "lw_unit")]
        columns = ", ".join(map(QgsExpression.quotedColumnRef, [*powers, *(f.name for f in OCTAVES + A_OCTAVES)]))
        yield f"coalesce({columns}) IS NOT NULL", tr("Give a sound power or its octaves.")
    if field.name == "lw_unit":
        yield '"lw" IS NULL OR "lw_unit" IS NULL', tr("Fill either this or the sound power.")
    if field is MADE_FROM:
        yield f"NOT ({_DERIVED})", tr("This feature follows an activity. Change the activity instead.")


def _tab_of(field: Field, schema: Schema) -> str:
    if _OCTAVE.fullmatch(field.name):
        return tr("Octaves")
    is_folded = field.advanced or field is MADE_FROM or field.name in _FOLDED
    if is_folded and schema.key != "terrain_lines":
        return tr("Expert")
    has_surcharges = any(each.name in _SURCHARGES for each in schema.fields)
    return tr("Surcharges and variant") if has_surcharges and field.name in _SURCHARGES | _VARIANTS else tr("General")


def _lay_out(layer: QgsVectorLayer, schema: Schema) -> None:
    tabs: dict[str, list[str]] = {
        title: [] for title in (tr("General"), tr("Surcharges and variant"), tr("Octaves"), tr("Expert"))
    }
    for field in sorted(schema.fields, key=lambda field: field.name in _OPERATION):
        tabs[_tab_of(field, schema)].append(field.name)
    config = layer.editFormConfig()
    if config.layout() == compat.FORM_WITH_TABS:  # fields of the user's own stay in the form
        known = {field.name for field in schema.fields}
        shown = _fields_in(config.invisibleRootContainer())
        tabs[tr("General")] += [name for name in shown if name.casefold() not in known]
    config.setLayout(compat.FORM_WITH_TABS)
    config.clearTabs()
    for title, fields in tabs.items():
        if fields:
            config.addTab(_tab(layer, title, fields))
    layer.setEditFormConfig(config)


def _fields_in(element: Any) -> list[str]:
    if isinstance(element, QgsAttributeEditorContainer):
        return [name for child in element.children() for name in _fields_in(child)]
    return [element.name()] if isinstance(element, QgsAttributeEditorField) else []


def _tab(layer: QgsVectorLayer, title: str, names: Sequence[str]) -> QgsAttributeEditorContainer:
    tab = QgsAttributeEditorContainer(title, None)
    compat.make_tab(tab)
    for index in map(layer.fields().lookupField, names):
        if index >= 0:
            tab.addChildElement(QgsAttributeEditorField(layer.fields().at(index).name(), index, tab))
    return tab
