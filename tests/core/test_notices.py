import json
import pickle
from dataclasses import replace

import numpy as np
import pytest

import thinwall as tw
from thinwall.errors import about, positive, refusal
from thinwall.notices import Place, as_data, from_data, note, warning
from thinwall.phrases import Wording, joined, phrase
from thinwall.units import KIPS, MILLIMETRES


def gap():
    return warning(
        "gap",
        "{wall:wall} stops {gap:length.3} short at {at:point}, z = {z:station}: close it.",
        wall=np.int64(2),
        gap=np.float64(12.7),
        at=np.array([25.4, -0.0]),
        z=2540,
        place=Place(load=1),
    )


def test_a_notice_is_a_sentence_with_a_code_and_a_place():
    assert gap() == "Plate 2 stops 12.7 short at (25.4, 0), z = 2540: close it."
    assert (gap().code, gap().severity) == ("gap", "warning")
    assert gap().place == Place(station=2540, point=(25.4, 0), wall=2, load=1)
    assert gap().fields["gap"] == (12.7, "length")


def test_it_is_worded_in_the_readers_units_names_and_language():
    named = gap().renamed(lambda kind, n: phrase("edge {n}", n=n + 5) if kind == "wall" else None)
    assert (
        named.worded(Wording(KIPS))
        == "Edge 7 stops 0.5 in short at (1, 0) in, z = 100 in: close it."
    )
    german = {
        "edge {n}": "Kante {n}",
        "{wall} stops {gap} short at {at}, z = {z}: close it.": "Bei {at}, {z}: {wall}, {gap}.",
    }
    worded = named.worded(
        Wording(replace(MILLIMETRES, decimal_sign=","), lambda text: german.get(text, text))
    )
    assert worded == "Bei (25,4; 0) mm, 2540 mm: Kante 7, 12,7 mm."
    assert (worded.code, worded.place) == ("gap", gap().place)
    assert named.gist(Wording()) == "Edge 7 stops 12.7 short at (25.4, 0), z = 2540"
    assert phrase("{first} Then more.", first=named).gist(Wording()) == named.gist(Wording())


@pytest.mark.parametrize("translation", ["{wall}", "{gap.real} {", "{other}"])
def test_a_broken_translation_gives_way_to_the_english(translation):
    assert (
        gap().worded(Wording(translate=lambda text: translation if "{at}" in text else text))
        == gap()
    )


def test_a_users_text_stays_as_it_is():
    label = "plate 3 {gap} 1.5: x"
    said = note("idle", "{label} is idle.", label=label).worded(
        Wording(replace(KIPS, decimal_sign=","), str.upper)
    )
    assert said.startswith(label)


def test_notices_and_refusals_survive_pickle_and_json():
    with pytest.raises(tw.ThinWallError) as caught:
        positive(-25.4, joined(["a", phrase("{load:load}", load=3)], last="and"), "length")
    error = about("Beam", caught.value)
    assert (
        error.notice.worded(Wording(KIPS))
        == "Beam: a and load 3 must be greater than zero, not -1 in"
    )
    assert (error.code, error.notice.place.load) == ("not-positive", 3)
    assert pickle.loads(pickle.dumps(error)).code == "not-positive"
    for own in (gap(), error.notice):
        for copy in (
            pickle.loads(pickle.dumps(own)),
            from_data(json.loads(json.dumps(as_data(own)))),
        ):
            assert (copy, vars(copy)) == (own, vars(own))


def test_an_errors_place_is_still_its_point():
    assert refusal("open", "open at {at:point}", at=(1, 2)).place == (1, 2)
    made = tw.ThinWallError("my {own}", (3, 4))
    assert (str(made), made.place, made.code) == ("my {own}", (3, 4), "refused")
