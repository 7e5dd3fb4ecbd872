"""The fewest equally spaced diaphragms that keep distortion in bounds."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Iterator

import numpy as np

from ..basics import Progress
from ..blas import one_thread
from ..errors import positive, refusal
from ..member.model import layout_of
from ..member.result import MemberResult
from ..notices import Notice, Noticing, notices_of
from ..phrases import phrase
from ..section.section import model_of, plates_of
from ..section.stresses import unit_normal_stresses
from .member import Member, checked_member

MAX_BAYS = 60
_CLOSEST = 0.5  # of the section's size


@dataclass(frozen=True)
class DiaphragmSpacing(Noticing):
    """`stations` are those of the rigid diaphragms to add to the supports' own.

    `share` is the peak distortional normal stress over the peak bending stress that they leave,
    and `result` the member solved with them. `tried` holds (count, share) of every layout tried.
    """

    stations: tuple[float, ...]
    spacing: float
    share: float
    result: MemberResult[Member]
    tried: tuple[tuple[int, float], ...]

    @property
    def count(self) -> int:
        return len(self.stations)

    def _find_notices(self) -> tuple[Notice, ...]:
        return notices_of(self.result)


@one_thread
def diaphragm_spacing(
    member: Member, share: float, progress: Progress | None = None
) -> DiaphragmSpacing:
    """The fewest diaphragms for a distortional stress of at most `share` of the bending stress.

    They divide the whole length into equal bays and replace the member's `diaphragms`. Fewer
    may do where more do not, as one may fall under a load, so every count is tried in turn.
    """
    checked_member(member)
    limit = positive(share, phrase("the share of the bending stress"))
    tell = progress or (lambda _: None)
    layouts = sorted(_layouts(member), key=lambda layout: len(layout[0]))
    tried = []
    for index, (stations, spacing) in enumerate(layouts):

        def step(part: float, index: int = index) -> None:
            # Most searches end early, so the first layouts count for most.
            tell(1 - 0.85 ** (index + part / 2))

        result = member.replace(diaphragms=stations).solve("distortional", step)
        reached = _distortional_share(result)
        tried.append((len(stations), reached))
        if reached <= limit:
            tell(1.0)
            return DiaphragmSpacing(stations, spacing, reached, result, tuple(tried))
    count, best = min(tried, key=lambda pair: pair[1])
    raise refusal(
        "no-spacing",
        "no spacing down to {spacing:length.4} keeps the distortional stress within "
        "{limit:ratio.3} of the bending stress: the least is {best:ratio.3}, with {count:count} "
        "diaphragms. Put diaphragms under the point loads, or bring the loads in over the webs",
        spacing=min(spacing for _, spacing in layouts),
        limit=limit,
        best=best,
        count=count,
    )


def _layouts(member: Member) -> Iterator[tuple[tuple[float, ...], float]]:
    """The stations to add and their spacing; first of all, none."""
    length = member.length
    present = np.array([d.z for d in layout_of(member.replace(diaphragms=())).diaphragms])
    most = min(MAX_BAYS, math.ceil(length / (_CLOSEST * plates_of(member.section).size)))
    yield (), float(np.diff(np.union1d(present, [0, length])).max())
    for bays in range(1, most + 1):
        stations = np.linspace(0, length, bays + 1).tolist()
        added = tuple(z for z in stations if not (np.abs(present - z) <= 1e-9 * length).any())
        if added:
            yield added, length / bays


def _distortional_share(result: MemberResult) -> float:
    model = model_of(result.member.section)
    points = model.skin.points
    unit = unit_normal_stresses(model, points, np.zeros(len(points)))[:, 1:3]
    moments = np.column_stack([result.diagram(name)[1] for name in ("mx", "my")])
    bending = max(float(np.abs(unit @ pair).max()) for pair in moments)
    distortional = abs(result.peak("distortional").value)
    if bending <= 1e-6 * distortional or not bending:
        raise refusal(
            "no-bending", "the loads cause no bending stress to compare the distortion with"
        )
    return distortional / bending
