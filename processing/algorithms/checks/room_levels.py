"""Levels and verdicts in rooms of the same building."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingParameterBoolean

from ...acoustics.common.messages import tr, translatable
from ...acoustics.planning.rooms import Transmission, level_difference, room_immission
from ...acoustics.rating.area_types import Rules
from ...acoustics.rating.assessment import assess
from ...acoustics.rating.even_spread import Timing, spread_warnings
from ...acoustics.rating.levels import LOW_FREQUENCY_DIFFERENCE
from ...acoustics.rating.options import DayType, RatingOptions, ReceiverFacts
from ...acoustics.rating.rounding import reported
from ...layers.measurements.places import name_key
from ...layers.records import Record
from ...layers.results.rating_fields import RATING_FIELDS, day_night
from ...layers.scene.sources import operation_of
from ...layers.schema import Field, Geometry
from ...layers.schemas import sources
from ...layers.schemas.receivers import ROOMS
from ...layers.sinks import Row
from ...layers.styles.receivers import style_receivers
from ..base import Group
from ..emission._base import CatalogueAlgorithm
from ..parameters.rating import add_day_type, read_limits
from ..run import Run

_PARTITION = ("r_w", "partition", "volume")
_OF_THE_ROOM = ("area_type", "lim_day", "lim_night", "pre_day", "pre_night", "rest")
_DIFFERENCE = Field(
    "d_nt",
    translatable("Level difference between the rooms"),
    help=translatable("With the flanking paths; the least of the room's estimates."),
    unit="dB",
)


class RoomLevels(CatalogueAlgorithm):
    """The algorithm “Levels in rooms of the same building”."""

    ID = "roomlevels"
    TITLE = translatable("Levels in rooms of the same building")
    GROUP = Group.CHECKS
    TAGS = translatable("indoor, room, TA Lärm 6.2, low frequency, partition")
    HELP = translatable(
        "Rates sound that travels within a building against 35 dB by day and 25 dB at night, with peaks 10 dB higher "
        "(TA Lärm 6.2).\n\n"
        "Give a level measured in the protected room, or the level in the loud room with the partition's insulation "
        "and area and the protected room's volume. That estimate covers only airborne sound, and understates bass.\n\n"
        "With a measured C-level, low_freq is 1 where it is more than 20 dB over the A-level (TA Lärm 7.3)."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_layer("INPUT", ROOMS)
        add_day_type(self)
        self.add(
            QgsProcessingParameterBoolean("SPORTS", tr("The sound comes from a sports facility"), False),
            tr("Takes the rating times of the 18. BImSchV, whose limits for rooms are the same."),
        )
        self.add_catalogues()
        self.add_sink("OUTPUT", tr("Levels in the rooms"), Geometry.POINT)
        self.add_sink("OUTPUT_SUNDAY", tr("Levels on Sundays and holidays"), Geometry.POINT, optional=True)

    def calculate(self, run: Run) -> None:
        table = run.read("INPUT", ROOMS.with_fields(sources.LW_MAX, sources.PEAK_GROUP, sources.GROUP))
        if not table.all_records:
            table.error(tr("There is no room. Add at least one point."))
        records, by_key = table.records, dict[str, list[Record]]()
        for record in records:
            _check(record)
            by_key.setdefault(name_key(record.name), []).append(record)
        rooms = {points[0].name: points for points in by_key.values()}
        operations, facts = [operation_of(record) for record in records], [_facts(own) for own in rooms.values()]
        run.check()

        options = RatingOptions(Rules.SPORTS if run.flag("SPORTS") else Rules.TA_LAERM, DayType(run.choice("DAY_TYPE")))
        options = replace(options, own_limits=read_limits(run, options.rule_set.limits).own)
        numbers = {key: number for number, key in enumerate(by_key)}
        sounds = [_transmission(record, numbers[name_key(record.name)]) for record in records]
        immission, days = room_immission(sounds, len(rooms)), (options, replace(options, day_type=DayType.SUNDAY))
        assessment, sunday = (assess(immission, operations, facts, each) for each in days)
        timings = (Timing(record.name, operation) for record, operation in zip(records, operations))
        warnings = assessment.warnings_of_both_days if run.outputs.wanted("OUTPUT_SUNDAY") else assessment.warnings
        for text in (*spread_warnings(timings, options), *warnings(list(rooms), sunday)):
            run.findings.warn(text)
        own = [{"name": name, **_own_values(points)} for name, points in rooms.items()]
        for output, rated in (("OUTPUT", assessment), ("OUTPUT_SUNDAY", sunday)):
            rows = (
                Row(rated.receiver_values(room) | own[room], record=points[0])
                for room, points in enumerate(rooms.values())
            )
            fields = (ROOMS.field("name"), _DIFFERENCE, *RATING_FIELDS)
            run.outputs.write(output, fields, rows, Geometry.POINT, keep=table, style=style_receivers, merged=True)


def _check(record: Record) -> None:
    if ("l_aeq" in record.filled) == ("l_loud" in record.filled):
        record.error(tr("Fill in either l_aeq, measured in the room, or l_loud for an estimate."))
    elif "l_loud" in record.filled:
        for name in set(_PARTITION) - record.filled:
            record.error(tr("The estimate needs r_w, partition and volume. Fill them in."), name)
        record.table.warn(
            tr("The estimate leaves out structure-borne sound and understates bass. Measure if in doubt.")
        )
    if "l_ceq" in record.filled and "l_aeq" not in record.filled:
        record.error(tr("It is compared with the A-level measured in the room. Fill in l_aeq too."), "l_ceq")
    if "lw_max" in record.filled:
        record.error(tr("A room has no sound power. Enter its peak level in l_afmax."), "lw_max")


def _facts(records: Sequence[Record]) -> ReceiverFacts:
    """What one of a room's points says holds for all of them."""
    room = records[0]
    for name in _OF_THE_ROOM:
        filled = [record for record in records if name in record.filled]
        for record in filled:
            if record[name] != filled[0][name]:
                record.error(tr("Another point of this room has another value. Make them the same."), name)
        room.values[name] = filled[0][name] if filled else None
    limit, prior = day_night(room, "lim"), day_night(room, "pre")
    return ReceiverFacts(room["area_type"] or "", limit, prior, rest_periods=room["rest"], indoors=True)


def _loss(record: Record) -> float:
    return float(level_difference(*(record[name] for name in _PARTITION)) - record["flanking"])


def _transmission(record: Record, room: int) -> Transmission:
    if "l_aeq" in record.filled:
        return Transmission(room, record["l_aeq"], record["l_afmax"])
    peak = None if record["l_afmax"] is None else record["l_afmax"] - _loss(record)
    return Transmission(room, record["l_loud"] - _loss(record), peak)


def _own_values(records: Sequence[Record]) -> dict[str, Any]:
    measured = {
        record: reported(record["l_ceq"] - record["l_aeq"]) or 0.0 for record in records if "l_ceq" in record.filled
    }
    for record, difference in measured.items():
        if difference > LOW_FREQUENCY_DIFFERENCE:
            message = tr(
                "It is more than 20 dB over the A-level, which points to harmful low frequencies (TA Lärm 7.3). "
                "Have them examined, whatever the verdict is."
            )
            record.warn(message, "l_ceq")
    greatest = max(measured.values(), default=None)
    return {
        "d_nt": min((_loss(record) for record in records if "l_loud" in record.filled), default=None),
        "lc_la": greatest,
        "low_freq": None if greatest is None else int(greatest > LOW_FREQUENCY_DIFFERENCE),
    }
