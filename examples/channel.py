"""An eccentrically loaded channel, from a sketch of its centre lines."""

import FreeCAD as App
import Part
import Sketcher

import ThinWallWorkbench as twb


def build(doc, tr=str):
    import thinwall as tw

    sketch = doc.addObject("Sketcher::SketchObject", "Sketch")
    # Upright, so that the member lies level with the sketch's y pointing up.
    sketch.Placement = App.Placement(App.Vector(), App.Rotation(0.5, 0.5, 0.5, 0.5))
    corners = [App.Vector(x, y) for x, y in [(75, 100), (0, 100), (0, -100), (75, -100)]]
    for start, end in zip(corners, corners[1:]):
        sketch.addGeometry(Part.LineSegment(start, end))
    for rule in [
        ("Coincident", 0, 2, 1, 1),
        ("Coincident", 1, 2, 2, 1),
        ("Horizontal", 0),
        ("Horizontal", 2),
        ("Equal", 0, 2),
        ("Symmetric", 1, 1, 1, 2, -1),
        ("PointOnObject", 1, 1, -2),
    ]:
        sketch.addConstraint(Sketcher.Constraint(*rule))
    for name, edge, size in [("Width", 0, 75.0), ("Depth", 1, 200.0)]:
        sketch.renameConstraint(
            sketch.addConstraint(Sketcher.Constraint("Distance", edge, size)), name
        )

    profile = twb.make_profile(sketch, thickness=8.5)
    twb.set_thickness(profile, ["Edge1", "Edge3"], 11.5)
    member = twb.make_member(
        profile,
        length=2000,
        material=tw.Material(E=210e3, nu=0.3, fy=355),
        supports=[tw.Support.fork(0), tw.Support.fork(2000)],
        loads=[tw.PointLoad(1000, fy=-25e3, at=(0, 100))],
    )
    member.Order, member.AutomaticLabels = "automatic", True
    twb.make_stress_map(member, "von Mises", deformed=True)
    doc.recompute()
    return member


if __name__ == "__main__":
    build(App.newDocument("Channel"))
