"""The chords of a fillet or bore, rounded back into the curve that they stand for.

Every kink makes the stresses singular, however slightly, and following that ripple takes some
forty triangles a chord. The curve lies a hundredth of a chord beside them, so the sliver
between the two is added to the equations as a skin that conducts along the face, and the mesh
stays as it is (Bramble, Dupont and Thomée 1972). The slivers' areas cancel.
"""

from __future__ import annotations

import math

import numpy as np

from ...basics import Array, gauss
from .elements import SIDE_NODES, Elements
from .polygon import Polygon
from .segments import dot, norm

# Drawn curves are divided more finely. A coarser polygon may be meant as one.
LARGEST_ROUNDED = math.radians(10.5)
_LEAST_WALL = 1.45  # chords; the face of a thinner wall cannot be moved without the other
# Of a triangle's height. A deeper cut could take more out of it than it has.
_DEEPEST = 0.08
_THIRDS = np.linspace(0, 1, 4)
_GAUSS_POINTS, _GAUSS_WEIGHTS = gauss(5)
_CUBICS = np.linalg.inv(np.vander(_THIRDS, increasing=True))
# (Gauss points, nodes of a side): the shapes, and their derivatives by the share of its length.
_VALUES = np.vander(_GAUSS_POINTS, 4, increasing=True) @ _CUBICS
_SLOPES = np.vander(_GAUSS_POINTS, 3, increasing=True) * [1, 2, 3] @ _CUBICS[1:]


def rounded_turns(polygon: Polygon) -> Array:
    """At each point, the turn that is rounded off, positive at an inner kink: zero off a curve."""
    on_curve = np.maximum(polygon.chord_angles, polygon.chord_angles[polygon.preceding]) > 0
    is_thick = polygon.thickness > _LEAST_WALL * polygon.shorter_edge
    is_gentle = np.abs(polygon.turns) < LARGEST_ROUNDED
    return -polygon.turns * (on_curve & is_thick & is_gentle)


class Rounding:
    """For the sides of a mesh that lie on the outline, in the order of `mesh.on_boundary`.

    `triangles` and `nodes` pick each one's four nodes from an array (triangles, 10), and
    `normals` (sides, 4, 2) are those of the rounded face there. It `is_whole` if the mesh lets all
    the `wanted` turns be rounded.
    """

    def __init__(self, polygon: Polygon, elements: Elements, wanted: Array) -> None:
        mesh = elements.mesh
        triangle, side = np.nonzero(mesh.on_boundary)
        self.triangles, self.nodes = triangle[:, None], SIDE_NODES[side]
        self._elements, start = elements, mesh.triangles[triangle, side]
        face, self._lengths = mesh.face[start], norm(mesh.spans[triangle, side])[:, None]
        self._tangents = along = polygon.tangents[face, None]
        begins = norm(mesh.points[start] - polygon.points[face])[:, None]
        places = begins + self._lengths * np.append(_GAUSS_POINTS, _THIRDS)
        deepest = _DEEPEST * 2 * mesh.areas[self.triangles] / self._lengths
        turns = wanted.copy()
        while True:
            offsets, slopes = _offsets(polygon, turns, face, places)
            too_deep = face[(offsets < -deepest).any(axis=1)]
            if not len(too_deep):
                break
            # Beside a detail that is far smaller than the chords, their kinks stay.
            turns[too_deep] = turns[polygon.following[too_deep]] = 0
        self.is_whole = np.array_equal(turns, wanted)
        self._weights = offsets[:, :-4] * _GAUSS_WEIGHTS
        self.normals = along[..., ::-1] * [1, -1] - slopes[:, -4:, None] * along

    def on_faces(self, vectors: Array) -> Array:
        """A vector field as (sides, 4, 2)."""
        return vectors[:, self.triangles, self.nodes].transpose(1, 2, 0)

    def stiffened(self, matrices: Array) -> Array:
        """The triangles' matrices, to which the slivers' are added in place."""
        slivers = (_SLOPES.T * (self._weights / self._lengths)[:, None]) @ _SLOPES
        places = self.triangles[..., None], self.nodes[..., None], self.nodes[:, None]
        np.add.at(matrices, places, slivers)
        return matrices

    def flux_load(self, vectors: Array) -> Array:
        """What the slivers add to `Elements.flux_load`."""
        along = dot(self.on_faces(vectors), self._tangents) @ _VALUES.T
        nodes = self._elements.nodes[self.triangles, self.nodes]
        loads = (self._weights * along) @ _SLOPES
        return np.bincount(nodes.ravel(), loads.ravel(), self._elements.count)


def _offsets(polygon: Polygon, turns: Array, face: Array, places: Array) -> tuple[Array, Array]:
    """How far the curve lies outside the edges `face`, at distances along them, and its slope.

    Each kink is spread over a chord's length to either side, by a cubic of no area. Between equal
    chords, two of them add up to the arc.
    """
    offsets, slopes = np.zeros_like(places), np.zeros_like(places)
    from_end = polygon.lengths[face, None] - places
    for corner, distance, way in ((face, places, 1), (polygon.following[face], from_end, -1)):
        reach, turn = polygon.shorter_edge[corner, None], turns[corner, None]
        x = np.minimum(distance / reach, 1)
        offsets += turn * reach * (1 - x) ** 2 * (1 - 4 * x) / 12
        slopes += way * turn * (1 - x) * (2 * x - 1) / 2
    return offsets, slopes
