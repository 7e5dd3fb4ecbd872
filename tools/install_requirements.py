"""Installs what pyproject.toml lists, but not the project, whose tests run on the source."""

import re
import subprocess
import sys
from pathlib import Path


def listed(name):
    text = (Path(__file__).parents[1] / "pyproject.toml").read_text(encoding="utf-8")
    return re.findall(r'"([^"]+)"', re.search(rf"^{name} = \[(.*?)\]", text, re.M | re.S)[1])


pip = [sys.executable, "-m", "pip", "install", "--quiet"]
subprocess.run([*pip, *listed("dependencies"), *listed("test")], check=True)
for peer in listed("peers"):
    if subprocess.run([*pip, peer]).returncode:
        print(f"WARNING: {peer} cannot be installed here, so the tests against it are skipped.")
