"""The source, the manual and the tests agree on the notices."""

import ast
import re
import runpy

import pytest

from manual import PROJECT
from thinwall.phrases import parts_of

TOOL = runpy.run_path(str(PROJECT / "tools" / "extract_texts.py"))
CALLS = list(TOOL["calls"]({*TOOL["TEMPLATES"], "ThinWallError"}))
SEVERITY = {"refusal": "Refusals", "warning": "Warnings", "note": "Notes"}
CODES = {
    (TOOL["written_out"](call, 0), SEVERITY[name]) for _, name, call in CALLS if name in SEVERITY
}


def test_every_message_is_a_template_with_its_fields():
    for path, name, call in CALLS:
        where = f"{path.name}:{call.lineno}"
        if name == "ThinWallError":
            assert not isinstance(call.args[0], (ast.Constant, ast.JoinedStr)), where
        elif path.name != "phrases.py":
            template = TOOL["written_out"](call, TOOL["TEMPLATES"][name])
            assert template, where
            given = {keyword.arg for keyword in call.keywords} - (
                {"place"} if name in SEVERITY else set()
            )
            assert None in given or given == {part[1] for part in parts_of(template)} - {""}, where
            assert not re.search(r"(\d|\}) ?(mm|N|kN|MPa)\b", template), where


def test_the_manual_lists_each_code_under_its_severity():
    listed = set()
    for part in (PROJECT / "docs" / "notices.md").read_text("utf-8").split("\n## ")[1:]:
        heading = part.split("\n")[0]
        if heading in SEVERITY.values():
            listed |= {(code, heading) for code in re.findall(r"^\| `([a-z-]+)`", part, re.M)}
    assert listed == {*CODES, ("refused", "Refusals")}
    assert len(dict(CODES)) == len(CODES)


def test_each_warning_is_named_by_a_test():
    tests = "".join(path.read_text("utf-8") for path in PROJECT.glob("tests/*/test_*.py"))
    assert [code for code, kind in CODES if kind == "Warnings" and f'"{code}"' not in tests] == []


@pytest.mark.parametrize("package", ["core/thinwall", "ThinWallWorkbench"])
def test_editors_see_the_public_names(package):
    tree = ast.parse((PROJECT / package / "__init__.py").read_bytes())
    seen = {name.asname for name in ast.walk(tree) if isinstance(name, ast.alias) and name.asname}
    assert seen == set(runpy.run_path(str(PROJECT / package / "__init__.py"))["__all__"])
    assert (PROJECT / package / "py.typed").exists()
