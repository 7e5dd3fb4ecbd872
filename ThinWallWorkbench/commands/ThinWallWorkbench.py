"""Registers commands.

FreeCAD starts a recorded macro with "import <name of the file that registered the command>", so
this file has the name of the package.
"""

from __future__ import annotations

from typing import Sequence

import FreeCADGui

from .base import Command


def register(commands: Sequence[Command]) -> list[str]:
    names = [f"ThinWall_{command.name}" for command in commands]
    for name, command in zip(names, commands):
        FreeCADGui.addCommand(name, command)
    return names
