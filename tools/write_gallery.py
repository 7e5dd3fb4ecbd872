"""Opens each example as its menu entry does, and writes its picture for docs/examples.md.

Runs in FreeCAD's GUI. The arguments name the examples; without any, it takes all.
"""

import sys
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui
from PIL import Image, ImageOps  # matplotlib brings it
from PySide import QtCore, QtGui

from ThinWallWorkbench.commands.modelling import example
from ThinWallWorkbench.views.camera import fit_view

PROJECT = Path(__file__).resolve().parents[1]
SIZE = (1100, 600)
# Degrees about the section's y and x, where the menu's own view hides what the example is about.
TURNS = {"bridge_box": (-72, -24), "channel": (-38, -16), "purlin": (24, -14)}


def come_to_rest():
    loop = QtCore.QEventLoop()
    QtCore.QTimer.singleShot(1500, loop.quit)
    (getattr(loop, "exec", None) or loop.exec_)()


def cropped(picture):
    return ImageOps.expand(picture.crop(ImageOps.invert(picture).getbbox()), 12, "white")


def write_picture(name):
    example(name)
    doc, view = App.ActiveDocument, Gui.ActiveDocument.ActiveView
    # Labels and symbols are laid out for the view, so it is given the picture's size.
    window = Gui.getMainWindow().findChild(QtGui.QMdiArea).activeSubWindow()
    window.findChild(QtGui.QGraphicsView).setFixedSize(*SIZE)
    if name in TURNS:
        about_y, about_x = TURNS[name]
        turn = App.Rotation(0, about_y, about_x)
        sketch = doc.findObjects("Sketcher::SketchObject")[0]
        view.setCameraOrientation(sketch.Placement.Rotation * turn)
    come_to_rest()
    fit_view(doc)
    come_to_rest()
    path = PROJECT / "docs" / "images" / f"example-{name.replace('_', '-')}.png"
    view.saveImage(str(path), *view.getSize(), "White", "", 4)
    cropped(Image.open(path).convert("RGB")).save(path, optimize=True)
    App.closeDocument(doc.Name)
    print(f"{path.name}: {path.stat().st_size // 1000} kB")


Gui.activateWorkbench("ThinWallWorkbench")
for own in sys.argv[1:] or sorted(path.stem for path in PROJECT.glob("examples/*.py")):
    write_picture(own)
