"""The combinations of EN 1990 and ASCE 7-16, against the codes' equations written out by hand."""

import pytest

import thinwall as tw
from thinwall.studies.combination_rules import combinations_by, guessed_kind

KINDS = {"D": "permanent", "L": "imposed", "S": "snow", "W": "wind"}


def written(rule, method=None, cases="DLSW", service=False, kinds=KINDS, apart=()):
    found = combinations_by(rule, method, {case: kinds[case] for case in cases}, apart)
    texts = [
        " ".join(f"{factor:g}{case}" for case, factor in sorted(own.factors))
        for own in found
        if own.for_service == service
    ]
    assert len(texts) == len(set(texts))
    return set(texts)


def test_en_1990():
    assert written("EN 1990", cases="DL") == {"1.35D", "1.35D 1.5L", "1D 1.5L"}
    assert written("EN 1990") >= {
        *("1.35D 1.5L 0.75S 0.9W", "1.35D 1.05L 1.5S 0.9W", "1.35D 1.05L 0.75S 1.5W"),
        *("1D 1.5W", "1.35D 1.5L 0.75S"),
    }
    assert written("en1990", "6.10a/b", "DL") == {"1.35D", "1.35D 1.05L", "1.1475D 1.5L", "1D 1.5L"}
    assert written("EN 1990", cases="DLS", service=True) == {
        *("1D", "1D 1L", "1D 1S", "1D 1L 0.5S", "1D 0.7L 1S")
    }


def test_the_category_gives_psi_0():
    for kind, factor in {"storage": "1.5", "crane": "1.5", "high snow": "1.05"}.items():
        assert f"{factor}L 1.5W" in written("EN 1990", cases="LW", kinds={**KINDS, "L": kind})
    assert written("EN 1990", cases="LS", kinds={**KINDS, "L": "roof"}) == {"1.5L", "1.5S"}


def test_asce_7():
    assert written("ASCE 7") == {
        *("1.4D", "1.2D 1.6L", "1.2D 1.6L 0.5S", "1.2D 1.6S", "1.2D 1L 1.6S", "1.2D 1.6S 0.5W"),
        *("1.2D 1W", "1.2D 1L 1W", "1.2D 0.5S 1W", "1.2D 1L 0.5S 1W", "0.9D 1W"),
    }
    allowable = {
        *("1D", "1D 1L", "1D 1S", "1D 0.75L 0.75S", "1D 0.6W", "1D 0.75L 0.45W"),
        *("1D 0.75S 0.45W", "1D 0.75L 0.75S 0.45W"),
    }
    assert written("ASCE 7", "ASD") == {*allowable, "0.6D 0.6W"}
    assert written("ASCE 7", service=True) == allowable


@pytest.mark.parametrize("rule", ["EN 1990", "ASCE 7"])
def test_winds_and_moving_cases_exclude_each_other(rule):
    kinds = {**KINDS, "V": "wind", "A": "crane", "B": "crane"}
    found = written(rule, cases="DLWVAB", kinds=kinds, apart="AB")
    assert not any({"W", "V"} <= set(own) or {"A", "B"} <= set(own) for own in found)
    assert any({"L", "V", "B"} <= set(own) for own in found)


def test_kinds_are_guessed_only_from_plain_names():
    names = {
        "permanent": ["Dead", "G", "Self-weight", "Roof dead load", "g2", "Ständig", "Permanente"],
        "imposed": ["Live", "Q", "Imposed 2", "Nutzlast", "Exploitation"],
        "wind": ["Wind left", "W1"],
        "roof": ["Roof live", "Lr", "Nutzlast Dach"],
        "storage": ["Live storage", "Nutzlast Lager"],
        None: ["Default", "Window", "Snow and wind", "Roof", "Line D", "Delivery", "Vent", ""],
    }
    names["permanent"] += ["Ausbau", "Ausbaulast Dach"]
    names["imposed"] += ["Verkehr", "Verkehrslast 2"]
    assert all(guessed_kind(name) == kind for kind, own in names.items() for name in own)


def test_refusals():
    with pytest.raises(tw.ThinWallError, match="choose from"):
        combinations_by("EN 1990", "LRFD", KINDS)
    with pytest.raises(tw.ThinWallError, match="more than 200"):
        combinations_by("EN 1990", None, {f"L{n}": "imposed" for n in range(9)})
