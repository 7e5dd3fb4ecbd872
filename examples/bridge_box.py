"""A bridge box with an eccentric load: the curved axis of twist, distortion and diaphragms."""

import FreeCAD as App
import Part

import ThinWallWorkbench as twb

SPAN = 36_000
# The deck overhangs further on one side, and one web leans, so the box is not symmetric.
WALLS = [
    ((-5200, 0), (3600, 0)),
    ((-2400, 0), (-1500, -2200)),
    ((-1500, -2200), (2400, -2200)),
    ((2400, -2200), (2400, 0)),
]


def girder(doc, label, offset, diaphragms):
    import thinwall as tw

    sketch = doc.addObject("Sketcher::SketchObject", "Sketch")
    sketch.Placement = App.Placement(App.Vector(0, 0, offset), App.Rotation(0.5, 0.5, 0.5, 0.5))
    sketch.addGeometry([Part.LineSegment(App.Vector(*a), App.Vector(*b)) for a, b in WALLS])
    sketch.Visibility = False
    profile = twb.make_profile(sketch, thickness=22)
    profile.Visibility = not diaphragms
    member = twb.make_member(
        profile,
        length=SPAN,
        material=tw.Material(E=210e3, nu=0.3, fy=355),
        supports=[tw.Support.fixed(0), tw.Support.fork(SPAN)],
        loads=[tw.LineLoad(qy=-90, at=(2400, 0))],
        diaphragms=diaphragms,
        theory="distortional",
    )
    member.Label, member.AutomaticLabels = label, True
    twb.make_stress_map(member, "distortion", deformed=True).Magnification = 20
    return member


def build(doc, tr=str):
    bare = girder(doc, tr("Without diaphragms"), 0, [])
    braced = girder(doc, tr("With diaphragms"), -12_000, [SPAN * bay / 4 for bay in (1, 2, 3)])
    twb.make_comparison(bare)
    doc.recompute()
    return bare, braced


if __name__ == "__main__":
    build(App.newDocument("BridgeBox"))
