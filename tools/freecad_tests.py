"""Runs tests inside the FreeCAD on the PATH.

freecad_tests.py headless|gui|journeys [pytest arguments]
"""

import sys

from launch import PROJECT, launch

if __name__ == "__main__":
    suite, *arguments = sys.argv[1:]
    if not any(argument.startswith("tests") for argument in arguments):
        arguments.append(PROJECT / "tests" / suite)
    sys.exit(launch(PROJECT / "tests/support/pytest_main.py", arguments, gui=suite != "headless"))
