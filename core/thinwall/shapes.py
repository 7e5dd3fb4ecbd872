"""Standard sections from their dimensions, solved as solid outlines.

Dimensions are measured over the outside. The depth lies along y, and the lower left corner of
the box that holds the shape is at the origin. A radius of zero gives a sharp corner.
"""

from __future__ import annotations

from .section.outline import standard
from .section.outline.templates import Template
from .section.section import OutlineSection

__all__ = [
    "angle",
    "box_girder",
    "channel",
    "hat",
    "i_section",
    "lipped_channel",
    "lipped_z",
    "rectangular_tube",
    "round_tube",
    "tee",
]


def i_section(
    depth: float,
    width: float,
    web_thickness: float,
    flange_thickness: float,
    root_radius: float = 0.0,
) -> OutlineSection:
    """An I with equal, parallel flanges."""
    return _section(standard.i_section(depth, width, web_thickness, flange_thickness, root_radius))


def channel(
    depth: float,
    width: float,
    web_thickness: float,
    flange_thickness: float,
    root_radius: float = 0.0,
) -> OutlineSection:
    """A channel with parallel flanges that point towards +x."""
    return _section(standard.channel(depth, width, web_thickness, flange_thickness, root_radius))


def tee(
    depth: float,
    width: float,
    web_thickness: float,
    flange_thickness: float,
    root_radius: float = 0.0,
) -> OutlineSection:
    """A tee with its flange at the top."""
    return _section(standard.tee(depth, width, web_thickness, flange_thickness, root_radius))


def angle(
    depth: float, width: float, thickness: float, root_radius: float = 0.0, toe_radius: float = 0.0
) -> OutlineSection:
    """An angle with its heel at the origin."""
    return _section(standard.angle(depth, width, thickness, root_radius, toe_radius))


def lipped_channel(
    depth: float, width: float, lip: float, thickness: float, inner_radius: float = 0.0
) -> OutlineSection:
    """A cold-formed C that opens towards +x."""
    return _section(standard.lipped_channel(depth, width, lip, thickness, inner_radius))


def lipped_z(
    depth: float, width: float, lip: float, thickness: float, inner_radius: float = 0.0
) -> OutlineSection:
    """A cold-formed Z whose top flange points towards +x. `width` is that of one flange."""
    return _section(standard.lipped_z(depth, width, lip, thickness, inner_radius))


def hat(
    depth: float, width: float, brim: float, thickness: float, inner_radius: float = 0.0
) -> OutlineSection:
    """A hat that opens downwards. `width` is the crown's; it and `brim` both include the web."""
    return _section(standard.hat(depth, width, brim, thickness, inner_radius))


def rectangular_tube(
    depth: float,
    width: float,
    thickness: float,
    outer_radius: float = 0.0,
    inner_radius: float | None = None,
) -> OutlineSection:
    """Without `inner_radius`, the corners are as thick as the walls, or else sharp inside."""
    return _section(standard.rectangular_tube(depth, width, thickness, outer_radius, inner_radius))


def round_tube(diameter: float, thickness: float) -> OutlineSection:
    """A circular tube, which does not warp."""
    return _section(standard.round_tube(diameter, thickness))


def box_girder(
    depth: float,
    width: float,
    web_thickness: float,
    top_thickness: float,
    bottom_thickness: float,
    cells: int = 1,
    overhang: float = 0.0,
    inner_radius: float = 0.0,
) -> OutlineSection:
    """Equal cells between upright webs. The top runs on by `overhang` beyond `width`, each side."""
    thicknesses = web_thickness, top_thickness, bottom_thickness
    return _section(standard.box_girder(depth, width, *thicknesses, cells, overhang, inner_radius))


def _section(template: Template) -> OutlineSection:
    outer, *holes = template.polygons()
    return OutlineSection(outer, holes)
