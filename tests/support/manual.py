"""The Python code and the links of the manual's pages."""

import re
import shutil
import subprocess
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[2]
PAGES = [PROJECT / "README.md", *sorted(PROJECT.glob("docs/*.md"))]
RELEASED = "c2bbc24"
_CODE = re.compile(r"^```python\n(.*?)^```", re.M | re.S)


def blocks(page):
    return _CODE.findall(page.read_text(encoding="utf-8"))


def links(page):
    """Each link's file, and its anchor or an empty text."""
    found = re.findall(r"\]\(([^)#]*)#?([^)]*)\)", _CODE.sub("", page.read_text("utf-8")))
    return [((page.parent / path).resolve() if path else page, anchor) for path, anchor in found]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", _CODE.sub("", page.read_text("utf-8")), re.M)
    return {re.sub(r"[^\w -]", "", own.lower()).replace(" ", "-") for own in headings}


def pages(in_freecad):
    found = [page for page in PAGES if blocks(page)]
    return [page for page in found if ("FreeCAD" in "".join(blocks(page))) == in_freecad]


def released(in_freecad):
    """The scripts of the first release's manual by their pages' names; none outside a clone."""

    def git(*arguments):
        command = ["git", "-C", str(PROJECT), *arguments]
        return subprocess.run(command, capture_output=True, encoding="utf-8").stdout

    files = git("ls-tree", "-r", "--name-only", RELEASED).split() if shutil.which("git") else []
    texts = {name: git("show", f"{RELEASED}:{name}") for name in files if name.endswith(".md")}
    scripts = {name: "\n".join(_CODE.findall(text)) for name, text in texts.items()}
    return {k: v for k, v in scripts.items() if v and ("FreeCAD" in v) == in_freecad}


def run(page):
    """Runs a page's blocks in order, and returns the names that they leave."""
    names = {}
    for block in blocks(page):
        exec(compile(block, str(page), "exec"), names)
    return names
