"""Closed sections in torsion, and members whose outline distorts."""

import math

import numpy as np

import shell_references as shells
import thinwall as tw
from case import Case, Scale

TITLE = "Box girders and distortion"
COMPARED = "Movements and stresses, with OpenSees shells and Janssen and Veldpaus"
_PAPER = "Janssen and Veldpaus 1972, eq. 4.8 to 4.10 solved independently"
_SHELL = "OpenSees shell model"


def _rigid_outline_against_shell():
    corners, walls = [(0, 0), (400, 0), (400, 200), (0, 200)], (5, 3, 5, 10)
    section = tw.Section(corners, [(i, (i + 1) % 4, t) for i, t in enumerate(walls)])
    result = tw.Member(
        section, 3000, tw.Material(210e3, 0), [tw.Support.fixed(0)], [tw.PointTorque(3000, 1e7)]
    ).solve("shear-deformable")
    source = f"{_SHELL} with a rigid outline"
    for z, twist in ((200, 1.764e-4), (600, 5.411e-4), (3000, 2.7412e-3)):
        yield Case(f"Unsymmetric box: twist at z = {z}", source, twist, result.twist(z), 0.01)
    for z, x in ((5, 92.6), (50, 98.5), (200, 106.1), (600, 113.2), (3000, 117.5)):
        name = f"Unsymmetric box: x of the centre of twist at z = {z}, within 3 mm"
        yield Case(name, source, x, result.twist_centre(z)[0], 3 / x)


def _example_of_the_paper():
    box, bredt, length = tw.RectangularBox(100, 400, 5, 5, tw.Material(210e3, 0.28)), 5.0, 20e3
    torque = bredt * 2 * 100 * 400 * 5
    rigid, flexible = (
        box.cantilever(length, torque, torque, rigid_outline=r) for r in (True, False)
    )

    def equivalent(solved):
        """Mohr and Guest's stress at the clamp, over that of Bredt's shear."""
        shear = max(map(abs, solved.shear_stresses(0)))
        return math.hypot(solved.normal_stress(0), 2 * shear) / (2 * bredt)

    axial = np.abs(flexible.normal_stress(np.linspace(length - 2000, length, 401))).max()
    # Each tolerance is a unit of the reference's last digit.
    for name, reference, product, digit in (
        ("decay length, rigid outline", 362.8, box.rigid_decay_length, 0.1),
        ("decay length, deformable outline", 2339, box.distortional_decay_length, 1),
        ("stress at the clamp over Bredt's, rigid", 1.803, equivalent(rigid), 1e-3),
        ("stress at the clamp over Bredt's, deformable", 1.057, equivalent(flexible), 1e-3),
        ("B(0), deformable", 4.150e7, flexible.bimoment(0), 1e4),
        ("transverse over Bredt's stress", 32.6, flexible.transverse_stress(length) / bredt, 0.1),
        ("peak axial over Bredt's stress", 5.72, axial / bredt, 0.01),
    ):
        yield Case(f"Rectangle: {name}", _PAPER, reference, product, digit / reference)


def _distorted_box_against_shell():
    result = shells.member(shells.GIRDERS["box, built in"]).solve("distortional")
    source, corner = f"{_SHELL}, 9,600 elements", (50, 200)
    for z, ux in ((6000, -1.303), (5600, -0.812), (3000, -0.1712)):
        moved = result.displacement(z, corner)[0]
        yield Case(f"Distorted box: ux of a corner at z = {z}", source, ux, moved, 0.02)
    stress = result.stress(5400, corner)
    strain = stress.normal - 0.28 * stress.transverse
    yield Case("Distorted box: E times the axial strain at z = 5400", source, 11.1, strain, 0.05)


def _girders_against_shells():
    """Of all the places compared, the one that differs most, against the quantity's peak."""
    for name, reference in shells.stored().items():
        girder = shells.GIRDERS[name]
        product = shells.product_values(girder, shells.member(girder).solve("distortional"))
        for quantity, values in product.items():
            expected = reference[quantity]
            worst = np.abs(values - expected).argmax()
            is_stress = quantity in shells.STRESSES
            yield Case(
                f"{name.capitalize()}: {quantity}{' stress' * is_stress}, worst place",
                f"{_SHELL}, {reference['elements']:,} elements",
                float(expected.flat[worst]),
                float(values.flat[worst]),
                0.05 if is_stress else 0.02,
                Scale(float(np.abs(expected).max()), "the shell's peak"),
            )


def cases():
    yield from _rigid_outline_against_shell()
    yield from _example_of_the_paper()
    yield from _distorted_box_against_shell()
    yield from _girders_against_shells()
