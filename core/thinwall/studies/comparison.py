"""One member solved by all four theories, side by side."""

from __future__ import annotations

from typing import Mapping

from ..basics import Array, Immutable, Progress
from ..blas import one_thread
from ..errors import ThinWallError
from ..field import Peak
from ..member.result import MemberResult
from ..member.solving import THEORIES
from ..notices import Notice, Noticing, notices_of
from ..quantities import ALONG_MEMBER, STRESSES, Quantity, find_quantity
from .member import Member, checked_member

_COMPARED = ("twist", "warping", "shear", "von Mises")


class Comparison(Immutable, Noticing):
    """A theory that cannot solve the member is in `refusals`, with its reason, not in `results`.

    The warnings and notes are those of the fullest theory in `results`.
    """

    quantities: tuple[Quantity, ...] = tuple(
        find_quantity(name, STRESSES + ALONG_MEMBER) for name in _COMPARED
    )
    _results: dict[str, MemberResult[Member]]
    _refusals: dict[str, Notice]

    def __init__(
        self, results: Mapping[str, MemberResult[Member]], refusals: Mapping[str, Notice]
    ) -> None:
        self._set(_results=dict(results), _refusals=dict(refusals))

    @property
    def results(self) -> dict[str, MemberResult[Member]]:
        return dict(self._results)

    @property
    def refusals(self) -> dict[str, Notice]:
        return dict(self._refusals)

    @property
    def table(self) -> dict[str, dict[str, Peak]]:
        """For each theory, the peak of each of the `quantities` by its name."""
        return {
            theory: {name: result.peak(name) for name in _COMPARED}
            for theory, result in self._results.items()
        }

    def diagrams(self, quantity: str) -> dict[str, tuple[Array, Array]]:
        """For each theory, stations and values of any quantity that all theories have."""
        return {theory: result.diagram(quantity) for theory, result in self._results.items()}

    def _find_notices(self) -> tuple[Notice, ...]:
        return notices_of(self._results[max(self._results, key=THEORIES.index)])

    def __str__(self) -> str:
        lines = [f"{'':18}" + "".join(f"{name:>12}" for name in _COMPARED)]
        for theory, peaks in self.table.items():
            lines.append(f"{theory:18}" + "".join(f"{p.value:12.4g}" for p in peaks.values()))
        return "\n".join(lines + [f"{theory:18}{why}" for theory, why in self._refusals.items()])


@one_thread
def compare_theories(member: Member, progress: Progress | None = None) -> Comparison:
    """Twist, warping stress, shear stress and von Mises stress by every theory."""
    checked_member(member)
    tell = progress or (lambda share: None)
    cancelled: list[ThinWallError] = []

    def during_distortion(share: float) -> None:
        try:
            tell(0.3 + 0.6 * share)
        except ThinWallError as error:  # The caller's own, which is no refusal.
            cancelled.append(error)
            raise

    results, refusals = {}, {}
    for index, theory in enumerate(THEORIES):
        tell(index / 10)
        try:
            results[theory] = member.solve(theory, during_distortion)
        except ThinWallError as error:
            if cancelled:
                raise
            refusals[theory] = error.notice
            continue
        for name in _COMPARED:
            results[theory].peak(name)
    if not results:
        raise ThinWallError(refusals["shear-deformable"])
    tell(1.0)
    return Comparison(results, refusals)
