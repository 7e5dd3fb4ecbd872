import importlib
from pathlib import Path

import pytest

TOPICS = sorted(path.stem for path in Path(__file__).parents[2].glob("validation/cases_*.py"))


@pytest.mark.parametrize("topic", TOPICS)
def test_cases_meet_their_references(topic):
    cases = list(importlib.import_module(topic).cases())
    assert cases
    assert [case for case in cases if not abs(case.difference) <= case.tolerance] == []
