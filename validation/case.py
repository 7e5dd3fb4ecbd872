"""One comparison of the product with a value from outside it.

Each `cases_*.py` beside this file has a `TITLE` and a `cases()` that yields them. The tests
assert them all, and `make_page.py` tabulates them.
"""

from dataclasses import dataclass


@dataclass(frozen=True)
class Case:
    """`tolerance` is a share of `scale`, which by default is the size of the reference."""

    name: str
    source: str
    reference: float
    product: float
    tolerance: float
    scale: float = 0.0

    @property
    def difference(self):
        return (self.product - self.reference) / (self.scale or abs(self.reference))
