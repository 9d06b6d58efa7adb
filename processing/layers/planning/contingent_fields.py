"""A warning for a plan's fields under German names: all are optional, so a prior load in `pre_tag` would be lost."""

from __future__ import annotations

from ...acoustics.common.messages import tr
from ...acoustics.common.parsing import plain
from ..records import RecordTable

_STEMS = {
    "lek": "lek ek ekwert kontingent",
    "min": "min lekmin",
    "max": "max lekmax",
    "lim": "lim limit irw lgi richtwert",
    "pre": "pre prior vor lvor vb vorbel vorbelastung",
    "add": "add zk zkwert zus lekzus zusatz",
}
_PERIODS = {"day": "day d tag tags t", "night": "night n nacht nachts"}
_MEANINGS = {
    word + ending: f"{stem}_{period}"
    for stem, words in _STEMS.items()
    for period, endings in _PERIODS.items()
    for word in words.split()
    for ending in endings.split()
}


def warn_of_unread_levels(table: RecordTable) -> None:
    """Such as `LEK_Tag`, `L_vor_n` or `ekwertNacht`, where ours is missing or empty throughout."""
    unfilled = {field.name for field in table.schema.fields}.difference(*(each.filled for each in table.all_records))
    for name in table.fields.names():
        meant = _MEANINGS.get(plain(name))
        if meant in unfilled and any(record.foreign(name) not in (None, "") for record in table.all_records):
            message = tr("The field “{field}” is not used. If it stands for “{known}”, rename it.")
            table.warn(message.format(field=name, known=meant))
