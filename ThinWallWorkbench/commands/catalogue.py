"""All commands, in the order of the toolbars and the menu."""

from __future__ import annotations

from functools import partial
from typing import Any

from ..resources import tr
from .base import (
    ANYTHING,
    BENDABLE,
    CHECKABLE,
    FIELD,
    GEOMETRY,
    MEMBER,
    MODEL,
    NOTHING,
    PROFILE,
    RESULTS_AT_HAND,
    Command,
    Need,
)
from .drawing_catalogue import DRAWING
from .ThinWallWorkbench import register

MODELLING = (
    Command(
        "Shape",
        "Standard shape",
        "Draws an I, channel, tube, box girder or other usual shape.",
        NOTHING,
        "modelling.shape",
    ),
    Command(
        "FromFile",
        "Profile from file…",
        "Reads a cross-section from a DXF drawing or a STEP model.",
        NOTHING,
        "modelling.from_file",
    ),
    Command(
        "Profile",
        "Profile",
        "Finds the shear centre and constants of a cross-section.",
        GEOMETRY,
        "modelling.profile",
    ),
    Command(
        "CentreLines",
        "Centre-line sketch",
        "Turns the midlines of an outline into a sketch that can be edited.",
        PROFILE,
        "modelling.centre_lines",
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
    Command(
        "Probe",
        "Probe",
        "Shows the value under the cursor on a colour map.",
        FIELD,
        "results.probe",
    ),
    Command(
        "Compare",
        "Compare theories",
        "Shows twist and stresses by all four theories.",
        MEMBER,
        "analyses.comparison",
    ),
    Command(
        "Spacing",
        "Diaphragm spacing",
        "Finds how many diaphragms keep distortion in bounds.",
        MEMBER,
        "analyses.spacing",
    ),
    Command(
        "Buckling",
        "Buckling",
        "Finds the global, local and distortional buckling loads.",
        MEMBER,
        "analyses.buckling",
    ),
    Command(
        "CurvedBeam",
        "Curved beam",
        "Finds the elastic and plastic strength of a beam bent in its plane.",
        BENDABLE,
        "analyses.curved_beam",
    ),
    Command("Check", "Check", "Checks a result against a limit.", CHECKABLE, "analyses.check"),
    Command(
        "Sweep",
        "Sweep…",
        "Tabulates and plots the results over a range of one dimension.",
        ANYTHING,
        "analyses.sweep",
    ),
)
OUTPUT = (
    *DRAWING,
    Command(
        "Spreadsheet",
        "Spreadsheet",
        "Makes a live spreadsheet of all results.",
        RESULTS_AT_HAND,
        "output.spreadsheet",
    ),
    Command(
        "Export",
        "Export results…",
        "Writes all results as CSV or JSON.",
        RESULTS_AT_HAND,
        "output.export",
    ),
)
TOOLBARS = {"ThinWall model": MODELLING, "ThinWall results": RESULTS, "ThinWall output": OUTPUT}
EXAMPLES = tuple(
    Command(
        f"Example_{name}",
        text,
        "Opens an example.",
        Need(partial(str, name), ""),
        "modelling.example",
        "Example",
    )
    for name, text in (
        ("channel", "Channel with an eccentric load"),
        ("bridge_box", "Bridge box with diaphragms"),
        ("purlin", "Buckling of a purlin"),
        ("curved_box", "Curved box"),
    )
)


def install(workbench: Any) -> None:
    menu: list[str] = []
    for title, commands in TOOLBARS.items():
        names = register(commands)
        workbench.appendToolbar(tr(title), names)
        menu += [*names, "Separator"]
    workbench.appendMenu("&ThinWall", menu)
    workbench.appendMenu(["&ThinWall", tr("Examples")], register(EXAMPLES))
