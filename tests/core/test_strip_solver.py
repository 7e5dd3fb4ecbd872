"""The strips' quick solver against dense eigenvalues, and what curves share with one another."""

import numpy as np
import pytest
from pytest import approx
from scipy import linalg

import thinwall as tw
from cases_buckling import STEEL, chain, forks
from thinwall.checkpoints import Cancelled, listening
from thinwall.stability.second_order import Stability
from thinwall.stability.strip_curve import StripCurve
from thinwall.stability.strip_solver import lowest_factors

CHANNEL = [(75, 80), (75, 100), (0, 100), (0, -100), (75, -100), (75, -80)]
BOX = [(0, 0), (100, 0), (100, 100.01), (0, 100.01)]  # Its modes come in close pairs.


def dense(model, length):
    k = np.pi / length
    work, stiffness = k**2 * model.geometric_matrix.toarray(), model.matrix_at(k).toarray()
    return 1 / linalg.eigh(work, stiffness, eigvals_only=True)[-1]


@pytest.mark.parametrize("forces", [(-1, 0, 0, 0), (0, 1, 0.2, 0), (0.01, 1, 0, 0)])
@pytest.mark.parametrize("points", [CHANNEL, BOX])
def test_no_guess_changes_the_lowest_factor(points, forces):
    curve = StripCurve(chain(points, 1.5, closed=points is BOX), STEEL, forces, ())
    model, random = curve.model(0), np.random.default_rng(1)
    lengths = random.permutation(np.geomspace(20, 3000, 24))
    exact = np.array([dense(model, length) for length in lengths])
    for guesses in (None, exact, exact * 1.01, exact * 10 ** random.uniform(-2, 2, len(exact))):
        assert lowest_factors(model, lengths, curve.size, 100, guesses) == approx(exact, rel=2e-5)


def test_multiples_of_the_forces_divide_the_factors():
    section = chain(CHANNEL, 1.5)
    one, other = (tw.signature_curve(section, STEEL, n=-n, mx=300 * n) for n in (1e3, 7e3))
    assert one.load_factors == approx(7 * other.load_factors)
    assert one.distortional.load_factor == approx(7 * other.distortional.load_factor)
    assert one.mode(150).load_factor == approx(7 * other.mode(150).load_factor)


def test_a_spring_of_one_is_not_taken_for_a_rigid_restraint():
    section = chain(CHANNEL, 1.5)
    rigid, soft = (
        tw.signature_curve(section, STEEL, n=-1, restraints=[tw.LineSupport(twist=k, at=(75, 100))])
        for k in (True, 1.0)
    )
    assert rigid.mode(5000).load_factor > 1.1 * soft.mode(5000).load_factor


def test_earlier_loads_leave_no_trace_in_a_sections_buckling():
    def factors(section, z, fx, at):
        load = tw.PointLoad(z, fx=fx, fy=-2e3, at=at)
        found = tw.Member(section, 3000, STEEL, forks(3000), [load]).buckling(1)
        return found.load_factor, found.local.load_factor, found.distortional.load_factor

    used = chain(CHANNEL, 1.5)
    factors(used, 1500, 0, (0, 100))
    changed = 900, 300, (30, 100)
    assert factors(used, *changed) == approx(factors(chain(CHANNEL, 1.5), *changed), rel=1e-9)


def test_a_cancelled_curve_can_be_asked_for_again():
    section, left = chain(CHANNEL, 1.5), iter(range(20, -1, -1))

    def cancel():
        if not next(left):
            raise Cancelled

    with pytest.raises(Cancelled), listening(cancel):
        tw.signature_curve(section, STEEL, mx=1e6)
    again, fresh = (tw.signature_curve(s, STEEL, mx=1e6) for s in (section, chain(CHANNEL, 1.5)))
    assert again.load_factors == approx(fresh.load_factors, rel=1e-9)


def test_short_waves_that_only_crush_are_solved_when_the_curve_is_read():
    section = chain([(0, 0), (40, 0), (40, 30), (0, 30)], 10, closed=True)
    curve = tw.signature_curve(section, STEEL, n=-1)
    left_out = np.isnan(curve._unit.strips.elastic_factors)
    given = tw.signature_curve(section, STEEL, n=-1, half_wavelengths=curve.half_wavelengths)
    assert left_out.any() and curve.load_factors == approx(given.load_factors, rel=2e-5)
    assert (given.load_factors[left_out] / section.properties.area > 0.25 * STEEL.E).all()
    with pytest.raises(ValueError, match="read-only"):
        curve.load_factors[0] = 1


def test_a_theory_without_warping_does_not_lend_its_modes_to_the_buckling():
    def beam():
        return tw.Member(chain(CHANNEL, 1.5), 3000, STEEL, forks(3000), [tw.PointLoad(900, fy=-1)])

    member = beam()
    assert Stability(member.solve("saint-venant")).factor < 0.5 * beam().buckling().load_factor
    assert member.buckling().load_factor == beam().buckling().load_factor


@pytest.mark.parametrize("theory", ["vlasov", "distortional"])
def test_a_spring_of_one_is_not_taken_for_the_rigid_support_before_it(theory):
    section, load = chain(CHANNEL[1:-1], 4), tw.PointLoad(500, fy=-1, at=(0, 0))
    rigid, soft = (
        tw.Member(section, 1000, STEEL, [tw.Support.fork(0), tw.Support.fork(1000, uy=k)], [load])
        .solve(theory)
        .peak("deflection")
        .value
        for k in (True, 1.0)
    )
    assert rigid < 0.01 and soft == approx(0.5, rel=1e-3)
