"""Input is read once in a pass, but never after it has changed."""

from sketching import channel_member
from ThinWallWorkbench.objects.loadings import loadings_of
from ThinWallWorkbench.objects.passes import one_pass


def test_a_change_inside_a_pass_is_seen(doc):
    member = channel_member(doc)[2]
    with one_pass():
        assert loadings_of(member) is loadings_of(member)
        member.Loads[0].Case = "Snow"
        assert "Snow" in loadings_of(member)["All loads"]
    assert loadings_of(member) is not loadings_of(member)
