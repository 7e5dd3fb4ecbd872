"""Everyday work in FreeCAD's GUI, against the first release in the same run.

    python3 benchmarks/release.py [slot] [ipe] [sketch]

runs `everyday.py` in both versions, by turns, and keeps the better of each time. `source()`
unpacks the release for the other benchmarks.
"""

import io
import json
import os
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[1]
RELEASE = "c2bbc24"
TURNS = int(os.environ.get("THINWALL_TURNS", 2))


def source():
    """The folder that holds the release."""
    folder = PROJECT / "build" / RELEASE
    if not folder.exists():
        archive = ["git", "archive", "--format=zip", RELEASE]
        packed = subprocess.run(archive, cwd=PROJECT, check=True, stdout=subprocess.PIPE).stdout
        zipfile.ZipFile(io.BytesIO(packed)).extractall(folder)
    return folder


def times_in(folder, topics, threads):
    from launch import launch

    def install(mod):
        (mod / "ThinWall").symlink_to(folder, target_is_directory=True)

    with tempfile.TemporaryDirectory() as scratch, tempfile.TemporaryFile("w+") as output:
        answer = Path(scratch, "times.json")
        script = PROJECT / "benchmarks" / "everyday.py"
        if launch(script, [answer, *topics], True, install, output=output, threads=threads):
            output.seek(0)
            sys.exit(output.read())
        return json.loads(answer.read_text())


def main(topics):
    old, new = [], []
    for _ in range(TURNS):
        # The release gets the one BLAS thread that suits it; today's code gets what users have.
        old.append(times_in(source(), topics, "1"))
        new.append(times_in(PROJECT, topics, None))
    print(f"{'':58}{RELEASE:>10}{'today':>10}  faster by")
    for work in new[0]:
        before, now = (1e3 * min(turn[work] for turn in turns) for turns in (old, new))
        print(f"{work:58}{before:7.0f} ms{now:7.0f} ms{before / now:11.1f}")


if __name__ == "__main__":
    sys.path.insert(0, str(PROJECT / "tools"))
    main(sys.argv[1:])
