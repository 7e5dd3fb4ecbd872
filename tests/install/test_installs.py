"""The add-on as users get it: cloned or unzipped, and also taken away again."""

import shutil
import zipfile

import pytest

from installing import MAIN_JOB, PROJECT, add_neighbour, git


def test_cloned_into_mod(repository, run_in_freecad):
    def install(mod):
        add_neighbour(mod)
        git("clone", repository.as_uri(), "thin wall é", folder=mod)

    workbench = (
        "import FreeCADGui as Gui\nassert Gui.activateWorkbench('ThinWallWorkbench') is not False\n"
    )
    commands = "assert 'ThinWall_Profile' in Gui.listCommands()\n"
    assert "Traceback" not in run_in_freecad(
        workbench + commands + MAIN_JOB, install=install, gui=True
    )


def test_unzipped_into_mod_and_costs_nothing_until_used(repository, run_in_freecad):
    def install(mod):
        add_neighbour(mod)
        git(
            "archive",
            "--format=zip",
            "--prefix=ThinWall/",
            f"--output={mod}.zip",
            "HEAD",
            folder=repository,
        )
        zipfile.ZipFile(f"{mod}.zip").extractall(mod)

    idle = "import sys\nassert 'ThinWallWorkbench' in sys.modules and 'scipy' not in sys.modules\n"
    run_in_freecad(idle + MAIN_JOB, install=install)


@pytest.mark.parametrize("gui", [False, True])
def test_a_document_outlives_a_freecad_without_the_add_on(run_in_freecad, tmp_path, gui):
    path = shutil.copy(PROJECT / "tests" / "documents" / "format-1.FCStd", tmp_path)
    opening = f"import FreeCAD as App\ndoc = App.openDocument({path!r})\n"
    without = """
assert abs(doc.Profile.Area.Value - 3425) < 1e-6 and doc.Member.PeakVonMises.Value > 0
assert doc.Profile.Shape.Vertex2.Point.isEqual(doc.Profile.ShearCentre, 1e-9)
assert not App.GuiUp or doc.Profile.ViewObject.isVisible()
doc.Profile.Thickness = 10
doc.recompute()
doc.save()
"""
    run_in_freecad(opening + without, install=None, gui=gui)
    revived = """
assert abs(doc.Profile.Area.Value - 3725) < 1e-6, doc.Profile.Area
doc.Load.Fy = "-300 kN"
doc.recompute()
assert doc.Check.Utilisation > 1 and doc.Member.PeakBimoment.getValueAs("N*mm^2").Value < -1e9
if App.GuiUp:
    from ThinWallWorkbench.views.maps import is_drawn
    assert doc.StressMap.ViewObject.Proxy and is_drawn(doc.StressMap)
"""
    assert "Traceback" not in run_in_freecad(opening + revived, gui=gui)
