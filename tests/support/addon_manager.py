"""Run in FreeCAD: has its Addon Manager install from a local URL, without its window or network.

Arguments: the repository's folder, a folder to copy the outcome to.
"""

import json
import shutil
import sys
from pathlib import Path

import FreeCAD

repository, outcome = map(Path, sys.argv[1:])
NAME = "ThinWall"


def skip(reason):
    (outcome / "skipped").write_text(reason)
    sys.exit(0)


def install_as_0_20(addon):
    import addonmanager_workers

    if not addonmanager_workers.have_git:  # It would try to download an archive.
        skip("the Addon Manager of FreeCAD 0.20 needs GitPython (python3-git)")
    addonmanager_workers.InstallWorkbenchWorker(addon).run()


def install(addon):
    from addonmanager_installer import AddonInstaller, InstallationMethod

    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Addons").SetString(
        "force_git_in_repos", NAME
    )
    # Without a list, it would download one.
    assert AddonInstaller(addon, allow_list=[]).run(InstallationMethod.GIT)


def dependencies_of(addon):
    found = Addon.Dependencies()
    addon.walk_dependency_tree({}, found)
    assert not found.required_external_addons and not found.internal_workbenches
    required = found.python_required if is_old else found.python_requires
    return {"required": sorted(required), "optional": sorted(found.python_optional)}


try:
    import Addon as module
except ImportError:
    skip("this FreeCAD has no Addon Manager")
Addon, home = module.Addon, Path(module.__file__).parent
is_old = not (home / "addonmanager_installer.py").exists()
addon = Addon(NAME, repository.as_uri(), Addon.Status.NOT_INSTALLED, "main")
addon.load_metadata_file(str(repository / "package.xml"))
# The manifest's own address, once it has one, must not take the place of the local one.
addon.url, addon.branch = repository.as_uri(), "main"
(install_as_0_20 if is_old else install)(addon)

installed = Path(FreeCAD.getUserAppDataDir(), "Mod", NAME)
shutil.copytree(installed, outcome / NAME)
content = FreeCAD.Metadata(str(installed / "package.xml")).Content
macro_folder = Path(FreeCAD.getUserMacroDir(True))
report = {
    **dependencies_of(addon),
    "allowed": (home / "ALLOWED_PYTHON_PACKAGES.txt").read_text("utf-8").split(),
    "is_workbench": addon.contains_workbench(),
    "has_macros": addon.contains_macro(),
    "declared": sorted(f"{own.Subdirectory}/{own.File[0]}" for own in content["macro"]),
    "copies_macros": not is_old,
    "macros": sorted(path.name for path in macro_folder.glob("*.FCMacro")),
}
(outcome / "report.json").write_text(json.dumps(report))
