"""What to know of a signature curve and its modes."""

from __future__ import annotations

import math
from typing import Iterator

import numpy as np

from ..notices import Notice, note, warning
from ..phrases import marked
from .effects import Margins
from .pure_modes import MAX_NODES
from .strip_curve import StripCurve
from .strip_mode import StripMode

MODE_KINDS = (marked("local"), marked("distortional"))


def wall_notices(
    curve: StripCurve, local: StripMode | None, distortional: StripMode | None, margins: Margins
) -> Iterator[Notice]:
    """Of modes that may be missing, or far lower."""
    strips = curve.flats.strips
    if not np.allclose(strips.thickness, strips.shear_thickness, rtol=1e-3, atol=0):
        yield warning(
            "lattice-bars-unchecked",
            "Lattice walls are taken as solid sheets: check their bars for buckling.",
        )
    if curve.is_shell:
        imperfect = _imperfect_shell_factor(curve, local)
        if margins.are_lowered_by(imperfect):
            yield warning(
                "imperfect-shell",
                "Curved walls are very sensitive to imperfections: they may buckle at a factor as "
                "low as {factor:ratio.2}. Thicken them, or check them by a rule for shells.",
                factor=imperfect,
            )
    if distortional is None and curve.counts.clip(0, 2).sum() >= MAX_NODES:
        yield warning(
            "walls-unchecked",
            "The section has too many walls to find a distortional mode that is no minimum. Read "
            "the curve at the unbraced length, or draw the section with fewer walls.",
        )


def _imperfect_shell_factor(curve: StripCurve, local: StripMode | None) -> float:
    """By the knock-down αx of EN 1993-1-6:2007, D.1.2.2, for the lowest fabrication quality."""
    slenderness = curve.size / 2 / curve.flats.strips.thickness.min()
    classical = 0.605 * curve.material.E / slenderness / curve.compression(1.0)
    knock_down = 0.62 / (1 + 1.91 * (math.sqrt(slenderness) / 16) ** 1.44)
    return knock_down * min(classical, local.load_factor if local else math.inf)


def mode_notes(curve: StripCurve, kind: str, mode: StripMode) -> Iterator[Notice]:
    if not mode.is_minimum:
        yield note(
            "no-minimum",
            "The signature curve has no {kind:term} minimum: the value is read at the "
            "half-wavelength at which that mode alone is critical, {length:length.4}.",
            kind=kind,
            length=mode.half_wavelength,
        )
    stress, fy = curve.compression(mode.load_factor), curve.material.fy
    if fy is not None and stress > fy:
        yield note(
            "critical-above-yield",
            "The {kind:term} buckling stress is {ratio:ratio.3} times the yield stress: the "
            "result is elastic only.",
            kind=kind,
            ratio=stress / fy,
        )


def no_local_mode() -> Notice:
    return note(
        "no-minimum",
        "The signature curve has no local minimum: the buckling of the walls merges with a longer "
        "mode. The curve gives its factor at the unbraced length.",
    )
