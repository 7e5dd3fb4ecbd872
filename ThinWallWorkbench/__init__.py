"""The ThinWall workbench's scripting API. It works with and without the GUI.

The names in `__all__` are public; the modules below this one are internal. Plain numbers are in
N, mm and MPa, and a length may also be a FreeCAD quantity or a text such as "3 m".
"""

from __future__ import annotations

import os
import sys
from importlib import import_module
from typing import TYPE_CHECKING, Any

_CORE = os.path.join(os.path.dirname(os.path.dirname(os.path.abspath(__file__))), "core")
if os.path.isdir(os.path.join(_CORE, "thinwall")) and _CORE not in sys.path:
    sys.path.insert(0, _CORE)

# Imported on first use, so that the add-on costs FreeCAD's start nothing.
_HOMES = {
    "output.exports": ("export_results",),
    "report.document": ("write_report",),
    "output.sheet": ("make_sheet",),
    "output.spreadsheet": ("make_spreadsheet",),
    "objects.buckling": ("buckling_of", "make_buckling"),
    "objects.check": ("add_check", "run_checks"),
    "objects.comparison": ("make_comparison",),
    "objects.curved_beam": ("curved_beam_of", "make_curved_beam"),
    "objects.design": ("design_of", "make_design"),
    "objects.adding_figures": ("add_figure", "annotate_view"),
    "objects.diagram": ("make_diagram",),
    "objects.force_diagram": ("make_force_diagram",),
    "objects.frames": ("make_profiles", "schedule_of"),
    "objects.importing": ("import_profile", "import_profiles"),
    "objects.mass": ("add_mass",),
    "objects.vibration": ("make_vibration", "vibration_of"),
    "objects.generating": ("generate_combinations",),
    "objects.member": ("envelope_of", "result_of"),
    "objects.building": (
        "add_combination",
        "add_diaphragm",
        "add_load",
        "add_support",
        "make_member",
        "set_diaphragms",
        "set_spans",
        "set_supports",
    ),
    "objects.profile": ("make_profile", "section_of", "set_thickness"),
    "objects.stress_map": ("make_stress_map",),
    "generators.centre_lines": ("make_centre_lines",),
    "generators.shapes": ("make_shape", "set_shape"),
    "lightest": ("lightest_section",),
    "sweeps": ("sweep",),
}
_HOME_OF = {name: home for home, names in _HOMES.items() for name in names}

# Editors and type checkers see the same names at once.
if TYPE_CHECKING:
    from .generators.centre_lines import make_centre_lines as make_centre_lines
    from .generators.shapes import make_shape as make_shape
    from .generators.shapes import set_shape as set_shape
    from .lightest import lightest_section as lightest_section
    from .objects.adding_figures import add_figure as add_figure
    from .objects.adding_figures import annotate_view as annotate_view
    from .objects.buckling import buckling_of as buckling_of
    from .objects.buckling import make_buckling as make_buckling
    from .objects.building import add_combination as add_combination
    from .objects.building import add_diaphragm as add_diaphragm
    from .objects.building import add_load as add_load
    from .objects.building import add_support as add_support
    from .objects.building import make_member as make_member
    from .objects.building import set_diaphragms as set_diaphragms
    from .objects.building import set_spans as set_spans
    from .objects.building import set_supports as set_supports
    from .objects.check import add_check as add_check
    from .objects.check import run_checks as run_checks
    from .objects.comparison import make_comparison as make_comparison
    from .objects.curved_beam import curved_beam_of as curved_beam_of
    from .objects.curved_beam import make_curved_beam as make_curved_beam
    from .objects.design import design_of as design_of
    from .objects.design import make_design as make_design
    from .objects.diagram import make_diagram as make_diagram
    from .objects.force_diagram import make_force_diagram as make_force_diagram
    from .objects.frames import make_profiles as make_profiles
    from .objects.frames import schedule_of as schedule_of
    from .objects.generating import generate_combinations as generate_combinations
    from .objects.importing import import_profile as import_profile
    from .objects.importing import import_profiles as import_profiles
    from .objects.mass import add_mass as add_mass
    from .objects.member import envelope_of as envelope_of
    from .objects.member import result_of as result_of
    from .objects.profile import make_profile as make_profile
    from .objects.profile import section_of as section_of
    from .objects.profile import set_thickness as set_thickness
    from .objects.stress_map import make_stress_map as make_stress_map
    from .objects.vibration import make_vibration as make_vibration
    from .objects.vibration import vibration_of as vibration_of
    from .output.exports import export_results as export_results
    from .output.sheet import make_sheet as make_sheet
    from .output.spreadsheet import make_spreadsheet as make_spreadsheet
    from .report.document import write_report as write_report
    from .sweeps import sweep as sweep
else:
    __all__ = sorted(_HOME_OF)

    def __getattr__(name: str) -> Any:
        if name not in _HOME_OF:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        import_module("thinwall.host.messages").require()
        return getattr(import_module(f".{_HOME_OF[name]}", __name__), name)

    def __dir__() -> list[str]:
        return __all__
