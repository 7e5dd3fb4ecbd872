import re

import pytest

import thinwall as tw
from manual import PAGES, PROJECT, pages, released, run


@pytest.mark.parametrize("page", pages(in_freecad=False), ids=lambda page: page.stem)
def test_code_runs_and_prints_numbers(page, capsys, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    run(page)
    printed = capsys.readouterr().out
    assert re.search(r"\d", printed) and not re.search(r"\bnan\b", printed)


@pytest.mark.parametrize("script", released(in_freecad=False).items(), ids=lambda item: item[0])
def test_the_released_manuals_scripts_still_run(script, capsys, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    exec(compile(script[1], script[0], "exec"), {})
    printed = capsys.readouterr().out
    assert re.search(r"\d", printed) and not re.search(r"\bnan\b", printed)


def test_links_lead_somewhere():
    for page in PAGES:
        for target, anchor in re.findall(r"\]\(([^)#]+)#?([^)]*)\)", page.read_text("utf-8")):
            assert (page.parent / target).is_file(), (page.name, target)
            if anchor:
                headings = re.findall(r"^#+ (.*)", (page.parent / target).read_text("utf-8"), re.M)
                assert anchor in [
                    re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")
                    for heading in headings
                ]


def test_every_public_name_exists_and_the_version_is_one():
    assert all(getattr(tw, name) for name in tw.__all__)
    assert f"<version>{tw.__version__}</version>" in (PROJECT / "package.xml").read_text("utf-8")
