"""Block Cholesky: the joints are eliminated from one end of the member to the other."""

from __future__ import annotations

import numpy as np
from scipy import linalg

from ...basics import Array, Progress
from .assembly import Assembly


def joint_movements(assembly: Assembly, loads: Array, progress: Progress) -> Array:
    """Both they and `loads` are (edges, freedoms, cases)."""
    joints, cases = assembly.joints, loads.shape[-1]
    steps: list[tuple[Array, Array, Array]] = []
    for edge, joint in enumerate(joints):
        progress(edge / len(joints))
        matrix, given = assembly.stiffness_at(edge), joint.reduce(loads[edge])
        if steps:
            _, link, carried = steps[-1]
            matrix, given = matrix - link.T @ link, given - link.T @ carried
        onward = assembly.coupling_after(edge) if edge + 1 < len(joints) else given[:, :0]
        root = linalg.cholesky(matrix, lower=True, check_finite=False)
        both = _substitute(root, np.hstack([given, onward]), "N")
        steps.append((root, both[:, cases:], both[:, :cases]))
    moved, free = np.empty_like(loads), np.zeros((0, cases))
    for edge in reversed(range(len(joints))):
        root, link, carried = steps.pop()
        free = _substitute(root, carried - link @ free, "T")
        moved[edge] = joints[edge].expand(free)
    return moved


def _substitute(root: Array, given: Array, trans: str) -> Array:
    if not len(root):  # A built-in joint has no freedoms left.
        return given
    return linalg.solve_triangular(root, given, lower=True, trans=trans, check_finite=False)
