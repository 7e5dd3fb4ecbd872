import runpy
from pathlib import Path

WRITER = Path(__file__).resolve().parents[2] / "tools" / "write_object_types.py"


def test_the_objects_types_are_those_of_their_declarations():
    writer = runpy.run_path(str(WRITER))
    assert writer["TARGET"].read_text(encoding="utf-8") == writer["source"](), "run `make docs`"
