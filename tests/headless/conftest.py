import FreeCAD as App
import pytest


@pytest.fixture
def doc():
    yield App.newDocument("Test")
    for name in App.listDocuments():
        App.closeDocument(name)
