"""Members that are too slender or too large for the distortional theory."""

from __future__ import annotations

import numpy as np

from ...errors import ThinWallError, refusal
from ...section.strips import Strips
from .mesh import Mesh

MAX_SLENDERNESS = 2_000  # length over the section's size
MAX_STRIPS = 400
MAX_BYTES = 2.5e9


def check_slenderness(length: float, size: float) -> None:
    if length > MAX_SLENDERNESS * size:
        raise refusal(
            "distortion-too-slender",
            "the member is {times:count} times as long as its section is wide, which is more than "
            "the limit of {limit:count} for distortion",
            times=round(length / size),
            limit=MAX_SLENDERNESS,
        )


def modes_bytes(strips: Strips) -> int:
    return 8 * 10 * strips.freedoms**2


def assembly_bytes(strips: Strips, mesh: Mesh, keeps_factors: bool) -> int:
    """Counted in squares of the strips' freedoms. A joint has 5/3 as many freedoms: fewer at a
    station, and far fewer at a rigid diaphragm."""
    squares = sum(6.7 * keeps_factors + 0.5 * bool(kind.beds) for kind in set(mesh.kinds))
    squares += sum(5.6 * (len(run) - 1) for run in set(mesh.runs))
    squares -= sum(2.2 for run in mesh.between_diaphragms if len(run) > 1)
    for _, start, end in mesh.links:
        squares += 3 if start[1] and end[1] else 8 if any(start + end) else 5.6
    squares += sum(0.6 if is_rigid else 3.3 if kinks else 5.6 for kinks, is_rigid in mesh.faces)
    # The stiffnesses of the pieces that wait to be built in.
    waiting = np.zeros(len(mesh.links))
    for first, last in mesh.needed.values():
        waiting[first : last + 1] += 5.6
    return int(8 * (squares + waiting.max()) * strips.freedoms**2)


def has_room_for_factors(strips: Strips, mesh: Mesh) -> bool:
    return modes_bytes(strips) + assembly_bytes(strips, mesh, True) <= MAX_BYTES


def check_memory(strips: Strips, mesh: Mesh) -> None:
    needed = modes_bytes(strips) + assembly_bytes(strips, mesh, False)
    if needed > MAX_BYTES:
        raise refusal(
            "distortion-too-large",
            "distortion of this section with loads, supports and diaphragms at {stations:count} "
            "stations needs {needed:ratio.3} GB, more than the limit of {limit:ratio}: solve a "
            "shorter part, join loads into line loads, or simplify the section",
            stations=len(mesh.stations),
            needed=needed / 1e9,
            limit=MAX_BYTES / 1e9,
        )


def ill_conditioned() -> ThinWallError:
    return refusal(
        "distortion-too-slender",
        "rounding would spoil the distortion of this member: its supports are too soft, or it is "
        'too slender or its walls too thin; use "shear-deformable"',
    )
