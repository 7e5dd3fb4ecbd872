"""The curved I-beam of Massonnet and Save (1963), in closed form.

Their symbols: l is half the flange width, e the flange thickness, a the web thickness and h the
distance between the flanges' centres. Forces are worked out for fy = 1, and radii as heights
above mid-depth, which keeps the digits when the beam is almost straight.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Iterator

import numpy as np

from ..basics import Array, gauss
from ..errors import positive, refusal
from ..material import Material, checked_material
from ..notices import Notice, Noticing, note, warning
from ..phrases import phrase
from ..section.stresses import Stress
from .validity import slender_wall, yield_stress

# Past this α, or l² = 0.548·e·R, the transverse moment is fully plastic (eq. 1.13).
_FULL_WIDTH = math.pi / 3
_DIMENSIONS = {
    "flange_width": phrase("the I-beam's flange width"),
    "flange_thickness": phrase("the I-beam's flange thickness"),
    "web_thickness": phrase("the I-beam's web thickness"),
    "depth": phrase("the I-beam's depth"),
    "radius": phrase("the I-beam's radius"),
}


@dataclass(frozen=True)
class _StressField:
    """`complete` is whether the web can balance and support both flanges' full forces."""

    moment: float
    neutral_height: float
    radial_stress: float
    complete: bool


