"""The movements on which loads and supports work, as rows over a joint's freedoms."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np
from scipy import linalg

from ...basics import Array, Point, left_of
from ...section.section import Section, model_of
from ..entry import arm_warping, entries
from ..kinematics import RX, RY, TWIST, UX, UY, UZ, WARPING, freedom_rows
from .modes import Modes
from .outline import Places, nearest_places

IN_PLANE = [UX, UY, TWIST]
# Warping takes a bare torque where it reaches further than this share of the section's size.
_OPEN_REACH, _CLOSED_REACH = 0.15, 0.5


class Actions:
    """`rigid` (joint freedoms, 7) are the movements of a rigid outline, as in `kinematics`.

    `mean` (7, joint freedoms) measures them in any movement. Its rows are also the loads that
    do not distort: each is spread like the stresses with which a rigid outline carries it.
    """

    def __init__(self, section: Section, modes: Modes) -> None:
        self.section, self.modes = section, modes
        self.rigid = self._rigid_movements()
        self.mean = np.zeros((7, modes.size))
        self.mean[IN_PLANE, modes.values] = self._shear_rows()
        axial = [UZ, RX, RY] + [WARPING] * bool(modes.model.torsion.warping_constant)
        self.mean[axial] = self._normal_rows(self.rigid[:, axial])

    def _rigid_movements(self) -> Array:
        modes, model = self.modes, self.modes.model
        rigid = np.zeros((modes.size, 7))
        rigid[[0, 1, 2], IN_PLANE] = 1
        rigid[modes.slopes][[0, 1, 2], [RY, RX, WARPING]] = 1, -1, 1
        x, y = (modes.strips.nodes - model.moments.centroid).T
        nodal = np.zeros((modes.strips.freedoms, 4))
        nodal[2 : 4 * len(x) : 4] = np.column_stack([1 + 0 * x, y, -x, -model.midline.warping])
        moving = modes.axial.any(axis=1)
        rigid[modes.warps, [UZ, RX, RY, WARPING]] = np.linalg.solve(
            modes.axial[moving], nodal[moving]
        )
        return rigid

    @cached_property
    def _flow_rows(self) -> Array:
        """The work of the shear stresses of a unit Vx, Vy, uniform torque and warping torque."""
        modes, model = self.modes, self.modes.model
        strip, position, ds = modes.strips.gauss_points
        rows = (model.flows_at(strip, position).T * ds) @ modes.gauss.v
        rows[2] += modes.cubes * ds @ modes.gauss.dw / 3 / model.torsion.torsion_constant
        return rows

    def _shear_rows(self) -> Array:
        modes, model = self.modes, self.modes.model
        strip, _, ds = modes.strips.gauss_points
        vx, vy, uniform, warping = self._flow_rows
        torsion, material = model.torsion, modes.material
        ratio = material.E * torsion.warping_constant / (material.G * torsion.torsion_constant)
        least = model.size * (_CLOSED_REACH if model.cells else _OPEN_REACH)
        share = np.clip(math.sqrt(ratio) / least - 1, 0, 1)
        rows = np.array([vx, vy, share * warping + (1 - share) * uniform])
        crosswise = modes.cubes * ds * (modes.strips.normals[strip] @ model.midline.flat_normal)
        crosswise = crosswise @ modes.gauss.w / (modes.cubes @ ds)
        rows[:2] += np.outer(model.midline.flat_normal, crosswise)
        return np.linalg.solve(rows[:, :3], rows)

    def _normal_rows(self, movements: Array) -> Array:
        modes = self.modes
        rows = movements.T.copy()
        bent = rows[:, modes.slopes] @ modes.smooth_part.T @ modes.smooth.T @ modes.plate_bending
        rows[:, modes.slopes] = bent @ modes.smooth @ modes.smooth_part * (1 - modes.material.nu**2)
        work = rows @ movements
        scale = np.sqrt(np.diag(work))[:, None]
        return np.linalg.solve(work / scale / scale.T, rows / scale) / scale

    @cached_property
    def _torque_rows(self) -> Array:
        """A unit torque spread as uniform torque, and as warping torque, the walls' own too."""
        modes = self.modes
        through = modes.cubes / 12 * modes.ds * modes.gauss.w[:, 2] @ modes.gauss.w
        uniform, warping = self._flow_rows[2:]
        rows = np.array([uniform, modes.model.torsion.warping_constant * warping + through])
        rows -= rows[:, :2] @ self.mean[[UX, UY], modes.values]
        return rows / rows[:, 2:3]

    def rows(
        self, at: Point | None, direction: Point | None, warping_share: float | None = None
    ) -> Array:
        """(7, joint freedoms): the movement on which each force at `at` works.

        `direction` is that of the force in the plane. With a `warping_share`, that much of a
        torque is spread as warping torque. A torque at a point turns the wall there.
        """
        modes, mean = self.modes, self.mean.copy()
        if warping_share is not None:
            mean[TWIST, modes.values] = [1 - warping_share, warping_share] @ self._torque_rows
        levers = freedom_rows(modes.model, at, on_wall=False)
        rows = levers @ mean
        if at is None:
            return rows
        model, spread = model_of(self.section), rows.copy()
        for point, share in entries(model, at, direction):
            rows[:UZ] += share * (self._carried(at, point)[:UZ] - spread[:UZ])
        for point, share in entries(model, at):
            axial = self._carried(at, point)[UZ]
            # The lever of an axial force off the midline acts on the section as a whole.
            axial[modes.slopes] = 0
            axial += (levers[UZ, :WARPING] - axial @ self.rigid[:, :WARPING]) @ self.mean[:-1]
            axial -= arm_warping(model, at, point) * self.mean[WARPING]
            rows[UZ] += share * (axial - spread[UZ])
            rows[TWIST, modes.values] += share * (self._turn(point) - spread[TWIST, modes.values])
        return rows

    def _carried(self, at: Point, entry: Point) -> Array:
        """(3, joint freedoms): the movement of `at` on a rigid arm from the wall at `entry`."""
        places = nearest_places(self.section, self.modes.strips, entry)
        first = Places(places.strip[:1], places.position[:1], places.side[:1])
        return self.movements(first, np.array([at]))[0]

    def _turn(self, entry: Point) -> Array:
        """The rotation of the wall at `entry`, over the in-plane modes."""
        places = nearest_places(self.section, self.modes.strips, entry)
        return self.modes.shapes(places.strip[:1], places.position[:1]).dw[0]

    @cached_property
    def weight_rows(self) -> Array:
        """The same for forces that are spread evenly over the area."""
        modes, strips = self.modes, self.modes.strips
        strip, position, ds = strips.gauss_points
        areas = modes.thickness * ds
        moved = self.movements(Places(strip, position, 0 * ds), strips.points(strip, position))
        rows = np.zeros((7, modes.size))
        rows[:3] = np.tensordot(areas, moved, 1)
        at_nodes = modes.in_plane[: 4 * len(strips.nodes)].reshape(len(strips.nodes), 4, -1)
        rows[:2, modes.values] += np.tensordot(strips.lumped_areas, at_nodes[:, :2], 1)
        rows[UZ, modes.warps] += strips.lumped_areas @ modes.axial_at_nodes
        return rows / modes.model.moments.area

    def movements(self, places: Places, points: Array) -> Array:
        """(points, 3, joint freedoms): ux, uy and uz of points that are carried by `places`."""
        modes, strips = self.modes, self.modes.strips
        shapes = modes.shapes(places.strip, places.position)
        arms = points - strips.points(places.strip, places.position)
        middle = strips.tangents[places.strip, :, None] * shapes.v[:, None]
        middle += strips.normals[places.strip, :, None] * shapes.w[:, None]
        moved = np.zeros((len(points), 3, modes.size))
        moved[:, :2, modes.values] = middle + left_of(arms)[..., None] * shapes.dw[:, None]
        moved[:, 2, modes.slopes] = -(arms[..., None] * middle).sum(axis=1)
        moved[:, 2, modes.warps] = shapes.u
        return moved

    @cached_property
    def warping_rows(self) -> Array:
        """All the movements out of the section's plane that do not leave it plane."""
        modes, root = self.modes, math.sqrt(self.modes.reach)
        parts = linalg.block_diag(modes.smooth_part * root, np.eye(modes.axial.shape[1]) / root)
        parts = np.hstack([np.zeros((len(parts), modes.values.stop)), parts])
        plane = parts @ self.rigid[:, [UZ, RX, RY]]
        return linalg.qr(plane)[0][:, 3:].T @ parts
