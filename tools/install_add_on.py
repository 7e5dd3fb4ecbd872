"""Links this folder into the Mod folder of the FreeCAD on the PATH."""

import subprocess
import sys
from pathlib import Path

from launch import PROJECT, find_program, system_environment

program = find_program(gui=False)
question = "import FreeCAD; print('<' + FreeCAD.getUserAppDataDir() + '>')"
answer = subprocess.run(
    [program, question],
    capture_output=True,
    text=True,
    stdin=subprocess.DEVNULL,
    env=system_environment(program),
).stdout
folders = [line[1:-1] for line in answer.splitlines() if line[:1] + line[-1:] == "<>"]
if not folders:
    sys.exit(f"{program} did not say where its Mod folder is")
link = Path(folders[0]) / "Mod" / "ThinWall"
if link.is_symlink() and not link.exists():
    link.unlink()
if link.parent.resolve() == PROJECT.parent or link.resolve() == PROJECT:
    print(f"The add-on is installed in {link.parent}")
elif link.exists():
    print(f"{link} is another copy of the add-on, and was left as it is.")
else:
    link.parent.mkdir(parents=True, exist_ok=True)
    link.symlink_to(PROJECT, target_is_directory=True)
    print(f"Installed the add-on as {link}")
