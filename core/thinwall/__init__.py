"""Thin-walled beams: sections, members and their stresses, in any consistent units.

The names in `__all__` are the public API; the modules below this one are internal.
"""

from __future__ import annotations

from importlib import import_module
from typing import Any

__version__ = "0.1.0"

# Imported on first use, so that loading the package costs nothing.
_HOMES = {
    "curved.curved_beam": ("CurvedBeam",),
    "curved.i_beam": ("curved_i_beam",),
    "errors": ("ThinWallError",),
    "field": ("Field", "Peak"),
    "material": ("Material",),
    "studies.comparison": ("compare_theories",),
    "studies.diaphragm_spacing": ("diaphragm_spacing",),
    "member.loads": (
        "Bimoment",
        "LineLoad",
        "LineTorque",
        "PointLoad",
        "PointTorque",
        "SelfWeight",
    ),
    "studies.member": ("Member",),
    "member.rectangle": ("RectangularBox",),
    "member.result": ("MemberResult", "Reaction"),
    "member.supports": ("Diaphragm", "LineSupport", "Support"),
    "plot": ("plot",),
    "section.properties": ("SectionProperties",),
    "section.section": ("Section",),
    "section.stresses": ("InternalForces", "Stress"),
    "section.walls": ("Plate",),
    "shapes": ("shapes",),
    "stability.bleich": ("bleich_1936_column_load", "bleich_1936_critical_moment"),
    "stability.signature": ("signature_curve",),
}
_HOME_OF = {name: home for home, names in _HOMES.items() for name in names}
__all__ = sorted(_HOME_OF)


def __getattr__(name: str) -> Any:
    if name not in _HOME_OF:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    if name != "ThinWallError":  # It must be there to catch the refusal.
        from .requirements import require

        require()
    home = import_module(f".{_HOME_OF[name]}", __name__)
    value = globals()[name] = home if _HOME_OF[name] == name else getattr(home, name)
    return value


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
