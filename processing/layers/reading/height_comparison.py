"""Elevations that disagree with the terrain or the other layers for one common cause, which is reported once."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from statistics import median

import numpy as np

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr, translatable
from ...acoustics.terrain.surface import LevelTerrain, Terrain
from ..records import Record, RecordTable
from ..schema import as_text
from .implied_ground import Stated, roof_range, stated_elevations

# All in metres.
_SAME = 0.03  # three figures, each rounded to a centimetre
_ON_GROUND = 0.5
_MISFIT = 2.0  # by which a survey and a coarse terrain model may differ
_BASEMENT = 5.0  # by which a solid may reach into the ground
_USUAL_HEIGHT, _TALL = 25.0, 50.0
_HIGH_WINDOW, _HIGH_SOURCE = 15.0, 30.0  # few layers have nothing lower
_HIGH_LAND = 10.0  # above this, an elevation is not mistaken for a height
_MANY = 3  # features that make a common cause

_DATUM = translatable(
    "The elevations in {layers} lie {offset} m off the terrain, by the ground that their features stand on. They seem "
    "to have another height datum, and are shifted onto the terrain. Check any other elevations."
)
_FROM_ZERO = translatable(
    "The elevations or Z values in {layers} count from 0, but the terrain lies higher. They are taken as heights "
    "above the ground."
)
_LOWERED = translatable(
    "There is no terrain, but the buildings show that the ground lies at about {offset} m. The elevations in {layers} "
    "are counted from there. Give a terrain to be exact."
)
_DRAPED = translatable(
    "There is no terrain, and the footprints in {layers} lie at {offset} m or higher. Their Z is taken for the ground, "
    "so they get the default height."
)
_NO_TERRAIN = translatable(
    "Without a terrain the ground is at 0 m, so by its elevation or Z all in {layers} stands at least {offset} m high. "
    "Give a terrain, or heights above the ground."
)
_FAR_ABOVE = translatable(
    "By its elevation or Z, all in {layers} stands at least {offset} m above the terrain. Check that both have the "
    "same height datum."
)
_FAR_BELOW = translatable(
    "By its elevation or Z, all in {layers} lies about {offset} m below the ground. Check that the terrain has the "
    "same height datum, and move heights above the ground to the field height."
)


def compare_heights(tables: Iterable[RecordTable], terrain: Terrain, has_default_height: bool = False) -> None:
    """Correct the records where the cause is clear, and report it. Each table is compared once in a run."""
    fresh = [table for table in tables if table.all_records and table.all_records[0] not in table.compared]
    if not fresh:
        return
    for table in fresh:
        table.compared.update(table.all_records)
    groups = [group for table in fresh for group in _by_delivery(stated_elevations(table.all_records, terrain))]
    causes = _Causes()
    if isinstance(terrain, LevelTerrain):
        groups = [[each for each in group if each.height is None or each.is_footprint] for group in groups]
        _without_terrain(list(filter(None, groups)), fresh, has_default_height, causes)
    else:
        _with_terrain(groups, terrain, causes)
    causes.report()


class _Causes:
    """The layers that each message concerns."""

    def __init__(self) -> None:
        self._found: list[tuple[str, float, list[Record]]] = []

    def add(self, message: str, group: Sequence[Stated], offset: float = 0.0) -> None:
        for number, (known, other, records) in enumerate(self._found):
            if known == message and (message != _DATUM or abs(offset - other) <= _MISFIT):
                self._found[number] = known, min(offset, other, key=abs), [*records, group[0].record]
                return
        self._found.append((message, offset, [group[0].record]))

    def offsets(self, message: str) -> list[float]:
        return [offset for known, offset, _ in self._found if known == message]

    def report(self) -> None:
        for message, offset, records in self._found:
            names = ", ".join(dict.fromkeys(tr("“{name}”").format(name=record.table.name) for record in records))
            text = tr(message).format(layers=names, offset=format_number(abs(offset), trim=True))
            if message == _FAR_BELOW:
                records[0].error(text, "elevation")
            else:
                records[0].table.findings.warn(text)


def _by_delivery(stated: Sequence[Stated]) -> list[list[Stated]]:
    """Those that state their elevation in one way and were imported from one file."""
    groups: dict[tuple[object, ...], list[Stated]] = {}
    for each in stated:
        file = "" if each.floor is None else as_text(each.record.foreign("file"))
        groups.setdefault((each.floor is None, each.by_z, each.height is None, file), []).append(each)
    return list(groups.values())


def _with_terrain(groups: Sequence[list[Stated]], terrain: Terrain, causes: _Causes) -> None:
    for group in groups:
        if group[0].floor is not None:
            _take_edited_heights(group)
            _fit_floors(group, terrain, causes)
    for group in groups:
        if group[0].floor is None and any(each.is_covered for each in group):
            _fit_others(group, terrain, causes)


def _take_edited_heights(group: Sequence[Stated]) -> None:
    """The import makes elevation the sum of ground_z and height. Where it no longer is, one of them was edited."""
    for each in group:
        if each.height is None or each.floor is None or abs(each.top - each.floor - each.height) <= _SAME:
            continue
        low, high = roof_range(each.record) or (-np.inf, np.inf)
        figures = {
            "height": format_number(each.height, 2, trim=True),
            "elevation": format_number(each.top, 2, trim=True),
        }
        if not low - _SAME <= each.top - each.floor <= high + _SAME:
            message = tr("The elevation of {elevation} m was edited, and counts in the place of this height.")
            each.record.note(message.format(**figures), "height")
            continue
        message = tr(
            "This height no longer fits the imported elevation of {elevation} m. It is taken as edited, and counts. "
            "If the elevation is meant, empty the height."
        )
        is_clear = not low - _SAME <= each.height <= high + _SAME
        (each.record.note if is_clear else each.record.warn)(message.format(**figures), "height")
        each.top = each.bottom = each.record.values["elevation"] = each.floor + each.height


def _fit_floors(group: Sequence[Stated], terrain: Terrain, causes: _Causes) -> None:
    floors = {each: each.floor or 0.0 for each in group if each.is_covered}
    misfit = abs(median(each.above_terrain(floor) for each, floor in floors.items())) if floors else 0.0
    if misfit > _ON_GROUND and not any(floors.values()):
        for each in group:
            each.count_from(each.floor or 0.0, terrain)
        causes.add(_FROM_ZERO, group)
    elif misfit > (_BASEMENT if group[0].by_z else _MISFIT):
        _shift(group, median(floor - each.lowest for each, floor in floors.items()), causes)


def _shift(group: Sequence[Stated], offset: float, causes: _Causes) -> None:
    for each in group:
        each.lower(offset)
    causes.add(_DATUM, group, offset)


def _fit_others(group: Sequence[Stated], terrain: Terrain, causes: _Causes) -> None:
    """Those that say nothing of the ground, or only by a height beside their elevation."""
    first, covered = group[0], [each for each in group if each.is_covered]
    clear = [each.above_terrain(each.top) for each in covered]
    is_low, is_high = median(clear) < -_ON_GROUND, min(clear) > _TALL
    for offset in causes.offsets(_DATUM) if is_low or is_high else ():
        if -_ON_GROUND <= median(each.above_terrain(each.top - offset) for each in covered) <= _TALL:
            _shift(group, offset, causes)
            return
    if first.by_z and is_low and not any(each.top or each.bottom for each in group):
        for each in group:
            each.drop_z()
        first.record.table.note(tr("Z is 0 throughout, as in a flat drawing, and is not used."))
    elif _counts_from_zero(covered):
        for each in group:
            each.drop_z() if each.by_z and not (each.top or each.bottom) else each.count_from(0.0, terrain)
        causes.add(_FROM_ZERO, group)
    elif first.height is not None:
        _fit_heights(group, is_low or is_high, causes)
    elif is_high and ("lw" not in first.record.values or causes.offsets(_FAR_ABOVE)):  # not for chimneys alone
        causes.add(_FAR_ABOVE, group, min(clear))
        first.record.table.explained.update(each.record for each in group)
    elif max(clear) < -_MISFIT and len(clear) >= _MANY and not (first.by_z and first.is_footprint):
        causes.add(_FAR_BELOW, group, median(clear))
        for each in group:
            each.record.faults.add("elevation")


def _counts_from_zero(group: Sequence[Stated]) -> bool:
    if group[0].height is not None:
        are_equal = all(abs(each.top - (each.height or 0.0)) <= _SAME for each in group)
        return are_equal and median(each.lowest for each in group) > _ON_GROUND
    buried = sum(each.top < min(each.lowest - _MISFIT, each.lowest / 2) for each in group)
    are_heights = min(each.bottom for each in group) >= 0 and median(each.top for each in group) <= _USUAL_HEIGHT
    return group[0].by_z and are_heights and buried > len(group) / 2


def _fit_heights(group: Sequence[Stated], is_impossible: bool, causes: _Causes) -> None:
    """Of those with both a height and an elevation. A hall's sources are checked against their building."""
    floors = {each: each.top - (each.height or 0.0) for each in group if each.record.foreign("l_inside") is None}
    misfits = {each: each.above_terrain(floor) for each, floor in floors.items() if each.is_covered}
    # An elevation on the ground has a warning of its own.
    odd = [each for each, off in misfits.items() if abs(off) > _MISFIT and not abs(each.above_terrain(each.top)) < 1]
    if not odd:
        return
    offset = median(floors[each] - each.lowest for each in misfits)
    agree = sum(abs(each.above_terrain(floors[each] - offset)) <= _MISFIT for each in misfits)
    is_common = len(odd) >= _MANY and min(agree, len(odd)) >= 0.8 * len(misfits)
    if is_common and (is_impossible or group[0].is_footprint):
        _shift(group, offset, causes)
        return
    message = tr(
        "By its elevation, which counts, it stands {actual} m high and not {height} m. If the height is meant, "
        "empty the elevation."
    )
    # What lies below the ground is an error anyway.
    odd = [each for each in odd if each.above_terrain(each.top) > 0 and not _states(each.record, floors[each])]
    if len(odd) > _MANY:
        message += " " + tr("Features of this layer where the two disagree: {count}.").format(count=len(odd))
        odd = [max(odd, key=lambda each: abs(misfits[each]))]
    for each in odd:
        actual, height = format_number(each.top - (each.lowest + each.highest) / 2), format_number(each.height)
        each.record.warn(message.format(actual=actual, height=height), "height")


