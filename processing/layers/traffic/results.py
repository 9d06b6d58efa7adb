"""The fields and rows of a traffic run's results: levels, partial levels and source lines."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ...acoustics.bands import to_level
from ...acoustics.common.arrays import Floats
from ...acoustics.common.feedback import Feedback
from ...acoustics.common.messages import translatable
from ...acoustics.methods.rls19 import Rls19
from ...acoustics.methods.schall03 import Schall03
from ...acoustics.protocol.features import feature_partials, summed, weighted_paths
from ...acoustics.rating.options import PERIODS
from ...acoustics.results import Partials, Paths
from ...acoustics.rls19.emission import Traffic
from ..records import Record
from ..results.level_fields import LEVEL_FIELDS
from ..results.partials import propagation_columns, propagation_fields
from ..results.paths import path_fields, path_rows
from ..results.protocol_fields import RECEIVER_NUMBER, SOURCE, SOURCE_NUMBER
from ..results.rating_fields import GROUP_FIELDS, RECEIVER, flag_field, level_field
from ..schema import Field, Kind
from ..schemas.traffic import PUBLIC_ROADS
from ..sinks import Row
from .reader import TrafficScene
from .roads import PublicRoad
from .sources import RAIL, ROAD

_TERMS = (*Rls19.terms, *Schall03.terms)
_NOT_OF_FEATURES = ("receiver", "source", "type", "lw_unit", "size", "lw")
_OF_PLANTS = {field.name: field for field in (*GROUP_FIELDS, *LEVEL_FIELDS)}
_ROUNDED = translatable("Rounded up to whole decibels; this is what meets the limit.")
_EXCESS = translatable("The rounded level less the limit; negative where there is room.")
_HARM = translatable("1 where the rounded level reaches 70 dB(A) by day or 60 dB(A) at night.")
_ALONE = translatable("As the 16. BImSchV rates what is built or changed.")
TRAFFIC_KIND = Field(
    "traffic",
    translatable("Kind of traffic"),
    Kind.TEXT,
    choices={ROAD: translatable("Road"), RAIL: translatable("Rail")},
)


def _of_plants(*names: str, **changes: Any) -> list[Field]:
    return [replace(_OF_PLANTS[name], **changes) for name in names]


TRAFFIC_LEVEL_FIELDS = (
    level_field("road_day", translatable("Road traffic by day")),
    level_field("road_night", translatable("Road traffic at night")),
    level_field("rail_day", translatable("Rail traffic by day")),
    level_field("rail_night", translatable("Rail traffic at night")),
    *_of_plants("lr_day", "lr_night"),
    level_field("rnd_day", translatable("Rounded level by day"), _ROUNDED),
    level_field("rnd_night", translatable("Rounded level at night"), _ROUNDED),
    *_of_plants("lim_day", "lim_night"),
    *_of_plants("exc_day", "exc_night", help=_EXCESS),
    *_of_plants("verdict", "verdict_d", "verdict_n"),
    *_of_plants("verdict", name="verd_road", label=translatable("Verdict on the roads alone"), help=_ALONE),
    *_of_plants("verdict", name="verd_rail", label=translatable("Verdict on the railways alone"), help=_ALONE),
    flag_field("harm_day", translatable("Threshold of harm to health reached by day"), _HARM),
    flag_field("harm_night", translatable("Threshold of harm to health reached at night"), _HARM),
    Field("unknown", translatable("Periods for which a road's traffic is unknown"), Kind.TEXT),
    Field("rules", translatable("Rated by"), Kind.TEXT),
    *_of_plants("lim_basis", "time_basis", "ground_z"),
)
TRAFFIC_PARTIAL_FIELDS = (
    RECEIVER,
    SOURCE,
    TRAFFIC_KIND,
    *_of_plants("group"),
    level_field(
        "lw", translatable("Sound power by day"), translatable("Of the whole feature. With the terms it gives lr_day.")
    ),
    *(field for field in propagation_fields(_TERMS) if field.name not in _NOT_OF_FEATURES),
    *_of_plants("lr_day", "lr_night", "share_d", "share_n", "rank_day", "rank_night"),
    RECEIVER_NUMBER,
    SOURCE_NUMBER,
)
_OF_PATHS = {field.name: field for field in path_fields(_TERMS) if field.name != "cmet"}
_OF_PATHS["la"] = level_field(
    "la", translatable("Level by day"), translatable("The paths add up to road_day or rail_day.")
)
_OF_PATHS["share"] = replace(_OF_PATHS["share"], help=translatable("Of road_day or rail_day."))
TRAFFIC_PATH_FIELDS = tuple(_OF_PATHS.values())
_COUNTS = ("m", "p1", "p2", "pm")
_OF_THIS_LINE = translatable("L_W' of this direction, with all corrections.")
SOURCE_LINE_FIELDS = (
    SOURCE,
    flag_field("forward", translatable("Runs as the road is drawn")),
    Field("length", translatable("Length"), unit="m"),
    *(replace(PUBLIC_ROADS.field(f"lw_{period}"), help=_OF_THIS_LINE) for period in PERIODS),
    *(replace(PUBLIC_ROADS.field(f"{name}_{period}"), help="") for period in PERIODS for name in _COUNTS),
    replace(PUBLIC_ROADS.field("gradient"), help=translatable("In the direction of travel.")),
    Field("d_k", translatable("Surcharge for a junction"), unit="dB"),
    replace(PUBLIC_ROADS.field("d_refl"), help=""),
    SOURCE_NUMBER,
)


class SceneLevels(NamedTuple):
    """What one kind of traffic gives at the receivers."""

    scene: TrafficScene
    energy: Floats  # (2, sources, receivers), by day and at night
    partials: Partials | None = None
    paths: Paths | None = None


def partial_level_rows(calculated: Sequence[SceneLevels], receivers: Sequence[Record]) -> Iterator[Row]:
    """A row for each receiver and feature: by receiver, and there by rank."""
    features, sums = [], []
    for scene, energy, partials, _ in calculated:
        records, feature = scene.features()
        columns = (
            {} if partials is None else propagation_columns(feature_partials(partials, feature, scene.weights.day[0]))
        )
        features += [
            (record, scene.kind, {name: values[n] for name, values in columns.items()})
            for n, record in enumerate(records)
        ]
        sums.append([summed(period, feature) for period in energy])
    energies: Floats = np.concatenate(sums, axis=1)
    levels, ranks = to_level(energies), (-energies).argsort(axis=1, kind="stable").argsort(axis=1) + 1
    shares = 100 * energies / np.maximum(energies.sum(axis=1, keepdims=True), 1e-300)
    for r, receiver in enumerate(receivers):
        for s in ranks[0, :, r].argsort():
            record, kind, terms = features[s]
            values = {
                "receiver": receiver.name,
                "rec_id": receiver.feature.id(),
                "source": record.name,
                "src_id": record.feature.id(),
                "traffic": kind,
                "group": record.values.get("group"),
                **{name: column[r] for name, column in terms.items()},
            }
            for p, period in enumerate(PERIODS):
                if energies[p, s, r] > 0:
                    values |= {
                        f"lr_{period}": levels[p, s, r],
                        f"share_{period[0]}": shares[p, s, r],
                        f"rank_{period}": int(ranks[p, s, r]),
                    }
            yield Row(values)


def traffic_path_rows(
    calculated: Sequence[SceneLevels], receivers: Sequence[Record], feedback: Feedback
) -> Iterator[Row]:
    """A row for each path by day."""
    for scene, _, _, paths in calculated:
        if paths is not None:
            yield from path_rows(weighted_paths(paths, scene.weights.day[0]), scene.records, receivers, feedback)


def source_line_rows(roads: Sequence[PublicRoad]) -> Iterator[Row]:
    """Each piece of each source line, with the traffic of its direction and its corrections."""
    for road in roads:
        record, directions = road.record, 1 if road.record["oneway"] else 2
        common: dict[str, Any] = {"source": record.name, "src_id": record.feature.id()}
        for period, traffic in road.traffic.items():
            if isinstance(traffic, Traffic):
                own = traffic._replace(per_hour=traffic.per_hour / directions)
                common |= {f"{name}_{period}": value for name, value in zip(_COUNTS, own)}
        for piece in road.pieces:
            stated = record["gradient"]
            values = {
                "forward": int(piece.forward),
                "length": piece.length,
                "lw_day": piece.power[0],
                "lw_night": piece.power[1],
                "gradient": piece.gradient if stated is None else stated if piece.forward else -stated,
                "d_k": piece.junction,
                "d_refl": piece.reflection,
            }
            yield Row(common | values, road.shape(piece))
