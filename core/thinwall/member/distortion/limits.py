"""Members that are too slender or too large for the distortional theory."""

from __future__ import annotations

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


def assembly_bytes(strips: Strips, mesh: Mesh) -> int:
    """Counted in squares of the strips' freedoms. A joint has 5/3 as many freedoms: fewer at a
    station, and far fewer at a rigid diaphragm."""
    links = set(zip(mesh.runs, mesh.faces, mesh.faces[1:]))
    squares = 12.0 * len(set(mesh.kinds))
    squares += sum(5.6 * len(run) for run in set(mesh.runs) if len(run) > 1)
    squares += sum(3 if start[1] and end[1] else 8 for _, start, end in links if any(start + end))
    squares += sum(0.6 if is_rigid else 3.3 if kinks else 5.6 for kinks, is_rigid in mesh.faces)
    return int(8 * squares * strips.freedoms**2)


def check_memory(strips: Strips, mesh: Mesh) -> None:
    needed = modes_bytes(strips) + assembly_bytes(strips, mesh)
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
