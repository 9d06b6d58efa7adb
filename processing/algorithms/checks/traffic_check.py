"""A plant's traffic on public roads, by TA Lärm 7.4."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any, Callable

import numpy as np
from qgis.core import QgsProcessingParameterBoolean, QgsProcessingParameterString
from shapely.ops import unary_union

from ...acoustics.bands import to_level
from ...acoustics.common.arrays import Bools, Floats
from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.planning.public_traffic import CheckRules, traffic_levels, traffic_values, within_reach
from ...acoustics.propagation import Propagator
from ...acoustics.rating.area_types import Rules
from ...acoustics.rating.hints import sunday_warning
from ...acoustics.rating.options import DayType, RatingOptions
from ...acoustics.scene import Source
from ...layers.records import Record, RecordTable
from ...layers.results.rating_fields import LR_DAY, LR_NIGHT, VERDICT, flag_field, level_field, without_substitutes
from ...layers.schema import Field, Geometry, Schema
from ...layers.schemas.common import NAME
from ...layers.sinks import Row
from ...layers.styles.rating import style_rated_receivers
from ..base import Group, NoiseAlgorithm
from ..parameters.rated_levels import read_receivers
from ..parameters.rating import add_day_type, read_limits, read_operations
from ..parameters.scene import SceneInput, add_receivers, add_scene_parameters, read_scene
from ..parameters.traffic import TRAFFIC_SCHEMAS, read_traffic
from ..run import Run

Levels = Callable[[DayType, Bools], Floats]
"""(2, receivers): the levels of the chosen sources by day and at night."""

_SITE = Schema(
    "site",
    translatable("Site of the plant"),
    Geometry.POLYGON,
    (NAME,),
    translatable("The rule ends 500 m from it. Without a site, it is applied to all receivers."),
)
_FIELDS = (
    level_field("old_day", translatable("Other traffic by day")),
    level_field("old_night", translatable("Other traffic at night")),
    level_field("add_day", translatable("The plant's traffic by day")),
    level_field("add_night", translatable("The plant's traffic at night")),
    LR_DAY,
    LR_NIGHT,
    Field("rise_day", translatable("Rise by day"), unit="dB"),
    Field("rise_night", translatable("Rise at night"), unit="dB"),
    level_field("lim_day", translatable("Limit of the 16. BImSchV by day")),
    level_field("lim_night", translatable("Limit of the 16. BImSchV at night")),
    flag_field("db3_day", translatable("Rise of at least 3 dB by day")),
    flag_field("db3_night", translatable("Rise of at least 3 dB at night")),
    flag_field("over_day", translatable("Over the limit by day")),
    flag_field("over_night", translatable("Over the limit at night")),
    flag_field("mixed", translatable("Mixed with the other traffic")),
    VERDICT,
)


class TrafficCheck(NoiseAlgorithm):
    """The algorithm “Traffic on public roads (TA Lärm 7.4)”."""

    ID = "trafficcheck"
    TITLE = translatable("Traffic on public roads (TA Lärm 7.4)")
    HELP = translatable(
        "Tests the three conditions under which a plant's traffic on public roads is to be reduced: it raises the "
        "traffic noise by at least 3 dB, it has not mixed with the other traffic, and the limit of the 16. BImSchV "
        "is exceeded.\n\n"
        "Give the public roads, with the plant's traffic as features of its own group. They are calculated by the "
        "RLS-19, as means over 16 hours by day and 8 at night.\n\n"
        "Point, line or area sources can stand in for the roads. They are propagated by ISO 9613-2, which gives "
        "levels that can be several decibels lower than those of the RLS-19."
    )
    GROUP = Group.CHECKS
    TAGS = translatable("traffic, road, 16. BImSchV, access, TA Lärm")

    def initAlgorithm(self, config: Any = None) -> None:
        add_receivers(self)
        for name in ("ROADS", "JUNCTIONS"):
            self.add_layer(name, TRAFFIC_SCHEMAS[name], optional=True)
        add_scene_parameters(self)
        self.add(
            QgsProcessingParameterString("PLANT_GROUP", tr("Group of the plant's traffic"), "plant"),
            tr("Sources with this value in the field group are the plant's traffic; all others are the other traffic."),
        )
        self.add(
            QgsProcessingParameterBoolean("MIXED", tr("It has mixed with the other traffic"), False),
            tr("This is a matter of judgement, often taken to be so from the first junction with a main road."),
        )
        self.add_layer("SITE", _SITE, optional=True)
        add_day_type(self)
        help = tr("Of the level and of its rise. Rounding up is stricter: a rise of 2.1 dB counts as 3 dB.")
        self.add_choice("ROUNDING", tr("Rounding"), [tr("Up"), tr("Half up")], help=help, advanced=True)
        self.add_sink("OUTPUT", tr("Traffic check"), Geometry.POINT)

    def calculate(self, run: Run) -> None:
        site, table = run.read("SITE").records, without_substitutes(read_receivers(run))
        given, own, levels = _by_rls_19(run, table) if run.given("ROADS") else _by_iso_9613(run, table)
        rules = CheckRules(run.flag("MIXED"), run.choice("ROUNDING") == 0, read_limits(run, "bimschv_16"))
        routes = [source.geometry for source, is_own in zip(given.scene.sources, own) if is_own]
        grounds = unary_union([record.geometry for record in site])
        reached = [not site or within_reach(record.geometry, routes, grounds) for record in given.receivers]

        def rated(day: DayType) -> list[Row]:
            existing, added = (levels(day, part).T for part in (~own, own))
            return [
                Row(traffic_values(before, after, record["area_type"] or "", near, rules), record=record)
                for record, before, after, near in zip(given.receivers, existing, added, reached)
            ]

        rows = rated(DayType(run.choice("DAY_TYPE")))
        _report(run, given.receivers, rows, rated(DayType.SUNDAY))
        if any(record.filled & {"lim_day", "lim_night", "pre_day", "pre_night"} for record in given.receivers):
            table.note(tr("The receivers' own limits and prior loads are those for plants, and are not used here."))
        run.outputs.write("OUTPUT", _FIELDS, rows, Geometry.POINT, keep=table, style=style_rated_receivers)


def _by_rls_19(run: Run, receivers: RecordTable) -> tuple[SceneInput, Bools, Levels]:
    """The scene, which of its sources are the plant's traffic, and their levels."""
    if any(run.given(name) for name in ("POINT_SOURCES", "LINE_SOURCES", "AREA_SOURCES")):
        raise InputError(tr("Give either public roads or sources. The two are calculated by different methods."))
    traffic = read_traffic(run, receivers)
    if traffic.unknown_periods():
        raise InputError(tr("The check needs the traffic of every road by day and at night. Enter it, or 0."))
    run.findings.note(
        tr("The roads are calculated by the RLS-19. The ground and the settings of ISO 9613-2 do not count.")
    )
    (scene,), own = traffic.scenes(), _plant_traffic(run, traffic.given.scene.sources)
    immission = Propagator(scene.scene, scene.settings, run.cancellation).immission(
        traffic.given.points, run.progress(5, 90)
    )
    energy = scene.by_period(immission.long_term)
    return traffic.given, own, lambda _, chosen: to_level(energy[:, chosen].sum(axis=1))


