"""All commands, in the order of the toolbars and the menu."""

from __future__ import annotations

from typing import Any

import FreeCADGui

from ..resources import tr
from .base import GEOMETRY, MEMBER, MODEL, PROFILE, Command

MODELLING = (
    Command(
        "Profile",
        "Profile",
        "Finds the shear centre and constants of a cross-section.",
        GEOMETRY,
        "modelling.profile",
    ),
    Command(
        "Member",
        "Member",
        "Makes a beam of a profile, with a length and a material.",
        PROFILE,
        "modelling.member",
    ),
    Command("Support", "Support", "Adds a support, brace or spring.", MEMBER, "modelling.support"),
    Command(
        "Load", "Load", "Adds a force, moment, torque or self-weight.", MEMBER, "modelling.load"
    ),
    Command(
        "Diaphragm",
        "Diaphragm",
        "Adds a plate that keeps the section's shape.",
        MEMBER,
        "modelling.diaphragm",
    ),
    Command(
        "Combination",
        "Load combination",
        "Combines load cases with factors.",
        MEMBER,
        "modelling.combination",
    ),
)
RESULTS = (
    Command(
        "StressMap",
        "Colour map",
        "Paints stresses or displacements on the member.",
        MEMBER,
        "results.stress_map",
    ),
    Command(
        "Diagram",
        "Section diagram",
        "Plots ω or shear flow over a profile, or stresses over a cut through a member.",
        MODEL,
        "results.diagram",
    ),
)
TOOLBARS = {"ThinWall model": MODELLING, "ThinWall results": RESULTS}


def install(workbench: Any) -> None:
    menu: list[str] = []
    for title, commands in TOOLBARS.items():
        names = [f"ThinWall_{command.name}" for command in commands]
        for name, command in zip(names, commands):
            FreeCADGui.addCommand(name, command)
        workbench.appendToolbar(tr(title), names)
        menu += [*names, "Separator"]
    workbench.appendMenu("&ThinWall", menu[:-1])
