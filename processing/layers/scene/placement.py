"""Where receivers stand, and how they and the sources lie to buildings and to each other."""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence

import numpy as np
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry

from ...acoustics.common.arrays import Floats
from ...acoustics.common.feedback import Feedback
from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr
from ...acoustics.geometry.polylines import true_length
from ...acoustics.geometry.shapes import ShapeIndex, vertices, without_repeats
from ...acoustics.obstacles.mounted_sources import Mounts
from ...acoustics.obstacles.volumes import Volumes
from ...acoustics.scene import Source, Wall
from ..reading.heights import Basis, Heights
from ..records import Record, RecordTable
from ..schemas.receivers import DEFAULT_HEIGHT
from .shell_checks import check_shell_source

_NEAREST = 1.0  # m; the engine counts no distance as less


def receiver_point(record: Record, heights: Heights) -> tuple[float, float, float] | None:
    """x, y and the absolute z; None where that has an error."""
    points = vertices(record.geometry)
    if not heights.require_terrain(record, points) or record.faults & {"height", "elevation"}:
        return None
    basis = heights.basis(record)
    if basis in (Basis.ELEVATION, Basis.Z):
        point = heights.in_the_air(record, basis)
        return None if point is None else point.coords[0]
    if basis is None:
        record.table.note(tr("Receivers without a height, an elevation or a Z stand 4 m high."))
    height = DEFAULT_HEIGHT if basis is None else record["height"]
    ground = float(heights.ground(points)[0])
    heights.doubt(record, Basis.HEIGHT, height, ground)
    return points[0, 0], points[0, 1], ground + height


class Clearance:
    """Names what lies inside buildings."""

    def __init__(self, volumes: Volumes, owners: Sequence[Record]) -> None:
        """`owners` has the record of each building."""
        self._volumes = volumes
        self._owners = owners

    def _names(self, building: int) -> dict[str, str]:
        return {"building": self._owners[building].label, "layer": self._owners[building].table.name}

    def check_receiver(self, record: Record, point: tuple[float, float, float]) -> None:
        building = self._volumes.around_receiver(*point)
        if building is not None:
            message = tr(
                "The receiver lies inside a building: {building} of the layer “{layer}”. "
                "Move it to 0.5 m in front of the façade, or above the roof."
            )
            record.error(message.format(**self._names(building)))

    def check_wall(self, record: Record, wall: Wall) -> None:
        building = self._volumes.around_wall(wall)
        if building is not None:
            message = tr(
                "The wall lies inside a building and screens nothing: {building} of the layer “{layer}”. "
                "For a wall on the roof, count its height from the ground."
            )
            record.warn(message.format(**self._names(building)), "height")

    def outside(self, record: Record, source: Source) -> Source:
        """The source without its pieces inside buildings, and with its whole power."""
        check_shell_source(record, source, self._volumes)
        buried = self._volumes.around_source(source)
        if buried is None:
            return source if isinstance(source.geometry, Point) else _with_shape(source, source.geometry)
        if buried.rest is None:
            message = tr(
                "The source lies inside a building: {building} of the layer “{layer}”. "
                "Move it onto the façade, or raise it to the roof."
            )
            record.error(message.format(**self._names(buried.building)))
            return source
        drawn = source.geometry
        kept = buried.rest.area / drawn.area if drawn.area else true_length(buried.rest) / true_length(drawn)
        message = tr(
            "Part of the source ({share} %) lies inside buildings, such as {building} of the layer “{layer}”. "
            "That part is cut away, and the rest radiates the whole power."
        )
        record.warn(message.format(share=format_number(100 * (1 - kept)), **self._names(buried.building)))
        return _with_shape(source, buried.rest)

    def open_part(self, record: Record, source: Source) -> Source | None:
        """A road or car park without its pieces inside buildings, and without their power. None if nothing is left."""
        buried = self._volumes.around_source(source)
        if buried is None:
            return source
        message = tr(
            "It runs through buildings, such as {building} of the layer “{layer}”, and is silent there. Check its "
            "position and its lanes."
        )
        record.warn(message.format(**self._names(buried.building)))
        if buried.rest is None:
            return None
        drawn = source.geometry
        kept = buried.rest.area / drawn.area if drawn.area else true_length(buried.rest) / true_length(drawn)
        return dataclasses.replace(_with_shape(source, buried.rest), power=source.power + 10 * np.log10(kept))


def with_image(record: Record, source: Source, mounts: Mounts) -> Source:
    """A source on a façade or wall is set in front of it, unless its own figures already hold that reflection."""
    is_measured_afar = record.foreign("k_measure") is not None and record.foreign("box_l") is None
    if "k0" not in record.values or record.filled & {"k0", "mounting"} or record.faults or is_measured_afar:
        return source
    moved = mounts.in_front(source)
    if moved is not source:
        message = tr(
            "Sources on a façade or wall are calculated 11 cm in front of it, so that it reflects them. "
            "Where k0 or mounting is filled, that counts instead."
        )
        record.table.note(message)
    return moved


def _with_shape(source: Source, shape: BaseGeometry) -> Source:
    return dataclasses.replace(source, geometry=without_repeats(shape))


def warn_of_nearness(
    receivers: RecordTable, points: Floats, sources: Sequence[Source], heights: Heights, feedback: Feedback
) -> None:
    """Warn of receivers on a point or line source, or within an area source."""
    index = ShapeIndex([source.geometry for source in sources])
    for record, (x, y, z), ground in zip(receivers, points.tolist(), heights.ground(points)):
        feedback.check()
        point = Point(x, y)
        for source in (sources[number] for number in index.near(point.buffer(_NEAREST, 1))):
            shape = source.geometry
            levels = vertices(shape)[:, 2] if source.height is None else np.array([ground + source.height])
            rise = max(0.0, levels.min() - z, z - levels.max())
            across = shape.distance(point)
            if shape.area and not across:
                message = tr(
                    "The receiver lies within the area source “{source}”. Distances count as at least 1 m; "
                    "check that it is meant to stand there."
                )
            elif across < 0.01 or np.hypot(across, rise) < _NEAREST:
                message = tr(
                    "The receiver lies on, above or below the source “{source}”. Distances count as at least 1 m; "
                    "check that it is meant to stand there."
                )
            else:
                continue
            record.warn(message.format(source=source.name))
