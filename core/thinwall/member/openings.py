"""Holes, slots and copes, as the material that is missing at some stations."""

from __future__ import annotations

from functools import cached_property
from typing import Any, Iterable

import numpy as np

from ..basics import Array, Immutable, Points, read_only
from ..errors import finite, listed, refusal
from ..phrases import phrase
from ..section.outline.segments import signed_area


class NetCut(Immutable):
    """What is missing from the gross section at the station `z`.

    `removed` holds polygons (n, 2) in the section's coordinates, which run either way round and
    are kept anticlockwise. Those without area are dropped: at the tip of a round hole none is left.
    """

    z: float
    removed: tuple[Array, ...]

    def __init__(self, z: float, removed: Iterable[Points] = ()) -> None:
        station = finite(z, phrase("the station of a net cut"))
        given = listed(removed, phrase("what a net cut removes"))
        polygons = (_polygon(points, station) for points in given)
        self._set(z=station, removed=tuple(p for p in polygons if p is not None))

    @cached_property
    def shape(self) -> tuple[bytes, ...]:
        """The same for cuts that remove the same polygons, wherever they lie along the member."""
        return tuple(polygon.tobytes() for polygon in self.removed)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, NetCut) and (self.z, self.shape) == (other.z, other.shape)

    def __hash__(self) -> int:
        return hash((self.z, self.shape))

    def __reduce__(self) -> tuple[Any, ...]:
        return NetCut, (self.z, self.removed)

    def __repr__(self) -> str:
        return f"NetCut({self.z!r}, {[polygon.tolist() for polygon in self.removed]})"

    def moved(self, distance: float) -> NetCut:
        """The same cut, `distance` further along the member."""
        cut = NetCut(self.z + finite(distance, phrase("the distance")))
        cut._set(removed=self.removed, shape=self.shape)
        return cut


class Opening(Immutable):
    """A hole, a slot or a cope, from its first cut to its last.

    `cuts` rise in z, lie close enough to follow its shape, and include its weakest one. Two may
    share a station where the shape jumps. Openings may overlap along the member.
    """

    name: str
    cuts: tuple[NetCut, ...]

    def __init__(self, name: str, cuts: Iterable[NetCut]) -> None:
        if not isinstance(name, str) or not name.strip():
            raise refusal(
                "wrong-type", "an opening's name must be a text, not {given:quoted}", given=name
            )
        given = listed(cuts, phrase("the cuts of {name}", name=name))
        for cut in given:
            if not isinstance(cut, NetCut):
                raise refusal(
                    "wrong-type",
                    "each cut of {name} must be a NetCut, not {given:quoted}",
                    name=name,
                    given=cut,
                )
        for before, cut in zip(given, given[1:]):
            if cut.z < before.z:
                raise refusal(
                    "bad-opening",
                    "the cuts of {name} are out of order: z = {z:station} follows {before:length}",
                    name=name,
                    z=cut.z,
                    before=before.z,
                )
        if not any(cut.removed for cut in given) or given[0].z == given[-1].z:
            raise refusal(
                "bad-opening",
                "{name} removes nothing: it needs cuts at its start and its end, and a polygon "
                "with an area",
                name=name,
            )
        self._set(name=name, cuts=given)

    @property
    def start(self) -> float:
        """The station of the first cut."""
        return self.cuts[0].z

    @property
    def end(self) -> float:
        """The station of the last cut."""
        return self.cuts[-1].z

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Opening) and (self.name, self.cuts) == (other.name, other.cuts)

    def __hash__(self) -> int:
        return hash((self.name, self.cuts))

    def __repr__(self) -> str:
        return f"<Opening {self.name!r} from z = {self.start:g} to {self.end:g}>"

    def moved(self, distance: float, name: str | None = None) -> Opening:
        """The same opening, `distance` further along the member."""
        return Opening(name or self.name, [cut.moved(distance) for cut in self.cuts])


def checked_openings(openings: Iterable[Opening]) -> tuple[Opening, ...]:
    given = listed(openings, phrase("openings"))
    for opening in given:
        if not isinstance(opening, Opening):
            raise refusal(
                "wrong-type", "each opening must be an Opening, not {given:quoted}", given=opening
            )
    return given


def openings_up_to(openings: Iterable[Opening], length: float) -> tuple[Opening, ...]:
    """What is left of them in a member that is sawn off at `length`."""
    kept = []
    for opening in openings:
        cuts = [cut for cut in opening.cuts if cut.z < length * (1 - 1e-6)]
        if opening.end <= length:
            kept.append(opening)
        elif cuts:
            beside = opening.cuts[len(cuts) - 1 : len(cuts) + 1]
            weaker = max(beside, key=lambda cut: sum(map(signed_area, cut.removed)))
            cuts.append(NetCut(length, weaker.removed))
            kept += [Opening(opening.name, cuts)] if any(cut.removed for cut in cuts) else []
    return tuple(kept)


def _polygon(points: Points, z: float) -> Array | None:
    try:
        corners = np.array(points if isinstance(points, np.ndarray) else list(points), dtype=float)
    except (TypeError, ValueError):
        corners = np.zeros(0)
    if corners.ndim != 2 or corners.shape[1] != 2 or len(corners) < 3:
        raise refusal(
            "bad-opening",
            "what is removed at z = {z:station} is no list of polygons: each needs three or more "
            "points (x, y)",
            z=z,
        )
    if not np.isfinite(corners).all():
        raise refusal(
            "not-a-number", "a corner of the net cut at z = {z:station} is not finite", z=z
        )
    area = signed_area(corners)
    if 2 * abs(area) <= 1e-12 * np.abs(corners - corners[0]).max() ** 2:
        return None
    # Adding zero turns −0.0 into 0.0, so that equal polygons have equal bytes.
    return read_only((corners if area > 0 else corners[::-1]) + 0.0)
