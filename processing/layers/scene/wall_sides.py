"""Names the sources and receivers of which it is not clear on which side of a wall they stand."""

from __future__ import annotations

from collections.abc import Sequence

from ...acoustics.common.messages import tr
from ...acoustics.obstacles.wall_contacts import Contact, WallContacts
from ...acoustics.scene import Source
from ..records import Record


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
