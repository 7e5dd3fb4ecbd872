"""The material rows of a panel."""

from __future__ import annotations

from contextlib import suppress
from functools import lru_cache

from thinwall.errors import ThinWallError
from thinwall.material import Material

from ..compat import material_cards
from ..objects.material import VALUES, as_values, from_card
from .base import Panel
from .fields import ChoiceField

CAPTIONS = {"YoungsModulus": "Young's modulus", "PoissonRatio": "Poisson's ratio"}
_OWN = "Own values"


@lru_cache(maxsize=None)
def _library() -> dict[str, Material]:
    usable = {}
    for name, card in sorted(material_cards().items()):
        with suppress(ThinWallError):
            usable[name] = from_card(card)
    return usable


def add_material_rows(panel: Panel) -> None:
    obj, chosen = panel.obj, [_OWN]

    def choose(name: str) -> None:
        chosen[0] = name
        if name != _OWN:
            panel.change_all(as_values(_library()[name]))

    def shown() -> str:
        values = as_values(_library()[chosen[0]]) if chosen[0] != _OWN else {}
        same = all(abs(p.read(obj) - values.get(p.name, -1)) <= 1e-9 * p.read(obj) for p in VALUES)
        return chosen[0] if same else _OWN

    def is_own() -> bool:
        return obj.MaterialSource is None

    panel.add_row(
        "Library", "Material", ChoiceField(lambda: [_OWN, *_library()], choose), shown, is_own
    )
    panel.add_properties(*(p.name for p in VALUES if p.name not in panel.fields), relevant=is_own)
