"""Builds the channel example in FreeCAD's GUI, prints its results, and saves it and a picture."""

import runpy
import sys
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui

from ThinWallWorkbench.summaries import headline

folder = Path(sys.argv[1])
folder.mkdir(parents=True, exist_ok=True)
example = runpy.run_path(str(Path(__file__).parents[1] / "examples" / "channel.py"))
doc = App.newDocument("Channel")
member = example["build"](doc)
if not member.isValid():
    sys.exit(1)
print("\nA channel 200 x 75 on forks 2 m apart, with 25 kN on its web at midspan\n")
for caption, value in headline(member.Profile) + headline(member):
    print(f"  {caption:32}{value:>18}")

view = Gui.ActiveDocument.ActiveView
view.setAnimationEnabled(False)
doc.Sketch.Visibility = False
view.setCameraOrientation(
    App.Rotation(App.Vector(0, 0, 1), -42) * App.Rotation(App.Vector(1, 0, 0), 70)
)
Gui.updateGui()
view.fitAll()
camera = view.getCameraNode()
camera.height = 0.47 * camera.height.getValue()
doc.saveAs(str(folder / "channel.FCStd"))
view.saveImage(str(folder / "channel.png"), 1400, 620, "White")
print(f"\nWrote {folder / 'channel.FCStd'} and {folder / 'channel.png'}")
