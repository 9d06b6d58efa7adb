"""The rough forecast of TA Lärm A.2.4 as a method."""

from __future__ import annotations

import numpy as np

from ..iso9613.divergence import geometrical_divergence
from ..paths.batch import PathBatch
from ..paths.rules import PathRules
from ..settings import Settings
from .iso9613 import ADIV, DC, Iso9613
from .method import Attenuation

_HALF_SPACE = 3.0  # K0 of the ground


class RoughForecast(Iso9613):
    """Divergence, directivity and image sources alone. Its protocols list ISO 9613-2's other terms as 0."""

    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self.rules = PathRules(settings.reflection_order, screening=False)

    def attenuate(self, paths: PathBatch) -> Attenuation:
        """The terms of TA Lärm 1998, eq. G4."""
        values = {DC: paths.source_directivity() + _HALF_SPACE, ADIV: geometrical_divergence(paths.d)}
        return Attenuation({**dict.fromkeys(self.terms, np.zeros_like(paths.d)), **values})
