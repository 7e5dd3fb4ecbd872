"""The linear program of limit analysis: the largest c·x with A·x = 0 and every |x| ≤ 1.

Where walls do not yield, the optimum is not unique. A simplex method ends on a vertex, whose
stresses jump between the yield limits there; an interior-point path ends in the middle of the
optimal face, which is smooth and keeps the section's symmetry. scipy's HiGHS always goes on to a
vertex, hence this predictor-corrector (Mehrotra's method).
"""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ..basics import Array
from ..checkpoints import checkpoint
from ..errors import refusal

_GAP = 1e-4
_ACCEPTABLE_GAP = 5e-3
_MAX_STEPS = 60
_SIDES = np.array([[1.0], [-1.0]])


def maximise(objective: Array, equations: Any) -> tuple[Array, Array]:
    """x and the equations' multipliers y. x = 0 is feasible, and so is every step from it."""
    unit = np.abs(objective).mean()
    c = objective / unit
    norms = np.sqrt(np.asarray(equations.multiply(equations).sum(axis=1)).ravel())
    a = (sparse.diags(1 / norms) @ equations).tocsr()
    # Order the equations once, on a pattern from which no terms cancel.
    pattern = sparse.hstack([abs(a), sparse.identity(a.shape[0])], format="csr")
    order = np.argsort(_factorised(pattern, np.ones(pattern.shape[1]), "MMD_AT_PLUS_A").perm_c)
    a = a[order]

    x, y = np.zeros(len(c)), np.zeros(len(order))
    prices = (_SIDES * c).clip(0) + 1
    best = np.inf, x, y
    for _ in range(_MAX_STEPS):
        try:
            x, y, prices = _step(a, c, x, y, prices)
        except (RuntimeError, FloatingPointError):  # The equations have become singular.
            break
        # Any y bounds the optimum from above; the last term is what rounding has added to c·x.
        upper = np.abs(c - a.T @ y).sum()
        gap = (abs(upper - c @ x) + np.abs(y) @ np.abs(a @ x)) / upper
        if gap < best[0]:
            best = gap, x, y
        if gap < _GAP:
            break
    gap, x, y = best
    if gap > _ACCEPTABLE_GAP:
        raise refusal(
            "walls-too-unequal",
            "the limit analysis does not converge: the section's walls differ too much in size",
        )
    return x, unit * y[np.argsort(order)] / norms


def _factorised(a: Any, weights: Array, ordering: str = "NATURAL") -> Any:
    checkpoint()
    normal = (a @ sparse.diags(weights) @ a.T).tocsc()
    normal.setdiag(normal.diagonal() * (1 + 1e-15))
    return splu(normal, ordering, diag_pivot_thresh=0.0, options={"SymmetricMode": True})


@np.errstate(divide="raise", over="raise", invalid="raise")
def _step(a: Any, c: Array, x: Array, y: Array, prices: Array) -> tuple[Array, Array, Array]:
    """`prices` are the multipliers of the upper and the lower limits."""
    slack = 1 - _SIDES * x
    weights = 1 / (prices / slack).sum(axis=0)
    factors = _factorised(a, weights)
    unpriced = c - a.T @ y - prices[0] + prices[1]

    def towards(products: Array) -> tuple[Array, Array, Array, float, float]:
        """Newton's direction for slack·prices = products, and how far each side may follow it."""
        change = products / slack - prices
        dx, dy = weights * (unpriced - change[0] + change[1]), np.zeros(len(y))
        for _ in range(2):  # The second pass recovers the digits that the normal equations lose.
            more = factors.solve(a @ (x + dx))
            dx, dy = dx - weights * (a.T @ more), dy + more
        dprices = change + prices * _SIDES * dx / slack
        primal, dual = (_SIDES * dx / slack).max(), (-dprices / prices).max()
        return dx, dy, dprices, 1 / max(primal / 0.99, 1), 1 / max(dual / 0.99, 1)

    dx, _, dprices, primal, dual = towards(np.zeros_like(slack))
    now = (slack * prices).mean()
    predicted = ((slack - primal * _SIDES * dx) * (prices + dual * dprices)).mean()
    dx, dy, dprices, primal, dual = towards(now * (predicted / now) ** 3 + _SIDES * dx * dprices)
    return x + primal * dx, y + dual * dy, prices + dual * dprices
