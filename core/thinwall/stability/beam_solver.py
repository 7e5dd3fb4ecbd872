"""The buckling modes of a member with a rigid outline, on a mesh that refines itself."""

from __future__ import annotations

import numpy as np

from ..basics import Array
from ..checkpoints import checkpoint
from ..errors import refusal
from ..member.distortion.recent import Recent
from .beam_elements import DEGREE, Mesh
from .beam_matrices import BeamMatrices
from .beam_meshing import MAX_ELEMENTS, MOST_PASSES, first_edges, refined, rough_elements
from .beam_stiffness import BeamStiffness
from .pencil import lowest_modes
from .prebuckling import Prebuckling, slope_terms

_RESOLVED_WAVE = 7.0  # wavenumber times element length
_LEAST_MODES = 4
_RECENT = Recent(most_values=2, most_bytes=0)


class BeamModes:
    """The modes on one mesh, as rows of `shapes`.

    Shares of each mode: `twist_shares` of the section's strain energy that is torsional,
    `axial_shares` of the loads' work that N does, and `shear_shares`, the energy that its shear
    forces would add, over its whole strain energy.
    """

    def __init__(
        self, state: Prebuckling, beam: BeamStiffness, mesh: Mesh, count: int, limit: float
    ) -> None:
        checkpoint()
        self.state, self.beam, self.mesh, self.limit = state, beam, mesh, limit
        self._matrices = matrices = BeamMatrices(beam, mesh, state.stations)
        self._forces = state.forces_at(matrices.z)
        self._slope_terms = state.slope_terms(self._forces)
        geometric, free = matrices.geometric(state, self._forces), matrices.free
        rough, shapes = lowest_modes(
            free.T @ matrices.stiffness @ free, free.T @ geometric @ free, count, limit
        )
        shapes = free @ shapes
        self._measure(shapes.T, (shapes * (geometric @ shapes)).sum(0))
        if not np.allclose(self.factors, rough, rtol=0.01, atol=0):
            raise np.linalg.LinAlgError("rounding has changed the modes")

    def _measure(self, shapes: Array, work: Array) -> None:
        beam, integral = self.beam, self._matrices.integral
        values, slopes, _, rates = derivatives = self._matrices.derivatives(shapes)
        section, energy = self._matrices.energies(shapes, derivatives)
        axial_terms = slope_terms(beam.model, self._forces * np.eye(8)[0])
        shear_forces = self._matrices.shear_forces(rates) * [1, 1, 0]
        flexibility = beam.model.shear_flexibility / self.state.member.material.G
        order = np.argsort(energy / work, kind="stable")
        self.shapes, self.factors, self._energy = (
            shapes[order],
            (energy / work)[order],
            energy[order],
        )
        # A member that turns on springs as a rigid body has no strains to go by.
        moved = integral(values * [1, 1, beam.model.size], np.eye(3))
        section = np.where(section.sum(axis=0) > 1e-6 * energy, section, moved)
        self.twist_shares = (section[2] / section.sum(axis=0))[order]
        self.axial_shares = (-integral(slopes, axial_terms).sum(axis=0) / work)[order]
        self.shear_shares = (integral(shear_forces, flexibility).sum(axis=0) / energy)[order]

    def rough_elements(self, previous: Array) -> Array:
        """Those too long for a mode whose factor still differs from the `previous` mesh's."""
        errors = self._matrices.in_highest_degrees(self.shapes) / self._energy[:, None]
        return rough_elements(errors, self.factors, previous)

    def blind_elements(self) -> Array:
        """Those that would already have buckled, in a wave too short for them to show."""
        beam, element = self.beam, self._matrices.element
        factor = 0.999 * (self.factors[0] if len(self.factors) else self.limit)
        points = slice(None, None, DEGREE // 2)
        scale = 1 / np.sqrt(np.diag(beam.curvature + beam.twisting * beam.span**2))
        free = np.zeros((len(self.mesh.edges) - 1, 1, 3, 3))
        for padded, columns in zip(free, beam.free_along(self.mesh)):
            padded[0, :, : columns.shape[1]] = columns / np.abs(columns / scale[:, None]).max(
                axis=0
            )
        free = free[element]
        own = self._matrices.rigidities
        terms = own.curvature, own.twisting + factor * self._slope_terms[:, points]
        fourth, second, zeroth = (
            free.swapaxes(2, 3) @ term @ free
            for term in (*terms, self._matrices.bedding[:, points])
        )
        held = ~free.any(axis=2)[..., None] * np.eye(3)
        lengths, blind = np.diff(self.mesh.edges), np.zeros(len(self.mesh.edges) - 1, dtype=bool)
        for doubling in range(12 if beam.beds else 1):
            k = (_RESOLVED_WAVE * 2**doubling / lengths[element]).reshape(-1, 1, 1, 1)
            wave = fourth + second / k**2 + zeroth / k**4 + held
            minors = np.minimum(np.linalg.det(wave[..., :2, :2]), np.linalg.det(wave))
            blind[element[(np.minimum(minors, wave[..., 0, 0]) < 0).any(axis=1)]] = True
        return blind


def shared_modes(state: Prebuckling, count: int, limit: float) -> BeamModes:
    """Of a whole member, which its notices and its buckling both ask for."""
    key = state.member, state.result.theory, max(count, _LEAST_MODES), limit
    return _RECENT.get(key, 0, lambda: solve_modes(state, count, limit))


def solve_modes(state: Prebuckling, count: int, limit: float, unpierced: bool = False) -> BeamModes:
    """At least `count` modes, or all whose factors are below `limit`."""
    member = state.member.replace(openings=()) if unpierced else state.member
    beam, previous = BeamStiffness(member, getattr(state, "warps", True)), np.zeros(0)
    edges = first_edges(state.layout, beam, state.layout.stations, [0.0, state.member.length])
    for _ in range(MOST_PASSES):
        checkpoint()
        try:
            modes = BeamModes(state, beam, beam.mesh(edges), max(count, _LEAST_MODES), limit)
        except np.linalg.LinAlgError:
            raise refusal(
                "nearly-a-mechanism",
                "the member is so nearly a mechanism that rounding would decide its buckling "
                "load: stiffen its softest springs",
            ) from None
        coarse = modes.blind_elements() | modes.rough_elements(previous)
        finer = refined(edges, coarse, state.layout.stations, beam)
        if len(finer) == len(edges):
            return modes
        if len(finer) > MAX_ELEMENTS:
            break
        edges, previous = finer, modes.factors
    raise refusal(
        "too-many",
        "the member buckles in more waves than {limit:count} elements can follow: analyse a "
        "shorter part, or make very stiff line supports rigid",
        limit=MAX_ELEMENTS,
    )
