"""The chapter on the operation and its sources."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from shapely.geometry import Point

from ...acoustics.bands import A_WEIGHTING, FREQUENCIES, a_level, to_level
from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr
from ...acoustics.geometry.shapes import vertices
from ...acoustics.iso9613.directivity import ChimneyDirectivity, TableDirectivity
from ...acoustics.rating.assessment import Assessment
from ...acoustics.rating.times import clock_text, rest_hours, running_hours
from ...acoustics.scene import Source
from ...acoustics.terrain.surface import Terrain
from ..document.model import Block, Cell, Column, Heading, Paragraph, ReportTable
from . import columns
from .model import Forecast, ProjectDetails, source_number, stated


def sources_chapter(forecast: Forecast, details: ProjectDetails) -> Iterator[Block]:
    sources = forecast.scene.sources
    yield Heading(tr("Operation and sources"))
    yield Paragraph(stated(details.operation))
    yield _powers(forecast)
    yield _times(sources, forecast.assessment)
    yield _positions(sources, forecast.scene.terrain)
    for table in (_spectra(sources), _bases(sources, forecast.bases)):
        if table.rows:
            yield table


def _named(sources: Sequence[Source]) -> Iterator[tuple[Source, list[Cell]]]:
    return ((source, [source_number(index), source.name]) for index, source in enumerate(sources))


def _powers(forecast: Forecast) -> ReportTable:
    head = [
        *columns.source(),
        Column(tr("Kind")),
        columns.level(tr("Length or area"), "l, S", "m, m²"),
        columns.power(),
        columns.level(tr("The same per metre or square metre"), "L′_WA"),
        columns.level(tr("Sound power level of a peak"), "L_WA,max"),
        columns.term(tr("Solid-angle term"), "K_0"),
        *columns.surcharges(),
    ]
    rows = []
    for (source, row), size in zip(_named(forecast.scene.sources), forecast.partials.size[:, 0].tolist()):
        power, operation, shape = a_level(source.power), source.operation, source.geometry.geom_type
        kind = tr("point") if "Point" in shape else tr("line") if "Line" in shape else tr("area")
        per_unit = power - float(to_level(size))
        rows.append([*row, kind, size, power, per_unit, operation.lw_max, source.k0, operation.kt, operation.ki])
    return ReportTable(tr("Sound power levels"), head, rows, tr("Sources"))


def _times(sources: Sequence[Source], assessment: Assessment) -> ReportTable:
    options, periods = assessment.options, [levels.period for levels in assessment.periods if levels.period.hours]
    days = {"all": tr("every day"), "workday": tr("workday"), "sunday": tr("Sunday or holiday")}
    title = tr("Running time on the day rated")
    first, *others = columns.by_period(title, "T_E", "min", periods=[period.key for period in periods])
    rest = [Column(tr("Of that, in rest periods"), "T_E,R", "min", 1)] * options.has_rest_periods
    rows = []
    for source, row in _named(sources):
        operation = source.operation
        hours = [running_hours(operation, options.day_type, period.hours) for period in periods]
        hours[1:1] = [rest_hours(operation, options)] * options.has_rest_periods
        spans = ", ".join(clock_text((span,)) for span in operation.hours)
        rows.append([*row, spans, days[operation.days], *(60 * each for each in hours)])
    head = [*columns.source(), Column(tr("Operating hours")), Column(tr("Days")), first, *rest, *others]
    return ReportTable(tr("Operating times"), head, rows, tr("Operating times"))


def _positions(sources: Sequence[Source], terrain: Terrain) -> ReportTable:
    rows = []
    for source, row in _named(sources):
        centre: Point = source.geometry.centroid
        height = source.height
        if height is None:
            x, y, z = vertices(source.geometry).T
            height = float(np.mean(z - terrain.elevation(x, y)))
        rows.append([*row, centre.x, centre.y, height, source.operation.group, source.operation.peak_group])
    head = [*columns.source(), *columns.position(), columns.height(), Column(tr("Group")), Column(tr("Peak group"))]
    if not any(source.operation.peak_group for source in sources):
        head, rows = head[:-1], [row[:-1] for row in rows]
    return ReportTable(tr("Centres and mean heights of the sources"), head, rows, tr("Source positions"))


def _spectra(sources: Sequence[Source]) -> ReportTable:
    head = [*columns.source(), *(Column(f"{band}\u00a0Hz", unit="dB(A)", decimals=1) for band in FREQUENCIES)]
    rows = [[*row, *(source.power + A_WEIGHTING).tolist()] for source, row in _named(sources) if source.has_spectrum]
    return ReportTable(tr("A-weighted sound power levels by octave"), head, rows, tr("Spectra"))


def _bases(sources: Sequence[Source], bases: Sequence[str]) -> ReportTable:
    rows = [
        [*row, "\n".join(filter(None, (basis, _directivity(source))))]
        for (source, row), basis in zip(_named(sources), bases)
    ]
    head = [*columns.source(), Column(tr("Basis"))]
    return ReportTable(
        tr("Basis of the sound power levels, as the layers record it"),
        head,
        [row for row in rows if row[-1]],
        tr("Basis"),
    )


def _directivity(source: Source) -> str:
    pattern = source.directivity
    if isinstance(pattern, ChimneyDirectivity):
        return tr("Directivity of a chimney with a mouth of {diameter} m and gas at {temperature} °C.").format(
            diameter=format_number(2 * pattern.radius, 2), temperature=format_number(pattern.temperature, 0)
        )
    if isinstance(pattern, TableDirectivity):
        return tr("Directivity from a table, {lowest} to {highest} dB, with its main axis at {azimuth}°.").format(
            lowest=format_number(float(pattern.values.min())),
            highest=format_number(float(pattern.values.max())),
            azimuth=format_number(pattern.azimuth, trim=True),
        )
    return ""
