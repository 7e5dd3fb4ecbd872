"""All commands, in the order of the toolbars and the menu."""

from __future__ import annotations

from functools import partial
from typing import Any

from thinwall.host.messages import marked

from ..resources import tr
from .base import (
    ANYTHING,
    BENDABLE,
    CHECKABLE,
    FIELD,
    GEOMETRY,
    MEMBER,
    MEMBER_SOURCE,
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
        marked("Standard shape"),
        marked("Draws an I, channel, tube, box girder or other usual shape."),
        NOTHING,
        "modelling.shape",
    ),
    Command(
        "FromFile",
        marked("Profile from file…"),
        marked("Reads a cross-section from a DXF drawing or a STEP model."),
        NOTHING,
        "modelling.from_file",
    ),
    Command(
        "Profile",
        marked("Profile"),
        marked("Finds the shear centre and constants of a section, or of a frame's members."),
        GEOMETRY,
        "modelling.profile",
    ),
    Command(
        "CentreLines",
        marked("Centre-line sketch"),
        marked("Turns the midlines of an outline into a sketch that can be edited."),
        PROFILE,
        "modelling.centre_lines",
    ),
    Command(
        "Member",
        marked("Member"),
        marked("Makes a beam of a profile or a solid, with spans and a material."),
        MEMBER_SOURCE,
        "modelling.member",
    ),
    Command(
        "Support",
        marked("Support"),
        marked("Adds a support, brace or spring."),
        MEMBER,
        "modelling.support",
    ),
    Command(
        "Load",
        marked("Load"),
        marked("Adds a force, moment, torque or self-weight."),
        MEMBER,
        "modelling.load",
    ),
    Command(
        "Mass",
        marked("Mass"),
        marked("Adds a mass that vibrates with the member, or counts loads as masses."),
        MEMBER,
        "modelling.mass",
    ),
    Command(
        "Diaphragm",
        marked("Diaphragm"),
        marked("Adds a plate that keeps the section's shape."),
        MEMBER,
        "modelling.diaphragm",
    ),
    Command(
        "Combination",
        marked("Load combination"),
        marked("Combines load cases with factors."),
        MEMBER,
        "modelling.combination",
    ),
)
RESULTS = (
    Command(
        "StressMap",
        marked("Colour map"),
        marked("Paints stresses or displacements on the member."),
        MEMBER,
        "results.stress_map",
    ),
    Command(
        "ForceDiagram",
        marked("Force diagram"),
        marked("Draws moments, shear forces or deflections along the member, and the reactions."),
        MEMBER,
        "results.force_diagram",
    ),
    Command(
        "Diagram",
        marked("Section diagram"),
        marked("Plots ω or shear flow over a profile, or stresses over a cut through a member."),
        MODEL,
        "results.diagram",
    ),
    Command(
        "Probe",
        marked("Probe"),
        marked("Shows the value under the cursor on a colour map."),
        FIELD,
        "results.probe",
    ),
    Command(
        "Compare",
        marked("Compare theories"),
        marked("Shows twist and stresses by all four theories."),
        MEMBER,
        "analyses.comparison",
    ),
    Command(
        "Spacing",
        marked("Diaphragm spacing"),
        marked("Finds how many diaphragms keep distortion in bounds."),
        MEMBER,
        "analyses.spacing",
    ),
    Command(
        "Buckling",
        marked("Buckling"),
        marked("Finds the global, local and distortional buckling loads."),
        MEMBER,
        "analyses.buckling",
    ),
    Command(
        "Vibration",
        marked("Vibration"),
        marked("Finds the natural frequencies and modes."),
        MEMBER,
        "analyses.vibration",
    ),
    Command(
        "CurvedBeam",
        marked("Curved beam"),
        marked("Finds the elastic and plastic strength of a beam bent in its plane."),
        BENDABLE,
        "analyses.curved_beam",
    ),
    Command(
        "Check",
        marked("Check"),
        marked("Checks a result against a limit."),
        CHECKABLE,
        "analyses.check",
    ),
    Command(
        "Design",
        marked("Design"),
        marked("Checks a steel member by EN 1993-1-1 or AISI S100, clause by clause."),
        MEMBER,
        "analyses.design",
    ),
    Command(
        "Lightest",
        marked("Lightest section"),
        marked("Finds the lightest size of a family that passes every design and check."),
        MEMBER,
        "analyses.lightest",
    ),
    Command(
        "Sweep",
        marked("Sweep…"),
        marked("Tabulates and plots the results over a range of one dimension."),
        ANYTHING,
        "analyses.sweep",
    ),
)
OUTPUT = (
    *DRAWING,
    Command(
        "Spreadsheet",
        marked("Spreadsheet"),
        marked("Makes a live spreadsheet of all results."),
        RESULTS_AT_HAND,
        "output.spreadsheet",
    ),
    Command(
        "Export",
        marked("Export results…"),
        marked("Writes all results as CSV or JSON."),
        RESULTS_AT_HAND,
        "output.export",
    ),
)
LOADINGS = Command(
    "Loadings",
    marked("Loadings"),
    marked("Edits a member's loads, supports, cases and combinations in one table."),
    MEMBER,
    "loadings.table",
)
LOADINGS_TOOLBAR = marked("ThinWall loadings")
TOOLBARS = {
    marked("ThinWall model"): MODELLING,
    LOADINGS_TOOLBAR: (LOADINGS,),
    marked("ThinWall results"): RESULTS,
    marked("ThinWall output"): OUTPUT,
}
EXAMPLE_TITLES = (
    ("floor_beam", marked("Floor beam on two spans")),
    ("channel", marked("Channel with an eccentric load")),
    ("bridge_box", marked("Bridge box with diaphragms")),
    ("purlin", marked("Buckling of a purlin")),
    ("curved_box", marked("Curved box")),
)
EXAMPLES = tuple(
    Command(
        f"Example_{name}",
        text,
        marked("Opens an example."),
        Need(partial(str, name), ""),
        "modelling.example",
        "Example",
    )
    for name, text in EXAMPLE_TITLES
)


def install(workbench: Any) -> None:
    menu: list[str] = []
    for title, commands in TOOLBARS.items():
        names = register(commands)
        workbench.appendToolbar(tr(title), names)
        menu += [*names, "Separator"]
    workbench.appendMenu("&ThinWall", menu)
    workbench.appendMenu(["&ThinWall", tr("Examples")], register(EXAMPLES))
