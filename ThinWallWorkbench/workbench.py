"""The entry in FreeCAD's list of workbenches. Nothing else is loaded until it is chosen."""

from __future__ import annotations

import os
from contextlib import suppress
from typing import TYPE_CHECKING

import FreeCADGui

from .resources import ROOT, icon_path, tr

if TYPE_CHECKING:
    from .object_types import ItemObject


def register() -> None:
    # At once, since a document shows our texts in any workbench.
    FreeCADGui.addLanguagePath(os.path.join(ROOT, "translations"))
    if FreeCADGui.getLocale() != "English":
        FreeCADGui.updateLocale()

    class ThinWallWorkbench(FreeCADGui.Workbench):
        MenuText = "ThinWall"
        ToolTip = tr("Thin-walled beams: shear centre, torsion, stresses and buckling")
        Icon = icon_path("ThinWall")

        def Initialize(self) -> None:
            from .commands.catalogue import install  # Late, for FreeCAD's start.

            install(self)

        def Activated(self) -> None:
            with suppress(ImportError):  # Each command names the missing package.
                from .commands.switch import follower

                follower().start()

        def Deactivated(self) -> None:
            with suppress(ImportError):
                from .commands.switch import follower

                follower().stop()

        def edit(self, obj: ItemObject) -> None:
            """Opens an object's panel. Its view calls this."""
            from .panels.opening import edit  # Late, since it loads numpy.

            edit(obj)

        def reshape(self, profile: ItemObject) -> None:
            """Opens the panel of a profile's standard shape."""
            from .panels.opening import edit
            from .panels.shape import ShapePanel

            edit(profile, ShapePanel)

        def GetClassName(self) -> str:
            return "Gui::PythonWorkbench"

    FreeCADGui.addWorkbench(ThinWallWorkbench())
