"""Fields that look like ours under another name. Most of ours are optional, so their values would be lost unseen."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import QgsFeatureSource

from ...acoustics.common.feedback import Feedback
from ...acoustics.common.headings import Headings, Meaning
from ...acoustics.common.messages import InputError, tr
from .. import compat
from ..records import RecordTable
from ..schema import OWN_NAMES, Field
from .features import all_features, is_empty, matched_columns
from .period_powers import period_columns

_HARMLESS = {"name", "group"}  # they move no level
# One of each set is enough.
_ALTERNATIVES = ({"height", "elevation"}, {"lw", "lw_unit"}, {"k0", "mounting"})
# Emission models read these only to refuse them.
_OF_SOURCES = {"lw", "lw_unit", "minutes"}
_NUMBER_OF_UNITS = {"anzahl", "anz", "stueck", "stück", "stk", "stueckzahl", "stückzahl", "quantity"}
_Z = -1  # in place of a column


def other_names(
    source: QgsFeatureSource, table: RecordTable, picked: Mapping[str, str], feedback: Feedback
) -> dict[str, str]:
    """The layer's own names for those of the schema's fields that it clearly has, such as `K_T` or `Höhe [m]`.

    Both these and the fields that only resemble ours get a warning.
    """
    schema, names = table.schema, table.fields.names()
    own = matched_columns(schema, names, picked)
    taken = {*own.values(), *period_columns(schema, names)}
    headings = Headings(field.name for field in schema.fields if not field.lenient and field.name not in _HARMLESS)
    meanings = {column: headings.meaning(name) for column, name in enumerate(names) if column not in taken}
    meanings = {
        column: meaning
        for column, meaning in meanings.items()
        if meaning.field
        and not picked.get(meaning.field)
        and ((meaning.is_sure and not meaning.period) or names[column].casefold() not in OWN_NAMES)
    }
    if not meanings or schema.key == "footprints":  # which knows the names of its makers
        return {}
    rivals = {column: _rivals(meaning.field, own) for column, meaning in meanings.items()}
    cells = _cells(source, {*meanings, *(each for columns in rivals.values() for each in columns)}, feedback)
    found = {}
    for column, meaning in meanings.items():
        field, name = schema.field(meaning.field), names[column]
        filled = {row for each in rivals[column] if not (meaning.period or each == _Z) for row in cells[each]}
        filled |= set(cells[_Z]) if field.name == "elevation" else set()
        lost = [value for row, value in cells[column].items() if row not in filled]
        lost = [value for value in lost if value != 0 or not cells[_Z]] if field.name == "elevation" else lost
        readable = [_is_readable(field, value) for value in set(map(_hashable, lost))]
        if not lost or not (meaning.is_sure or any(readable)):
            continue
        is_alone = not any(cells[each] for each in rivals[column]) and not any(
            other != column and cells[other] and each.is_sure and not each.period and each.field in _kin(field.name)
            for other, each in meanings.items()
        )
        if is_alone and all(readable) and _stands_in(meaning, field, [each.name for each in schema.fields]):
            found[field.name] = name
            message = tr("The field “{field}” is read as “{known}”. Rename it if it means something else.")
            table.warn(message.format(field=name, known=field.name))
        else:
            table.warn(unread_message(name, meaning))
    return found


def warn_of_unit_counts(source: QgsFeatureSource, table: RecordTable, feedback: Feedback) -> None:
    """Name a field that says how many units a source stands for, since its power counts only once."""
    if not {"lw", "spectrum"} <= {field.name for field in table.schema.fields}:
        return
    # Beside per_hour, count is a term that an emission model has already put into the power.
    doubtful = _NUMBER_OF_UNITS - ({"count"} if table.fields.lookupField("per_hour") >= 0 else set())
    for column, name in enumerate(table.fields.names()):
        counts = _cells(source, {column}, feedback)[column] if name.casefold() in doubtful else {}
        if any(str(count).strip() not in ("1", "1.0") for count in counts.values()):
            message = tr(
                "The field “{field}” is not used: each feature radiates its power once. For several like units, "
                "draw each one, or add 10 lg of their number to the power."
            )
            table.warn(message.format(field=name))


def unread_message(name: str, meaning: Meaning) -> str:
    """Why a column that looks like one of our fields is not read, and the remedy."""
    if meaning.period and meaning.field in ("speed", "speed_lkw"):
        message = tr(
            "The field “{field}” is not used, because “{known}” holds for all hours. Draw the line once for each "
            "period, with 0 as the other period's count."
        )
    elif meaning.period:
        message = tr(
            "The field “{field}” is not used, because “{known}” holds for all hours. Give the source once for each "
            "period, with its own hours."
        )
    elif meaning.field.startswith("p1_") and not meaning.is_sure:
        message = tr(
            "The field “{field}” is not used. If it is the share of lorries, split it into “{known}” (without a "
            "trailer) and “{other}” (with one)."
        )
    elif meaning.unit in ("h", "s", "cm", "mm"):
        message = tr("The field “{field}” is not used. If it stands for “{known}”, convert its unit and rename it.")
    else:
        message = tr("The field “{field}” is not used. If it stands for “{known}”, rename it.")
    return message.format(field=name, known=meaning.field, other=meaning.field.replace("p1", "p2"))


def _stands_in(meaning: Meaning, field: Field, fields: Sequence[str]) -> bool:
    if not meaning.is_sure or meaning.period or meaning.factor(field.unit) != 1:
        return False
    if field.name == "elevation":
        return "height" not in fields  # else a column z may be either
    return field.name != "variant" and (field.name not in _OF_SOURCES or "spectrum" in fields)


def _kin(name: str) -> set[str]:
    return next((names for names in _ALTERNATIVES if name in names), {name})


def _rivals(name: str, own: Mapping[str, int]) -> list[int]:
    """The columns that already give what the field would."""
    return [own[each] for each in _kin(name) if each in own] + [_Z] * ("height" in _kin(name))


def _cells(source: QgsFeatureSource, columns: set[int], feedback: Feedback) -> dict[int, dict[int, Any]]:
    """The filled cells of each column, by row. Z counts as filled unless it is 0, as in flat drawings."""
    cells: dict[int, dict[int, Any]] = {column: {} for column in (*columns, _Z)}
    for row, feature in enumerate(all_features(source)):
        if row % 100 == 0:
            feedback.check()
        attributes = feature.attributes()
        for column in columns - {_Z}:
            if not is_empty(attributes[column]):
                cells[column][row] = compat.python_value(attributes[column])
        if _Z in columns and feature.hasGeometry() and abs(feature.geometry().vertexAt(0).z()) > 0:
            cells[_Z][row] = True
    return cells


def _hashable(value: Any) -> Any:
    return value if isinstance(value, (str, int, float)) else str(value)


def _is_readable(field: Field, value: Any) -> bool:
    try:
        field.read(value)
    except InputError:
        return False
    return True
