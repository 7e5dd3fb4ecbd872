"""Equal pieces and load cases share their factors, and that changes no result."""

import numpy as np
import pytest

import thinwall as tw
from cases_buckling import chain, forks
from thinwall.member.distortion import elements, limits, mesh, solver
from thinwall.member.distortion.recent import Recent

STEEL = tw.Material(210e3, 0.3)
WHEEL = tw.PointLoad(1300, 200, -1e3, 500, at=(60, 100))
BED = tw.LineSupport(uy=0.5, at=(60, 100), start=1500, end=2600)


def girder(thickness=4):
    angle = chain([(60, 100), (0, 100), (0, 0)], thickness)
    loads = [WHEEL, tw.LineLoad(qx=0.3, qx_end=-0.2, qz=0.1, at=(0, 0))]
    return tw.Member(angle, 3000, STEEL, forks(3000), loads, [100, 400, 700, 1000])


def numbers(member):
    result, z = member.solve("distortional"), np.linspace(0, 3000, 41)
    moved, stress = np.ravel(result.displacement(z, (0, 0))), result.stress(z, (30, 102))
    return np.concatenate([moved, stress.von_mises, [r.fy / 1e3 for r in result.reactions]])


@pytest.fixture
def assemblies(monkeypatch):
    made, make = [], solver.Assembly
    monkeypatch.setattr(solver, "Assembly", lambda *given: made.append(1) or make(*given))
    return made


def test_runs_of_elements_give_what_single_ones_do(monkeypatch):
    usual = numbers(girder())
    monkeypatch.setattr(mesh.Mesh, "_joints", lambda self, _: list(range(len(self.edges))))
    assert numbers(girder()) == pytest.approx(usual, rel=1e-7, abs=1e-7)


def test_short_of_memory_factors_are_made_again_before_the_member_is_refused(monkeypatch):
    def bedded():
        member = girder()
        return member.replace(supports=[*member.supports, BED])

    usual, remade, make = numbers(bedded()), [], elements.Remade
    monkeypatch.setattr(elements, "Remade", lambda given: remade.append(1) or make(given))
    monkeypatch.setattr(solver, "has_room_for_factors", lambda *_: False)
    assert numbers(bedded()) == pytest.approx(usual, rel=1e-7, abs=1e-7)
    assert remade
    monkeypatch.setattr(limits, "MAX_BYTES", 1e5)
    with pytest.raises(tw.ThinWallError, match="GB, more than the limit"):
        bedded().solve("distortional")


def test_load_cases_are_solved_on_one_factorisation(assemblies):
    member, other = girder(), [tw.PointLoad(1300, -700, at=WHEEL.at), tw.LineLoad(qy=2, at=(0, 0))]
    numbers(member)
    second = numbers(member.replace(loads=other))
    assert len(assemblies) == 1
    assert second == pytest.approx(numbers(girder().replace(loads=other)), rel=1e-8, abs=1e-8)


@pytest.mark.parametrize(
    "change",
    [
        {"section": girder(5).section},
        {"material": tw.Material(210e3, 0.1)},
        {"supports": [tw.Support.fork(0), tw.Support.fork(3000, rx=1e9)]},
        {"supports": [*forks(3000), tw.LineSupport(uy=0.1, at=(0, 0))]},
        {"diaphragms": [100, 400, 700, tw.Diaphragm(1000, 0.01)]},
    ],
)
def test_any_change_of_stiffness_is_factorised_anew(change, assemblies):
    member = girder()
    assert numbers(member) != pytest.approx(numbers(member.replace(**change)), rel=1e-4)
    assert len(assemblies) == 2


def test_what_is_kept_is_bounded_in_number_and_size():
    recent, made = Recent(most_values=2, most_bytes=10), []
    for key in "abacab":
        recent.get(key, 1, lambda key=key: made.append(key))
    for key, size in (("d", 10), ("b", 1), ("e", 11), ("e", 11)):
        recent.get(key, size, lambda key=key: made.append(key))
    assert "".join(made) == "abcbdbee"
