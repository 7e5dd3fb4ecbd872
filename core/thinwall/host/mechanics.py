"""Sections, members, their results, and tables of them."""

from ..curved.curved_beam import CurvedBeam
from ..curved.state import CURVED_QUANTITIES
from ..field import Field, Skin, prism_positions, sweep
from ..grades import GRADES, grade_named, steel
from ..material import Material
from ..member.distortion_notices import suits_distortional_theory
from ..member.loads import (
    Bimoment,
    LineLoad,
    LineTorque,
    Load,
    PointLoad,
    PointTorque,
    SelfWeight,
    weight_as_line_load,
)
from ..member.model import layout_of
from ..member.result import MemberResult
from ..member.solving import THEORIES
from ..member.supports import Diaphragm, LineSupport, Support
from ..section.model import AreaMoments
from ..section.section import Section, model_of, plate_model_notices, plates_of, shape_notices
from ..section.walls import Plate
from ..stability.member_buckling import BucklingResult, as_a_member
from ..stability.order import buckled, solve_automatic
from ..studies.checked_peak import checked_peak
from ..studies.comparison import Comparison, compare_theories
from ..studies.diaphragm_spacing import diaphragm_spacing
from ..studies.member import Member
from ..tables import (
    CENTRES,
    SECTION_CONSTANTS,
    Entry,
    peak_entries,
    plates_with_notes,
    reaction_entries,
    section_entries,
    singular_entries,
    station_entries,
)

__all__ = [
    "AreaMoments",
    "Bimoment",
    "BucklingResult",
    "CENTRES",
    "CURVED_QUANTITIES",
    "Comparison",
    "CurvedBeam",
    "Diaphragm",
    "Entry",
    "Field",
    "GRADES",
    "LineLoad",
    "LineSupport",
    "LineTorque",
    "Load",
    "Material",
    "Member",
    "MemberResult",
    "Plate",
    "PointLoad",
    "PointTorque",
    "SECTION_CONSTANTS",
    "Section",
    "SelfWeight",
    "Skin",
    "Support",
    "THEORIES",
    "as_a_member",
    "buckled",
    "checked_peak",
    "compare_theories",
    "diaphragm_spacing",
    "grade_named",
    "layout_of",
    "model_of",
    "peak_entries",
    "plate_model_notices",
    "plates_of",
    "plates_with_notes",
    "prism_positions",
    "reaction_entries",
    "section_entries",
    "shape_notices",
    "singular_entries",
    "solve_automatic",
    "station_entries",
    "steel",
    "suits_distortional_theory",
    "sweep",
    "weight_as_line_load",
]
