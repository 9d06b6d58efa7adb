"""The two sides of walls: their surfaces, and the sources and receivers whose side is not clear."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ...acoustics.bands import BAND_COUNT
from ...acoustics.common.arrays import Floats
from ...acoustics.common.messages import tr
from ...acoustics.obstacles.linings import onto_facades
from ...acoustics.obstacles.wall_contacts import Contact, WallContacts
from ...acoustics.scene import FACING_ABSORPTION, Building, Source, Wall
from ...acoustics.terrain.berms import Berm
from ...acoustics.terrain.draping import with_z
from ..records import Record


def with_sides(wall: Wall, record: Record) -> Wall:
    """Return the wall with the surfaces that its record gives to single sides. These win over those for both."""
    left, right = (_surface(record, side) for side in "lr")
    if left is None and right is None:
        return wall
    left, right = (own or (wall.absorption, wall.facing) for own in (left, right))
    return replace(wall, absorption=right[0], facing=right[1], left_absorption=left[0], left_facing=left[1])


def _surface(record: Record, side: str) -> tuple[Floats, str] | None:
    """The absorption and the facing of one side, if it has its own."""
    alpha, facing = record.values.get(f"alpha_{side}"), record.values.get(f"facing_{side}")
    if alpha is None:
        return (np.full(BAND_COUNT, FACING_ABSORPTION[facing]), facing) if facing else None
    if facing:
        message = tr("The absorption (alpha) is filled and wins. Empty it if the facing is to count.")
        record.warn(message, f"facing_{side}")
    return np.full(BAND_COUNT, alpha), ""


def walls_on_berms(berms: Mapping[Berm, Record]) -> dict[Wall, Record]:
    """Return the walls that stand along the middles of the crests."""
    walls = {}
    for berm, record in berms.items():
        if height := record["wall_h"]:
            top = with_z(berm.axis, lambda run, height=height: run[:, 2] + height)  # type: ignore[misc]
            facing = record["facing"] or "reflecting"
            wall = Wall(top, np.full(BAND_COUNT, FACING_ABSORPTION[facing]), berm.name, facing)
            walls[with_sides(wall, record)] = record
    return walls


def with_linings_on_facades(walls: list[Wall], owners: Sequence[Record], buildings: Sequence[Building]) -> list[Wall]:
    """The walls, with those that just miss a façade set on it, which the log says."""
    placed = onto_facades(walls, buildings)
    for new, old, record in zip(placed, walls, owners):
        if new is not old:
            record.note(tr("It runs within 10 cm of a façade, or joins a wall that does, and is set on that façade."))
    return placed


class WallSides:
    """Reports the sources and receivers that lie on a wall."""

    def __init__(self, contacts: WallContacts, owners: Sequence[Record]) -> None:
        """`owners` has the record of each wall."""
        self._contacts = contacts
        self._owners = owners

    def check_source(self, record: Record, source: Source) -> None:
        contact = self._contacts.of_source(source)
        if contact is None:
            return
        if contact.on_it:
            message = tr(
                "The source lies on a wall, below its top: {wall} of the layer “{layer}”. The wall would screen it "
                "on neither side. Move it at least 5 cm to the side where it stands."
            )
        else:
            message = tr(
                "The source lies less than 5 cm beside a wall, below its top: {wall} of the layer “{layer}”. "
                "Check that it is on the side where it stands."
            )
        self._report(record, contact, message)

    def check_receiver(self, record: Record, point: tuple[float, float, float]) -> None:
        contact = self._contacts.of_receiver(*point)
        if contact is None:
            return
        if contact.on_it:
            message = tr(
                "The receiver lies on a wall, below its top: {wall} of the layer “{layer}”. It would hear both "
                "sides unscreened. Move it at least 5 cm to the side where it stands."
            )
        else:
            message = tr(
                "The receiver lies less than 5 cm beside a wall, below its top: {wall} of the layer “{layer}”. "
                "Check its side. Behind a wall it can be much louder farther back or higher up, so put it where "
                "a window can be."
            )
        self._report(record, contact, message)

    def _report(self, record: Record, contact: Contact, message: str) -> None:
        wall = self._owners[contact.wall]
        (record.error if contact.on_it else record.warn)(message.format(wall=wall.label, layer=wall.table.name))
