"""Array types of the engine.

The names say what an array holds. The checker is not told, since NumPy 1 and 2 infer element types differently.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Floats = NDArray[Any]
    Ints = NDArray[Any]
    Bools = NDArray[Any]
else:
    Floats = Ints = Bools = np.ndarray  # NumPy 1.20 has no NDArray


def clipped(values: Floats, low: Floats | float, high: Floats | float) -> Floats:
    """What `np.clip` gives, which before NumPy 1.25 takes twice as long, and ten times as long for few values."""
    return np.minimum(np.maximum(values, low), high)
