"""What all readers of building data give, and how a 3D body becomes a footprint with heights."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...acoustics.common.arrays import Floats
from ...acoustics.geometry.shapes import collect, parts, valid_area
from ..safe_xml import trailer_warning

Face = Sequence[Floats]  # the outer ring and the holes, each (n, 3)
LEVELS_OF_DETAIL = (2, 1, 3, 4, 0)  # in the order of preference
LARGEST_COORDINATE = 1e8
_LEAST_AREA = 1e-4  # m²
_STEEPEST = 0.02  # of a face's area in plan to its true area; anything steeper is a wall
_SAME_LEVEL = 0.05
_CELLAR = 1.0  # a floor less far below the terrain is the official ground level


@dataclass
class Footprint:
    """A building or a part of one. Heights count from `ground`; what the file does not say is None."""

    id: str
    shape: BaseGeometry
    parent: str = ""
    use: str = ""
    ground: float | None = None
    ridge: float | None = None
    mean_roof: float | None = None
    eaves: float | None = None
    stated_height: float | None = None
    storeys: float | None = None


@dataclass
class Tile:
    """The buildings of one file."""

    name: str
    crs: str = ""  # as an EPSG code or WKT
    footprints: list[Footprint] = field(default_factory=list)
    without_shape: list[str] = field(default_factory=list)
    underground: int = 0
    warnings: list[str] = field(default_factory=list)

    def warn_of_trailer(self) -> None:
        self.warnings.append(trailer_warning(self.name))

    def add(self, footprint: Footprint) -> None:
        if footprint.shape.area < _LEAST_AREA:
            self.without_shape.append(footprint.id)
        else:
            self.footprints.append(footprint)


@dataclass
class Body:
    """The faces of a building. Where a model does not tell them apart, all are `others`."""

    grounds: list[Face] = field(default_factory=list)
    roofs: list[Face] = field(default_factory=list)
    others: list[Face] = field(default_factory=list)

    def add(self, kind: str, faces: Iterable[Face]) -> None:
        kind = kind.lower()
        is_ground, is_roof = kind.startswith(("ground", "boden", "grund")), kind.startswith(("roof", "dach"))
        (self.grounds if is_ground else self.roofs if is_roof else self.others).extend(faces)

    def footprint(self, id: str, terrain: float | None = None) -> Footprint:
        """The footprint and heights of the gathered faces.

        `terrain` is the lowest point where the walls meet the ground, for models that include a cellar.
        """
        faces = [*self.grounds, *self.roofs, *self.others]
        in_plan = _lying(self.grounds) or _lying(faces)
        shape = valid_area([ring[:, :2] for ring in face] for face in in_plan)
        footprint = Footprint(id, collect([part for part in parts(shape) if part.area >= _LEAST_AREA]))
        if not in_plan:
            return footprint
        z = np.concatenate([face[0][:, 2] for face in faces])
        if np.ptp(z) < _SAME_LEVEL:
            return footprint
        ground = footprint.ground = float(terrain if terrain and z.min() + _CELLAR < terrain < z.max() else z.min())
        footprint.ridge = footprint.mean_roof = footprint.eaves = float(z.max()) - ground
        roofs = _lying(self.roofs) or [
            face for face in _lying(self.others) if face[0][:, 2].min() > ground + _SAME_LEVEL
        ]
        if roofs:
            area, volume = np.sum([_prism(face) for face in roofs], axis=0)
            footprint.eaves = max(0.0, min(float(face[0][:, 2].min()) for face in roofs) - ground)
            mean = volume / area - ground if area > 0 else footprint.ridge
            footprint.mean_roof = float(np.clip(mean, footprint.eaves, footprint.ridge))
        return footprint


def stand_on_ground(footprints: Sequence[Footprint]) -> None:
    """Count the heights of a part that rests on another part of its building from that part's ground."""
    families: dict[str, list[Footprint]] = {}
    for footprint in footprints:
        if footprint.ground is not None:
            families.setdefault(footprint.parent or footprint.id, []).append(footprint)
    for family in families.values():
        family.sort(key=lambda part: part.ground or 0.0)
        for number, part in enumerate(family):
            for below in family[:number]:
                lift = (part.ground or 0.0) - (below.ground or 0.0)
                if lift > _SAME_LEVEL and part.shape.intersection(below.shape).area > part.shape.area / 2:
                    part.ground = below.ground
                    part.ridge, part.mean_roof, part.eaves = (
                        (height or 0.0) + lift for height in (part.ridge, part.mean_roof, part.eaves)
                    )
                    break


def _fan(ring: Floats) -> Floats:
    """The area vectors of the triangles from the ring's first vertex."""
    spokes = ring[1:] - ring[0]
    a, b = spokes[:-1], spokes[1:]
    return (a[:, [1, 2, 0]] * b[:, [2, 0, 1]] - a[:, [2, 0, 1]] * b[:, [1, 2, 0]]) / 2


def _lying(faces: Iterable[Face]) -> list[Face]:
    """The faces that are no walls."""
    areas = ((face, np.abs(_fan(face[0])).sum(axis=0)) for face in faces)
    return [face for face, area in areas if area[2] > _STEEPEST * area.sum()]


def _prism(face: Face) -> tuple[float, float]:
    """The area in plan, and the volume between elevation 0 and the face."""
    area = volume = 0.0
    for number, ring in enumerate(face):
        areas = _fan(ring)[:, 2]
        areas *= np.sign(areas.sum()) * (-1 if number else 1)
        area += areas.sum()
        volume += areas @ (ring[0, 2] + ring[1:-1, 2] + ring[2:, 2]) / 3
    return area, volume
