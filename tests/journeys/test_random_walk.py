"""THINWALL_SEEDS="4 5 6" takes other walks. After a crash, build/walk.txt holds the steps."""

import os
from pathlib import Path

import FreeCADGui as Gui
import pytest

from slowness import slow_down
from ThinWallWorkbench.views import progress
from walking import Walk

STEPS = 300
TRAIL = Path(__file__).parents[2] / "build" / "walk.txt"


@pytest.mark.parametrize("seed", os.environ.get("THINWALL_SEEDS", "1").split())
def test_any_order_of_actions_leaves_current_results(doc, seed, tmp_path, monkeypatch):
    monkeypatch.setattr(progress, "PATIENCE", 0.03)
    TRAIL.parent.mkdir(exist_ok=True)
    with TRAIL.open("w", buffering=1) as trail, slow_down(0.008) as pauses:
        walk = Walk(doc, int(seed), tmp_path, trail)
        for _ in range(STEPS):
            walk.step()
        walk.finish()
    Gui.activateWorkbench("ThinWallWorkbench")
    assert pauses.count > STEPS and walk.compared > STEPS
