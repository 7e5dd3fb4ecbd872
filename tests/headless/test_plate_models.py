from pathlib import Path

import FreeCAD as App
import pytest
from pytest import approx

import ThinWallWorkbench as twb

FILES = Path(__file__).resolve().parents[3] / "shared" / "faults" / "files"


def section_of(source):
    profile = twb.make_profile(source)
    profile.Document.recompute()
    return twb.section_of(profile)


@pytest.mark.skipif(not FILES.is_dir(), reason="the public files are not at hand")
@pytest.mark.parametrize(
    ("file", "label", "area", "cells"),
    [
        ("slot-20x20", "Pocket001", 174.36, 1),
        ("extrusions-20", "AOB05-2550", 501.5, 7),
        ("extrusions-20", "AOB05-2020", None, 1),
    ],
)
def test_public_extrusions_have_plates(doc, file, label, area, cells):
    (source,) = App.openDocument(str(FILES / f"{file}.FCStd")).getObjectsByLabel(label)
    section, area = section_of(source), area or source.Shape.Area
    solid, plates = section.properties, section.plate_model.properties
    assert solid.area == approx(area, rel=1e-3)
    assert plates.cells == cells
    assert plates.area == approx(area, rel=0.15)
    assert plates.torsion_constant == approx(solid.torsion_constant, rel=0.15)


@pytest.mark.parametrize(
    "size",
    [
        (50, 30, 3, 6, 3),
        (180, 100, 10, 20, 10),
        (90, 50, 8, 20, 8),
        (100, 50, 8, 24, 16),
        (90, 50, 4, 12, 4),
    ],
)
def test_a_drawn_tube_is_eight_plates(doc, size):
    names = ("depth", "width", "thickness", "outer_radius", "inner_radius")
    sketch = twb.make_shape(doc, "rectangular_tube", **dict(zip(names, size)))
    doc.recompute()
    assert len(section_of(sketch).plates) == 8
