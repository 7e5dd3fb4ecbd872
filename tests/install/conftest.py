import shutil
import sys
from pathlib import Path

import pytest

from installing import PROJECT, git

sys.path.insert(0, str(Path(__file__).parents[2] / "tools"))


@pytest.fixture(scope="session")
def repository(tmp_path_factory):
    """The working files as a repository, so that what is not yet committed is tested too."""
    folder = tmp_path_factory.mktemp("repository") / "ThinWall"
    shutil.copytree(
        PROJECT, folder, ignore=shutil.ignore_patterns(".*", "build", "dist", "__pycache__")
    )
    for command in (["init"], ["checkout", "-b", "main"], ["add", "."], ["commit", "-m", "all"]):
        git(*command, folder=folder)
    return folder


@pytest.fixture
def run_in_freecad(tmp_path):
    """Runs source text in FreeCAD, and fails with what it printed if it does."""
    from launch import launch

    def run(source, **options):
        script, log = tmp_path / "script.py", tmp_path / "log.txt"
        script.write_text(source, encoding="utf-8")
        with log.open("w") as output:
            status = launch(script, output=output, timeout=200, **options)
        printed = log.read_text(errors="replace")
        assert status == 0, printed
        return printed

    return run
