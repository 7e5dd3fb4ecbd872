"""Writes translations/ThinWall.ts, the texts to translate, for Qt Linguist.

Labels are data in this project and messages are f-strings, so Qt's own extractor would miss most
of them. An f-string's fields become {0}, {1} and so on, which `tr_message` fills in again.
"""

import ast
import re
from pathlib import Path
from xml.etree import ElementTree

PROJECT = Path(__file__).resolve().parents[1]
TARGET = PROJECT / "translations" / "ThinWall.ts"
# Markup, code, paths and names of FreeCAD's.
_NOT_PROSE = re.compile(r"::|[<>\\]|\w_\w|^\W*$|^[=.#%*]|\w\.\w+$|[a-z][A-Z]\w*$|: *[\w#]+;")
# Calls whose words are shown even when they are single and in lower case.
_NAMING = {"tr", "Quantity", "Measure", "Measured", "Property", "Entry"}
_SKIPPED = ("cli", "compat.py", "conventions.py", "macro.py", "startup.py")


def _template(node):
    if isinstance(node, ast.Constant):
        return node.value if isinstance(node.value, str) else ""
    fields = iter(range(len(node.values)))
    return "".join(
        p.value if isinstance(p, ast.Constant) else f"{{{next(fields)}}}" for p in node.values
    )


def _texts(node, is_named=False):
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
        return
    if isinstance(node, (ast.Constant, ast.JoinedStr)):
        text = _template(node)
        is_words = re.search(r"[^\W\d]{2}", text) and not _NOT_PROSE.search(text)
        if is_words and (is_named or " " in text or text[0].isupper()):
            yield text
    if isinstance(node, ast.Call):
        is_named = getattr(node.func, "id", "") in _NAMING
        if getattr(node.func, "id", "") == "Property" and isinstance(node.args[0], ast.Constant):
            yield re.sub(r"(?<=[a-z])(?=[A-Z])", " ", node.args[0].value).capitalize()
    if isinstance(node, (ast.Return, ast.IfExp)):
        is_named = True
    if isinstance(node, ast.Assign):
        names = [n.id for n in ast.walk(node.targets[0]) if isinstance(n, ast.Name)]
        is_named = bool(names) and all(name.isupper() for name in names)
    for child in ast.iter_child_nodes(node):
        if not (isinstance(node, ast.JoinedStr) and isinstance(child, ast.Constant)):
            yield from _texts(child, is_named)


def catalogue():
    files = [*(PROJECT / "core").rglob("*.py"), *(PROJECT / "ThinWallWorkbench").rglob("*.py")]
    trees = [ast.parse(f.read_bytes()) for f in files if not set(f.parts[-2:]) & set(_SKIPPED)]
    tips = {
        call.args[3].value
        for tree in trees
        for call in ast.walk(tree)
        if isinstance(call, ast.Call) and getattr(call.func, "id", "") in ("Property", "result")
        if len(call.args) > 3 and isinstance(call.args[3], ast.Constant)
    }
    root = ElementTree.Element("TS", version="2.1", sourcelanguage="en")
    # FreeCAD's property editor looks its tooltips up in a context of its own.
    for name, texts in (
        ("ThinWall", {t for tree in trees for t in _texts(tree)}),
        ("App::Property", tips),
    ):
        context = ElementTree.SubElement(root, "context")
        ElementTree.SubElement(context, "name").text = name
        for text in sorted(texts):
            message = ElementTree.SubElement(context, "message")
            ElementTree.SubElement(message, "source").text = text
            ElementTree.SubElement(message, "translation", type="unfinished")
            message.tail = "\n"
    body = ElementTree.tostring(root, encoding="unicode")
    return f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n'


if __name__ == "__main__":
    TARGET.parent.mkdir(exist_ok=True)
    TARGET.write_text(catalogue(), encoding="utf-8")
