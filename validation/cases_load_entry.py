"""Loads off the section and on bearings, and peaks without their singular part."""

import load_entry_shells as shells
import thinwall as tw
from case import Case

TITLE = "Loads on arms and bearings"
COMPARED = "Stresses near loads, with OpenSees shells and closed forms"
_SHELL = "OpenSees shell model"


def cases():
    stored = shells.stored()
    for name, model in shells.MODELS.items():
        result = shells.member(model).solve("distortional")
        found = result.value("von Mises", model.station)
        source = _SHELL if model.bearing else f"{_SHELL}, hot-spot stress"
        yield Case(f"Largest von Mises stress: {name}", source, stored[name][0], found, 0.03)
        if name == "box, wheel on a rail":
            corner = result.stress(6000, (500, 0)).normal
            yield Case(f"Stress in the corner below: {name}", _SHELL, 174, corner, 0.02)

    beam = shells.member(shells.MODELS["I, bearing of 50"])
    moment = abs(beam.solve().peak("mx").value)
    yield Case("Moment under a bearing", "P·(L/4 − c/8)", 8e4 * (4000 / 4 - 50 / 8), moment, 1e-6)
    pulled = beam.replace(loads=[tw.PointLoad(4000, fz=1e3, at=(120, 300))]).solve()
    yield Case(
        "Bimoment of an axial force on an arm in a flange's plane",
        "Vlasov: F·e·h/2",
        1e3 * 120 * 150,
        abs(pulled.bimoment(4000)),
        0.01,
    )
