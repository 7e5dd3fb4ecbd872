"""What openings add to a member's flexibility, from a shell model of a short length of it.

The length is solved with and without its openings under each of the member's forces. The
difference of the strain energies, in the part that is asked about, is the openings' doing; so most
of the mesh's own error cancels. Its two ends keep their outline and are free to warp.
"""

from __future__ import annotations

import math
from typing import NamedTuple, Sequence

import numpy as np
from scipy import sparse
from scipy.linalg import solveh_banded
from scipy.sparse.csgraph import reverse_cuthill_mckee

from ...basics import Array, cross
from ...checkpoints import checkpoint
from ...section.model import SectionModel
from ...section.plate_model import PlateModel
from .cell_mesh import Hole, Strips, material_of, rows_of, strips_of
from .shell_element import stiffnesses

_VOID = 1e-7  # The stiffness of what is removed, which keeps the equations regular.
_MOST_WORK = 1.2e9  # Unknowns times the square of the band's width.
_N, _MX, _MY, _B, _VX, _VY, _TW, _TWIST = range(8)


class Excess(NamedTuple):
    """Flexibilities times length, for a unit E: `normal` for N, Mx, My and B, and `shear` for Vx,
    Vy and the warping torque. `twisting` is the length that would have to lose all its open J;
    in a closed section, the length that would have to be added."""

    normal: Array
    shear: Array
    twisting: float


