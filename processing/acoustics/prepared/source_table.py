"""The sources of a scene as arrays."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..bands import A_WEIGHTING, BAND_COUNT, WAVELENGTHS, a_level, single_band_power, to_energy
from ..common.arrays import Floats, Ints, clipped
from ..common.ragged import run_numbers, run_starts
from ..geometry.outlines import outlines
from ..geometry.rays import Rays
from ..geometry.source_parts import SourceParts
from ..scene import Source

# Tables over distance have a column for each of these, in metres.
_DISTANCES = 2.0 ** (np.arange(64) / 4)
_AUDIBLE_SHARE = 0.01


class SourceTable:
    """The sources' powers and shapes about `origin`. `alpha` is the air's absorption in dB/km."""

    def __init__(self, sources: Sequence[Source], origin: Floats, alpha: Floats, single_band: bool) -> None:
        self.given = sources
        powers = [single_band_power(a_level(source.power)) if single_band else source.power for source in sources]
        self.power = np.array(powers, float).T
        self.energy = to_energy(self.power + A_WEIGHTING[:, None])
        self.lowest_band = int(self.energy.any(axis=1).argmax())
        self.k0 = np.array([source.k0 for source in sources], np.float32)
        self.gain = to_energy(self.k0)
        self.height = np.array([source.height for source in sources], float)
        self.directed = np.array([source.directivity is not None for source in sources])
        self.has_several_lines = np.array([source.geometry.geom_type == "MultiLineString" for source in sources])
        self.point_source = np.flatnonzero([source.geometry.geom_type == "Point" for source in sources])
        points = [(*sources[n].geometry.coords[0], 0.0)[:3] for n in self.point_source]
        self.points = (np.array(points).reshape(-1, 3) - [*origin, 0]).T
        self._describe_extended(origin)
        self._tabulate_air(alpha * np.log(10) / 10_000)

    def __len__(self) -> int:
        return len(self.given)

    def directivity(self, source: Ints, rays: Rays, d: Floats) -> Floats:
        """K0 and the directivity index in dB, towards the receiver or the first reflection point."""
        k0, directed = self.k0.take(source), np.flatnonzero(self.directed.take(source))
        if not len(directed):
            return k0
        index, leg = np.zeros((BAND_COUNT, len(d)), np.float32), np.array([*rays.first_leg(), d], float)
        for number in np.unique(source.take(directed)):
            own = directed[source.take(directed) == number]
            index[:, own] = self.given[number].directivity.index(*leg[:, own])  # type: ignore[union-attr]
        return k0 + index

    def _describe_extended(self, origin: Floats) -> None:
        edges = outlines([source.geometry for source in self.given], origin)
        by_height = ~np.isnan(self.height[edges.owner])
        edges.a[2, by_height] = edges.b[2, by_height] = 0
        starts = run_starts(edges.owner)
        self.extended_source = edges.owner[starts]
        self.parts = SourceParts(edges.a, edges.b, run_numbers(edges.owner), edges.closed[starts])
        self.size = np.full(len(self), np.nan)
        self.size[self.extended_source] = self.parts.size
        # A source is cut along and across its longest edge, so its parts do not depend on the CRS.
        self.axis = np.zeros((2, len(self)))
        for source, run in zip(self.extended_source, np.split((edges.b - edges.a)[:2], starts[1:], axis=1)):
            length = np.hypot(*run)
            longest = int(np.argmax(length >= 0.99 * length.max()))
            self.axis[:, source] = run[:, longest] / length[longest] if length[longest] else (1, 0)

    def _tabulate_air(self, decay: Floats) -> None:
        arriving = self.energy[:, :, None] * np.exp(-np.minimum(decay[:, None, None] * _DISTANCES, 600))
        audible = arriving >= _AUDIBLE_SHARE * arriving.sum(axis=0)
        self._decay = (audible * decay[:, None, None]).max(axis=0).ravel()
        self._wavelength = ((arriving * WAVELENGTHS[:, None, None]).sum(axis=0) / arriving.sum(axis=0)).ravel()
        from_band_up = np.cumsum(arriving[::-1], axis=0)[::-1]
        self._arriving = np.concatenate([from_band_up, np.zeros_like(from_band_up[:1])]).astype(np.float32).ravel()

    def _column(self, source: Ints, d: Floats) -> Ints:
        column = np.log(clipped(np.asarray(d, np.float32), 1, float(_DISTANCES[-1]) * 1.01))
        column *= np.float32(4 / np.log(2))
        return column.astype(np.intp) + source * len(_DISTANCES)

    def air_decay(self, source: Ints, d: Floats) -> Floats:
        """The air's absorption per metre, as a share, in the highest band that still matters at d."""
        return self._decay.take(self._column(source, d))

    def mean_wavelength(self, source: Ints, d: Floats) -> Floats:
        """Of the A-weighted sound after d metres of air."""
        return self._wavelength.take(self._column(source, d))

    def after_air(self, source: Ints, d: Floats, first_band: Ints) -> Floats:
        """Roughly, the A-weighted power as energy that d metres of air leave, from a band upwards."""
        return self._arriving.take(self._column(source + np.minimum(first_band, BAND_COUNT) * len(self), d))
