"""How far the outline's distortion lowers a member's frequencies, and the walls' own modes.

Finite strips give the flexibility that a deforming outline adds to a rigid one, in one half-wave
between diaphragms. That is joined to the flexibility of each of the member's modes.
"""

from __future__ import annotations

import math
from collections import defaultdict
from typing import Any, NamedTuple

import numpy as np
from scipy import linalg

from ..basics import Array, Point, gauss
from ..checkpoints import checkpoint
from ..errors import at_most, refusal
from ..member.kinematics import TWIST, UX, UY, freedom_rows
from ..member.model import MemberModel, layout_of
from ..phrases import phrase
from ..section.model import SectionModel
from ..section.section import plates_of
from ..section.strips import divide
from ..section.walls import between
from .beam_inertia import BeamInertia, mass_along
from .beam_vibration import NaturalModes
from .strip_mesh import LoadedStrips
from .strip_model import BEND_ACROSS, STRETCH, StripModel

_MOST_STRIPS, _MANY_STRIPS = 300, 100
_AT_CENTRE = 1e-3  # of the size
_COVERS = 0.3  # A line support under less of a bay is left out of it.
_BAYS = 3  # how many of the longest, and of those with the heaviest masses, are looked at
_IN_PLANE = [UX, UY, TWIST]


class Bay(NamedTuple):
    """From one diaphragm or end to the next. Its wave is sin(π·(z − `origin`)/`half_wave`)."""

    start: float
    end: float
    origin: float
    half_wave: float

    def weights(self, z: Any) -> Array:
        """The wave's square, scaled so that its integral over the bay is 1."""
        k = math.pi / self.half_wave
        first, last = (2 * k * (end - self.origin) for end in (self.start, self.end))
        whole = (self.end - self.start) / 2 - (math.sin(last) - math.sin(first)) / (4 * k)
        return np.sin(k * (z - self.origin)) ** 2 / whole * (self.start <= z) * (z <= self.end)


