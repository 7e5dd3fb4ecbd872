"""A box with 60 trough ribs and 9 diaphragms, against a stored shell model of 48,640 elements."""

import numpy as np
import pytest

import deck_girders as decks
import shell_references as shells


def test_sixty_ribs_agree_with_the_shell_model():
    girder, shell = decks.ribbed_box(60), decks.stored()[decks.SIXTY_RIBS]
    result, nodes = shells.member(girder).solve("distortional"), np.array(girder.nodes)
    z = np.array([*shells.STATIONS, girder.loaded_share]) * girder.length
    moved = np.transpose([result.displacement(z, node)[:2] for node in nodes], (2, 0, 1))
    expected = shell["displacement"]
    assert moved == pytest.approx(expected, abs=0.01 * np.abs(expected).max())

    # Over a diaphragm, the shell's values are means of two elements, which miss the peak.
    clear = [i for i, share in enumerate(shells.STATIONS) if share not in girder.diaphragms]
    expected = shell["normal"][clear]
    walls = np.argsort(-np.abs(expected).max(axis=0))[np.r_[:20, 20 : len(girder.plates) : 10]]
    middles = [nodes[list(girder.plates[wall][:2])].mean(axis=0) for wall in walls]
    normal = np.transpose([result.stress(z[clear], middle).normal for middle in middles])
    assert normal == pytest.approx(expected[:, walls], abs=0.05 * np.abs(expected).max())
