"""The axis that a member twists about, where it is not the straight line of shear centres."""

from __future__ import annotations

import numpy as np

from ..basics import Array
from ..member.result import MemberResult
from ..section.section import model_of


def curved_twist_axis(result: MemberResult) -> list[Array]:
    """Polylines (n, 3) through the twist centres, or none if those are all the shear centre.

    Where the twist passes through zero between supports the centre runs off to infinity, so
    the axis is drawn only while it stays near the section.
    """
    model = model_of(result.member.section)
    z = np.unique(result.diagram("twist")[0])
    points = np.column_stack([*result.twist_centre(z), z])
    offsets = np.linalg.norm(points[:, :2] - model.torsion.shear_centre, axis=1)
    near = offsets <= model.size
    if not (offsets[near] > 1e-3 * model.size).any():
        return []
    twist = result.twist(z)
    is_plain = np.abs(twist) > 1e-6 * np.abs(twist).max()
    changes_sign = (twist[1:] * twist[:-1] < 0) & is_plain[1:] & is_plain[:-1]
    breaks = np.flatnonzero(changes_sign | ~near[1:] | ~near[:-1]) + 1
    return [run for run in np.split(points, breaks) if len(run) > 1]
