"""From the tables of a traffic run to one scene for each method."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...acoustics.common.arrays import Floats, Ints
from ...acoustics.common.messages import tr
from ...acoustics.geometry.shapes import force_2d
from ...acoustics.rating.options import PERIODS
from ...acoustics.results import PeriodWeights
from ...acoustics.scene import Scene, Source
from ...acoustics.settings import PropagationMethod, Settings
from ..findings import Severity
from ..reading.variants import SOURCE_LAYERS, records_of
from ..records import Record
from ..scene.reader import SceneInput, SceneReader, Surroundings
from .car_parks import car_park_sources
from .railways import rail_sources
from .roads import PublicRoad, read_roads
from .sources import RAIL, ROAD, TrafficSource

_METHODS = {ROAD: PropagationMethod.RLS_19, RAIL: PropagationMethod.SCHALL_03}


@dataclass(frozen=True, eq=False)
class TrafficScene:
    """The sources of one kind of traffic among all obstacles, with their method."""

    kind: str
    scene: Scene
    settings: Settings
    records: list[Record]  # one for each source
    weights: PeriodWeights  # one row each: the mean of the day, and that of the night

    def by_period(self, energy: Floats) -> Floats:
        """(2, S, R): what the sources' (S, R) energies count by day and at night."""
        return np.concatenate([self.weights.day, self.weights.night])[:, :, None] * energy

    def features(self) -> tuple[list[Record], Ints]:
        """The records without repeats, and the place among them of each source's."""
        places = {record: place for place, record in enumerate(dict.fromkeys(self.records))}
        return list(places), np.array([places[record] for record in self.records])


@dataclass(frozen=True, eq=False)
class TrafficInput:
    """All that a traffic run has read."""

    given: SceneInput  # its scene has the sources of all kinds
    sources: list[TrafficSource]
    roads: list[PublicRoad]

    def scenes(self) -> list[TrafficScene]:
        """A scene for each kind of traffic that is present."""
        scenes = []
        for kind, method in _METHODS.items():
            if own := [each for each in self.sources if each.kind == kind]:
                scene = replace(self.given.scene, sources=[each.source for each in own])
                weights = PeriodWeights(
                    np.array([[each.day for each in own]]), np.array([[each.night for each in own]])
                )
                scenes.append(
                    TrafficScene(kind, scene, Settings(method=method), [each.record for each in own], weights)
                )
        return scenes

    def unknown_periods(self) -> list[str]:
        """The periods for which a road has no traffic figure."""
        return [period for period in PERIODS if any(period not in road.traffic for road in self.roads)]


class TrafficReader(SceneReader):
    """Reads roads, car parks and railways in the place of a plant's sources."""

    def read_traffic(self) -> TrafficInput:
        """The traffic and its surroundings. As with `read`, the result is sound only if there is no error."""
        self._placed: list[TrafficSource] = []
        self._roads: list[PublicRoad] = []
        given, water = self.read(Settings()), self._tables["WATER"]
        if water.records and not self._tables["RAILWAYS"].all_records:
            water.note(tr("Water counts only for railways."))
        scene = replace(given.scene, water=[force_2d(record.geometry) for record in water])
        return TrafficInput(replace(given, scene=scene), self._placed, self._roads)

    def _source_records(self) -> list[Record]:
        records = records_of(self._tables, SOURCE_LAYERS)
        if not records and not self._findings.of(Severity.ERROR):
            self._findings.error(tr("There is no traffic. Give roads, public car parks or railways."))
        return records

    def _sources(self, records: Sequence[Record], around: Surroundings) -> tuple[list[Record], list[Source]]:
        for each in self._traffic(around):
            self._feedback.check()
            source = around.clearance.open_part(each.record, each.source)
            if source is not None:
                around.sides.check_source(each.record, source)
                self._placed.append(replace(each, source=source))
        if not self._placed and not self._findings.of(Severity.ERROR):
            self._findings.error(tr("No vehicle runs in the open, so there is nothing to calculate. Check the counts."))
        return [each.record for each in self._placed], [each.source for each in self._placed]

    def _wanted(self) -> Floats:
        """(n, 2): the receivers, and two opposite corners of the map."""
        points = [record.geometry.bounds[:2] for record in self._tables["RECEIVERS"].all_records]
        if (area := self._options.area) is not None:
            points += [(area.xMinimum(), area.yMinimum()), (area.xMaximum(), area.yMaximum())]
        return np.array(points, float).reshape(-1, 2)

    def _traffic(self, around: Surroundings) -> list[TrafficSource]:
        tables, catalogues = self._tables, self._options.catalogues
        self._roads += read_roads(tables["ROADS"], tables["JUNCTIONS"], around, self._wanted(), self._feedback)
        return [
            *(source for road in self._roads for source in road.sources()),
            *car_park_sources(tables["PUBLIC_CAR_PARKS"], around.heights, catalogues),
            *rail_sources(tables["RAILWAYS"], tables["TRAINS"], around.heights, self._wanted(), catalogues),
        ]