class Cell:
    """`window` is the z of the model's ends, `counted` the part asked about, and `centre` the z at
    which its forces are read."""

    def __init__(
        self,
        model: SectionModel,
        plates: PlateModel,
        holes: Sequence[Hole],
        window: tuple[float, float],
        counted: tuple[float, float],
        centre: float,
    ) -> None:
        checkpoint()
        self.model, self.centre = model, centre
        for coarseness in (1, 1.3, 1.7, 2.2, 3):
            self.strips = strips_of(plates, holes, coarseness)
            self.rows = rows_of(plates.size, holes, np.array([*window, *counted]), coarseness)
            self.count = len(self.strips.nodes)
            if len(self.rows) * (6 * self.count) ** 3 < _MOST_WORK:
                break
        self.is_affordable = len(self.rows) * (6 * self.count) ** 3 < 3 * _MOST_WORK
        self.holes = holes
        self.first, self.last = (int(np.abs(self.rows - z).argmin()) for z in counted)
        self.place = _banded_order(self.strips)
        self.spans = np.diff(self.strips.nodes[self.strips.ends], axis=1)[:, 0]
        self.areas = np.linalg.norm(self.spans, axis=1) * self.strips.thickness

    def excess(self, nu: float) -> Excess:
        rows, strips = len(self.rows) - 1, len(self.spans)
        sizes = (
            np.tile(self.spans, (rows, 1)),
            np.diff(self.rows).repeat(strips),
            np.tile(self.strips.thickness, rows),
        )
        left = material_of(self.strips, self.rows, self.holes)
        left = left.reshape(-1, *left.shape[2:]).clip(_VOID)
        cut = left.min(axis=(1, 2)) < 1
        elements = stiffnesses(*sizes, np.ones((len(left), 2, 2)), nu)
        loads = self._loads(nu)
        gross, gross_twisting = self._energies(elements, loads)
        elements[cut] = stiffnesses(sizes[0][cut], sizes[1][cut], sizes[2][cut], left[cut], nu)
        net, net_twisting = self._energies(elements, loads)
        added, ratio = net - gross, min(net_twisting / gross_twisting, 1.0)
        length = self.rows[self.last] - self.rows[self.first]
        if self.model.cells:
            twisting = length * (1 / ratio - 1)
        else:
            # Fillets are not in the cell, and no hole takes their part of J.
            own = (self.areas * self.strips.thickness**2).sum() / 3
            twisting = length * (1 - ratio) * min(own / self.model.torsion.torsion_constant, 1)
        return Excess(added[:4, :4], added[4:7, 4:7], twisting)

    def _loads(self, nu: float) -> Array:
        """(2 ends, nodes, 7): the axial forces that give each unit force at the centre."""
        strips, torsion = self.strips, self.model.torsion
        arms = strips.nodes - self.model.moments.centroid
        fields = np.column_stack([np.ones(self.count), arms[:, 1], -arms[:, 0], strips.warping])
        stiffness = torsion.torsion_constant / (2 + 2 * nu)
        decay = math.sqrt(torsion.warping_constant / stiffness)
        # Elsewhere a bimoment dies out within the cell, and hardly moves the member.
        warps = not self.model.cells and 4 * decay > np.ptp(self.rows) and strips.warping.any()
        fields = fields[:, : 4 if warps else 3]
        nodal = np.zeros(fields.shape)
        for near, far in (strips.ends.T, strips.ends.T[::-1]):
            np.add.at(nodal, near, (2 * fields[near] + fields[far]) * self.areas[:, None] / 6)
        unit = nodal @ np.linalg.inv(fields.T @ nodal)
        loads = np.zeros((2, self.count, 7))
        for load, sign, z in zip(loads, (-1, 1), self.rows[[0, -1]] - self.centre):
            forces = np.eye(4, 7)
            forces[_MX, _VY], forces[_MY, _VX] = z, -z
            if warps:
                forces[_B, [_B, _TW]] = math.cosh(z / decay), decay * math.sinh(z / decay)
            load[:] = sign * unit @ forces[: fields.shape[1]]
        return loads

    def _energies(self, elements: Array, loads: Array) -> tuple[Array, float]:
        """Twice the counted part's energy under pairs of forces, and its stiffness in torsion."""
        checkpoint()
        rows = self.count * np.arange(len(self.rows) - 1)[:, None, None]
        nodes = rows + np.hstack([self.place[self.strips.ends] + k * self.count for k in (0, 1)])
        freedoms = (6 * nodes[..., None] + np.arange(6)).reshape(-1, 24)
        movement = self._solve(elements, freedoms, loads)
        local = movement.reshape(-1, 8)[freedoms]
        each = (local.transpose(0, 2, 1) @ elements @ local).reshape(len(rows), -1, 8, 8).sum(1)
        counted = each[self.first : self.last].sum(axis=0)
        if self.model.cells:
            # The torque is the same all along. Let the ends turn, so that the forces have none.
            torques = each.sum(axis=0)[_TWIST]
            free = np.eye(8) - np.outer(np.eye(8)[_TWIST], torques / torques[_TWIST])
            return free.T @ counted @ free, torques[_TWIST] ** 2 / counted[_TWIST, _TWIST]
        shift = (movement[self.last] - movement[self.first])[self.place, :2, _TWIST]
        weights = np.bincount(self.strips.ends.ravel(), self.areas.repeat(2))
        arms = self.strips.nodes - weights @ self.strips.nodes / weights.sum()
        twist = weights @ cross(arms, shift) / (weights @ (arms**2).sum(axis=1))
        return counted, counted[_TWIST, _TWIST] / twist**2

    def _solve(self, elements: Array, freedoms: Array, loads: Array) -> Array:
        """(rows, nodes, 6, 8 cases). The last case is a unit twist of the far end."""
        checkpoint()
        shape = (len(self.rows), self.count, 6)
        is_held, given = np.zeros(shape, dtype=bool), np.zeros(shape)
        is_held[0, :, [0, 1, 5]] = is_held[-1, :, [0, 1, 5]] = is_held[0, 0, 2] = True
        x, y = (self.strips.nodes - self.model.torsion.shear_centre).T
        given[-1, self.place, 0], given[-1, self.place, 1], given[-1, :, 5] = -y, x, 1
        forces: Array = np.zeros((*shape, 8))
        forces[0, self.place, 2, :7], forces[-1, self.place, 2, :7] = loads
        held, total, forces = is_held.ravel(), is_held.size, forces.reshape(-1, 8)
        last = slice(-len(self.spans), None)
        pulls = elements[last] @ given.ravel()[freedoms[last], None]
        forces[:, _TWIST] = -np.bincount(freedoms[last].ravel(), pulls.ravel(), total)
        forces[held] = np.outer(given.ravel()[held], np.eye(8)[_TWIST])
        a, b = np.triu_indices(24)
        low = np.minimum(freedoms[:, a], freedoms[:, b])
        offset = np.abs(freedoms[:, a] - freedoms[:, b])
        values = elements[:, a, b] * ~(held[low] | held[low + offset])
        width = int(offset.max()) + 1
        band = np.bincount((low * width + offset).ravel(), values.ravel(), total * width)
        band = band.reshape(total, width).T
        band[0, held] = 1
        solved = solveh_banded(band, forces, overwrite_ab=True, lower=True, check_finite=False)
        return solved.reshape(*shape, 8)


def _banded_order(strips: Strips) -> Array:
    """A number for each node, near those of its neighbours."""
    count = len(strips.nodes)
    links = sparse.csr_matrix((np.ones(len(strips.ends)), tuple(strips.ends.T)), (count, count))
    return np.argsort(reverse_cuthill_mckee(links))
