"""The mode in which a flange buckles sideways by bending the web, apart from those of lips."""

from __future__ import annotations

import math

import numpy as np

from ..material import Material
from ..member.model import MemberModel
from ..member.supports import LineSupport
from ..section.section import Section, model_of
from ..stability.critical_sections import runs_all_along
from ..stability.deforming.mode import MemberMode
from ..stability.held_walls import buckling_of
from ..stability.signature import SignatureCurve, signature_curve
from ..stability.strip_mode import StripMode
from ..stability.wall_modes import LONG_WAVE

_LONGER_THAN_LIPS = 1.8
_DRIVEN = 1.5


def sideways_factor(member: MemberModel) -> float:
    """On all loads together. Unlike a lip's mode, it has no reserve after buckling."""
    model = model_of(member.section)
    if model.cells:
        return math.inf
    buckling = buckling_of(member)
    # Without a line support, a lip's mode may hide a longer one that no strips show.
    wave = longest_lip_wave(member) if whole_line_supports(member) else LONG_WAVE * model.size
    modes = buckling.candidates("distortional")
    curves = [own.curve for own in buckling._walls[0].sections]
    long = [own for own in modes if own.half_wavelength > wave]
    if _loads_act_where_held(member):
        long = [own for own in long if _is_by_flange(own, curves)]
    if long and (long[0] is modes[0] or isinstance(long[0], MemberMode)):
        return long[0].load_factor
    # The whole member shows only its lowest mode. A long one lies above that, and above the
    # strips' value, which leaves out braces and the moment's gradient.
    long += [m for c in curves for m in c.candidates("distortional") if m.half_wavelength > wave]
    by_strips = min((own.load_factor for own in long), default=math.inf)
    return max([by_strips, *(own.load_factor for own in modes[:1])])


def _loads_act_where_held(member: MemberModel) -> bool:
    """Then none of them can push a free flange over."""
    held = [own.at for own in whole_line_supports(member) if own.at and (own.ux or own.uy)]
    reach = model_of(member.section).size / 2
    points = filter(None, (getattr(own, "at", None) for own in member.loads))
    return bool(held) and all(any(math.dist(at, own) < reach for own in held) for at in points)


def _is_by_flange(mode: StripMode, curves: list[SignatureCurve]) -> bool:
    """The strips carry the stresses along the member alone. Where they buckle only far later, a
    load on the flange buckles the web under it, which is a local effect with a reserve."""
    lengths = mode.half_wavelength * np.geomspace(0.3, 3, 7)
    return any(own._strips.factors(lengths).min() < _DRIVEN * mode.load_factor for own in curves)


def whole_line_supports(member: MemberModel) -> tuple[LineSupport, ...]:
    lines = [own for own in member.supports if isinstance(own, LineSupport)]
    return tuple(own for own in lines if runs_all_along(own, member.length))


def longest_lip_wave(member: MemberModel) -> float:
    """Thin lipped flanges buckle in long waves too."""
    free = unit_curve(member.section, member.material, (-1.0, 0.0, 0.0), ())
    waves = [_LONGER_THAN_LIPS * own.half_wavelength for own in free.candidates("distortional")]
    return max([LONG_WAVE * model_of(member.section).size, *waves])


def unit_curve(
    section: Section,
    material: Material,
    forces: tuple[float, ...],
    restraints: tuple[LineSupport, ...],
) -> SignatureCurve:
    """Under a unit action, so that its factors are critical values, whatever the loads."""
    n, mx, my = forces
    return signature_curve(section, material, n, mx, my, restraints=restraints)
