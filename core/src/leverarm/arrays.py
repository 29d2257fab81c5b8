"""Names for the kinds of array that the core passes about."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.intp]
Flags: TypeAlias = NDArray[np.bool_]

# One value that stands for every row, or an array with one for each.
Numbers: TypeAlias = float | Floats
Mask: TypeAlias = bool | np.bool_ | Flags
