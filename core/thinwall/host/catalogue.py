"""Standard steel sizes by name."""

from ..catalogue.names import find_size, search
from ..catalogue.sizes import FAMILIES, Size, sizes_of

__all__ = ["FAMILIES", "Size", "find_size", "search", "sizes_of"]
