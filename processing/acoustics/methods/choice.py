"""Which method a run's settings name."""

from __future__ import annotations

from ..scene import Scene
from ..settings import PropagationMethod, Settings
from .iso9613 import Iso9613
from .method import Method
from .rls19 import Rls19
from .rough_forecast import RoughForecast
from .schall03 import Schall03


def method_for(scene: Scene, settings: Settings) -> Method:
    """The method that calculates the scene with these settings."""
    if settings.method == PropagationMethod.RLS_19:
        return Rls19()
    if settings.method == PropagationMethod.SCHALL_03:
        return Schall03(scene)
    return RoughForecast(settings) if settings.rough else Iso9613(settings)