def _by_iso_9613(run: Run, receivers: RecordTable) -> tuple[SceneInput, Bools, Levels]:
    given = read_scene(run, receivers)
    own = _plant_traffic(run, given.scene.sources)
    run.findings.warn(tr("Sources are propagated by ISO 9613-2. Give public roads instead to calculate by the RLS-19."))
    operations = read_operations(run, given, RatingOptions(Rules.DIN_18005, traffic=True))  # the same means
    immission = Propagator(given.scene, given.settings, run.cancellation).immission(given.points, run.progress(5, 90))
    return given, own, partial(traffic_levels, immission.long_term, operations)


def _report(run: Run, receivers: Sequence[Record], rows: Sequence[Row], on_sundays: Sequence[Row]) -> None:
    failing = []
    for record, row, sunday in zip(receivers, rows, on_sundays):
        if row.values["verdict"] == "no_limit":
            record.warn(tr("The 16. BImSchV has no limit for this. Enter the most similar area type."), "area_type")
        elif row.values["verdict"] == "ok" and sunday.values["verdict"] == "measures":
            failing.append(record.name)
    if failing:
        run.findings.warn(sunday_warning(failing))
    if all(row.values["add_day"] is None and row.values["add_night"] is None for row in rows):
        run.findings.warn(
            tr("The plant has no traffic on the chosen day, so nothing was tested. Choose the other day.")
        )


def _plant_traffic(run: Run, sources: Sequence[Source]) -> Bools:
    group = run.text("PLANT_GROUP")
    own = np.array([source.operation.group.casefold() == group.casefold() for source in sources])
    if not own.any():
        message = tr("No source has the group “{group}”. Enter it in the field group of the plant's traffic.")
        raise InputError(message.format(group=group))
    if own.all():
        run.findings.warn(tr("There is no other traffic, so the plant's traffic counts as a rise of over 3 dB."))
    return own
