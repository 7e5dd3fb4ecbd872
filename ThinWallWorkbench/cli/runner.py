"""Finds FreeCAD, and has it work on one file in a process of its own."""

from __future__ import annotations

import glob
import json
import os
import shutil
import subprocess
import tempfile
from typing import Any

import thinwall
import ThinWallWorkbench

_PROGRAMS = ("freecadcmd", "FreeCADCmd", "freecad.cmd")
_INSTALLS = (
    r"%ProgramFiles%\FreeCAD*\bin\freecadcmd.exe",
    r"%LOCALAPPDATA%\Programs\FreeCAD*\bin\freecadcmd.exe",
    "/Applications/FreeCAD*.app/Contents/Resources/bin/[Ff]ree[Cc][Aa][Dd][Cc]md",
    "/Applications/FreeCAD*.app/Contents/MacOS/FreeCADCmd",
)
# The two packages are loaded by their own paths, since the folder that holds them may also hold
# a numpy that was built for another Python than FreeCAD's.
_STARTER = """
import importlib.util, json, sys
job = json.loads({job})
for name in list(sys.modules):
    if name.split(".")[0] in job["packages"]:
        del sys.modules[name]
for name, path in job["packages"].items():
    spec = importlib.util.spec_from_file_location(name, path)
    sys.modules[name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules[name])
importlib.import_module("ThinWallWorkbench.cli.worker").work(job)
"""


def find_freecad(given: str | None) -> str | None:
    wanted = given or os.environ.get("THINWALL_FREECAD")
    if wanted:
        return shutil.which(wanted)
    installed = [path for pattern in _INSTALLS for path in glob.glob(os.path.expandvars(pattern))]
    return next(filter(None, map(shutil.which, _PROGRAMS)), None) or max(installed, default=None)


def run_job(freecad: str, task: str, path: str, timeout: float, **options: Any) -> dict[str, Any]:
    """What the worker found; under "error", why it could not."""
    if not os.path.isfile(path):
        return {"error": "there is no such file"}
    packages = {module.__name__: module.__file__ for module in (thinwall, ThinWallWorkbench)}
    # An active virtual environment would otherwise become FreeCAD's Python home.
    environment = {k: v for k, v in os.environ.items() if k not in ("PYTHONPATH", "PYTHONHOME")}
    environment["PATH"] = os.pathsep.join([os.path.dirname(freecad), os.environ.get("PATH", "")])
    environment.setdefault("OPENBLAS_NUM_THREADS", "1")
    with tempfile.TemporaryDirectory(prefix="thinwall-") as folder:
        answer, starter = (
            os.path.join(folder, "answer.json"),
            os.path.join(folder, "thinwall_job.py"),
        )
        job = {"task": task, "path": os.path.abspath(path), "answer": answer, "packages": packages}
        with open(starter, "w", encoding="ascii") as file:
            file.write(_STARTER.format(job=repr(json.dumps({**job, **options}))))
        try:
            ran = subprocess.run(
                [freecad, starter],
                stdin=subprocess.DEVNULL,
                capture_output=True,
                timeout=timeout,
                env=environment,
            )
        except subprocess.TimeoutExpired:
            return {"error": f"FreeCAD did not finish within {timeout:g} s"}
        except OSError as error:
            return {"error": f"{freecad} could not be started: {error.strerror}"}
        try:
            with open(answer, encoding="utf-8") as file:
                return dict(json.load(file))
        except (OSError, ValueError):
            last = ran.stderr.decode(errors="replace").strip().splitlines()[-1:]
            return {"error": ": ".join([f"FreeCAD stopped with status {ran.returncode}", *last])}
