import FreeCAD as App
import pytest

import ThinWallWorkbench as twb
from manual import PAGES, pages, released, run


@pytest.mark.parametrize("page", pages(in_freecad=True), ids=lambda page: page.stem)
def test_code_runs_and_leaves_a_valid_document(doc, page, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    run(page)
    App.ActiveDocument.recompute()
    assert {obj.Status for obj in App.ActiveDocument.Objects if hasattr(obj, "Fingerprint")} == {
        "Current"
    }


@pytest.mark.parametrize("script", released(in_freecad=True).items(), ids=lambda item: item[0])
def test_the_released_manuals_scripts_still_run(doc, script, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    exec(compile(script[1], script[0], "exec"), {})
    App.ActiveDocument.recompute()
    assert {o.Status for o in App.ActiveDocument.Objects if hasattr(o, "Fingerprint")} == {
        "Current"
    }


def test_every_public_function_is_in_the_manual():
    manual = "".join(page.read_text(encoding="utf-8") for page in PAGES)
    assert [
        name for name in twb.__all__ if not callable(getattr(twb, name)) or name not in manual
    ] == []
