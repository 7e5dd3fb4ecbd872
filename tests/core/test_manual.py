import re

import pytest

import thinwall as tw
from manual import PAGES, PROJECT, anchors, links, pages, released, run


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
        for target, anchor in links(page):
            assert target.is_file(), (page.name, target.name)
            assert not anchor or anchor in anchors(target), (page.name, target.name, anchor)


def test_every_page_and_picture_is_linked_and_every_example_is_in_the_gallery():
    linked = {target for page in PAGES for target, _ in links(page) if target != page}
    assert not {*PAGES[1:], *PROJECT.glob("docs/images/*")} - linked
    shown = {target for target, _ in links(PROJECT / "docs" / "examples.md")}
    for example in PROJECT.glob("examples/*.py"):
        picture = PROJECT / "docs" / "images" / f"example-{example.stem.replace('_', '-')}.png"
        assert {example, picture} <= shown and picture.stat().st_size < 150_000


def test_every_public_name_exists_and_the_version_is_one():
    assert all(getattr(tw, name) for name in tw.__all__)
    assert f"<version>{tw.__version__}</version>" in (PROJECT / "package.xml").read_text("utf-8")
