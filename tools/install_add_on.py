"""Links this folder into the Mod folder of the FreeCAD on the PATH."""

import subprocess
import sys
import tempfile
from pathlib import Path

from launch import PROJECT, find_program, system_environment

program = find_program(gui=False)
with tempfile.TemporaryDirectory() as folder:
    question, answer = Path(folder) / "where_is_mod.py", Path(folder) / "answer"
    write = f"pathlib.Path({str(answer)!r}).write_bytes(FreeCAD.getUserAppDataDir().encode())"
    question.write_text(f"import pathlib, FreeCAD\n{write}\n", encoding="utf-8")
    environment = system_environment(program)
    subprocess.run(
        [program, question], capture_output=True, stdin=subprocess.DEVNULL, env=environment
    )
    if not answer.exists():
        sys.exit(f"{program} did not say where its Mod folder is")
    link = Path(answer.read_text(encoding="utf-8")) / "Mod" / "ThinWall"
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
