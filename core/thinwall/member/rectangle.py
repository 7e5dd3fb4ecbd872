"""The doubly symmetric rectangular box of Janssen and Veldpaus (1972), solved exactly.

Their equations reduce to one for the bimoment, B/a₁ − B″/a₄ + B⁗/c = 0. It is solved in waves
that decay from each end, which neither overflow in a long girder nor fail for a large ε.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, Iterator

import numpy as np

from ..basics import Array, Immutable, plain
from ..errors import finite, positive, refusal
from ..material import Material, checked_material
from ..notices import Notice, Noticing, warning
from ..phrases import phrase

_THICK = 0.2  # of the distance to the opposite wall
_SIZES = {
    "width": phrase("the box's width"),
    "height": phrase("the box's height"),
    "flange_thickness": phrase("the box's flange thickness"),
    "web_thickness": phrase("the box's web thickness"),
}


@dataclass(frozen=True)
class RectangularBox(Noticing):
    """The doubly symmetric box of Janssen and Veldpaus (1972), solved exactly.

    Sizes are between midlines. In the paper, b₁ is half the `height`, b₂ half the `width`,
    t₁ the `web_thickness` and t₂ the `flange_thickness`."""

    width: float
    height: float
    flange_thickness: float
    web_thickness: float
    material: Material

    def __post_init__(self) -> None:
        for name, what in _SIZES.items():
            object.__setattr__(self, name, positive(getattr(self, name), what, "length"))
            if not 1e-15 < getattr(self, name) < 1e15:
                raise refusal("out-of-range", "{what} is out of range: check the units", what=what)
        checked_material(self.material)

    def _find_notices(self) -> Iterator[Notice]:
        share = max(self.web_thickness / self.width, self.flange_thickness / self.height)
        if share > _THICK:
            yield warning(
                "thick-walls",
                "A wall is {share:ratio.2} times as thick as the box is across: it is not thin. "
                "Analyse its outline instead.",
                share=share,
            )

    @property
    def _symbols(self) -> tuple[float, float, float, float]:
        return self.height / 2, self.width / 2, self.web_thickness, self.flange_thickness

    @property
    def a1(self) -> float:
        """The warping stiffness (eq. 3.13)."""
        b1, b2, t1, t2 = self._symbols
        return 4 / 3 * self.material.E * b1**2 * b2**2 * (b1 * t1 + b2 * t2)

    @property
    def a2(self) -> float:
        """The walls' shear stiffness (eq. 3.14)."""
        b1, b2, t1, t2 = self._symbols
        return 4 * self.material.G * b1 * b2 * (b1 * t2 + b2 * t1)

    @property
    def a3(self) -> float:
        """The coupling of twist and warping (eq. 3.15)."""
        b1, b2, t1, t2 = self._symbols
        return 4 * self.material.G * b1 * b2 * (b2 * t1 - b1 * t2)

    @property
    def a4(self) -> float:
        """Bredt's torsional stiffness, (a₂² − a₃²)/a₂ (eq. 3.21)."""
        b1, b2, t1, t2 = self._symbols
        return 16 * self.material.G * b1**2 * b2**2 / (b1 / t1 + b2 / t2)

    @property
    def c(self) -> float:
        """The outline's stiffness as a frame (eq. 4.4)."""
        b1, b2, t1, t2 = self._symbols
        return 4 * self.material.E / (1 - self.material.nu**2) / (b1 / t1**3 + b2 / t2**3)

    @property
    def mu(self) -> float:
        """μ = a₃/a₂ (eq. 3.20); zero for a box that does not warp."""
        return self.a3 / self.a2

    @property
    def alpha0(self) -> float:
        """α₀ = ⁴√(c/4a₁) (eq. 4.31)."""
        return (self.c / self.a1 / 4) ** 0.25

    @property
    def epsilon(self) -> float:
        """ε = α₀²·a₁/2a₄ (eq. 4.29); from ½ on, distortion decays without waves."""
        return self.alpha0**2 * self.a1 / self.a4 / 2

    @property
    def rigid_decay_length(self) -> float:
        """π/λ (eq. 6.1): with a rigid outline, a disturbance falls to 4% over this length."""
        return math.pi * math.sqrt(self.a1 / self.a4)

    @property
    def distortional_decay_length(self) -> float:
        """π/α₀ (eq. 6.2): the same where the outline deforms."""
        return math.pi / self.alpha0

    def cantilever(
        self,
        length: float,
        torque: float = 0.0,
        transverse_bimoment: float = 0.0,
        bimoment: float = 0.0,
        rigid_outline: bool = False,
    ) -> BoxCantilever:
        """Built in at x = 0, with M, Q and B at x = `length`.

        A torque has Q = M when a pair of forces along the webs brings it in, Q = −M along the
        flanges, and Q = 0 as Bredt's shear flow. A rigid outline is not strained by Q.
        """
        return BoxCantilever(
            self,
            positive(length, phrase("the box's length"), "length"),
            finite(torque, phrase("the torque")),
            finite(transverse_bimoment, phrase("the transverse bimoment")),
            finite(bimoment, phrase("the bimoment")),
            bool(rigid_outline),
        )


