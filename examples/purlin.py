"""A cold-formed purlin: its buckling, and checks under two load combinations."""

import FreeCAD as App

import ThinWallWorkbench as twb


def build(doc, tr=str):
    import thinwall as tw

    sketch = twb.make_shape(
        doc, "lipped_channel", depth=200, width=75, lip=20, thickness=2, inner_radius=3
    )
    sketch.Placement = App.Placement(App.Vector(), App.Rotation(0.5, 0.5, 0.5, 0.5))
    member = twb.make_member(
        twb.make_profile(sketch),
        length=4000,
        material=tw.Material(E=210e3, nu=0.3, fy=350),
        supports=[tw.Support.fork(0), tw.Support.brace(2000), tw.Support.fork(4000)],
    )
    member.AutomaticLabels = True
    dead, snow, strength, service = map(tr, ("Dead", "Snow", "Strength", "Service"))
    twb.add_load(member, tw.LineLoad(qy=-0.5, at=(1, 200)), case=dead)
    twb.add_load(member, tw.LineLoad(qy=-1.5, at=(1, 200)), case=snow)
    twb.add_combination(member, strength, {dead: 1.35, snow: 1.5})
    twb.add_combination(member, service, {dead: 1, snow: 1}, purpose="service")
    doc.recompute()
    member.Loading = strength
    twb.make_buckling(member)
    twb.add_check(member, "von Mises", limit=350)
    twb.add_check(member, "buckling factor", limit=1.5)
    twb.add_check(member, "deflection", limit=4000 / 200, loadings=[service])
    doc.recompute()
    return member


if __name__ == "__main__":
    build(App.newDocument("Purlin"))
