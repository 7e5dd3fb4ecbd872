"""From drawn curves to the walls and regions of a section."""

from ..basics import Array, Point, Progress, connected_parts, cross, left_of
from ..edges.agreement import combined, disagreement, moments_of_edges, moments_of_rings
from ..edges.centre_lines import hidden_gaps, section_from_centre_lines, with_wall_names
from ..edges.dividing import Curve, divide, samples
from ..edges.loops import Region, looks_like_outline, outline_regions, overlap_note, seam_note
from ..edges.network import extent
from ..edges.succession import predecessors, trace

__all__ = [
    "Array",
    "Curve",
    "Point",
    "Progress",
    "Region",
    "combined",
    "connected_parts",
    "cross",
    "disagreement",
    "divide",
    "extent",
    "hidden_gaps",
    "left_of",
    "looks_like_outline",
    "moments_of_edges",
    "moments_of_rings",
    "outline_regions",
    "overlap_note",
    "predecessors",
    "samples",
    "seam_note",
    "section_from_centre_lines",
    "trace",
    "with_wall_names",
]
