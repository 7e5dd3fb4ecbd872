"""Results on paper: TechDraw, spreadsheet, exports and the report."""
