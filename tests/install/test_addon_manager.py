"""FreeCAD's Addon Manager installs the add-on from a local git URL."""

import json
import re
import shutil

import pytest

from installing import MAIN_JOB, PROJECT, add_neighbour

MACROS = sorted(path.name for path in (PROJECT / "macros").iterdir())
AFTER_RESTART = """
import contextlib, io, pathlib, FreeCADGui as Gui
assert Gui.activateWorkbench("ThinWallWorkbench") is not False
ThinWallWorkbench.add_check(doc.Member, "von Mises", 235)
with contextlib.redirect_stdout(io.StringIO()) as printed:
    for path in sorted(pathlib.Path(App.getUserAppDataDir(), "Mod/ThinWall/macros").iterdir()):
        exec(path.read_text("utf-8"), {})
for words in ("1 of 1 checks pass", "The lightest thickness", "Ixx"):
    assert words in printed.getvalue(), printed.getvalue()
"""


@pytest.fixture(scope="module")
def outcome(repository, tmp_path_factory):
    from launch import launch

    folder = tmp_path_factory.mktemp("addon manager")
    script = PROJECT / "tests" / "support" / "addon_manager.py"
    with (folder / "log.txt").open("w") as log:
        status = launch(script, [repository, folder], True, None, timeout=200, output=log)
    assert status == 0, (folder / "log.txt").read_text(errors="replace")
    if (folder / "skipped").exists():
        pytest.skip((folder / "skipped").read_text())
    return folder


@pytest.fixture
def report(outcome):
    return json.loads((outcome / "report.json").read_text())


def test_the_clone_is_a_workbench_that_does_its_job_and_runs_its_macros(
    outcome, report, run_in_freecad
):
    def install(mod):
        add_neighbour(mod)
        shutil.copytree(outcome / "ThinWall", mod / "ThinWall")

    assert report["is_workbench"] and (outcome / "ThinWall" / ".git").is_dir()
    assert "Traceback" not in run_in_freecad(MAIN_JOB + AFTER_RESTART, install=install, gui=True)


def test_every_macro_is_declared(report):
    assert report["has_macros"] and report["declared"] == [f"macros/{name}" for name in MACROS]


def test_the_macros_arrive_in_the_users_folder(report):
    if not report["copies_macros"]:
        pytest.skip("FreeCAD 0.20 leaves the macros of an add-on with a manifest in its folder")
    assert report["macros"] == MACROS


def test_it_asks_for_the_wheels_dependencies_and_may_install_them(report):
    line = re.search(r"^dependencies = (.*)", (PROJECT / "pyproject.toml").read_text("utf-8"), re.M)
    wanted = {re.match(r"\w+", own)[0] for own in json.loads(line[1])}
    assert {*report["required"], *report["optional"]} == wanted <= set(report["allowed"])
    assert wanted - {"ezdxf"} <= set(report["required"])
