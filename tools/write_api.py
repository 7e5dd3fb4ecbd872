"""Writes docs/api.md from the public names' signatures and docstrings. Runs in FreeCAD."""

import inspect
import math
from functools import cached_property
from pathlib import Path

import ThinWallWorkbench  # isort: skip (it puts thinwall on the path)
import thinwall

TARGET = Path(__file__).resolve().parents[1] / "docs" / "api.md"
PACKAGES = {
    "tw": thinwall,
    "tw.shapes": thinwall.shapes,
    "tw.plot": thinwall.plot,
    "twb": ThinWallWorkbench,
}
# What the page names must keep working. These serve only the front ends.
INTERNAL = {
    "Envelope": {"acts", "least_stable_names", "reacting"},
    "Field": {"limits", "probe"},
    "NetCut": {"moved", "shape"},
    "Notice": {"gist", "made_into", "placed", "renamed", "worded"},
}
# The solvers make these, so their arguments are no part of the API.
MADE_BY_SOLVERS = {"Envelope", "MemberResult", "Notice", "SectionProperties", "ThinWallError"}
_HEAD = """# API reference

`make docs` writes this page from the docstrings. [Scripting](scripting.md) shows the names at work,
and the page of each task describes the result that its function returns.
"""


class _Literal(str):
    __repr__ = str.__str__


def arguments_of(function):
    """As they are typed: without annotations, and without `self`."""
    plain = [
        own.replace(annotation=own.empty, default=_default(own))
        for own in inspect.signature(function).parameters.values()
        if own.name != "self"
    ]
    return str(inspect.Signature(plain))


def _default(argument):
    given = argument.default
    if isinstance(given, str):
        return _Literal(f'"{given}"')
    if isinstance(given, float) and given == math.pi / 2:
        return _Literal("π/2")
    is_plain = given is argument.empty or isinstance(given, (int, float, tuple, type(None)))
    return given if is_plain else _Literal("…")


def text_of(thing):
    """Its docstring's paragraphs, each in one line. What a dataclass makes up is none."""
    text = inspect.cleandoc(thing.__doc__ or "")
    if inspect.isclass(thing) and text.startswith(f"{thing.__name__}("):
        return []
    return [" ".join(paragraph.split()) for paragraph in text.split("\n\n") if paragraph]


def members_of(kind):
    """The public methods and properties of a class, its own first."""
    seen = set(INTERNAL.get(kind.__name__, ()))
    for base in (own for own in kind.__mro__ if own.__module__.startswith("thinwall")):
        for name, member in vars(base).items():
            if name.startswith("_") or name in seen:
                continue
            seen.add(name)
            if isinstance(member, (property, cached_property)):
                yield name, member
            elif inspect.isfunction(getattr(member, "__func__", member)):
                yield name + arguments_of(getattr(kind, name)), getattr(kind, name)


def entries(package):
    """Each public name, its object, and the members of a class."""
    for name in sorted(package.__all__, key=str.lower):
        thing = getattr(package, name)
        if not inspect.ismodule(thing):
            yield name, thing, list(members_of(thing)) if inspect.isclass(thing) else []


def undocumented():
    return [
        f"{short}.{name} {member}".strip()
        for short, package in PACKAGES.items()
        for name, thing, members in entries(package)
        for member, own in [("", thing), *members]
        if not text_of(own)
    ]


def page():
    blocks = [_HEAD.strip()]
    for short, package in PACKAGES.items():
        blocks += [f"## {package.__name__}", *text_of(package)]
        for name, thing, members in entries(package):
            blocks.append(f"### {short}.{name}")
            if name not in MADE_BY_SOLVERS:
                blocks.append(f"`{name}{arguments_of(thing)}`")
            blocks += text_of(thing)
            blocks.append("\n".join(f"- `{a}`: {' '.join(text_of(b))}" for a, b in members))
    return "\n\n".join(filter(None, blocks)) + "\n"


if __name__ == "__main__":
    TARGET.write_text(page(), encoding="utf-8")
    for lacking in undocumented():
        print(f"{lacking} has no docstring")
