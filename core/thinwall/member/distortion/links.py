"""What lies between two joints, with only the freedoms that it shares with its neighbours."""

from __future__ import annotations

import numpy as np

from ...basics import Array
from .condensation import Condensation, times
from .elements import Symmetric
from .modes import RIGID_MODES, Modes


class Face:
    """The `size` freedoms that the elements on both sides of a joint share.

    At a station each side has its own kinks, and only the smooth slopes are shared. A rigid
    diaphragm `keeps_shape`: of the in-plane modes, only the rigid ones are left in its `values`.
    """

    def __init__(self, modes: Modes, at_station: bool, keeps_shape: bool) -> None:
        self._modes, self._at_station = modes, at_station
        self.is_plain = not (at_station or keeps_shape)
        self.values = RIGID_MODES if keeps_shape else modes.values.stop
        self.kinks = modes.kinks.shape[1] * at_station
        self.size = modes.size - self.kinks - (modes.values.stop - self.values)
        # Counted from the end, as a piece may lack the values that a diaphragm holds.
        self._warps = slice(modes.warps.start - modes.size, None)
        self._slopes = slice(modes.slopes.start - modes.size, self._warps.start)

    def shared(self, forces: Array) -> Array:
        """Forces on all freedoms, as forces on the shared ones."""
        if self.is_plain:
            return forces
        modes, slopes = self._modes, forces[..., self._slopes]
        slopes = times(slopes, modes.smooth) if self._at_station else slopes
        parts = forces[..., : self.values], slopes, forces[..., self._warps]
        return np.concatenate(parts, axis=-1)

    def on_kinks(self, forces: Array) -> Array:
        return times(forces[..., self._slopes], self._modes.kinks[:, : self.kinks])

    def expand(self, shared: Array, kinks: Array) -> Array:
        if self.is_plain:
            return shared
        modes, warps = self._modes, self.size - self._modes.axial.shape[1]
        slopes = shared[..., self.values : warps]
        if self._at_station:
            slopes = times(slopes, modes.smooth.T) + times(kinks, modes.kinks.T)
        moved = np.zeros((*shared.shape[:-1], modes.size))
        moved[..., : self.values], moved[..., modes.slopes] = shared[..., : self.values], slopes
        moved[..., modes.warps] = shared[..., warps:]
        return moved


class Link:
    """A piece between two faces, with its kinks condensed.

    `blocks[i][j]` gives the forces on face i from the movements of face j. Each face looks into
    the piece, so the link also serves the other way round.
    """

    def __init__(self, piece: Symmetric, faces: tuple[Face, Face]) -> None:
        self._faces = first, second = faces
        found: dict[tuple[bool, Face, Face], tuple[Array, Array, Array]] = {}

        def parts(i: int, j: int) -> tuple[Array, Array, Array]:
            """Kinks by kinks, kinks by shared, and shared by shared."""
            key = i == j, faces[i], faces[j]
            if key not in found:
                matrix, rows, columns = piece.near if i == j else piece.far, faces[i], faces[j]
                kinks = rows.on_kinks(matrix).T
                shared = matrix if rows.is_plain else rows.shared(matrix).T
                found[key] = columns.on_kinks(kinks), columns.shared(kinks), columns.shared(shared)
            return found[key]

        def whole(part: int) -> Array:
            return np.block([[parts(i, j)[part] for j in (0, 1)] for i in (0, 1)])

        if first.is_plain and second.is_plain:
            self._kinks = Condensation(np.zeros((0, 0)), np.zeros((0, 2 * first.size)))
            self.blocks = [[piece.near, piece.far], [piece.far, piece.near]]
        else:
            self._kinks = Condensation(whole(0), whole(1))
            stiffness = self._kinks.remaining(whole(2))
            sides = slice(0, first.size), slice(first.size, None)
            self.blocks = [[stiffness[rows, columns] for columns in sides] for rows in sides]

    def carry(self, forces: Array) -> tuple[list[Array], Array]:
        """From forces (..., 2, freedoms): those on each face, and a part kept for `recover`."""
        ends = [(face, forces[..., side, :]) for side, face in enumerate(self._faces)]
        added, kept = self._kinks.carry(np.concatenate([f.on_kinks(own) for f, own in ends], -1))
        added += np.concatenate([face.shared(own) for face, own in ends], -1)
        size = self._faces[0].size
        return [added[..., :size], added[..., size:]], kept

    def recover(self, shared: list[Array], kept: Array) -> Array:
        kinks, count = self._kinks.recover(np.concatenate(shared, -1), kept), self._faces[0].kinks
        parts = zip(self._faces, shared, (kinks[..., :count], kinks[..., count:]))
        return np.stack([face.expand(*moved) for face, *moved in parts], axis=-2)
