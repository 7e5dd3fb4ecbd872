"""Writes translations/ThinWall.ts, and brings each language's .ts and .qm up to date with it.

A text is translated only if it is written out as the argument of one of `MARKERS`.
"""

import ast
import shutil
import subprocess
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


def texts_by_context():
    texts, tips = set(), set()
    for _, name, call in calls(MARKERS):
        text = written_out(call, MARKERS[name])
        if text:
            texts.add(for_readers(text) if name in TEMPLATES else text)
        if name in PROPERTIES and written_out(call, 0):
            texts.add(caption_of(written_out(call, 0)))
            tips |= {text, written_out(call, 2)} - {None}
    # FreeCAD's property editor looks its tooltips and groups up in a context of its own.
    return {"ThinWall": sorted(texts | tips), "App::Property": sorted(tips)}


def languages():
    return sorted(TARGET.parent.glob("ThinWall_*.ts"))


def translations_in(path):
    """The finished translations of a .ts file, by their English text."""
    return {
        message.findtext("source"): message.findtext("translation")
        for message in ElementTree.parse(path).iter("message")
        if message.findtext("translation") and not message.find("translation").get("type")
    }


def catalogue(contexts, language=None, translations=(), origin=None):
    """The text of a .ts file. `origin` says who translated it."""
    root = ElementTree.Element("TS", version="2.1", sourcelanguage="en")
    if language:
        root.set("language", language)
    if origin:
        ElementTree.SubElement(root, "extra-origin").text = origin
    for name, texts in contexts.items():
        context = ElementTree.SubElement(root, "context")
        ElementTree.SubElement(context, "name").text = name
        for text in texts:
            message = ElementTree.SubElement(context, "message")
            ElementTree.SubElement(message, "source").text = text
            if text in translations:
                ElementTree.SubElement(message, "translation").text = translations[text]
            else:
                ElementTree.SubElement(message, "translation", type="unfinished")
            message.tail = "\n"
    body = ElementTree.tostring(root, encoding="unicode")
    return f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n'


def update(path, contexts, added=None):
    """Rewrites a language's .ts for today's texts, with `added` translations, and releases it."""
    known = {**translations_in(path), **(added or {})}
    origin = ElementTree.parse(path).findtext("extra-origin")
    language = path.stem.partition("_")[2]
    path.write_text(catalogue(contexts, language, known, origin), encoding="utf-8")
    lrelease = shutil.which("lrelease") or sys.exit("lrelease is missing: see qttools5-dev-tools")
    subprocess.run([lrelease, "-silent", "-nounfinished", path], check=True)
    return [text for text in contexts["ThinWall"] if text not in known]


if __name__ == "__main__":
    found = texts_by_context()
    TARGET.write_text(catalogue(found), encoding="utf-8")
    for translation in languages():
        for unfinished in update(translation, found):
            print(f"{translation.name} lacks {unfinished!r}")
