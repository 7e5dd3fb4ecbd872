"""The search for the lightest size."""

from ..catalogue.sizes import FAMILIES, Size, sizes_of
from ..grades import highest_yield_stress
from ..lightest import Jury, Lightest, Outcome, Trial, trials, winner_of
from ..studies.least_stress import Statics

__all__ = [
    "FAMILIES",
    "Jury",
    "Lightest",
    "Outcome",
    "Size",
    "Statics",
    "Trial",
    "highest_yield_stress",
    "sizes_of",
    "trials",
    "winner_of",
]
