"""Writes translations/ThinWall.ts, the texts to translate, for Qt Linguist.

A text is translated only if it is written out as the argument of one of `MARKERS`.
"""

import ast
import sys
from pathlib import Path
from xml.etree import ElementTree

PROJECT = Path(__file__).resolve().parents[1]
TARGET = PROJECT / "translations" / "ThinWall.ts"
sys.path.insert(0, str(PROJECT / "core"))

from thinwall.phrases import caption_of, for_readers  # noqa: E402

# Each function, and which of its arguments is the text.
NOTICES = {"warning": 1, "note": 1, "refusal": 1}
TEMPLATES = {**NOTICES, "phrase": 0}
PROPERTIES = {"Property": 3, "result": 3}
MARKERS = {**TEMPLATES, **PROPERTIES, "tr": 0, "marked": 0}


def calls(names):
    """Each call in the source of one of these functions: its file, name and arguments."""
    for folder in ("core", "ThinWallWorkbench"):
        for path in sorted((PROJECT / folder).rglob("*.py")):
            for node in ast.walk(ast.parse(path.read_bytes())):
                if isinstance(node, ast.Call) and getattr(node.func, "id", "") in names:
                    yield path, node.func.id, node


def written_out(call, position):
    given = call.args[position] if position < len(call.args) else None
    return given.value if isinstance(given, ast.Constant) else None


def catalogue():
    texts, tips = set(), set()
    for _, name, call in calls(MARKERS):
        text = written_out(call, MARKERS[name])
        if text:
            texts.add(for_readers(text) if name in TEMPLATES else text)
        if name in PROPERTIES and written_out(call, 0):
            texts.add(caption_of(written_out(call, 0)))
            tips.add(text)
    root = ElementTree.Element("TS", version="2.1", sourcelanguage="en")
    # FreeCAD's property editor looks its tooltips up in a context of its own.
    for name, own in (
        ("ThinWall", texts),
        ("App::Property", tips - {None}),
    ):
        context = ElementTree.SubElement(root, "context")
        ElementTree.SubElement(context, "name").text = name
        for text in sorted(own):
            message = ElementTree.SubElement(context, "message")
            ElementTree.SubElement(message, "source").text = text
            ElementTree.SubElement(message, "translation", type="unfinished")
            message.tail = "\n"
    body = ElementTree.tostring(root, encoding="unicode")
    return f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n'


if __name__ == "__main__":
    TARGET.parent.mkdir(exist_ok=True)
    TARGET.write_text(catalogue(), encoding="utf-8")
