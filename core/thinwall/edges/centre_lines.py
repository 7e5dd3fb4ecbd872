"""A section from drawn centre lines."""

from __future__ import annotations

import math
from typing import Sequence

import numpy as np

from ..basics import Array, connected_parts
from ..errors import ThinWallError, positive
from ..notices import Notice, Place, warning
from ..phrases import phrase
from ..section.section import Section, plates_of
from .network import extent, join

# A gap is closed when it is below both: this share of the size, and of the thinnest wall.
GAP_OF_SIZE, _GAP_OF_THICKNESS = 5e-4, 0.2
_MOST_FREE_ENDS = 2_000


def section_from_centre_lines(
    curves: Sequence[Array], names: Sequence[str], thicknesses: Sequence[float], tolerance: float
) -> tuple[Section, list[str], list[Notice]]:
    """The section, each plate's name, and notes on what was mended. Tolerance 0 is automatic."""
    for name, thickness in zip(names, thicknesses):
        if not (isinstance(thickness, float) and 0 < thickness < math.inf):  # Naming is slow.
            positive(thickness, phrase("the thickness of {edge}", edge=name), "length")
    tolerance = tolerance or min(GAP_OF_SIZE * extent(curves), _GAP_OF_THICKNESS * min(thicknesses))
    network = join(curves, names, tolerance)
    nodes, plates, plate_names = [network.nodes], [], []
    count = len(network.nodes)
    for piece in network.pieces:
        chain = [piece.start, *range(count, count + len(piece.inner)), piece.end]
        count += len(piece.inner)
        nodes.append(piece.inner)
        plates += [(a, b, thicknesses[piece.curve]) for a, b in zip(chain, chain[1:])]
        plate_names += [names[piece.curve]] * (len(chain) - 1)
    try:
        return Section(np.concatenate(nodes), plates), plate_names, network.notes
    except ThinWallError as error:
        raise ThinWallError(with_wall_names(error.notice, plate_names)) from None


def hidden_gaps(section: Section, plate_names: Sequence[str]) -> list[Notice]:
    """Warnings of free ends that look joined to a wall but are not. Such a gap opens a cell."""
    model = plates_of(section)
    walls, warnings = model.walls, {}
    thickness = walls.thickness.max(axis=1)
    for segment, end in np.argwhere(walls.degree[walls.ends] == 1)[:_MOST_FREE_ENDS]:
        tip = walls.nodes[walls.ends[segment, end]]
        along, across = walls.project(tip)
        gaps = np.hypot(along - along.clip(0, walls.lengths), across)
        near = np.flatnonzero(gaps < 0.6 * thickness)
        # What hangs together with the end within that reach is its own wall.
        nodes, ends = np.unique(walls.ends[near], return_inverse=True)
        parts = connected_parts(len(nodes), ends.reshape(-1, 2))[ends.reshape(-1, 2)[:, 0]]
        others = near[parts != parts[near == segment]]
        if len(others):
            other = others[gaps[others].argmin()]
            first, second = (plate_names[i] for i in sorted(walls.plate[[segment, other]]))
            warnings[first, second] = warning(
                "hidden-gap",
                "There is a gap of {gap:length.3} between {first} and {second} at {at:point}, so "
                "they are not joined. Close it unless it is a slit.",
                gap=gaps[other],
                first=first,
                second=second,
                at=tip,
                place=Place(wall=walls.plate[segment]),
            )
    return list(warnings.values())[:4]


def with_wall_names(notice: Notice, names: Sequence[str]) -> Notice:
    """The notice with each plate called by the name of the edge that it was drawn as, if any."""
    return notice.renamed(lambda kind, plate: names[plate] if kind == "wall" and names else None)
