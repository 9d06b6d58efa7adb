"""The tables of enclosures and berms, and of the standard deviations of the rating levels."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...acoustics.common.messages import tr
from ...acoustics.common.parsing import format_hours
from ...acoustics.enclosures.shell import EnclosureShell
from ...acoustics.geometry.shapes import vertices
from ...acoustics.rating.options import PERIODS
from ...acoustics.terrain.berms import BermedTerrain
from ..document.model import Block, Cell, Column, Paragraph, ReportTable
from . import columns
from .model import Forecast


def mitigation_blocks(forecast: Forecast) -> Iterator[Block]:
    """Yield what the forecast assumes of its enclosures and berms."""
    if forecast.enclosures:
        yield Paragraph(
            tr(
                "The sources within an enclosure make a diffuse field, which its walls, roof and openings radiate. "
                "Sides that are not listed as open are closed. A gate also opens for the vehicles that pass it."
            )
        )
        yield _enclosures(forecast.enclosures)
    if isinstance(forecast.scene.terrain, BermedTerrain):
        yield _berms(forecast.scene.terrain)


def _enclosures(shells: Sequence[EnclosureShell]) -> ReportTable:
    rows: list[list[Cell]] = []
    for shell in shells:
        own = shell.enclosure
        roof, *upright = shell.surfaces()
        walls = sum(each.area for each in upright if each.opening is None)
        rows.append([own.name, tr("walls"), walls, own.wall.single, own.alpha, None, None])
        rows.append([own.name, tr("roof"), roof.area, own.roof.single if own.roof else 0.0, own.alpha, None, None])
        for opening, pieces in shell.openings.items():
            area, insulation = sum(each.area for each in pieces), opening.gate.single if opening.gate else 0.0
            hours = format_hours(opening.open_hours) if opening.open_hours else None
            rows.append([own.name, opening.title, area, insulation, None, hours, opening.open_minutes])
    head = [
        Column(tr("Enclosure")),
        Column(tr("Element")),
        Column(tr("Area"), unit="m²", decimals=0),
        columns.level(tr("Insulation"), "R'", "dB", 0),
        columns.level(tr("Absorption inside"), "α", "", 2),
        Column(tr("Open during")),
        Column(tr("Time open"), unit="min", decimals=0),
    ]
    return ReportTable(tr("Enclosures"), head, rows, tr("Enclosures"))


def _berms(terrain: BermedTerrain) -> ReportTable:
    rows: list[list[Cell]] = []
    for berm in terrain.berms:
        x, y, top = vertices(berm.axis).T
        height = float((top - terrain.natural.elevation(x, y)).max())
        rows.append(
            [berm.name, *berm.axis.centroid.coords[0][:2], berm.axis.length, height, berm.crest_width, berm.slope]
        )
    head = [
        Column(tr("Berm")),
        *columns.position(),
        Column(tr("Length"), unit="m", decimals=1),
        columns.level(tr("Greatest height above ground"), "h_max", "m"),
        Column(tr("Width of the crest"), unit="m", decimals=1),
        Column(tr("Slope, 1 in"), decimals=1),
    ]
    return ReportTable(tr("Berms"), head, rows, tr("Berms"))


def deviation_blocks(forecast: Forecast) -> Iterator[Block]:
    """Yield the standard deviations of the rating levels, if any was given."""
    rows: list[list[Cell]] = [
        [name, title, float(own[f"sd_{period}"]), float(own[f"up_{period}"]), own[f"why_{period}"]]
        for name, own in zip(forecast.names, forecast.deviations)
        for period, title in zip(PERIODS, (tr("Day"), tr("Night")))
        if own.get(f"why_{period}")
    ]
    if rows:
        yield Paragraph(
            tr(
                "The following standard deviations come from those given for the sound powers and the propagation, by "
                "the usual propagation of independent errors. The verdicts do not use them."
            )
        )
        head = [
            Column(tr("Receiver")),
            Column(tr("Period")),
            columns.level(tr("Standard deviation"), "σ", "dB"),
            columns.level(tr("Upper 90 % level"), "L_90", "dB(A)"),
            Column(tr("Main causes")),
        ]
        yield ReportTable(tr("Standard deviations"), head, rows, tr("Standard deviations"))
