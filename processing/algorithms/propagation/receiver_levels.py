"""Levels and verdicts at receivers."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...acoustics.bands import to_level
from ...acoustics.common.messages import tr, translatable
from ...acoustics.propagation import Collector
from ...acoustics.protocol.breakdown import PartialsCollector, PathsCollector
from ...acoustics.rating.assessment import Assessment
from ...layers.results.level_fields import LEVEL_FIELDS, OCTAVE_FIELDS
from ...layers.results.partials import PARTIAL_FIELDS, partial_rows
from ...layers.results.paths import PATH_FIELDS, path_rows
from ...layers.results.rating_fields import GROUP_FIELDS, group_rows
from ...layers.results.uncertainty import UNCERTAINTY_FIELDS, uncertainty_values
from ...layers.schema import Geometry
from ...layers.styles.paths import style_paths
from ...layers.styles.receivers import style_receivers
from ..base import Group, NoiseAlgorithm
from ..parameters.rated_levels import RatedLevels, add_level_parameters, add_propagation_sigma, rated_levels
from ..run import Run


class ReceiverLevels(NoiseAlgorithm):
    """The algorithm “Levels at receivers”."""

    ID = "receiverlevels"
    TITLE = translatable("Levels at receivers")
    GROUP = Group.PROPAGATION
    TAGS = translatable("receiver, rating level, ISO 9613-2, TA Lärm, DIN 18005")
    HELP = translatable(
        "Calculates the sound of point, line and area sources at receivers by ISO 9613-2, with ground, screening "
        "and reflections, and rates it against the limits of each receiver's area type.\n\n"
        "The output is the receivers with the downwind level la, its octaves, the rating and peak levels by day and "
        "at night, the limits and a verdict. Every receiver is calculated in full, however far its sources are.\n\n"
        "The optional outputs show where each decibel comes from: by source, by group and by path."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        add_level_parameters(self)
        add_propagation_sigma(self)
        self.add_sink("OUTPUT", tr("Levels at receivers"), Geometry.POINT, tr("The receivers with their levels."))
        help = tr("A row for each receiver and source, with the terms of the propagation and of the rating.")
        self.add_sink("OUTPUT_PARTIALS", tr("Levels by source"), Geometry.NONE, help, optional=True)
        help = tr("A 3D line for each path of sound, with its terms. Lines and areas give many: use few receivers.")
        self.add_sink("OUTPUT_PATHS", tr("Paths of sound"), Geometry.LINE, help, optional=True)
        help = tr("A row for each receiver and group of sources.")
        self.add_sink("OUTPUT_GROUPS", tr("Levels by group"), Geometry.NONE, help, optional=True)
        help = tr("The same receivers, rated for a Sunday or holiday. It takes no further propagation.")
        self.add_sink("OUTPUT_SUNDAY", tr("Levels on Sundays and holidays"), Geometry.POINT, help, optional=True)

    def calculate(self, run: Run) -> None:
        partials, paths = PartialsCollector(), PathsCollector()
        protocols: dict[str, Collector] = {"OUTPUT_PARTIALS": partials, "OUTPUT_PATHS": paths}
        levels = rated_levels(
            run, run.progress(5, 95), [protocols[name] for name in filter(run.outputs.wanted, protocols)]
        )
        with_octaves = _has_octaves(run, levels)
        for name, assessment in (("OUTPUT", levels.assessment), ("OUTPUT_SUNDAY", levels.on_sunday)):
            spread = uncertainty_values(assessment, levels.given.source_records, run.number("PROPAGATION_SIGMA"))
            values = (own | more for own, more in zip(_receiver_values(levels, assessment, with_octaves), spread))
            run.outputs.extend(name, levels.receivers, (*LEVEL_FIELDS, *UNCERTAINTY_FIELDS), values, style_receivers)
        run.outputs.write("OUTPUT_GROUPS", GROUP_FIELDS, group_rows(levels.assessment, levels.receiver_names))
        sources, receivers = levels.given.source_records, levels.given.receivers
        if run.outputs.wanted("OUTPUT_PARTIALS"):
            rows = partial_rows(partials.result(), sources, receivers, levels.assessment, levels.given.scene.sources)
            run.outputs.write("OUTPUT_PARTIALS", PARTIAL_FIELDS, rows)
        if run.outputs.wanted("OUTPUT_PATHS"):
            rows = path_rows(paths.result(), sources, receivers, run.progress(95, 99))
            run.outputs.write("OUTPUT_PATHS", PATH_FIELDS, rows, Geometry.LINE, style=style_paths)


def _has_octaves(run: Run, levels: RatedLevels) -> bool:
    names = [source.name for source in levels.given.scene.sources if not source.has_spectrum]
    if names:
        message = tr(
            "The octave levels l63 to l8000 stay empty, because not every source has a spectrum. "
            "Sources without one: {count}, the first being “{name}”."
        )
        run.findings.note(message.format(count=len(names), name=names[0]))
    return not names


def _receiver_values(levels: RatedLevels, assessment: Assessment, with_octaves: bool) -> Iterator[dict[str, Any]]:
    downwind, octaves = (to_level(energy.sum(axis=0)) for energy in (levels.immission.downwind, levels.immission.bands))
    for receiver, ground_z in enumerate(levels.given.ground_z):
        values = {"la": downwind[receiver], "ground_z": ground_z, **assessment.receiver_values(receiver)}
        if with_octaves:
            values |= {field.name: level for field, level in zip(OCTAVE_FIELDS, octaves[:, receiver])}
        yield values
