"""Array types of the engine.

The names say what an array holds. The checker is not told, since NumPy 1 and 2 infer element types differently.
"""

from typing import Any

from numpy.typing import NDArray

Floats = NDArray[Any]
Ints = NDArray[Any]
Bools = NDArray[Any]
