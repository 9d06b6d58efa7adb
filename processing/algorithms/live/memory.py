"""What stays in memory from one edit to the next."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...acoustics.common.feedback import Feedback
from ...acoustics.prepared.site import origin_among
from ...acoustics.propagation import Propagator
from ...acoustics.scene import Scene
from ...acoustics.settings import PropagationMethod, Settings
from ...layers.kept_steps import KeptSteps
from ..run import RunContext


class KeptSite:
    """The site of one calculation, as it was last read and prepared."""

    def __init__(self, lender: KeptSite | None = None) -> None:
        """Without a `lender`, whose work it shares, its runs give the very levels of a first run."""
        self._steps: KeptSteps = KeptSteps(lender._steps if lender else None)
        self.propagators: dict[PropagationMethod, Propagator] = {}

    def context(self, contents: Mapping[str, object]) -> RunContext:
        """Return the context for the next run. `contents` are those of `KeptSteps`."""
        self._steps.contents = contents
        context = RunContext()
        context.steps, context.propagator = self._steps, self._propagator
        return context

    def _propagator(self, scene: Scene, settings: Settings, feedback: Feedback) -> Propagator:
        earlier = self.propagators.get(settings.method)
        # About another origin the last digits would differ from those of a first run.
        if earlier and not (scene.sources and np.array_equal(earlier.site.origin, origin_among(scene.sources))):
            earlier = None
        self.propagators[settings.method] = Propagator(scene, settings, feedback, earlier=earlier)
        return self.propagators[settings.method]
