"""The Schall 03 as a method, for railways and trams."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from shapely.geometry import LineString, Point
from shapely.ops import nearest_points, unary_union

from ..bands import WAVELENGTHS
from ..common.arrays import Bools, Floats
from ..common.messages import translatable
from ..common.ragged import pick
from ..geometry.rays import Rays
from ..geometry.shapes import parts, vertices
from ..iso9613 import ground
from ..iso9613.air import atmospheric_absorption
from ..iso9613.reflection import reflection_coefficient
from ..paths.batch import PathBatch
from ..paths.diffraction import Diffraction
from ..paths.edge_angles import EdgeAngles, edge_angles
from ..paths.reflection.reflectors import Bounces
from ..paths.rules import PathRules
from ..paths.top_edges import TopPaths, top_paths
from ..results import Term, TermKind
from ..scene import Building, Scene, Source, Wall
from ..schall03 import propagation as schall03
from ..settings import Edition, ReflectorRule
from .iso9613 import AATM, ABAR, ADIV, AGR, large_enough
from .method import Attenuation, Method
from .screening import Screening

DI = Term("di", "D_I", translatable("Directivity of the track"), TermKind.SOURCE)
DOMEGA = Term("domega", "D_Ω", translatable("Solid angle term"), TermKind.SOURCE)

# Our own reading: a wall is hard if it returns more than half of the sound, midway to an absorbing one.
_HARD = 0.5
_TERRAIN_SAMPLES = 32  # on a path of d metres, an error of h_m changes A_gr by only 34 / d times as much
_TRACK_BESIDE = schall03.HARD_WALL_REACH + 0.005
_WALL_STEP = 2.0  # metres between the points at which a wall is tested for being low


class Schall03(Method):
    """Octave levels by the Schall 03:2014, eq. 29, without the abolished rail bonus."""

    terms = (DI, DOMEGA, ADIV, AATM, AGR, ABAR)
    rules = PathRules(
        schall03.REFLECTION_ORDER, lateral=True, least_width=True, angle_scan=True, water=True, line_directions=True
    )
    air = schall03.AIR_DB_PER_KM
    reflection_losses = schall03.REFLECTION_LOSS

    def __init__(self, scene: Scene) -> None:
        hard = [
            any(self.reflection_factor(side).mean() > _HARD for side in _track_sides(wall, scene))
            for wall in scene.walls
        ]
        walls = schall03.hard_wall_correction(np.array([wall.absorbing_base for wall in scene.walls], float)) * hard
        # By the owners of `Obstacles`; the last is the terrain.
        self._d_refl = np.concatenate([np.zeros(len(scene.buildings)), walls, [0]]).astype(np.float32)

    def attenuate(self, paths: PathBatch) -> Attenuation:
        d = paths.d
        agr = ground.alternative_ground(d, paths.area_below(None, _TERRAIN_SAMPLES) / d)
        agr = agr + schall03.water_attenuation(np.asarray(paths.share_over_water(), np.float32))
        screening = self._screening(paths, paths.diffraction, agr) if paths.diffraction else None
        values = {
            DI: schall03.directivity(paths.cosine_to_axis()),
            DOMEGA: ground.ground_solid_angle(ground.geometry_factor(paths.rays.dp, paths.hs, paths.hr)),
            ADIV: schall03.divergence(d),
            AATM: atmospheric_absorption(self.air, d),
            AGR: agr,
            ABAR: screening.combined(paths) if screening else np.zeros_like(d),
        }
        return Attenuation(values, screening)

    def reflects(self, rays: Rays, bounces: Bounces) -> Bools:
        """The size test of the Schall 03:2014, eq. 27."""
        return large_enough(rays, bounces, ReflectorRule.LITERAL_1996)

    def reflector_reach(self, width: Floats, height: Floats) -> Floats:
        return np.minimum(width, height) ** 2 / WAVELENGTHS[-1]

    def likely_returned(self, reach: Floats, distance: Floats) -> Floats | float:
        """The reach holds for 8 kHz head on. A train is loudest at 1 kHz, and a usual angle halves the size."""
        return np.clip((reach / (32 * np.maximum(distance, 1))) ** 2, 0.01, 1)

    def reflection_factor(self, obstacle: Building | Wall) -> Floats:
        """The losses of table 18 hold as they are; a given absorption must leave ρ > 0.2 (Schall 03:2014, 6.6)."""
        if obstacle.facing:
            return super().reflection_factor(obstacle)
        return reflection_coefficient(np.asarray(obstacle.absorption, float), Edition.ISO_1996)

    def adapted(self, scene: Scene) -> Scene:
        """The scene with low walls beside the tracks reduced (Schall 03:2014, 6.5)."""
        tracks = {s.geometry.wkb: s for s in scene.sources if s.geometry.length and not s.above_rail}.values()
        return replace(scene, walls=[_reduced(wall, list(tracks), scene) for wall in scene.walls])

    def _screening(self, paths: PathBatch, diffraction: Diffraction, agr: Floats) -> Screening:
        rays = paths.rays
        dp, rise, d, agr = pick(diffraction.ray, rays.dp, rays.zr - rays.zs, paths.d, agr)
        angles = edge_angles(paths.surroundings.obstacles, rays, diffraction)
        top = _across_parallel_edges(diffraction.top, angles, dp, rise)
        lateral = diffraction.lateral
        bare = _over(diffraction.bare, *pick(diffraction.with_lateral, d, agr, 0 * d)) if diffraction.bare else None
        return Screening(
            _over(top, d, agr, self._hard_walls(angles, dp)),
            tuple(map(schall03.lateral_screening, lateral.z, lateral.e)) if lateral else (),
            bare,
        )

    def _hard_walls(self, angles: EdgeAngles, dp: Floats) -> Floats:
        """D_refl of each section that leads over a hard wall within 5 m of the source."""
        section, d_refl = angles.corners.ray, np.zeros_like(dp)
        distance = angles.corners.t * dp.take(section) * angles.across
        near = np.flatnonzero((distance <= _TRACK_BESIDE) & (angles.leg == 0))
        np.maximum.at(d_refl, section.take(near), self._d_refl.take(angles.owner.take(near)))
        return d_refl


def _over(top: TopPaths, d: Floats, agr: Floats, d_refl: Floats) -> Floats:
    # Under a clear sight line, eq. 19 would take away the gain over water however far off the edge is.
    agr = np.where(top.offset > 0, agr, np.maximum(agr, 0))
    return schall03.top_attenuation(schall03.top_screening(top.z, top.dss, top.dsr, top.e, d), d_refl, agr)


def _across_parallel_edges(top: TopPaths, angles: EdgeAngles, dp: Floats, rise: Floats) -> TopPaths:
    """The paths with their lengths measured across the edges where those are parallel (Schall 03:2014, eq. 25)."""
    cosine = angles.common_cosine(len(dp))
    across = top_paths(angles.corners, dp * cosine, rise)[0]
    dp, rise, cosine, excess = (column.astype(float) for column in (dp, rise, cosine, np.abs(across.z)))
    length, along = np.hypot(dp * cosine, rise) + excess, dp * np.sqrt(np.maximum(1 - cosine * cosine, 0))
    z = schall03.path_difference_at_parallel_edges(length, along, np.hypot(dp, rise))
    return replace(across, z=np.copysign(z, top.z).astype(np.float32), offset=top.offset)


def _track_sides(wall: Wall, scene: Scene) -> list[Wall]:
    """The wall as each of the tracks within 5 m sees it."""
    if wall.left_absorption is None:
        return [wall]
    corners, sides = vertices(wall.top)[:, :2], []
    near = [each.geometry for each in scene.sources if each.geometry.distance(wall.top) <= _TRACK_BESIDE]
    for start, end in zip(corners, corners[1:]):
        edge, (east, north) = LineString([start, end]), end - start
        for track in (each for each in near if edge.length and each.distance(edge) <= _TRACK_BESIDE):
            x, y = vertices(nearest_points(track, edge.centroid)[0])[0, :2] - start
            sides.append(wall.from_left if east * y > north * x else wall)
    return sides


def _reduced(wall: Wall, tracks: list[Source], scene: Scene) -> Wall:
    """The wall with 70 % of its height over the rail top wherever it is a low wall."""
    reach = schall03.LOW_WALL_REACH
    near = [track for track in tracks if track.geometry.distance(wall.top) < reach]
    if not near:
        return wall
    corners = vertices(wall.top)
    along = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(corners[:, :2], axis=0).T))])
    at = np.union1d(along, np.arange(0, along[-1], _WALL_STEP))
    points = np.column_stack([np.interp(at, along, column) for column in corners.T])
    lines = [(line, track) for track in near for line in parts(track.geometry, "LineString")]
    axes = unary_union([line for line, _ in lines])
    for point in points:
        place = Point(point[:2])
        if axes.distance(place) < reach:
            line, track = min(lines, key=lambda each: each[0].distance(place))
            foot = line.interpolate(line.project(place))
            by_height = track.height is not None
            rail = scene.terrain.elevation(np.array(foot.x), np.array(foot.y)) + track.height if by_height else foot.z
            point[2] = rail + schall03.low_wall_height(point[2] - rail)
    return replace(wall, top=LineString(points))
