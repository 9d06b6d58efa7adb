"""The records of a contingent plan's layers as the engine's plots, receivers and sectors."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCsException
from shapely.geometry import Point

from ...acoustics.common.messages import InputError, tr
from ...acoustics.contingents.allocation.proposal import letter
from ...acoustics.contingents.model import XY, Pair, Plot, Receiver, Sector, ZoneContingent, bearings, pair
from ...acoustics.contingents.neighbours import PointAddition
from ...acoustics.contingents.wedges import angles_of
from ...acoustics.geometry.shapes import force_2d
from ...acoustics.rating.area_types import Rules
from ...acoustics.rating.rules.limit_tables import LimitTable
from ...acoustics.rating.rules.rule_sets import RULE_SETS
from ..records import Record, RecordTable

_FARTHEST_REFERENCE = 5000.0  # metres from the plots
_DRAWING_TOLERANCE = 2.0  # degrees
_CIRCLE = (0.0, 360.0)

_TA_LAERM = LimitTable(RULE_SETS[Rules.TA_LAERM].limits)


def by_period(record: Record, stem: str, empty: float = math.nan) -> Pair:
    """The fields <stem>_day and <stem>_night."""
    values = (record.values.get(f"{stem}_{period}") for period in ("day", "night"))
    return pair(empty if value is None else value for value in values)


def to_plot(record: Record) -> Plot:
    return Plot(
        _composed(record["name"]) or f"TF {record.feature.id()}",
        force_2d(record.geometry),
        by_period(record, "lek"),
        by_period(record, "min"),
        by_period(record, "max"),
        record.values.get("weight", 1.0),
        record["area_type"] or "",
    )


def to_receiver(record: Record, table: LimitTable = _TA_LAERM) -> Receiver:
    usual = table.day_night(record.values.get("area_type") or "")
    limit = pair(
        fallback if math.isnan(given) and fallback is not None else given
        for given, fallback in zip(by_period(record, "lim"), (usual.day, usual.night))
    )
    zone = _composed(record.values.get("zone") or (record.name if record.geometry.area else ""))
    return Receiver(record.name, force_2d(record.geometry), limit, by_period(record, "pre"), zone=zone)


def to_protected(record: Record, table: LimitTable) -> Receiver:
    """A receiver that must have a limit. The calculated prior load stands in for one that it lacks."""
    receiver = to_receiver(record, table)
    prior = np.where(np.isnan(receiver.prior), by_period(record, "cpre"), receiver.prior)
    receiver = replace(receiver, prior=pair(prior))
    if np.isnan(receiver.limit).all():
        text = tr("There is no limit here. Enter an area_type that the chosen rules know, or lim_day and lim_night.")
        record.error(text, "area_type")
    elif np.isnan(receiver.limit).any():
        field = "lim_day" if math.isnan(receiver.limit[0]) else "lim_night"
        record.warn(tr("There is no limit for this period, so the place is not protected in it."), field)
    return receiver


def to_zone_contingent(record: Record) -> ZoneContingent:
    return ZoneContingent(_composed(record["plot"]), _composed(record["zone"]), by_period(record, "lek"))


def to_point_addition(record: Record, plots: Sequence[Plot]) -> PointAddition:
    names = _plot_names(_composed(record["plots"]), plots)
    return PointAddition(record.name, force_2d(record.geometry), by_period(record, "add", 0.0), names)


def check_reference(reference: XY, plots: Sequence[Plot]) -> None:
    distance = min((plot.geometry.distance(Point(reference)) for plot in plots), default=0.0)
    if distance > _FARTHEST_REFERENCE:
        raise InputError(
            tr(
                "The reference point lies {distance} km from the plots. Check its coordinates and their CRS; "
                "ref_x and ref_y do not follow when a layer is reprojected."
            ).format(distance=round(distance / 1000))
        )


def to_sectors(
    table: RecordTable, plots: Sequence[Plot], transform: QgsCoordinateTransform | None, reference: XY | None = None
) -> list[Sector]:
    """The sectors of a table.

    `transform` leads from the layer's CRS to the working one; `reference` stands in for empty ref_x and ref_y.
    """
    sectors = []
    for index, record in enumerate(table):
        with record.checking():
            origin, turn = _reference(record, transform, reference)
            check_reference(origin, plots)
            start, end = _angles(record, origin, turn)
            names = _plot_names(_composed(record["plots"]), plots)
            sectors.append(
                Sector(record["sector"] or letter(index), origin, start, end, by_period(record, "add"), names)
            )
    return sectors


def _reference(record: Record, transform: QgsCoordinateTransform | None, fallback: XY | None) -> tuple[XY, float]:
    """The point in the working CRS, and the bearing there of the layer's own grid north."""
    x, y = record["ref_x"], record["ref_y"]
    if x is None and y is None and fallback is not None:
        return fallback, 0.0
    if x is None or y is None:
        raise InputError(tr("The sector has no reference point. Fill in ref_x and ref_y."))
    if transform is None:
        return (x, y), 0.0
    step = 1e-4 if transform.sourceCrs().isGeographic() else 10.0
    try:
        here, north = transform.transform(x, y), transform.transform(x, y + step)
    except QgsCsException:
        raise InputError(tr("ref_x and ref_y are no coordinates in the layer's CRS. Correct them.")) from None
    turn = bearings((here.x(), here.y()), np.array([[north.x(), north.y()]]))[0]
    return (round(here.x(), 3), round(here.y(), 3)), round(float(turn), 3)


def _angles(record: Record, origin: XY, turn: float) -> Pair:
    given = (record["from_deg"], record["to_deg"])
    drawn = None if record.geometry is None else angles_of(record.geometry, origin)
    if given == (None, None) and drawn == _CIRCLE:
        raise InputError(
            tr(
                "The reference point lies within the polygon, so the sector would hold in all directions. Snap its tip "
                "to the reference point, or fill in from_deg and to_deg (0 and 360 for the full circle)."
            )
        )
    if given == (None, None) and drawn is not None:
        start, end = pair(round(angle) for angle in drawn)
        if start == end or (start, end) == (360.0, 0.0):
            raise InputError(tr("The sector is narrower than a degree. Widen it, or fill in from_deg and to_deg."))
        return start % 360.0, end or 360.0
    if None in given:
        raise InputError(
            tr("Fill in both from_deg and to_deg, or draw the sector as one wedge from its reference point.")
        )
    if given[0] == given[1]:
        raise InputError(tr("from_deg and to_deg are equal. For the full circle, enter 0 and 360."))
    if given == _CIRCLE:
        return _CIRCLE
    angles = pair(round((angle + turn) % 360.0, 6) for angle in given) if turn % 360.0 else given
    if drawn and max(abs((a - b + 180) % 360 - 180) for a, b in zip(angles, drawn)) > _DRAWING_TOLERANCE:
        record.warn(tr("The polygon differs from from_deg and to_deg, which count. Empty them to use the polygon."))
    return angles


def _composed(name: str | None) -> str:
    """The name in Unicode's composed form.

    Layers refer to each other by name, and some systems store an umlaut as two characters.
    """
    return unicodedata.normalize("NFC", name or "")


def _plot_names(text: str, plots: Sequence[Plot]) -> tuple[str, ...]:
    """The plots that a text lists, separated by semicolons, which a plot's name may hold too."""
    known = "|".join(map(re.escape, sorted((plot.name for plot in plots), key=len, reverse=True)))
    return tuple(filter(None, re.findall(rf"\s*({known}|[^;]*?)\s*(?:;|$)", text)))
