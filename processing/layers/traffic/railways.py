"""Records of tracks and trains as the sources of Schall 03."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np
from shapely.affinity import translate
from shapely.geometry.base import BaseGeometry

from ...acoustics.common.arrays import Floats
from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr
from ...acoustics.emission.catalogue import load_catalogue
from ...acoustics.emission.spectra import unweighted
from ...acoustics.geometry.polylines import spaced, true_length
from ...acoustics.geometry.shapes import force_2d, vertices, without_repeats
from ...acoustics.scene import Source
from ...acoustics.schall03.emission import PERIOD_HOURS, Train, track_power
from ...acoustics.schall03.track import Track
from ...acoustics.schall03.vehicles import HEIGHTS, TRAIN_CATALOGUE, VEHICLE_CATALOGUE, parse_units
from ..reading.heights import Basis, Heights
from ..records import Record, RecordTable
from .ground import on_known_ground, warn_of_floating
from .plausibility import warn_of_tracks
from .sources import RAIL, TrafficSource

_STEP, _MOST_STEPS = 1.0, 100_000  # m between the points of a track that the terrain must cover

Powers = Mapping[str, Floats]  # by period: A-weighted dB per metre as (heights, octaves)


def track_powers(railways: RecordTable, trains: RecordTable, catalogues: str = "") -> dict[Record, Powers]:
    """The emission of each track that has no error. `catalogues` is the folder with the user's own."""
    traffic = _trains_by_line(trains, catalogues)
    named = {_key(record) for record in trains.all_records}
    drawn = {_key(record) for record in railways.all_records}
    for record in trains:
        if _key(record) not in drawn:
            record.warn(tr("No track belongs to this line, so its trains do not count. Check the key."), "line")
    powers: dict[Record, Powers] = {}
    for record in railways:
        if _key(record) not in named:
            record.error(tr("No train runs on this line. Give its trains the same key in their field line."), "line")
            continue
        track, running = _track(record), traffic.get(_key(record), [])
        _note_speeds(record, track, [train for train, _ in running])
        with record.checking("track"):
            powers[record] = {
                period: track_power(
                    [(train, (row[f"n_{period}"] or 0) * record["share"] / 100 / hours) for train, row in running],
                    track,
                )
                for period, hours in PERIOD_HOURS.items()
            }
    warn_of_tracks([[record for record in powers if _key(record) == key] for key in sorted(drawn)])
    return powers


def rail_sources(
    railways: RecordTable, trains: RecordTable, heights: Heights, wanted: Floats, catalogues: str = ""
) -> list[TrafficSource]:
    """Up to three line sources for each track and period, since the spectra of day and night differ."""
    sources: list[TrafficSource] = []
    for record, powers in track_powers(railways, trains, catalogues).items():
        placed = _rail_top(record, heights, wanted)
        if placed is not None:
            sources += _line_sources(record, powers, *placed)
    return sources


def _key(record: Record) -> str:
    return str(record["line"] or "").casefold()


def _trains_by_line(trains: RecordTable, catalogues: str) -> dict[str, list[tuple[Train, Record]]]:
    sheets, standard = (load_catalogue(name, catalogues) for name in (VEHICLE_CATALOGUE, TRAIN_CATALOGUE))
    lines: dict[str, list[tuple[Train, Record]]] = {}
    for record in trains:
        entry = standard.find(record["units"])
        speed = record["speed"] or (entry.number("speed") if entry else None)
        if speed is None:
            record.error(tr("The train has no speed. Fill in its top speed."), "speed")
        empty = [name for name in ("n_day", "n_night") if record[name] is None]
        if len(empty) == 2:
            record.error(tr("There is no number of trains. Fill in n_day and n_night."), "n_day")
        elif empty:
            record.warn(tr("An empty number counts as no trains. Enter 0 if that is meant."), empty[0])
        with record.checking("units"):
            units = parse_units(entry.text("units") if entry else record["units"], sheets)
            if speed is not None:
                lines.setdefault(_key(record), []).append((Train(units, speed), record))
    return lines


def _track(record: Record) -> Track:
    return Track(
        record["track"],
        record["speed"] or math.inf,
        record["section"],
        record["monitored"],
        record["rail_web"] or "",
        record["bridge"] or "",
        record["bridge_low"],
        record["radius"] or math.inf,
        record["curve_low"],
        record["downhill"],
    )


def _note_speeds(record: Record, track: Track, trains: Sequence[Train]) -> None:
    for train in trains:
        if train.speed_on(track) > min(train.speed, track.speed_limit):
            message = tr("Slower trains count with {speed} km/h here, as Schall 03 demands.")
            record.note(message.format(speed=format_number(train.speed_on(track), 0)))


def _rail_top(record: Record, heights: Heights, wanted: Floats) -> tuple[BaseGeometry, float | None] | None:
    """The line with Z, or without and its height; None if it has an error."""
    basis = heights.required_basis(record)
    if basis is None:
        return None
    if heights.has_terrain:
        on_known_ground(record, spaced(record.geometry, _STEP, _MOST_STEPS), heights, wanted)
    if record.faults:
        return None
    if basis is not Basis.HEIGHT:
        line = heights.in_the_air(record, basis)
        if line is None:
            return None
        warn_of_floating(record, vertices(line), heights)
        return without_repeats(line), None
    if record["bridge"] and heights.has_terrain:
        record.warn(tr("With a height, the bridge follows the ground under it. Give an elevation or Z."), "height")
    ground = heights.ground(spaced(record.geometry, record.geometry.length, 2))
    heights.doubt(record, basis, record["height"], float(ground.mean()))
    return without_repeats(force_2d(record.geometry)), record["height"]


def _line_sources(record: Record, powers: Powers, line: BaseGeometry, height: float | None) -> Iterator[TrafficSource]:
    length = 10 * math.log10(true_length(line))
    for number, above in enumerate(HEIGHTS):
        raised = line if height is not None else translate(line, zoff=above)
        for period, levels in powers.items():
            if np.isfinite(levels[number]).any():
                source = Source(
                    raised,
                    unweighted(levels[number]) + length,
                    None if height is None else height + above,
                    name=record.name,
                    above_rail=above,
                )
                yield TrafficSource(source, record, RAIL, float(period == "day"), float(period == "night"))
