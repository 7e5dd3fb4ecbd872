"""Strips under line supports, and distortional values that are no minimum."""

import json
from pathlib import Path

import thinwall as tw
from case import Case
from cases_buckling import GUIDE_STEEL, STEEL, i_section
from strip_samples import curve_of, sample

TITLE = "Finite strips"
COMPARED = "Signature curves, with CUFSM and cufsm-rs"
SUMMARY = Path(__file__).with_name("strip_samples.json")


def _held_girders():
    for name, sizes, twist, length, reference in (
        ("I 1000 × 250, top flange held", (980, 250, 20), True, 7500, 17.3),
        ("I 1000 × 250, top flange on a twist spring", (980, 250, 20), 2e5, 7500, 14.9),
        ("IPE 600, top flange held", (581, 220, 19), True, 6000, 18.4),
    ):
        height, *flange = sizes
        slab = tw.LineSupport(ux=True, twist=twist, at=(0, height))
        section = i_section(height, 12, flange, flange)
        curve = tw.signature_curve(
            section, STEEL, mx=1e8, half_wavelengths=[length], restraints=[slab]
        )
        name = f"{name}: factor on 100 kN·m of hogging, half-wave {length}"
        yield Case(name, "CUFSM", reference, float(curve.load_factors[0]), 0.01)


def _deep_channels():
    for sizes, reference in (
        ((10, 1.625, 0.5, 0.0713, 0.107), 0.173),
        ((8, 1.375, 0.375, 0.0566, 0.085), 0.168),
    ):
        section = tw.shapes.lipped_channel(*sizes)
        curve = tw.signature_curve(section, GUIDE_STEEL, n=-50 * section.properties.area)
        name = f"Lipped C {sizes[0]} × {sizes[1]} in at 50 ksi: distortional, with no minimum"
        yield Case(name, "CUFSM, two-step method", reference, curve.distortional.load_factor, 0.05)


def _samples():
    """The peer's values as `strip_samples.py` stored them; tests/referees checks them all."""
    stored = json.loads(SUMMARY.read_text())
    for kind, (seed, length, reference) in stored["worst"].items():
        count = stored["count"] // len(stored["worst"])
        product = float(curve_of(sample(seed), half_wavelengths=[length]).load_factors[0])
        name = f"{kind}, held and free: the worst factor of {count} seeded sections"
        yield Case(name, "cufsm-rs, stored", reference, product, 0.05)
    name = "Seeded sections with a distortional value, of those where the peer finds one"
    yield Case(name, "cufsm-rs, two-step method, stored", *stored["distortional"], 1e-9)


def cases():
    yield from _held_girders()
    yield from _deep_channels()
    yield from _samples()
