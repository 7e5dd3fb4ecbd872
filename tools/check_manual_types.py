"""Type-checks the manual's scripts as a user's editor would, and that no public name is `Any`."""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[1]
sys.path[:0] = [str(PROJECT), str(PROJECT / "core"), str(PROJECT / "tests" / "support")]

import thinwall  # noqa: E402
import ThinWallWorkbench  # noqa: E402
from manual import PAGES, blocks  # noqa: E402

with tempfile.TemporaryDirectory() as folder:
    for page in filter(blocks, PAGES):
        name = page.stem.lower().replace("-", "_")
        Path(folder, f"page_{name}.py").write_text("\n".join(blocks(page)), encoding="utf-8")
    public = [f"{p.__name__}.{name}" for p in (thinwall, ThinWallWorkbench) for name in p.__all__]
    lines = ["import thinwall, ThinWallWorkbench", *(f"reveal_type({name})" for name in public)]
    Path(folder, "public.py").write_text("\n".join(lines), encoding="utf-8")
    command = [sys.executable, "-m", "mypy", "--allow-untyped-defs", "--no-error-summary", folder]
    said = subprocess.run(command, cwd=PROJECT, capture_output=True, encoding="utf-8").stdout
revealed = re.findall(r'Revealed type is "(.*)"', said)
faults = [line for line in said.splitlines() if "Revealed type" not in line]
faults += [
    f"{name} is untyped" for name, own in zip(public, revealed) if re.search("(^|> )Any$", own)
]
if faults or len(revealed) != len(public):
    sys.exit("\n".join(faults) or "mypy did not run")
print(f"The manual's scripts and {len(public)} public names are typed.")
