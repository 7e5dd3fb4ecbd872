"""Load cases that are left out, and materials that are followed, as the panels show them."""

from pytest import approx

import thinwall as tw
import ThinWallWorkbench as twb
from driving import (
    cancel,
    choose,
    click,
    double_click,
    field,
    finish,
    screenshot,
    told,
    type_into,
    use_tool,
)
from sketching import channel_member


def test_a_new_load_fails_the_check_until_its_case_is_set_aside(doc):
    member = channel_member(doc, loads=[])[2]
    twb.add_load(member, tw.LineLoad(qy=-2), "Dead")
    twb.add_combination(member, "ULS", {"Dead": 1.35})
    check = twb.add_check(member, "von Mises", 235, loadings=["Dead", "ULS"])
    use_tool("Load", member)
    assert "is in no combination" in told("warning") and not check.Passed
    screenshot("load-in-no-combination")
    click(field("SetAside"))
    finish()
    assert check.Passed and "set aside" in member.Notes[0]
    double_click(check)
    choose("Loadings", "ULS")
    choose("Loadings", "Dead\nULS")
    finish()
    assert check.Loadings == ["Dead", "ULS"]


def test_the_panel_shows_the_material_that_is_used(doc):
    bar, alloy = doc.addObject("Part::Box", "Bar"), doc.addObject("App::MaterialObjectPython", "Al")
    alloy.Material = {"YoungsModulus": "68900 MPa", "PoissonRatio": "0.33"}
    bar.addProperty("App::PropertyLink", "Material")
    bar.Material, bar.Width, bar.Height = alloy, 40, 1000
    profile = twb.make_profile(bar)
    doc.recompute()
    use_tool("Member", profile)
    assert field("Library").currentText() == "Al (as the solid)"
    assert field("YoungsModulus").text() == "68900 MPa"
    screenshot("member-material")
    type_into("YieldStress", "160")
    assert field("Library").currentText() == "Own values"
    finish()
    member = doc.Member
    assert twb.result_of(member).member.material == tw.Material(68900, 0.33, 160)

    member.YoungsModulus, member.MaterialSource = "210 GPa", alloy
    double_click(member)
    assert field("YoungsModulus").text() == "68900 MPa" and not field("YoungsModulus").isEnabled()
    choose("Library", "as the solid")
    assert member.MaterialSource is None and member.MaterialFromSolid
    cancel()
    assert member.MaterialSource == alloy and not member.MaterialFromSolid
    assert member.YoungsModulus.getValueAs("MPa").Value == approx(68900)
