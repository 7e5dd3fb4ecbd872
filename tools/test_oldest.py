"""Runs the core's tests on the least versions of Python and of the packages."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(PROJECT / "core"))

from thinwall.requirements import LEAST_VERSIONS  # noqa: E402

# For a machine without an old Python: the first releases that have wheels for Debian 12's.
_FOR_PYTHON_3_11 = {"numpy": "1.23.2", "scipy": "1.9.2", "matplotlib": "3.6.0"}
# A later Pillow fails beside numpy 1.20.
_TOOLS = ("pytest", "hypothesis", "shapely", "pillow<10")


def old_python():
    """A Python for which the least versions have wheels, from the PATH or from pyenv."""
    pyenv = Path(os.environ.get("PYENV_ROOT", Path.home() / ".pyenv"))
    for version in ("3.8", "3.9"):
        programs = [*pyenv.glob(f"versions/{version}.*/bin/python"), f"python{version}"]
        for program in filter(None, map(shutil.which, programs)):
            trial = subprocess.run([program, "-c", "import ensurepip"], capture_output=True)
            if trial.returncode == 0:
                return program
    return None


def main():
    python, versions = old_python(), LEAST_VERSIONS
    if python is None:
        if sys.version_info[:2] != (3, 11):
            return "The oldest packages need Python 3.8, 3.9 or 3.11."
        print("WARNING: there is no Python 3.8 or 3.9, so the least versions are not reached.")
        python, versions = sys.executable, {**LEAST_VERSIONS, **_FOR_PYTHON_3_11}
    pins = [f"{name}=={version}" for name, version in versions.items()]
    print(python, *pins, flush=True)
    with tempfile.TemporaryDirectory(prefix="thinwall-") as folder:
        subprocess.run([python, "-m", "venv", folder], check=True)
        own = shutil.which("python", path=Path(folder, "Scripts" if os.name == "nt" else "bin"))
        subprocess.run([own, "-m", "pip", "install", "--quiet", *pins, *_TOOLS], check=True)
        tests = ["-q", "-p", "no:cacheprovider", *(sys.argv[1:] or ["tests/core"])]
        return subprocess.run([own, "-m", "pytest", *tests], cwd=PROJECT).returncode


if __name__ == "__main__":
    sys.exit(main())