def _states(record: Record, floor: float) -> bool:
    """Whether another of its fields gives that floor, as for a turret whose height counts from a roof."""
    return any(isinstance(value, float) and abs(value - floor) <= _SAME for value in record.feature.attributes())


def _without_terrain(
    groups: Sequence[list[Stated]], tables: Sequence[RecordTable], has_default_height: bool, causes: _Causes
) -> None:
    for group in groups:
        first, lowest = group[0], min(each.bottom for each in group)
        if first.height is not None:
            for each in group:
                each.floor = each.top - (each.height or 0.0) if each.floor is None else each.floor
        elif first.floor is not None and (floor := min(each.floor or 0.0 for each in group)) > _MISFIT:
            for each in group:
                each.count_from(each.floor or 0.0, LevelTerrain())
            causes.add(_LOWERED, group, floor)
        elif first.is_footprint and first.by_z and has_default_height and lowest > _USUAL_HEIGHT:
            for each in group:
                each.floor = each.bottom
                each.drop_z()
            causes.add(_DRAPED, group, lowest)
    floors = np.array([(each.x, each.y, each.floor) for group in groups for each in group if each.floor is not None])
    for group in groups:
        if group[0].floor is None:
            _fit_to_floors(group, floors, tables, causes)


def _fit_to_floors(group: Sequence[Stated], floors: np.ndarray, tables: Sequence[RecordTable], causes: _Causes) -> None:
    """`floors` holds x, y and the ground's elevation at the buildings that state it."""
    ground = dict.fromkeys(group, 0.0)
    if len(floors):
        ground = {each: floors[np.hypot(floors[:, 0] - each.x, floors[:, 1] - each.y).argmin(), 2] for each in group}
    level = median(ground.values())
    stand_on_it = level > _MISFIT and all(each.bottom >= floor - _MISFIT for each, floor in ground.items())
    lowest = min(group, key=lambda each: each.bottom)
    usual = _HIGH_SOURCE if "lw" in lowest.record.values else _USUAL_HEIGHT if lowest.is_footprint else _HIGH_WINDOW
    if stand_on_it and level > _HIGH_LAND:
        for each, floor in ground.items():
            if each.is_footprint and each.by_z and each.top <= floor + _MISFIT:
                each.drop_z()
            else:
                each.lower(min(floor, each.bottom))
        causes.add(_LOWERED, group, level)
    elif stand_on_it or (lowest.bottom > usual and not any(_is_as_high(table, lowest) for table in tables)):
        causes.add(_NO_TERRAIN, group, lowest.bottom)
        lowest.record.table.explained.update(each.record for each in group)


def _is_as_high(table: RecordTable, stated: Stated) -> bool:
    """Whether one of the table's buildings, by its height, carries the feature on its façade or roof."""

    def carries(record: Record) -> bool:
        is_high = (record.values.get("height") or 0.0) + _HIGH_LAND >= stated.bottom
        return is_high and record.geometry.area and record.geometry.distance(stated.record.geometry) < _BASEMENT

    return table.schema.skip_collapsed and any(map(carries, table.all_records))
