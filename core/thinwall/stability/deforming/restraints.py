"""How supports and diaphragms hold a deforming section. What is rigid is a very stiff spring."""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np

from ...basics import Array, Point
from ...checkpoints import checkpoint
from ...member.entry import Entry, entries
from ...member.kinematics import RX, RY, TWIST, UX, UY, UZ, WARPING, freedom_rows
from ...member.layout import Layout, LineRestraint, PointRestraint
from ...section.model import SectionModel
from .elements import Elements, Term
from .shapes import RIGID, SectionShapes

# Rigid, in times the stiffness of a wall in its own plane.
_RIGID_POINT, _RIGID_LINE = 1e3, 10.0
IN_PLANE = [UX, UY, TWIST]
_DIRECTIONS = ((1.0, 0.0), (0.0, 1.0), None)


@lru_cache(maxsize=32)
def wall_entries(model: SectionModel, at: Point | None, index: int) -> tuple[Entry, ...]:
    """Where fx, fy or a torque, by its `index`, takes hold of the walls."""
    return entries(model, at, _DIRECTIONS[index])


def held_points(model: SectionModel, layout: Layout) -> list[Point]:
    """Where supports take hold of walls that no diaphragm stiffens."""
    stiffened = {diaphragm.z for diaphragm in layout.diaphragms if diaphragm.thickness is None}
    holds = [(r.at, r.freedom) for r in layout.line_restraints]
    holds += [(r.at, r.freedom) for r in layout.point_restraints if r.z not in stiffened]
    return [
        entry.point
        for at, freedom in dict.fromkeys(holds)
        if freedom in IN_PLANE
        for entry in wall_entries(model, at, IN_PLANE.index(freedom))
    ]


class Restraints:
    """`model` is that of the real section, whose shear centre and centroid the user means."""

    def __init__(self, shapes: SectionShapes, model: SectionModel, layout: Layout) -> None:
        checkpoint()
        self.shapes, self.model, self.layout = shapes, model, layout
        self._rows: dict[Point | None, Array] = {}
        self._wall = shapes.material.E * shapes.areas.sum() / shapes.widths.sum()
        nodes, plates = shapes.strips.nodes, shapes.model
        x, y = (nodes - plates.moments.centroid).T
        planes = np.zeros((shapes.strips.freedoms, 4))
        planes[2::4] = np.column_stack([np.ones(len(nodes)), y, -x, plates.midline.warping])
        planes = shapes.fibres(planes)
        self._fibres = shapes.fibres(np.hstack([shapes.axial, shapes.warping]))
        # The mean uz, rx, ry and warping, as rows over a and a′.
        self._plane_rows = np.zeros((4, 2 * shapes.count))
        fitted = 4 if plates.torsion.warping_constant > 0 else 3
        self._plane_rows[:fitted] = np.linalg.lstsq(planes[:, :fitted], self._fibres, rcond=None)[0]
        self._out_of_plane = self._fibres - planes[:, :3] @ self._plane_rows[:3]

    def rows(self, at: Point | None) -> Array:
        """(3, shapes): ux, uy and the turn of a point."""
        checkpoint()
        if at not in self._rows:
            shapes, rows = self.shapes, np.zeros((RIGID, self.shapes.count))
            for index, row in enumerate(rows):
                for point, share in wall_entries(self.model, at, index):
                    row += share * shapes.hold(point, at or point)[0][index] @ shapes.in_plane
            rigid = freedom_rows(shapes.model, at, on_wall=False)
            rows[:, :RIGID] = rigid[np.ix_(IN_PLANE, IN_PLANE)]
            self._rows[at] = rows
        return self._rows[at]

    def axial_row(self, at: Point | None) -> Array:
        """uz of a point as the section's mean movements give it, over a and a′."""
        along = freedom_rows(self.model, at)[UZ, [UZ, RX, RY, WARPING]]
        return along * [1, 1, 1, -1] @ self._plane_rows

    def line_stiffness(self, line: LineRestraint) -> float:
        size = self.model.size
        rigid = _RIGID_LINE * self._wall * (size / 10 if line.freedom == TWIST else 1 / size)
        return min(line.stiffness, rigid)

    def line_terms(self, elements: Elements) -> list[Term]:
        beds: dict[tuple[Point | None, int], Array] = {}
        for line in self.layout.line_restraints:
            under = (elements.z > line.start) & (elements.z < line.end)
            key = line.at, IN_PLANE.index(line.freedom)
            beds[key] = beds.get(key, 0) + self.line_stiffness(line) * under
        rows = [self.rows(at)[index] for at, index in beds]
        return [(0, 0, bed, np.outer(row, row)) for bed, row in zip(beds.values(), rows)]

    def add_points(self, elements: Elements, blocks: Array) -> None:
        shapes, known = self.shapes, {}
        for restraint in self.layout.point_restraints:
            key = restraint.at, restraint.freedom, restraint.stiffness
            if key not in known:
                known[key] = self._point_matrix(restraint)
            elements.add_at(blocks, restraint.z, known[key])
        deforms = (np.arange(shapes.count) >= RIGID) & (np.arange(shapes.count) < shapes.moving)
        for diaphragm in self.layout.diaphragms:
            # A shape moves the walls by 1 in the mean, which shears a plate by 1/size or more.
            plate = shapes.material.G * (diaphragm.thickness or math.inf)
            stiffness = min(plate, _RIGID_POINT * self._wall)
            elements.add_at(blocks, diaphragm.z, stiffness * np.diag(deforms))

    def _point_matrix(self, restraint: PointRestraint) -> Array:
        freedom, size, shapes = restraint.freedom, self.model.size, self.shapes
        rigid = _RIGID_POINT * self._wall * size ** (0, 0, 0, 2, 2, 2, 4)[freedom]
        if freedom in IN_PLANE:
            row = self.rows(restraint.at)[IN_PLANE.index(freedom)]
        elif freedom == WARPING and restraint.stiffness >= rigid:
            spread = self._out_of_plane.T @ self._out_of_plane / shapes.areas.sum()
            return _RIGID_POINT * self._wall * spread
        elif freedom == UZ:
            row = self.axial_row(restraint.at)
        else:
            row = self._plane_rows[[UZ, RX, RY, WARPING].index(freedom)]
        return min(restraint.stiffness, rigid) * np.outer(row, row)
