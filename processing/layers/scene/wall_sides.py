"""Names the sources and receivers of which it is not clear on which side of a wall they stand."""

from __future__ import annotations

from collections.abc import Sequence

from ...acoustics.common.messages import tr
from ...acoustics.obstacles.linings import onto_facades
from ...acoustics.obstacles.wall_contacts import Contact, WallContacts
from ...acoustics.scene import Building, Source, Wall
from ..records import Record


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
