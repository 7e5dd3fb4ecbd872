"""Members that are too slender or too large for the distortional theory."""

from __future__ import annotations

from ...errors import ThinWallError, refusal
from ...section.strips import Strips
from .mesh import Mesh

MAX_SLENDERNESS = 2_000  # length over the section's size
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


def check_memory(strips: Strips, mesh: Mesh) -> None:
    needed = 8 * strips.freedoms**2 * (6 * len(mesh.lengths) + 28 * len(set(mesh.kinds)))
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
