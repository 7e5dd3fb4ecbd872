"""Results for others to take away: the sheet, the spreadsheet, CSV and JSON."""
