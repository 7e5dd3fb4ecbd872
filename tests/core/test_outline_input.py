import numpy as np
import pytest

import thinwall as tw
from outline_examples import circle, rectangle

SQUARE = rectangle(10, 10)


@pytest.mark.parametrize(
    ("outer", "holes", "cause", "place"),
    [
        ([(0, 0), (10, 10), (10, 0), (0, 10)], [], "crosses itself", (5, 5)),
        ([(0, 0), (10, 0), (10, 9), (5, 0), (0, 9)], [], "touches itself", (5, 0)),
        ([(0, 0), (9, 0), (15, 0), (9, 0), (9, 9)], [], "touches itself", (9, 0)),
        ([(1, 1), (2, 2), (3, 3)], [], "no area", None),
        ([(1, 1), (2, 2)], [], "at least 3 points", (1, 1)),
        ([(1, 1)] * 4, [], "only 0 across", (1, 1)),
        (SQUARE, [[(5, 5), (10, 6), (5, 7)]], "hole 0 touches the outline", (10, 6)),
        (SQUARE, [rectangle(4, 2, 8, 4)], "hole 0 crosses the outline", None),
        (SQUARE, [rectangle(2, 2, 20, 4)], "hole 0 .* outside the outline", (20, 4)),
        (SQUARE, [rectangle(8, 8, 1, 1), rectangle(2, 2, 4, 4)], "inside hole 0", (4, 4)),
        (SQUARE, [SQUARE], "touches", None),
    ],
)
def test_a_bad_outline_is_refused_with_its_place(outer, holes, cause, place):
    with pytest.raises(tw.ThinWallError, match=cause) as refusal:
        tw.Section.from_outline(outer, holes)
    assert refusal.value.place is not None
    assert place is None or refusal.value.place == pytest.approx(place)


@pytest.mark.parametrize(
    ("outer", "holes", "cause"),
    [
        (None, [], "must be a list"),
        ([], [], "at least 3"),
        ([(0, 0), (1, np.nan), (1, 1)], [], "point 1 of the outline"),
        ([(0, 0), (1, 0, 0), (1, 1)], [], "point 1 of the outline"),
        (SQUARE, rectangle(2, 2, 4, 4), "point 0 of hole 0"),
        (SQUARE * 1e200, [], "units"),
        (np.zeros((200_001, 2)), [], "limit of 200,000"),
        (circle(1, 10_002) * np.resize([1, 0.9], (10_002, 1)), [], "limit of 10,000"),
    ],
)
def test_what_is_no_outline_is_refused(outer, holes, cause):
    with pytest.raises(tw.ThinWallError, match=cause):
        tw.Section.from_outline(outer, holes)


def test_cleaning_leaves_the_corners_in_a_known_direction():
    outer = [(0, 0), (0, 4), (0, 10), (10, 10), (10, 10 + 1e-9), (10, 0), (0, 0)]
    cleaned, (hole,) = tw.Section.from_outline(outer, [rectangle(2, 2, 4, 4)]).outline
    for ring, area in ((cleaned, 100), (hole, -4)):
        x, y = ring.T
        assert len(ring) == 4
        assert (x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2 == pytest.approx(area)


@pytest.mark.parametrize("seed", range(12))
def test_any_star_shaped_polygon_is_solved(seed):
    rng = np.random.default_rng(seed)
    count = rng.integers(5, 25)
    angles = (np.arange(count) + rng.random(count)) * 2 * np.pi / count
    outer = np.column_stack([np.cos(angles), np.sin(angles)]) * rng.uniform(0.05, 1, (count, 1))
    section = tw.Section.from_outline(outer * [1, 10 ** rng.uniform(-2, 0)])
    p = section.properties
    # Of all sections with these second moments, the ellipse is the stiffest (Nicolai 1924).
    assert 0 < p.torsion_constant <= 4 * p.i1 * p.i2 / (p.i1 + p.i2)
    assert section.accuracy <= 5e-4


@pytest.mark.parametrize("depth", [1e-4, -1e-4])
def test_a_tiny_spike_or_crack_is_dropped(depth):
    outer = [(0, 0), (5, 0), (5, depth), (5 + 1e-6, 0), (10, 0), (10, 10), (0, 10)]
    assert len(tw.Section.from_outline(outer).outline.outer) == 4
