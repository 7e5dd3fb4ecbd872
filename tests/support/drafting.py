"""TechDraw pages and views for the tests of drawings."""

import os
from xml.etree import ElementTree

import FreeCAD as App

import ThinWallWorkbench as twb
from sketching import lines, make_sketch

AWKWARD = ('<b>&"x"', "=1+1", "Träger 梁")
ASKEW = App.Placement(App.Vector(30, -500, 70), App.Rotation(App.Vector(1, 2, 3), 50))


def channel_outline(width=80):
    half = [(0, 100), (width, 100), (width, 88), (8, 88)]
    return lines([*half, *((x, -y) for x, y in half[::-1]), half[0]])


def extruded_channel(doc, placement=ASKEW):
    """The sketch, the solid and its profile."""
    sketch = make_sketch(doc, channel_outline())
    sketch.Placement = placement
    solid = doc.addObject("Part::Extrusion", "Beam")
    solid.Base, solid.DirMode, solid.LengthFwd, solid.Solid = sketch, "Normal", 400, True
    doc.recompute()
    profile = twb.make_profile(sketch)
    doc.recompute()
    return sketch, solid, profile


def make_page(doc):
    page = doc.addObject("TechDraw::DrawPage", "Page")
    template = doc.addObject("TechDraw::DrawSVGTemplate", "Template")
    template.Template = os.path.join(os.path.dirname(twb.__file__), "output", "A3.svg")
    page.Template = template
    return page


def aim(view, direction, across, placement=ASKEW):
    view.Direction = placement.Rotation.multVec(App.Vector(*direction))
    view.XDirection = placement.Rotation.multVec(App.Vector(*across))


def make_view(page, sources, at, scale, direction=(0, 0, 1), across=(1, 0, 0), kind="ViewPart"):
    view = page.Document.addObject(f"TechDraw::Draw{kind}", "View")
    page.addView(view)
    view.Source, view.ScaleType, view.Scale = sources, "Custom", scale
    aim(view, direction, across)
    view.X, view.Y = at
    return view


def texts(drawing):
    root = ElementTree.fromstring(drawing.Symbol)
    return [text.text for text in root.iter("{http://www.w3.org/2000/svg}text")]


def shows_no_result(drawing):
    return texts(drawing)[0] == "No result" and not drawing.Fingerprint
