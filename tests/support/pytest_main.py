"""Starts pytest inside FreeCAD."""

import faulthandler
import sys

import FreeCAD
import pytest

faulthandler.enable(sys.__stderr__)
print("FreeCAD", ".".join(FreeCAD.Version()[:3]), "with" if FreeCAD.GuiUp else "without", "the GUI")
# Capturing in the GUI would keep errors in slots and views out of the report view.
capture = "no" if FreeCAD.GuiUp else "fd"
options = ["-q", f"--capture={capture}", "-p", "no:faulthandler", "-p", "no:cacheprovider"]
sys.exit(int(pytest.main([*options, *sys.argv[1:]])))
