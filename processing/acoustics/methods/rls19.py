"""The RLS-19 as a method, for roads and public car parks."""

from __future__ import annotations

import numpy as np

from ..bands import BAND_COUNT
from ..common.arrays import Bools, Floats
from ..common.messages import translatable
from ..geometry.rays import Rays
from ..paths.batch import PathBatch
from ..paths.reflection.reflectors import Bounces
from ..paths.rules import PathRules
from ..results import Term, TermKind
from ..rls19 import propagation as rls19
from .method import Attenuation, Method
from .screening import Screening

DDIV = Term("ddiv", "D_div", translatable("Geometrical divergence"), TermKind.DIVERGENCE, by_band=False)
DATM = Term("datm", "D_atm", translatable("Air absorption"), TermKind.AIR, by_band=False)
DGR = Term("dgr", "D_gr", translatable("Ground attenuation, where it exceeds the screening"), TermKind.LAND, False)
DZ = Term("dz", "D_z", translatable("Screening, where it exceeds the ground attenuation"), TermKind.SCREENING, False)

# D_gr passes 4.8 dB only where terrain rises over the ray, and that screens by far more than it adds.
_SURELY_ABOVE_GROUND_TERM = 6.0
_TERRAIN_SAMPLES = 32  # on a path of s metres, an error of h_m changes D_gr by only 34 / s times as much


class Rls19(Method):
    """One A-weighted level, by D_A = D_div + D_atm + max(D_gr, D_z)."""

    terms = (DDIV, DATM, DGR, DZ)
    rules = PathRules(rls19.REFLECTION_ORDER, angle_scan=True, single_band=True)
    air = np.full(BAND_COUNT, rls19.AIR_DB_PER_KM)
    reflection_losses = rls19.REFLECTION_LOSS

    def attenuate(self, paths: PathBatch) -> Attenuation:
        s, (dz, dgr) = paths.d, np.zeros((2, len(paths)), np.float32)
        if paths.diffraction:
            top = paths.diffraction.top
            dz = rls19.screening(top.z, rls19.weather_factor(top.dss, top.dsr, top.e, s, top.z)) * (top.offset > 0)
        rows = np.flatnonzero(dz < _SURELY_ABOVE_GROUND_TERM)
        dgr[rows] = rls19.ground_attenuation(
            s.take(rows), paths.area_below(rows, _TERRAIN_SAMPLES) / paths.rays.dp.take(rows)
        )
        dz, dgr = dz * (dz > dgr), dgr * (dz <= dgr)
        values = {DDIV: rls19.divergence(s), DATM: rls19.air_absorption(s), DGR: dgr, DZ: dz}
        return Attenuation(values, Screening(dz[None]) if paths.diffraction else None)

    def reflects(self, rays: Rays, bounces: Bounces) -> Bools:
        """Our own reading: for the second order, the ways to a reflector are measured along the path."""
        s, t = np.sqrt(rays.dp**2 + (rays.zr - rays.zs) ** 2), rays.t[1:-1]
        return (s * np.minimum(t, 1 - t) <= rls19.reflector_reach(bounces.height)).all(axis=0)

    def reflector_reach(self, width: Floats, height: Floats) -> Floats:
        return rls19.reflector_reach(height)
