import os
import pickle
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import thinwall as tw
from thinwall.edges.centre_lines import hidden_gaps, section_from_centre_lines, with_wall_names
from thinwall.notices import Place
from thinwall.phrases import Wording, phrase
from thinwall.section.outline import unit_stresses
from thinwall.section.section import plate_model_notices
from thinwall.tables import Entry
from thinwall.units import KIPS

HOOK = [(0, 0), (254, 0), (254, 127), (127, 127), (127, 0)]


def codes(notices):
    return [notice.code for notice in notices]


def chain(points, thickness):
    return tw.Section(points, [(i, i + 1, thickness) for i in range(len(points) - 1)])


@pytest.mark.parametrize(
    ("code", "points", "thickness"),
    [
        ("thick-walls", [(0, 20), (0, 0), (20, 0)], 8),
        ("nearly-flat", [(0, 0), (50, 1), (100, 0)], 3),
        ("plates-not-joined", HOOK, 1),
    ],
)
def test_plates_outside_their_theory_warn(code, points, thickness):
    section = chain(points, thickness)
    assert code in codes(section.warnings)
    assert section.plate_model_warnings == plate_model_notices(section) == section.warnings


def test_a_plate_is_called_by_its_edges_name():
    (warning,) = chain(HOOK, 1).warnings
    named = with_wall_names(warning, [phrase("edge {n}", n=1), "b", "c", "my plate 2"])
    assert named.worded(Wording(KIPS)).startswith("Edge 1 and my plate 2 meet at (5, 0) in ")
    assert (named.code, named.place) == (warning.code, Place(point=(127, 0), wall=0))
    assert with_wall_names(warning, []) == warning


def test_a_gap_within_the_walls_thickness_warns():
    points = [*HOOK[:-1], (127, 0.508)]
    curves = [np.array(pair, dtype=float) for pair in zip(points, points[1:])]
    section, names, notes = section_from_centre_lines(curves, "abcd", [2] * 4, 0)
    (warning,) = hidden_gaps(section, names)
    assert (warning.code, warning.severity, notes) == ("hidden-gap", "warning", [])
    assert "0.02 in between a and d at (5, 0.02) in" in warning.worded(Wording(KIPS))
    closed = section_from_centre_lines(curves, "abcd", [2] * 4, 1)[2]
    assert codes(closed) == ["gap-closed", "edges-joined"]


def test_only_a_gross_difference_of_the_plate_model_warns():
    light_column = tw.shapes.i_section(91, 100, 4.2, 5.5, 12)  # HE 100 AA
    assert codes(plate_model_notices(light_column)) == ["plate-model-approximate"]
    mostly_fillets = tw.shapes.i_section(100, 100, 4, 5, 20)
    assert codes(mostly_fillets.plate_model_warnings) == ["plate-model-differs"]
    assert "in⁴ against" in mostly_fillets.plate_model_warnings[0].worded(Wording(KIPS))


def test_stresses_that_the_mesh_cannot_resolve_warn(monkeypatch):
    monkeypatch.setattr(unit_stresses, "MAX_TRIANGLES", 10)
    assert codes(tw.shapes.tee(100, 100, 4, 6).warnings) == ["stresses-unresolved"]


@pytest.mark.parametrize(
    ("make", "code", "text"),
    [
        (
            lambda: chain(HOOK, -25.4),
            "not-positive",
            "of plate 0 must be greater than zero, not -1 in",
        ),
        (lambda: tw.Section(HOOK, [(0, 1, 1), (2, 3, 1)]), "unconnected", "a gap of 5 in at"),
        (lambda: tw.shapes.round_tube(25.4, 25.4), "dimensions-clash", "2 in against 1 in"),
        (lambda: tw.Section.from_outline(np.array(HOOK)[[0, 2, 1, 3]]), "outline-crosses", ") in"),
        (lambda: tw.Material(1, unit_weight=-1), "not-positive", "kip/in³"),
    ],
)
def test_refusals_have_codes_and_take_the_readers_units(make, code, text):
    with pytest.raises(tw.ThinWallError) as caught:
        make()
    assert caught.value.code == code
    assert text in caught.value.notice.worded(Wording(KIPS))


def test_a_tables_text_takes_the_readers_units():
    assert Entry("at", "", "", phrase("z = {z:station}", z=254), "text").show(KIPS) == "z = 10 in"


def test_an_outline_and_its_plates_are_sections_also_after_pickling():
    made = tw.shapes.angle(100, 80, 4)
    plates, notes = made.plates, made.notes
    copy = pickle.loads(pickle.dumps(made))
    assert isinstance(copy, tw.Section) and type(copy.plate_model) is tw.Section
    assert (copy.plates, codes(copy.notes)) == (plates, codes(notes))


def test_plates_do_not_load_the_outline_solver():
    script = (
        "import sys, thinwall as tw\n"
        "section = tw.Section([(0, 50), (0, 0), (50, 0)], [(0, 1, 2), (1, 2, 2)])\n"
        "section.properties.warping_constant, section.warnings\n"
        "assert not {'scipy.spatial', 'thinwall.section.outline.solid_model'} & set(sys.modules)"
    )
    path = str(Path(tw.__file__).parents[1])
    subprocess.run(
        [sys.executable, "-c", script], env={**os.environ, "PYTHONPATH": path}, check=True
    )
