import FreeCAD as App
import FreeCADGui as Gui
import pytest

from driving import colour_at, look, pixels, settle, take_report
from saved_documents import SAVED


@pytest.mark.parametrize("path", SAVED, ids=lambda path: path.stem)
def test_a_saved_document_shows_its_colours_when_opened(doc, path):
    opened = App.openDocument(str(path))
    settle(0.3)
    Gui.activateView("Gui::View3DInventor", False)
    opened.Member.Visibility = False  # Its loads would be in the way.
    look("viewLeft")
    red, _, blue = colour_at(pixels(), (-5, 80, 800))
    assert blue > red + 0.2
    # FreeCAD 1.1 says this of every sketch that 1.0 saved.
    assert all("geo element version change" in line for line in take_report().splitlines())
