"""Whether an effect that the buckling factors leave out matters."""

from __future__ import annotations

import math
from typing import NamedTuple

_MATTERS = 0.05


class Margins(NamedTuple):
    """The load factors of the `governing` mode and of first `yielding`, infinite if unknown."""

    governing: float
    yielding: float

    def are_lowered_by(self, factor: float) -> bool:
        """Whether buckling at `factor` would lower what the member carries by a twentieth.

        Beyond yield, that is taken from yield and buckling together, so that an error in a high
        factor counts for little. A member that yields already is judged at its given loads.
        """
        yielding = max(self.yielding, 1)
        if factor < yielding:
            return factor < (1 - _MATTERS) * self.governing
        return together(factor, yielding) < (1 - _MATTERS) * together(self.governing, yielding)


def together(first: float, second: float) -> float:
    """The factor at which two effects interact on a circle. Either may be infinite."""
    inverse = math.hypot(1 / first, 1 / second)
    return 1 / inverse if inverse else math.inf
