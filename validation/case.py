"""One comparison of the product with a value from outside it.

Each `cases_*.py` beside this file has a `TITLE`, says what is `COMPARED` with what, and yields them
from `cases()`. The tests assert them all, and `make_page.py` tabulates them.
"""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Scale:
    """What a difference is a share of, where the reference may be near zero or is a share."""

    size: float
    name: str


@dataclass(frozen=True)
class Case:
    """`difference` and `tolerance` are shares of the reference's size, or else of the `scale`."""

    name: str
    source: str
    reference: float
    product: float
    tolerance: float
    scale: Scale | None = None

    @property
    def difference(self):
        whole = self.scale.size if self.scale else abs(self.reference)
        return (self.product - self.reference) / whole

    @property
    def share_of(self):
        return self.scale.name if self.scale else "the reference"
