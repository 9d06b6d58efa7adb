"""ISO 9613-2 as a method, in its editions of 1996 and 2024."""

from __future__ import annotations

import numpy as np

from ..bands import BAND_COUNT
from ..common.arrays import Bools, Floats
from ..common.messages import translatable
from ..common.ragged import pick
from ..geometry.rays import Rays
from ..iso9613 import barrier, ground
from ..iso9613.air import absorption_coefficients, atmospheric_absorption
from ..iso9613.divergence import geometrical_divergence
from ..iso9613.meteorology import c0_from_wind_rose, meteorological_correction
from ..iso9613.miscellaneous import foliage, ground_and_housing, housing, industrial_site
from ..iso9613.reflection import longest_wavelength, reflection_coefficient
from ..iso9613.symbols import WAVELENGTH
from ..paths.batch import PathBatch
from ..paths.diffraction import Diffraction
from ..paths.reflection.reflectors import Bounces
from ..paths.rules import PathRules
from ..paths.top_edges import TopPaths
from ..results import Term, TermKind
from ..scene import FACING_ABSORPTION, Building, Wall
from ..settings import Edition, GroundMethod, ReflectorRule, Settings
from .method import Attenuation, Method
from .screening import Screening

DC = Term("dc", "D_c", translatable("Directivity correction"), TermKind.SOURCE)
ADIV = Term("adiv", "A_div", translatable("Geometrical divergence"), TermKind.DIVERGENCE)
AATM = Term("aatm", "A_atm", translatable("Air absorption"), TermKind.AIR)
AGR = Term("agr", "A_gr", translatable("Ground attenuation"), TermKind.LAND)
ABAR = Term("abar", "A_bar", translatable("Screening"), TermKind.SCREENING)
AMISC = Term("amisc", "A_misc", translatable("Foliage, industrial sites and housing"), TermKind.LAND)
TERMS = (DC, ADIV, AATM, AGR, ABAR, AMISC)


class Iso9613(Method):
    """The downwind level and Cmet by ISO 9613-2 with ISO/TR 17534-3."""

    terms = TERMS

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.air = absorption_coefficients(settings.temperature, settings.humidity)
        self.rules = PathRules(
            settings.reflection_order,
            lateral=settings.lateral,
            least_width=True,
            ground_factor=settings.ground_factor if settings.ground_method == GroundMethod.GENERAL else None,
            attenuation_areas=True,
        )

    def attenuate(self, paths: PathBatch) -> Attenuation:
        """The terms of ISO 9613-2:1996, eq. 3 and 4."""
        agr, solid_angle = self._ground(paths)
        agr, amisc = _miscellaneous(paths, agr)
        screening = self._screening(paths.diffraction, paths.d, agr) if paths.diffraction else None
        values = {
            DC: paths.source_directivity() + solid_angle,
            ADIV: geometrical_divergence(paths.d),
            AATM: atmospheric_absorption(self.air, paths.d),
            AGR: agr,
            ABAR: screening.combined(paths) if screening else np.zeros_like(paths.d),
            AMISC: amisc,
        }
        return Attenuation(values, screening, self._meteorology(paths))

    def reflects(self, rays: Rays, bounces: Bounces) -> Bools:
        return large_enough(rays, bounces, self.settings.reflector_rule)

    def reflection_factor(self, obstacle: Building | Wall) -> Floats:
        absorption = FACING_ABSORPTION.get(obstacle.facing, obstacle.absorption)
        return reflection_coefficient(np.full(BAND_COUNT, absorption, float), self.settings.edition)

    def _ground(self, paths: PathBatch) -> tuple[Floats, Floats | float]:
        """Agr, and the DΩ that goes with it."""
        geometry = paths.rays.dp, paths.hs, paths.hr
        if self.settings.ground_method == GroundMethod.ALTERNATIVE:
            agr = ground.alternative_ground(paths.d, paths.area_below() / paths.d)
            return np.tile(agr, (len(WAVELENGTH), 1)), ground.ground_solid_angle(ground.geometry_factor(*geometry))
        agr = ground.general_ground(*geometry, *paths.surroundings.ground.factors(paths.rays, paths.hs, paths.hr))
        if self.settings.edition == Edition.ISO_2024:
            agr = ground.faded_ground(agr, ground.geometry_factor(*geometry))
        return agr, 0.0

    def _screening(self, diffraction: Diffraction, d: Floats, agr: Floats) -> Screening:
        def over(top: TopPaths, d: Floats, agr: Floats) -> Floats:
            dz = barrier.top_diffraction(top.z, top.dss, top.dsr, top.e, d, self.settings.edition)
            return barrier.top_attenuation(dz, agr)

        if len(diffraction.ray) > len(d):
            d, agr = pick(diffraction.ray, d, agr)
        lateral = diffraction.lateral
        return Screening(
            over(diffraction.top, d, agr),
            tuple(map(barrier.lateral_diffraction, lateral.z, lateral.e)) if lateral else (),
            over(diffraction.bare, *pick(diffraction.with_lateral, d, agr)) if diffraction.bare else None,
        )

    def _meteorology(self, paths: PathBatch) -> Floats | None:
        rays, rose, c0 = paths.rays, self.settings.wind_rose, self.settings.c0
        if rose:
            bearing = np.arctan2(rays.x[-1] - rays.x[0], rays.y[-1] - rays.y[0])
            return meteorological_correction(rays.dp, paths.hs, paths.hr, c0_from_wind_rose(rose, bearing))
        return meteorological_correction(rays.dp, paths.hs, paths.hr, c0) if c0 else None


def large_enough(rays: Rays, bounces: Bounces, rule: ReflectorRule) -> Bools:
    """(8, n): the bands for whose wavelength all reflectors of a path are large enough."""
    slope = (rays.zr - rays.zs) / rays.dp
    d, t = rays.dp * np.sqrt(1 + slope * slope), rays.t[1:-1]
    longest = longest_wavelength(bounces.width, bounces.height, bounces.cos_plan, slope, d * t, d * (1 - t), rule)
    return longest.min(axis=0) > WAVELENGTH


def _miscellaneous(paths: PathBatch, agr: Floats) -> tuple[Floats, Floats]:
    """Agr, which housing may replace, and Amisc."""
    areas = paths.surroundings.attenuation_areas
    if areas.index.empty:
        return agr, np.zeros_like(paths.d)
    leaves, plant, houses = areas.lengths(paths.rays)
    agr, ahous = ground_and_housing(agr, housing(houses))
    return agr.astype(np.float32), (foliage(leaves) + industrial_site(plant) + ahous).astype(np.float32)
