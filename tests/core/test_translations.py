import re
import runpy
from collections import Counter

import pytest

from manual import PROJECT

TOOL = runpy.run_path(str(PROJECT / "tools" / "extract_texts.py"))
each_language = pytest.mark.parametrize("path", TOOL["languages"](), ids=lambda path: path.stem)


@pytest.fixture(scope="module")
def contexts():
    return TOOL["texts_by_context"]()


def frame_of(text):
    """What a translation must keep: fields, markup, and the spaces that join it to others."""
    kept = Counter(re.findall(r"\{[^{}]*\}|</?[a-z]+>|%[sd\d]|\*\.\w+", text))
    return kept, text.startswith(" "), text.endswith(" ")


def test_the_texts_to_translate_are_current(contexts):
    is_current = TOOL["TARGET"].read_text("utf-8") == TOOL["catalogue"](contexts)
    assert is_current, "run: make docs"


@each_language
def test_a_language_is_complete_and_says_who_translated_it(path, contexts):
    assert not set(contexts["ThinWall"]) - set(TOOL["translations_in"](path))
    assert "<extra-origin>" in path.read_text("utf-8")


@each_language
def test_a_translation_keeps_the_fields_and_markup(path):
    pairs = TOOL["translations_in"](path).items()
    assert not [source for source, own in pairs if frame_of(source) != frame_of(own)]
