"""Knowing one of a shape's solids again after an edit, since FreeCAD only numbers them."""

from __future__ import annotations

import math
from typing import Any, NamedTuple, Sequence

import numpy as np
import Part

from .placement import as_matrix

_last: list[Any] = []


class Trait(NamedTuple):
    """`radii` are those of gyration, rising: the first two tell the section at any length."""

    volume: float
    radii: Sequence[float]
    centre: Sequence[float]
    axis: Sequence[float]

    def is_congruent(self, other: Trait) -> bool:
        pairs = zip((self.volume, *self.radii), (other.volume, *other.radii))
        return all(math.isclose(*pair, rel_tol=1e-6) for pair in pairs)

    def is_same(self, other: Trait) -> bool:
        is_here = math.dist(self.centre, other.centre) <= 1e-4 * self.radii[1]
        return is_here and self.is_congruent(other)

    def has_section_of(self, other: Trait) -> bool:
        """Holes and end cuts alter it a little."""
        own, others = ((*t.radii[:2], t.volume / (t.radii[2] or 1)) for t in (self, other))
        return all(math.isclose(*pair, rel_tol=0.05) for pair in zip(own, others))

    def lies_along(self, other: Trait) -> bool:
        arm = np.subtract(other.centre, self.centre)
        along = abs(arm @ self.axis)
        return bool(
            abs(np.dot(self.axis, other.axis)) > 0.99
            and arm @ arm - along**2 <= max(self.radii[1], other.radii[1]) ** 2
            and along <= math.sqrt(3) * max(self.radii[2], other.radii[2])
        )


def trait_of(solid: Part.Solid) -> Trait:
    volume = abs(solid.Volume)
    if not volume > 0:
        return Trait(0.0, [0.0] * 3, [0.0] * 3, [0.0] * 3)
    moments, axes = np.linalg.eigh(as_matrix(solid.MatrixOfInertia)[:3, :3])
    radii = np.sqrt(np.abs(moments.sum() / 2 - moments) / volume)
    axis = axes[:, radii.argmax()].tolist()
    return Trait(volume, sorted(radii.tolist()), list(solid.CenterOfMass), axis)


def traits_around(solids: Sequence[Part.Solid], number: int) -> list[Trait]:
    """That of a solid, and then those of its neighbours in the numbering."""
    traits = _traits(solids)
    return [traits[n] for n in (number - 1, number - 2, number) if 0 <= n < len(traits)]


def recognised(
    solids: Sequence[Part.Solid], number: int, count: int, earlier: Sequence[Trait]
) -> int | None:
    """The present number of what was solid `number` of `count`, with `traits_around` it then."""
    (old, *neighbours), traits = earlier, dict(enumerate(_traits(solids), 1))
    own = traits.get(number) if len(solids) == count else None
    if own and own.is_congruent(old):
        return number
    if same := [n for n, trait in traits.items() if trait.is_same(old)]:
        return same[0]
    others = {n: t for n, t in traits.items() if not any(map(t.is_same, neighbours))}
    if own and number in others and own.has_section_of(old):
        return number
    in_place = [n for n, trait in others.items() if old.lies_along(trait)]
    alike = [n for n in in_place if traits[n].has_section_of(old)]
    if len(alike) == 1:
        return alike[0]
    return number if own and in_place == [number] else None  # It was given another section.


def _traits(solids: Sequence[Part.Solid]) -> list[Trait]:
    """The last answer is kept, since each solid of a shape asks in turn."""
    if solids and (not _last or _last[0] is not solids[0]):
        _last[:] = solids[0], [trait_of(solid) for solid in solids]
    return list(_last[1]) if solids else []