class WallVibration:
    """`softening` multiplies the walls' flexibility, for the stresses that they carry."""

    def __init__(self, member: MemberModel, inertia: BeamInertia, softening: float) -> None:
        self._inertia, self._softening, self._layout = inertia, softening, layout_of(member)
        self._model, self._young = inertia.model, member.material.E
        walls, size = plates_of(member.section).walls, inertia.model.size
        for segment in np.flatnonzero(walls.thickness.max(axis=1) == 0)[:1]:
            raise refusal(
                "wall-without-thickness",
                "{wall:wall} at {at:point} has no thickness",
                wall=walls.plate[segment],
                at=walls.middles[segment],
            )
        strips = divide(walls, size / 5, least=2)
        if len(strips.ends) > _MANY_STRIPS:
            strips = divide(walls, size / 3, turn=math.radians(30))
        at_most(len(strips.ends), _MOST_STRIPS, phrase("strips"))
        self._strips = strips
        self._shapes: dict[Any, Array] = {}
        self._stations = np.unique([plate.z for plate in self._layout.diaphragms])
        self._bays = _bays(self._stations.tolist(), member.length)
        self._strains = self._strain_rows(member)

        x, y = (strips.nodes - self._model.torsion.shear_centre).T
        rigid = np.zeros((len(x), 4, 3))
        rigid[:, 0, 0] = rigid[:, 1, 1] = rigid[:, 3, 2] = 1
        rigid[:, 0, 2], rigid[:, 1, 2] = -y, x
        self._rigid = rigid.reshape(-1, 3)
        # First what a rigid outline can do, with any uz; then what only a deforming one can.
        unit, is_axial = np.eye(strips.freedoms), np.arange(strips.freedoms) % 4 == 2
        self._basis = np.hstack([self._rigid, unit[:, is_axial], unit[:, ~is_axial][:, 3:]])
        self._own = self._own_rows()
        self._mean = np.linalg.lstsq(self._own @ self._rigid, self._own, rcond=None)[0]

    def _strain_rows(self, member: MemberModel) -> Array:
        """(3 powers of k, strains, freedoms)."""
        strips = self._strips
        model = StripModel(LoadedStrips(strips, np.zeros(len(strips.nodes))), member.material)
        local = model.strain_rows.copy()
        # Poisson's contraction is in the beam's E already, and must not pass for distortion.
        local[:, STRETCH, :, 1] = local[:, BEND_ACROSS, :, 2] = 0
        rows = np.zeros((3, len(local), 24, strips.freedoms))
        for strip, ends in enumerate(strips.ends):
            columns = (4 * ends[:, None] + np.arange(4)).ravel()
            rows[:, strip][..., columns] = local[strip].reshape(24, 3, 8).swapaxes(0, 1)
        booms = np.zeros((3, len(strips.nodes), strips.freedoms))
        booms[1, :, 2::4] = np.diag(np.sqrt(self._young * strips.lumped_areas))
        return np.concatenate([rows.reshape(3, -1, strips.freedoms), booms], axis=1)

    def _own_rows(self) -> Array:
        """Rows whose squares add up to the walls' kinetic energy in the section's plane."""
        strips = self._strips
        strip, position, weight = strips.gauss_points
        shapes = strips.shapes(strip, position)
        roots = np.sqrt(weight * between(strips.thickness[strip], position))[:, None]
        booms = np.kron(np.diag(np.sqrt(strips.lumped_areas)), np.eye(4)[:2])
        rows = np.vstack([roots * shapes.v.toarray(), roots * shapes.w.toarray(), booms])
        return np.array(np.linalg.qr(rows, mode="r")) * math.sqrt(self._inertia.density)

    def _rows_at(self, at: Point | None) -> Array:
        """(ux, uy, φ) of a point: on an arm from the nearest wall, or at a centre the mean's."""
        model, strips = self._model, self._strips
        if at is None or is_spread(model, at):
            return freedom_rows(model, at, on_wall=False)[np.ix_(_IN_PLANE, _IN_PLANE)] @ self._mean
        distances, positions = strips.nearest(at)
        strip = np.array([distances.argmin()])
        shapes = strips.shapes(strip, positions[strip])
        v, w, turn = (rows.toarray() for rows in (shapes.v, shapes.w, shapes.dw))
        dx, dy = at - strips.points(strip, positions[strip])[0]
        shift = strips.tangents[strip].T * v + strips.normals[strip].T * w
        return np.vstack([shift + np.array([[-dy], [dx]]) * turn, turn])

    def _flexibility(self, bay: Bay, k: float) -> Array:
        """Columns C such that C·Cᵀ is what distortion adds to the flexibility."""
        checkpoint()
        covers = tuple(
            (min(line.end, bay.end) - max(line.start, bay.start)) / (bay.end - bay.start)
            for line in self._layout.line_restraints
        )
        key = f"{k:.3g}", covers
        if key not in self._shapes:
            rows = [np.tensordot(k ** np.arange(3), self._strains, 1)]
            for line, share in zip(self._layout.line_restraints, covers):
                if share > _COVERS:
                    rigid = self._young * (self._model.size**2 if line.freedom == TWIST else 1)
                    row = self._rows_at(line.at)[_IN_PLANE.index(line.freedom)]
                    rows.append(math.sqrt(min(share * line.stiffness, rigid)) * row[None])
            upper = np.linalg.qr(np.vstack(rows) @ self._basis, mode="r")
            shapes = linalg.solve_triangular(upper, self._basis.T, trans="T").T
            self._shapes[key] = shapes[:, 3 + len(self._strips.nodes) :]
        return self._shapes[key] * math.sqrt(self._softening)

    def _freedom_of_points(self) -> Array:
        """For each point mass: 0 on a diaphragm, and 1 where none stiffens the walls under it."""
        gaps = np.abs(self._inertia.point_stations[:, None] - self._stations)
        return (2 * gaps.min(axis=1, initial=np.inf) / self._model.size).clip(0, 1) ** 2

    def _system(self, bay: Bay, k: float) -> tuple[Array, Array]:
        """Rows of the kinetic energy of all masses, and the distortional flexibility in them."""
        masses: dict[Point | None, Array] = defaultdict(lambda: np.zeros((2, 3)))
        position, weight = gauss(8)
        for line in self._inertia.lines:
            start, end = max(line.start, bay.start), min(line.end, bay.end)
            z = start + (end - start) * position
            weights = max(end - start, 0) * weight * bay.weights(z)
            mass = weights @ mass_along(line, z)
            masses[line.at][0] += mass, mass, weights.sum() * line.inertia
        for point, freedom in zip(self._inertia.points, self._freedom_of_points()):
            sizes = np.array([point.mass, point.mass, point.inertia])
            masses[point.at] += bay.weights(point.z) * np.array([sizes, freedom * sizes**2])
        rows, dents = [self._own], [np.zeros(len(self._own))]
        for at, (sizes, squares) in masses.items():
            own = self._rows_at(at)
            rows.append(np.sqrt(sizes)[:, None] * own)
            dent = self._dent(bay, own) if squares.any() else 0.0
            dents.append(dent * squares / sizes.clip(1e-300))
        kinetic = np.vstack(rows)
        shapes = kinetic @ self._flexibility(bay, k)
        return kinetic, shapes @ shapes.T + np.diag(np.concatenate(dents))

    def _dent(self, bay: Bay, rows: Array) -> Array:
        """The flexibility under a point force that the waves shorter than the bay's add."""
        first = 1.5 * math.pi / bay.half_wave
        span = math.log(max(15 / self._model.size / first, 1.01))
        position, weight = gauss(5)
        waves = first * np.exp(span * position)
        each = [((rows @ self._flexibility(bay, k)) ** 2).sum(axis=1) for k in waves]
        return (weight * waves * span / math.pi) @ np.array(each)

    def lowered(self, modes: NaturalModes, index: int) -> tuple[float, float]:
        """A mode's ω² with a deforming outline, and the lowest ω² that it and the walls share."""
        checkpoint()
        square, crest = modes.eased[index], modes.crests[index]
        if square == 0:
            return 0.0, 0.0
        bay = next(bay for bay in self._bays if crest <= bay.end)
        k = max(math.pi / bay.half_wave, modes.wavenumbers[index])
        kinetic, flexibility = self._system(bay, k)
        on_walls = 1 - modes.in_points[index] @ (1 - self._freedom_of_points())
        on_walls = min(max(on_walls * (1 - modes.shares[index, 2]), 0), 1)
        mode = kinetic @ self._rigid @ modes.crest_movements[index]
        mode *= math.sqrt(on_walls) / (np.linalg.norm(mode) or 1)
        mode = np.append(mode, math.sqrt(1 - on_walls))
        values, vectors = np.linalg.eigh(
            np.pad(flexibility, (0, 1)) + np.outer(mode, mode) / square
        )
        return min(1 / values[np.abs(mode @ vectors).argmax()], square), 1 / values[-1]

    def lowest_own(self) -> tuple[float, float]:
        """The ω² of the walls' lowest mode, and the middle of its bay."""

        def carried(bay: Bay) -> float:
            inertia, z = self._inertia, np.linspace(bay.start, bay.end, 9)
            points = bay.weights(inertia.point_stations) @ [mass.mass for mass in inertia.points]
            return float(points + sum(mass_along(line, z).mean() for line in inertia.lines))

        longest = sorted(self._bays, key=lambda bay: -bay.half_wave)[:_BAYS]
        heaviest = [bay for bay in sorted(self._bays, key=carried)[-_BAYS:] if carried(bay)]
        return min(
            (
                1 / np.linalg.eigvalsh(self._system(bay, math.pi / bay.half_wave)[1])[-1],
                (bay.start + bay.end) / 2,
            )
            for bay in {*longest, *heaviest}
        )


def is_spread(model: SectionModel, at: Point | None) -> bool:
    """Whether a mass there belongs to the section as a whole."""
    centres = np.array([model.torsion.shear_centre, model.moments.centroid])
    return at is None or np.linalg.norm(centres - at, axis=1).min() < _AT_CENTRE * model.size


def _bays(diaphragms: list[float], length: float) -> list[Bay]:
    if not diaphragms:
        return [Bay(0, length, -2 * length, 5 * length)]
    first, last = diaphragms[0], diaphragms[-1]
    bays = [Bay(0, first, first, 2 * first)]
    bays += [Bay(start, end, start, end - start) for start, end in zip(diaphragms, diaphragms[1:])]
    bays.append(Bay(last, length, last, 2 * (length - last)))
    return [bay for bay in bays if bay.end - bay.start > 1e-6 * length]
