"""What objects show on a page or in the report, and where TechDraw puts it."""
