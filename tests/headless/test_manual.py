import runpy

import FreeCAD as App
import pytest

from manual import PROJECT, pages, released, run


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


def test_the_api_reference_is_current_and_every_public_name_has_a_docstring():
    tool = runpy.run_path(str(PROJECT / "tools" / "write_api.py"))
    assert tool["undocumented"]() == []
    is_current = tool["TARGET"].read_text("utf-8") == tool["page"]()
    assert is_current, "run: make docs"
