"""The `thinwall` command. Only `worker` and `seen` need FreeCAD."""
