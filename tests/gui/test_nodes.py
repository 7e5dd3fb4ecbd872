"""Arrays reach Coin's fields whole, however many rows they have."""

import numpy as np
import pytest
from pivy import coin

from ThinWallWorkbench.views.nodes import fill


@pytest.mark.parametrize("count", [3, 500])
@pytest.mark.parametrize("kind, width", [(coin.SoCoordinate3, 3), (coin.SoTextureCoordinate2, 2)])
def test_a_field_is_filled_and_its_node_is_told(kind, width, count):
    node = kind()
    for seed in (1, 2):
        rows, before = np.random.default_rng(seed).normal(size=(width, count)).T, node.getNodeId()
        fill(node.point, rows)
        found = [[node.point[i][k] for k in range(width)] for i in range(node.point.getNum())]
        assert np.allclose(found, rows, rtol=1e-6) and node.getNodeId() != before
