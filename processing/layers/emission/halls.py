"""Records of halls and their elements as the engine's types."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

from shapely.geometry import Point

from ...acoustics.bands import level_sum
from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import InputError, tr
from ...acoustics.emission import interior
from ...acoustics.emission.halls import SNAP_DISTANCE, Element, Hall
from ...acoustics.emission.insulation import mass_law
from ...acoustics.emission.radiation import Insulation, listed_insulation, listed_octaves, weighted_insulation
from ...acoustics.emission.schedule import NIGHT, common, duration
from ...acoustics.rating.variants import COMMON, Membership
from ...acoustics.scene import Building
from ..reading.variants import membership
from ..records import Record
from .element_times import check_own_times

_SAME_DISTANCE = 0.01


def read_hall(
    record: Record, polygons: Sequence[Building], machines: Sequence[Record], deduction: float
) -> tuple[Hall, dict[str, float]]:
    """The hall, and the terms of its level inside if that is calculated."""
    placed = [(each.geometry, each["lw"] + 10 * math.log10(each["count"] / each.siblings)) for each in machines]
    powers = [lw for _, lw in placed] + ([record["lw_mach"]] if "lw_mach" in record.filled else [])
    room, terms = record["room"], {}
    if "l_in" in record.filled:
        level, placed = record["l_in"], []
        if powers:
            record.note(tr("The level inside is given, so the machines are not used."), "l_in")
    elif powers:
        terms = {"lw_total": float(level_sum(powers)), "a_total": _absorption(record)}
        level = interior.diffuse_level(terms["lw_total"], terms["a_total"])
    elif room:
        level = room.number("l_in")
    else:
        raise InputError(tr("The level inside is not known. Fill in room, l_in or lw_mach, or draw machines."))
    hall = Hall(
        [each.footprint for each in polygons],
        record["height"],
        level,
        record["field"].number("c_d"),
        _insulation(record, "wall", "r_wall", deduction),
        _insulation(record, "roof", "r_roof", deduction),
        listed_octaves(room, "la") if room else None,
        record["hours"],
        record["minutes"],
        placed,
        [each.roof for each in polygons],
    )
    return hall, terms


def read_element(record: Record, hall: Record, deduction: float, has_terrain: bool) -> Element:
    if record["silencer"]:
        closed = (record["element"] or record["r_w"]) and _insulation(record, "element", "r_w", 0).single
        if closed or record["open_hours"] or record["open_min"]:
            raise InputError(
                tr("A silencer belongs in an opening that is always open. Empty element, r_w, open_hours and open_min.")
            )
        insulation = Insulation(record["silencer"])
    else:
        insulation = _insulation(record, "element", "r_w", deduction)
    is_opening = bool(record["silencer"] or not insulation.single) and not (record["open_hours"] or record["open_min"])
    check_own_times(record, hall, is_opening)
    if record["elevation"] is not None and record["height"] is None and not has_terrain:
        record.error(tr("An elevation counts only with a terrain. Fill in the height above the ground too."), "height")
    may_be_open = common(hall["hours"], record["open_hours"] or hall["hours"])
    is_spread = record["open_min"] and 60 * duration(may_be_open) > max(record["open_min"], 60)
    if is_spread and common(may_be_open, NIGHT):
        record.warn(
            tr(
                "The time open is spread evenly over hours that reach into the night, so the loudest night hour gets "
                "only a share. Narrow open_hours to the day, or to the night hour in which it may stand open."
            ),
            "open_min",
        )
    return Element(
        Point(record.geometry.x, record.geometry.y),
        record["area"] / record.siblings,
        insulation,
        record["height"],
        record["position"] == "roof",
        record["open_hours"],
        record["open_min"],
        replaces_shell=membership(hall).is_within(membership(record)),
        hours=record["hours"] if is_opening else None,
        minutes=record["minutes"] if is_opening else None,
        elevation=record["elevation"] if has_terrain else None,
    )


def halls_of(element: Record, halls: Sequence[Record]) -> list[Record]:
    """The nearest hall that shares a variant with it; several where a hall is drawn once for each shift or variant."""
    possible = [hall for hall in halls if shared_variants(element, hall) is not None]
    nearest = min(possible, key=lambda hall: hall.geometry.distance(element.geometry), default=None)
    if nearest is None or nearest.geometry.distance(element.geometry) > SNAP_DISTANCE:
        message = tr("No hall of its variant lies within {distance} m. Move it onto a hall's wall or roof.")
        element.error(message.format(distance=format_number(SNAP_DISTANCE, trim=True)))
        return []
    return [hall for hall in possible if hall.geometry.hausdorff_distance(nearest.geometry) <= _SAME_DISTANCE]


def shared_variants(element: Record, hall: Record) -> Membership | None:
    """The variants of the element's sources; None if no variant has both."""
    return membership(element).shared_with(membership(hall))


def always_beside(building: Record, hall: Record, roofs: Mapping[Record, Sequence[Building]]) -> bool:
    """One that a variant of the hall lacks cannot be relied on to cover a wall, unless a copy stands there instead."""
    own = membership(hall)
    if own.is_within(membership(building)):
        return True
    if building.geometry.distance(hall.geometry) > SNAP_DISTANCE:
        return False
    tops = [each.roof for each in roofs[building]]
    copies = [
        membership(other)
        for other, parts in roofs.items()
        if [each.roof for each in parts] == tops and other.geometry.equals(building.geometry)
    ]
    names = (COMMON, *own.names, *(name for copy in copies for name in copy.names))
    return all(any(copy.includes(name) for copy in copies) for name in names if own.includes(name))


def _absorption(record: Record) -> float:
    shape, height = record.geometry, record["height"]
    if record["absorption"]:
        return float(record["absorption"])
    if record["reverb"]:
        return interior.absorption_from_reverberation(record["reverb"], shape.area * height)
    if not record["lining"]:
        raise InputError(tr("A level from machines needs the room's absorption. Fill in lining, reverb or absorption."))
    alpha = record["lining"].number("alpha")
    if not 0 < alpha <= 1:
        raise InputError(tr("The lining's alpha must lie above 0 and not above 1. Correct it in the catalogue."))
    return interior.absorption_from_lining(alpha, shape.area, shape.length, height)


def _insulation(record: Record, listed: str, own: str, deduction: float) -> Insulation:
    mass = f"m_{listed}"
    if {own, mass} <= record.filled:
        raise InputError(tr("Both {first} and {second} are filled. Keep one.").format(first=own, second=mass))
    if record.filled & {own, mass}:
        r_w = record[own] if own in record.filled else mass_law(record[mass])
        if r_w and not deduction:
            message = tr(
                "A given R'w is used as it is. It can overstate the insulation against an A-level by up to 4 dB, "
                "above all for light roofs. Lower it, or set the deduction from R'w."
            )
            record.table.note(message)
        return weighted_insulation(r_w, deduction)
    if record[listed] is None:
        raise InputError(
            tr("The sound insulation is not known. Fill in {listed} or {own}.").format(listed=listed, own=own)
        )
    return listed_insulation(record[listed], deduction)
