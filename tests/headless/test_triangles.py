import math

import numpy as np
import Part
from pytest import approx

from ThinWallWorkbench.reading.triangles import triangles_of


def test_a_long_cone_is_a_few_strips_that_face_outwards():
    tube = Part.makeCone(100, 60, 2000).cut(Part.makeCone(96, 56, 2000))
    cells = np.concatenate([triangles_of(face, 0.03) for face in tube.Faces])
    volume = np.linalg.det(cells).sum() / 6
    assert len(cells) < 5000
    assert volume == approx(2 * math.pi * 78 * 4 * 2000, rel=2e-3)
