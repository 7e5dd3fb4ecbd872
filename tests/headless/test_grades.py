"""A member's steel grade."""

import pytest

import thinwall as tw
import ThinWallWorkbench as twb
from sketching import reopened
from ThinWallWorkbench.objects.on_paper.descriptions import input_rows


def beam(doc, material="s355 j2"):
    sketch = twb.make_shape(
        doc, "i_section", depth=300, width=150, web_thickness=8, flange_thickness=12
    )
    supports = [tw.Support.fork(0), tw.Support.fork(4000)]
    member = twb.make_member(
        twb.make_profile(sketch), 4000, material, supports, [tw.LineLoad(qy=-5)]
    )
    doc.recompute()
    return sketch, member


def strengths(member):
    material = twb.result_of(member).member.material
    assert member.YieldStress.getValueAs("MPa").Value == pytest.approx(material.fy)
    return material.grade, material.fy, material.fu


def test_the_yield_stress_follows_the_thickest_wall_until_one_is_typed(doc, tmp_path):
    sketch, member = beam(doc)
    assert strengths(member) == ("S355", 355, 470)
    assert dict(input_rows(member))["Material"].startswith("S355: E = 210000 MPa")
    twb.sweep(member, "YieldStress", [200, 300])
    assert member.Grade == "S355"
    sketch.setDatum("FlangeThickness", 20.0)
    doc.recompute()
    assert strengths(member) == ("S355", 345, 470)
    member = reopened(doc, tmp_path).Member
    assert strengths(member) == ("S355", 345, 470)
    member.YieldStress = "355 MPa"
    assert member.Grade == "" and strengths(member) == (None, 355, 470)


def test_a_grade_without_a_strength_leaves_none_standing(doc):
    _, member = beam(doc)
    member.Grade = "S350GD"
    with pytest.raises(tw.ThinWallError, match="its table ends"):
        twb.result_of(member)
    assert member.YieldStress.Value == 0
    with pytest.raises(tw.ThinWallError, match="no steel grade"):
        twb.make_member(member.Profile, 1000, "S356")


def test_the_cores_steel_keeps_the_strength_that_was_asked_for(doc):
    assert strengths(beam(doc, tw.steel("S275", 10))[1]) == ("S275", 275, 410)
    assert strengths(beam(doc, tw.steel("S275", 50))[1]) == (None, 255, 410)


def test_a_value_that_is_changed_before_the_first_recompute_keeps_the_strengths(doc):
    profile = twb.make_profile(twb.make_shape(doc, "IPE 200"))
    member = twb.make_member(profile, 2000, "S355", [tw.Support.fixed(0)], [tw.LineLoad(qy=-50)])
    member.YoungsModulus = "200 GPa"
    material = twb.result_of(member).member.material
    assert (material.E, material.fy, material.fu) == pytest.approx((200e3, 355, 470))
