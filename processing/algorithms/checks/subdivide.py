"""The parts into which the calculation cuts the sources for one receiver."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterString
from shapely.geometry import Point

from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.propagation import Propagator
from ...acoustics.protocol import breakdown
from ...layers.results.level_fields import PART_FIELDS, part_values
from ...layers.schema import Geometry
from ...layers.sinks import Row
from ...layers.styles.paths import style_area_parts, style_line_parts, style_part_centres
from ..base import Group, NoiseAlgorithm
from ..parameters.rated_levels import read_receivers
from ..parameters.scene import add_receivers, add_scene_parameters, read_scene
from ..run import Run


class Subdivide(NoiseAlgorithm):
    """The algorithm “Parts of sources for a receiver”."""

    ID = "subdivide"
    TITLE = translatable("Parts of sources for a receiver")
    GROUP = Group.CHECKS
    TAGS = translatable("subdivision, partial sources, line source, area source")
    HELP = translatable(
        "Lines and areas are calculated as point sources that each stand for a part. The parts are small near the "
        "receiver and along the edges of shadows, and their powers add up to that of the source.\n\n"
        "This writes the parts that carry the direct sound to one receiver: their centres, and the pieces of the "
        "lines and areas. Give the same obstacles and settings as for the levels. Reflections cut their own parts."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        add_receivers(self)
        self.add(
            QgsProcessingParameterString("RECEIVER", tr("Name of the receiver"), optional=True),
            tr("Empty takes the first receiver."),
        )
        add_scene_parameters(self)
        self.add_sink("OUTPUT", tr("Centres of the parts"), Geometry.POINT, tr("A 3D point for every part."))
        for name, title, geometry in (
            ("OUTPUT_LINES", tr("Parts of lines"), Geometry.LINE),
            ("OUTPUT_AREAS", tr("Parts of areas"), Geometry.POLYGON),
        ):
            self.add_sink(name, title, geometry, tr("The pieces that the centres stand for."), optional=True)
            self.parameterDefinition(name).setCreateByDefault(True)

    def calculate(self, run: Run) -> None:
        given = read_scene(run, read_receivers(run))
        names = [record.name for record in given.receivers]
        chosen = _chosen(run, names)
        point = given.points[chosen]
        parts = breakdown.parts(Propagator(given.scene, given.settings, run.cancellation), point, run.progress(5, 90))
        values = list(part_values(parts, given.scene.sources, names[chosen], point))
        centres = [Row(entry, Point(part.centre)) for entry, part in zip(values, parts)]
        run.outputs.write("OUTPUT", PART_FIELDS, centres, Geometry.POINT, style=style_part_centres)
        for name, geometry, style in (
            ("OUTPUT_LINES", Geometry.LINE, style_line_parts),
            ("OUTPUT_AREAS", Geometry.POLYGON, style_area_parts),
        ):
            pieces = (
                Row(entry, part.geometry)
                for entry, part in zip(values, parts)
                if part.geometry.geom_type.endswith(geometry.value)
            )
            run.outputs.write(name, PART_FIELDS, pieces, geometry, style=style)


def _chosen(run: Run, names: list[str]) -> int:
    wanted = run.text("RECEIVER")
    matches = [number for number, name in enumerate(names) if not wanted or name.casefold() == wanted.casefold()]
    if not matches:
        message = tr("No receiver is called “{name}”. Give the name of one, such as “{example}”.")
        raise InputError(message.format(name=wanted, example=names[0]))
    if len(matches) > 1:
        message = tr("There are {count} receivers to choose from. The parts are those of the first, “{name}”.")
        run.findings.note(message.format(count=len(matches), name=names[matches[0]]))
    return matches[0]
