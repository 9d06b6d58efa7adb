"""Sources from levels that were measured near them."""

from __future__ import annotations

from collections.abc import Iterator

from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.emission import measurements
from ...layers.emission.rows import Values
from ...layers.records import Record, RecordTable
from ...layers.scene.source_directivity import k0_of
from ...layers.schema import Field
from ...layers.schemas.activities import MEASUREMENTS
from ...layers.schemas.directivity import DIRECTIVITY_FIELDS
from ...layers.schemas.emission import level, term
from ..run import Run
from ._base import EmissionAlgorithm

_BOX = ("box_l", "box_w", "box_h")
_NEAR = 5.0  # m; up to here porous ground lowers a reading by about 1 dB at most
_GROUND_MATTERS = 50.0  # m


class MeasuredPower(EmissionAlgorithm):
    """The algorithm “Power from a measured level”."""

    ID = "measuredpower"
    TITLE = translatable("Power from a measured level")
    TAGS = translatable("measurement,data sheet,machine,sound power,emission")
    HELP = translatable(
        "Turns a level measured at a distance from a source, or round a machine, into its sound power.\n\n"
        "Give level and distance; for a machine, also its sizes box_l, box_w and box_h. Enter the bare reading: "
        "surcharges belong in kt and ki, which the rating adds. Over long distances, fill in the ground factor g."
    )
    SCHEMA = MEASUREMENTS
    DEFAULT_HEIGHT = 1.5
    TERMS = (
        level("l_source", translatable("Level without the background")),
        term("k_measure", translatable("Sound power less measured level")),
    )

    def add_further_parameters(self) -> None:
        """Add nothing, since this model has no catalogue."""

    def read(self, run: Run, name: str, *further: Field) -> RecordTable:
        return super().read(run, name, *further, *DIRECTIVITY_FIELDS)

    def sources(self, record: Record) -> Iterator[Values]:
        own = record["level"]
        if "backgr" in record.filled:
            own = measurements.without_background(own, record["backgr"])
        if record.filled.intersection(_BOX):
            difference, origin = _round_machine(record), "UBA-94-097, 10.1"
            ground = None
        else:
            # The reading holds the wall's reflection, which the propagation adds again as k0.
            difference = _at_distance(record) - k0_of(record)
            origin = "ISO 9613-2" if "g" in record.filled else "UBA-94-097, 5.2"
            ground = (record["g"] or 0.0) if record["distance"] > _NEAR else None
        values = {"lw": own + difference, "l_source": own, "k_measure": difference, "origin": origin}
        values["g_assumed"] = ground
        if "level_max" in record.filled and "lw_max" not in record.filled:
            values["lw_max"] = record["level_max"] + difference
        yield values


def _round_machine(record: Record) -> float:
    if not record.filled.issuperset(_BOX):
        raise InputError(tr("A machine needs all of box_l, box_w and box_h. Fill in or empty all three."))
    if "g" in record.filled:
        record.note(tr("The ground does not matter for a level measured round a machine."), "g")
    return measurements.enveloping_box(record["box_l"], record["box_w"], record["box_h"], record["distance"] or 1.0)


def _at_distance(record: Record) -> float:
    distance = record["distance"]
    if distance is None:
        raise InputError(tr("It is not known where the level was measured. Fill in distance, or the machine's sizes."))
    if record.filled & {"directiv", "mouth_d"}:
        message = tr(
            "The reading holds the directivity towards the microphone, which the propagation adds again. Take it off "
            "the level."
        )
        record.warn(message, "level")
    if record.geometry.minimum_rotated_rectangle.length / 2 > distance:
        record.warn(tr("The source is large for this distance, so its power is uncertain."), "distance")
    if "g" not in record.filled:
        if distance > _GROUND_MATTERS:
            record.warn(tr("Over this distance, porous ground would make the power too low. Fill in g."), "distance")
        return measurements.over_hard_ground(distance)
    if record["height"] is None:
        raise InputError(tr("The ground effect needs the height above the ground. Fill in height."))
    return measurements.over_ground(distance, record["g"], record["height"], record["mic_height"])
