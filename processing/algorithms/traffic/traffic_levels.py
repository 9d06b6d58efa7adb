"""The noise of public roads and railways at receivers, with verdicts."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from ...acoustics.bands import to_level
from ...acoustics.common.arrays import Floats
from ...acoustics.common.feedback import Feedback
from ...acoustics.common.messages import tr, translatable
from ...acoustics.planning.traffic_rating import TRAFFIC_RULES_TITLES, TrafficRating, TrafficRules
from ...acoustics.protocol.breakdown import PartialsCollector, PathsCollector
from ...acoustics.rating.area_types import DayNight
from ...acoustics.rating.options import PERIODS
from ...layers.records import Record, RecordTable
from ...layers.results.rating_fields import day_night, without_substitutes
from ...layers.schema import Geometry
from ...layers.styles.paths import style_paths
from ...layers.styles.rating import style_rated_receivers
from ...layers.traffic import results
from ...layers.traffic.reader import TrafficInput, TrafficScene
from ...layers.traffic.results import SceneLevels
from ...layers.traffic.sources import ROAD
from ...layers.traffic.styles import style_source_lines
from ..base import Group, NoiseAlgorithm
from ..parameters.rated_levels import read_receivers
from ..parameters.scene import add_receivers
from ..parameters.traffic import add_traffic_rules, add_traffic_scene, read_traffic
from ..run import Run


class TrafficLevels(NoiseAlgorithm):
    """The algorithm “Traffic levels at receivers”."""

    ID = "trafficlevels"
    TITLE = translatable("Traffic levels at receivers")
    GROUP = Group.TRAFFIC
    TAGS = translatable("road, railway, RLS-19, Schall 03, DIN 18005, 16. BImSchV, rating level, façade")
    HELP = translatable(
        "Calculates the rating levels of public roads and car parks by the RLS-19, and of railways by Schall 03, as "
        "means over the 16 hours of the day and the 8 of the night. The standards fix weather, ground and "
        "reflections, so there are no settings for them.\n\n"
        "The sum of road and rail is rounded up and compared with the values of each receiver's area type. The "
        "fields harm_day and harm_night mark levels from 70 dB(A) by day and 60 dB(A) at night.\n\n"
        "The noise of plants and shops is rated apart, with “Levels at receivers”. The road levels are checked "
        "against TEST-20 values."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        add_receivers(self)
        add_traffic_scene(self)
        add_traffic_rules(self, "RULES", tr("Rate by"))
        self.add_sink("OUTPUT", tr("Traffic levels"), Geometry.POINT, tr("The receivers with their levels."))
        help = tr("A row for each receiver and each road, car park or track, with its terms, share and rank.")
        self.add_sink("OUTPUT_PARTIALS", tr("Levels by source"), Geometry.NONE, help, optional=True)
        help = tr("A 3D line for each path of sound, with its terms. Lines and areas give many: use few receivers.")
        self.add_sink("OUTPUT_PATHS", tr("Paths of sound"), Geometry.LINE, help, optional=True)
        help = tr("The line of each direction of the roads, with its traffic, its corrections and its power.")
        self.add_sink("OUTPUT_SOURCES", tr("Source lines of the roads"), Geometry.LINE, help, optional=True)

    def calculate(self, run: Run) -> None:
        wanted = (run.outputs.wanted(name) for name in ("OUTPUT_PARTIALS", "OUTPUT_PATHS"))
        table, traffic, calculated, values = rated_traffic(run, run.progress(5, 95), *wanted)
        receivers = traffic.given.receivers
        run.outputs.extend("OUTPUT", table, results.TRAFFIC_LEVEL_FIELDS, values, style_rated_receivers)
        rows = results.partial_level_rows(calculated, receivers)
        run.outputs.write("OUTPUT_PARTIALS", results.TRAFFIC_PARTIAL_FIELDS, rows)
        rows = results.traffic_path_rows(calculated, receivers, run.cancellation)
        run.outputs.write("OUTPUT_PATHS", results.TRAFFIC_PATH_FIELDS, rows, Geometry.LINE, style=style_paths)
        rows = results.source_line_rows(traffic.roads)
        run.outputs.write("OUTPUT_SOURCES", results.SOURCE_LINE_FIELDS, rows, Geometry.LINE, style=style_source_lines)


class RatedTraffic(NamedTuple):
    """What a run has read, what each kind of traffic gives, and the fields of each receiver."""

    receivers: RecordTable
    traffic: TrafficInput
    calculated: list[SceneLevels]
    values: list[dict[str, Any]]


def rated_traffic(run: Run, feedback: Feedback, with_partials: bool, with_paths: bool) -> RatedTraffic:
    """Read, calculate and rate by the parameters of `TrafficLevels`."""
    table = without_substitutes(read_receivers(run))
    traffic = read_traffic(run, table)
    rating = TrafficRating(TrafficRules(run.choice("RULES")), run.text("CATALOGUES"))
    scenes, receivers, calculated = traffic.scenes(), traffic.given.receivers, []
    note_rules(run, rating, receivers, len(scenes) > 1)
    run.check()
    for number, scene in enumerate(scenes):
        step = feedback.step(number / len(scenes), (number + 1) / len(scenes))
        calculated.append(_levels(run, scene, traffic.given.points, step, with_partials, with_paths))
    values = list(_receiver_values(traffic, calculated, rating))
    _warn_of_harm(run, receivers, values)
    return RatedTraffic(table, traffic, calculated, values)


def _levels(
    run: Run, scene: TrafficScene, points: Floats, feedback: Feedback, with_partials: bool, with_paths: bool
) -> SceneLevels:
    partials, paths = PartialsCollector() if with_partials else None, PathsCollector() if with_paths else None
    propagator = run.propagator(scene.scene, scene.settings)
    immission = propagator.immission(points, feedback, [each for each in (partials, paths) if each])
    energy = scene.by_period(immission.long_term)
    return SceneLevels(scene, energy, partials.result() if partials else None, paths.result() if paths else None)


def _receiver_values(
    traffic: TrafficInput, calculated: Sequence[SceneLevels], rating: TrafficRating
) -> Iterator[dict[str, Any]]:
    by_kind = {each.scene.kind: each.energy.sum(axis=1) for each in calculated}
    total, unknown = to_level(sum(by_kind.values())), traffic.unknown_periods()
    # Where the receivers are an earlier result, its levels must not stay.
    common = dict.fromkeys(field.name for field in results.TRAFFIC_LEVEL_FIELDS)
    common |= {"rules": tr(TRAFFIC_RULES_TITLES[rating.rules]), "time_basis": "traffic"}
    common["unknown"] = " ".join(unknown) or None
    for r, (record, ground_z) in enumerate(zip(traffic.given.receivers, traffic.given.ground_z)):
        limits = record["area_type"] or "", own_limits(record)
        values = rating.values(total[:, r].tolist(), *limits, unknown)
        for kind, energy in by_kind.items():
            levels = to_level(energy[:, r]).tolist()
            values |= {f"{kind}_{period}": level for period, level in zip(PERIODS, levels)}
            values[f"verd_{kind}"] = rating.values(levels, *limits, unknown if kind == ROAD else ())["verdict"]
        yield {**common, **values, "ground_z": ground_z}


def own_limits(record: Record) -> DayNight:
    """Those that an earlier run has derived are its rules', not the receiver's."""
    return day_night(record, "lim") if record.foreign("lim_basis") in (None, "", "given") else DayNight()


def note_rules(run: Run, rating: TrafficRating, receivers: Sequence[Record], both_kinds: bool) -> None:
    for record in receivers:
        area_type, own = record["area_type"] or "", own_limits(record)
        if own != DayNight():
            record.table.warn(tr("Filled lim_day and lim_night count for the traffic too. Empty those of a plant."))
        if record.filled & {"pre_day", "pre_night"}:
            record.table.note(tr("The prior loads are those of plants, and are not added to the traffic."))
        if None in own and area_type and rating.limits(area_type) == DayNight():
            message = tr("These rules have no value for the area type {area_type}. Fill in lim_day and lim_night.")
            record.table.warn(message.format(area_type=area_type))
    if warning := rating.unconfirmed_warning(each["area_type"] or "" for each in receivers if None in own_limits(each)):
        run.findings.warn(warning)
    if both_kinds and rating.rules == TrafficRules.BIMSCHV_16:
        message = tr(
            "The verdict is that of road and rail together, as a zoning plan weighs them. Where one is built or "
            "changed, the 16. BImSchV rates it alone: read verd_road or verd_rail."
        )
        run.findings.warn(message)


def _warn_of_harm(run: Run, receivers: Sequence[Record], values: Sequence[Mapping[str, Any]]) -> None:
    names = [record.name for record, row in zip(receivers, values) if row["harm_day"] or row["harm_night"]]
    if names:
        message = tr("Receivers at or over the threshold of harm to health: {count}, the first being “{name}”.")
        run.findings.warn(message.format(count=len(names), name=names[0]))
