"""Records of candidate lines as segments, and designs as walls, rows and words."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...acoustics.common.arrays import Ints
from ...acoustics.common.feedback import Feedback
from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import InputError, tr
from ...acoustics.geometry.shapes import force_2d, parts
from ...acoustics.obstacles.wall_contacts import WallContacts
from ...acoustics.optimisation.walls.segments import Segments, cut
from ...acoustics.scene import Wall
from ..reading.heights import Heights
from ..records import Record, RecordTable
from ..scene.obstacles import ObstacleReader
from ..scene.reader import SceneInput
from ..scene.wall_sides import WallSides, with_sides
from ..schemas.site import ALPHA_OCTAVES, SIDE_FACINGS
from ..sinks import Row

_MOST_SEGMENTS, _MOST_STEPS = 400, 60


class Candidates:
    """The candidate lines, cut into segments."""

    def __init__(
        self, records: Sequence[Record], length: float, step: float, largest_step: float | None, *, priced: bool
    ) -> None:
        """Raises InputError for too many segments or steps."""
        for record in records:
            if record["h_max"] < step:
                record.error(tr("This is less than one step of the height. Raise it, or take smaller steps."), "h_max")
        lines = [(record, line) for record in records for line in parts(force_2d(record.geometry))]
        if sum(line.length for _, line in lines) > _MOST_SEGMENTS * length:
            message = tr("The candidates make more than {count} segments. Take longer ones, or draw fewer lines.")
            raise InputError(message.format(count=_MOST_SEGMENTS))
        if any(record["h_max"] > _MOST_STEPS * step for record in records):
            raise InputError(
                tr("A wall would have more than {count} steps. Take larger ones.").format(count=_MOST_STEPS)
            )
        if largest_step is not None and largest_step < step:
            raise InputError(tr("The largest step between segments is less than the height step. Raise or empty it."))
        pieces = [(record, n, piece) for n, (record, line) in enumerate(lines) for piece in cut(line, length)]
        self.owners = [record for record, _, _ in pieces]
        self.segments = Segments(
            [piece for _, _, piece in pieces],
            [number for _, number, _ in pieces],
            [record["h_max"] for record in self.owners],
            step,
            largest_step,
            [record["cost"] for record in self.owners] if priced else None,
        )

    def bounds(self) -> tuple[float, ...] | None:
        """Return west, south, east and north of all lines."""
        corners = np.reshape([shape.bounds for shape in self.segments.shapes], (-1, 2))
        return (*corners.min(axis=0), *corners.max(axis=0)) if len(corners) else None

    def records(self, design: Ints, table: RecordTable) -> list[Record]:
        """Return a design as records of walls, with the surfaces that `table` gives the candidates."""
        surfaces = {record.feature.id(): record for record in table.all_records}
        walls = []
        for owner, shape, height in zip(self.owners, self.segments.shapes, self.segments.heights(design).tolist()):
            if height:
                own = surfaces[owner.feature.id()]
                values = {**own.values, "height": height, "elevation": None}
                walls.append(replace(own, values=values, geometry=shape, filled=own.filled | {"height"}))
        return walls

    def walls(self, table: RecordTable, given: SceneInput, feedback: Feedback) -> list[Wall]:
        """Return each segment at its greatest height. Reports the sources and receivers that lie on one."""
        if (bounds := self.bounds()) is None:
            return []
        scene, records = given.scene, self.records(self.segments.most, table)
        reader = ObstacleReader(Heights(scene.terrain), (bounds[0], bounds[1], bounds[2], bounds[3]), feedback)
        walls, owners = reader.walls(replace(table, all_records=records))
        walls = list(map(with_sides, walls, owners))
        sides = WallSides(WallContacts(walls, scene.buildings, scene.terrain), owners)
        for record, source in zip(given.source_records, scene.sources):
            sides.check_source(record, source)
        for record, (x, y, z) in zip(given.receivers, given.points.tolist()):
            sides.check_receiver(record, (x, y, z))
        return walls

    def rows(self, design: Ints, further: Mapping[str, Any] | None = None) -> Iterator[Row]:
        """Yield the segments that a design needs."""
        for owner, shape, height in zip(self.owners, self.segments.shapes, self.segments.heights(design).tolist()):
            if height:
                values = {"name": owner.name, "height": height, "elevation": None, "length": shape.length}
                yield Row({**values, "wall_area": shape.length * height, **(further or {})}, shape, owner)

    def conditions(self, design: Ints) -> Iterator[tuple[Record, str, float]]:
        """Yield each candidate that a design builds on, its wall in words, and its cost."""
        segments = self.segments
        for record in dict.fromkeys(self.owners):
            own = design * np.array([owner is record for owner in self.owners])
            if own.any():
                low, high = (_plain(pick(segments.heights(own)[own > 0])) for pick in (min, max))
                message = tr(
                    "The wall “{name}” is built {length} m long and {height} m high above the ground ({area} m²)."
                )
                text = message.format(
                    name=record.name,
                    length=format_number(segments.length[own > 0].sum(), trim=True),
                    height=high if low == high else tr("{lowest} to {highest}").format(lowest=low, highest=high),
                    area=format_number(segments.area(own), 0),
                )
                yield record, " ".join([text, *_surfaces(record)]), segments.cost(own)


def _surfaces(record: Record) -> Iterator[str]:
    """A sentence for each absorption on which the result rests."""
    values = {name: record[name] for name in record.filled}
    labels = record.table.schema.field("facing").labels()
    if "alpha" in values:
        yield tr("Its absorption is at least {alpha}.").format(alpha=_plain(values["alpha"]))
    elif "facing" in values:
        yield tr("Its surface: {facing}.").format(facing=labels[values["facing"]])
    for field in (*ALPHA_OCTAVES, *map(record.table.schema.field, ("alpha_l", "alpha_r", "abs_base"))):
        if field.name in values:
            name = f"{tr(field.label)} ({field.name})"
            yield tr("{name}: at least {value}.").format(
                name=name, value=f"{_plain(values[field.name])} {field.unit}".strip()
            )
    for field, alpha in zip(SIDE_FACINGS, ("alpha_l", "alpha_r")):
        if field.name in values and alpha not in values:
            yield f"{tr(field.label)}: {labels[values[field.name]]}."


def _plain(value: float) -> str:
    return format_number(value, 2, trim=True)