class BoxCantilever(Immutable):
    """Results at x, a number or an array, in the paper's signs."""

    box: RectangularBox
    length: float
    torque: float
    rigid_outline: bool
    _amounts: Array

    def __init__(
        self, box: RectangularBox, length: float, m: float, q: float, b: float, rigid: bool
    ) -> None:
        self._set(box=box, length=length, torque=m, rigid_outline=rigid)
        # Waves from the two ends of a shorter box could not be told apart.
        if length < 1e-4 * (box.rigid_decay_length if rigid else box.distortional_decay_length):
            raise refusal(
                "out-of-range",
                "a box only {length:length} long is a ring, not a girder",
                length=length,
            )
        root, tip = ([self._waves(np.array(x), order) for order in range(4)] for x in (0.0, length))
        if rigid:
            rows, given = [root[1], tip[0]], [box.mu * m, b]
        else:
            rows = [root[2], root[1] - box.a4 / box.c * root[3], tip[0], tip[1]]
            given = [0.0, box.mu * m, b, q]
        scale = np.abs(rows).max(axis=1)
        self._set(_amounts=np.linalg.solve(rows / scale[:, None], given / scale))

    def _waves(self, x: Array, order: int) -> Array:
        """A derivative of the solutions that decay from the root, then of those from the tip."""
        from_tip = (-1) ** order * self._decaying(self.length - x, order)
        return np.concatenate([self._decaying(x, order), from_tip], axis=-1)

    def _decaying(self, x: Array, order: int) -> Array:
        box = self.box
        if self.rigid_outline:
            rate = math.pi / box.rigid_decay_length
            return (-rate) ** order * np.exp(-rate * x)[..., None]
        # Eq. 4.27 and 4.28 print ε where the ε of eq. 4.29 needs 2ε.
        alpha = box.alpha0 * math.sqrt(1 + 2 * box.epsilon)
        square = box.alpha0**2 * (1 - 2 * box.epsilon)
        gamma = math.sqrt(abs(square))
        if square >= 0:
            fall = np.exp(-alpha * x)
            even, odd = fall * np.cos(gamma * x), fall * x * np.sinc(gamma * x / math.pi)
        else:
            fall, rest = np.exp(-2 * box.alpha0**2 / (alpha + gamma) * x), np.expm1(-2 * gamma * x)
            even, odd = fall * (1 + rest / 2), -fall * rest / (2 * gamma)
        derivative = np.array([[-alpha, alpha], [-square / alpha, -alpha]])
        return np.stack([even, alpha * odd], axis=-1) @ np.linalg.matrix_power(derivative, order)

    def _bimoment(self, x: Any, order: int) -> Any:
        try:
            stations = np.asarray(x, dtype=float)
        except (TypeError, ValueError):
            raise refusal(
                "not-a-number",
                "x must be a number or an array of numbers, not {value:quoted}",
                value=x,
            ) from None
        for off in stations[~(np.abs(stations / self.length - 0.5) <= 0.5 + 1e-9)][:1]:
            raise refusal(
                "off-the-member",
                "x = {x:station} is off the box, which runs from 0 to {length:length}",
                x=off,
                length=self.length,
            )
        return plain(self._waves(stations.clip(0, self.length), order) @ self._amounts)

    def bimoment(self, x: Any) -> Any:
        """B (eq. 3.10)."""
        return self._bimoment(x, 0)

    def transverse_bimoment(self, x: Any) -> Any:
        """Q = B′ (eq. 4.5 and 4.17)."""
        return self._bimoment(x, 1)

    def distortion(self, x: Any) -> Any:
        """κ = Q′/c (eq. 4.19): each right angle of the outline changes by 2κ."""
        return self._bimoment(x, 2) * (0.0 if self.rigid_outline else 1 / self.box.c)

    def twist(self, x: Any) -> Any:
        """θ, from a₄·θ′ = M − μ·Q."""
        warping = self.box.mu * (self.bimoment(x) - self.bimoment(0.0))
        return plain((self.torque * np.asarray(x, dtype=float) - warping) / self.box.a4)

    def normal_stress(self, x: Any) -> Any:
        """The membrane stress along the box at a corner (eq. 3.31); it alternates round them."""
        box = self.box
        return box.material.E / box.a1 * box.width * box.height / 4 * self.bimoment(x)

    def shear_stresses(self, x: Any) -> tuple[Any, Any]:
        """The mean shear stress in the webs and in the flanges (eq. 3.32 and 3.33)."""
        box, q = self.box, self.transverse_bimoment(x)
        doubled = 2 * box.width * box.height
        return (
            (self.torque + q) / (doubled * box.web_thickness),
            (self.torque - q) / (doubled * box.flange_thickness),
        )

    def transverse_stress(self, x: Any) -> Any:
        """The bending stress across the thinner wall at a corner (eq. 4.36 and 4.37)."""
        thinner = min(self.box.web_thickness, self.box.flange_thickness)
        return 0.75 * self.box.c * self.distortion(x) / thinner**2
