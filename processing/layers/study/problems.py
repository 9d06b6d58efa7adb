"""What a calculation found wrong, by the feature that the user drew."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from ...acoustics.common.messages import tr
from ..findings import Finding
from ..model.tables import MADE_FROM, TABLES
from .contents import Feature
from .working_copy import WorkingCopy


class Problem(NamedTuple):
    """An error or a warning, with the place to which a click leads."""

    severity: str  # "error" or "warning"
    text: str  # it names the layer, the feature and the field
    table: str = ""
    feature: int | None = None  # negative if it was not saved then; `location` still leads to it
    location: tuple[float, float] | None = None


def problem_of(finding: Finding, copy: WorkingCopy) -> Problem:
    """Return a finding on the copy of a model as a problem of the model itself."""
    table, number = finding.layer, finding.feature_id
    if table not in TABLES:
        return Problem(finding.severity.value, str(finding), location=finding.location)
    feature = None if number is None else copy.features(table).get(number)
    if feature is not None and number is not None:
        if feature.is_derived:
            table, number, feature = _activity(feature, copy) or (table, number, feature)
            if not any(field.name == finding.field for field in TABLES[table].schema.fields):
                finding = replace(finding, field="", value="")
        number, name = copy.original_id(table, number), feature.values.get("name")
        label = tr("feature {id} (“{name}”)") if name else tr("feature {id}")
        label = label.format(id=number, name=name)
        if number < 0:  # it has no id until it is saved
            label = str(name) if name else ""
        finding = replace(finding, feature=label)
    text = str(replace(finding, layer=tr(TABLES[table].schema.title)))
    return Problem(finding.severity.value, text, table, number, finding.location)


def _activity(source: Feature, copy: WorkingCopy) -> tuple[str, int, Feature] | None:
    """Return the activity that a source was made from: the nearest, and of several there its namesake."""
    origin, shape = source.values[MADE_FROM.name], source.geometry()
    name = str(source.values.get("name", ""))

    def unlikeness(candidate: tuple[str, int, Feature]) -> tuple[bool, bool, float, bool]:
        table, number, activity = candidate
        own = str(activity.values.get("name") or f"{table} {number}")
        is_namesake = name == own or name.startswith((f"{own}:", f"{own},", f"{own} ("))
        apart = activity.geometry().distance(shape)
        return not source.membership.is_within(activity.membership), not is_namesake, apart, table != origin

    tables = (origin, "shell_elements") if origin == "halls" else (origin,)
    candidates = [(table, number, each) for table in tables for number, each in copy.features(table).items()]
    return min(candidates, key=unlikeness, default=None)
