"""The packages that ThinWall needs, and what to tell someone who lacks one.

It imports only the standard library, so that it works where nothing else does.
"""

from __future__ import annotations

import os
import re
import sys
from importlib import import_module

from .errors import ThinWallError, refusal
from .phrases import Phrase, joined, marked, phrase

# pyproject.toml and package.xml repeat these, and `make test-oldest` runs on them.
LEAST_VERSIONS = {"numpy": "1.20", "scipy": "1.6", "matplotlib": "3.3", "ezdxf": "0.18"}
FOR_SOLVING = ("numpy", "scipy")
FOR_FIGURES = (*FOR_SOLVING, "matplotlib")
_MISSING = phrase("it is not installed")


class MissingPackageError(ThinWallError, ImportError):
    """A package is not installed, is too old, or cannot be loaded."""


def require(*packages: str) -> None:
    """Raises unless these packages can be used; without names, those that the solvers need."""
    wanted = packages or FOR_SOLVING
    if not any(map(_fault_of, wanted)):
        return
    # All at once, so that one installation is enough.
    found = {name: _fault_of(name) for name in (*FOR_FIGURES, *wanted)}
    faults = {name: fault for name, fault in found.items() if fault}
    needs = [
        phrase(
            "{name} {version} or newer ({fault})",
            name=name,
            version=LEAST_VERSIONS[name],
            fault=fault,
        )
        for name, fault in faults.items()
    ]
    missing = refusal(
        "missing-package",
        "ThinWall needs {packages}. {advice}:\n{command}\nInstall in ThinWall's README has the "
        "ways for pip, Debian, the Addon Manager, Flatpak and Snap.",
        packages=joined(needs, last=marked("and")),
        advice=phrase("Run this in a terminal and restart FreeCAD")
        if "FreeCAD" in sys.modules
        else phrase("Run this in a terminal"),
        command=_command(faults),
    )
    raise MissingPackageError(missing.notice)


def _fault_of(name: str) -> Phrase | None:
    # Only an import tells which copy is first on the path, and whether it loads.
    try:
        module = import_module(name)
    except Exception as error:  # A package built for another numpy raises all kinds.
        if isinstance(error, ModuleNotFoundError) and error.name in (name, None):
            return _MISSING
        reason = str(error).strip().split("\n")[0] or type(error).__name__
        return phrase("it cannot be loaded: {reason}", reason=reason)
    version = getattr(module, "__version__", None)
    if version is None:  # An uninstallation can leave an empty folder, which Python imports.
        return _MISSING
    release = _release(version)
    is_old = release and release < _release(LEAST_VERSIONS[name])
    return phrase("{version} is installed", version=version) if is_old else None


def _release(version: str) -> tuple[int, ...]:
    found = re.match(r"(\d+)\.(\d+)", version)
    return tuple(map(int, found.groups())) if found else ()


def _command(faults: dict[str, Phrase]) -> str:
    wanted = [f"{name}>={LEAST_VERSIONS[name]}" for name in faults]
    if "numpy" not in faults:
        # Otherwise pip may replace the numpy that FreeCAD's other packages were built for.
        wanted.append(f"numpy=={import_module('numpy').__version__}")
    install = "install " + " ".join(f'"{item}"' for item in wanted)
    # A terminal inside another program's Flatpak or Snap sets these variables too.
    flatpak, snap = os.environ.get("FLATPAK_ID", ""), os.environ.get("SNAP_INSTANCE_NAME", "")
    if "freecad" in flatpak.lower():
        return f"flatpak run --command=python3 {flatpak} -m pip {install} --user"
    if "freecad" in snap.lower():
        return f"{snap}.pip {install}"
    if _is_debians_python() and set(faults.values()) == {_MISSING}:
        return "sudo apt install " + " ".join(f"python3-{name}" for name in faults)
    python = _python_program()
    return (f'"{python}"' if " " in python else python) + f" -m pip {install}"


def _is_debians_python() -> bool:
    return sys.prefix == "/usr" and os.path.exists("/etc/debian_version")


def _python_program() -> str:
    """Inside FreeCAD `sys.executable` may be FreeCAD itself, with its Python beside it."""
    folder, program = os.path.split(sys.executable or "")
    if program.lower().startswith("python"):
        return sys.executable
    folders = (folder, os.path.join(sys.prefix, "bin"))
    paths = [os.path.join(f, name) for f in folders for name in ("python.exe", "python3", "python")]
    return next(filter(os.path.isfile, paths), "python3")
