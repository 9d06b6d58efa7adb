"""The outputs of the model check: findings and emission."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

from shapely.geometry import Point

from ...acoustics.bands import a_level
from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr, translatable
from ...acoustics.common.parsing import format_hours
from ...acoustics.geometry.shapes import vertices
from ..findings import Findings, Severity
from ..scene.reader import SceneInput
from ..schema import Field, Kind
from ..schemas import sources
from ..schemas.common import ELEVATION, HEIGHT, NAME
from ..sinks import Row

SEVERITY = Field(
    "severity",
    translatable("Severity"),
    Kind.TEXT,
    translatable("An error stops a run; a warning does not; a note says how the input is read."),
    choices={"error": translatable("Error"), "warning": translatable("Warning"), "note": translatable("Note")},
)
_LAYER = Field("layer", translatable("Layer"), Kind.TEXT)
_FEATURE = Field("feature", translatable("Feature id"), Kind.INTEGER)
FINDING_FIELDS = (
    SEVERITY,
    _LAYER,
    _FEATURE,
    Field("field", translatable("Field"), Kind.TEXT),
    Field("value", translatable("Value"), Kind.TEXT),
    Field("message", translatable("Message"), Kind.TEXT),
)
EMISSION_FIELDS = (
    *(_LAYER, _FEATURE, NAME, sources.LW),
    Field("lw_unit", translatable("Sound power per metre or square metre"), unit="dB(A)"),
    *(HEIGHT, ELEVATION, sources.K0, *sources.OPERATION_FIELDS, *sources.OCTAVES),
)


def finding_rows(findings: Findings) -> list[Row]:
    """The findings as rows, errors first."""
    return [
        Row(
            {
                "severity": severity.value,
                "layer": finding.layer or None,
                "feature": finding.feature_id,
                "field": finding.field or None,
                "value": finding.value or None,
                "message": str(finding),
            },
            Point(finding.location) if finding.location else None,
        )
        for severity in Severity
        for finding in findings.of(severity)
    ]


def emission_rows(read: SceneInput) -> list[Row]:
    rows = []
    for source, record in zip(read.scene.sources, read.source_records):
        operation, total = source.operation, a_level(source.power)
        size = source.geometry.area or source.geometry.length
        all_minutes = 60 * sum(end - start for start, end in operation.hours)
        values = {
            **{field.name: record[field.name] for field in sources.OPERATION_FIELDS},
            **{field.name: level for field, level in zip(sources.OCTAVES, source.power) if source.has_spectrum},
            "layer": record.table.name,
            "feature": record.feature.id(),
            "name": source.name,
            "lw": total,
            "lw_unit": total - 10 * math.log10(size) if size else None,
            "height": source.height,
            "elevation": vertices(source.geometry)[:, 2].mean() if source.height is None else None,
            "k0": source.k0,
            "hours": format_hours(operation.hours),
            "minutes": all_minutes if operation.minutes is None else operation.minutes,
        }
        rows.append(Row(values))
    return rows


def emission_line(values: Mapping[str, Any]) -> str:
    figures = {name: format_number(values[name], 2, trim=True) for name in ("height", "elevation", "k0", "kt", "ki")}
    place = tr("{height} m high") if values["elevation"] is None else tr("at elevation {elevation} m")
    message = tr(
        "Source “{name}”: {lw} dB(A), {spectrum}, {place}; {minutes} min within {hours} ({days}); "
        "K0 {k0} dB, KT {kt} dB, KI {ki} dB."
    )
    return message.format(
        name=values["name"],
        lw=format_number(values["lw"]),
        spectrum=tr("in octaves") if "lw500" in values else tr("attenuated as at 500 Hz"),
        place=place.format(**figures),
        minutes=format_number(values["minutes"], 2, trim=True),
        hours=values["hours"],
        days=sources.DAYS.labels()[values["days"]],
        **figures,
    )
