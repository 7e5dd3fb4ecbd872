"""Solvers run on one BLAS thread where the user has set nothing, as threadpoolctl sees it."""

import json
import os
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

PROJECT = Path(__file__).parents[2]
SCRIPT = PROJECT / "tests" / "support" / "counting_threads.py"
REFEREE = pytest.importorskip("threadpoolctl").__file__


def in_python(output):
    unset = {name: value for name, value in os.environ.items() if "_NUM_THREADS" not in name}
    subprocess.run([sys.executable, SCRIPT, REFEREE], env=unset, stdout=output, stderr=output)


def in_freecad(output):
    if not shutil.which("freecadcmd"):
        pytest.skip("FreeCAD is not installed")
    launch = runpy.run_path(str(PROJECT / "tools" / "launch.py"))["launch"]
    launch(SCRIPT, [REFEREE], output=output, threads=None)


@pytest.mark.parametrize("run", [in_python, in_freecad])
def test_every_job_takes_one_thread_and_leaves_the_users_number(run, tmp_path):
    log = tmp_path / "log"
    with log.open("w") as output:
        run(output)
    text = log.read_text()
    assert "THREADS" in text, text
    seen = json.loads(text.split("THREADS")[1].splitlines()[0])
    assert seen["between"] == [3]
    assert {"section", "member", "stability", "curved"} <= {n.split(".")[1] for n in seen["inside"]}
    assert [module for module, count in seen["inside"].items() if count != 1] == []
