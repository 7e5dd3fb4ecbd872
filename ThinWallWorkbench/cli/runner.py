"""Finds FreeCAD, and has one file worked on in a process of its own."""

from __future__ import annotations

import glob
import json
import os
import shutil
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path
from typing import Any

import thinwall
import ThinWallWorkbench
from thinwall.host.messages import joined, phrase, refusal
from thinwall.host.workers import one_thread_environment, write_starter

from .codes import refused

NO_FREECAD = refusal("no-freecad", "FreeCAD was not found: name its freecadcmd with --freecad")
_PROGRAMS = ("freecadcmd", "FreeCADCmd", "freecad.cmd")
_INSTALLS = (
    r"%ProgramFiles%\FreeCAD*\bin\freecadcmd.exe",
    r"%LOCALAPPDATA%\Programs\FreeCAD*\bin\freecadcmd.exe",
    "/Applications/FreeCAD*.app/Contents/Resources/bin/[Ff]ree[Cc][Aa][Dd][Cc]md",
    "/Applications/FreeCAD*.app/Contents/MacOS/FreeCADCmd",
)


def find_freecad(given: str | None) -> str | None:
    wanted = given or os.environ.get("THINWALL_FREECAD")
    if wanted:
        return shutil.which(wanted)
    installed = [path for pattern in _INSTALLS for path in glob.glob(os.path.expandvars(pattern))]
    return next(filter(None, map(shutil.which, _PROGRAMS)), None) or max(installed, default=None)


def needs_freecad(task: str, path: str) -> bool:
    return task != "section" or not path.lower().endswith(".dxf")


def run_job(
    freecad: str | None, task: str, path: str, timeout: float, stop: threading.Event, **options: Any
) -> dict[str, Any]:
    """What the worker found; under "error", why it could not. `stop` ends it early."""
    if not os.path.isfile(path):
        return refused(refusal("file-unreadable", "there is no such file"))
    job = {
        "task": task,
        "path": os.path.abspath(path),
        "packages": {module.__name__: module.__file__ for module in (thinwall, ThinWallWorkbench)},
        **options,
    }
    environment = {**one_thread_environment(), **os.environ}
    if not needs_freecad(task, path):
        name, program, job["worker"] = "Python", sys.executable, "drawings"
    elif freecad is None:
        return refused(NO_FREECAD)
    else:
        name, program, job["worker"] = "FreeCAD", freecad, "worker"
        # An active virtual environment would otherwise become FreeCAD's Python home.
        environment = {
            k: v for k, v in environment.items() if k not in ("PYTHONPATH", "PYTHONHOME")
        }
        environment["PATH"] = os.pathsep.join([os.path.dirname(freecad), os.getenv("PATH", "")])
    try:
        shared = _snap_folder(program)
        with tempfile.TemporaryDirectory(prefix="thinwall-", dir=shared) as folder:
            if shared:
                _bring_into_view(job, Path(folder))
            return _run(name, program, job, Path(folder), timeout, stop, environment)
    except subprocess.TimeoutExpired:
        return refused(
            refusal(
                "timed-out",
                "{name} did not finish within {seconds:ratio} s",
                name=name,
                seconds=timeout,
            )
        )
    except OSError as error:
        return refused(
            refusal(
                "no-freecad",
                "{program} could not be started: {reason}",
                program=program,
                reason=error.strerror,
            )
        )


def _run(
    name: str,
    program: str,
    job: dict[str, Any],
    folder: Path,
    timeout: float,
    stop: threading.Event,
    environment: dict[str, str],
) -> dict[str, Any]:
    answer, errors = folder / "answer.json", folder / "errors.txt"
    starter = write_starter(folder, f"{__package__}.job", {**job, "answer": str(answer)})
    due, nothing = time.monotonic() + timeout, subprocess.DEVNULL
    with errors.open("wb") as file:
        ran = subprocess.Popen(
            [program, str(starter)], stdin=nothing, stdout=nothing, stderr=file, env=environment
        )
    while ran.poll() is None:
        if stop.wait(0.02) or time.monotonic() > due:
            ran.kill()
            ran.wait()
            raise subprocess.TimeoutExpired(program, timeout)
    try:
        return dict(json.loads(answer.read_text(encoding="utf-8")))
    except (OSError, ValueError):
        last = errors.read_bytes().decode(errors="replace").strip().splitlines()[-1:]
        stopped = phrase("{name} stopped with status {status}", name=name, status=ran.returncode)
        return refused(refusal("crashed", "{reason}", reason=joined([stopped, *last], ": ")))


def _snap_folder(program: str) -> Path | None:
    """A folder that both sides see, if the program is a Snap's: its /tmp is its own."""
    path = Path(program)
    if path.parent.parts[-2:] != ("snap", "bin") and path.resolve().name != "snap":
        return None
    folder = Path.home() / "snap" / path.name.split(".")[0] / "common"
    folder.mkdir(parents=True, exist_ok=True)
    return folder


def _bring_into_view(job: dict[str, Any], folder: Path) -> None:
    """Nor does a Snap see the system's packages, or hidden folders such as ~/.local."""
    for name, start in job["packages"].items():
        shutil.copytree(Path(start).parent, folder / name, ignore=lambda *_: ["__pycache__"])
        job["packages"][name] = str(folder / name / "__init__.py")
    # Any other model stays where it is, beside the documents that it links to.
    model = Path(job["path"]).resolve()
    is_hidden = any(part.startswith(".") for part in model.parts)
    if is_hidden or Path(tempfile.gettempdir()).resolve() in model.parents:
        job["path"] = shutil.copy(job["path"], folder)
