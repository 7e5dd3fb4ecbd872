"""Runs a script in FreeCAD with a scratch home folder, with or without a screen."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[1]

# FreeCAD 0.20's Start page crashes when run as root. Messages are off so that whatever reaches
# the report view is a warning or an error.
_PREFERENCES = """<?xml version="1.0" encoding="UTF-8"?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp">
<FCParamGroup Name="Preferences">
<FCParamGroup Name="General"><FCText Name="AutoloadModule">PartWorkbench</FCText></FCParamGroup>
<FCParamGroup Name="Mod"><FCParamGroup Name="Start">
<FCBool Name="ShowOnStartup" Value="0"/><FCBool Name="FirstStart2024" Value="0"/>
</FCParamGroup></FCParamGroup>
<FCParamGroup Name="View"><FCBool Name="UseNavigationAnimations" Value="0"/></FCParamGroup>
<FCParamGroup Name="NotificationArea">
<FCBool Name="NonIntrusiveNotificationsEnabled" Value="0"/></FCParamGroup>
<FCParamGroup Name="Document"><FCBool Name="AutoSaveEnabled" Value="0"/>
<FCBool Name="CreateBackupFiles" Value="0"/></FCParamGroup>
<FCParamGroup Name="OutputWindow"><FCBool Name="checkMessage" Value="0"/>
<FCBool Name="checkShowReportViewOnError" Value="0"/>
<FCBool Name="checkShowReportViewOnWarning" Value="0"/></FCParamGroup>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
"""
# FreeCAD exits with 0 whatever a script does, so the script's status comes back in a file.
_STARTER = """
import os, sys, traceback
import FreeCAD

def run():
    sys.stdout, sys.argv, status = sys.__stdout__, {arguments!r}, 0
    try:
        # Not runpy, which would swap the __main__ module that FreeCAD's own commands run in.
        with open(sys.argv[0], "rb") as file:
            code = compile(file.read(), sys.argv[0], "exec")
        exec(code, {{"__name__": "__main__", "__file__": sys.argv[0]}})
    except SystemExit as stop:
        status = int(stop.code or 0)
    except BaseException:
        traceback.print_exc(file=sys.__stdout__)
        status = 1
    sys.__stdout__.flush()
    with open({status!r}, "w") as file:
        file.write(str(status))
    os._exit(0)

if FreeCAD.GuiUp:
    from PySide import QtCore
    QtCore.QTimer.singleShot(300, run)
else:
    run()
"""


def find_program(gui):
    names = ("freecad", "FreeCAD") if gui else ("freecadcmd", "FreeCADCmd")
    program = next(filter(None, map(shutil.which, names)), None)
    return program or sys.exit(f"{names[0]} is not on the PATH: run tools/install-system-packages")


def system_environment(program, threads="1"):
    """FreeCAD embeds the system's Python, which another one on the PATH would lead astray."""
    path = os.pathsep.join([str(Path(program).parent), os.environ["PATH"]])
    kept = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    kept.pop("OPENBLAS_NUM_THREADS", None)
    pinned = {"OPENBLAS_NUM_THREADS": threads} if threads else {}
    return {**kept, **pinned, "PATH": path, "PYTHONUTF8": "1"}


def link_add_on(mod_folder):
    (mod_folder / "ThinWall").symlink_to(PROJECT, target_is_directory=True)


def launch(
    script, arguments=(), gui=False, install=link_add_on, timeout=3000, output=None, threads="1"
):
    """The script's exit status. `install` is given the Mod folder; `output` takes its text.

    `threads` is the number of BLAS threads, or None for the library's own choice.
    """
    program = find_program(gui)
    with tempfile.TemporaryDirectory(prefix="thinwall-") as scratch:
        home = Path(scratch)
        (home / "Mod").mkdir()
        (home / "user.cfg").write_text(_PREFERENCES)
        if install:
            install(home / "Mod")
        status, starter = home / "status", home / "thinwall_starter.py"
        call = [str(script), *map(str, arguments)]
        starter.write_text(_STARTER.format(arguments=call, status=str(status)), encoding="utf-8")
        command = [program, str(starter)]
        if gui and shutil.which("xvfb-run"):
            command = ["xvfb-run", "-a", "-s", "-screen 0 1380x860x24 -dpi 96", *command]
        environment = system_environment(program, threads)
        environment.update(FREECAD_USER_HOME=scratch, XDG_RUNTIME_DIR=scratch)
        if shutil.which("timeout"):
            command = ["timeout", "-k", "5", str(timeout), *command]
        subprocess.run(
            command, env=environment, stdin=subprocess.DEVNULL, stdout=output, stderr=output
        )
        return int(status.read_text()) if status.exists() else 1


if __name__ == "__main__":
    with_gui = sys.argv[1] == "--gui"
    sys.exit(launch(Path(sys.argv[1 + with_gui]).resolve(), sys.argv[2 + with_gui :], with_gui))
