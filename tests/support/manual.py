"""The Python code of the manual's pages."""

import re
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[2]
PAGES = [PROJECT / "README.md", *sorted(PROJECT.glob("docs/*.md"))]


def blocks(page):
    return re.findall(r"^```python\n(.*?)^```", page.read_text(encoding="utf-8"), re.M | re.S)


def pages(in_freecad):
    found = [page for page in PAGES if blocks(page)]
    return [page for page in found if ("FreeCAD" in "".join(blocks(page))) == in_freecad]


def run(page):
    """Runs a page's blocks in order, and returns the names that they leave."""
    names = {}
    for block in blocks(page):
        exec(compile(block, str(page), "exec"), names)
    return names
