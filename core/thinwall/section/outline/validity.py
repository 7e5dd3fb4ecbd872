"""Where an outline's stresses are uncertain, and how far its plates differ from the solid."""

from __future__ import annotations

from typing import TYPE_CHECKING, Iterator, NamedTuple

import numpy as np

from ...notices import Notice, note, warning
from ...phrases import Phrase, joined, measured, phrase
from ..properties import SectionProperties

if TYPE_CHECKING:
    from .solid_model import SolidModel

_NOTICEABLE, _GROSS = 0.05, 0.15
_CENTRE_NOTICEABLE, _CENTRE_GROSS = 0.01, 0.05  # of the size
# Fillets and lumps stiffen the solid in torsion, so plates that lack them err on the safe side.
_GROSS_LOSS_OF_J = 0.5


class _Difference(NamedTuple):
    clause: Phrase
    is_gross: bool


def corner_notices(model: SolidModel) -> Iterator[Notice]:
    if model.sharp_corners:
        others, (point, radius) = len(model.sharp_corners) - 1, model.sharp_corners[0]
        first = phrase("{at:point}", at=point)
        yield note(
            "sharp-corner",
            "Shear stress has no finite peak at the sharp inner corner at {corners}: the value "
            "shown is that at a small distance, here {radius:length.3}. Draw the fillet to get "
            "the true peak.",
            corners=phrase("{first} and {others:count} more", first=first, others=others)
            if others
            else first,
            radius=radius,
        )


def stress_notices(model: SolidModel) -> Iterator[Notice]:
    """These take the stresses' own mesh, which is far finer than that of the constants."""
    if not model.are_stresses_resolved:
        yield warning(
            "stresses-unresolved",
            "The outline is too intricate to be resolved everywhere: shear stresses may be "
            "{error:percent} off in places. Leave out its smallest details.",
            error=model.unit_stresses.error,
        )


def difference_notices(
    solid: SectionProperties, plates: SectionProperties, size: float
) -> tuple[Notice, ...]:
    """One notice that names every difference, or none."""
    found = list(_differences(solid, plates, size))
    if not found:
        return ()
    differences = joined((own.clause for own in found), "; ")
    if any(own.is_gross for own in found):
        return (
            warning(
                "plate-model-differs",
                "The plate model differs from the solid section: {differences}. Results that come "
                "from the plates may be as far off. Give the section by its centre lines, with "
                "thicknesses that bring it closer to the solid.",
                differences=differences,
            ),
        )
    return (
        note(
            "plate-model-approximate",
            "The plate model is approximate: {differences}. So are results that come from the "
            "plates.",
            differences=differences,
        ),
    )


def _differences(
    solid: SectionProperties, plates: SectionProperties, size: float
) -> Iterator[_Difference]:
    if plates.cells != solid.cells:
        clause = phrase(
            "it has {cells:count} cells for {holes:count} holes",
            cells=plates.cells,
            holes=solid.cells,
        )
        yield _Difference(clause, True)
    for name, kind, found, exact, gross_loss in (
        (phrase("area"), "area", plates.area, solid.area, _GROSS),
        ("I1", "inertia", plates.i1, solid.i1, _GROSS),
        ("I2", "inertia", plates.i2, solid.i2, _GROSS),
        ("J", "inertia", plates.torsion_constant, solid.torsion_constant, _GROSS_LOSS_OF_J),
    ):
        error = found / exact - 1
        if abs(error) > _NOTICEABLE:
            yield _Difference(
                _against(name, kind, found, exact), not -gross_loss <= error <= _GROSS
            )
    # Where the midline hardly warps, as in an angle, the solid's Cw is the walls' own.
    midline, exact = plates.warping_constant, solid.warping_constant
    nearest = np.clip(exact, midline, midline + plates.through_thickness_warping_constant)
    if exact and abs(nearest / exact - 1) > _NOTICEABLE:
        # A cell resists torsion by J, and so does a section whose midline hardly warps.
        matters = not solid.cells and midline > plates.through_thickness_warping_constant
        is_gross = matters and abs(nearest / exact - 1) > _GROSS
        yield _Difference(_against("Cw", "warping constant", midline, exact), bool(is_gross))
    distance = np.linalg.norm(np.subtract(plates.shear_centre, solid.shear_centre))
    if distance > _CENTRE_NOTICEABLE * size:
        clause = phrase("its shear centre lies {distance:length.3} away", distance=distance)
        yield _Difference(clause, bool(distance > _CENTRE_GROSS * size))


def _against(name: str, kind: str, found: float, exact: float) -> Phrase:
    return phrase(
        "its {name} is {found} against {exact} ({sign}{error:percent})",
        name=name,
        found=measured(found, f"{kind}.4"),
        exact=measured(exact, f"{kind}.4"),
        sign="+" if found > exact else "-",
        error=abs(found / exact - 1),
    )
