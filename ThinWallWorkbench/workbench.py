"""The entry in FreeCAD's list of workbenches. Nothing else is loaded until it is chosen."""

from __future__ import annotations

import os
from typing import Any

import FreeCADGui

from .resources import ROOT, icon_path


def register() -> None:
    class ThinWallWorkbench(FreeCADGui.Workbench):
        MenuText = "ThinWall"
        ToolTip = "Thin-walled beams: shear centre, torsion, stresses and buckling"
        Icon = icon_path("ThinWall")

        def Initialize(self) -> None:
            from .commands.catalogue import install

            FreeCADGui.addLanguagePath(os.path.join(ROOT, "translations"))
            FreeCADGui.updateLocale()
            install(self)

        def GetClassName(self) -> Any:
            return "Gui::PythonWorkbench"

    FreeCADGui.addWorkbench(ThinWallWorkbench())
