"""Finding a profile in a DXF file."""

from ..dxf.curves import Arc, Exact, Line, Spline
from ..dxf.drawing import Drawing, read_drawing
from ..dxf.loading import content_of
from ..dxf.polygons import closed, distances
from ..dxf.profile import DxfProfile, find_profile, view_for
from ..dxf.units import CHOICES, stated_symbol, unit_of

__all__ = [
    "Arc",
    "CHOICES",
    "Drawing",
    "DxfProfile",
    "Exact",
    "Line",
    "Spline",
    "closed",
    "content_of",
    "distances",
    "find_profile",
    "read_drawing",
    "stated_symbol",
    "unit_of",
    "view_for",
]
