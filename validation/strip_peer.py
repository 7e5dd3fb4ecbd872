"""The same walls and stresses as a model of cufsm-rs-py, the referee for signature curves."""

import numpy as np


def peer_model(section, material, forces, pieces=1):
    """Each plate in `pieces` strips, with stresses from the peer's own section constants."""
    import cufsm_rs

    nodes, strips = [tuple(node) for node in section.nodes], []
    for plate, count in zip(section.plates, np.broadcast_to(pieces, len(section.plates))):
        inner = np.linspace(nodes[plate.start], nodes[plate.end], count + 1)[1:-1]
        row = [plate.start, *range(len(nodes), len(nodes) + len(inner)), plate.end]
        nodes += inner.tolist()
        strips += [(a + 1, b + 1, plate.thickness) for a, b in zip(row, row[1:])]
    model = cufsm_rs.Model(
        prop=[[1, material.E, material.E, material.nu, material.nu, material.G]],
        node=[[i + 1, x, y, 1, 1, 1, 1, 0] for i, (x, y) in enumerate(nodes)],
        elem=[[i + 1, *strip, 1] for i, strip in enumerate(strips)],
    )
    # The peer takes compression as positive.
    n, mx, my = (-forces.get(name, 0) for name in ("n", "mx", "my"))
    return cufsm_rs.stress(model, P=n, Mxx=mx, Mzz=my)


def peer_factors(model, half_wavelengths):
    import cufsm_rs

    return cufsm_rs.strip(model, half_wavelengths, neigs=1).load_factors[:, 0]
