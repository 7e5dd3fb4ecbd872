"""A solve that is cancelled again and again leaves nothing half made in what it keeps."""

import itertools

import pytest
from pytest import approx

import thinwall as tw
from thinwall.checkpoints import Cancelled, listening


def lipped_channel():
    nodes = [(60, 20), (60, 0), (0, 0), (0, 170), (60, 170), (60, 150)]
    return tw.Section(nodes, [(i, i + 1, 2) for i in range(5)])


def rolled_beam():
    return tw.shapes.i_section(310, 150, 7, 11, root_radius=14)


def figures(section, length):
    """Each is asked of the same objects again, until it comes."""
    forks = [tw.Support.fork(0), tw.Support.fork(length)]
    load = tw.PointLoad(0.4 * length, fy=-2e3, at=(0, 0))
    member = tw.Member(section, length, tw.Material(E=210e3, fy=355), forks, [load])
    made = {}

    def kept(name):
        if name not in made:
            made[name] = getattr(member, name)()
        return made[name]

    return [
        lambda: section.properties.torsion_constant,
        lambda: kept("solve").peak("von Mises").value,
        lambda: len(kept("solve").warnings),
        lambda: kept("buckling").governing_factor,
        lambda: len(kept("buckling").warnings),
    ]


def despite_cancelling(figure):
    """Cancels at the first checkpoint, then at the second, and ever later."""
    for tries in range(100):
        calls = itertools.count()

        def listener(calls=calls, limit=tries + int(1.3**tries) - 1):
            if next(calls) >= limit:
                raise Cancelled

        try:
            with listening(listener):
                return figure(), tries
        except Cancelled:
            pass
    pytest.fail("it never came")


@pytest.mark.parametrize("make", [lipped_channel, rolled_beam])
def test_results_are_those_of_an_undisturbed_solve(make):
    found, tries = zip(*map(despite_cancelling, figures(make(), 4000)))
    assert sum(tries) > 5
    assert list(found) == approx([figure() for figure in figures(make(), 4000)], rel=1e-9)
