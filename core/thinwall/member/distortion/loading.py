"""The work of a member's loads on each element's polynomials."""

from __future__ import annotations

import numpy as np

from ...basics import Array, Progress, gauss
from ..kinematics import TWIST, WARPING
from ..layout import LineAction, PointAction
from .attachments import Attachments
from .elements import DEGREE, basis_at
from .mesh import Mesh


def load_moments(mesh: Mesh, attached: Attachments, progress: Progress) -> Array:
    """(2, elements, DEGREE + 1, modes): of all the loading, and of its torsional part."""
    modes, actions, layout = attached.modes, attached.actions, attached.layout
    count = modes.values.stop
    moments = np.zeros((2, len(mesh.lengths), DEGREE + 1, modes.size - count))
    twisting = [TWIST, WARPING]
    loads: list[PointAction | LineAction] = [*layout.point_actions, *layout.line_actions]
    for done, action in enumerate(loads):
        progress(done / len(loads))
        rows = attached.rows(action)
        torsional = rows @ actions.rigid[:, twisting] @ actions.mean[twisting]
        elements, z, sizes = _samples(mesh.edges, action)
        lengths = mesh.lengths[elements, None]
        values, slopes = basis_at((z - mesh.edges[elements, None]) / lengths, lengths)
        values, slopes = (part.transpose(0, 2, 1) @ sizes for part in (values, slopes))
        for case, row in enumerate((rows, torsional)):
            in_plane = values @ row[:, modes.values] + slopes @ row[:, modes.slopes]
            moments[case, elements, :, :count] += in_plane
            moments[case, elements, :, count:] += values @ row[:, modes.warps]
    return moments


def _samples(edges: Array, action: PointAction | LineAction) -> tuple[Array, Array, Array]:
    """The elements that a load acts in, and stations and forces (7) in each of them."""
    if isinstance(action, PointAction):
        element = min(int(np.searchsorted(edges, action.z, "right")), len(edges) - 1) - 1
        return np.array([element]), np.array([[action.z]]), action.sizes[None, None]
    cuts = edges.clip(action.start, action.end)
    elements = np.flatnonzero(np.diff(cuts))
    covered, (points, weights) = np.diff(cuts)[elements, None], gauss(4)
    z = cuts[elements, None] + covered * points
    return elements, z, action.sizes_at(z) * (covered * weights)[..., None]
