"""What a zoning plan stipulates, and the immission contingents that follow from it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..bands import level_sum, to_level
from ..common.arrays import Floats
from .level_difference import transfers
from .model import Plot, Receiver, Sector, ZoneContingent, positions


@dataclass(frozen=True, eq=False)
class Shares:
    """The terms of P plots at R points, in dB."""

    contingents: Floats  # (2, P), L_EK
    differences: Floats  # (P, R), ΔL
    additions: Floats  # (2, P, R)

    @property
    def partial(self) -> Floats:
        """The immission contingent of each plot, L_EK - ΔL, as (2, P, R)."""
        return self.contingents[:, :, None] - self.differences

    @property
    def basic(self) -> Floats:
        """(2, R): L_IK = 10 lg Σ 10^((L_EK - ΔL)/10) (DIN 45691:2006-12)."""
        return level_sum(self.partial, axis=1)

    @property
    def total(self) -> Floats:
        """The immission contingent of all plots with their additions (annex A), as (2, R)."""
        return level_sum(self.partial + self.additions, axis=1)


@dataclass(frozen=True, eq=False)
class Plan:
    """The plots of a zoning plan, with its sectors and its contingents towards affected areas."""

    plots: Sequence[Plot]
    sectors: Sequence[Sector] = ()
    zone_contingents: Sequence[ZoneContingent] = ()

    @property
    def contingents(self) -> Floats:
        return np.array([plot.contingent for plot in self.plots], dtype=float).reshape(-1, 2).T

    def covers(self, period: int) -> bool:
        """Whether any plot has a contingent for the period."""
        return not np.isnan(self.contingents[period]).all()

    def sector_additions(self, points: Floats) -> Floats:
        """The sectors' additions towards points, in dB.

        (2, P, R). A gap between sectors, and a sector whose addition is still open, add nothing.
        """
        additions = np.zeros((2, len(self.plots), len(points)))
        for sector in self.sectors:
            applies = np.outer([sector.holds_for(plot) for plot in self.plots], sector.contains(points))
            additions += np.nan_to_num(sector.addition)[:, None, None] * applies
        return additions

    def shares_at(self, points: Floats) -> Shares:
        """The plots' immission contingents at any points, with the additions of the sectors."""
        differences = -to_level(transfers([plot.geometry for plot in self.plots], points))
        return Shares(self.contingents, differences, self.sector_additions(points))

    def shares(self, receivers: Sequence[Receiver]) -> Shares:
        """The plots' immission contingents at receivers, with the additions by A.2, A.3 and A.4."""
        shares = self.shares_at(positions(receivers))
        additions = shares.additions + np.array([each.addition for each in receivers]).reshape(-1, 2).T[:, None, :]
        zones = np.array([each.zone for each in receivers], dtype=object)
        for zone in {entry.zone for entry in self.zone_contingents}:
            additions[:, :, zones == zone] += self.zone_additions(zone)[:, :, None]
        return Shares(shares.contingents, shares.differences, additions)

    def zone_additions(self, zone: str) -> Floats:
        """(2, P): by how much the contingents towards an affected area (A.4) differ from the basic ones."""
        own = {entry.plot: entry.contingent for entry in self.zone_contingents if entry.zone == zone}
        return np.array([own.get(plot.name, plot.contingent) for plot in self.plots]).T - self.contingents

    def sector_names(self, points: Floats) -> list[str]:
        """The sector of each point; several where the plots have different ones."""
        inside = [(sector.name, sector.contains(points)) for sector in self.sectors]
        return [", ".join(dict.fromkeys(name for name, mask in inside if mask[i])) for i in range(len(points))]
