"""The screening of the paths over the top and round the sides, combined into one term."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..bands import BAND_COUNT
from ..common.arrays import Floats
from ..iso9613.barrier import combined_attenuation
from ..iso9613.symbols import decibels
from ..paths.batch import PathBatch

_BANDS = np.arange(BAND_COUNT)[:, None]


@dataclass(frozen=True)
class Screening:
    """The attenuation in dB of each way past the obstacles, by the sections of a `Diffraction`."""

    top: Floats  # (8, sections), or (1, sections) for a method without bands
    lateral: tuple[Floats, ...] = ()  # left and right, for the sections with lateral paths
    bare: Floats | None = None  # for those sections, over the terrain alone

    def least(self, paths: PathBatch) -> Floats | float:
        """What the three ways keep together. Our own reading: the way round a wall on a berm leads over the berm."""
        if self.bare is None or paths.diffraction is None:
            return 0.0
        return np.minimum(self.bare, self.top.take(paths.diffraction.with_lateral, axis=1))

    def combined(self, paths: PathBatch) -> Floats:
        """(8, n): the three ways together, each band from the section that is valid in it."""
        diffraction, total, count = paths.diffraction, self.top.copy(), len(paths)
        if diffraction is None:
            return total
        if self.lateral:
            gains = (0, 0) if paths.lateral_weight is None else decibels(paths.lateral_weight)
            left, right = (side - gain for side, gain in zip(self.lateral, gains))
            three = combined_attenuation(total.take(diffraction.with_lateral, axis=1), left, right)
            total[:, diffraction.with_lateral] = np.maximum(three, self.least(paths))
        band, extra = np.nonzero((diffraction.first_band[count:] <= _BANDS) & (diffraction.end_band[count:] > _BANDS))
        total[band, diffraction.ray[count + extra]] = total[band, count + extra]
        return total[:, :count]
