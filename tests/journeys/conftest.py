from gui_fixtures import doc, workbench  # noqa: F401
