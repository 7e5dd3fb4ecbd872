import pickle
import re
import sys
import types
from pathlib import Path
from xml.etree import ElementTree

import numpy
import pytest

import thinwall as tw
from thinwall.requirements import LEAST_VERSIONS, require

PROJECT = Path(__file__).resolve().parents[2]


def pretend(monkeypatch, name, version):
    """No version stands for no package."""
    module = version and types.SimpleNamespace(__version__=version)
    monkeypatch.setitem(sys.modules, name, module)


def refusal(*packages):
    with pytest.raises(tw.ThinWallError) as caught:
        require(*packages)
    assert isinstance(caught.value, ImportError)
    return str(pickle.loads(pickle.dumps(caught.value)))


def test_the_least_versions_are_the_same_everywhere():
    project = (PROJECT / "pyproject.toml").read_text("utf-8")
    listed = re.search(r"^dependencies = \[(.*?)\]", project, re.M | re.S)[1]
    assert dict(re.findall(r'"(\w+)>=([\d.]+)"', listed)) == LEAST_VERSIONS
    depends = ElementTree.parse(PROJECT / "package.xml").findall(".//{*}depend")
    assert {item.text: item.get("version_gte") for item in depends} == LEAST_VERSIONS
    assert [item.text for item in depends if item.get("optional")] == ["ezdxf"]
    readme = " ".join((PROJECT / "README.md").read_text("utf-8").split())
    assert all(f"{name} {version}" in readme for name, version in LEAST_VERSIONS.items())


def test_one_message_names_all_that_is_missing_or_too_old(monkeypatch):
    for name, version in (("scipy", "1.5.4"), ("matplotlib", None), ("ezdxf", None)):
        pretend(monkeypatch, name, version)
    message = refusal()
    assert "scipy 1.6 or newer (1.5.4 is installed)" in message
    assert "matplotlib 3.3 or newer (it is not installed)" in message
    assert f'pip install "scipy>=1.6" "matplotlib>=3.3" "numpy=={numpy.__version__}"' in message
    assert "ezdxf" not in message and "ezdxf 0.18" in refusal("ezdxf")


@pytest.mark.parametrize("version", ["1.6.0", "1.10.1", "2.0.0rc1", "1.17.0.dev0+git1"])
def test_versions_are_compared_as_numbers(monkeypatch, version):
    pretend(monkeypatch, "scipy", version)
    require()


def test_a_package_that_fails_to_load_gives_its_reason(monkeypatch, tmp_path):
    (tmp_path / "ezdxf.py").write_text("raise ValueError('numpy.dtype size changed')")
    monkeypatch.delitem(sys.modules, "ezdxf", raising=False)
    monkeypatch.syspath_prepend(tmp_path)
    assert "it cannot be loaded: numpy.dtype size changed" in refusal("ezdxf")


@pytest.mark.parametrize(
    "variable, value, command",
    [
        ("FLATPAK_ID", "org.freecad.FreeCAD", "flatpak run --command=python3 org.freecad.FreeCAD"),
        ("SNAP_INSTANCE_NAME", "freecad", 'freecad.pip install "ezdxf>=0.18"'),
        ("SNAP_INSTANCE_NAME", "code", " -m pip install"),
    ],
)
def test_the_command_fits_the_installation(monkeypatch, variable, value, command):
    pretend(monkeypatch, "ezdxf", "0.17.2")
    monkeypatch.setenv(variable, value)
    assert command in refusal("ezdxf")


def test_every_public_name_refuses_without_scipy(monkeypatch):
    pretend(monkeypatch, "scipy", None)
    for name in set(tw.__all__) - {"ThinWallError"}:
        monkeypatch.delitem(vars(tw), name, raising=False)
        with pytest.raises(tw.ThinWallError, match="needs scipy"):
            getattr(tw, name)


def test_only_figures_need_matplotlib(monkeypatch):
    for name in ("matplotlib", "ezdxf"):
        pretend(monkeypatch, name, None)
    monkeypatch.delitem(vars(tw), "Section", raising=False)
    angle = tw.Section([(0, 9), (0, 0), (6, 0)], [(0, 1, 1), (1, 2, 1)])
    assert angle.properties.area == pytest.approx(15)
    with pytest.raises(tw.ThinWallError, match="needs matplotlib"):
        tw.plot.section(angle)
