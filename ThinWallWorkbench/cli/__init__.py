"""The `thinwall` command. Only `worker` runs inside FreeCAD."""
