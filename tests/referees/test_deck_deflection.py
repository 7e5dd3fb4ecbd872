"""Decks of two and three cells under a wheel, against stored shell models."""

import numpy as np
import pytest

import deck_girders as decks
import shell_references as shells


@pytest.mark.parametrize("name", decks.DECKS)
def test_displacements_agree_with_the_shell_model_under_the_wheel_too(name):
    girder, expected = decks.DECKS[name], decks.stored()[name]["displacement"]
    found = shells.product_values(girder, shells.member(girder).solve("distortional"))
    assert found["displacement"] == pytest.approx(expected, abs=0.01 * np.abs(expected).max())
