"""An IPE 300 on two spans: load cases, generated combinations, its moments and its design."""

import FreeCAD as App

import ThinWallWorkbench as twb


def build(doc, tr=str):
    import thinwall as tw

    sketch = twb.make_shape(doc, "IPE 300")
    sketch.Placement = App.Placement(App.Vector(), App.Rotation(0.5, 0.5, 0.5, 0.5))
    forks = [tw.Support.fork(z) for z in (0, 6000, 12000)]
    member = twb.make_member(twb.make_profile(sketch), 12000, "S355", forks)
    member.Label, member.AutomaticLabels = tr("Floor beam"), True
    top, dead, live = (75, 300), tr("Dead"), tr("Live")
    twb.add_load(member, tw.SelfWeight(), case=dead)
    twb.add_load(member, tw.LineLoad(qy=-4, at=top), case=dead)
    twb.add_load(member, tw.LineLoad(qy=-5, at=top), case=live, acts="span by span")
    twb.generate_combinations(member, "EN 1990", kinds={dead: "permanent", live: "imposed"})
    doc.recompute()
    member.Loading = "Envelope"
    twb.make_force_diagram(member, "Mx")
    twb.make_design(member, "EN 1993-1-1")
    twb.add_check(member, "deflection", limit=6000 / 250)
    doc.recompute()
    return member


if __name__ == "__main__":
    build(App.newDocument("FloorBeam"))
