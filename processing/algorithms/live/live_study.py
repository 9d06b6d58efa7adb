"""The work after one edit: first the receivers, then the map."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import closing
from typing import NamedTuple

from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsRectangle

from ...acoustics.common.feedback import Feedback
from ...acoustics.common.messages import CancelledError
from ...exchange.gdal_support import quiet
from ...layers import compat
from ...layers.model.noise_model import NoiseModel
from ...layers.reading.sidecar_files import prevent_sidecar_files
from ...layers.study.definition import Calculation, Study
from ..propagation.noise_grid import NoiseGrid
from ..run import Run
from ..study.inputs import input_items
from ..study.job import Job, Task
from ..study.kinds import KINDS, kind_of
from ..study.status import Status
from ..study.step import Step
from ..traffic.traffic_grid import TrafficGrid
from .live_map import LiveMap, Picture
from .memory import KeptSite

_NOISE_MAPS = {key: kind for key, kind in KINDS.items() if kind.algorithm in (NoiseGrid, TrafficGrid)}
_SLACK = 30.0  # m of the margin round sources and receivers that they may use up


class Followed(NamedTuple):
    """A rating and its map. A map that stands by itself has no rating."""

    rating: Calculation | None
    map: Calculation

    @classmethod
    def of(cls, study: Study, active: Calculation) -> Followed | None:
        """Return what follows the edits while a calculation is active; None if it is of another kind."""
        for key, kind in _NOISE_MAPS.items():
            rated = kind.links[0].kind
            if active.kind == key:
                return cls(study.calculation(active.builds_on[rated]) if rated in active.builds_on else None, active)
            if active.kind == rated:
                own = (each for each in study.calculations if each.kind == key and active.id in each.builds_on.values())
                return cls(active, next(own, Calculation("", key, active.name, builds_on={rated: active.id})))
        return None

    def inputs(self, status: Status, variant: str) -> tuple[object, ...]:
        """Return what differs whenever the results may differ."""
        items = {item for each in filter(None, self) for item in input_items(status.path, status.study, each)}
        return status.path, self, variant, {item: status.checksums.of(item, variant) for item in items}


class Memory:
    """All that is kept between the edits, for one model and one `Followed`. It serves one job at a time."""

    def __init__(self) -> None:
        self.of_receivers = KeptSite()
        self.of_map = KeptSite(self.of_receivers)  # which may need another part of the terrain
        self.map = LiveMap()
        self.extent: QgsRectangle | None = None  # of a map that has none of its own


class LiveJob(Job):
    """`run` and `store` give the receivers' results just as a `Job` does. `pictures` then gives the map."""

    ALWAYS_COPIES = True

    def __init__(self, model: NoiseModel, followed: Followed, variant: str, memory: Memory) -> None:
        super().__init__(model, [followed.rating.id] if followed.rating else [], [variant])
        self._map, self._memory = Task(followed.map, variant), memory
        checksums = self.status.checksums
        self._inputs[self._map.key] = {
            item: checksums.of(item, variant) for item in input_items(model.path, self.status.study, followed.map)
        }
        self._terrain = checksums.of("terrain:", variant), self.status.contents.features("terrain_lines")

    def pictures(self, view: QgsRectangle | None, feedback: QgsProcessingFeedback) -> Iterator[Picture]:
        """Yield a preview and the finished map for a `view` in the model's CRS. Raises InputError, CancelledError."""

        def check(_: float) -> None:
            if feedback.isCanceled():
                raise CancelledError

        check(0)
        with self._copy.opened():
            self._read_map(feedback)
        yield from self._memory.map.pictures(view, Feedback(check))

    def _read_map(self, feedback: QgsProcessingFeedback) -> None:
        kind, context = kind_of(self._map.calculation), self._context_of(self._memory.of_map)
        step = Step(kind.algorithm, {}, {}, {}, context, self.crs, feedback, (0, 100))
        context.setProject(self._copy.project)
        try:
            self._prepare(self._map, step)
            algorithm = kind.algorithm().create()
            defaults = {each.name(): each.defaultValue() for each in algorithm.parameterDefinitions()}
            parameters = {name: compat.python_value(value) for name, value in defaults.items()} | step.parameters
            if isinstance(parameters["EXTENT"], QgsRectangle):
                parameters["EXTENT"] = self._lasting(parameters["EXTENT"])
            with quiet():
                run = Run(algorithm, parameters, context, feedback)
            prevent_sidecar_files(parameters.values(), context)
            with closing(run):
                self._memory.map.take(run, self._memory.of_receivers.propagators)
        finally:
            context.temporaryLayerStore().removeAllMapLayers()

    def _lasting(self, extent: QgsRectangle) -> QgsRectangle:
        """Return the earlier extent while that still fits the model, since another grid is calculated afresh."""
        kept = self._memory.extent
        if kept is None or not kept.buffered(_SLACK).contains(extent) or kept.area() > 2 * extent.area():
            self._memory.extent = extent
        return self._memory.extent

    def _context(self) -> QgsProcessingContext:
        return self._context_of(self._memory.of_receivers)

    def _context_of(self, site: KeptSite) -> QgsProcessingContext:
        if self._copy.has_activities():
            self._update_sources()  # halls become buildings
        contents = {"BUILDINGS": self._copy.features("buildings"), "TERRAIN_LINES": self._terrain[1]}
        return site.context(contents | {"TERRAIN": self._terrain})
