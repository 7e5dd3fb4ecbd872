"""From sketches, faces and solids to the input of the core."""
