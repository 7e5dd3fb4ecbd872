"""The ThinWall workbench's scripting API. It works with and without the GUI.

The names in `__all__` are public; the modules below this one are internal. Plain numbers are in
N, mm and MPa, and a length may also be a FreeCAD quantity or a text such as "3 m".
"""

from __future__ import annotations

import os
import sys
from importlib import import_module
from typing import Any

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
    "objects.drawing": ("add_figure", "annotate_view"),
    "objects.diagram": ("make_diagram",),
    "objects.importing": ("import_profile",),
    "objects.member": ("result_of",),
    "objects.building": (
        "add_combination",
        "add_diaphragm",
        "add_load",
        "add_support",
        "make_member",
        "set_diaphragms",
        "set_supports",
    ),
    "objects.profile": ("make_profile", "section_of", "set_thickness"),
    "objects.stress_map": ("make_stress_map",),
    "generators.centre_lines": ("make_centre_lines",),
    "generators.shapes": ("make_shape",),
    "sweeps": ("sweep",),
}
_HOME_OF = {name: home for home, names in _HOMES.items() for name in names}
__all__ = sorted(_HOME_OF)


def __getattr__(name: str) -> Any:
    if name not in _HOME_OF:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    import_module("thinwall.requirements").require()
    return getattr(import_module(f".{_HOME_OF[name]}", __name__), name)


def __dir__() -> list[str]:
    return __all__