@dataclass(frozen=True)
class CurvedIBeam(Noticing):
    """Made by `curved_i_beam`. Moments hold for opening and closing alike."""

    flange_width: float
    flange_thickness: float
    web_thickness: float
    depth: float
    radius: float
    material: Material

    def __post_init__(self) -> None:
        for name, what in _DIMENSIONS.items():
            object.__setattr__(self, name, positive(getattr(self, name), what, "length"))
        yield_stress(checked_material(self.material))
        if 2 * self.flange_thickness >= self.depth:
            raise refusal(
                "out-of-range",
                "two flanges {thickness:length} thick leave no web in a depth of {depth:length}",
                thickness=self.flange_thickness,
                depth=self.depth,
            )
        if self.web_thickness >= self.flange_width:
            raise refusal(
                "out-of-range",
                "the web thickness, {thickness:length}, must be less than the flange width, "
                "{width:length}",
                thickness=self.web_thickness,
                width=self.flange_width,
            )
        if self.radius <= self.depth / 2:
            raise refusal(
                "radius-too-small",
                "a radius of {radius:length} puts the centre of curvature inside the section: it "
                "must be more than half the depth, {half:length}",
                radius=self.radius,
                half=self.depth / 2,
            )
        sizes = [getattr(self, name) for name in _DIMENSIONS]
        if min(sizes) < 1e-15 or max(sizes) > 1e30 or max(sizes[:4]) > 1e6 * min(sizes):
            raise refusal(
                "out-of-range",
                "an I-beam with dimensions from {least:length} to {most:length} is out of range: "
                "check the units",
                least=min(sizes),
                most=max(sizes),
            )

    @property
    def straight_moment(self) -> float:
        """The straight beam's plastic moment, with the web at its clear height."""
        flanges = self.flange_width * self.flange_thickness * self._h
        return self._fy * (flanges + self.web_thickness * self._half_web**2)

    @property
    def outer_flange_efficiency(self) -> float:
        """ρs: the flange's plastic force over that of a straight one (eq. 1.16 and 1.17)."""
        return self._efficiency(self._h / 2)

    @property
    def inner_flange_efficiency(self) -> float:
        """ρi."""
        return self._efficiency(-self._h / 2)

    @property
    def field_type(self) -> str:
        """Fig. 8: hoop stress reaches across both flanges (A), the outer only (B), neither (C)."""
        return "ABC"[sum(self._alpha(side * self._h / 2) > _FULL_WIDTH for side in (1, -1))]

    @property
    def neutral_radius(self) -> float:
        """Where the plastic hoop stress changes sign (eq. 2.9)."""
        return self.radius + self._field.neutral_height

    @property
    def lower_bound(self) -> float:
        """The moment of a statically admissible stress field (eq. 3.1)."""
        # The limit only takes off rounding.
        return min(self._fy * self._field.moment, self.straight_moment)

    @property
    def approximate_lower_bound(self) -> float:
        """Eq. 3.4, for slight curvature. It ignores the flanges' pressure on the web, so it is
        not a bound."""
        web = self._balanced(0.0, 0.0).moment / (self.web_thickness * self._half_web**2)
        return self._weighted(self._efficiency(0.0), web)

    @property
    def upper_bound(self) -> float:
        """The moment of a mechanism (eq. 5.14). For type A it is the lower bound (section 4)."""
        if self.field_type == "A" and self._field.complete:
            return self.lower_bound
        half = self.flange_width / 2
        radii = self.radius + np.array([0.5, -0.5]) * self._h
        # Eq. 5.11 and 5.12. Where x passes the tip, the flange does better not to hinge at all.
        x = np.sqrt(half**2 / 2 + self.flange_thickness * radii / 4).clip(0, half)
        return self._weighted(float((2 * x / half - 1).mean()), 1.0)

    @cached_property
    def elastic_moment(self) -> float:
        """The moment at first yield (von Mises), with each flange on an elastic foundation."""
        nu, e = self.material.nu, self.flange_thickness
        flanges = np.array([0.5, -0.5]) * self._h
        radii = self.radius + flanges
        x = self.flange_width * (3 * (1 - nu**2)) ** 0.25 / np.sqrt(radii * e)
        bounded = np.minimum(x, 50)
        below = 2 + np.cosh(bounded) + np.cos(bounded)
        areas = self.flange_width * e * 2 * (np.sinh(bounded) + np.sin(bounded)) / (x * below)
        bending = math.sqrt(3 / (1 - nu**2)) * (np.cosh(bounded) - np.cos(bounded)) / below

        # Winkler's curved bar with the flanges at their effective widths.
        web, widths = self._web_points(-self._half_web, self._half_web)
        heights = np.append(flanges, web)
        weights = np.append(areas, self.web_thickness * widths) / (1 + heights / self.radius)
        neutral = weights @ heights / weights.sum()
        inertia = weights @ (heights - neutral) ** 2 + weights[:2].sum() * e**2 / 12

        def hoop(height: Array) -> Array:
            return (height - neutral) / (1 + height / self.radius) / inertia

        mean, edges = hoop(flanges), np.array([1, -1]) * self._half_web
        # Both flanges curl towards the web, which stretches their outside faces at the root.
        root = bending * np.abs(mean)
        radial = -np.abs(mean) * areas / ((self.radius + edges) * self.web_thickness)
        outside, inside = hoop(np.array([0.5, -0.5]) * self.depth), hoop(edges)
        # Rows: the flanges' outside faces, their inside faces, and the web's edges.
        normal = np.array([outside + nu * root, inside - nu * root, inside + nu * radial])
        stress = Stress(normal, 0.0, 0.0, 0.0, np.array([root, -root, radial]))
        return self._fy / float(stress.von_mises.max())

    @property
    def plastic_gain(self) -> float:
        """What plastic design adds, as a share of the elastic moment."""
        return self.lower_bound / self.elastic_moment - 1

    @property
    def web_radial_stress(self) -> float:
        """The size of the largest radial stress that the flanges' full forces put in the web."""
        return self._fy * self._field.radial_stress

    def _find_notices(self) -> Iterator[Notice]:
        if self._field.radial_stress > 1:
            yield warning(
                "web-yields-radially",
                "The web yields under the flanges' pressure: they would put a radial stress of "
                "{share:ratio.3} times fy in it, which the theory assumes to be below yield. Use "
                "only the lower bound, which takes the flange forces that the web can bear, or "
                "thicken the web.",
                share=self._field.radial_stress,
            )
        elif not self._field.complete:
            yield note(
                "web-too-light",
                "The web is too light to balance the flanges' full forces: the neutral axis lies "
                "at its edge, and the lower bound takes less from one flange.",
            )
        outstand, web = (self.flange_width - self.web_thickness) / 2, 2 * self._half_web
        if slender_wall(outstand, self.flange_thickness, self.material, free_edge=True):
            yield warning(
                "curved-wall-slender",
                "The flanges are slender enough to buckle before yielding. These moments leave "
                "that out: thicken the flanges, or check local buckling separately.",
            )
        elif slender_wall(web, self.web_thickness, self.material, in_bending=True):
            yield warning(
                "curved-wall-slender",
                "The web is slender enough to buckle before yielding. These moments leave that "
                "out: thicken the web, or check local buckling separately.",
            )
        if self.flange_thickness > self.depth / 4:
            yield warning(
                "curved-wall-thick",
                "The flanges are thicker than a quarter of the depth: the beam is not "
                "thin-walled. Check it with a solid model.",
            )
        if self.radius < self.depth:
            yield warning(
                "curved-too-tightly",
                "The radius is less than the depth: the closed forms are meant for flanges that "
                "lie well away from the centre of curvature. Use the curved beam's own elastic "
                "and limit moments.",
            )

    @property
    def _fy(self) -> float:
        return yield_stress(self.material)

    @property
    def _h(self) -> float:
        return self.depth - self.flange_thickness

    @property
    def _half_web(self) -> float:
        return self.depth / 2 - self.flange_thickness

    def _alpha(self, height: float) -> float:
        return self.flange_width / math.sqrt(2 * self.flange_thickness * (self.radius + height))

    def _efficiency(self, height: float) -> float:
        alpha = self._alpha(height)
        return math.sin(min(alpha, _FULL_WIDTH)) / alpha

    def _weighted(self, flanges: float, web: float) -> float:
        """The moment for these efficiencies, weighted as in eq. 3.4 and 5.14."""
        of_flanges = 4 * self.flange_width * self.flange_thickness
        of_web = self.web_thickness * self._h
        efficiency = (of_flanges * flanges + of_web * web) / (of_flanges + of_web)
        return min(efficiency, 1.0) * self.straight_moment

    def _web_points(self, low: float, high: float) -> tuple[Array, Array]:
        """Heights and weights, even in log r so that 1/r and log r integrate to rounding."""
        position, weight = gauss(24)
        start = self.radius + low
        span = math.log1p((high - low) / start)
        rise = start * np.expm1(span * position)
        return low + rise, (start + rise) * span * weight

    @cached_property
    def _field(self) -> _StressField:
        area = self.flange_width * self.flange_thickness
        return self._balanced(
            area * self.outer_flange_efficiency, area * self.inner_flange_efficiency
        )

    def _balanced(self, outer: float, inner: float) -> _StressField:
        """The field of eq. 2.7 and 2.8 for these flange forces, or for as much as is admissible."""
        from scipy.optimize import brentq

        a, edge, arm = self.web_thickness, self._half_web, self._h / 2
        outer_bearing, inner_bearing = a * (self.radius + arm), a * (self.radius - arm)
        wanted = outer, inner
        edge_pressure = max(outer / outer_bearing, inner / inner_bearing)

        def pressure(height: Array | float) -> Array:
            """−σr outside the neutral radius."""
            return np.log1p((edge - height) / (self.radius + height)) + outer / outer_bearing

        def resultants(neutral: float) -> tuple[float, float]:
            heights, widths = self._web_points(neutral, edge)
            tension = a * widths * (1 - pressure(heights))
            force = outer - inner + tension.sum() - a * (neutral + edge)
            moment = (outer + inner) * arm + tension @ heights + a * (edge**2 - neutral**2) / 2
            return float(force), float(moment)

        # With the inner edge below yield, equilibrium keeps the whole web so.
        inner = min(inner, inner_bearing)
        if resultants(edge)[0] >= 0:
            neutral, outer = edge, inner + 2 * a * edge
        elif resultants(-edge)[0] <= 0:
            neutral, inner = -edge, inner + resultants(-edge)[0]
        else:
            neutral = brentq(lambda height: resultants(height)[0], -edge, edge, xtol=1e-14 * edge)
        radial = max(edge_pressure, float(pressure(neutral)))
        return _StressField(resultants(neutral)[1], neutral, radial, (outer, inner) == wanted)


def curved_i_beam(
    flange_width: float,
    flange_thickness: float,
    web_thickness: float,
    depth: float,
    radius: float,
    material: Material,
) -> CurvedIBeam:
    """A doubly symmetric I-beam curved in the plane of its web.

    `depth` is overall and `radius` runs to mid-depth. The material needs a yield stress.
    """
    return CurvedIBeam(flange_width, flange_thickness, web_thickness, depth, radius, material)
