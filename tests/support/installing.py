"""What the tests of all ways to install share."""

import subprocess
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[2]
EXAMPLE = PROJECT / "examples" / "channel.py"
MAIN_JOB = f"""
import FreeCAD as App
example = {{"__name__": "example"}}
exec(open({str(EXAMPLE)!r}).read(), example)
doc = App.newDocument()
example["build"](doc)
assert abs(doc.Profile.ShearCentre.y + 3 * 75**2 * 11.5 / 6875) < 1e-9 and doc.StressMap.Peak > 0
import thinwall, ThinWallWorkbench
assert thinwall.shapes.catalogue("HE 200 B").name == "HEB 200"
assert not any(m.__file__.startswith({str(PROJECT)!r}) for m in (thinwall, ThinWallWorkbench))
import core
assert core.OWNER == "the other add-on"
"""


def git(*arguments, folder):
    identity = ["-c", "user.name=test", "-c", "user.email=test@localhost"]
    subprocess.run(
        ["git", *identity, *map(str, arguments)], cwd=folder, check=True, capture_output=True
    )


def add_neighbour(mod):
    for name in ("Another", "Zanother"):
        (mod / name / "core").mkdir(parents=True)
        (mod / name / "core" / "__init__.py").write_text("OWNER = 'the other add-on'")
        (mod / name / "Init.py").write_text("")
