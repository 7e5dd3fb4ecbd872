"""A box bent to a tight radius: its flanges curl and shed load."""

import FreeCAD as App
import Part

import ThinWallWorkbench as twb


def build(doc, tr=str):
    import thinwall as tw

    sketch = doc.addObject("Sketcher::SketchObject", "Sketch")
    sketch.Placement = App.Placement(App.Vector(), App.Rotation(0.5, 0.5, 0.5, 0.5))
    corners = [App.Vector(x, y) for x, y in [(-150, -100), (150, -100), (150, 100), (-150, 100)]]
    sketch.addGeometry([Part.LineSegment(corners[i - 1], corners[i]) for i in range(4)])
    profile = twb.make_profile(sketch, thickness=8)
    beam = twb.make_curved_beam(profile, radius=700, material=tw.Material(E=210e3, fy=355))
    beam.Field = "hoop"
    doc.recompute()
    return beam


if __name__ == "__main__":
    build(App.newDocument("CurvedBox"))
