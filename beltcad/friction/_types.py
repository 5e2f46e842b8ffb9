"""Types shared by the formulas."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Real: TypeAlias = float | NDArray[np.floating[Any]]
"""An argument: a number, or an array that broadcasts against the others."""

Answer: TypeAlias = Any
"""A number if all arguments were numbers, else an array."""
