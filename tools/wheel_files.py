"""A wheel holds nothing but packages, so it gets the add-on's other files inside the workbench."""

from pathlib import Path

from setuptools.command.build_py import build_py

PATTERNS = ("icons/*.svg", "translations/*.qm", "examples/*.py")


class BuildWithFiles(build_py):
    def run(self):
        super().run()
        if self.editable_mode:
            return
        for path in (path for pattern in PATTERNS for path in Path().glob(pattern)):
            target = Path(self.build_lib, "ThinWallWorkbench", "files", path)
            self.mkpath(str(target.parent))
            self.copy_file(str(path), str(target))
