"""The wheel, built from the source archive and installed in a new environment of its own."""

import os
import re
import subprocess
import sys
import sysconfig
import venv
import zipfile
from importlib.util import find_spec
from pathlib import Path

import pytest

from dxf_files import saved, whole_drawing
from installing import MAIN_JOB, PROJECT, add_neighbour

DESIGN_AND_FIGURE = """
import sys, thinwall as tw
assert tw.__file__.startswith(sys.prefix)
forks = [tw.Support.fork(0), tw.Support.fork(4000)]
section = tw.shapes.catalogue("IPE 300")
member = tw.Member(section, 4000, tw.steel("S355", section), forks, [tw.LineLoad(qy=-12)])
assert member.design("EN 1993-1-1").passed
tw.plot.section(section).savefig("section.png")
"""
IN_THE_GUI = """
import os, FreeCADGui as Gui
from PySide import QtGui
from ThinWallWorkbench import resources, workbench
workbench.register()
assert Gui.activateWorkbench("ThinWallWorkbench") is not False
assert not QtGui.QPixmap(doc.Profile.ViewObject.Proxy.getIcon()).isNull()
for name in {files!r}:
    assert os.path.isfile(os.path.join(resources.ROOT, name)), name
"""


@pytest.fixture(scope="module")
def wheel(repository, tmp_path_factory):
    pytest.importorskip("build.__main__")
    folder = tmp_path_factory.mktemp("wheel")
    build = [sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, repository]
    run(folder, *build)
    return next(folder.glob("*.whl"))


@pytest.fixture(scope="module")
def environment(wheel, tmp_path_factory):
    """Its folder of programs, and of packages. It borrows the dependencies of these tests."""
    folder = tmp_path_factory.mktemp("environment")
    venv.create(folder)
    paths = sysconfig.get_paths(vars={"base": folder, "platbase": folder})
    programs, site = Path(paths["scripts"]), Path(paths["purelib"])
    pip = [sys.executable, "-m", "pip", "--python", folder, "--disable-pip-version-check"]
    run(folder, *pip, "install", "--no-index", "--no-deps", wheel)
    # A folder that is named in such a file has its own ones ignored, which may lead to the project.
    (site / "borrowed.pth").write_text(str(Path(find_spec("numpy").origin).parents[1]))
    return programs, site


def run(folder, *command):
    variables = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    variables["FREECAD_USER_HOME"] = str(folder)
    ran = subprocess.run(command, cwd=folder, env=variables, capture_output=True, encoding="utf-8")
    assert ran.returncode == 0, ran.stdout + ran.stderr
    return ran.stdout


def test_it_holds_every_file_of_the_two_packages_and_no_third(wheel, repository):
    names = set(zipfile.ZipFile(wheel).namelist())
    assert {name.split("/")[0].split("-")[0] for name in names} == {"thinwall", "ThinWallWorkbench"}
    for package in (repository / "core" / "thinwall", repository / "ThinWallWorkbench"):
        files = (path.relative_to(package.parent) for path in package.rglob("*") if path.is_file())
        assert {path.as_posix() for path in files if "__pycache__" not in path.parts} <= names


def test_the_solvers_and_the_command_need_no_freecad(environment, tmp_path):
    programs, _ = environment
    example = re.search(r"```python\n(.*?)```", (PROJECT / "README.md").read_text("utf-8"), re.S)
    run(tmp_path, programs / "python", "-c", example[1] + DESIGN_AND_FIGURE)
    assert (tmp_path / "section.png").stat().st_size > 5000
    saved(whole_drawing(), tmp_path)
    assert "Area" in run(tmp_path, programs / "thinwall", "section", "a.dxf")


@pytest.mark.parametrize("gui", [False, True])
def test_the_main_job_in_freecad(environment, run_in_freecad, tmp_path, gui):
    (programs, site), document = environment, tmp_path / "channel.FCStd"
    source = f"import sys\nsys.path.append({str(site)!r})\n{MAIN_JOB}\n"
    patterns = ("icons/*", "translations/*.qm", "examples/*.py")
    files = [str(path.relative_to(PROJECT)) for own in patterns for path in PROJECT.glob(own)]
    source += IN_THE_GUI.format(files=files) * gui
    source += "ThinWallWorkbench.add_check(doc.Member, 'von Mises', 235)\n"
    source += f"ThinWallWorkbench.make_sheet(doc.Profile)\ndoc.saveAs({str(document)!r})"
    assert "Traceback" not in run_in_freecad(source, install=add_neighbour, gui=gui)
    assert "1 pass, 0 fail" in run(tmp_path, programs / "thinwall", "check", document)
